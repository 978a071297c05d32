"""Opens, exports, backs up and restores for the window, with the dialogs that these need."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date, datetime
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from ....core.analysis.options import AnalysisOptions
from ....core.formats.options import ReadOptions
from ....core.formats.writers import EXPORTS, file_name
from ....core.library.backup import Restored
from ....core.library.checksums import named
from ....core.library.copies import BEFORE_UPGRADE, FLAWED
from ....core.messages import plural
from ....core.origin import SourceKind
from ....core.overview import Overview
from ....core.recording import Purpose
from ...painting.wording import moment_text, worded
from ...services.import_export import SUMMARY, export_samples_to, export_to
from ..widgets.dialogs import ChoiceDialog
from .library import LibraryModel
from .session import SessionModel

SAMPLES_CSV, SAMPLES_WORKBOOK = "heartide-samples.csv", "heartide-samples.xlsx"
Options = TypeVar("Options", bound=ReadOptions)


class FileActions(QObject):
    import_wanted = Signal(list)
    """With the paths of files and folders."""
    imported = Signal(str)
    """The id of the last session that an import brought in or found."""
    home_practice_opened = Signal(Path)
    """A file is a plan, or a client's sessions, which an import does not take without asking."""
    succeeded = Signal(str, object)
    """Something is done that needs no remark; with the file that was saved, or None."""
    progressed = Signal(str, float)
    """What is being done, and the share of it that is."""

    def __init__(self, window: QWidget, live: SessionModel, library_model: LibraryModel) -> None:
        super().__init__(window)
        self._window, self._live, self._library_model = window, live, library_model
        self._say = library_model.notice.emit
        self._folder = Path.home()
        """Where the next dialog begins."""

    @property
    def analysis_options(self) -> AnalysisOptions:
        """The remembered settings, with which reports and the export of samples measure."""
        return self._live.settings.analysis

    @analysis_options.setter
    def analysis_options(self, options: AnalysisOptions) -> None:
        self._live.adjust(analysis=options)

    def ask_to_import(self) -> None:
        names, _ = QFileDialog.getOpenFileNames(
            self._window, self.tr("Open recordings or a plan"), str(self._folder)
        )
        self.import_files([self._chosen(name) for name in names])

    def ask_to_import_folder(self) -> None:
        title = self.tr("Open a folder of recordings")
        if name := QFileDialog.getExistingDirectory(self._window, title, str(self._folder)):
            self.import_files([self._chosen(name)])

    def ask_for_file(self, title: str) -> Path | None:
        name, _ = QFileDialog.getOpenFileName(self._window, title, str(self._folder))
        return self._chosen(name) if name else None

    def import_files(self, paths: list[Path]) -> None:
        """Have files and folders imported, and plans and clients' sessions opened."""
        from ....core.formats.home_file import is_home_file
        from ....core.formats.plan_file import is_plan_file

        handed_over = [path for path in paths if is_plan_file(path) or is_home_file(path)]
        for path in handed_over:
            self.home_practice_opened.emit(path)
        if paths := [path for path in paths if path not in handed_over]:
            self.import_wanted.emit(paths)

    def with_progress(self, options: Options, name: str) -> Options:
        message = self.tr("Reading {names}…").format(names=name)
        return replace(options, progress=partial(self.progressed.emit, message))

    def ask_to_amend(self, rows: list[Overview], are_new: bool = False) -> None:
        """Ask for the kind and the date of these sessions, once for all of them."""
        from ..widgets.kind_and_date import KindAndDateDialog

        amendments = self._library_model.library.amendments

        def store(purpose: Purpose | None, starts: dict[str, datetime]) -> None:
            if purpose:  # before the dates: after a failure this can be repeated, and a shift cannot
                for row in rows:
                    amendments.set_purpose(row.id, purpose)
            amendments.set_starts(starts)

        def amend(purpose: Purpose | None, starts: dict[str, datetime]) -> None:
            if count := sum(row.id in starts or purpose not in (None, row.purpose) for row in rows):
                said = worded(plural("{n} session is corrected.", "{n} sessions are corrected.", count))
                self._library_model.change(
                    partial(store, purpose, starts), lambda _: self._conclude(said, ())
                )

        if rows:
            KindAndDateDialog(self._window, rows, amend, are_new).open()

    def ask_to_export(self, rows: list[Overview]) -> None:
        """Ask how and where to export. Several sessions give a row for each, or for each sample."""
        formats = EXPORTS if len(rows) == 1 else {}
        if formats and rows[0].kind is SourceKind.NO_SENSOR:
            formats = {"json": EXPORTS["json"]}  # the others hold nothing but beats
        choices = {name: f"{worded(each.description)} ({each.suffix})" for name, each in formats.items()}
        choices[SUMMARY] = self.tr("A summary row for each session (.csv)")
        choices[SAMPLES_CSV] = self.tr("Every measure, a row for each sample (.csv)")
        choices[SAMPLES_WORKBOOK] = self.tr("Every measure, a row for each sample, as a workbook (.xlsx)")
        title, reason = self.tr("Export"), self.tr("Choose what the file should hold.")
        ChoiceDialog(self._window, title, reason, choices, partial(self._export, rows)).open()

    def ask_to_report(
        self,
        session: Overview,
        options: AnalysisOptions | None = None,
        span_ms: tuple[float, float] | None = None,
    ) -> None:
        """Ask for the report of a session or a range of it, and offer its person's progress too."""
        from .reports import ReportJob

        job = ReportJob(self._window, self._library_model, self._save_as, session.person_id)
        job.ask_for_session(session, options or self.analysis_options, span_ms)

    def ask_to_report_progress(self, person_id: str | None, pair: tuple[str, str] | None = None) -> None:
        """Ask for a person's progress report, which may compare a `pair` of their sessions."""
        from .reports import ReportJob

        ReportJob(self._window, self._library_model, self._save_as, person_id).ask_for_progress(pair)

    def ask_to_save(
        self,
        title: str,
        suggestion: str,
        write: Callable[[Path], None],
        then: Callable[[], object] | None = None,
    ) -> None:
        """Ask where to save anything else, such as a chart. `write` runs off the GUI thread."""
        library = self._library_model.library

        def save(path: Path) -> None:
            library.refuse_own_file(path)
            write(path)

        self._save_as(title, suggestion, save, then)

    def ask_to_back_up(self) -> None:
        library = self._library_model.library

        def write(path: Path) -> tuple[str, ...]:
            damaged = library.back_up(path)
            return (library.damage_notice(damaged),) if damaged else ()

        self._save_as(self.tr("Back up the library"), f"heartide-{date.today()}.sqlite", write)

    def ask_to_restore(self) -> None:
        """Ask which backup to restore from: an automatic one, or a file."""
        title, library = self.tr("Restore from a backup"), self._library_model.library

        def restore(choice: str) -> None:
            if path := Path(choice) if choice else self.ask_for_file(title):
                self.progressed.emit(self.tr("Checking {name}…").format(name=path.name), 0)
                self._library_model.change(partial(library.restore, path), self._restored)

        words = {
            BEFORE_UPGRADE: self.tr("From before the upgrade, {moment}"),
            FLAWED: self.tr("Automatic, {moment} (with damage)"),
        }
        choices = {
            str(each.path): words.get(each.kind, self.tr("Automatic, {moment}")).format(
                moment=moment_text(each.made.astimezone())
            )
            for each in sorted(library.automatic_backups(), key=lambda each: each.kind == FLAWED)
        }
        if not choices:
            restore("")
            return
        reason = self.tr("What is missing is added and what is damaged is healed. Nothing is removed.")
        ChoiceDialog(self._window, title, reason, choices | {"": self.tr("Another file…")}, restore).open()

    def _chosen(self, name: str) -> Path:
        self._folder = Path(name).parent
        return Path(name)

    def _conclude(self, outcome: str, remarks: Sequence[str], saved: Path | None = None) -> None:
        if remarks:
            self._say(" ".join([outcome, *map(worded, remarks)]).strip())
        else:
            self.succeeded.emit(outcome, saved)

    def _export(self, rows: list[Overview], format_name: str) -> None:
        library, ids = self._library_model.library, [row.id for row in rows]
        if format_name in (SAMPLES_CSV, SAMPLES_WORKBOOK):
            progress = partial(self.progressed.emit, self.tr("Measuring the samples…"))
            write = partial(export_samples_to, library, ids, self.analysis_options, progress)
            self._save_as(self.tr("Export"), format_name, write)
            return
        name = (
            "heartide-sessions.csv"
            if format_name == SUMMARY
            else file_name(rows[0], EXPORTS[format_name].suffix)
        )
        self._save_as(self.tr("Export"), name, partial(export_to, library, ids, format_name))

    def _save_as(
        self,
        title: str,
        suggestion: str,
        write: Callable[[Path], tuple[str, ...] | None],
        then: Callable[[], object] | None = None,
    ) -> None:
        """`write` may return remarks for the user. `then` is called if it succeeds."""

        def save(name: str) -> None:
            path = self._chosen(name)
            saved = self.tr("Saved {name}.").format(name=path)

            def done(remarks: tuple[str, ...] | None) -> None:
                self._conclude(saved, remarks or (), path)
                if then:
                    then()

            self._library_model.change(partial(write, path), done)

        dialog = QFileDialog(self._window, title, str(self._folder))
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(Path(suggestion).suffix)
        dialog.selectFile(suggestion)
        dialog.fileSelected.connect(save)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _restored(self, restored: Restored) -> None:
        outcome = self.tr("Restored. Sessions added: {sessions}. People added: {people}.").format(
            sessions=restored.sessions, people=restored.people
        )
        if restored.healed:
            outcome += " " + self.tr("Healed: {names}.").format(names=worded(named(restored.healed)))
        kept = self.tr("The damaged library was kept as {path}. Sound sessions taken over from it: {count}.")
        remarks = [kept.format(path=restored.set_aside, count=restored.rescued)] if restored.set_aside else []
        for damaged, text in (
            (restored.skipped, self.tr("Skipped as damaged in the backup: {names}. Try an earlier one.")),
            (restored.still_damaged, self.tr("This backup has no sound copy of {names}. Try another.")),
        ):
            remarks += [text.format(names=worded(named(damaged)))] if damaged else []
        self._conclude(outcome, remarks)
