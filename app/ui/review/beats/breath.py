"""The lane of breath and guide under Review's tachogram, read by range off the GUI thread."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial

import numpy as np
from PySide6.QtCore import QObject, QRectF

from .....core.analysis.breath_track import LONGEST_MS, BreathTrack, guide_levels
from .....core.analysis.selection import Span
from .....core.channels import Outline
from .....core.recording import Floats
from .....core.samples import Signal
from ....painting.axes import LINE_HEIGHT
from ....painting.wording import tr
from ...models.background import LatestTask
from ...plots.annotations import FROM_LEFT
from ...plots.axis import Axis
from ...plots.breath import BreathLane
from ...plots.figure import MARGIN
from ...plots.lane import Layer, Text, elided
from ..model import ScoredRecording

SHARE, MEASURED_SHARE, NOTE_SHARE = 0.45, 0.75, 0.15  # of the intervals' height
COLUMNS = 4000
GUIDE_STEP_MS = 100


@dataclass(frozen=True, eq=False)
class _Range:
    track: BreathTrack
    belt: Outline | None
    guide: tuple[Floats, Floats]


class _Label(Layer):
    """The lane's name and the breath's origin beside it, and over it any reason why it is empty."""

    note = ""

    def __init__(self, lane: BreathLane) -> None:
        super().__init__()
        self._lines = (lane.measured, tr("measured")), (lane.estimated, tr("estimated"))

    def texts(self) -> Iterable[Text]:
        area, view = self.lane.axes.area, self.lane.axes.x_range
        rows = [(tr("Breath"), "muted")]
        # What was estimated in a measured breath's place is grey, and is named once it fills the view.
        rows += [(words, line.colour) for line, words in self._lines if len(line.in_view(view))][:1]
        step = LINE_HEIGHT - 4
        for place, (words, colour) in enumerate(rows):
            top = area.center().y() + (place - len(rows) / 2) * step
            box = QRectF(MARGIN, top, area.left() - MARGIN, step)
            yield Text(box, elided(words, box.width()), FROM_LEFT, colour)
        if self.note:
            yield Text(QRectF(area), self.note)


class RecordedBreathLane(BreathLane):
    """A belt is drawn as it was recorded, and any other breath as the tracker followed it."""

    def __init__(self, parent: QObject, axis: Axis) -> None:
        super().__init__(SHARE)
        self.heading = ""
        for line in self.guide, self.measured, self.estimated:
            line.name = ""  # only beats are pointed at and saved here
        self.label = self.add(_Label(self))
        self._axis, self._reading = axis, LatestTask(parent, self._show_note)
        self._whole: ScoredRecording | None = None
        self._read_ms: Span | None = None
        self._drawn_share = SHARE
        axis.changed.connect(self._fit)
        axis.changed.connect(self._read)

    def make_room_for(self, whole: ScoredRecording) -> None:
        """Set the lane's height, which is greater for a measured breath than for an estimate."""
        measured = any(each.signal in (Signal.RESPIRATION, Signal.MOTION) for each in whole.channels)
        self._drawn_share = MEASURED_SHARE if measured else SHARE
        self._fit()

    def show_whole(self, whole: ScoredRecording | None) -> None:
        if whole and self._whole and whole.breathing is self._whole.breathing:
            return
        self._whole, self._read_ms = whole, None
        if not whole:
            self._show_note("")
        self._read()

    def _fit(self) -> None:
        """Shrink the lane while the view is too wide to show breaths."""
        start_ms, end_ms = self._axis.view
        self.share = NOTE_SHARE if end_ms - start_ms > LONGEST_MS else self._drawn_share

    def _read(self) -> None:
        """Read a view's width to either side too, so that moving shows no blank."""
        if not self._whole:
            return
        (start_ms, end_ms), (first_ms, last_ms), held = self._axis.view, self._axis.extent, self._read_ms
        if (width_ms := end_ms - start_ms) > LONGEST_MS:
            self._show_note(tr("Zoom in to see the breath."))
        elif not (held and held[0] <= start_ms and end_ms <= held[1] and held[1] - held[0] < 6 * width_ms):
            spare_ms = min(width_ms, (LONGEST_MS - width_ms) / 2)
            self._read_ms = max(first_ms, start_ms - spare_ms), min(last_ms, end_ms + spare_ms)
            self._reading.run(partial(_read_range, self._whole, self._read_ms), self._show)

    def _show(self, found: _Range) -> None:
        track = found.track
        self.show_guide(*found.guide)
        self.show_breath(track.t_ms, track.levels, track.measured)
        if found.belt:
            self.measured.set(found.belt.times_ms, found.belt.values)
        is_empty = not any(len(line.known) for line in (self.guide, self.measured, self.estimated))
        self.label.note = tr("No breath could be read here.") if is_empty else ""

    def _show_note(self, note: str) -> None:
        self._reading.cancel()
        self._read_ms, self.label.note = None, note
        for line in self.guide, self.measured, self.estimated:
            line.set((), ())


def _read_range(whole: ScoredRecording, span_ms: Span) -> _Range:
    belts = (each for each in whole.channels if each.signal is Signal.RESPIRATION)
    belt = next((_as_level(each.outline(*span_ms, COLUMNS)) for each in belts), None)
    t_ms = np.arange(*span_ms, max(GUIDE_STEP_MS, (span_ms[1] - span_ms[0]) / (2 * COLUMNS)))
    guide = t_ms, guide_levels(whole.recording.pacer_changes, t_ms)
    return _Range(whole.breathing.breaths.within([span_ms]).where_trusted(), belt, guide)


def _as_level(outline: Outline | None) -> Outline | None:
    """Scale a belt's trace from 0 to 1."""
    if not outline or not len(known := outline.values[np.isfinite(outline.values)]):
        return None
    levels = (outline.values - known.min()) / (np.ptp(known) or 1)
    return Outline(outline.times_ms, levels, outline.is_exact)
