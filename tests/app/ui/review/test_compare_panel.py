from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtWidgets import QApplication, QWidget

from heartide.app.painting.style_sheet import apply_theme
from heartide.app.ui.models.library import LibraryModel
from heartide.app.ui.review.compare.panel import ComparePanel
from heartide.app.ui.review.model import ReviewModel
from heartide.app.ui.review.samples import COLOURS
from heartide.core.origin import SourceKind
from heartide.core.recording import Sample, Stage
from rigs.pseudo_language import window_in
from rigs.sessions import CLIENT, imported


def staged(seed, names=("Rest", "<b>Training</b>"), beats=240, mean_ms=900, **changes):
    """Each stage has a wider breathing wave than the last."""
    random, breath = np.random.default_rng(seed), np.sin(np.arange(beats) * 0.6)
    parts = [mean_ms + (20 + 15 * n) * breath + random.normal(0, 4, beats) for n in range(len(names))]
    edges_ms = np.cumsum([0, *(part.sum() for part in parts)]) + 1
    stages = tuple(Stage(edges_ms[n], edges_ms[n + 1], name) for n, name in enumerate(names))
    return replace(imported(np.concatenate(parts), stages=stages, person=CLIENT), **changes)


class Bench:
    def __init__(self, qtbot, until):
        self.owner, self.until = QWidget(), until
        self.library_model = LibraryModel(self.owner)
        self.model = ReviewModel(self.owner, self.library_model)
        self.panel = ComparePanel(self.model, self.library_model)
        qtbot.addWidget(self.panel)
        self.panel.show()

    def open(self, *recordings, span=None):
        """The first is the one under study."""
        self.ids = [self.library_model.library.add(recording).id for recording in recordings]
        self.library_model.refresh()
        self.until(lambda: self.library_model.sessions)
        self.model.open(self.ids[0])
        self.until(lambda: self.model.part)
        if span:
            whole = self.model.part
            self.model.select(span)
            self.until(lambda: self.model.part is not whole)
        self.after(self.panel.refresh)

    def after(self, action):
        before = self.panel.outcome
        action()
        self.until(lambda: self.panel.outcome not in (None, before))

    def choose(self, chooser, value):
        chooser.setCurrentIndex(chooser.findData(value))
        self.after(lambda: chooser.activated.emit(chooser.currentIndex()))

    def row(self, name):
        """The cells that are shown, by their headings."""
        table, row = next(
            (table, row)
            for table in self.panel.tables
            for row in range(table.rowCount())
            if table.item(row, 0).text().startswith(name)
        )
        shown = (column for column in range(1, table.columnCount()) if not table.isColumnHidden(column))
        return {table.horizontalHeaderItem(column).text(): table.item(row, column).text() for column in shown}

    def parts(self):
        return [picker.part.currentText() for picker in self.panel.pickers]


@pytest.fixture
def bench(qtbot, until):
    bench = Bench(qtbot, until)
    yield bench
    bench.library_model.close()


def test_the_first_two_stages_are_compared_on_one_scale(bench):
    bench.open(staged(1))
    assert bench.parts() == ["Rest", "<b>Training</b>"]
    change, effect, a, b, test = bench.row("SDNN").values()
    assert (float(a), float(b), float(change)) == pytest.approx((14.7, 25.1, 10.4), abs=1)
    assert (effect, test) == ("large  +1.00", "< 0.001")
    assert list(bench.row("LF power")) == ["B − A", "Change", "A", "B"]
    left, right = (chart.axes() for chart in bench.panel.traces.charts)
    assert (left.y_range, left.x_range) == (right.y_range, right.x_range)
    assert not bench.panel.paired.isEnabled()
    assert "Needs 6 sessions of this person and programme; there is 1" in bench.panel.pairing.text()


@pytest.mark.parametrize("locale", ["es_ES", "de_DE"])
def test_longer_names_are_shown_whole_in_the_smallest_window(qtbot, until, locale):
    apply_theme("dark")
    with window_in(locale):
        bench = Bench(qtbot, until)
        bench.panel.setFixedSize(1232, 224)
        bench.open(staged(1, ["Rest"], beats=480))  # its halves have effects with long names
        QApplication.processEvents()
        widths = [(table.columnWidth(0), table.sizeHintForColumn(0)) for table in bench.panel.tables]
        bench.library_model.close()
    assert all(given >= needed for given, needed in widths), widths


