"""Parses the command line, runs the command, and turns failures into one sentence and an exit status."""

import os
import sys
from argparse import SUPPRESS, Action, ArgumentParser, Namespace
from collections.abc import Sequence
from importlib import import_module
from typing import Any

from ...core.errors import HeartideError
from ...core.saving import FULL_DISK, track_drafts
from ..services.home import home
from ..services.log import explain_unexpected, start_logging
from . import window
from .console import prepare_streams, say
from .options import expand_wildcards

# Each is a module of this package.
COMMANDS = (
    "devices",
    "check",
    "stream",
    "beats",
    "breaths",
    "analyze",
    "report",
    "resonance",
    "programmes",
    "exhibit",
    "references",
    "cohort",
    "import_",
    "sessions",
    "export",
    "backup",
    "restore",
    "send",
    "serve",
    "token",
)

# Abbreviations that version 0.1.0 took, and that a later flag begins with too. "" is the window.
_BAUD = {"--b": "--baud"}
RELEASED_ABBREVIATIONS = {
    **dict.fromkeys(("", "beats", "resonance", "cohort", "import"), _BAUD),
    "stream": _BAUD | dict.fromkeys(("--n", "--no", "--no-"), "--no-save"),
    "analyze": _BAUD | {"--ba": "--baud", "--d": "--detrend"},
    "report": _BAUD | {"--ba": "--baud", "--d": "--detrend", "--c": "--channel"},
}

INTERRUPTED = 130  # as shells report Ctrl+C


class _Version(Action):
    """Looks the version up only when asked, since that takes a scan of the installed packages."""

    def __call__(self, parser: ArgumentParser, namespace: Namespace, *_: Any, **__: Any) -> None:
        from importlib.metadata import version

        print(f"heartide {version('heartide')}")
        parser.exit()


def parse(words: Sequence[str]) -> Namespace:
    parser, words = build_parser(words), _spelt_out(words)
    arguments = parser.parse_args(words)
    if sys.platform == "win32":
        arguments = parser.parse_args(expand_wildcards(words, arguments))
    if arguments.command and arguments.command != words[0]:
        say(f"Options before a command are ignored; put them after `{arguments.command}`.")
    return arguments


def _spelt_out(words: Sequence[str]) -> list[str]:
    command = words[0] if words and not words[0].startswith("-") else ""
    flags, end = RELEASED_ABBREVIATIONS.get(command, {}), [*words, "--"].index("--")
    parts = (word.partition("=") for word in words[:end])
    return [*(flags.get(flag, flag) + equals + value for flag, equals, value in parts), *words[end:]]


def build_parser(words: Sequence[str] = ("--help",)) -> ArgumentParser:
    """Build the parser with only the commands that `words` may need, since loading all would delay
    every start.
    """
    parser = ArgumentParser(
        prog="heartide",
        description="Heart-rate-variability biofeedback on every beat. Without a command, opens the window.",
        epilog="Heartide is a training and research tool. It does not diagnose.",
    )
    parser.add_argument("--version", action=_Version, nargs=0, default=SUPPRESS, help="show the version")
    window.add_to(parser)
    needed = _needed(words, parser)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", dest="command")
    for module in needed:
        command = import_module(f".{module}", __package__)
        command.add_to(
            commands.add_parser(module.removesuffix("_"), help=command.__doc__, description=command.__doc__)
        )
    return parser


def _needed(words: Sequence[str], window_only: ArgumentParser) -> Sequence[str]:
    """The command that is named, none if the window takes every word, and else all, for help or an error."""
    if named := [module for module in COMMANDS if [module.removesuffix("_")] == list(words[:1])]:
        return named
    if any(word == "-h" or "--help".startswith(word) or word in (*COMMANDS, "import") for word in words):
        return COMMANDS
    _, left_over = window_only.parse_known_args(_spelt_out(words))
    return COMMANDS if left_over else ()


def main(argv: Sequence[str] | None = None) -> int:
    prepare_streams()
    arguments = parse(sys.argv[1:] if argv is None else argv)
    start_logging()
    track_drafts(home() / "drafts")
    try:
        status = arguments.run(arguments)
        sys.stdout.flush()
    except HeartideError as error:
        say(str(error))
        return 1
    except BrokenPipeError:  # the reader has what it wanted, as with `| head`
        _drop_output()
        return 0
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception as error:
        if isinstance(error, OSError) and error.errno in FULL_DISK:
            _drop_output()
            say("The disk is full; free some space on it, or send the output elsewhere.")
        else:
            say(explain_unexpected(error))
        return 1
    return status or 0


def _drop_output() -> None:
    """Discard unwritten standard output, or Python would try to flush it again at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
