"""Sets plain text in any script within a given room, and notices letters that no font has."""

import re
import unicodedata
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QTextLayout, QTextOption

from ..painting.theme import Type, colours, font
from .paper import Paper, for_print

LEADING = 1.36  # of the type size
MOST_LETTERS = 30_000  # more than a page holds; shaping a pasted book would take long
SHRINKINGS = 0.92, 0.84, 0.77  # of the type size, for a translation that is longer than the English
LONGEST_SHRUNK = 400  # letters; longer text is someone's notes
CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff]")
LEFT, RIGHT, CENTRE = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight, Qt.AlignmentFlag.AlignHCenter


@dataclass(frozen=True, slots=True)
class TextExtent:
    height: float
    width: float
    cut: bool


def line_height(style: Type) -> int:
    return round(style.value[0] * LEADING)


def one_line(text: str) -> str:
    return " ".join(CONTROLS.sub(" ", text[:MOST_LETTERS]).split())


def isolated(text: str, longest: int = 80) -> str:
    """Someone's words for use inside a sentence, whose order their direction must not upset."""
    words = one_line(text)
    words = words if len(words) <= longest else words[:longest] + "…"
    return words if words.isascii() else f"\u2068{words}\u2069"


class Typesetter:
    def __init__(self, paper: Paper) -> None:
        self.paper = paper
        self.missing: dict[str, None] = {}
        """The letters that came out as boxes, in their order."""

    def write(
        self,
        text: str,
        box: QRectF,
        style: Type = Type.SMALL,
        colour: str | None = None,
        align: Qt.AlignmentFlag | None = LEFT,
    ) -> TextExtent:
        """As many lines as the box holds, and at least one. With no `align`, the script chooses the side."""
        self.paper.setPen(QColor(colour or colours().text))
        return self._set(text, box, style, align, draw=True)

    def line(
        self,
        text: str,
        box: QRectF,
        style: Type = Type.SMALL,
        colour: str | None = None,
        align: Qt.AlignmentFlag = LEFT,
    ) -> TextExtent:
        """One line at the top of the box, however high that is."""
        return self.write(one_line(text), QRectF(box.left(), box.top(), box.width(), 0), style, colour, align)

    def measure(self, text: str, box: QRectF, style: Type = Type.SMALL) -> TextExtent:
        return self._set(text, box, style, LEFT, draw=False)

    def _set(
        self, text: str, box: QRectF, style: Type, align: Qt.AlignmentFlag | None, draw: bool
    ) -> TextExtent:
        """Text that nearly fits is set smaller, and any other is cut."""
        face, step = for_print(font(style)), line_height(style)
        room = max(1, int(box.height() // step))
        lines, cut = self._break(text, face, box.width(), room)
        for scale in SHRINKINGS if cut and len(text) <= LONGEST_SHRUNK else ():
            smaller = for_print(font(style, scale))
            shrunk, cut = self._break(text, smaller, box.width(), room)
            if not cut:
                face, lines = smaller, shrunk
                break
        metrics = QFontMetricsF(
            for_print(font(style)), self.paper.device()
        )  # to keep its neighbours' baseline
        widest, baseline = 0.0, box.top() + (step + metrics.capHeight()) / 2
        for place, (words, leftward) in enumerate(lines):
            layout = self._lay_out(words, face, leftward, box.width(), 1, wrap=False)
            line = layout.lineAt(0)
            widest = max(widest, line.naturalTextWidth())
            if draw and words:
                spare = box.width() - line.naturalTextWidth()
                shift = {LEFT: 0, CENTRE: spare / 2, RIGHT: spare}[align or (RIGHT if leftward else LEFT)]
                line.draw(self.paper, QPointF(box.left() + shift, baseline + place * step - line.ascent()))
                if _has_boxes(layout):
                    self._note_missing(words, face)
        return TextExtent(len(lines) * step, widest, cut or len(text) > MOST_LETTERS)

    def _break(self, text: str, face: QFont, width: float, room: int) -> tuple[list[tuple[str, bool]], bool]:
        """At most `room` lines, each with whether it reads leftward, and whether the text was cut."""
        lines, cut = [], False
        for paragraph in map(one_line, text[:MOST_LETTERS].strip().splitlines()):
            if len(lines) == room:
                return lines, True
            wrapped, rest = self._wrap(paragraph, face, width, room - len(lines))
            if rest:
                metrics, cut = QFontMetricsF(face, self.paper.device()), True
                wrapped[-1] = metrics.elidedText(wrapped[-1] + rest[:200], Qt.TextElideMode.ElideRight, width)
            leftward = _reads_leftward(paragraph)
            lines += [(each.strip(), leftward) for each in wrapped]
        return lines, cut

    def _wrap(self, paragraph: str, face: QFont, width: float, most: int) -> tuple[list[str], str]:
        """The first lines, and what is left. Qt counts in UTF-16."""
        layout = self._lay_out(paragraph, face, _reads_leftward(paragraph), width, most, wrap=True)
        units, lines, end = paragraph.encode("utf-16-le"), [], 0
        for line in map(layout.lineAt, range(layout.lineCount())):
            start, end = 2 * line.textStart(), 2 * (line.textStart() + line.textLength())
            lines.append(units[start:end].decode("utf-16-le", "replace"))
        return lines, units[end:].decode("utf-16-le", "replace")

    def _lay_out(
        self, text: str, face: QFont, leftward: bool, width: float, most: int, wrap: bool
    ) -> QTextLayout:
        option, modes = QTextOption(LEFT | Qt.AlignmentFlag.AlignAbsolute), QTextOption.WrapMode
        option.setWrapMode(modes.WrapAtWordBoundaryOrAnywhere if wrap else modes.NoWrap)
        option.setTextDirection(
            Qt.LayoutDirection.RightToLeft if leftward else Qt.LayoutDirection.LeftToRight
        )
        layout = QTextLayout(text, face, self.paper.device())
        layout.setTextOption(option)
        layout.beginLayout()
        while layout.lineCount() < most and (line := layout.createLine()).isValid():
            line.setLineWidth(width)
        layout.endLayout()
        return layout

    def _note_missing(self, words: str, face: QFont) -> None:
        for letter in dict.fromkeys(words):
            if letter not in self.missing and _has_boxes(self._lay_out(letter, face, False, 100, 1, False)):
                self.missing[letter] = None


def _has_boxes(layout: QTextLayout) -> bool:
    """For a script that no font can shape, Qt draws boxes from a font of its own, which has no name."""
    return any(0 in run.glyphIndexes() or not run.rawFont().familyName() for run in layout.glyphRuns())


def _reads_leftward(paragraph: str) -> bool:
    """By its first letter outside any isolate, as in Unicode's bidirectional algorithm."""
    kinds = map(unicodedata.bidirectional, re.sub("\u2068.*?\u2069", "", paragraph))
    return next((kind for kind in kinds if kind in ("L", "R", "AL")), "L") != "L"
