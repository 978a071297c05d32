"""All that lies behind the water, kept as one picture and repainted a stripe at a time."""

import math

import numpy as np
from PySide6.QtCore import QPointF, QRect, Qt
from PySide6.QtGui import QImage, QLinearGradient, QPainter, QRadialGradient

from .clouds import COLUMNS, ROWS, cloud_rows
from .land import draw_land
from .view import LOW_WATER, SUN_RADIUS, View, fade_out

STRIPES = 12  # one a frame, so no frame is slow; the sky changes too little in that time for a seam to show
DEPTH = LOW_WATER + 0.02  # of the height: down to the lowest trough
CLOUD_DEPTH = 0.66
DRIFT_PER_S = 1.3  # columns of cloud
STALE = 0.03  # a change of clearness at which stripes would show
STARS = np.random.default_rng(5).random((110, 3))


class Backdrop:
    def __init__(self) -> None:
        self._picture = QImage()
        self._painted: list[View] = []
        self._turn = 0

    def picture(self, view: View) -> QImage:
        self._turn = (self._turn + 1) % STRIPES
        oldest = self._painted[self._turn] if self._painted else None
        if oldest is None or (oldest.width, oldest.height) != (view.width, view.height):
            self._picture = QImage(view.width, math.ceil(DEPTH * view.height), QImage.Format.Format_RGB32)
            oldest = None
        if oldest is None or abs(oldest.clearness - view.clearness) > STALE:
            self._painted = [view] * STRIPES
            self._paint(view, self._picture.rect())
        elif oldest != view:
            self._painted[self._turn] = view
            rows = math.ceil(self._picture.height() / STRIPES)
            self._paint(view, QRect(0, self._turn * rows, view.width, rows))
        return self._picture

    def _paint(self, view: View, stripe: QRect) -> None:
        with QPainter(self._picture) as painter:
            painter.setClipRect(stripe)
            painter.setPen(Qt.PenStyle.NoPen)
            air = QLinearGradient(0, 0, 0, LOW_WATER * view.height)
            for place, name in (0, "zenith"), (0.3, "upper"), (0.58, "lower"), (0.86, "horizon"):
                air.setColorAt(place, view.colour(name))
            painter.fillRect(stripe, air)
            _draw_clouds(painter, view, stripe)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            _draw_stars(painter, view, stripe)
            _draw_sun(painter, view)
            if stripe.bottom() > 0.3 * view.height:
                draw_land(painter, view)


def _draw_stars(painter: QPainter, view: View, stripe: QRect) -> None:
    shine = max(0.0, view.clearness - 0.65) / 0.35
    for across, down, size in STARS.tolist() if shine else ():
        y, radius = 0.24 * down * view.height, (0.0005 + 0.001 * size**3) * view.unit + 0.2
        if stripe.top() - radius <= y <= stripe.bottom() + 1 + radius:
            painter.setBrush(view.colour("sun", shine * (1 - down) * (0.35 + 0.6 * size)))
            painter.drawEllipse(QPointF(across * view.width, y), radius, radius)


def _draw_clouds(painter: QPainter, view: View, stripe: QRect) -> None:
    scale = CLOUD_DEPTH * view.height / ROWS
    first = max(0, int(stripe.top() / scale) - 2)
    if first >= ROWS:
        return
    rows = cloud_rows(view, first, int(stripe.bottom() / scale) + 3)
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
    painter.scale(scale, scale)
    painter.translate(-(view.time_s * DRIFT_PER_S % COLUMNS), first)
    painter.fillRect(0, 0, math.ceil(view.width / scale) + COLUMNS, rows.height(), rows)
    painter.restore()


def _draw_sun(painter: QPainter, view: View) -> None:
    radius, clear = SUN_RADIUS * view.unit, view.clearness
    painter.save()
    painter.translate(view.sun)
    for name, opacity, reach, stretch in (
        ("glow", 0.22 + 0.5 * clear, 7.5, 1.9),
        ("sun", 0.14 + 0.7 * clear, 3.2, 1),
    ):
        painter.save()
        painter.scale(stretch, 1)
        painter.setBrush(fade_out(QRadialGradient(0, 0, reach * radius), view.colour(name, opacity), 2.2))
        painter.drawEllipse(QPointF(), reach * radius, reach * radius)
        painter.restore()
    disc, opacity = QRadialGradient(0, 0, 1.1 * radius), 0.1 + 0.95 * clear**1.3
    disc.setColorAt(0.55 + 0.33 * clear, view.colour("sun", opacity))
    disc.setColorAt(1 - 0.06 * clear, view.colour("sun", 0))
    painter.setBrush(disc)
    painter.drawEllipse(QPointF(), 1.1 * radius, 1.1 * radius)
    painter.restore()
