"""Biopac AcqKnowledge `.acq`, plain or compressed, through bioread: its channels and its event markers."""

import io
import math
import re
import struct
import zlib
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from ....messages import message, plural
from ....recording import BeatSeries, Marker, Recording
from ....samples import Signal
from ...options import ReadOptions
from ...probe import LARGEST_BYTES, MB, Probe
from ...sampled.detection import detected
from ...sampled.leads import Lead, choose
from ...sampled.rates import stated_rate
from ...sampled.trace import Block, Trace
from . import damaged, library, refusing_damage

OPENING = "2xiih4xd"  # the revision, the header's length, the channels, and the ms from sample to sample
REVISIONS, HEADER_BYTES, CHANNELS = range(30, 400), range(100, MB), range(1, 257)
MOST_HEADER_READS, MOST_HEADER_BYTES = 50_000, 50 * MB  # a marker takes two reads
LONGEST_PATTERN = 2**22  # of the interleaving of channels, which bioread lays out in memory
PART_BYTES = 2**16
# A wireless module's name lists all that it can measure: "EDA, Y, PPGED-R".
MODULE = re.compile(r"[, -]+(PPGED|RSPEC)\b.*")
NAMED = {Signal.RESPIRATION: re.compile(r"\bRSP\d", re.I), Signal.PPG: re.compile(r"^pulse\b", re.I)}
SEGMENT = re.compile(r"Segment \d+")  # files before version 4 give their markers no type


