"""The header's button that says where the beats come from, and how well."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QIcon, QPainter, QPixmap

from ...core.origin import SourceKind
from ..live import Live
from ..theme import colours
from .basics import Button, literal
from .canvas import dot, pen

NAME_WIDTH = 190


class SensorChip(Button):
    def __init__(self, live: Live) -> None:
        super().__init__("", kind="chip")
        self._live = live
        self.setToolTip(self.tr("Choose a sensor (Ctrl+K)"))
        live.changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        source, device = self._live.source, self._live.device
        if source is None:
            parts = [self.tr("No sensor")]
        else:
            name = (device and device.name) or source.name
            parts = [self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideMiddle, NAME_WIDTH)]
            if source.kind is SourceKind.SIMULATOR:
                parts.append(self.tr("not a real heart"))
            elif source.kind is SourceKind.REPLAY:
                parts.insert(0, self.tr("Replay"))
            else:
                parts.append(self._live.condition().lower())
            if device and device.battery_pct is not None:
                parts.append(self.tr("battery {percent} %").format(percent=device.battery_pct))
        self.setText(" " + literal(" · ".join(parts)))
        self.setIcon(_light(source is not None and not self._live.hindrance, source is not None))


def _light(good: bool, in_use: bool) -> QIcon:
    c, picture = colours(), QPixmap(48, 48)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        rim = c.accent if good else c.turn if in_use else c.faint
        dot(painter, QPointF(24, 24), 13, c.accent if good else c.card, pen(rim, 5))
    return QIcon(picture)
