"""The editor's preview: every stage along the time, the guide's pace, and one stage's first breaths."""

from bisect import bisect_right
from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from ....core.training.pacer import Pacer, Pattern
from ....core.training.programme import Programme, Step
from ....core.training.programme_runner import cues
from ...painting.theme import GAP, LINE_WIDTH, Type, colours, font, tint
from ...painting.wording import clock_text, numerals, step_text

HEIGHT, LINE, INSET = 104, 18, 6
COURSE_SHARE = 0.74  # of the width; the breaths have the rest
BREATHS_S = 60
LEFT, CENTRE = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignCenter


class CoursePreview(QWidget):
    chosen = Signal(int)

    def __init__(self, own: Pattern) -> None:
        super().__init__()
        self._own, self._place = own, 0
        self.programme: Programme | None = None
        self.setFixedHeight(HEIGHT)
        self.setAccessibleName(self.tr("Preview"))

    def show_course(self, programme: Programme | None, place: int) -> None:
        self.programme, self._place = programme, place
        steps = programme.steps if programme else ()
        self.setAccessibleDescription(
            "; ".join(f"{clock_text(step.seconds)} {step.name}, {step_text(step)}" for step in steps)
        )
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        share = event.position().x() / (COURSE_SHARE * self.width())
        if self.programme and 0 <= share < 1:
            edges_ms = self.programme.edges_ms
            self.chosen.emit(bisect_right(edges_ms, share * edges_ms[-1]) - 1)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setFont(font(Type.TICK))
            if not self.programme:
                words = self.tr("Mend the stage that has a mistake to see the preview.")
                _write(painter, QRectF(self.rect()), words, CENTRE)
                return
            course = QRectF(0, LINE, COURSE_SHARE * self.width(), HEIGHT - LINE)
            self._paint_stages(painter, course, self.programme)
            self._paint_pace(painter, course, self.programme)
            breaths = QRectF(QPointF(course.right() + GAP, LINE), QPointF(self.width(), HEIGHT))
            self._paint_breaths(painter, breaths, self.programme.steps[self._place])

    def _paint_stages(self, painter: QPainter, box: QRectF, programme: Programme) -> None:
        c, per_ms = colours(), box.width() / programme.edges_ms[-1]
        words = self.tr("{time} in all. The line is the guide's pace, in breaths a minute.")
        _write(painter, QRectF(0, 0, box.width(), LINE), words.format(time=clock_text(programme.seconds)))
        for place, (step, start_ms) in enumerate(zip(programme.steps, programme.edges_ms, strict=False)):
            width = max(1, 1000 * step.seconds * per_ms - 3)
            block = QRectF(start_ms * per_ms + 1, box.top() + 1, width, box.height() - 2)
            painter.setBrush(tint(c.turn if step.task else c.accent if step.feedback else c.faint, 0.18))
            painter.setPen(QPen(QColor(c.text), 1.2) if place == self._place else QPen(Qt.PenStyle.NoPen))
            painter.drawRoundedRect(block, 5, 5)
            inner = block.adjusted(INSET, 3, -INSET, -3)
            _write(painter, inner, step.name, colour=c.text)
            if not step.pattern(self._own):
                _write(painter, inner, self.tr("task") if step.task else self.tr("no guide"), CENTRE)

    def _paint_pace(self, painter: QPainter, box: QRectF, programme: Programme) -> None:
        script, end_ms = cues(programme, self._own), programme.edges_ms[-1]
        rates = [cue.pattern.rate_per_min for cue in script if cue.pattern]
        if not rates:
            return
        low, span = min(rates), max(2.0, max(rates) - min(rates))
        spans_ms = pairwise([*(cue.elapsed_ms for cue in script), end_ms])
        line: list[QPointF] = []
        for cue, times_ms in zip(script, spans_ms, strict=True):
            if not cue.pattern:
                _stroke(painter, line)
                line = []
                continue
            y = box.bottom() - 10 - (cue.pattern.rate_per_min - low) / span * (box.height() - 2 * LINE - 12)
            start, end = (QPointF(box.width() * t_ms / end_ms, y) for t_ms in times_ms)
            line += start, end
            if end.x() - start.x() > 34:
                label = QRectF(start + QPointF(0, -LINE), end)
                _write(painter, label, numerals(f"{cue.pattern.rate_per_min:.3g}"), CENTRE)
        _stroke(painter, line)

    def _paint_breaths(self, painter: QPainter, box: QRectF, step: Step) -> None:
        seconds = min(step.seconds, max(BREATHS_S, step.fade.shown_s + step.fade.away_s if step.fade else 0))
        words = self.tr("The guide in this stage's first {time}").format(time=clock_text(seconds))
        _write(painter, QRectF(box.left(), 0, box.width(), LINE), words)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(tint(colours().faint, 0.18))
        painter.drawRoundedRect(box, 5, 5)
        if not step.pattern(self._own):
            _write(painter, box, self.tr("no guide"), CENTRE)
            return
        pacer, inner = Pacer().faded(0, step.fade), box.adjusted(INSET, 10, -INSET, -10)
        for cue in cues(Programme("", (step,)), self._own):
            if cue.elapsed_ms < 1000 * seconds:
                pacer = pacer.changed(cue.elapsed_ms, cue.pattern)
        levels = (pacer.level(1000 * seconds * x / inner.width()) for x in range(int(inner.width())))
        points = [inner.bottomLeft() + QPointF(x, -level * inner.height()) for x, level in enumerate(levels)]
        _stroke(painter, points)


def _stroke(painter: QPainter, points: list[QPointF]) -> None:
    painter.setPen(QPen(QColor(colours().accent), LINE_WIDTH))
    if points:
        painter.drawPolyline(points)


def _write(
    painter: QPainter, box: QRectF, text: str, align: Qt.AlignmentFlag = LEFT, colour: str = ""
) -> None:
    painter.setPen(QColor(colour or colours().muted))
    fitted = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, int(box.width()))
    painter.drawText(box, align, fitted)
