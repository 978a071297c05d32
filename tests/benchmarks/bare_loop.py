"""The least that a breathing guide can cost in Qt: the yardstick for the CPU time in `window.py`.

A window of Heartide's size, in which a timer repaints one antialiased disc of one colour, 60 times a second.
The disc swells and shrinks as the orb does, and only the square around it is repainted.
"""

import math
import time

from PySide6.QtCore import QPointF, Qt, QTimer
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QApplication, QWidget

WIDTH, HEIGHT, FRAME_MS = 1440, 900, 16
SMALLEST_PX, LARGEST_PX, BREATH_S = 104, 190, 10  # the orb's radii on Train, in a window of this size
BACKGROUND, COLOUR = QColor("black"), QColor("teal")


class Disc(QWidget):
    radius = LARGEST_PX

    def breathe(self):
        level = (1 - math.cos(math.tau * time.monotonic() / BREATH_S)) / 2
        earlier, self.radius = self.radius, SMALLEST_PX + level * (LARGEST_PX - SMALLEST_PX)
        half = int(max(earlier, self.radius)) + 2
        self.update(WIDTH // 2 - half, HEIGHT // 2 - half, 2 * half, 2 * half)

    def paintEvent(self, event):
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), BACKGROUND)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(COLOUR)
            painter.drawEllipse(QPointF(WIDTH / 2, HEIGHT / 2), self.radius, self.radius)


application, disc = QApplication([]), Disc()
disc.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
disc.resize(WIDTH, HEIGHT)
disc.show()
timer = QTimer(interval=FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
timer.timeout.connect(disc.breathe)
timer.start()
application.exec()
