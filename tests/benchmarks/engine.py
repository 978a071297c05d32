"""The engine's cost per beat, in the first and the last of 24 hours of simulated beats."""

import time

from heartide.core import Engine
from heartide.core.training.pacer import Pacer, Pattern
from heartide.devices.simulator.heart import Heart
from heartide.devices.simulator.profiles import PROFILES

HOUR_MS = 3_600_000


def hours():
    heart, pacer = Heart(PROFILES["ectopic"]), Pacer().changed(0, Pattern())
    for hour in range(1, 25):
        beats = [heart.next_beat(pacer.asked_level)]
        while beats[-1].t_ms < hour * HOUR_MS:
            beats.append(heart.next_beat(pacer.asked_level))
        yield beats


def costs_us(with_portraits):
    engine = Engine()
    for beats in hours():
        start = time.process_time()
        for beat in beats:
            engine.push(beat)
            if with_portraits:
                engine.portraits()
        yield 1e6 * (time.process_time() - start) / len(beats)


if __name__ == "__main__":
    for name, with_portraits in ("each beat", False), ("with a copy of the three portraits", True):
        first, *_, last = costs = list(costs_us(with_portraits))
        print(f"{name}: mean {sum(costs) / len(costs):.1f} µs, first hour {first:.1f}, last hour {last:.1f}")
