"""EmotiBit: the raw log, whose packets mix all type tags, and the parsed files, which hold one tag each.

A packet is a line: its time in ms, number, length, tag, version and reliability, then its values.
"""

import io
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import partial
from itertools import islice

import numpy as np

from ...errors import HeartideError
from ...messages import message
from ...origin import Device
from ...recording import Floats, Recording
from ...samples import Signal
from ..options import AmbiguousFile, NotARecording, ReadOptions, listed
from ..probe import LONGEST_LINE, Probe
from ..sampled.detection import detected
from ..sampled.leads import Lead, choose
from ..sampled.rates import checked_rate, stated_rate
from ..sampled.row_times import RowClock, usual_step
from ..sampled.table_roles import LATEST
from ..sampled.text_columns import batches
from ..sampled.trace import Block, Trace, counted_blocks
from ..tabular import column_intervals, column_timing, recording_of
from ..text.headings import Heading
from ..text.numerals import parse_numbers
from ..text.stamps import unix_moment
from ..text.table import Column, Table

DEVICE = Device("EmotiBit", maker="EmotiBit")
# Green light first, since movement disturbs it least; then infrared, red, and the axes of two motion sensors.
SIGNALS: dict[str, Signal] = {
    **dict.fromkeys(("PG", "PI", "PR"), Signal.PPG),
    **dict.fromkeys(("AX", "AY", "AZ", "GX", "GY", "GZ"), Signal.MOTION),
}
INTERVALS = "BI"
DATED = ("TL", "RB")  # the computer's local time: at a synchronisation, and less exactly at the start
DATE_FORMAT = "%Y-%m-%d_%H-%M-%S-%f"
CLOCK = "emotibittimestamp"
UNIX_CLOCKS = ("localtimestamp", "epochtimestamp")
PACKET = re.compile(r"(\d{1,12})([,;\t]) ?\d+\2 ?(\d{1,4})\2 ?([A-Z][A-Z\d%])\2 ?\d+\2 ?\d+(?:\2(.*))?")
JUDGED_LINES, BATCH_PACKETS = 20, 10_000

Batch = tuple[Floats, Floats, float]  # times in ms, values, and the share of the file read


@dataclass(frozen=True, slots=True)
class _LogPacket:
    line: int
    ms: int
    """Of its last value, since the board was turned on."""
    length: int
    tag: str
    cells: list[str]


def recognises(probe: Probe, options: ReadOptions) -> bool:
    """Refuse the file of another measure at once, so that a folder's import passes over it."""
    if _is_log(probe):
        return True
    column = _value_column(probe.preview) if "emoti" in probe.head_text.lower() else None
    tag = column.label.upper() if column else ""
    if tag and tag != INTERVALS and SIGNALS.get(tag) is not Signal.PPG and not options.signal:
        raise _no_pulse(probe.name, tag)
    return bool(tag)


def leads(probe: Probe) -> list[Lead]:
    return [lead for lead in _tags(probe) if lead.stated]


def read(probe: Probe, options: ReadOptions) -> Recording:
    is_log, tags = _is_log(probe), _tags(probe)
    asked = _asked(probe.name, tags, options.channel, by_number=not is_log)
    waves = [lead for lead in tags if lead.stated or (options.signal and lead.name != INTERVALS)]
    has_pulse = any(lead.signal for lead in waves)
    wants_intervals = asked.name == INTERVALS if asked else options.signal == "rr" or not has_pulse
    if wants_intervals and options.signal in (None, "rr") and any(e.name == INTERVALS for e in tags):
        return replace(
            _log_intervals(probe, options) if is_log else _intervals(probe, options), device=DEVICE
        )
    wanted = [asked] if asked else waves
    if not any(lead in waves and (lead.signal or options.signal) for lead in wanted):
        raise _no_pulse(probe.name, (asked or tags[0]).name)
    lead, remarks = choose(probe.name, wanted, replace(options, channel=None))
    timed = partial(_log_batches if is_log else _parsed_batches, probe)
    first_ms, step_ms = _first_and_step(probe.name, timed(lead))
    blocks = partial(_blocks, probe.name, timed, first_ms)
    if options.rate_hz is not None:
        rate_hz, said = stated_rate(probe.name, round(1000 / step_ms, 1), options)
        blocks, remarks, waves = partial(_even_blocks, timed, rate_hz), remarks + said, [lead]
    trace = Trace(probe.name, message("EmotiBit"), lead, waves, blocks, _moment(probe, first_ms), remarks)
    return replace(detected(trace, options), device=DEVICE)


