"""The report's heart-rate trace, with its gaps, marks and key. No mark rests on colour alone."""

from collections.abc import Callable, Iterable

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath

from ...core.messages import plural
from ...core.recording import PAUSE, Floats
from ..painting.axes import BELOW, LEFT, Axes, draw_note, y_parts
from ..painting.canvas import dot, pen, polyline
from ..painting.series import draw_stretches, stretches_of
from ..painting.theme import Type, colours, tint
from ..painting.wording import marker_text, tr, worded
from .blocks import TITLE_HEIGHT, below, draw_onset, fitted_range, section, top_of
from .contents import ReportContents, time_text
from .typesetter import CENTRE, Typesetter, isolated, line_height

RIBBON_HEIGHT, LANE_HEIGHT = 22, 16
MARK_RADIUS = 2.6
NUMBER_ROOM = 17  # the numbers of markers closer than this stand side by side
NARROWEST_NAME = 26
MOST_LINES = 24  # with more markers or onsets than this, their lines would hide the trace
MOST_NAMED = 10
MOST_TIMED_ONSETS = 3  # more would not fit in the key, and are counted
CAPTION_LINES = 4
KEY_ROW = 22

Sign = Callable[[QPainter, QPointF], None]

MOST_BEATS = 5000  # an hour or so; with more, the line prints as a band anyway
BINS = 570  # 0.3 mm each
SMALLEST_RANGE_BPM = 10
LOWEST_PLOT = 110


def shade_gaps(painter: QPainter, axes: Axes, contents: ReportContents) -> None:
    """Gaps too close to be told apart are one strip, and ones too short to see get a hairline below."""
    strips: list[QRectF] = []
    for gap in contents.series.gaps:
        strip = axes.strip(gap.start_ms, gap.end_ms)
        if strips and strip.left() - strips[-1].right() < 0.3:
            strips[-1].setRight(strip.right())
        else:
            strips.append(strip)
    for strip in strips:
        painter.fillRect(strip, QColor(colours().line))
        foot = QRectF(strip.left(), strip.bottom(), max(strip.width(), 0.6), 3)
        painter.fillRect(foot, QColor(colours().muted))


def draw_ribbons(text: Typesetter, axes: Axes, top: float, contents: ReportContents) -> None:
    c, stages = colours(), contents.recording.stages
    for stage in stages:
        strip = axes.strip(stage.start_ms, stage.end_ms)
        if strip.width() < 1:
            continue
        ribbon = QRectF(strip.left(), top, max(0.5, strip.width() - 2), RIBBON_HEIGHT - 2)
        text.paper.fillRect(ribbon, QColor(c.window) if stage.name == PAUSE else tint(c.accent, 0.16))
        if ribbon.width() >= NARROWEST_NAME:
            text.line(worded(stage.name), ribbon.adjusted(2, 2, -2, 0), Type.TICK, align=CENTRE)
        if strip.left() > axes.area.left() + 2 and len(stages) <= MOST_LINES:
            text.paper.setPen(pen(c.muted, 0.6))
            text.paper.drawLine(QLineF(strip.left() - 1, top, strip.left() - 1, strip.bottom()))


