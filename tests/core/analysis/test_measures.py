import json
import random

import pytest

from heartide.core import Engine, Recording, analyze
from heartide.core.analysis.components import decompose
from heartide.core.analysis.scored import score
from heartide.core.recording import BeatSeries
from rigs.series import wave


def measures(rr_ms, t_ms=None, raw=False):
    return analyze(Recording(BeatSeries.of(rr_ms, t_ms), "test"), raw)


def test_independent_intervals_score_a_third():
    rng = random.Random(1)
    assert measures([rng.gauss(900, 20) for _ in range(6000)], raw=True)["central_index"] == pytest.approx(
        33.3, abs=1.5
    )


def test_the_two_gaps_of_the_papers_example_are_found_and_its_rounding_is_not():
    rr_ms = [664, 833, 797, 777, 700, 799, 756]
    t_ms = [299859, 300693, 301490, 306827, 309765, 310564, 311321]
    assert [gap["end_ms"] - gap["start_ms"] for gap in measures(rr_ms, t_ms)["gaps"]] == [4560, 2238]


def test_components_of_a_whole_recording_are_those_shown_live():
    beats, engine = BeatSeries.of(wave(seconds=100)), Engine()
    for beat in beats:
        engine.push(beat)
    whole, live = decompose(score(beats)), engine.portraits()
    for name in "slow", "middle", "fast":
        assert getattr(whole, name) == pytest.approx(getattr(live, name).values_ms, abs=1e-6)


def test_a_components_frequency_is_read_from_its_roundest_lag():
    assert measures(wave(120, 900, 800, 1.2))["components"]["slow"]["frequency_hz"] == pytest.approx(
        0.02, rel=0.04
    )
    assert measures(wave(120, 300, 800, 6))["components"]["fast"]["frequency_hz"] == pytest.approx(
        0.1, rel=0.04
    )


@pytest.mark.parametrize("rr_ms", [[], [800], [800, 810], [90_000] * 40])
def test_what_cannot_be_computed_is_null_with_a_reason(rr_ms):
    result = json.loads(json.dumps(measures(rr_ms), allow_nan=False))
    assert result["central_index"] is None
    assert result["components"]["slow"]["span_ms"] is None
    assert {"central_index", "components"} <= set(result["notes"])
