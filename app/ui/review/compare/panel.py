"""Two stages, samples, ranges or sessions side by side: their pickers, their intervals and their tables."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import cast

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent, QStandardItemModel
from PySide6.QtWidgets import QSizePolicy, QWidget

from .....core.analysis.portraits import NormalTrace
from .....core.analysis.scored import ScoredSeries
from .....core.analysis.segments import Comparer, ComparisonResult, ComparisonRow, SegmentChoice
from ....painting.axes import Range, round_range
from ....painting.theme import Type
from ....painting.wording import dotted, moment_text, origin_text, programme_text, tr, unreal_text, worded
from ...models.background import LatestTask
from ...models.library import LibraryModel
from ...plots.axis import Axis
from ...plots.chart import Chart
from ...plots.lane import Lane
from ...plots.series import Line
from ...widgets.basics import Card, DropDown, Label, TickBox, column, row
from ..model import ReviewModel
from ..samples import SELECTION_COLOUR, listed_samples
from .table import CompareTable, cautions, explanation, untested_text

LIKE_LENGTHS = 4  # up to this ratio the two share their scale of time too; beyond it one would be a sliver
BY_BEAT = (
    "central_index",
    "time.",
)  # the measures that follow a value of each beat, and so have an effect size
WIDEST_TABLES = 1000  # px; in a wide window the charts take the rest
LIST_WIDTH = 560  # of the open list of sessions, whose lines are longer than its box


class SegmentChart(Chart):
    """The normal intervals of A or B, timed from the segment's start."""

    def __init__(self, side: str) -> None:
        super().__init__(tr("The intervals of {side}").format(side=side))
        self.setMinimumSize(120, 80)
        self.lane = self.add_lane(Lane(self.tr("Interval"), "ms", places=0, heading=f"{side}, ms"))
        self.line = self.lane.add(Line(self.tr("Interval"), width=1, dots=True))

    def show_trace(self, trace: NormalTrace, length_ms: float, scale_ms: Range | None) -> None:
        self.lane.fixed = scale_ms
        self.line.set(trace.t_ms, trace.values, trace.stretches)
        if self.axis.extent != (0, length_ms):
            self.axis.look_at(None)
        self.axis.set_extent(0, length_ms)
        if len(trace.values):
            self.show_data()
        else:
            self.show_note(self.tr("This part has no normal intervals."))


class CompareTraces(QWidget):
    """The charts of A and B on one scale. If their lengths are alike, they zoom and pan together."""

    def __init__(self) -> None:
        super().__init__()
        self.charts = a, b = SegmentChart("A"), SegmentChart("B")
        self._linked = False
        self.setLayout(row((a, 1), (b, 1), spacing=0))
        for leader, follower in (a.axis, b.axis), (b.axis, a.axis):
            leader.changed.connect(partial(self._follow, leader, follower))
            leader.pointed.connect(partial(self._follow, leader, follower))

    def show_note(self, note: str) -> None:
        self.charts[0].show_note(note)
        self.charts[1].hide()

    def show_traces(self, traces: Sequence[NormalTrace], colours: Sequence[str]) -> None:
        values = np.concatenate([trace.values for trace in traces])
        scale_ms = round_range(values.min(), values.max(), 10) if len(values) else None
        lengths_ms = [float(trace.t_ms.max(initial=1)) for trace in traces]
        alike, self._linked = max(lengths_ms) <= LIKE_LENGTHS * min(lengths_ms), False
        for chart, trace, length_ms, colour in zip(self.charts, traces, lengths_ms, colours, strict=True):
            chart.line.colour = colour
            chart.show_trace(trace, max(lengths_ms) if alike else length_ms, scale_ms)
            chart.show()
        self._linked = alike
        self._follow(self.charts[0].axis, self.charts[1].axis)

    def _follow(self, leader: Axis, follower: Axis) -> None:
        if self._linked:
            self._linked = False  # or the follower would lead in turn
            follower.look_at(leader.view)
            follower.point_at(leader.pointer)
            self._linked = True


