"""Monitor's heading, clocks, session buttons and marker buttons."""

import math
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QLineEdit, QProgressBar, QWidget

from ....core.training.tasks import StressTask
from ...painting.theme import GAP, Type, font
from ...painting.wording import (
    MARKER,
    NO_VALUE,
    READY_MARKERS,
    clock_text,
    dotted,
    number_text,
    unreal_text,
    worded,
)
from ...session.events import Finished
from ..models.history import SessionHistory
from ..models.session import SessionModel
from ..models.task import TaskModel
from ..scenes.start_button import StartButton
from ..widgets.basics import Button, Card, Label, column, row
from ..widgets.readout import Readout
from ..widgets.tabs import Switch

LENGTHS_MIN = (2, 5, 15, 60)
USUAL_MIN = 5  # the length for which short-term measures are defined

PROGRESS_STEPS = 1000

LONGEST_MARKER = 200  # characters


class MonitorHeading(QWidget):
    """The latest reading, the length of the view and, while the view is in the past, the way back."""

    def __init__(self, live: SessionModel, history: SessionHistory, choice: QWidget) -> None:
        super().__init__()
        self._live, self._history = live, history
        self.origin, self.now = Label("", Type.CAPTION, "turn"), Label()
        self.now.let_shrink()
        self.advice = Label("", Type.SMALL, "muted", wrap=True)
        self.lengths = Switch(self.tr("How much is shown and measured"))
        for minutes in LENGTHS_MIN:
            about = self.tr("Show and measure the last {minutes} min").format(minutes=minutes)
            self.lengths.add(self.tr("{minutes} min").format(minutes=minutes), about)
        self.lengths.add(self.tr("Stage"), self.tr("Show and measure the present stage"))
        self.lengths.buttons.button(LENGTHS_MIN.index(USUAL_MIN)).setChecked(True)
        self.past = Label(self.tr("Looking back"), Type.CAPTION, "turn")
        self.back = Button("", kind="compact", name=self.tr("Back to the latest beats (L)"))
        self.back.setFont(font(Type.SMALL))
        line = row(self.origin, (self.now, 1), self.past, self.back, choice, self.lengths, spacing=12)
        self.setLayout(column(line, self.advice, spacing=0))

    @property
    def length_ms(self) -> float | None:
        """The chosen length of the view, or None for the present stage."""
        place = self.lengths.place
        return 60_000 * LENGTHS_MIN[place] if place < len(LENGTHS_MIN) else None

    def refresh(self, looking_back: bool) -> None:
        live, reading = self._live, self._history.reading
        self.back.setText(self.tr("L  Back to live") if live.source else self.tr("L  Back to the end"))
        for part in self.past, self.back:
            part.setVisible(looking_back)
        self.origin.setText(unreal_text(self._history.kind))
        self.origin.setVisible(bool(self.origin.text()))
        hindrance = worded(live.hindrance) if live.source else ""
        if not live.source:
            text = self.tr("No more beats are coming")
        elif hindrance or not reading:
            text = live.condition()
        else:
            words = self.tr("{rate} bpm · Central Index {index}")
            if reading.provisional and reading.beat.ci is not None:
                words = self.tr("{rate} bpm · Central Index {index}, provisional")
            text = words.format(rate=number_text(reading.heart_rate_bpm), index=number_text(reading.beat.ci))
        self.now.setText(text)
        self.now.set_tone("turn" if hindrance else "")
        self.advice.setText(dotted(hindrance, self._task_text()))
        self.advice.setVisible(bool(self.advice.text()))
        tasks = TaskModel.of(live)
        self.advice.set_tone("muted" if not tasks.run else "accent" if tasks.is_shown else "turn")

    def _task_text(self) -> str:
        tasks = TaskModel.of(self._live)
        if not (run := tasks.run):
            return ""
        counts = run.without_colour and run.task is StressTask.COLOUR_WORD
        name = (
            self.tr("Counting digits, in place of the colour-word task") if counts else worded(run.task.label)
        )
        if tasks.is_shown:
            text = self.tr(
                "{task}: {answered} of {asked} answered. "
                "The digit keys are the client's, so click to set a marker."
            )
        else:
            text = self.tr(
                "{task} is due, but the client cannot see it. Go to Train, or open the trainee's view."
            )
        return text.format(task=name, answered=run.answered, asked=run.asked)


