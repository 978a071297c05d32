"""The dialogs that add, change and delete a session's saved samples."""

import re
from datetime import datetime, timedelta
from itertools import count

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QLineEdit, QListWidget, QWidget

from ....core.recording import Sample
from ...painting.wording import dotted
from ..widgets.basics import Button, Label, form, row
from ..widgets.dialogs import Dialog
from .model import ReviewModel
from .samples import ListedSample, listed_samples, time_text

USUAL_LENGTH_MS = 300_000.0  # the standard's short-term recording
LONGEST_NAME = 60
LONG_MS = 3_600_000.0  # from which a start is easier to give by the clock
DAY_MS = 86_400_000
_TYPED = re.compile(r"(?:(?:(\d{1,4}):)?(\d{1,6}):)?(\d{1,6}(?:[.,]\d+)?)", re.ASCII)


def typed_ms(text: str) -> float | None:
    """Read h:mm:ss, m:ss or a bare number of minutes. Return None for anything else."""
    if not (match := _TYPED.fullmatch(text.strip())):
        return None
    hours, minutes, last = match[1], match[2], float(match[3].replace(",", "."))
    if minutes is None:
        return 60_000 * last
    if last >= 60 or (hours and int(minutes) >= 60):
        return None
    return 1000 * (3600 * int(hours or 0) + 60 * int(minutes) + last)


class SampleDialog(Dialog):
    """Changes a saved sample, or adds one: the selected range, or else the next five minutes."""

    def __init__(self, parent: QWidget, model: ReviewModel, sample: Sample | None = None) -> None:
        super().__init__(parent)
        assert model.whole
        self._model, self._old, self._series = model, sample, model.whole.series
        recording, beats = model.whole.recording, self._series.beats
        self._end_ms = beats.start_ms + beats.duration_ms
        self._started = recording.started if self._end_ms >= LONG_MS else None
        others = [
            each for each in listed_samples(recording, model.samples) if not sample or each.saved != sample
        ]
        self._taken = {each.name.casefold() for each in others}
        self._offered = offered = sample or self._suggestion()
        self.name = QLineEdit(offered.name, maxLength=max(LONGEST_NAME, len(offered.name)))
        self.start, self.clock = QLineEdit(time_text(offered.start_ms)), QLineEdit()
        self.length = QLineEdit(time_text(offered.end_ms - offered.start_ms))
        self._first_texts = self.start.text(), self.length.text()
        self.outcome = Label(tone="muted", wrap=True)
        self.outcome.reserve_lines(2)
        self.save = Button(self.tr("Save") if sample else self.tr("Add"), self._save, "primary")
        fields = form(
            (self.tr("Name"), self.name),
            (self.tr("Start (m:ss)"), self.start),
            *([(self.tr("Start by the clock (h:mm)"), self.clock)] if self._started else []),
            (self.tr("Length (m:ss)"), self.length),
        )
        title = self.tr("Change the sample") if sample else self.tr("Add a sample")
        self.fill(title, fields, self.outcome, self.answers(self.save))
        for field in self.name, self.start, self.length:
            field.textChanged.connect(self._check)
        self.clock.textEdited.connect(self._follow_clock)
        self.name.selectAll()
        self._check()

    def _suggestion(self) -> Sample:
        names = (self.tr("Sample {number}").format(number=n) for n in count(len(self._model.samples) + 1))
        name = next(each for each in names if each.casefold() not in self._taken)
        start_ms = self._model.samples[-1].end_ms if self._model.samples else 0.0
        start_ms = start_ms if start_ms < self._end_ms - 1000 else 0.0
        return Sample(name, *(self._model.span or (start_ms, min(self._end_ms, start_ms + USUAL_LENGTH_MS))))

    def _typed(self) -> Sample | str:
        """The sample, or what is wrong with it. A time not retyped keeps its fraction of a second."""
        name, offered = " ".join(self.name.text().split()), self._offered
        start_ms, length_ms = (
            exact_ms if field.text() == first else typed_ms(field.text())
            for field, first, exact_ms in zip(
                (self.start, self.length),
                self._first_texts,
                (offered.start_ms, offered.end_ms - offered.start_ms),
                strict=True,
            )
        )
        if not name:
            return self.tr("Give the sample a name.")
        if name.casefold() in self._taken:
            return self.tr("Another sample or stage has this name; choose a different one.")
        if start_ms is None:
            return self.tr("Give the start as time into the recording, such as 2:30 or 1:02:30.")
        if not length_ms:
            return self.tr("Give a length such as 5:00.")
        if start_ms >= self._end_ms:
            return self.tr("The recording ends at {end}; start before that.").format(
                end=time_text(self._end_ms)
            )
        unchanged = (self.start.text(), self.length.text()) == self._first_texts
        end_ms = offered.end_ms if unchanged else min(self._end_ms, start_ms + length_ms)
        if not self._series.rows_within([(start_ms, end_ms)]).any():
            return self.tr("No beat lies in that stretch; move it, or make it longer.")
        return Sample(name, start_ms, end_ms)

    def _check(self) -> None:
        sample = self._typed()
        self.save.setEnabled(isinstance(sample, Sample))
        self.outcome.set_tone("muted" if isinstance(sample, Sample) else "turn")
        if isinstance(sample, str):
            self.outcome.setText(sample)
            return
        if sample.end_ms < self._end_ms:
            words = self.tr("From {start} to {end}.")
        else:
            words = self.tr("From {start} to {end}, where the recording ends.")
        self.outcome.setText(words.format(start=time_text(sample.start_ms), end=time_text(sample.end_ms)))
        if self._started and not self.clock.hasFocus():
            # In 24 hours whatever the locale, since that is how it is typed and read back.
            self.clock.setText(f"{self._started + timedelta(milliseconds=sample.start_ms):%H:%M:%S}")

    def _follow_clock(self, text: str) -> None:
        """Set the start to the first time that the clock showed this."""
        assert self._started
        clock_ms = typed_ms(f"{text}:00" if text.count(":") == 1 else text) if ":" in text else None
        if clock_ms is None or clock_ms >= DAY_MS:
            self.start.clear()
            self.outcome.setText(self.tr("Give the time of day, such as 23:30."))
            return
        midnight = datetime.combine(self._started, datetime.min.time(), self._started.tzinfo)
        first_ms = 1000 * (self._started - midnight).seconds
        self.start.setText(time_text((clock_ms - first_ms) % DAY_MS))

    def _save(self) -> None:
        if isinstance(sample := self._typed(), Sample):
            saved = self._model.samples
            changed = [sample if each == self._old else each for each in saved]
            self._model.set_samples(changed if self._old in saved else [*saved, sample])
            self.accept()


