"""Check my sensor: half a minute's watch, what it found, and saving the packets."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QProgressBar, QStackedWidget, QWidget

from ....core.messages import plural
from ....devices.capture import read_capture
from ....devices.findings import Level, SensorFinding
from ....devices.source import Source
from ...painting.theme import GAP, WIDE_DIALOG, Type
from ...painting.wording import dotted, worded
from ...services.sensor_check import CONTENTS, FILE_NAME, CheckProgress, CheckResult, SensorCheck, description
from ...services.sources import open_breath_source
from ..models.background import BackgroundWorker
from ..models.session import SessionModel
from ..widgets.basics import Button, Card, Label, ScrollArea, column, row
from ..widgets.dialogs import Dialog

HEIGHT = 480
STEPS = 1000  # of the progress bar
TONES = {Level.PROBLEM: "turn", Level.NOTE: "", Level.GOOD: "accent"}
MARKS = {Level.PROBLEM: "!", Level.NOTE: "·", Level.GOOD: "✓"}


class CheckDialog(Dialog):
    """Runs a check. It listens in on a connected sensor, and connects any other for the check only."""

    def __init__(self, live: SessionModel, parent: QWidget, sensor: Callable[[], Source]) -> None:
        """`sensor` gives the one to check, and is called off the GUI thread."""
        super().__init__(parent)
        self._live, self._sensor, self._background = live, sensor, BackgroundWorker(self, in_order=True)
        self._check = SensorCheck()
        self.outcome: CheckResult | None = None
        self._doing, self._heard = Label("", Type.HEADLINE), Label(tone="muted", wrap=True)
        self._heard.reserve_lines(3)
        self._bar = QProgressBar(textVisible=False)
        self._bar.setAccessibleName(self.tr("Progress"))
        wear = Label(self.tr("Wear the sensor and sit still. This takes half a minute."), wrap=True)
        self._watching = Card(column(None, self._doing, wear, self._bar, self._heard, None, margin=2 * GAP))
        self._findings = ScrollArea(self.tr("What the check found"))
        self._pages = QStackedWidget()
        self._pages.addWidget(self._watching)
        self._pages.addWidget(self._findings)
        self._footnote = Label("", Type.SMALL, "muted", wrap=True)
        self._save = Button(self.tr("Save the packets…"), self._ask_to_save)
        self._again = Button(self.tr("Check again"), self._start)
        self._close = Button(self.tr("Close"), self.reject, "primary")
        self._close.setDefault(True)
        saved = Button(self.tr("Open a saved check…"), self._ask_to_open, "quiet")
        buttons = row(saved, None, self._again, self._close, spacing=10)
        self.fill(self.tr("Check my sensor"), (self._pages, 1), row((self._footnote, 1), self._save), buttons)
        self.resize(WIDE_DIALOG[0], HEIGHT)
        self._start()

    def open_file(self, path: Path) -> None:
        self._begin(lambda _: CheckResult.of(read_capture(path)))

    def save(self, path: Path) -> None:
        if outcome := self.outcome:
            person = self._live.person
            self._background.run(
                partial(outcome.save, path, [person.name] if person else []),
                lambda _: self._say(self.tr("Saved {name}.").format(name=path), "accent"),
                partial(self._say, tone="turn"),
            )

    def _start(self) -> None:
        live, sensor, report = self._live, self._sensor, partial(self._background.post, self._show_progress)
        running, has_breath = live.source, live.breath_sensor is not None
        breath_name = "" if has_breath else live.breath_sensor_name  # a belt takes one connection

        def watch(check: SensorCheck) -> CheckResult:
            source = sensor()
            if source is running:
                return check.listen_to(
                    source, report, has_breath and not live.breath_sensor_name.startswith("sim")
                )
            is_apart = breath_name and breath_name.partition("#")[0] != f"serial:{source.name}"
            breath = [open_breath_source(breath_name)] if is_apart else []
            return check.connect_to([source, *(each for each in breath if each.kind.is_sensor)], report)

        self._begin(watch)

    def _begin(self, work: Callable[[SensorCheck], CheckResult]) -> None:
        self._check.stop()
        self._check, self.outcome = (check := SensorCheck()), None
        self.finished.connect(lambda: check.stop())
        self.destroyed.connect(lambda: check.stop())
        self._pages.setCurrentWidget(self._watching)
        self._show_progress(CheckProgress(0, "", 0))
        self._say("")
        self._close.setFocus()
        self._save.hide()
        self._again.setEnabled(False)
        self._background.run(
            partial(work, check),
            lambda result: check is self._check and self._show_result(result),
            lambda reason: check is self._check and self._show_failure(reason),
        )

    def _show_progress(self, progress: CheckProgress) -> None:
        self._doing.setText(self.tr("Watching the sensor…") if progress.share else self.tr("Connecting…"))
        self._bar.setMaximum(STEPS if progress.share else 0)
        self._bar.setValue(round(STEPS * progress.share))
        beats = plural("{n} beat so far", "{n} beats so far", progress.beats) if progress.beats else ""
        self._heard.setText("\n".join(filter(None, [worded(progress.status), worded(beats)])))

    def _show_result(self, result: CheckResult) -> None:
        self.outcome, parts = result, []
        for examination in result.examinations:
            about = dotted(self.tr("Replay") if result.is_replay else "", worded(description(examination)))
            heading = Label(about, Type.SMALL, "muted", wrap=True)
            parts.append(Card(column(heading, *map(_shown, examination.findings()), spacing=12, margin=GAP)))
        self._conclude(parts)
        self._save.setVisible(not result.is_replay)
        self._say("" if result.is_replay else worded(CONTENTS))

    def _show_failure(self, reason: str) -> None:
        self._conclude([Card(column(Label(reason, tone="turn", wrap=True), margin=GAP))])

    def _conclude(self, cards: list[Card]) -> None:
        self._findings.fill(column(*cards, None, spacing=10))
        self._pages.setCurrentWidget(self._findings)
        self._again.setEnabled(True)

    def _say(self, text: str, tone: str = "muted") -> None:
        self._footnote.setText(text)
        self._footnote.set_tone(tone)

    def _ask_to_save(self) -> None:
        dialog = QFileDialog(self, self.tr("Save the packets"), str(Path.home()))
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(Path(FILE_NAME).suffix)
        dialog.selectFile(FILE_NAME)
        dialog.fileSelected.connect(lambda name: self.save(Path(name)))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _ask_to_open(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self, self.tr("Open a saved check"), str(Path.home()))
        if name:
            self.open_file(Path(name))


def _shown(finding: SensorFinding) -> QWidget:
    tone = TONES[finding.level]
    mark, found = Label(MARKS[finding.level], Type.STRONG, tone), worded(finding.found)
    mark.setFixedWidth(GAP)
    mark.reserve_lines(1)
    words = column(
        Label(found, Type.STRONG, tone, wrap=True), Label(worded(finding.advice), wrap=True), spacing=2
    )
    widget = QWidget()
    widget.setLayout(row(mark, (words, 1), spacing=6))
    return widget
