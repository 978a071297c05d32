"""The water: swells from the horizon to the foot of the picture, and the sun's path across them."""

import math

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QLinearGradient, QPainter, QRadialGradient

from ..canvas import polyline
from .view import SUN_RADIUS, View, fade_out, mix

SWELLS, SWELL_POINTS = 9, 72
RIPPLES, RIPPLE_POINTS = 34, 56
PHASES = np.random.default_rng(8).uniform(0, 2 * np.pi, (4, RIPPLES, 1))


def draw_sea(painter: QPainter, view: View, surface: float) -> None:
    """`surface` is the height of the far edge of the water, in pixels from the top."""
    painter.setPen(Qt.PenStyle.NoPen)
    _draw_swells(painter, view, surface)
    _draw_sun_path(painter, view, surface)


def _draw_swells(painter: QPainter, view: View, surface: float) -> None:
    near = np.linspace(0, 1, SWELLS, endpoint=False)[:, None]
    x = np.linspace(0, view.width, SWELL_POINTS)
    along, phase, t = x / view.unit / (0.05 + 0.15 * near), PHASES[:, :SWELLS], view.time_s
    wave = 0.65 * np.sin(0.8 * along + 0.33 * t + phase[0]) + 0.35 * np.sin(
        1.37 * along - 0.26 * t + phase[1]
    )
    depth = view.height - surface
    crests = surface + depth * near**1.75 + wave * (0.001 * view.unit + 0.045 * depth * near**1.2)
    far, water, deep, sheen = (view.colour(name) for name in ("far_water", "water", "deep", "haze"))
    for place, crest in enumerate(crests):
        foot = (crests[place + 1].max() if place + 1 < SWELLS else view.height) + 1
        share = place / (SWELLS - 1)
        body = mix(far, water, share / 0.45) if share < 0.45 else mix(water, deep, (share - 0.45) / 0.55)
        shading = QLinearGradient(0, crest.min(), 0, foot)
        shading.setColorAt(0, mix(body, far if place else sheen, 0.22 - 0.08 * share))
        shading.setColorAt(1, mix(body, deep, 0.1 + 0.3 * share))
        painter.setBrush(shading)
        painter.drawPolygon(polyline(np.r_[0, x, view.width], np.r_[foot, crest, foot]))


def _draw_sun_path(painter: QPainter, view: View, surface: float) -> None:
    depth, radius = view.height - surface, SUN_RADIUS * view.unit
    shine = 0.1 + 0.9 * view.clearness**1.4
    painter.save()
    painter.translate(view.sun.x(), surface)
    painter.save()
    painter.scale(4.6 * radius, 0.95 * depth)
    painter.setBrush(fade_out(QRadialGradient(0, 0, 1), view.colour("glow", 0.75 * shine), 2))
    painter.drawChord(-1, -1, 2, 2, 0, -180 * 16)
    painter.restore()

    # Each ripple is a ribbon that pinches to nothing, and so falls into patches of light that part and join.
    near = np.linspace(0.07, 1, RIPPLES)[:, None]
    side, t = np.linspace(-1, 1, RIPPLE_POINTS), view.time_s
    along = side * (13 - 5 * near)
    facing = np.sin(along + 0.7 * t + PHASES[0]) + np.sin(1.7 * along - 0.9 * t + PHASES[1])
    facing += 0.6 * np.sin(0.45 * along + 0.4 * t + PHASES[2])
    lit = np.maximum(0, facing + 2.1 - 1.7 * near - 4.2 * np.abs(side) ** 1.2)
    half = np.tanh(0.6 * lit) * depth * (0.0016 + 0.0062 * near)
    x = side * radius * (2 + 3.4 * near)
    y = depth * (0.86 * near**1.7 + 0.007 * near * np.sin(0.5 * along + 0.5 * t + PHASES[3]))
    xs, ys = np.hstack([x, x[:, ::-1]]), np.hstack([y - half, (y + half)[:, ::-1]])
    sun, glow = view.colour("sun"), view.colour("glow")
    for place, share in enumerate(near[:, 0].tolist()):
        light = mix(sun, glow, min(1.0, 1.2 * share))
        light.setAlphaF(shine * (1 - 0.9 * share**1.5))
        painter.setBrush(light)
        painter.drawPolygon(polyline(xs[place], ys[place]))
    painter.restore()


def draw_glint(painter: QPainter, view: View, centre: QPointF, progress: float) -> None:
    """A small star on the water, which swells and fades as `progress` goes from 0 to 1."""
    strength = math.sin(math.pi * progress**0.6) ** 2
    painter.save()
    painter.translate(centre)
    painter.scale(0.03 * view.unit, 0.03 * view.unit)
    painter.setPen(Qt.PenStyle.NoPen)
    for wide, tall, opacity in (0.8, 0.8, 0.45), (1.5, 0.08, 1.0), (0.07, 0.8, 0.9), (0.22, 0.22, 1.0):
        painter.save()
        painter.scale(wide, tall)
        painter.setBrush(fade_out(QRadialGradient(0, 0, 1), view.colour("sun", opacity * strength), 1.8))
        painter.drawEllipse(QPointF(), 1, 1)
        painter.restore()
    painter.restore()
