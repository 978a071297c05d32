"""The two pages with the scene: the attract loop, which invites, and the visit, which guides."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter

from ....core.live.engine import Reading
from ....core.origin import SourceKind
from ....core.training.adherence import Adherence
from ....core.training.programme import Pace
from ....core.training.visit import VisitStep
from ...painting.canvas import Canvas
from ...painting.theme import Type, colours
from ...painting.wording import tr
from ..models.session import SessionModel
from ..scenes.scene import Scene
from .choices import Choices, TopBar
from .exhibit import Exhibit
from .heart_wave import BeatingHeart, HeartWave
from .options import KioskOptions
from .page import FIGURE, SMALL, Box, FittedLabel, Headline, KioskPage, Phrases
from .pictograms import Pictogram, Picture
from .script import Script, in_one_line

WAVE_MS = 30_000.0  # three slow breaths
COACHING = {Adherence.TOO_FAST: "slower", Adherence.TOO_SLOW: "quicker"}


def beside(top: float, height: float, left: float = 0, width: float = 100) -> tuple[Box, Box]:
    """Return a part's boxes, from its place in the panel that lies beside the scene, or under it."""
    return (
        (53 + 0.44 * left, top, 0.44 * width, height),
        (5 + 0.9 * left, 42 + 0.58 * top, 0.9 * width, 0.58 * height),
    )


class TimeBar(Canvas):
    def __init__(self) -> None:
        super().__init__(tr("Time gone"))
        self.share = 0.0

    def show_share(self, share: float) -> None:
        if share != self.share:
            self.share = share
            self.update()

    def draw(self, painter: QPainter) -> None:
        painter.setPen(Qt.PenStyle.NoPen)
        for colour, share in (colours().raised, 1.0), (colours().accent, self.share):
            painter.setBrush(QColor(colour))
            radius = self.height() / 2
            painter.drawRoundedRect(0, 0, round(share * self.width()), self.height(), radius, radius)


class ScenePage(KioskPage):
    """What the two share."""

    def __init__(self, exhibit: Exhibit, options: KioskOptions, script: Script, live: SessionModel) -> None:
        super().__init__()
        self._exhibit, self._options, self._script = exhibit, options, script
        self.scene, self.header, self.heading = Scene(live), TopBar(exhibit, options), Headline()
        self.scene.wording = lambda now_ms, following: script.guide(live.pacer.breath(now_ms), following)
        self.badge = FittedLabel(SMALL, "turn")
        self.visits = Choices(options.visits, exhibit.choose_visit, drawn=True)
        self._top = 4 if self.header.is_empty else 12
        self.place(
            {
                self.badge: ((1, 94, 48, 6), (3, 39, 94, 3)),
                self.header: beside(2.5, 0 if self.header.is_empty else 8),
                self.visits: beside(89, 10.5),
            }
        )

    def _refresh_shared(self, badge: str) -> None:
        """`badge` is the key of what the picture must be labelled with, if anything."""
        exhibit, cut = self._exhibit, bool(badge)
        self.badge.say(in_one_line(self._script(badge)) if badge else "")
        self.badge.setVisible(cut)
        to_the_edges = (0, 0, 50, 100 - 6 * cut), (0, 0, 100, 42 - 3 * cut)
        inset = (2, 4, 46, 89), (4, 1, 92, 37.5)
        self.place({self.scene: to_the_edges if self._options.settings.tide else inset})
        self.header.refresh()
        words = {name: self._script.visit(name) for name in self.visits.buttons}
        self.visits.show_choices(words, exhibit.chosen_visit)

    @property
    def _sensor_drawing(self) -> str:
        return "strap" if self._exhibit.sensor.kind is SourceKind.STRAP else "touch"


class AttractPage(ScenePage):
    def __init__(self, exhibit: Exhibit, options: KioskOptions, script: Script) -> None:
        super().__init__(exhibit, options, script, exhibit.demonstration)
        tide = options.settings.tide
        self._sensor = Picture(options.sensor_picture) if options.sensor_picture else Pictogram("touch")
        self.pictures = self._sensor, Pictogram("breathe"), Pictogram("sun" if tide else "wave")
        self._keys = "step_touch", "step_breathe", "step_sky" if tide else "step_wave"
        self.captions = [FittedLabel(SMALL, at_top=True) for _ in self._keys]
        self._steps_top = 54 if self.visits.buttons else 62
        self.place({self.heading: beside(self._top, self._steps_top - 2 - self._top)})
        self._place_steps()

    def refresh(self) -> None:
        exhibit, script = self._exhibit, self._script
        self._refresh_shared("demonstration")
        if exhibit.step is VisitStep.THANKING:
            self.heading.announce(
                script("thanks"), script.invitation() if exhibit.simulated else script("thanks_hint")
            )
        elif exhibit.sensor.down or exhibit.is_paused:
            self.heading.announce(script("title"), script("sensor_not_ready"))
        else:
            self.heading.announce(script("title"), script.invitation())
        if isinstance(self._sensor, Pictogram):
            self._sensor.choose(self._sensor_drawing)
        for caption, key in zip(self.captions, self._keys, strict=True):
            caption.say(script(key))
        self._place_steps()

    def _place_steps(self) -> None:
        """In the order of reading."""
        lefts = (68, 34, 0) if self._exhibit.language.right_to_left else (0, 34, 68)
        for left, picture, caption in zip(lefts, self.pictures, self.captions, strict=True):
            self.place(
                {
                    picture: beside(self._steps_top, 18, left, 32),
                    caption: beside(self._steps_top + 19.5, 14, left, 32),
                }
            )


