import numpy as np
import pytest

from heartide.app.ui.models.history import SessionHistory
from heartide.app.ui.train.trace import HeartRateTrace
from heartide.core import Engine
from heartide.core.recording import Marker
from heartide.core.training.pacer import Pacer
from rigs.series import unbroken, wave


def pixels(widget):
    image = widget.grab().toImage()
    return np.array(image.constBits(), int)


@pytest.mark.parametrize("marked", [False, True])
def test_a_trace_that_grew_beat_by_beat_looks_like_one_painted_at_once(qtbot, live, marked):
    history, pacer = SessionHistory(live, live), Pacer()
    growing, at_once = HeartRateTrace(history), HeartRateTrace(history)
    for trace in growing, at_once:
        qtbot.addWidget(trace)
        trace.resize(600, 120)
    for place, reading in enumerate(map(Engine().push, unbroken(wave(110, 60, 900)))):
        live.reading.emit(reading)
        if marked and place == 100:
            live.marked.emit(Marker(reading.beat.t_ms - 30_000, "Cough"))
        growing.show_moment(reading.beat.t_ms, pacer)
        growing.grab()
    at_once.show_moment(reading.beat.t_ms, pacer)
    assert np.count_nonzero(abs(pixels(growing) - pixels(at_once)) > 40) < 20
