"""What Train shows when a resonance test is over: the wave at each rate, the criteria, and the pace."""

from PySide6.QtCore import Signal

from ....core.training.programme import Programme
from ....core.training.resonance import Assessment, Outcome, further_programme
from ...painting.theme import (
    MAIN_BUTTON_WIDTH,
    PADDING,
    Type,
)
from ...painting.wording import filled, worded
from ..widgets.basics import Button, Label, column, restyle, row
from ..widgets.page import Page
from ..widgets.resonance_result import ResonanceResult, outcome_text
from .next_step import NextStepLine


class ResonancePage(Page):
    pace_chosen = Signal(float)
    pace_declined = Signal()
    further_chosen = Signal(object)
    """Emitted with the programme that goes on beyond the edge."""

    def __init__(self) -> None:
        super().__init__("card")
        self.title = Label("", Type.TITLE)
        self.reason = Label("", Type.LEAD, "muted", wrap=True)
        self._results = ResonanceResult()
        self.chart, self.table = self._results.chart, self._results.table
        policy = self._results.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self._results.setSizePolicy(policy)
        self.done = Button(self.tr("Done"), kind="primary")
        self.done.setMinimumWidth(MAIN_BUTTON_WIDTH)
        self.keep = Button(self.tr("Keep my earlier pace"), self._decline)
        self.take = Button("", self._take)
        self.go_on = Button("", lambda: self.further_chosen.emit(self._further), "primary")
        self._further: Programme | None = None
        self._pace_per_min: float | None = None
        self.saving = Label("", wrap=True)
        self.next_step = NextStepLine()
        self.open_on(self.go_on, self.done)
        self.setLayout(
            column(
                column(self.title, self.reason, spacing=4),
                8,
                (self._results, 1),
                self.next_step,
                row(self.go_on, self.done, self.keep, self.take, 8, (self.saving, 1), spacing=12),
                margin=2 * PADDING,
            )
        )
        self.show_waiting()

    def show_waiting(self) -> None:
        self.title.setText(self.tr("Test finished"))
        self.reason.setText(self.tr("Comparing the paces. Breathe as you like."))
        self.saving.clear()
        self._results.hide()
        self.next_step.hide()
        self.take.hide()
        self.keep.hide()
        self.go_on.hide()
        restyle(self.done, "kind", "primary")

    def show_assessment(self, assessment: Assessment, can_save: bool) -> None:
        """A clear peak becomes the person's pace at once, unless the heart was not theirs."""
        rate = assessment.rate_per_min
        self.title.setText(outcome_text(assessment))
        self.reason.setText(f"{worded(assessment.reason)}\n{worded(assessment.advice)}")
        self._results.show_assessment(assessment)
        self._results.setVisible(any(trial.criteria for trial in assessment.trials))
        self._pace_per_min = assessment.pace_per_min
        self.keep.hide()
        self.take.setText(filled(self.tr("Train at {rate:.1f} meanwhile"), rate=assessment.pace_per_min))
        self.take.setVisible(can_save)
        self._offer_further(assessment)
        if not can_save:
            self.saving.setText(self.tr("This was a simulated or replayed heart, so your pace is unchanged."))
        elif rate is None:
            self.saving.setText(self.tr("Your pace is unchanged."))
        else:
            self._take()

    def _offer_further(self, assessment: Assessment) -> None:
        rates = assessment.further_per_min
        self._further = further_programme(assessment.method, rates) if rates else None
        if self._further:
            slower = assessment.outcome is Outcome.SLOW_EDGE
            text = (
                self.tr("Go on slower ({minutes} min)") if slower else self.tr("Go on faster ({minutes} min)")
            )
            self.go_on.setText(text.format(minutes=round(self._further.edges_ms[-1] / 60_000)))
        self.go_on.setVisible(bool(rates))
        restyle(self.done, "kind", "" if rates else "primary")
        if rates and self.done.hasFocus():
            self.go_on.setFocus()

    def _take(self) -> None:
        self.done.setFocus()
        self.take.hide()
        self.keep.show()
        self.saving.setText(filled(self.tr("{rate:.1f} a minute is now your pace."), rate=self._pace_per_min))
        self.pace_chosen.emit(self._pace_per_min)

    def _decline(self) -> None:
        self.done.setFocus()
        self.keep.hide()
        self.saving.setText(self.tr("Your earlier pace is kept."))
        self.pace_declined.emit()
