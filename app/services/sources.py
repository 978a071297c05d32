"""Turns the user's name for a source into the source."""

import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ...core.errors import HeartideError
from ...core.formats import ReadOptions, read_recording
from ...core.messages import message
from ...core.origin import Device, SourceKind
from ...core.overview import SHORTEST_ID
from ...core.recording import Recording
from ...devices.boards.options import BoardOptions
from ...devices.replay import ReplaySource
from ...devices.source import Source
from .home import home
from .known_sensor import find_board
from .settings import load_settings, save_settings

SESSION_ID = re.compile(f"[0-9a-fA-F]{{{SHORTEST_ID}}}[-0-9a-fA-F]*")


@dataclass(frozen=True, slots=True)
class InputOptions(ReadOptions):
    """The options for reading a file, with those for a sensor."""

    baud: int | None = None
    protocol: str | None = None
    pair: bool = False
    breath_channel: str | None = None
    """A board's channel that holds a respiration sensor: a label, or a number from 1."""
    motion: bool = True
    """Whether a Polar H10's accelerometer is read."""


def open_recording(name: str, options: ReadOptions) -> Recording:
    """Read a file, or else the library's session whose id begins with `name`."""
    if SESSION_ID.fullmatch(name) and not Path(name).exists():
        # The library takes a tenth of a second to load, and a file needs none of it.
        from ...core.library.database import Unavailable
        from ...core.library.library import Library
        from ...core.library.recovery import UnreadableJournal

        library = Library(home())
        with suppress(Unavailable, UnreadableJournal):
            library.recover()
        return library.recording(name)
    return read_recording(Path(name), options)


def remember_strap(source: Source, device: Device) -> None:
    """Store the strap's address, to look for it first.

    This writes to disk: keep it off the engine's thread.
    """
    is_strap = source.kind is SourceKind.STRAP and source.has_beats
    if is_strap and device.address != load_settings().strap_address:
        save_settings(strap_address=device.address)


def open_source(name: str, options: InputOptions) -> Source:
    """Return the source for `ble[:NAME_OR_ADDRESS]`, `serial:PORT`, `sim[:PROFILE]`, a file, a saved
    sensor check or a session id.
    """
    scheme, _, detail = name.partition(":")
    if scheme == "ble":
        from ...devices.straps.source import StrapSource

        if options.signal == "ppg":
            raise HeartideError(
                message(
                    "Heartide reads no pulse wave over Bluetooth; leave out --signal.",
                    on_screen=message("Heartide reads no pulse wave over Bluetooth."),
                )
            )
        remembered = load_settings().strap_address or None
        return StrapSource(detail or None, remembered, options.pair, options.signal == "ecg", options.motion)
    if scheme == "serial":
        from ...devices.boards.source import BoardSource

        if options.signal in ("resp", "motion"):
            raise HeartideError(
                message(
                    "A board's --signal is that of its heart sensor; give a breath sensor as --breath.",
                    on_screen=message("A board's signal is that of its heart sensor."),
                )
            )
        said = options.baud, options.protocol, options.signal, options.rate_hz, options.channel
        return BoardSource(_port(detail), BoardOptions(*said, options.breath_channel))
    if scheme == "sim":
        from ...devices.simulator.source import SimulatorSource

        return SimulatorSource(detail) if detail else SimulatorSource()
    if scheme == "belt" and not Path(name).exists():
        raise HeartideError(
            message(
                "A belt measures no beats; give it as --breath, beside a source of beats.",
                on_screen=message("A belt measures no beats; connect a heart sensor beside it."),
            )
        )
    if _holds_packets(path := Path(name)):
        from ...devices.capture import read_capture
        from ...devices.playback import CaptureSource

        return CaptureSource(read_capture(path), path.name)
    recording = open_recording(name, options)
    if not len(recording.beats):
        raise HeartideError(message("That session has no beats to replay; choose another."))
    return ReplaySource(recording, recording.source_name or Path(name).name)


def open_breath_source(name: str, options: InputOptions | None = None) -> Source:
    """Return the source of breath alone for `belt[:NAME_OR_ADDRESS]`, `serial:PORT[#CHANNEL]` or
    `sim[:PROFILE]`. `options` are those of this sensor, and not of the heart's.
    """
    scheme, _, detail = name.partition(":")
    if scheme == "belt":
        from ...devices.belts.source import BeltSource

        return BeltSource(detail or None)
    if scheme == "serial":
        from ...devices.boards.source import BreathBoardSource

        port, _, channel = detail.partition("#")
        said = options or InputOptions()
        channel = channel or said.breath_channel or said.channel
        return BreathBoardSource(
            _port(port), BoardOptions(said.baud, said.protocol, rate_hz=said.rate_hz, breath_channel=channel)
        )
    if scheme == "sim":
        from ...devices.simulator.source import SimulatedBreathSource

        return SimulatedBreathSource(detail) if detail else SimulatedBreathSource()
    raise HeartideError(
        message(
            "“{name}” is no breath sensor; write belt, belt:NAME, serial:PORT or sim.",
            name=name,
            on_screen=message(
                "“{name}” is no breath sensor; choose one from the list of sensors.", name=name
            ),
        )
    )


def usual_sensor(pair: bool = False) -> Source:
    """Return the board or the strap that was last used, whether or not it is there; or else any strap."""
    from ...devices.ports import list_ports

    settings = load_settings()
    if board := settings.board:
        from ...devices.boards.source import BoardSource

        return find_board(board) or BoardSource(board.port, board.options)
    if not settings.strap_address and any(port.hardware for port in list_ports()):
        # It may be a board, but a port is never opened unasked.
        raise HeartideError(
            message(
                "No sensor has been used here yet; name yours, as ble or serial:PORT.",
                on_screen=message(
                    "No sensor has been used here yet; choose yours in the list of sensors, and check it "
                    "from there."
                ),
            )
        )
    return open_source("ble", InputOptions(pair=pair))


def _holds_packets(path: Path) -> bool:
    from ...core.formats.foreign import is_sensor_check
    from ...core.formats.probe import Probe

    with suppress(OSError, ValueError, HeartideError):  # reading it as a recording says what is wrong
        return is_sensor_check(Probe.of(path))
    return False


def _port(name: str) -> str:
    if not name:
        raise HeartideError(
            message(
                "No port was named; write serial:PORT with one from `heartide devices`.",
                on_screen=message("No port was named; choose one from the list of sensors."),
            )
        )
    return name
