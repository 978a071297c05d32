"""The drawings that carry a visit for those who do not read, and the operator's own pictures."""

from PySide6.QtCore import QByteArray, QPointF, QRectF, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from ...painting.canvas import Canvas, dot
from ...painting.theme import colours

HEART = "M50 84C24 66 12 52 12 37c0-22 30-27 38-5 8-22 38-17 38 5 0 15-12 29-38 47z"
_TOUCH = (
    '<circle cx="46.5" cy="26" r="17" fill="{accent}" stroke="none"/>'
    '<path fill="{ground}" d="M41 60V27c0-8 11-8 11 0v20c1-6 10-5 10 2 1-5 9-4 9 3 2-4 9-3 9 4v13'
    'c0 13-8 21-20 21-11 0-16-4-21-12L28 61c-4-7 4-11 9-5z"/>'
)
_STOPWATCH = '<path stroke-width="8" d="M50 21a36 36 0 1 0 .1 0V6M37 6h26"/>'
_SEA = '<path stroke="{accent}" d="M12 68q9.5-8 19 0t19 0 19 0 19 0M22 82q7-6 14 0t14 0 14 0 14 0"/>'

# SVG on a square of 100, stroked in the text's colour unless it says otherwise.
DRAWINGS = {
    "touch": _TOUCH,
    "still": f'<g transform="translate(-11 0)">{_TOUCH}</g>'
    '<path stroke="{turn}" stroke-width="8" d="M68 15v19M83 15v19"/>',
    "strap": '<circle cx="50" cy="20" r="11"/><path d="M20 86V56c0-11 7-17 18-17h24c11 0 18 6 18 17v30'
    'M33 58v28M67 58v28"/><path stroke="{accent}" stroke-width="7" d="M35 64h30"/>'
    '<circle cx="50" cy="64" r="7" fill="{accent}" stroke="none"/>',
    "breathe": '<path fill="{accent}" stroke="{accent}" d="M39 35c0-9-9-8-16 2-8 11-12 26-11 38 0 8 5 9 12 6'
    ' 10-4 15-6 15-17zM61 35c0-9 9-8 16 2 8 11 12 26 11 38 0 8-5 9-12 6-10-4-15-6-15-17z"/>'
    '<path d="M50 12v30c0 9-10 11-20 17M50 42c0 9 10 11 20 17"/>',
    "sun": '<path fill="{turn}" stroke="{turn}" d="M32 54a18 18 0 0 1 36 0z"/>'
    '<path stroke="{turn}" d="M50 14v11M22 26l8 8M78 26l-8 8M10 54h11M79 54h11"/>' + _SEA,
    "sea": '<path d="M33 52a11 11 0 0 1 0-22 16 16 0 0 1 30-3 12.5 12.5 0 1 1 5 25z"/>' + _SEA,
    "wave": '<path stroke="{accent}" stroke-width="6" d="M8 68c11 0 10-38 21-38s10 38 21 38 10-38 21-38'
    ' 10 38 21 38"/>',
    "heart": f'<path fill="{{danger}}" stroke="none" d="{HEART}"/>',
    "seeking": f'<path stroke="{{muted}}" stroke-dasharray="1 9" d="{HEART}"/>',
    "moon": '<path fill="{turn}" stroke="{turn}" d="M44 16a35 35 0 1 0 39 44A29 29 0 0 1 44 16z"/>'
    '<path stroke-width="3.5" d="M70 20v14M63 27h14"/>',
    "full": _STOPWATCH + '<circle cx="50" cy="57" r="24" fill="{text}" stroke="none"/>',
    "short": _STOPWATCH + '<path fill="{text}" stroke="none" d="M50 33a24 24 0 0 1 0 48z"/>',
    "children": '<circle cx="50" cy="22" r="15" fill="{text}" stroke="none"/>'
    '<path stroke-width="10" d="M20 36l30 15 30-15M50 51v15L36 90M50 66l14 24"/>',
}
ON_DISC = 0.66  # of its width


def draw_pictogram(painter: QPainter, name: str, box: QRectF, ink: str = "") -> None:
    c = colours()
    tones = {"text": ink or c.text, "ground": c.raised}
    tones |= {role: getattr(c, role) for role in ("accent", "turn", "danger", "muted")}
    svg = (
        '<svg viewBox="0 0 100 100"><g fill="none" stroke="{text}" stroke-width="4.5" '
        'stroke-linecap="round" stroke-linejoin="round">' + DRAWINGS[name] + "</g></svg>"
    )
    QSvgRenderer(QByteArray(svg.format_map(tones).encode())).render(painter, box)


def square(centre: QPointF, side: float) -> QRectF:
    return QRectF(centre.x() - side / 2, centre.y() - side / 2, side, side)


class Pictogram(Canvas):
    """A drawing, as large as its place allows. The words beside it say the same."""

    def __init__(self, name: str = "", on_disc: bool = True) -> None:
        super().__init__("")
        self.name, self._on_disc = name, on_disc

    def choose(self, name: str) -> None:
        if name != self.name:
            self.name = name
            self.update()

    def draw(self, painter: QPainter) -> None:
        centre, side = QRectF(self.rect()).center(), min(self.width(), self.height()) - 2
        if self.name and self._on_disc:
            dot(painter, centre, side / 2, colours().raised)
        if self.name:
            draw_pictogram(painter, self.name, square(centre, side * (ON_DISC if self._on_disc else 1)))


class Picture(Canvas):
    """The operator's logo or photograph, whole and in its own proportions."""

    def __init__(self, content: bytes) -> None:
        super().__init__("")
        self._image = QImage.fromData(content)

    def draw(self, painter: QPainter) -> None:
        if self._image.isNull():
            return
        ratio = self.devicePixelRatioF()
        fitted = self._image.scaled(
            self.size() * ratio,
            Qt.AspectRatioMode.KeepAspectRatio,
            Qt.TransformationMode.SmoothTransformation,
        )
        fitted.setDevicePixelRatio(ratio)
        room = self.size().toSizeF() - fitted.deviceIndependentSize()
        painter.drawImage(round(room.width() / 2), round(room.height() / 2), fitted)
