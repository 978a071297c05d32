import numpy as np
import pytest

from heartide.core.analysis.scored import score
from heartide.core.cardiogram.strips import LONGEST_MS, has_ecg, strips
from heartide.core.origin import SourceKind
from heartide.core.recording import BeatSeries, Recording
from heartide.core.samples import Signal
from rigs.waveforms import breathing_rr, pieces, render

RATE_HZ = 130
RR_MS = breathing_rr(800)
VALUES, BEATS_MS = render(RR_MS, RATE_HZ)


def recording(values=VALUES, late_ms=0, size=None, signal=Signal.ECG, **details):
    beats = BeatSeries.of(np.r_[np.nan, RR_MS], BEATS_MS + late_ms)
    return Recording(beats, "", waveform=pieces(values, RATE_HZ, signal, size), **details)


@pytest.mark.parametrize("size", [None, 73])
def test_a_long_ecg_comes_in_bounded_strips_that_hold_every_beat_once(size):
    made = recording(size=size)
    found = list(strips(made, score(made.beats)))
    assert len(found) == 3
    assert max(len(strip.values) for strip in found) <= LONGEST_MS / 1000 * RATE_HZ
    assert np.concatenate([strip.rows for strip in found]).tolist() == list(range(len(BEATS_MS)))
    assert np.concatenate([strip.time_ms(strip.peaks) for strip in found]) == pytest.approx(BEATS_MS)
    assert all(s.peaks[0] > RATE_HZ * 0.9 and s.peaks[-1] < len(s.values) - RATE_HZ * 0.9 for s in found)


def test_a_lead_that_was_off_ends_a_strip_and_a_range_limits_them():
    values = VALUES.copy()
    values[30 * RATE_HZ : 35 * RATE_HZ] = np.nan
    made = recording(values)
    first, second = strips(made, score(made.beats).between(10_000, 60_000))
    assert first.start_ms > 7000
    assert second.start_ms == pytest.approx(35_000)
    assert np.isfinite(first.values).all()
    assert second.time_ms(len(second.values)) < 63_000


def test_a_straps_beats_are_moved_onto_their_r_peaks():
    made = recording(late_ms=60, kind=SourceKind.STRAP)
    [strip] = strips(made, score(made.beats).between(0, 60_000))
    assert len(strip.rows) > 60
    assert strip.time_ms(strip.peaks) == pytest.approx(BEATS_MS[strip.rows], abs=3)


def test_a_pulse_wave_is_no_ecg():
    made = recording(signal=Signal.PPG)
    assert has_ecg(recording())
    assert not has_ecg(made)
    assert not list(strips(made, score(made.beats)))
