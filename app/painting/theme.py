"""Every colour, size and font of the window, in dark and light."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from enum import Enum
from functools import lru_cache
from importlib.resources import files

from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QPixmap

FAMILY = "Inter"
GAP = 16
PADDING = 20
RADIUS = 14
CONTROL_HEIGHT = 40
MAIN_BUTTON_WIDTH = 116
SMALLEST_WINDOW = (1080, 640)
FIRST_WINDOW = (1440, 900)
DIALOG_WIDTH = 560
WIDE_DIALOG = (640, 540)
LINE_WIDTH = 2.2
FINE_LINE_WIDTH = 1.5
MARKER_RADIUS = 3.5


@dataclass(frozen=True, slots=True)
class Colours:
    window: str
    card: str
    raised: str
    hover: str
    line: str
    text: str
    muted: str
    faint: str
    accent: str
    on_accent: str
    turn: str
    """For what wants a second look, such as a caution. It is warm and never red."""
    danger: str
    notice: str
    guide: str
    orb_light: str
    orb_deep: str
    on_orb: str
    slow: str
    middle: str
    fast: str
    bands: tuple[str, str, str, str]


DARK = Colours(
    window="#0d141f",
    card="#151f2e",
    raised="#243349",
    hover="#2f425e",
    line="#27364b",
    text="#e8eef6",
    muted="#9aabc0",
    faint="#5d6f87",
    accent="#4fd1c5",
    on_accent="#07191c",
    turn="#f2b65e",
    danger="#f29191",
    notice="#3a3120",
    guide="#1f2c45",
    orb_light="#86ebe0",
    orb_deep="#23899a",
    on_orb="#07191c",
    slow="#7ea4fa",
    middle="#b99df7",
    fast="#4fd1c5",
    bands=("#8a6f43", "#4b5f7a", "#318a8a", "#4fd1c5"),
)

LIGHT = Colours(
    window="#edf1f6",
    card="#ffffff",
    raised="#dde5ef",
    hover="#cdd8e6",
    line="#dae1eb",
    text="#15202e",
    muted="#516278",
    faint="#8b9aae",
    accent="#0a7a73",
    on_accent="#ffffff",
    turn="#9c5a00",
    danger="#b3261e",
    notice="#fbeccb",
    guide="#e5edf8",
    orb_light="#b4f4ec",
    orb_deep="#35aab3",
    on_orb="#07191c",
    slow="#3563cf",
    middle="#7a4fd0",
    fast="#0a7a73",
    bands=("#dcb878", "#a9b8cb", "#6cbdb6", "#0a7a73"),
)


@dataclass(frozen=True, slots=True)
class Sky:
    """The tide's light in one weather. It is a painting, and the same in both themes."""

    zenith: str
    upper: str
    lower: str
    horizon: str
    cloud: str
    cloud_lit: str
    sun: str
    glow: str
    haze: str
    land: str
    far_water: str
    sheen: str
    water: str
    deep: str


# From overcast to clear
SKIES = (
    Sky(
        zenith="#1a2439",
        upper="#323f5a",
        lower="#5c6684",
        horizon="#8c8ba0",
        cloud="#252f48",
        cloud_lit="#737b99",
        sun="#e6e4e8",
        glow="#b0a6b2",
        haze="#4d5878",
        land="#131b2d",
        far_water="#3d5070",
        sheen="#64799c",
        water="#243a57",
        deep="#0c1829",
    ),
    Sky(
        zenith="#141f45",
        upper="#38457c",
        lower="#94719b",
        horizon="#efa58e",
        cloud="#32375f",
        cloud_lit="#dd9c9f",
        sun="#fff0dc",
        glow="#f7b08e",
        haze="#6b6296",
        land="#151b3a",
        far_water="#4c5c8e",
        sheen="#6483b8",
        water="#224575",
        deep="#0a1a35",
    ),
    Sky(
        zenith="#102a62",
        upper="#4470b4",
        lower="#f0b0a8",
        horizon="#ffd690",
        cloud="#7773b2",
        cloud_lit="#ffd9b4",
        sun="#fffaea",
        glow="#ffc67e",
        haze="#8579b8",
        land="#16224c",
        far_water="#6597c6",
        sheen="#52b4dc",
        water="#17649a",
        deep="#072446",
    ),
)
INKS = {"red": "#ff4d4d", "green": "#2fcc5a", "blue": "#4d8dff", "yellow": "#ffe23d"}  # on DARK.window
ON_TIDE = "#f7f9fc"
BEHIND_TIDE_TEXT = "#b30a1424"  # translucent: the opacity comes first


class Type(Enum):
    """Text styles, as pixel size and weight."""

    TICK = 12, QFont.Weight.Normal
    SMALL = 13, QFont.Weight.Normal
    CAPTION = 13, QFont.Weight.DemiBold
    BODY = 15, QFont.Weight.Normal
    STRONG = 15, QFont.Weight.DemiBold
    LEAD = 17, QFont.Weight.Normal
    HEADLINE = 20, QFont.Weight.Normal
    BRAND = 20, QFont.Weight.DemiBold
    FIGURE = 28, QFont.Weight.Normal
    TITLE = 34, QFont.Weight.Light
    SCORE = 92, QFont.Weight.Light


_colours = DARK


_lent: ContextVar[Colours | None] = ContextVar("colours", default=None)


def colours() -> Colours:
    return _lent.get() or _colours


@contextmanager
def painting_in(other: Colours) -> Iterator[None]:
    """For paper, on this thread only, whatever the window wears."""
    token = _lent.set(other)
    try:
        yield
    finally:
        _lent.reset(token)


def tint(colour: str, opacity: float) -> QColor:
    tinted = QColor(colour)
    tinted.setAlphaF(max(0.0, min(1.0, opacity)))
    return tinted


def font(style: Type, scale: float = 1.0) -> QFont:
    return QFont(_font(style, scale))  # a copy, which the caller may change


@lru_cache(64)
def _font(style: Type, scale: float) -> QFont:
    size, weight = style.value
    chosen = QFont(FAMILY)
    chosen.setPixelSize(round(size * scale))
    chosen.setWeight(weight)
    chosen.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)
    chosen.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return chosen


def icon() -> QIcon:
    picture, drawing = QPixmap(), files("heartide.assets").joinpath("icon.svg").read_bytes()
    picture.loadFromData(drawing, "svg")  # pyright: ignore - named, or Qt loads its reader of every format
    return QIcon(picture)


def load_fonts() -> None:
    for face in files("heartide.assets").joinpath("fonts").iterdir():
        if face.name.endswith(".otf"):
            QFontDatabase.addApplicationFontFromData(face.read_bytes())


def choose_colours(name: str, own: Mapping[str, str] | None = None) -> Colours:
    """Make the theme called "dark" or "light" the one that `colours` returns, with any `own` by role."""
    global _colours
    _colours = LIGHT if name == "light" else DARK
    if own:
        _colours = replace(_colours, **own)
    return _colours
