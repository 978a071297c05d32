"""The language in which text is worded: its catalogue, and its way of writing numbers and dates.

The window has one, and a report or a kiosk's visitor may have another. The commands have none: they speak
English, with decimal points and ISO dates, and this module loads no Qt for them.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from ..services.home import home

if TYPE_CHECKING:
    from PySide6.QtCore import QLocale, QTranslator

ENGLISH = "en"
DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
SHIPPED = Path(__file__).parents[2] / "assets" / "translations"


@dataclass(frozen=True, eq=False)
class Language:
    code: str
    """Such as "de" or "pt_BR"."""
    locale: "QLocale"
    """The C locale stands for decimal points and ISO dates."""
    name: str
    """In itself, such as "Deutsch"."""
    catalogues: "tuple[QTranslator, ...]" = ()
    """What none of them holds stays English."""

    def translation(self, text: str, disambiguation: str | None = None, n: int = -1) -> str:
        """Return a text translated, or as it is. `lupdate` gives texts outside a class the empty context."""
        for catalogue in self.catalogues:
            if found := catalogue.translate("", text, disambiguation, n):
                return self._with_own_decimals(found)
        return text

    def numerals(self, number: str) -> str:
        """Rewrite a number that Python has formatted."""
        return number.translate(self._signs)

    def _with_own_decimals(self, text: str) -> str:
        return DECIMAL_COMMA.sub(".", text) if self._replaces_comma else text

    @cached_property
    def _replaces_comma(self) -> bool:
        """Whether the region has a decimal point and the language a comma, as with Spanish in Mexico."""
        from PySide6.QtCore import QLocale

        return (QLocale(self.code).decimalPoint(), self.locale.decimalPoint()) == (",", ".")

    @cached_property
    def _signs(self) -> dict[int, str]:
        digits = {ord(str(digit)): self.locale.toString(digit) for digit in range(10)}
        return digits | {ord("."): self.locale.decimalPoint()}


_window: Language | None = None
_spoken: ContextVar[Language | None] = ContextVar("spoken")


def spoken() -> Language | None:
    """Return the language in force on this thread, or None for that of the commands and of files."""
    return _spoken.get(_window)


@contextmanager
def speaking(language: Language | None) -> Iterator[None]:
    """Word texts, numbers and dates in this language and not the window's, on this thread only."""
    token = _spoken.set(language)
    try:
        yield
    finally:
        _spoken.reset(token)


def set_window_language(language: Language | None) -> None:
    global _window
    _window = language


def language(code: str, kiosk: bool = False) -> Language:
    """Return any language, the same on every computer. Without a catalogue, its texts are English.

    `kiosk` also takes a catalogue that holds only the kiosk's texts.
    """
    from PySide6.QtCore import QLocale

    code = code.replace("-", "_")
    locale = QLocale.c() if code == ENGLISH else QLocale(code)
    found = () if is_english(code) else (_catalogue(f"{kind}_{code}") for kind in _kinds(kiosk))
    return Language(code, locale, language_name(code), tuple(each for each in found if each is not None))


def local_language(code: str) -> Language:
    """Return a language with the numbers and dates of this computer's region, where it is spoken there."""
    from PySide6.QtCore import QLocale

    system, chosen = QLocale.system(), language(code)
    if system.language() == QLocale(code).language():
        return replace(chosen, locale=system)
    if "_" in chosen.code or is_english(code):
        return chosen
    return replace(chosen, locale=QLocale(chosen.locale.language(), system.territory()))


def language_name(code: str) -> str:
    """Return a language's name in itself, or its code if Qt does not know it."""
    from PySide6.QtCore import QLocale

    # Qt calls these two "American English" and "español de España".
    name = {ENGLISH: "English", "es": "Español"}.get(code) or QLocale(code).nativeLanguageName() or code
    return name[:1].upper() + name[1:] if name != code else code


def is_english(code: str) -> bool:
    return code.partition("_")[0] in (ENGLISH, "C")


def shipped(kiosk: bool = False) -> tuple[str, ...]:
    """Return the codes of English and of the languages that come with Heartide."""
    return _codes(kiosk, SHIPPED)


def installed() -> tuple[str, ...]:
    """Return the codes of the window's and the reports' languages: those shipped, and the user's own."""
    return _codes(False, *_folders())


def _codes(kiosk: bool, *folders: Path) -> tuple[str, ...]:
    paths = (path for folder in folders for kind in _kinds(kiosk) for path in folder.glob(f"{kind}_*.qm"))
    return ENGLISH, *sorted({path.stem.partition("_")[2] for path in paths} - {ENGLISH})


def _kinds(kiosk: bool) -> tuple[str, ...]:
    return ("heartide", "kiosk") if kiosk else ("heartide",)


def _folders() -> tuple[Path, Path]:
    return home() / "translations", SHIPPED


def _catalogue(name: str) -> "QTranslator | None":
    """Load a catalogue. Qt shortens the name until one is found: `heartide_pt_BR`, then `heartide_pt`."""
    from PySide6.QtCore import QTranslator

    catalogue = QTranslator()
    return catalogue if any(catalogue.load(name, str(folder)) for folder in _folders()) else None
