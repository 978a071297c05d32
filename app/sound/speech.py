"""Runs the system's voice in a process of its own, where a crash or a hang harms nothing else."""

import json
import logging
import sys
from enum import Enum, auto

from PySide6.QtCore import QObject, QProcess, QTimer, Signal

from ..painting.language import ENGLISH, spoken

COMMAND = (sys.executable, "-P", "-m", "heartide.app.sound.voice")
PATIENCE_MS = 20_000  # a speech server may have to be started first
LEAVING_MS = 500


class Voice(Enum):
    STARTING = auto()
    READY = auto()
    MISSING = auto()
    """There is none, or it has failed."""
    OTHER_LANGUAGE = auto()


def window_language() -> str:
    """The language of the catalogue in use, which is English without one."""
    language = spoken()
    return language.code if language and language.catalogues else ENGLISH


class SpeechProcess(QObject):
    """Starts the voice's process and sends it sentences. Only `close` waits; the child ends with us."""

    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.voice = Voice.STARTING
        self._process = process = QProcess(self)
        process.setStandardErrorFile(QProcess.nullDevice())
        process.readyReadStandardOutput.connect(self._listen)
        process.finished.connect(self._give_up)
        process.errorOccurred.connect(self._give_up)
        self._patience = QTimer(self, interval=PATIENCE_MS, singleShot=True)
        self._patience.timeout.connect(self._give_up)
        self._patience.start()
        process.start(COMMAND[0], [*COMMAND[1:], window_language()])

    def say(self, text: str, volume: float, interrupts: bool = False) -> None:
        """Speak after what is being said, or in its place. `volume` is from 0 to 1."""
        if self.voice in (Voice.STARTING, Voice.READY):
            self._process.write(json.dumps([text, volume, interrupts]).encode() + b"\n")

    def hush(self) -> None:
        self.say("", 0, interrupts=True)

    def close(self) -> None:
        self.blockSignals(True)
        self._process.closeWriteChannel()
        if not self._process.waitForFinished(LEAVING_MS):
            self._process.kill()
            self._process.waitForFinished(LEAVING_MS)
        self.deleteLater()

    def _listen(self) -> None:
        while self._process.canReadLine():
            line = bytes(self._process.readLine().data()).decode(errors="replace")
            name, _, detail = line.strip().partition(" ")
            if voice := Voice.__members__.get(name):  # an engine may print things of its own
                if detail:
                    logging.getLogger(__name__).warning("No voice: %s", detail)
                self._note(voice)

    def _give_up(self) -> None:
        if self.voice in (Voice.STARTING, Voice.READY):
            self._note(Voice.MISSING)

    def _note(self, voice: Voice) -> None:
        self.voice = voice
        self._patience.stop()
        if voice is not Voice.READY:
            self._process.kill()
        self.changed.emit()
