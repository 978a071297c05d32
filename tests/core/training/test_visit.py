import random
from itertools import chain, count, cycle, repeat

import pytest

from heartide.core.live.beat import Beat
from heartide.core.live.engine import Engine
from heartide.core.training.visit import Visit, VisitStep
from heartide.devices.simulator.heart import Heart
from heartide.devices.simulator.profiles import PROFILES
from rigs.series import lively, wave


class Seat:
    """A visit behind the real gate, with the steps it has gone through."""

    def __init__(self):
        self.visit, self.engine, self.now_ms = Visit(110_000), Engine(), 0.0
        self.steps = [VisitStep.INVITING]

    def advance(self):
        if self.visit.advance(self.now_ms) is not self.steps[-1]:
            self.steps.append(self.visit.step)

    def beat(self, t_ms, rr_ms, contact=None):
        self.visit.presence.push(self.now_ms, self.engine.push(Beat(t_ms, rr_ms, contact=contact)).beat)
        self.advance()

    def beats(self, intervals, seconds, contact=None):
        end_ms = self.now_ms + 1000 * seconds
        while self.now_ms < end_ms:
            self.now_ms += (rr_ms := next(intervals))
            self.beat(self.now_ms, rr_ms, contact)
        return self.visit.step

    def wait(self, seconds):
        for _ in range(round(4 * seconds)):
            self.now_ms += 250
            self.advance()
        return self.visit.step

    def let_go(self, seconds):
        self.visit.presence.touch(self.now_ms, False)
        self.wait(seconds)
        self.visit.presence.touch(self.now_ms, True)
        return self.visit.step


def heart(profile="trainee"):
    simulated = Heart(PROFILES[profile])
    return (simulated.next_beat(lambda _: None).rr_ms for _ in count())


def noise(seed, low_ms=300, high_ms=1500):
    chance = random.Random(seed)
    return (chance.uniform(low_ms, high_ms) for _ in count())


@pytest.fixture
def seat():
    return Seat()


@pytest.fixture
def training(seat):
    assert seat.beats(heart(), 20) is VisitStep.TRAINING
    return seat


@pytest.fixture
def result(training):
    training.visit.finish(training.now_ms, completed=True)
    return training


@pytest.mark.parametrize("profile", PROFILES)
def test_a_steady_pulse_starts_a_visit_and_keeps_it(seat, profile):
    pulse = heart(profile)
    assert seat.beats(pulse, 4) is VisitStep.INVITING
    assert seat.visit.sensing(seat.now_ms)
    assert seat.beats(pulse, 12) is VisitStep.TRAINING
    seat.beats(pulse, 100)
    assert seat.steps == [VisitStep.INVITING, VisitStep.TRAINING]


def test_beats_that_come_every_five_seconds_start_a_visit_and_keep_it(seat):
    pulse, t_ms = heart(), 0.0
    for _ in range(20):
        seat.wait(5)
        while t_ms < seat.now_ms - 1000:
            seat.beat(t_ms := t_ms + (rr_ms := next(pulse)), rr_ms)
    assert seat.steps == [VisitStep.INVITING, VisitStep.TRAINING]


@pytest.mark.parametrize("span_ms", [(300, 1500), (400, 1200), (250, 700)])
def test_hours_of_random_intervals_start_nothing(seat, span_ms):
    seat.beats(noise(1, *span_ms), 3 * 3600)
    assert seat.steps == [VisitStep.INVITING]


@pytest.mark.parametrize("span_ms", [(255, 310), (355, 410), (510, 620), (519, 521)])
def test_a_sensor_that_nobody_touches_starts_nothing(seat, span_ms):
    seat.beats(noise(4, *span_ms), 600)
    assert seat.steps == [VisitStep.INVITING]


def test_a_lively_slow_heart_starts_a_visit_and_keeps_it(seat):
    pulse = iter(lively(1150, 340, 2.6))
    assert seat.beats(pulse, 25) is VisitStep.TRAINING
    seat.beats(pulse, 100)
    assert seat.steps == [VisitStep.INVITING, VisitStep.TRAINING]


