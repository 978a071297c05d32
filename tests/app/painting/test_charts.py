import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPdfWriter

from heartide.app.painting import theme
from heartide.app.painting.annotations import draw_markers
from heartide.app.painting.axes import Axes, round_range, round_ticks, tick_text, time_ticks_ms
from heartide.app.painting.runs import draw_runs
from heartide.app.painting.spectrum import draw_spectrum, missing_reason
from heartide.app.ui.plots.runs import RunChart
from heartide.app.ui.plots.spectrum import SpectrumChart
from heartide.app.ui.widgets.measure_table import MeasureTable
from heartide.core.analysis.catalogue import MEASURES
from heartide.core.analysis.measures import measure
from heartide.core.analysis.scored import score
from heartide.core.analysis.spectrum import spectrum
from heartide.core.recording import BeatSeries, Marker
from rigs.series import wave, with_early_beats

RECT = QRectF(0, 0, 400, 200)


def series(count=400, drift_ms=0):
    n = np.arange(count)
    return score(BeatSeries.of(1000 + 50 * np.sin(n * np.pi / 5 + 0.1) + drift_ms * np.sin(n * np.pi / 50)))


@pytest.fixture
def printed(qapp, tmp_path):
    """The words that a drawing writes on a page of a PDF."""
    theme.load_fonts()

    def printed(draw, *what):
        words, writer = [], QPdfWriter(str(tmp_path / "chart.pdf"))

        class Noting(QPainter):
            def drawText(self, *arguments):
                words.append(arguments[-1])
                super().drawText(*arguments)

        with theme.painting_in(theme.LIGHT), Noting(writer) as painter:
            draw(painter, RECT, *what)
        return " ".join(words)

    return printed


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.floats(-1e5, 1e5), st.floats(0.01, 1e6), st.integers(2, 12))
def test_a_round_range_holds_the_values_and_its_ticks_stay_inside(low, span, most):
    first, last = round_range(low, low + span, most)
    assert first <= low + 1e-6 * span and last >= low + span * (1 - 1e-6)
    ticks = round_ticks(low, low + span, most)
    assert len(ticks) <= most + 1
    assert all(low - 1e-6 * span <= tick <= low + span * (1 + 1e-6) for tick in ticks)


def test_markers_close_together_keep_their_words(printed):
    def draw(painter, rect):
        markers = [Marker(800, "Eyes closed"), Marker(810, "Cough"), Marker(820, "Talking")]
        draw_markers(painter, [Axes(rect, (0, 1000), (0, 1))], markers)

    assert printed(draw) == "Talking Cough Eyes closed"


def test_ticks_are_round_and_short():
    assert round_ticks(0, 0.4, 4) == [0, 0.1, 0.2, 0.3, 0.4]
    assert round_range(5, 5, 4)[1] > 5
    assert time_ticks_ms(10_000, 200_000, 4) == [60_000, 120_000, 180_000]
    assert len(time_ticks_ms(0, 30 * 86_400_000, 5)) == 6
    assert [tick_text(v) for v in (-0.0, 0.1 + 0.2, -50, 1200, 20_000, 1.5e6)] == [
        "0",
        "0.3",
        "−50",
        "1200",
        "20k",
        "1.5M",
    ]


def test_values_grow_to_the_right_and_upwards():
    axes = Axes(QRectF(10, 20, 100, 50), (0, 10), (0, 5))
    assert axes.point(10, 5).toTuple() == (110, 20)
    assert axes.strip(-5, 5) == QRectF(10, 20, 50, 50)


def test_a_spectrum_on_paper_names_its_bands_and_units(printed):
    text = printed(draw_spectrum, spectrum(series()))
    assert {"VLF", "LF", "HF", "Hz"} <= set(text.split())
    assert "cut off" not in text


def test_a_spectrum_says_which_bands_were_not_measured(printed):
    assert "not measured" in printed(draw_spectrum, spectrum(series(75)))
    assert "not measured" not in printed(draw_spectrum, spectrum(series()))


