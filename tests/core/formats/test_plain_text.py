from datetime import datetime, timedelta

import numpy as np
import pytest

from heartide.core.formats import AmbiguousFile
from rigs.command import heartide, refusal, table
from rigs.interval_files import ENDS_MS, RR_MS, START, lines, stamp, table_text
from rigs.reading import gaps_ms, intervals, read, refused

GAPPED_MS = [t + 5000 * (row >= 20) for row, t in enumerate(ENDS_MS)]
PAPER = [
    (664, 299859),
    (833, 300693),
    (797, 301490),
    (777, 306827),
    (700, 309765),
    (799, 310564),
    (756, 311321),
]


def timed(times, rr_ms=RR_MS, separator=","):
    return table_text(zip(times, rr_ms, strict=True), separator)


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("812", [812]),
        ("8.5e+02\n9e2\n", [850, 900]),
        ("1.001\n0.813\n1.001\n", [1001, 813, 1001]),
        ("0,812\n1,024\n0,9\n", [812, 1024, 900]),
        ("812,5\n790,25\n1001\n", [812.5, 790.25, 1001]),
        ("812,345\n790,250\n801,125\n", [812.345, 790.25, 801.125]),
        *((f"987\n1{mark}024\n990\n", [987, 1024, 990]) for mark in ",. \u00a0'"),
        ("RR (ms)\n1,024\n1,100\n", [1024, 1100]),
        ("1,024.5\n987.5\n", [1024.5, 987.5]),
        ("1.024,5\n987,5\n", [1024.5, 987.5]),
        ("812 ms\n790ms\n", [812, 790]),
        *(
            (mark.join(["812", "790", "805", "811"]), [812, 790, 805, 811])
            for mark in (",", ", ", ";", " ", "\t")
        ),
        ("0,812 0,790 0,805", [812, 790, 805]),
        ("RR,812,790,805\n", [812, 790, 805]),
        ("1,812\n2,790\n3,805\n", [812, 790, 805]),
        ("812,74\n790,76\n805,75\n", [812, 790, 805]),
        (",rr\n0,812.0\n1,790.0\n", [812, 790]),
        ("# rr,hr\n812,74\n790,90\n", [812, 790]),
        ("Subject\n12\nRR\n812\n790 # coughed\n", [812, 790]),
        ("Anna, at rest\n812,5\n790,5\n", [812.5, 790.5]),
        ("sep=|\nHR|IBI\nbpm|s\n74|0,812\n76|0,79\n", [812, 790]),
        ("700\n710\n720\n730\n", [700, 710, 720, 730]),
        ("812\n790\n\0\0\0\0\0\0", [812, 790]),
    ],
)
def test_numbers_as_people_write_them(tmp_path, content, expected):
    assert intervals(tmp_path, content) == expected


@pytest.mark.parametrize(
    "rr_ms",
    [
        np.tile([600, 1100], 200),
        np.full(300, 857),
        np.arange(700, 1000),
        np.random.default_rng(1).uniform(500, 1100, 400).round(),
        800 + 60 * np.sin(np.arange(1000) / 10),
        np.where(np.arange(900) % 40, 1000, 500) + 20 * np.sin(np.arange(900)),
    ],
)
def test_odd_rhythms_are_still_intervals(tmp_path, rr_ms):
    assert intervals(tmp_path, lines(*rr_ms)) == rr_ms.tolist()


@pytest.mark.parametrize("bad", ["NaN", "inf", "-812", "0", "n/a", "#DIV/0!", "about 812", "1e999"])
@pytest.mark.parametrize("line", [2, 9])
def test_an_unusable_row_is_skipped_and_reported(tmp_path, bad, line):
    rows = ["RR", *RR_MS, bad]
    rows.insert(line - 1, bad)
    recording = read(tmp_path, lines(*rows))
    assert recording.beats.rr_ms.tolist() == RR_MS
    assert recording.remarks == (
        f"Skipped 2 rows with no usable interval or time, the first on line {line}.",
    )


def test_totals_under_a_table_are_not_beats(tmp_path):
    assert intervals(tmp_path, lines(*RR_MS, sum(RR_MS))) == RR_MS
    assert intervals(tmp_path, "n;RR\n" + timed(range(len(RR_MS)), separator=";") + "Mean;950\n") == RR_MS


@pytest.mark.parametrize("order", [1, -1])
def test_the_papers_pairs_keep_their_two_gaps(tmp_path, order):
    recording = read(tmp_path, table_text(row[::order] for row in PAPER))
    assert recording.beats.t_ms.tolist() == [t for _, t in PAPER]
    assert gaps_ms(recording) == [4560, 2238]


