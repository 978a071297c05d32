"""What real straps do, from the virtual strap through to the window and the library."""

import gc
import json
import subprocess
import threading
import time
from pathlib import Path

import pytest

from heartide.app.session.events import Began, Finished
from heartide.app.session.recorder import Recorder
from heartide.app.session.runner import SessionRunner
from heartide.app.session.session import SessionPlan
from heartide.app.ui.widgets.dialogs import Confirmation
from heartide.core import Beat, Gap, Reading, Recording, analyze
from heartide.core.library.library import Library
from heartide.core.origin import SourceKind
from heartide.core.recording import BeatSeries
from heartide.core.training.pacer import Pattern
from heartide.devices import Clock, Source, SourceStatus, State
from heartide.devices.clock import elapsed_s
from heartide.devices.replay import ReplaySource
from heartide.devices.straps.source import StrapSource
from rigs.command import HEARTIDE, events, heartide, table
from rigs.series import wave
from rigs.strap_fixture import ADDRESS, eventually, virtual_strap

SPEED = 10
RR_MS = [rr + 5 * (n % 3) for n, rr in enumerate(wave(100, 20_000, 850))]


class Recorded:
    """A runner with a recorder, as `stream` has, but on any clock."""

    def __init__(self, home, source, clock, plan=None):
        self.events, self.library = [], Library(home)
        self._recorder = Recorder(self.library, self.events.append)
        self._runner = SessionRunner(source, self.events.append, clock, self._recorder)
        self._runner.start(plan or SessionPlan(), begin=True)

    def of(self, kind):
        return [event for event in self.events if isinstance(event, kind)]

    def count(self, state):
        return sum(status.state is state for status in self.of(SourceStatus))

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._runner.stop()
        assert self._runner.join(30)
        self._recorder.close()

    def saved(self):
        [row] = self.library.sessions()
        return self.library.recording(row.id)


@pytest.mark.parametrize("fault", ["--disconnect=150:8", "--drop=150:8", "--no-contact=150:8"])
def test_an_outage_after_150_seconds_is_a_gap_in_the_same_session(home, tmp_path, fault):
    with (
        virtual_strap(RR_MS[:300], tmp_path, "--speed", 25, fault) as strap,
        Recorded(home, StrapSource(ADDRESS), Clock(25)) as run,
    ):
        assert eventually(lambda: len(run.of(Reading)) > 240)
    saved = run.saved()
    assert saved.beats.rr_ms == pytest.approx(strap.delivered_rr_ms()[: len(saved.beats)], abs=0.5)
    assert len(saved.beats) == len(run.of(Reading))
    assert len([gap for gap in run.of(Gap) if gap.length_ms > 6000]) == 1
    assert len([gap for gap in analyze(saved)["gaps"] if gap["end_ms"] - gap["start_ms"] > 6000]) == 1
    assert run.of(Reading)[-1].beat.ci is not None


def test_a_hundred_disconnections_leave_threads_and_file_handles_flat(home, tmp_path):
    def in_use_after(disconnections):
        """The least over the next few links, since one that is being made holds more for a moment."""
        counts = []
        for further in range(4):
            while (seen := run.count(State.RECONNECTING)) < disconnections + further:
                assert eventually(lambda seen=seen: run.count(State.RECONNECTING) > seen)
            gc.collect()
            counts.append((threading.active_count(), len(list(Path("/proc/self/fd").iterdir()))))
        return min(threads for threads, _ in counts), min(handles for _, handles in counts)

    outages = [f"--disconnect={start}:1" for start in range(10, 19_000, 8)]
    with (
        virtual_strap(RR_MS, tmp_path, "--speed", 60, *outages),
        Recorded(home, StrapSource(ADDRESS), Clock(60)) as run,
    ):
        early, late = in_use_after(5), in_use_after(105)
    assert late[0] <= early[0]
    assert late[1] <= early[1] + 2  # a scan's or a link's own connection may be open when counted
    assert len(run.saved().beats) == len(run.of(Reading)) > 100


def test_killed_after_a_reconnect_every_beat_is_there(tmp_path):
    with (
        virtual_strap(wave(40, 100, 500), tmp_path, "--disconnect=2:1"),
        subprocess.Popen([*HEARTIDE, "stream", f"ble:{ADDRESS}"], stdout=subprocess.PIPE, text=True) as child,
    ):
        output = ""
        while '"beat"' not in output.partition('"gap"')[2]:
            output += (line := child.stdout.readline())
            assert line
        child.kill()
        reported = [beat["rr_ms"] for beat in events(output + child.stdout.read(), "beat")]
    [session] = json.loads(heartide("sessions", "--json"))
    assert [float(row["rr_ms"]) for row in table(heartide("export", session["id"]))][
        : len(reported)
    ] == reported
    assert (session["gaps"], session["interrupted"]) == (1, True)


