import pytest

from heartide.core.repair.fill import METHODS
from rigs.command import attempt, heartide, table
from rigs.series import unbroken, wave


@pytest.fixture
def gapped(tmp_path):
    beats = unbroken(wave(seconds=90))
    del beats[50:55]
    path = tmp_path / "gapped.csv"
    path.write_text("t_ms,rr_ms\n" + "".join(f"{beat.t_ms:.3f},{beat.rr_ms}\n" for beat in beats))
    return path


def test_repair_adds_filled_rows_without_feedback_and_changes_no_other(gapped):
    rows = table(heartide("beats", gapped, "--repair"))
    assert [(row["status"], row["feedback"], row["ci"]) for row in rows[50:55]] == [("filled", "", "")] * 5
    assert rows[:50] + rows[55:] == table(heartide("beats", gapped))


def test_each_method_gives_a_repair_of_its_own(gapped):
    assert len({heartide("beats", "--repair", method, gapped) for method in METHODS}) == len(METHODS)


def test_a_file_in_the_place_of_the_method_is_explained(gapped):
    done = attempt("beats", "--repair", gapped)
    assert done.returncode == 2
    assert "put it before --repair" in done.stderr