class Clocks(Card):
    """The time elapsed and left in the stage, and the session's time. They stand still in a pause."""

    def __init__(self, live: SessionModel) -> None:
        super().__init__()
        self._live, self._practised_s = live, None
        self.stage, self.session = Label("", Type.STRONG), Label("", Type.SMALL, "muted")
        self.elapsed = Readout(self.tr("elapsed"), self.tr("Time in this stage, without pauses"))
        self.left = Readout(self.tr("left"), self.tr("Time until this stage ends"))
        self._progress = QProgressBar(maximum=PROGRESS_STEPS, textVisible=False)
        self._progress.setAccessibleName(self.tr("Progress of the stage"))
        for label in self.stage, self.session:
            label.let_shrink()
        for figure in self.elapsed, self.left:
            figure.value.set_scale(1.15)
        figures = row((self.elapsed, 1), (self.left, 1), spacing=4)
        self.setLayout(column(self.stage, figures, self._progress, self.session, spacing=7, margin=GAP))
        live.finished.connect(self._note_end)
        for signal in live.opened, live.person_switched:
            signal.connect(self._forget)

    def refresh(self) -> None:
        live, timer, stage = self._live, self._live.timer, self._live.stage
        if not (timer and stage):
            self._show_rest()
            return
        session_ms = timer.elapsed_ms(live.now_ms())
        length_ms = (live.source and live.source.duration_ms) or timer.length_ms
        stage_ms = 1000 * stage.step.seconds if math.isfinite(stage.step.seconds) else length_ms
        self._show_figures(max(0.0, session_ms - live.stage_began_ms) / 1000, stage_ms and stage_ms / 1000)
        name = worded(stage.step.name)
        if stage.count > 1:
            name = self.tr("{number} of {count} · {name}").format(
                number=stage.number, count=stage.count, name=name
            )
        self.stage.setText(self.tr("Paused · {stage}").format(stage=name) if timer.paused else name)
        words = self.tr("Session {elapsed} of {length}") if length_ms else self.tr("Session {elapsed}")
        self.session.setText(
            words.format(elapsed=clock_text(session_ms / 1000), length=clock_text((length_ms or 0) / 1000))
        )

    def _show_rest(self) -> None:
        self._show_figures(None, None)
        if self._practised_s is None:
            self.stage.setText(self.tr("Not recording"))
            self.session.setText(self.tr("Start a session to keep the beats."))
        else:
            self.stage.setText(self.tr("Finished"))
            self.session.setText(
                self.tr("The session took {time}.").format(time=clock_text(self._practised_s))
            )

    def _show_figures(self, elapsed_s: float | None, length_s: float | None) -> None:
        self.elapsed.show_value(NO_VALUE if elapsed_s is None else clock_text(elapsed_s))
        if elapsed_s is None or not length_s:
            self.left.show_value(NO_VALUE)
            self._progress.setValue(0)
        else:
            self.left.show_value(clock_text(max(0, int(length_s) - int(elapsed_s))))
            self._progress.setValue(round(PROGRESS_STEPS * min(1, elapsed_s / length_s)))

    def _note_end(self, finished: Finished) -> None:
        person = self._live.person
        self._practised_s = finished.practised_s if finished.person_id == (person and person.id) else None

    def _forget(self) -> None:
        self._practised_s = None


class MonitorControls(QWidget):
    """Start, Finish and the markers. Their keys work anywhere on Monitor, except in a field for text."""

    def __init__(self, live: SessionModel) -> None:
        super().__init__()
        self._live = live
        self.primary = StartButton(live)
        self.finish = Button(self.tr("Finish"), live.finish)
        keys = {str(number): text for number, text in enumerate(READY_MARKERS, 1)} | {"M": MARKER}
        self.markers = {key: self._marker_button(key, text) for key, text in keys.items()}
        self.text = QLineEdit(maxLength=LONGEST_MARKER)
        self.text.setFont(font(Type.SMALL))
        self.text.setAccessibleName(self.tr("A marker in your own words (T)"))
        self.setLayout(row(self.primary, self.finish, 10, *self.markers.values(), (self.text, 1), spacing=6))
        self.setFocusProxy(self.primary)
        self.text.returnPressed.connect(self._mark_text)
        self._bind("P", self.primary.click)
        self._bind("T", self.text.setFocus)
        QShortcut(QKeySequence("Esc"), self.text, self._leave_text, context=Qt.ShortcutContext.WidgetShortcut)
        live.person_switched.connect(self.text.clear)
        live.changed.connect(self._refresh)
        self._refresh()

    def _marker_button(self, key: str, text: str) -> Button:
        name = self.tr("Mark “{text}” ({key})").format(text=worded(text), key=key)
        button = Button(f"{key}  {worded(text)}", partial(self._live.mark, text), "chip", name)
        button.setFont(font(Type.SMALL))
        self._bind(key, button.click)
        return button

    def _bind(self, key: str, action: Callable[[], object]) -> None:
        shortcut = QShortcut(QKeySequence(key), self)
        shortcut.setAutoRepeat(False)
        shortcut.activated.connect(action)

    def _refresh(self) -> None:
        timer = self._live.timer
        for part in self.finish, self.text, *self.markers.values():
            part.setEnabled(timer is not None)
        self.text.setPlaceholderText(
            self.tr("T  Your own words") if timer else self.tr("Markers need a session")
        )

    def _mark_text(self) -> None:
        if text := self.text.text().strip():
            self._live.mark(text)
        self._leave_text()

    def _leave_text(self) -> None:
        """Give up the focus, so that the next key is a marker again."""
        self.text.clear()
        self.primary.setFocus()
