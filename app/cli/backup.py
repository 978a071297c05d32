"""Copy the whole library to one file."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from .console import say
from .library import open_library


def add_to(parser: ArgumentParser) -> None:
    parser.add_argument("out", metavar="OUT", type=Path, help="a new file, or an earlier backup to replace")
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> None:
    open_library().back_up(arguments.out)
    say(f"The library was copied to {arguments.out}; `heartide restore` brings it back.")
