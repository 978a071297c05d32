"""All measures of a recording, under the keys that `heartide analyze --json` promises."""

from dataclasses import asdict
from typing import Any

import numpy as np

from ..live.central_index import PROVISIONAL_MS
from ..live.smoothing import PAPER_SMOOTHING
from ..recording import Recording
from .components import decompose, frequency_hz, roundest_lag
from .scored import Mask, ScoredSeries, score
from .time_domain import time_domain

Notes = dict[str, str]


def analyze(recording: Recording, raw: bool = False) -> dict[str, Any]:
    """What cannot be computed is None, and `notes` gives the reason under its dotted key."""
    series = score(recording.beats, raw)
    rr_ms = recording.beats.rr_ms
    notes: Notes = {}
    return {
        "format": recording.format_name,
        "started": recording.started.isoformat() if recording.started else None,
        "intervals": int((~np.isnan(rr_ms)).sum()),
        "intervals_sum_ms": round(float(np.nansum(rr_ms)), 3),
        "duration_s": round(recording.beats.duration_ms / 1000, 6),
        "artifacts": series.artifacts,
        "gaps": [{"start_ms": round(g.start_ms, 3), "end_ms": round(g.end_ms, 3)} for g in series.gaps],
        "pbfs": series.pbfs,
        "nbfs": series.nbfs,
        "central_index": _central_index(series, notes),
        "withdrawn_pct": {
            "irregular": _percent_of_time(series, series.irregular),
            "flat": _percent_of_time(series, series.flat),
        },
        "runs": list(series.runs),
        "time": _time_domain(series, notes),
        "components": _components(series, notes),
        "remarks": list(recording.remarks),
        "notes": notes,
    }


def _central_index(series: ScoredSeries, notes: Notes) -> float | None:
    index = series.central_index
    if index is None:
        notes["central_index"] = _why_no_index(series)
    elif series.beats.duration_ms < PROVISIONAL_MS:
        notes["central_index"] = "Provisional: the recording is shorter than 20 seconds."
    return index


def _why_no_index(series: ScoredSeries) -> str:
    irregular, flat = series.irregular.sum(), series.flat.sum()
    if 2 * (irregular + flat) > len(series.beats):
        return f"The rhythm was too {'flat' if flat > irregular else 'irregular'} to score most of the time."
    if series.pbfs + series.nbfs:
        return "Under a third of the beats gave a signal, which is too few for a fair score."
    return "No three normal intervals stand in a row, so no beat gave a signal."


def _percent_of_time(series: ScoredSeries, rows: Mask) -> float:
    """Of the time that the intervals cover, so without the gaps."""
    rr_ms = series.beats.rr_ms
    total_ms = float(np.nansum(rr_ms))
    return round(100 * float(np.nansum(rr_ms[rows])) / total_ms, 1) if total_ms else 0.0


def _time_domain(series: ScoredSeries, notes: Notes) -> dict[str, float | None]:
    found = asdict(time_domain(series))
    for key, value in found.items():
        if value is None:
            notes[f"time.{key}"] = "Too few normal intervals stand in a row."
    return found


def _components(series: ScoredSeries, notes: Notes) -> dict[str, dict[str, float | None]]:
    names = "slow", "middle", "fast"
    if series.normal.sum() < PAPER_SMOOTHING.slow_window:
        notes["components"] = f"They need at least {PAPER_SMOOTHING.slow_window} normal intervals."
        return {name: {"span_ms": None, "frequency_hz": None} for name in names}
    components, mean_ms, found = decompose(series), float(series.normal_ms.mean()), {}
    for name in names:
        values = getattr(components, name)
        lag = roundest_lag(values)
        if lag is None:
            notes[f"components.{name}.frequency_hz"] = "The recording holds no whole wave of this component."
        found[name] = {"span_ms": float(np.ptp(values)), "frequency_hz": lag and frequency_hz(lag, mean_ms)}
    return found
