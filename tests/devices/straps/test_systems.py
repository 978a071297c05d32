"""Straps on Windows and macOS, through bleak's real backends over a faked radio."""

import subprocess
import sys

import pytest

from heartide.core.errors import HeartideError
from heartide.core.origin import Device
from heartide.core.samples import Samples
from heartide.devices.belts.source import BeltSource
from heartide.devices.source import Notice, State
from heartide.devices.straps import system
from heartide.devices.straps.scan import Strap, scan
from heartide.devices.straps.source import StrapSource
from heartide.devices.straps.timeouts import Timeouts
from rigs.radios.macos import CONNECTING, DISCONNECTED, IDENTIFIER, on_macos
from rigs.radios.sensor import FIRMWARE_UPDATE, NAME, SPEED
from rigs.radios.windows import ADDRESS, on_windows
from rigs.running_source import RunningSource
from rigs.strap_fixture import BELT_NAME, PATIENCE_S, eventually
from rigs.strap_parts.uuids import MEASUREMENT, PMD, PMD_CONTROL

on_both = pytest.mark.parametrize("radio", [on_windows, on_macos])
WINDOWS_10 = "10.0.19045"
ABORT = "import os, resource; resource.setrlimit(resource.RLIMIT_CORE, (0, 0)); os.abort()"


@pytest.fixture
def limit(monkeypatch):
    """Sets some of a connection's time limits. The others are too long to be met."""

    def limit(**limits_s):
        usual = {"rivals_s": 0.05, "name_s": 0.3, "first_pause_s": 0.01, "silence_s": PATIENCE_S}
        monkeypatch.setattr(Timeouts, "at_speed", lambda _: Timeouts(**usual | limits_s))

    limit()
    return limit


pytestmark = pytest.mark.usefixtures("limit")


def first_found():
    found = []
    scan(PATIENCE_S, found.append, lambda: bool(found), belts=True)
    return found[0]


def failure_of(source):
    with RunningSource(source, SPEED) as run, pytest.raises(HeartideError) as failure:
        run.until(lambda: run.rr_ms)
    return run, str(failure.value)


@pytest.mark.parametrize(("radio", "address"), [(on_windows, ADDRESS), (on_macos, IDENTIFIER)])
def test_a_strap_is_listed_by_the_name_in_its_scan_response(radio, address):
    with radio():
        assert first_found() == Strap(NAME, address, -62)


def test_a_scan_too_short_to_wait_for_a_name_lists_the_strap_without():
    with on_windows(name=""):
        assert scan(0.05) == [Strap("", ADDRESS, -62)]


def test_a_strap_chosen_by_its_address_keeps_the_name_in_its_scan_response():
    with on_windows(), RunningSource(StrapSource(ADDRESS), SPEED) as run:
        run.until(lambda: run.rr_ms)
    assert {device.name for device in run.of(Device)} == {NAME}


def test_a_macos_identifier_is_an_address_in_any_case():
    with on_macos(), RunningSource(StrapSource(IDENTIFIER.lower()), SPEED) as run:
        run.until(lambda: run.rr_ms)
    assert run.of(Device)[0].address == IDENTIFIER


@pytest.mark.parametrize("name", [NAME, ""])
def test_an_h10_is_left_alone_even_if_only_its_model_tells_what_it_is(name, monkeypatch):
    async def asked(_):
        sensor.touched.append(PMD_CONTROL)
        return set()

    monkeypatch.setattr("heartide.devices.straps.polar.PolarStream._offered", asked)
    with on_windows(name=name) as sensor, RunningSource(StrapSource(ADDRESS, motion=False), SPEED) as run:
        run.until(lambda: len(run.rr_ms) > 3 and run.of(Device)[-1].model == "H10")
    assert sensor.touched == [MEASUREMENT]


def test_an_h10_without_a_name_is_asked_for_its_motion():
    with on_windows(name="") as sensor, RunningSource(StrapSource(ADDRESS), SPEED) as run:
        run.until(lambda: PMD_CONTROL in sensor.touched or len(run.rr_ms) > 20)
    assert PMD_CONTROL in sensor.touched


@on_both
def test_a_failure_to_list_the_connected_devices_does_not_end_a_scan(radio):
    with radio(listing_fails=True):
        assert first_found().rssi_dbm == -62


@on_both
def test_only_the_services_in_use_are_discovered(radio):
    with radio() as sensor, RunningSource(StrapSource(ecg=True), SPEED) as run:
        run.until(lambda: run.of(Samples))
    assert PMD in sensor.discovered and FIRMWARE_UPDATE not in sensor.discovered


def test_polars_service_is_not_discovered_on_an_h10_that_is_to_send_only_beats():
    with on_windows() as sensor, RunningSource(StrapSource(motion=False), SPEED) as run:
        run.until(lambda: run.rr_ms)
    assert PMD not in sensor.discovered


def test_a_belt_is_asked_for_no_service_but_its_own():
    with on_windows(name=BELT_NAME) as sensor:
        _, sentence = failure_of(BeltSource())
    assert "offers no breath measurement" in sentence and not sensor.discovered


