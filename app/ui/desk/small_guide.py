"""The breathing guide and the latest signals, drawn to be read at a glance when very small."""

from PySide6.QtCore import QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import (
    QBrush,
    QColor,
    QHideEvent,
    QPainter,
    QPixmap,
    QRadialGradient,
    QResizeEvent,
    QShowEvent,
)

from ....core.live.beat import Feedback
from ...painting.canvas import Canvas, dot, pen
from ...painting.theme import Colours, Type, colours, font, tint
from ...session.events import Snapshot
from ..models.session import SessionModel

FRAME_MS = 70  # at the first size the rim then moves by under a pixel a frame
IDLE_MS = 1000
EMPTY, CALM_EMPTY = 0.62, 0.82  # shares of the full radius; the second is for reduced motion
FINEST_PX = 0.3  # a smaller change is not worth a frame
MARKS, MARK_PX = 5, 16  # a column beside the disc, with the newest at the top


class SmallGuide(Canvas):
    covers_all = True

    def __init__(self, live: SessionModel) -> None:
        super().__init__("")
        self.setAccessibleName(self.tr("Breathing guide"))
        self._live = live
        self.radius, self.words = 0.0, ""
        self.signals: tuple[Feedback, ...] = ()
        self._face: QBrush | None = None
        self._backdrop: QPixmap | None = None
        self._painted_for: tuple[Colours, float] | None = None
        self._centre, self._full = QPointF(), 1.0
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._frame)
        live.changed.connect(self._refresh)
        live.snapshot.connect(self._show_snapshot)

    def showEvent(self, event: QShowEvent) -> None:
        self._timer.start(FRAME_MS)
        self._show_signals(())
        self._refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        self._timer.stop()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._centre = self.rect().toRectF().center()
        self._full = max(1.0, min(self.width() - 2 * MARK_PX - 8, self.height()) / 2 - 2)
        self._face = self._backdrop = None
        self._frame()

    def draw(self, painter: QPainter) -> None:
        if (wanted := (colours(), self.devicePixelRatioF())) != self._painted_for:
            self._painted_for, self._face, self._backdrop = wanted, None, None
        if self._backdrop is None:
            self._backdrop = self._paint_backdrop()
        if self._face is None:
            self._face = QBrush(self._paint_face())
        painter.drawPixmap(0, 0, self._backdrop)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(self._face)
        painter.drawEllipse(self._centre, self.radius, self.radius)

    @property
    def _scoring(self) -> bool:
        live = self._live
        return live.source is not None and live.feedback and not live.hindrance

    def _refresh(self) -> None:
        if not self._scoring:
            self._show_signals(())
        if self._timer.isActive():
            timer = self._live.timer
            if (interval := FRAME_MS if timer and not timer.paused else IDLE_MS) != self._timer.interval():
                self._timer.start(interval)
            self._frame()

    def _show_snapshot(self, snapshot: Snapshot) -> None:
        if self._scoring and self.isVisible():
            self._show_signals(snapshot.signals[-MARKS:])

    def _show_signals(self, signals: tuple[Feedback, ...]) -> None:
        if signals != self.signals:
            self.signals, self._backdrop = signals, None
            self.update()

    def _frame(self) -> None:
        live, now_ms = self._live, self._live.now_ms()
        empty = CALM_EMPTY if live.settings.reduced_motion else EMPTY
        radius, words = self._full * (empty + (1 - empty) * live.pacer.level(now_ms)), live.words(now_ms)
        if words != self.words:
            self._face = None
            self.setAccessibleDescription(words)
        elif abs(radius - self.radius) < FINEST_PX:
            return
        self.update(self._square(max(radius, self.radius) + 2).toAlignedRect())
        self.radius, self.words = radius, words

    def _square(self, half: float) -> QRectF:
        return QRectF(self._centre - QPointF(half, half), self._centre + QPointF(half, half))

    def _blank(self) -> QPixmap:
        picture = QPixmap(self.size() * self.devicePixelRatioF())
        picture.setDevicePixelRatio(self.devicePixelRatioF())
        picture.fill(QColor(colours().window))
        return picture

    def _paint_backdrop(self) -> QPixmap:
        c, picture = colours(), self._blank()
        with QPainter(picture) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            dot(painter, self._centre, self._full, tint(c.orb_deep, 0.12), pen(tint(c.accent, 0.3), 1.5))
            for age, signal in enumerate(reversed(self.signals)):
                place = self._centre + QPointF(self._full + 12, MARK_PX * (age - (MARKS - 1) / 2))
                size, opacity = 4 if age else 7, 1 - 0.15 * age
                if signal is Feedback.POSITIVE:
                    dot(painter, place, size, tint(c.accent, opacity))
                else:
                    dot(painter, place, size - 1, c.window, pen(tint(c.muted, opacity), 1.5))
        return picture

    def _paint_face(self) -> QPixmap:
        """Paint the shading and the words once. The disc shows more of this picture as it grows."""
        c, picture = colours(), self._blank()
        light = QRadialGradient(self._centre - QPointF(0.2, 0.24) * self._full, 1.3 * self._full)
        light.setColorAt(0, QColor(c.orb_light))
        light.setColorAt(1, QColor(c.orb_deep))
        with QPainter(picture) as painter:
            painter.fillRect(self.rect(), light)
            painter.setPen(QColor(c.on_orb))
            painter.setFont(font(Type.SMALL, max(1.0, self._full / 80)))
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(self._square(0.9 * EMPTY * self._full), flags, self.words)
        return picture
