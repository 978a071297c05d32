"""Screens and reports follow the language and its locale, while files and the commands do not."""

import io
import os
import pickle
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import datetime
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QLocale, QTranslator
from PySide6.QtWidgets import QComboBox

from heartide.app.painting import dates
from heartide.app.painting.language import SHIPPED, language, shipped, speaking, spoken
from heartide.app.painting.wording import (
    filled,
    marker_text,
    moment_text,
    number_text,
    programme_text,
    searched_text,
    tr,
    worded,
)
from heartide.app.report.pdf import write_report
from heartide.app.services.settings import load_settings
from heartide.app.sound.speech import window_language as voice_language
from heartide.app.ui.models.report_dialog import ReportDialog
from heartide.app.ui.plots.axis import DateAxis
from heartide.app.ui.plots.export import _table
from heartide.app.ui.plots.lane import CsvColumn
from heartide.app.ui.shell.language import window_language
from heartide.app.ui.shell.window import MainWindow, Tab
from heartide.app.ui.widgets.basics import Button, decimal_box
from heartide.core.cautions import Estimate
from heartide.core.formats.writers import EXPORTS
from heartide.core.messages import message
from heartide.core.training.programme_file import built_in
from heartide.devices import Clock
from heartide.devices.simulator.source import SimulatorSource
from rigs.command import attempt
from rigs.pdf import Pdf
from rigs.pseudo_language import tool, window_in
from rigs.sessions import imported
from rigs.tour import practised
from rigs.waveforms import breathing_rr

CATALOGUES = sorted(SHIPPED.glob("*.ts"))
MOMENT = datetime(2026, 3, 2, 14, 5, 9, 700_000)
GERMAN_SYSTEM = {"LC_ALL": "de_DE.UTF-8", "LANGUAGE": "de"}


def finished(catalogue):
    """Each finished entry: its context, English, comment, and translation's forms."""
    for context in ElementTree.parse(catalogue).iter("context"):
        for entry in context.iter("message"):
            if "type" not in (translation := entry.find("translation")).attrib:
                forms = [each.text for each in translation.iter("numerusform")] or [translation.text]
                yield context.findtext("name"), entry.findtext("source"), entry.findtext("comment"), forms


def test_the_window_ships_in_german_and_spanish_and_the_kiosk_also_in_french():
    assert shipped() == ("en", "de", "es")
    assert shipped(kiosk=True) == ("en", "de", "es", "fr")
    assert language("fr", kiosk=True).catalogues and not language("fr").catalogues
    assert [language(code).name for code in shipped(kiosk=True)] == [
        "English",
        "Deutsch",
        "Español",
        "Français",
    ]


@pytest.mark.parametrize("catalogue", CATALOGUES, ids=lambda path: path.stem)
def test_a_shipped_translation_has_the_placeholders_of_the_english(catalogue):
    entries = list(finished(catalogue))
    assert len(entries) > 100
    for _, english, comment, forms in entries:
        # A singular may spell its count out, as the English one may.
        assert tool._placeholders(forms[-1]) == tool._placeholders(comment if forms[1:] else english), forms
    assert not tool.misfits(catalogue)


@pytest.mark.parametrize("catalogue", CATALOGUES, ids=lambda path: path.stem)
def test_a_compiled_catalogue_matches_its_source(catalogue, qapp):
    compiled = QTranslator()
    assert compiled.load(str(catalogue.with_suffix(".qm")))
    for context, english, comment, forms in finished(catalogue):
        counts = (1, 2) if forms[1:] else (-1,)
        assert [compiled.translate(context, english, comment, n) for n in counts] == forms


def test_a_missing_translation_is_english_with_the_languages_numbers():
    with speaking(language("de")):
        assert tr("Breathe in") != "Breathe in"
        assert worded(message("No catalogue has {x:.1f} of {name}.", x=2.5, name="a.1.txt")) == (
            "No catalogue has 2,5 of a.1.txt."
        )
    with speaking(language("pt_BR")):
        assert (tr("Breathe in"), number_text(2.5, 1), filled("{x:g}.", x=0.5)) == (
            "Breathe in",
            "2,5",
            "0,5.",
        )


def test_a_measure_keeps_its_point_until_a_screen_words_it():
    with speaking(language("de")):
        text = pickle.loads(pickle.dumps(Estimate(0.25).text(2)))
        assert (text, worded(text)) == ("0.25", "0,25")


def test_a_language_is_spoken_on_one_thread_only():
    with speaking(language("de")), ThreadPoolExecutor(1) as pool:
        assert pool.submit(number_text, 2.5, 1).result() == "2.5"
    assert spoken() is None


@pytest.mark.parametrize(
    ("code", "written"),
    [
        ("en", "2026-03-02 14:05 | 2 Mar 2026 | 2 Mar | 14:05:09.7"),
        ("en_US", "3/2/2026 2:05 PM | Mar 2, 2026 | Mar 2 | 2:05:09.7 PM"),
        ("de", "02.03.2026 14:05 | 2. März 2026 | 2. März | 14:05:09,7"),
        ("es", "2/3/2026 14:05 | 2 mar 2026 | 2 mar | 14:05:09,7"),
    ],
)
def test_dates_and_times_follow_the_locale(code, written):
    with speaking(language(code)):
        days = dates.day_text(MOMENT), dates.day_text(MOMENT, year=False)
        texts = moment_text(MOMENT), *days, dates.time_of_day_text(MOMENT, tenths=True)
    assert " | ".join(texts).split() == written.split()


