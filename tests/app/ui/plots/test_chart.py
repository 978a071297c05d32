import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QColor, QWheelEvent
from PySide6.QtWidgets import QApplication, QMenu

from heartide.app.painting.style_sheet import apply_theme
from heartide.app.painting.theme import DARK, LIGHT
from heartide.app.ui.plots.annotations import Gaps, Markers, Onsets, Rules, SelectedSpan, Spans, Stages
from heartide.app.ui.plots.areas import Band, Density
from heartide.app.ui.plots.bars import Bars
from heartide.app.ui.plots.chart import Point
from heartide.app.ui.plots.series import Dots, Line
from heartide.app.ui.widgets.basics import column, row
from heartide.core.live.beat import Gap
from heartide.core.recording import Marker, Stage

LEFT, Key = Qt.MouseButton.LeftButton, Qt.Key


def at(chart, x, y):
    return chart.axes().point(x, y).toPoint()


def inked(chart, place, reach=2):
    """Whether anything stronger than a grid line is drawn near a place."""
    image, near = chart.grab().toImage(), range(-reach, reach + 1)
    return any(image.pixelColor(place + QPoint(x, y)).lightness() > 90 for x in near for y in near)


def words(chart):
    chart.grab()
    return [text.words for text in chart.figure.lettering.texts]


def test_the_wheel_zooms_around_the_pointer_and_a_drag_pans(chart, qtbot):
    place = chart.axes().point(150_000, 900)
    buttons, keys, phase = (
        Qt.MouseButton.NoButton,
        Qt.KeyboardModifier.NoModifier,
        Qt.ScrollPhase.NoScrollPhase,
    )
    QApplication.sendEvent(
        chart, QWheelEvent(place, place, QPoint(), QPoint(0, 240), buttons, keys, phase, False)
    )
    start, end = chart.axis.view
    assert end - start == pytest.approx(600_000 / 1.4**2)
    assert chart.x_at(place.x()) == pytest.approx(150_000)
    grip, goal = at(chart, 300_000, 900), at(chart, 200_000, 900)
    qtbot.mousePress(chart, LEFT, pos=grip)
    qtbot.mouseMove(chart, goal)
    qtbot.mouseRelease(chart, LEFT, pos=goal)
    assert chart.axis.view[0] == pytest.approx(start + 100_000, abs=1000)


def test_the_keyboard_steps_zooms_and_chooses(chart, qtbot):
    for key in Key.Key_Right, Key.Key_Right, Key.Key_Plus, Key.Key_Plus:
        qtbot.keyClick(chart, key)
    assert chart.readout(chart.point) == ["0:01.0", "Interval: 800 ms"]
    assert chart.axis.view[1] < 310_000
    qtbot.keyClick(chart, Key.Key_End)
    assert chart.axis.view[1] == 600_000
    with qtbot.waitSignal(chart.chosen) as chosen:
        qtbot.keyClick(chart, Key.Key_Return)
    assert chosen.args == [Point(chart.line, 599)]
    qtbot.keyClick(chart, Key.Key_Down)
    assert chart.point == Point(chart.artifacts, 0)
    qtbot.keyClick(chart, Key.Key_0)
    assert chart.axis.view == (0, 600_000)


def test_the_scale_fits_what_is_in_view(chart):
    low, high = chart.axes().y_range
    assert 700 <= low < 800 < 1000 < high <= 1100
    chart.axis.look_at((400_000, 500_000))
    low, high = chart.axes().y_range
    assert 900 <= low < 1000 < high <= 1100


def test_a_value_off_the_scale_is_an_arrow_and_reads_out_truly(chart, qtbot):
    place = chart.position(Point(chart.artifacts, 0))
    assert place.y() > chart.axes().area.bottom()
    assert inked(chart, place.toPoint())
    assert not chart.artifacts.spots.isVisible()
    qtbot.mouseMove(chart, place.toPoint())
    assert chart.readout(chart.point) == ["1:40.5", "Left out: 526 ms, below the scale"]
    chart.artifacts.set([100_500], [900])
    assert chart.readout(chart.point)[1] == "Left out: 900 ms"
    assert chart.artifacts.spots.isVisible()
    assert not chart.artifacts.arrows.isVisible()


def test_a_line_breaks_where_values_are_missing_and_keeps_a_lone_one(chart):
    chart.line.set([0, 2e5, 3e5, 3.5e5, 3.8e5, 4e5, 5e5, 6e5], [810, 810, np.nan, 810, np.nan, 810, 810, 810])
    assert [inked(chart, at(chart, x, 810)) for x in (1e5, 2.8e5, 3.5e5, 4.5e5)] == [True, False, True, True]


def test_one_peak_among_a_day_of_points_with_holes_is_drawn(chart):
    values = np.full(100_000, 800.0)
    values[::7], values[50_002] = np.nan, 1200
    chart.line.set(np.arange(100_000) * 6, values)
    assert inked(chart, at(chart, 300_000, 1100))
    assert len(chart.line.curve.curve.xData) < 2000


