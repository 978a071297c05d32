"""Takes a report from the window's dialog to a saved PDF. It loads only when one is asked for."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from ....core.analysis.options import AnalysisOptions
from ....core.formats.writers import file_name, person_file_name
from ....core.overview import Overview
from ....core.wall_clock import today
from ...painting.language import Language, local_language
from ...painting.wording import tr
from ...report.letterhead import load_letterhead
from ...report.pdf import write_report
from ...report.progress.pdf import write_progress_report
from .library import LibraryModel
from .report_dialog import ReportDialog, ReportRequest

SaveAs = Callable[[str, str, Callable[[Path], tuple[str, ...]]], None]
"""Asks for a place, given a title and a file name, and then writes there off the GUI thread."""


def _language(request: ReportRequest) -> Language | None:
    return local_language(request.language) if request.language else None


class ReportJob:
    def __init__(self, window: QWidget, model: LibraryModel, save_as: SaveAs, person_id: str | None) -> None:
        self._window, self._model, self._save_as = window, model, save_as
        self._library, self._person = model.library, model.person(person_id)
        self._offered = ""
        """The conclusion that the dialog began with. Only a changed one is stored."""

    def ask_for_session(
        self, session: Overview, options: AnalysisOptions, span_ms: tuple[float, float] | None
    ) -> None:
        def write(request: ReportRequest, path: Path) -> tuple[str, ...]:
            self._library.refuse_own_file(path)
            recording, head = self._library.recording(session.id), load_letterhead()
            return write_report(
                recording,
                path,
                options,
                span_ms=span_ms,
                plain=request.plain,
                letterhead=head,
                language=_language(request),
            )

        def save(request: ReportRequest) -> None:
            if request.scope:
                self._save_progress(request)
            else:
                name = file_name(session, "_summary.pdf" if request.plain else ".pdf")
                self._save_as(tr("Save the report"), name, partial(write, request))

        self._ask(save, tr("The selected range") if span_ms else tr("This session"))

    def ask_for_progress(self, pair: tuple[str, str] | None) -> None:
        if self._person:
            self._ask(self._save_progress, pair=pair)
        else:
            self._model.notice.emit(tr("A progress report needs a person; give the sessions one in Review."))

    def _ask(
        self, save: Callable[[ReportRequest], None], session: str = "", pair: tuple[str, str] | None = None
    ) -> None:
        def show(conclusion: str) -> None:
            self._offered = conclusion
            ReportDialog(self._window, save, self._person, conclusion, session, pair).open()

        if self._person:  # if their details cannot be read, the session can still be reported
            self._model.change(partial(self._library.conclusion, self._person.id), show, lambda _: show(""))
        else:
            show("")

    def _save_progress(self, request: ReportRequest) -> None:
        person, scope, library = self._person, request.scope, self._library
        if not person or not scope:
            return

        conclusion = None if request.conclusion == self._offered else request.conclusion

        def write(path: Path) -> tuple[str, ...]:
            head = load_letterhead()
            return write_progress_report(
                library,
                person,
                path,
                scope,
                conclusion,
                plain=request.plain,
                letterhead=head,
                language=_language(request),
            )

        if conclusion is not None:  # at once, so that the typing outlives a cancelled choice of file
            self._model.change(partial(library.save_conclusion, person.id, conclusion))
        ending = "progress_summary.pdf" if request.plain else "progress.pdf"
        self._save_as(tr("Save the report"), person_file_name(today(), person.name, ending), write)
