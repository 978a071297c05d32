import numpy as np
import pytest
from PySide6.QtCore import QPoint

from heartide.app.painting.style_sheet import apply_theme
from heartide.app.ui.plots import export
from heartide.app.ui.plots.axis import Axis
from heartide.app.ui.plots.bars import Bars
from heartide.app.ui.plots.chart import Chart, Point
from heartide.app.ui.plots.lane import Lane
from heartide.app.ui.plots.series import Dots, Line


@pytest.fixture
def plot(qtbot):
    apply_theme("dark")

    def plot(layer, y, **options):
        qtbot.addWidget(chart := Chart("Spectrum", Axis("Frequency", "Hz", narrowest=1)))
        chart.add_lane(Lane("Power", "ms²", **options)).add(layer).set(np.arange(len(y)), y)
        chart.axis.set_extent(-1, len(y))
        chart.show_data()
        chart.resize(500, 300)
        return chart

    return plot


def inked(chart, place, reach=1):
    image, near = chart.grab().toImage(), range(-reach, reach + 1)
    return any(image.pixelColor(place.toPoint() + QPoint(x, y)).lightness() > 90 for x in near for y in near)


@pytest.mark.parametrize("kind", [Line, Dots, Bars])
def test_a_logarithmic_scale_gives_each_decade_the_same_height(plot, kind):
    chart = plot(layer := kind("Power"), [2, 20, 200, 2000], log=True)
    assert chart.axes().y_range == (1, 10_000)
    places = [chart.position(Point(layer, place)) for place in range(4)]
    assert np.diff([each.y() for each in places]) == pytest.approx([-chart.axes().area.height() / 4] * 3)
    assert all(inked(chart, each) for each in places)
    assert not inked(chart, places[1] - QPoint(0, 12))
    ticks = chart.figure.lanes[0].left._tickLevels[0]
    assert [words for _, words in ticks] == ["10k", "1000", "100", "10", "1"]

    chart.axis.look_at((1.5, 4))
    assert chart.axes().y_range == (100, 10_000)
    assert inked(chart, chart.position(Point(layer, 2)))


def test_zero_lies_below_a_logarithmic_scale_and_values_are_read_and_saved_as_they_are(plot, tmp_path):
    chart = plot(line := Line("Power"), [0, 30, 500], log=True)
    assert chart.axes().y_range == (10, 1000)
    assert chart.readout(Point(line, 0))[1] == "Power: 0 ms², below the scale"
    assert line.arrows.isVisible()
    export.writer(chart.figure, ".csv")(path := tmp_path / "power.csv")
    assert path.read_text().splitlines()[1:] == ["0,0", "1,30", "2,500"]


def test_a_logarithmic_scale_holds_with_nothing_above_zero(plot):
    assert plot(Line("Power"), [0, 0], log=True).axes().y_range == (1, 10)


def test_a_bar_has_round_corners(plot):
    chart = plot(bars := Bars("Minutes", widest_px=40), [5, 10])
    top = chart.position(Point(bars, 0))
    assert inked(chart, top + QPoint(-19, 6), 0)
    corner = chart.grab().toImage().pixelColor(int(top.x() - 20), int(top.y()))
    assert corner.lightness() < 70


def test_a_broken_line_is_filled_under_its_pieces_and_not_across_its_breaks(plot):
    chart = plot(Line("Power", fill=1), [5, 9, 9, np.nan, np.nan, 5, 5, np.nan, 5, 5], fixed=(0, 10))
    assert all(inked(chart, chart.axes().point(x, y)) for x, y in [(1.5, 2), (1.5, 8), (5.5, 2), (8.5, 2)])
    assert not any(inked(chart, chart.axes().point(x, y)) for x, y in [(3.5, 2), (7, 2), (5.5, 8)])
