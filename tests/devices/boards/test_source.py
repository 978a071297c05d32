import os
import re
import subprocess
import sys

import numpy as np
import pytest
import serial

from heartide.app.ui.kiosk.sensor import for_staff
from heartide.core.errors import HeartideError
from heartide.core.live.beat import Beat
from heartide.core.origin import Device
from heartide.core.samples import Samples, Signal
from heartide.core.waveform.faults import Fault, advice
from heartide.devices.boards.options import BoardOptions
from heartide.devices.boards.protocols import PROTOCOLS
from heartide.devices.boards.source import BoardSource
from heartide.devices.source import Feed, Notice, SourceStatus, State
from rigs.waveforms import breathing_rr, render

# The virtual board's protocol, its baud, rate and signal; then the protocol that it should be taken for.
WAVEFORM_BOARDS = [
    ("lines", 115_200, 250, "ecg", "lines"),
    ("lines", 9600, 100, "ppg", "lines"),
    ("one-line", 38_400, 200, "ecg", "one-line"),
    ("plotter", 115_200, 250, "ecg", "plotter"),
    ("max3010x", 115_200, 100, "ppg", "plotter"),
    ("max3010x-spo2", 115_200, 25, "ppg", "plotter"),
    ("pulsesensor", 115_200, 50, "ppg", "pulsesensor"),
    ("visualiser", 115_200, 50, "ppg", "visualiser"),
    ("p2", 57_600, 250, "ecg", "p2"),
    ("chords", 115_200, 500, "ecg", "chords"),
    ("bitalino", 115_200, 1000, "ecg", "bitalino"),
    ("cms50d", 19_200, 60, "ppg", "cms50d"),
    ("cms50d-v7", 115_200, 60, "ppg", "cms50d-v7"),
]
ASKED = {"max3010x-spo2", "chords", "bitalino", "cms50d-v7"}


@pytest.mark.parametrize(("protocol", "baud", "rate", "signal", "name"), WAVEFORM_BOARDS)
def test_a_board_is_recognised_unaided_on_a_noisy_line(play, protocol, baud, rate, signal, name):
    run = play(protocol, rate, signal, beats=14, baud=baud, garbage=True)
    found = re.fullmatch(r"(.+), (\d+) baud, (\w+) at ([\d.]+) Hz", run.of(Device)[-1].model)
    assert found.groups()[:3] == (PROTOCOLS[name].title, str(baud), signal.upper())
    assert float(found[4]) == pytest.approx(rate, rel=0.002)
    assert run.source.states == [State.CONNECTING, State.CONNECTED]
    assert len(run.errors_ms) >= 5
    assert np.median(run.errors_ms) < (1 if signal == "ecg" else 4)
    assert bool(run.board.received) == (protocol in ASKED)


@pytest.mark.parametrize("protocol", ["chords", "bitalino", "cms50d-v7"])
def test_a_board_that_was_started_is_stopped_on_leaving(play, protocol):
    run = play(protocol, 100, beats=6)
    assert State.CONNECTED in run.source.states
    assert not run.board.streaming


@pytest.mark.parametrize(
    ("baud", "options"),
    [
        (None, BoardOptions()),
        (115_200, BoardOptions()),
        (115_200, BoardOptions(protocol="chords", baud=115_200)),
    ],
)
def test_chords_firmware_that_waits_for_silence_is_started(play, baud, options):
    run = play("chords", 100, beats=22, options=options, baud=baud, command_silence=1.0)
    assert run.source.states[:2] == [State.CONNECTING, State.CONNECTED]
    assert run.of(Beat)


def test_no_board_waits_for_the_slow_questions_to_chords(play):
    received = play("cms50d-v7", 60, "ppg", beats=10).board.received
    assert received[: received.index(b"\x7d\x81\xa1")].count(b"WHORU") == 2  # once at each baud


def test_an_oximeter_is_kept_awake(play):
    run = play("cms50d-v7", 60, "ppg", beats=10, options=BoardOptions(protocol="cms50d-v7"))
    assert run.board.received.count(b"\x7d\x81\xaf") == 1
    assert b"WHORU" not in run.board.received


