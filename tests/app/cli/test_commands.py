import json
import os
import signal
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import pytest

from heartide.app.cli import main
from rigs.command import HEARTIDE, attempt, events, heartide, refusal, table
from rigs.series import wave, write_intervals
from rigs.strap_fixture import ADDRESS, virtual_strap


@pytest.fixture
def recording(tmp_path):
    return write_intervals(tmp_path / "wave.txt", wave(seconds=60))


def test_version():
    assert heartide("--version") == f"heartide {version('heartide')}\n"


def test_stream_beats_and_analyze_agree(recording):
    streamed = events(heartide("stream", recording, "--speed", "max"), "beat")
    rows = table(heartide("beats", recording))
    assert list(rows[0]) == ["t_ms", "rr_ms", "status", "feedback", "ci"]
    assert [
        (
            float(row["t_ms"]),
            float(row["rr_ms"]),
            row["feedback"] or None,
            float(row["ci"]) if row["ci"] else None,
        )
        for row in rows
    ] == [(beat["t_ms"], beat["rr_ms"], beat["feedback"], beat["ci"]) for beat in streamed]
    measures = json.loads(heartide("analyze", recording, "--json"))
    assert measures["pbfs"] == sum(beat["feedback"] == "positive" for beat in streamed)
    assert f"{measures['central_index']:.1f} %" in heartide("analyze", recording)


def test_a_gap_in_a_file_is_one_event(tmp_path):
    (tmp_path / "gap.csv").write_text("t_ms,rr_ms\n800,800\n1600,800\n9000,1000\n10000,1000\n")
    output = heartide("stream", tmp_path / "gap.csv", "--speed", "max")
    assert events(output, "gap") == [{"event": "gap", "start_ms": 1600, "end_ms": 8000}]


@pytest.mark.parametrize("speed", ["max", 500])
def test_seconds_count_on_the_sources_clock(speed):
    last = events(heartide("stream", "sim:stressed", "--seconds", 120, "--speed", speed), "beat")[-1]
    assert 119_000 < last["t_ms"] <= 120_000


def test_a_straps_intervals_are_streamed(tmp_path):
    rr_ms = [500, 515.625, 531.25, 546.875] * 20
    with virtual_strap(rr_ms, tmp_path):
        beats = events(heartide("stream", f"ble:{ADDRESS}", "--seconds", 4), "beat")
    assert len(beats) >= 3
    assert [beat["rr_ms"] for beat in beats] == rr_ms[: len(beats)]
    assert beats[0]["t_ms"] >= 0


def test_devices_lists_a_strap_under_the_name_that_connects_to_it(tmp_path):
    with virtual_strap([800] * 20, tmp_path):
        assert f"ble:{ADDRESS}  Virtual Strap" in heartide("devices", "--seconds", 1.5)


def test_bluetooth_off_is_explained(tmp_path):
    with virtual_strap([800], tmp_path, "--adapter-off"):
        sentence = refusal("stream", "ble").strip()
        assert "off" in sentence
        assert sentence in heartide("devices")


@pytest.mark.parametrize(
    "leave",
    [
        pytest.param(
            lambda child: child.send_signal(signal.SIGINT),
            marks=pytest.mark.skipif(sys.platform == "win32", reason="Ctrl+C would reach the tests too"),
        ),
        lambda child: child.stdout.close(),
    ],
)
def test_a_stream_ends_quietly_on_ctrl_c_or_when_its_reader_leaves(leave):
    command = [*HEARTIDE, "stream", "sim", "--speed", "20"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as child:
        child.stdout.readline()
        leave(child)
        assert child.wait(60) == 0
        assert child.stderr.read().decode().split()[:-1] == ["Saved", "as", "session"]


def test_bad_input_gets_one_sentence(tmp_path):
    assert "nothing.txt" in refusal("beats", tmp_path / "nothing.txt")
    assert "trainee" in refusal("stream", "sim:athlete")
    assert "--speed" in refusal("stream", "ble", "--speed", 2)


@pytest.mark.parametrize("arguments", [["stream"], ["stream", "sim", "--speed", "0"], ["dance"]])
def test_wrong_usage_exits_2(arguments):
    with pytest.raises(SystemExit) as leaving:
        main(arguments)
    assert leaving.value.code == 2


def test_an_option_before_the_command_is_not_ignored_in_silence(recording):
    done = attempt("--raw", "beats", recording)
    assert (done.returncode, "after `beats`" in done.stderr, done.stdout[:4]) == (0, True, "t_ms")


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
def test_a_full_disk_under_the_output_is_named(recording):
    with Path("/dev/full").open("w") as full:
        done = subprocess.run([*HEARTIDE, "beats", recording], stdout=full, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, done.stderr.count("\n"), "disk is full" in done.stderr) == (1, 1, True)


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_without_a_display_the_window_points_to_stream():
    bare = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")}
    assert "heartide stream" in refusal("--demo", env=bare)


@pytest.mark.parametrize("command", [["beats"], ["analyze"], ["stream", "--speed", "max"]])
def test_no_command_but_the_window_imports_qt(command, recording):
    imports = attempt(*command, recording, env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"}).stderr
    assert "heartide.core.live.scorer" in imports
    assert "PySide6" not in imports
