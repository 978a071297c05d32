"""The Overview, the samples' dialogs, the analysis settings, Over time and the export of samples."""

import csv
from dataclasses import replace
from datetime import datetime

import numpy as np
import pytest
from openpyxl import load_workbook
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QApplication, QWidget

from heartide.app.services.settings import load_settings
from heartide.app.ui.review.analysis_settings import KUBIOS
from heartide.app.ui.review.sample_dialogs import typed_ms
from heartide.app.ui.shell.window import Tab
from heartide.core.analysis.options import DEFAULT_OPTIONS
from heartide.core.person import Person
from heartide.core.recording import PAUSE, Sample, Stage
from rigs.sessions import imported

NOISE_MS = np.random.default_rng(3).normal(0, 8, 480)
RR_MS = np.round(np.r_[[1000] * 240, [800] * 240] + 30 * np.sin(np.arange(480) * 1.4) + NOISE_MS)
STAGES = Stage(0, 240_000, "Rest", False), Stage(240_000, 430_000, "<b>Task</b>")
STARTED = datetime(2026, 3, 1, 22, 30)


def named(parent, name):
    def name_of(each):
        return each.accessibleName() or (each.text() if isinstance(each, QAbstractButton) else "")

    return next(each for each in parent.findChildren(QWidget) if name_of(each) == name)


def opened(parent, button):
    named(parent, button).click()
    return QApplication.activeModalWidget()


def columns(page):
    """By heading, the cells by measure."""
    table = named(page, "The samples' measures")
    return {
        table.horizontalHeaderItem(column).text(): {
            table.item(row, 0).text(): cell.text()
            for row in range(table.rowCount())
            if (cell := table.item(row, column))
        }
        for column in range(1, table.columnCount())
    }


def shown(page):
    return list(columns(page))[:-1]


@pytest.fixture
def review(window, until):
    def review(rr_ms=RR_MS, **fields):
        model = window.library_model
        session = model.library.add(imported(rr_ms, started=STARTED, **fields)).id
        model.refresh()
        until(lambda: any(each.id == session for each in model.sessions or ()))
        window.show_screen(Tab.REVIEW)
        window.review.open(model.library.overview(session))
        until(lambda: shown(window.review.page))
        return window.review.page

    return review


def test_stages_and_the_selected_range_stand_side_by_side(review, until):
    page = review(stages=STAGES)
    height = page.overview.height()
    page.model.select((0, 40_000))
    until(lambda: shown(page) == ["Rest", "<b>Task</b>", "Selected"])
    rest, task, selected, _ = columns(page).values()
    assert [round(float(each["Heart rate, bpm"])) for each in (rest, task, selected)] == [60, 75, 60]
    assert selected["HF power, ms²"] == "–" and selected["RMSSD, ms"].endswith("*")
    assert "* Selected: From only" in page.overview.cautions.text()
    QApplication.processEvents()
    assert page.overview.height() == height
    spectra = named(page, "Spectra of the samples")
    assert [curve.name for curve in spectra.curves] == ["Rest", "<b>Task</b>"]
    assert "Selected" in spectra.accessibleDescription()
    assert spectra.curves[1].x[0] >= 0.04  # too short for VLF


def test_a_broken_spectrum_says_once_how_much_time_it_covers(review):
    page = review([*RR_MS[:130], *[5000] * 150, *RR_MS[:270]])  # only the second piece holds VLF
    said = named(page, "Spectra of the samples").figure.footnote
    assert said.count("From only") == 1
    assert " to " in said


def test_a_stage_that_a_pause_split_is_one_sample(review):
    stages = Stage(0, 100_000, "Rest"), Stage(100_000, 300_000, PAUSE), Stage(300_000, 400_000, "Rest")
    [(sample, found)] = review(stages=stages).overview.table.shown
    assert sample.length_ms == 200_000 and found.measures["duration_s"] == pytest.approx(200, abs=2)


