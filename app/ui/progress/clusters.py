"""A person's clusters of ECGs: their means, each ECG's distance from the base, and what is compared."""

from collections.abc import Sequence
from datetime import datetime
from functools import partial

import numpy as np
from PySide6.QtCore import Qt, Signal

from ....core.cardiogram.average import SHOWN
from ....core.cardiogram.clusters import Clustering, Placing, cluster
from ....core.cardiogram.features import HARMONICS, Cardiogram, ComparisonBasis
from ....core.cardiogram.shape import SHAPE_HZ
from ....core.cardiogram.waves.segments import GRID_MS
from ....core.messages import plural
from ....core.recording import Floats
from ...painting.dates import day_text
from ...painting.theme import GAP, LINE_WIDTH, MARKER_RADIUS, Type, font
from ...painting.wording import dotted, moment_text, number_text, tr, worded
from ..models.background import LatestTask
from ..plots.annotations import Rules
from ..plots.axis import Axis
from ..plots.chart import Chart
from ..plots.lane import Lane
from ..plots.series import Dots, Line
from ..widgets.basics import Card, Label, column, decimal_box, row
from ..widgets.tabs import Switch
from .charts import SessionChart, SessionDots

LARGEST_OTHERS = (  # the clusters after the base that are in the key
    ("turn", Qt.PenStyle.DashLine),
    ("middle", Qt.PenStyle.DotLine),
    ("slow", Qt.PenStyle.DashDotLine),
)
MOST_LINES = 30  # in all; those outside the key are faint
RING_PX = 16
FEWEST_IN_VIEW = 4  # ECGs, or points of a mean


class MeansChart(Chart):
    """A line for each cluster's mean vector."""

    def __init__(self, name: str) -> None:
        super().__init__(name, Axis())
        self.setMinimumHeight(120)
        self.lane = self.add_lane(Lane(include=(0,)))

    def show_clustering(self, found: Clustering, description: str) -> None:
        for line in list(self.lane.layers):
            self.lane.remove(line)
        x, name, self.axis.unit, self.lane.name = _scales(found.basis)
        if name != self.axis.name:
            self.axis.look_at(None)
        self.axis.name, self.axis.narrowest = name, FEWEST_IN_VIEW * float(x[1] - x[0])
        self.axis.set_extent(x[0], x[-1])
        for place, each in enumerate(found.clusters[:MOST_LINES]):
            line = _mean_line(place, len(each.members), each.distance)
            line.depth, line.thins = -place, False
            self.lane.add(line).set(x, each.mean)
        if found.clusters:
            self.show_data(description)
        else:
            self.show_note("")


def _mean_line(place: int, count: int, distance: float) -> Line:
    if not place:
        return Line(tr("Base ({count})").format(count=count), width=LINE_WIDTH, key=True)
    name = tr("Cluster {number} ({count}), {distance} away").format(
        number=place + 1, count=count, distance=number_text(distance, 1)
    )
    if place > len(LARGEST_OTHERS):
        return Line(name, "faint", width=1, opacity=0.5)
    colour, style = LARGEST_OTHERS[place - 1]
    return Line(name, colour, style=style, key=True)


def _scales(basis: ComparisonBasis) -> tuple[Floats, str, str, str]:
    """A vector's x values, their name and unit, and the name of its y values."""
    if basis is ComparisonBasis.BEAT:
        return GRID_MS[SHOWN], tr("Time"), "ms", tr("Averaged beat, over its spread")
    if basis is ComparisonBasis.HARMONICS:
        return np.arange(1.0, HARMONICS + 1), tr("Harmonic"), "", tr("Each harmonic, over their mean")
    return SHAPE_HZ, tr("Frequency"), "Hz", tr("Amplitude, over its mean")


class _EcgOrderAxis(Axis):
    """ECGs in order of time but evenly spaced: they often come several to a day, then none for months."""

    def __init__(self) -> None:
        super().__init__(tr("Date"), narrowest=FEWEST_IN_VIEW)
        self.moments: Sequence[datetime] = ()

    def labels(self, width_px: float) -> dict[float, str]:
        """Each day under its first ECG in view."""
        (start, end), days = self.view, {}
        for place, moment in enumerate(self.moments):
            if start <= place <= end:
                days.setdefault(moment.date(), place)
        return {place: day_text(day) for day, place in days.items()}

    def text(self, x: float) -> str:
        return moment_text(self.cell(x))

    def cell(self, x: float) -> datetime:
        return self.moments[round(x)]


class DistanceChart(SessionChart):
    """Each ECG's distance from the base: a dot in the base cluster, and a numbered ring in another."""

    def __init__(self, name: str) -> None:
        order = _EcgOrderAxis()
        super().__init__(name, order, Lane(include=(0,), places=1))
        self._order, self._threshold = order, self.lane.add(Rules(level=True))
        self._base = self.lane.add(Dots())
        self._discs = self.lane.add(Dots(colour="card", size=RING_PX))  # so that no line crosses a number
        self._rings = self.lane.add(Dots(colour="turn", size=RING_PX, hollow=True))
        self.marks = self._sessions = self.lane.add(SessionDots(name))

    def show_placings(self, placings: Sequence[Placing], threshold: float) -> None:
        x, y = np.arange(len(placings)), np.array([each.distance for each in placings])
        numbers = np.array([each.cluster + 1 for each in placings], int)
        other = numbers > 1
        self._order.moments = [each.cardiogram.moment for each in placings]
        self._threshold.set([threshold])
        self._base.set(x[~other], y[~other])
        self._discs.set(x[other], y[other])
        self._rings.set(x[other], y[other], labels=[str(number) for number in numbers[other]])
        self._sessions.details = {tr("Cluster"): numbers.tolist()}
        self._sessions.set(x, y, np.where(other, RING_PX, 2 * MARKER_RADIUS))
        self._show_marks()
        self.axis.set_extent(-0.5, len(placings) - 0.5)


