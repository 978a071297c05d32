"""Recognises a file by its content and hands it to the reader of its format."""

from dataclasses import replace
from pathlib import Path
from typing import Protocol

from ..errors import HeartideError
from ..recording import Recording
from .foreign import foreign_kind
from .options import ReadOptions
from .probe import Probe
from .readers import (
    empatica,
    emwave,
    firstbeat,
    fit,
    hrv_logger,
    openhrv,
    own_json,
    own_table,
    plain_text,
    polar_flow,
    polar_hrm,
    polar_sensor_logger,
    suunto,
    wfdb_annotations,
)


class Format(Protocol):
    """A module of `readers`."""

    def recognises(self, probe: Probe) -> bool:
        """Looks at the head of the file only."""
        ...

    def read(self, probe: Probe, options: ReadOptions) -> Recording: ...


# The first that recognises a file reads it, so those with a signature come before those without.
FORMATS: tuple[Format, ...] = (
    fit,
    wfdb_annotations,
    own_json,
    suunto,
    emwave,
    polar_hrm,
    own_table,
    polar_sensor_logger,
    hrv_logger,
    openhrv,
    polar_flow,
    firstbeat,
    empatica,
    plain_text,
)


def read_recording(path: Path, options: ReadOptions | None = None) -> Recording:
    """Raises HeartideError for a file without intervals, and AmbiguousFile where an option must settle it."""
    try:
        probe = Probe.of(path)
        reader = next((candidate for candidate in FORMATS if candidate.recognises(probe)), None)
        if reader is None:
            raise foreign_kind(probe) or HeartideError(f"{path.name} is in no known format; choose another.")
        recording = reader.read(probe, options or ReadOptions())
    except FileNotFoundError as error:
        raise HeartideError(f"There is no file {path}; check its name and folder.") from error
    except OSError as error:
        raise HeartideError(
            f"Cannot read {path.name} ({error.strerror or error}); check that you may open it"
            " and that no other program holds it."
        ) from error
    return replace(recording, source_name=recording.source_name or path.name)