def test_no_chart_is_drawn_of_three_beats(review, until):
    page = review([800, 820, 790])
    assert shown(page) == ["Whole"]
    assert named(page, "Spectra of the samples").empty and named(page, "Poincaré plot of the samples").empty
    named(page, "Over time").click()
    until(lambda: "No window" in named(page, "Spectrogram of the intervals").accessibleDescription())


def test_the_user_picks_among_more_samples_than_fit(review, until):
    page = review(samples=tuple(Sample(f"S&{n}", 40_000 * n, 40_000 * n + 30_000) for n in range(9)))
    first = shown(page)
    assert first == [f"S&{n}" for n in range(len(first))] and 3 < len(first) < 9
    menu = named(page, "Choose the samples to show").menu()
    menu.aboutToShow.emit()
    menu.actions()[8].trigger()
    until(lambda: shown(page) == [*first[:-1], "S&8"])
    menu.actions()[0].trigger()
    until(lambda: shown(page) == [*first[1:-1], "S&8"])


def test_percentiles_follow_once_the_year_of_birth_is_given(review, window, until):
    page = review(stages=STAGES, person=(person := Person("A")))
    assert "Edit this person" in columns(page)["Healthy ranges"]["Central Index, %"]
    model = window.library_model
    model.change(lambda: model.library.save_person(replace(person, birth_year=1986)))
    until(lambda: "Heart rate, bpm" in columns(page)["Healthy ranges"])
    assert 5 < int(columns(page)["Healthy ranges"]["Heart rate, bpm"]) < 40  # 60 bpm; the median is 67
    assert page.overview.table.rest[0].name == "Rest"


