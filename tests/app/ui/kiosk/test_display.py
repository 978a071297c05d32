"""The operator's languages, pictures and address on the visitor's screens."""

from datetime import datetime

import pytest
import segno
from PySide6.QtGui import QColor

from heartide.app.services.opening_hours import OpeningHours
from heartide.app.ui.kiosk.language import KioskLanguage
from heartide.app.ui.kiosk.page import Phrase
from heartide.app.ui.kiosk.script import Script
from heartide.app.ui.kiosk.texts import TEXTS, stage_key
from heartide.core.origin import SourceKind
from heartide.core.training.programme_file import KIOSK_VISITS, built_in
from heartide.core.training.visit import VisitStep

ENGLISH = KioskLanguage("en")
ITALIAN = KioskLanguage(
    "it",
    {
        "title": "Il <b>mare</b>",
        "safety": "Respira piano.",
        "pulse": "Ecco il polso",
        "breathe_in": "Inspira",
    },
    given_name="Italiano",
)
HEBREW = KioskLanguage("he", {"title": "הים שבתוכך"})


def test_two_languages_show_together_with_the_safety_notice_in_each(open_museum):
    museum = open_museum(languages=(ITALIAN, ENGLISH), side_by_side=True)
    museum.wait(1)
    assert "Il <b>mare</b>" in museum.seen()
    assert "See your heart" in museum.seen()
    museum.begin()
    for words in "Ecco il polso", "There is your pulse", "Respira piano.", "If dizzy":
        assert words in museum.seen()


def test_a_chosen_language_lasts_for_one_visit_or_until_nobody_comes(open_museum):
    museum = open_museum(languages=(ENGLISH, ITALIAN))
    museum.wait(1)
    museum.press("Italiano")
    assert "Respira piano." in museum.seen()
    museum.wait(50, step_s=10)
    assert "If dizzy" in museum.seen()
    museum.press("Italiano")
    museum.begin()
    assert "Ecco il polso" in museum.seen()
    museum.stay(60)
    assert "Respira piano." in museum.seen()
    museum.let_go()
    museum.wait(6)
    assert "If dizzy" in museum.seen()


def test_right_to_left_turns_the_steps_round_but_not_a_text_left_in_english(open_museum):
    museum = open_museum(languages=(HEBREW,))
    museum.wait(1)
    first, second, third = (picture.x() for picture in museum.display.attract.pictures)
    assert first > second > third
    script = Script(museum.exhibit, museum.options)
    assert script("title") == [Phrase("הים שבתוכך", True)]
    assert script("finding") == [Phrase("Finding your pulse…", False)]


def test_an_english_part_of_a_right_to_left_notice_keeps_its_full_stop(open_museum):
    museum = open_museum(languages=(KioskLanguage("he", {"safety": "נשמו בעדינות."}),))
    (notice,) = Script(museum.exhibit, museum.options).notices()
    assert notice.right_to_left and f"\u2066{TEXTS['not_medical'].english}\u2069" in notice.text


def test_an_added_language_invites_in_the_words_for_the_sensor(open_museum):
    italian = KioskLanguage("it", {"invitation": "Tocca.", "invitation_strap": "Indossa."})
    museum = open_museum(languages=(italian,))
    museum.wait(1)
    script = Script(museum.exhibit, museum.options)
    assert script.invitation() == [Phrase("Tocca.", False)]
    museum.exhibit.sensor.kind = SourceKind.STRAP
    assert script.invitation() == [Phrase("Indossa.", False)]


@pytest.mark.parametrize(
    ("now", "when"), [("2026-03-01 18:00", "Monday 10:00"), ("2026-03-02 18:00", "9 March")]
)
def test_the_closed_page_names_the_next_opening(open_museum, now, when):
    museum = open_museum(hours=OpeningHours((((600, 1020),), *[()] * 6)))
    assert when in Script(museum.exhibit, museum.options).reopening(datetime.fromisoformat(now))[0].text


def test_the_card_draws_the_code_of_the_operators_address_and_nothing_more(open_museum):
    address = "https://museum.example/heart?room=3"
    museum = open_museum(qr_address=address, visits=("short",))
    museum.wait(1)
    museum.arrive()
    museum.stay(until=VisitStep.RESULT)
    picture = museum.display.card.qr.grab().toImage()
    wanted = [list(row) for row in segno.make_qr(address, error="m").matrix_iter(border=4)]
    white = [
        x for x in range(picture.width()) if picture.pixelColor(x, picture.height() // 2) == QColor("white")
    ]
    side = white[-1] + 1 - white[0]
    top, middles = (
        (picture.height() - side) // 2,
        [int((n + 0.5) * side / len(wanted)) for n in range(len(wanted))],
    )
    drawn = [[picture.pixelColor(white[0] + x, top + y) == QColor("black") for x in middles] for y in middles]
    assert drawn == wanted


@pytest.mark.parametrize("name", KIOSK_VISITS.values())
def test_every_text_of_a_built_in_visit_has_a_key(name):
    assert all(stage_key(step.name) and stage_key(step.say) for step in built_in(name).steps)
