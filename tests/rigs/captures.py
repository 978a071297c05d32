"""Made-up traces of a sensor check, with exact times."""

import struct
from itertools import accumulate

import numpy as np

from heartide.core.origin import Device
from heartide.devices.boards.protocols.parser import Wiring
from heartide.devices.boards.traffic import PortRead
from heartide.devices.capture import Capture, Entry, PacketTrace, capture_text
from heartide.devices.straps.link import LinkChange, Notification
from heartide.devices.tap import Opened, Sensor
from rigs.waveforms import breathing_rr

END_MS = 30_000.0
VERSIONS = {"heartide": "0.2.0", "python": "3.12.1"}


def strap_trace(rr_ms=None, lost=(), off_skin=(), battery_pct=80):
    """A packet for each beat, but for those whose numbers are `lost`."""
    rr_ms = list(breathing_rr(45) if rr_ms is None else rr_ms)
    entries = [Entry(0.0, Device("", "", "", "H9", "12", battery_pct)), Entry(0.0, LinkChange.UP)]
    for number, (t_ms, each) in enumerate(zip(accumulate(rr_ms), rr_ms, strict=True)):
        data = b"\x04\0" if number in off_skin else struct.pack("<BBH", 0x16, 70, round(1.024 * each))
        if number not in lost and t_ms + 50 < END_MS:
            entries.append(Entry(float(t_ms + 50), Notification(float(t_ms + 50), data)))
    return PacketTrace(Opened(Sensor.STRAP), entries, END_MS)


def board_trace(values, rate_hz=250, greeting=b""):
    """A number on each line, read ten at a time."""
    lines = [b"%d\r\n" % value for value in np.round(values[: int(END_MS * rate_hz / 1000)])]
    entries = [Entry(0.0, Wiring(115_200))]
    entries += [Entry(0.0, PortRead(0.0, greeting[n : n + 7])) for n in range(0, len(greeting), 7)]
    for first in range(0, len(lines), 10):
        t_ms = 1000 * (first + 10) / rate_hz
        entries.append(Entry(t_ms, PortRead(t_ms, b"".join(lines[first : first + 10]))))
    return PacketTrace(Opened(Sensor.BOARD), entries, END_MS)


def saved(path, *traces):
    path.write_text(capture_text(Capture(traces, VERSIONS)))
    return path
