"""A session in one row: what lists and spreadsheets show of it."""

from dataclasses import dataclass
from datetime import datetime

from .origin import SourceKind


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
