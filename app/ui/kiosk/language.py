"""A language as the kiosk speaks it: the operator's texts, then Heartide's own, then English."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from PySide6.QtCore import QLocale, Qt

from ....core.messages import fill
from ...painting import wording
from ...painting.language import ENGLISH, Language, installed, is_english, language, shipped, speaking
from .texts import TEXTS, stage_key


@dataclass(frozen=True)
class KioskLanguage:
    code: str
    texts: Mapping[str, str] = field(default_factory=dict, hash=False)
    """The operator's, by their keys."""
    programme_texts: Mapping[str, str] = field(default_factory=dict, hash=False)
    """Translations of the operator's own programme, by the words in its file, on one line."""
    english_texts: Mapping[str, str] = field(default_factory=dict, hash=False)
    """The operator's English, for where this language has nothing."""
    given_name: str = ""
    given_right_to_left: bool | None = None

    @cached_property
    def language(self) -> Language:
        return language(self.code, kiosk=True)

    @property
    def name(self) -> str:
        return self.given_name or self.language.name

    @property
    def right_to_left(self) -> bool:
        if self.given_right_to_left is not None:
            return self.given_right_to_left
        return self.language.locale.textDirection() is Qt.LayoutDirection.RightToLeft

    def translation(self, key: str) -> str:
        """Return a text in this language with its placeholders unfilled, or nothing if there is none."""
        english = TEXTS[key].english.template
        if own := self.texts.get(key):
            return own
        if is_english(self.code):
            return english
        found = (catalogue.translate("", english) for catalogue in self.language.catalogues)
        return next(filter(None, found), "")

    def text(self, key: str, **values: object) -> str:
        english = TEXTS[key].english.template
        template = self.translation(key) or self.english_texts.get(key) or english
        values = {name: self.worded(each) if isinstance(each, str) else each for name, each in values.items()}
        try:
            return fill(template, values, self.language.numerals)
        except (LookupError, ValueError, AttributeError, TypeError):  # a catalogue of the user's may misfit
            return fill(english, values, self.language.numerals)

    def worded(self, text: str) -> str:
        """Return a stage's name or sentence, or any `Message`, in this language."""
        if own := self.programme_texts.get(" ".join(text.split())):
            return own
        if key := stage_key(text):
            return self.text(key)
        with speaking(self.language):
            return wording.worded(text)


def system_language() -> str:
    """Return the first of the system's languages that the kiosk has texts for."""
    known = {*shipped(kiosk=True), *installed()}
    for tag in QLocale.system().uiLanguages():
        for code in tag.replace("-", "_"), tag.partition("-")[0]:
            if code in known:
                return code
    return ENGLISH
