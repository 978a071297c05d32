"""The strap source, through the real bleak and the virtual strap."""

import gc
import subprocess
import sys
import threading
from contextlib import contextmanager
from pathlib import Path

import pytest

from heartide.core.errors import HeartideError
from heartide.core.live.beat import Beat, Gap
from heartide.core.origin import Device
from heartide.devices.source import SourceStatus, State
from heartide.devices.straps.scan import scan
from heartide.devices.straps.source import StrapSource
from rigs.running_source import RunningSource
from rigs.strap_fixture import ADDRESS, NAME, PATIENCE_S, eventually, virtual_strap

SPEED = 40
RR_MS = [700 + 37 * beat % 400 for beat in range(3000)]
HALF_A_TICK_MS = 0.5
STARTING = [State.SEARCHING, State.CONNECTING, State.CONNECTED]


@pytest.fixture
def wearing(tmp_path):
    @contextmanager
    def start(*options, target=ADDRESS, remembered=None, speed=SPEED):
        with (
            virtual_strap(RR_MS, tmp_path, "--speed", SPEED, *options) as strap,
            RunningSource(StrapSource(target, remembered), speed) as run,
        ):
            yield strap, run

    return start


def messages(run, state):
    return [status.message for status in run.of(SourceStatus) if status.state is state]


def test_every_interval_of_the_only_strap_in_range_arrives_after_connected(wearing):
    with wearing("--uint16", "--energy", "--jitter", 60, target=None) as (_, run):
        run.until(lambda: len(run.rr_ms) >= 25)
    assert run.rr_ms == pytest.approx(RR_MS[: len(run.rr_ms)], abs=HALF_A_TICK_MS)
    assert run.states == STARTING
    assert run.events.index(run.of(SourceStatus)[-1]) < run.events.index(run.of(Beat)[0])
    arrivals_ms = [beat.arrival_ms for beat in run.of(Beat)]
    assert arrivals_ms == sorted(arrivals_ms)
    assert 0 < arrivals_ms[0] < arrivals_ms[-1] < run.feed.clock.now_ms()


def test_the_strap_is_described_and_again_when_its_battery_changes(wearing):
    with wearing("--battery", "30:56") as (_, run):
        run.until(lambda: run.of(Device) and run.of(Device)[-1].battery_pct == 86)
        run.until(lambda: len(run.rr_ms) > 75)  # past the strap's repeat of the same level
    devices = run.of(Device)
    assert devices[0] == Device(NAME, ADDRESS)
    assert devices[-1] == Device(NAME, ADDRESS, "Virtual Devices", "VS1", "1.0.0", 86)
    assert len(set(devices)) == len(devices)


@pytest.mark.parametrize("fault", ["--stuck-reads", "--without 2a19 --without 2a29 --without 2a24"])
def test_beats_do_not_depend_on_the_battery_or_the_description(wearing, fault):
    with wearing(*fault.split()) as (_, run):
        run.until(lambda: len(run.rr_ms) >= 5)
    assert run.rr_ms[:5] == pytest.approx(RR_MS[:5], abs=HALF_A_TICK_MS)
    assert run.of(Device)[-1].battery_pct is None


def test_broken_packets_are_ignored_and_an_interval_without_contact_is_marked(wearing):
    packets = ["2.2:", "2.3:10", "2.4:10000000", "2.5:103c00", "2.6:193c", "4.5:143c0004"]
    with wearing(*(f"--packet={packet}" for packet in packets)) as (_, run):
        run.until(lambda: len(run.rr_ms) >= 10)
    touching = [beat.rr_ms for beat in run.of(Beat) if beat.contact]
    assert touching == pytest.approx(RR_MS[: len(touching)], abs=HALF_A_TICK_MS)
    assert [(beat.rr_ms, beat.contact) for beat in run.of(Beat) if not beat.contact] == [(1000, False)]


def test_lost_contact_is_reported_once_with_advice_and_so_is_its_return(wearing):
    with wearing("--no-contact", "4:6") as (_, run):
        run.until(lambda: len(run.rr_ms) >= 12)
    assert run.states == [*STARTING, State.NO_CONTACT, State.CONNECTED]
    assert "moisten" in messages(run, State.NO_CONTACT)[0]


def test_a_sensor_that_sends_only_a_heart_rate_is_named_as_such(wearing):
    with wearing("--no-rr") as (strap, run):
        run.until(lambda: State.NO_INTERVALS in run.states and len(strap.truth("notification")) > 20)
    assert run.states == [*STARTING, State.NO_INTERVALS]
    assert messages(run, State.NO_INTERVALS)[0].startswith("This sensor sends no beat intervals")
    assert not run.rr_ms


@pytest.mark.parametrize("outage_s", [20, 35], ids=["briefly", "until the system forgets the strap"])
def test_a_dropped_link_returns_to_the_same_strap_and_leaves_a_gap(wearing, outage_s):
    with wearing("--disconnect", f"20:{outage_s}", "--neighbour", NAME) as (strap, run):
        run.until(lambda: run.states.count(State.CONNECTED) == 2 and len(run.rr_ms) >= 30)
    assert run.states == [*STARTING, State.SIGNAL_LOST, State.RECONNECTING, State.CONNECTED]
    assert run.rr_ms == pytest.approx(strap.delivered_rr_ms()[: len(run.rr_ms)], abs=HALF_A_TICK_MS)
    assert len(set(strap.calls("Connect"))) == 1
    assert run.of(Gap)