def test_a_bitalino_is_asked_for_the_chosen_channel(play):
    run = play("bitalino", 250, beats=7, options=BoardOptions(channel="A3"))
    assert b"\xc3\x11" in run.board.received
    assert {piece.channel for piece in run.of(Samples)} == {"A3"}


def test_every_sample_is_passed_on_in_small_pieces_from_the_first_line(play):
    values = np.round(render(breathing_rr(5), 250)[0])
    pieces = play("lines", 250, values=values).of(Samples)
    assert np.array_equal(np.concatenate([piece.values for piece in pieces]), values[1:])
    assert all(20 <= piece.end_ms - piece.start_ms <= 40 for piece in pieces[:-1])
    assert {piece.signal for piece in pieces} == {Signal.ECG}


def test_samples_on_a_full_line_are_timed_by_their_bytes(play):
    # The baseline wanders between two digits and three, so the rate swings between 240 and 192.
    values = render(breathing_rr(12), 4000, offset=100, wander=0.1)[0]
    run = play("lines", 4000, values=values, baud=9600, full_line=True)
    assert len(run.errors_ms) >= 9
    assert run.errors_ms.max() < 2


@pytest.mark.parametrize("protocol", ["lines", "p2", "chords", "intervals"])
def test_unplugging_is_one_gap_and_replugging_resumes(play, protocol):
    run = play(protocol, 250, beats=26, unplug=[(10, 12)])
    assert run.source.states == [State.CONNECTING, State.CONNECTED, State.RECONNECTING, State.CONNECTED]
    (gap,) = run.gaps
    assert gap.start_ms < 10_000 < 12_000 < gap.end_ms
    assert run.of(Beat)[-1].t_ms > 21_000
    assert run.errors_ms.max() < 6


@pytest.mark.parametrize(("protocol", "lost_s"), [("p2", 0.2), ("p2", 1.024), ("lines", 0.2)])
def test_dropped_bytes_are_lost_time_and_shorten_no_interval(play, protocol, lost_s):
    run = play(protocol, 250, drop=[(6.4, 6.4 + lost_s)])
    assert len(run.gaps) == 1
    assert run.errors_ms.max() < 1
    assert run.of(Beat)[-1].t_ms == pytest.approx(1000 + run.true_rr_ms.sum(), abs=20)


def test_a_board_that_goes_quiet_is_reported_and_found_again(play):
    run = play("lines", 125, beats=18, drop=[(5, 10)])
    assert run.source.states == [State.CONNECTING, State.CONNECTED, State.SIGNAL_LOST, State.CONNECTED]
    assert len(run.gaps) == 1


@pytest.mark.parametrize(("protocol", "signal"), [("lines", "ecg"), ("max3010x", "ppg"), ("cms50d", "ppg")])
def test_a_loose_sensor_gives_advice_and_a_gap_until_it_is_back(play, protocol, signal):
    run = play(protocol, 125, signal, beats=14, leads_off=[(6, 8)])
    assert run.source.states[1:] == [State.CONNECTED, State.NO_CONTACT, State.CONNECTED]
    assert run.of(SourceStatus)[2].message == advice(Fault.LEADS_OFF, Signal(signal))
    assert len(run.gaps) == 1
    assert any(np.isnan(piece.values).all() for piece in run.of(Samples))


def test_hum_alone_is_shown_and_explained_but_gives_no_beats(play):
    run = play("lines", 250, values=500 + 80 * np.sin(2 * np.pi * 50.1 * np.arange(2250) / 250))
    assert run.of(SourceStatus)[-1] == SourceStatus(State.POOR_SIGNAL, advice(Fault.HUM, Signal.ECG))
    assert run.of(Samples)
    assert not run.of(Beat)


def test_a_board_that_is_too_slow_is_told_so(play):
    run = play("lines", 12.5, "ppg", beats=5)
    assert "at least 25 samples a second" in run.of(SourceStatus)[-1].message
    assert not run.of(Beat)


@pytest.mark.parametrize("protocol", ["intervals", "pulsesensor", "visualiser"])
def test_a_boards_own_intervals_give_one_beat_each_and_not_fifty(play, protocol):
    rr_ms = [800, 840, 880, 880, 880, 820, 780, 760, 800]
    values = render(rr_ms, 50, "ppg", wander=0, noise=0)[0]
    run = play(protocol, 50, values=values, options=BoardOptions(signal="rr"))
    assert run.source.rr_ms == rr_ms[protocol == "intervals" :]  # the first line may be a part of one
    assert not run.gaps


