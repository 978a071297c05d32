"""A session in one row: what lists and spreadsheets show of it."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime

from .cautions import Basis, Estimate
from .messages import message
from .origin import SourceKind
from .recording import Purpose

SHORTEST_ID = 6  # characters; fewer would match ids by chance
UNSENSED = message("There was no sensor.")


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
    """In practice stages, with or without feedback. The next two are of the same stages."""
    practice_index: float | None = None
    practice_swing_bpm: float | None = None
    resting_rmssd_ms: float | None = None
    """Of a rest before any feedback or guide."""
    purpose: Purpose = Purpose.OTHER
    lesson: int | None = None
    """The day of the course that it completed."""
    feeling_before: int | None = None
    """From 1, the worst, to 5, like the next."""
    feeling_after: int | None = None
    timed_s: float | None = None
    """By a live session's timer, which leaves pauses out."""
    at_home: bool = False
    """It came in a client's file of sessions."""
    resting_rate_bpm: float | None = None
    """Of the same rest as `resting_rmssd_ms`, like the next."""
    resting_sdnn_ms: float | None = None
    practice_lf_ms2: float | None = None

    @property
    def moment(self) -> datetime:
        """When it was recorded, or failing that when it was added."""
        return self.started or self.added

    @property
    def sort_key(self) -> datetime:
        """The moment as the clock showed it, since files' dates often have no time zone."""
        return self.moment.replace(tzinfo=None)

    @property
    def estimates(self) -> dict[str, Estimate]:
        """Each measure with its caution, by its field's name, and `mean_rate_bpm`.

        The library keeps counts for the whole session only, so those judge its practice and its rest too.
        """
        normal_s = (self.beats - self.artifacts) * (self.mean_rr_ms or 0) / 1000
        basis = Basis(self.beats, self.artifacts, normal_s, self.duration_s, self.central_index)
        estimates = {
            "central_index": basis.index(self.central_index),
            "mean_rr_ms": basis.level(self.mean_rr_ms),
            "mean_rate_bpm": basis.level(self.mean_rr_ms and 60_000 / self.mean_rr_ms),
            "sdnn_ms": basis.variability(self.sdnn_ms),
            "rmssd_ms": basis.variability(self.rmssd_ms),
            "practice_index": basis.level(self.practice_index),
            "practice_swing_bpm": basis.level(self.practice_swing_bpm),
            "resting_rmssd_ms": basis.variability(self.resting_rmssd_ms),
            "resting_rate_bpm": basis.level(self.resting_rate_bpm),
            "resting_sdnn_ms": basis.variability(self.resting_sdnn_ms),
            "practice_lf_ms2": basis.variability(self.practice_lf_ms2),
        }
        return (
            dict.fromkeys(estimates, Estimate(None, UNSENSED))
            if self.kind is SourceKind.NO_SENSOR
            else estimates
        )

    @property
    def headline_s(self) -> float:
        """The length that stands for it on every screen: of its practice, if it has any."""
        return round(self.practice_s) or self.timed_s or self.duration_s

    @property
    def headline_index(self) -> Estimate:
        """The Central Index that stands for it on every screen: of its practice, if that has one."""
        return self.estimates["central_index" if self.practice_index is None else "practice_index"]

    @property
    def cautions(self) -> dict[str, str]:
        """The cautions, by the name of each field that has one."""
        return {
            name: each.caution
            for name, each in self.estimates.items()
            if each.caution and hasattr(self, name)
        }

    def matches(self, words: str, shown: Callable[["Overview"], str] | None = None) -> bool:
        """Whether every word is in its id, date, person, kind, purpose, source, programme or notes.

        `shown` gives more to search in: what a list says of it in another language.
        """
        wanted = words.casefold().split()
        if not wanted:
            return True
        date = self.moment.isoformat(" ", "minutes")[:16]
        purpose = self.purpose.replace("_", " ")
        parts = date, self.person, self.kind, purpose, self.source_name, self.programme, self.notes
        text = " ".join((*parts, shown(self) if shown else "")).casefold()
        return all(word in text or (len(word) >= SHORTEST_ID and self.id.startswith(word)) for word in wanted)
