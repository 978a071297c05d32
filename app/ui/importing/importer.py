"""Starts the window's imports, and says how each is going and how it ended."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from ....core.errors import HeartideError
from ....core.formats import AmbiguousFile
from ...services.import_export import Imported
from ..models.file_actions import FileActions
from ..models.library import LibraryModel
from ..models.session import SessionModel
from .batch import ImportBatch, Outcomes
from .summary import MOST_NOTES, ImportDetailsDialog, counts_of, notes_on


class Importer(QObject):
    progressed = Signal(str, float, object)
    """What is being read, the share that is done, and what cancels it."""
    paused = Signal()
    """Nothing is being read, since a dialog waits for the user."""
    offered = Signal(str, object)
    """The words and the action of a button, to stand beside what was last said."""

    def __init__(
        self, window: QWidget, live: SessionModel, library_model: LibraryModel, files: FileActions
    ) -> None:
        super().__init__(window)
        self._window, self._live, self._library_model, self._files = window, live, library_model, files
        self._running: list[ImportBatch] = []

    def start(self, paths: Sequence[Path]) -> None:
        """Import files and folders for the present person."""
        self._new_batch().start(paths)

    def cancel(self) -> None:
        for batch in self._running:
            batch.cancel()

    def _new_batch(self) -> ImportBatch:
        batch = ImportBatch(self._window, self._library_model, self._live.person)
        self._running.append(batch)
        batch.progressed.connect(self._pass_on_progress)
        batch.paused.connect(self.paused)
        batch.ended.connect(partial(self._conclude, batch))
        return batch

    def _pass_on_progress(self, text: str, share: float) -> None:
        self.progressed.emit(text, share, self.cancel)

    def _conclude(self, batch: ImportBatch, outcomes: Outcomes) -> None:
        self._running.remove(batch)
        if outcomes or not batch.handed_over:
            self._summarise(outcomes, batch.passed_over)
        else:
            self.paused.emit()
        found = [each for each in outcomes.values() if isinstance(each, Imported)]
        if found:
            self._files.imported.emit(found[-1].id)
        assumed, listed = {each.id for each in found if each.assumed}, self._library_model.sessions or ()
        self._files.ask_to_amend([row for row in reversed(listed) if row.id in assumed], are_new=True)
        if not batch.is_cancelled:
            self._files.import_files(batch.handed_over)

    def _summarise(self, outcomes: Outcomes, passed_over: Sequence[Path]) -> None:
        """Say how the import went. Of several files, remarks and skipped files are kept for the details."""
        several = len(outcomes) > 1
        told = {
            path: each
            for path, each in outcomes.items()
            if not (
                several and (isinstance(each, AmbiguousFile) or (isinstance(each, Imported) and each.is_new))
            )
        }
        notes = list(dict.fromkeys(note for item in told.items() for note in notes_on(*item)))
        counts = (
            counts_of(outcomes, passed_over)
            if outcomes
            else self.tr("There are no recordings in that folder.")
        )
        if notes:
            self._library_model.notice.emit(" ".join([counts, *notes[:MOST_NOTES]]).strip())
        elif any(notes_on(*item) for item in outcomes.items()):
            self._library_model.notice.emit(counts + " " + self.tr("The details say more."))
        else:
            self._files.succeeded.emit(counts, None)
        if several or passed_over or len(notes) > MOST_NOTES:
            details = partial(ImportDetailsDialog, self._window, outcomes, passed_over)
            self.offered.emit(self.tr("Details…"), lambda: details().open())
            return
        for path, each in outcomes.items():
            if isinstance(each, HeartideError) and path.is_file():
                self.offered.emit(self.tr("Preview…"), partial(self._preview, path, each))

    def _preview(self, path: Path, refusal: HeartideError) -> None:
        self._new_batch().start_with_preview(path, refusal)
