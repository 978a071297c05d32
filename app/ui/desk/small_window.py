"""A small window that stays on top of other work, with the guide and a session's few controls."""

from collections.abc import Callable
from html import escape

from PySide6.QtCore import QEvent, QRect, QSize, Qt, QTimer, Signal
from PySide6.QtGui import (
    QCloseEvent,
    QColor,
    QGuiApplication,
    QHideEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QShortcut,
    QShowEvent,
)
from PySide6.QtWidgets import QLayout, QWidget

from ....devices.source import State
from ...painting.theme import Type, colours, icon
from ...painting.wording import clock_text, dotted, unreal_text, worded
from ...session.events import Finished
from ..models.session import SessionModel
from ..widgets.basics import Button, Label, column, row
from .small_guide import SmallGuide

SMALLEST, FIRST_SIZE = QSize(200, 200), QSize(250, 320)
WORDY_HEIGHT = 300  # from which there is room for the instruction
LEAST_GUIDE = 90  # however long the words
FROM_EDGE = 48
NEWS_MS = 10_000


def start_or_pause(live: SessionModel) -> None:
    """Start, with the guide alone unless a sensor is giving beats; or pause or resume."""
    if live.timer:
        live.pause(not live.timer.paused)
    elif live.source and live.status.state is State.CONNECTED:
        live.begin()
    else:
        live.begin_without_sensor()


class SmallWindow(QWidget):
    closed = Signal()
    quit_wanted = Signal()

    def __init__(self, live: SessionModel, start_proposal: Callable[[], bool]) -> None:
        """`start_proposal` begins the day's practice if the main window offers it, and says whether so."""
        super().__init__(None, Qt.WindowType.Window | Qt.WindowType.WindowStaysOnTopHint)
        self._live, self._start_proposal, self._news = live, start_proposal, ""
        self.setWindowTitle("Heartide")
        self.setWindowIcon(icon())
        self.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
        self.guide = SmallGuide(live)
        self.status, self.instruction = Label("", Type.SMALL, "muted"), Label("", Type.SMALL, wrap=True)
        for label in self.status, self.instruction:
            label.let_shrink()
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.instruction.setMinimumHeight(2 * self.instruction.fontMetrics().lineSpacing())
        self.guide.setMinimumHeight(LEAST_GUIDE)
        self.start = Button("", self._start_or_pause, "compact")
        self.finish = Button(self.tr("Finish"), live.finish, "compact")
        self.back = Button("↗", self.close, "compact", self.tr("Back to the main window"))
        buttons = row((self.start, 1), self.finish, self.back, spacing=4)
        layout = column((self.guide, 1), self.instruction, self.status, buttons, spacing=4, margin=6)
        layout.setSizeConstraint(QLayout.SizeConstraint.SetNoConstraint)
        self.setLayout(layout)
        self.setMinimumSize(SMALLEST)
        self.setFocus()
        for key, action in (
            ("P", self.start.click),
            ("S", lambda: live.adjust(sound=not live.settings.sound)),
            ("Esc", self.close),
            ("Ctrl+M", self.close),
            ("Ctrl+Q", self.quit_wanted.emit),
        ):
            QShortcut(QKeySequence(key), self).activated.connect(action)
        self._fresh = QTimer(self, interval=NEWS_MS, singleShot=True)
        self._ticker = QTimer(self, interval=500)
        self._ticker.timeout.connect(self._refresh)
        live.changed.connect(self._refresh)
        live.began.connect(lambda: self.tell(""))
        live.finished.connect(self._conclude)

    def appear(self) -> None:
        """Open where it last stood, if that is still on a screen, and otherwise in a corner."""
        if not self.isVisible():
            stored = self._live.settings.small_window
            place = QRect(*stored) if stored else QRect()
            if screen := QGuiApplication.screenAt(place.center()) if stored else None:
                room = screen.availableGeometry()
                place.setSize(place.size().boundedTo(room.size()).expandedTo(SMALLEST))
                place.moveLeft(max(room.left(), min(place.left(), room.right() + 1 - place.width())))
                place.moveTop(max(room.top(), min(place.top(), room.bottom() + 1 - place.height())))
            else:
                room = self.screen().availableGeometry().adjusted(0, 0, -FROM_EDGE, -FROM_EDGE)
                place.setSize(FIRST_SIZE)
                place.moveBottomRight(room.bottomRight())
            self._news = ""
            self.setGeometry(place)
        self.showNormal()
        self.activateWindow()

    def tell(self, news: str) -> None:
        """Show a sentence until the next session begins."""
        self._news = news
        self._fresh.start()
        self._refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self._ticker.start()
        self._refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        self._ticker.stop()

    def closeEvent(self, event: QCloseEvent) -> None:
        place = self.normalGeometry()
        self._live.adjust(small_window=(place.x(), place.y(), place.width(), place.height()))
        self.closed.emit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._refresh()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() is QEvent.Type.WindowStateChange:  # which stops its frames
            self.guide.setHidden(self.isMinimized())

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), QColor(colours().window))

    def _start_or_pause(self) -> None:
        if self._live.timer or not self._start_proposal():
            start_or_pause(self._live)

    def _conclude(self, finished: Finished) -> None:
        if not self._news:  # trouble matters more
            self.tell(
                self.tr("{time} done. Your summary is in the main window.").format(
                    time=clock_text(round(finished.practised_s))
                )
            )

    def _refresh(self) -> None:
        if not self._ticker.isActive():
            return
        live, timer, roomy = self._live, self._live.timer, self.height() >= WORDY_HEIGHT
        words = (live.hindrance if live.source else "") or worded(live.instruction)
        # News takes the instruction's room, or the guide's, but during a session only for a moment.
        news = self._news if self._fresh.isActive() or not timer else ""
        words = news or words
        self.instruction.setText(words)
        self.instruction.setVisible(roomy or bool(news))
        self.setToolTip(f"<p>{escape(words)}</p>" if words else "")
        self.status.setText(dotted(self._time_text(), self._state_text(unread=news != self._news)))
        self.start.setText(
            (self.tr("Resume") if timer.paused else self.tr("Pause")) if timer else self.tr("Start")
        )
        self.finish.setVisible(timer is not None)

    def _time_text(self) -> str:
        if not (timer := self._live.timer):
            return ""
        elapsed_s = timer.elapsed_ms(self._live.now_ms()) / 1000
        if timer.length_ms is None:
            return clock_text(elapsed_s)
        return self.tr("{time} left").format(time=clock_text(timer.length_ms / 1000 - int(elapsed_s)))

    def _state_text(self, unread: bool) -> str:
        live = self._live
        if not live.source:
            return self.tr("No sensor")
        if unread:
            return dotted(unreal_text(live.source.kind), self.tr("Notice ↗"))
        return unreal_text(live.source.kind) or live.condition()
