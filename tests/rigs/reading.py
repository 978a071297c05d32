"""Reads made-up content as a file."""

import numpy as np
import pytest

from heartide.core.errors import HeartideError
from heartide.core.formats import ReadOptions, read_recording
from heartide.core.live.beat import GAP_TOLERANCE_MS


def read(folder, content, name="file.dat", **options):
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_recording(path, ReadOptions(**options))


def intervals(folder, content, **options):
    return read(folder, content, **options).beats.rr_ms.tolist()


def refused(folder, content, **options):
    """The error, which must be one sentence."""
    with pytest.raises(HeartideError) as caught:
        read(folder, content, **options)
    sentence = str(caught.value)
    assert sentence.endswith(".")
    assert ". " not in sentence
    assert "\n" not in sentence
    return caught.value


def gaps_ms(recording):
    lost_ms = np.diff(recording.beats.t_ms) - recording.beats.rr_ms[1:]
    return lost_ms[lost_ms > GAP_TOLERANCE_MS].round().tolist()


def assert_heart(recording, rr_ms, within_ms=1.0):
    """Every interval was found, apart from those in which a detector may be learning."""
    found_ms = recording.beats.rr_ms[1:]
    assert len(rr_ms) - 2 <= len(found_ms) <= len(rr_ms)
    np.testing.assert_allclose(found_ms[2:], rr_ms[2 - len(found_ms) :], atol=within_ms)
