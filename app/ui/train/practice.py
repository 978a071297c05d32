"""The live part of Train: the guide with the score, trace and portraits, or a calm screen without them."""

from PySide6.QtCore import QSize, Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent, QKeySequence, QMouseEvent, QResizeEvent, QShortcut, QShowEvent
from PySide6.QtWidgets import QWidget

from ....core.breathing.breath import BreathOrigin
from ....core.live.smoothing import Portraits
from ....core.origin import SourceKind
from ....core.recording import Purpose
from ....core.training.programme import Pace
from ...painting.theme import GAP, PADDING, RADIUS, Type
from ...painting.wording import MARKER, dotted, unreal_text, worded
from ...session.events import BreathLevel, Snapshot
from ..models.coaching import CoachingModel
from ..models.history import SessionHistory
from ..models.session import SessionModel
from ..people.feeling import FeelingBefore
from ..scenes.portrait import PortraitCard
from ..scenes.scene import Scene
from ..sensors.waveform import WaveformView
from ..widgets.basics import Card, Label, column, row
from ..widgets.page import Page
from .breath_dialog import BreathDialog
from .controls import Controls, Prompt
from .score_panel import ScorePanel
from .stage_words import StageWords
from .trace import HeartRateTrace

SCROLL_MS = 176  # the trace moves about two pixels in that time
BREATH_WAIT_MS = 90  # a measured breath waits no longer than this for the trace to move
PORTRAIT_MS = 35  # one at a time, after the feedback, so that they delay neither it nor a frame
WAVEFORM_MS = 4000
DRAWN_HEIGHT = 800  # of this screen, at which the theme's text sizes apply


