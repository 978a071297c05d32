"""The manual's pictures: the screen tour's main stops, on some weeks of simulated hearts.

`PYTHONPATH=tests python -m rigs.pictures [FOLDER]` remakes them all, in docs/pictures unless a folder is
given. It needs Pillow, and Poppler's `pdftoppm` for the reports.
"""

import os
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtWidgets import QApplication

from heartide.app.report.pdf import write_report
from heartide.app.report.progress.pdf import write_progress_report
from heartide.app.services.home import home
from heartide.app.ui.progress.screen import RECORD
from heartide.app.ui.shell.language import load_language
from heartide.app.ui.shell.window import MainWindow, Tab
from heartide.core import wall_clock
from heartide.core.origin import SourceKind
from heartide.core.person import Person, Sex
from heartide.core.recording import BeatSeries, Marker, PacerChange, Purpose, Stage
from heartide.core.training.care_plan import CarePlan
from heartide.core.training.course import lesson
from heartide.core.training.pacer import Pattern
from heartide.core.training.resonance import assess
from heartide.core.training.visit import VisitStep
from rigs.client_record import assessment
from rigs.home_practice import control
from rigs.kiosk import Museum
from rigs.resonance import changes_of, recorded, with_belt
from rigs.tour import SIZE, dialog, entry, until
from rigs.trainee import SimulatedTrainee
from rigs.waveforms import pieces, render

FOLDER = Path(__file__).parents[2] / "docs" / "pictures"
NAMES = {
    *("welcome", "today", "train", "summary", "resonance", "progress"),
    *("monitor", "review", "editing", "record", "plan", "session-report", "progress-report"),
    *("kiosk-invitation", "kiosk-visit", "kiosk-card", "kiosk-staff"),
}
NOW = datetime(2026, 3, 20, 8, 0)
PACE = Pattern().at_rate(5.5)
CLIENT = Person("Client A", birth_year=1984, sex=Sex.FEMALE, pattern=PACE, notes="Comes on Thursdays.")
NOTE = "Ten minutes after lunch. Keep the breath light."
LABEL, LABEL_PX = "Simulated data", 22


class WornStrap(SimulatedTrainee):
    name = "Simulated strap"


def session(started, stages, skill=1.0, **fields):
    """Stages are (name, minutes, guided). It passes for a strap's, since Progress leaves simulators out."""
    edges_ms = 60_000.0 * np.cumsum([0, *(minutes for _, minutes, _ in stages)])
    made = [
        Stage(a, b, name, guided)
        for a, b, (name, _, guided) in zip(edges_ms, edges_ms[1:], stages, strict=False)
    ]
    changes = [PacerChange(each.start_ms, PACE if each.feedback else None) for each in made]
    random = np.random.default_rng(seed := started.toordinal() + started.hour)
    beats = recorded(
        [*changes, PacerChange(edges_ms[-1], None)],
        seed=seed,
        resting_bpm=random.normal(75 - 4 * skill, 1.5),
        breath_bpm=random.normal(3 + skill, 0.4),
        settled_breath_bpm=random.normal(1.8 + 2.6 * skill, 0.2),
    )
    strap = {"kind": SourceKind.STRAP, "source_name": WornStrap.name}
    return replace(beats, started=started, stages=tuple(made), **strap, **fields)


def practice(started, skill, **fields):
    return session(started, [("Settle", 1, False), ("Practice", 10, True)], skill, **fields)


def visit(started, skill):
    stages = [("Baseline", 5, False), ("Training", 10, True), ("Recovery", 5, False)]
    return session(started, stages, skill, person=CLIENT, programme="Baseline, training, recovery")


def with_ecg(recording):
    """Adds an ECG, a belt, a marker and one early beat."""
    rr_ms = recording.beats.rr_ms.copy()
    rr_ms[500:502] += 0.35 * rr_ms[500] * np.array([-1, 1])
    values, beats_ms = render(rr_ms, 250, wander=0.03)
    beats = BeatSeries.of(rr_ms, beats_ms[1:])
    marked = replace(
        recording, beats=beats, waveform=pieces(values, 250), markers=(Marker(420_000, "Cough"),)
    )
    return with_belt(marked)


def refresh(window):
    done = []
    window.library_model.refresh(lambda: done.append(True))
    until(lambda: done)


def breathe(window, person, seconds):
    window.setUpdatesEnabled(False)  # painting every beat would take most of the time
    until(lambda: window.live.timer)
    person.breathe(seconds)
    window.setUpdatesEnabled(True)


def trainee(window):
    until(lambda: window.library_model.sessions is not None)
    window.show_screen(Tab.TRAIN)
    yield "welcome", window
    library = window.library_model.library
    for day, days_ago in enumerate((n for n in range(25, 0, -1) if n % 7 != 6), 1):
        morning = NOW - timedelta(days_ago)
        library.add(
            session(morning, [("Morning reading", 2, False)], day / 20).for_purpose(Purpose.MORNING_READING)
        )
        done = {"lesson": day, "programme": lesson(day).title, "feeling_before": 3, "feeling_after": 4}
        library.add(practice(morning + timedelta(hours=10), day / 22, **done))
    refresh(window)
    window.show_screen(Tab.PROGRESS)
    yield "progress", window
    (person := WornStrap(window.live)).breathe(20)
    window.show_screen(Tab.TODAY)
    yield "today", window
    window.show_screen(Tab.TRAIN)
    window.coaching.start("daily-practice")
    breathe(window, person, 322)
    yield "train", window
    breathe(window, person, 342)
    until(lambda: window.train.summary.isVisible() and window.train.summary.review.isEnabled())
    yield "summary", window
    window.train.resonance.show_assessment(assess(recorded(changes_of("sliding")), "sliding"), can_save=True)
    window.train.turn_to(window.train.resonance)
    yield "resonance", window
    window.live.leave()


