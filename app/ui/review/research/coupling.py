"""The Coupling view: the averaged beat, and the coupling of RR, JT and QRS over time and by stage."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from .....core.analysis.scored import ScoredSeries
from .....core.cardiogram.ecg_analysis import EcgAnalysis, StageCoupling, analyze_ecg
from .....core.cardiogram.intervals import SMOOTHING_BEATS, Pair
from .....core.cautions import footnote
from .....core.messages import plural
from .....core.recording import Recording
from ....painting.theme import Type, font
from ....painting.wording import worded
from ...models.background import LatestTask
from ...plots.averaged_beat import AveragedBeatChart
from ...plots.axis import TimeAxis
from ...plots.coupling import CouplingChart
from ...widgets.basics import Card, Label, ScrollArea, column, row, spin_box
from ...widgets.tabs import Switch
from ..compare.table import effect_text, p_text

MOST_SMOOTHING_BEATS = 300


class CouplingView(QWidget):
    def __init__(self, time: TimeAxis) -> None:
        """`time` is the tachogram's axis, which the coupling shares."""
        super().__init__()
        self._finding = LatestTask(self, self._show_note)
        self.findings: EcgAnalysis | None = None
        self.beat, self.coupling = AveragedBeatChart(), CouplingChart(axis=time)
        self.durations = Label("", Type.SMALL, "muted")
        self.durations.let_shrink()
        self.quantity = Switch(self.tr("What is drawn"))
        self.quantity.add(
            self.tr("Discriminant"), self.tr("Near zero, the two intervals are tightly coupled")
        )
        self.quantity.add(self.tr("Trace"), self.tr("The sum of the two scaled intervals"))
        self.quantity.add(
            self.tr("Eigenvalues"), self.tr("Their real parts; they meet where the coupling is tight")
        )
        self.smoothing = spin_box(1, MOST_SMOOTHING_BEATS, SMOOTHING_BEATS)
        self._word_smoothing()
        self.smoothing.setFont(font(Type.SMALL))
        self.smoothing.setAccessibleName(self.tr("Smoothing"))
        self.stages = ScrollArea(self.tr("The mean discriminant by stage"))
        heading = Label(self.tr("Averaged beat"))
        tools = row(self.quantity, None, self.smoothing, spacing=8)
        by_stage = (
            Label(self.tr("Discriminant by stage")),
            Label(self.tr("Means, and each stage's effect against the first"), Type.TICK, "muted"),
        )
        self.setLayout(
            row(
                (Card(column(heading, (self.beat, 1), self.durations, spacing=2, margin=12)), 4),
                (Card(column(tools, (self.coupling, 1), spacing=4, margin=12)), 5),
                (Card(column(*by_stage, (self.stages, 1), spacing=4, margin=12)), 5),
                spacing=8,
            )
        )
        self.quantity.chosen.connect(self._draw_coupling)
        self.smoothing.valueChanged.connect(self._draw_coupling)
        self.smoothing.valueChanged.connect(self._word_smoothing)

    def show_recording(self, recording: Recording, series: ScoredSeries) -> None:
        self._show_note(self.tr("Measuring the waves…"))
        self._finding.run(partial(analyze_ecg, recording, series), self._show)

    def _word_smoothing(self) -> None:
        """Put the words of one phrase before and after the number in the box."""
        phrase = plural("Mean of {box} beat", "Mean of {box} beats", self.smoothing.value(), box="\t")
        before, _, after = worded(phrase).partition("\t")
        if (before, after) != (self.smoothing.prefix(), self.smoothing.suffix()):
            self.smoothing.setPrefix(before)
            self.smoothing.setSuffix(after)

    def _show_note(self, note: str) -> None:
        self.findings = None
        self.beat.show_beat(None, note)
        self.coupling.show_note(note)
        self.durations.clear()
        self.stages.fill(column())

    def _show(self, findings: EcgAnalysis) -> None:
        self.findings = findings
        self.beat.show_beat(findings.beat, self.tr("There are too few clean beats to average."))
        qrs, jt = findings.qrs_ms, findings.jt_ms
        durations = plural(
            "QRS {qrs} ms · JT {jt} ms · {n} beat",
            "QRS {qrs} ms · JT {jt} ms · {n} beats",
            findings.beat.count if findings.beat else 0,
            qrs=qrs.text(),
            jt=jt.text(),
        )
        self.durations.setText(f"{worded(durations)}\n{worded(footnote([qrs, jt]))}".strip())
        self._draw_coupling()
        self._list(findings.stages)

    def _draw_coupling(self) -> None:
        if self.findings:
            lanes = {}
            for pair, raw in self.findings.intervals.couplings.items():
                coupling = raw.smoothed(self.smoothing.value())
                lanes[pair.label] = (
                    [coupling.discriminant],
                    [coupling.trace],
                    list(coupling.eigenvalues.real),
                )[self.quantity.place]
            self.coupling.show_lanes(self.findings.intervals.t_ms, lanes)

    def _list(self, stages: list[StageCoupling]) -> None:
        grid, right = QGridLayout(), Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignTop
        grid.setContentsMargins(0, 6, 0, 0)
        grid.setHorizontalSpacing(12)
        for place, pair in enumerate(Pair, 1):
            grid.addWidget(Label(pair.label, Type.TICK, "muted"), 0, place, right)
            for line, stage in enumerate(stages, 1):
                cell = column(mean := Label(worded(stage.means[pair].text(3)), Type.SMALL), spacing=0)
                if test := stage.against_first.get(pair):
                    words = filter(None, (effect_text(test), p_text(test)))
                    cell.addWidget(note := Label("\n".join(words), Type.TICK, "muted"))
                    note.setToolTip(
                        worded(test.obstacle or "") or self.tr("Cliff's δ, and Mann–Whitney on block means")
                    )
                    note.setAlignment(right)
                mean.setAlignment(right)
                grid.addLayout(cell, line, place, Qt.AlignmentFlag.AlignTop)
        for line, stage in enumerate(stages, 1):
            grid.addWidget(
                Label(worded(stage.name), Type.SMALL, wrap=True), line, 0, Qt.AlignmentFlag.AlignTop
            )
        if cautions := "\n".join(
            filter(None, (worded(footnote(each.means.values(), each.name)) for each in stages))
        ):
            grid.addWidget(Label(cautions, Type.TICK, wrap=True), len(stages) + 1, 0, 1, -1)
        tests = (test for stage in stages for test in stage.against_first.values())
        if untested := " ".join(dict.fromkeys(worded(test.obstacle) for test in tests if test.obstacle)):
            grid.addWidget(Label(untested, Type.TICK, "muted", wrap=True), len(stages) + 2, 0, 1, -1)
        grid.setRowStretch(len(stages) + 3, 1)
        self.stages.fill(grid)
