"""The kiosk's flags, and its start."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from dataclasses import replace
from getpass import getpass
from pathlib import Path
from typing import TYPE_CHECKING

from ...core.errors import HeartideError
from ...core.training.programme_file import built_in, read_programme
from ...devices.source import Source
from ..services.settings import Settings, load_settings, settings_problem
from ..ui.kiosk.lock import Pin, load_pin, save_pin
from .console import loading_qt, say

if TYPE_CHECKING:
    from ..ui.kiosk.options import KioskOptions


def add_kiosk_options(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("kiosk", "Any of these flags implies --kiosk.")
    add = group.add_argument
    add("--kiosk", action="store_true", help="run unattended on the full screen")
    add("--kiosk-invitation", metavar="TEXT", help="what a visitor is to do with the sensor")
    add("--kiosk-programme", metavar="FILE", type=Path, help="run this programme for each visitor")
    add("--kiosk-keep", action="store_true", help="save the visits in the library, without names")
    add("--kiosk-sound", action="store_true", help="play the breath guide and the tones")
    add("--kiosk-orb", action="store_true", help="show the orb in place of the tide")
    add("--kiosk-key", metavar="KEYS", help="the operator's way out (default: Ctrl+Shift+Q)")
    add("--kiosk-set-pin", action="store_true", help="ask for the operator's PIN, store its hash, and exit")


def wants_kiosk(arguments: Namespace) -> bool:
    return any(value for name, value in vars(arguments).items() if name.startswith("kiosk"))


def run_kiosk(
    arguments: Namespace, make_source: Callable[[], Source], breath_sensor: str | None = None
) -> int:
    if arguments.kiosk_set_pin:
        return set_pin()
    options = replace(kiosk_options(arguments), raw=arguments.raw, breath_sensor=breath_sensor)
    if problem := settings_problem():
        say(problem)
    with loading_qt():
        from ..ui.kiosk.window import operator_key
        from ..ui.shell.kiosk import run
    then = " and give the PIN" if options.pin else ""
    say(f"To leave the kiosk, press {operator_key(options.key).toString()}{then}.")
    return run(options, make_source, arguments.speed, arguments.osc, arguments.lsl)


def kiosk_options(arguments: Namespace) -> "KioskOptions":
    """Return the kiosk's options, from the flags and the installation's settings but not a person's."""
    with loading_qt():
        from ..ui.kiosk.options import DEFAULT_KEY, KioskOptions
    path, stored = arguments.kiosk_programme, load_settings()
    settings = Settings(
        theme=stored.theme,
        reduced_motion=stored.reduced_motion,
        volume_pct=stored.volume_pct,
        tide=not arguments.kiosk_orb,
        sound=arguments.kiosk_sound,
        hints=False,
    )
    return KioskOptions(
        read_programme(path) if path else built_in("kiosk"),
        settings,
        (arguments.kiosk_invitation or "").strip(),
        arguments.kiosk_keep,
        arguments.kiosk_key or DEFAULT_KEY,
        load_pin(),
    )


def set_pin() -> int:
    """Read the staff PIN without echo, or from standard input, and store it. It needs no display."""
    try:
        if sys.stdin.isatty():
            digits = getpass("New PIN (empty for none): ")
            if digits != getpass("Once more: "):
                raise HeartideError("The two PINs differ, so nothing was changed; try again.")
        else:
            digits = input()
    except EOFError as error:
        raise HeartideError("No PIN was given, so nothing was changed; type one when asked.") from error
    save_pin(Pin.of(digits.strip()) if digits.strip() else None)
    say(
        "The PIN is set." if digits.strip() else "The kiosk has no PIN now; the operator's key alone ends it."
    )
    return 0
