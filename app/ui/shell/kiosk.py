"""Starts Qt and the kiosk, and keeps errors from ending them."""

import time
from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import partial

from ....devices.clock import Clock
from ....devices.source import Source
from ...services.log import explain_unexpected
from ...services.supervision import restart
from ..kiosk.options import KioskOptions
from ..kiosk.window import KioskWindow
from ..models.outputs import attach_outputs
from ..models.sound import SoundModel
from .application import catching, leave_on_signals, start_application

CALM_S = 10.0  # between resets, so that an error in every frame neither spins nor floods the log


def run(
    options: KioskOptions, make_source: Callable[[], Source], speed: float, osc: str | None, lsl: bool | None
) -> int:
    application = start_application()
    window = KioskWindow(options, make_source, partial(Clock, speed))
    live = window.exhibit.live
    outputs, sound = attach_outputs(live, osc, lsl), SoundModel(live)
    window.panel.volume_chosen.connect(lambda: sound.trying or sound.try_out(True))
    window.panel.closed.connect(lambda: sound.try_out(False))
    window.panel.sound_failed = lambda: sound.silence is not None
    leave_on_signals(window.leave)
    with recovering(window):
        window.start()
        status = application.exec()
    sound.close()
    outputs.close()
    return restart() if window.restarting else status


def recovering(window: KioskWindow) -> AbstractContextManager[None]:
    """Log uncaught exceptions, on any thread, and start afresh."""
    calm_until_s = 0.0

    def report(error: BaseException) -> None:
        nonlocal calm_until_s
        if time.monotonic() >= calm_until_s:
            calm_until_s = time.monotonic() + CALM_S
            window.relay.post(window.exhibit.recover, explain_unexpected(error))

    return catching(report)