class PracticePage(Page):
    focus_changed = Signal(bool)

    def __init__(self, live: SessionModel, history: SessionHistory, coaching: CoachingModel) -> None:
        super().__init__()
        self._live, self._coaching = live, coaching
        self.setAccessibleName(self.tr("Training"))
        self.focused = False
        self._watched_elsewhere = False
        self.scene, self.score, self.trace = Scene(live, RADIUS), ScorePanel(), HeartRateTrace(history)
        self.prompt, self.controls = Prompt(live, coaching), Controls(live)
        self.words, self.feeling = StageWords(live), FeelingBefore(live)
        self.portraits = {
            "slow": PortraitCard(
                "slow",
                self.tr("Slow"),
                self.tr("How your heart rate drifts over minutes. It wanders, and no shape is better."),
                self.tr("the drift over minutes"),
            ),
            "middle": PortraitCard(
                "middle",
                self.tr("Middle"),
                self.tr("Each wave is a loop. Slow, even breaths open a ring. A restless rhythm knots it."),
                self.tr("slow breaths open a ring"),
            ),
            "fast": PortraitCard(
                "fast",
                self.tr("Fast"),
                self.tr("The same waves with every quick change left in, so it is always rougher."),
                self.tr("every beat, unsmoothed"),
            ),
        }
        self.waveform = WaveformView(live, WAVEFORM_MS)
        self._waveform_title, self._titled = Label("", Type.SMALL, "muted"), self.waveform.recent.signal
        self._trace_title = Label("", Type.SMALL, "muted")
        self._trace_title.let_shrink()
        self._breath_key = Label("", Type.TICK, "breath")
        self._focus_hint = Label("", Type.SMALL, "muted")
        self._focus_hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._lay_out()
        self._scroll_timer = QTimer(self, interval=SCROLL_MS)
        self._scroll_timer.timeout.connect(self._scroll)
        self._second_shown = 0.0
        self._undrawn: dict[str, Portraits] = {}
        self._portrait_timer = QTimer(self, interval=PORTRAIT_MS)
        self._portrait_timer.timeout.connect(self._draw_a_portrait)
        self._wire()
        self.open_on(self.controls.primary)
        self.set_focused(False)

    def _lay_out(self) -> None:
        key = Label(
            self.tr("○ the wave turns     × left out     ··· filled in     shaded: the guide"),
            Type.TICK,
            "muted",
        )
        self._key = key
        heading = row((self._trace_title, 1), self._breath_key, key, self.feeling)
        heading.addStrut(self.feeling.sizeHint().height())
        trace_card = Card(column(heading, (self.trace, 1), spacing=2))
        trace_card.setContentsMargins(GAP, 8, GAP, GAP)
        self._waveform_card = Card(column(self._waveform_title, (self.waveform, 1), spacing=4, margin=GAP))
        self._waveform_card.hide()
        self._traces = QWidget()
        self._traces.setLayout(row((trace_card, 3), (self._waveform_card, 1)))
        self._beside_orb = QWidget()
        self._beside_orb.setLayout(row(self.score, None))
        self._guide = QWidget()
        self._guide.setLayout(row((self.scene, 8), (self._beside_orb, 5), spacing=PADDING + 4))
        foot = row((self.prompt, 1), self._focus_hint)
        stage = Card(column((self._guide, 1), self.words, foot, spacing=6))
        stage.setContentsMargins(PADDING, GAP, PADDING, 8)
        self._side = QWidget()
        self._side.setLayout(column(*self.portraits.values()))
        body = row((column((stage, 12), (self._traces, 4)), 10), (self._side, 3))
        self.setLayout(column((body, 1), self.controls, spacing=12))

    def _wire(self) -> None:
        live, controls = self._live, self.controls
        live.opened.connect(self._clear)
        live.opened.connect(self._waveform_card.hide)
        live.samples.connect(self._show_waveform)
        live.began.connect(self._clear)
        live.person_switched.connect(self._clear)
        live.changed.connect(self._refresh)
        live.snapshot.connect(self._show_snapshot)
        live.breath_level.connect(self._show_breath)
        live.finished.connect(lambda: self.set_focused(False))
        controls.pace_stepped.connect(self._step_pace)
        controls.pattern.clicked.connect(lambda: BreathDialog(live, self).open())
        controls.programme.clicked.connect(self._choose_programme)
        controls.focus.clicked.connect(lambda: self.set_focused(True))
        for keys, action in (
            (["F"], lambda: self.set_focused(not self.focused)),
            (["Esc"], lambda: self.set_focused(False)),
            (["P"], controls.primary.act),
            (["M"], lambda: live.mark(MARKER)),
            (["S"], lambda: live.adjust(sound=not live.settings.sound)),
            (["+", "="], controls.faster.click),
            (["-"], controls.slower.click),
        ):
            shortcut = QShortcut(self)
            shortcut.setKeys([QKeySequence(key) for key in keys])
            shortcut.activated.connect(action)

    def set_focused(self, focused: bool) -> None:
        """Hide all but the guide, or bring the rest back."""
        self.controls.setVisible(not focused)
        self._focus_hint.setVisible(focused)
        if focused != self.focused:
            self.focused = focused
            self.focus_changed.emit(focused)
            self.setFocus()
        self._show_parts()

    def set_watched_elsewhere(self, elsewhere: bool) -> None:
        """Say whether the trainee has a view of their own. If so, this one hides nothing."""
        self._watched_elsewhere = elsewhere
        self._refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self._scroll_timer.start()
        self._portrait_timer.start()

    def hideEvent(self, event: QHideEvent) -> None:
        self._scroll_timer.stop()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.score.set_scale(min(self.height() / DRAWN_HEIGHT, self.width() / DRAWN_HEIGHT / 1.6))
        self.words.fit(self.size() - QSize(2 * PADDING, self.controls.sizeHint().height() + 2 * PADDING))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.set_focused(False)

    @property
    def _calm(self) -> bool:
        """Whether there is no feedback to show."""
        return self._live.without_sensor or not (self._live.feedback or self._watched_elsewhere)

    def _show_parts(self) -> None:
        """The large portrait takes the small ones' place, and a calm screen has only its words and guide."""
        settings, calm = self._live.settings, self._calm
        panels = not (self.focused or calm)
        self._beside_orb.setVisible(panels)
        self._traces.setVisible(panels)
        self._side.setVisible(panels and (settings.tide or not settings.portrait))
        worded_large = calm and self._live.timer is not None
        self._guide.setVisible(not worded_large or self.words.guided)
        self.words.setVisible(worded_large)
        self.prompt.setVisible(not worded_large)
        live = self._live
        measures = live.programme and live.programme.purpose is not Purpose.PRACTICE
        asking = bool(live.source and live.source.kind.is_sensor and not live.timer and not measures)
        self.feeling.setVisible(asking)  # in the key's place, so that nothing moves when the session starts
        self._key.setVisible(not asking)

    def _show_breath_key(self) -> None:
        origin = self._live.breath_origin
        self._breath_key.setVisible(origin is not None and origin is not BreathOrigin.INTERVALS)
        if origin:
            self._breath_key.setText(
                self.tr("— breath, measured") if origin.is_measured else self.tr("- - breath, estimated")
            )
            self._breath_key.setToolTip(worded(origin.label))
        self.trace.shows_estimate = origin is BreathOrigin.ECG

    def _choose_programme(self) -> None:
        from .programme_dialog import ProgrammeDialog

        ProgrammeDialog(self._coaching, self).open()

    def _step_pace(self, step_per_min: float) -> None:
        pattern = self._live.settings.pattern
        self._live.adjust(pattern=pattern.at_rate(round(pattern.rate_per_min + step_per_min, 1)))

    def _clear(self) -> None:
        self._undrawn.clear()
        self.score.withdraw(self.tr("Connected"), self.tr("Waiting for the next heartbeat."))
        for card in self.portraits.values():
            card.show_portraits(None)

    def _refresh(self) -> None:
        live, timer = self._live, self._live.timer
        if live.source is None:
            self.set_focused(False)
            return
        self.controls.show_programme(
            worded(live.programme.title) if live.programme else self.tr("Free practice"), bool(timer)
        )
        self.controls.sound.setText(self.tr("Sound on") if live.settings.sound else self.tr("Sound off"))
        self.score.set_kind(live.settings.score, live.window)
        titles = {
            SourceKind.REPLAY: self.tr("Replayed heart rate, in bpm; it was not following this guide"),
            SourceKind.SIMULATOR: self.tr("The simulated heart rate follows the breath, in bpm"),
        }
        self._trace_title.setText(
            titles.get(live.source.kind, self.tr("Heart rate follows your breath, in bpm"))
        )
        hint = dotted(unreal_text(live.source.kind), self.tr("Press Esc or click to see everything"))
        self._show_parts()
        self._show_breath_key()
        if live.hindrance:
            self.score.withdraw(live.condition(), live.hindrance)
            hint = live.condition()
        elif self._calm:
            self._clear()
        elif self.score.advice.isVisibleTo(self.score):
            self.score.withdraw(self.tr("Connected"), self.tr("Waiting for the next heartbeat."))
        self._focus_hint.setText(hint)
        self._show_time()
        self._scroll()

    def _show_waveform(self) -> None:
        if self._waveform_card.isHidden() or self.waveform.recent.signal is not self._titled:
            self._titled = self.waveform.recent.signal
            self._waveform_title.setText(self.waveform.title())
            self._waveform_card.show()

    def _show_snapshot(self, snapshot: Snapshot) -> None:
        if self._calm:
            return
        if not self._live.hindrance:
            self.score.show_snapshot(snapshot)
        self._undrawn |= dict.fromkeys(self.portraits, snapshot.portraits)
        if self.isVisible() and not self._portrait_timer.isActive():
            self._portrait_timer.start()

    def _show_breath(self, breath: BreathLevel) -> None:
        measured = breath.origin and breath.origin.is_measured
        if measured and self._scroll_timer.remainingTime() > BREATH_WAIT_MS:
            self.trace.show_newest_breath()

    def _draw_a_portrait(self) -> None:
        if self._undrawn:
            portraits = self._undrawn.pop(name := next(iter(self._undrawn)))
            self.portraits[name].show_portraits(portraits, self._live.settings.paper_lags)
        else:
            self._portrait_timer.stop()

    def _scroll(self) -> None:
        live, now_ms = self._live, self._live.now_ms()
        self.trace.show_moment(now_ms, live.pacer)
        if (live.timer.elapsed_ms(now_ms) // 1000 if live.timer else 0) != self._second_shown:
            self._show_time()

    def _show_time(self) -> None:
        live, now_ms = self._live, self._live.now_ms()
        length_ms = (live.source and live.source.duration_ms) or (live.timer or live.plan()).length_ms
        if not live.timer and live.programme:
            length_ms = live.programme.edges_ms[-1]
        self._second_shown = live.timer.elapsed_ms(now_ms) // 1000 if live.timer else 0
        self.controls.show_time(1000 * self._second_shown, length_ms)
        step, pattern = live.stage and live.stage.step, live.settings.pattern
        own = not step or step.pace is Pace.OWN
        if step:
            planned = step.pattern(pattern)
            pattern = (live.pacer.pattern(now_ms) or planned) if step.end_per_min else planned
        self.controls.show_pace(pattern, own)
