import re
from dataclasses import replace
from datetime import date
from itertools import pairwise

import pytest
from PySide6.QtGui import QImage

from heartide.app.report.letterhead import LOGO_PIXELS, Letterhead, read_logo
from heartide.app.report.progress.contents import ReportScope
from heartide.app.report.progress.pdf import write_progress_report
from heartide.app.report.progress.trends import DATE_ROOM, labelled_days
from heartide.core.errors import HeartideError
from heartide.core.library.library import Library
from heartide.core.origin import SourceKind
from heartide.core.person import Person
from rigs.client_record import CLIENT, fill, visit
from rigs.command import attempt, heartide, refusal
from rigs.pdf import Pdf
from rigs.series import wave, with_early_beats
from rigs.sessions import imported

WORDS = "<b>Calmer</b> &amp; {0} %s"


@pytest.fixture(scope="module")
def clinic(tmp_path_factory):
    library = Library(tmp_path_factory.mktemp("clinic"))
    return library, fill(library)


@pytest.fixture
def report(qapp, clinic, tmp_path):
    def written(*more, library=clinic[0], person=CLIENT, **options):
        remarks = write_progress_report(library, person, tmp_path / "progress.pdf", *more, **options)
        pdf = Pdf(tmp_path / "progress.pdf")
        pdf.remarks = " ".join(remarks)
        assert all(30 < piece.y < pdf.size[1] - 30 for page in pdf.pages for piece in page)
        return pdf

    return written


def test_it_gives_change_resonance_practice_and_trends(report):
    words = report().text()
    assert re.search(r"Swing in training, bpm \d+ \d+ \+\d+ \d+ – \d+ 6 Higher, beyond the spread", words)
    assert re.search(r"Resting heart rate, bpm [^A-Z]* 6 Within day-to-day spread", words)
    for said in "7 here, 9 at home", "5.5 breaths a minute", "practice: 11 of 14", "Trends: Practice at home":
        assert said in words


def test_the_plain_form_is_one_page_without_jargon_however_long_the_conclusion(report):
    pdf = report(ReportScope(), "Many words. " * 900, plain=True, letterhead=Letterhead(paper="letter"))
    assert (len(pdf.pages), pdf.size) == (1, (612, 792)) and "conclusion is cut short" in pdf.remarks
    assert "Clearly higher" in pdf.text() and "Within your usual ups and downs" in pdf.text()
    assert not re.search("RMSSD|SDNN|LF|Index|bpm|spread", pdf.text())


def test_a_period_or_a_pair_limits_what_is_compared(report, clinic):
    words = report(ReportScope(date(2026, 3, 25), date(2026, 4, 30))).text()
    assert "2026-03-30 10:00" in words and "2026-03-23 10:00" not in words and "No plan applied" in words
    words = report(ReportScope(pair=(clinic[1][4], clinic[1][0]))).text()
    assert "Two sessions compared 2026-03-02 10:00 2026-03-30 10:00" in words and "04-06" not in words


def test_what_cannot_be_reported_is_refused_in_a_sentence(report, clinic):
    for scope, said in (
        (ReportScope(date(2020, 1, 1), date(2020, 2, 1)), "no session in that period"),
        (ReportScope(date(2026, 4, 1), date(2026, 3, 1)), "ends before it begins"),
        (ReportScope(pair=(clinic[1][0], clinic[1][0])), "two different sessions"),
    ):
        with pytest.raises(HeartideError, match=said):
            report(scope)


def test_one_poor_session_is_too_few_and_keeps_its_caution(report, tmp_path):
    library, person = Library(tmp_path / "other"), Person("B")
    library.add(imported(with_early_beats(wave(seconds=700), every=5), person=person))
    library.add(visit(1, person=person, kind=SourceKind.SIMULATOR))
    words = report(library=library, person=person).text()
    for said in "too few sessions to tell", "intervals were left out", "1 simulated or", "has no date":
        assert said in words


def test_a_conclusion_outlives_a_change_of_details_a_backup_and_a_merge(tmp_path):
    library, twin = Library(tmp_path / "one"), Person("Twin")
    for person, conclusion in (CLIENT, WORDS), (twin, "Earlier."):
        library.save_person(person)
        library.save_conclusion(person.id, conclusion)
    library.save_person(replace(CLIENT, notes="Moved"))
    library.identities.merge(CLIENT.id, twin.id)
    library.back_up(tmp_path / "backup.sqlite")
    (other := Library(tmp_path / "two")).restore(tmp_path / "backup.sqlite")
    assert other.conclusion(CLIENT.id) == f"{WORDS}\n\nEarlier."


def test_a_logo_is_made_small_and_printed_and_a_bad_one_is_named(report, tmp_path):
    picture = QImage(2000, 500, QImage.Format.Format_RGB32)
    picture.fill(0)
    picture.save(str(path := tmp_path / "logo.jpg"))
    logo = read_logo(path)
    assert QImage.fromData(logo).width() == LOGO_PIXELS
    pdf = report(plain=True, letterhead=Letterhead(WORDS, logo))
    assert b"/Subtype /Image" in pdf.data and WORDS in pdf.text()
    assert "logo is damaged" in report(plain=True, letterhead=Letterhead("", logo[:40])).remarks
    for content in b"", b"no picture", logo[:60]:
        path.write_bytes(content)
        with pytest.raises(HeartideError, match=r"logo\.jpg cannot be read as a picture"):
            read_logo(path)


def test_the_command_writes_it_and_remembers_the_conclusion(home, tmp_path):
    library, out = Library(home), tmp_path / "out.pdf"
    first, second = (library.add(visit(day)).id[:8] for day in (0, 7))
    heartide("report", "--person", "client a", "-o", out, "--conclusion", WORDS, "--from", "2026-03-01")
    assert WORDS in Pdf(out).text() and "Too few sessions to tell" in Pdf(out).text()
    heartide("report", "--person", "Client A", "-o", out, "--compare", first, second, "--form", "plain")
    assert WORDS in Pdf(out).text() and "What has changed" in Pdf(out).text()
    assert "Nobody is called" in refusal("report", "--person", "Nobody", "-o", out)
    assert attempt("report", first, "--person", "Client A", "-o", out).returncode == 2


@pytest.mark.parametrize("width", [80, 190, 640])
def test_a_charts_dates_stand_in_equal_steps_with_room_for_each(width):
    for last in range(1, 400):
        days = labelled_days(0, last, width)
        (step,) = {later - earlier for earlier, later in pairwise(days)}
        assert days[0] == 0
        assert 0 <= last - days[-1] < step
        assert len(days) == 2 or width * step / last >= DATE_ROOM
