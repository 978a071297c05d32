"""The fields of one stage in the programme editor. Each stands for a key of the file."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDoubleSpinBox, QLineEdit, QPlainTextEdit, QWidget

from ....core.training.pacer import FASTEST_PER_MIN, SHORTEST_STROKE_S, SLOWEST_PER_MIN
from ....core.training.programme import Pace
from ....core.training.programme_draft import Keys, StageDraft
from ....core.training.programme_keys import (
    EXHALE_RANGE_PCT,
    FADE_RANGE_S,
    LONGEST_NAME,
    LONGEST_SENTENCE,
    SHORTEST_MIN,
    STAGE_RANGE_S,
)
from ....core.training.tasks import StressTask
from ...painting.theme import PADDING, Type
from ...painting.wording import filled, tr, worded
from ..widgets.basics import DecimalBox, DropDown, Label, Part, TickBox, column, row

LABEL_WIDTH, TEXT_HEIGHT = 104, 84
RATE, BREATH = "rate", "breath"  # the activities beside those that `Pace` and `StressTask` name
GUIDE_KEYS = "glide", "end_pace", "exhale_pct", "fade"


def mistake_text(key: str) -> str:
    """Return what a field must hold, for a key that the reader refused."""
    rate = tr("Give {slowest:g} to {fastest:g} breaths a minute.")
    sentence = tr("Keep it to {sentence} characters.")
    texts = {
        "title": tr("Give a title of up to {name} characters."),
        "name": tr("Give a name of up to {name} characters, other than “Pause”."),
        "minutes": tr("Give {least_min:g} to {most_min:g} minutes."),
        "seconds": tr("Give {stage[0]} to {stage[1]} seconds."),
        "breath": tr(
            "In and out each need {stroke:g} s or more, and the whole must make "
            "{slowest:g} to {fastest:g} breaths a minute."
        ),
        "exhale_pct": tr("Give {exhale[0]} to {exhale[1]} %."),
        "fade": tr("Give {fade[0]} to {fade[1]} seconds for each."),
        **dict.fromkeys(("pace", "end_pace"), rate),
        **dict.fromkeys(("about", "say", "say_without_sensor"), sentence),
    }
    return filled(
        texts.get(key, tr("This does not go with the rest of the stage.")),
        name=LONGEST_NAME,
        sentence=LONGEST_SENTENCE,
        least_min=SHORTEST_MIN,
        most_min=STAGE_RANGE_S[1] / 60,
        stage=STAGE_RANGE_S,
        stroke=SHORTEST_STROKE_S,
        slowest=SLOWEST_PER_MIN,
        fastest=FASTEST_PER_MIN,
        exhale=EXHALE_RANGE_PCT,
        fade=FADE_RANGE_S,
    )


class KeyField(QWidget):
    """A label and its controls, with room below them to name a mistake in one of its keys."""

    def __init__(
        self,
        name: str,
        keys: tuple[str, ...],
        *controls: Part,
        above: bool = False,
        label_width: int | None = LABEL_WIDTH,
    ) -> None:
        super().__init__()
        self._keys, self._mistake = keys, Label("", Type.SMALL, "turn", wrap=True)
        self._controls = [part[0] if isinstance(part, tuple) else part for part in controls]
        if isinstance(first := self._controls[0], QWidget) and not first.accessibleName():
            first.setAccessibleName(name)
        label, line = Label(name, tone="muted", wrap=bool(label_width)), row(*controls, spacing=6)
        if label_width and not above:
            label.setFixedWidth(label_width)
            self._mistake.setIndent(label_width + 6)
        self.setLayout(
            column((column if above else row)(label, (line, 1), spacing=6), self._mistake, None, spacing=2)
        )
        self._mistake.hide()

    def show_mistakes(self, wrong_keys: list[str]) -> None:
        text = " ".join(mistake_text(key) for key in self._keys if key in wrong_keys)
        self._mistake.setText(text)
        self._mistake.setVisible(bool(text))
        for control in self._controls:
            if isinstance(control, QWidget):
                control.setAccessibleDescription(text)


class _NumberBox(DecimalBox):
    """Takes any likely number, so that a wrong one is named and not silently changed."""

    def __init__(self, name: str, unit: str = "") -> None:
        super().__init__(decimals=2, maximum=99_999, suffix=f" {unit}" if unit else "")
        self.setButtonSymbols(QDoubleSpinBox.ButtonSymbols.NoButtons)
        self.setAccessibleName(name)
        self.setToolTip(name)
        self.setMinimumWidth(56)

    def textFromValue(self, val: float) -> str:
        return f"{val:.7g}".replace(".", self.locale().decimalPoint())


class StageForm(QWidget):
    """Changes only the keys whose fields are used, so that the others stay as the file had them."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._stage, self._filling = StageDraft({}), False
        self.name, self._length, self._unit = QLineEdit(), _NumberBox(self.tr("Length")), DropDown()
        self._unit.setAccessibleName(self.tr("Unit of the length"))
        self._unit.offer({"minutes": self.tr("minutes"), "seconds": self.tr("seconds")}, "minutes")
        self._activity, self._course, self._practice = DropDown(), DropDown(), DropDown()
        self._offer_choices()
        self._pace = _NumberBox(self.tr("Pace"), self.tr("a minute"))
        self._end_pace = _NumberBox(self.tr("Pace at the end"), self.tr("a minute"))
        phases = self.tr("In"), self.tr("Hold when full"), self.tr("Out"), self.tr("Hold when empty")
        self._breath = [_NumberBox(name, "s") for name in phases]
        self._shaped, self._exhale = TickBox(self.tr("Set its share")), _NumberBox(self.tr("Share"), "%")
        self._fades = TickBox(self.tr("By turns"))
        self._shaped.setAccessibleName(self.tr("Set the out-breath's share"))
        self._fades.setAccessibleName(self.tr("Fade the guide by turns"))
        self._fade = [
            _NumberBox(self.tr("Seconds with the guide"), self.tr("s on")),
            _NumberBox(self.tr("Seconds without the guide"), self.tr("s off")),
        ]
        self._texts = {key: QPlainTextEdit(tabChangesFocus=True) for key in ("say", "say_without_sensor")}
        for text in self._texts.values():
            text.setFixedHeight(TEXT_HEIGHT)
        self._texts["say_without_sensor"].setPlaceholderText(self.tr("The same"))
        self._feedback = TickBox(self.tr("Show the signals and the score"))
        self._stretch = TickBox(self.tr("Stretch with the session's length"))
        self._lay_out()
        self._wire()

    def _offer_choices(self) -> None:
        activities: dict[str, str] = {
            Pace.OWN: self.tr("The person's own pace"),
            RATE: self.tr("A set pace"),
            BREATH: self.tr("A set breath, with holds"),
            Pace.FREE: self.tr("Free breathing, no guide"),
        }
        self._activity.offer(activities | {str(task): worded(task.label) for task in StressTask}, Pace.OWN)
        courses = {"": self.tr("Steady"), "glide": self.tr("Glides in"), "end_pace": self.tr("Slides to")}
        self._course.offer(courses, "")
        self._course.setItemData(1, self.tr("From the person's breathing"), Qt.ItemDataRole.ToolTipRole)
        practice = {
            "": self.tr("If it has a guide"),
            "yes": self.tr("Counts"),
            "no": self.tr("Does not count"),
        }
        self._practice.offer(practice, "")

    def _lay_out(self) -> None:
        texts = self._texts
        self._fields = fields = {
            "name": KeyField(self.tr("Name"), ("name",), self.name),
            "length": KeyField(self.tr("Length"), ("minutes", "seconds"), (self._length, 1), (self._unit, 1)),
            "activity": KeyField(self.tr("Activity"), ("task",), self._activity),
            "pace": KeyField(self.tr("Pace"), ("pace",), self._pace),
            "breath": KeyField(self.tr("In, hold, out, hold"), ("breath",), *self._breath),
            "course": KeyField(
                self.tr("Guide"), ("glide", "end_pace"), (self._course, 1), (self._end_pace, 1)
            ),
            "exhale": KeyField(self.tr("Out-breath"), ("exhale_pct",), self._shaped, (self._exhale, 1)),
            "fade": KeyField(self.tr("Fading"), ("fade",), self._fades, *((box, 1) for box in self._fade)),
            "say": KeyField(self.tr("Instruction"), ("say",), texts["say"], above=True),
            "unsensed": KeyField(
                self.tr("Instruction without a sensor"),
                ("say_without_sensor",),
                texts["say_without_sensor"],
                above=True,
            ),
            "practice": KeyField(self.tr("As practice"), ("practice",), self._practice),
        }
        *left, say, unsensed, practice = fields.values()
        right = column(say, unsensed, self._feedback, practice, self._stretch, None, spacing=6)
        self.setLayout(row((column(*left, None, spacing=6), 6), (right, 5), spacing=PADDING))

    def _wire(self) -> None:
        def on(signal: Any, keys: Callable[[], Keys]) -> None:
            signal.connect(lambda *_: self._change(keys))

        on(self.name.textChanged, lambda: {"name": self.name.text()})
        for signal in self._length.valueChanged, self._unit.currentIndexChanged:
            on(signal, lambda: {"minutes": None, "seconds": None, self._unit.value: self._length.value()})
        on(self._activity.currentIndexChanged, self._activity_keys)
        on(self._pace.valueChanged, lambda: {"pace": self._pace.value()})
        for box in self._breath:
            on(box.valueChanged, lambda: {"breath": [each.value() for each in self._breath]})
        for signal in self._course.currentIndexChanged, self._end_pace.valueChanged:
            on(signal, self._course_keys)
        for signal in self._shaped.toggled, self._exhale.valueChanged:
            on(signal, lambda: {"exhale_pct": self._exhale.value() if self._shaped.isChecked() else None})
        for signal in self._fades.toggled, *(box.valueChanged for box in self._fade):
            on(signal, lambda: {"fade": [b.value() for b in self._fade] if self._fades.isChecked() else None})
        for key, text in self._texts.items():
            on(text.textChanged, partial(lambda key: {key: self._texts[key].toPlainText() or None}, key))
        on(
            self._feedback.toggled,
            lambda: {"feedback": self._feedback.isChecked() and None, "practice": None},
        )
        on(self._stretch.toggled, lambda: {"stretch": self._stretch.isChecked() and None})
        on(self._practice.currentIndexChanged, self._practice_keys)

    def _activity_keys(self) -> Keys:
        activity = self._activity.value
        keys: Keys = dict.fromkeys(("pace", "breath", "task"))
        if activity in tuple(StressTask):
            return keys | dict.fromkeys((*GUIDE_KEYS, "feedback", "practice")) | {"task": activity}
        if "task" in self._stage.keys:
            keys["feedback"] = self._feedback.isChecked() and None
        if activity == Pace.FREE:
            return keys | dict.fromkeys(GUIDE_KEYS) | {"pace": activity}
        if activity == BREATH:
            return keys | {"breath": [box.value() for box in self._breath], "exhale_pct": None}
        return keys | {"pace": self._pace.value() if activity == RATE else None}

    def _course_keys(self) -> Keys:
        course = self._course.value
        end_pace = self._end_pace.value() if course == "end_pace" else None
        return {"glide": course == "glide" or None, "end_pace": end_pace}

    def _practice_keys(self) -> Keys:
        return {"practice": self._practice.value == "yes" if self._practice.value else None}

    def _change(self, changes: Callable[[], Keys]) -> None:
        """Take some keys from their fields. None leaves a key out."""
        if self._filling:
            return
        self._stage.keys = {k: v for k, v in (self._stage.keys | changes()).items() if v is not None}
        self._show_choices()
        self.changed.emit()

    def show_stage(self, stage: StageDraft) -> None:
        self._stage, self._filling, keys = stage, True, stage.keys
        self.name.setText(keys["name"])
        unit = "seconds" if "seconds" in keys else "minutes"
        self._unit.setCurrentIndex(self._unit.findData(unit))
        self._length.setValue(keys[unit])
        pace = keys.get("pace", Pace.OWN)
        activity = keys.get("task") or (
            BREATH if "breath" in keys else pace if isinstance(pace, str) else RATE
        )
        self._activity.setCurrentIndex(self._activity.findData(str(activity)))
        self._pace.setValue(6 if isinstance(pace, str) else pace)
        self._end_pace.setValue(keys.get("end_pace", 5))
        self._exhale.setValue(keys.get("exhale_pct", 60))
        values = *keys.get("breath", (4, 0, 6, 0)), *keys.get("fade", (30, 20))
        for box, value in zip((*self._breath, *self._fade), values, strict=True):
            box.setValue(value)
        for key, text in self._texts.items():
            text.setPlainText(keys.get(key, ""))
        self._show_choices()

    def _show_choices(self) -> None:
        """Show the fields that apply, since one choice can undo another, and name the mistakes."""
        self._filling, keys, activity = True, self._stage.keys, self._activity.value
        is_task = "task" in keys
        guided, feedback = not is_task and activity != Pace.FREE, keys.get("feedback", not is_task)
        self._course.setCurrentIndex(2 if "end_pace" in keys else int(keys.get("glide", False)))
        self._practice.setCurrentIndex({None: 0, True: 1, False: 2}[keys.get("practice")])
        self._shaped.setChecked("exhale_pct" in keys)
        self._fades.setChecked("fade" in keys)
        self._feedback.setChecked(feedback)
        self._stretch.setChecked(keys.get("stretch", True))
        self._filling = False
        for part, shown in (
            (self._fields["pace"], activity == RATE),
            (self._fields["breath"], activity == BREATH),
            (self._fields["course"], guided),
            (self._fields["exhale"], guided and activity != BREATH),
            (self._fields["fade"], guided),
            (self._fields["practice"], not (feedback or is_task)),
            (self._feedback, not is_task),
            (self._end_pace, "end_pace" in keys),
            (self._exhale, "exhale_pct" in keys),
            *((box, "fade" in keys) for box in self._fade),
        ):
            part.setVisible(shown)
        mistakes = self._stage.mistakes
        for field in self._fields.values():
            field.show_mistakes(mistakes)
