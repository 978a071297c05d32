"""A visit to a kiosk: whether someone is at the sensor, and the steps from empty seat to empty seat."""

import math
from collections import deque
from enum import Enum, auto
from statistics import median

from ..live.beat import Quality, ScoredBeat, Status
from ..live.noise import FAST_MS, NoiseCheck
from .adherence import Adherence
from .coach import Standing

SHORTEST_RR_MS, LONGEST_RR_MS = 330.0, 1720.0  # 180 to 35 a minute: a child who has run, a resting athlete
WIDEST_STEP = 0.2  # of an interval: the classic rule for telling a neighbouring beat from an artifact
LIVELY_STEP_PER_S = 0.3  # the same, for each second of a slow heart's interval, while its rhythm is scored
LOCKED_MS = 4.0  # a sensor that follows mains hum repeats a short interval to within two of its ticks
STEADY_BEATS = 8  # in a row; few enough to fit between the early beats of most hearts that have them
STEADY_BEATS_IN_DOUBT = 18  # for an uneven, fast or lively pulse: noise and fibrillation do run to 8
STAYING_BEATS = 3  # in a row, to show that someone who has been found is still there
EARLY_BEATS, EVEN_STEP = 5, 0.08  # so many beats, this close, show their rate before a visit can start
EARLY_FAST_BEATS = 8  # the same for a quick pulse, which noise can mimic, and so only after a touch
KNOWN_BEATS = 5  # of the last eight at the visitor's rate: still them, though early beats unsettle the gate
RATE_BEATS = 4  # averaged: steady enough to read, and quick enough to follow a slow breath
RESTLESS_BEATS = 3  # untrusted, of the last four; an early beat spoils two
STEADY_MS = 6000.0  # on the computer's clock, so that a burst of stored beats counts for nothing
SILENCE_MS = 7000.0  # a Polar armband sends its beats every five seconds

PROMPT_MS = 3500.0  # without a beat, from a waveform that gives each as it comes
FINDING_MS = 15_000.0  # after a touch, for a pulse to show; a board takes a few seconds to learn its shape
LET_GO_MS = 5000.0  # on the sensor's own word; a slipped hand is back sooner, and the next visitor later
GONE_MS = 12_000.0  # without a pulse; two of an armband's deliveries, or a cough and its artifacts
RESULT_MS = 25_000.0  # to read the card twice
SHORTEST_RESULT_MS = 12_000.0  # people let go of the sensor in order to read it
HANDOVER_MS = 1500.0  # after a visit, the shortest break in contact that makes way for another
OVERDUE_MS = 15_000.0  # past the programme's end, when no result will come any more
ENCORE_MS = 15_000.0  # of the attract loop, between the visits of a heart that cannot leave

CLEAR_REWARD, CLEAR_MS = 0.7, 12_000.0  # the sun stands free above this, and the sky takes so long to follow
# A heart that barely answers slow breathing gives quick rates by chance, but they come and go.
AGREEING_MS, AGREEING_SHARE, AGREEING_RATIO = 30_000.0, 0.8, 1.25
PATIENCE_MS = 8000.0  # of agreeing estimates, which may still be of the breathing before the guide
CORRECTED_MS = 15_000.0  # surely off the pace, before the card says so


