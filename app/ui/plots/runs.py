"""The run histogram, as a widget with a switch between its two forms."""

from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtWidgets import QWidget

from ....core.cautions import MARK
from ...painting.runs import BAR_SHARE, length_labels
from ...painting.wording import tr, worded
from ..widgets.basics import Label, column, row
from ..widgets.tabs import Switch
from .axis import Axis
from .bars import Bars
from .chart import Chart
from .figure import MARGIN
from .lane import Lane


class RunChart(QWidget):
    """The histogram under its title, with a switch between the plain and the published form."""

    def __init__(self) -> None:
        super().__init__()
        self.bars = RunHistogram()
        self.form = Switch(self.tr("Form of the run histogram"))
        self.form.add(self.tr("Plain"), self.tr("The share of all runs that had each length"))
        self.form.add(
            self.tr("Published"),
            self.tr("As in the paper: bar 1 counts every negative signal, and runs over 15 are dropped"),
        )
        self._measures: dict[str, Any] | None = None
        heading = row(Label(self.tr("Runs")), None, self.form, spacing=4)
        heading.setContentsMargins(MARGIN, 0, MARGIN, 0)
        self.setLayout(column(heading, (self.bars, 1), spacing=2))
        self.form.chosen.connect(self._show)

    def show_measures(self, measures: dict[str, Any] | None) -> None:
        self._measures = measures
        self._show()

    def _show(self) -> None:
        key, measures = ("run_shares_pct", "published_run_shares_pct")[self.form.place], self._measures
        self.bars.show_shares(
            measures[key] if measures else None, measures["notes"].get(key, "") if measures else ""
        )


class RunHistogram(Chart):
    def __init__(self) -> None:
        super().__init__(tr("Run histogram"), _LengthAxis(tr("Length in beats")))
        self.setMinimumSize(180, 100)
        lane = Lane(unit="%", include=[0], places=1, heading=self.tr("Share in %, by length in beats"))
        self.shares = self.add_lane(lane).add(Bars(self.tr("Share"), width=BAR_SHARE))
        self.show_shares(None, "")

    def show_shares(self, shares_pct: Sequence[float] | None, note: str) -> None:
        """Show a share for each length from 1. `note` is their caution, or the reason why there are none."""
        self.shares_pct, note = shares_pct, worded(note)
        if shares_pct is None or not any(shares_pct):
            self.show_note(note or self.tr("No runs yet."))
            return
        self.shares.set(range(1, len(shares_pct) + 1), shares_pct)
        self.axis.set_extent(0.5, len(shares_pct) + 0.7)
        told = (f"{length}: {share:.0f} %" for length, share in enumerate(shares_pct, 1) if share)
        self.show_data(", ".join(told), note and f"{MARK} {note}")


class _LengthAxis(Axis):
    """The lengths of runs. The last stands for that length and more."""

    def labels(self, width_px: float) -> Mapping[float, str]:
        return length_labels(int(self.extent[1]), width_px)

    def text(self, x: float) -> str:
        return f"{self.name}: {x:.0f}{'+' * (x == int(self.extent[1]))}"
