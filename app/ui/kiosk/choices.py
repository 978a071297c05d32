"""The buttons by which a visitor chooses a language or a visit, and the page's header that holds some."""

from collections.abc import Callable, Mapping, Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton

from ...painting.canvas import pen
from ...painting.theme import Type, colours, font
from .exhibit import Exhibit
from .options import KioskOptions
from .page import SHARED_SMALL, SMALL, SMALLEST_PX, KioskPage, Phrase, Phrases, drawn_scale
from .pictograms import Picture, draw_pictogram, square

LOGO_PCT = 32  # of the header, beside the languages
WIDEST_BUTTON_PCT = 34


class ChoiceButton(QAbstractButton):
    """The chosen one is filled, and the others are outlines."""

    def __init__(self, pictogram: str) -> None:
        super().__init__()
        self.chosen, self._pictogram, self._words = False, pictogram, ""
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def show_choice(self, phrases: Phrases, chosen: bool) -> None:
        words = "\n".join(dict.fromkeys(phrase.text for phrase in phrases))
        if (words, chosen) != (self._words, self.chosen):
            self._words, self.chosen = words, chosen
            self.setAccessibleName(words)
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        c, scale = colours(), drawn_scale(self)
        box = QRectF(self.rect()).adjusted(6 * scale, 2 * scale, -6 * scale, -2 * scale)
        by_key = self.hasFocus() and self.window().testAttribute(Qt.WidgetAttribute.WA_KeyboardFocusChange)
        ink = c.on_accent if self.chosen else c.text
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(pen(c.text if by_key else c.accent if self.chosen else c.faint, 3 * scale))
            painter.setBrush(QColor(c.accent if self.chosen else c.card))
            painter.drawRoundedRect(box, 22 * scale, 22 * scale)
            box.adjust(12 * scale, 3 * scale, -12 * scale, -3 * scale)
            side = min(42 * scale, box.height()) if self._pictogram else 0
            box.setLeft(box.left() + 1.3 * side)
            words = self._fit(painter, box)
            if side:
                centre = QPointF(words.left() - 0.8 * side, box.center().y())
                draw_pictogram(painter, self._pictogram, square(centre, side), ink)
            painter.setPen(QColor(ink))
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, self._words)

    def _fit(self, painter: QPainter, box: QRectF) -> QRectF:
        """Give the painter the largest font in which the words fit, and return where they will stand."""
        face, size = font(Type.BODY), SHARED_SMALL if "\n" in self._words else SMALL
        size_px = round(size * drawn_scale(self))
        while True:
            face.setPixelSize(max(SMALLEST_PX, size_px))
            painter.setFont(face)
            words = painter.boundingRect(box, Qt.AlignmentFlag.AlignCenter, self._words)
            if size_px <= SMALLEST_PX or box.contains(words):
                return words
            size_px -= 1


class Choices(KioskPage):
    """A row of buttons, which is empty where there is nothing to choose."""

    def __init__(self, names: Sequence[str], choose: Callable[[str], None], drawn: bool = False) -> None:
        super().__init__()
        self.buttons = {name: ChoiceButton(name if drawn else "") for name in names if len(names) > 1}
        for n, (name, button) in enumerate(self.buttons.items()):
            width = min(WIDEST_BUTTON_PCT, 100 / len(names))
            box = (50 + width * (n - len(names) / 2), 0, width, 100)
            self.place({button: (box, box)})
            button.pressed.connect(lambda name=name: choose(name))

    def show_choices(self, words: Mapping[str, Phrases], chosen: str) -> None:
        for name, button in self.buttons.items():
            button.show_choice(words[name], name == chosen)


class TopBar(KioskPage):
    """The operator's logo, and the languages that a visitor can choose."""

    def __init__(self, exhibit: Exhibit, options: KioskOptions) -> None:
        super().__init__()
        self._exhibit = exhibit
        offered = options.languages if len(options.languages) > 1 + options.side_by_side else ()
        self._names = {each.code: [Phrase(each.name)] for each in offered}
        self.languages = Choices(list(self._names), exhibit.choose_language)
        self.is_empty = not (offered or options.logo)
        logo_pct = 0 if not options.logo else LOGO_PCT if offered else 100
        logo, rest = (0, 0, max(0, logo_pct - 2), 100), (logo_pct, 0, 100 - logo_pct, 100)
        self.place({Picture(options.logo): (logo, logo), self.languages: (rest, rest)})

    def refresh(self) -> None:
        self.languages.show_choices(self._names, self._exhibit.language.code)
