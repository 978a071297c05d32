from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QDesktopServices
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialog

from heartide.app.ui.shell.window import Tab
from heartide.core.recording import Marker, Stage
from rigs.command import heartide, table
from rigs.review import choose, press, said
from rigs.sessions import imported

EARLY = 100
RR_MS = np.round(np.r_[900 + 50 * np.sin(np.arange(150) * 0.6), 800 + 50 * np.sin(np.arange(150) * 0.6)])
RR_MS[EARLY] = 500
LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def session(window):
    stages = Stage(0, RR_MS[:150].sum(), "Rest"), Stage(RR_MS[:150].sum(), RR_MS.sum(), "<b>Task</b>")
    return window.library_model.library.add(
        imported(RR_MS, stages=stages, markers=(Marker(5000, "Door"),))
    ).id


@pytest.fixture
def page(window, session, until):
    window.show_screen(Tab.REVIEW)
    until(lambda: window.review.sessions.table.rows)
    window.review.sessions.details.open.click()
    until(lambda: window.review.page.model.part)
    window.review.page.grab()
    return window.review.page


def point(page, t_ms, y=None):
    axes = page.tachogram.axes()
    return QPoint(round(axes.x(t_ms)), round(axes.area.center().y() if y is None else y))


def mean_ms(page):
    return page.model.part.measures["time"]["mean_rr_ms"]


def test_dragging_a_range_recomputes_the_measures(page, qtbot, until):
    assert mean_ms(page) == pytest.approx(850, abs=3)
    qtbot.mousePress(page.tachogram, LEFT, pos=point(page, 150_000))
    qtbot.mouseMove(page.tachogram, point(page, 240_000))
    qtbot.mouseRelease(page.tachogram, LEFT, pos=point(page, 240_000))
    until(lambda: mean_ms(page) == pytest.approx(800, abs=3))
    assert page.model.span == pytest.approx((150_000, 240_000), abs=500)
    choose(page, "Show all")
    until(lambda: mean_ms(page) == pytest.approx(850, abs=3))


def test_dragging_an_edge_adjusts_the_range_and_dragging_the_time_axis_pans(page, qtbot):
    def drag(from_ms, to_ms, y=None):
        grip, goal = point(page, from_ms, y), point(page, to_ms, y)
        qtbot.mousePress(page.tachogram, LEFT, pos=grip)
        for place in (grip + goal) / 2, goal:
            qtbot.mouseMove(page.tachogram, place)
        qtbot.mouseRelease(page.tachogram, LEFT, pos=goal)

    page.tachogram.select((50_000, 100_000))
    drag(100_000, 140_000)
    assert page.model.span == pytest.approx((50_000, 140_000), abs=500)
    page.tachogram.look_at((0, 100_000))
    drag(80_000, 30_000, page.tachogram.height() - 12)
    assert page.tachogram.axis.view == pytest.approx((50_000, 150_000), abs=500)
    qtbot.keyClick(page.tachogram, Qt.Key.Key_Escape)
    assert page.model.span is None


def test_a_click_on_a_stage_selects_it(page, qtbot, until):
    qtbot.mouseClick(page.tachogram, LEFT, pos=point(page, 60_000, y=8))
    until(lambda: mean_ms(page) == pytest.approx(900, abs=3))


def test_in_edit_mode_a_click_overrules_the_gate_everywhere_and_can_be_undone(
    page, window, session, qtbot, until
):
    flagged = page.model.whole.series.artifacts
    assert not page.model.whole.series.normal[EARLY]
    page.header.edit.click()
    press(page, "Overrule")
    # An interval below the scale is an arrow at its foot.
    qtbot.mouseClick(
        page.tachogram, LEFT, pos=point(page, RR_MS[: EARLY + 1].sum(), page.tachogram.axes().area.bottom())
    )
    until(
        lambda: (
            page.model.whole.series.normal[EARLY]
            and window.library_model.sessions[0].artifacts == flagged - 1
        )
    )
    row = table(heartide("beats", session))[EARLY]
    assert (float(row["rr_ms"]), row["status"]) == (500, "normal")
    qtbot.keyClick(page.tachogram, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    until(
        lambda: (
            not page.model.whole.series.normal[EARLY]
            and window.library_model.sessions[0].artifacts == flagged
        )
    )
    beats = window.library_model.library.recording(session).beats
    assert not beats.rulings
    assert np.array_equal(beats.rr_ms, RR_MS)


def test_the_tachogram_works_by_keyboard(page, qtbot, until):
    qtbot.keyClick(page.tachogram, Qt.Key.Key_N)
    assert f"Beat {EARLY + 1} " in said(page.tachogram)
    qtbot.keyClick(page.tachogram, Qt.Key.Key_Left)
    page.header.edit.click()
    qtbot.keyClick(page.tachogram, Qt.Key.Key_Return)
    until(lambda: "left out: by hand" in said(page.tachogram))
    qtbot.keyClick(page.tachogram, Qt.Key.Key_Home, Qt.KeyboardModifier.ShiftModifier)
    assert page.model.span == (RR_MS[0], RR_MS[:EARLY].sum())


def test_a_click_among_crowded_beats_zooms_in_and_changes_nothing(window, page, qtbot, until):
    long = window.library_model.library.add(imported(np.tile(RR_MS[:84], 200))).id
    page.open(replace(page.session, id=long))
    until(lambda: page.model.part)
    page.header.edit.click()
    page.grab()
    qtbot.mouseClick(page.tachogram, LEFT, pos=point(page, 7_000_000))
    assert page.tachogram.beats_are_apart
    assert not page.model.history.count()


def test_pointing_at_a_portrait_shows_the_beat_on_the_tachogram(page):
    page.tachogram.look_at((0, 20_000))
    page.components.pointed.emit(RR_MS[:200].sum())
    assert "Beat 200 " in said(page.tachogram)
    start_ms, end_ms = page.tachogram.axis.view
    assert start_ms < RR_MS[:200].sum() < end_ms


def test_every_panel_fits_1280_by_720(page, window):
    for place in range(page.tabs.count()):
        page.tabs.setCurrentIndex(place)
        window.grab()
    assert window.minimumSizeHint().width() <= 1280
    assert window.minimumSizeHint().height() <= 720


def test_a_report_is_saved_and_the_session_replays_through_train(
    page, window, until, monkeypatch, tmp_path, save_as
):
    page.header.report.click()
    until(lambda: any(each.isVisible() for each in window.findChildren(QDialog)))
    press(window, "Save…")
    save_as(tmp_path / "r")
    until(lambda: "Saved" in window.banner.message.text())
    assert (tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: not opened.append(url.toLocalFile()))
    window.banner.opener.click()
    assert opened == [(tmp_path / "r.pdf").as_posix()]
    choose(page, "Replay")
    until(window.train.practice.isVisible)
    assert "Replay" in window.sensor.text()


def test_another_person_is_not_shown_the_open_session(page, window):
    window.live.person_switched.emit()
    assert not page.isVisible()


def test_the_tabs_stay_in_place_whichever_is_open(window, page, until):
    window.resize(1280, 720)
    heights = set()
    for button in page.tabs.buttons.buttons():
        button.click()
        if page.compare.isVisible():
            until(lambda: page.compare.outcome)
        QTest.qWait(30)
        heights.add(page.beats.height())
    assert len(heights) == 1


def test_a_range_is_given_to_the_nearest_second_as_its_sample_is(page, until):
    page.model.select((7_700, 71_400))
    until(lambda: page.range.text().startswith("From 0:08 to 1:11 (1:04)"))
