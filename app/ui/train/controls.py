"""What lies below the breathing guide: the stage's instruction, the buttons, the time and the pace."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from ....core.training.pacer import Pattern
from ...painting.theme import CONTROL_HEIGHT, Type
from ...painting.wording import cautions, clock_text, number_text, numerals, worded
from ..models.coaching import FIRST_LESSON, CoachingModel
from ..models.session import SessionModel
from ..scenes.start_button import StartButton
from ..widgets.basics import Button, Label, literal, row

PROGRESS_STEPS = 1000
PACE_STEP_PER_MIN = 0.1
TITLE_WIDTH = 200
PROMPT_LINES = 2  # further lines run on


class Prompt(QWidget):
    """The stage and its instruction. Its height is fixed, so that the guide above it never jumps."""

    def __init__(self, live: SessionModel, coaching: CoachingModel) -> None:
        super().__init__()
        self._live, self._coaching = live, coaching
        self.stage, self.sentence = Label("", Type.STRONG, "accent"), Label(tone="muted", wrap=True)
        self.sentence.setAlignment(Qt.AlignmentFlag.AlignVCenter)
        self.lesson = Button(self.tr("New here? Take the three-minute lesson"), self._take_lesson)
        self.setLayout(row(self.stage, (self.sentence, 1), self.lesson))
        self.setFixedHeight(CONTROL_HEIGHT)
        live.changed.connect(self._refresh)

    def _take_lesson(self) -> None:
        self._coaching.choose(FIRST_LESSON)
        self._live.begin()

    def _refresh(self) -> None:
        live, stage = self._live, self._live.stage
        numbered = stage is not None and stage.count > 1
        name = f"{stage.number}/{stage.count}  {worded(stage.step.name)}" if stage and numbered else ""
        self.stage.setText(name)
        self.stage.setVisible(numbered)
        if live.instruction:
            sentence = live.instruction
        elif not live.settings.cautioned:
            sentence = "\n".join(cautions())
        elif live.timer:
            sentence = self.tr("Breathe gently with the guide.") if stage and stage.count == 1 else ""
        else:
            sentence = (
                worded(live.programme.about)
                if live.programme
                else self.tr("Choose Start when you are ready.")
            )
        *first, last = sentence.split("\n", PROMPT_LINES - 1)
        self.sentence.setText("\n".join([*first, last.replace("\n", " ")]))
        ready = not live.timer and not live.hindrance
        self.lesson.setVisible(ready and self._coaching.is_beginner and not live.programme)


class Controls(QWidget):
    pace_stepped = Signal(float)

    def __init__(self, live: SessionModel) -> None:
        super().__init__()
        self.primary = StartButton(live)
        self.finish = Button(self.tr("Finish"), live.finish)
        self.programme = Button("", kind="chip", name=self.tr("Choose a programme"))
        self.time = Label(tone="muted")
        self._progress = QProgressBar(maximum=PROGRESS_STEPS, textVisible=False)
        self._progress.setAccessibleName(self.tr("Progress of the session"))
        self.slower = self._pace_button("−", self.tr("Breathe more slowly (−)"), -PACE_STEP_PER_MIN)
        self.pace = Label()
        self.pace.setToolTip(self.tr("Breaths a minute"))
        self.faster = self._pace_button("+", self.tr("Breathe faster (+)"), PACE_STEP_PER_MIN)
        self.pattern = Button("", kind="quiet", name=self.tr("Set the breath and the session"))
        self.sound = Button("", kind="quiet", name=self.tr("Set the sound (S turns it on and off)"))
        self.focus = Button(self.tr("Focus"), kind="quiet", name=self.tr("Show only the guide (F)"))
        self._pacing = QWidget()
        self._pacing.setLayout(
            row(Label(self.tr("Pace"), tone="muted"), self.slower, self.pace, self.faster, spacing=2)
        )
        parts = (
            self.primary,
            self.finish,
            self.programme,
            8,
            self.time,
            4,
            (self._progress, 1),
            4,
            self._pacing,
            self.pattern,
            self.sound,
            self.focus,
        )
        self.setLayout(row(*parts, spacing=10))

    def show_time(self, elapsed_ms: float, length_ms: float | None) -> None:
        text = clock_text(elapsed_ms / 1000)
        if length_ms:
            text = self.tr("{elapsed} of {length}").format(elapsed=text, length=clock_text(length_ms / 1000))
        self.time.setText(text)
        # Digits differ in width, and the bar beside them must not tremble, nor the window be laid out anew.
        widest = "".join("4" if letter.isdigit() else letter for letter in text)
        metrics = self.time.fontMetrics()
        self.time.setFixedSize(metrics.horizontalAdvance(widest) + 2, metrics.height())
        self._progress.setValue(round(PROGRESS_STEPS * elapsed_ms / length_ms) if length_ms else 0)

    def show_programme(self, title: str, running: bool) -> None:
        """Before a session its programme can be chosen; during one, it can be finished."""
        self.programme.setText(
            literal(self.fontMetrics().elidedText(title, Qt.TextElideMode.ElideRight, TITLE_WIDTH)) + "  ▾"
        )
        self.programme.setVisible(not running)
        self.finish.setVisible(running)

    def show_pace(self, pattern: Pattern | None, adjustable: bool) -> None:
        """Show the rate and the phases of one pattern. None is for a stage without a guide."""
        self.slower.setEnabled(adjustable)
        self.faster.setEnabled(adjustable)
        self.pace.setText(number_text(pattern.rate_per_min, 1) if pattern else self.tr("free"))
        self.pace.setAccessibleName(self.tr("{pace} breaths a minute").format(pace=self.pace.text()))
        self.pattern.setText(self._phases_text(pattern) if pattern else self.tr("Breath…"))

    def _phases_text(self, pattern: Pattern) -> str:
        names = self.tr("In {s} s"), self.tr("Hold {s} s"), self.tr("Out {s} s"), self.tr("Hold {s} s")
        parts = [
            name.format(s=numerals(f"{round(s, 1):g}"))
            for name, s in zip(names, pattern.phases_s, strict=True)
            if s
        ]
        return " · ".join(parts)

    def _pace_button(self, sign: str, name: str, step_per_min: float) -> Button:
        button = Button(sign, lambda: self.pace_stepped.emit(step_per_min), "quiet", name)
        button.setAutoRepeat(True)
        return button
