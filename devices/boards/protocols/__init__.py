"""What boards send: one small parser for each protocol."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Protocol:
    title: str


PROTOCOLS = {
    "lines": Protocol("A number per line"),
    "plotter": Protocol("Serial Plotter lines"),
    "pulsesensor": Protocol("PulseSensor plotter mode"),
    "visualiser": Protocol("PulseSensor visualiser mode"),
    "intervals": Protocol("An interval per line"),
    "p2": Protocol("OpenEEG P2"),
    "chords": Protocol("Chords"),
    "bitalino": Protocol("BITalino"),
    "cms50d": Protocol("CMS50D+, older firmware"),
    "cms50d-v7": Protocol("CMS50D+, version 7"),
}
