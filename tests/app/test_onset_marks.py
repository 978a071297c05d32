from heartide.app.widgets.portrait import PortraitCard
from heartide.app.widgets.trace import Trace
from heartide.core import Engine
from heartide.core.training.pacer import Pacer
from rigs.series import unbroken, wave

BEATS = unbroken(wave(80, 120, 900, per_min=15) + wave(24, 60, 720))


def test_the_trace_marks_an_onset_unless_told_not_to_or_veiled(qtbot):
    trace = Trace()
    qtbot.addWidget(trace)
    for reading in map(Engine().push, BEATS):
        trace.add_reading(reading)
    trace.show_moment(BEATS[-1].t_ms, Pacer())

    def picture(show_onsets, veiled):
        trace.show_onsets, trace.veiled = show_onsets, veiled
        return trace.grab().toImage()

    assert picture(True, False) != picture(False, False)
    assert picture(True, True) == picture(False, True)
    trace.clear()
    assert not trace.onsets_ms


def test_a_portrait_marks_an_onset(qtbot):
    card, engine = PortraitCard("slow", "Slow", ""), Engine()
    qtbot.addWidget(card)
    for beat in BEATS:
        engine.push(beat)
    portraits = engine.portraits()

    def picture(onsets):
        card.show_portrait(portraits.slow, portraits.filled, onsets)
        return card.grab().toImage()

    assert picture(()) == picture(()) != picture(portraits.onsets)