class Presence:
    """Counts plausible beats in a row. Times are those of arrival, not the beats' own."""

    def __init__(self) -> None:
        self.felt_ms = -math.inf
        """When a pulse was last felt."""
        self.untouched_ms: float | None = None
        """Since when the sensor has said that it cannot measure; None while it can."""
        self.touched_ms = -math.inf
        """When someone last took hold of the sensor, as far as it can tell."""
        self.unclear = False
        """The sensor cannot measure, though something may be on it."""
        self.prompt = False
        """Beats arrive as they happen, so a short silence means that the waveform is disturbed."""
        self.rate_bpm: float | None = None
        """Of the last few beats that were surely a pulse; None before there were any."""
        self._intervals_ms: deque[float] = deque(maxlen=RATE_BEATS)
        self._heard_rr_ms: deque[float] = deque(maxlen=STEADY_BEATS)
        self._untrusted: deque[bool] = deque(maxlen=2 * EARLY_BEATS)
        self._heard_ms = -math.inf
        self._run = self._narrow = self._even = 0
        self._needed = STEADY_BEATS
        self._varied = False
        self._noise = NoiseCheck()
        self._first_rr_ms = 0.0
        self._last_rr_ms: float | None = None
        self._first_ms = self._latest_ms = -math.inf

    def touch(self, now_ms: float, measuring: bool, unclear: bool = False) -> None:
        """Take in the sensor's own word."""
        self.unclear = unclear and not measuring
        if measuring:
            self.untouched_ms = None
        elif self.untouched_ms is None:
            self.untouched_ms = now_ms
            self._untrusted.clear()
            self.forget()

    def push(self, now_ms: float, beat: ScoredBeat) -> None:
        rr_ms, normal = beat.rr_ms or 0.0, beat.status is Status.NORMAL
        measured = not self._noise.push(rr_ms, normal) and self.untouched_ms is None
        trusted = measured and normal and SHORTEST_RR_MS <= rr_ms <= LONGEST_RR_MS
        self._heard_ms = now_ms
        self._heard_rr_ms.append(rr_ms)
        if measured and self._at_known_rate():
            self.felt_ms = now_ms
        self._untrusted.append(not trusted)
        if not trusted:
            self.forget()
            return
        uneven, fast = beat.quality is Quality.IRREGULAR, rr_ms < FAST_MS
        last_ms = self._last_rr_ms or rr_ms
        step_ms, mean_ms = abs(rr_ms - last_ms), (rr_ms + last_ms) / 2
        wide = step_ms > WIDEST_STEP * rr_ms
        lively = not uneven and step_ms <= LIVELY_STEP_PER_S * mean_ms * mean_ms / 1000
        if beat.gap or (wide and not lively) or now_ms - self._latest_ms > SILENCE_MS:
            self.forget()
        if self._run:
            # A stuck sensor repeats one interval.
            self._varied |= abs(rr_ms - self._first_rr_ms) > (LOCKED_MS if fast else 0)
        else:
            self._first_ms, self._first_rr_ms = now_ms, rr_ms
        self._run += 1
        self._narrow = 1 if wide else self._narrow + 1
        self._even = self._even + 1 if self._run > 1 and step_ms <= EVEN_STEP * rr_ms else 1
        self._last_rr_ms, self._latest_ms = rr_ms, now_ms
        doubtful = uneven or fast or self._narrow < STEADY_BEATS
        self._needed = STEADY_BEATS_IN_DOUBT if doubtful else STEADY_BEATS
        if self._varied and self._run >= (STEADY_BEATS if uneven else STAYING_BEATS):
            self.felt_ms = now_ms
        self._intervals_ms.append(rr_ms)
        if now_ms - self.touched_ms < FINDING_MS:
            early = not uneven and self._even >= (EARLY_FAST_BEATS if fast else EARLY_BEATS)
        else:
            early = not (uneven or fast) and self._even >= EARLY_BEATS and sum(self._untrusted) <= 1
        if self._varied and (early or self._run >= (RATE_BEATS if self.rate_bpm else self._needed)):
            self.rate_bpm = 60_000 * len(self._intervals_ms) / sum(self._intervals_ms)

    def restless(self, now_ms: float) -> bool:
        """Something is on the sensor, and too unsteady for a pulse to be followed."""
        if self.untouched_ms is not None:
            return self.unclear
        if self.prompt and now_ms - self._heard_ms >= PROMPT_MS:
            return True
        spoilt = (
            sum([*self._untrusted][-RESTLESS_BEATS - 1 :]) >= RESTLESS_BEATS
            or now_ms - self.felt_ms >= SILENCE_MS
        )
        return spoilt and now_ms - self._heard_ms < LET_GO_MS

    def forget(self) -> None:
        """Start counting afresh."""
        self._run, self._narrow, self._varied, self._last_rr_ms = 0, 0, False, None

    def steady(self, now_ms: float) -> bool:
        return (
            self._varied
            and self._run >= self._needed
            and self._latest_ms - self._first_ms >= STEADY_MS
            and now_ms - self._latest_ms <= SILENCE_MS
        )

    def _at_known_rate(self) -> bool:
        """Most recent intervals fit the rate last shown. A stuck sensor's, which are all equal, do not."""
        if not self.rate_bpm:
            return False
        known_ms = 60_000 / self.rate_bpm
        near = [rr_ms for rr_ms in self._heard_rr_ms if abs(rr_ms - known_ms) <= EVEN_STEP * known_ms]
        return len(near) >= KNOWN_BEATS and len(set(near)) > 1