def test_a_spectrum_bears_the_caution_of_its_bands(printed):
    text = printed(draw_spectrum, spectrum(score(BeatSeries.of(with_early_beats(wave(), 20)))))
    assert "LF*" in text.split() and "of the intervals were left out" in text


def test_a_towering_vlf_peak_is_cut_off_and_says_so(printed):
    assert "VLF is cut off" in printed(draw_spectrum, spectrum(series(drift_ms=150)))


def test_a_missing_spectrum_gives_the_least_that_it_needs(printed):
    short = series(20)
    assert "50 s" in printed(draw_spectrum, spectrum(short), missing_reason(measure(short)))


@pytest.mark.parametrize(
    ("beats", "words"),
    [
        (series(75), "not measured"),
        (series(drift_ms=150), "VLF is cut off"),
        (score(BeatSeries.of(with_early_beats(wave(), 20))), "LF*"),
        (score(BeatSeries.of(with_early_beats(wave(), 20))), "of the intervals were left out"),
    ],
)
def test_a_spectrum_on_screen_bears_the_same_cautions(qtbot, beats, words):
    qtbot.addWidget(chart := SpectrumChart())
    chart.resize(500, 200)

    def written(beats):
        chart.show_spectrum(spectrum(beats))
        chart.figure.settle()
        return " ".join(text.words for text in chart.figure.lettering.texts)

    assert words in written(beats)
    assert words not in written(series())


def test_bars_are_as_high_as_their_shares(qapp):
    image = QImage(400, 200, QImage.Format.Format_RGB32)
    image.fill(0)
    with QPainter(image) as painter:
        draw_runs(painter, RECT, [60, 0, 30, *[0] * 11, 10])
    pixels = np.frombuffer(image.constBits(), np.uint32).reshape(200, 400)
    heights = (pixels == QColor(theme.colours().accent).rgb()).sum(axis=0)
    bars = heights[1:][np.diff(heights) > 0]
    assert list(60 * bars / bars[0]) == pytest.approx([60, 30, 10], abs=1)


def test_the_run_chart_switches_between_its_forms(qtbot):
    chart, measures = RunChart(), measure(series())
    qtbot.addWidget(chart)
    chart.show_measures(measures)
    assert chart.bars.shares_pct == measures["run_shares_pct"]
    chart.form.buttons.button(1).click()
    assert chart.bars.shares_pct == measures["published_run_shares_pct"] != measures["run_shares_pct"]
    chart.show_measures(None)
    assert chart.bars.shares_pct is None


@pytest.mark.parametrize("headline_only", [True, False])
def test_the_table_gives_values_with_units_and_a_reason_for_each_dash(qtbot, headline_only):
    table = MeasureTable(headline_only)
    qtbot.addWidget(table)
    table.show_measures(measure(series(30)))
    lines = {line.key: line for line in table.lines if line.key}
    assert list(lines) == [each.key for each in MEASURES if each.headline or not headline_only]
    assert (lines["time.mean_rate_bpm"].value, lines["time.mean_rate_bpm"].unit) == ("60.0", "bpm")
    assert lines["frequency.lf_ms2"].value == "–"
    assert all(line.note for line in lines.values() if line.value == "–")


def test_the_arrow_keys_bring_up_a_measures_meaning(qtbot):
    table = MeasureTable(headline_only=True)
    qtbot.addWidget(table)
    table.show_measures(measure(series()))
    table.show()
    table.activateWindow()
    table.setFocus()
    qtbot.waitUntil(table.hasFocus)
    for _ in range(2):
        qtbot.keyClick(table, Qt.Key.Key_Down)
    place = table.currentRow()
    assert table.small_print(place) == table.lines[place].meaning != ""
    assert table.lines[place].meaning in table.item(place).toolTip()
    assert table.small_print(place + 1) == ""
