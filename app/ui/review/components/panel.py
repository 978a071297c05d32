"""Review's Components tab: the slow, middle and fast components, and the settings that shape them."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSlider, QWidget

from .....core.analysis.portraits import COMPONENTS, ComponentPortrait, portraits
from .....core.analysis.scored import ScoredSeries
from .....core.cautions import footnote
from .....core.live.smoothing import PAPER_SMOOTHING, Smoothing
from .....core.messages import plural
from ....painting.axes import Range
from ....painting.theme import Type, font
from ....painting.wording import numerals, tr, worded
from ...models.background import LatestTask
from ...plots.axis import TimeAxis
from ...plots.chart import Point
from ...widgets.basics import Button, Card, DropDown, Label, column, row
from ..model import ReviewModel
from .plots import ComponentTraces, PortraitChart

LONGEST_SLOW_WINDOW, LONGEST_MIDDLE_WINDOW, LONGEST_LAG = 120, 30, 40  # beats: four or five times the paper's
PAPER_SCALES_MS = {"slow": (400.0, 1100.0), "middle": (-150.0, 150.0), "fast": (-300.0, 300.0)}


class BeatsSlider(QSlider):
    """A slider for a number of beats, with a label that `words` makes from the number."""

    def __init__(self, name: str, words: Callable[[int], str], low: int, high: int, value: int) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setRange(low, high)
        self.setPageStep(5)
        self.setValue(value)
        self.setAccessibleName(name)
        self.label = Label(words(value), Type.SMALL)
        self.label.setMinimumWidth(self.label.fontMetrics().horizontalAdvance(words(high)) + 4)
        self.valueChanged.connect(lambda value: self.label.setText(words(value)))


class ComponentCard(Card):
    def __init__(self, name: str, title: str, time: TimeAxis) -> None:
        super().__init__()
        self.plot = PortraitChart(name, title, time)
        lag = getattr(PAPER_SMOOTHING, f"{name}_lag")
        self.lag = BeatsSlider(
            self.tr("{component} lag, in beats").format(component=title),
            lambda beats: tr("Lag {beats}").format(beats=beats),
            1,
            LONGEST_LAG,
            lag,
        )
        self.span, self.frequency = Label("", Type.SMALL, "muted"), Label("", Type.SMALL, "muted")
        self.span.setToolTip(self.tr("From the lowest value to the highest: how much regulation there is"))
        self.span.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.frequency.setToolTip(
            self.tr(
                "1 / (4 × lag × mean interval). It is the component's own frequency only at the roundest lag."
            )
        )
        self.span.let_shrink()
        self.frequency.let_shrink()
        self.roundest = Button(
            self.tr("Roundest"),
            self._find_roundest,
            "compact",
            self.tr("Find the roundest lag: {component}").format(component=title),
        )
        self.roundest.setFont(font(Type.SMALL))
        head = row(Label(title), (self.span, 1), spacing=6)
        foot = row((self.frequency, 1), self.roundest, spacing=4)
        lag_row = row(self.lag.label, (self.lag, 1), spacing=6)
        self.setLayout(column(head, (self.plot, 1), lag_row, foot, spacing=0))
        self.setContentsMargins(12, 8, 12, 6)

    def show_portrait(self, portrait: ComponentPortrait | None, scale_ms: Range | None) -> None:
        self.plot.show_portrait(portrait, scale_ms)
        span = frequency = ""
        if portrait:
            off_pct = portrait.off_scale_pct(*scale_ms) if scale_ms else 0
            span = (
                self.tr("span {span} ms · {off:.0f} % off scale")
                if off_pct >= 1
                else self.tr("span {span} ms")
            )
            span = span.format(span=portrait.span_ms.text(), off=off_pct)
            frequency = numerals(f"{portrait.frequency_hz.value:.3g}{portrait.frequency_hz.mark} Hz")
            if portrait.roundest_lag is None:
                frequency = self.tr("no roundest lag")
            elif portrait.roundest_lag != portrait.lag:
                frequency = self.tr("{frequency} at this lag").format(frequency=frequency)
        self.span.setText(span)
        self.frequency.setText(frequency)
        self.frequency.set_tone("" if portrait and portrait.roundest_lag == portrait.lag else "muted")
        self.roundest.setEnabled(bool(portrait and portrait.roundest_lag))

    def set_lag(self, lag: int) -> None:
        """Set the lag, lengthening the slider if need be: a long recording can be roundest far beyond it."""
        self.lag.setMaximum(max(LONGEST_LAG, lag, self.lag.value()))
        self.lag.setValue(lag)
        self.lag.setMaximum(max(LONGEST_LAG, lag))

    def _find_roundest(self) -> None:
        if self.plot.portrait and self.plot.portrait.roundest_lag:
            self.set_lag(self.plot.portrait.roundest_lag)


class ComponentsPanel(QWidget):
    pointed = Signal(object)
    """The time of the beat pointed at in a portrait or a trace, or None."""

    def __init__(self, model: ReviewModel, time: TimeAxis) -> None:
        """`time` is the tachogram's axis, which the traces share."""
        super().__init__()
        self._model, self._session = model, None
        self.portraits: dict[str, ComponentPortrait] = {}
        self._input: tuple[ScoredSeries, Sequence[float]] | None = None
        self._marking = False
        self._work = LatestTask(self, partial(self._show, {}))
        titles = dict(zip(COMPONENTS, (self.tr("Slow"), self.tr("Middle"), self.tr("Fast")), strict=True))
        self.traces = ComponentTraces(titles, time)
        self.cards = {name: ComponentCard(name, title, time) for name, title in titles.items()}
        paper = PAPER_SMOOTHING
        self.slow_window = BeatsSlider(
            self.tr("Slow window, in beats"),
            lambda n: worded(plural("Slow window: {n} beat", "Slow window: {n} beats", n)),
            4,
            LONGEST_SLOW_WINDOW,
            paper.slow_window,
        )
        self.middle_window = BeatsSlider(
            self.tr("Middle window, in beats"),
            lambda n: worded(plural("Middle window: {n} beat", "Middle window: {n} beats", n)),
            2,
            LONGEST_MIDDLE_WINDOW,
            paper.middle_window,
        )
        self.scale = DropDown()
        self.scale.setAccessibleName(self.tr("Scale"))
        self.scale.offer({"fitted": self.tr("Fitted scale"), "paper": self.tr("The paper's scale")}, "fitted")
        self.paper = Button(self.tr("The paper's settings"), self._use_paper, "compact")
        self.paper.setFont(font(Type.SMALL))
        self.scale.setProperty("kind", "compact")
        self.scale.setFont(font(Type.SMALL))
        self.paper.setToolTip(
            self.tr("The windows, lags and scales of Nikulina and Antonets, by which people can be compared")
        )
        self.footnote = Label("", Type.TICK, wrap=True)
        windows = [part for s in (self.slow_window, self.middle_window) for part in (s.label, (s, 1))]
        traces = Card(
            column(
                (self.traces, 1), row(*windows, spacing=6), 4, row(self.scale, None, self.paper), spacing=0
            )
        )
        traces.setContentsMargins(12, 8, 12, 6)
        cards = [(card, 1) for card in self.cards.values()]
        self.setLayout(column((row((traces, 2), *cards, spacing=8), 1), self.footnote, spacing=4))
        self.scale.currentIndexChanged.connect(self._compute)
        for slider in self.slow_window, self.middle_window, *(card.lag for card in self.cards.values()):
            slider.valueChanged.connect(self._compute)
        for name, card in self.cards.items():
            card.plot.pointed.connect(partial(self._point_in_portrait, name))
        self.traces.pointed.connect(self._point_in_traces)
        self._show({}, "")

    @property
    def smoothing(self) -> Smoothing:
        lags = (card.lag.value() for card in self.cards.values())
        return Smoothing(self.slow_window.value(), self.middle_window.value(), *lags)

    def refresh(self) -> None:
        whole, part = self._model.whole, self._model.part
        if self._session != (session := whole and whole.recording.id):  # never show another session's
            self._session, self._input = session, None
            self._work.cancel()
            self._show({}, self.tr("Working…"))
        if whole and part:
            start_ms, end_ms = self._model.span or (-math.inf, math.inf)
            onsets_ms = whole.onsets_ms
            self.show_series(
                part.series, onsets_ms[bisect_left(onsets_ms, start_ms) : bisect_right(onsets_ms, end_ms)]
            )

    def show_series(self, series: ScoredSeries, onsets_ms: Sequence[float]) -> None:
        self._input = series, tuple(onsets_ms)
        self._compute()

    def _use_paper(self) -> None:
        self.slow_window.setValue(PAPER_SMOOTHING.slow_window)
        self.middle_window.setValue(PAPER_SMOOTHING.middle_window)
        for name, card in self.cards.items():
            card.set_lag(getattr(PAPER_SMOOTHING, f"{name}_lag"))
        self.scale.setCurrentIndex(self.scale.findData("paper"))

    def _compute(self) -> None:
        if not self._input:
            return
        series, smoothing = self._input[0], self.smoothing
        too_few = self.tr(
            "The slow window needs {needed} normal intervals, and this range has {found}. "
            "Select a longer range, or shorten the window."
        ).format(needed=smoothing.slow_window, found=int(series.normal.sum()))
        work = partial(portraits, *self._input, smoothing)
        self._work.run(work, lambda found: self._show(found, "" if found else too_few))

    def _show(self, found: dict[str, ComponentPortrait], note: str) -> None:
        for chart in self.traces, *(card.plot for card in self.cards.values()):
            chart.point_to(None)
        self.portraits, scales_ms = found, PAPER_SCALES_MS if self.scale.value == "paper" else {}
        self.footnote.setText(worded(footnote(portrait.span_ms for portrait in found.values())))
        self.footnote.setVisible(bool(self.footnote.text()))
        if found and self._input:
            self.traces.show_traces(found, self._input[1], scales_ms)
        else:
            self.traces.show_note(note)
        for name, card in self.cards.items():
            card.show_portrait(found.get(name), scales_ms.get(name))

    def _point_in_portrait(self, component: str, point: Point | None) -> None:
        self._mark(self.portraits[component].beat_of(point.place) if point else None, component)

    def _point_in_traces(self, point: Point | None) -> None:
        self._mark(point.place if point else None)

    def _mark(self, beat: int | None, in_portrait: str = "") -> None:
        """Ring the beat in the other charts, each of which reports it back."""
        if self._marking:
            return
        self._marking = True
        for name, card in self.cards.items():
            if name == in_portrait:
                self.traces.mark(name, beat)
            else:
                card.plot.mark(beat)
        self._marking = False
        self.pointed.emit(None if beat is None else float(self.portraits["slow"].trace.t_ms[beat]))
