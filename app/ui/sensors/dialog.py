"""Leads from the list of sensors, through a look at the waveform if there is one, to training."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QBoxLayout, QStackedWidget, QWidget

from ....core.live.beat import Status
from ....core.live.engine import Reading
from ....devices.source import State
from ...painting.theme import GAP, WIDE_DIALOG, Type
from ...painting.wording import dotted, number_text, worded
from ...services.sources import InputOptions
from ..models.session import SessionModel
from ..widgets.basics import Button, Card, Label, column, row
from ..widgets.dialogs import Dialog
from .breath_choice import BreathChoice
from .finder import SERIAL, SensorFinder
from .waveform import WaveformView

WAVEFORM_MS = 6000
STEADY_BEATS = 4  # normal ones in a row, which is when feedback begins


class SignalPreview(QWidget):
    def __init__(self, live: SessionModel) -> None:
        super().__init__()
        self._live, self._steady = live, 0
        self.waveform = WaveformView(live, WAVEFORM_MS)
        self._found = Label("", Type.SMALL, "muted", wrap=True)
        self.verdict, self._rate = Label("", Type.HEADLINE), Label("", Type.LEAD, "muted")
        self.advice = Label(tone="muted", wrap=True)
        self.advice.reserve_lines(2)
        picture = Card(column(self._found, (self.waveform, 1), spacing=4, margin=GAP))
        self.setLayout(column((picture, 1), row(self.verdict, None, self._rate), self.advice, spacing=10))
        live.opened.connect(self._start_afresh)
        live.reading.connect(self._count)
        live.changed.connect(self._refresh)
        self._start_afresh()

    def _start_afresh(self) -> None:
        self._steady = 0
        self._rate.clear()
        self._refresh()

    def _count(self, reading: Reading) -> None:
        self._steady = self._steady + 1 if reading.beat.status is Status.NORMAL else 0
        self._rate.setText(self.tr("{rate} bpm").format(rate=number_text(reading.heart_rate_bpm)))
        self._refresh()

    def _refresh(self) -> None:
        live, tone = self._live, "muted"
        if live.hindrance:
            self._steady = 0
            self._rate.clear()
            waiting = live.status.state in (State.SEARCHING, State.CONNECTING)
            verdict, advice, tone = live.condition(), live.hindrance, "muted" if waiting else "turn"
        elif self._steady < STEADY_BEATS:
            verdict, advice = self.tr("Looking for beats"), self.tr("Sit still for a few seconds.")
        else:
            verdict, tone = live.condition(), "accent"
            advice = self.tr("Each heartbeat should have one dot above it. Start when you are ready.")
        self.verdict.setText(verdict)
        self.verdict.set_tone(tone)
        self.advice.setText(advice)
        self._found.setText(
            dotted(worded(live.device.name), worded(live.device.model)) if live.device else ""
        )


class SensorDialog(Dialog):
    chosen = Signal(str, InputOptions)
    """A source's name, as on the command line, and what the user said about it."""
    check_wanted = Signal(object)
    """With the same two for the chosen sensor, or with None."""

    def __init__(
        self, live: SessionModel, parent: QWidget, begin: Callable[[], object] | None = None
    ) -> None:
        """`begin` takes the place of the chosen programme, once a waveform has been looked at."""
        super().__init__(parent)
        self._begin = begin or live.begin
        self._live, self._previewing = live, False
        self.finder, self.preview = SensorFinder(), SignalPreview(live)
        self.breath = BreathChoice(live)
        self.finder.ports_found.connect(self.breath.show_ports)
        self.finder.belt_found.connect(self.breath.add_belt)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.finder)
        self._pages.addWidget(self.preview)
        self._leave = Button(self.tr("Disconnect"), self._disconnect, "quiet")
        self._demo = Button(self.tr("Try the demo"), partial(self._choose, "sim", InputOptions()), "quiet")
        self.again = Button("", self.finder.search)
        self.primary = Button("", self._go_on, "primary")
        self.primary.setDefault(True)
        close = Button(self.tr("Close"), self.reject)
        buttons = row(self._leave, self._demo, None, self.again, close, self.primary, spacing=10)
        self.fill(self.tr("Connect a sensor"), (self._pages, 1), self.breath, buttons)
        self._put_beside_title(Button(self.tr("Check my sensor…"), self._check, "quiet"))
        self.resize(*WIDE_DIALOG)
        self.finder.sensors.itemActivated.connect(self._go_on)
        self.finder.changed.connect(self._refresh)
        live.changed.connect(self._refresh)
        live.problem.connect(self._show_failure)
        live.pairing_needed.connect(self.reject)
        self._refresh()

    def done(self, result: int) -> None:
        self.finder.stop()
        super().done(result)

    def _put_beside_title(self, button: Button) -> None:
        layout = self.layout()
        if isinstance(layout, QBoxLayout) and (first := layout.takeAt(0)) and (title := first.widget()):
            layout.insertLayout(0, row((title, 1), button))

    def _refresh(self) -> None:
        live, previewing = self._live, self._previewing
        self._pages.setCurrentWidget(self.preview if previewing else self.finder)
        self.breath.setVisible(previewing or self.finder.board.isHidden())  # there is room for one of them
        self._leave.setVisible(previewing or live.source is not None)
        self._demo.setVisible(self._leave.isHidden())
        self.again.setVisible(not previewing)
        self.again.setEnabled(not self.finder.searching)
        again = self.finder.has_searched or self.finder.searching
        self.again.setText(self.tr("Search again") if again else self.tr("Search for straps"))
        self.primary.setText(self.tr("Start training") if previewing else self.tr("Connect"))
        connected = live.source is not None and live.status.state is State.CONNECTED
        self.primary.setEnabled(connected if previewing else self.finder.choice() is not None)

    def _go_on(self) -> None:
        if self._previewing:
            self._begin()
            self.accept()
        elif choice := self.finder.choice():
            self._choose(*choice)

    def _choose(self, name: str, options: InputOptions) -> None:
        if self.result():  # a double click and its Enter
            return
        self.finder.stop()
        if name.startswith(SERIAL) or options.signal:
            self._previewing = True
            self._live.leave()
        else:
            self.accept()
        self.chosen.emit(name, options)

    def _check(self) -> None:
        self.check_wanted.emit(None if self._previewing else self.finder.choice())

    def _show_failure(self, message: str) -> None:
        if self._previewing and self._live.status.state is State.FAILED:
            self._previewing = False
            self._refresh()
            self.finder.message.setText(message)

    def _disconnect(self) -> None:
        previewing, self._previewing = self._previewing, False
        self._live.leave()
        if not previewing:
            self.reject()