def test_a_request_that_windows_cancels_is_tried_again():
    with on_windows(cancelled_listings=1), RunningSource(StrapSource(ADDRESS), SPEED) as run:
        run.until(lambda: run.rr_ms or not run.thread.is_alive())
    assert run.rr_ms


def test_an_ecg_that_needs_pairing_spares_the_beats_and_comes_once_paired():
    source = StrapSource(ADDRESS, ecg=True, motion=False)
    with on_windows(guarded=(PMD_CONTROL,)) as sensor:
        with RunningSource(source, SPEED) as run:
            run.until(lambda: run.of(Notice) and len(run.rr_ms) > 3)
        assert source.wants_pairing and not sensor.paired and run.states[-1] is State.CONNECTED
        with RunningSource(source.paired(), SPEED) as run:
            run.until(lambda: run.of(Samples))
    assert not run.of(Notice)


def test_motion_that_needs_pairing_says_so_and_asks_nothing():
    source = StrapSource(ADDRESS)
    with on_windows(guarded=(PMD_CONTROL,)), RunningSource(source, SPEED) as run:
        run.until(lambda: run.of(Notice))
    assert "only once it is paired" in run.of(Notice)[0].message and not source.wants_pairing


@pytest.mark.parametrize(
    ("version", "words"), [(WINDOWS_10, "from Windows 11"), ("10.0.22000", "off and on")]
)
def test_a_failure_is_put_down_to_windows_only_before_11(version, words):
    with on_windows(version=version, scan_fails=True), pytest.raises(HeartideError, match=words):
        scan(1)


def test_a_strap_that_works_on_windows_10_is_not_refused():
    with on_windows(version=WINDOWS_10), RunningSource(StrapSource(ADDRESS), SPEED) as run:
        run.until(lambda: run.rr_ms)
    assert run.rr_ms[0] == 1000


def test_a_board_needs_no_bluetooth_library():
    code = (
        "import sys, heartide.devices.boards.source, heartide.devices.ports; sys.exit('bleak' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-P", "-c", code], check=False).returncode == 0


def test_the_ecg_waits_for_the_pairing_prompt_of_macos(limit):
    limit(answer_s=0.4)
    with (
        on_macos(guarded=(PMD_CONTROL,), prompt_s=0.6, read_limit_s=0.25),
        RunningSource(StrapSource(IDENTIFIER, ecg=True, motion=False), SPEED) as run,
    ):
        run.until(lambda: run.of(Samples) or run.of(Notice))
    assert not run.of(Notice)


def test_the_beats_wait_for_the_pairing_prompt_of_macos(limit):
    limit(connect_s=1.0)
    with on_macos(guarded=(MEASUREMENT,), prompt_s=1.1), RunningSource(StrapSource(IDENTIFIER), SPEED) as run:
        run.until(lambda: run.rr_ms)
    assert run.states == [State.SEARCHING, State.CONNECTING, State.CONNECTED]


def test_a_declined_prompt_is_explained_and_pairing_then_raises_it_again():
    with on_macos(guarded=(MEASUREMENT,), prompt_s=None) as sensor:
        run, sentence = failure_of(source := StrapSource(IDENTIFIER))
        assert "asks to be paired" in sentence and run.states[-1] is State.NEEDS_PAIRING
        sensor.prompt_s = 0.0
        with RunningSource(source.paired(), SPEED) as run:
            run.until(lambda: run.rr_ms)


def test_macos_stops_trying_a_connection_that_timed_out(limit):
    limit(connect_s=0.1)
    with on_macos(answers=False) as sensor:
        _, sentence = failure_of(StrapSource(IDENTIFIER))
    assert "did not answer" in sentence and sensor.state == DISCONNECTED


def test_macos_stops_trying_a_connection_that_the_user_gave_up():
    with on_macos(answers=False) as sensor, RunningSource(StrapSource(IDENTIFIER), SPEED):
        assert eventually(lambda: sensor.state == CONNECTING)
    assert sensor.state == DISCONNECTED


@pytest.mark.skipif(sys.platform == "win32", reason="a process is aborted by a signal")
def test_where_macos_would_abort_only_one_child_is_lost_and_the_way_out_is_named(tmp_path):
    tally = tmp_path / "trials"
    with on_macos(trial=f"print(1, file=open({str(tally)!r}, 'a'), flush=True); {ABORT}") as sensor:
        with pytest.raises(HeartideError, match=r"^macOS does not let.*from Apple's Terminal"):
            scan(0.01)
        assert "from Apple's Terminal" in failure_of(StrapSource(IDENTIFIER))[1]
    assert sensor.managers == 0 and tally.read_text() == "1\n"


def test_a_trial_that_fails_in_another_way_does_not_bar_bluetooth():
    with on_macos(trial="raise SystemExit(2)"):
        assert first_found().address == IDENTIFIER


def test_the_trial_touches_bluetooth_as_a_scan_does(monkeypatch):
    monkeypatch.setattr(system, "LINGER_S", 0)
    assert system.TRIAL[-1] == system.__name__
    with on_macos() as sensor:
        system.main()
    assert sensor.managers == 1
