"""What the kiosk says, in each language that shows."""

import unicodedata
from datetime import datetime, timedelta

from PySide6.QtCore import QDate, QLocale, QTime

from ....core.origin import SourceKind
from ....core.training.pacer import GuidePosition
from ....core.training.programme_file import KIOSK, built_in
from .exhibit import Exhibit
from .language import KioskLanguage
from .options import KioskOptions
from .page import Phrase, Phrases
from .texts import stage_key

INVITATIONS = {SourceKind.STRAP: "invitation_strap", SourceKind.SIMULATOR: "invitation_simulated"}
PHASES = "breathe_in", "hold", "breathe_out", "hold"
SKY_HINTS = "breathe_hint", "breathe_hint_children"  # which do not suit the orb


class Script:
    def __init__(self, exhibit: Exhibit, options: KioskOptions) -> None:
        self._exhibit, self._options = exhibit, options
        self._said: dict[tuple[str, str], Phrase] = {}

    def __call__(self, key: str) -> Phrases:
        return [self._phrase(language, key) for language in self._exhibit.languages]

    def invitation(self) -> Phrases:
        """Return what a visitor is to do: the operator's words, or else those that suit the sensor.

        Words given on the command line count as being in the first language.
        """
        options = self._options
        usual = INVITATIONS.get(self._exhibit.sensor.kind or SourceKind.BOARD, "invitation")
        return [
            _directed(language, options.invitation)
            if options.invitation and language is options.languages[0]
            else self._phrase(
                language, next((key for key in (usual, "invitation") if key in language.texts), usual)
            )
            for language in self._exhibit.languages
        ]

    def stage(self, text: str) -> Phrases:
        """A stage's name or sentence."""
        if key := stage_key(text):
            return self("breathe_hint_orb" if key in SKY_HINTS and not self._options.settings.tide else key)
        return [_directed(each, each.worded(text)) for each in self._exhibit.languages]

    def visit(self, name: str) -> Phrases:
        own = name == "full" and self._options.programme != built_in(KIOSK)
        return self("visit_own" if own else f"visit_{name}")

    def guide(self, breath: GuidePosition | None, following: bool) -> str:
        """The words on the picture."""
        key = "just_breathe" if breath is None else "keep_rhythm" if breath.faded else PHASES[breath.phase]
        phrases = list(dict.fromkeys(self("your_breath" if following else key)))
        return in_one_line(phrases) if self._options.settings.tide else "\n".join(map(_isolated, phrases))

    def notices(self) -> Phrases:
        privacy = "saved" if self._options.keep else "not_saved"
        return [
            Phrase(
                f"{safety.text}\n{_beside(safety, medical)} {_beside(safety, saved)}", safety.right_to_left
            )
            for safety, medical, saved in zip(self("safety"), self("not_medical"), self(privacy), strict=True)
        ]

    def staff(self, fault: str) -> Phrases:
        """Return the line for the staff in the default language, which a visitor's choice does not change."""
        language = self._exhibit.default_language
        return [_directed(language, fault and language.text("staff", fault=fault))]

    def reopening(self, now: datetime) -> Phrases:
        opening, phrases = self._options.hours.next_opening(now), []
        for language in self._exhibit.languages:
            text, locale = "", language.language.locale
            if opening and opening > now:
                date = QDate(opening.year, opening.month, opening.day)
                soon = opening - now < timedelta(days=6)
                day = locale.toString(date, "dddd" if soon else "d MMMM")
                time = locale.toString(QTime(opening.hour, opening.minute), QLocale.FormatType.ShortFormat)
                text = language.text("closed_until", when=f"{day} {time}")
            phrases.append(_directed(language, text))
        return phrases

    def number(self, value: float) -> str:
        """Return a whole number in the language's own digits, or in 0 to 9 where two languages show."""
        first, *others = self._exhibit.languages
        return str(round(value)) if others else first.language.numerals(str(round(value)))

    def _phrase(self, language: KioskLanguage, key: str) -> Phrase:
        if (language.code, key) not in self._said:
            self._said[language.code, key] = _directed(language, language.text(key))
        return self._said[language.code, key]


def in_one_line(phrases: Phrases) -> str:
    return "  ·  ".join(map(_isolated, dict.fromkeys(phrases)))


def _directed(language: KioskLanguage, text: str) -> Phrase:
    """Return a text with its direction. One that has fallen back to English runs from left to right."""
    turned = language.right_to_left and any(unicodedata.bidirectional(each) in ("R", "AL") for each in text)
    return Phrase(text, turned)


def _isolated(phrase: Phrase) -> str:
    """Return the text in Unicode isolates, which keep its direction in a line that it shares."""
    return f"\u2067{phrase.text}\u2069" if phrase.right_to_left else phrase.text


def _beside(first: Phrase, phrase: Phrase) -> str:
    """Return the text in isolates that keep its direction in a paragraph that runs as `first` does."""
    if first.right_to_left and not phrase.right_to_left:
        return f"\u2066{phrase.text}\u2069"
    return _isolated(phrase)
