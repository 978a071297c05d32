"""Plays a finished recording as if it were happening now."""

from ..core.origin import SourceKind
from ..core.recording import Recording
from .source import Feed, Source, State

ANNOUNCED_GAP_MS = 5000  # as long as a live sensor may be silent before that is said


class ReplaySource(Source):
    """The feed's clock sets the speed."""

    kind = SourceKind.REPLAY

    def __init__(self, recording: Recording, name: str) -> None:
        self.name = name
        self.start_ms = recording.beats.start_ms
        self.duration_ms = recording.beats.duration_ms
        self._beats = recording.beats

    def run(self, feed: Feed) -> None:
        playing = f"Replaying {self.name}."
        feed.clock.advance_to(self.start_ms)
        feed.report(State.CONNECTED, playing)
        last_ms = self.start_ms
        for beat in self._beats:
            silent = beat.t_ms - (beat.rr_ms or 0) - last_ms > ANNOUNCED_GAP_MS
            if silent:
                feed.report(State.SIGNAL_LOST, "The recording has a gap here; it goes on afterwards.")
            if not feed.wait_until(beat.t_ms):
                return
            if silent:
                feed.report(State.CONNECTED, playing)
            feed.put(beat)
            last_ms = beat.t_ms
