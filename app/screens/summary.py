"""What Train shows when a session is over."""

from ...core.origin import SourceKind
from ..session.events import Finished
from ..theme import GAP, PADDING, Type
from ..widgets.basics import Button, Card, Label, column, row
from ..widgets.figure import Figure
from ..widgets.index_chart import IndexChart
from ..wording import clock_text, number_text


class SummaryPage(Card):
    def __init__(self) -> None:
        super().__init__()
        self.title = Label("", Type.TITLE)
        self.subtitle = Label("", Type.LEAD, "muted", wrap=True)
        self.index = Figure(
            self.tr("Central Index, %"),
            self.tr("The share of beats on which the heart rate kept its direction."),
        )
        self._above = Figure(
            self.tr("time above goal"),
            self.tr("How long the live Central Index was above the goal."),
        )
        self._streak = Figure(self.tr("longest streak, beats"), self.tr("The most filled dots in a row."))
        self._rate = Figure(self.tr("heart rate, bpm"), self.tr("The mean over the session."))
        self._swing = Figure(
            self.tr("swing per breath, bpm"),
            self.tr("How far the heart rate rose and fell with a breath, on average."),
        )
        figures = self.index, self._above, self._streak, self._rate, self._swing
        for figure in figures:
            figure.value.set_scale(1.5)
        self._chart = IndexChart()
        self._quality = Label("", Type.SMALL, "muted", wrap=True)
        self.done = Button(self.tr("Done"), kind="primary")
        self.done.setMinimumWidth(116)
        self.review = Button(self.tr("Saving…"))
        self.session = ""
        self.setFocusProxy(self.done)
        self.setLayout(
            column(
                column(self.title, self.subtitle, spacing=4),
                GAP,
                row(*((figure, 1) for figure in figures)),
                GAP,
                Label(self.tr("CENTRAL INDEX OVER THE SESSION, IN %"), Type.CAPTION, "muted"),
                (self._chart, 1),
                row(self.done, self.review, 8, (self._quality, 1), spacing=12),
                spacing=12,
                margin=2 * PADDING,
            )
        )

    def note_saved(self, session: str) -> None:
        if session == self.session:
            self.review.setText(self.tr("Saved · add a note"))
            self.review.setEnabled(True)

    def show_session(self, finished: Finished, kind: SourceKind) -> None:
        summary, self.session = finished.summary, finished.id
        self.review.setText(self.tr("Saving…"))
        self.review.setEnabled(False)
        self.title.setText(
            self.tr("Replay finished") if kind is SourceKind.REPLAY else self.tr("Session finished")
        )
        subtitle = {
            SourceKind.SIMULATOR: self.tr("{time} with a simulated heart. These are not your numbers."),
            SourceKind.REPLAY: self.tr("{time} of a replayed recording."),
        }.get(kind, self.tr("{time} of practice."))
        if summary.central_index is None:
            subtitle += " " + self.tr("There were too few steady beats for a score.")
        self.subtitle.setText(subtitle.format(time=clock_text(finished.practised_s)))
        self.index.show_value(number_text(summary.central_index))
        self._above.show_value(clock_text(summary.above_goal_s))
        self._streak.show_value(str(summary.longest_streak))
        self._rate.show_value(number_text(summary.heart_rate_bpm))
        self._swing.show_value(number_text(summary.swing_bpm))
        self._chart.show_course(finished.course, finished.practised_s)
        quality = self.tr("Beats: {beats} · left out: {artifacts} · gaps: {gaps}")
        self._quality.setText(
            quality.format(beats=summary.beats, artifacts=summary.artifacts, gaps=summary.gaps)
        )
