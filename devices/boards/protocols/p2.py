"""OpenEEG P2, as sent by the Olimex SHIELD-EKG-EMG."""

import struct

from ....core.formats.openeeg import CHANNELS, COUNTER_PERIOD, PACKET, PACKET_BYTES, SYNC
from .packets import PacketParser
from .parser import Content, Wiring, numbered

LABELS = numbered(CHANNELS)
SAMPLES = struct.Struct(f">4x{CHANNELS}Hx")


class P2(PacketParser):
    title = "OpenEEG P2"
    wirings = (Wiring(57_600),)
    counts_to = COUNTER_PERIOD
    size = PACKET_BYTES

    def counter(self, packet: bytes) -> int | None:
        return packet[len(SYNC)] if packet.startswith(SYNC) else None

    def read(self, packet: bytes) -> Content | None:
        return Content(LABELS, SAMPLES.unpack(packet)) if PACKET.match(packet) else None
