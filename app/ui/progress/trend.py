"""A person's trend index: its six values, its chart over any range of days, and the forecast."""

from collections.abc import Callable, Sequence
from datetime import date, datetime, time

import numpy as np
from PySide6.QtCore import QDate, QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QDateEdit

from ....core.cardiogram.features import Cardiogram
from ....core.cardiogram.references import References, built_in_references
from ....core.cardiogram.trend import (
    COVERAGE,
    Forecast,
    Trend,
    TrendPoint,
    between,
    local,
    trend,
    trend_point,
    weighted_mean,
)
from ....core.errors import HeartideError
from ....core.messages import plural
from ...painting.dates import date_form, day_text
from ...painting.theme import GAP, LINE_WIDTH, Type, font
from ...painting.wording import LONGEST_NAME, filled, number_text, tr, worded
from ...services.references import current_references
from ..plots.annotations import Rules
from ..plots.areas import Band
from ..plots.axis import DateAxis
from ..plots.chart import Chart, Point
from ..plots.lane import Lane
from ..plots.series import Dots, Line
from ..widgets.basics import Button, Card, Label, column, row
from ..widgets.readout import Readout
from .charts import SessionDots

FULL_PX, LEAST_PX = 14.0, 3.0  # a dot's diameter; its area is its weight
MARGIN_SHARE, LEAST_MARGIN_MS = 0.04, 120_000
NARROWEST_MS = 600_000
LEAST_RANGE = 0.8, 1.2  # so that the line at 1, and both of its sides, always show


class TrendChart(Chart):
    """A dot for each ECG's index over its date, with their mean and the forecast."""

    def __init__(self) -> None:
        super().__init__(tr("Trend index of each recording"), DateAxis(NARROWEST_MS))
        self.setMinimumHeight(120)
        self.points: Sequence[TrendPoint] = ()
        self.forecast: Forecast | None = None
        key = tr("Below 1: nearer the young shape. Big dots weigh more. Dotted: the mean.")
        lane = self.add_lane(Lane(heading=key, include=LEAST_RANGE, places=2))
        lane.add(Rules(level=True, style=Qt.PenStyle.SolidLine)).set([1])
        self._mean = lane.add(Rules(colour="accent", level=True, style=Qt.PenStyle.DotLine, width=2))
        self._faces, self._rims = lane.add(Dots(opacity=0.45)), lane.add(Dots(hollow=True))
        self.dots = lane.add(SessionDots(tr("Trend index")))
        self.line = lane.add(Line(tr("Forecast"), "slow", width=LINE_WIDTH, style=Qt.PenStyle.DashLine))
        self.band = lane.add(Band(tr("Forecast band"), opacity=0.22))

    def show_points(
        self, points: Sequence[TrendPoint], mean: float | None, forecast: Forecast | None
    ) -> None:
        """The points come in order of time."""
        self.points, self.forecast = points, forecast
        x, weights = [DateAxis.x_of(point.moment) for point in points], [point.weight for point in points]
        for dots in self._faces, self._rims, self.dots:
            dots.set(x, [point.index for point in points], np.maximum(LEAST_PX, FULL_PX * np.sqrt(weights)))
        self.dots.details = {tr("Weight"): weights}
        self._mean.set([] if mean is None else [mean])
        expected = forecast.expected if forecast else ()
        ahead = [DateAxis.x_of(each.moment) for each in expected]
        self.line.set(ahead, [each.index for each in expected])
        self.band.set(ahead, [each.low for each in expected], [each.high for each in expected])
        if points:
            first, last = min(x + ahead), max(x + ahead)
            margin_ms = max(LEAST_MARGIN_MS, MARGIN_SHARE * (last - first))
            self.axis.set_extent(first - margin_ms, last + margin_ms)

    def readout(self, point: Point) -> list[str]:
        """A forecast is never read out without its band."""
        lines = super().readout(point)
        if point.layer is self.line and self.forecast:
            expected = self.forecast.expected[point.place]
            words = tr("{coverage:.0f} % band: {low:.2f} to {high:.2f}")
            lines.append(filled(words, coverage=100 * COVERAGE, low=expected.low, high=expected.high))
        return lines