class Conduct:
    """How a visitor's breathing has gone. A visit is too short to take back a wrong correction."""

    def __init__(self) -> None:
        self.correction: Adherence | None = None
        """Too fast or too slow, while that is sure enough to say."""
        self._rates: deque[tuple[float, float | None]] = deque()
        self._clear_ms = self._corrected_ms = self._sure_ms = 0.0

    @property
    def sky_cleared(self) -> bool:
        return self._clear_ms >= CLEAR_MS

    @property
    def corrected(self) -> bool:
        return self._corrected_ms >= CORRECTED_MS

    def push(self, now_ms: float, standing: Standing) -> None:
        rates, rate = self._rates, standing.breath_rate
        passed_ms = min(SILENCE_MS, now_ms - rates[-1][0]) if rates else 0.0
        rates.append((now_ms, standing.breaths_per_min))
        while rates[0][0] < now_ms - AGREEING_MS:
            rates.popleft()
        sure = standing.adherence.is_astray and rate and (rate.origin.is_measured or self._rates_agree())
        self._sure_ms = self._sure_ms + passed_ms if sure else 0.0
        due = sure and rate and (rate.origin.is_measured or self._sure_ms >= PATIENCE_MS)
        self.correction = standing.adherence if due else None
        self._corrected_ms += passed_ms if sure else 0
        self._clear_ms += passed_ms if (standing.reward or 0) >= CLEAR_REWARD else 0

    def _rates_agree(self) -> bool:
        known = [per_min for _, per_min in self._rates if per_min]
        usual = median(known)
        near = sum(1 / AGREEING_RATIO <= per_min / usual <= AGREEING_RATIO for per_min in known)
        return near >= AGREEING_SHARE * len(self._rates)


class VisitStep(Enum):
    INVITING = auto()
    TRAINING = auto()
    """The programme runs: its lesson, then its breathing."""
    RESULT = auto()
    THANKING = auto()
    """The attract loop is back, but the last visitor is still on the sensor."""


class Visit:
    """Knows nothing of a visitor but when their pulse was last felt."""

    def __init__(self, length_ms: float) -> None:
        self.step = VisitStep.INVITING
        self.presence = Presence()
        self.simulated = False
        """The heart never leaves, so its visits follow one another."""
        self.admitting = True
        """A steady pulse starts a visit. One under way goes on in any case."""
        self.length_ms = length_ms
        self._since_ms = 0.0
        self._made_way = False

    def advance(self, now_ms: float) -> VisitStep:
        """Move the visit on, and return its step. Call this after every beat, and several times a second."""
        spent_ms = now_ms - self._since_ms
        let_go_ms = GONE_MS if self.presence.unclear else LET_GO_MS  # time to read "keep still", and do so
        if self.step in (VisitStep.RESULT, VisitStep.THANKING):
            self._made_way |= self._away(now_ms, HANDOVER_MS, SILENCE_MS)
        if self.step is not VisitStep.TRAINING and self.missed(now_ms):
            self.presence.rate_bpm = None
        match self.step:
            case VisitStep.INVITING if not self.admitting:
                self.reset(now_ms)
            case VisitStep.INVITING if self.presence.steady(now_ms):
                self._enter(VisitStep.TRAINING, now_ms)
            case VisitStep.TRAINING if self._away(now_ms, let_go_ms, GONE_MS):
                self.reset(now_ms)
            case VisitStep.TRAINING if spent_ms > self.length_ms + OVERDUE_MS:
                self.reset(now_ms)
            case VisitStep.RESULT if self._made_way and spent_ms >= SHORTEST_RESULT_MS:
                self.reset(now_ms)
            case VisitStep.RESULT if spent_ms >= RESULT_MS:
                self._enter(VisitStep.THANKING, now_ms)
            case VisitStep.THANKING if self._made_way or (self.simulated and spent_ms >= ENCORE_MS):
                self.reset(now_ms)
        return self.step

    def finish(self, now_ms: float, completed: bool) -> None:
        """The programme is over. Only one that ran to its end has a result."""
        if self.step is VisitStep.TRAINING and completed:
            self._enter(VisitStep.RESULT, now_ms)
        elif self.step is VisitStep.TRAINING:
            self.reset(now_ms)

    def reset(self, now_ms: float) -> None:
        self.presence.forget()
        self.presence.rate_bpm, self.presence.touched_ms = None, -math.inf
        self.presence.felt_ms = -math.inf
        self._enter(VisitStep.INVITING, now_ms)

    def missed(self, now_ms: float) -> bool:
        """The pulse has gone, though not yet for long enough to end the visit."""
        return self._away(now_ms, 0, SILENCE_MS)

    def sensing(self, now_ms: float) -> bool:
        """A pulse may be there, and is being checked."""
        presence = self.presence
        held = presence.untouched_ms is None or presence.unclear
        touched = held and now_ms - presence.touched_ms < FINDING_MS
        return self.step is VisitStep.INVITING and self.admitting and (touched or not self.missed(now_ms))

    def pulse_bpm(self, now_ms: float) -> float | None:
        """The rate to show; None unless a pulse is being followed at this moment."""
        return None if self.missed(now_ms) or self.presence.restless(now_ms) else self.presence.rate_bpm

    def _away(self, now_ms: float, let_go_ms: float, gone_ms: float) -> bool:
        untouched_ms = self.presence.untouched_ms
        if untouched_ms is not None and now_ms - untouched_ms >= let_go_ms:
            return True
        return now_ms - self.presence.felt_ms >= gone_ms

    def _enter(self, step: VisitStep, now_ms: float) -> None:
        self.step, self._since_ms, self._made_way = step, now_ms, False