class SampleListDialog(Dialog):
    """Lists the stages and saved samples. Enter changes the chosen one, and Delete deletes it."""

    def __init__(self, parent: QWidget, model: ReviewModel) -> None:
        super().__init__(parent)
        self._model = model
        self._listed: list[ListedSample] = []
        self.list = QListWidget()
        self.list.setAccessibleName(self.tr("Samples"))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.change = Button(self.tr("Change…"), self._change)
        self.delete = Button(self.tr("Delete"), self._delete, "danger")
        add = Button(self.tr("Add…"), lambda: SampleDialog(self, model).open())
        about = self.tr("Stages are samples as they were recorded. Undo brings a deleted sample back.")
        buttons = row(add, self.change, self.delete, None, Button(self.tr("Close"), self.reject), spacing=12)
        self.fill(self.tr("Samples"), Label(about, tone="muted", wrap=True), (self.list, 1), buttons)
        self.list.currentRowChanged.connect(self._enable)
        # Queued, or the same Enter would go on to press the new dialog's main button.
        self.list.activated.connect(self._change, Qt.ConnectionType.QueuedConnection)
        QShortcut(QKeySequence.StandardKey.Delete, self.list, self._delete)
        QShortcut(QKeySequence.StandardKey.Undo, self, model.history.undo)
        model.samples_changed.connect(self._list)
        self._list()

    @property
    def _chosen(self) -> Sample | None:
        place = self.list.currentRow()
        return self._listed[place].saved if 0 <= place < len(self._listed) else None

    def _list(self) -> None:
        whole, before, place = self._model.whole, len(self._listed), self.list.currentRow()
        self._listed = listed_samples(whole.recording, self._model.samples) if whole else []
        self.list.clear()
        for each in self._listed:
            times = self.tr("from {start}, {length} long").format(
                start=time_text(each.start_ms), length=time_text(each.length_ms)
            )
            self.list.addItem(dotted(each.name, times, "" if each.saved else self.tr("stage")))
        last = len(self._listed) - 1
        self.list.setCurrentRow(last if last >= before else min(place, last))
        self._enable()

    def _enable(self) -> None:
        for button in self.change, self.delete:
            button.setEnabled(self._chosen is not None)

    def _change(self) -> None:
        if sample := self._chosen:
            SampleDialog(self, self._model, sample).open()

    def _delete(self) -> None:
        if sample := self._chosen:
            self._model.set_samples(each for each in self._model.samples if each is not sample)
            self.list.setFocus()
