"""A walk through every screen and dialog of the window, on made-up data.

`PYTHONPATH=tests python -m rigs.tour FOLDER [dark|light] [LANGUAGE]` saves a picture of each stop,
at 1280×720. LANGUAGE is a code, such as `de`. QT_SCALE_FACTOR=2 gives them at 200 %.
"""

import os
import sys
import tempfile
import time
import unicodedata
from dataclasses import replace
from datetime import datetime, timedelta
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication, QComboBox, QDialog

from heartide.app.painting.language import SHIPPED, spoken
from heartide.app.services.archive_client.account import ArchiveAccount
from heartide.app.services.settings import save_settings
from heartide.app.ui.models.report_dialog import LetterheadDialog
from heartide.app.ui.people.find_dialog import FindDialog
from heartide.app.ui.people.merge_dialog import ask_to_merge_at_desk
from heartide.app.ui.progress.screen import CARDIOGRAM, RECORD
from heartide.app.ui.review.research.panel import View
from heartide.app.ui.sensors.check_dialog import CheckDialog
from heartide.app.ui.shell.language import load_language
from heartide.app.ui.shell.window import MainWindow, Tab
from heartide.core.edits import Edits
from heartide.core.formats.home_file import SendingClient, home_file
from heartide.core.formats.plan_file import plan_file
from heartide.core.origin import SourceKind
from heartide.core.person import Person, new_id
from heartide.core.recording import Marker, Purpose, Sample, Stage
from heartide.core.training.care_plan import CarePlan
from heartide.core.training.pacer import Pattern
from heartide.core.training.programme_file import built_in
from heartide.core.training.resonance import assess
from heartide.devices import Clock, Feed
from heartide.devices.replay import ReplaySource
from heartide.devices.simulator.source import SimulatorSource
from heartide.devices.source import SourceStatus, State
from heartide.devices.straps.request import StrapRequest
from heartide.devices.straps.source import StrapSource
from heartide.devices.tap import Opened, Sensor
from rigs.captures import saved, strap_trace
from rigs.cardiograms import WIDE, ecg
from rigs.resonance import changes_of, delayed, recorded, with_belt
from rigs.sessions import imported
from rigs.waveforms import breathing_rr

SIZE = 1280, 720
CLIENT = Person("Client 0042, referred by the outpatient clinic for stress and sleep", birth_year=1980)
STAGES = Stage(0, 150_000, "Baseline", False), Stage(150_000, 330_000, "Training")


def until(condition=lambda: True):
    deadline_s = time.monotonic() + 60
    while True:
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        if condition():
            return
        assert time.monotonic() < deadline_s, "the window did not get there"
        time.sleep(0.002)


def tour(window):
    """Yields the name of each stop, and the window that is in front there."""
    for part in empty, training, reviewing, progressing, planning:
        for stop in part(window):
            name, front = stop if isinstance(stop, tuple) else (stop, window)
            front.activateWindow()
            until(front.isActiveWindow)
            yield name, front


def dialog(name, window, opener):
    opener()
    until(lambda: isinstance(QApplication.activeModalWidget(), QDialog))
    shown = QApplication.activeModalWidget()
    yield name, shown
    shown.reject()
    until(lambda: not QApplication.activeModalWidget())


def unaccented(text):
    """The English under the pseudo-language's accents."""
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))


@cache
def translations(code):
    """Each English text of a shipped language without its mnemonic, and how its translation begins."""
    path = SHIPPED / f"heartide_{code}.ts"
    return [
        (each.findtext("source").replace("&", ""), each.findtext("translation").partition("{")[0].strip())
        for each in (ElementTree.parse(path).iter("message") if path.exists() else ())
    ]


def says(text, words):
    """Whether a text, in the window's language, has these English words."""
    known = translations(spoken().code.partition("_")[0]) if spoken() else ()
    return words in unaccented(text).replace("&", "") or any(
        start and words in english and text.startswith(start) for english, start in known
    )


def entry(menu, words):
    return next(each for each in menu.actions() if says(each.text(), words)).trigger