class _RationedFile(io.BufferedReader):
    """Ends the reading of headers whose damaged counts and lengths would have it go on and on."""

    def __init__(self, probe: Probe) -> None:
        super().__init__(io.FileIO(probe.path))
        self._size = probe.size
        self._reads_left, self._bytes_left = min(MOST_HEADER_READS, probe.size // 4), MOST_HEADER_BYTES

    def seek(self, offset: int, whence: int = 0, /) -> int:
        if not 0 <= offset <= self._size:
            raise ValueError("a header lies outside the file")
        return super().seek(offset, whence)

    def read(self, size: int | None = -1, /) -> bytes:
        if size is None or not 0 <= size <= self._bytes_left or not self._reads_left:
            raise ValueError("the headers do not end")
        self._reads_left, self._bytes_left = self._reads_left - 1, self._bytes_left - size
        return super().read(size)


def recognises(probe: Probe, options: ReadOptions) -> bool:
    """The format has no signature, so its first fields must all make sense, in either byte order."""
    openings = (struct.unpack_from(order + OPENING, probe.head.ljust(24, b"\0")) for order in "<>")
    return any(
        revision in REVISIONS and length in HEADER_BYTES and channels in CHANNELS and 1e-4 < step_ms < 1e6
        for revision, length, channels, step_ms in openings
    )


def leads(probe: Probe) -> list[Lead]:
    return _leads(_headers(probe))


def read(probe: Probe, options: ReadOptions) -> Recording:
    reader = _headers(probe)
    found, channels = _leads(reader), reader.datafile.channels
    lead, remarks = choose(probe.name, found, options)
    stated_hz = channels[lead.number - 1].samples_per_second
    rate_hz, said = stated_rate(probe.name, stated_hz, options)
    speed = rate_hz / stated_hz

    def blocks(each: Lead) -> Iterator[Block]:
        channel, count = channels[each.number - 1], 0
        its_hz = channel.samples_per_second * speed
        for raw in (_inflated if reader.is_compressed else _interleaved)(probe, reader, each.number - 1):
            with np.errstate(all="ignore"):
                values = raw.astype(float) * channel.raw_scale_factor + channel.raw_offset
            if len(values):
                yield Block(1000 * count / its_hz, its_hz, values, (count + len(raw)) / channel.point_count)
            count += len(values)

    length_s = max(channel.point_count / channel.samples_per_second for channel in channels)
    events = [each for each in reader.event_markers or () if 0 <= each.time_index <= length_s]
    remarks += said + tuple(_remarks(probe, reader, events))
    trace = Trace(probe.name, message("Biopac AcqKnowledge"), lead, found, blocks, _started(events), remarks)
    markers = [
        Marker(1000 * each.time_index / speed, each.text.strip() or each.type)
        for each in sorted(events, key=lambda each: each.time_index)
        if each.text.strip() or each.type_code
    ]
    recording = detected(trace, options)
    beats = _parted(recording.beats, [1000 * each.time_index / speed for each in _resumptions(events)])
    return replace(recording, beats=beats, markers=tuple(markers))


def _headers(probe: Probe) -> Any:
    """Return bioread's reader, once the sizes that it will work with are known to be sound."""
    bioread = library("bioread", probe.name)
    with _RationedFile(probe) as file, refusing_damage(probe.name):
        reader = bioread.reader.Reader.read_headers(file)
    channels = reader.datafile.channels if reader.datafile else []
    dividers = [channel.frequency_divider for channel in channels]
    if (
        not channels
        or min(dividers) < 1
        or math.lcm(*dividers) * len(channels) > LONGEST_PATTERN
        or not all(0 <= channel.data_length <= LARGEST_BYTES for channel in channels)
        or (reader.is_compressed and not reader.channel_compression_headers)
    ):
        raise damaged(probe.name)
    return reader


def _leads(reader: Any) -> list[Lead]:
    found = []
    for number, channel in enumerate(reader.datafile.channels, 1):
        lead = Lead(number, MODULE.sub("", channel.name).strip(), channel.units.strip())
        stated = next((kind for kind, name in NAMED.items() if name.search(lead.name)), None)
        if channel.point_count:
            found.append(lead if lead.is_derived else replace(lead, stated=stated))
    return found


def _interleaved(probe: Probe, reader: Any, index: int) -> Iterator[np.ndarray]:
    chunks_of = library("bioread", probe.name).data_reader.make_chunk_reader
    with probe.path.open("rb") as file:
        file.seek(reader.data_start_offset)
        try:
            for buffers in chunks_of(file, reader.datafile.channels, [index], PART_BYTES):
                yield buffers[index].buffer
        except ValueError as error:
            if not _is_cut(probe, reader) or file.tell() <= reader.data_start_offset + PART_BYTES:
                raise damaged(probe.name) from error


def _inflated(probe: Probe, reader: Any, index: int) -> Iterator[np.ndarray]:
    """Unpack a channel in parts, and no further than its stated length. bioread would unpack all at once."""
    channel, inflater, rest = reader.datafile.channels[index], zlib.decompressobj(), b""
    left = channel.data_length
    with probe.path.open("rb") as file:
        file.seek(max(0, reader.channel_compression_headers[index].compressed_data_offset))
        while left and not inflater.eof:
            packed = inflater.unconsumed_tail or file.read(PART_BYTES)
            with refusing_damage(probe.name):
                part = inflater.decompress(packed, min(left, PART_BYTES))
            if not packed and not part:
                raise damaged(probe.name)
            left, rest = left - len(part), rest + part
            whole = len(rest) - len(rest) % channel.sample_size
            yield np.frombuffer(rest[:whole], channel.dtype)
            rest = rest[whole:]


def _is_cut(probe: Probe, reader: Any) -> bool:
    return reader.data_start_offset + reader.data_length > probe.size


def _remarks(probe: Probe, reader: Any, events: list[Any]) -> Iterator[str]:
    if _is_cut(probe, reader):
        yield message("The file is shorter than its header says, and was read as far as it goes.")
    elif reader.event_markers is None:
        yield message("The file's markers are damaged or too many, and were left out.")
    if n := len(_resumptions(events)):
        yield plural(
            "Recording was stopped and resumed {n} time; the interval across the pause is left out.",
            "Recording was stopped and resumed {n} times; the intervals across the pauses are left out.",
            n,
        )


def _resumptions(events: list[Any]) -> list[Any]:
    return [each for each in events if _begins_segment(each) and each.sample_index > 0]


def _parted(beats: BeatSeries, seams_ms: list[float]) -> BeatSeries:
    """Make the interval across each seam unknown, since segments are stored end to end."""
    firsts, rr_ms = np.searchsorted(beats.t_ms, seams_ms), beats.rr_ms.copy()
    rr_ms[firsts[firsts < len(rr_ms)]] = np.nan
    return replace(beats, rr_ms=rr_ms)


def _begins_segment(event: Any) -> bool:
    return event.type_code == "apnd" or (not event.type_code and bool(SEGMENT.match(event.text)))


def _started(events: list[Any]) -> datetime | None:
    """Return the start by the first segment's marker. Other markers may have been added days later."""
    first = next((each for each in events if _begins_segment(each)), None)
    made = first.date_created_utc if first else None
    return made - timedelta(seconds=first.time_index) if first and made and 1990 < made.year < 2200 else None
