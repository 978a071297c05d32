"""The kiosk's flags, and its start."""

import sys
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from getpass import getpass
from pathlib import Path
from typing import TYPE_CHECKING

from ...core.errors import HeartideError
from ...core.messages import message
from ...core.training.programme_file import read_programme
from ...devices.source import Source
from ..services.settings import settings_problem
from ..ui.kiosk.lock import Pin, load_pin, save_pin
from .console import loading_qt, say
from .options import given_breath_sensor, given_source

if TYPE_CHECKING:
    from ..ui.kiosk.exhibit_file.reader import ExhibitSetup
    from ..ui.kiosk.options import KioskOptions


def add_kiosk_options(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("kiosk", "Any of these flags implies --kiosk.")
    add = group.add_argument
    add("--kiosk", action="store_true", help="run unattended on the full screen")
    add(
        "--exhibit",
        dest="kiosk_exhibit",
        metavar="FILE",
        type=Path,
        help="set it up from this file, over which the other flags win; see `heartide exhibit`",
    )
    add("--kiosk-invitation", metavar="TEXT", help="what a visitor is to do with the sensor")
    add("--kiosk-programme", metavar="FILE", type=Path, help="run this programme for each visitor")
    add("--kiosk-keep", action="store_true", help="save the visits in the library, without names")
    add("--kiosk-sound", action="store_true", help="play the breath guide and the tones")
    add("--kiosk-orb", action="store_true", help="show the orb in place of the tide")
    add("--kiosk-key", metavar="KEYS", help="the operator's way out (default: Ctrl+Shift+Q)")
    add("--kiosk-set-pin", action="store_true", help="ask for the operator's PIN, store its hash, and exit")


def wants_kiosk(arguments: Namespace) -> bool:
    return any(value for name, value in vars(arguments).items() if name.startswith("kiosk"))


def run_kiosk(arguments: Namespace) -> int:
    if arguments.kiosk_set_pin:
        return set_pin()
    setup = _setup(arguments)
    given = with_sensor_and_outputs(arguments, setup)
    breath_sensor = given_breath_sensor(given.source, given)
    options = replace(_with_flags(setup, arguments), raw=given.raw, breath_sensor=breath_sensor)
    for line in filter(None, (settings_problem(), *setup.findings, options.notice)):
        say(str(line))
    with loading_qt():
        from ..ui.kiosk.window import operator_key
        from ..ui.shell.kiosk import run
    then = " and give the PIN" if options.pin else ""
    say(f"To leave the kiosk, press {operator_key(options.key).toString()}{then}.")

    def make_source() -> Source:
        if setup.lacks_sensor and not (arguments.source or arguments.demo):
            file = arguments.kiosk_exhibit.name
            raise HeartideError(message("{file} cannot be used, so no sensor is set up.", file=file))
        return given_source(given.source, given)

    return run(options, make_source, given.speed, given.osc, given.lsl)


def kiosk_options(arguments: Namespace) -> "KioskOptions":
    """Return the kiosk's options: from the flags, else the exhibit file, else the installation's settings."""
    return _with_flags(_setup(arguments), arguments)


def with_sensor_and_outputs(arguments: Namespace, setup: "ExhibitSetup") -> Namespace:
    """Return the flags, with the file's sensor and outputs where the flags say nothing."""
    source, sensor = "sim" if arguments.demo else arguments.source, setup.sensor
    own = sensor.get("source", "ble")
    if source and source.partition(":")[0] != own.partition(":")[0]:
        sensor = {}  # its settings are those of another kind of sensor
    from_file = {
        **{key: sensor.get(key) for key in ("breath", "signal", "channel", "baud", "protocol", "raw")},
        "rate": sensor.get("rate_hz"),
        "no_motion": not sensor.get("motion", True),
        **setup.outputs,
    }
    unsaid = {flag: value for flag, value in from_file.items() if value and not getattr(arguments, flag)}
    return Namespace(**vars(arguments) | unsaid | {"source": source or own})


def _setup(arguments: Namespace) -> "ExhibitSetup":
    with loading_qt():
        from ..ui.kiosk.exhibit_file.reader import boot_exhibit, usual_setup
    return boot_exhibit(arguments.kiosk_exhibit) if arguments.kiosk_exhibit else usual_setup()


def _with_flags(setup: "ExhibitSetup", arguments: Namespace) -> "KioskOptions":
    options, file = setup.options, arguments.kiosk_exhibit
    if file and not (options.notice or "source" in setup.sensor or arguments.source or arguments.demo):
        notice = message(
            "{file} names no sensor, so a passer-by's strap may be taken; name yours in it.", file=file.name
        )
        options = replace(options, notice=notice)
    if path := arguments.kiosk_programme:
        options = replace(options, programme=read_programme(path), visits=("full",))
    settings = options.settings
    return replace(
        options,
        settings=replace(
            settings,
            tide=settings.tide and not arguments.kiosk_orb,
            sound=settings.sound or arguments.kiosk_sound,
        ),
        invitation=(arguments.kiosk_invitation or "").strip(),
        keep=options.keep or arguments.kiosk_keep,
        key=arguments.kiosk_key or options.key,
        pin=load_pin(),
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