def _no_pulse(name: str, tag: str) -> NotARecording:
    return NotARecording(
        message(
            "EmotiBit's {tag} in {name} is no pulse wave;"
            " choose PG, PI or PR, or BI for the board's own intervals.",
            tag=tag,
            name=name,
        )
    )


def _tags(probe: Probe) -> list[Lead]:
    """Return what there is to choose from, the intervals included. A log's may begin at any time."""
    if not _is_log(probe) and (column := _value_column(probe.preview)):
        return [Lead(column.number, column.label.upper(), stated=SIGNALS.get(column.label.upper()))]
    seen = {packet.tag for packet in _head_packets(probe)}
    names = [*(tag for tag in SIGNALS if tag in seen), INTERVALS]
    return [Lead(number, tag, stated=SIGNALS.get(tag)) for number, tag in enumerate(names, 1)]


def _asked(name: str, tags: list[Lead], channel: str | None, by_number: bool) -> Lead | None:
    """Return the lead that `channel` names. A log's columns mix all tags, so there no number does."""
    if not channel:
        return None
    for lead in tags:
        if channel.strip().upper() == lead.name or (by_number and channel.strip() == str(lead.number)):
            return lead
    choices = tuple(lead.name for lead in tags)
    question = message(
        "{name} is an EmotiBit file, in which {channel!r} is no signal to read;"
        " leave out --channel, or give it a type tag ({choices}).",
        name=name,
        channel=channel,
        choices=listed(choices),
        on_screen=message(
            "{name} is an EmotiBit file, in which {channel!r} is no signal to read; choose a type tag.",
            name=name,
            channel=channel,
        ),
    )
    raise AmbiguousFile(question, "channel", choices)


def _moment(probe: Probe, ms: float) -> datetime | None:
    """Return the date and time at which the board's clock read `ms`."""
    moment, then_ms = next(_log_dates(probe) if _is_log(probe) else _parsed_dates(probe.preview), (None, 0))
    try:
        return moment and moment + timedelta(milliseconds=ms - then_ms)
    except OverflowError:
        return None


def _first_and_step(name: str, timed: Iterator[Batch]) -> tuple[float, float]:
    times_ms = next((times for times, _, _ in timed), np.empty(0))
    times_ms = times_ms[np.isfinite(times_ms)]
    step_ms = usual_step(times_ms)
    if step_ms <= 0:
        raise HeartideError(
            message("{name} holds too few timed samples to find beats in; record for longer.", name=name)
        )
    checked_rate(name, 1000 / step_ms)
    # The median of the first few, so that one damaged time does not move the start.
    first_ms = times_ms[:JUDGED_LINES]
    return float(np.median(first_ms - step_ms * np.arange(len(first_ms)))), step_ms


def _blocks(
    name: str, timed: Callable[[Lead], Iterator[Batch]], zero_ms: float, lead: Lead
) -> Iterator[Block]:
    try:
        first_ms, step_ms = _first_and_step(name, timed(lead))
    except HeartideError:
        return  # a side channel that has next to no samples; the main one has been checked
    clock = RowClock(step_ms)
    for times_ms, values, share in timed(lead):
        for block in clock.blocks(times_ms, values, share):
            yield replace(block, start_ms=block.start_ms + max(0.0, first_ms - zero_ms))


def _even_blocks(timed: Callable[[Lead], Iterator[Batch]], rate_hz: float, lead: Lead) -> Iterator[Block]:
    return counted_blocks(((v, np.zeros(len(v), np.int64), share) for _, v, share in timed(lead)), rate_hz)


def _timed_intervals(probe: Probe, table: Table, column: Column, options: ReadOptions) -> Recording:
    intervals = column_intervals(table, column, options)
    timing = column_timing(table, table[CLOCK], intervals)
    first_ms = float(table[CLOCK].values[intervals.kept][0] - intervals.rr_ms[0])
    remark = message("These intervals are the board's own; its pulse wave (PG) times the beats more exactly.")
    timing = replace(
        timing,
        t_ms=timing.t_ms - timing.t_ms[0] + intervals.rr_ms[0],
        arrival_ms=None,
        started=_moment(probe, first_ms) if np.isfinite(first_ms) else None,
        remarks=(*timing.remarks, remark),
    )
    return recording_of(message("EmotiBit"), intervals, timing)