def empty(window):
    until(lambda: window.library_model.sessions is not None)
    for tab in Tab:
        window.show_screen(tab)
        yield f"empty {tab.name.lower()}"
    window.show_screen(Tab.TRAIN)
    for name, shown in dialog("sensors", window, window.choose_sensor):
        until(lambda shown=shown: not shown.finder.searching)
        yield name, shown
        shown.finder.sensors.setCurrentRow(shown.finder.sensors.count() - 1)
        shown.finder.by_hand.click()
        yield "board by hand", shown
    yield from dialog("help", window, entry(window.help_menu, "How to read"))
    yield from checking(window)
    yield from dialog("outputs", window, entry(window.file_menu, "Outputs"))
    yield from dialog("archive", window, entry(window.file_menu, "Clinic archive"))
    yield from dialog("reminder", window, entry(window.view_menu, "Reminder and tray"))
    window.people.list_people()
    yield from dialog("person", window, entry(window.people.entries, "Add a person"))
    model, unasked = window.library_model, ArchiveAccount("http://127.0.0.1", "unused")
    yield from dialog("find in the archive", window, FindDialog(window, model, unasked, print, print).open)
    yield from dialog("merge", window, lambda: ask_to_merge_at_desk(window, model, CLIENT, print))


def checking(window):
    silent = Feed(Clock())
    silent.tap.note(Opened(Sensor.STRAP))
    silent.tap.note(SourceStatus(State.SEARCHING, StrapRequest.looking))
    sought = StrapSource()
    sought.feed = silent
    window.live.source = sought  # so that the check listens in, and no radio is asked
    opener = CheckDialog(window.live, window, lambda: sought).open
    window.live.source = None
    for name, shown in dialog("sensor check", window, opener):
        yield name, shown
        with tempfile.TemporaryDirectory() as folder:
            for stop, trace in (
                ("sensor check, all well", strap_trace()),
                ("sensor check, trouble", strap_trace(off_skin=range(10, 20), battery_pct=9)),
            ):
                shown.open_file(saved(Path(folder, "check.json"), trace))
                until(lambda shown=shown: shown.outcome)
                yield stop, shown


def training(window):
    live, controls = window.live, window.train.practice.controls

    def play(source, seconds):
        """Runs so far into a session, and stops the clock there."""
        live.open(source, Clock(200), begin=True)
        until(lambda: live.timer and live.timer.elapsed_ms(live.now_ms()) > 1000 * seconds)
        live.clock.hold(True)

    live.open(SimulatorSource(), Clock(20))
    until(lambda: window.history.beats)
    yield "ready"
    for name in "programme", "pattern", "sound":
        yield from dialog(name, window, getattr(controls, name).click)
    for name, shown in dialog("course", window, controls.programme.click):
        shown.read_again("course-09")
        yield name, shown
    for _, shown in dialog("programme", window, controls.programme.click):
        shown.read_again("course-15")
        shown.edit.click()
        until(lambda shown=shown: QApplication.activeModalWidget() is not shown)
        yield "programme editor", (editor := QApplication.activeModalWidget())
        editor.reject()
    play(SimulatorSource(), 150)
    yield "practice"
    window.train.practice.set_focused(True)
    yield "focus"
    window.train.practice.set_focused(False)
    window.show_small_window()
    yield "small window", window.desk.small
    window.desk.small.close()
    window.view_menu.tide.trigger()
    yield "tide"
    window.view_menu.list_screens()
    entry(window.view_menu.screens, "window of its own")()
    yield "trainee's view", window.view_menu.trainee_view
    window.view_menu.trainee_view.close()
    window.view_menu.portrait.trigger()
    live.clock.hold(False)
    until(lambda: window.train.practice.scene.portrait.portrait.ready)
    live.clock.hold(True)
    yield "portrait"
    window.view_menu.orb.trigger()
    live.finish()
    until(window.train.summary.review.isEnabled)
    yield "summary"

    window.coaching.choose("baseline-training-recovery")
    play(SimulatorSource(), 20)
    yield "stage without feedback"
    live.mark("Talking")
    live.clock.hold(False)
    until(lambda: live.now_ms() > 420_000)
    live.clock.hold(True)
    window.show_screen(Tab.MONITOR)
    until(lambda: window.monitor.page.analysis)
    yield "monitor"
    window.show_screen(Tab.TRAIN)
    live.finish()
    until(window.train.summary.isVisible)
    yield "summary by stage"
    stages = built_in("stress-profile").steps
    live.programme = replace(built_in("stress-profile"), steps=tuple(replace(s, seconds=40) for s in stages))
    play(SimulatorSource(), 125)
    yield "task"
    live.finish()
    until(lambda: window.train.summary.review.isEnabled() and window.train.summary.isVisible())
    yield "summary of tasks"
    window.coaching.choose("baseline-training-recovery")
    window.train.resonance.show_assessment(assess(recorded(changes_of("stepped")), "stepped"), can_save=True)
    window.train.turn_to(window.train.resonance)
    yield "resonance"
    at_edge = delayed(with_belt(recorded(changes_of("stepped"), 4.0)))
    window.train.resonance.show_assessment(assess(at_edge, "stepped"), can_save=True)
    yield "resonance at an edge"

    play(ReplaySource(ecg(count=150), "chest.edf"), 60)
    yield "practice with an ecg"
    window.show_screen(Tab.MONITOR)
    window.monitor.page.coupling.measure()
    until(lambda: window.monitor.page.analysis and window.monitor.page.coupling.chart.lanes)
    yield "monitor with an ecg"
    live.leave()

    window.show_screen(Tab.TRAIN)
    window.coaching.start("box-breathing")
    until(window.train.practice.words.isVisible)
    yield "without a sensor"
    live.finish()
    until(window.train.summary.isVisible)
    yield "summary without a sensor"