def clinician(window):
    library, intake = window.library_model.library, NOW - timedelta(36, hours=-2)
    library.add(
        replace(assessment(), person=CLIENT, started=intake - timedelta(hours=1), programme="Resonance")
    )
    for week in range(5):
        library.add(visit(intake + timedelta(7 * week), week / 5))
    latest = library.add(last := with_ecg(visit(intake + timedelta(35), 1))).id
    library.save_plan(
        CLIENT.id, CarePlan(PACE, "daily-practice", 10, NOTE, intake + timedelta(14), CLIENT.id)
    )
    for day in set(range(15, 35)) - {19, 21, 24, 28, 31}:
        evening = intake + timedelta(day, hours=9)
        library.add(practice(evening, day / 35, person=CLIENT, at_home=True, programme="Daily practice"))
    refresh(window)
    window.live.set_person(CLIENT)

    window.show_screen(Tab.PROGRESS)
    window.progress.switch.buttons.button(RECORD).click()
    yield "record", window
    for name, shown in dialog("plan", window, entry(window.file_menu, "Write a home plan")):
        control(shown, "Note to the client").setPlainText(NOTE)
        yield name, shown

    window.show_screen(Tab.REVIEW)
    window.review.select(latest)
    window.review.sessions.details.open.click()
    page = window.review.page
    until(lambda: page.overview.table.shown and len(page.signal.wave.x))
    yield "review", window
    page.header.edit.click()
    control(window, "Next flag").click()
    yield "editing", window
    page.header.edit.click()

    window.show_screen(Tab.TRAIN)
    person = WornStrap(window.live)
    window.coaching.start("baseline-training-recovery")
    breathe(window, person, 500)
    window.show_screen(Tab.MONITOR)
    until(lambda: window.monitor.page.analysis)
    yield "monitor", window
    window.live.leave()

    write_report(last, path := home() / "report.pdf")
    yield "session-report", path
    conclusion = "Practises on most days. Keep the pace, and come back in four weeks."
    write_progress_report(library, CLIENT, path, conclusion=conclusion, plain=True)
    yield "progress-report", path


def kiosk():
    museum = Museum(qr_address="https://example.org/heart")
    museum.window.wall_s = lambda: NOW.timestamp() + museum.now_s
    try:
        museum.wait(40)
        yield "kiosk-invitation", museum.window
        museum.begin()
        museum.stay(85)
        yield "kiosk-visit", museum.window
        assert museum.stay(until=VisitStep.RESULT) is VisitStep.RESULT
        yield "kiosk-card", museum.window
        museum.stay(until=VisitStep.THANKING)
        museum.window.panel.open()
        museum.stay(12)
        yield "kiosk-staff", museum.window
    finally:
        museum.window.leave()


def stops():
    """Yields each picture's name, and the window or the PDF that it shows."""
    window = MainWindow()
    window.resize(*SIZE)
    window.show()
    yield from trainee(window)
    yield from clinician(window)
    window.close()
    yield from kiosk()


def taken(shown):
    if isinstance(shown, Path):
        command = "pdftoppm", "-png", "-singlefile", "-r", "90", shown
        return QImage.fromData(subprocess.run(command, capture_output=True, check=True).stdout)
    settled_s = time.monotonic() + 1.5  # charts and portraits follow one by one
    until(lambda: time.monotonic() > settled_s)
    return shown.grab().toImage()


def save(picture, path):
    """Saves it above a strip that says that the data are simulated, in 256 colours."""
    from PIL import Image

    labelled = QImage(picture.width(), picture.height() + LABEL_PX, QImage.Format.Format_RGB32)
    labelled.fill(QColor("#dde2e8"))
    with QPainter(labelled) as painter:
        painter.drawImage(0, 0, picture)
        painter.setPen(QColor("#303840"))
        painter.drawText(
            QRect(0, picture.height(), picture.width(), LABEL_PX), Qt.AlignmentFlag.AlignCenter, LABEL
        )
    labelled.save(str(path))
    with Image.open(path) as whole:
        reduced = whole.convert("RGB").quantize(
            method=Image.Quantize.MAXCOVERAGE, kmeans=200, dither=Image.Dither.NONE
        )
    reduced.save(path, optimize=True)


def remake(folder=FOLDER):
    Path(folder).mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as private:
        os.environ |= {"HEARTIDE_HOME": private, "DBUS_SYSTEM_BUS_ADDRESS": f"unix:path={private}/none"}
        os.environ |= {"QT_QPA_PLATFORM": "offscreen"}
        wall_clock.read = lambda: NOW
        load_language(QApplication([]), chosen="en")
        made = set()
        for name, shown in stops():
            save(taken(shown), Path(folder, f"{name}.png"))
            made.add(name)
        assert made == NAMES, made ^ NAMES


if __name__ == "__main__":
    remake(*sys.argv[1:])