class SegmentPicker(QWidget):
    """Two drop-downs that choose a session and a segment of it."""

    changed = Signal()

    def __init__(self, side: str) -> None:
        super().__init__()
        self.pick, self.session, self.part = SegmentChoice(), DropDown(), DropDown()
        self.session.setAccessibleName(self.tr("Session of {side}").format(side=side))
        self.part.setAccessibleName(self.tr("Part of {side}").format(side=side))
        self.session.view().setMinimumWidth(LIST_WIDTH)
        for chooser in self.session, self.part:
            chooser.setSizeAdjustPolicy(DropDown.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            chooser.setProperty("kind", "compact")
        self.setLayout(row(Label(side, Type.STRONG), (self.session, 1), (self.part, 1), spacing=6))
        self.session.activated.connect(lambda: self._choose(SegmentChoice(self.session.value)))
        self.part.activated.connect(lambda: self._choose(SegmentChoice(self.pick.session, self.part.value)))

    def offer_sessions(self, sessions: dict[str, str], own: int) -> None:
        """A heading parts the first `own` sessions, which are this person's, from the rest."""
        if self.pick.session not in sessions:
            self.pick = SegmentChoice()
        self.session.offer(sessions, self.pick.session)
        if own < len(sessions):
            self.session.insertItem(own, self.tr("Other people's sessions"))
            cast(QStandardItemModel, self.session.model()).item(own).setEnabled(False)

    def _choose(self, pick: SegmentChoice) -> None:
        self.pick = pick
        self.changed.emit()


class ComparePanel(QWidget):
    def __init__(self, model: ReviewModel, library_model: LibraryModel) -> None:
        super().__init__()
        self._model = model
        self.outcome: ComparisonResult | None = None
        self._library_model, self._work = library_model, LatestTask(self, self._show_note)
        self._comparer: Comparer | None = None
        self._selection: ScoredSeries | None = None
        self.pickers, self.traces = (SegmentPicker("A"), SegmentPicker("B")), CompareTraces()
        self.tables = (
            CompareTable(self.tr("The beat-by-beat measures compared")),
            CompareTable(self.tr("The spectral and other measures compared")),
        )
        self.paired = TickBox(self.tr("Paired repeats"))
        self.pairing, self.note = (
            Label("", Type.TICK, "muted", wrap=True),
            Label("", Type.TICK, "muted", wrap=True),
        )
        self.footnote = Label("", Type.TICK, wrap=True)
        self.note.reserve_lines(2)
        self.note.setAlignment(Qt.AlignmentFlag.AlignBottom)
        left = column(
            *self.pickers, (self.traces, 1), row(self.paired, (self.pairing, 1), spacing=10), spacing=4
        )
        self._table_row = row(*self.tables, spacing=16)
        cards = Card(left), Card(column((self._table_row, 1), self.footnote, self.note, spacing=2))
        for card in cards:
            card.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            card.setContentsMargins(12, 8, 12, 8)
        cards[1].setMaximumWidth(WIDEST_TABLES)
        self._card_row = row(*cards, spacing=8)
        self.setLayout(self._card_row)
        for picker in self.pickers:
            picker.changed.connect(self._compute)
        self.paired.clicked.connect(self._compute)
        for table in self.tables:
            table.currentCellChanged.connect(self._explain)
        library_model.changed.connect(self._follow_library)
        self._show_note("")

    def refresh(self) -> None:
        whole, part, options = self._model.whole, self._model.part, self._model.options
        if not whole or not part:
            self._comparer = None
            self._work.cancel()
            self._show_note(self.tr("Reading the session…"))
            return
        recording, series = replace(whole.recording, samples=self._model.samples), whole.series
        selection = part.series if self._model.span else None
        before = self._comparer
        another = not before or before.recording.id != recording.id
        given = before and (before.series, before.options, before.recording.samples)
        if another or given != (series, options, recording.samples):
            self._comparer = Comparer(self._library_model.library.recording, recording, series, options)
        for picker in self.pickers:
            if another or (selection is not None and self._selection is None and not picker.pick.session):
                picker.pick = SegmentChoice()  # a range that has just been selected is what is wanted
        self._selection = selection
        if another:
            self.paired.setChecked(False)
            self._show_note(self.tr("Comparing…"))
            self._offer_sessions()
        self._compute()

    def showEvent(self, event: QShowEvent) -> None:
        self._follow_library()

    def _follow_library(self) -> None:
        if self._comparer and self.isVisible():
            self._offer_sessions()
            self._compute()

    def _offer_sessions(self) -> None:
        """List the other sessions: that person's first, and the newest first."""
        assert self._comparer
        recording, sessions = self._comparer.recording, self._library_model.sessions or []
        own = next((session.person_id for session in sessions if session.id == recording.id), None)
        choices = {"": self.tr("This session")}
        for each in sorted(sessions, key=lambda s: (s.person_id == own, s.sort_key), reverse=True):
            if each.id != recording.id:
                words = (
                    unreal_text(each.kind),
                    moment_text(each.moment),
                    each.person,
                    programme_text(each.programme),
                )
                choices[each.id] = dotted(*words, origin_text(each))
        count = sum(each.person_id == own for each in sessions)
        for picker in self.pickers:
            picker.offer_sessions(choices, max(1, count))

    def _compute(self) -> None:
        if self._comparer:
            picks, sessions = [picker.pick for picker in self.pickers], self._library_model.sessions or []
            self.note.setText(self.tr("Comparing…"))
            self._work.run(
                partial(self._comparer.compare, picks, self._selection, self.paired.isChecked(), sessions),
                self._show,
            )

    def _show(self, outcome: ComparisonResult) -> None:
        self.outcome = outcome
        for picker, side in zip(self.pickers, outcome.sides, strict=True):
            picker.part.offer({key: worded(name) for key, name in side.choices.items()}, side.part)
        self.traces.show_traces([side.trace for side in outcome.sides], self._colours())
        self._show_lines(outcome.lines, outcome.paired)
        self.footnote.setText(cautions(outcome.lines))
        self.footnote.setVisible(bool(self.footnote.text()))
        self.paired.setEnabled(outcome.pairs_exist)
        self.paired.setChecked(outcome.paired)
        self.pairing.setText("" if outcome.paired else worded(outcome.pairing))
        self._explain()

    def _colours(self) -> list[str]:
        """Return the colours of A and B: a sample of the open session has its own."""
        assert self._comparer
        recording = self._comparer.recording
        own = {sample.name: sample.colour for sample in listed_samples(recording, recording.samples)}
        return [
            own.get(picker.part.currentText(), SELECTION_COLOUR)
            if not picker.pick.session
            else SELECTION_COLOUR
            for picker in self.pickers
        ]

    def _show_lines(self, lines: list[ComparisonRow], paired: bool) -> None:
        """Paired repeats give the second table effects and tests too, and it takes the room for them."""
        for table, by_beat in zip(self.tables, (True, False), strict=True):
            table.show_lines(
                [each for each in lines if each.measure.key.startswith(BY_BEAT) == by_beat], paired
            )
        for layout, shares in (
            (self._table_row, [table.needed_width() for table in self.tables]),
            (self._card_row, (2, 7) if paired else (2, 5)),
        ):
            for place, share in enumerate(shares):
                layout.setStretch(place, share)

    def _show_note(self, note: str) -> None:
        self.outcome = None
        self.traces.show_note(note)
        self._show_lines([], paired=False)
        self.paired.setEnabled(False)
        self.pairing.clear()
        self.footnote.hide()
        self.note.clear()

    def _explain(self) -> None:
        if not self.outcome:
            return
        lines = self.outcome.lines
        if chosen := [table.lines[table.currentRow()] for table in self.tables if table.currentRow() >= 0]:
            self.note.setText(explanation(chosen[-1]))
            return
        said = [worded(self.outcome.pairing)] if self.outcome.paired else []
        if any(line.comparison.effect is not None for line in lines):
            said.append(self.tr("The effect runs from −1 (B always lower) to +1 (B always higher)."))
        if any(line.comparison.p is not None for line in lines):
            said.append(tr("By chance alone, one test in twenty or more gives p below 0.05."))
        said += [untested_text(lines), self.tr("Choose a row for its details.")]
        self.note.setText(" ".join(filter(None, said)))
