"""Heartide's JSON export, which `session_json` reads."""

from ...recording import Recording
from .. import session_json
from ..options import ReadOptions
from ..probe import MB, Probe

LARGEST_BYTES = 1000 * MB  # it may carry a day of waveform


def recognises(probe: Probe) -> bool:
    return session_json.recognises(probe.head)


def read(probe: Probe, options: ReadOptions) -> Recording:
    return session_json.read_session_json(probe.text(LARGEST_BYTES), probe.name)
