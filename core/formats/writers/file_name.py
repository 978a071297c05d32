"""The name that is suggested for an exported session."""

import unicodedata

from ...overview import Overview

ID_LENGTH = 8  # the first group of a UUID
LONGEST_PERSON = 40  # characters; at four bytes each, the whole name is within the usual limit of 255 bytes


def file_name(row: Overview, suffix: str) -> str:
    """Such as `2026-03-02_0930_Client-A_1b9d6bcd.csv`, for the suffix `.csv`.

    With the date in front, it is never hidden, taken for an option, or one of Windows' device names.
    """
    moment = f"{row.moment.date().isoformat()}_{row.moment:%H%M}"
    return "_".join(filter(None, (moment, _safe(row.person), row.id[:ID_LENGTH]))) + suffix


def _safe(name: str) -> str:
    """Letters, marks and digits of any script, with a hyphen for whatever stood between them."""
    # Windows maps look-alike punctuation to the real thing, so nothing else is let through.
    kept = (c if unicodedata.category(c)[0] in "LMN" else " " for c in unicodedata.normalize("NFKC", name))
    return "-".join("".join(kept).split())[:LONGEST_PERSON].rstrip("-")
