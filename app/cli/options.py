"""The options that several commands share."""

import math
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from ...core.errors import HeartideError
from ...core.formats import ReadOptions
from ...core.recording import Recording
from ...devices.source import Source
from ..sources import open_recording
from .console import say

SOURCE_HELP = "ble[:NAME_OR_ADDRESS], sim[:PROFILE], or a file to replay"


def positive(text: str) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not 0 < value < math.inf:
        raise ArgumentTypeError(f"{text!r} is not a number above 0")
    return value


def speed_or_max(text: str) -> float:
    return math.inf if text == "max" else positive(text)


def add_input_options(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("input options", "Each is needed only where the input cannot tell.")
    group.add_argument("--unit", choices=["ms", "s"], help="the unit of the intervals")
    group.add_argument("--channel", metavar="NAME", help="the column to read, by name or by number from 1")
    group.add_argument("--raw", action="store_true", help="no gate: every interval counts as normal")


def read_options(arguments: Namespace) -> ReadOptions:
    return ReadOptions(unit=arguments.unit, channel=arguments.channel)


def check_speed(source: Source, speed: float) -> None:
    if source.kind.is_sensor and speed != 1:
        raise HeartideError("A live sensor cannot be sped up; leave out --speed, or give a file or sim.")


def add_recording_argument(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a file of beats")
    add_input_options(parser)


def given_recording(arguments: Namespace) -> Recording:
    """Read the command's FILE, and pass on what its reader had to say."""
    recording = open_recording(arguments.file, read_options(arguments))
    for remark in recording.remarks:
        say(remark)
    return recording