def draw_marks(text: Typesetter, axes: Axes, contents: ReportContents) -> None:
    paper, area, beats = text.paper, axes.area, contents.series.beats
    over, under = area.top() - LANE_HEIGHT / 2 - 3, area.bottom() + LANE_HEIGHT / 2 + 2
    for x in _apart(axes.x(beats.t_ms[contents.series.artifact]), MARK_RADIUS):
        _draw_artifact(paper, QPointF(x, under))
    for x in _apart(axes.x(beats.t_ms[sorted(beats.rulings)]), MARK_RADIUS):
        _draw_ruling(paper, QPointF(x, under))
    # One set before the first beat or after the last stands at that end.
    markers_ms = np.clip([marker.t_ms for marker in contents.markers], *contents.span_ms).tolist()
    onsets_ms = contents.onsets_ms
    paper.setPen(pen(colours().text, 0.7, Qt.PenStyle.DashLine))
    for x in _apart(map(axes.x, markers_ms), 1):
        paper.drawLine(QLineF(x, over, x, area.bottom() if len(markers_ms) <= MOST_LINES else area.top()))
    x = -np.inf
    for number, t_ms in enumerate(markers_ms[:MOST_NAMED], 1):
        still_to_come = min(MOST_NAMED, len(markers_ms)) - number
        x = min(max(axes.x(t_ms), x + NUMBER_ROOM), area.right() - still_to_come * NUMBER_ROOM)
        dot(paper, QPointF(x, over), 8, colours().card, pen(colours().text, 0.8))
        text.line(str(number), QRectF(x - 12, over - 8, 24, 0), Type.TICK, align=CENTRE)
    for x in _apart(map(axes.x, onsets_ms), 3):
        if len(onsets_ms) <= MOST_LINES:
            paper.setPen(pen(colours().turn, 0.9, Qt.PenStyle.DotLine))
            paper.drawLine(QLineF(x, area.top(), x, area.bottom()))
        draw_onset(paper, QPointF(x, area.top() + 2))


def key_height(text: Typesetter, box: QRectF, contents: ReportContents) -> float:
    room = top_of(box.adjusted(LEFT, 0, 0, 0), CAPTION_LINES * line_height(Type.TICK))
    return KEY_ROW * bool(_signs(contents)) + text.measure(_caption(contents), room, Type.TICK).height


def draw_key(text: Typesetter, box: QRectF, contents: ReportContents, plain: bool) -> None:
    signs, place = _signs(contents, plain), below(box, 3)
    for draw, words in signs:
        draw(text.paper, place.topLeft() + QPointF(6, 8))
        width = text.line(words, place.adjusted(18, 0, 0, 0), Type.TICK, colours().muted).width
        place.setLeft(place.left() + width + 38)
    text.write(_caption(contents), below(box, KEY_ROW * bool(signs)), Type.TICK)


def _signs(contents: ReportContents, plain: bool = False) -> list[tuple[Sign, str]]:
    series, onsets_ms = contents.series, contents.onsets_ms
    onsets = tr("possible stress onsets: {count}").format(count=len(onsets_ms))
    if len(onsets_ms) <= MOST_TIMED_ONSETS:
        onsets = tr("possible stress onset at {times}").format(times=", ".join(map(time_text, onsets_ms)))
    signs = (
        (series.gaps, _draw_gap, tr("gap: no beats")),
        (series.artifacts, _draw_artifact, tr("beat left out") if plain else tr("artifact, left out")),
        (series.beats.rulings, _draw_ruling, tr("overruled by a person")),
        (onsets_ms, draw_onset, onsets),
    )
    return [(draw, words) for present, draw, words in signs if present]


def _caption(contents: ReportContents) -> str:
    onset = tr(
        "An onset is a lasting quickening with less variation. Moving or standing up can cause one too."
    )
    return "\n".join(filter(None, [onset if contents.onsets_ms else "", _marker_list(contents)]))


def _marker_list(contents: ReportContents) -> str:
    markers = contents.markers
    named = [
        f"({number})\u00a0{time_text(marker.t_ms)}\u00a0{isolated(marker_text(marker.text), 60)}"
        for number, marker in enumerate(markers[:MOST_NAMED], 1)
    ]
    some = worded(plural("The first of {n} marker:", "The first of {n} markers:", len(markers)))
    title = tr("Markers:") if len(named) == len(markers) else some
    return f"{title} {' · '.join(named)}" if markers else ""


def _apart(xs: Iterable[float], least: float) -> list[float]:
    """Without those that would only print over another."""
    return list({round(x / least): x for x in xs}.values())


def _draw_gap(painter: QPainter, centre: QPointF) -> None:
    painter.fillRect(QRectF(centre.x() - 6, centre.y() - 6, 12, 9), QColor(colours().line))
    painter.fillRect(QRectF(centre.x() - 6, centre.y() + 3, 12, 3), QColor(colours().muted))


