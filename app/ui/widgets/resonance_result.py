"""A resonance test's result: the wave at each rate, and the criteria."""

import math
from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from ....core.training.resonance import Assessment, Outcome, Trial
from ....core.training.resonance.result import CurvePoint
from ...painting.canvas import Canvas, dot, draw_cross, pen, tick
from ...painting.theme import (
    FINE_LINE_WIDTH,
    GAP,
    LINE_WIDTH,
    MARKER_RADIUS,
    Type,
    colours,
    font,
    tint,
)
from ...painting.wording import NO_VALUE, filled, number_text, numerals, signed_text, tr, worded
from .basics import Button, Label, column, row
from .dialogs import Dialog

DIALOG_SIZE = 1080, 560
AXIS_WIDTH, AXIS_HEIGHT, HEADROOM = 32, 42, 26
MARGIN_PER_MIN = 0.35  # beside the outer trials: room for the ends of a slide
CAP_WIDTH = 8  # of the bar that shows a wave's interval
GRID_STEPS_BPM = (1, 2, 5, 10, 20, 50)

ROW_HEIGHTS = 24, 52
# The criterion, how it is written, and what makes a value the best of its column.
CRITERIA = (
    ("wave_bpm", lambda value: number_text(value, 1), lambda value: value),
    ("swing_bpm", lambda value: number_text(value, 1), lambda value: value),
    ("lf_ms2", "{:.0f}".format, lambda value: value),
    ("lf_peak_ms2_hz", lambda value: number_text(value / 1000, 1), lambda value: value),
    ("smoothness_pct", "{:.0f}".format, lambda value: value),
    ("peaks", str, lambda value: -value),
    ("phase_deg", signed_text, lambda value: -abs(value)),
)
FIRST_CRITERION = 2
WAVE_WIDTH = 96  # room for the margin beside the wave


class ResonanceChart(Canvas):
    def __init__(self) -> None:
        super().__init__(tr("Size of the heart's wave at each pace"))
        self.setMinimumSize(280, 180)
        self._assessment: Assessment | None = None

    def show_assessment(self, assessment: Assessment) -> None:
        self._assessment = assessment
        self.setAccessibleDescription(worded(assessment.reason))
        self.update()

    def draw(self, painter: QPainter) -> None:
        if not (found := self._assessment):
            return
        steps = [
            CurvePoint(trial.rate_per_min, trial.criteria.wave_bpm, bool(trial.followed))
            for trial in found.trials
            if trial.criteria
        ]
        if not steps:
            return
        c, area = colours(), QRectF(self.rect()).adjusted(AXIS_WIDTH, HEADROOM, 0, -AXIS_HEIGHT)
        points = found.points or steps
        rates = [each.rate_per_min for each in found.trials]
        slowest = min(rates[0] - MARGIN_PER_MIN, *(point.rate_per_min - 0.05 for point in points))
        fastest = max(rates[-1] + MARGIN_PER_MIN, *(point.rate_per_min + 0.05 for point in points))
        bars = [
            (trial.rate_per_min, each.wave_bpm - each.wave_margin_bpm, each.wave_bpm + each.wave_margin_bpm)
            for trial in found.trials
            if (each := trial.criteria) and trial.followed and not found.points
        ]
        highest_bpm = 1.05 * max([*(p.wave_bpm for p in (*points, *found.curve)), *(bar[2] for bar in bars)])
        step_bpm = next((step for step in GRID_STEPS_BPM if highest_bpm <= 5 * step), GRID_STEPS_BPM[-1])
        top_bpm = step_bpm * max(1, math.ceil(highest_bpm / step_bpm))

        def at(rate_per_min: float, wave_bpm: float) -> QPointF:
            x = area.left() + (rate_per_min - slowest) / (fastest - slowest) * area.width()
            return QPointF(x, area.bottom() - wave_bpm / top_bpm * area.height())

        def places(some: Sequence[CurvePoint]) -> list[QPointF]:
            return [at(point.rate_per_min, point.wave_bpm) for point in some]

        for bpm in range(0, top_bpm + 1, step_bpm):
            y = at(slowest, bpm).y()
            painter.fillRect(QRectF(area.left(), round(y), area.width(), 1), tint(c.faint, 0.25))
            tick(painter, QRectF(0, y - 8, AXIS_WIDTH - 8, 16), str(bpm), Qt.AlignmentFlag.AlignRight)
        for rate in rates:
            tick(painter, QRectF(at(rate, 0).x() - 20, area.bottom() + 4, 40, 18), numerals(f"{rate:g}"))
        below = QRectF(area.left(), area.bottom() + 24, area.width(), 18)
        tick(painter, below, self.tr("slower"), Qt.AlignmentFlag.AlignLeft)
        tick(painter, below, self.tr("breaths a minute"))
        tick(painter, below, self.tr("faster"), Qt.AlignmentFlag.AlignRight)
        if found.range_per_min:
            low, high = found.range_per_min
            painter.fillRect(QRectF(at(low, top_bpm), at(high, 0)).intersected(area), tint(c.accent, 0.12))
        if found.rate_per_min:
            self._mark(painter, at(found.rate_per_min, 0), found.rate_per_min)
        painter.setPen(pen(c.accent, FINE_LINE_WIDTH))
        for rate, low_bpm, high_bpm in bars:
            ends, cap = (at(rate, max(0, low_bpm)), at(rate, high_bpm)), QPointF(CAP_WIDTH / 2, 0)
            painter.drawLine(*ends)
            for end in ends:
                painter.drawLine(end - cap, end + cap)

        line = found.curve if found.points else [step for step in steps if step.followed]
        painter.setPen(pen(c.accent, LINE_WIDTH))
        painter.drawPolyline(places(line))
        for point, place in zip(points, places(points), strict=True):
            if not point.followed:
                draw_cross(painter, place)
            elif found.points:
                dot(painter, place, MARKER_RADIUS, tint(c.accent, 0.55))
            else:
                dot(painter, place, 1.6 * MARKER_RADIUS, c.accent)

    def _mark(self, painter: QPainter, foot: QPointF, rate_per_min: float) -> None:
        painter.setPen(pen(colours().muted, FINE_LINE_WIDTH, Qt.PenStyle.DashLine))
        painter.drawLine(foot, QPointF(foot.x(), HEADROOM - 4))
        painter.setFont(font(Type.CAPTION))
        painter.setPen(QColor(colours().text))
        text = filled(self.tr("best: {rate:.1f}"), rate=rate_per_min)
        width = painter.fontMetrics().horizontalAdvance(text) + 4
        box = QRectF(max(0, min(foot.x() - width / 2, self.width() - width)), 0, width, HEADROOM - 6)
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


