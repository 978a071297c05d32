"""The live part of Train: the orb, the score, the trace and the three portraits."""

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent, QKeySequence, QMouseEvent, QResizeEvent, QShortcut, QShowEvent
from PySide6.QtWidgets import QWidget

from ...core.origin import SourceKind
from ...devices.source import State
from ..live import Live
from ..session.events import Snapshot
from ..theme import GAP, PADDING, Type
from ..widgets.basics import Card, Label, column, row
from ..widgets.controls import Controls
from ..widgets.orb import Orb
from ..widgets.portrait import PortraitCard
from ..widgets.score_panel import ScorePanel
from ..widgets.trace import Trace
from ..widgets.waveform import WaveformView
from .breath_dialog import BreathDialog

FRAME_MS = 16
FRAMES_PER_SCROLL = 8  # the trace moves about a pixel in that time
WAVEFORM_MS = 4000
DRAWN_HEIGHT = 800  # of this screen, at which the theme's text sizes apply


class Practice(QWidget):
    focus_changed = Signal(bool)

    def __init__(self, live: Live) -> None:
        super().__init__()
        self._live = live
        self.focused = False
        self._frames = 0
        self.orb, self.score, self.trace, self.controls = Orb(), ScorePanel(), Trace(), Controls()
        self.portraits = {
            "slow": PortraitCard(
                "slow", self.tr("Slow"), self.tr("How your heart rate drifts over minutes.")
            ),
            "middle": PortraitCard(
                "middle",
                self.tr("Middle"),
                self.tr("Waves of about ten seconds. Slow breathing draws a wide loop."),
            ),
            "fast": PortraitCard(
                "fast", self.tr("Fast"), self.tr("Every change quicker than the drift, beat by beat.")
            ),
        }
        self.waveform = WaveformView(live, WAVEFORM_MS)
        self._waveform_title = Label("", Type.SMALL, "muted")
        self._trace_title = Label("", Type.SMALL, "muted")
        self._focus_hint = Label("", Type.SMALL, "muted")
        self._focus_hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._lay_out()
        self._frame_timer = QTimer(self, interval=FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._frame_timer.timeout.connect(self._frame)
        self._wire()
        self.setFocusProxy(self.controls.primary)
        self.set_focused(False)

    def _lay_out(self) -> None:
        key = Label(
            self.tr("○ turn     × left out     ··· filled in     shaded: the orb"), Type.TICK, "muted"
        )
        trace_card = Card(column(row(self._trace_title, None, key), (self.trace, 1), spacing=4, margin=GAP))
        self._waveform_card = Card(column(self._waveform_title, (self.waveform, 1), spacing=4, margin=GAP))
        self._waveform_card.hide()
        self._traces = QWidget()
        self._traces.setLayout(row((trace_card, 3), (self._waveform_card, 1)))
        self._beside_orb = QWidget()
        self._beside_orb.setLayout(row(self.score, None))
        stage = Card(row((column((self.orb, 1), self._focus_hint), 8), (self._beside_orb, 5), margin=PADDING))
        self._side = QWidget()
        self._side.setLayout(column(*self.portraits.values()))
        body = row((column((stage, 11), (self._traces, 4)), 10), (self._side, 3))
        self.setLayout(column((body, 1), self.controls, spacing=12))

    def _wire(self) -> None:
        live, controls = self._live, self.controls
        live.opened.connect(self.trace.clear)
        live.opened.connect(self._clear)
        live.opened.connect(self._waveform_card.hide)
        live.samples.connect(self._show_waveform)
        live.began.connect(self._clear)
        live.person_switched.connect(self.trace.clear)
        live.person_switched.connect(self._clear)
        live.changed.connect(self._refresh)
        live.reading.connect(self.trace.add_reading)
        live.gap.connect(self.trace.add_gap)
        live.snapshot.connect(self._show_snapshot)
        live.finished.connect(lambda: self.set_focused(False))
        controls.primary.clicked.connect(self._primary_action)
        controls.finish.clicked.connect(live.finish)
        controls.pace_stepped.connect(self._step_pace)
        controls.pattern.clicked.connect(lambda: BreathDialog(live, self).open())
        controls.focus.clicked.connect(lambda: self.set_focused(True))
        for keys, action in (
            (["F"], lambda: self.set_focused(not self.focused)),
            (["Esc"], lambda: self.set_focused(False)),
            (["P"], self._primary_action),
            (["M"], self._mark),
            (["+", "="], controls.faster.click),
            (["-"], controls.slower.click),
        ):
            shortcut = QShortcut(self)
            shortcut.setKeys([QKeySequence(key) for key in keys])
            shortcut.activated.connect(action)

    def set_focused(self, focused: bool) -> None:
        """Hide all but the orb, or bring the rest back."""
        for part in self._beside_orb, self._traces, self._side, self.controls:
            part.setVisible(not focused)
        self._focus_hint.setVisible(focused)
        if focused != self.focused:
            self.focused = focused
            self.focus_changed.emit(focused)
            self.setFocus()

    def showEvent(self, event: QShowEvent) -> None:
        self._frame_timer.start()

    def hideEvent(self, event: QHideEvent) -> None:
        self._frame_timer.stop()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.score.set_scale(min(self.height() / DRAWN_HEIGHT, self.width() / DRAWN_HEIGHT / 1.6))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.set_focused(False)

    @property
    def _connecting(self) -> bool:
        return not self._live.timer and self._live.status.state is not State.CONNECTED

    def _primary_action(self) -> None:
        if timer := self._live.timer:
            self._live.pause(not timer.paused)
        elif self._connecting:
            self._live.leave()
        else:
            self._live.begin()

    def _mark(self) -> None:
        if self._live.timer:
            self._live.mark(self.tr("Marker"))
            self.trace.markers_ms.append(self._live.now_ms())

    def _step_pace(self, step_per_min: float) -> None:
        pattern = self._live.settings.pattern
        self._live.adjust(pattern=pattern.at_rate(round(pattern.rate_per_min + step_per_min, 1)))

    def _clear(self) -> None:
        self.orb.show_signals((), self._live.window)
        self.score.withdraw(self.tr("Connected"), self.tr("Waiting for the next heartbeat."))
        for card in self.portraits.values():
            card.show_portrait(None)

    def _refresh(self) -> None:
        live, timer = self._live, self._live.timer
        if live.source is None:
            self.set_focused(False)
            return
        if timer:
            self.controls.primary.setText(self.tr("Resume") if timer.paused else self.tr("Pause"))
        else:
            self.controls.primary.setText(self.tr("Cancel") if self._connecting else self.tr("Start"))
        self.controls.finish.setEnabled(timer is not None)
        self.controls.show_pattern(live.settings.pattern)
        self.score.set_window(live.window)
        title, hint = (
            self.tr("Heart rate follows your breath, in bpm"),
            self.tr("Press Esc or click to see everything"),
        )
        if live.source.kind is SourceKind.REPLAY:
            title, hint = (
                self.tr("Replayed heart rate, in bpm; it was not following this orb"),
                self.tr("Replay") + " · " + hint,
            )
        elif live.source.kind is SourceKind.SIMULATOR:
            title, hint = (
                self.tr("The simulated heart rate follows the breath, in bpm"),
                self.tr("Simulated") + " · " + hint,
            )
        self._trace_title.setText(title)
        if live.hindrance:
            self.score.withdraw(live.condition(), live.hindrance)
            self.orb.show_signals((), live.window)
            hint = live.hindrance
        elif self.score.advice.isVisibleTo(self.score):
            self.score.withdraw(self.tr("Connected"), self.tr("Waiting for the next heartbeat."))
        self._focus_hint.setText(hint)
        self._scroll()

    def _show_waveform(self) -> None:
        self._waveform_title.setText(self.waveform.title())
        self._waveform_card.show()

    def _show_snapshot(self, snapshot: Snapshot) -> None:
        if not self._live.hindrance:
            beat = snapshot.reading.beat
            self.orb.show_signals(snapshot.signals, self._live.window, fresh=beat.feedback is not None)
            self.score.show_snapshot(snapshot)
        for name, card in self.portraits.items():
            card.show_portrait(getattr(snapshot.portraits, name), snapshot.portraits.filled)
        self._scroll()

    def _frame(self) -> None:
        now_ms, pacer, timer = self._live.now_ms(), self._live.pacer, self._live.timer
        if timer and timer.paused:
            words = self.tr("Paused")
        elif breath := pacer.breath(now_ms):
            words = (self.tr("Breathe in"), self.tr("Hold"), self.tr("Breathe out"), self.tr("Hold"))[
                breath.phase
            ]
        else:
            words = "" if self._connecting else self.tr("Ready")
        self.orb.show_breath(pacer.level(now_ms), words)
        self._frames += 1
        if self._frames % FRAMES_PER_SCROLL == 0:
            self._scroll()

    def _scroll(self) -> None:
        live, now_ms = self._live, self._live.now_ms()
        self.trace.show_moment(now_ms, live.pacer)
        length_ms = (live.source and live.source.duration_ms) or (live.timer or live.plan()).length_ms
        self.controls.show_time(live.timer.elapsed_ms(now_ms) if live.timer else 0, length_ms)
