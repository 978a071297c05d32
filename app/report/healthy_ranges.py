"""The report's comparison of a rest with healthy people: a scale and a sentence for each of four measures."""

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor

from ...core.analysis.norms import NAMES, UNITS, USUAL_PCT, NormStanding
from ..painting.canvas import pen
from ..painting.theme import Type, colours
from ..painting.wording import tr, worded
from .blocks import SPACE, below, columns, section, top_of
from .contents import ReportContents
from .typesetter import CENTRE, RIGHT, Typesetter, isolated, line_height

ORDER = "central_index", "mean_rate_bpm", "rmssd_ms", "sdnn_ms"  # as in the tiles above
SCALE_HEIGHT, BAR_HEIGHT, MARK_RADIUS = 20, 8, 5
MARGIN = 0.21  # of a scale's width, on each side of the usual range


def draw_healthy_ranges(text: Typesetter, box: QRectF, contents: ReportContents) -> QRectF:
    """Draw the section, and return what is left of the box. Withheld ranges take only their reason."""
    norms, muted, step = contents.norms, colours().muted, line_height(Type.TICK)
    if norms.withheld:
        return below(section(text, box, tr("Healthy ranges"), worded(norms.withheld)), 2)
    about = worded(norms.peers)
    if contents.rest:
        about = tr("From the stage {stage}.").format(stage=isolated(worded(contents.rest), 30)) + " " + about
    box, height = section(text, box, tr("Healthy ranges"), about), 0.0
    for key, cell in zip(ORDER, columns(box, len(ORDER), SPACE), strict=True):
        height = max(height, _draw_standing(text, cell, key, norms.standings[key]))
    box = below(box, height + 6)
    limits = text.write(worded(norms.limits), top_of(box, 3 * step), Type.TICK, muted)
    return below(box, limits.height + SPACE - 6)


def _draw_standing(text: Typesetter, cell: QRectF, key: str, standing: NormStanding) -> float:
    """Return the height that it took."""
    value = "" if standing.percentile is None else f"{standing.value:.0f} {worded(UNITS[key])}"
    taken = text.measure(value, cell, Type.CAPTION).width
    text.line(worded(NAMES[key]), cell.adjusted(0, 0, -taken - 6, 0), Type.CAPTION)
    box = below(cell, line_height(Type.CAPTION))
    if standing.percentile is not None:
        text.line(value, cell, Type.CAPTION, align=RIGHT)
        _draw_scale(text, top_of(box, SCALE_HEIGHT), standing)
        box = below(box, SCALE_HEIGHT)
        text.line(worded(standing.verdict), box, Type.TICK)
        box = below(box, line_height(Type.TICK))
    room = top_of(box, 3 * line_height(Type.TICK))
    words = text.write(worded(standing.words), room, Type.TICK, colours().muted)
    return box.top() - cell.top() + words.height


def _draw_scale(text: Typesetter, box: QRectF, standing: NormStanding) -> None:
    """Draw the usual range as a bar between its limits, and the value as a dot."""
    c, margin, middle = colours(), MARGIN * box.width(), box.center().y()
    bar = QRectF(box.left() + margin, middle - BAR_HEIGHT / 2, box.width() - 2 * margin, BAR_HEIGHT)
    text.paper.fillRect(bar, QColor(c.line))
    for limit, left in (
        (standing.low, box.left() + 2 * MARK_RADIUS),
        (standing.high, bar.right() + MARK_RADIUS),
    ):
        text.line(
            f"{limit:.0f}",
            QRectF(left, box.top() + 2, margin - 3 * MARK_RADIUS, 0),
            Type.TICK,
            c.muted,
            CENTRE,
        )
    low, high = USUAL_PCT
    share = ((standing.percentile or 0) - low) / (high - low)
    x = bar.left() + share * bar.width()
    if not 0 <= share <= 1:  # beyond the limit's label
        x = box.left() + MARK_RADIUS if share < 0 else box.right() - MARK_RADIUS
    text.paper.setPen(pen(c.card))
    text.paper.setBrush(QColor(c.accent))
    text.paper.drawEllipse(QPointF(x, middle), MARK_RADIUS, MARK_RADIUS)
