"""Add files to the library, and print each one's session id."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...core.errors import HeartideError
from ..importing import import_file
from .console import say
from .library import add_person_option, named_person, open_library
from .options import add_input_options, reading


def add_to(parser: ArgumentParser) -> None:
    parser.add_argument(
        "files", metavar="FILE", type=Path, nargs="+", help="a recording, recognised by its content"
    )
    add_person_option(parser)
    add_input_options(parser)
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> int:
    """One bad file does not stop the others."""
    library, status = open_library(), 0
    person = named_person(library, arguments.person)
    library.check()
    for path in arguments.files:
        try:
            with reading(path, arguments) as options:
                imported = import_file(library, path, options, person)
        except HeartideError as error:
            say(str(error))
            status = 1
            continue
        print(imported.id, flush=True)
        if imported.is_new:
            say(" ".join([f"{path.name}: added {imported.beats} beats.", *imported.remarks]))
        else:
            whose = f" It stays with {imported.stays_with}." if imported.stays_with else ""
            say(f"{path.name}: already in the library, so nothing was added.{whose}")
    return status