def test_a_stated_rate_is_kept_to_but_questioned(play):
    run = play("p2", 250, beats=6, options=BoardOptions(rate_hz=256))
    assert {piece.rate_hz for piece in run.of(Samples)} == {256}
    assert "sends 250 samples a second, not the 256 stated" in run.of(Notice)[0].message


def test_a_stated_baud_is_the_only_one_tried(play):
    run = play("lines", 125, beats=3, baud=38_400, options=BoardOptions(baud=38_400, signal="ppg"))
    assert len(run.board.bauds_tried) == 1
    assert {piece.signal for piece in run.of(Samples)} == {Signal.PPG}


@pytest.mark.parametrize(
    ("protocol", "options", "faults", "words"),
    [
        ("lines", BoardOptions(), {"drop": [(0, 99)]}, "Nothing comes from"),
        ("bpm", BoardOptions(), {}, "sends “BPM: \\d+”, which is neither"),
        ("lines", BoardOptions(baud=9600), {"baud": 57_600}, "cannot be read; give its true baud"),
        ("lines", BoardOptions(protocol="p2"), {}, "is not “OpenEEG P2”"),
        ("p2", BoardOptions(channel="7"), {}, "no channel “7”; choose one of: 1, 2, 3, 4, 5, 6"),
        ("bitalino", BoardOptions(channel="A9"), {}, "choose one of A1 to A6"),
        ("p2", BoardOptions(signal="rr"), {}, "a waveform and no intervals"),
        ("intervals", BoardOptions(signal="ecg"), {}, "intervals and no waveform"),
    ],
)
def test_a_board_that_cannot_be_used_is_explained(play, protocol, options, faults, words):
    with pytest.raises(HeartideError, match=words):
        play(protocol, 10, "ppg", beats=50, options=options, **faults)


@pytest.mark.parametrize(("protocol", "signal"), [("p2", "rr"), ("intervals", "ecg")])
def test_a_wrong_signal_sends_a_kiosks_staff_to_its_set_up(play, protocol, signal):
    with pytest.raises(HeartideError) as refusal:
        play(protocol, 10, "ppg", beats=50, options=BoardOptions(signal=signal))
    assert for_staff(str(refusal.value)).endswith("take “signal” out of the kiosk's set-up.")


def test_a_busy_port_names_its_cure(plug):
    port = str(plug("lines", 250).link)
    with serial.Serial(port, exclusive=True), pytest.raises(HeartideError, match="Serial Monitor"):
        BoardSource(port).run(Feed())


def test_a_forbidden_port_names_its_cure(plug, monkeypatch):
    port, real_open = str(plug("lines", 250).link), os.open

    def refuse(path, *rest, **named):  # no file mode keeps out a test run as root
        if path == port:
            raise PermissionError(13, "Permission denied")
        return real_open(path, *rest, **named)

    monkeypatch.setattr(os, "open", refuse)
    with pytest.raises(HeartideError, match=r"not permitted to use .*; (run `sudo usermod|ask an admin)"):
        BoardSource(port).run(Feed())


@pytest.mark.parametrize(("name", "words"), [("gone", "There is no port"), ("file", "not work as a serial")])
@pytest.mark.skipif(sys.platform == "win32", reason="ports are not files")
def test_what_is_no_port_is_refused(tmp_path, name, words):
    (tmp_path / "file").touch()
    with pytest.raises(HeartideError, match=words):
        BoardSource(str(tmp_path / name)).run(Feed())


@pytest.mark.parametrize(
    ("options", "words"), [(BoardOptions(protocol="p9"), "one of: lines"), (BoardOptions(1200), "bootloader")]
)
def test_options_that_cannot_work_are_refused_before_opening(options, words):
    with pytest.raises(HeartideError, match=words):
        BoardSource("unopened", options)


def test_importing_the_source_does_not_load_scipy():
    code = "import sys, heartide.devices.boards.source; sys.exit('scipy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
