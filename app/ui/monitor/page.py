"""The Monitor's cards, and keeping them up to date while they are seen."""

from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent, QKeySequence, QResizeEvent, QShortcut, QShowEvent
from PySide6.QtWidgets import QWidget

from ....core.origin import SourceKind
from ...painting.spectrum import missing_reason
from ...painting.theme import GAP, Type
from ...painting.wording import clock_text, number_text
from ...session.events import Snapshot
from ..models.background import LatestTask
from ..models.history import SessionHistory
from ..models.session import SessionModel
from ..plots.figure import MARGIN
from ..plots.runs import RunChart
from ..plots.spectrum import SpectrumChart
from ..scenes.portrait import PortraitCard
from ..widgets.basics import Card, Label, column, row
from ..widgets.measure_table import MeasureTable
from ..widgets.page import Page
from .breathing import BreathDisplay
from .controls import Clocks, MonitorControls, MonitorHeading
from .coupling import CouplingCard
from .tachogram import LiveTachogram
from .time_axes import CloseUpAxis, LiveAxis
from .waveform import WaveformCard

if TYPE_CHECKING:
    from .analysis import LiveAnalysis

TICK_MS, MEASURE_MS = 200, 3000
LEAD_MS = 360_000  # of earlier beats for the reference detector
SPACING, SIDE_WIDTH, PORTRAITS_WIDTH = 12, 290, 236
ROOM_FOR_PORTRAITS = 1380  # px of width


