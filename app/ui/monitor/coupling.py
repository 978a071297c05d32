"""The Monitor's card for the coupling of RR, JT and QRS in a live ECG."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent, QShowEvent

from ....core.live.beat import ScoredBeat
from ....core.origin import SourceKind
from ....core.samples import Samples, Signal
from ...painting.theme import GAP, Type
from ...painting.wording import number_text, research_text
from ..models.background import LatestTask
from ..models.history import SessionHistory
from ..models.session import SessionModel
from ..plots.coupling import CouplingChart
from ..plots.figure import MARGIN
from ..widgets.basics import Card, Label, column, row
from .time_axes import CloseUpAxis

if TYPE_CHECKING:
    from .analysis import LiveCoupling

SHOWN_MS = 90_000
EVERY_MS = 3000  # as often as the measures


class CouplingCard(Card):
    """The coupling over the 90 s that end where the waveform does. It is hidden until an ECG comes."""

    def __init__(self, live: SessionModel, history: SessionHistory, close_up: CloseUpAxis) -> None:
        self.chart, self.durations = CouplingChart(small=True), Label("", Type.TICK, "muted")
        heading = row((self.durations, 1), Label(research_text(), Type.TICK, "turn"), spacing=8)
        super().__init__(column(heading, (self.chart, 1), spacing=0))
        self.durations.let_shrink()
        heading.setContentsMargins(MARGIN, 0, MARGIN, 0)
        self.setContentsMargins(GAP - MARGIN, 6, GAP - MARGIN, 2)
        self.setToolTip(self.tr("The discriminant of each pair over 90 s. Near zero, it is tightly coupled."))
        self._history, self._close_up = history, close_up
        self._measured_until_ms: float | None = None
        self._finding, self._timer = LatestTask(self, self.chart.show_note), QTimer(self, interval=EVERY_MS)
        self._timer.timeout.connect(self.measure)
        live.samples.connect(self._show_for_ecg)
        history.forgotten.connect(self._forget)
        self._forget()

    def showEvent(self, event: QShowEvent) -> None:
        self._timer.start()

    def hideEvent(self, event: QHideEvent) -> None:
        self._timer.stop()

    def measure(self) -> None:
        history, end_ms = self._history, self._close_up.rest_ms
        if end_ms == self._measured_until_ms:
            return
        pieces = history.waveform.pieces_between(end_ms - SHOWN_MS, end_ms)
        start_ms = max(end_ms - SHOWN_MS, pieces[0].start_ms) if pieces else end_ms
        if pieces and (beats := history.beats_between(start_ms, min(end_ms, pieces[-1].end_ms))):
            self._measured_until_ms = end_ms
            self._finding.run(partial(_find, beats, pieces, history.kind), self._show)
        elif self._close_up.is_past:
            self._show_nothing(self.tr("No ECG is kept for this time"))

    def _show_for_ecg(self, piece: Samples) -> None:
        self.setVisible(piece.signal is Signal.ECG)

    def _forget(self) -> None:
        self._show_nothing(self.tr("Appears after a few beats"))
        self.hide()

    def _show_nothing(self, note: str) -> None:
        self._finding.cancel()
        self._measured_until_ms = None
        self.durations.setText(self.tr("Coupling"))
        self.chart.show_note(note)

    def _show(self, found: "LiveCoupling") -> None:
        words = self.tr("QRS {qrs} ms · JT {jt} ms")
        self.durations.setText(words.format(qrs=number_text(found.qrs_ms), jt=number_text(found.jt_ms)))
        self.chart.axis.origin_ms = self._history.origin_ms
        self.chart.show_lanes(found.t_ms, found.lanes)


def _find(beats: list[ScoredBeat], pieces: list[Samples], kind: SourceKind | None) -> "LiveCoupling":
    from .analysis import analyze_coupling

    return analyze_coupling(beats, pieces, kind or SourceKind.BOARD)
