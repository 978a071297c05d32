from dataclasses import replace

import numpy as np
import pytest

from heartide.core.cardiogram import model
from heartide.core.cardiogram.model import ModelParameters, simulate
from heartide.core.cardiogram.shape import SHAPE_HZ
from heartide.core.errors import HeartideError

ALONE = ModelParameters(
    heart_hz=3, patch_hz=4, heart_gain_per_s=4, heart_lag_s=0.01, heart_area=2, heart_detuning=0,
    patch_detuning=0, heart_coupling=0, patch_coupling=0, slow_drive=0, fast_drive=0, patch_gain_per_s=4,
)  # fmt: skip


def test_uncoupled_and_with_little_lag_it_is_van_der_pols_oscillator_of_amplitude_two_root_b():
    found = simulate(ALONE)
    assert found.signal.max() == pytest.approx(2 * np.sqrt(2), rel=0.02)
    assert SHAPE_HZ[found.shape.argmax()] == pytest.approx(3, abs=1)
    crossings_s = found.t_s[np.flatnonzero(np.diff(found.signal > 0))]
    assert 0.5 / np.diff(crossings_s).mean() == pytest.approx(3, rel=0.03)


def test_the_slopes_satisfy_the_papers_equations():
    p = replace(ModelParameters(), heart_detuning=0.2, patch_detuning=0.3, patch_coupling=0.4, slow_drive=0.5)
    m, v, y, t_s = np.array([0.7, -1.2]), np.array([3, 5]), np.array([0.4, 1.6]), 0.31
    _, acceleration, dy = np.reshape(model._equations(p)(t_s, np.c_[m, v, y].ravel()), (2, 3)).T
    w2 = (2 * np.pi * np.array([p.heart_hz, p.patch_hz])) ** 2
    left = acceleration - [p.heart_gain_per_s, p.patch_gain_per_s] * (1 - y) * v
    left += w2 * (1 + [0.2, 0.3] * m[::-1]) * m
    drive = [0.5, p.fast_drive] @ np.sin(2 * np.pi * t_s * np.array([p.slow_drive_hz, p.fast_drive_hz]))
    assert left == pytest.approx([p.heart_coupling, 0.4] * acceleration[::-1] + w2 * drive)
    assert [p.heart_area, p.patch_area] * y + [p.heart_lag_s, p.patch_lag_s] * dy == pytest.approx(m**2)


@pytest.mark.parametrize("value", [0, 99, float("nan")])
def test_a_parameter_out_of_range_is_named(value):
    with pytest.raises(HeartideError, match=r"Heart lag.*from 0\.01 to 1\."):
        ModelParameters(heart_lag_s=value)


def test_a_runaway_ends_in_a_sentence():
    with pytest.raises(HeartideError, match="without bound"):
        model._equations(ALONE)(0, np.full(6, 1e4))


def test_the_work_is_bounded(monkeypatch):
    monkeypatch.setattr(model, "MOST_EVALUATIONS", 500)
    with pytest.raises(HeartideError, match="too abruptly"):
        simulate(ALONE)


def test_the_defaults_are_not_chaotic(monkeypatch):
    usual = simulate(ModelParameters()).shape
    monkeypatch.setattr(model, "START", np.add(model.START, 1e-4))
    assert np.linalg.norm(simulate(ModelParameters()).shape - usual) < 0.5
