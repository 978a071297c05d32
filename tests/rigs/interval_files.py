"""Made-up files in the formats that Heartide reads."""

import json
import struct
from datetime import datetime, timedelta
from itertools import accumulate

from fitdecode.utils import compute_crc

from rigs.series import wave

RR_MS = [round(rr) for rr in wave(300, seconds=40, mean_ms=950)]
ENDS_MS = list(accumulate(RR_MS))
START = datetime(2024, 5, 23, 17, 58, 37)
FIT_EPOCH = datetime(1989, 12, 31)


def lines(*rows):
    return "".join(f"{row}\n" for row in rows)


def stamp(ms, start=START):
    return (start + timedelta(milliseconds=ms)).isoformat(timespec="milliseconds")


def polar_rows(rr_ms=RR_MS, shifts_ms=()):
    """`shifts_ms` maps a row to a lasting jump of the stamps before it."""
    rows, now_ms = [["Phone timestamp", "RR-interval [ms]"]], 0
    for row, rr in enumerate(rr_ms):
        now_ms += dict(shifts_ms).get(row, 0)
        rows.append([stamp(now_ms), rr])
        now_ms += rr
    return rows


def table_text(rows, separator=","):
    return lines(*(separator.join(map(str, row)) for row in rows))


def hrm(values=RR_MS, interval=238):
    settings = "[Params]", "Date=20240523", "StartTime=17:58:37.0", f"Interval={interval}"
    return lines(*settings, "", "[IntTimes]", "00:01:00.0\t94\t79", "", "[HRData]", *values)


def sml(data=None):
    data = " ".join(map(str, RR_MS)) if data is None else data
    return (
        '<?xml version="1.0" encoding="utf-8"?>\n<sml xmlns="http://www.suunto.com/schemas/sml"><DeviceLog>'
        f"<Header><DateTime>{stamp(0)}</DateTime></Header><Device><Name>Suunto Test</Name></Device>"
        f"<R-R><Data>{data}</Data></R-R></DeviceLog></sml>"
    )


def fit(rr_ms=RR_MS, seconds=40):
    """A file id, two records `seconds` apart, and `hrv` messages of two intervals and three paddings."""

    def definition(local, message, *fields):
        return struct.pack("<BBBHB", 0x40 | local, 0, 0, message, len(fields)) + bytes(sum(fields, ()))

    start = int((START - FIT_EPOCH).total_seconds())
    body = definition(0, 0, (1, 2, 0x84)) + struct.pack("<BH", 0, 1)
    body += definition(1, 20, (253, 4, 0x86)) + struct.pack("<BI", 1, start)
    body += definition(2, 78, (0, 10, 0x84))
    for at in range(0, len(rr_ms), 2):
        body += struct.pack("<B5H", 2, *[*rr_ms[at : at + 2], *[65535] * 4][:5])
    body += struct.pack("<BI", 1, start + seconds)
    whole = struct.pack("<BBHI4s", 12, 16, 2000, len(body), b".FIT") + body
    return whole + struct.pack("<H", compute_crc(whole))


def annotations(marks, note=b""):
    """MIT format, from (code, samples since the last mark): 1 is a normal beat, 5 a ventricular, 14 noise."""
    head = (
        struct.pack("<2H", 22 << 10, 63 << 10 | len(note)) + note + b"\0" * (len(note) % 2) if note else b""
    )
    return head + b"".join(struct.pack("<H", code << 10 | step) for code, step in marks) + b"\0\0"


TEXTS = {
    "Plain intervals": lines(*RR_MS),
    "Beat times": lines(0, *(t / 1000 for t in ENDS_MS)),
    "Beat table": table_text([("t_ms", "rr_ms"), *zip(ENDS_MS, RR_MS, strict=True)]),
    "Interval and time pairs": table_text([("rr_ms", "t_ms"), *zip(RR_MS, ENDS_MS, strict=True)]),
    "Polar Sensor Logger": table_text(polar_rows(), ";"),
    "Polar HRM": hrm(),
    "Polar Flow": lines("duration,offline", *(f"{rr},false" for rr in RR_MS)),
    "Suunto": sml(),
    "emWave": json.dumps([{"IBIStartTime": 1716487117, "SampledIBI": [900, 901], "LiveIBI": RR_MS}]),
    "HRV Logger": lines(
        "timestamp, rr, since_start ",
        "",
        *(f"{1716487117000 + -(-t // 990) * 990},{rr},{t}" for t, rr in zip(ENDS_MS, RR_MS, strict=True)),
    ),
    "OpenHRV": lines(
        "event,value,timestamp",
        *(
            f"InterBeatInterval,{rr},{stamp(t + 70 * (t % 3))}\nHeartRateVariability,412,{stamp(t + 200)}"
            for t, rr in zip(ENDS_MS, RR_MS, strict=True)
        ),
    ),
    "Firstbeat": lines(
        "Firstbeat export",
        "Start time: 23.05.2024 17:58:37",
        "",
        "VECTORS",
        "RR;Artifact corrected RR;HR",
        *(f"{rr};{rr + 1};63,5" for rr in RR_MS),
        ";;64,0",
    ),
    "Empatica E4": lines(
        "1716487117.000000, IBI",
        *(f"{t / 1000:f},{rr / 1000:f}" for t, rr in zip(ENDS_MS, RR_MS, strict=True)),
    ),
}
