"""What Train shows while there is no source of beats."""

from PySide6.QtWidgets import QWidget

from ...core.live.beat import Feedback
from ..theme import GAP, PADDING, Type
from ..widgets.basics import Button, Card, Label, column, row
from ..widgets.orb import Orb
from ..wording import cautions, display_explained

TEXT_WIDTH = 480
# Two slow breaths, as an illustration: runs of four, and a turn at each crest and trough.
EXAMPLE_SIGNALS = (Feedback.NEGATIVE, *[Feedback.POSITIVE] * 4) * 4


class Welcome(Card):
    def __init__(self) -> None:
        super().__init__()
        self.connect_sensor = Button(self.tr("Connect a sensor"), kind="primary")
        self.try_demo = Button(self.tr("Try the demo"))
        self.setFocusProxy(self.connect_sensor)
        orb = Orb()
        orb.setAccessibleName(self.tr("An example of the breathing guide"))
        orb.setMaximumSize(560, 560)
        orb.show_breath(0.62, self.tr("Breathe in"))
        orb.show_signals(EXAMPLE_SIGNALS, len(EXAMPLE_SIGNALS))
        words = QWidget()
        words.setFixedWidth(TEXT_WIDTH)
        words.setLayout(
            column(
                None,
                Label(self.tr("Breathe with your heart"), Type.TITLE),
                4,
                *(Label(sentence, Type.LEAD, "muted", wrap=True) for sentence in display_explained()),
                12,
                row(self.connect_sensor, self.try_demo, None, spacing=12),
                4,
                Label("\n".join(cautions()), Type.SMALL, "turn"),
                Label(self.tr("Your data stays on this computer."), Type.SMALL, "muted"),
                None,
                spacing=GAP,
            )
        )
        self.setLayout(row(None, (orb, 8), 3 * PADDING, words, None, margin=2 * PADDING))
