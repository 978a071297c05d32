"""The picture of a chart: its lanes, headings, key and footnote, laid out in one pyqtgraph scene."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QFontMetricsF, QPainter, QPaintEvent
from PySide6.QtWidgets import QGraphicsScene, QWidget

from ...painting.annotations import INSET
from ...painting.axes import BELOW, LEFT, LINE_HEIGHT
from ...painting.theme import Type, colours, font
from .annotations import FROM_LEFT
from .axis import Axis
from .lane import RIM, Lane, Layer, Text, colour_of, elided, width_of

MARGIN = 5  # px around everything, for the focus ring
SAMPLE_WIDTH, KEY_GAP = 16, 12
WRAPPED = Qt.TextFlag.TextWordWrap

# pyqtgraph's own clean-up at exit walks through items that Qt may have deleted already.
pg.setConfigOptions(exitCleanup=False)


class Figure(pg.GraphicsView):
    """The view that draws a chart's lanes. It takes no input, and works only when painted or asked."""

    def __init__(self, parent: QWidget, axis: Axis, overlay: Callable[[QPainter], None]) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.viewport().setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setInteractive(False)
        self.setCacheMode(self.CacheModeFlag.CacheNone)
        # Items change just before a painting, and must not ask for another.
        self.setViewportUpdateMode(self.ViewportUpdateMode.NoViewportUpdate)
        # The index would keep pointers to items that are gone, and every item moves with every pan anyway.
        self.scene().setItemIndexMethod(QGraphicsScene.ItemIndexMethod.NoIndex)
        self.axis, self._overlay, self._chart = axis, overlay, parent
        self.lanes: list[Lane] = []
        self.note: str | None = ""
        """The sentence that stands in place of the lanes, or None while they are shown."""
        self.footnote = ""
        self.shows_key = self.shows_x_labels = True
        self.edges: Callable[[], tuple[float, float]] = lambda: (MARGIN + LEFT, self.width() - MARGIN)
        """Of the plot area, on the left and the right."""
        self.lettering = _Lettering()
        self.addItem(self.lettering)
        self._settled_for: object = None
        self._export_ratio: float | None = None

    def add_lane(self, lane: Lane) -> None:
        self.lanes.append(lane)
        lane.changed = self.changed
        for item in lane.box, lane.left, lane.bottom:
            self.addItem(item)
        self.changed()

    def changed(self) -> None:
        self._settled_for = None
        self.viewport().update()

    def settle(self) -> None:
        """Bring the scene up to date with the data, the view, the size, the screen and the theme."""
        self.resize(self._chart.size())  # a hidden widget is not told of its size
        ratio, edges = self._export_ratio or self.devicePixelRatioF(), self.edges()
        if self._settled_for == (wanted := (self.size(), edges, ratio, colours())):
            return
        if self.backgroundBrush() != QBrush(colour_of("card")):  # setting it asks for another painting
            self.setBackground(colour_of("card"))
        rect = self.rect().toRectF().adjusted(MARGIN, MARGIN - 1, -MARGIN, 1 - MARGIN)
        self.lettering.begin(self.rect().toRectF())
        for lane in self.lanes:
            for item in lane.box, lane.left, lane.bottom:
                item.setVisible(self.note is None)
        if self.note is not None:
            self.lettering.texts.append(Text(rect, self.note, Qt.AlignmentFlag.AlignCenter | WRAPPED))
        elif self.lanes:
            self._arrange(self._above_footnote(rect), *edges, ratio)
        self._settled_for = wanted

    @contextmanager
    def exporting(self, ratio: float) -> Iterator[None]:
        """The scene as a picture of its own needs it: with its key, and with marks drawn as shapes."""
        self._export_ratio = ratio
        self.changed()
        self.settle()
        items: list[Any] = [item for item in self.scene().items() if isinstance(item, pg.ScatterPlotItem)]
        try:
            for item in items:
                item.setExportMode(True, {"antialias": True})
            self.scene().prepareForPaint()  # pyright: ignore[reportAttributeAccessIssue]
            with _curves_in_pixels(self.scene()):
                yield
        finally:
            for item in items:
                item.setExportMode(False)
            self._export_ratio = None
            self.changed()

    def paintEvent(self, ev: QPaintEvent) -> None:
        self.settle()
        super().paintEvent(ev)

    def drawForeground(self, painter: QPainter, rect: Any) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._overlay(painter)

    def _above_footnote(self, rect: QRectF) -> QRectF:
        if not self.footnote:
            return rect
        flags = Qt.AlignmentFlag.AlignBottom | WRAPPED
        self.lettering.texts.append(Text(rect, self.footnote, flags, "text"))
        height = QFontMetricsF(font(Type.TICK)).boundingRect(rect, flags, self.footnote).height()
        return rect.adjusted(0, 0, 0, -height - 2)

    def _arrange(self, rect: QRectF, left: float, right: float, ratio: float) -> None:
        labelled = self.shows_x_labels or self._export_ratio
        heads = [self._head(lane, rect, left) for lane in self.lanes]
        free = rect.height() - sum(height for height, _, _ in heads) - (BELOW - RIM + 2 if labelled else 0)
        top, shares = rect.top(), sum(lane.share for lane in self.lanes)
        for lane, (head, title_y, key) in zip(self.lanes, heads, strict=True):
            room = QRectF(left, round(top + head), max(8, right - left), max(8, free * lane.share // shares))
            if lane.square:
                side = max(8, min(room.width(), room.height() - 2 * RIM))
                room = QRectF(left + (room.width() - side) // 2, room.top(), side, side + 2 * RIM)
            labels = {}
            if labelled and lane is self.lanes[-1]:
                labels = self.axis.labels(room.width()) if self.axis.ticks is None else self.axis.ticks
            lane.top = top
            lane.arrange(room, self.axis.view, labels, ratio)
            box = QRectF(rect.left(), top + title_y, rect.width(), LINE_HEIGHT)
            if lane.beside:
                box = QRectF(rect.left(), room.top(), left - rect.left(), room.height())
            if lane.title:
                self.lettering.texts.append(Text(box, elided(lane.title, box.width()), FROM_LEFT))
            self.lettering.layers += lane.layers
            self.lettering.texts += [text for layer in lane.layers for text in layer.texts()]
            self.lettering.key += [(layer, place.translated(0, top)) for layer, place in key]
            top = room.bottom()

    def _head(self, lane: Lane, rect: QRectF, left: float) -> tuple[float, float, list[tuple[Layer, QRectF]]]:
        """The height of what stands above a lane, and where in that its title and its key's entries go."""
        band = max((layer.headroom for layer in lane.layers), default=0)
        shown = self.shows_key or self._export_ratio
        keyed = [layer for layer in lane.layers if layer.key and layer.name and shown]
        title_width = 0 if lane.beside else width_of(lane.title)
        in_band = band and title_width < left - rect.left()
        y = band + 4 if band else 0
        key = _flow(keyed, rect, y, 0 if in_band else title_width)
        bottom = max([band, *(box.bottom() for _, box in key)])
        return (bottom, 1, key) if in_band or not title_width else (max(bottom, y + LINE_HEIGHT), y, key)


@contextmanager
def _curves_in_pixels(scene: QGraphicsScene) -> Iterator[None]:
    """Give the curves their points in pixels for a while, as an SVG needs them.

    Qt writes six digits, too few for a date in ms, and many viewers stretch a line's width with its scale.
    """
    curves: list[Any] = [item for item in scene.items() if isinstance(item, pg.PlotCurveItem)]
    kept = [(curve, *curve.getData(), curve.opts["fillLevel"]) for curve in curves]
    kept = [(curve, x, y, level) for curve, x, y, level in kept if x is not None and len(x)]
    try:
        for curve, x, y, level in kept:
            scale = curve.sceneTransform()
            level_px = level if level in (None, "enclosed") else level * scale.m22() + scale.dy()
            curve.setData(x * scale.m11() + scale.dx(), y * scale.m22() + scale.dy(), fillLevel=level_px)
            curve.setTransform(scale.inverted()[0])
        yield
    finally:
        for curve, x, y, level in kept:
            curve.setData(x, y, fillLevel=level)
            curve.resetTransform()


def _flow(layers: Sequence[Layer], rect: QRectF, y: float, taken: float) -> list[tuple[Layer, QRectF]]:
    """Lay the key out in right-aligned rows. The first shares its row with a title, `taken` px wide."""
    rows: list[list[tuple[Layer, QRectF]]] = [[]]
    for layer in layers:
        width = min(rect.width(), SAMPLE_WIDTH + 5 + width_of(layer.name))
        if taken and taken + KEY_GAP + width > rect.width():
            rows.append([])
            taken, y = 0, y + LINE_HEIGHT
        for _, box in rows[-1]:
            box.translate(-width - KEY_GAP, 0)
        rows[-1].append((layer, QRectF(rect.right() - width, y, width, LINE_HEIGHT)))
        taken += width + KEY_GAP
    return [entry for row in rows for entry in row]


class _Lettering(pg.GraphicsObject):
    """What the layers paint by themselves, and all the words but the axes'.

    pyqtgraph's labels and legend would take the words for HTML.
    """

    def __init__(self) -> None:
        super().__init__()
        self._rect = QRectF()
        self.begin(self._rect)

    def begin(self, rect: QRectF) -> None:
        self.prepareGeometryChange()
        self._rect = rect
        self.layers: list[Layer] = []
        self.texts: list[Text] = []
        self.key: list[tuple[Layer, QRectF]] = []

    def boundingRect(self) -> QRectF:
        return self._rect

    def paint(self, painter: QPainter, *_: Any) -> None:  # pyright: ignore[reportIncompatibleMethodOverride]
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for layer in self.layers:
            layer.paint(painter)
        for text in self.texts:
            draw_text(painter, text)
        for layer, box in self.key:
            words = box.adjusted(SAMPLE_WIDTH + 4, 0, 0, 0)
            draw_text(painter, Text(words, elided(layer.name, words.width()), FROM_LEFT))
            painter.save()
            layer.draw_sample(painter, QRectF(box.left(), box.top(), SAMPLE_WIDTH, box.height()))
            painter.restore()


def draw_text(painter: QPainter, text: Text) -> None:
    box = text.box
    if text.fill:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour_of(text.fill))
        painter.drawRoundedRect(box, 4, 4)
        box = box.adjusted(INSET, 0, -INSET, 0)
    painter.setFont(font(Type.TICK))
    painter.setPen(colour_of(text.colour))
    painter.drawText(box, text.flags, text.words)
