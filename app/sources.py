"""Turns the user's name for a source into the source."""

from pathlib import Path

from ..core.formats import ReadOptions, read_recording
from ..core.recording import Recording
from ..devices.replay import ReplaySource
from ..devices.source import Source
from .settings import load_settings


def open_recording(name: str, options: ReadOptions) -> Recording:
    return read_recording(Path(name), options)


def open_source(name: str, options: ReadOptions) -> Source:
    """`ble[:NAME_OR_ADDRESS]`, `sim[:PROFILE]`, or a file."""
    scheme, _, detail = name.partition(":")
    if scheme == "ble":
        from ..devices.straps.source import StrapSource

        return StrapSource(detail or None, load_settings().strap_address or None)
    if scheme == "sim":
        from ..devices.simulator.source import SimulatorSource

        return SimulatorSource(detail) if detail else SimulatorSource()
    return ReplaySource(open_recording(name, options), Path(name).name)
