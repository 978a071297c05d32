"""An exhibit's colours and pictures, checked for being readable."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, nullcontext

from PySide6.QtCore import QBuffer, QByteArray, QIODevice, Qt
from PySide6.QtGui import QColor, QGuiApplication, QImage, QImageReader

from .....core.errors import HeartideError
from ....painting.theme import DARK, LIGHT
from ....services.exhibit_folder import LARGEST_FILE
from ....services.toml_document import TomlDocument

TEXT_CONTRAST, SHAPE_CONTRAST = 4.5, 3.0  # what WCAG 2 asks of text, and of large text and graphics
UNSEEN_CONTRAST = 1.5  # an accent below it is refused, and one above it at worst warned of
# The share of the text's colour that is mixed into the background, for each surface and for dimmer text
SURFACES = {"guide": 0.06, "raised": 0.12, "line": 0.14, "hover": 0.18}
MUTED_SHARE, FAINT_SHARE = 0.72, 0.45
LONGEST_SIDE = 1024  # pixels; no picture takes more of a 4K screen


def contrast(first: str, second: str) -> float:
    """Return the contrast ratio of WCAG 2, from 1 to 21."""
    darker, lighter = sorted(map(_luminance, (first, second)))
    return (lighter + 0.05) / (darker + 0.05)


def _luminance(colour: str) -> float:
    shares = (level / 255 for level in bytes.fromhex(colour[1:]))
    red, green, blue = (
        each / 12.92 if each <= 0.04045 else ((each + 0.055) / 1.055) ** 2.4 for each in shares
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


def _mixed(base: str, other: str, share: float) -> str:
    pairs = zip(bytes.fromhex(base[1:]), bytes.fromhex(other[1:]), strict=True)
    return "#" + bytes(round(one + share * (two - one)) for one, two in pairs).hex()


def _clearest(on: str, *choices: str) -> str:
    return max(choices, key=lambda each: contrast(each, on))


def read_colours(
    document: TomlDocument, section: Mapping[str, str], theme: str
) -> tuple[str, dict[str, str]]:
    """Return the theme that suits the background, and the roles of it that the file's colours replace."""
    given = {}
    for key, value in section.items():
        if re.fullmatch("#([0-9a-fA-F]{3}){1,2}|[a-zA-Z]+", value) and _is_opaque(QColor(value)):
            given[key] = QColor(value).name()
        else:
            document.refuse(("colours", key), f'“{value}” is no colour; write it like "#10243e".')
    if not given:
        return theme, {}
    if background := given.get("background"):
        theme = "light" if _clearest(background, LIGHT.text, DARK.text) == LIGHT.text else "dark"
    base = LIGHT if theme == "light" else DARK
    background = background or base.card
    for key, least, enough in (
        ("text", SHAPE_CONTRAST, TEXT_CONTRAST),
        ("accent", UNSEEN_CONTRAST, SHAPE_CONTRAST),
    ):
        if key in given and (ratio := contrast(given[key], background)) < enough:
            words = (
                f"`{key}` {'cannot be' if ratio < least else 'is not easily'} read on the background "
                f"{background} (contrast {int(ratio * 10) / 10}, where {enough:g} is needed); "
                f"make it {'darker' if theme == 'light' else 'lighter'}."
            )
            (document.refuse if ratio < least else document.warn)(("colours", key), words)
            if ratio < least:
                del given[key]

    def readable(colour: str, needed: float, otherwise: str) -> str:
        return colour if contrast(colour, background) >= needed else otherwise

    text = given.get("text") or readable(
        base.text, TEXT_CONTRAST, _clearest(background, "#000000", "#ffffff")
    )
    accent = given.get("accent") or readable(base.accent, SHAPE_CONTRAST, text)
    return theme, {
        **{role: _mixed(background, text, share) for role, share in SURFACES.items()},
        "window": background,
        "card": background,
        "text": text,
        "muted": readable(_mixed(background, text, MUTED_SHARE), TEXT_CONTRAST + 1, text),
        "faint": _mixed(background, text, FAINT_SHARE),
        "accent": accent,
        "on_accent": _clearest(accent, DARK.on_accent, LIGHT.on_accent),
        "turn": readable(base.turn, TEXT_CONTRAST, text),
    }


def _is_opaque(colour: QColor) -> bool:
    return colour.isValid() and colour.alpha() == 255


def prepared_picture(name: str, content: bytes) -> bytes:
    """Return a picture as a PNG, upright and of a size for the screen."""
    if len(content) > LARGEST_FILE:
        raise HeartideError(f"{name} is over {LARGEST_FILE // 10**6} MB; save a smaller picture.")
    with _with_fonts() if b"<svg" in content or content.startswith(b"\x1f\x8b") else nullcontext():
        image = _decoded(content)
    if image.isNull():
        raise HeartideError(f"{name} is damaged or is no picture; save it again as PNG, JPEG or SVG.")
    result = QBuffer()
    result.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(result, "PNG")  # pyright: ignore[reportCallIssue, reportArgumentType] - the stub asks for bytes
    return bytes(result.data().data())


@contextmanager
def _with_fonts() -> Iterator[None]:
    """Provide an offscreen application if there is none, without which Qt aborts on an SVG that holds text.

    Its end deletes every Qt object, so none may be kept from before the kiosk's own application.
    """
    own = None if QGuiApplication.instance() else QGuiApplication(["heartide", "-platform", "offscreen"])
    try:
        yield
    finally:
        if own:
            own.shutdown()


def _decoded(content: bytes) -> QImage:
    source = QBuffer()
    source.setData(QByteArray(content))
    reader = QImageReader(source)
    reader.setAutoTransform(True)
    size, drawing = reader.size(), reader.format() == b"svg"
    if size.isValid() and (drawing or max(size.width(), size.height()) > LONGEST_SIDE):
        reader.setScaledSize(size.scaled(LONGEST_SIDE, LONGEST_SIDE, Qt.AspectRatioMode.KeepAspectRatio))
    # Qt fills the rest of a JPEG that was cut short with grey. A whole one ends its last scan.
    cut_short = reader.format() == b"jpeg" and content.rfind(b"\xff\xd9") < content.rfind(b"\xff\xda")
    return QImage() if cut_short else reader.read()
