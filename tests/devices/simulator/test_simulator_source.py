import math
import threading
from dataclasses import replace

import pytest

from heartide.core.errors import HeartideError
from heartide.core.origin import SourceKind
from heartide.devices.clock import Clock
from heartide.devices.simulator.heart import Heart
from heartide.devices.simulator.profiles import PROFILES
from heartide.devices.simulator.source import SimulatorSource
from heartide.devices.source import Feed, State

SLOTS = 16  # so few that the source has to wait for room


def events_of(source, count, after_each_take=lambda events: None):
    feed, events = Feed(Clock(math.inf), SLOTS), []
    thread = threading.Thread(target=source.run, args=(feed,), daemon=True)
    thread.start()
    while len(events) < count and thread.is_alive():
        events += feed.take(1)
        after_each_take(events)
    feed.stop()
    thread.join(30)
    assert not thread.is_alive()
    return events[:count]


def beats_of(profile, breathing, count):
    heart = Heart(profile)
    return [heart.next_beat(breathing) for _ in range(count)]


def test_it_says_that_it_is_simulated_and_then_gives_every_beat_in_order():
    status, *beats = events_of(SimulatorSource("ectopic"), 201)
    assert status.state is State.CONNECTED and "simulated" in status.message
    assert beats == beats_of(PROFILES["ectopic"], lambda _: None, 200)


def test_it_breathes_by_itself_until_another_thread_gives_it_a_pacer():
    source, asked_ms = SimulatorSource(), []

    def full_lungs(t_ms):
        asked_ms.append(t_ms)
        return 1.0

    _, *beats = events_of(source, 201, lambda events: len(events) > 50 and source.follow(full_lungs))
    assert asked_ms[0] >= beats[49].t_ms
    assert beats == beats_of(PROFILES["trainee"], lambda t_ms: 1.0 if t_ms >= asked_ms[0] else None, 200)


def test_stopped_while_the_clock_is_held_it_leaves_without_a_beat():
    clock = Clock()
    clock.hold(True)
    feed = Feed(clock)
    source = SimulatorSource()
    source.follow(lambda _t_ms: feed.stop())
    source.run(feed)
    assert [event.state for event in feed.take(0)] == [State.CONNECTED]


def test_it_is_named_after_its_profile_and_the_trainee_is_the_default():
    assert SimulatorSource().name == "Simulated trainee"
    assert SimulatorSource(replace(PROFILES["stressed"], name="visitor")).name == "Simulated visitor"
    assert SimulatorSource().kind is SourceKind.SIMULATOR


def test_an_unknown_profile_is_refused_with_the_choices():
    with pytest.raises(HeartideError, match=r"'athlete'.*trainee, stressed, ectopic"):
        SimulatorSource("athlete")