def test_a_child_who_has_run_starts_a_visit(seat):
    assert seat.beats(iter(wave(12, 60, 380, per_min=30)), 15) is VisitStep.TRAINING


def test_a_pulse_after_noise_starts_a_visit(seat):
    seat.beats(noise(2), 600)
    assert seat.beats(heart(), 25) is VisitStep.TRAINING


def test_beats_without_contact_start_nothing(seat):
    seat.beats(heart(), 60, contact=False)
    seat.visit.presence.touch(seat.now_ms, False)
    seat.beats(heart(), 60)
    assert seat.steps == [VisitStep.INVITING]


def test_a_stuck_sensor_starts_nothing(seat):
    assert seat.beats((800.0 for _ in count()), 60) is VisitStep.INVITING


def test_a_burst_of_stored_beats_starts_nothing(seat):
    pulse, t_ms = heart(), 0.0
    for _ in range(3):
        for _ in range(60):
            seat.beat(t_ms := t_ms + (rr_ms := next(pulse)), rr_ms)
        seat.wait(10)
    assert seat.steps == [VisitStep.INVITING]


def test_a_slipped_hand_is_missed_but_keeps_the_visit(training):
    training.visit.presence.touch(training.now_ms, False)
    assert training.visit.missed(training.now_ms)
    training.let_go(3)
    training.beats(heart(), 20)
    assert training.steps == [VisitStep.INVITING, VisitStep.TRAINING]
    assert not training.visit.missed(training.now_ms)


def test_letting_go_ends_the_visit(training):
    assert training.let_go(5) is VisitStep.INVITING


def test_silence_ends_the_visit(training):
    assert training.wait(10) is VisitStep.TRAINING
    assert training.wait(3) is VisitStep.INVITING


def test_noise_in_place_of_the_visitor_ends_the_visit(training):
    assert training.beats(noise(3), 30) is VisitStep.INVITING


def test_early_beats_that_unsettle_the_gate_keep_the_visit(seat):
    steady = [847, 845, 789, 821, 803, 829, 803, 786, 797, 776, 814]
    early = [1150, 812, 796, 841, 529, 1125, 775, 818, 791, 826, 813, 776, 761, 785, 809, 532, 1098]
    assert seat.beats(cycle(steady), 9) is VisitStep.TRAINING
    seat.engine = Engine()  # as when the session begins: its first interval is the pause after an early beat
    seat.beats(chain(early, cycle(steady)), 40)
    assert seat.steps == [VisitStep.INVITING, VisitStep.TRAINING]


def test_a_sensor_that_repeats_the_last_interval_without_contact_ends_the_visit(training):
    last_ms = 60_000 / training.visit.presence.rate_bpm
    assert training.beats(repeat(last_ms), 30, contact=False) is VisitStep.INVITING


def test_a_programme_cut_short_has_no_result(training):
    training.visit.finish(training.now_ms, completed=False)
    assert training.visit.step is VisitStep.INVITING


def test_a_result_that_never_comes_is_not_waited_for(training):
    training.beats(heart(), 120)
    assert training.steps[:3] == [VisitStep.INVITING, VisitStep.TRAINING, VisitStep.INVITING]


def test_the_card_can_be_read_after_letting_go(result):
    assert result.let_go(11) is VisitStep.RESULT
    assert result.wait(2) is VisitStep.INVITING


def test_a_visitor_who_stays_is_thanked_and_goes_again_only_after_letting_go(result):
    result.beats(heart(), 1800)
    assert result.steps[2:] == [VisitStep.RESULT, VisitStep.THANKING]
    assert result.let_go(2) is VisitStep.INVITING
    assert result.beats(heart("stressed"), 15) is VisitStep.TRAINING


def test_a_simulated_heart_visits_again(result):
    result.visit.simulated = True
    result.beats(heart(), 60)
    assert result.steps[2:] == [VisitStep.RESULT, VisitStep.THANKING, VisitStep.INVITING, VisitStep.TRAINING]
