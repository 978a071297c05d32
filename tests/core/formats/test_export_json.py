import io
import json
from dataclasses import fields, replace
from datetime import datetime, timedelta, timezone
from functools import reduce
from operator import getitem
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from heartide.core.errors import HeartideError
from heartide.core.formats import read_recording
from heartide.core.formats.session_json import VERSION, read_session_json, recognises
from heartide.core.formats.writers import EXPORTS
from heartide.core.origin import Device, SourceKind
from heartide.core.person import Person, Sex
from heartide.core.recording import BeatSeries, Marker, PacerChange, Recording, Stage
from heartide.core.samples import Samples, Signal
from heartide.core.training.pacer import Pattern

# Written from SESSION by the first release. Never write it again: a new version gets a file of its own.
VERSION_1 = Path(__file__).with_name("exported_session_v1.json")

SESSION = Recording(
    BeatSeries.of(
        rr_ms=[None, 800.78125, 810.1, 820.0, 790.0, 3000.0],
        t_ms=[100.0, 900.78125, 1710.88125, 2530.88125, 8000.0, 11000.0],
        arrival_ms=[None, 1000.5, 2000.25, 3000.0, 8100.0, 1e5 / 9],
        contact=[None, 1, 1, 1, 1, 0],
    ),
    "Beat table",
    datetime(2026, 3, 2, 9, 30, 15, 250_000, timezone(timedelta(hours=2))),
    ("1 row was skipped.",),
    id="1b9d6bcd-bbfd-4b2d-9b5d-ab8dfbbd4bed",
    kind=SourceKind.STRAP,
    source_name="Strap 1",
    device=Device("Strap 1", "00:11:22:33:44:55", "Maker", "Model", "1.0", 80),
    person=Person(
        "Client Ā",
        "6ec0bd7f-11c0-43da-975e-2a8ad9ebae0b",
        1980,
        Sex.OTHER,
        "Note",
        Pattern(4, 1, 6, 0.5),
        70,
        10,
    ),
    programme="Daily",
    notes='Two\nlines, "quoted" 呼吸',
    interrupted=True,
    stages=(Stage(0.0, 5000.0, "Practice", False), Stage(5000.0, 11000.0, "Pause")),
    markers=(Marker(1500.5, "Cough"),),
    pacer_changes=(PacerChange(0.0, Pattern()), PacerChange(5000.0, None)),
    waveform=(
        Samples(Signal.ECG, -10.0, 130.02, np.array([0.1, np.nan, -1 / 3], np.float32), "II", "mV"),
        Samples(Signal.ECG, 4000.0, 129.98, np.array([1.5, 2e-30], np.float32), "II", "mV"),
    ),
)


def exported(recording):
    stream = io.BytesIO()
    EXPORTS["json"].write(recording, stream)
    return stream.getvalue().decode()


def assert_same(actual, expected):
    def content(recording):
        plain = {field.name: getattr(recording, field.name) for field in fields(recording)}
        pieces = [{**vars(piece), "dtype": piece.values.dtype} for piece in recording.waveform]
        offset = recording.started and recording.started.utcoffset()
        return {**plain, "beats": vars(recording.beats), "waveform": pieces, "offset": offset}

    np.testing.assert_equal(content(actual), content(expected))


def with_value(path, value):
    document = json.loads(VERSION_1.read_bytes())
    reduce(getitem, path[:-1], document)[path[-1]] = value
    return json.dumps(document)


def places(node, path=()):
    children = node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ()
    for key, child in children:
        if key != "derived":
            yield (*path, key)
            yield from places(child, (*path, key))


def test_a_version_1_file_opens():
    assert_same(read_session_json(VERSION_1.read_text("utf-8"), "a.json"), SESSION)


def test_the_layout_changes_only_with_the_version():
    written = json.loads(exported(SESSION))
    kept = json.loads(VERSION_1.with_name(f"exported_session_v{VERSION}.json").read_bytes())
    assert written.pop("derived").keys() == kept.pop("derived").keys()
    assert written == kept


def test_the_marker_comes_first_and_is_recognised_however_the_file_was_saved():
    text = exported(SESSION)
    assert list(json.loads(text).items())[:2] == [("format", "heartide-session"), ("version", VERSION)]
    for encoding in ("utf-8", "utf-8-sig", "utf-16"):
        assert recognises(text.encode(encoding)[:101])


@pytest.mark.parametrize("head", [b"", b"800\n", b'{"format": "other"}', b'# "format": "heartide-session"'])
def test_other_files_are_not_recognised(head):
    assert not recognises(head)


def test_gaps_and_scores_are_there_for_other_programs():
    derived = json.loads(exported(SESSION))["derived"]
    assert derived["gaps"] == [{"start_ms": 2530.88125, "end_ms": 7210.0}]
    assert derived["status"] == ["normal"] * 5 + ["artifact"]
    assert derived["feedback"] == [None, None, None, "positive", None, None]
    assert derived["ci"][2:4] == [None, 100]


