"""A language as the kiosk speaks it: the operator's texts, then Heartide's own, then English."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from PySide6.QtCore import QLocale, Qt

from ...painting import wording


@dataclass(frozen=True, slots=True)
class KioskLanguage:
    code: str
    texts: Mapping[str, str] = field(default_factory=dict, hash=False)
    """The operator's, by their keys."""

    @property
    def name(self) -> str:
        return "English" if self.code == "en" else QLocale(self.code).nativeLanguageName()

    @property
    def right_to_left(self) -> bool:
        return QLocale(self.code).textDirection() is Qt.LayoutDirection.RightToLeft

    def text(self, key: str, **values: object) -> str:
        return self.texts.get(key, key).format_map(values)

    def worded(self, text: str) -> str:
        return wording.worded(text)
