"""Print the measures of a recording."""

from argparse import ArgumentParser, Namespace
from functools import reduce
from typing import Any

from ...core.analysis.measures import analyze
from .console import print_json, print_table
from .options import add_recording_argument, given_recording

# Dotted key, name, format with unit, and what it means.
ROWS = (
    ("duration_s", "Duration", "{:.1f} s", "from the first beat to the last"),
    ("intervals", "Intervals", "{}", "as read"),
    ("artifacts", "Artifacts", "{}", "intervals left out of every measure"),
    ("gaps", "Gaps", "{}", "stretches with no beats"),
    ("central_index", "Central Index", "{:.1f} %", "share of beats on which the rhythm kept its direction"),
    ("pbfs", "Positive signals", "{}", "PBFS: the rhythm kept its direction"),
    ("nbfs", "Negative signals", "{}", "NBFS: the rhythm turned or stood still"),
    ("time.mean_rate_bpm", "Heart rate", "{:.1f} bpm", "mean"),
    ("time.mean_rr_ms", "Mean interval", "{:.1f} ms", "from one beat to the next"),
    ("time.sdnn_ms", "SDNN", "{:.1f} ms", "standard deviation of the normal intervals"),
    ("time.rmssd_ms", "RMSSD", "{:.1f} ms", "typical change from one interval to the next"),
    ("time.pnn50_pct", "pNN50", "{:.1f} %", "share of those changes above 50 ms"),
    ("components.slow.span_ms", "Slow span", "{:.0f} ms", "range of the 30-beat average"),
    ("components.middle.span_ms", "Middle span", "{:.0f} ms", "range of the smoothed fast component"),
    ("components.fast.span_ms", "Fast span", "{:.0f} ms", "range of what the slow component leaves"),
)


def add_to(parser: ArgumentParser) -> None:
    add_recording_argument(parser)
    parser.add_argument("--json", action="store_true", help="print every measure as JSON")
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> None:
    measures = analyze(given_recording(arguments), arguments.raw)
    if arguments.json:
        print_json(measures)
    else:
        print_table([_row(measures, *row) for row in ROWS])


def _row(measures: dict[str, Any], key: str, name: str, form: str, meaning: str) -> tuple[str, str, str]:
    value: Any = reduce(dict.__getitem__, key.split("."), measures)
    note = next((text for about, text in measures["notes"].items() if key.startswith(about)), None)
    if value is None:
        return name, "-", note or ""
    return name, form.format(len(value) if isinstance(value, list) else value), note or meaning
