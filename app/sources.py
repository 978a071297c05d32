"""Turns the user's name for a source into the source."""

import re
from contextlib import suppress
from pathlib import Path

from ..core.errors import HeartideError
from ..core.formats import ReadOptions, read_recording
from ..core.library.database import Unavailable
from ..core.library.library import Library
from ..core.library.recovery import UnreadableJournal
from ..core.overview import SHORTEST_ID
from ..core.recording import Recording
from ..devices.replay import ReplaySource
from ..devices.source import Source
from .home import home
from .settings import load_settings

SESSION_ID = re.compile(f"[0-9a-fA-F]{{{SHORTEST_ID}}}[-0-9a-fA-F]*")


def open_recording(name: str, options: ReadOptions) -> Recording:
    """A file, or else the session in the library whose id begins so."""
    if SESSION_ID.fullmatch(name) and not Path(name).exists():
        library = Library(home())
        with suppress(Unavailable, UnreadableJournal):
            library.recover()
        return library.recording(name)
    return read_recording(Path(name), options)


def open_source(name: str, options: ReadOptions, pair: bool = False) -> Source:
    """`ble[:NAME_OR_ADDRESS]`, `sim[:PROFILE]`, a file, or a session's id."""
    scheme, _, detail = name.partition(":")
    if scheme == "ble":
        from ..devices.straps.source import StrapSource

        return StrapSource(detail or None, load_settings().strap_address or None, pair)
    if scheme == "sim":
        from ..devices.simulator.source import SimulatorSource

        return SimulatorSource(detail) if detail else SimulatorSource()
    recording = open_recording(name, options)
    if not len(recording.beats):
        raise HeartideError("That session has no beats to replay; choose another.")
    return ReplaySource(recording, recording.source_name or Path(name).name)
