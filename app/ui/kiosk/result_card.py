"""What a visitor takes away: a kind sentence, up to three figures and their own line. It judges nobody."""

import segno
from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from ....core.training.adherence import Adherence, compare_rate
from ....core.training.pacer import Pattern
from ....core.training.visit import Conduct
from ...painting.canvas import Canvas
from ...painting.theme import Type
from ...session.events import Finished
from .choices import TopBar
from .exhibit import Exhibit
from .heart_wave import HeartWave
from .options import KioskOptions
from .page import FIGURE, SMALL, FittedLabel, Headline, KioskPage
from .pictograms import Pictogram
from .script import Script, in_one_line

LEAST_COVERAGE = 0.6  # of the visit in trusted beats; with less, the figures describe the sensor
WAVES_PCT = 50.0  # the healthy median at rest, so the words for it describe and do not grade
LEAST_SWING_BPM = 2.0  # less would round to one rate
VERDICTS = {
    "result_sky": ("sun", "result_waves_hint"),
    "result_waves": ("wave", "result_waves_hint"),
    "result_kept": ("breathe", "result_plain_hint"),
    "result_plain": ("sea", "result_plain_hint"),
    "result_fast": ("sea", "result_fast_hint"),
    "result_slow": ("sea", "result_slow_hint"),
    "result_none": ("seeking", "result_none_hint"),
}
"""Each headline's key, with its pictogram and the key of its sentence."""


def measured(finished: Finished) -> bool:
    """Whether there was signal enough for figures."""
    summary = finished.summary
    if summary.central_index is None or not summary.heart_rate_bpm:
        return False
    trusted_s = (summary.beats - summary.artifacts) * 60 / summary.heart_rate_bpm
    return trusted_s >= LEAST_COVERAGE * finished.practised_s


def adherence_of(finished: Finished, conduct: Conduct) -> Adherence:
    """Return how the breathing went, as far as the card can stand behind it and the rate that it shows."""
    adherence, rate = finished.summary.adherence, finished.summary.breath_rate
    if adherence.is_astray:
        return adherence if conduct.corrected else Adherence.UNKNOWN
    steps = [step for step in finished.programme.steps if step.feedback] if finished.programme else []
    paces = [step.pace for step in steps if isinstance(step.pace, Pattern) and not step.end_per_min]
    if rate and paces and len(paces) == len(steps) and compare_rate(rate, paces) is not Adherence.KEPT:
        return Adherence.UNKNOWN
    return adherence


def verdict(finished: Finished, conduct: Conduct, has_sky: bool) -> str:
    """Return the headline's key. A quick pulse raises the score by itself, so praise needs the pace too."""
    adherence = adherence_of(finished, conduct)
    if not measured(finished):
        return "result_none"
    if adherence.is_astray:
        return "result_fast" if adherence is Adherence.TOO_FAST else "result_slow"
    if has_sky and conduct.sky_cleared and not finished.summary.adherence.is_astray:
        return "result_sky"
    if adherence is not Adherence.KEPT:
        return "result_plain"
    index = finished.summary.central_index if finished.end_index is None else finished.end_index
    return "result_waves" if (index or 0) >= WAVES_PCT else "result_kept"


