import errno
import os
import shutil
import time
from datetime import datetime
from pathlib import Path

import pytest

from heartide.app.services.kiosk_counts import HEADING, DailyCounts
from heartide.app.services.opening_hours import OpeningHours

TEN_TO_SIX = OpeningHours((((600, 1080),),) * 7)
ALWAYS = OpeningHours()


def at(day, hour, minute=0):
    return datetime(2027, 3, day, hour, minute).timestamp()


def begin(folder, now_s, hours=TEN_TO_SIX):
    return DailyCounts(folder / "counts.json", folder / "counts.csv", hours, now_s)


def rows(folder):
    heading, *lines = (folder / "counts.csv").read_text().splitlines()
    assert heading == HEADING
    return lines


def visit(counts, now_s, finished=True):
    counts.start_visit(now_s)
    counts.end_visit(now_s + 120, finished)


def wait_for(condition):
    deadline_s = time.monotonic() + 20
    while not condition():
        assert time.monotonic() < deadline_s
        time.sleep(0.002)


@pytest.fixture
def one_visit(tmp_path):
    counts = begin(tmp_path, at(1, 12))
    visit(counts, at(1, 12))
    counts.close(at(1, 18))
    return tmp_path


def test_a_visit_over_midnight_belongs_to_the_day_on_which_it_started(tmp_path):
    counts = begin(tmp_path, at(1, 23), ALWAYS)
    visit(counts, at(1, 23, 59))
    visit(counts, at(2, 0, 5), finished=False)
    counts.close(at(2, 1))
    assert rows(tmp_path) == ["2027-03-01,1,1,0,0,0,0", "2027-03-02,1,0,1,0,0,0"]


def test_a_power_cut_abandons_the_visit_and_counts_the_opening_hours_that_it_lasts(tmp_path):
    (before := tmp_path / "before").mkdir()
    counts = begin(before, at(1, 16))
    counts.start_visit(at(1, 17))
    wait_for(
        lambda: (before / "counts.json").exists() and b'"started": 1' in (before / "counts.json").read_bytes()
    )
    shutil.copy(before / "counts.json", tmp_path)
    counts.close(at(1, 17))
    begin(tmp_path, at(3, 10, 30)).close(at(3, 11))
    assert rows(tmp_path) == [
        "2027-03-01,1,0,1,60,0,60",
        "2027-03-02,0,0,0,480,0,480",
        "2027-03-03,0,0,0,30,0,30",
    ]


@pytest.mark.parametrize(
    ("hours", "for_good", "minutes"), [(ALWAYS, True, 0), (ALWAYS, False, 7), (TEN_TO_SIX, True, 7)]
)
def test_a_kiosk_that_was_quit_is_down_only_if_it_has_opening_hours(tmp_path, hours, for_good, minutes):
    begin(tmp_path, at(1, 11), hours).close(at(1, 12), for_good)
    begin(tmp_path, at(1, 12, 7), hours).close(at(1, 13))
    assert rows(tmp_path) == [f"2027-03-01,0,0,0,{minutes},0,{minutes}"]


def test_a_fault_and_a_freeze_count_only_within_opening_hours(tmp_path):
    counts = begin(tmp_path, at(1, 9, 55))
    for second in range(0, 600, 5):
        counts.tick(at(1, 9, 55) + second, 5, sensor_down=True)
    counts.tick(at(1, 18, 30), 2400, sensor_down=False)
    counts.close(at(1, 19))
    assert rows(tmp_path) == ["2027-03-01,0,0,0,15,5,10"]


def test_setting_the_clock_loses_no_visit_and_makes_no_downtime(one_visit):
    counts = begin(one_visit, at(1, 11))  # earlier than it last ran
    for day in 5, 1:
        counts.tick(at(day, 12), 1, sensor_down=False)
        visit(counts, at(day, 12))
    counts.close(at(1, 13))
    begin(one_visit, at(1, 20) + 400 * 86_400).close(at(1, 20) + 400 * 86_400)
    assert rows(one_visit) == ["2027-03-01,2,2,0,0,0,0", "2027-03-05,1,1,0,0,0,0"]


@pytest.mark.parametrize(
    "saved",
    [
        f"{HEADING.replace(',', ';')}\r\n01.03.27;1;1;0;0;0;0\r\n".encode("utf-8-sig"),
        f"{HEADING},notes\n2027-03-01,1,1,0,0,0,0,Schulführung\n".encode("cp1252"),
        f"{HEADING}\n2026-01-01,9,9,0,0,0,0\n".encode(),
    ],
)
def test_a_table_that_was_edited_is_kept_beside_a_fresh_one(one_visit, saved):
    (one_visit / "counts.csv").write_bytes(saved)
    counts = begin(one_visit, at(2, 10))
    visit(counts, at(2, 10))
    counts.close(at(2, 11))
    assert rows(one_visit) == ["2027-03-01,1,1,0,0,0,0", "2027-03-02,1,1,0,0,0,0"]
    assert [path.read_bytes() for path in one_visit.glob("counts-edited-*")] == [saved]


@pytest.mark.parametrize("damage", ["", "[]", '{"days": {"2027-03-01": {"started": "x"}}}', "\0" * 50])
def test_a_damaged_store_is_made_again_from_the_table(one_visit, damage):
    (one_visit / "counts.json").write_text(damage)
    counts = begin(one_visit, at(1, 13))
    visit(counts, at(1, 13))
    counts.close(at(1, 14))
    assert rows(one_visit) == ["2027-03-01,2,2,0,0,0,0"]
    assert (one_visit / "counts-damaged-1.json").read_text() == damage


def test_on_a_full_disk_the_counts_wait_in_memory_and_the_files_stay_whole(one_visit, monkeypatch):
    def full(path, data):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", full)
        counts = begin(one_visit, at(1, 18))
        visit(counts, at(1, 18))
        wait_for(lambda: "cannot be written" in counts.trouble)
        assert rows(one_visit) == ["2027-03-01,1,1,0,0,0,0"]
    counts.close(at(1, 19))
    assert (rows(one_visit), counts.trouble) == (["2027-03-01,2,2,0,0,0,0"], "")


def test_a_second_kiosk_in_one_folder_adds_its_counts_once_the_first_has_ended(tmp_path):
    first, second = begin(tmp_path, at(1, 12)), begin(tmp_path, at(1, 12))
    visit(first, at(1, 12))
    visit(second, at(1, 12), finished=False)
    assert "Another kiosk" in second.trouble
    first.close(at(1, 13))
    second.close(at(1, 14))
    assert rows(tmp_path) == ["2027-03-01,2,1,1,0,0,0"]


def test_a_table_that_cannot_be_opened_loses_no_count(tmp_path):
    (tmp_path / "counts.csv").mkdir()
    counts = begin(tmp_path, at(1, 12))
    visit(counts, at(1, 12))
    counts.close(at(1, 18))
    assert "cannot be replaced" in counts.trouble
    (tmp_path / "counts.csv").rmdir()
    begin(tmp_path, at(1, 19)).close(at(1, 19))
    assert rows(tmp_path) == ["2027-03-01,1,1,0,0,0,0"]
