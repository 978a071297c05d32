"""Upside Down Labs' Chords firmware for BioAmp boards: `C7 7C`, a counter, the channels, `01`."""

import re
import struct

from ....core.messages import message
from .packets import PacketParser
from .parser import Commands, Content, Frame, Wiring, numbered

SYNC, END = b"\xc7\x7c", 0x01
FRAMING = 4  # bytes around the channels
SIZES = [FRAMING + 2 * channels for channels in range(1, 17)]
WITNESSES = 3  # packets in a row that settle the size


class Chords(PacketParser):
    """Parses Chords packets. The number of channels is read off the stream, so unknown boards work too."""

    title = message("Chords")
    wirings = (Wiring(230_400), Wiring(115_200))
    # The first line feed ends whatever other probes left in the board's command buffer.
    commands = Commands(
        ask=(b"\n", b"WHORU\n"),
        answer=re.compile(rb"\b[A-Z][A-Z0-9]+(?:-[A-Z0-9]+)+(?=\r?\n)"),
        start=(b"START\n",),
        stop=b"STOP\n",
        silence_ms=1000.0,  # the firmware of 2024 reads until Arduino's serial timeout
    )
    counts_to = 256
    size = 0

    @property
    def reach(self) -> int:
        return 2 * self.size or WITNESSES * SIZES[-1]

    def take(self, window: bytes, position: int) -> Frame | None:
        if not self.size and window.startswith(SYNC):
            self.size = next((size for size in SIZES if self._runs_on(window, size)), 0)
            self._labels = numbered((self.size - FRAMING) // 2)
        return super().take(window, position) if self.size else None

    def counter(self, packet: bytes) -> int | None:
        return packet[2] if packet.startswith(SYNC) else None

    def read(self, packet: bytes) -> Content | None:
        if packet[-1] != END:
            return None
        return Content(self._labels, struct.unpack(f">{len(self._labels)}H", packet[3:-1]))

    def _runs_on(self, window: bytes, size: int) -> bool:
        packets = (window[n * size : (n + 1) * size] for n in range(WITNESSES))
        return all(
            packet[-1] == END and self.counter(packet) == (window[2] + n) % self.counts_to
            for n, packet in enumerate(packets)
        )
