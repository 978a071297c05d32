"""The engine's cost per beat, in the first and the last of 24 hours of simulated beats."""

import statistics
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


def neurokit_us():
    try:
        from neurokit2 import hrv_time
    except ImportError:
        print("NeuroKit2 is not installed, so it is not compared.")
        return None
    peaks, costs = [round(beat.t_ms) for beat in next(hours())[-301:]], []
    for _ in range(200):
        start = time.process_time()
        hrv_time(peaks, sampling_rate=1000)
        costs.append(1e6 * (time.process_time() - start))
    return statistics.median(costs)


if __name__ == "__main__":
    for name, with_portraits in ("each beat", False), ("with a copy of the three portraits", True):
        first, *_, last = costs = list(costs_us(with_portraits))
        print(f"{name}: mean {sum(costs) / len(costs):.1f} µs, first hour {first:.1f}, last hour {last:.1f}")
    if peer_us := neurokit_us():
        ratio = peer_us / statistics.mean(costs_us(with_portraits=False))
        print(f"NeuroKit2's hrv_time on the last 300 beats: {peer_us:.0f} µs, {ratio:.0f} times as much")