class ClustersCard(Card):
    session_wanted = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.clustering: Clustering | None = None
        self._cardiograms: Sequence[Cardiogram] = ()
        self._placings: Sequence[Placing] = ()
        self._thresholds = {basis: basis.threshold for basis in ComparisonBasis}
        self.summary, self.about = Label("", Type.SMALL, "muted"), Label("", Type.SMALL, "muted")
        self._work = LatestTask(self, self.summary.setText)
        self.means = MeansChart(self.tr("The mean of each cluster"))
        self.distances = DistanceChart(self.tr("Distance from the base"))
        self._make_choices()
        for label in self.summary, self.about:
            label.let_shrink()
        title = Label(self.tr("Clusters"), Type.STRONG)
        key = Label(self.tr("Dashed: the threshold. Rings: other clusters."), Type.TICK, "muted")
        self.setLayout(
            column(
                row(title, None, self.basis, self.threshold, spacing=8),
                self.summary,
                (self.means, 5),
                row(Label(self.distances.accessibleName(), Type.STRONG), None, key),
                self.about,
                (self.distances, 4),
                spacing=4,
                margin=GAP,
            )
        )
        self.distances.described.connect(self._describe)
        self.distances.chosen.connect(
            lambda point: self.session_wanted.emit(self._placings[point.place].cardiogram.session)
        )

    def show_cardiograms(self, cardiograms: Sequence[Cardiogram]) -> None:
        self._cardiograms = cardiograms
        self._cluster()

    def clear(self) -> None:
        self._work.cancel()
        self._cardiograms = ()
        self.distances.axis.look_at(None)
        self._show(cluster((), self._basis))

    @property
    def _basis(self) -> ComparisonBasis:
        return list(ComparisonBasis)[self.basis.place]

    def _make_choices(self) -> None:
        self.basis = Switch(self.tr("Compare by"))
        words = {
            ComparisonBasis.SHAPE: (
                self.tr("Shape"),
                self.tr("Compare the outline of the spectrum, up to 40 Hz."),
            ),
            ComparisonBasis.HARMONICS: (
                self.tr("Harmonics"),
                self.tr("Compare the heights of the first harmonics."),
            ),
            ComparisonBasis.BEAT: (self.tr("Beat"), self.tr("Compare the averaged beat.")),
        }
        for basis in ComparisonBasis:
            self.basis.add(*words[basis])
        self.threshold = decimal_box(0.1, 99.9, self._basis.threshold, 0.1)
        self.threshold.setPrefix(self.tr("Threshold") + " ")
        self.threshold.setFont(font(Type.SMALL))
        self.threshold.setKeyboardTracking(False)
        self.threshold.setAccessibleName(self.tr("Threshold"))
        self.threshold.setToolTip(self.tr("An ECG joins a cluster whose mean is at most this far from it."))
        self.threshold.valueChanged.connect(self._set_threshold)
        self.basis.chosen.connect(self._set_basis)

    def _set_basis(self) -> None:
        self.threshold.setValue(self._thresholds[self._basis])
        self._cluster()

    def _set_threshold(self, threshold: float) -> None:
        self._thresholds[self._basis] = threshold
        self._cluster()

    def _cluster(self) -> None:
        self._work.run(partial(cluster, self._cardiograms, self._basis, self.threshold.value()), self._show)

    def _show(self, found: Clustering) -> None:
        self.clustering = found
        self._placings = sorted(found.recordings, key=lambda each: each.cardiogram.moment)
        self.summary.setText(self._summary(found))
        self.means.show_clustering(found, self.summary.text())
        self.distances.show_placings(self._placings, found.threshold)

    def _summary(self, found: Clustering) -> str:
        if found.base is None:
            return ""
        if len(found.recordings) == 1:
            return self.tr("One ECG so far. Later ones are compared with it.")
        if len(found.base.members) == 1:
            return self.tr("No two ECGs are alike at this threshold; the first stands as the base.")
        count = len(found.recordings)
        if not found.others:
            return worded(
                plural("{n} ECG is in the base cluster.", "All {n} ECGs are in the base cluster.", count)
            )
        return worded(
            plural(
                "In the base cluster: {base} of {n} ECG. Other clusters: {others}.",
                "In the base cluster: {base} of {n} ECGs. Other clusters: {others}.",
                count,
                base=len(found.base.members),
                others=len(found.others),
            )
        )

    def _describe(self, place: int) -> None:
        text = ""
        if self._placings and place >= 0:
            each = self._placings[place]
            home = self.tr("cluster {number}") if each.cluster else self.tr("base cluster")
            when, distance = moment_text(each.cardiogram.moment), number_text(each.distance, 1)
            text = dotted(distance, when, home.format(number=each.cluster + 1))
        self.about.setText(text)
        self.distances.setAccessibleDescription(text)
