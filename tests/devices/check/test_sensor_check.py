"""The check and its replay, through the real bleak and pyserial."""

import getpass
import json
import sys
import threading
import time

import numpy as np
import pytest

from heartide.app.services.sensor_check import CheckResult, SensorCheck
from heartide.app.services.sources import InputOptions, open_source
from heartide.core.errors import HeartideError
from heartide.core.live.beat import Beat
from heartide.core.samples import Samples, Signal
from heartide.devices import Clock, Feed
from heartide.devices.belts.source import BeltSource
from heartide.devices.boards.options import BoardOptions
from heartide.devices.boards.source import BoardSource
from heartide.devices.boards.traffic import PortRead
from heartide.devices.capture import read_capture
from heartide.devices.source import Source
from heartide.devices.straps.source import StrapSource
from rigs.captures import saved, strap_trace
from rigs.command import attempt, events, heartide, refusal
from rigs.running_source import RunningSource
from rigs.strap_fixture import ADDRESS, BELT_ADDRESS, breathing_file, eventually, virtual_strap
from rigs.waveforms import breathing_rr, render

SPEED = 20
RR_MS = breathing_rr(400).tolist()
H10 = "Polar H10 1A2B3C4D"


@pytest.fixture(autouse=True)
def no_real_bus(tmp_path, monkeypatch):
    monkeypatch.setenv("DBUS_SYSTEM_BUS_ADDRESS", f"unix:path={tmp_path / 'no-bus'}")


class Witnessed(Source):
    """A source whose own decoder's output is kept, to compare the replay with."""

    def __init__(self, source):
        self.source, self.events = source, []

    def run(self, feed):
        offer = feed.offer
        feed.offer = lambda event: (self.events.append(event), offer(event))
        self.source.run(feed)


def check(*sources, speed=SPEED):
    return SensorCheck().connect_to(sources, lambda _: None, Clock(speed))


def codes(result):
    return [[finding.code for finding in each.findings()] for each in result.examinations]


def saved_and_alike(result, folder, *private):
    """Save it, and see that the file gives the same findings and keeps nothing private."""
    result.save(path := folder / "check.json")
    again = CheckResult.of(read_capture(path))
    for live, replay in zip(result.examinations, again.examinations, strict=True):
        assert [(f.code, f.level, f.found) for f in replay.findings()] == [
            (f.code, f.level, f.found) for f in live.findings()
        ]
        assert (replay.beats, replay.left_out, replay.lost_ms) == (live.beats, live.left_out, live.lost_ms)
    text = path.read_text().lower()
    secrets = *private, ADDRESS, BELT_ADDRESS, "Virtual Strap", folder.name, f"/{getpass.getuser()}"
    assert [secret for secret in secrets if secret.lower() in text] == []
    return path


def replay(path):
    feed = Feed(Clock(float("inf")))
    open_source(str(path), InputOptions()).run(feed)
    return feed.drain()


def assert_same_beats(live, replayed):
    """The live source ran on a little after the check had ended, and a replay's time has another zero."""
    first, again = (
        [(b.t_ms, b.rr_ms or 0) for b in each if isinstance(b, Beat)] for each in (live, replayed)
    )
    first, again = np.array(first[: len(again) - 1]), np.array(again[:-1])
    assert len(again) >= 20
    assert again - (again[0, 0], 0) == pytest.approx(first - (first[0, 0], 0), abs=0.01)


def values(events, signal):
    return np.concatenate([e.values for e in events if isinstance(e, Samples) and e.signal is signal])


def test_an_h10_with_its_ecg_and_a_belt_replay_as_they_were_live(tmp_path):
    (ecg := tmp_path / "ecg.txt").write_text("\n".join(map(str, render(RR_MS, 130, "ecg")[0].round())))
    options = "--name", H10, "--polar-ecg", ecg, "--belt", breathing_file(tmp_path, 10)
    strap, belt = Witnessed(StrapSource(ADDRESS, ecg=True)), Witnessed(BeltSource(BELT_ADDRESS))
    with virtual_strap(RR_MS, tmp_path, "--speed", 10, *options) as rig:
        result = check(strap, belt, speed=10)
        assert eventually(lambda: len(rig.calls("Disconnect")) == 2)
    assert [each.sensor for each in result.examinations] == ["strap", "belt"]
    path = saved_and_alike(result, tmp_path, "1A2B3C4D", "0K1002H6")
    assert set(json.loads(path.read_text())["versions"]) == {
        "heartide",
        "python",
        "system",
        "bleak",
        "pyserial",
    }
    assert_same_beats(strap.events, replayed := replay(path))
    for signal, live, fewest in (Signal.ECG, strap, 3000), (Signal.RESPIRATION, belt, 200):
        again = values(replayed, signal)
        assert len(again) > fewest
        assert np.array_equal(again, values(live.events, signal)[: len(again)])


