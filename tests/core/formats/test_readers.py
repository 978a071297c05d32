import csv
import json
import sys
from datetime import UTC
from pathlib import Path

import numpy as np
import pytest

from heartide.core.errors import HeartideError
from heartide.core.formats import read_recording
from rigs import interval_files as made
from rigs.interval_files import ENDS_MS, RR_MS, START, TEXTS, lines, polar_rows, table_text
from rigs.reading import gaps_ms, intervals, read, refused

UTC_START = START.replace(tzinfo=UTC)


@pytest.mark.parametrize("format_name", TEXTS)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_format_is_known_by_its_content(tmp_path, format_name, encoding):
    recording = read(tmp_path, TEXTS[format_name].encode(encoding), "misnamed.fit")
    assert (recording.format_name, recording.source_name) == (format_name, "misnamed.fit")
    assert recording.beats.rr_ms.tolist() == RR_MS
    assert not any("Skipped" in remark for remark in recording.remarks)


@pytest.mark.parametrize(
    ("format_name", "started"),
    [
        *((name, START) for name in ("Polar Sensor Logger", "Polar HRM", "Suunto", "Firstbeat")),
        *((name, UTC_START) for name in ("emWave", "Empatica E4")),
        ("Plain intervals", None),
    ],
)
def test_the_start_is_the_files(tmp_path, format_name, started):
    assert read(tmp_path, TEXTS[format_name]).started == started


def test_elite_hrv_has_its_start_in_the_name(tmp_path):
    recording = read(tmp_path, lines(*RR_MS), "2024-05-23 17-58-37.txt")
    assert (recording.format_name, recording.started) == ("Elite HRV", START)


@pytest.mark.parametrize("format_name", ["HRV Logger", "OpenHRV"])
def test_packet_arrivals_are_kept_beside_the_times(tmp_path, format_name):
    beats = read(tmp_path, TEXTS[format_name]).beats
    assert np.abs(beats.arrival_ms - ENDS_MS).max() < 1000
    assert not np.allclose(np.diff(beats.arrival_ms), RR_MS[1:], atol=20)


def test_polar_stamps_that_jump_back_reorder_nothing(tmp_path):
    rr_ms = [*RR_MS[:10], 3557, *RR_MS[10:]]
    recording = read(tmp_path, table_text(polar_rows(rr_ms, {11: -4295, 20: 9000}), ";"))
    assert recording.beats.rr_ms.tolist() == rr_ms
    assert gaps_ms(recording) == [9000]


def test_polar_stamps_that_catch_up_are_no_gap(tmp_path):
    assert (
        gaps_ms(read(tmp_path, table_text(polar_rows(shifts_ms={12: -4200, 17: 4200, 30: 700}), ";"))) == []
    )


def test_intervals_that_the_sensor_disowns_stay_in(tmp_path):
    ppi = [[*row, flag] for row, flag in zip(polar_rows(RR_MS[:3]), ["blocker", 0, 1, 0], strict=True)]
    for content in table_text(ppi, ";"), lines("duration,offline", "800,false", "9000,true", "810,false"):
        assert read(tmp_path, content).beats.contact.tolist() == [1, 0, 1]


@pytest.mark.parametrize("start", ["1716487117.000000, IBI", "2024-05-23 17:58:37,2024-05-23 17:58:37"])
def test_empatica_keeps_its_gaps_and_warns_of_its_steps(tmp_path, start):
    recording = read(tmp_path, lines(start, "15.828125,0.843750", "16.640625,0.812500", "30.5,0.75"))
    assert recording.beats.t_ms.tolist() == [15828.125, 16640.625, 30500]
    assert recording.device.name == "Empatica E4"
    assert "Central Index" in recording.remarks[0]


def test_suunto_in_its_older_xml_and_in_json(tmp_path):
    older = (
        '<?xml version="1.0"?>\n<header><Duration>3</Duration></header><Samples/><IBI>800 19815\n810</IBI>'
    )
    newer = json.dumps({"DeviceLog": {"Header": {}, "R-R": {"Data": [800, 19815, 810]}}})
    for content in older, newer:
        recording = read(tmp_path, content)
        assert recording.beats.rr_ms.tolist() == [800, 19815, 810]
        assert "dropout" in recording.remarks[0]


