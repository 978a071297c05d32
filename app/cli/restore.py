"""Add the people and sessions of a backup to the library. Nothing is removed."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...core.library.library import Library
from ..home import home
from .console import say


def add_to(parser: ArgumentParser) -> None:
    parser.add_argument("backup", metavar="BACKUP", type=Path, help="a file made by `heartide backup`")
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> None:
    restored = Library(home()).restore(arguments.backup)
    if restored.set_aside:
        say(f"The damaged library was kept as {restored.set_aside}.")
    say(f"Sessions added: {restored.sessions}. People added: {restored.people}.")
