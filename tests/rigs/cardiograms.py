"""Short made-up recordings with an ECG, in two plainly different forms."""

from dataclasses import replace

import numpy as np

from heartide.core.recording import BeatSeries, Recording
from rigs.waveforms import breathing_rr, pieces, render

WIDE = [(0, 40, 45, 1), (280, 60, 50, -0.5)]


def ecg(seed=0, waves=None, count=16, **changes):
    rr_ms = breathing_rr(count, swing_ms=20, seed=seed)
    values, beats_ms = render(rr_ms, 250, seed=seed, waves=waves)
    beats = BeatSeries.of(np.diff(beats_ms), beats_ms[1:])
    return replace(Recording(beats, "Made up", waveform=pieces(values, 250)), **changes)
