"""Numbers as people write them: decimal commas, separators of thousands, a unit beside them."""

import math
import re
import unicodedata
from collections.abc import Sequence
from statistics import median

import numpy as np

from ...recording import Floats

# U+FFFD is what a code page's no-break space becomes where the start of the file looked like UTF-8.
GROUP_SPACE = re.compile(r"(?<=\d)[ '’\ufffd](?=\d{3}(?!\d))")
NUMERAL = re.compile(r"([+-]?[.,]?\d[\d.,]*(?:e[+-]?\d+)?) ?(?:ms|msec|s|sec)?", re.ASCII)
BOOKKEEPERS_MINUS = re.compile(r"\((\d[\d., ]*)\)|(\d[\d., ]*)-")
GROUPED = {
    mark: re.compile(rf"[+-]?([1-9]\d{{0,2}})(?:[{mark}]\d{{3}})+([{other}]\d+)?")
    for mark, other in (",.", ".,")
}
PLAIN_POINT = re.compile(r"\.(?!\d{3}(?!\d))|(?<!\d)0\.|\d{4}\.")  # a point that cannot part thousands


def numeral(cell: str) -> str:
    """The cell's digits, sign and marks; empty if it is not a number."""
    text = unicodedata.normalize("NFKC", cell).replace("−", "-").strip().lower()
    if negative := BOOKKEEPERS_MINUS.fullmatch(text):
        text = f"-{negative[1] or negative[2]}"
    found = NUMERAL.fullmatch(GROUP_SPACE.sub("", text))
    return found[1] if found else ""


def parse_numbers(cells: Sequence[str], large: bool = False, group_marks: str = ",.") -> Floats:
    """A column's values, with NaN for all that is not a finite number.

    The column as a whole decides what `1,024` and `1.024` mean. `large` says that its values are known to be
    in the hundreds or more, which settles it where every cell looks like that. Only `group_marks` may
    part thousands.
    """
    values = _parse_plain(cells)
    if values is None:
        numerals = [numeral(cell) for cell in cells]
        thousands = next((mark for mark in group_marks if _parts_thousands(mark, numerals, large)), "")
        values = np.array([_value(text.replace(thousands, "")) for text in numerals], float)
    return np.where(np.isfinite(values), values, np.nan)


def _parse_plain(cells: Sequence[str]) -> Floats | None:
    """The quick way, for a column as programs write it."""
    joined = "\n".join(cells)
    if "_" in joined or ("." in joined and not PLAIN_POINT.search(joined)):
        return None
    try:
        return np.array([cell or "nan" for cell in cells], float)
    except ValueError:
        return None


def _parts_thousands(mark: str, numerals: list[str], large: bool) -> bool:
    marked = [GROUPED[mark].fullmatch(text) for text in numerals if mark in text]
    grouped = [found for found in marked if found]
    if not grouped or len(grouped) < len(marked):
        return False
    if any(found[2] or found[0].count(mark) > 1 for found in grouped):
        return True
    # Among values such as 987, a 1.024 is the next thousand; among 0.987 or 812.345 it is a fraction.
    others = [abs(_value(text)) for text in numerals if text and mark not in text]
    # A waveform lies near 0, and only its peaks pass the hundreds.
    peaks = len(others) > len(grouped) and sum(value >= 500 for value in others) >= max(2, len(grouped) / 10)
    hundreds = peaks or (median(others) >= 100 if others else large)
    return hundreds and any(len(found[1]) == 1 for found in grouped)


def _value(text: str) -> float:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return math.nan
