"""The live score: its number, its place on the scale against the goal, and four figures below."""

from bisect import bisect_right
from itertools import pairwise

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QGridLayout, QWidget

from ....core.live.central_index import BAND_EDGES
from ....core.messages import plural
from ....core.training.adherence import Adherence
from ....core.training.coach import Standing
from ....core.training.scores import ScoreKind
from ...painting.canvas import Canvas, dot, pen, tick
from ...painting.theme import GAP, Type, colours
from ...painting.wording import NO_VALUE, clock_text, goal_explained, number_text, tr, worded
from ...session.events import Snapshot
from ..widgets.basics import Label, column, row
from ..widgets.readout import Readout

KNOB_RADIUS = 9
BAR_HEIGHT = 8
GOAL_HEIGHT = 8
EDGES = {ScoreKind.CENTRAL_INDEX: BAND_EDGES, ScoreKind.COHERENCE: (1, 3, 7), ScoreKind.SWING: (5, 12, 25)}

WIDTH = 310
SMALLEST_SCALE = 0.7  # until the screen has been given its size


def _on_scale(standing: Standing) -> tuple[ScoreKind, float | None, float | None]:
    return standing.kind, standing.score, standing.goal


class BandBar(Canvas):
    def __init__(self) -> None:
        super().__init__(tr("The score on its scale, with the goal as a small triangle"))
        self.setFixedHeight(40 + GOAL_HEIGHT)
        self._standing = Standing()

    def show_standing(self, standing: Standing) -> None:
        earlier, self._standing = self._standing, standing
        if self.toolTip() and _on_scale(standing) == _on_scale(earlier):
            return
        tip = goal_explained()
        if standing.kind is ScoreKind.CENTRAL_INDEX:
            tip += " " + self.tr("At rest, 50 is the middle for healthy adults, and most lie from 30 to 70.")
        self.setToolTip(tip)
        self.update()

    def draw(self, painter: QPainter) -> None:
        c, middle, standing = colours(), GOAL_HEIGHT + KNOB_RADIUS + 2, self._standing
        edges = EDGES[standing.kind]

        def x_of(value: float) -> float:
            return min(
                self.width() - KNOB_RADIUS - 2,
                max(KNOB_RADIUS + 2, standing.kind.level(value) * self.width()),
            )

        painter.setPen(Qt.PenStyle.NoPen)
        for (left, right), colour in zip(
            pairwise((0, *map(x_of, edges), self.width())), c.bands, strict=True
        ):
            painter.setBrush(QColor(colour))
            band = QRectF(left + 1.5, middle - BAR_HEIGHT / 2, right - left - 3, BAR_HEIGHT)
            painter.drawRoundedRect(band, BAR_HEIGHT / 2, BAR_HEIGHT / 2)
        if standing.goal is not None:
            x = x_of(standing.goal)
            painter.setBrush(QColor(c.text))
            painter.drawPolygon([QPointF(x - 5, 1), QPointF(x + 5, 1), QPointF(x, GOAL_HEIGHT + 1)])
        for edge in edges:
            tick(painter, QRectF(x_of(edge) - 20, middle + KNOB_RADIUS + 2, 40, 18), str(edge))
        if standing.score is not None:
            dot(painter, QPointF(x_of(standing.score), middle), KNOB_RADIUS, c.text, pen(c.card, 2))


class ScorePanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._caption = Label("", Type.CAPTION, "muted")
        self.index = Label(NO_VALUE, Type.SCORE)
        self._kind = ScoreKind.CENTRAL_INDEX
        self._unit = Label("%", Type.FIGURE, "muted")
        self._unit.setAlignment(Qt.AlignmentFlag.AlignBottom | Qt.AlignmentFlag.AlignHCenter)
        self.headline = Label("", Type.HEADLINE, "accent")
        self._bands = BandBar()
        self.goal = Label("", Type.TICK, "muted")
        self.goal.setToolTip(goal_explained())
        self.goal.let_shrink()
        self.advice = Label("", Type.BODY, "muted", wrap=True)
        self.advice.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._rate = Readout(self.tr("heart rate, bpm"), self.tr("Beats a minute, over the last ten beats."))
        self._swing = Readout(
            self.tr("swing per breath, bpm"),
            self.tr("How far your heart rate rises and falls with each breath."),
        )
        self._central = Readout(
            self.tr("Central Index, %"),
            self.tr("The share of recent beats on which your heart rate kept its direction."),
        )
        self._central.hide()
        self._above = Readout(
            self.tr("time above goal"),
            self.tr("How long the score has been above your goal, wherever the goal stood at the time."),
        )
        self._breaths = Readout(
            self.tr("breaths a minute"), self.tr("Shown once your breathing can be read.")
        )
        self._figures = QWidget()
        grid = QGridLayout(self._figures)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(GAP)
        for place, figure in enumerate((self._rate, self._swing, self._above, self._breaths)):
            grid.addWidget(figure, *divmod(place, 2))
        grid.addWidget(self._central, 0, 1)
        for place in 0, 1:
            grid.setColumnStretch(place, 1)
        number = row(self.index, self._unit, None, spacing=8)
        parts = self._caption, number, self.headline, 4, self._bands, self.goal, 8, self._figures, self.advice
        self.setLayout(column(*parts, spacing=0))
        self.advice.hide()
        self.set_scale(SMALLEST_SCALE)

    def event(self, event: QEvent) -> bool:
        """Keep a fixed size that fits. With any other, each new figure has Qt lay out the whole window."""
        handled = super().event(event)
        if event.type() in (QEvent.Type.LayoutRequest, QEvent.Type.Show):
            wrapped = self.hasHeightForWidth()
            self.setFixedHeight(self.heightForWidth(self.width()) if wrapped else self.sizeHint().height())
        return handled

    def set_scale(self, scale: float) -> None:
        self.setFixedWidth(round(WIDTH * max(1.0, scale)))
        for label in self.findChildren(Label):
            label.set_scale(scale if label is self.index else max(1.0, scale))
        self.index.setFixedHeight(self.index.fontMetrics().height())
        self._unit.setIndent(self.index.fontMetrics().descent() - self._unit.fontMetrics().descent())
        # The advice takes the figures' place, and nothing above it may move when it does.
        self.advice.setMinimumHeight(self._figures.sizeHint().height())

    def set_kind(self, kind: ScoreKind, signals: int) -> None:
        caption, unit, meaning = {
            ScoreKind.CENTRAL_INDEX: (
                worded(plural("CENTRAL INDEX · LAST {n} BEAT", "CENTRAL INDEX · LAST {n} BEATS", signals)),
                "%",
                self.tr("The share of recent beats on which your heart rate kept its direction."),
            ),
            ScoreKind.COHERENCE: (
                self.tr("COHERENCE RATIO · LAST 64 SECONDS"),
                "×",
                self.tr(
                    "The power of the strongest slow wave in your heart rate, over that of all the rest."
                ),
            ),
            ScoreKind.SWING: (self.tr("SWING PER BREATH"), self.tr("bpm"), self._swing.toolTip()),
        }[kind]
        self._kind = kind
        self._caption.setText(caption)
        self._unit.setText(unit)
        self.index.setAccessibleDescription(caption)
        self.index.setToolTip(meaning)
        self._swing.setVisible(kind is not ScoreKind.SWING)
        self._central.setVisible(kind is ScoreKind.SWING)

    def show_snapshot(self, snapshot: Snapshot) -> None:
        reading, standing = snapshot.reading, snapshot.standing
        if reading.beat.ci is None and not reading.provisional:
            self._show(standing, self.tr("Waiting for steady beats"), "muted")
        elif standing.score is None or reading.provisional:
            self._show(standing, self.tr("Settling in · provisional"), "muted")
        elif standing.adherence is Adherence.TOO_FAST:
            self._show(standing, self.tr("A little slower"), "")
        elif standing.adherence is Adherence.TOO_SLOW:
            self._show(standing, self.tr("A little quicker"), "")
        else:
            middle = self.tr("Finding the rhythm"), self.tr("Waves are forming")
            if standing.kind is ScoreKind.CENTRAL_INDEX:  # where nearly every healthy heart lies at rest
                middle = self.tr("Short waves, usual at rest"), self.tr("Longer waves, usual at rest")
            kept = standing.adherence is Adherence.KEPT
            best = self.tr("Long, even waves") if kept else self.tr("Let the breath lead")
            words = self.tr("Let the breath lead"), *middle, best
            self._show(standing, words[bisect_right(EDGES[standing.kind], standing.score)], "accent")
        self._rate.show_value(number_text(reading.heart_rate_bpm))
        self._swing.show_value(number_text(reading.swing_bpm))
        self._central.show_value(number_text(reading.beat.ci))
        summary = snapshot.summary if standing.goal is not None else None
        self._above.show_value(clock_text(summary.above_goal_s) if summary else NO_VALUE)
        self._show_breathing(standing)

    def withdraw(self, headline: str, advice: str) -> None:
        """Show no score, and say why and what to do."""
        self._show(Standing(self._kind), headline, "muted", advice)

    def _show_breathing(self, standing: Standing) -> None:
        name, tip = self.tr("breaths a minute"), self.tr("Shown once your breathing can be read.")
        if origin := standing.breath_origin:
            name = (
                self.tr("breaths/min, measured") if origin.is_measured else self.tr("breaths/min, estimated")
            )
            tip = worded(origin.label)
        self._breaths.show_value(number_text(standing.breaths_per_min, 1), name)
        self._breaths.setToolTip(tip)
        self._breaths.setAccessibleDescription(tip)

    def _goal_text(self, standing: Standing) -> str:
        if standing.goal is None:
            return ""
        if standing.goal_fixed:
            text = self.tr("▼ Your goal, set at {goal}")
        else:
            text = self.tr("▼ Your goal, now {goal}. It moves with you.")
        return text.format(goal=f"{self._text(standing.goal)} {self._unit.text()}")

    def _text(self, value: float | None) -> str:
        return number_text(value, 1 if self._kind is ScoreKind.COHERENCE else 0)

    def _show(self, standing: Standing, headline: str, tone: str, advice: str | None = None) -> None:
        self.index.setText(self._text(standing.score))
        self.index.set_tone("" if tone == "accent" else "muted")
        self._unit.setVisible(standing.score is not None)
        self._bands.show_standing(standing)
        self.goal.setText(self._goal_text(standing))
        self.headline.setText(headline)
        self.headline.set_tone(tone)
        self.advice.setText(advice or "")
        self.advice.setVisible(advice is not None)
        self._figures.setVisible(advice is None)
