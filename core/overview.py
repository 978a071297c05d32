"""A session in one row: what lists and spreadsheets show of it."""

from dataclasses import dataclass
from datetime import datetime

from .origin import SourceKind

SHORTEST_ID = 6  # characters; fewer would match ids by chance


@dataclass(frozen=True, slots=True)
class Overview:
    """The measures leave out the session's pauses. The counts and the duration do not."""

    id: str
    person_id: str | None
    person: str
    """The person's name; empty for a session without one."""
    started: datetime | None
    added: datetime
    kind: SourceKind
    source_name: str
    interrupted: bool
    notes: str
    duration_s: float
    beats: int
    artifacts: int
    gaps: int
    central_index: float | None
    mean_rr_ms: float | None
    sdnn_ms: float | None
    rmssd_ms: float | None
    programme: str = ""
    practice_s: float = 0.0
    """In stages with feedback. The next two are of the same stages."""
    practice_index: float | None = None
    practice_swing_bpm: float | None = None
    resting_rmssd_ms: float | None = None
    """Of a rest before any feedback or guide."""

    @property
    def moment(self) -> datetime:
        """When it was recorded, or failing that when it was added."""
        return self.started or self.added

    @property
    def sort_key(self) -> datetime:
        """The moment as the clock showed it, since files' dates often have no time zone."""
        return self.moment.replace(tzinfo=None)

    def matches(self, words: str) -> bool:
        """Whether every word is in its id, date, person, kind, source, programme or notes, in any case."""
        wanted = words.casefold().split()
        if not wanted:
            return True
        date = self.moment.isoformat(" ", "minutes")[:16]
        text = f"{date} {self.person} {self.kind} {self.source_name} {self.programme} {self.notes}".casefold()
        return all(word in text or (len(word) >= SHORTEST_ID and self.id.startswith(word)) for word in wanted)