def test_samples_are_short_and_a_lead_that_is_off_is_null():
    assert '"values":[0.1,null,-0.33333334]' in exported(SESSION)


def test_a_bare_recording_keeps_its_empty_id():
    bare = Recording(BeatSeries.of([]), "")
    assert_same(read_session_json(exported(bare), "a.json"), bare)


def test_a_file_name_that_is_not_unicode_still_makes_a_file_that_opens():
    text = exported(replace(SESSION, source_name="caf\udce9.txt"))
    assert read_session_json(text, "a.json").source_name == "caf?.txt"


BEATS = st.tuples(
    st.none() | st.floats(1, 5000),
    st.floats(0, 1e5),
    st.none() | st.floats(-1e9, 1e9),
    st.none() | st.booleans(),
)


@given(
    rows=st.lists(BEATS, min_size=1, max_size=8),
    text=st.text(st.characters(exclude_categories=["Cs"])),
    started=st.none() | st.datetimes(),
    values=st.lists(st.floats(width=32, allow_infinity=False), max_size=8),
)
def test_any_session_imports_again_unchanged(tmp_path, rows, text, started, values):
    rr_ms, gap_ms, arrival_ms, contact = np.array(rows, float).T
    session = replace(
        SESSION,
        beats=BeatSeries(np.cumsum(np.nan_to_num(rr_ms) + gap_ms) - 2000, rr_ms, arrival_ms, contact),
        started=started,
        notes=text,
        markers=(Marker(-1.0, text),),
        waveform=(Samples(Signal.PPG, 0.1, 100 / 3, np.array(values, np.float32), text),),
    )
    path = tmp_path / "session.json"
    path.write_bytes(exported(session).encode())
    assert_same(read_recording(path), session)


def test_a_newer_version_is_refused_whatever_else_it_holds():
    text = json.dumps({"format": "heartide-session", "version": VERSION + 1})
    with pytest.raises(HeartideError, match=r"a\.json was written by a newer Heartide .*; update Heartide\."):
        read_session_json(text, "a.json")


@pytest.mark.parametrize(
    ("path", "value", "cause"),
    [
        (["format"], "other", "format must be"),
        (["version"], 0, "version must be a whole number"),
        (["id"], "../1", "id must be a UUID"),
        (["kind"], "watch", "kind must be one of"),
        (["started"], "yesterday", "started must be an ISO"),
        (["notes"], "\ud800", "notes must be Unicode"),
        (["interrupted"], 1, "interrupted must be true or false"),
        (["device"], {}, "device.name is missing"),
        (["person", "id"], "", "person.id must be a UUID"),
        (["person", "goal_pct"], 101, "goal_pct must be a whole number"),
        (["person", "pattern", "inhale_s"], 0, "pattern must be a possible breath"),
        (["beats", "rr_ms"], [800], "unequal length"),
        (["beats", "rr_ms", 1], 0, "rr_ms must be above zero"),
        (["beats", "rr_ms", 1], "800", "rr_ms holds a value of the wrong type"),
        (["beats", "rr_ms", 1], float("nan"), "NaN is not a number"),
        (["beats", "t_ms", 1], None, "t_ms must give every beat a time"),
        (["beats", "t_ms", 1], 5.0, "t_ms must be in order"),
        (["beats", "t_ms", 5], 1e300, "t_ms holds a number that is too large"),
        (["beats", "contact", 1], 0.5, "contact holds a value of the wrong type"),
        (["stages", 0, "end_ms"], -1, r"stages\[0\] ends before"),
        (["pacer_changes", 1, "t_ms"], -1, "pacer_changes must be in order"),
        (["waveform", 1, "start_ms"], -20, "waveform must be in order"),
        (["waveform", 0, "rate_hz"], 0, "rate_hz is too low"),
        (["waveform", 0, "values", 0], 1e39, "values holds a number that is too large"),
    ],
)
def test_damage_is_named(path, value, cause):
    with pytest.raises(
        HeartideError, match=rf"^a\.json is damaged \(.*{cause}.*\); export the session again\.$"
    ):
        read_session_json(with_value(path, value), "a.json")


@pytest.mark.parametrize("value", [[[]], {"a": 1}, 10**400], ids=["list", "object", "huge"])
def test_no_field_is_taken_unchecked(value):
    for path in set(places(json.loads(VERSION_1.read_bytes()))):
        with pytest.raises(HeartideError, match="damaged"):
            read_session_json(with_value(path, value), "a.json")


@pytest.mark.parametrize(
    "text", ["", "[]", '{"format": "heart', "[" * 100_000, "9" * 5000], ids=lambda text: text[:5]
)
def test_what_is_not_a_whole_json_object_is_refused(text):
    with pytest.raises(HeartideError, match="damaged"):
        read_session_json(text, "a.json")
