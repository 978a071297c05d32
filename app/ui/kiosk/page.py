"""Text that is as large as its place allows, and a page that places its parts by shares of the screen."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from PySide6.QtCore import QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QResizeEvent
from PySide6.QtWidgets import QWidget

from ...painting.canvas import Canvas
from ...painting.theme import Type, colours, font

DRAWN_SIDE = 1080  # the screen's shorter side, at which the sizes below are in pixels
# On a 32-inch screen at two metres, BODY's capitals span 20 minutes of arc: four times an eye chart's limit.
FIGURE, HEADLINE, BODY, SMALL, STAFF = 116, 76, 44, 34, 22
SHARED_HEADLINE, SHARED_BODY, SHARED_SMALL = 54, 36, 29  # where two languages share the place
SMALLEST_PX = 10

Box = tuple[float, float, float, float]
"""Left, top, width and height, in percent of the page."""


class Phrase(NamedTuple):
    text: str
    right_to_left: bool = False


Phrases = Sequence[Phrase]
"""One thing, said in each language that shows."""


class Paragraph(NamedTuple):
    phrase: Phrase
    size: int
    tone: str
    style: Type
    gap: float = 0.0
    """Above it, in its own size."""


class FittedLabel(Canvas):
    """Centred plain text in one language or two, which shrinks rather than be cut off."""

    def __init__(self, size: int, tone: str = "text", style: Type = Type.BODY, at_top: bool = False) -> None:
        super().__init__("")
        self.text = ""
        self._size, self._tone, self._style, self._at_top = size, tone, style, at_top
        self._paragraphs: list[Paragraph] = []
        self._fitted: tuple[tuple[QSize, QSize], list[tuple[QFont, QRectF]]] | None = None

    def say(self, said: str | Phrases) -> None:
        phrases = [Phrase(said)] if isinstance(said, str) else list(dict.fromkeys(said))
        size = self._size if len(phrases) == 1 else min(self._size, SHARED_SMALL)
        self._show(
            [
                Paragraph(phrase, size, "muted" if n else self._tone, self._style, 0.12)
                for n, phrase in enumerate(phrases)
            ]
        )

    def fitted_font(self) -> QFont:
        """The smallest in use."""
        return min((face for face, _ in self._fit()), key=QFont.pixelSize)

    def draw(self, painter: QPainter) -> None:
        for paragraph, (face, box) in zip(self._paragraphs, self._fit(), strict=True):
            painter.setFont(face)
            painter.setPen(QColor(getattr(colours(), paragraph.tone)))
            painter.drawText(box, _flags(paragraph.phrase), paragraph.phrase.text)

    def _show(self, paragraphs: list[Paragraph]) -> None:
        paragraphs = [each for each in paragraphs if each.phrase.text]
        if paragraphs != self._paragraphs:
            self._paragraphs, self._fitted = paragraphs, None
            self.text = " ".join(each.phrase.text for each in paragraphs)
            self.setAccessibleName(self.text)
            self.update()

    def _fit(self) -> list[tuple[QFont, QRectF]]:
        sizes = self.size(), self.window().size()
        if self._fitted and self._fitted[0] == sizes:
            return self._fitted[1]
        scale = drawn_scale(self)
        while True:
            placed, top, widest = [], 0.0, 0
            for phrase, size, _, style, gap in self._paragraphs:
                face = font(style)
                face.setPixelSize(max(SMALLEST_PX, round(size * scale)))
                needed = QFontMetrics(face).boundingRect(self.rect(), _flags(phrase), phrase.text)
                top += gap * size * scale if placed else 0
                placed.append((face, QRectF(0, top, self.width(), needed.height())))
                top, widest = top + needed.height(), max(widest, needed.width())
            smallest = all(face.pixelSize() == SMALLEST_PX for face, _ in placed)
            if smallest or (widest <= self.width() and top <= self.height()):
                break
            scale *= 0.96
        down = 0 if self._at_top else max(0, self.height() - top) / 2
        self._fitted = (
            sizes,
            [
                (face, _balanced(face, box, paragraph.phrase).translated(0, down))
                for paragraph, (face, box) in zip(self._paragraphs, placed, strict=True)
            ],
        )
        return self._fitted[1]


class Headline(FittedLabel):
    """A headline and the sentence under it. Each language's two stay together."""

    def __init__(self) -> None:
        super().__init__(HEADLINE)
        self.headline = self.body = ""
        """In the first language."""

    def announce(self, headlines: Phrases, bodies: Phrases) -> None:
        self.headline, self.body = headlines[0].text, bodies[0].text
        pairs = dict.fromkeys(zip(headlines, bodies, strict=True))  # both may have fallen back to English
        large, small = (HEADLINE, BODY) if len(pairs) == 1 else (SHARED_HEADLINE, SHARED_BODY)
        paragraphs = []
        for headline, body in pairs:
            paragraphs.append(Paragraph(headline, large, "text", Type.STRONG, 0.65))
            paragraphs.append(Paragraph(body, small, "accent", Type.BODY, 0.4 / len(pairs)))
        self._show(paragraphs)


class KioskPage(Canvas):
    """A page whose parts each have one box for a wide screen and one for a tall screen."""

    def __init__(self) -> None:
        super().__init__("")
        self._places: dict[QWidget, tuple[Box, Box]] = {}

    def place(self, places: Mapping[QWidget, tuple[Box, Box]]) -> None:
        """Add parts, or move those that it has."""
        moved = {part: boxes for part, boxes in places.items() if self._places.get(part) != boxes}
        self._places |= moved
        for part in moved:
            if part.parent() is not self:
                part.setParent(self)
        self._arrange(moved)

    def draw(self, painter: QPainter) -> None:
        """There is only the background."""

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange(self._places)

    def _arrange(self, places: Mapping[QWidget, tuple[Box, Box]]) -> None:
        window, scales = self.window(), (self.width() / 100, self.height() / 100) * 2
        for part, boxes in places.items():
            box = boxes[window.height() > window.width()]
            part.setGeometry(QRect(*(round(share * scale) for share, scale in zip(box, scales, strict=True))))


def drawn_scale(part: QWidget) -> float:
    """Return the pixels on this screen for one at `DRAWN_SIDE`."""
    return min(part.window().width(), part.window().height()) / DRAWN_SIDE


def _balanced(face: QFont, box: QRectF, phrase: Phrase) -> QRectF:
    """Return the narrowest box that takes no more lines, so that no word is left alone on the last."""
    metrics, step = QFontMetrics(face), max(1, round(box.width() / 40))
    while box.height() > 1.5 * metrics.height():
        narrower = box.adjusted(step, 0, -step, 0)
        needed = metrics.boundingRect(narrower.toRect(), _flags(phrase), phrase.text)
        if needed.height() > box.height() or needed.width() > narrower.width():
            break
        box = narrower
    return box


def _flags(phrase: Phrase) -> int:
    direction = Qt.TextFlag.TextForceRightToLeft if phrase.right_to_left else Qt.TextFlag.TextForceLeftToRight
    return Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop | Qt.TextFlag.TextWordWrap | direction
