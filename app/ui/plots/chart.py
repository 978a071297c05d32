"""The widget behind every chart that people explore: its answers to the mouse and the keyboard."""

import re
from dataclasses import dataclass
from functools import partial

import numpy as np
from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QAccessible,
    QAccessibleAnnouncementEvent,
    QContextMenuEvent,
    QGuiApplication,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QWheelEvent,
)
from PySide6.QtWidgets import QMenu, QWidget

from ...painting.axes import LEFT, Axes
from ...painting.wording import tr
from ..models.file_actions import FileActions
from . import export, overlay
from .axis import Axis, TimeAxis
from .figure import MARGIN, Figure
from .lane import Lane
from .series import Series

ZOOM = 1.4  # for one notch of the wheel
PAN = 0.1  # of the view, for one notch or key
DRAG_PX = 4  # a shorter move is a click
REACH_PX = 9  # how near a click must be to a point
SEARCH_PX = 40  # how far to each side the readout looks for a point
STACKED_PX = 120  # charts whose edges differ by less lie one above the other
MOST_READINGS = 5
REPAINTING = QEvent.Type.FocusIn, QEvent.Type.FocusOut, QEvent.Type.PaletteChange, QEvent.Type.StyleChange


@dataclass(frozen=True, slots=True)
class Point:
    """One of the points that a layer was given, by its place among them."""

    layer: Series
    place: int

    @property
    def x(self) -> float:
        return float(self.layer.x[self.place])