def _draw_artifact(painter: QPainter, centre: QPointF) -> None:
    cross = QPainterPath()
    for arm in QPointF(MARK_RADIUS, MARK_RADIUS), QPointF(MARK_RADIUS, -MARK_RADIUS):
        cross.moveTo(centre - arm)
        cross.lineTo(centre + arm)
    painter.strokePath(cross, pen(colours().danger, 0.9))


def _draw_ruling(painter: QPainter, centre: QPointF) -> None:
    painter.setPen(pen(colours().text, 0.9))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRect(QRectF(centre.x() - 4, centre.y() - 4, 8, 8))


def least_trace_height(text: Typesetter, box: QRectF, contents: ReportContents) -> float:
    around = TITLE_HEIGHT + _headroom(contents) + BELOW + LANE_HEIGHT + key_height(text, box, contents)
    return around + LOWEST_PLOT


def draw_trace(text: Typesetter, box: QRectF, contents: ReportContents, plain: bool = False) -> None:
    series, paper = contents.series, text.paper
    rows = np.flatnonzero(series.normal & (series.beats.rr_ms > 0))
    dense = len(rows) > MOST_BEATS
    explanation = (
        tr("In beats a minute. The line is the mean; the band spans the slowest and quickest beats.")
        if dense
        else tr("Beat by beat, in beats a minute. At rest it tends to rise and fall with the breath.")
    )
    box = section(text, box, tr("Heart rate"), explanation)
    key = key_height(text, box, contents)
    area = box.adjusted(LEFT, _headroom(contents), 0, -BELOW - LANE_HEIGHT - key)
    t_ms, bpm = series.beats.t_ms[rows], 60_000 / series.beats.rr_ms[rows]
    range_bpm = fitted_range(bpm, SMALLEST_RANGE_BPM, y_parts(area)) if len(rows) else (0, 1)
    axes = Axes(area, contents.span_ms, range_bpm)
    shade_gaps(paper, axes, contents)
    draw_ribbons(text, axes, box.top(), contents)
    Axes(area.adjusted(0, 0, 0, LANE_HEIGHT - 3), axes.x_range, axes.y_range).draw_time(paper)
    if not len(rows):
        draw_note(paper, area, tr("No interval could be used."))
    else:
        axes.draw_y(paper)
        if dense:
            _draw_band(paper, axes, t_ms, bpm)
        else:
            stretches = stretches_of(series.adjacent[rows[:-1]])
            width = 1.4 if len(rows) < 600 else 0.9 if len(rows) < 1500 else 0.6
            draw_stretches(paper, axes.x(t_ms), axes.y(bpm), stretches, colours().accent, width)
    draw_marks(text, axes, contents)
    draw_key(text, QRectF(area.left(), box.bottom() - key, area.width(), key), contents, plain)


def _headroom(contents: ReportContents) -> float:
    marked = bool(contents.markers or contents.onsets_ms)
    return 8 + RIBBON_HEIGHT * bool(contents.recording.stages) + LANE_HEIGHT * marked


def _draw_band(painter: QPainter, axes: Axes, t_ms: Floats, bpm: Floats) -> None:
    area = axes.area
    width, order = area.width() / BINS, np.argsort(t_ms, kind="stable")
    places = ((axes.x(t_ms[order]) - area.left()) / width).clip(0, BINS - 1).astype(int)
    y = axes.y(bpm[order])
    bins, starts, counts = np.unique(places, return_index=True, return_counts=True)
    tops, bottoms = np.minimum.reduceat(y, starts), np.maximum.reduceat(y, starts)
    x, breaks, band = area.left() + (bins + 0.5) * width, np.diff(bins) > 1, QPainterPath()
    for piece in np.split(np.arange(len(bins)), np.flatnonzero(breaks) + 1):
        edges = (x[piece, None] + [-width / 2, width / 2]).ravel()
        outline = np.r_[tops[piece].repeat(2), bottoms[piece].repeat(2)[::-1]]
        band.addPolygon(polyline(np.r_[edges, edges[::-1]], outline))
    painter.fillPath(band, tint(colours().accent, 0.3))
    means = np.add.reduceat(y, starts) / counts
    draw_stretches(painter, x, means, stretches_of(~breaks), colours().accent, 0.9)
