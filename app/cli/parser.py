"""The grammar of the command line: each command's module adds its own part."""

from argparse import SUPPRESS, Action, ArgumentParser, Namespace
from typing import Any

from . import (
    analyze,
    backup,
    beats,
    cohort,
    devices,
    export,
    import_,
    programmes,
    references,
    report,
    resonance,
    restore,
    send,
    serve,
    sessions,
    stream,
    token,
    window,
)

COMMANDS = (
    devices,
    stream,
    beats,
    analyze,
    report,
    resonance,
    programmes,
    references,
    cohort,
    import_,
    sessions,
    export,
    backup,
    restore,
    send,
    serve,
    token,
)


class _Version(Action):
    """Looks the version up only when asked, since that takes a scan of the installed packages."""

    def __call__(self, parser: ArgumentParser, namespace: Namespace, *_: Any, **__: Any) -> None:
        from importlib.metadata import version

        print(f"heartide {version('heartide')}")
        parser.exit()


def build_parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="heartide",
        description="Heart-rate-variability biofeedback on every beat. Without a command, opens the window.",
        epilog="Heartide is a training and research tool. It does not diagnose.",
    )
    parser.add_argument("--version", action=_Version, nargs=0, default=SUPPRESS, help="show the version")
    window.add_to(parser)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for command in COMMANDS:
        name = command.__name__.rpartition(".")[2].removesuffix("_")
        command.add_to(commands.add_parser(name, help=command.__doc__, description=command.__doc__))
    return parser
