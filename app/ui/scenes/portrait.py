"""One component of the rhythm, drawn against itself a few beats later."""

from functools import lru_cache
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from ....core.analysis.gliding_portrait import GlidingPortrait, PortraitPath
from ....core.live.smoothing import Portraits
from ...painting.annotations import draw_calm_onset
from ...painting.canvas import Canvas, dot, pen, polyline, tick
from ...painting.theme import GAP, LINE_WIDTH, MARKER_RADIUS, Type, colours, tint
from ..widgets.basics import Card, Label, column, row

FADE_STEPS = 14
CLOSEST_PX = 1.0  # along a trail, between two points that are drawn


def draw_trail(
    painter: QPainter,
    path: PortraitPath,
    centre: QPointF,
    half: float,
    colour: str,
    width: float,
    steps: int = FADE_STEPS,
) -> QPointF:
    """Draw a path that thins and fades with age, dotted where a gap was filled. Return its head."""
    x, y = centre.x() + half * path.across, centre.y() - half * path.up
    looks = 2 * (steps * np.arange(len(x) - 1) // (len(x) - 1)) + (path.filled[1:] > 0)
    changes = np.diff(looks, prepend=-1, append=-1) != 0
    moved = np.diff(np.cumsum(np.hypot(np.diff(x), np.diff(y))) // CLOSEST_PX, prepend=(0, 0)) > 0
    kept = changes | moved
    line, ends = polyline(x[kept], y[kept]), np.flatnonzero(changes[kept]).tolist()
    for (start, end), look in zip(pairwise(ends), looks[changes[:-1]].tolist(), strict=True):
        step, filled = look // 2, bool(look % 2)
        painter.setPen(_stroke(colours().muted if filled else colour, width, (step + 1) / steps, filled))
        painter.drawPolyline(line.mid(start, end - start + 1))
    for point in path.onsets:
        draw_calm_onset(painter, QPointF(x[point], y[point]))
    return QPointF(x[-1], y[-1])


@lru_cache(256)
def _stroke(colour: str, width: float, freshness: float, dotted: bool) -> QPen:
    style = Qt.PenStyle.DotLine if dotted else Qt.PenStyle.SolidLine
    stroke = pen(tint(colour, 0.05 + 0.95 * freshness**1.25), width * (0.4 + 0.6 * freshness), style)
    stroke.setJoinStyle(Qt.PenJoinStyle.BevelJoin)  # as smooth between close points, and cheaper
    return stroke


class PortraitCard(Card):
    """`component` is "slow", "middle" or "fast". With the paper's lags, figures take the caption's place."""

    def __init__(self, component: str, title: str, explanation: str, caption: str = "") -> None:
        self._plot, self._caption = _PortraitCanvas(component, title), caption
        self._detail = Label(caption, Type.TICK, "muted")
        self._detail.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self._detail.let_shrink()
        heading = row(Label(title), (self._detail, 1), spacing=8)
        layout = column(heading, (self._plot, 1), spacing=0)
        layout.setContentsMargins(GAP, 12, GAP, 8)
        super().__init__(layout)
        self.setToolTip(explanation)
        self._plot.setAccessibleDescription(explanation)

    def show_portraits(self, portraits: Portraits | None, paper_lags: bool = True) -> None:
        plot, portrait = self._plot, self._plot.portrait
        plot.scaled = paper_lags
        if portraits:
            portrait.follow(portraits, paper_lags)
        else:
            portrait.clear()
        if paper_lags and portrait.ready:
            figures = self.tr("lag {lag:.0f} · span {span:.0f} ms")
            self._detail.setText(figures.format(lag=portrait.lag, span=portrait.span_ms))
        else:
            self._detail.setText(self._caption)
        plot.update()


class _PortraitCanvas(Canvas):
    def __init__(self, component: str, title: str) -> None:
        super().__init__(title)
        self.setMinimumSize(90, 90)
        self._component, self.portrait = component, GlidingPortrait(component)
        self.scaled = False

    def draw(self, painter: QPainter) -> None:
        c, centre = colours(), QRectF(self.rect()).center()
        half = min(self.width(), self.height()) / 2 - MARKER_RADIUS - 1
        if not self.portrait.ready:
            tick(painter, QRectF(self.rect()), self.tr("Appears after ten beats"))
            return
        if self.scaled:
            painter.setPen(pen(c.line))
            painter.drawLine(centre - QPointF(half, 0), centre + QPointF(half, 0))
            painter.drawLine(centre - QPointF(0, half), centre + QPointF(0, half))
            scale = self.tr("±{range:.0f} ms").format(range=self.portrait.half_ms)
            tick(painter, QRectF(0, self.height() - 14, self.width(), 14), scale, Qt.AlignmentFlag.AlignRight)
        path = self.portrait.path()
        head = draw_trail(painter, path, centre, half, getattr(c, self._component), LINE_WIDTH)
        dot(painter, head, MARKER_RADIUS, c.text)
        # Named once for the three.
        if path.onsets and self._component == "slow":
            draw_calm_onset(painter, QPointF(6, 8), named=True)
