"""What every report's pages share: the masthead, the clinic's letterhead, the foot, and the file itself."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QImage, QPainter

from ...core.messages import message
from ...core.saving import draft_of
from ..painting.canvas import pen
from ..painting.theme import Type, colours
from ..painting.wording import tr, worded
from .blocks import SPACE, below, columns, rule, section, top_of
from .letterhead import Letterhead
from .paper import printing
from .typesetter import CENTRE, RIGHT, Typesetter, isolated, line_height, one_line

MASTHEAD_HEIGHT, FOOT_HEIGHT = 32, 40
LABEL_WIDTH, CORNER_WIDTH, CLINIC_WIDTH = 310, 265, 320
LOGO_SIZE = QSizeF(170, 68)
LETTERS_NAMED = 5
WRITING_LINE, MOST_RULED = 34, 240  # 7 mm, as on ruled paper


@dataclass(frozen=True, slots=True)
class PageFrame:
    title: str
    """Of the document."""
    masthead: str
    subject: str
    about: tuple[str, ...]
    """What follows the subject in the foot."""
    letterhead: Letterhead
    label: str = ""
    """The warning on simulated or replayed beats."""


class ReportPages:
    """The pages of one report, filled from the top. `box` is what is left of the present one."""

    def __init__(self, text: Typesetter, frame: PageFrame, count: int) -> None:
        self.text, self._frame, self._count = text, frame, count
        self.number, self.box = 0, QRectF()
        self.remarks: list[str] = []
        """What the user should know about what did not fit."""
        self._logo = QImage.fromData(frame.letterhead.logo)
        if frame.letterhead.logo and self._logo.isNull():
            self.remarks.append(message("The clinic's logo is damaged and was left out; choose it again."))
        self.turn()

    def turn(self) -> None:
        if self.number:
            self.text.paper.turn()
        self.number += 1
        page = self.text.paper.area
        self._draw_masthead(page)
        self._draw_foot(below(page, page.height() - FOOT_HEIGHT))
        self.box = page.adjusted(0, MASTHEAD_HEIGHT, 0, -FOOT_HEIGHT - 12)

    def need(self, height: float) -> bool:
        """Turn the page unless this much is left of it. Return whether it was turned."""
        if turned := self.box.height() < height:
            self.turn()
        return turned

    def take(self, height: float, space: float = SPACE) -> QRectF:
        """Return a box of this height, on the next page if need be, and leave some space after it."""
        self.need(height)
        taken, self.box = top_of(self.box, height), below(self.box, height + space)
        return taken

    def say(self, words: str, style: Type = Type.SMALL, colour: str | None = None, space: float = 6) -> None:
        """Write a short paragraph of Heartide's own, if there are any words."""
        if words:
            height = self.text.measure(words, top_of(self.box, 12 * line_height(style)), style).height
            self.text.write(words, self.take(height, space), style, colour)

    def draw_heading(self, facts: list[tuple[str, str]], birth_year: int | None) -> None:
        """Draw the subject beside the letterhead, and under them a row of named facts."""
        text, name, muted = self.text, self._frame.subject, colours().muted
        box = self.box.adjusted(0, 0, -self._draw_letterhead(), 0)
        style = Type.LEAD if text.measure(name, top_of(box, 0), Type.FIGURE).cut else Type.FIGURE
        height = text.write(name, top_of(box, 2 * line_height(style)), style).height
        if birth_year:
            text.line(tr("Born in {year}").format(year=birth_year), below(box, height), Type.SMALL, muted)
            height += line_height(Type.SMALL)
        box, height = below(self.box, max(height, line_height(Type.FIGURE)) + 10), 0.0
        for (label, fact), cell in zip(facts, columns(box, len(facts), SPACE), strict=True):
            text.line(label, cell, Type.TICK, muted)
            room = top_of(below(cell, 17), 2 * line_height(Type.SMALL))
            height = max(height, text.write(fact, room).height)
        self.box = below(box, 17 + height + 14)

    def draw_notes(self, title: str, notes: str, if_cut: str = "") -> None:
        """Fill the rest of the page with someone's words, or with lines to write on."""
        text, notes = self.text, notes.strip()
        box = section(text, self.box, title)
        self.box = below(box, box.height())
        if not notes:
            for depth in range(WRITING_LINE - 6, min(int(box.height()) - SPACE, MOST_RULED), WRITING_LINE):
                rule(text.paper, below(box, depth), colours().line)
        elif not text.measure(notes, box).cut:
            text.write(notes, box, align=None)
        else:
            written = text.write(notes, box.adjusted(0, 0, 0, -line_height(Type.TICK) - 2), align=None)
            remark = if_cut or message("The notes are cut short in this report; Heartide keeps them in full.")
            text.line(worded(remark), below(box, written.height + 2), Type.TICK, colours().muted)
            self.remarks.append(remark)

    def _draw_letterhead(self) -> float:
        """Return the width that it took."""
        paper, right = self.text.paper, self.box.right()
        if not self._logo.isNull():
            size = QSizeF(self._logo.size()).scaled(LOGO_SIZE, Qt.AspectRatioMode.KeepAspectRatio)
            top = paper.area.top() + (LOGO_SIZE.height() - size.height()) / 2
            paper.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
            paper.drawImage(QRectF(right - size.width(), top, size.width(), size.height()), self._logo)
            right -= size.width() + 14
        if name := one_line(self._frame.letterhead.name):
            room = QRectF(
                right - CLINIC_WIDTH, self.box.top() - 6, CLINIC_WIDTH, 2 * line_height(Type.STRONG)
            )
            right -= self.text.write(name, room, Type.STRONG, align=RIGHT).width + SPACE
        return self.box.right() - right

    def _draw_masthead(self, page: QRectF) -> None:
        text, c = self.text, colours()
        text.line(self._frame.masthead, page, Type.CAPTION, c.accent)
        if self.number > 1 or self._logo.isNull():
            clinic = one_line(self._frame.letterhead.name) if self.number > 1 else ""
            corner = page.adjusted(page.width() - CORNER_WIDTH, 0, 0, 0)
            text.line(clinic or "Heartide", corner, Type.CAPTION, c.accent, RIGHT)
        if self._frame.label:
            frame = QRectF(page.center().x() - LABEL_WIDTH / 2, page.top() - 4, LABEL_WIDTH, 26)
            text.paper.setPen(pen(c.text))
            text.paper.setBrush(QColor(c.notice))
            text.paper.drawRoundedRect(frame, 4, 4)
            text.line(self._frame.label, below(frame, 4), Type.CAPTION, align=CENTRE)

    def _draw_foot(self, box: QRectF) -> None:
        text, muted = self.text, colours().muted
        rule(text.paper, box)
        caution = tr(
            "Heartide is a training and research tool. It does not diagnose, "
            "and cannot score a paced or fibrillating heart."
        )
        text.line(caution, below(box, 6), Type.TICK)
        about = " · ".join(filter(None, [isolated(self._frame.subject, 60), *self._frame.about]))
        text.line(about, box.adjusted(0, 23, -100, 0), Type.TICK, muted)
        page = tr("Page {number} of {count}").format(number=self.number, count=self._count)
        text.line(page, below(box, 23), Type.TICK, muted, RIGHT)


