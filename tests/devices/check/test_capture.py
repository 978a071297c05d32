"""The file of a sensor check: what it keeps, what it leaves out, and what damage does to it."""

import getpass
import json
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from heartide.app.services.log import explain_unexpected
from heartide.app.services.sensor_check import CheckResult
from heartide.app.services.sources import InputOptions, open_recording, open_source, usual_sensor
from heartide.core.errors import HeartideError
from heartide.core.live.beat import Beat
from heartide.core.messages import message
from heartide.core.origin import Device, SourceKind
from heartide.devices import Clock, Feed
from heartide.devices.boards.traffic import PortRead
from heartide.devices.capture import Capture, Entry, read_capture
from heartide.devices.findings import Examination
from heartide.devices.ports import Port
from heartide.devices.source import SourceStatus, State
from heartide.devices.straps.link import LinkChange
from heartide.devices.straps.polar import PpiChange
from heartide.devices.straps.problems import explain_link_failure
from rigs.captures import board_trace, saved, strap_trace
from rigs.waveforms import breathing_rr, render

OPTIONS = """{"baud": null, "protocol": null, "signal": null, "rate_hz": null, "channel": null,
"breath_channel": null}"""
# Written out, so that no change to the writer can change it.
VERSION_1 = f"""{{"format": "heartide-sensor-check", "version": 1, "versions": {{"heartide": "0.2.0"}},
"findings": [], "sensors": [{{"sensor": "strap", "options": {OPTIONS}, "end_ms": 4000.0, "entries": [
{{"t_ms": 0.0, "state": "searching", "message": "Looking for the sensor…"}},
{{"t_ms": 900.0, "maker": "Acme", "model": "HR-1", "firmware": "1.2", "battery_pct": 80}},
{{"t_ms": 900.0, "link": "up"}}, {{"t_ms": 950.0, "ppi": "refused"}}, {{"t_ms": 960.0, "notice": "No ECG."}},
{{"t_ms": 1000.0, "notification": "163c0004"}}, {{"t_ms": 1500.0, "pmd": "00000000000000000000010000"}},
{{"t_ms": 1750.0, "notification": "163c0003"}}, {{"t_ms": 3000.0, "link": "down"}}]}},
{{"sensor": "breath_board", "options": {OPTIONS}, "end_ms": 4000.0, "entries": [
{{"t_ms": 0.0, "baud": 9600, "odd_parity": false}}, {{"t_ms": 1.0, "sent": "0a"}},
{{"t_ms": 2.0, "received": "3531320a"}}, {{"t_ms": 2.0, "protocol": "lines"}}, {{"t_ms": 9, "protocol": null}}
]}}]}}"""


@pytest.fixture
def file(tmp_path):
    (path := tmp_path / "check.json").write_text(VERSION_1, "utf-8")
    return path


def replayed(path):
    feed = Feed(Clock(float("inf")))
    (source := open_source(str(path), InputOptions())).run(feed)
    assert source.kind is SourceKind.REPLAY
    return feed.drain()


def test_a_file_of_version_1_replays_its_beats_and_is_saved_again_unchanged(file, tmp_path):
    beats = [(each.t_ms, each.rr_ms) for each in replayed(file) if isinstance(each, Beat)]
    assert beats == [(1000, 1000), (1750, 750)]
    again = saved(tmp_path / "again.json", *read_capture(file).traces)
    assert json.loads(again.read_text())["sensors"] == json.loads(VERSION_1)["sensors"]


