"""The options that several commands share."""

import glob
import math
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from ...core.analysis.options import DEFAULT_OPTIONS, SPECTRUM_METHODS, AnalysisOptions
from ...core.errors import HeartideError
from ...core.person import OLDEST_AGE
from ...core.recording import Recording
from ...devices.outputs.address import parse_address
from ...devices.source import Source
from ..services.sources import InputOptions, open_breath_source, open_recording, open_source
from .console import progress_bar, say

SOURCE_HELP = "ble[:NAME_OR_ADDRESS], serial:PORT, sim[:PROFILE], or a file to replay"
OWN_BREATH = "auto"
# The arguments that name something to read. A wildcard in any other, such as a person's name, is text.
FILE_ARGUMENTS = ("file", "files", "folder", "source", "young", "old")


def expand_wildcards(words: Sequence[str], arguments: Namespace) -> list[str]:
    """Return a command's words with * and ? in file names expanded, which Windows' shells leave to it.

    `arguments` is what the words were parsed into. A pattern that matches nothing stays as it is.
    """
    given = (getattr(arguments, key, None) for key in FILE_ARGUMENTS)
    files = {Path(name) for each in given if each for name in (each if isinstance(each, list) else [each])}
    expanded = []
    for word in words:
        is_pattern = ("*" in word or "?" in word) and Path(word) in files
        # Square brackets are ordinary letters in Windows' names.
        matches = sorted(glob.glob(word.replace("[", "[[]"))) if is_pattern else []  # noqa: PTH207
        expanded += [f"./{name}" if name.startswith("-") else name for name in matches] or [word]
    return expanded


def positive(text: str) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not 0 < value < math.inf:
        raise ArgumentTypeError(f"{text!r} is not a number above 0")
    return value


