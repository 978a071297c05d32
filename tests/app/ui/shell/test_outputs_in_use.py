import subprocess
import sys
from contextlib import ExitStack

import pytest

from heartide.app.services.settings import load_settings, save_settings
from heartide.app.ui.models.outputs import attach_outputs
from heartide.app.ui.shell.outputs_dialog import OutputsDialog
from heartide.core.training.programme import Programme, Step
from heartide.devices import Clock
from heartide.devices.simulator.source import SimulatorSource
from rigs.command import attempt, events, heartide
from rigs.listeners import OscListener, wait_for
from rigs.series import wave


@pytest.fixture
def listener():
    with OscListener() as listener:
        yield listener


@pytest.fixture
def attach(live, listener):
    with ExitStack() as closing:

        def attach(**flags):
            outputs = attach_outputs(live, **flags)
            closing.callback(outputs.close)
            return outputs

        yield attach


def run_python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=120)


def test_stream_sends_the_beats_it_prints_and_no_name(tmp_path, listener):
    file = tmp_path / "Maria.txt"
    file.write_text("\n".join(f"{rr_ms:.0f}" for rr_ms in wave(seconds=40)))
    printed = events(heartide("stream", file, "--speed", 50, "--no-save", "--osc", listener.port), "beat")
    assert any(beat["feedback"] for beat in printed)
    assert [(*beat[:3], beat[4]) for beat in listener.wait("beat", len(printed))] == [
        (beat["rr_ms"], beat["status"], beat["feedback"] or "none", "replay") for beat in printed
    ]
    listener.wait_last("source", "none")
    assert "Maria" not in str(listener.messages)


def test_stream_ignores_stored_outputs_and_loads_neither_library(listener):
    save_settings(osc=listener.address)
    done = run_python(
        "import sys; from heartide.app.cli import main\n"
        "status = main('stream sim --seconds 5 --speed max --no-save'.split())\n"
        "sys.exit(status or bool({'pythonosc', 'pylsl', 'PySide6'} & set(sys.modules)))"
    )
    assert done.returncode == 0
    assert events(done.stdout, "beat")
    assert not listener.messages


def test_stream_will_not_start_without_the_library_it_was_asked_to_use():
    done = run_python(
        "import sys; sys.modules['pylsl'] = None; from heartide.app.cli import main\n"
        "sys.exit(main('stream sim --seconds 1 --lsl'.split()))"
    )
    assert (done.returncode, done.stdout) == (1, "")
    assert "pip install" in done.stderr


def test_a_bad_address_is_wrong_usage():
    done = attempt("stream", "sim", "--osc", "99999")
    assert done.returncode == 2
    assert "not an OSC address" in done.stderr


def test_a_stage_without_feedback_gives_none_though_the_window_is_frozen(live, attach, listener):
    attach(osc=listener.address)
    live.programme = Programme("Two", (Step("Rest", 30, feedback=False), Step("Train", 600)))
    live.open(SimulatorSource(), Clock(50), begin=True)
    listener.wait("pbfs", 1)  # Qt's event loop never runs
    elapsed_ms, resting = 0, []
    for rr_ms, _, feedback, ci, _ in listener.heard("beat"):
        if (elapsed_ms := elapsed_ms + rr_ms) < 28_000:
            resting.append((feedback, ci))
    assert len(resting) > 20
    assert set(resting) == {("none", -1)}
    wait_for(lambda: {"inhale", "exhale"} <= {breath[0] for breath in listener.heard("breath")})
    live.leave()
    listener.wait_last("source", "none")
    listener.wait_last("ci", -1)


def test_outputs_follow_the_settings(live, attach, listener):
    outputs = attach()
    assert (outputs.osc, outputs.lsl) == ("", False)
    live.adjust(osc=listener.address)
    listener.wait("breath", 1)
    live.adjust(osc="")
    assert not outputs.osc


def test_a_flag_wins_over_the_settings_and_is_not_stored(live, attach, listener, parent):
    outputs = attach(osc=listener.address, lsl=False)
    OutputsDialog(live, outputs, parent).accept()
    assert load_settings().osc == ""
    live.adjust(osc="unreadable")
    assert outputs.osc == listener.address


def test_an_unreadable_stored_address_is_told(live, attach, until):
    problems = []
    live.problem.connect(problems.append)
    live.adjust(osc="desk")
    attach()
    until(lambda: problems)
    assert "not an OSC address" in problems[0]


def test_the_dialog_says_where_heartbeats_go_and_turns_them_on(live, attach, listener, parent):
    dialog = OutputsDialog(live, attach(), parent)
    dialog.lsl.setChecked(True)
    assert "visible on the network" in dialog.lsl_note.text()
    dialog.lsl.setChecked(False)
    dialog.osc.setChecked(True)
    dialog.address.setText("192.0.2.7:9000")
    assert "leave this computer" in dialog.osc_note.text()
    dialog.address.setText("desk")
    assert not dialog.apply.isEnabled()
    dialog.address.setText(str(listener.port))
    assert "on this computer" in dialog.osc_note.text()
    dialog.apply.click()
    listener.wait("breath", 1)
    assert (load_settings().osc, load_settings().lsl) == (listener.address, False)


def test_the_dialog_can_turn_off_what_a_flag_turned_on(live, attach, listener, parent):
    outputs = attach(osc=listener.address)
    dialog = OutputsDialog(live, outputs, parent)
    dialog.osc.click()
    dialog.apply.click()
    live.adjust(minutes=5)
    assert not outputs.osc
