"""Today's card on the last practice: a kind word that is true of it, and its closing waves."""

from collections.abc import Sequence
from datetime import date
from functools import partial
from statistics import median

import numpy as np
from PySide6.QtCore import QLocale

from ....core.analysis.scored import score
from ....core.library.library import Library
from ....core.messages import plural
from ....core.origin import SourceKind
from ....core.overview import Overview
from ....core.recording import Floats
from ....core.training.progress import RECENT, whole_minutes
from ...painting.theme import Type
from ...painting.wording import programme_text, tr, worded
from ..models.background import LatestTask
from ..widgets.basics import Label
from .cards import TitledCard
from .drawings import HeartRateSketch

WAVE_MS = 90_000
FEWEST_TO_COMPARE = 3
WIDER, WIDER_BPM = 1.2, 2.0  # times the usual swing, and above it; less is a day's ordinary difference


def practices(sessions: Sequence[Overview], person_id: str | None) -> list[Overview]:
    """Return the practice that this person sat through, oldest first."""
    theirs = (s for s in sessions if s.person_id == person_id and s.kind.is_in_person and s.practice_s)
    return sorted(theirs, key=lambda each: each.sort_key)


def kind_word(last: Overview, earlier: Sequence[Overview]) -> tuple[str, str]:
    """Return a headline and a detail. A figure with a caution is not spoken of."""
    minutes, swing = whole_minutes(last.practice_s), _sound_swing(last)
    headline = tr("You made a start.")
    if minutes:
        headline = worded(plural("You practised for {n} minute.", "You practised for {n} minutes.", minutes))
    if swing is not None:
        detail = tr("Your heart rate swung {swing:.0f} bpm with each breath.").format(swing=swing)
        before = [each for each in map(_sound_swing, earlier) if each is not None][-RECENT:]
        usual = median(before) if len(before) >= FEWEST_TO_COMPARE else swing
        if swing >= max(WIDER * usual, usual + WIDER_BPM):
            headline = tr("Your waves were wider than usual.")
            detail = tr("{swing:.0f} bpm with each breath, beside {usual:.0f} of late.").format(
                swing=swing, usual=usual
            )
    elif last.kind is SourceKind.NO_SENSOR:
        detail = tr("Without a sensor there is no score, and the minutes count all the same.")
    else:
        detail = tr("There were too few steady beats to say more. The minutes count.")
    if last.feeling_before and last.feeling_after and last.feeling_after > last.feeling_before:
        headline = tr("You felt better afterwards.")
    return headline, detail


def _sound_swing(session: Overview) -> float | None:
    value, caution = session.estimates["practice_swing_bpm"]
    return None if caution else value


def closing_waves(library: Library, session: str) -> tuple[Floats, Floats]:
    """Return the times and heart rate at the end of its longest practice stage, NaN where left out."""
    recording = library.recording(session, quick=True)
    beats, series = recording.beats, score(recording.beats)
    practice = (stage for stage in recording.stages if stage.is_practice)
    main = max(practice, key=lambda stage: stage.end_ms - stage.start_ms)
    rows = (beats.t_ms > max(main.start_ms, main.end_ms - WAVE_MS)) & (beats.t_ms <= main.end_ms)
    whole = series.normal & (series.gap_before_ms == 0)
    return beats.t_ms[rows], 60_000 / np.where(whole, beats.rr_ms, np.nan)[rows]


class LastSessionCard(TitledCard):
    def __init__(self, library: Library) -> None:
        super().__init__()
        self._library, self._shown = library, None
        self._reading = LatestTask(self, lambda _: None)  # Review says what is wrong with a session
        self._what = Label("", Type.TICK, "muted")
        self._what.let_shrink()
        self._headline, self._detail = Label("", Type.LEAD, wrap=True), Label("", Type.SMALL, "muted", True)
        self._wave = HeartRateSketch(self.tr("A stretch of your heart rate from that practice"))
        self.fill(self._headline, self._detail, (self._wave, 1), self._what)

    def show_last(self, sessions: Sequence[Overview], person_id: str | None, today: date) -> None:
        *earlier, last = practices(sessions, person_id) or [None]
        if last is None:
            title, what = self.tr("Last time"), ""
            headline = self.tr("Your first practice is still to come.")
            detail = self.tr("Afterwards, a word on how it went appears here.")
        else:
            title, what = self._when(last.moment.date(), today), programme_text(last.programme)
            headline, detail = kind_word(last, [each for each in earlier if each])
        self.title.setText(title)
        self._what.setText(what)
        self._headline.setText(headline)
        self._detail.setText(detail)
        if last != self._shown:
            self._shown = last
            self._reading.cancel()
            self._wave.show_rate(np.empty(0), np.empty(0))
            if last and _sound_swing(last) is not None:
                work = partial(closing_waves, self._library, last.id)
                self._reading.run(work, lambda waves: self._wave.show_rate(*waves))

    def _when(self, day: date, today: date) -> str:
        """Return the day in words. It never counts the days since, which would read as a reproach."""
        ago = (today - day).days
        if ago == 0:
            return self.tr("Earlier today")
        if ago == 1:
            return self.tr("Yesterday")
        return QLocale().dayName(day.isoweekday()) if 1 < ago < 7 else self.tr("Last time")
