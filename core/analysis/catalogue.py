"""The name, unit and plain meaning of each measure, for whatever shows them."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce
from operator import getitem
from typing import Any

from ..cautions import Estimate
from ..messages import Numeral, joined, message
from .options import DEFAULT_OPTIONS


@dataclass(frozen=True, slots=True)
class Measure:
    key: str
    """Dotted, as in the analysis and its notes."""
    group: str
    name: str
    unit: str
    places: int
    meaning: str
    """With the default settings. Beside a value, show `meaning_in`."""
    headline: bool = False
    """One of the dozen that a client's report and the Monitor show."""

    def read(self, measures: Mapping[str, Any]) -> Estimate:
        """Return its value and note from the result of `measure` or `analyze`."""
        path = self.key.split(".")
        value: Any = reduce(getitem, path, measures)
        about = (".".join(path[:depth]) for depth in range(len(path), 0, -1))
        note = next((measures["notes"][key] for key in about if key in measures["notes"]), "")
        return Estimate(len(value) if isinstance(value, list) else value, note)

    def meaning_in(self, measures: Mapping[str, Any] | None) -> str:
        """Return its meaning with the bands and boxes that gave this result of `measure` or `analyze`."""
        settings = measures and measures.get("options")
        return _set_meanings(settings).get(self.key, self.meaning) if settings else self.meaning

    def number(self, estimate: Estimate) -> str:
        """Return the value as text, with the mark of any caution. A tiny value is not shown as zero."""
        is_angle = self.unit == "°"
        if estimate.value and estimate.value > 0 and not round(estimate.value, self.places) and not is_angle:
            return Numeral(f"< {estimate._replace(value=10**-self.places).text(self.places)}")
        return estimate.text(self.places)

    def text(self, estimate: Estimate) -> str:
        """Return the number with its unit."""
        return joined((self.number(estimate), "" if estimate.value is None else self.unit))


def _set_meanings(settings: Mapping[str, Any]) -> dict[str, str]:
    """The meanings that name a setting, by key."""

    def per_minute(band: str) -> dict[str, Any]:
        low, high = (Numeral(f"{60 * edge_hz:.3g}") for edge_hz in settings[band])
        return {"low": low, "high": high}

    def waves(band: str, usually: str) -> str:
        usual = tuple(settings[band]) == getattr(DEFAULT_OPTIONS, band)
        return usually if usual else message("Waves of {low} to {high} a minute", **per_minute(band))

    smallest, largest = settings["dfa_beats"]
    return {
        "frequency.vlf_ms2": message(
            "Strength of waves slower than {high} a minute", high=per_minute("vlf_hz")["high"]
        ),
        "frequency.lf_ms2": waves("lf_hz", message("Waves of 2.4 to 9 a minute, as in slow breathing")),
        "frequency.hf_ms2": waves("hf_hz", message("Waves of 9 to 24 a minute, as in ordinary breathing")),
        "nonlinear.dfa_alpha1": message(
            "Smoothness over {least} to {most} beats; about 0.6 if random", least=smallest, most=largest
        ),
        "nonlinear.dfa_alpha2": message(
            "Smoothness over {least} to {most} beats; about 0.5 if random",
            least=largest + 1,
            most=settings["dfa_longest_beats"],
        ),
    }


_USUAL = _set_meanings(DEFAULT_OPTIONS.as_json())

