"""Heartide's detectors beside SleepECG's and NeuroKit2's, on the folder of public recordings given.

Needs wfdb. A peer that is not installed is left out. Peers see whole records, with default settings.
"""

import argparse
import json
import time
import warnings
from importlib import import_module
from importlib.util import find_spec
from itertools import product
from pathlib import Path

import numpy as np
import wfdb

from heartide.core.samples import Samples, Signal
from heartide.core.waveform.finder import BeatFinder

TOLERANCE_MS = 150
SETS = {
    "clean ECG": (Signal.ECG, "ecg/mitdb/*.hea"),
    "noisy ECG": (Signal.ECG, "ecg/noisy/*.hea"),
    "PPG": (Signal.PPG, "ppg/bidmc/*.csv"),
}
PPG_RATE_HZ = 125
FILE_PIECE = 100_000


def stream(values, rate_hz, signal, size):
    """Each beat's time, and the end of the piece that brought it."""
    finder, found = BeatFinder(signal), []
    for at in range(0, len(values), size):
        piece = Samples(signal, 1000 * at / rate_hz, rate_hz, values[at : at + size])
        found += [(beat.t_ms, piece.end_ms) for beat in finder.push(piece)]
    found += [(beat.t_ms, np.nan) for beat in finder.flush()]
    return np.reshape(found, (-1, 2)).T


def heartide(values, rate_hz, signal):
    return stream(values, rate_hz, signal, FILE_PIECE)[0]


def sleepecg(values, rate_hz, _signal):
    return 1000 / rate_hz * import_module("sleepecg").detect_heartbeats(values.astype(float), rate_hz)


def neurokit2(values, rate_hz, signal):
    peer, values = import_module("neurokit2"), values.astype(float)
    if signal is Signal.ECG:
        peaks = peer.ecg_findpeaks(peer.ecg_clean(values, rate_hz), rate_hz)["ECG_R_Peaks"]
    else:
        peaks = peer.ppg_findpeaks(peer.ppg_clean(values, rate_hz), rate_hz)["PPG_Peaks"]
    return 1000 / rate_hz * np.asarray(peaks)


def load(path):
    labels = json.loads(path.with_suffix(".ref.json").read_text())
    if path.suffix == ".csv":
        values = np.genfromtxt(path, np.float32)
        return values[np.isfinite(values).argmax() :], PPG_RATE_HZ, labels
    record = wfdb.rdrecord(str(path.with_suffix("")), channels=[0])
    return record.p_signal[:, 0].astype(np.float32), record.fs, labels


def nearest(these_ms, those_ms):
    return np.searchsorted((those_ms[1:] + those_ms[:-1]) / 2, these_ms)


def pulse_delay_ms(true_ms, found_ms):
    """The one delay from R peak to pulse that fits a record best."""

    def agreement(delay_ms):
        due_ms = true_ms + delay_ms
        return np.maximum(0, TOLERANCE_MS - abs(found_ms[nearest(due_ms, found_ms)] - due_ms)).sum()

    return max(range(-200, 1500, 4), key=agreement)


def compare(found_ms, labels, signal):
    """Hits, misses and false beats; and the errors of the intervals between normal beats."""
    true_ms = np.array(labels["t_ms"])

    def counted(t_ms):
        return ~np.any([t_ms < -np.inf, *((a <= t_ms) & (t_ms <= b) for a, b in labels["skip_ms"])], axis=0)

    if len(found_ms) < 2:
        return (0, counted(true_ms).sum(), len(found_ms)), []
    if signal is Signal.PPG:
        found_ms = found_ms - pulse_delay_ms(true_ms, found_ms)
    partner = nearest(true_ms, found_ms)
    mutual = nearest(found_ms, true_ms)[partner] == np.arange(len(true_ms))
    paired = mutual & (abs(found_ms[partner] - true_ms) <= TOLERANCE_MS)
    hit, missed = paired & counted(true_ms), ~paired & counted(true_ms)
    normal = hit & np.isin(list(labels.get("label", "N" * len(true_ms))), list("NLRej"))
    errors_ms = abs(np.diff(found_ms[partner] - true_ms))[normal[1:] & normal[:-1]]
    return (hit.sum(), missed.sum(), counted(np.delete(found_ms, partner[paired])).sum()), errors_ms


def costs_s(detectors, records, signal, runs=3):
    """CPU seconds an hour, the least of some runs. The detectors take turns, to meet the same load."""
    spent_s = np.zeros((runs, len(records), len(detectors)))
    for record, run, detector in product(range(len(records)), range(runs), range(len(detectors))):
        values, rate_hz, _ = records[record]
        start_s = time.process_time()
        detectors[detector](values, rate_hz, signal)
        spent_s[run, record, detector] = time.process_time() - start_s
    return spent_s.min(axis=0).sum(axis=0) / sum(
        len(values) / rate_hz / 3600 for values, rate_hz, _ in records
    )


