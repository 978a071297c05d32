"""What Train shows when a session is over."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from ....core.cautions import footnote
from ....core.messages import plural
from ....core.origin import SourceKind
from ....core.recording import Purpose
from ....core.training.mornings import morning_of
from ....core.training.progress import whole_minutes
from ...painting.theme import GAP, MAIN_BUTTON_WIDTH, PADDING, Type
from ...painting.wording import clock_text, counts_text, rmssd_explained, tr, worded
from ...session.events import Finished, StageResult
from ..models.background import LatestTask
from ..models.library import LibraryModel
from ..widgets.basics import Button, Label, ScrollArea, column, row
from ..widgets.feeling import FeelingChoice
from ..widgets.index_chart import IndexChart
from ..widgets.page import Page
from ..widgets.readout import Footnote, MeasureFigure, Readout, session_figures
from .comparison import comparison_text
from .next_step import NextStepLine

if TYPE_CHECKING:
    from ..widgets.task_responses import ResponseTables


class StageTable(ScrollArea):
    def __init__(self) -> None:
        super().__init__(tr("The figures by stage"))

    def show_stages(self, stages: Sequence[StageResult]) -> None:
        grid = QGridLayout()
        grid.setHorizontalSpacing(GAP)
        grid.setVerticalSpacing(12)
        grid.setContentsMargins(0, 0, 8, 0)  # clear of the scroll bar
        headings = self.tr("BY STAGE"), self.tr("Index, %"), self.tr("Rate, bpm"), self.tr("RMSSD, ms")
        lines = [[Label(text, Type.SMALL if n else Type.CAPTION, "muted") for n, text in enumerate(headings)]]
        cautions = []
        for stage in stages:
            figures = [
                stage.summary.estimates[name] for name in ("central_index", "heart_rate_bpm", "rmssd_ms")
            ]
            lines.append(
                [Label(worded(stage.step.name), wrap=True), *(Label(each.text()) for each in figures)]
            )
            cautions.append(worded(footnote(figures, stage.step.name)))
        for line, labels in enumerate(lines):
            grid.addWidget(labels[0], line, 0)
            for place, label in enumerate(labels[1:], 1):
                grid.addWidget(label, line, place, Qt.AlignmentFlag.AlignRight)
        grid.setColumnStretch(0, 1)
        if any(cautions):
            grid.addWidget(
                Label("\n".join(filter(None, cautions)), Type.TICK, wrap=True), len(lines), 0, 1, -1
            )
        grid.addWidget(Label(rmssd_explained(), Type.TICK, "muted", wrap=True), len(lines) + 1, 0, 1, -1)
        grid.setRowStretch(len(lines) + 2, 1)
        self.fill(grid)


class SummaryPage(Page):
    def __init__(self, library_model: LibraryModel) -> None:
        super().__init__("card")
        self._library_model = library_model
        self._feeling_before: int | None = None
        self.title = Label("", Type.TITLE)
        self.subtitle = Label("", Type.LEAD, "muted", wrap=True)
        self.footnote = Footnote()
        self.index, self._rate, self._rmssd = session_figures(self.footnote)
        self._above = Readout(
            self.tr("time above goal"),
            self.tr("How long the live score was above the goal, while the breathing kept its pace."),
        )
        self._streak = Readout(self.tr("longest streak, beats"), self.tr("The most filled dots in a row."))
        self._rmssd_meaning = Label(rmssd_explained(), Type.SMALL, "muted", wrap=True)
        self.next_step = NextStepLine()
        self._swing = MeasureFigure(
            self.tr("swing per breath, bpm"),
            self.tr("How far the heart rate rose and fell with a breath, on average."),
            self.footnote,
        )
        figures = self.index, self._above, self._streak, self._rate, self._swing, self._rmssd
        for figure in figures:
            figure.value.set_scale(1.5)
        self._chart, self.stages = IndexChart(), StageTable()
        self.comparison = Label("", Type.LEAD, "accent", wrap=True)
        caption = Label(
            self.tr("CENTRAL INDEX OVER THE SESSION, IN % · 50 IS TYPICAL AT REST"), Type.CAPTION, "muted"
        )
        self._quality = Label("", Type.SMALL, "muted", wrap=True)
        self.done = Button(self.tr("Done"), kind="primary")
        self.done.setMinimumWidth(MAIN_BUTTON_WIDTH)
        self.review = Button(self.tr("Saving…"))
        self.review.setEnabled(False)
        self.session = ""
        self.open_on(self.done)
        self.minutes = Label("", Type.SCORE)
        self.minutes.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.minutes.hide()
        self.feeling = FeelingChoice(self.tr("How do you feel now?"))
        self.feeling.answered.connect(self._store_feelings)
        course = row(
            (column(caption, (self._chart, 1), spacing=12), 2), (self.stages, 1), spacing=2 * PADDING
        )
        self._measured = QWidget()
        self._measured.setLayout(
            column(
                row(*((figure, 1) for figure in figures)),
                self.footnote,
                self._rmssd_meaning,
                8,
                (course, 1),
                spacing=8,
            )
        )
        self._responses: ResponseTables | None = None
        self._measuring = LatestTask(self, library_model.notice.emit)
        self._column = layout = column(
            column(self.title, self.subtitle, self.comparison, spacing=4),
            (self._measured, 1),
            (self.minutes, 1),
            self.next_step,
            row(self.done, self.review, 8, (self._quality, 1), self.feeling, spacing=12),
        )
        layout.setContentsMargins(2 * PADDING, PADDING + 8, 2 * PADDING, PADDING + 8)
        self.setLayout(layout)
        library_model.saved.connect(self._show_stored)
        library_model.saved.connect(self._measure_responses)

    def note_saved(self, session: str) -> None:
        if session == self.session:
            self._show_saved(True)

    def _show_saved(self, saved: bool) -> None:
        """The button has room for both of its texts, so that nothing is cut off or moves when saving ends."""
        texts, widths = (self.tr("Saving…"), self.tr("Saved · add a note")), []
        for text in texts:
            self.review.setText(text)
            widths.append(self.review.sizeHint().width())
        self.review.setMinimumWidth(max(widths))
        self.review.setText(texts[saved])
        self.review.setEnabled(saved)

    def show_session(self, finished: Finished, kind: SourceKind, earlier: list[float]) -> None:
        """`earlier` holds the Central Index of the person's recent sessions of the same kind."""
        self.session, self._feeling_before = finished.id, finished.feeling_before
        self._show_saved(False)
        title = self.tr("Replay finished") if kind is SourceKind.REPLAY else self.tr("Session finished")
        self.title.setText(worded(finished.programme.title) if finished.programme else title)
        self.subtitle.setText(self._subtitle(finished, kind))
        self.feeling.show_feeling(None)
        self.feeling.setVisible(kind.is_in_person and finished.practice_s > 0)
        measured = kind is not SourceKind.NO_SENSOR
        self._measured.setVisible(measured)
        self.minutes.setVisible(not measured)
        if measured:
            self._show_figures(finished, earlier)
        else:
            count = whole_minutes(finished.headline_s)
            minutes = worded(plural("{n} minute", "{n} minutes", count))
            self.minutes.setText(minutes if count else self.tr("A short while"))
            self._show_comparison("")
            self._quality.clear()
        self._await_responses(measured and any(stage.step.task for stage in finished.stages))

    def _await_responses(self, wanted: bool) -> None:
        """Reactivity and recovery take the place of figures that would pool tasks with rests."""
        self._measuring.cancel()
        if wanted and not self._responses:
            from ..widgets.task_responses import ResponseTables

            self._responses = ResponseTables(line_spacing=13)
            self._column.insertWidget(1, self._responses, 1)
        if self._responses:
            self._responses.setVisible(wanted)
            self._responses.show_note(self.tr("Reactivity and recovery follow once the session is saved."))
        if wanted:
            self._measured.hide()
            self._show_comparison("")

    def _measure_responses(self, session: str) -> None:
        if session == self.session and self._responses and not self._responses.isHidden():
            from ....core.analysis.reactivity import task_responses

            read = self._library_model.library.recording
            self._measuring.run(lambda: task_responses(read(session)), self._responses.show_responses)

    def _subtitle(self, finished: Finished, kind: SourceKind) -> str:
        if kind is SourceKind.SIMULATOR:
            text = self.tr("{time} with a simulated heart. These are not your numbers.")
        elif kind is SourceKind.REPLAY:
            text = self.tr("{time} of a replayed recording.")
        elif kind is SourceKind.NO_SENSOR:
            text = self.tr("{time} without a sensor, so nothing was measured.")
        elif not finished.practice_s:
            text = self.tr("{time} recorded.")
        elif whole_minutes(finished.practised_s - finished.practice_s):
            text = self.tr("{time} of practice, in a session of {whole}.")
        else:
            text = self.tr("{time} of practice.")
        if finished.summary.central_index is None and kind is not SourceKind.NO_SENSOR:
            text += " " + self.tr("There were too few steady beats for a score.")
        seconds = finished.headline_s if kind.is_in_person else finished.practised_s
        return text.format(time=clock_text(round(seconds)), whole=clock_text(round(finished.practised_s)))

    def _show_figures(self, finished: Finished, earlier: list[float]) -> None:
        summary, estimates = finished.summary, finished.headline.estimates
        index, coached = estimates["central_index"], any(stage.step.feedback for stage in finished.stages)
        is_morning = finished.purpose is Purpose.MORNING_READING  # its statement comes once it is saved
        self._show_comparison("" if is_morning else comparison_text(finished, index, earlier))
        self._above.setVisible(coached)
        self._streak.setVisible(coached)
        self._rmssd.setVisible(not coached)
        self._rmssd_meaning.setVisible(not coached and len(finished.stages) < 2)
        self._rmssd.show_estimate(estimates["rmssd_ms"])
        self.stages.show_stages(finished.stages)
        self.stages.setVisible(len(finished.stages) > 1)
        self.index.show_estimate(index)
        self._above.show_value(clock_text(summary.above_goal_s))
        self._streak.show_value(str(summary.longest_streak))
        self._rate.show_estimate(estimates["heart_rate_bpm"])
        self._swing.show_estimate(estimates["swing_bpm"])
        self._chart.show_course(finished.course, round(finished.practised_s), index)
        self._quality.setText(counts_text(summary.beats, summary.artifacts, summary.gaps))

    def _show_comparison(self, text: str) -> None:
        self.comparison.setText(text)
        self.comparison.setVisible(bool(text))

    def _show_stored(self, session: str) -> None:
        """Take over the library's figures, and give the statement on a morning reading.

        A strap's beats are timed afresh when they are saved, which can move one across a stage's edge.
        """
        sessions = self._library_model.sessions or []
        saved = next((each for each in sessions if each.id == session == self.session), None)
        if saved and saved.kind is SourceKind.STRAP:
            self.index.show_estimate(saved.headline_index)
            if saved.practice_index is not None:
                self._swing.show_estimate(saved.estimates["practice_swing_bpm"])
        if saved and saved.purpose is Purpose.MORNING_READING:
            morning = morning_of(saved, sessions)
            text = self.tr("{statement}. {detail}")
            self._show_comparison(
                text.format(statement=worded(morning.statement), detail=worded(morning.detail))
            )
            if morning.rmssd_ms.value is not None:
                self._rmssd.show_estimate(morning.rmssd_ms)

    def _store_feelings(self) -> None:
        self._library_model.set_feelings(self.session, self._feeling_before, self.feeling.feeling)
