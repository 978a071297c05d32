"""Lab Streaming Layer: streams of beats and of breaths, and steady ones of the guide and the lungs."""

import math
import platform
import time
import uuid
from typing import Any

from ...core.breathing.breath import BreathOrigin
from ...core.errors import HeartideError
from ...core.installation import way_to_extra
from ...core.live.beat import Status
from ...core.messages import message
from ...core.origin import SourceKind
from ..clock import elapsed_s
from .output import STATES_PER_S, BeatMessage, BreathMessage, Output, StateMessage

STATUS_CODES = {Status.NORMAL: 0, Status.ARTIFACT: 1, Status.FILLED: 2}
SOURCE_CODES = {SourceKind.STRAP: 1, SourceKind.BOARD: 2, SourceKind.REPLAY: 3, SourceKind.SIMULATOR: 4}
SOURCE_UNIT = "1 strap, 2 board, 3 replay, 4 simulator"
BEAT_CHANNELS = {
    "rr": "milliseconds",
    "status": "0 normal, 1 artifact",
    "feedback": "1 PBFS, -1 NBFS, 0 neither",
    "central_index": "percent",
    "source": SOURCE_UNIT,
}
BREATH_CHANNELS = {
    "phase": "0 inhale, 1 hold full, 2 exhale, 3 hold empty",
    "progress": "normalized",
    "level": "normalized",
    "central_index": "percent",
    "source": SOURCE_UNIT,
}
ORIGIN_CODES = {BreathOrigin.BELT: 1, BreathOrigin.MOTION: 2, BreathOrigin.ECG: 3, BreathOrigin.INTERVALS: 4}
ORIGIN_UNIT = "measured: 1 belt, 2 motion; estimated: 3 ECG, 4 intervals"
LUNG_CHANNELS = {"level": "normalized", "origin": ORIGIN_UNIT}
CYCLE_CHANNELS = {
    "rate": "per minute",
    "in": "milliseconds",
    "out": "milliseconds",
    "depth": "1 is the recent median",
    "origin": ORIGIN_UNIT,
}
LINGER_S = 0.3  # liblsl drops what it has not yet sent when an outlet closes


def load_pylsl() -> Any:
    try:
        import pylsl
    except ImportError as error:
        raise HeartideError(
            message("LSL needs the pylsl library; {way_out}.", way_out=way_to_extra("research"))
        ) from error
    except (RuntimeError, OSError, AttributeError) as error:
        raise HeartideError(
            message(
                "LSL needs liblsl, which pylsl could not load; run pip install --upgrade pylsl, "
                "or conda install -c conda-forge liblsl.",
                on_screen=message(
                    "LSL needs the liblsl library, which could not be loaded; "
                    "ask whoever installed Heartide to add it."
                ),
            )
        ) from error
    return pylsl


class LslOutput(Output):
    def __init__(self) -> None:
        self._lsl = load_pylsl()
        try:
            self._beats = self._outlet("Heartide beats", "RR", 0, BEAT_CHANNELS)
            self._breath = self._outlet("Heartide breath", "BreathGuide", STATES_PER_S, BREATH_CHANNELS)
            self._lungs = self._outlet("Heartide respiration", "Respiration", STATES_PER_S, LUNG_CHANNELS)
            self._cycles = self._outlet("Heartide respiration cycles", "BreathCycles", 0, CYCLE_CHANNELS)
        except RuntimeError as error:
            raise HeartideError(
                message(
                    "The LSL streams could not be opened; check the firewall and the ports in lsl_api.cfg."
                )
            ) from error

    def send_beat(self, beat: BeatMessage) -> None:
        status, source = STATUS_CODES[beat.status], SOURCE_CODES.get(beat.source)
        self._push(self._beats, beat.at_s, beat.rr_ms, status, beat.sign, beat.ci, source)

    def send_breath(self, breath: BreathMessage) -> None:
        figures = breath.rate_per_min, breath.in_ms, breath.out_ms, breath.depth
        self._push(self._cycles, breath.at_s, *figures, ORIGIN_CODES[breath.origin])

    def send_state(self, state: StateMessage) -> None:
        phase, progress = (state.breath.phase, state.breath.progress) if state.breath else (None, None)
        source = SOURCE_CODES.get(state.source) if state.source else None
        self._push(self._breath, state.at_s, phase, progress, state.level, state.ci, source)
        origin = ORIGIN_CODES[state.lungs_origin] if state.lungs_origin else None
        self._push(self._lungs, state.at_s, state.lungs, origin)

    def close(self) -> None:
        if any(each.have_consumers() for each in (self._beats, self._breath, self._lungs, self._cycles)):
            time.sleep(LINGER_S)
        del self._beats, self._breath, self._lungs, self._cycles  # pylsl has no other way to close one

    def _outlet(self, name: str, kind: str, rate_hz: float, channels: dict[str, str]) -> Any:
        # The same after a restart, so that a recorder takes up again; and unlike the next computer's.
        source_id = uuid.uuid5(uuid.NAMESPACE_DNS, f"{kind}.heartide.{platform.node()}")
        info = self._lsl.StreamInfo(name, kind, len(channels), rate_hz, "float32", str(source_id))
        described = info.desc().append_child("channels")
        for label, unit in channels.items():
            channel = described.append_child("channel")
            channel.append_child_value("label", label)
            channel.append_child_value("unit", unit)
        return self._lsl.StreamOutlet(info)

    def _push(self, outlet: Any, at_s: float, *values: float | None) -> None:
        sample = [math.nan if value is None else float(value) for value in values]
        outlet.push_sample(sample, at_s + self._clock_offset_s())

    def _clock_offset_s(self) -> float:
        """Return LSL's clock less ours, afresh, since LSL's may stand still while the computer sleeps."""
        # Another thread may run between the two readings, which can only make the difference smaller.
        return max(self._lsl.local_clock() - elapsed_s() for _ in range(3))