def test_a_sample_is_added_changed_and_deleted_by_keyboard(review, window, qtbot, until):
    page = review()

    def stored():
        return window.library_model.library.recording(page.session.id).samples

    page.model.select((10_400.5, 70_900.25))
    qtbot.keyClick(window, Qt.Key.Key_B, Qt.KeyboardModifier.ControlModifier)
    dialog = QApplication.activeModalWidget()
    qtbot.keyClicks(named(dialog, "Name"), "=Quiet")
    qtbot.keyClick(dialog, Qt.Key.Key_Return)
    until(lambda: stored() == (Sample("=Quiet", 10_400.5, 70_900.25),) and shown(page) == ["=Quiet"])

    listing = opened(page, "Samples…")
    listing.activateWindow()
    until(named(listing, "Samples").hasFocus)
    qtbot.keyClick(named(listing, "Samples"), Qt.Key.Key_Return)
    until(lambda: QApplication.activeModalWidget() is not listing)
    dialog = QApplication.activeModalWidget()
    named(dialog, "Start (m:ss)").setText("9:00")
    assert "start before" in dialog.outcome.text() and not named(dialog, "Save").isEnabled()
    for name, text in ("Name", "Late"), ("Start (m:ss)", "4:30"), ("Length (m:ss)", "2"):
        named(dialog, name).setText(text)
    qtbot.keyClick(dialog, Qt.Key.Key_Return)
    until(lambda: stored() == (Sample("Late", 270_000, 390_000),))

    listing.activateWindow()
    until(named(listing, "Samples").hasFocus)
    qtbot.keyClick(named(listing, "Samples"), Qt.Key.Key_Delete)
    until(lambda: stored() == ())
    qtbot.keyClick(listing, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    until(lambda: len(stored()) == 1)
    listing.reject()


def test_times_are_typed_as_a_stopwatch_shows_them_or_in_minutes():
    assert [*map(typed_ms, ("1:02:03", " 90:00", "0:07.5", "2,5"))] == [3_723_000, 5_400_000, 7500, 150_000]
    assert not any(map(typed_ms, ("", "1:60", "1:60:00", "-5", "nan", "1e9", "::", "²")))


def test_settings_are_checked_applied_remembered_and_undone(review, until):
    page = review()
    before = columns(page)["Whole"]["SDNN, ms"]
    dialog = opened(page, "Analysis settings")
    named(dialog, "LF from").setValue(0.02)
    assert "overlap" in dialog.problem.text() and not named(dialog, "Apply").isEnabled()
    named(dialog, "As in Kubios").click()
    named(dialog, "Apply").click()
    until(lambda: float(columns(page)["Whole"]["SDNN, ms"]) < float(before) / 2)
    assert load_settings().analysis == KUBIOS
    assert named(page, "Analysis settings").text() == "Kubios's settings"
    dialog = opened(page, "Analysis settings")
    named(dialog, "Defaults").click()
    named(dialog, "Apply").click()
    until(lambda: columns(page)["Whole"]["SDNN, ms"] == before)
    assert load_settings().analysis == DEFAULT_OPTIONS


@pytest.mark.parametrize("value", ["7", "[]", '{"ar_order": 1e99}', '{"detrend": "no"}', '{"spectrum": []}'])
def test_unusable_stored_settings_give_the_defaults(home, value):
    home.mkdir()
    (home / "settings.json").write_text(f'{{"analysis": {value}, "theme": "light"}}')
    assert (load_settings().analysis, load_settings().theme) == (DEFAULT_OPTIONS, "light")


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_the_export_has_each_sample_of_each_session(review, window, save_as, until, tmp_path, suffix):
    review(stages=STAGES)
    review(RR_MS[:200], samples=(Sample("Mine", 0, 60_000),))
    window.files.analysis_options, shares = KUBIOS, []
    window.files.progressed.connect(lambda _, share: shares.append(share))
    window.files.ask_to_export(window.library_model.sessions)
    dialog = QApplication.activeModalWidget()
    dialog.choices.setCurrentRow(1 if suffix == ".csv" else 2)
    dialog.accept()
    save_as(tmp_path / "all")
    until(lambda: (tmp_path / f"all{suffix}").exists() and shares == [0, 0.5, 1])
    if suffix == ".csv":
        heading, *rows = csv.reader((tmp_path / "all.csv").read_text("utf-8-sig").splitlines())
    else:
        heading, *rows = load_workbook(tmp_path / "all.xlsx").active.values
    assert sorted(row[heading.index("sample")] for row in rows) == [
        "<b>Task</b>",
        "Mine",
        "Rest",
        *["Whole"] * 2,
    ]
    assert {row[heading.index("detrend")] for row in rows} == {"yes"}


def test_trends_follow_the_rate_on_the_tachograms_axis_and_say_what_is_refused(review, until):
    page = review()
    named(page, "Over time").click()
    chart = named(page, "Measures over time")
    until(lambda: not chart.empty)
    rate, lf = chart.lines["time.mean_rate_bpm"], chart.lines["frequency.lf_ms2"]
    assert rate.y[[0, -1]] == pytest.approx([60, 75], abs=0.5) and len(lf.known)
    assert chart.axis is page.tachogram.axis and not named(page, "By the hour").isVisible()
    length = named(page, "Length of the sliding window")
    length.setCurrentIndex(0)
    length.activated.emit(0)
    until(lambda: not len(lf.known))
    assert "It needs" in named(page, "Spectrogram of the intervals").accessibleDescription()


def test_a_long_recording_has_hours_and_samples_by_the_clock(review, qtbot, until):
    page = review(np.tile(1.5 * RR_MS[:240], 17))
    named(page, "Over time").click()
    named(page, "By the hour").click()
    table = named(page, "Measures by the hour")
    until(table.rowCount)
    assert [table.item(row, 0).text() for row in range(3)] == ["1 Mar, 22:00", "1 Mar, 23:00", "2 Mar, 00:00"]
    table.setCurrentCell(1, 0)
    qtbot.keyClick(table, Qt.Key.Key_Return)
    assert page.tachogram.axis.view == pytest.approx((1_800_000, 5_400_000))
    dialog = opened(page, "+ Add sample")
    (clock := named(dialog, "Start by the clock (h:mm)")).setText("0:05")
    clock.textEdited.emit("0:05")
    named(dialog, "Add").click()
    assert page.model.samples == (Sample("Sample 1", 5_700_000, 6_000_000),)