@pytest.mark.parametrize(
    ("system", "chosen", "catalogue", "point"),
    [
        ("de_CH", "", "de", "."),
        ("es_ES", "", "es", ","),
        ("fr_FR", "", "en", ","),
        ("de_DE", "en", "en", "."),
        ("en_GB", "de", "de", ","),
        ("de_DE", "gone", "de", ","),
    ],
)
def test_the_window_and_its_voice_follow_the_setting_or_else_the_system(system, chosen, catalogue, point):
    with speaking(window_language(chosen, QLocale(system))):
        assert (voice_language()[:2], number_text(2.5, 1)) == (catalogue, f"2{point}5")


@pytest.mark.parametrize("typed", ["5,5", "5.5"])
def test_a_number_may_be_typed_with_a_comma_or_a_point(qtbot, typed):
    with window_in("de_DE"):
        qtbot.addWidget(box := decimal_box(0, 2000, 1, 0.1, " Sek."))
        box.selectAll()
        qtbot.keyClicks(box, typed)
        box.interpretText()
        assert (box.value(), box.text()) == (5.5, "5,5 Sek.")


def test_a_chosen_language_is_stored_and_no_restart_interrupts_a_session(window, until):
    menu, restarts = window.language_menu, []
    menu.restart_wanted.connect(lambda: restarts.append(True))
    menu.aboutToShow.emit()
    choices = {each.text(): each for each in menu.actions()}
    choices["Deutsch"].trigger()
    assert load_settings().language == "de"
    window.banner.opener.click()
    assert restarts == [True]

    window.live.open(SimulatorSource(), Clock(1), begin=True)
    until(lambda: window.live.timer)
    window.banner.opener.click()
    assert restarts == [True] and not window.banner.opener.isVisible()
    choices["Español"].trigger()
    assert window.banner.isVisible() and not window.banner.opener.isVisible()


def test_a_session_of_a_german_window_is_stored_in_english_and_found_by_its_german_name(qtbot, until):
    with window_in("de_DE"):
        qtbot.addWidget(window := MainWindow(first=Tab.MONITOR))
        window.show()
        window.coaching.choose("baseline-training-recovery")
        window.live.open(SimulatorSource(), Clock(200), begin=True)
        until(lambda: window.live.timer and window.live.now_ms() > 70_000)
        cough = next(
            each for each in window.findChildren(Button) if each.text() == f"3  {marker_text('Cough')}"
        )
        assert "Cough" not in cough.text()
        cough.click()
        window.live.finish()
        until(lambda: window.library_model.sessions)
        [session] = window.library_model.sessions
        title = programme_text(session.programme)
        assert session.matches(title, searched_text) and not session.matches(title)
        stored = window.library_model.library.recording(session.id)
        window.close()
    programme = built_in("baseline-training-recovery")
    assert (stored.programme, stored.stages[0].name) == (programme.title, programme.steps[0].name)
    assert (stored.source_name, [each.text for each in stored.markers]) == (SimulatorSource().name, ["Cough"])


def test_exports_are_the_same_from_a_german_window(qapp):
    recording, axis = practised(0), DateAxis()

    def exported():
        for export in EXPORTS.values():
            export.write(recording, stream := io.BytesIO())
            yield stream.getvalue()
        yield _table(axis, [CsvColumn("RMSSD", [axis.x_of(MOMENT)], [41.5])])

    english = list(exported())
    with window_in("de_DE"):
        assert list(exported()) == english


def test_a_reports_language_is_chosen_apart_from_the_windows_and_remembered(parent, tmp_path):
    requests = []
    for _ in range(2):
        dialog = ReportDialog(parent, requests.append, None, session="This session")
        box = next(each for each in dialog.findChildren(QComboBox) if each.accessibleName() == "Language")
        if not requests:
            box.setCurrentText("Español")
        dialog.accept()
    assert [each.language for each in requests] == ["es", "es"]

    recording = imported(breathing_rr(90), started=MOMENT, notes="Calm. " * 3000)
    with window_in("de_DE"):
        remarks = write_report(recording, path := tmp_path / "report.pdf", language=language("en"))
    assert "2026-03-02 14:05" in Pdf(path).text() and "Signal quality" in Pdf(path).text()
    assert remarks and "cut short" not in remarks[0]


def test_the_report_command_speaks_english_on_a_german_system_unless_told_otherwise(tmp_path):
    (file := tmp_path / "rr.txt").write_text("\n".join(f"{rr:.0f}" for rr in breathing_rr(90)))
    report = "report", file, "-o", (path := tmp_path / "report.pdf")
    assert attempt(*report, env=os.environ | GERMAN_SYSTEM).returncode == 0
    assert "0.1 Hz is six waves a minute." in Pdf(path).text()
    assert attempt(*report, "--language", "de").returncode == 0
    assert "0,1 Hz" in Pdf(path).text() and "Signal quality" not in Pdf(path).text()
    assert "choose from en, de, es" in attempt(*report, "--language", "fr").stderr


@pytest.mark.parametrize(("region", "tenth"), [("es_ES", "0,1"), ("es_MX", "0.1")])
def test_a_number_within_a_translation_has_the_regions_decimal_sign(qapp, region, tenth):
    with speaking(replace(language("es"), locale=QLocale(region))):
        assert number_text(0.1, 1) == tenth
        assert tenth in tr("0.1 Hz is six waves a minute.")