class Sleeper(Source):
    """A sensor whose computer sleeps for an hour after the fifth beat."""

    kind, name = SourceKind.BOARD, "sleeper"

    def __init__(self):
        self.slept_s, self.wake = 0.0, threading.Event()

    def run(self, feed):
        feed.report(State.CONNECTED, "")
        for number in range(10):
            if number == 5:
                self.wake.wait()
                self.slept_s = 3600.0
            feed.offer(Beat(1000 * self.slept_s + 800 * number, 800))
        feed.wait_until(float("inf"))


def test_the_computers_sleep_is_a_pause_and_a_gap_and_does_not_use_up_the_session(home):
    source = Sleeper()
    with Recorded(
        home, source, Clock(1, lambda: elapsed_s() + source.slept_s), SessionPlan(600_000, Pattern())
    ) as run:
        assert eventually(lambda: len(run.of(Reading)) == 5)
        source.wake.set()
        assert eventually(lambda: len(run.of(Reading)) == 10)
        assert (len(run.of(Began)), len(run.of(Gap)), run.of(Finished)) == (1, 1, [])
    assert [stage.name for stage in run.saved().stages] == ["Practice", "Pause", "Practice"]


def test_a_change_of_the_wall_clock_moves_no_beat(home, tmp_path, monkeypatch):
    with (
        virtual_strap(RR_MS, tmp_path, "--speed", SPEED),
        Recorded(home, StrapSource(ADDRESS), Clock(SPEED)) as run,
    ):
        assert eventually(lambda: len(run.of(Reading)) > 8)
        wall = time.time
        monkeypatch.setattr(time, "time", lambda: wall() + 3600)
        assert eventually(lambda: len(run.of(Reading)) > 24)
    assert run.saved().beats.duration_ms < 300_000


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ("--no-rr", "sends no beat intervals"),
        ("--computed-rr", "from its heart rate"),
        ("--repeat-rr", "more than once"),
        ("--no-contact=15:9000", "moisten"),
        ("--drop=15:9000", "Signal lost"),
    ],
)
def test_a_sensor_that_cannot_be_scored_gets_no_score_and_an_explanation(
    window, until, tmp_path, fault, words
):
    score = window.train.practice.score
    with virtual_strap(RR_MS, tmp_path, "--speed", SPEED, fault):
        window.live.open(StrapSource(ADDRESS), Clock(SPEED), begin=True)
        until(lambda: words in score.advice.text())
        assert score.advice.isVisible()
        assert score.index.text() == "–"
        window.close()


@pytest.mark.parametrize(("bad_ms", "words"), [([600, 1100] * 40, "too uneven"), ([857] * 80, "too little")])
def test_the_score_is_withdrawn_calmly_and_returns(window, until, bad_ms, words):
    score, beats = window.train.practice.score, BeatSeries.of(RR_MS[:30] + bad_ms + RR_MS[:900])
    window.live.open(ReplaySource(Recording(beats, ""), "made"), Clock(60))
    until(lambda: words in score.advice.text() and score.index.text() == "–")
    until(lambda: score.index.text() != "–" and not score.advice.isVisible())


def test_only_a_live_source_s_uneven_beats_bring_advice_on_the_sensor(window, until):
    live, beats = window.live, BeatSeries.of(RR_MS[:30] + [600, 1100] * 900)
    live.open(source := ReplaySource(Recording(beats, ""), "made"), Clock(60))
    until(lambda: "too uneven" in live.hindrance)
    assert "sensor" not in live.hindrance
    source.kind = SourceKind.STRAP
    assert "snug" in live.hindrance


def test_a_strap_that_asks_to_be_paired_is_paired_only_once_the_user_agrees(window, until, tmp_path):
    with virtual_strap(RR_MS, tmp_path, "--speed", SPEED, "--needs-pairing") as strap:
        window.live.open(StrapSource(ADDRESS))
        until(lambda: window.findChild(Confirmation))
        assert not strap.calls("Pair")
        window.findChild(Confirmation).confirm.click()
        until(lambda: window.history.beats)
        window.close()


def test_stream_prints_filled_beats_only_when_asked(tmp_path):
    series = BeatSeries.of(RR_MS[:100])
    rows = [f"{beat.t_ms},{beat.rr_ms}\n" for place, beat in enumerate(series) if not 70 <= place < 73]
    (tmp_path / "gap.csv").write_text("t_ms,rr_ms\n" + "".join(rows))
    for options, filled in ([], 0), (["--repair"], 3):
        beats = events(heartide("stream", tmp_path / "gap.csv", "--speed", "max", *options), "beat")
        assert sum(beat["status"] == "filled" for beat in beats) == filled
