"""The bytes of Polar Measurement Data (PMD): commands, their answers, and frames of ECG, motion or pulses."""

import struct
from dataclasses import dataclass
from enum import IntEnum

SERVICE = "fb005c80-02e7-f387-1cad-8acd2d8df0c8"
CONTROL = "fb005c81-02e7-f387-1cad-8acd2d8df0c8"
DATA = "fb005c82-02e7-f387-1cad-8acd2d8df0c8"

FEATURES, ANSWER = 0x0F, 0xF0  # what a value of the control point begins with
START, STOP = 2, 3
DONE, ALREADY_SO, CHARGING = 0, 6, 13
ECG_RATE_HZ = 130
ECG_SETTINGS = struct.pack("<BBHBBH", 0, 1, ECG_RATE_HZ, 1, 1, 14)  # the only rate and resolution of an H10
MOTION_RATE_HZ = 200  # a frame fills sooner than at a lower rate, and so comes less late
MOTION_SETTINGS = struct.pack("<BBHBBHBBH", 0, 1, MOTION_RATE_HZ, 1, 1, 16, 2, 1, 8)  # 16 bits, to 8 g

HEADER = struct.Struct("<BQB")
STREAM_MASK = 0x3F
PLAIN_FRAME = 0  # of ECG and pulses; the others are compressed, or come from other models
ECG_BYTES = 3
AXES = 3
AXIS_BYTES = {0: 1, 1: 2, 2: 3}  # by frame type
DIFFERENCE_FRAMES = 0x80, 0x81
FIRST_MOTION = struct.Struct("<3h")
WIDEST_DIFFERENCE = 32  # bits
PULSE = struct.Struct("<xHHB")
MOVED, CONTACT_DETECTED, CONTACT_REPORTED = 0x01, 0x02, 0x04


class Stream(IntEnum):
    ECG = 0
    MOTION = 2
    PPI = 3


@dataclass(frozen=True, slots=True)
class EcgFrame:
    last_ns: int
    """When the last sample was taken, on the strap's own clock."""
    microvolts: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class MotionFrame:
    last_ns: int
    milli_g: tuple[int, ...]
    """x, y and z of each sample in turn."""


@dataclass(frozen=True, slots=True)
class PpiSample:
    interval_ms: int
    error_ms: int
    """The sensor's own estimate."""
    moved: bool
    """Polar's blocker flag."""
    contact: bool | None


@dataclass(frozen=True, slots=True)
class PpiFrame:
    pulses: tuple[PpiSample, ...]
    """Oldest first."""


def start_command(stream: Stream) -> bytes:
    return bytes([START, stream]) + {Stream.ECG: ECG_SETTINGS, Stream.MOTION: MOTION_SETTINGS}.get(
        stream, b""
    )


def stop_command(stream: Stream) -> bytes:
    return bytes([STOP, stream])


def offered_streams(features: bytes) -> set[Stream]:
    """Return the streams that the control point's feature bytes list."""
    mask = features[1] if len(features) > 1 and features[0] == FEATURES else 0
    return {stream for stream in Stream if mask >> stream & 1}


def answer_status(command: bytes, indication: bytes) -> int | None:
    """Return the status code, or None unless the indication answers this command."""
    return indication[3] if len(indication) > 3 and indication[:3] == bytes([ANSWER, *command[:2]]) else None


def parse_frame(packet: bytes) -> EcgFrame | MotionFrame | PpiFrame | None:
    """Decode a data packet. None if it is empty, or of a kind that is not read here."""
    if len(packet) <= HEADER.size:
        return None
    stream, last_ns, layout = HEADER.unpack_from(packet)
    body = packet[HEADER.size :]
    match stream & STREAM_MASK:
        case Stream.ECG if layout == PLAIN_FRAME:
            return _ecg(last_ns, body)
        case Stream.MOTION if layout in AXIS_BYTES and not len(body) % (AXES * AXIS_BYTES[layout]):
            return MotionFrame(last_ns, _signed(body, AXIS_BYTES[layout]))
        case Stream.MOTION if layout in DIFFERENCE_FRAMES:
            return _motion_from_differences(last_ns, body)
        case Stream.PPI if layout == PLAIN_FRAME:
            return _ppi(body)
    return None


def _ecg(last_ns: int, body: bytes) -> EcgFrame | None:
    if len(body) % ECG_BYTES:
        return None  # cut short, so its time belongs to a sample that is missing
    return EcgFrame(last_ns, _signed(body, ECG_BYTES))


def _signed(body: bytes, size: int) -> tuple[int, ...]:
    words = (body[place : place + size] for place in range(0, len(body), size))
    return tuple(int.from_bytes(word, "little", signed=True) for word in words)


def _motion_from_differences(last_ns: int, body: bytes) -> MotionFrame | None:
    """Decode one whole sample, and then blocks of a width in bits, a count and the packed differences."""
    if len(body) < FIRST_MOTION.size:
        return None
    values, body = list(FIRST_MOTION.unpack_from(body)), body[FIRST_MOTION.size :]
    while len(body) >= 2:
        bits, count = body[0], AXES * body[1]
        end = 2 + -(-bits * count // 8)
        if bits > WIDEST_DIFFERENCE or len(body) < end:
            return None
        packed, body, span = int.from_bytes(body[2:end], "little"), body[end:], 1 << bits
        for place in range(count):
            step = (packed >> place * bits) % span
            values.append(values[-AXES] + (step - span if 2 * step >= span else step))
    return None if body else MotionFrame(last_ns, tuple(values))


def _ppi(body: bytes) -> PpiFrame | None:
    pulses = tuple(
        PpiSample(
            interval_ms,
            error_ms,
            moved=bool(flags & MOVED),
            contact=bool(flags & CONTACT_DETECTED) if flags & CONTACT_REPORTED else None,
        )
        for interval_ms, error_ms, flags in PULSE.iter_unpack(body[: len(body) - len(body) % PULSE.size])
        if interval_ms
    )
    return PpiFrame(pulses) if pulses else None
