"""The layers that mark places: rules, spans and a selection; stages, markers, gaps, onsets and artifacts."""

import math
from collections.abc import Iterable, Sequence

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QPainter

from ....core.live.beat import Gap
from ....core.recording import Marker, Stage
from ...painting.annotations import INSET, LANE_HEIGHT, MARKER_WIDTH, STAGES_HEIGHT, draw_onset
from ...painting.axes import LINE_HEIGHT, Range
from ...painting.canvas import NO_PEN, pen
from ...painting.theme import colours
from ...painting.wording import marker_text, tr, worded
from .axis import with_unit
from .lane import CsvColumn, Layer, Text, colour_of, elided, width_of
from .series import CROSS, Dots

DASHED = Qt.PenStyle.DashLine
FROM_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip
MARKER_ROWS = 3
NOTCH_PX = 6
CROWDED_ARTIFACTS = 150  # in view, beyond which the crosses would hide the beats


class Rules(Layer):
    """Lines across the lane: upright at values of x or, if `level`, at values of y that the scale covers."""

    depth = -2

    def __init__(
        self,
        name: str = "",
        colour: str = "muted",
        *,
        level: bool = False,
        style: Qt.PenStyle = DASHED,
        width: float = 1.0,
        opacity: float = 1.0,
        key: bool = False,
    ) -> None:
        super().__init__(name, key)
        self.colour, self.level, self.style, self.opacity = colour, level, style, opacity
        self.width = width
        self.lines = self.own(pg.PlotCurveItem())
        self.values, self.labels = np.empty(0), ()

    def set(self, values: ArrayLike, labels: Sequence[str] = ()) -> None:
        """Each label stands at the top of its line, on the right if it has room there."""
        self.values, self.labels = np.array(values, float), labels
        self.changed()

    def bounds(self, view: Range) -> Range | None:
        return (self.values.min(), self.values.max()) if self.level and len(self.values) else None

    def refresh(self) -> None:
        axes, values = self.lane.axes, self.values
        if not self.level:
            values = values[(values >= axes.x_range[0]) & (values <= axes.x_range[1])]
            values = values[np.unique(axes.x(values) // 1, return_index=True)[1]]
        else:
            values = self.lane.placed(values)
        self.lines.setVisible(len(values) > 0)
        if not len(values):
            return
        along, across = values.repeat(2), np.tile(axes.x_range if self.level else axes.y_range, len(values))
        line = self.lane.pen(self.colour, self.width, self.style, self.opacity)
        self.lines.setData(*((across, along) if self.level else (along, across)), connect="pairs", pen=line)

    def texts(self) -> Iterable[Text]:
        axes, free_until = self.lane.axes, self.lane.axes.area.right()
        for value, words in sorted(zip(self.values.tolist(), self.labels, strict=False), reverse=True):
            width, x = width_of(words), axes.x(value)
            if self.level:
                yield Text(QRectF(free_until - width, axes.y(value) - LINE_HEIGHT, width, LINE_HEIGHT), words)
            elif axes.x_range[0] <= value <= axes.x_range[1]:
                left = x + INSET if x + INSET + width <= free_until else x - INSET - width
                yield Text(QRectF(left, axes.area.top() - self.lane.rim, width, LINE_HEIGHT), words)
                free_until = min(x, left) - INSET

    def draw_sample(self, painter: QPainter, box: QRectF) -> None:
        painter.setPen(pen(colour_of(self.colour, self.opacity), 1.5, self.style))
        painter.drawLine(box.left(), box.center().y(), box.right(), box.center().y())  # pyright: ignore


class Spans(Layer):
    """Shaded stretches of x, each with a label at its top where that has room."""

    depth = -3

    def __init__(self, colour: str = "faint", *, opacity: float = 0.16, hatched: bool = False) -> None:
        super().__init__()
        self.colour, self.opacity, self.hatched = colour, opacity, hatched
        self.shades = self.own(pg.BarGraphItem(x0=[0], x1=[0], y0=0, y1=0, pen=NO_PEN))
        self.spans, self.labels, self._shown = np.empty((0, 2)), (), np.empty(0, int)

    def set(self, spans: Sequence[Range], labels: Sequence[str] = ()) -> None:
        self.spans, self.labels = np.array(spans, float).reshape(-1, 2), labels
        self.changed()

    def refresh(self) -> None:
        axes = self.lane.axes
        spans = self.spans.clip(*axes.x_range)
        self._shown = np.flatnonzero(np.diff(axes.x(spans))[:, 0] >= 2)
        self.shades.setVisible(len(self._shown) > 0)
        if len(self._shown):
            pattern = Qt.BrushStyle.BDiagPattern if self.hatched else Qt.BrushStyle.SolidPattern
            (x0, x1), (y0, y1) = spans[self._shown].T, axes.y_range
            brush = QBrush(colour_of(self.colour, self.opacity), pattern)
            self.shades.setOpts(x0=x0, x1=x1, y0=y0, y1=y1, brush=brush)

    def texts(self) -> Iterable[Text]:
        for place in self._shown.tolist() if self.labels else ():
            box = self.lane.axes.strip(*self.spans[place])
            box.setHeight(LINE_HEIGHT)
            if width_of(self.labels[place]) <= box.width():
                yield Text(box, self.labels[place])


class SelectedSpan(Layer):
    """The selected stretch of x, tinted between two lines."""

    depth = -2

    def __init__(self) -> None:
        super().__init__()
        self.region = self.own(pg.LinearRegionItem(movable=False))
        self.span: Range | None = None

    def set(self, span: Range | None) -> None:
        self.span = span
        self.changed()

    def refresh(self) -> None:
        self.region.setVisible(self.span is not None)
        if self.span:
            self.region.setRegion(self.span)
            self.region.setBrush(colour_of("accent", 0.13))
            for edge in self.region.lines:
                edge.setPen(self.lane.pen("accent", 2))


class Gaps(Spans):
    """Hatched. One narrower than two pixels is a notch on the axis, so that it does not hide the beats."""

    def __init__(self) -> None:
        super().__init__(opacity=0.5, hatched=True)
        self.name, self.notches = tr("Gap"), self.own(pg.PlotCurveItem())

    def show(self, gaps: Sequence[Gap]) -> None:
        self.set([(gap.start_ms, gap.end_ms) for gap in gaps], [tr("gap")] * len(gaps))

    def refresh(self) -> None:
        super().refresh()
        lane, area = self.lane, self.lane.axes.area
        left, right = lane.axes.x(self.spans).T
        x = np.unique(left[(right - left < 2) & (left >= area.left()) & (left <= area.right())] // 1)
        self.notches.setVisible(len(x) > 0)
        if not len(x):
            return
        y = np.tile([lane.y_at(area.bottom()), lane.y_at(area.bottom() - NOTCH_PX)], len(x))
        self.notches.setData(lane.x_at(x.repeat(2)), y, connect="pairs", pen=lane.pen("muted"))  # pyright: ignore

    def columns(self) -> Iterable[CsvColumn]:
        starts_ms, ends_ms = self.spans.T
        yield CsvColumn(with_unit(self.name, tr("ms")), starts_ms.tolist(), (ends_ms - starts_ms).tolist())


class Stages(Rules):
    """A line where each stage begins and, if `named`, a band of names above the lane."""

    def __init__(self, named: bool = True) -> None:
        super().__init__(tr("Stage") if named else "", "faint", style=Qt.PenStyle.SolidLine, opacity=0.6)
        self.headroom = STAGES_HEIGHT - 6 if named else 0
        self.show(())

    def show(self, stages: Iterable[Stage], now_ms: float = math.inf) -> None:
        self.stages, self._now_ms = tuple(stages), now_ms
        self.set([stage.start_ms for stage in self.stages[1:]])

    def texts(self) -> Iterable[Text]:
        for stage in self.stages if self.name else ():
            strip = self.lane.axes.strip(stage.start_ms, min(stage.end_ms, self._now_ms))
            if strip.width() >= 1:
                name = worded(stage.name)
                name = name if stage.feedback or stage.task else tr("{stage}, no feedback").format(stage=name)
                yield _tag(
                    QRectF(strip.left(), self.lane.top, max(1, strip.width() - 2), self.headroom),
                    name,
                    "raised",
                )

    def columns(self) -> Iterable[CsvColumn]:
        yield CsvColumn(
            self.name, [each.start_ms for each in self.stages], [each.name for each in self.stages]
        )


class Markers(Rules):
    """A dashed line for each and, if `named`, its words to the left, in the highest row with room."""

    def __init__(self, named: bool = True) -> None:
        super().__init__(tr("Marker") if named else "")

    def show(self, markers: Iterable[Marker]) -> None:
        ordered = sorted(markers, key=lambda marker: marker.t_ms)
        self.set([marker.t_ms for marker in ordered], [marker_text(marker.text) for marker in ordered])

    def texts(self) -> Iterable[Text]:
        """Place the markers' words. Where two collide, the later one's stay whole."""
        area = self.lane.axes.area
        free_until = [area.right()] * min(MARKER_ROWS, max(1, int(area.height() / 2 / LANE_HEIGHT)))
        for x, words in zip(self.lane.axes.x(self.values[::-1]).tolist(), self.labels[::-1], strict=True):
            if self.name and area.left() <= x <= min(area.right(), max(free_until)) + 2:
                width = min(MARKER_WIDTH, width_of(words) + 2 * INSET + 2)
                left = max(area.left(), x - width)
                whole = [(row, width) for row, edge in enumerate(free_until) if left + width <= edge + 2]
                cut = [(row, x - left) for row, edge in enumerate(free_until) if x < edge]
                for row, room in (whole or cut)[:1]:
                    top = area.top() + INSET + row * LANE_HEIGHT  # below the arrows
                    yield _tag(QRectF(left, top, room, LINE_HEIGHT + 2), words, "hover")
                    free_until[row] = left - 4

    def columns(self) -> Iterable[CsvColumn]:
        yield CsvColumn(self.name, self.values.tolist(), self.labels)


class Onsets(Layer):
    """Triangles on the axis for possible stress onsets: solid from the beats, hollow from the spectrum."""

    depth = 2

    def __init__(self, by_spectrum: bool = False, key: bool = False) -> None:
        super().__init__(tr("Onset by the spectrum") if by_spectrum else tr("Possible stress onset"), key)
        self._solid, self.triangles = not by_spectrum, self.own(pg.ScatterPlotItem(antialias=True))
        self.t_ms = np.empty(0)

    def show(self, onsets_ms: Iterable[float]) -> None:
        self.t_ms = np.array(list(onsets_ms), float)
        self.changed()

    def refresh(self) -> None:
        axes = self.lane.axes
        t_ms = self.t_ms[(self.t_ms >= axes.x_range[0]) & (self.t_ms <= axes.x_range[1])]
        t_ms = t_ms[np.unique(axes.x(t_ms) // 1, return_index=True)[1]]
        self.triangles.setVisible(len(t_ms) > 0)
        if len(t_ms):
            self.triangles.setData(
                x=t_ms,
                y=np.full(len(t_ms), axes.y_range[0]),
                symbol="t1",
                size=9.5,
                pen=self.lane.pen("turn", 1.2),
                brush=colour_of("turn" if self._solid else "card"),
            )

    def columns(self) -> Iterable[CsvColumn]:
        yield CsvColumn(self.name, self.t_ms.tolist(), [1] * len(self.t_ms))

    def draw_sample(self, painter: QPainter, box: QRectF) -> None:
        draw_onset(painter, box.center(), colours().turn, self._solid, 0.9)


class Artifacts(Dots):
    """A cross for each interval that is left out. They do not widen the scale."""

    def __init__(self, key: bool = False) -> None:
        super().__init__(tr("Left out"), "muted", symbol=CROSS, hollow=True, fits=False, key=key)

    def _cell_px(self, count: int) -> tuple[float, float] | None:
        return (8, self.lane.axes.area.height() / 3) if count > CROWDED_ARTIFACTS else None


def _tag(box: QRectF, words: str, fill: str) -> Text:
    return Text(box, elided(words, box.width() - 2 * INSET), FROM_LEFT, "text", fill)
