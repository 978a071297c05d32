"""What a sensor check says of each kind of trouble."""

import numpy as np
import pytest

from heartide.devices.capture import Entry
from heartide.devices.findings import Examination, Level
from heartide.devices.straps.link import LinkChange, Notification
from rigs.captures import board_trace, strap_trace
from rigs.waveforms import breathing_rr, render

RATE_HZ = 250
ECG = render(breathing_rr(45), RATE_HZ, "ecg")[0]
MAINS = np.sin(2 * np.pi * 50 * np.arange(len(ECG)) / RATE_HZ)


def found(trace):
    return [(each.code, each.level) for each in Examination.of(trace).findings()]


def test_a_good_strap_is_well_and_a_low_battery_is_only_noted():
    assert found(strap_trace()) == [("ok", Level.GOOD)]
    assert found(strap_trace(battery_pct=0)) == [("ok", Level.GOOD), ("low_battery", Level.NOTE)]


def test_lost_packets_are_told_with_their_length():
    examination = Examination.of(strap_trace([1000, 900, 1100] * 12, lost=range(9, 12)))
    assert [(each.code, each.level) for each in examination.findings()] == [("lost_packets", Level.PROBLEM)]
    assert examination.lost_ms == pytest.approx(3000, abs=50)


def test_time_off_the_skin_is_not_blamed_on_the_radio():
    assert found(strap_trace(off_skin=range(10, 20))) == [("no_contact", Level.PROBLEM)]


def test_beats_left_out_are_counted_and_not_explained():
    rr_ms = breathing_rr(45)
    for early in range(6, 40, 6):
        rr_ms[early : early + 2] *= 0.6, 1.4
    (finding,) = Examination.of(strap_trace(rr_ms)).findings()
    assert (finding.code, finding.level) == ("beats_left_out", Level.PROBLEM)
    assert "says nothing about your heart" in finding.advice


def test_a_link_without_packets_is_silent_and_one_with_scraps_is_not_understood():
    trace = strap_trace(lost=range(45))
    trace.entries.append(Entry(4500, LinkChange.SILENT))
    assert found(trace) == [("silent", Level.PROBLEM)]
    trace.entries += [Entry(t_ms, Notification(t_ms, b"\x01")) for t_ms in range(5000, 30_000, 1000)]
    assert found(trace) == [("unknown_bytes", Level.PROBLEM)]


def test_a_check_that_was_cut_short_never_says_that_all_is_well():
    trace = strap_trace()
    trace.entries, trace.end_ms = trace.entries[:9], 7000
    assert found(trace) == [("too_short", Level.PROBLEM)]


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        (ECG, [("ok", Level.GOOD)]),
        (np.full(len(ECG), 512), [("flat", Level.PROBLEM)]),
        (1023 * (np.arange(len(ECG)) // 170 % 2), [("clipping", Level.PROBLEM)]),
        (512 + 300 * MAINS + np.random.default_rng(0).normal(0, 9, len(ECG)), [("hum", Level.PROBLEM)]),
        (ECG + 0.3 * np.ptp(ECG) * MAINS, [("ok", Level.GOOD), ("hum", Level.NOTE)]),
    ],
    ids=["good", "flat", "clipped", "only hum", "beats under hum"],
)
def test_a_boards_waveform_is_judged(values, expected):
    assert found(board_trace(values)) == expected


def test_bytes_that_a_board_lost_are_told():
    trace = board_trace(ECG)
    del trace.entries[400:460]
    assert found(trace)[0] == ("lost_packets", Level.PROBLEM)