# By group: key, name, unit, decimal places and meaning
_GROUPS: dict[str, tuple[tuple[str, str, str, int, str], ...]] = {
    message("Signal"): (
        ("duration_s", message("Duration"), "s", 1,
            message("Time measured, gaps included")),
        ("intervals", message("Intervals"), "", 0,
            message("Times from one beat to the next, as read")),
        ("artifacts", message("Artifacts"), "", 0,
            message("Intervals left out of every measure")),
        ("artifacts_pct", message("Artifact share"), "%", 1,
            message("Share of the intervals that were left out")),
        ("gaps", message("Gaps"), "", 0,
            message("Stretches with no beats")),
        ("gaps_pct", message("Gap share"), "%", 1,
            message("Share of the time with no beats")),
    ),
    message("Central Index"): (
        ("central_index", message("Central Index"), "%", 1,
            message("Share of beats on which the rhythm kept its direction")),
        ("pbfs", message("Positive signals"), "", 0,
            message("PBFS: the rhythm kept its direction")),
        ("nbfs", message("Negative signals"), "", 0,
            message("NBFS: the rhythm turned or stood still")),
    ),
    message("Time domain"): (
        ("time.mean_rate_bpm", message("Heart rate"), message("bpm"), 1,
            message("Beats a minute, on average")),
        ("time.min_rate_bpm", message("Minimum rate"), message("bpm"), 1,
            message("The slowest five beats in a row")),
        ("time.max_rate_bpm", message("Maximum rate"), message("bpm"), 1,
            message("The quickest five beats in a row")),
        ("time.mean_rr_ms", message("Mean interval"), "ms", 1,
            message("Average time from one beat to the next")),
        ("time.sdnn_ms", message("SDNN"), "ms", 1,
            message("How much the intervals vary overall")),
        ("time.rmssd_ms", message("RMSSD"), "ms", 1,
            message("Typical change from one interval to the next")),
        ("time.nn50", message("NN50"), "", 0,
            message("Beat-to-beat changes above 50 ms")),
        ("time.pnn50_pct", message("pNN50"), "%", 1,
            message("Share of beat-to-beat changes above 50 ms")),
        ("time.cv_pct", message("CV"), "%", 1,
            message("SDNN as a share of the mean interval")),
        ("time.sdann_ms", message("SDANN"), "ms", 1,
            message("How much the five-minute averages vary")),
        ("time.sdnn_index_ms", message("SDNN index"), "ms", 1,
            message("Average SDNN within five minutes")),
        ("time.triangular_index", message("Triangular index"), "", 1,
            message("How broad the histogram of intervals is")),
        ("time.tinn_ms", message("TINN"), "ms", 0,
            message("Base of a triangle fitted to that histogram")),
        ("time.deceleration_capacity_ms", message("DC"), "ms", 1,
            message("Deceleration capacity: the heart's typical slowing")),
    ),
    message("Frequency domain"): (
        ("frequency.vlf_ms2", message("VLF power"), "ms²", 0,
            _USUAL["frequency.vlf_ms2"]),
        ("frequency.lf_ms2", message("LF power"), "ms²", 0,
            _USUAL["frequency.lf_ms2"]),
        ("frequency.hf_ms2", message("HF power"), "ms²", 0,
            _USUAL["frequency.hf_ms2"]),
        ("frequency.total_ms2", message("Total power"), "ms²", 0,
            message("VLF, LF and HF together")),
        ("frequency.lf_hf", message("LF/HF"), "", 2,
            message("Slow waves against quick ones; slow breathing raises it")),
        ("frequency.lf_nu", message("LF share"), "%", 1,
            message("LF as a share of LF and HF (normalised units)")),
        ("frequency.hf_nu", message("HF share"), "%", 1,
            message("HF as a share of LF and HF (normalised units)")),
        ("frequency.peak_hz", message("Peak frequency"), "Hz", 3,
            message("The strongest wave; 0.1 Hz is six a minute")),
        ("frequency.covered_pct", message("Time in spectrum"), "%", 0,
            message("Share of the time whole enough to use")),
    ),
    message("Nonlinear"): (
        ("nonlinear.sd1_ms", message("SD1"), "ms", 1,
            message("Quick variation: the width of the Poincaré plot")),
        ("nonlinear.sd2_ms", message("SD2"), "ms", 1,
            message("Slower variation: the length of the Poincaré plot")),
        ("nonlinear.dfa_alpha1", message("DFA α1"), "", 2,
            _USUAL["nonlinear.dfa_alpha1"]),
        ("nonlinear.dfa_alpha2", message("DFA α2"), "", 2,
            _USUAL["nonlinear.dfa_alpha2"]),
        ("nonlinear.sample_entropy", message("Sample entropy"), "", 2,
            message("Lower when the rhythm repeats its patterns")),
    ),
    message("Baevsky"): (
        ("baevsky.mode_s", message("Mode"), "s", 2,
            message("Mo: the commonest interval, in steps of 50 ms")),
        ("baevsky.amo_pct", message("Mode amplitude"), "%", 1,
            message("AMo: share of the intervals in that step")),
        ("baevsky.range_s", message("Range"), "s", 3,
            message("MxDMn: the longest interval less the shortest")),
        ("baevsky.vrr", message("VRR"), "", 2,
            message("Higher when the rhythm is quick and its range narrow")),
        ("baevsky.stress_index", message("Stress index"), "", 0,
            message("Higher when intervals are alike; not felt stress")),
        ("baevsky.vegetative_index", message("Vegetative index"), "", 1,
            message("Higher when the intervals vary more")),
    ),
    message("Components"): (
        ("components.slow.span_ms", message("Slow span"), "ms", 0,
            message("Range of the 30-beat average")),
        ("components.slow.frequency_hz", message("Slow frequency"), "Hz", 3,
            message("How quickly that average swings")),
        ("components.middle.span_ms", message("Middle span"), "ms", 0,
            message("Range of the smoothed fast component")),
        ("components.middle.frequency_hz", message("Middle frequency"), "Hz", 3,
            message("How quickly the middle one swings")),
        ("components.fast.span_ms", message("Fast span"), "ms", 0,
            message("Range of what the slow component leaves")),
        ("components.fast.frequency_hz", message("Fast frequency"), "Hz", 3,
            message("How quickly the fast one swings")),
    ),
}  # fmt: skip
_HEADLINES = {
    *("central_index", "time.mean_rate_bpm", "time.sdnn_ms", "time.rmssd_ms", "time.pnn50_pct"),
    *("frequency.lf_ms2", "frequency.hf_ms2", "frequency.lf_hf", "frequency.peak_hz"),
    *("nonlinear.dfa_alpha1", "nonlinear.sample_entropy", "baevsky.stress_index"),
}

MEASURES = tuple(
    Measure(key, group, name, unit, places, meaning, key in _HEADLINES)
    for group, rows in _GROUPS.items()
    for key, name, unit, places, meaning in rows
)
_BREATHING = (
    ("rate_per_min", message("Breaths a minute"), "", 1,
        message("The typical rate of the breaths that could be read")),
    ("in_s", message("In-breath"), "s", 1,
        message("Its typical length")),
    ("out_s", message("Out-breath"), "s", 1,
        message("Its typical length; a pause counts with either half")),
    ("swing_bpm", message("Swing per breath"), message("bpm"), 1,
        message("How far the heart rate rises and falls with a breath")),
    ("heart_lead_deg", message("Heart leads breath"), "°", 0,
        message("At 0 the heart is fastest when the lungs are fullest")),
    ("kept_pct", message("Kept to the guide"), "%", 0,
        message("Share of the guided breaths that were near its pace")),
)  # fmt: skip
BREATHING = tuple(
    Measure(f"breathing.{key}", message("Breathing"), name, unit, places, meaning)
    for key, name, unit, places, meaning in _BREATHING
)
"""These need more than the beats: `analyze` has them, and `RecordingBreathing` adds them to `measure`."""
BY_KEY = {each.key: each for each in MEASURES + BREATHING}
