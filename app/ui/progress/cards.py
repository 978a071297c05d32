"""The cards of Progress: a chart under its title, with the described mark in words."""

from collections.abc import Mapping, Sequence
from datetime import date

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QStackedLayout, QWidget

from ....core.cautions import Estimate
from ....core.training.progress import Feeling, Week
from ....core.training.usual import Mark
from ...painting.dates import day_text
from ...painting.theme import GAP, Type
from ...painting.wording import NO_VALUE, tr
from ..plots.axis import DateAxis
from ..widgets.basics import Card, Label, column, row
from ..widgets.feeling import feeling_words
from ..widgets.tabs import Switch
from . import sentences
from .charts import FeelingChart, MarkChart, MinutesChart, ScoreChart


class ChartCard(Card):
    """A chart under its title, with the value of the described mark and a sentence about it."""

    def __init__(self, chart: MarkChart, explanation: str) -> None:
        super().__init__()
        self.chart = chart
        self.value, self.about = Label(NO_VALUE, Type.FIGURE), Label("", Type.SMALL, "muted")
        self.about.setWordWrap(True)
        title = Label(chart.accessibleName(), Type.STRONG)
        title.setToolTip(explanation)
        title.setAccessibleDescription(explanation)
        self.heading = row((column(title, self.about, spacing=2), 1), self.value)
        self.setLayout(column(self.heading, (chart, 1), spacing=6, margin=GAP))
        chart.described.connect(self._say)

    def _reading(self, place: int) -> tuple[Estimate, str]:
        raise NotImplementedError

    def _value_text(self, estimate: Estimate) -> str:
        return f"{estimate.text()} {self.chart.lane.unit}"

    def _say(self, place: int) -> None:
        if place >= 0:
            estimate, about = self._reading(place)
            self.value.setText(self._value_text(estimate))
            self.about.setText(about)
        else:
            self.value.setText(NO_VALUE)
            self.about.setText(tr("None in these weeks."))
        self.chart.setAccessibleDescription(f"{self.value.text()}. {self.about.text()}")


class MinutesCard(ChartCard):
    def __init__(self, axis: DateAxis) -> None:
        self._bars = MinutesChart(axis)
        explanation = tr("Time in practice, with a sensor or without. Pauses, rests and tests are left out.")
        super().__init__(self._bars, explanation)
        self._weeks: Sequence[Week] = ()

    @property
    def by_day(self) -> bool:
        return self._bars.by_day

    def show_weeks(self, weeks: Sequence[Week], today: date) -> None:
        self._weeks = weeks
        self._bars.show_weeks(weeks, today)

    def _reading(self, place: int) -> tuple[Estimate, str]:
        minutes = Estimate(float(self._bars.marks.y[place]))
        if self.by_day:
            return minutes, day_text(self._bars.starts[place])
        return minutes, sentences.about_week(self._weeks[place])


class ScoreCard(ChartCard):
    session_wanted = Signal(str)

    def __init__(self, chart: ScoreChart, explanation: str, of_mornings: bool = False) -> None:
        super().__init__(chart, explanation)
        self._dots, self._of_mornings = chart, of_mornings
        self._marks: Sequence[Mark] = ()
        chart.chosen.connect(lambda point: self.session_wanted.emit(self._marks[point.place].session))

    def show_marks(self, marks: Sequence[Mark]) -> None:
        self._marks = sorted(marks, key=lambda mark: DateAxis.x_of(mark.moment))
        self._dots.show_scores(self._marks)

    def _reading(self, place: int) -> tuple[Estimate, str]:
        mark = self._marks[place]
        return Estimate(mark.value, mark.caution), sentences.about_mark(mark, self._of_mornings)


class FeelingCard(ChartCard):
    session_wanted = Signal(str)

    def __init__(self, axis: DateAxis) -> None:
        self._dots = FeelingChart(axis)
        super().__init__(
            self._dots, tr("Your own answers before and after practice, from 1, bad, to 5, great.")
        )
        self._feelings: Sequence[Feeling] = ()
        self._dots.chosen.connect(lambda point: self.session_wanted.emit(self._feelings[point.place].session))

    def show_feelings(self, feelings: Sequence[Feeling]) -> None:
        self._feelings = feelings
        self._dots.show_feelings(feelings)

    def _reading(self, place: int) -> tuple[Estimate, str]:
        feeling = self._feelings[place]
        about = tr("{day}. Ring: before. Dot: after.").format(day=day_text(feeling.moment))
        return Estimate(feeling.after or feeling.before), about

    def _value_text(self, estimate: Estimate) -> str:
        return feeling_words().get(round(estimate.value or 0), NO_VALUE)


class SharedPlace(QWidget):
    """One place for several cards. A switch in the heading offers those that have something to show."""

    def __init__(self, cards: Mapping[str, ChartCard]) -> None:
        super().__init__()
        self.switch, self._stack = Switch(self.tr("Chart")), QStackedLayout(self)
        self._cards = list(cards.values())
        self._chosen: int | None = None
        for name, card in cards.items():
            self.switch.add(name)
            self._stack.addWidget(card)
        self.switch.chosen.connect(self._choose)
        self._turn_to(0)

    def offer(self, filled: Sequence[object], otherwise: int) -> None:
        """Show the card that was chosen if it is filled, or else the first that is, or else `otherwise`."""
        places = [place for place, content in enumerate(filled) if content]
        for place in range(len(self._cards)):
            self.switch.buttons.button(place).setVisible(place in places)
        self._turn_to(
            next((place for place in places if place == self._chosen), min(places, default=otherwise))
        )
        self.switch.setVisible(len(places) > 1)

    def _choose(self, place: int) -> None:
        self._chosen = place
        self._turn_to(place)
        self.switch.buttons.button(place).setFocus()

    def _turn_to(self, place: int) -> None:
        card = self._cards[place]
        if self.switch.parentWidget() is not card:
            card.heading.insertWidget(1, self.switch, 0, Qt.AlignmentFlag.AlignVCenter)
            self.switch.show()
        self.switch.buttons.button(place).setChecked(True)
        self._stack.setCurrentIndex(place)