def test_neighbours_move_together_with_their_plot_areas_aligned(make_chart, parent):
    upper = make_chart()
    lower = make_chart(upper.axis, left=80)
    parent.setLayout(column(row(upper, 30), row(10, lower)))
    parent.resize(800, 400)
    parent.show()
    upper.axis.look_at((100_000, 200_000))
    for t_ms in 100_000, 200_000:
        one, other = (chart.mapTo(parent, chart.axes().point(t_ms, 0)).x() for chart in (upper, lower))
        assert one == pytest.approx(other)


def test_it_follows_a_switch_of_theme(chart):
    for name, theme in ("light", LIGHT), ("dark", DARK):
        apply_theme(name)
        image = chart.grab().toImage()
        assert image.pixelColor(at(chart, 50_000, 925)) == QColor(theme.card)
        assert chart.line.curve.opts["pen"].color() == QColor(theme.accent)


def test_a_note_replaces_the_lanes_and_a_footnote_takes_room_from_them(chart):
    bottom, on_line = chart.axes().area.bottom(), at(chart, 50_000, 800)
    chart.show_note("No beats yet.")
    assert words(chart) == [chart.accessibleDescription()] == ["No beats yet."]
    assert not inked(chart, on_line)
    assert chart.point_near(QPointF(on_line)) is None
    chart.show_data("Ten minutes.", "* Short.")
    assert chart.axes().area.bottom() < bottom
    assert chart.accessibleDescription() == "Ten minutes. * Short."


def test_every_layer_draws_without_data_and_with_it_and_names_stay_text(chart):
    kinds = Stages, Markers, Gaps, Onsets, SelectedSpan, Spans, Rules, Band, Bars, Density, Dots, Line
    stages, markers, gaps, onsets, selection, spans, rules, band, bars, density, dots, line = (
        chart.lane.add(kind()) for kind in kinds
    )
    for fill in (
        lambda: stages.show([Stage(0, 3e5, "<b>Rest</b>"), Stage(3e5, 6e5, "Task", False)]),
        lambda: markers.show([Marker(2e5, "a &amp; b")]),
        lambda: gaps.show([Gap(4e5, 4.5e5)]),
        lambda: onsets.show([1e5]),
        lambda: selection.set((1e5, 2e5)),
        lambda: spans.set([(5e5, 5.5e5)]),
        lambda: rules.set([2.5e5]),
        lambda: band.set([0, 1e5], 850, 900),
        lambda: density.set(np.eye(2), (0, 1e5), (900, 1000)),
        lambda: dots.set([3.5e5], [900]),
        lambda: line.set([0, 6e5], [900, 950]),
        lambda: bars.set([5e5], [500]),
        lambda: chart.lane.remove(line),
    ):
        before = chart.grab().toImage()
        fill()
        assert chart.grab().toImage() != before
    assert {"<b>Rest</b>", "Task, no feedback", "a &amp; b", "gap"} <= set(words(chart))


def test_the_menu_key_opens_our_menu_alone(chart, qtbot):
    menus = {each for each in QApplication.allWidgets() if isinstance(each, QMenu)}
    qtbot.keyClick(chart, Key.Key_Menu)
    [menu] = {each for each in QApplication.allWidgets() if isinstance(each, QMenu)} - menus
    assert chart.findChildren(QMenu) == [menu]
    menu.actions()[0].trigger()
    menu.close()
    assert not chart.axis.at_home


def run(code):
    rigs = str(Path(__file__).parents[3])
    start = f"import sys; sys.path.append({rigs!r}); from PySide6.QtWidgets import *; app = QApplication([])"
    done = subprocess.run(
        [sys.executable, "-W", "error", "-c", f"{start}\n{code}"], capture_output=True, text=True
    )
    assert (done.returncode, "Traceback" in done.stderr) == (0, False), done.stderr
    return done.stdout.split()


def test_the_first_frame_and_training_never_import_pyqtgraph():
    assert run("""
from heartide.app.ui.shell.window import MainWindow
from PySide6.QtTest import QTest
window = MainWindow()
window.show()
window.open_source("sim")
while not (window.train.practice.isVisible() and window.history.beats):
    QTest.qWait(10)
window.grab()
window.close()
print("pyqtgraph" in sys.modules)
""") == ["False"]


def test_charts_can_be_deleted_dropped_or_left_open_at_exit():
    assert run("""
import gc, threading
from PySide6.QtCore import QEvent
from heartide.app.ui.plots import annotations, axis, chart, lane, series
shared = axis.TimeAxis()
for turn in range(9):
    each = chart.Chart("Chart", shared)
    plot = each.add_lane(lane.Lane())
    lines = [plot.add(series.Line("Line")) for _ in range(2)]
    lines[0].set([0, 1], [0, 1])
    plot.add(annotations.SelectedSpan()).set((0, 1))
    each.show_data()
    each.show()
    each.grab()
    plot.remove(lines.pop())
    if turn % 3 == 0:
        each.deleteLater()
    app.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    if turn % 3 == 1:
        (collector := threading.Thread(target=gc.collect)).start()
        collector.join()
    shared.set_extent(0, turn + 2)
    app.processEvents()
print("done")
""") == ["done"]