def test_bluetooth_switched_off_in_a_session_is_explained_and_waited_for(wearing):
    with wearing("--power-off", "10:40") as (_, run):
        run.until(lambda: run.states.count(State.CONNECTED) == 2)
    assert any("switched off" in message for message in messages(run, State.RECONNECTING))


def test_a_link_that_is_up_but_silent_is_reported_lost_and_replaced(wearing):
    with wearing("--drop", "3:9999") as (strap, run):
        run.until(lambda: run.states.count(State.CONNECTED) == 2)
    assert run.states[:6] == [*STARTING, State.SIGNAL_LOST, State.RECONNECTING, State.CONNECTED]
    assert len(strap.calls("Connect")) == 2


@pytest.mark.parametrize(
    ("options", "target", "remembered"),
    [
        (["--neighbour", "Other"], "virtual s", None),
        (["--neighbour", "Other"], None, ADDRESS),
        ([], None, "C0:FF:EE:00:00:99"),
        (["--held"], None, None),
        (["--refuse", 2], ADDRESS.lower(), None),
    ],
    ids=["by name", "remembered", "remembered one away", "held by the system", "at the third attempt"],
)
def test_the_right_strap_is_connected(wearing, options, target, remembered):
    with wearing(*options, target=target, remembered=remembered) as (_, run):
        run.until(lambda: run.rr_ms)
    assert run.of(Device)[0].address == ADDRESS


def test_of_several_straps_none_is_connected_and_all_are_listed(wearing):
    with wearing("--neighbour", "Other", target=None) as (strap, run), pytest.raises(HeartideError) as error:
        run.until(lambda: run.rr_ms)
    assert f"{NAME} ({ADDRESS})" in str(error.value)
    assert "Other (C0:FF:EE:00:19:01)" in str(error.value)
    assert not strap.calls("Connect")


@pytest.mark.parametrize(
    ("options", "target", "sentence"),
    [
        (["--absent"], None, "No heart-rate strap was found; put it on"),
        (["--adapter-off"], None, "Bluetooth is switched off"),
        (["--neighbour", "Mute"], "Mute", "Mute did not answer"),
        (["--refuse", 3], ADDRESS, "failed to connect"),
        (["--needs-pairing"], ADDRESS, "asks to be paired"),
        (["--without", "2a37"], ADDRESS, "offers no heart-rate measurement"),
    ],
)
def test_a_first_connection_that_cannot_be_made_is_explained(wearing, options, target, sentence):
    with wearing(*options, target=target) as (_, run), pytest.raises(HeartideError, match=sentence):
        run.until(lambda: run.rr_ms)
    assert State.CONNECTED not in run.states


@pytest.mark.parametrize(
    ("options", "target", "begun", "times", "undone"),
    [
        (["--absent"], None, "StartDiscovery", 1, "StopDiscovery"),
        (["--neighbour", "Mute"], "C0:FF:EE:00:19:01", "Connect", 1, "Disconnect"),
        ([], ADDRESS, "ReadValue", 1, "Disconnect"),
        (["--disconnect", "2:9999"], ADDRESS, "StartDiscovery", 2, "StopDiscovery"),
    ],
    ids=["searching", "connecting", "connected", "reconnecting"],
)
def test_stopping_ends_the_run_and_frees_the_radio(wearing, options, target, begun, times, undone):
    # On so slow a clock no timeout comes within the test's patience: only the stop can end the run.
    with wearing(*options, target=target, speed=0.25) as (strap, run):
        run.until(lambda: len(strap.calls(begun)) >= times)
        run.feed.stop()
        assert eventually(lambda: not run.thread.is_alive())
        assert eventually(lambda: len(strap.calls(undone)) == times)


def test_a_process_that_exits_while_connected_releases_the_strap_quietly(tmp_path):
    script = """
import threading
from heartide.core.live.beat import Beat
from heartide.devices.source import Feed
from heartide.devices.straps.source import StrapSource
feed = Feed()
threading.Thread(target=StrapSource(%r).run, args=[feed], daemon=True).start()
while not any(isinstance(event, Beat) for event in feed.take(1)):
    pass
"""
    with virtual_strap(RR_MS, tmp_path, "--speed", SPEED) as strap:
        command = [sys.executable, "-c", script % ADDRESS]
        result = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE_S)
    assert (result.returncode, result.stderr) == (0, "")
    assert len(strap.calls("Disconnect")) == 1


def test_repeated_scans_runs_and_dropped_links_leak_no_threads_or_file_handles(tmp_path):
    def in_use():
        gc.collect()
        return threading.active_count(), len(list(Path("/proc/self/fd").iterdir()))

    def connect(links):
        scan(0.01)
        with RunningSource(StrapSource(ADDRESS), SPEED) as run:
            run.until(lambda: run.states.count(State.CONNECTED) >= links)

    outages = [f"--disconnect={start}:1" for start in range(10, 2400, 10)]
    with virtual_strap(RR_MS, tmp_path, "--speed", SPEED, *outages):
        connect(links=1)
        threads, handles = in_use()
        for _ in range(4):
            connect(links=2)
        assert eventually(lambda: in_use()[0] <= threads and in_use()[1] <= handles)