class ResonanceTable(QTableWidget):
    def __init__(self) -> None:
        super().__init__(0, FIRST_CRITERION + len(CRITERIA))
        self.setAccessibleName(self.tr("The criteria at each pace"))
        headings = (
            (self.tr("Pace\na minute"), self.tr("Breaths a minute.")),
            (
                self.tr("Guide\nfollowed"),
                self.tr("Whether the breath, or else the heart, kept to the guide."),
            ),
            (self.tr("Wave\nbpm"), self.tr("The rise and fall that keeps time with the guide. It decides.")),
            (self.tr("Swing\nbpm"), self.tr("The highest less the lowest heart rate in a breath.")),
            (self.tr("LF power\nms²"), self.tr("The strength of all slow waves together.")),
            (self.tr("LF peak\nms²/mHz"), self.tr("The strength of the strongest slow wave.")),
            (self.tr("Smooth\n%"), self.tr("How close the heart rate came to one even wave.")),
            (self.tr("Peaks\ncount"), self.tr("How many rhythms were mixed. One is best.")),
            (self.tr("Phase\ndegrees"), self.tr("How far the heart ran ahead of the breath. Zero is best.")),
        )
        for place, (name, explanation) in enumerate(headings):
            item = QTableWidgetItem(name)
            item.setFont(font(Type.TICK))
            item.setToolTip(explanation)
            item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, explanation)
            self.setHorizontalHeaderItem(place, item)
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(FIRST_CRITERION, QHeaderView.ResizeMode.Fixed)
        header.resizeSection(FIRST_CRITERION, WAVE_WIDTH)
        header.setSectionsClickable(False)
        header.setHighlightSections(False)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(ROW_HEIGHTS[0])
        self.setProperty("compact", True)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)

    def show_assessment(self, assessment: Assessment) -> None:
        trials = assessment.trials
        self.clearContents()
        self.setRowCount(len(trials))
        self._share_height()
        words = {True: self.tr("yes"), False: self.tr("no"), None: self.tr("unknown")}
        for line, trial in enumerate(trials):
            self._put(line, 0, numerals(f"{trial.rate_per_min:g}"))
            self._put(line, 1, words[trial.followed])
        for place, (name, form, merit) in enumerate(CRITERIA, FIRST_CRITERION):
            is_phase = name == "phase_deg"
            values = assessment.phases_deg if is_phase else [_value(trial, name) for trial in trials]
            merits = {n: merit(v) for n, v in enumerate(values) if v is not None and trials[n].followed}
            comparable = len(set(merits.values())) > 1 and not (is_phase and assessment.beats_may_be_late)
            best = max(merits.values()) if comparable else None
            for line, value in enumerate(values):
                text = NO_VALUE if value is None else form(value)
                if name == "wave_bpm" and (criteria := trials[line].criteria):
                    text += f" ± {number_text(criteria.wave_margin_bpm, 1)}"
                self._put(line, place, text, line in merits and merits[line] == best)
        self.setColumnHidden(self.columnCount() - 1, all(phase is None for phase in assessment.phases_deg))
        if rate := assessment.rate_per_min:
            self.selectRow(min(range(len(trials)), key=lambda line: abs(trials[line].rate_per_min - rate)))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_height()

    def _share_height(self) -> None:
        share = self.viewport().height() // max(1, self.rowCount())
        self.verticalHeader().setDefaultSectionSize(min(ROW_HEIGHTS[1], max(ROW_HEIGHTS[0], share)))

    def _put(self, line: int, place: int, text: str, best: bool = False) -> None:
        item = QTableWidgetItem(text)
        item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
        item.setFont(font(Type.STRONG if best else Type.BODY))
        if best:
            item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, self.tr("best in its column"))
        self.setItem(line, place, item)