def add(window, recordings):
    ids, done = [window.library_model.library.add(replace(each, person=CLIENT)).id for each in recordings], []
    window.library_model.refresh(lambda: done.append(True))
    until(lambda: done)
    return ids


def practised(days_ago):
    rr_ms = [*breathing_rr(170, swing_ms=25, seed=days_ago), *breathing_rr(220, swing_ms=90 - days_ago)]
    rr_ms[100:102] = 0.6 * rr_ms[100], 1.4 * rr_ms[101]
    return imported(
        rr_ms,
        started=datetime.now() - timedelta(days_ago),
        kind=SourceKind.STRAP,
        source_name="Virtual Strap",
        programme="Daily practice",
        stages=STAGES,
        markers=(Marker(88_000, "Cough"),),
    )


def reviewing(window):
    latest, *_ = add(window, map(practised, range(0, 48, 4)))
    window.live.set_person(CLIENT)
    window.show_screen(Tab.REVIEW)
    details = window.review.sessions.details
    window.review.select(latest)
    window.banner.confirm(window.files.tr("Saved {name}.").format(name="report.pdf"), Path("report.pdf"))
    yield "sessions"
    window.banner.hide()
    yield from dialog("export", window, details.export.click)
    yield from dialog("kind and date", window, details.amend.click)
    for name, shown in dialog("report", window, details.report.click):
        covers = shown.findChildren(QComboBox)[-1]
        covers.setCurrentIndex(covers.count() - 1)
        yield name, shown
        (letterhead := LetterheadDialog(shown)).open()
        yield "letterhead", letterhead
        letterhead.reject()
    yield from dialog("delete", window, details.delete.click)
    details.open.click()
    page = window.review.page
    until(lambda: page.overview.table.shown)
    yield "overview"
    yield from dialog("all measures", window, page.overview.all_measures.click)
    yield from dialog("analysis settings", window, page.sample_tools.settings.click)
    yield from dialog("add a sample", window, page.sample_tools.add.click)
    page.model.set_samples(Sample(f"#{n}", 30_000 * n, 30_000 * n + 40_000) for n in range(5))
    until(page.overview.picker.isVisible)
    yield "many samples"
    yield from dialog("samples", window, page.sample_tools.samples.click)
    page.model.set_samples(())
    page.tabs.setCurrentWidget(page.over_time)
    until(lambda: page.over_time.windows)
    yield "over time"
    page.over_time.view.buttons.button(1).click()
    yield "spectrogram"
    page.tabs.setCurrentWidget(page.components)
    until(lambda: page.components.portraits)
    yield "components"
    page.tabs.setCurrentWidget(page.compare)
    until(lambda: page.compare.outcome)
    yield "compare"
    page.compare.paired.click()
    until(lambda: page.compare.outcome.paired)
    yield "compare paired"
    page.tabs.setCurrentWidget(research := page.research)
    until(lambda: research.plane.windows)
    yield "state plane"
    research.choose(View.COUPLING)
    yield "research without an ecg"

    window.review.select(*add(window, [ecg(count=120)]))
    details.open.click()
    until(lambda: page.model.part and len(page.signal.wave.x))
    page.header.edit.click()
    page.beats.editor.delete(page.signal.beats_ms[3])
    page.beats.editor.toggle_noise((6000, 8000))
    until(lambda: page.model.part.series.beats.noise_ms)
    yield "editing"
    page.header.edit.click()
    page.header.menu.aboutToShow.emit()
    yield from dialog("set the start", window, entry(page.header.menu, "Set the start"))
    yield from dialog("find the beats anew", window, entry(page.header.menu, "Find the beats anew"))
    yield from dialog("discard the edits", window, entry(page.header.menu, "Discard all"))
    page.model.set_edits(Edits())
    page.tabs.setCurrentWidget(research)
    until(lambda: research.coupling.findings)
    yield "coupling"
    research.choose(View.SHAPE)
    until(lambda: research.shape.study)
    yield "shape"
    research.choose(View.MODEL)
    until(lambda: research.shape.simulation)
    yield "heart model"

    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "bare.txt")).write_text(
            "\n".join(map(str, ecg().waveform[0].values.tolist() * 20))
        )
        Path(folder, "letter.txt").write_text("Dear client,")
        files = [path, Path(folder, "letter.txt")]
        for name, shown in dialog("preview", window, lambda: window.files.import_files(files)):
            until(shown.rate.hasFocus)
            yield name, shown
            shown.rate.setValue(ecg().waveform[0].rate_hz)
            until(shown.confirm.isEnabled)
            yield "preview with beats", shown
        until(lambda: window.banner.isVisible() and not window.banner.progress.isVisible())
        yield "import summary"
        yield from dialog("import details", window, window.banner.opener.click)
        window.banner.hide()