def write_pages(
    path: Path, frame: PageFrame, draw: Callable[[ReportPages], None], expected: int
) -> tuple[str, ...]:
    """Write a PDF, and return what the user should be told about it.

    Each foot gives the number of pages, so it is drawn again if that is not the `expected` one.
    """
    with draft_of(path) as draft:
        content, pages = _printed(frame, draw, expected)
        if pages.number != expected:
            content, pages = _printed(frame, draw, pages.number)
        draft.write_bytes(content)
    if missing := list(pages.text.missing)[:LETTERS_NAMED]:
        letters = ", ".join(f"{c} (U+{ord(c):04X})" for c in missing)
        boxes = message(
            "No installed font has some of the letters, such as {letters}, so the report shows boxes for "
            "them; install a font for that script, such as Noto, and make the report again.",
            letters=letters,
        )
        pages.remarks.append(boxes)
    return tuple(pages.remarks)


def _printed(frame: PageFrame, draw: Callable[[ReportPages], None], count: int) -> tuple[bytes, ReportPages]:
    output = QBuffer()  # Qt does not tell when a write to a file fails
    output.open(QIODevice.OpenModeFlag.WriteOnly)
    with printing(output, frame.title, frame.letterhead.paper) as paper:
        draw(pages := ReportPages(Typesetter(paper), frame, count))
    return bytes(output.data().data()), pages