def test_xml_entities_are_not_expanded(tmp_path):
    content = made.sml("&beat; 810").replace("<sml", '<!DOCTYPE sml [<!ENTITY beat "800">]><sml')
    assert "entities" in str(refused(tmp_path, content))


def test_one_of_several_emwave_sessions_must_be_chosen(tmp_path):
    content = json.dumps([{"LiveIBI": [800, 810]}, {"LiveIBI": [0, 900, 910]}])
    error = refused(tmp_path, content)
    assert (error.option, error.choices) == ("channel", ("1", "2"))
    assert intervals(tmp_path, content, channel="2") == [900, 910]


def test_fit_drops_its_padding(tmp_path):
    recording = read(tmp_path, made.fit())
    assert recording.beats.rr_ms.tolist() == RR_MS
    assert (recording.started, recording.device.maker, recording.remarks) == (UTC_START, "Garmin", ())


def test_fit_says_when_time_or_bytes_are_missing(tmp_path):
    assert "leave out 60 s" in read(tmp_path, made.fit([1000] * 40, seconds=100)).remarks[0]
    cut = read(tmp_path, made.fit()[:-40])
    assert cut.beats.rr_ms.tolist() == RR_MS[: len(cut.beats)]
    assert "cut short" in cut.remarks[0]


MARKS = [(1, 100), (1, 200), (14, 50), (5, 100), (1, 250)]


def test_wfdb_keeps_beats_and_takes_the_rate_from_the_header(tmp_path):
    (tmp_path / "record.hea").write_text("record 0 250 0\n")
    beats = read(tmp_path, made.annotations(MARKS), "record.any").beats
    assert (beats.rr_ms.tolist(), beats.t_ms.tolist()) == ([800, 600, 1000], [1200, 1800, 2800])


def test_wfdb_may_carry_its_own_rate(tmp_path):
    assert intervals(tmp_path, made.annotations(MARKS, b"## time resolution: 200")) == [1000, 750, 1250]


def test_wfdb_names_what_it_lacks(tmp_path, monkeypatch):
    assert "file.hea" in str(refused(tmp_path, made.annotations(MARKS, b"## some other note")))
    monkeypatch.setitem(sys.modules, "wfdb.io", None)
    assert 'pip install ".[research]"' in str(refused(tmp_path, made.annotations(MARKS)))


def test_a_beat_table_reads_back_without_its_filled_beats(tmp_path):
    rows = "-20.5,,normal,,", "779.625,800.125,normal,,", "1579,799.375,filled,,", "2400.001,821,artifact,,50"
    recording = read(tmp_path, lines("t_ms,rr_ms,status,feedback,ci", *rows))
    assert recording.beats.t_ms.tolist() == [-20.5, 779.625, 2400.001]
    np.testing.assert_array_equal(recording.beats.rr_ms, [np.nan, 800.125, 821])
    assert "never measured" in recording.remarks[0]


def test_real_exports_give_their_known_intervals(public_data):
    folder = public_data / "exports"
    for row in csv.DictReader((folder / "expected.tsv").read_text().splitlines(), delimiter="\t"):
        if row["intervals"] == "0":
            with pytest.raises(HeartideError, match=r"heart rate|measures"):
                read_recording(folder / row["file"])
        else:
            rr_ms = read_recording(folder / row["file"]).beats.rr_ms
            assert len(rr_ms) == int(row["intervals"]), row
            assert rr_ms.sum() == pytest.approx(float(row["sum_ms"]), rel=1e-4), row


def test_real_series_are_read(public_data):
    for path in public_data.glob("rr/**/*.txt"):
        np.testing.assert_array_equal(read_recording(path).beats.rr_ms, np.loadtxt(path))


def test_heartides_own_json_is_among_the_formats():
    recording = read_recording(Path(__file__).with_name("exported_session_v1.json"))
    assert recording.id
    assert len(recording.beats)


def test_a_beat_table_is_never_taken_for_thousands_or_fed_heart_rates(tmp_path):
    assert read(tmp_path, lines("t_ms,rr_ms", "5.125,800", "1000,994.875")).beats.t_ms.tolist() == [
        5.125,
        1000,
    ]
    assert "heart rates" in str(refused(tmp_path, lines("t_ms,rr_ms", *(f"{t},72" for t in ENDS_MS))))
