"""The dialog for a file that cannot tell how to read it: its columns, the choices, and their beats."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from threading import Event

import numpy as np
from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QAbstractSpinBox, QWidget

from ....core.errors import HeartideError
from ....core.formats.options import AmbiguousFile, ReadOptions
from ....core.formats.preview import FilePreview, preview_of
from ....core.messages import plural
from ....core.recording import BeatSeries
from ...painting.theme import Type
from ...painting.wording import clock_text, dotted, worded
from ..models.background import LatestTask
from ..widgets.basics import Button, Card, DecimalBox, DropDown, Label, ScrollArea, column, row
from ..widgets.dialogs import Dialog
from .charts import ColumnsChart, FoundBeatsChart, FoundIntervalsChart, column_text

SIZE = 1080, 620  # with its frame, within the 672 px that a 720 px screen leaves
CHOICES_WIDTH = 270
TYPING_MS = 350  # so that "250" is not first read as 2 Hz and 25 Hz


class PreviewDialog(Dialog):
    """Nothing is stored here. Once it is accepted, `options` are those that gave the beats shown."""

    rest_skipped = Signal()

    def __init__(self, parent: QWidget, path: Path, options: ReadOptions, waiting: int = 0) -> None:
        """`waiting` is the number of files in doubt after this one."""
        super().__init__(parent)
        self._path, self.options = path, options
        self._task, self._outdated = LatestTask(self, self._refuse), Event()
        self._typing = QTimer(self, singleShot=True, interval=TYPING_MS)
        self._typing.timeout.connect(self._read)
        self._drawn: object = None
        self._has_asked, self._typed_hz = False, 0.0

        self.sheet, self.channel, self.kind, self.unit = DropDown(), DropDown(), DropDown(), DropDown()
        self._unsaid = {"": self.tr("As the file suggests")}
        kinds = {"rr": self.tr("Beat intervals"), "ecg": self.tr("An ECG"), "ppg": self.tr("A pulse wave")}
        self.kind.offer(self._unsaid | kinds, "")
        self.unit.offer(self._unsaid | {"ms": self.tr("Milliseconds"), "s": self.tr("Seconds")}, "")
        self.rate = DecimalBox(maximum=1e6, suffix=" Hz")
        self.rate.setSpecialValueText(self.tr("Not given"))
        self.rate.setButtonSymbols(QAbstractSpinBox.ButtonSymbols.NoButtons)
        self._fields = {
            "sheet": self._field(self.tr("Sheet or recording"), self.sheet),
            "channel": self._field(self.tr("Column or channel"), self.channel),
            "signal": self._field(self.tr("Kind"), self.kind),
            "rate_hz": self._field(self.tr("Samples a second"), self.rate),
            "unit": self._field(self.tr("Unit"), self.unit),
        }
        self.verdict = Label(style=Type.BODY, wrap=True)
        self.verdict.setAccessibleName(self.tr("Result"))
        self.remarks = Label(tone="muted", wrap=True)
        choices = ScrollArea(self.tr("Choices"))
        choices.fill(column(*self._fields.values(), 4, self.verdict, self.remarks, None, spacing=8))
        choices.setFixedWidth(CHOICES_WIDTH)

        self.columns = ColumnsChart((), "")
        self.columns.show_note("")
        self.first_beats, self.intervals = FoundBeatsChart(), FoundIntervalsChart()
        self._columns_box = column(self.columns, margin=10)
        found = Card(row((self.first_beats, 1), (self.intervals, 1), margin=10))
        charts = column((Card(self._columns_box), 3), (found, 2), spacing=10)

        self.confirm = Button(self.tr("Add to the library"), self.accept, "primary")
        self.confirm.setDefault(True)
        skip = Button(self.tr("Leave it out"), self.reject)
        rest = plural("Leave out this and {n} more", "Leave out this and {n} more", waiting)
        skip_rest = [Button(worded(rest), self._skip_rest, "quiet")] if waiting else []
        title = self.tr("How should {name} be read?").format(name=path.name)
        self.fill(
            title, (row(choices, (charts, 1)), 1), row(*skip_rest, None, skip, self.confirm, spacing=12)
        )
        self.resize(*SIZE)
        for unneeded in self._fields["sheet"], self._fields["channel"], self.first_beats:
            unneeded.hide()

        self.sheet.currentIndexChanged.connect(self._change_sheet)
        for choice in self.channel, self.kind, self.unit:
            choice.currentIndexChanged.connect(self._read)
        self.rate.valueChanged.connect(self._await_typing)
        self.finished.connect(self._abandon)
        self._read()

    @staticmethod
    def _field(name: str, control: QWidget) -> QWidget:
        control.setAccessibleName(name)
        field = QWidget()
        field.setLayout(column(Label(name, tone="muted"), control, spacing=3))
        if isinstance(control, DropDown):  # or a long heading widens it
            control.setSizeAdjustPolicy(DropDown.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        return field

    def _skip_rest(self) -> None:
        self.rest_skipped.emit()
        self.reject()

    def _abandon(self) -> None:
        self._typing.stop()
        self._task.cancel()
        self._outdated.set()

    def _begin_anew(self) -> None:
        self._abandon()
        self.confirm.setEnabled(False)
        self.verdict.setText(self.tr("Looking for beats…"))
        self.remarks.clear()

    def _await_typing(self, rate_hz: float) -> None:
        if rate_hz != self._typed_hz:  # Enter announces the same value again, on its way to the button
            self._typed_hz = rate_hz
            self._begin_anew()
            self._typing.start()

    def _change_sheet(self) -> None:
        self._offer(self.channel, {}, "")
        self._read()

    def _read(self) -> None:
        self._begin_anew()
        kind = self.kind.value
        has_rate, has_unit = kind != "rr", kind in ("", "rr")
        self._fields["rate_hz"].setVisible(has_rate)
        self._fields["unit"].setVisible(has_unit)
        answers = {
            "sheet": self.sheet.value,
            "channel": self.channel.value,
            "signal": kind,
            "rate_hz": has_rate and self.rate.value(),
            "unit": has_unit and self.unit.value,
        }
        self.options = replace(self.options, **{name: answer or None for name, answer in answers.items()})
        self._outdated = Event()
        stoppable = replace(self.options, progress=partial(_stop_if, self._outdated))
        self._task.run(partial(preview_of, self._path, stoppable), self._show)

    def _show(self, preview: FilePreview) -> None:
        doubt = preview.refusal if isinstance(preview.refusal, AmbiguousFile) else None
        offered = [self.sheet.itemData(place) for place in range(self.sheet.count())]
        if doubt and doubt.option == "sheet" and set(doubt.choices) - set(offered):
            place = max(0, self.sheet.currentIndex())  # a workbook in a zip gives way to its sheets
            offered[place : place + 1] = doubt.choices
            self._offer(self.sheet, {name: worded(name) for name in offered}, doubt.choices[0])
            self._fields["sheet"].show()
            self._focus(self.sheet)
            self._read()
            return
        self._offer_channels(preview, doubt.choices if doubt and doubt.option == "channel" else ())
        self._draw_columns(preview)
        if preview.beats is None or not len(preview.beats):
            self._refuse(worded(str(preview.refusal)) if preview.refusal else self.tr("It holds no beats."))
            if doubt:
                controls = {"channel": self.channel, "rate_hz": self.rate, "unit": self.unit}
                self._focus(controls.get(doubt.option, self.kind))
            return
        self.verdict.setText(self._beats_text(preview.beats))
        self.remarks.setText("\n\n".join(map(worded, preview.remarks)))
        self.intervals.show_beats(preview.beats)
        self.first_beats.setVisible(preview.excerpt is not None)
        if preview.excerpt:
            self.first_beats.show_beats(preview.beats, preview.excerpt)
        self.confirm.setEnabled(True)

    def _refuse(self, reason: str) -> None:
        self.verdict.setText(reason)
        self.first_beats.hide()
        self.intervals.show_note(self.tr("The beats show here once the file can be read."))

    def _focus(self, control: QWidget) -> None:
        """Begin on the first open question. Later ones leave the focus where the user has it."""
        if not self._has_asked:
            self._has_asked = True
            control.setFocus()
            if control is self.rate:
                self.rate.selectAll()

    def _offer_channels(self, preview: FilePreview, asked: Sequence[str]) -> None:
        """`asked` are the reader's own choices, which need not be columns: some are a file's sessions."""
        choices = {head.channel: column_text(head.channel) for head in preview.columns}
        choices |= {name: worded(name) for name in asked if name not in choices}
        if choices and not self.channel.count():
            self._offer(self.channel, self._unsaid | choices, "")
        self._fields["channel"].setVisible(self.channel.count() > 2 or bool(asked))

    @staticmethod
    def _offer(box: DropDown, choices: dict[str, str], chosen: str) -> None:
        box.blockSignals(True)
        box.offer(choices, chosen)
        box.blockSignals(False)

    def _draw_columns(self, preview: FilePreview) -> None:
        wanted = self.sheet.value, self.channel.value or ""
        if wanted != self._drawn:
            self._drawn, old = wanted, self.columns
            self.columns = ColumnsChart(preview.columns, wanted[1])
            self._columns_box.replaceWidget(old, self.columns)
            self.setTabOrder(old, self.columns)
            self.columns.show()
            old.hide()
            old.deleteLater()

    def _beats_text(self, beats: BeatSeries) -> str:
        known_ms = beats.rr_ms[beats.rr_ms > 0]
        rate = self.tr("{rate:.0f} bpm").format(rate=60_000 / np.median(known_ms)) if len(known_ms) else None
        count = worded(plural("{n:,} beat", "{n:,} beats", len(beats)))
        return dotted(count, clock_text(beats.duration_ms / 1000), rate)


def _stop_if(outdated: Event, _share: float) -> None:
    """Leave a long file's reader once nobody waits for its result, which is then never shown."""
    if outdated.is_set():
        raise HeartideError("The preview is outdated.")