class QrCode(Canvas):
    """The operator's address and nothing else. It is black on white in any theme, as scanners expect."""

    def __init__(self, address: str) -> None:
        super().__init__(address)
        self._rows = [list(row) for row in segno.make_qr(address, error="m").matrix_iter(border=4)]

    def draw(self, painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        module = max(1, min(self.width(), self.height()) // len(self._rows))
        side = module * len(self._rows)
        painter.translate((self.width() - side) // 2, (self.height() - side) // 2)
        painter.fillRect(0, 0, side, side, Qt.GlobalColor.white)
        for down, row in enumerate(self._rows):
            for across in (across for across, dark in enumerate(row) if dark):
                painter.fillRect(across * module, down * module, module, module, Qt.GlobalColor.black)


class CardFigure(KioskPage):
    """A pictogram, a large number and what it counts."""

    def __init__(self) -> None:
        super().__init__()
        self.pictogram, self.value = Pictogram(on_disc=False), FittedLabel(FIGURE, style=Type.SCORE)
        self.name = FittedLabel(SMALL)
        boxes = (0, 18, 9, 64), (11, 0, 37, 100), (50, 0, 50, 100)
        parts = self.pictogram, self.value, self.name
        self.place({part: (box, box) for part, box in zip(parts, boxes, strict=True)})


class ResultCard(KioskPage):
    def __init__(self, exhibit: Exhibit, options: KioskOptions, script: Script) -> None:
        super().__init__()
        self._exhibit, self._script, self._has_sky = exhibit, script, options.settings.tide
        self.header, self.badge = TopBar(exhibit, options), FittedLabel(SMALL, "turn")
        self.emblem, self.heading, self.wave = Pictogram(), Headline(), HeartWave()
        self.figures = [CardFigure() for _ in range(3)]
        self._qr_caption = FittedLabel(SMALL)
        self.qr = QrCode(options.qr_address) if options.qr_address else None
        self.place(
            {
                self.header: ((53, 2.5, 44, 8), (5, 1.5, 90, 4.6)),
                self.badge: ((2, 1.5, 44, 6), (5, 6.3, 90, 2.7)),
                self.emblem: ((2, 9, 44, 27), (30, 9.5, 40, 14)),
                self.heading: ((2, 37, 44, 38), (5, 24, 90, 22)),
                self.wave: ((4, 77, 54 if self.qr else 92, 21), (5, 80, 54 if self.qr else 90, 17)),
                **dict.fromkeys(self.figures, ((0, 0, 0, 0), (0, 0, 0, 0))),
            }
        )
        if self.qr:
            self.place(
                {
                    self.qr: ((78, 67, 16, 32), (63, 77, 32, 17)),
                    self._qr_caption: ((61, 72.5, 16, 21), (61, 94.3, 36, 5.5)),
                }
            )

    def refresh(self) -> None:
        exhibit, script, finished = self._exhibit, self._script, self._exhibit.result
        if not finished:
            return
        self.header.refresh()
        self.badge.say(in_one_line(script("simulated_visitor")) if exhibit.simulated else "")
        self._qr_caption.say(script("qr"))
        headline = verdict(finished, exhibit.conduct, self._has_sky)
        drawing, sentence = VERDICTS[headline]
        self.emblem.choose(drawing)
        self.heading.announce(script(headline), script(sentence))
        shown = self._figures(finished)
        for n, figure in enumerate(self.figures):
            figure.setVisible(n < len(shown))
        for n, (figure, (drawing, value, key)) in enumerate(zip(self.figures, shown, strict=False)):
            row, height = n - len(shown) / 2, 16.5 if self.qr else 21
            wide, tall = (50, 12 + height * (1.5 + row), 48, height), (6, 61.5 + 10 * row, 88, 10)
            self.place({figure: (wide, tall)})
            figure.pictogram.choose(drawing)
            figure.value.say(value)
            figure.name.say(script(key))

    def clear(self) -> None:
        self.wave.clear()
        for sign in self.findChildren(FittedLabel):
            sign.say("")

    def _figures(self, finished: Finished) -> list[tuple[str, str, str]]:
        """Return a pictogram, a value and a name's key for each figure that is known."""
        paced, number = finished.headline, self._script.number
        rate_bpm, swing_bpm, breaths = paced.heart_rate_bpm, paced.swing_bpm, finished.summary.breath_rate
        if not (rate_bpm and measured(finished)):
            return []
        figures = [("heart", number(rate_bpm), "heart_rate")]
        if swing_bpm and swing_bpm >= LEAST_SWING_BPM:
            span = f"{number(rate_bpm - swing_bpm / 2)}–{number(rate_bpm + swing_bpm / 2)}"
            figures.append(("wave", span, "result_range"))
        if breaths and adherence_of(finished, self._exhibit.conduct) is not Adherence.UNKNOWN:
            key = "result_breaths" if breaths.origin.is_measured else "result_breaths_estimated"
            figures.append(("breathe", number(breaths.per_min), key))
        return figures
