"""Open the window."""

import os
import sys
from argparse import ArgumentParser, Namespace

from ...core.errors import HeartideError
from .options import SOURCE_HELP, add_input_options, given_source, positive


def add_to(parser: ArgumentParser) -> None:
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--source", help=SOURCE_HELP)
    choice.add_argument("--demo", action="store_true", help="start training on the simulator at once")
    parser.add_argument("--speed", type=positive, default=1.0, metavar="N", help="of a file or the simulator")
    add_input_options(parser)
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> int:
    if sys.platform == "linux" and not any(
        map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))
    ):
        raise HeartideError(
            "There is no display to open the window on; `heartide stream sim` runs the live loop without one."
        )
    name = "sim" if arguments.demo else arguments.source
    source = given_source(name, arguments) if name else None
    try:
        from ..desktop import run_desktop
    except ImportError as error:
        raise HeartideError(
            f"Qt cannot be loaded ({error}); `python packaging/bootstrap.py run` installs what it needs."
        ) from error
    return run_desktop(source, arguments.speed, begin=arguments.demo, raw=arguments.raw)
