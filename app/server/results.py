"""Works out a recording's analyses and report. What is done shows on the disk, so a restart resumes."""

import shutil
from collections.abc import Callable
from enum import StrEnum
from pathlib import Path

from ...core.analysis.measures import analyze
from ...core.errors import HeartideError
from ...core.library.database import Damaged, Unavailable
from ...core.recording import Recording
from .archive import Archive, Manifest
from .durable import read_json, write_json
from .logs import log_unexpected

MOST_ATTEMPTS = 3  # a recording that kills the worker must not stop the others for good
ANALYSIS, REPORT, OUTCOME = "analysis.json", "report.pdf", "outcome.json"
ATTEMPTS = "attempts.json"
GIVEN_UP = "Working on it stopped the worker, or took too long, several times; analyse it at a desk."


class AnalysisState(StrEnum):
    WAITING = "waiting"
    DONE = "done"
    FAILED = "failed"


def lead_file(number: int) -> str:
    return f"lead-{number}.json"


def failures(archive: Archive, session: str, manifest: Manifest | None) -> dict[str, str] | None:
    """Why some results are missing, by their file's name. None until the work is over."""
    return read_json(archive.results(session, manifest) / OUTCOME) if manifest else None


def progress(archive: Archive, session: str) -> AnalysisState:
    failed = failures(archive, session, archive.manifest(session))
    return (
        AnalysisState.WAITING
        if failed is None
        else AnalysisState.FAILED
        if ANALYSIS in failed
        else AnalysisState.DONE
    )


def attempts_at(archive: Archive, session: str) -> int:
    """How often the work on its next result has been begun."""
    manifest = archive.manifest(session)
    return (manifest and read_json(archive.results(session, manifest) / ATTEMPTS)) or 0


def work_out(archive: Archive, session: str, begin_step: Callable[[], None] = lambda: None) -> bool:
    """False if there was nothing to do. `begin_step` is called before each result.

    The manifest is read before the recording, so that a change meanwhile leaves these results unused.
    """
    manifest = archive.manifest(session)
    if manifest is None or failures(archive, session, manifest) is not None:
        return False
    folder = archive.results(session, manifest)
    for outdated in set(folder.parent.glob("results-*")) - {folder}:
        shutil.rmtree(outdated)
    folder.mkdir(mode=0o700, exist_ok=True)
    attempts = (read_json(folder / ATTEMPTS) or 0) + 1
    write_json(folder / ATTEMPTS, attempts)
    leads = {
        lead_file(number): number for number in range(1, len(manifest.leads) + 1) if len(manifest.leads) > 1
    }
    failed, unexpected = {}, False
    for name in ANALYSIS, REPORT, *leads:
        try:
            if (folder / name).exists():
                continue
            if attempts > MOST_ATTEMPTS:
                raise HeartideError(GIVEN_UP)
            begin_step()
            recording = (
                archive.lead(session, manifest, leads[name])
                if name in leads
                else archive.library.recording(session)
            )
            (_write_report if name == REPORT else _write_analysis)(recording, folder / name)
            write_json(folder / ATTEMPTS, 1)
        except HeartideError as error:
            if isinstance(error, Unavailable | Damaged) or isinstance(error.__cause__, OSError):
                write_json(folder / ATTEMPTS, 0)
                raise  # the library's or the disk's trouble is no fault of the recording's, and passes
            failed[name] = str(error)
        except Exception as error:
            log_unexpected(error)
            unexpected = True
            failed[name] = f"Something unexpected went wrong ({type(error).__name__}); see the archive's log."
    archive.library.forgo_cardiogram(
        session, forgo=ANALYSIS in failed and (attempts > MOST_ATTEMPTS or unexpected)
    )
    write_json(folder / OUTCOME, failed)
    return True


def _write_analysis(recording: Recording, path: Path) -> None:
    write_json(path, analyze(recording))


def _write_report(recording: Recording, path: Path) -> None:
    try:
        from ..report.pdf import write_report
    except ImportError as error:
        from ..services.system_packages import explain_missing_libraries

        advice = explain_missing_libraries() or "Install the system packages that any window needs."
        raise HeartideError(f"The archive cannot load Qt ({error}). {advice}") from error
    write_report(recording, path)
