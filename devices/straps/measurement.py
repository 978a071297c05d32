"""The packets of the Heart Rate Measurement characteristic, 2a37."""

import struct
from dataclasses import dataclass

# The flag bits and the unit of the intervals, as the Bluetooth SIG defines them.
WIDE_RATE = 0x01
CONTACT_DETECTED = 0x02
CONTACT_REPORTED = 0x04
HAS_ENERGY = 0x08
HAS_INTERVALS = 0x10
TICKS_PER_S = 1024


@dataclass(frozen=True, slots=True)
class Measurement:
    rate_bpm: int | None
    """None where the sensor sends 0, by which it means that it does not know."""
    contact: bool | None
    """None where the sensor does not report skin contact."""
    intervals_ms: tuple[float, ...]
    """Oldest first."""


def parse_measurement(packet: bytes) -> Measurement | None:
    """What a packet says; None if it is shorter than its own flags promise."""
    if not packet:
        return None
    flags = packet[0]
    rate_end = 3 if flags & WIDE_RATE else 2
    energy_end = rate_end + 2 if flags & HAS_ENERGY else rate_end
    if len(packet) < energy_end:
        return None
    # Rounding down drops the stray last byte that some sensors send.
    count = (len(packet) - energy_end) // 2 if flags & HAS_INTERVALS else 0
    ticks = struct.unpack_from(f"<{count}H", packet, energy_end)
    return Measurement(
        rate_bpm=int.from_bytes(packet[1:rate_end], "little") or None,
        contact=bool(flags & CONTACT_DETECTED) if flags & CONTACT_REPORTED else None,
        intervals_ms=tuple(raw * 1000 / TICKS_PER_S for raw in ticks if raw),  # zeros are padding
    )
