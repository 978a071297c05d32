"""The card that holds the signal over the tachogram, keeps the two in step, and has edit mode's tools."""

from collections.abc import Callable

import numpy as np
from PySide6.QtWidgets import QWidget

from .....core.recording import Sample
from ....painting.theme import GAP, Type, font
from ....painting.wording import dotted
from ...widgets.basics import Button, Card, DropDown, Label, column, row
from ...widgets.tabs import Switch
from ..model import ReviewModel, ScoredRecording
from .chart import BeatChart
from .editor import BeatEditor, Tool, lead_text
from .signal import SignalChart
from .tachogram import Tachogram

TOP_ROW_PX = 28


class BeatsCard(Card):
    def __init__(self, model: ReviewModel, failed: Callable[[str], object]) -> None:
        super().__init__()
        self._model, self.editor = model, BeatEditor(model, failed)
        self.signal, self.tachogram = SignalChart(), Tachogram()
        self._charts: tuple[BeatChart, ...] = self.signal, self.tachogram
        self._placed_ms: float | None = None
        self._flag_ms = -np.inf
        self.lead, self.lead_name = DropDown(), Label("", Type.SMALL, "muted")
        self.lead.setAccessibleName(self.tr("Lead"))
        self.lead.setProperty("kind", "small")
        self.lead.setFont(font(Type.SMALL))
        self.lead.setSizeAdjustPolicy(DropDown.SizeAdjustPolicy.AdjustToContents)
        for each in self.lead, self.lead_name:
            each.setMaximumWidth(200)
        self.hint, self.key = Label("", Type.TICK, "muted"), Label("", Type.TICK, "muted")
        self.hint.setAccessibleName(self.tr("Hint"))
        self.hint.let_shrink()
        self.tools = Switch(self.tr("What the mouse does"))
        for words in self.tr("Add or move"), self.tr("Delete"), self.tr("Overrule"), self.tr("Noise"):
            self.tools.add(words)
        self.undo = Button(self.tr("Undo"), model.history.undo, "compact")
        self.redo = Button(self.tr("Redo"), model.history.redo, "compact")
        for button, changed in (
            (self.undo, model.history.canUndoChanged),
            (self.redo, model.history.canRedoChanged),
        ):
            button.setFont(font(Type.SMALL))
            button.setEnabled(False)
            changed.connect(button.setEnabled)
        top = QWidget()
        top.setFixedHeight(TOP_ROW_PX)
        parts = self.lead, self.lead_name, self.tools, 8, (self.hint, 1), self.key, self.undo, self.redo
        top.setLayout(row(5, *parts, spacing=6))
        self._column = column(top, (self.signal, 1), (self.tachogram, 1), spacing=0)
        self.setLayout(self._column)
        self.setContentsMargins(GAP - 6, 6, GAP - 6, 4)
        self._wire()
        self.show_note("")

    def show_note(self, note: str) -> None:
        """Show a sentence in place of a session."""
        self.editor.stop_finding()
        self._placed_ms, self._flag_ms = None, -np.inf
        for chart in self._charts:
            chart.show_note(note)
        self._offer_leads(None)
        self.key.clear()
        self.set_editing(False)

    def set_editing(self, editing: bool) -> None:
        for chart in self._charts:
            chart.editor = self.editor if editing else None
        for each in self.tools, self.undo, self.redo:
            each.setVisible(editing)
        self.key.setVisible(not editing)
        self._show_hint()
        if editing:
            self.editor.prepare()
            self._main_chart.setFocus()

    def find_flag(self) -> None:
        """Go to the next beat that is left out, and round to the first after the last."""
        flags = self.tachogram.artifacts
        if self.tachogram.whole and len(flags_ms := flags.x[flags.known]):
            t_ms = float(flags_ms[flags_ms.searchsorted(self._flag_ms, "right") % len(flags_ms)])
            if self.signal.lead:
                self.signal.centre_on(t_ms)
            else:
                self.tachogram.close_up(t_ms)
            self._visit(t_ms)
            if not self.tachogram.hasFocus():
                self._main_chart.setFocus()

    @property
    def _main_chart(self) -> BeatChart:
        return self.signal if self.signal.lead else self.tachogram

    def _wire(self) -> None:
        model = self._model
        model.previewed.connect(self._show_signal)
        model.scored.connect(self._show_whole)
        model.failed.connect(self.show_note)
        model.samples_changed.connect(lambda: self.tachogram.show_samples(model.samples))
        for chart in self._charts:
            model.span_changed.connect(chart.selection.set)
            chart.selected.connect(model.select)
            chart.visited.connect(self._visit)
            chart.flag_wanted.connect(self.find_flag)
        self.signal.pointed.connect(self._tell_beat)
        self.signal.axis.changed.connect(self._light)
        self.tachogram.axis.changed.connect(self._follow)
        self.tachogram.lit_moved.connect(self._move_signal)
        self.tachogram.sample_changed.connect(self._change_sample)
        self.lead.activated.connect(self._choose_lead)
        self.tools.chosen.connect(self._choose_tool)
        self.editor.placed.connect(self._note_place)
        self.editor.told.connect(self._show_hint)

    def _show_signal(self, whole: ScoredRecording) -> None:
        self.signal.show_whole(whole)
        self._offer_leads(whole)

    def _show_whole(self, whole: ScoredRecording) -> None:
        opening = self.tachogram.whole is None
        for chart in self.tachogram, self.signal:
            chart.show_whole(whole)
            chart.time.follow(whole.recording)
        self.tachogram.show_samples(self._model.samples)
        if opening:
            self._offer_leads(whole)
        if self._placed_ms is not None:
            self._visit(self._placed_ms)
            self._placed_ms = None
        series = whole.series
        key = (
            (self.tr("× left out"), series.artifacts),
            (self.tr("↑↓ off scale"), series.artifacts),
            (self.tr("□ edited"), series.beats.rulings or len(self.signal.edited.x) * bool(whole.channels)),
            (self.tr("▲ possible stress onset"), whole.onsets_ms),
            (self.tr("△ onset by the spectrum"), whole.reference_onsets_ms),
        )
        self.key.setText("   ".join(words for words, shown in key if shown))
        self._show_hint()

    def _offer_leads(self, whole: ScoredRecording | None) -> None:
        channels = whole.channels if whole else ()
        names = {each.name: ", ".join(filter(None, (lead_text(each), each.unit))) for each in channels}
        found = whole and whole.recording.edits.found
        self.lead.offer(names, found.lead if found and found.lead in names else next(iter(names), ""))
        self.lead.setVisible(len(names) > 1)
        self.lead_name.setText(self.lead.currentText() or self.tr("Intervals, ms"))
        self.lead_name.setVisible(whole is not None and len(names) < 2)
        self._choose_lead()

    def _choose_lead(self) -> None:
        whole, place = self.signal.whole, self.lead.currentIndex()
        self.editor.lead = lead = whole.channels[place] if whole and place >= 0 else None
        self.signal.show_lead(lead)
        self.signal.setVisible(lead is not None)
        # Beats are judged on a heart's signal. Any other leaves most of the height to the tachogram.
        self._column.setStretchFactor(self.tachogram, 1 if lead and lead.signal.is_cardiac else 3)
        self._light()

    def _choose_tool(self, place: int) -> None:
        self.editor.tool = Tool(place)
        self._show_hint()

    def _show_hint(self, remark: str = "") -> None:
        if self.tachogram.editor:
            hint = {
                Tool.PLACE: self.tr(
                    "Click to add a beat, or drag one · A adds, comma and full stop move, S snaps"
                ),
                Tool.DELETE: self.tr(
                    "Click a beat to delete it · or reach it with the arrows and press Delete"
                ),
                Tool.OVERRULE: self.tr(
                    "Click an interval to leave it out or keep it · or press Enter on its beat"
                ),
                Tool.NOISE: self.tr(
                    "Drag to mark noise, click to clear it · or select with Shift+arrows and press X"
                ),
            }[self.editor.tool]
        elif self.signal.whole and (point := self.signal.point):
            hint = dotted(*self.signal.readout(point))
        else:
            moving = self.tr("Drag the lit part below to move") if self.signal.lead else None
            hint = dotted(moving, self.tr("Drag to select a range"), self.tr("Scroll to zoom"))
        self.hint.setText(remark or (hint if self.tachogram.whole else ""))
        self.hint.set_tone("turn" if remark else "muted")

    def _tell_beat(self) -> None:
        if not self.signal.editor and not self.editor.is_finding:
            self._show_hint()

    def _note_place(self, t_ms: float) -> None:
        self._placed_ms = t_ms

    def _visit(self, t_ms: float) -> None:
        """Both charts ring this beat, and the next flag is the one after it."""
        self._flag_ms = t_ms
        for chart in self._charts:
            chart.point_at(t_ms)

    def _move_signal(self, t_ms: float) -> None:
        self._flag_ms = t_ms
        self.signal.centre_on(t_ms)

    def _light(self) -> None:
        """Highlight the signal's span on the tachogram, and pan there if it is out of view."""
        self.tachogram.lit.set(self.signal.axis.view if self.signal.lead else None)
        if self.signal.lead and self.tachogram.whole and not self._overlap():
            self.tachogram.axis.reveal(sum(self.signal.axis.view) / 2)

    def _follow(self) -> None:
        """Centre the signal on the tachogram's view, if the two do not overlap."""
        if self.signal.lead and not self._overlap():
            self.signal.centre_on(sum(self.tachogram.axis.view) / 2)

    def _overlap(self) -> bool:
        (start_ms, end_ms), (first_ms, last_ms) = self.signal.axis.view, self.tachogram.axis.view
        return start_ms < last_ms and first_ms < end_ms

    def _change_sample(self, before: Sample, after: Sample) -> None:
        if self._model.span == (before.start_ms, before.end_ms):
            self._model.select((after.start_ms, after.end_ms))
        self._model.set_samples(after if each is before else each for each in self._model.samples)
