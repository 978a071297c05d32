"""The live Central Index, in a number and in words, with four figures below."""

from bisect import bisect_right

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from ...core.live.central_index import BAND_EDGES
from ..session.events import Snapshot
from ..theme import GAP, PADDING, Type
from ..wording import NO_VALUE, clock_text, number_text
from .band_bar import BandBar
from .basics import Label, column, row
from .figure import Figure

WIDTH = 310


class ScorePanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._caption = Label("", Type.CAPTION, "muted")
        self.index = Label(NO_VALUE, Type.SCORE)
        self.index.setAccessibleDescription(self.tr("Central Index, in percent"))
        self.index.setToolTip(
            self.tr("The share of recent beats on which your heart rate kept its direction.")
        )
        self._percent = Label("%", Type.FIGURE, "muted")
        self._percent.setAlignment(Qt.AlignmentFlag.AlignBottom | Qt.AlignmentFlag.AlignHCenter)
        self.headline = Label("", Type.HEADLINE, "accent")
        self._bands = BandBar()
        self.advice = Label("", Type.BODY, "muted", wrap=True)
        self.advice.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._rate = Figure(self.tr("heart rate, bpm"), self.tr("Beats a minute, over the last ten beats."))
        self._swing = Figure(
            self.tr("swing per breath, bpm"),
            self.tr("How far your heart rate rises and falls with each breath."),
        )
        self._above = Figure(
            self.tr("time above goal"),
            self.tr("How long the Central Index has been above your goal in this session."),
        )
        self._breaths = Figure(
            self.tr("breaths a minute"),
            self.tr("Read from the waves of your heart rate, when they are regular."),
        )
        self._figures = QWidget()
        grid = QGridLayout(self._figures)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(GAP)
        for place, figure in enumerate((self._rate, self._swing, self._above, self._breaths)):
            grid.addWidget(figure, *divmod(place, 2))
        number = row(self.index, self._percent, None, spacing=8)
        parts = self._caption, number, self.headline, 10, self._bands, PADDING, self._figures, self.advice
        self.setLayout(column(None, *parts, None, spacing=0))
        self.set_scale(1.0)

    def set_scale(self, scale: float) -> None:
        self.setFixedWidth(round(WIDTH * max(1.0, scale)))
        for label in self.findChildren(Label):
            label.set_scale(scale if label is self.index else max(1.0, scale))
        self.index.setFixedHeight(self.index.fontMetrics().height())
        self._percent.setIndent(self.index.fontMetrics().descent() - self._percent.fontMetrics().descent())
        # The advice takes the figures' place, and nothing above it may move when it does.
        self.advice.setMinimumHeight(self._figures.sizeHint().height())

    def set_window(self, signals: int) -> None:
        self._caption.setText(self.tr("CENTRAL INDEX · LAST {count} BEATS").format(count=signals))

    def show_snapshot(self, snapshot: Snapshot) -> None:
        reading, index = snapshot.reading, snapshot.reading.beat.ci
        if index is None and not reading.provisional:
            self._show(None, self.tr("Waiting for steady beats"), "muted")
        elif index is None or reading.provisional:
            self._show(index, self.tr("Settling in · provisional"), "muted")
        else:
            words = (
                self.tr("Let the breath lead"),
                self.tr("Finding the rhythm"),
                self.tr("Waves are forming"),
                self.tr("Long, even waves"),
            )
            self._show(index, words[bisect_right(BAND_EDGES, index)], "accent")
        self._rate.show_value(number_text(reading.heart_rate_bpm))
        self._swing.show_value(number_text(reading.swing_bpm))
        if summary := snapshot.summary:
            self._above.show_value(clock_text(summary.above_goal_s))
        else:
            self._above.show_value(NO_VALUE, self.tr("time above goal"))
        self._breaths.show_value(number_text(reading.breaths_per_min, 1))

    def withdraw(self, headline: str, advice: str) -> None:
        """Show no score, and say why and what to do."""
        self._show(None, headline, "muted", advice)

    def _show(self, index: float | None, headline: str, tone: str, advice: str | None = None) -> None:
        self.index.setText(number_text(index))
        self.index.set_tone("" if tone == "accent" else "muted")
        self._percent.setVisible(index is not None)
        self._bands.show_value(index)
        self.headline.setText(headline)
        self.headline.set_tone(tone)
        self.advice.setText(advice or "")
        self.advice.setVisible(advice is not None)
        self._figures.setVisible(advice is None)
