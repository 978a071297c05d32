"""What Train shows when a resonance test is over."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from ...core.training.resonance import Assessment, Outcome
from ..theme import GAP, MAIN_BUTTON_WIDTH, PADDING, Type
from ..widgets.basics import Button, Label, column, row
from ..widgets.page import Page
from ..widgets.resonance_chart import ResonanceChart
from ..widgets.resonance_table import ResonanceTable


class ResonancePage(Page):
    pace_chosen = Signal(float)
    pace_declined = Signal()

    def __init__(self) -> None:
        super().__init__("card")
        self.title = Label("", Type.TITLE)
        self.reason = Label("", Type.LEAD, "muted", wrap=True)
        self.chart, self.table = ResonanceChart(), ResonanceTable()
        self._legend = Label("", Type.SMALL, "muted", wrap=True)
        key = self.tr("The wave decides. The best of each column is bold; point at a heading for more.")
        self._results = QWidget()
        self._results.setLayout(
            row(
                (self._part(self.tr("THE HEART'S WAVE, IN BEATS A MINUTE"), self.chart, self._legend), 2),
                (self._part(self.tr("PACE BY PACE"), self.table, Label(key, Type.SMALL, "muted", True)), 3),
                spacing=2 * GAP,
            )
        )
        policy = self._results.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self._results.setSizePolicy(policy)
        self.done = Button(self.tr("Done"), kind="primary")
        self.done.setMinimumWidth(MAIN_BUTTON_WIDTH)
        self.keep = Button(self.tr("Keep my earlier pace"), self._decline)
        self.take = Button("", self._take)
        self._best_per_min: float | None = None
        self.saving = Label("", wrap=True)
        self.open_on(self.done)
        self.setLayout(
            column(
                column(self.title, self.reason, spacing=4),
                8,
                (self._results, 1),
                row(self.done, self.keep, self.take, 8, (self.saving, 1), spacing=12),
                margin=2 * PADDING,
            )
        )
        self.show_waiting()

    def show_waiting(self) -> None:
        self.title.setText(self.tr("Test finished"))
        self.reason.setText(self.tr("Comparing the paces. Breathe as you like."))
        self.saving.clear()
        self._results.hide()
        self.take.hide()
        self.keep.hide()

    def show_assessment(self, assessment: Assessment, can_save: bool) -> None:
        """A clear peak becomes the person's pace at once, unless the heart was not theirs."""
        rate = assessment.rate_per_min
        titles = {
            Outcome.CLEAR: self.tr("Best pace: {rate:.1f} breaths a minute"),
            Outcome.NOT_FOLLOWED: self.tr("No clear peak: heart and guide were out of step"),
            Outcome.TOO_LITTLE: self.tr("No clear peak: too little to go on"),
        }
        self.title.setText(titles.get(assessment.outcome, self.tr("No clear peak")).format(rate=rate))
        self.reason.setText(assessment.reason)
        self.chart.show_assessment(assessment)
        self.table.show_assessment(assessment)
        self._legend.setText(self._legend_text(assessment))
        self._results.setVisible(any(trial.criteria for trial in assessment.trials))
        self._best_per_min = best = assessment.best_per_min
        self.keep.hide()
        self.take.setText(self.tr("Train at {rate:.1f} anyway").format(rate=best or 0))
        self.take.setVisible(can_save and best is not None)
        if not can_save:
            self.saving.setText(self.tr("This was a simulated or replayed heart, so your pace is unchanged."))
        elif rate is None:
            self.saving.setText(self.tr("Your pace is unchanged."))
        else:
            self._take()

    def _take(self) -> None:
        self.done.setFocus()
        self.take.hide()
        self.keep.show()
        self.saving.setText(self.tr("{rate:.1f} a minute is now your pace.").format(rate=self._best_per_min))
        self.pace_chosen.emit(self._best_per_min)

    def _legend_text(self, assessment: Assessment) -> str:
        parts = [self.tr("Higher is better.")]
        if assessment.points:
            parts.append(self.tr("Each mark is a breath."))
        if assessment.curve:
            parts.append(self.tr("They trail the curve, as a heart takes a moment to answer."))
        if any(trial.followed is False for trial in assessment.trials) or not all(
            point.followed for point in assessment.points
        ):
            parts.append(self.tr("Crosses were out of step, and do not count."))
        return " ".join(parts)

    def _decline(self) -> None:
        self.done.setFocus()
        self.keep.hide()
        self.saving.setText(self.tr("Your earlier pace is kept."))
        self.pace_declined.emit()

    @staticmethod
    def _part(caption: str, body: QWidget, key: Label) -> QWidget:
        part = QWidget()
        part.setLayout(column(Label(caption, Type.CAPTION, "muted"), (body, 1), key, spacing=8))
        return part
