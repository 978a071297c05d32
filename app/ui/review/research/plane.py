"""The State plane view: the path, each sample's place, and where the coefficients come from."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from .....core.analysis.scored import ScoredSeries
from .....core.analysis.spectrum import NEEDS_MS
from .....core.analysis.state_plane import PlacedStretch, path, place
from .....core.messages import plural
from ....painting.theme import Type, font
from ....painting.wording import worded
from ...models.background import LatestTask
from ...plots.axis import TimeAxis
from ...widgets.basics import Card, Label, ScrollArea, TickBox, column, row
from ..samples import ListedSample
from .plane_chart import PlacedSample, PlaneChart

WIDEST_LIST = 480  # px; in a wide window the plane takes the rest


class PlaneView(QWidget):
    def __init__(self, time: TimeAxis) -> None:
        super().__init__()
        self.windows: list[PlacedStretch] = []
        self._placing = LatestTask(self, self.show_note)
        self.chart, self.places = PlaneChart(time), ScrollArea(self.tr("The samples' places in the plane"))
        self.key = Label("", Type.TICK, wrap=True)
        self.source = Label(
            self.tr(
                "The coefficients are second-hand: they come from a program, hrv-camera, that cites Baevsky "
                "and Chernikova, and were not checked against their book. No region is a finding."
            ),
            Type.TICK,
            "muted",
            wrap=True,
        )
        self.origin = TickBox(self.tr("Show the origin"))
        self.origin.setFont(font(Type.SMALL))
        self.origin.toggled.connect(self.chart.show_origin)
        beside = column((self.places, 1), row((self.key, 1), self.origin), self.source, spacing=4, margin=10)
        (card := Card(beside)).setMaximumWidth(WIDEST_LIST)
        self.setLayout(row((Card(column(self.chart, margin=6)), 3), (card, 2), spacing=8))

    def show_series(self, whole: ScoredSeries, part: ScoredSeries, samples: Sequence[ListedSample]) -> None:
        """Show the path of `part`, with the samples that reach into it, each measured in full."""
        self.show_note(self.tr("Working…"))
        self._placing.run(partial(_placed, whole, part, samples), lambda found: self._show(*found))

    def show_note(self, note: str) -> None:
        self._placing.cancel()
        self.windows = []
        self.chart.show_note(note)
        self.places.fill(column())
        self.key.clear()
        self.origin.hide()

    def _show(self, windows: list[PlacedStretch], samples: list[PlacedSample]) -> None:
        named = [(sample.name, whole) for sample, whole in samples]
        if not any(each.state for each in (*windows, *(whole for _, whole in samples))):
            self.show_note(worded(windows[0].refusal))
            return
        self.windows, placed = windows, [window for window in windows if window.state]
        self.chart.show_path(windows, samples)
        if len(placed) > 1:
            named += [(self.tr("First window"), placed[0]), (self.tr("Last window"), placed[-1])]
        elif placed:
            named.append((self.tr("The only window"), placed[0]))
        self._list(named)
        self.origin.show()
        said = [self.tr("A small mark is five minutes of beats.")]
        if any(whole.state for _, whole in samples):
            said.append(self.tr("A large one is a whole sample."))
        if any(any(marks.hollow) for marks in self.chart.marks):
            said.append(self.tr("Hollow marks and * carry a caution: point at one to read it."))
        if missing := len(windows) - len(placed):
            said.append(worded(plural("{n} window has no place.", "{n} windows have no place.", missing)))
        self.key.setText(" ".join(said))

    def _list(self, named: Sequence[tuple[str, PlacedStretch]]) -> None:
        grid, right = QGridLayout(), Qt.AlignmentFlag.AlignRight
        grid.setContentsMargins(0, 0, 4, 0)
        grid.setHorizontalSpacing(16)
        grid.setVerticalSpacing(3)
        grid.setColumnStretch(0, 1)
        for at, heading in enumerate((self.tr("Reserve"), self.tr("Tension")), 1):
            grid.addWidget(Label(heading, Type.TICK, "muted"), 0, at, right)
        for line, (name, stretch) in enumerate(named, 1):
            grid.addWidget(title := Label(name, Type.SMALL), line, 0)
            title.let_shrink()
            if state := stretch.state:
                for at, estimate in enumerate((state.reserve, state.tension), 1):
                    grid.addWidget(
                        cell := Label(worded(estimate.text(2)).replace("-", "−"), Type.SMALL), line, at, right
                    )
                    cell.setToolTip(worded(state.caution))
            else:
                short = stretch.end_ms - stretch.start_ms < NEEDS_MS["vlf"]
                words = self.tr("under 4 minutes") if short else self.tr("no place")
                grid.addWidget(cell := Label(words, Type.TICK, "muted"), line, 1, 1, 2, right)
                cell.setToolTip(worded(stretch.refusal))
        grid.setRowStretch(len(named) + 1, 1)
        self.places.fill(grid)


def _placed(
    whole: ScoredSeries, part: ScoredSeries, samples: Sequence[ListedSample]
) -> tuple[list[PlacedStretch], list[PlacedSample]]:
    reached = (sample for sample in samples if part.rows_within(sample.spans_ms).any())
    return path(part), [(sample, place(whole.within(sample.spans_ms))) for sample in reached]
