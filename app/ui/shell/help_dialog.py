"""Says how to read Train, and lists its keys."""

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QGridLayout, QWidget

from ...painting.theme import GAP, Type
from ...painting.wording import cautions, display_explained, goal_explained, rmssd_explained
from ..widgets.basics import Button, Label, row
from ..widgets.dialogs import Dialog

WIDTH = 760  # so that it is not too tall for a small screen


class HelpDialog(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setMinimumWidth(WIDTH)
        keys = {
            "P": self.tr("Start or pause"),
            "F": self.tr("Show only the guide"),
            "− +": self.tr("Slower, faster"),
            "S": self.tr("Sound on or off"),
            "M": self.tr("Set a marker"),
            _as_printed("Ctrl+T"): self.tr("Tide, and back"),
            _as_printed("Ctrl+K"): self.tr("Choose a sensor"),
            _as_printed("Ctrl+1") + "…5": self.tr("Go to a screen"),
        }
        portraits = self.tr(
            "A portrait draws your heart's rhythm against itself a moment later, so each wave makes a loop. "
            "Slow, even breathing opens Middle into a ring, and a restless rhythm knots it. "
            "Slow shows the drift over minutes, and Fast every beat. View > Portrait makes Middle large."
        )
        grid = QGridLayout()
        grid.setHorizontalSpacing(GAP)
        for place, (key, meaning) in enumerate(keys.items()):
            line, side = divmod(place, 2)
            grid.addWidget(Label(key, Type.CAPTION), line, 2 * side)
            grid.addWidget(Label(meaning, Type.SMALL, "muted"), line, 2 * side + 1)
            grid.setColumnStretch(2 * side + 1, 1)
        self.fill(
            self.tr("How to read the display"),
            Label(" ".join(display_explained()), wrap=True),
            Label(goal_explained(), wrap=True),
            Label(portraits, wrap=True),
            Label(rmssd_explained(), wrap=True),
            Label(" ".join(cautions()), tone="muted", wrap=True),
            4,
            grid,
            row(None, Button(self.tr("Close"), self.accept, "primary")),
        )
        self.resize(WIDTH, self.heightForWidth(WIDTH))


def _as_printed(keys: str) -> str:
    """Name keys as the user's keyboard does: Ctrl is Strg in German."""
    return QKeySequence(keys).toString(QKeySequence.SequenceFormat.NativeText)
