"""A WFDB record's waveform, through its header or its signal file."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import Any

from ....errors import HeartideError
from ....messages import message
from ....recording import Recording
from ....samples import LONGEST_PIECE
from ...options import ReadOptions
from ...probe import HEAD_BYTES, MB, Probe
from ...sampled.detection import detected
from ...sampled.leads import Lead, choose
from ...sampled.rates import stated_rate
from ...sampled.trace import Block, Trace
from . import load_wfdb

# A record line, then a signal's file and format; or with a count of segments, a segment and its length.
HEADER = re.compile(
    r"(\s*#.*\n)*\s*[\w-]+(?:[ \t]+[1-9]\d*\b.*\n(\s*#.*\n)*\s*[\w-]+\.[a-z]\w*[ \t]+\d"
    r"|/\d+[ \t]+[1-9]\d*[ \t].*\n(\s*#.*\n)*\s*[\w~-]+[ \t]+\d+\s)",
    re.IGNORECASE,
)
FRAMES_AT_A_TIME = 5 * LONGEST_PIECE  # each call of wfdb reads the header again
UNMEASURED_BYTES = 50 * MB  # wfdb reads a record whose header gives no length only as a whole


def recognises(probe: Probe, options: ReadOptions) -> bool:
    if HEADER.match(probe.head_text.replace("\r", "\n")):
        return True
    header = probe.path.parent / f"{probe.path.stem}.hea"
    if header == probe.path or not header.is_file():
        return False
    with header.open(encoding="utf-8", errors="replace") as file:
        text = file.read(HEAD_BYTES)
    return bool(HEADER.match(text) and re.search(rf"^{re.escape(probe.path.name)}[ \t]", text, re.MULTILINE))


def leads(probe: Probe) -> list[Lead]:
    return _leads(_signals(_header(probe)))


def read(probe: Probe, options: ReadOptions) -> Recording:
    header = _header(probe)
    signals = _signals(header)
    lead, remarks = choose(probe.name, _leads(signals), options)
    per_frame = signals.samps_per_frame[lead.number - 1] or 1
    rate_hz, said = stated_rate(probe.name, float(header.fs) * per_frame, options)
    if not header.sig_len:
        with _explained(probe):
            Probe.of(probe.path.parent / signals.file_name[lead.number - 1]).limit(UNMEASURED_BYTES)

    def blocks(each: Lead) -> Iterator[Block]:
        its_per_frame = signals.samps_per_frame[each.number - 1] or 1
        return _blocks(probe, each, header.sig_len or 0, its_per_frame, rate_hz * (its_per_frame / per_frame))

    # The leads may lie in several files, of which only the chosen one's need have been copied.
    names = signals.file_name
    there = [
        e
        for e in _leads(signals)
        if names[e.number - 1] == "~" or (probe.path.parent / names[e.number - 1]).is_file()
    ]
    trace = Trace(probe.name, message("WFDB record"), lead, there, blocks, _started(header), remarks + said)
    return detected(trace, options)


def _wfdb(probe: Probe) -> Any:
    return load_wfdb(
        message("{name} is part of a WFDB record, which needs the wfdb library", name=probe.name)
    )


def _record_name(probe: Probe) -> str:
    """Return the record's path, made absolute so that wfdb never takes it for an address."""
    return str(probe.path.absolute().parent / probe.path.stem)


def _header(probe: Probe) -> Any:
    wfdb = _wfdb(probe)
    if not Path(f"{_record_name(probe)}.hea").is_file():
        raise HeartideError(
            message("{name} is the header of a WFDB record; give it the extension .hea.", name=probe.name)
        )
    with _explained(probe):
        return wfdb.rdheader(_record_name(probe), rd_segments=True)


def _signals(header: Any) -> Any:
    """The header that describes them: in a record of several segments, the first one's."""
    return next(filter(None, getattr(header, "segments", None) or ()), header)


def _leads(signals: Any) -> list[Lead]:
    described = zip(signals.sig_name or (), signals.units or (), strict=False)
    return [Lead(number, name or "", unit or "") for number, (name, unit) in enumerate(described, 1)]


def _blocks(probe: Probe, lead: Lead, frames: int, per_frame: int, rate_hz: float) -> Iterator[Block]:
    wfdb = _wfdb(probe)
    for start in range(0, frames or 1, FRAMES_AT_A_TIME):
        stop = min(start + FRAMES_AT_A_TIME, frames)
        with _explained(probe):
            record = wfdb.rdrecord(
                _record_name(probe), start, stop or None, [lead.number - 1], smooth_frames=per_frame == 1
            )
            values = record.p_signal[:, 0] if per_frame == 1 else record.e_p_signal[0]
        yield Block(1000 * start * per_frame / rate_hz, rate_hz, values, stop / frames if frames else 1.0)


@contextmanager
def _explained(probe: Probe) -> Iterator[None]:
    try:
        yield
    except FileNotFoundError as error:
        raise HeartideError(
            message(
                "The WFDB record {record} lacks its file {file}; put it beside {name}.",
                record=probe.path.stem,
                file=Path(error.filename or ".dat").name,
                name=probe.name,
            )
        ) from error
    except (HeartideError, OSError):
        raise
    except Exception as error:  # wfdb has no error of its own for a malformed header or a short signal file
        raise HeartideError(
            message(
                "The WFDB record {record} is damaged, or shorter than its header says; copy it again.",
                record=probe.path.stem,
            )
        ) from error


def _started(header: Any) -> datetime | None:
    """ECG-ID gives its date in a comment."""
    for comment in () if header.base_datetime else header.comments or ():
        with suppress(ValueError):
            return datetime.strptime(comment.strip(), "ECG date: %d.%m.%Y")
    return header.base_datetime
