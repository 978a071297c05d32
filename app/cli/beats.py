"""Print the beat table of a recording, as CSV."""

import sys
from argparse import ArgumentParser, Namespace

from ...core.formats.beat_table import beat_table_lines
from ...core.live.scorer import Scorer
from .options import add_recording_argument, given_recording


def add_to(parser: ArgumentParser) -> None:
    add_recording_argument(parser)
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> None:
    beats = given_recording(arguments).beats
    sys.stdout.writelines(beat_table_lines(map(Scorer(arguments.raw).push, beats)))
