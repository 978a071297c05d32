"""Reads back a PDF that Qt wrote: its pages, their size, and where each piece of text stands."""

import re
import zlib
from dataclasses import dataclass

TOKEN = re.compile(
    rb"(?P<save>\bq\b)|(?P<restore>\bQ\b)|(?P<cm>(?:[-\d.]+ ){6})cm|(?P<text>^BT$.*?^ET$)", re.M | re.S
)


@dataclass(frozen=True)
class Piece:
    """A run of glyphs of one font, in the order drawn. Its place is in points from the lower left."""

    text: str
    x: float
    y: float


class Pdf:
    def __init__(self, path):
        self.data = path.read_bytes()
        assert self.data.startswith(b"%PDF-") and self.data.rstrip().endswith(b"%%EOF")
        self._objects = dict(re.findall(rb"^(\d+) 0 obj\s(.*?)^endobj$", self.data, re.M | re.S))
        pages = [body for body in self._objects.values() if re.search(rb"/Type /Page\s", body)]
        box = re.search(rb"/MediaBox \[0 0 (\S+) (\S+?)\]", pages[0])
        self.size = round(float(box[1])), round(float(box[2]))
        self.drawings = [self._stream(_reference(page, b"Contents")) for page in pages]
        self.pages = [list(self._pieces(drawing)) for drawing in self.drawings]

    @property
    def title(self):
        escaped = re.search(rb"/Title \(((?:\\.|[^\\)])*)\)", self.data, re.S)[1]
        return re.sub(rb"\\(.)", rb"\1", escaped, flags=re.S).decode("utf-16")

    def text(self, page=None):
        pages = self.pages if page is None else [self.pages[page - 1]]
        return " ".join(" ".join(piece.text for pieces in pages for piece in pieces).split())

    def _stream(self, number):
        body = self._objects[number]
        head, _, data = body.partition(b"stream\n")
        return zlib.decompressobj().decompress(data) if b"FlateDecode" in head else data

    def _letters(self, font):
        table, letters = self._stream(_reference(self._objects[font], b"ToUnicode")), {}
        for first, last, targets in re.findall(rb"<(\w{4})> <(\w{4})> (\[.*?\]|<\w{4}>)", table, re.S):
            codes = [int(code, 16) for code in re.findall(rb"<(\w{4})>", targets)]
            for step, glyph in enumerate(range(int(first, 16), int(last, 16) + 1)):
                letters[glyph] = chr(codes[step] if targets.startswith(b"[") else codes[0] + step)
        return letters

    def _pieces(self, content):
        saved, matrix, fonts = [], (1, 0, 0, 1, 0, 0), {}  # Qt only scales and shifts
        for token in TOKEN.finditer(content):
            if token["save"]:
                saved.append(matrix)
            elif token["restore"]:
                matrix = saved.pop()
            elif token["cm"]:
                sx, _, _, sy, dx, dy = map(float, token["cm"].split())
                matrix = sx * matrix[0], 0, 0, sy * matrix[3], *_place(matrix, dx, dy)
            elif steps := re.findall(rb"(\S+) (\S+) Td <(\w{4})> Tj", token["text"]):
                font = re.search(rb"/F(\d+) ", token["text"])[1]
                letters = fonts[font] = fonts.get(font) or self._letters(font)
                text = "".join(letters.get(int(glyph, 16), "\0") for _, _, glyph in steps)
                yield Piece(text, *_place(matrix, float(steps[0][0]), -float(steps[0][1])))


def _reference(body, name):
    return re.search(rb"/%s (\d+) 0 R" % name, body)[1]


def _place(matrix, x, y):
    return matrix[0] * x + matrix[4], matrix[3] * y + matrix[5]
