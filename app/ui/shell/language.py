"""Gives the window its language, the chosen one or the system's, and the menu that chooses it."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator, Signal
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu, QWidget

from ...painting.language import (
    ENGLISH,
    Language,
    installed,
    is_english,
    language,
    language_name,
    local_language,
    set_window_language,
    speaking,
)
from ...painting.wording import tr
from ..models.session import SessionModel
from ..widgets.basics import literal
from .banner import Banner


def load_language(
    application: QCoreApplication, locale: QLocale | None = None, chosen: str = ""
) -> list[QTranslator]:
    """Install the `chosen` language, or else the system's, and return its translators.

    Call it before any widget is built. `locale` stands in for the system's.
    """
    own = window_language(chosen, locale)
    set_window_language(own)
    QLocale.setDefault(own.locale)
    translators, qt = list(own.catalogues), QTranslator()
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath) if translators else ""
    if translators and qt.load(f"qtbase_{own.code}", folder):
        translators.insert(0, qt)
    for translator in translators:
        translator.setParent(application)
        application.installTranslator(translator)
    return translators


def window_language(chosen: str, locale: QLocale | None = None) -> Language:
    """Return the chosen language if it is to be had, or else the first of the user's that is."""
    if chosen and ((own := local_language(chosen)).catalogues or is_english(chosen)):
        return own
    system = locale or QLocale.system()
    for own in map(language, system.uiLanguages()):
        if is_english(own.code):
            break
        if own.catalogues:
            return own if system.language() == QLocale.Language.C else replace(own, locale=system)
    english = language(ENGLISH)
    return replace(english, locale=system) if system.zeroDigit() == "0" else english


class LanguageMenu(QMenu):
    """Stores the choice, and offers the restart that it needs, since every screen is worded when built."""

    restart_wanted = Signal()

    def __init__(self, parent: QWidget, live: SessionModel, banner: Banner) -> None:
        super().__init__(parent)
        self._live, self._banner = live, banner
        self._in_use = live.settings.language
        self.setTitle(self.tr("L&anguage"))
        self.aboutToShow.connect(self._list)

    def _list(self) -> None:
        if self.actions():
            return
        names = {"": self.tr("The system's language")} | {code: language_name(code) for code in installed()}
        group, chosen = QActionGroup(self), self._in_use if self._in_use in names else ""
        for code, name in names.items():
            action = self.addAction(literal(name), partial(self._choose, code))
            action.setCheckable(True)
            action.setChecked(code == chosen)
            group.addAction(action)

    def _choose(self, code: str) -> None:
        self._live.adjust(language=code)
        if code == self._in_use:
            self._banner.hide()
        else:
            self._offer_restart()

    def _offer_restart(self) -> None:
        with speaking(window_language(self._live.settings.language)):  # the present one may be unreadable
            self._banner.invite(tr("The language changes when Heartide next starts."))
            if not self._live.timer:
                self._banner.offer(tr("Restart now"), self._restart)

    def _restart(self) -> None:
        if self._live.timer:  # one has begun since the offer
            self._offer_restart()
        else:
            self.restart_wanted.emit()
