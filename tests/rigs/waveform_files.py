"""Made-up waveform files, all of one heart."""

import io
import json
import struct
from datetime import time

import edfio
import numpy as np

from rigs.interval_files import START, lines, stamp
from rigs.waveforms import breathing_rr, render

RR_MS = breathing_rr(24)
RATE_HZ = 250


def samples(rate_hz=RATE_HZ, signal="ecg", rr_ms=RR_MS, **options):
    """Whole numbers, as a converter gives them."""
    return render(rr_ms, rate_hz, signal, **options)[0].round().astype(int)


def timed(times, values, heading="time,ecg"):
    return lines(*filter(None, [heading]), *(f"{t},{value}" for t, value in zip(times, values, strict=True)))


def polar(signal="ecg", rate_hz=130):
    heading = {"ecg": "timestamp [ms];ecg [uV]", "ppg": "channel 0;channel 1;channel 2;ambient"}[signal]
    rows = [f"Phone timestamp;sensor timestamp [ns];{heading}"]
    for row, value in enumerate(samples(rate_hz, signal, gain=1300, offset=-40)):
        ms = 1000 * row / rate_hz
        rest = (
            f"{ms:.6f};{value}" if signal == "ecg" else f"{-200_000 + value};" * 3 + f"{-160_000 + row % 7}"
        )
        rows.append(f"{stamp(ms)};{599_616_000_000_000_000 + round(1e6 * ms)};{rest}")
    return lines(*rows)


def opensignals(values, sensors=("EDA", "ECG"), dropped=()):
    """The last sensor has the values."""
    names = [f"A{number + 1}" for number in range(len(sensors))]
    device = {"sensor": sensors, "column": ["nSeq", "I1", *names], "sampling rate": RATE_HZ, "position": 0}
    device |= {"date": "2024-5-23", "time": "17:58:37.0"}
    others = "7\t" * (len(sensors) - 1)
    rows = (f"{row % 16}\t0\t{others}{value}\t" for row, value in enumerate(values) if row not in dropped)
    return lines(
        "# OpenSignals Text File Format", f"# {json.dumps({'20:16': device})}", "# EndOfHeader", *rows
    )


def p2_packets(values):
    return [
        struct.pack(">3sB6HB", b"\xa5\x5a\x02", row % 256, value, *[512] * 5, 1)
        for row, value in enumerate(values)
    ]


def edf(signals, bdf=False, annotations=()):
    """From labels and values at RATE_HZ, cut to whole seconds. Without annotations it is not EDF+."""
    file_kind, signal_kind = (edfio.Bdf, edfio.BdfSignal) if bdf else (edfio.Edf, edfio.EdfSignal)
    made = [
        signal_kind(np.array(values[: len(values) // RATE_HZ * RATE_HZ], float), RATE_HZ, label=label)
        for label, values in signals.items()
    ]
    recording, content = edfio.Recording(startdate=START.date()), io.BytesIO()
    file_kind(made, recording=recording, starttime=time(17, 58, 37), annotations=annotations).write(content)
    return content.getvalue()


def wfdb(folder, signals, name="record"):
    """Writes a record in format 16, and gives its header's path."""
    values = np.column_stack(list(signals.values()))
    values.astype("<i2").tofile(folder / f"{name}.dat")
    header = folder / f"{name}.hea"
    described = (f"{name}.dat 16 200/mV 12 0 0 0 0 {label}" for label in signals)
    header.write_text(lines(f"{name} {len(signals)} {RATE_HZ} {len(values)} 17:58:37 23/05/2024", *described))
    return header
