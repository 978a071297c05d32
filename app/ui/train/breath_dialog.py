"""Sets the shape of the breath, the length of free practice, and how it is scored and coached."""

from PySide6.QtWidgets import QDoubleSpinBox, QWidget

from ....core.training.pacer import FASTEST_PER_MIN, SHORTEST_STROKE_S, SLOWEST_PER_MIN, Pattern
from ....core.training.scores import ScoreKind
from ...painting.theme import Type
from ...painting.wording import filled, tr
from ...services.settings import LONGEST_MINUTES, WINDOW_RANGE
from ..models.session import SessionModel
from ..widgets.basics import Button, DropDown, Label, TickBox, column, decimal_box, form, row, spin_box
from ..widgets.dialogs import Dialog

LONGEST_PHASE_S = 60 / SLOWEST_PER_MIN


class BreathDialog(Dialog):
    def __init__(self, live: SessionModel, parent: QWidget) -> None:
        super().__init__(parent)
        self._live, settings = live, live.settings
        names = self.tr("In"), self.tr("Hold full"), self.tr("Out"), self.tr("Hold empty")
        self.phases = [
            self._phase(name, seconds, SHORTEST_STROKE_S if place % 2 == 0 else 0)
            for place, (name, seconds) in enumerate(zip(names, settings.pattern.phases_s, strict=True))
        ]
        self._shown = self._pattern()
        self.pace = Label(wrap=True)
        self.minutes = spin_box(0, LONGEST_MINUTES, settings.minutes, self.tr(" min"))
        self.minutes.setSpecialValueText(self.tr("No set end"))
        self.signals = spin_box(*WINDOW_RANGE, settings.window, self.tr(" beats"))
        self.score = DropDown()
        scores = {
            ScoreKind.CENTRAL_INDEX: self.tr("Central Index"),
            ScoreKind.COHERENCE: self.tr("Coherence ratio"),
            ScoreKind.SWING: self.tr("Swing per breath"),
        }
        self.score.offer({str(kind): words for kind, words in scores.items()}, settings.score)
        self.glide = TickBox(self.tr("Start free practice at my own breathing rate, and glide to the pace"))
        self.glide.setChecked(settings.glide)
        self.hints = TickBox(self.tr("Give me a hint now and then"))
        self.hints.setChecked(settings.hints)
        fields = form(
            (self.tr("Length of free practice (0 for no set end)"), self.minutes),
            (self.tr("Score to train on"), self.score),
            (self.tr("Central Index covers, from the next start"), self.signals),
        )
        self.apply = Button(self.tr("Apply"), self.accept, "primary")
        boxes = (
            column(Label(n, Type.SMALL, "muted"), box, spacing=4)
            for n, box in zip(names, self.phases, strict=True)
        )
        self.fill(
            self.tr("Breath and session"),
            row(*boxes, spacing=12),
            self.pace,
            8,
            fields,
            4,
            self.glide,
            self.hints,
            8,
            self.answers(self.apply),
        )
        self._describe()

    def accept(self) -> None:
        # The boxes round to tenths, which must not nudge a pace that was left alone.
        pattern = self._live.settings.pattern if self._pattern() == self._shown else self._pattern()
        self._live.adjust(
            pattern=pattern,
            minutes=self.minutes.value(),
            window=self.signals.value(),
            score=ScoreKind(self.score.value),
            glide=self.glide.isChecked(),
            hints=self.hints.isChecked(),
        )
        super().accept()

    def _pattern(self) -> Pattern:
        return Pattern(*(box.value() for box in self.phases))

    def _describe(self) -> None:
        rate = round(self._pattern().rate_per_min, 1)
        possible = SLOWEST_PER_MIN <= rate <= FASTEST_PER_MIN
        text = (
            tr("That is {rate:.1f} breaths a minute. Most adults do best between 4.5 and 6.5.")
            if possible
            else self.tr("That is {rate:.1f} breaths a minute; choose times that give {low:g} to {high:g}.")
        )
        self.pace.setText(filled(text, rate=rate, low=SLOWEST_PER_MIN, high=FASTEST_PER_MIN))
        self.pace.set_tone("muted" if possible else "turn")
        self.apply.setEnabled(possible)

    def _phase(self, name: str, seconds: float, shortest_s: float) -> QDoubleSpinBox:
        box = decimal_box(shortest_s, LONGEST_PHASE_S, seconds, 0.5, self.tr(" s"))
        box.setAccessibleName(name)
        box.valueChanged.connect(self._describe)
        return box
