"""Print the beat table of a recording, as CSV."""

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from ...core.formats.beat_table import beat_table_lines
from ...core.live.scorer import Scorer
from ...core.repair.fill import DEFAULT_METHOD, METHODS
from ...core.repair.table import repaired
from .options import add_recording_argument, given_recording

METHOD_NAMES = ", ".join(METHODS)


def repair_method(text: str) -> str:
    if text not in METHODS:
        raise ArgumentTypeError(
            f"{text!r} is not a method ({METHOD_NAMES}); if it is the file, put it before --repair"
        )
    return text


def add_to(parser: ArgumentParser) -> None:
    add_recording_argument(parser)
    parser.add_argument(
        "--repair",
        nargs="?",
        const=DEFAULT_METHOD,
        type=repair_method,
        metavar="METHOD",
        help=f"fill gaps and replace artifacts, by one of {METHOD_NAMES} (default {DEFAULT_METHOD})",
    )
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> None:
    rows = map(Scorer(arguments.raw).push, given_recording(arguments).beats)
    sys.stdout.writelines(beat_table_lines(repaired(rows, arguments.repair) if arguments.repair else rows))