@pytest.mark.parametrize("per_ms", [1, 0.001, 1000])
@pytest.mark.parametrize("starts", [False, True])
def test_times_may_be_starts_or_ends_in_any_unit(tmp_path, per_ms, starts):
    times = [(t - starts * rr) * per_ms for t, rr in zip(GAPPED_MS, RR_MS, strict=True)]
    assert read(tmp_path, timed(times, separator="\t")).beats.t_ms.tolist() == GAPPED_MS


@pytest.mark.parametrize("places", [0, 1, 2])
def test_rounded_times_make_no_gaps_and_hide_none(tmp_path, places):
    recording = read(tmp_path, "time,rr\n" + timed(round(t / 1000, places) for t in GAPPED_MS))
    assert gaps_ms(recording) == [pytest.approx(5000, abs=1000 / 10**places)]


@pytest.mark.parametrize(
    "form",
    ["%Y-%m-%d %H:%M:%S.%f", "%d.%m.%Y %H:%M:%S,%f", "%m/%d/%Y %I:%M:%S.%f %p", "%H:%M:%S.%f", "%M:%S.%f"],
)
def test_clock_times_run_on_past_midnight(tmp_path, form):
    start = datetime(2024, 5, 3, 23, 59, 45)
    times = [(start + timedelta(milliseconds=t)).strftime(form) for t in GAPPED_MS]
    recording = read(tmp_path, timed(times, separator=";"))
    assert recording.beats.t_ms.tolist() == GAPPED_MS
    assert recording.started == (start if "%d" in form else None)


def test_rows_from_newest_to_oldest_are_turned_round(tmp_path):
    recording = read(tmp_path, timed(map(stamp, ENDS_MS[::-1]), RR_MS[::-1]))
    assert (recording.beats.rr_ms.tolist(), recording.started) == (RR_MS, START)


@pytest.mark.parametrize("header", ["", "t_ms,rr_ms\n"])
def test_times_that_start_again_carry_on(tmp_path, header):
    recording = read(tmp_path, header + timed(ENDS_MS * 2, RR_MS * 2))
    assert recording.beats.t_ms.tolist() == np.cumsum(RR_MS * 2).tolist()
    assert "fail to advance" in recording.remarks[0]


def test_times_that_only_keep_pace_are_arrivals(tmp_path):
    arrivals_s = [packet * 0.99 + packet % 7 / 1000 for packet in (t // 990 + 1 for t in ENDS_MS)]
    assert read(tmp_path, timed(arrivals_s)).beats.arrival_ms == pytest.approx(np.array(arrivals_s) * 1000)


def test_times_in_an_unknown_unit_are_ignored_aloud(tmp_path):
    recording = read(tmp_path, "sample,RR\n" + timed(round(t * 0.36) for t in ENDS_MS))
    assert recording.beats.t_ms.tolist() == ENDS_MS
    assert "ignored" in recording.remarks[0]


def test_beat_times_in_single_precision_keep_their_ties(tmp_path):
    assert intervals(tmp_path, lines(0, 0.3880001, 0.7759996, 1.164)) == [388, 388, 388]


@pytest.mark.parametrize(
    ("content", "option", "choices", "answer", "expected"),
    [
        ("RR (ms)\n0.81\n0.79\n", "unit", ("ms", "s"), "s", [810, 790]),
        (lines(600, 600.8, 601.7, 602.5, 603.5), "unit", ("ms", "s"), "s", [800, 900, 800, 1000]),
        ("Anna;Ben\n812;900\n790;880\n", "channel", ("Anna", "Ben"), "ben", [900, 880]),
        ("812;900\n790;880\n", "channel", ("1", "2"), "2", [900, 880]),
        ("RR;IBI\n812;900\n790;880\n", "channel", ("RR", "IBI"), "1", [812, 790]),
    ],
)
def test_an_ambiguous_file_names_the_option_that_settles_it(
    tmp_path, content, option, choices, answer, expected
):
    error = refused(tmp_path, content)
    assert isinstance(error, AmbiguousFile)
    assert (error.option, error.choices) == (option, choices)
    assert f"--{option}" in str(error)
    assert intervals(tmp_path, content, **{option: answer}) == expected


def test_the_command_takes_a_channel(tmp_path):
    path = tmp_path / "two.csv"
    path.write_text("Anna,Ben\n812,900\n790,880\n")
    assert "(Anna, Ben)" in refusal("beats", path, "--channel", "Cleo")
    assert [row["rr_ms"] for row in table(heartide("beats", path, "--channel", "Ben"))] == ["900", "880"]


def test_a_file_longer_than_its_head_is_read_whole(tmp_path):
    for separator in "\n", ",":
        assert intervals(tmp_path, separator.join(map(str, RR_MS * 600))) == RR_MS * 600