# The parsed files


def _value_column(table: Table) -> Column | None:
    """Return the column that is headed by a type tag."""
    if not table.has(CLOCK):
        return None
    stated = table["typetag"].cells[:JUDGED_LINES] if table.has("typetag") else ()
    tags = {*SIGNALS, INTERVALS, *(cell.upper() for cell in stated if cell)}
    return next((column for column in table.columns if column.heading.text.upper() in tags), None)


def _parsed_dates(table: Table) -> Iterator[tuple[datetime, float]]:
    for key in filter(table.has, UNIX_CLOCKS):
        for unix_s, ms in zip(table[key].values.tolist(), table[CLOCK].values.tolist(), strict=True):
            if abs(ms) < LATEST and (moment := unix_moment(1000 * unix_s)):
                yield moment, ms


def _parsed_batches(probe: Probe, lead: Lead) -> Iterator[Batch]:
    table = probe.preview
    for (times_ms, values), share in batches(probe, [table[CLOCK], table.columns[lead.number - 1]]):
        yield np.where(np.abs(times_ms) < LATEST, times_ms, np.nan), values, share


def _intervals(probe: Probe, options: ReadOptions) -> Recording:
    table = probe.table()
    table = table.where(np.isfinite(table[CLOCK].values))
    return _timed_intervals(probe, table, table.chosen(INTERVALS), options)


# The raw log


def _is_log(probe: Probe) -> bool:
    lines = list(islice(filter(str.strip, io.StringIO(probe.head_text, newline=None)), JUDGED_LINES))
    return len(list(_packets(lines))) > len(lines) / 2 and CLOCK not in probe.head_text.lower()


def _packets(lines: Iterable[str], tag: str = "") -> Iterator[_LogPacket]:
    for number, line in enumerate(lines, 1):
        found = PACKET.fullmatch(line.replace('"', "").strip()) if tag in line else None
        if found and tag in ("", found[4]):
            cells = (found[5] or "").rstrip(found[2]).split(found[2])
            yield _LogPacket(number, int(found[1]), int(found[3]), found[4], cells)


def _head_packets(probe: Probe, tag: str = "") -> Iterator[_LogPacket]:
    return _packets(io.StringIO(probe.head_text, newline=None), tag)


def _whole_packets(probe: Probe, tag: str) -> Iterator[tuple[_LogPacket, float]]:
    """Yield a tag's packets with the share of the file read. A damaged one is left out, and leaves a gap."""
    with probe.open_text() as file:
        for packet in _packets(iter(lambda: file.readline(LONGEST_LINE), ""), tag):
            if packet.length == len(packet.cells):
                yield packet, file.buffer.tell() / probe.size


def _log_dates(probe: Probe) -> Iterator[tuple[datetime, float]]:
    for tag in DATED:
        for packet in _head_packets(probe, tag):
            try:
                yield datetime.strptime(packet.cells[0].strip().removesuffix(".csv"), DATE_FORMAT), packet.ms
            except ValueError:
                continue


def _log_batches(probe: Probe, lead: Lead) -> Iterator[Batch]:
    packets, step_ms = _whole_packets(probe, lead.name), 0.0
    part = list(islice(packets, BATCH_PACKETS))
    while part:
        following = list(islice(packets, BATCH_PACKETS))
        lengths = np.array([packet.length for packet, _ in part])
        stamps_ms = np.array([packet.ms for packet, _ in part], float)
        ends = np.cumsum(lengths)
        if span := min(len(part) // 2, JUDGED_LINES) * (not step_ms):
            step_ms = float(np.median((stamps_ms[span:] - stamps_ms[:-span]) / (ends[span:] - ends[:-span])))
        before_last = np.repeat(ends, lengths) - 1 - np.arange(ends[-1])
        values = parse_numbers([cell for packet, _ in part for cell in packet.cells])
        share = min(part[-1][1], 0.999) if following else 1.0  # 1 tells the row clock that no more come
        yield np.repeat(stamps_ms, lengths) - step_ms * before_last, values, share
        part = following


def _log_intervals(probe: Probe, options: ReadOptions) -> Recording:

    rows = ((p.line, [str(p.ms), cell]) for p, _ in _whole_packets(probe, INTERVALS) for cell in p.cells)
    table = Table.of(probe.name, [Heading.of("EmotiBitTimestamp"), Heading.of(INTERVALS)], rows)
    return _timed_intervals(probe, table, table.columns[1], options)
