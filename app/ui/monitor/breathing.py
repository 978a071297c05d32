"""Monitor's breathing: what the breath lane shows and says, and the measure that is followed below it."""

import math
from functools import partial

import numpy as np
from PySide6.QtCore import QObject

from ....core.analysis.catalogue import BY_KEY
from ....core.breathing.breath import Breath
from ....core.breathing.phase import breath_phases, heart_phase
from ....core.live.beat import ScoredBeat, Status
from ....core.recording import Floats
from ...painting.theme import Type, font
from ...painting.wording import dotted, number_text, worded
from ...session.events import Snapshot
from ..models.background import LatestTask
from ..models.history import SessionHistory
from ..models.session import SessionModel
from ..widgets.basics import DropDown
from .tachogram import LiveTachogram

TRENDS = "breathing.rate_per_min", "breathing.swing_bpm", "breathing.heart_lead_deg"
GUIDE_STEP_MS, GUIDE_KEPT_MS = 400, 3_600_000
PHASE_MS = 90_000  # five breaths at the slowest usual pace
RUN_IN_MS = 120_000  # of beats before the view, from which its first swing is known


class BreathDisplay(QObject):
    """Feeds the tachogram's breath lane and its lowest lane, with no more than is in view."""

    def __init__(self, live: SessionModel, history: SessionHistory, chart: LiveTachogram) -> None:
        super().__init__(chart)
        self._live, self._history, self._chart = live, history, chart
        self.choice = DropDown()
        self.choice.setAccessibleName(self.tr("Measure in the lowest chart"))
        self.choice.setToolTip(self.choice.accessibleName())
        self.choice.setProperty("kind", "small")
        self.choice.setFont(font(Type.SMALL))
        self.choice.setSizeAdjustPolicy(DropDown.SizeAdjustPolicy.AdjustToContents)
        self.choice.offer(
            {key: worded(BY_KEY[key].name) for key in ("central_index", *TRENDS)}, "central_index"
        )
        self.choice.currentIndexChanged.connect(self._choose)
        self._finding = LatestTask(self, live.problem.emit)
        live.snapshot.connect(self._note_rate)
        history.forgotten.connect(self._forget)
        chart.refreshed.connect(self._show)
        chart.axis.moved.connect(self._show)  # pyright: ignore[reportAttributeAccessIssue]
        self._forget()

    def _forget(self) -> None:
        self._rate_per_min: float | None = None
        self._guide = np.empty((2, 0))
        self._choose()

    def _note_rate(self, snapshot: Snapshot) -> None:
        self._rate_per_min = snapshot.standing.breaths_per_min

    def _choose(self) -> None:
        self._finding.cancel()
        self._trend_for: object = None
        self._chart.follow(BY_KEY[self.choice.value] if self.choice.value in TRENDS else None)
        self._find_trend()

    def _show(self) -> None:
        lane, (start_ms, end_ms) = self._chart.breath, self._chart.axis.view
        lane.show_breath(*self._history.breath_levels(start_ms, end_ms))
        self._extend_guide()
        lane.show_guide(*self._guide[:, slice(*self._guide[0].searchsorted((start_ms, end_ms)))])
        lane.heading = self._heading()
        self._find_trend()

    def _extend_guide(self) -> None:
        """Add the guide's levels for the time since the last call."""
        now_ms, pacer, known = self._history.now_ms, self._live.pacer, self._guide
        first_ms = known[0, -1] + GUIDE_STEP_MS if known.size else self._history.start_ms
        t_ms = np.arange(max(first_ms, now_ms - GUIDE_KEPT_MS), now_ms, GUIDE_STEP_MS)
        levels = np.array([pacer.asked_level(each) for each in t_ms.tolist()], float)
        self._guide = np.hstack([known, [t_ms, levels]])[:, -GUIDE_KEPT_MS // GUIDE_STEP_MS :]

    def _heading(self) -> str:
        """The present figures, of which the rate and the swing are Train's."""
        history, origin = self._history, self._live.breath_origin
        if not (origin and history.reading and self._live.source):
            return self.tr("Breath")
        latest = history.now_ms - PHASE_MS, history.now_ms
        phase = None
        if origin.is_measured:
            intervals = _normal_intervals(history.beats_between(*latest))
            phase = heart_phase(breath_phases(history.breaths_between(*latest), *intervals))
        return dotted(
            worded(origin.label),
            self.tr("{rate} breaths a minute").format(rate=number_text(self._rate_per_min, 1)),
            self.tr("swing {swing} bpm").format(swing=number_text(history.reading.swing_bpm)),
            phase and self._phase_text(phase.lead_deg),
        )

    def _phase_text(self, lead_deg: float) -> str:
        if lead_deg < 0:
            return self.tr("heart lags breath by {angle:.0f}°").format(angle=-lead_deg)
        return self.tr("heart leads breath by {angle:.0f}°").format(angle=lead_deg)

    def _find_trend(self) -> None:
        """Anew with each breath, and when the user moves the view."""
        history, key, (start_ms, end_ms) = self._history, self.choice.value, self._chart.axis.view
        if key not in TRENDS:
            return
        breaths = history.breaths_between(start_ms, end_ms)
        moment = breaths[-1:], start_ms // 10_000, min(end_ms, history.now_ms) // 10_000
        if moment != self._trend_for:
            self._trend_for, beats = moment, history.beats_between(start_ms - RUN_IN_MS, end_ms)
            work = partial(_trend, key, beats, breaths)
            self._finding.run(work, lambda points: self._chart.show_trend(*points))


def _normal_intervals(beats: list[ScoredBeat]) -> tuple[Floats, Floats]:
    rows = [(beat.t_ms, beat.rr_ms) for beat in beats if beat.rr_ms and beat.status is Status.NORMAL]
    t_ms, rr_ms = np.array(rows, float).reshape(-1, 2).T
    return t_ms, rr_ms


def _trend(key: str, beats: list[ScoredBeat], breaths: list[Breath]) -> tuple[Floats, Floats]:
    """The times and the values of one of `TRENDS`."""
    from .analysis import swings_of

    if key == "breathing.swing_bpm":
        return swings_of(beats)
    if key == "breathing.rate_per_min":
        rows = [(each.t_ms, each.rate_per_min or math.nan) for each in breaths]
    else:
        rows = [(e.breath.t_ms, e.lead_deg) for e in breath_phases(breaths, *_normal_intervals(beats))]
    t_ms, values = np.array(rows, float).reshape(-1, 2).T
    return t_ms, values