class Chart(QWidget):
    """Lanes, one above the other, on one x axis. It is empty until `show_data` is called."""

    pointed = Signal(object)
    """The `Point` under the pointer or the keyboard, or None."""
    chosen = Signal(object)
    """The `Point` that was clicked, or on which Enter was pressed."""
    draws_readout = True
    """False where the box would hide what matters, and the readout is shown elsewhere."""

    def __init__(self, name: str, axis: Axis | None = None, left: float = LEFT) -> None:
        """`left` is the room for the y values. Without an axis, the chart has a `TimeAxis` of its own."""
        super().__init__()
        self.setAccessibleName(name)
        self.setMinimumSize(170, 90)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.axis, self.left = axis or TimeAxis(), left
        self.figure = Figure(self, self.axis, self._draw_overlay)
        self.figure.edges = self._edges
        self._pointed: tuple[Point, float] | None = None
        self._reads_out, self._dragging = False, False
        self._press: QPointF | None = None
        self.axis.changed.connect(self.redraw)
        self.axis.pointed.connect(self._repaint)

    def add_lane(self, lane: Lane) -> Lane:
        self.figure.add_lane(lane)
        return lane

    def show_data(self, description: str = "", footnote: str = "") -> None:
        """Show the lanes. `description` is for a screen reader, and `footnote` for cautions."""
        self.figure.note, self.figure.footnote = None, footnote
        self.setAccessibleDescription(f"{description} {footnote}".strip())
        self.redraw()

    def show_note(self, note: str) -> None:
        """Show, in place of the lanes, a sentence on why there is nothing to see."""
        self.figure.note = note
        self.setAccessibleDescription(note)
        self.point_to(None)
        self.redraw()

    def redraw(self) -> None:
        self.figure.changed()

    @property
    def empty(self) -> bool:
        return self.figure.note is not None or not self.figure.lanes

    def axes(self, lane: Lane | None = None) -> Axes:
        """Where the values of a lane, by default the first, lie in the widget's pixels."""
        self.figure.settle()
        return (lane or self.figure.lanes[0]).axes

    def x_at(self, px: float) -> float:
        self.figure.settle()
        return self.figure.lanes[0].x_at(px)

    def position(self, point: Point) -> QPointF:
        self.figure.settle()
        return QPointF(*map(float, point.layer.pixels(point.place)))

    @property
    def point(self) -> Point | None:
        """The one pointed at. It is found again by its x when its layer is given other data."""
        if not self._pointed or self._pointed[0].layer not in self._pointed[0].layer.lane.layers:
            return None
        point, x = self._pointed
        if point.place < len(point.layer.x) and point.x == x:
            return point
        return next((Point(point.layer, int(place)) for place in np.flatnonzero(point.layer.x == x)), None)

    def point_to(self, point: Point | None, reveal: bool = False) -> None:
        """Ring a point. Its readout shows only while the user is pointing in this chart."""
        if point and reveal:
            self.axis.reveal(point.x)
        if point != self.point:
            self._pointed = point and (point, point.x)
            if self._reads_out:  # or the pointer belongs to another chart on this axis
                self.axis.point_at(point.x if point else None)
            self.pointed.emit(point)
        self._repaint()

    def point_near(self, position: QPointF, reach: float | None = None) -> Point | None:
        """The nearest point of a named layer: within `reach` px, or else at any height near this x."""
        if self.empty:
            return None
        view = self.x_at(position.x() - (reach or SEARCH_PX)), self.x_at(position.x() + (reach or SEARCH_PX))
        view = max(view[0], self.axis.view[0]), min(view[1], self.axis.view[1])
        lane = min(self.figure.lanes, key=lambda lane: _distance(lane.axes.area, position.y()))
        found: list[tuple[float, Point]] = []
        for layer in self._series():
            if layer.lane is lane and len(places := layer.in_view(view) if layer.rising else layer.known):
                x, y = layer.pixels(places)
                distances = np.hypot(x - position.x(), y - position.y())
                if layer.rising and not reach:  # a line is read by x, unless the pointer is on a point
                    distances = np.where(distances <= REACH_PX, distances, REACH_PX + abs(x - position.x()))
                found.append((float(distances.min()), Point(layer, int(places[distances.argmin()]))))
        distance, point = min(found, key=lambda each: each[0], default=(0, None))
        return point if not reach or distance <= reach else None

    def readout(self, point: Point) -> list[str]:
        """The lines that tell of a point: its x, its value, and the other layers' values at the same x."""
        self.figure.settle()
        readings = [point.layer.reading(point.place)]
        for layer in self._series() if point.layer.rising else ():
            if layer is not point.layer and layer.rising:
                readings += map(layer.reading, layer.in_view((point.x, point.x))[:1])
        return [self.axis.text(point.x), *filter(None, readings[:MOST_READINGS])]

    def copy(self) -> None:
        QGuiApplication.clipboard().setImage(export.picture(self.figure))

    def menu(self) -> QMenu:
        """Return a new context menu, which is deleted when it closes."""
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.setAccessibleName(self.accessibleName())
        if self.axis.narrowest:
            menu.addAction(tr("Zoom in") + "\t+", partial(self.axis.zoom, 1 / ZOOM**2))
            menu.addAction(tr("Zoom out") + "\t−", partial(self.axis.zoom, ZOOM**2))
            home = menu.addAction(tr("Reset the view") + "\t0", partial(self.axis.look_at, None))
            home.setEnabled(not self.axis.at_home)
            menu.addSeparator()
        keys = QKeySequence(QKeySequence.StandardKey.Copy).toString(QKeySequence.SequenceFormat.NativeText)
        menu.addAction(tr("Copy the picture") + "\t" + keys, self.copy)
        if files := self.window().findChild(FileActions):
            for words, suffix in (
                (tr("Save as PNG…"), ".png"),
                (tr("Save as SVG…"), ".svg"),
                (tr("Save the data as CSV…"), ".csv"),
            ):
                menu.addAction(words, partial(self._ask_to_save, files, suffix))
        return menu

    def click(self, position: QPointF) -> None:
        """The left button was released where it was pressed."""
        if point := self.point_near(position, REACH_PX):
            self.point_to(point)  # a finger does not point before it taps
            self.chosen.emit(point)

    def drag(self, press: QPointF, last: QPointF, now: QPointF) -> None:
        self.axis.pan((last.x() - now.x()) / self.axes().area.width())

    def cursor_at(self, position: QPointF) -> Qt.CursorShape:
        return Qt.CursorShape.ArrowCursor if self.axis.at_home else Qt.CursorShape.OpenHandCursor

    def press_key(self, key: Qt.Key, shift: bool) -> bool:
        """Answer a key, and say whether it meant anything here."""
        point, zooms = self.point, bool(self.axis.narrowest)
        ahead = 1 if key in (key.Key_Right, key.Key_PageDown, key.Key_End, key.Key_Down) else -1
        match key:
            case key.Key_Plus | key.Key_Equal | key.Key_Minus if zooms:
                self.axis.zoom(ZOOM if key is key.Key_Minus else 1 / ZOOM, point.x if point else None)
            case key.Key_0 if zooms:
                self.axis.look_at(None)
            case key.Key_PageUp | key.Key_PageDown if zooms:
                self.axis.pan(ahead * (1 - PAN))
            case key.Key_Left | key.Key_Right if shift and zooms:
                self.axis.pan(ahead * PAN)
            case key.Key_Left | key.Key_Right | key.Key_Home | key.Key_End | key.Key_Up | key.Key_Down:
                self.point_to(self._next_point(key, ahead), reveal=True)
            case key.Key_Return | key.Key_Enter | key.Key_Space if point:
                self.chosen.emit(point)
            case _:
                return False
        return True

    def event(self, event: QEvent) -> bool:
        if event.type() is QEvent.Type.Resize:
            self.figure.setGeometry(self.rect())
        elif event.type() in REPAINTING and hasattr(self, "figure"):
            if event.type() is QEvent.Type.FocusOut and not self.underMouse():
                self._stop_reading()
            self._repaint()
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, held, before = Qt.Key(event.key()), event.modifiers(), self.point
        shift, was_reading = bool(held & held.ShiftModifier), self._reads_out
        self._reads_out = True
        if self.empty:
            event.ignore()
        elif event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif key is key.Key_Menu or (key is key.Key_F10 and shift):
            self._open_menu(self.mapToGlobal(self.rect().center()))
        elif (
            held & (held.ControlModifier | held.AltModifier) and key in (key.Key_Left, key.Key_Right)
        ) or not self.press_key(key, shift):
            event.ignore()
        if (point := self.point) and point != before:
            QAccessible.updateAccessibility(
                QAccessibleAnnouncementEvent(self, ", ".join(self.readout(point)))
            )
        else:
            self._reads_out = was_reading

    def wheelEvent(self, event: QWheelEvent) -> None:
        before, notches = self.axis.view, event.angleDelta().toPointF() / 120
        if not self.empty:
            if event.modifiers() & Qt.KeyboardModifier.ShiftModifier or abs(notches.x()) > abs(notches.y()):
                self.axis.pan(-PAN * (notches.x() or notches.y()))
            else:
                self.axis.zoom(ZOOM ** -notches.y(), self.x_at(event.position().x()))
        event.setAccepted(self.axis.view != before)  # or a page that scrolls may have it

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() is Qt.MouseButton.LeftButton and not self.empty:
            self._press = self._last = event.position()
            self._dragging = False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        now = event.position()
        if self.empty:
            self.unsetCursor()
        elif self._press is None:
            self._reads_out = True
            self.point_to(self.point_near(now))
            self.setCursor(self.cursor_at(now))
        elif self._dragging or abs(now.x() - self._press.x()) > DRAG_PX:
            self._stop_reading()
            self.drag(self._press, self._last, now)
            self._dragging, self._last = True, now

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        clicked, self._press = self._press is not None and not self._dragging, None
        if clicked and not self.empty:
            self.click(event.position())

    def leaveEvent(self, event: QEvent) -> None:
        self._stop_reading()
        if not self.hasFocus():
            self.point_to(None)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self._open_menu(event.globalPos())

    def _open_menu(self, place: QPoint) -> None:
        """Some systems send the Menu key both as a key and as a wish for the menu."""
        if not self.empty and not any(menu.isVisible() for menu in self.findChildren(QMenu)):
            self.menu().popup(place)

    def _ask_to_save(self, files: FileActions, suffix: str) -> None:
        name = "-".join(re.findall(r"\w+", f"heartide {self.accessibleName()}".lower()))[:60]
        files.ask_to_save(tr("Save the chart"), name + suffix, export.writer(self.figure, suffix))

    def _series(self) -> list[Series]:
        layers = (layer for lane in self.figure.lanes for layer in lane.layers)
        return [layer for layer in layers if isinstance(layer, Series) and layer.name and len(layer.known)]

    def _next_point(self, key: Qt.Key, ahead: int) -> Point | None:
        """Left and right go along a layer, up and down to another."""
        layers, point = self._series(), self.point
        if not layers:
            return None
        layer = point.layer if point and point.layer in layers else layers[0]
        if key in (key.Key_Home, key.Key_End):
            return Point(layer, int(layer.known[-1 if ahead > 0 else 0]))
        if not point or point.layer is not layer:
            places = shown if len(shown := layer.in_view(self.axis.view)) else layer.known
            return Point(layer, int(places[0 if ahead > 0 else -1]))
        if key in (key.Key_Up, key.Key_Down):
            layer = layers[(layers.index(layer) + ahead) % len(layers)]
            return Point(layer, int(layer.known[np.abs(layer.x[layer.known] - point.x).argmin()]))
        step = int(layer.known.searchsorted(point.place)) + ahead
        return Point(layer, int(layer.known[min(len(layer.known) - 1, max(0, step))]))

    def _edges(self) -> tuple[float, float]:
        """Charts that share an axis and lie one above the other take the plot area that all of them have."""
        lefts, rights = [MARGIN + self.left], [self.width() - MARGIN]
        for other in self.window().findChildren(Chart) if self.axis.is_shared else ():
            if other.axis is self.axis and other.isVisible() and other.window() is self.window():
                shift = other.mapToGlobal(QPoint()).x() - self.mapToGlobal(QPoint()).x()
                if max(abs(shift), abs(shift + other.width() - self.width())) < STACKED_PX:
                    lefts.append(shift + MARGIN + other.left)
                    rights.append(shift + other.width() - MARGIN)
        return max(lefts), min(rights)

    def _stop_reading(self) -> None:
        if self._reads_out:
            self._reads_out = False
            self.axis.point_at(None)
            self._repaint()

    def _repaint(self) -> None:
        self.figure.viewport().update()

    def _draw_overlay(self, painter: QPainter) -> None:
        if not self.empty:
            point, (start, end) = self.point, self.axis.view
            overlay.draw_overview(painter, self.figure)
            if not point or point.layer.rising:
                overlay.draw_pointer(painter, self.figure)
            if point and (start <= point.x <= end or not point.layer.rising):
                lines = self.readout(point) if self._reads_out and self.draws_readout else []
                overlay.draw_point(painter, self.figure, point.layer, point.place, lines)
        if self.hasFocus():
            overlay.draw_focus(painter, self.figure)


def _distance(area: QRectF, y: float) -> float:
    return max(area.top() - y, y - area.bottom(), 0)
