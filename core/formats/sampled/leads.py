"""The leads of a waveform file: what their names say, and which one to read."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ...errors import HeartideError
from ...samples import Signal
from ..options import AmbiguousFile, ReadOptions, listed

# Pulse waves first, since "PPG lead" is one. The short names are the standard, modified and Holter leads.
NAMES = {
    Signal.PPG: r".*(ppg|pleth|bvp|pulse ?(wave|sensor)).*|(ir|infrared|red|green)( .*)?",
    Signal.ECG: r".*(e[ck]g|экг).*|lead ?\w{0,3}|(ml|d)?i{1,3}|av[rlf]|m?v[1-9]?|(mcl|ml|cm|cc|cs)\d?",
}


@dataclass(frozen=True, slots=True)
class Lead:
    number: int
    """From 1, as `--channel` counts."""
    name: str = ""
    unit: str = ""
    stated: Signal | None = None
    """The file's word on it, other than by its name."""

    @property
    def signal(self) -> Signal | None:
        words = " ".join(re.findall(r"[^\W_]+", self.name.casefold()))
        return self.stated or next(
            (kind for kind, names in NAMES.items() if re.fullmatch(names, words)), None
        )


def labels(leads: Sequence[Lead]) -> tuple[str, ...]:
    """What `--channel` calls each: its name, or its number where the name is missing or shared."""
    names = [lead.name.casefold() for lead in leads]
    return tuple(
        lead.name if name and names.count(name) == 1 else str(lead.number)
        for lead, name in zip(leads, names, strict=True)
    )


def named(leads: Sequence[Lead], channel: str) -> Lead | None:
    """By its whole name, its number, or a word of its name: `ii` finds `ECG II`."""
    wanted = channel.strip().casefold()
    for matches in (
        [lead for lead in leads if lead.name.casefold() == wanted],
        [lead for lead in leads if str(lead.number) == wanted],
        [lead for lead in leads if wanted in re.findall(r"[^\W_]+", lead.name.casefold())],
    ):
        if len(matches) == 1:
            return matches[0]
    return None


def choose(file_name: str, leads: Sequence[Lead], options: ReadOptions) -> tuple[Lead, tuple[str, ...]]:
    """The lead that was asked for, or else the first of the heart's, with the remark that says so."""
    if not leads:
        raise HeartideError(f"{file_name} holds no waveform; choose a file with an ECG or a pulse wave.")
    choices = labels(leads)
    if options.channel:
        if lead := named(leads, options.channel):
            return lead, ()
        message = f"{file_name} has no single lead called {options.channel!r}; choose one with --channel"
        raise AmbiguousFile(f"{message} ({listed(choices)}).", "channel", choices)
    hearts = [lead for lead in leads if lead.signal and options.signal in (None, lead.signal)]
    lead = (hearts or [lead for lead in leads if not lead.signal] or leads)[0]
    which = (
        "first" if lead is leads[0] else f"first {lead.signal.name}" if lead.signal else "first unknown one"
    )
    remark = (
        f"Of {len(leads)} leads ({listed(choices)}) the {which} was read, {choices[leads.index(lead)]};"
        " --channel picks another."
    )
    return lead, (remark,) if len(leads) > 1 else ()