class MonitorPage(Page):
    def __init__(self, live: SessionModel, history: SessionHistory) -> None:
        super().__init__()
        self._live, self._history = live, history
        self.axis = LiveAxis()
        self.close_up = CloseUpAxis(self.axis)
        self.tachogram = LiveTachogram(history, self.close_up)
        self.breathing = BreathDisplay(live, history, self.tachogram)
        self.heading = MonitorHeading(live, history, self.breathing.choice)
        self.waveform = WaveformCard(live, history, self.close_up)
        self.clocks, self.bar = Clocks(live), MonitorControls(live)
        self.spectrum, self.runs, self.table = SpectrumChart(), RunChart(), MeasureTable(headline_only=True)
        names = {"slow": self.tr("Slow"), "middle": self.tr("Middle"), "fast": self.tr("Fast")}
        about = self.tr("One component of the rhythm, drawn against itself a few beats later.")
        self.portraits = {key: PortraitCard(key, name, about) for key, name in names.items()}
        self._measures_title, self.measured = Label(), Label("", Type.TICK, "muted")
        self.coupling = CouplingCard(live, history, self.close_up)
        self.analysis: LiveAnalysis | None = None
        self._lay_out()
        self.open_on(self.bar)
        self._measuring, self._busy = LatestTask(self, self._fail), False
        self._ticker, self._measurer = QTimer(self, interval=TICK_MS), QTimer(self, interval=MEASURE_MS)
        self._ticker.timeout.connect(self._tick)
        self._measurer.timeout.connect(self._measure_if_due)
        self._soon = QTimer(self, interval=0, singleShot=True)  # beats that come together are drawn together
        self._soon.timeout.connect(self._tick)
        history.changed.connect(self._tick_soon)
        self.close_up.moved.connect(self._tick_soon)
        self.heading.lengths.chosen.connect(self.go_live)
        self.heading.lengths.chosen.connect(self._measure)
        self.heading.back.clicked.connect(self.go_live)
        QShortcut(QKeySequence("L"), self).activated.connect(self.go_live)
        live.samples.connect(self._waveforms.show)
        live.snapshot.connect(self._show_portraits)
        history.forgotten.connect(self._clear)
        self._clear()

    def go_live(self) -> None:
        """Bring every chart back to the latest beats."""
        if self.heading.back.hasFocus():
            self.tachogram.setFocus()
        for chart in self.tachogram, self.waveform.chart, self.coupling.chart:
            chart.point_to(None)
            chart.axis.look_at(None)
        self._tick()
        self.coupling.measure()

    def _lay_out(self) -> None:
        def card(*parts: QWidget | tuple[QWidget, int]) -> Card:
            made = Card(column(*parts, spacing=2))
            made.setContentsMargins(GAP - MARGIN, 10, GAP - MARGIN, 4)  # a chart has a margin of its own
            return made

        self._waveforms, self._beside, side = QWidget(), QWidget(), QWidget()
        self._waveforms.setLayout(row((self.waveform, 3), (self.coupling, 2), spacing=SPACING))
        self._beside.setLayout(column(*self.portraits.values(), spacing=SPACING))
        self._beside.setFixedWidth(PORTRAITS_WIDTH)
        self._beside.hide()
        title = QWidget()
        title.setLayout(column(self._measures_title, self.measured, spacing=0))
        self.measured.let_shrink()
        title.setContentsMargins(6, 2, 6, 0)
        measures = Card(column(title, (self.table, 1), spacing=4, margin=9))
        side.setLayout(column(self.clocks, (measures, 1), spacing=SPACING))
        side.setFixedWidth(SIDE_WIDTH)
        spectrum_title = Label(self.tr("Spectrum"))
        spectrum_title.setMinimumHeight(self.runs.form.sizeHint().height())
        for heading in self.heading, spectrum_title:
            heading.setContentsMargins(MARGIN, 0, MARGIN, 0)
        spectrum = card(spectrum_title, (self.spectrum, 1))
        charts = column(
            (self._waveforms, 4),
            (card(self.heading, (self.tachogram, 1)), 14),
            (row((spectrum, 1), (card(self.runs), 1), spacing=SPACING), 7),
            spacing=SPACING,
        )
        body = row((charts, 1), self._beside, side, spacing=SPACING)
        self.setLayout(column((body, 1), self.bar, spacing=SPACING))

    def showEvent(self, event: QShowEvent) -> None:
        self._ticker.start()
        self._measurer.start()
        self._waveforms.setVisible(bool(self._history.waveform.pieces))
        self._tick()
        self._measure()

    def hideEvent(self, event: QHideEvent) -> None:
        self._ticker.stop()
        self._measurer.stop()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._beside.setVisible(self.width() >= ROOM_FOR_PORTRAITS)
        # Unless its size is fixed, each second has Qt lay out the whole window again.
        self.clocks.setFixedSize(SIDE_WIDTH, self.clocks.sizeHint().height())

    def _tick_soon(self) -> None:
        if self.isVisible():
            self._soon.start()

    def _tick(self) -> None:
        self.tachogram.refresh(self._history.span(self.heading.length_ms))
        self.waveform.refresh()
        self.clocks.refresh()
        self.heading.refresh(past := self.close_up.is_past)
        self._measures_title.setText(self.tr("Measures of the latest beats") if past else self.tr("Measures"))

    def _measure_if_due(self) -> None:
        """Measure if the span has moved. Work under way is waited for, or none might ever be shown."""
        if not self._busy and (
            not self.analysis or self.analysis.span != self._history.span(self.heading.length_ms)
        ):
            self._measure()

    def _measure(self) -> None:
        span = self._history.span(self.heading.length_ms)
        if self._history.beats:
            beats = self._history.beats_between(span[0] - LEAD_MS, span[1])
            self._busy = True
            from_strap = self._history.kind is SourceKind.STRAP
            breathing = self._history.breaths_between(*span), self._live.pacer.pattern, from_strap
            work = partial(_find, beats, span, self._live.plan().raw, *breathing)
            self._measuring.run(work, self._show_analysis)

    def _show_analysis(self, analysis: "LiveAnalysis | None", reason: str = "") -> None:
        self.analysis, self._busy, measures = analysis, False, analysis and analysis.measures
        self.table.show_measures(measures)
        self.runs.show_measures(measures)
        self.spectrum.show_spectrum(analysis and analysis.spectrum, reason or missing_reason(measures))
        if analysis:
            self.tachogram.add_reference_onsets(analysis.reference_onsets_ms, analysis.span[0])
        self.measured.setText(self._basis(analysis) if analysis else self.tr("None yet"))

    def _basis(self, analysis: "LiveAnalysis") -> str:
        return self.tr("Over {length} · {artifacts} % left out · {gaps} % gaps").format(
            length=clock_text(round((analysis.span[1] - analysis.span[0]) / 1000)),
            artifacts=number_text(analysis.measures["artifacts_pct"]),
            gaps=number_text(analysis.measures["gaps_pct"]),
        )

    def _fail(self, message: str) -> None:
        self._show_analysis(None, message)

    def _show_portraits(self, snapshot: Snapshot) -> None:
        for card in self.portraits.values():
            card.show_portraits(snapshot.portraits)

    def _clear(self) -> None:
        self._measuring.cancel()
        self._show_analysis(None)
        self._waveforms.hide()
        self.axis.look_at(None)
        self.close_up.look_at(None)
        for card in self.portraits.values():
            card.show_portraits(None)


def _find(*arguments: Any) -> "LiveAnalysis":
    from .analysis import analyze_span

    return analyze_span(*arguments)
