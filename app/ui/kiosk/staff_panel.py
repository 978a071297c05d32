"""The panel behind the PIN: the sensor, today's counts, volume, language, restart and quit."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QGridLayout, QLayout, QSizePolicy, QWidget

from ....core.origin import SourceKind
from ....devices.source import State
from ...painting.language import speaking
from ...painting.theme import GAP, PADDING, Type, font
from ...painting.wording import condition_text, dotted, number_text, tr, worded
from ..widgets.basics import Button, Card, Label, ScrollArea, column, row
from .exhibit import Exhibit
from .reporting import Reporting
from .sensor_trace import SensorTrace
from .staff_choices import StaffChoices

IDLE_MS = 90_000.0  # long enough to put on a strap and watch it
CONFIRM_MS = 5000.0  # for the second press on Restart or Quit
VOLUME_STEP_PCT = 10
DESIGN = (1280, 720)  # the sizes below are for this screen, either way up, and scale with the real one
KEY_SIZE = 68  # 13 mm on a 10-inch screen, so wider than a fingertip


class StaffPanel(QWidget):
    """Covers the whole screen. Its contents are built anew for each size and language."""

    closed = Signal()
    volume_chosen = Signal()
    language_chosen = Signal()
    restart_asked = Signal()
    quit_asked = Signal()

    def __init__(
        self,
        parent: QWidget,
        exhibit: Exhibit,
        reporting: Reporting,
        choices: StaffChoices,
        now_ms: Callable[[], float],
    ) -> None:
        super().__init__(parent)
        self.sound_failed: Callable[[], bool] = lambda: False
        self._exhibit, self._reporting, self._choices, self._now_ms = exhibit, reporting, choices, now_ms
        self._names = {code: each.name for code, each in choices.offered.items()}
        self._spoken = choices.spoken()
        self._touched_ms, self._scale = 0.0, 1.0
        self._armed: Button | None = None
        self._body: QWidget | None = None
        self.trace = SensorTrace(exhibit.live)
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.setAutoFillBackground(True)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.hide()

    def open(self) -> None:
        self._touched_ms = self._now_ms()
        self.show()
        self.raise_()
        self._build()

    def dismiss(self) -> None:
        if self.isVisible():
            self.hide()
            self.trace.clear()
            self.closed.emit()

    def tick(self) -> None:
        idle_ms = self._now_ms() - self._touched_ms
        if idle_ms > CONFIRM_MS:
            self._armed = None
        if idle_ms > IDLE_MS:
            self.dismiss()
        elif self.isVisible():
            self._refresh()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self._touched_ms = self._now_ms()
        if event.key() == Qt.Key.Key_Escape:
            self.dismiss()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._touched_ms = self._now_ms()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self.isVisible() and self._body and self._body.size() != self.size():
            self._build()

    def _build(self) -> None:
        long, short = max(self.width(), self.height()), min(self.width(), self.height())
        self._scale, self._armed = min(long / DESIGN[0], short / DESIGN[1]), None
        gap, earlier, wide = self._px(GAP), self._body, self.width() > self.height()
        self._spoken = self._choices.spoken()
        with speaking(self._spoken):
            self.setAccessibleName(tr("Staff panel"))
            self.trace.setAccessibleName(tr("The sensor's signal"))
            self._closing = self._label(Type.LEAD, "muted")
            back = self._button(tr("Back to the exhibit"), self.dismiss, "primary")
            self._restart = self._button("", lambda: self._confirm(self._restart, self.restart_asked.emit))
            self._quit = self._button("", lambda: self._confirm(self._quit, self.quit_asked.emit), "danger")
            for button, name in (self._restart, tr("Restart")), (self._quit, tr("Quit")):
                button.setAccessibleName(name)
                button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            title = column(self._label(Type.FIGURE, text=tr("Staff panel")), self._closing, spacing=0)
            ways_out = row((self._restart, 1), (self._quit, 1), spacing=gap)
            sensor = self._sensor_card()
            side = column((self._today_card(), 1), self._settings_card(), ways_out, spacing=gap)
        middle = QBoxLayout(QBoxLayout.Direction.LeftToRight if wide else QBoxLayout.Direction.TopToBottom)
        middle.setSpacing(gap)
        middle.addWidget(sensor, 5)
        middle.addLayout(side, 4 if wide else 0)
        self._body = QWidget(self)
        head = row((title, 1), back, spacing=gap)
        self._body.setLayout(column(head, (middle, 1), spacing=gap, margin=self._px(PADDING)))
        self._body.setFixedSize(self.size())
        self._refresh()
        self._body.show()
        back.setFocus()
        if earlier:
            earlier.hide()
            earlier.deleteLater()

    def _sensor_card(self) -> Card:
        self._state, self._rate = self._label(Type.FIGURE), self._label(Type.FIGURE, "accent", wrap=False)
        self._caption, self._advice = self._label(Type.LEAD, "muted"), self._label(Type.HEADLINE)
        self._problems = self._label(Type.LEAD, "turn")
        words = ScrollArea(tr("What to do"))
        words.fill(column(self._advice, self._problems, None, spacing=self._px(8)))
        head = row((self._state, 1), self._rate)
        return self._card(column(head, (self.trace, 5), self._caption, (words, 2), spacing=self._px(8)))

    def _today_card(self) -> Card:
        self._heading, self._downtime = self._label(Type.HEADLINE), self._label(Type.LEAD, "muted")
        names = {"started": tr("Started"), "finished": tr("Finished"), "abandoned": tr("Abandoned")}
        self._figures = {key: self._label(Type.TITLE) for key in names}
        grid = QGridLayout()
        grid.setVerticalSpacing(0)
        for place, (key, name) in enumerate(names.items()):
            self._figures[key].setAccessibleName(name)
            self._figures[key].set_scale(1.6 * self._scale)
            grid.addWidget(self._figures[key], 0, place)
            grid.addWidget(self._label(Type.LEAD, "muted", name), 1, place)
            grid.setColumnStretch(place, 1)
        return self._card(column(self._heading, None, grid, None, self._downtime, spacing=self._px(8)))

    def _settings_card(self) -> Card:
        self._volume, self._language = self._label(Type.HEADLINE), self._label(Type.HEADLINE)
        quieter = self._button("−", partial(self._step_volume, -VOLUME_STEP_PCT), name=tr("Quieter"))
        louder = self._button("+", partial(self._step_volume, VOLUME_STEP_PCT), name=tr("Louder"))
        self._turns = {
            step: self._button(sign, partial(self._step_language, step), name=name)
            for step, sign, name in ((-1, "‹", tr("Previous language")), (1, "›", tr("Next language")))
        }
        for turn in self._turns.values():
            turn.setEnabled(len(self._names) > 1)
        grid = QGridLayout()
        grid.setSpacing(self._px(12))
        grid.setColumnStretch(0, 1)
        for line, (name, less, value, more) in enumerate(
            (
                (tr("Volume"), quieter, self._volume, louder),
                (tr("Language"), self._turns[-1], self._language, self._turns[1]),
            )
        ):
            value.setAccessibleName(name)
            value.setAlignment(Qt.AlignmentFlag.AlignCenter)
            value.setFixedWidth(self._px(170))
            for place, part in enumerate((self._label(Type.HEADLINE, "muted", name), less, value, more)):
                grid.addWidget(part, line, place)
        return self._card(grid)

    def _refresh(self) -> None:
        exhibit, today, volume_pct = self._exhibit, self._reporting.today.figures, self._choices.volume_pct
        left_s = (IDLE_MS - self._now_ms() + self._touched_ms) / 1000
        with speaking(self._spoken):
            self._closing.setText(tr("Closes by itself in {seconds} s").format(seconds=number_text(left_s)))
            self._show_sensor()
            self._heading.setText(tr("Simulated visits today") if exhibit.simulated else tr("Visits today"))
            for key, label in self._figures.items():
                label.setText(number_text(today[key]))
            self._downtime.setText(
                tr("Downtime: {total} min (sensor fault {sensor} min, not running {off} min)").format(
                    total=number_text(today["downtime_min"]),
                    sensor=number_text(today["sensor_fault_min"]),
                    off=number_text(today["not_running_min"]),
                )
            )
            self._volume.setText(f"{number_text(volume_pct)} %" if volume_pct else tr("Sound off"))
            self._language.setText(self._names[self._choices.language])
            for button in self._restart, self._quit:
                button.setText(tr("Press again") if button is self._armed else button.accessibleName())
        self.trace.update()

    def _show_sensor(self) -> None:
        live, sensor = self._exhibit.live, self._exhibit.sensor
        state, advice = condition_text(live.status.state, live.quality), worded(live.status.message)
        if sensor.down:
            state, advice = tr("Sensor fault"), worded(sensor.fault)
        elif sensor.fault:
            state = tr("No strap is being worn")
            advice = tr(
                "A strap sleeps between visitors. To test it, moisten it and put it on. "
                "If it is not found then, change its battery."
            )
        elif sensor.kind is SourceKind.SIMULATOR:
            state, advice = (
                tr("Simulated heart"),
                tr("No sensor is in use, and these visits are counted apart."),
            )
        elif live.status.state is State.CONNECTED:
            advice = tr("Try the sensor on yourself. No visit starts while this panel is open.")
        self._state.setText(state)
        self._state.set_tone("turn" if sensor.down else "")
        self._advice.setText(advice)
        rate_bpm = self.trace.rate_bpm if live.status.state is State.CONNECTED else None
        self._rate.setText(tr("{rate} bpm").format(rate=number_text(rate_bpm)) if rate_bpm else "")
        shown = (
            tr("Waveform, with a dot for each beat")
            if self.trace.has_waveform
            else tr("A mark for each beat")
        )
        self._caption.setText(dotted(live.device and live.device.name, shown))
        passing = "" if sensor.fault else self._exhibit.staff_line
        silence = tr("No sound can be played; check the speakers.") if self.sound_failed() else ""
        problems = *self._reporting.problems, self._choices.file.trouble, passing, silence
        self._problems.setText("\n".join(dict.fromkeys(worded(each) for each in problems if each)))

    def _step_volume(self, step_pct: int) -> None:
        self._choices.volume_pct = min(100, max(0, self._choices.volume_pct + step_pct))
        self._choices.save()
        self.volume_chosen.emit()

    def _step_language(self, step: int) -> None:
        codes = list(self._names)
        self._choices.language = codes[(codes.index(self._choices.language) + step) % len(codes)]
        self._choices.save()
        self.language_chosen.emit()
        self._build()
        self._turns[step].setFocus()

    def _confirm(self, button: Button, action: Callable[[], object]) -> None:
        """Act on the second press only: a kiosk that is quit by a slip may have no keyboard to start it."""
        if self._armed is button:
            action()
        self._armed = button

    def _px(self, size: int) -> int:
        return round(size * self._scale)

    def _label(self, style: Type, tone: str = "", text: str = "", wrap: bool = True) -> Label:
        label = Label(text, style, tone, wrap)
        label.set_scale(self._scale)
        return label

    def _card(self, layout: QLayout) -> Card:
        layout.setContentsMargins(*[self._px(PADDING)] * 4)
        return Card(layout)

    def _button(self, text: str, action: Callable[[], object], kind: str = "", name: str = "") -> Button:
        """Return a button that restarts the idle time. One with a `name` is a square key with a sign."""

        def press() -> None:
            self._touched_ms = self._now_ms()
            action()
            self.tick()

        button, size = Button(text, press, kind, name), self._px(KEY_SIZE)
        button.setFont(font(Type.TITLE if name else Type.HEADLINE, self._scale))
        width = f"min-width: {size}px; max-width: {size}px; padding: 0;" if name else ""
        button.setStyleSheet(
            f"QPushButton {{ min-height: {size}px; border-radius: {self._px(GAP)}px; {width} }}"
        )
        return button
