"""The on-screen pad on which the operator gives the PIN."""

import math
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QWidget

from ...painting.language import Language, speaking
from ...painting.theme import GAP, PADDING, Type, font
from ...painting.wording import tr
from ..widgets.basics import Button, Card, Label, column
from .lock import LONGEST_PIN, PinLock

IDLE_MS = 20_000.0  # a pad that a visitor has stumbled on goes away by itself
SIZE = (440, 620)  # keys wider than a fingertip on any screen of 720 lines or more


class PinPad(Card):
    unlocked = Signal()

    def __init__(self, parent: QWidget, lock: PinLock, now_ms: Callable[[], float]) -> None:
        super().__init__(kind="sheet")
        self.setParent(parent)
        self._language: Language | None = None
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.setFixedSize(*SIZE)
        self._lock, self._now_ms = lock, now_ms
        self._digits, self._wrong, self._touched_ms = "", False, 0.0
        self.message, self._dots = Label("", Type.HEADLINE, wrap=True), Label("", Type.FIGURE)
        for label in self.message, self._dots:
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.keys = {digit: Button(digit, partial(self._type, digit)) for digit in "123456789"}
        self.keys["cancel"] = Button("", self.dismiss)
        self.keys["0"] = Button("0", partial(self._type, "0"))
        self.keys["enter"] = Button("", self._enter, "primary")
        grid = QGridLayout()
        grid.setSpacing(GAP)
        for place, (name, key) in enumerate(self.keys.items()):
            key.setFont(font(Type.TITLE if name.isdigit() else Type.HEADLINE))
            key.setStyleSheet("padding: 0")
            key.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Expanding)
            grid.addWidget(key, *divmod(place, 3))
        self.setLayout(column(self.message, self._dots, (grid, 1), margin=PADDING))
        self.hide()

    def ask(self, language: Language | None = None) -> None:
        self._digits, self._wrong, self._language = "", False, language
        with speaking(language):
            self.setAccessibleName(tr("Operator's PIN"))
            self.keys["cancel"].setText(tr("Cancel"))
            self.keys["enter"].setText(tr("Enter"))
        self.show()
        self.raise_()
        self.setFocus()
        self._touched()

    def dismiss(self) -> None:
        self._digits = ""
        self.hide()

    def tick(self) -> None:
        now_ms = self._now_ms()
        if now_ms - self._touched_ms > IDLE_MS:
            self.dismiss()
        with speaking(self._language):
            if wait_ms := self._lock.wait_ms(now_ms):
                self.message.setText(tr("Try again in {n} s").format(n=math.ceil(wait_ms / 1000)))
            else:
                self.message.setText(tr("That is not the PIN") if self._wrong else tr("Staff: enter the PIN"))
        self._dots.setText("●" * len(self._digits))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._enter()
        elif event.key() == Qt.Key.Key_Escape:
            self.dismiss()
        elif event.key() == Qt.Key.Key_Backspace:
            self._digits = self._digits[:-1]
            self._touched()
        elif event.text().isascii() and event.text().isdigit():
            self._type(event.text())

    def _type(self, digit: str) -> None:
        if not self._lock.wait_ms(self._now_ms()):
            self._digits, self._wrong = (self._digits + digit)[:LONGEST_PIN], False
        self._touched()

    def _enter(self) -> None:
        digits, self._digits = self._digits, ""
        if digits and self._lock.opens(digits, self._now_ms()):
            self.dismiss()
            self.unlocked.emit()
        elif digits:
            self._wrong = True
        self._touched()

    def _touched(self) -> None:
        self._touched_ms = self._now_ms()
        self.tick()
