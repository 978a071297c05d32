import json
import os
import subprocess
import sys

import pytest

from rigs.command import attempt, heartide, refusal
from rigs.pdf import Pdf
from rigs.series import wave, write_intervals

NO_DISPLAY = {"DISPLAY": "", "WAYLAND_DISPLAY": "", "QT_QPA_PLATFORM": "xcb"}
FROM_A_THREAD = """
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from heartide.app.report.pdf import write_report
from heartide.core.recording import BeatSeries, Recording

for name in sys.argv[1:]:
    with ThreadPoolExecutor() as pool:
        pool.submit(write_report, Recording(BeatSeries.of([800, 820, 830] * 9), ""), Path(name)).result()
"""


@pytest.fixture
def recording(tmp_path):
    return write_intervals(tmp_path / "wave.txt", wave(seconds=120))


def test_it_needs_no_display_and_takes_the_analysis_options(recording, tmp_path):
    out = tmp_path / "out.pdf"
    out.write_bytes(b"%PDF-an earlier report")
    options = "--detrend", "--spectrum", "ar", "--raw"
    done = attempt("report", recording, "-o", out, *options, env=os.environ | NO_DISPLAY)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")
    for words in "wave.txt", "autoregression; slow trend removed", "not checked for artifacts":
        assert words in Pdf(out).text()


def test_a_process_without_qt_can_report_from_any_of_its_threads(tmp_path):
    paths = [tmp_path / "first.pdf", tmp_path / "second.pdf"]
    command = [sys.executable, "-c", FROM_A_THREAD, *paths]
    done = subprocess.run(command, capture_output=True, env=os.environ | NO_DISPLAY, timeout=120)
    assert done.returncode == 0, done.stderr
    assert all("Page 2 of 2" in Pdf(path).text() for path in paths)


def test_a_session_is_reported_by_its_id_and_the_library_is_never_replaced(recording, tmp_path, home):
    heartide("import", recording, "--person", "Зоя \U000f0041")
    session = json.loads(heartide("sessions", "--json"))[0]["id"]
    done = attempt("report", session, "-o", tmp_path / "out.pdf")
    assert done.returncode == 0 and "No installed font" in done.stderr and "U+F0041" in done.stderr
    assert "Зоя" in Pdf(tmp_path / "out.pdf").text(1)
    [library] = home.glob("*.sqlite")
    assert "not a PDF" in refusal("report", session, "-o", library)
    assert library.read_bytes().startswith(b"SQLite")


def test_the_input_is_never_replaced(recording):
    before = recording.read_bytes()
    assert "not a PDF" in refusal("report", recording, "-o", recording)
    assert recording.read_bytes() == before


def test_a_place_that_cannot_be_written_is_named(recording, tmp_path):
    assert "cannot be written" in refusal("report", recording, "-o", tmp_path / "nowhere" / "out.pdf")
