"""The voice's own process: JSON lines come in to be spoken, and a line goes out when its state changes."""

import json
import signal
import sys
import threading
from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication, QLocale, QObject, Signal

from .speech import Voice

if TYPE_CHECKING:
    from PySide6.QtTextToSpeech import QTextToSpeech

CALM_RATE = -0.15  # a little slower than the system's own, on Qt's scale from -1 to 1


class Narrator(QObject):
    """Speaks in the wanted language or not at all, since a voice of another cannot be understood."""

    asked = Signal(bytes)
    input_ended = Signal()

    def __init__(self, engine: "QTextToSpeech", language: QLocale) -> None:
        super().__init__()
        self._engine, self._language = engine, language
        self._voice = Voice.STARTING
        self.asked.connect(self._say)
        engine.stateChanged.connect(self._look)
        self._look()

    def listen(self) -> None:
        # Not sys.stdin, whose lock Python would wait for at exit.
        with open(sys.stdin.fileno(), "rb", closefd=False) as pipe:
            for line in pipe:
                self.asked.emit(line)
        self.input_ended.emit()

    def _look(self) -> None:
        if self._engine.state().name == "Error":
            self._tell(Voice.MISSING, self._engine.errorString())
        elif self._voice is Voice.STARTING:
            self._tell(Voice.READY if self._take_language() else Voice.OTHER_LANGUAGE)

    def _take_language(self) -> bool:
        """Switch to a voice of the language unless the user's own speaks it. False if there is none."""
        engine, wanted = self._engine, self._language
        if engine.locale().language() != wanted.language():
            offered = [each for each in engine.availableLocales() if each.language() == wanted.language()]
            if not offered:
                return False
            engine.setLocale(wanted if wanted in offered else offered[0])
        engine.setRate(CALM_RATE)
        return True

    def _tell(self, voice: Voice, detail: str = "") -> None:
        self._voice = voice
        print(voice.name, *detail.split(), flush=True)

    def _say(self, line: bytes) -> None:
        text, volume, interrupts = json.loads(line)
        if interrupts:
            self._engine.stop()
        if text and self._voice is Voice.READY:
            self._engine.setVolume(volume)
            self._engine.enqueue(text)


def serve(engine: "QTextToSpeech", language: str) -> None:
    """Speak until the input ends."""
    narrator = Narrator(engine, QLocale(language))
    narrator.input_ended.connect(QCoreApplication.quit)
    threading.Thread(target=narrator.listen, daemon=True).start()
    QCoreApplication.exec()
    engine.stop()


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the window's to answer
    try:
        from PySide6.QtTextToSpeech import QTextToSpeech
    except ImportError as error:
        print(Voice.MISSING.name, error, flush=True)
        return
    application = QCoreApplication([])
    engine = QTextToSpeech(application)
    if engine.engine() == "mock":  # Qt's engine for tests makes no sound
        print(Voice.MISSING.name, flush=True)
    else:
        serve(engine, sys.argv[-1])


if __name__ == "__main__":
    main()
