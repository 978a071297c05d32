"""The sample rate of a file that has no clock."""

import re

from ...errors import HeartideError
from ..options import AmbiguousFile, ReadOptions

POSSIBLE_HZ = (1.0, 1e6)  # the detectors say what is too slow or too fast for a heart
IN_NAME = re.compile(r"(?<![\d.,])(\d{2,5}(?:\.\d+)?)[ _-]?(?:hz|sps)(?![a-z])", re.IGNORECASE)
NAMES_A_FILTER = re.compile(r"notch|hum(?!an)|mains|filt|pass|noise", re.IGNORECASE)


def checked_rate(file_name: str, rate_hz: float) -> float:
    if not POSSIBLE_HZ[0] <= rate_hz <= POSSIBLE_HZ[1]:
        raise HeartideError(
            f"{rate_hz:g} Hz cannot be the sample rate of {file_name}; give the true one with --rate."
        )
    return rate_hz


def given_rate(file_name: str, options: ReadOptions, hint: str = "") -> tuple[float, tuple[str, ...]]:
    """The user's, or the one in a name like `ecg_130hz.txt`, with the remark that says so."""
    if options.rate_hz is not None:
        return checked_rate(file_name, options.rate_hz), ()
    found = IN_NAME.findall(file_name)
    if len(found) != 1 or NAMES_A_FILTER.search(file_name):
        raise AmbiguousFile(
            f"{file_name} holds a waveform that does not say how fast it was sampled;"
            f" give its samples a second with --rate{hint}.",
            "rate_hz",
        )
    remark = f"The rate of {found[0]} Hz was taken from the file's name; if it is wrong, add --rate."
    return checked_rate(file_name, float(found[0])), (remark,)


def stated_rate(file_name: str, rate_hz: float, options: ReadOptions) -> tuple[float, tuple[str, ...]]:
    """The header's, unless the user knows better."""
    if options.rate_hz is None or options.rate_hz == rate_hz:
        return checked_rate(file_name, rate_hz), ()
    remark = f"The file says {rate_hz:g} Hz, but was read at {options.rate_hz:g} Hz as asked."
    return checked_rate(file_name, options.rate_hz), (remark,)