def test_every_change_of_a_link_has_its_name_in_version_1():
    assert [each.name for each in (*LinkChange, *PpiChange)] == [
        *("UP", "SILENT", "DOWN"),
        *("STARTED", "STALLED", "REFUSED"),
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_it_survives_a_windows_editor(file, encoding):
    whole = read_capture(file)
    file.write_bytes(VERSION_1.replace("\n", "\r\n").encode(encoding))
    assert open_source(str(file), InputOptions()).capture == whole


def test_a_newer_or_a_cut_file_is_refused_with_the_way_out(file):
    file.write_text(VERSION_1.replace('"version": 1', '"version": 2'), "utf-8")
    with pytest.raises(HeartideError, match="newer Heartide; update"):
        read_capture(file)
    file.write_text(VERSION_1[:500], "utf-8")
    with pytest.raises(HeartideError, match="cut short or changed; copy it again"):
        open_source(str(file), InputOptions())


def test_analysis_and_import_say_what_the_file_is_for(file):
    with pytest.raises(HeartideError, match="saved sensor check; give it to `heartide check`"):
        open_recording(str(file), InputOptions())


def test_a_board_that_was_never_used_is_neither_opened_nor_taken_for_a_strap(monkeypatch):
    monkeypatch.setattr("heartide.devices.ports.list_ports", lambda: [Port("COM3", "Uno", None, "2341:0043")])
    with pytest.raises(HeartideError, match="name yours"):
        usual_sensor()


def places(value):
    for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
        yield value, key
        if isinstance(inner, dict | list):
            yield from places(inner)


VALUES = st.one_of(
    st.sampled_from([None, True, [], {}, "board", "belt", "{0.a}", 10**400]),
    st.floats(),
    st.integers(),
    st.text(max_size=5),
    st.binary(max_size=30).map(bytes.hex),
)


@settings(derandomize=True, max_examples=200)
@given(st.lists(st.tuples(st.integers(0, 200), VALUES), min_size=1, max_size=2))
def test_any_changed_value_gives_findings_or_one_sentence(file, changes):
    whole = json.loads(VERSION_1)
    everywhere = list(places(whole))
    for number, value in changes:
        holder, key = everywhere[number % len(everywhere)]
        holder[key] = value
    file.write_text(json.dumps(whole))
    with suppress(HeartideError):
        assert all(each.findings() for each in CheckResult.of(read_capture(file)).examinations)
        replayed(file)


@settings(derandomize=True, max_examples=50)
@given(st.lists(st.tuples(st.floats(0, 60_000), st.binary(max_size=40)), max_size=20))
def test_bytes_and_their_times_come_back_exactly(tmp_path, reads):
    trace = board_trace([])
    trace.entries += [Entry(t_ms, PortRead(t_ms, data)) for t_ms, data in reads]
    assert read_capture(saved(tmp_path / "check.json", trace)).traces == [trace]


def kept(tmp_path, trace, *private):
    """All that the saved file says, with its bytes spelt out."""
    CheckResult([], Capture([trace], {})).save(path := tmp_path / "check.json", private)
    (again,) = read_capture(path).traces
    stream = b"".join(event.data for _, event in again.entries if isinstance(event, PortRead))
    return json.dumps(json.loads(path.read_text()), ensure_ascii=False) + stream.decode(), again


def test_nothing_private_stays_in_a_devices_details_or_inside_an_error(tmp_path, monkeypatch):
    monkeypatch.setattr(getpass, "getuser", lambda: "jmuster")
    name, address = "Polar H10 1A2B3C4D", "A0:9E:1A:77:88:99"
    reasons = [
        f"Device with address {address.lower()} was not found",
        "no object /org/bluez/hci0/dev_B1_22_33_44_55_66",
        "peripheral 6F1E0C52-7D3B-4A8E-9C11-0123456789AB is gone",
        r"cannot open C:\Users\Erika Muster\x.dll",
        f"{name} refused jmuster (WinError -2147023673)",
        "Erika Muster, 1980-04-17, on COM17",
    ]
    texts = [explain_link_failure(OSError(reason), name) for reason in reasons]
    texts += [explain_unexpected(KeyError("Erika")), f"{name} at /dev/ttyUSB7 is plain text"]
    texts += [message("Only {straps} on {port}.", straps="Max's strap", port="/dev/cu.usbserial-FT99")]
    trace = strap_trace()
    trace.entries += [Entry(9, SourceStatus(State.RECONNECTING, text)) for text in texts]
    trace.entries += [Entry(9, Device(name, address, "Polar", "H10 1A2B3C4D", "5.0.0 sn A09E1A778899", 80))]
    text, _ = kept(tmp_path, trace, "Erika Muster")
    private = [
        "1A2B3C4D",
        "9E:1A",
        "9E1A",
        "B1_22",
        "6F1E0C52",
        "Erika",
        "muster",
        "1980",
        "COM17",
        "ttyUSB",
        "Max",
        "FT99",
    ]
    assert [word for word in [*private, tmp_path.name] if word.lower() in text.lower()] == []
    assert all(word in text for word in ("Polar", "H10", "5.0.0", "-2147023673", "KeyError", "was not found"))


def test_a_boards_greeting_is_blanked_and_its_beats_stay(tmp_path):
    greeting = b"MAC 24:6F:28:AB:CD:EF\r\nSerial no: 77123\r\nName: Max Beispiel\r\nhello Erika Muster\r\n"
    trace = board_trace(render(breathing_rr(45), 250, "ecg")[0], greeting=greeting)
    text, again = kept(tmp_path, trace, "Erika Muster")
    assert [word for word in ("6F:28", "no: 77123", "Max", "Beispiel", "Erika") if word in text] == []
    assert Examination.of(again).beats == Examination.of(trace).beats > 25
