"""Open the window."""

import gc
import os
import sys
from argparse import ArgumentParser, Namespace

from ...core.errors import HeartideError
from ..services.programmes import find_programme
from .console import loading_qt
from .kiosk import add_kiosk_options, run_kiosk, wants_kiosk
from .options import (
    SOURCE_HELP,
    add_breath_option,
    add_input_options,
    add_output_options,
    given_breath_sensor,
    given_source,
    positive,
)


def add_to(parser: ArgumentParser) -> None:
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--source", help=SOURCE_HELP)
    choice.add_argument("--demo", action="store_true", help="start training on the simulator at once")
    parser.add_argument("--speed", type=positive, default=1.0, metavar="N", help="of a file or the simulator")
    parser.add_argument("--programme", metavar="NAME|FILE", help="see `heartide programmes`")
    add_breath_option(parser)
    add_kiosk_options(parser)
    add_input_options(parser)
    add_output_options(parser)
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> int:
    if not arguments.kiosk_set_pin:
        _require_display()
    if wants_kiosk(arguments):
        return _run_kiosk(arguments)
    name = "sim" if arguments.demo else arguments.source
    if arguments.programme:
        find_programme(arguments.programme)
    breath_sensor = given_breath_sensor(name, arguments)
    source = given_source(name, arguments) if name else None
    gc.disable()  # until the window shows, since searching what is being loaded takes a tenth of the start
    try:
        with loading_qt():
            from ..ui.shell.application import run_desktop
        return run_desktop(source, arguments, breath_sensor)
    finally:
        gc.enable()


def _require_display() -> None:
    if sys.platform == "linux" and not any(
        map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))
    ):
        raise HeartideError(
            "There is no display to open the window on; `heartide stream sim` runs the live loop without one."
        )


def _run_kiosk(arguments: Namespace) -> int:
    if arguments.programme:
        raise HeartideError(
            "A kiosk takes its programme from a flag of its own; write --kiosk-programme FILE."
        )
    return run_kiosk(arguments)