@pytest.mark.parametrize(("end_ms", "together"), [(250_000, True), (130_000, False)])
def test_a_and_b_zoom_together_unless_one_is_far_longer(bench, end_ms, together):
    bench.open(staged(1), span=(100_000, end_ms))
    a, b = (chart.axis for chart in bench.panel.traces.charts)
    b.zoom(0.5)
    assert not b.at_home
    assert a.view == pytest.approx(b.view if together else a.extent)


def test_a_range_stands_against_the_rest_and_is_not_tested_against_the_whole(bench):
    recording = staged(1)
    bench.open(recording, span=(100_000, 250_000))
    assert bench.parts() == ["All but the range", "Selected range"]
    assert sum(len(chart.line.x) for chart in bench.panel.traces.charts) == len(recording.beats)
    bench.choose(bench.panel.pickers[0].part, "whole")
    assert list(bench.row("RMSSD")) == ["B − A", "Change", "A", "B"]
    assert "A and B share beats" in bench.panel.note.text()


def test_a_short_session_says_why_it_has_no_test(bench):
    bench.open(staged(1, ("Practice",), beats=33))
    assert "p" not in bench.row("Heart rate")
    assert "A test needs 4 well-filled blocks of 30 s" in bench.panel.note.text()


def test_a_session_without_beats_has_no_values(bench):
    bench.open(imported([]))
    assert set(bench.row("SDNN").values()) == {"–"}
    assert not bench.panel.grab().isNull()


def test_two_sessions_pair_their_like_named_stages(bench):
    names = "ABCDEF"
    bench.open(staged(1, names, 60), staged(2, names.lower(), 60, mean_ms=1000), staged(3, person=None))
    chooser = bench.panel.pickers[1].session
    assert [chooser.itemData(n) for n in range(4)] == [
        "",
        bench.ids[1],
        None,
        bench.ids[2],
    ]  # None is the heading
    bench.choose(chooser, bench.ids[1])
    assert bench.parts() == ["The whole", "The whole"]
    bench.after(bench.panel.paired.click)
    assert bench.row("Heart rate").items() >= {("Effect", "large  −1.00"), ("p", "0.031")}
    bench.choose(chooser, bench.ids[2])
    assert not bench.panel.paired.isChecked()
    assert "they have 0" in bench.panel.pairing.text()


def test_two_stages_pair_over_a_persons_own_real_sessions(bench):
    others = staged(7, person=None), staged(8, kind=SourceKind.REPLAY), staged(9, kind=SourceKind.SIMULATOR)
    bench.open(*(staged(seed) for seed in range(7)), *others)
    bench.after(bench.panel.paired.click)
    # 2 of the 128 ways that 7 signs can fall
    assert bench.row("LF power").items() >= {("Effect", "large  +1.00"), ("p", "0.016")}


def test_saved_samples_are_offered_beside_the_stages_as_soon_as_they_are_saved(bench):
    bench.open(staged(1))
    bench.model.set_samples([Sample("Rest", 0, 90_000), Sample("Late", 300_000, 390_000)])
    bench.after(bench.panel.refresh)
    chooser = bench.panel.pickers[0].part
    assert [chooser.itemText(n) for n in range(1, 5)] == ["Rest", "<b>Training</b>", "Rest (2)", "Late"]
    assert bench.parts() == ["Rest (2)", "Late"]
    assert [len(chart.line.x) for chart in bench.panel.traces.charts] == pytest.approx([100, 100], abs=1)
    assert [chart.line.colour for chart in bench.panel.traces.charts] == list(COLOURS[2:4])


def test_a_session_that_is_deleted_meanwhile_is_let_go(bench):
    bench.open(staged(1), staged(2))
    bench.choose(bench.panel.pickers[1].session, bench.ids[1])
    bench.after(
        lambda: bench.library_model.change(lambda: bench.library_model.library.delete_sessions(bench.ids[1:]))
    )
    assert bench.parts() == ["Rest", "<b>Training</b>"]