def report_costs(detectors, records, signal):
    own_s, *peers_s = costs_s(detectors, records, signal)
    print(f"  CPU an hour: heartide {own_s:.3f} s")
    for peer, peer_s in zip(detectors[1:], peers_s, strict=True):
        print(f"  {own_s / peer_s:.2f} times {peer.__name__}'s {peer_s:.3f} s")


def report_accuracy(detector, records, signal):
    compared = [
        compare(detector(values, rate_hz, signal), labels, signal) for values, rate_hz, labels in records
    ]
    counts, errors_ms = zip(*compared, strict=True)
    hits, missed, false = np.sum(counts, axis=0)
    print(
        f"  {detector.__name__:10} F1 {200 * hits / (2 * hits + missed + false):.2f} %, {missed} missed, "
        f"{false} false, interval error {np.concatenate(errors_ms).mean():.2f} ms"
    )


def report_live(records, signal, piece_ms=20, first_s=60):
    delays_ms, start = [], time.process_time()
    for values, rate_hz, _ in records:
        size = max(1, int(piece_ms * rate_hz / 1000))
        beats_ms, reported_ms = stream(values[: int(first_s * rate_hz)], rate_hz, signal, size)
        delays_ms += [*(reported_ms - beats_ms)[(beats_ms > 10_000) & np.isfinite(reported_ms)]]
    share = (time.process_time() - start) / (first_s * len(records))
    print(
        f"  live: {share:.2%} of a core, median delay {np.median(delays_ms):.0f} ms, "
        f"{np.mean(np.array(delays_ms) <= 300):.1%} of beats within 300 ms"
    )


def report_speeds(records, signal):
    """The same people with slower and faster hearts, by playing their records at another speed."""
    for speed in 0.7, 1.4:
        counts = []
        for values, rate_hz, labels in records:
            scaled = labels | {key: np.array(labels[key]) / speed for key in ("t_ms", "skip_ms")}
            counts.append(compare(heartide(values, speed * rate_hz, signal), scaled, signal)[0])
        hits, missed, false = np.sum(counts, axis=0)
        print(f"  at {speed} times the speed: F1 {200 * hits / (2 * hits + missed + false):.2f} %")


def report_noise(records, signal, heart_s=20, noise_s=10):
    """White, pink and brown noise, 1 and 10 times as strong as the record, before, amid and after it."""
    rng, spells, entered = np.random.default_rng(0), 0, 0
    for (values, rate_hz, _), tilt, strength in product(records, (0, 0.5, 1), (1, 10)):
        heart, count = values[: heart_s * rate_hz], noise_s * rate_hz
        spectra = (
            np.fft.rfft(rng.normal(size=(3, count))) / np.fft.rfftfreq(count, 1 / rate_hz).clip(0.2) ** tilt
        )
        noise = np.fft.irfft(spectra)
        before, amid, after = heart.mean() + strength * heart.std() * noise / noise.std()
        finder, joined = BeatFinder(signal), np.r_[before, heart, amid, heart, after].astype(np.float32)
        beats = finder.push(Samples(signal, 0, rate_hz, joined)) + finder.flush()
        ends_s = np.array([(b.t_ms - b.rr_ms, b.t_ms) for b in beats if b.rr_ms]).reshape(-1, 2) / 1000
        entered += (ends_s % (noise_s + heart_s) < noise_s).any(axis=1).sum()
        spells += 3
    print(f"  {entered} intervals begin or end in {spells} spells of noise")


def report_short_leads(folder):
    """Ten seconds leave little time to learn a heart."""
    silent, count = [], 0
    for path in sorted(folder.glob("*.hea")):
        record = wfdb.rdrecord(str(path.with_suffix("")))
        for lead, values in zip(record.sig_name, record.p_signal.T, strict=True):
            count += 1
            if not len(heartide(values.astype(np.float32), record.fs, Signal.ECG)):
                silent.append(f"{path.stem} {lead}")
    print(f"LUDB: {len(silent)} of {count} leads give no beats", *silent, sep="\n  ")


def installed_detectors(signal):
    peers = (sleepecg, neurokit2) if signal is Signal.ECG else (neurokit2,)
    return [heartide, *(peer for peer in peers if find_spec(peer.__name__))]


def main(data, quick):
    warnings.simplefilter("ignore")
    for name, (signal, pattern) in SETS.items():
        records = [load(path) for path in sorted(data.glob(pattern))]
        print(f"{name}, {len(records)} records")
        detectors = installed_detectors(signal)
        if records:
            report_costs(detectors, records, signal)
        if quick:
            return
        for detector in detectors if records else ():
            report_accuracy(detector, records, signal)
        if records and name != "noisy ECG":
            report_live(records, signal)
            report_speeds(records, signal)
            report_noise(records, signal)
    report_short_leads(data / "ecg" / "ludb")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA_FOLDER")
    parser.add_argument("--quick", action="store_true", help="only the CPU time on the clean ECGs")
    main(**vars(parser.parse_args()))
