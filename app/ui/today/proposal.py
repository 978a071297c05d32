"""Today's large card: the one thing to do, its length, and Start."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QButtonGroup, QWidget

from ....core.training.course import LENGTHS_MIN, Proposal
from ....core.training.pacer import Pattern
from ...painting.theme import PADDING, Type, font
from ...painting.wording import dotted, filled, worded
from ..widgets.basics import Button, Card, Label, column, row
from .drawings import BreathPreview

START_WIDTH = 180
DRAWN_SIZE = 720, 440  # of the card, at which the theme's text sizes apply
LARGEST_SCALE = 1.3


class ProposalCard(Card):
    length_chosen = Signal(int)

    def __init__(self, feeling: QWidget) -> None:
        super().__init__()
        self._caption, self._title = Label("", Type.CAPTION, "accent"), Label("", Type.TITLE, wrap=True)
        self._about = Label("", Type.LEAD, "muted", wrap=True)
        self._preview = BreathPreview(self.tr("The breath to come"))
        self._pace, self._note = Label("", Type.SMALL, "muted"), Label("", Type.SMALL, "muted", wrap=True)
        self._pace.let_shrink()
        self._lengths = QButtonGroup(self)
        for minutes in LENGTHS_MIN:
            length = Button(self.tr("{minutes} min").format(minutes=minutes), kind="quiet")
            length.setCheckable(True)
            self._lengths.addButton(length, minutes)
        self._planned = Button("", kind="quiet")
        self._planned.setCheckable(True)
        self._planned.hide()
        self._lengths.addButton(self._planned, 0)
        self._lengths.idToggled.connect(self._note_length)
        self._showing = False
        self.start = Button("", kind="primary")
        self.start.setFont(font(Type.STRONG, 1.15))
        self.start.setMinimumWidth(START_WIDTH)
        self.other = Button(self.tr("Choose something else"), kind="quiet")
        self.small = Button(self.tr("Small window"), kind="quiet")
        self._length_row = row(*self._lengths.buttons(), 12, (self._pace, 1), spacing=4)
        self._column = column(
            column(self._caption, self._title, self._about, spacing=6),
            (self._preview, 1),
            self._note,
            self._length_row,
            row(self.start, 8, self.other, self.small, None, spacing=4),
            row(feeling, None),
            spacing=10,
        )
        self.setLayout(self._column)

    def offer_length(self, minutes: int) -> None:
        """Offer this length too, as a plan may ask for any."""
        self._planned.setText(self.tr("{minutes} min").format(minutes=minutes))
        self._lengths.setId(self._planned, 0 if minutes in LENGTHS_MIN else minutes)
        self._planned.setHidden(minutes in LENGTHS_MIN)
        place = sum(each < minutes for each in LENGTHS_MIN)
        if minutes not in LENGTHS_MIN and place != self._length_row.indexOf(self._planned):
            self._length_row.removeWidget(self._planned)
            self._length_row.insertWidget(place, self._planned)

    def show_proposal(self, proposal: Proposal, minutes: int, own: Pattern, note: str) -> None:
        self._caption.setText(worded(proposal.caption))
        self._title.setText(worded(proposal.title))
        self._about.setText(worded(proposal.about))
        self._note.setText(note)
        self._note.setVisible(bool(note))
        self._showing = True
        self._lengths.button(minutes).setChecked(True)
        self._showing = False
        pattern = proposal.pattern(own)
        self._preview.show_pattern(pattern or Pattern(2, 0, 3, 0), pattern is not None)
        self._pace.setText(self._pace_text(proposal, pattern))
        self._preview.setAccessibleDescription(self._pace.text())

    def resizeEvent(self, event: QResizeEvent) -> None:
        scale = max(0.9, min(LARGEST_SCALE, self.width() / DRAWN_SIZE[0], self.height() / DRAWN_SIZE[1]))
        self._title.set_scale(scale)
        self._about.set_scale(min(1.05, scale))
        side, top = round(1.6 * PADDING * scale), round(1.1 * PADDING * scale**2)
        self._column.setContentsMargins(side, top, side, round(0.8 * top))

    def _pace_text(self, proposal: Proposal, pattern: Pattern | None) -> str:
        if proposal.programme.assessment:
            return self.tr("The guide tries several paces")
        if pattern is None:
            return self.tr("No guide: your own breath")
        return dotted(
            filled(self.tr("{rate:.1f} breaths a minute"), rate=pattern.rate_per_min),
            filled(
                self.tr("in {inhale:.1f} s, out {exhale:.1f} s"),
                inhale=pattern.inhale_s,
                exhale=pattern.exhale_s,
            ),
        )

    def _note_length(self, minutes: int, down: bool) -> None:
        """Emit the length whose button was checked, by a click or by the arrow keys."""
        if down and not self._showing:
            self.length_chosen.emit(minutes)
