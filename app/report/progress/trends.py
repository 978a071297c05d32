"""The progress report's charts of each measure by date."""

import math
from collections.abc import Callable, Sequence
from datetime import date

import numpy as np
from PySide6.QtCore import QRectF

from ....core.cautions import MARK
from ....core.training.change import MeasureChange
from ...painting.axes import Axes, plot_area, y_parts
from ...painting.canvas import dot, pen, polyline
from ...painting.dates import axis_day_text
from ...painting.theme import Type, colours, tint
from ...painting.wording import tr
from ..blocks import SPACE, TITLE_HEIGHT, columns, fitted_range, section
from ..pages import ReportPages
from ..typesetter import Typesetter

CHART_HEIGHT = 150
DATE_ROOM = 90
LEAST_SHARE = 0.3  # of the values' size that a scale spans, so that a small wobble looks small


def labelled_days(first: int, last: int, width: float) -> Sequence[int]:
    """Return days in equal steps from the first, or the two ends where no third would fit."""
    step = max(1, math.ceil((last - first) / max(1, width // DATE_ROOM)))
    days = range(first, last + 1, step)
    return days if len(days) > 2 else (first, last)


def draw_dates(text: Typesetter, axes: Axes, days: tuple[date, date]) -> None:
    """Label an axis of ordinal days."""
    first, last = (day.toordinal() for day in days)
    marked, over_years = labelled_days(first, last, axes.area.width()), last - first >= 365
    axes.draw_labels(text.paper, {n: axis_day_text(date.fromordinal(n), over_years) for n in marked})


def draw_trends(
    pages: ReportPages,
    title: str,
    changes: Sequence[MeasureChange],
    name: Callable[[str], str],
    across: int = 3,
) -> None:
    """Draw a section with a chart for each measure that has at least two values."""
    shown = [each for each in changes if len(each.values) > 1]
    if not shown:
        return
    key = [tr("A dot is a session.")]
    if any(each.spread for each in shown):
        key.append(tr("The band is the day-to-day spread about the first."))
    if any(value.estimate.caution for each in shown for value in each.values):
        key.append(tr("A ring{mark} was measured poorly, and may be wrong.").format(mark=MARK))
    pages.need(TITLE_HEIGHT + 40 + math.ceil(len(shown) / across) * (CHART_HEIGHT + 6))
    pages.box = section(pages.text, pages.box, title, " ".join(key))
    for start in range(0, len(shown), across):
        cells = columns(pages.take(CHART_HEIGHT, 6), across, SPACE)
        for change, cell in zip(shown[start:], cells, strict=False):
            _draw_trend(pages.text, cell, change, name(change.measure))
    pages.take(0, SPACE - 6)


def _draw_trend(text: Typesetter, box: QRectF, change: MeasureChange, name: str) -> None:
    paper, c, area = text.paper, colours(), plot_area(box)
    text.line(name, box, Type.CAPTION)
    days = change.values[0].day, change.values[-1].day
    x = np.array([each.day.toordinal() for each in change.values], float)
    y = np.array([each.estimate.value for each in change.values], float)
    sound = np.array([not each.estimate.caution for each in change.values])
    low, high = fitted_range(y, max(2.0, LEAST_SHARE * float(y.mean())), y_parts(area))
    margin = max(0.5, 0.04 * (x[-1] - x[0]))
    axes = Axes(area, (x[0] - margin, x[-1] + margin), (max(0.0, low), high))
    if change.spread:
        bottom, top = map(axes.y, change.spread)
        band = QRectF(area.left(), top, area.width(), bottom - top)
        paper.fillRect(band.intersected(area), tint(c.accent, 0.12))
    axes.draw_y(paper)
    draw_dates(text, axes, days)
    paper.setPen(pen(c.accent, 0.8))
    paper.drawPolyline(polyline(axes.x(x[sound]), axes.y(y[sound])))
    radius = 3 if len(x) < 40 else 1.6
    for day, value, is_sound in zip(x.tolist(), y.tolist(), sound.tolist(), strict=True):
        dot(paper, axes.point(day, value), radius, c.accent if is_sound else c.card, pen(c.accent, 0.9))
