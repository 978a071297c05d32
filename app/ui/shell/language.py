"""Gives the window its language: the one that was chosen, or the system's."""

from dataclasses import replace

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from ...painting.language import ENGLISH, Language, is_english, language, local_language, set_window_language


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
