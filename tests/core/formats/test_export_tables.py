import io
import os
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from heartide.core.formats import read_recording
from heartide.core.formats.beat_table import decimal
from heartide.core.formats.writers import EXPORTS
from heartide.core.recording import BeatSeries, Recording

SESSION = Recording(BeatSeries.of([None, 800.125, 3000, 700], [100, 900.125, 3900.125, 9000]), "")


def exported(name, recording=SESSION):
    stream = io.BytesIO()
    EXPORTS[name].write(recording, stream)
    return stream.getvalue()


def test_the_beat_table_is_the_default_and_has_a_row_for_every_beat():
    assert exported(next(iter(EXPORTS))).decode().splitlines() == [
        "t_ms,rr_ms,status,feedback,ci",
        "100,,normal,,",
        "900.125,800.125,normal,,",
        "3900.125,3000,artifact,,",
        "9000,700,normal,,",
    ]


def test_plain_intervals_are_all_the_measured_ones_and_nothing_else():
    assert exported("rr") == b"800.125\n3000\n700\n"


def test_pairs_give_the_interval_then_the_time():
    assert exported("pairs") == b"rr_ms,t_ms\n,100\n800.125,900.125\n3000,3900.125\n700,9000\n"


def test_only_needless_zeros_are_dropped():
    assert [decimal(100, 0), decimal(100), decimal(0.5), decimal(-0.0001)] == ["100", "100", "0.5", "0"]


@pytest.mark.parametrize("name", EXPORTS)
def test_a_pipe_gets_the_same_bytes(name):
    reading, writing = os.pipe()
    with os.fdopen(reading, "rb") as outlet:
        with os.fdopen(writing, "wb") as inlet:
            EXPORTS[name].write(SESSION, inlet)
            assert not inlet.closed
        assert outlet.read() == exported(name)


def test_the_table_of_formats_does_not_load_edfio():
    script = "import sys, heartide.core.formats.writers; print('edfio' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "False"


# In microseconds, the files' resolution: the interval if there is one, and the gap before it.
ROWS = st.tuples(st.none() | st.integers(100_000, 5_000_000), st.just(0) | st.integers(0, 600_000_000))


@pytest.mark.parametrize("name", ["beats", "pairs"])
@given(
    rows=st.lists(ROWS, min_size=1, max_size=20).filter(lambda rows: any(rr for rr, _ in rows)),
    start_us=st.just(0) | st.integers(-5_000_000, 5_000_000),
)
def test_beats_and_gaps_import_again_unchanged(tmp_path, name, rows, start_us):
    rr_us, gap_us = np.array(rows, float).T
    t_us = start_us + np.cumsum(np.nan_to_num(rr_us, nan=500_000) + gap_us)
    beats = BeatSeries.of(rr_us / 1000, t_us / 1000)
    path = tmp_path / "export.csv"
    path.write_bytes(exported(name, Recording(beats, "")))
    again = read_recording(path)
    assert list(again.beats) == list(beats)
    assert exported(name, again) == path.read_bytes()