def _value(trial: Trial, name: str) -> float | None:
    return getattr(trial.criteria, name) if trial.criteria else None


class ResonanceResult(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.chart, self.table = ResonanceChart(), ResonanceTable()
        self._legend = Label("", Type.SMALL, "muted", wrap=True)
        self._key = Label("", Type.SMALL, "muted", wrap=True)
        self.setLayout(
            row(
                (self._part(self.tr("THE HEART'S WAVE, IN BEATS A MINUTE"), self.chart, self._legend), 2),
                (self._part(self.tr("PACE BY PACE"), self.table, self._key), 3),
                spacing=2 * GAP,
            )
        )

    def show_assessment(self, assessment: Assessment) -> None:
        self.chart.show_assessment(assessment)
        self.table.show_assessment(assessment)
        self._legend.setText(self._legend_text(assessment))
        key = self.tr("The wave decides; ± is its 95 % margin. The best of each column is bold.")
        self._key.setText(f"{key} {worded(assessment.basis)}")

    def _legend_text(self, assessment: Assessment) -> str:
        parts = [self.tr("Higher is better.")]
        if assessment.points:
            parts.append(self.tr("Each mark is a breath."))
        elif any(trial.followed for trial in assessment.trials):
            parts.append(self.tr("Bars show the margin."))
        if assessment.curve:
            parts.append(self.tr("They trail the curve, as a heart takes a moment to answer."))
        if assessment.range_per_min:
            parts.append(self.tr("The peak very likely lies in the shade."))
        if any(trial.followed is False for trial in assessment.trials) or not all(
            point.followed for point in assessment.points
        ):
            parts.append(self.tr("Crosses were out of step, and do not count."))
        return " ".join(parts)

    @staticmethod
    def _part(caption: str, body: QWidget, key: Label) -> QWidget:
        part = QWidget()
        part.setLayout(column(Label(caption, Type.CAPTION, "muted"), (body, 1), key, spacing=8))
        return part


class ResonanceDialog(Dialog):
    """A stored test's result. It changes nobody's pace."""

    def __init__(self, parent: QWidget, assessment: Assessment) -> None:
        super().__init__(parent)
        reason = Label(f"{worded(assessment.reason)} {worded(assessment.advice)}", tone="muted", wrap=True)
        self.results, close = ResonanceResult(), Button(self.tr("Close"), self.accept, "primary")
        self.results.show_assessment(assessment)
        self.fill(outcome_text(assessment), reason, (self.results, 1), row(None, close))
        close.setDefault(True)
        close.setFocus()
        if any(trial.criteria for trial in assessment.trials):
            self.resize(*DIALOG_SIZE)
        else:
            self.results.hide()


def outcome_text(assessment: Assessment, brief: bool = False) -> str:
    """Return the result in a line, or if `brief`, in the few words of a table's cell."""
    rate = assessment.rate_per_min
    if brief:
        return filled(tr("Best pace {rate:.1f}"), rate=rate) if rate else tr("No clear peak")
    titles = {
        Outcome.CLEAR: tr("Best pace: {rate:.1f} breaths a minute"),
        Outcome.FLAT: tr("No clear peak: several paces did equally well"),
        Outcome.SLOW_EDGE: tr("No clear peak yet: it may lie at a slower pace"),
        Outcome.FAST_EDGE: tr("No clear peak yet: it may lie at a faster pace"),
        Outcome.NOT_FOLLOWED: tr("No clear peak: breath and guide were out of step")
        if assessment.breath_strayed
        else tr("No clear peak: heart and guide were out of step"),
        Outcome.TOO_LITTLE: tr("No clear peak: too little to go on"),
    }
    return filled(titles[assessment.outcome], rate=rate)