def positive_whole(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise ArgumentTypeError(f"{text!r} is not a whole number above 0")
    return int(text)


def speed_or_max(text: str) -> float:
    return math.inf if text == "max" else positive(text)


def add_input_options(parser: ArgumentParser, *more_signals: str) -> None:
    group = parser.add_argument_group("input options", "Each is needed only where the input cannot tell.")
    group.add_argument("--signal", choices=["rr", "ecg", "ppg", *more_signals], help="what the numbers are")
    group.add_argument("--rate", type=positive, metavar="HZ", help="samples a second, of a waveform")
    group.add_argument("--unit", choices=["ms", "s"], help="the unit of the intervals")
    group.add_argument("--channel", metavar="NAME", help="the column or lead, by name or number from 1")
    group.add_argument("--sheet", metavar="NAME", help="a workbook's sheet, or a recording inside a zip")
    group.add_argument("--baud", type=positive_whole, help="of a serial board")
    group.add_argument("--protocol", metavar="NAME", help="of a serial board; `heartide devices` lists them")
    group.add_argument("--raw", action="store_true", help="no gate: every interval counts as normal")


@contextmanager
def reading(name: str | Path, arguments: Namespace) -> Iterator[InputOptions]:
    """Yield the input options, with a progress bar in case the file is long."""
    with progress_bar(Path(name).name) as progress:
        yield InputOptions(
            arguments.unit,
            arguments.channel,
            arguments.signal,
            arguments.rate,
            progress,
            sheet=arguments.sheet,
            baud=arguments.baud,
            protocol=arguments.protocol,
        )


def given_source(name: str, arguments: Namespace, pair: bool = False) -> Source:
    with reading(name, arguments) as options:
        options = replace(options, pair=pair, motion=not getattr(arguments, "no_motion", False))
        if channel := _breath_channel(name, arguments):
            options = replace(options, breath_channel=channel)
        source = open_source(name, options)
    if source.kind.is_sensor and arguments.speed != 1:
        raise HeartideError("A live sensor cannot be sped up; leave out --speed, or give a file or sim.")
    return source


def add_breath_option(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--breath",
        metavar="SOURCE",
        help="a second sensor, for the breath: belt[:NAME_OR_ADDRESS], serial:PORT[#CHANNEL] or sim; "
        f"{OWN_BREATH} for the best that the first source gives",
    )
    parser.add_argument("--no-motion", action="store_true", help="leave a Polar H10's accelerometer off")


def given_breath_sensor(name: str | None, arguments: Namespace) -> str | None:
    """Return the checked name of the second sensor beside the source `name`.

    It is empty where the breath is to come from that source, and None where nothing was said.
    """
    breath = arguments.breath
    if breath is None:
        return None
    if breath == OWN_BREATH or name in (breath, breath.partition("#")[0]):
        return ""
    if open_breath_source(breath).kind.is_sensor and arguments.speed != 1:
        raise HeartideError("A live breath sensor cannot be sped up; leave out --speed.")
    return breath


def _breath_channel(name: str, arguments: Namespace) -> str:
    """Return the channel that --breath names on the beats' own board, whose port opens only once."""
    board, _, channel = (getattr(arguments, "breath", None) or "").partition("#")
    return channel if board == name else ""


def add_analysis_options(parser: ArgumentParser) -> None:
    group, usual = parser.add_argument_group("analysis settings"), DEFAULT_OPTIONS
    group.add_argument("--detrend", action="store_true", help="take out the slow trend (smoothness priors)")
    group.add_argument(
        "--lambda",
        dest="detrend_lambda",
        type=float,
        metavar="N",
        help=f"detrend with this lambda; a smaller one removes more ({usual.detrend_lambda:g})",
    )
    group.add_argument(
        "--spectrum",
        choices=SPECTRUM_METHODS,
        default=DEFAULT_OPTIONS.spectrum,
        help="Welch (the default), autoregression or Lomb-Scargle",
    )
    group.add_argument(
        "--window",
        dest="window_s",
        type=float,
        metavar="S",
        help=f"the length of Welch's windows ({usual.window_s:g}); if given, they are laid as in Kubios",
    )
    group.add_argument(
        "--ar-order",
        type=int,
        metavar="N",
        help=f"of --spectrum ar, at 4 Hz ({usual.ar_order}); if given, the whole is fitted, as in Kubios",
    )
    group.add_argument(
        "--bands",
        type=_bands,
        default=",".join(f"{low:g}-{high:g}" for low, high in usual.bands_hz.values()),
        metavar="VLF,LF,HF",
        help="in Hz (%(default)s)",
    )
    group.add_argument(
        "--dfa-beats",
        type=_range,
        default="{}-{}".format(*usual.dfa_beats),
        metavar="N-M",
        help="the boxes of DFA alpha 1 (%(default)s)",
    )
    group.add_argument(
        "--dfa-longest",
        type=int,
        default=usual.dfa_longest_beats,
        metavar="N",
        help="the largest box of DFA alpha 2, which begins above alpha 1's (%(default)s)",
    )
    parser.set_defaults(wrong_usage=parser.error)


def given_analysis_options(arguments: Namespace) -> AnalysisOptions:
    """Return the settings that the flags ask for. One that cannot be used is wrong usage."""
    numbers = {key: getattr(arguments, key) for key in ("detrend_lambda", "window_s", "ar_order")}
    given = {key: number for key, number in numbers.items() if number is not None}
    vlf_hz, lf_hz, hf_hz = arguments.bands
    try:
        return AnalysisOptions(
            arguments.detrend or "detrend_lambda" in given,
            arguments.spectrum,
            dfa_beats=arguments.dfa_beats,
            dfa_longest_beats=arguments.dfa_longest,
            vlf_hz=vlf_hz,
            lf_hz=lf_hz,
            hf_hz=hf_hz,
            kubios_windows=("ar_order" if arguments.spectrum == "ar" else "window_s") in given,
            **given,
        )
    except HeartideError as error:
        return arguments.wrong_usage(str(error))


def _range(text: str) -> tuple[float, float]:
    try:
        low, high = map(float, text.replace("–", "-").split("-"))
    except ValueError:
        raise ArgumentTypeError(f"{text!r} is not two numbers with a hyphen between them") from None
    return low, high


def _bands(text: str) -> list[tuple[float, float]]:
    if text.count(",") != 2:
        raise ArgumentTypeError(f"{text!r} is not three bands, such as 0-0.04,0.04-0.15,0.15-0.4")
    return [_range(band) for band in text.split(",")]


def add_person_options(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("healthy ranges", "A session's person supplies what is left out.")
    group.add_argument("--age", type=_age, metavar="N", help="in years, at the recording")
    group.add_argument("--sex", choices=["female", "male"], help="without it, both are compared with")


def _age(text: str) -> int:
    if not text.isdecimal() or int(text) > OLDEST_AGE:
        raise ArgumentTypeError(f"{text!r} is not a whole number of years from 0 to {OLDEST_AGE}")
    return int(text)


def add_recording_argument(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="intervals, an ECG or a PPG; or a session's id")
    add_input_options(parser)


def given_recording(arguments: Namespace) -> Recording:
    """Read the command's FILE, and pass on what its reader had to say."""
    with reading(arguments.file, arguments) as options:
        recording = open_recording(arguments.file, options)
    for remark in recording.remarks:
        say(remark)
    return recording


def add_output_options(parser: ArgumentParser) -> None:
    """Add --osc and --lsl, each None unless given."""
    group = parser.add_argument_group(
        "outputs", "For lights, sound and recorders. Heartbeats go out unencrypted."
    )
    group.add_argument(
        "--osc", type=_address, metavar="[HOST:]PORT", help="send OSC there; a port alone is on this computer"
    )
    group.add_argument(
        "--lsl", action="store_true", default=None, help="offer LSL streams to the whole local network"
    )


def _address(text: str) -> str:
    try:
        return str(parse_address(text))
    except HeartideError as error:
        raise ArgumentTypeError(str(error)) from error
