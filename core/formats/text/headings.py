"""What a column's heading says it holds."""

import re
import unicodedata
from dataclasses import dataclass
from enum import Enum, auto

from ..options import Unit


class Role(Enum):
    INTERVAL = auto()
    TIME = auto()
    ROW_NUMBER = auto()
    HEART_RATE = auto()
    FLAG = auto()
    MEASURE = auto()
    WAVEFORM = auto()


UNITS: dict[str, Unit] = {
    **dict.fromkeys(("ms", "msec", "millis", "millisecond", "milliseconds", "мс"), "ms"),
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds", "с"), "s"),
}
# Each must match a whole heading, without its unit, spaces and punctuation: a title is not a heading.
ROLES = {
    Role.INTERVAL: r"(raw)?((rri?|nni?|ibi|ppi?|bbi|interbeat|beattobeat)s?"
    r"(intervall?s?|vector|values?|data)?|(beat)?intervall?s?|heartperiod)",
    Role.TIME: r"t|(phone|sensor|unix|beat|elapsed|date|arrival)?time(r|s|stamps?)?|elapsed|sincestart|zeit",
    Role.ROW_NUMBER: r"n|no|nr|i|id|idx|index|row|number|beat(no|nr|number|index)?",
    Role.HEART_RATE: r"(avg|mean|average)?(hr|heartrate|pulse?|pulserate)(bpm|vector)?|bpm",
    Role.FLAG: r"offline|blocker|status",
    Role.MEASURE: r"hrv|(ln)?rmssd|sdnn|avnn|(mean|avg|average)(rr|nn|ibi)|p?nn50|v?lf|hf|lfhf|sd[12]|alpha1",
    Role.WAVEFORM: r"(ecg|ekg|ppg|pleth|bvp|eda|lead|mlii|channel\d)\w{0,4}|\w*adc",
}


@dataclass(frozen=True, slots=True)
class Heading:
    text: str = ""
    key: str = ""
    """Lower case, without unit, spaces and punctuation: `RR-interval [ms]` gives `rrinterval`."""
    unit: Unit | None = None
    role: Role | None = None

    @classmethod
    def of(cls, text: str) -> "Heading":
        parted = re.sub(r"(?<=[a-z])(?=Ms$)", " ", unicodedata.normalize("NFKC", text))
        words = re.findall(r"[^\W_]+", parted.casefold())
        unit = UNITS.get(words[-1]) if words else None
        if unit:
            words = words[:-2] if words[-2:-1] == ["in"] else words[:-1]
        key = "".join(words)
        role = next((role for role, pattern in ROLES.items() if re.fullmatch(pattern, key)), None)
        return cls(text, key, unit, role or (Role.HEART_RATE if words[-1:] == ["bpm"] else None))
