import json
from statistics import fmean

import pytest

from rigs.command import attempt, heartide, table
from rigs.series import wave, write_intervals


@pytest.fixture
def short(tmp_path):
    return write_intervals(tmp_path / "=1+1 Jānis.txt", wave(seconds=30))


def test_many_files_give_one_csv_and_a_bad_one_does_not_stop_the_rest(tmp_path, short):
    write_intervals(tmp_path / "long.txt", wave(seconds=130))
    done = attempt("analyze", short.name, "absent.txt", "long.txt", "--spectrum", "lomb", cwd=tmp_path)
    first, second = table(done.stdout.removeprefix("\ufeff"))
    assert (done.returncode, len(done.stderr.splitlines())) == (1, 1)
    assert "absent.txt" in done.stderr
    assert (first["file"], first["frequency.lf_ms2"]) == (f"'{short.name}", "")
    assert "frequency.lf_ms2: It needs 100 s" in first["notes"]
    assert second["spectrum"] == "lomb"
    assert float(second["frequency.lf_ms2"]) == pytest.approx(1250, rel=0.05)


def test_many_files_give_an_array_of_the_range_asked_for(short):
    found = json.loads(heartide("analyze", short, short, "--json", "--from", 10.5, "--to", 20.5, "--detrend"))
    assert [(one["file"], one["intervals"], one["options"]["detrend"]) for one in found] == [
        (str(short), 10, True)
    ] * 2


def test_the_table_gives_the_reason_in_place_of_a_missing_value(short):
    lines = [" ".join(line.split()) for line in heartide("analyze", short).splitlines()]
    assert "LF power – It needs 100 s of beats." in lines
    assert any(line.startswith(f"Mean interval {fmean(wave(seconds=30)):.1f} ms") for line in lines)


@pytest.mark.parametrize("limits", [["--from", "20", "--to", "10"], ["--from", "nan"]])
def test_an_impossible_range_is_wrong_usage(short, limits):
    assert attempt("analyze", short, *limits).returncode == 2
