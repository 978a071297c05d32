"""The task of the present stage, which every view of it shares, and the keys that answer it."""

from random import Random

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractSpinBox, QApplication, QLineEdit, QPlainTextEdit, QWidget

from ....core.training.tasks import CHOICES, StressTask, TaskRun
from ...painting.wording import COUNTING, NAMING_COLOURS
from .session import SessionModel

TICK_MS = 50
# Beside the digits, these are what a person who answers is likely to press. They would mark or pause.
HELD_BACK = Qt.Key.Key_Space, Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_M, Qt.Key.Key_C


class TaskModel(QObject):
    changed = Signal()
    """Emitted many times a second while a task runs."""

    def __init__(self, live: SessionModel) -> None:
        super().__init__(live)
        self._live, self._stage, self._without_colour = live, None, False
        self.run: TaskRun | None = None
        self.views: list[QWidget] = []
        """Whatever can show the task. Keys answer only while one of them is in view."""
        self._ticker = QTimer(self, interval=TICK_MS)
        self._ticker.timeout.connect(self._tick)
        live.changed.connect(self._follow)
        live.person_switched.connect(self._forget)
        self._follow()

    @classmethod
    def of(cls, live: SessionModel) -> "TaskModel":
        return live.findChild(cls) or cls(live)

    @property
    def is_running(self) -> bool:
        return bool(self.run and self._live.timer and not self._live.timer.paused)

    @property
    def is_shown(self) -> bool:
        return any(view.isVisible() for view in self.views)

    @property
    def now_ms(self) -> float:
        live = self._live
        return live.timer.elapsed_ms(live.now_ms()) - live.stage_began_ms if live.timer else 0.0

    def answer(self, choice: int) -> None:
        if self.run and self.is_running:
            self.run.answer(choice, self.now_ms)
            self.changed.emit()

    def switch_colour(self) -> None:
        """Change between naming colours and counting. A marker keeps the change with the session."""
        if self.run and self.run.task is StressTask.COLOUR_WORD:
            self._without_colour = not self._without_colour
            self.run.leave_out_colour(self._without_colour, self.now_ms)
            self._mark_colour()
            self.changed.emit()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Take the client's keys before any shortcut or button, whichever window has the keyboard."""
        kind = event.type()
        if kind not in (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress) or not isinstance(
            event, QKeyEvent
        ):
            return False
        is_digit = Qt.Key.Key_0 <= event.key() <= Qt.Key.Key_9
        commands = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier
        if not (is_digit or event.key() in HELD_BACK) or event.modifiers() & commands or not self._has_keys():
            return False
        event.accept()
        if kind is QEvent.Type.KeyPress and not event.isAutoRepeat():
            if event.key() == Qt.Key.Key_C:
                self.switch_colour()
            elif 0 <= (choice := event.key() - Qt.Key.Key_1) < CHOICES:
                self.answer(choice)
        return True

    def _has_keys(self) -> bool:
        is_typing = isinstance(QApplication.focusWidget(), QLineEdit | QPlainTextEdit | QAbstractSpinBox)
        is_busy = is_typing or QApplication.activeModalWidget() or QApplication.activePopupWidget()
        return self.is_running and self.is_shown and not is_busy

    def _follow(self) -> None:
        stage, application = self._live.stage, QApplication.instance()
        if stage is self._stage or not application:
            return
        self._stage = stage
        if stage and stage.step.task:
            self.run = TaskRun(stage.step.task, stage.step.seconds, Random(), self._without_colour)
            self._ticker.start()
            application.installEventFilter(self)
            if self._without_colour and stage.step.task is StressTask.COLOUR_WORD:
                self._mark_colour()
        else:
            self.run = None
            self._ticker.stop()
            application.removeEventFilter(self)
        self.changed.emit()

    def _mark_colour(self) -> None:
        counting = self._without_colour
        self._live.mark(COUNTING if counting else NAMING_COLOURS)

    def _tick(self) -> None:
        if self.run and self.is_running and self.is_shown:
            self.run.reach(self.now_ms)
        self.changed.emit()

    def _forget(self) -> None:
        self._without_colour = False