class VisitPage(ScenePage):
    """From the first touch to the last breath."""

    def __init__(self, exhibit: Exhibit, options: KioskOptions, script: Script) -> None:
        live = exhibit.live
        super().__init__(exhibit, options, script, live)
        self.pictogram, self.wave, self.time = Pictogram(), HeartWave(), TimeBar()
        self.heart = BeatingHeart(live.now_ms, options.settings.reduced_motion)
        self.rate, self._unit = (
            FittedLabel(FIGURE, style=Type.SCORE),
            FittedLabel(SMALL, "muted", at_top=True),
        )
        self._drawn_top = self._top + (3 if self.header.is_empty else 1.5)
        self._arrange_pulse(training=False)
        live.reading.connect(self._hear)
        live.opened.connect(self.clear)

    def clear(self) -> None:
        """Leave nothing of the last visitor."""
        self.wave.clear(self._exhibit.live.now_ms())
        self.heart.show_rate(None)
        self.rate.say("")
        self.scene.forget()

    def refresh(self) -> None:
        exhibit, live, script = self._exhibit, self._exhibit.live, self._script
        self._refresh_shared("simulated_visitor" if exhibit.simulated else "")
        rate_bpm, training = (
            exhibit.visit.pulse_bpm(exhibit.clock.now_ms()),
            exhibit.step is VisitStep.TRAINING,
        )
        drawing, headline, body = self._guidance() if training else self._greeting(rate_bpm)
        self.pictogram.choose(drawing)
        self.heading.announce(headline, body)
        self.heart.show_rate(rate_bpm, felt=not (training or exhibit.visit.missed(exhibit.clock.now_ms())))
        self.rate.say(script.number(rate_bpm) if rate_bpm else "")
        self._unit.say(script("heart_rate") if rate_bpm else "")
        self._arrange_pulse(training)
        now_ms, timer = live.now_ms(), live.timer
        self.wave.show_span(now_ms - WAVE_MS, now_ms, live.pacer)
        self.time.show_share(timer.elapsed_ms(now_ms) / timer.length_ms if timer and timer.length_ms else 0.0)

    def _arrange_pulse(self, training: bool) -> None:
        """Until the visit begins, the heart has the row to itself, and the visit can still be chosen."""
        top, left = (68, 0) if training else (61, 27)
        alone = not (training or self.heart.rate_bpm)
        self.place(
            {
                self.pictogram: beside(self._drawn_top, 15),
                self.heading: beside(self._drawn_top + 16, top - 17 - self._drawn_top),
                self.heart: beside(top, 16, 41 if alone else left, 18),
                self.rate: beside(top, 16, left + 18, 0 if alone else 28),
                self._unit: beside(top + 16, 10.5, left, 46),
                self.wave: beside(top, 25, 49, 51),
                self.time: beside(97, 1.3),
            }
        )
        self.visits.setVisible(not training)
        self.wave.setVisible(training)
        self.time.setVisible(training)

    def _hear(self, reading: Reading) -> None:
        self.heart.hear(reading)
        if self._exhibit.visit.pulse_bpm(self._exhibit.clock.now_ms()):
            self.wave.add(reading)

    def _greeting(self, rate_bpm: float | None) -> tuple[str, Phrases, Phrases]:
        script = self._script
        return self._still_drawing, script("pulse" if rate_bpm else "finding"), script("finding_hint")

    def _guidance(self) -> tuple[str, Phrases, Phrases]:
        live, visit, script = self._exhibit.live, self._exhibit.visit, self._script
        now_ms = self._exhibit.clock.now_ms()
        if visit.presence.restless(now_ms):
            return self._still_drawing, script("keep_still"), script("keep_still_hint")
        if visit.missed(now_ms):
            return self._sensor_drawing, script("come_back"), script.invitation()
        first = (live.programme or self._options.programme).steps[0]
        step = live.stage.step if live.stage else first
        correction = self._exhibit.conduct.correction
        body = script(COACHING[correction]) if correction else script.stage(step.say)
        drawing = (
            "breathe" if step.pace is not Pace.FREE else self._still_drawing if step == first else "wave"
        )
        return drawing, script.stage(step.name), body

    @property
    def _still_drawing(self) -> str:
        return "still" if self._sensor_drawing == "touch" else "strap"