@pytest.mark.parametrize(
    ("options", "code"),
    [
        (["--absent", "--neighbour", "Erika's strap"], "not_found"),
        (["--denied"], "no_permission"),
        (["--adapter-off"], "cannot_connect"),
        (["--drop", "0:900"], "silent"),
        (["--no-rr"], "no_intervals"),
        (["--computed-rr"], "computed_intervals"),
        (["--repeat-rr"], "repeated_intervals"),
        (["--no-contact", "0:900"], "no_contact"),
        (["--disconnect", "15:5"], "dropouts"),
    ],
)
def test_a_straps_trouble_is_named_live_and_in_the_replay(tmp_path, options, code):
    with virtual_strap(RR_MS, tmp_path, "--speed", SPEED, *options):
        result = check(StrapSource(ADDRESS))
    assert codes(result)[0][0] == code
    assert not result.is_well
    saved_and_alike(result, tmp_path, "Erika", "C0:FF")


def test_listening_in_costs_a_session_no_beat_and_leaves_no_listener(tmp_path):
    source = StrapSource(ADDRESS)
    with virtual_strap(RR_MS, tmp_path, "--speed", SPEED) as rig, RunningSource(source, SPEED) as run:
        run.until(lambda: len(run.rr_ms) > 5)
        result = SensorCheck().listen_to(source, lambda _: None)
        assert (run.feed.tap.listener, len(rig.calls("Connect")), rig.calls("Disconnect")) == (None, 1, [])
    assert run.rr_ms == pytest.approx(rig.delivered_rr_ms()[: len(run.rr_ms)], abs=0.5)
    assert result.examinations[0].device.model
    heard = [b.rr_ms for b in replay(saved_and_alike(result, tmp_path)) if isinstance(b, Beat)]
    assert len(heard) > 25
    assert any(run.rr_ms[n : n + len(heard)] == heard for n in range(5, len(run.rr_ms)))


@pytest.fixture
def board(tmp_path):
    """Starts a virtual board that plays an ECG once its port is opened, and gives the port."""
    if sys.platform != "linux":
        pytest.skip("the virtual board needs Linux's pseudo-terminals")
    from rigs.virtual_board import Board, Script

    over, threads = threading.Event(), []

    def start(protocol, rate, speed, **faults):
        counts = render(RR_MS[:120], rate, "ecg")[0].round().astype(int).tolist()
        board = Board(tmp_path / "ttyPRIVATE", counts, Script(protocol, rate, **faults))

        def play():
            eventually(board.has_client)
            zero_s = time.monotonic()
            board.play(lambda now_s: not over.wait(max(0, zero_s + now_s / speed - time.monotonic())))
            over.wait()
            board.set_plugged(False)

        threads.append(threading.Thread(target=play, daemon=True))
        threads[-1].start()
        return str(board.link)

    yield start
    over.set()
    for thread in threads:
        thread.join()


def test_a_board_that_had_to_be_started_replays_as_it_was_live(board, tmp_path):
    import scipy.signal  # noqa: F401 - or loading it would use up the sped-up check

    source = Witnessed(BoardSource(board("chords", 250, 6), BoardOptions(signal="ecg")))
    result = check(source, speed=6)
    assert_same_beats(source.events, replay(saved_and_alike(result, tmp_path, "ttyPRIVATE")))


def test_a_board_that_is_already_running_is_understood_from_the_middle_of_its_stream(board, tmp_path):
    source = BoardSource(board("p2", 256, 6), BoardOptions(signal="ecg"))
    with RunningSource(source, 6) as run:
        run.until(lambda: run.rr_ms)
        result = SensorCheck(15).listen_to(source, lambda _: None)
    assert result.examinations[0].beats >= 10
    saved_and_alike(result, tmp_path, "ttyPRIVATE")


def test_bytes_at_a_wrong_baud_are_kept_and_their_replay_fails_alike(board, tmp_path):
    result = check(BoardSource(board("lines", 100, SPEED, baud=9600), BoardOptions(baud=57_600)))
    assert codes(result) == [["unknown_bytes"]]
    assert sum(len(e.data) for _, e in result.capture.traces[0].entries if isinstance(e, PortRead)) > 100
    with pytest.raises(HeartideError, match=r"replay of check\.json: What the port sends cannot be read"):
        replay(saved_and_alike(result, tmp_path, "ttyPRIVATE"))


def test_the_command_saves_a_check_of_a_port_that_is_not_there(tmp_path):
    done = attempt("check", f"serial:{tmp_path / 'ttyGONE'}", "--json", "--save", path := tmp_path / "c.json")
    (sensor,) = json.loads(done.stdout)["sensors"]
    assert (done.returncode, sensor["findings"][0]["code"]) == (3, "not_found")
    assert "half a minute of your heartbeat" in done.stderr
    assert "ttyGONE" not in path.read_text()
    assert "is no sensor" in refusal("check", "sim")


def test_the_commands_replay_a_saved_check_and_say_so(tmp_path):

    path = saved(tmp_path / "check.json", strap_trace(RR_MS))
    said = heartide("check", path)
    assert said.startswith("Replay of check.json")
    assert "Good: All is well." in said
    streamed = heartide("stream", path, "--speed", "max")
    beats = [beat["rr_ms"] for beat in events(streamed, "beat")]
    assert f"{len(beats)} beats in 30 s" in said
    assert beats == pytest.approx(RR_MS[: len(beats)], abs=0.5)
    assert "Replaying check.json." in [status["message"] for status in events(streamed, "status")]
