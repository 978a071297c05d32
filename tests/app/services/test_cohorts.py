import random
from contextlib import suppress

import pytest

from heartide.app.services.cohorts import Demographics, find_recordings, read_details, read_shape
from heartide.core.errors import HeartideError
from heartide.core.formats import ReadOptions
from rigs.systems import link

NAMES = ["1.hea", "ward/Zoë.edf", "x/same.txt", "y/same.txt"]
PLAIN = "file,age,sex,label\n1.hea,51.5,F,café\nward/Zoë.edf,89,male,\n"


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "groups.csv").write_bytes(text.encode(encoding))
        return read_details(tmp_path / "groups.csv", NAMES)

    return read


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (PLAIN, "utf-8-sig"),
        (PLAIN.replace("51.5,F", "5.15E+01,F."), "utf-8"),
        (PLAIN.replace("café", '"café\n"').replace("male,\n", 'male,""'), "utf-8"),
        (PLAIN.replace(",", "\t"), "utf-16"),
        ("Ward 3\r\n\r\nRecord;Age (years);Gender;Group\r\n1;51,5;f;café\r\n;;;\r\nzoë;>89;M;n/a", "utf-8"),
        ('sex, label, age, file\nw, "café", 51.5, C:\\ecg\\1.dat\nm,,89,.\\ward\\Zoë.edf\n', "utf-8"),
    ],
)
def test_the_table_reads_the_same_however_it_was_saved(read, text, encoding):
    expected = {"1.hea": Demographics(51.5, "female", "café"), "ward/Zoë.edf": Demographics(89, "male")}
    assert read(text, encoding) == (expected, [])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1.hea,51,F\n", "lacks the headings"),
        ("file,age\n1,1970\n", "line 2: '1970' is not an age"),
        ("file,age\n1,51,5\n", "more cells than headings"),
        ("file,age\n1,51\n1.hea,52\n", "line 3: 1.hea has an earlier row"),
        ("file,age\nsame,51\n", "may be x/same.txt or y/same.txt"),
        ('file,label\n1,"rowers\nzoë,cyclists\n', "line 2 opens a quote that is never closed"),
        ("file,Age (months)\n1,24\n", "not in years"),
        ("file,age\nother,51\n", "names none of the recordings"),
    ],
)
def test_a_doubtful_table_is_refused_with_its_cause(read, text, cause):
    with pytest.raises(HeartideError, match=cause):
        read(text)


def test_a_damaged_table_is_refused_or_gives_possible_ages(read):
    chance, ages = random.Random(0), []
    for _ in range(200):
        text = "".join(chance.choice('",;\n\r\0-9') if chance.random() < 0.03 else each for each in PLAIN)
        with suppress(HeartideError):
            ages += [each.age or 0 for each in read(text)[0].values()]
    assert 0 <= min(ages) < max(ages) <= 130


def test_a_wfdb_record_counts_once_and_paperwork_not_at_all(tmp_path):
    for name in [
        "1.dat",
        "1.atr",
        "1.ref.json",
        "leads.dat",
        "s1.hea",
        "s1.dat",
        "1.edf",
        "a.txt",
        "README.md",
        "RECORDS",
        ".x",
        "g.csv",
    ]:
        (tmp_path / name).touch()
    (tmp_path / "1.hea").write_text("# ward 3\n1 2 500\n1.dat 16\nleads.dat 16\n")
    (tmp_path / "long.hea").write_text("long/1 1 500 100\ns1 100\n")
    assert find_recordings(tmp_path, [tmp_path / "g.csv"]) == (["1.edf", "1.hea", "a.txt", "long.hea"], {})


def test_a_link_to_itself_is_one_bad_file(tmp_path):
    link(tmp_path / "loop.edf", tmp_path / "loop.edf")
    assert find_recordings(tmp_path, [tmp_path / "g.csv"]) == (["loop.edf"], {})
    assert "loop.edf" in read_shape(str(tmp_path / "loop.edf"), ReadOptions()).fault