def progressing(window):
    now = datetime.now()
    add(window, [ecg(n, WIDE if n == 3 else None, started=now - timedelta(2 * n)) for n in range(1, 7)])
    window.show_screen(Tab.TODAY)
    yield "today"
    window.show_screen(Tab.PROGRESS)
    progress, sections = window.progress, window.progress.switch.buttons
    until(sections.button(CARDIOGRAM).isVisible)
    yield "progress"
    progress.practice.more.click()
    yield "more measures"
    test = recorded(changes_of("stepped"))
    add(
        window,
        [replace(test, kind=SourceKind.IMPORT, person=CLIENT, started=now).for_purpose(Purpose.ASSESSMENT)],
    )
    sections.button(RECORD).click()
    progress.record.shown.buttons.button(3).click()
    until(progress.record.result.isVisible)
    progress.record.shown.buttons.button(0).click()
    yield "record"
    yield from dialog("stored resonance result", window, progress.record.result.click)
    sections.button(CARDIOGRAM).click()
    until(lambda: any(map(str.isdigit, window.progress.cardiogram.clusters.summary.text())))
    yield "cardiogram"


def planning(window):
    plan = CarePlan(
        Pattern(5, 0, 6, 0), "daily-practice", 12, "Talking", datetime.now() - timedelta(20), CLIENT.id
    )
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "bare.txt")).write_bytes(plan_file(plan))
        for name, shown in dialog("plan offered", window, lambda: window.files.import_files([path])):
            yield name, shown
            shown.accepted.emit()
        until(lambda: window.tab is Tab.TODAY)
        yield "today with a plan"
        path.write_bytes(home_file(SendingClient(), [replace(practised(1), id=new_id())], False))
        yield from dialog("unknown client", window, lambda: window.files.import_files([path]))
    window.banner.hide()
    yield from dialog("sessions for the clinic", window, entry(window.file_menu, "Save my sessions"))
    window.show_screen(Tab.PROGRESS)
    window.progress.show_record()
    yield "record with a plan"
    yield from dialog("plan", window, entry(window.file_menu, "Write a home plan"))
    yield from dialog("end the plan", window, window.home_practice.ask_to_end)


def photograph(folder, theme="dark", language="en"):
    with tempfile.TemporaryDirectory() as home:
        os.environ |= {"HEARTIDE_HOME": home, "DBUS_SYSTEM_BUS_ADDRESS": f"unix:path={home}/none"}
        save_settings(theme=theme)
        load_language(application := QApplication([]), chosen=language)
        window = MainWindow()
        window.resize(*SIZE)
        window.show()
        Path(folder).mkdir(parents=True, exist_ok=True)
        for number, (name, front) in enumerate(tour(window), 1):
            shown_s = time.monotonic()
            until(lambda shown_s=shown_s: time.monotonic() > shown_s + 0.4)  # the portraits follow one by one
            front.grab().save(f"{folder}/{number:02} {name}.png")
        application.closeAllWindows()


if __name__ == "__main__":
    photograph(*sys.argv[1:])
