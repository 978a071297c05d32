"""BIDS physio: a gzipped table with no heading, which JSON files beside or above it describe."""

import csv
import gzip
import io
import re
import zlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import HeartideError
from ...messages import message
from ...recording import Floats, Recording
from ...samples import Signal
from ..options import ReadOptions
from ..probe import LARGEST_BYTES, LONGEST_LINE, MB, Probe
from ..sampled.detection import detected
from ..sampled.leads import Lead, choose
from ..sampled.rates import given_rate, stated_rate
from ..sampled.trace import Block, Trace, recognised
from ..text.json_tree import load_json

TABLE = re.compile(r"_physio\.tsv(\.gz)?$")
GZIP_MAGIC = b"\x1f\x8b"
LEVELS = 4  # the table's folder, the session's, the subject's and the data set's
CARDIAC = re.compile(r"cardiac|pulse?", re.IGNORECASE)
SLOWEST_ECG_HZ = 100


def recognises(probe: Probe, options: ReadOptions) -> bool:
    """Recognise the table by its name. An unpacked one also needs its JSON file."""
    return bool(TABLE.search(probe.name)) and (probe.head.startswith(GZIP_MAGIC) or bool(_sidecars(probe)))


def leads(probe: Probe) -> list[Lead]:
    return _leads(probe, _description(probe))


def read(probe: Probe, options: ReadOptions) -> Recording:
    description = _description(probe)
    found = _leads(probe, description)
    if stated := description.get("SamplingFrequency"):
        rate_hz, said = stated_rate(probe.name, _number(str(stated)), options)
    else:
        cause = message(
            "{name} is a BIDS table, and no physio.json beside or above it gives its rate", name=probe.name
        )
        question = message(
            "{cause}; put that file beside it, or give its samples a second with --rate.",
            cause=cause,
            on_screen=message("{cause}; put that file beside it, or give its samples a second.", cause=cause),
        )
        rate_hz, said = given_rate(probe.name, options, question)

    def blocks(lead: Lead) -> Iterator[Block]:
        count = 0
        for lines, share in _batches(probe):
            if not count and lines[0].split("\t")[0].strip() == found[0].name:
                lines = lines[1:]  # a heading, against the standard
            if lines:
                yield Block(1000 * count / rate_hz, rate_hz, _values(lines, lead.number - 1), share)
            count += len(lines)

    trace = Trace(probe.name, message("BIDS physio"), found[0], found, blocks, _started(probe, description))
    for at, lead in enumerate(found):
        if CARDIAC.fullmatch(lead.name):  # the standard means a pulse wave, but labs put their ECG there too
            shape = recognised(replace(trace, lead=lead)) if rate_hz >= SLOWEST_ECG_HZ else None
            found[at] = replace(lead, stated=shape or Signal.PPG)
    lead, remarks = choose(probe.name, found, options)
    return detected(replace(trace, lead=lead, leads=found, remarks=remarks + said), options)


def _folders(probe: Probe) -> Iterator[Path]:
    for folder in probe.path.absolute().parents[:LEVELS]:
        yield folder
        if (folder / "dataset_description.json").exists():
            return


def _sidecars(probe: Probe) -> list[Path]:
    """Return the JSON files whose names' parts the table's name has too, the nearest and fullest last."""
    parts, found = set(probe.path.name.split("_")), []
    for folder in _folders(probe):
        fitting = [p for p in folder.glob("*physio.json") if set(p.name.split("_")[:-1]) <= parts]
        found = sorted(fitting, key=lambda path: len(path.name)) + found
    return found


def _description(probe: Probe) -> dict[str, Any]:
    description: dict[str, Any] = {}
    for path in _sidecars(probe):
        tree = load_json(path.name, Probe.of(path).text(MB).lstrip("\ufeff"))
        description |= tree if isinstance(tree, dict) else {}
    return description


def _leads(probe: Probe, description: dict[str, Any]) -> list[Lead]:
    lines, _ = next(_batches(probe), ([""], 1.0))
    if not any(map(str.strip, lines)):
        raise HeartideError(message("{name} holds no samples; export the recording again.", name=probe.name))
    width = int(np.median([len(line.rstrip().split("\t")) for line in lines[:100]]))
    names = description.get("Columns", [""] * width)
    if not isinstance(names, list) or len(names) != width:
        raise HeartideError(
            message(
                "The columns of {name} are not those that its physio.json lists; correct that file.",
                name=probe.name,
            )
        )
    notes = [description.get(str(name)) for name in names]
    units = [str(note.get("Units", "")) if isinstance(note, dict) else "" for note in notes]
    return [Lead(at + 1, str(name), units[at]) for at, name in enumerate(names)]


def _batches(probe: Probe) -> Iterator[tuple[list[str], float]]:
    """Yield the lines in batches, with the share of the file read. It is unpacked as it goes."""
    unpacked = 0
    with probe.path.open("rb") as file:
        content = gzip.GzipFile(fileobj=file) if probe.head.startswith(GZIP_MAGIC) else file
        try:
            with io.TextIOWrapper(content, "utf-8-sig", "replace") as table:
                while text := table.read(MB):
                    text += (rest := table.readline(LONGEST_LINE))
                    if len(rest) == LONGEST_LINE:
                        raise probe.overlong_line()
                    unpacked += len(text)
                    replace(probe, size=unpacked).limit(LARGEST_BYTES)
                    if lines := [line for line in text.split("\n") if line]:
                        yield lines, file.tell() / probe.size
        except (EOFError, zlib.error, gzip.BadGzipFile) as error:
            raise HeartideError(
                message("{name} is damaged or cut short; copy it again.", name=probe.name)
            ) from error


def _values(lines: list[str], column: int) -> Floats:
    try:
        return np.loadtxt(lines, float, None, "\t", usecols=column, ndmin=1)
    except ValueError:  # `n/a`, or a short row
        return np.array([_number("".join(line.split("\t")[column : column + 1])) for line in lines])


def _number(text: str) -> float:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return np.nan


def _started(probe: Probe, description: dict[str, Any]) -> datetime | None:
    """Return the start: the time of its scan in `scans.tsv`, plus `StartTime`."""
    stem = re.sub(r"_recording-[^_]+", "", TABLE.sub("", probe.path.name))
    for path in (each for folder in list(_folders(probe))[:2] for each in folder.glob("sub-*_scans.tsv")):
        with suppress(HeartideError, OSError, ValueError, OverflowError, csv.Error):
            for row in csv.DictReader(Probe.of(path).text(MB).splitlines(), delimiter="\t", restval=""):
                name = row.get("filename", "").rpartition("/")[2]
                if name == probe.path.name or name.rpartition("_")[0] == stem:
                    after_s = (
                        0.0 if name == probe.path.name else _number(str(description.get("StartTime", 0)))
                    )
                    return datetime.fromisoformat(row.get("acq_time", "")) + timedelta(seconds=after_s)
    return None
