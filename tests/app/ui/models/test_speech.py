"""Spoken guidance, through the voice's real process on Qt's mock engine."""

import os
import signal
import sys
from pathlib import Path

import pytest

import rigs.tour
from heartide.app.sound import speech
from heartide.app.sound.mix import Cue
from heartide.app.sound.speech import SpeechProcess, Voice
from heartide.app.ui.models import announcer
from heartide.app.ui.models import sound as sound_model
from heartide.app.ui.models.sound import SoundModel
from heartide.app.ui.shell.sound_dialog import SoundDialog
from heartide.core.training.hints import Hint
from heartide.core.training.programme import Programme, Step
from heartide.devices import Clock
from heartide.devices.replay import ReplaySource
from heartide.devices.simulator.source import SimulatorSource
from heartide.devices.source import SourceStatus, State
from rigs.pseudo_language import speaking, write_catalogue
from rigs.sessions import imported


@pytest.fixture
def transcript(tmp_path, monkeypatch):
    (path := tmp_path / "spoken.txt").touch()
    script = Path(rigs.tour.__file__).with_name("mock_voice.py")
    monkeypatch.setattr(speech, "COMMAND", (sys.executable, "-P", str(script), str(path)))
    return path


@pytest.fixture
def cues(monkeypatch):
    cues = []

    class FakeAudioProcess:
        silence, strike = None, cues.append
        __init__ = set_mix = close = lambda *_: None

    monkeypatch.setattr(sound_model, "AudioProcess", FakeAudioProcess)
    monkeypatch.setattr(announcer, "SETTLING_MS", 20)
    return cues


@pytest.fixture
def sound(live, cues, transcript):
    live.adjust(sound=True, sound_beats=False)
    yield (sound := SoundModel(live))
    sound.close()


def spoken(transcript):
    return " ".join(line.partition(" ")[2] for line in transcript.read_text("utf-8").splitlines())


def train(live, until):
    live.programme = Programme("Test", (Step("Rest", 600, say="Sit\neasily"),))
    live.open(SimulatorSource(), Clock(), begin=True)
    until(lambda: live.stage and live.status.state is State.CONNECTED)


def report(live, event):
    live._arrived.emit(live.source, event)


def test_instructions_hints_and_the_sensors_loss_and_return_are_spoken(live, sound, cues, transcript, until):
    assert sound.voice is None
    live.adjust(speech=True)
    until(lambda: sound.voice is Voice.READY)
    train(live, until)
    report(live, next(iter(Hint)))
    until(lambda: spoken(transcript).startswith("Sit easily " + live.instruction.split()[0].strip(".,")))
    report(live, SourceStatus(State.NO_CONTACT, ""))
    until(lambda: "The sensor has lost you" in spoken(transcript))
    report(live, SourceStatus(State.CONNECTED, ""))
    until(lambda: "has you again" in spoken(transcript))
    assert cues == [Cue.STAGE, Cue.LOST, Cue.BACK]
    assert "PySide6.QtTextToSpeech" not in sys.modules


def test_a_gap_in_a_replay_is_not_blamed_on_a_sensor(live, cues, until):
    told = []
    announcer.Announcer(live, live).announced.connect(lambda each: told.append(each.text))
    live.open(ReplaySource(imported([800, 820, 840, 820] * 50), "made"), Clock())
    until(lambda: live.timer and live.status.state is State.CONNECTED)
    report(live, SourceStatus(State.SIGNAL_LOST, "A gap."))
    until(lambda: "A gap." in told)
    report(live, SourceStatus(State.CONNECTED, ""))
    until(lambda: "The beats can be scored again." in told)
    assert "sensor" not in " ".join(told)


def test_when_the_voice_crashes_the_session_goes_on_with_cues(live, sound, cues, transcript, parent, until):
    live.adjust(speech=True)
    until(lambda: sound.voice is Voice.READY)
    train(live, until)
    os.kill(int(transcript.with_suffix(".pid").read_text()), signal.SIGTERM)
    until(lambda: sound.voice is Voice.MISSING)
    report(live, next(iter(Hint)))
    until(lambda: Cue.HINT in cues)
    assert live.timer
    assert "No working voice" in SoundDialog(live, sound, parent).notice.text()


def test_a_moments_loss_is_not_announced(live, sound, cues, until, qtbot):
    train(live, until)
    report(live, SourceStatus(State.NO_CONTACT, ""))
    report(live, SourceStatus(State.CONNECTED, ""))
    qtbot.wait(100)
    assert cues == [Cue.STAGE]


def test_a_voice_that_cannot_start_is_missing(parent, monkeypatch, tmp_path, until):
    monkeypatch.setattr(speech, "COMMAND", (str(tmp_path / "none"),))
    process = SpeechProcess(parent)
    process.say("Hello", 1)
    until(lambda: process.voice is Voice.MISSING)
    process.close()


def test_the_voice_takes_the_windows_language_or_stays_silent(parent, transcript, home, monkeypatch, until):
    write_catalogue(home / "translations")
    with speaking("de_AT"):
        german = SpeechProcess(parent)
    monkeypatch.setattr(speech, "window_language", lambda: "fi")
    finnish = SpeechProcess(parent)
    german.say("Einatmen", 1)
    finnish.say("Hengitä", 1)
    until(lambda: german.voice is Voice.OTHER_LANGUAGE and spoken(transcript))
    assert transcript.read_text("utf-8").startswith("fi_FI Hengit")
    german.close()
    finnish.close()
