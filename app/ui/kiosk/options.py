"""What the operator decides about a kiosk."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ....core.training.programme import Programme
from ...services.opening_hours import OpeningHours
from ...services.settings import Settings
from .language import KioskLanguage
from .lock import Pin

DEFAULT_KEY = "Ctrl+Shift+Q"
VISITS = "full", "short", "children"


@dataclass(frozen=True, slots=True)
class KioskOptions:
    programme: Programme
    settings: Settings
    invitation: str = ""
    """What a visitor is to do with the sensor; empty for words that suit its kind."""
    keep: bool = False
    """Visits are saved in the library, as nobody's."""
    key: str = DEFAULT_KEY
    pin: Pin | None = None
    raw: bool = False
    breath_sensor: str | None = None
    languages: tuple[KioskLanguage, ...] = (KioskLanguage("en"),)
    """Never empty. The first is the default."""
    side_by_side: bool = False
    """Two languages show at once. Otherwise a visitor chooses by touch, where there are several."""
    logo: bytes = b""
    """The content of a picture file that Qt can read; empty for none."""
    sensor_picture: bytes = b""
    colours: Mapping[str, str] = field(default_factory=dict)
    """Fields of `theme.Colours`, as "#rrggbb", that replace those of `settings.theme`."""
    qr_address: str = ""
    visits: tuple[str, ...] = VISITS
    """Those on offer. The first is the default, and "full" runs `programme`."""
    hours: OpeningHours = field(default_factory=OpeningHours)
    status_file: Path | None = None
    """None for the usual place in Heartide's folder, as for `counts_file`."""
    counts_file: Path | None = None
    notice: str = ""
    """For the staff: what is wrong with the exhibit file, and what runs in its place."""
