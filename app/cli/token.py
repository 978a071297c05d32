"""Make, list and revoke the tokens of the clinic archive."""

from argparse import ArgumentParser, Namespace

from ..server.durable import make_folder
from ..server.tokens import Tokens
from .console import print_table, say
from .serve import add_folder_option, archive_folder


def add_to(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(metavar="ACTION", required=True)
    add, revoke = (
        actions.add_parser("add", help="print a new token"),
        actions.add_parser("revoke", help="at once"),
    )
    listing = actions.add_parser("list", help="their names and rights")
    for action in add, revoke:
        action.add_argument("name", metavar="NAME", help="of the desk or system that uses it")
    add.add_argument("--read-only", action="store_true", help="it may not upload or delete")
    for action, run in (add, _add), (revoke, _revoke), (listing, _list):
        add_folder_option(action)
        action.set_defaults(run=run)


def _tokens(arguments: Namespace) -> Tokens:
    return Tokens(make_folder(archive_folder(arguments)))


def _add(arguments: Namespace) -> None:
    print(_tokens(arguments).add(arguments.name, write=not arguments.read_only))
    say("Copy this token now: only its hash is kept.")


def _revoke(arguments: Namespace) -> None:
    _tokens(arguments).revoke(arguments.name)


def _list(arguments: Namespace) -> None:
    print_table(
        [(g.name, "read-write" if g.write else "read-only", g.made) for g in _tokens(arguments).grants()]
    )
