"""The volume and the language that the staff have chosen, kept from one start to the next."""

import json
from contextlib import suppress

from ...painting.language import Language, language, shipped
from ...services.home import home
from ...services.kiosk_files import BackgroundJob, publish
from .language import KioskLanguage
from .options import KioskOptions


class StaffChoices:
    """Each choice is stored with the set-up that it overrode, and lapses when that set-up changes."""

    def __init__(self, options: KioskOptions) -> None:
        settings = options.settings
        self.offered = {each.code: each for each in options.languages}
        """The exhibit's languages; or, where it has only one, all that come with Heartide too."""
        if len(self.offered) == 1:
            others = [code for code in shipped(kiosk=True) if code not in self.offered]
            self.offered |= {code: KioskLanguage(code) for code in others}
        codes = list(self.offered)
        self.volume_pct = settings.volume_pct if settings.sound else 0
        self.language = codes[0]
        self.file = BackgroundJob()
        self._path = home() / "kiosk-staff.json"
        self._set_up = {"volume_pct": self.volume_pct, "language": self.language}
        with suppress(OSError, ValueError, KeyError, TypeError):
            stored = json.loads(self._path.read_bytes())
            chosen, set_up = stored["chosen"], stored["set_up"]
            if set_up["volume_pct"] == self.volume_pct and chosen["volume_pct"] in range(101):
                self.volume_pct = int(chosen["volume_pct"])
            if set_up["language"] == self.language and chosen["language"] in codes:
                self.language = chosen["language"]

    def spoken(self) -> Language:
        """Return the language of the staff's own screens."""
        return language(self.language, kiosk=True)

    def save(self) -> None:
        chosen = {"volume_pct": self.volume_pct, "language": self.language}
        self.file.run(lambda: publish(self._path, json.dumps({"chosen": chosen, "set_up": self._set_up})))