class TrendCard(Card):
    session_wanted = Signal(str)

    def __init__(self, now: Callable[[], datetime] = datetime.now) -> None:
        super().__init__()
        self._now, self._today = now, local(now()).date()
        self._points: list[TrendPoint] = []
        self._trend = trend([], now())
        self._sessions: list[str] = []
        """Of `_points`, and like them in order of time."""
        self.chart, self.figures = TrendChart(), _figures()
        self.first, self.last = self._day_field(tr("First day")), self._day_field(tr("Last day"))
        self.whole = Button(tr("All"), self._show_all, "small", tr("Show all recordings"))
        self.mean = Label("", Type.SMALL)
        self.forecast = Label("", Type.SMALL, wrap=True)
        self.source = Label("", Type.TICK, "muted", wrap=True)
        title = Label(tr("Trend index"), Type.STRONG)
        title.setToolTip(
            tr("A spectrum shape’s distance from a young group’s, over that from an old group’s.")
        )
        days = row(self.first, Label(tr("to"), Type.SMALL, "muted"), self.last, self.whole, spacing=8)
        self.setLayout(
            column(
                row(column(title, self.mean, spacing=2), None, days, spacing=8),
                4,
                row(*((figure, 1) for figure in self.figures), spacing=4),
                6,
                (self.chart, 1),
                self.forecast,
                self.source,
                spacing=8,
                margin=GAP,
            )
        )
        self.chart.chosen.connect(self._choose)
        self.show_cardiograms([])

    def show_cardiograms(self, cardiograms: Sequence[Cardiogram]) -> None:
        """One person's, in any order. The chosen days stay for as long as the recordings are the same."""
        references, now = self._references(), local(self._now())
        cardiograms = sorted(cardiograms, key=lambda each: (local(each.moment), each.session))
        self._points = [trend_point(each.moment, each.shape, references) for each in cardiograms]
        self._trend = trend(self._points, now)
        for figure, value in zip(self.figures, self._trend.values, strict=True):
            figure.show_value(number_text(value, 2))
        self.forecast.setText(_forecast_text(self._trend) if cardiograms else "")
        for control in self.first, self.last, self.whole:
            control.setEnabled(bool(cardiograms))
        sessions = [each.session for each in cardiograms]
        if sessions and (sessions, now.date()) == (self._sessions, self._today):
            self._show_range()
        else:
            self._sessions, self._today = sessions, now.date()
            self._show_all()

    def _choose(self, point: Point) -> None:
        if point.layer is self.chart.dots:
            chosen = self.chart.points[point.place]
            place = next(place for place, each in enumerate(self._points) if each is chosen)
            self.session_wanted.emit(self._sessions[place])

    def _references(self) -> References:
        try:
            references, problem = current_references(), ""
        except HeartideError as error:
            references, problem = built_in_references(), worded(str(error)) + " "
        self.source.setText(problem + _source_text(references))
        self.source.set_tone("turn" if problem else "muted")
        return references

    def _day_field(self, name: str) -> QDateEdit:
        field = QDateEdit()
        field.setDisplayFormat(date_form())
        field.setButtonSymbols(QDateEdit.ButtonSymbols.NoButtons)
        field.setFont(font(Type.SMALL))
        field.setAccessibleName(name)
        field.setToolTip(name)
        field.dateChanged.connect(self._show_chosen_days)
        return field

    def _show_all(self) -> None:
        days = [point.moment.date() for point in self._points] or [self._today]
        if self._trend.forecast:
            days.append(self._today)
        for field, day in (self.first, min(days)), (self.last, max(days)):
            with QSignalBlocker(field):
                field.setDate(QDate(day.year, day.month, day.day))
        self._show_chosen_days()

    def _show_chosen_days(self) -> None:
        self.chart.axis.look_at(None)
        self._show_range()

    def _show_range(self) -> None:
        chosen = self.first.date(), self.last.date()
        first, last = sorted(date(day.year(), day.month(), day.day()) for day in chosen)
        points = between(self._points, datetime.combine(first, time.min), datetime.combine(last, time.max))
        mean = weighted_mean(points)
        if points:
            words = plural(
                "{mean:.2f} from one ECG", "Mean {mean:.2f}, from {n} ECGs", len(points), mean=mean
            )
            self.mean.setText(worded(words))
        else:
            self.mean.setText(tr("No ECGs"))
        when_empty = (
            tr("No ECG was recorded on these days. Choose others, or All.")
            if self._points
            else tr("Record or import an ECG, and its index appears here.")
        )
        forecast = self._trend.forecast if first <= self._today <= last else None
        self.chart.show_points(points, mean, forecast)
        if points:
            self.chart.show_data(self.mean.text())
        else:
            self.chart.show_note(when_empty)


def _figures() -> list[Readout]:
    return [
        Readout(tr("Latest"), tr("The latest recording’s own index.")),
        Readout(tr("24 hours"), tr("The weighted mean of the last 24 hours.")),
        Readout(tr("4 days"), tr("The weighted mean of the last 4 days.")),
        Readout(tr("7 days"), tr("The weighted mean of the last 7 days.")),
        Readout(tr("30 days"), tr("The weighted mean of the last 30 days.")),
        Readout(tr("All time"), tr("The weighted mean of every recording.")),
    ]


def _forecast_text(found: Trend) -> str:
    if not found.forecast:
        return worded(found.why_no_forecast)
    end = found.forecast.expected[-1]
    said = plural(
        "Forecast for {day}: {index:.2f} ({coverage:.0f} % band {low:.2f} to {high:.2f}), "
        "from a line through {n} day.",
        "Forecast for {day}: {index:.2f} ({coverage:.0f} % band {low:.2f} to {high:.2f}), "
        "from a line through {n} days.",
        found.forecast.days_fitted,
        day=day_text(end.moment, year=False),
        index=end.index,
        coverage=100 * COVERAGE,
        low=end.low,
        high=end.high,
    )
    return worded(said)


def _source_text(references: References) -> str:
    young, old = references.young, references.old
    if references is built_in_references():
        return tr(
            "Built-in references: LUDB (Kalyakulina et al.), {young} people aged up to 35 and {old} aged 60 "
            "or more. Research only: hospital patients and one lead (I), so it tells neither your age nor "
            "your health."
        ).format(young=young.size, old=old.size)
    return tr(
        "Your own references: {young} in “{young_name}” and {old} in “{old_name}”. "
        "Research only: it holds for their lead alone, and tells neither your age nor your health."
    ).format(
        young=young.size, young_name=young.name[:LONGEST_NAME], old=old.size, old_name=old.name[:LONGEST_NAME]
    )
