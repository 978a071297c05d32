"""Check a sensor for half a minute, and say what was found and what to do."""

import signal
from argparse import ArgumentParser, Namespace
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

from ...core.errors import HeartideError
from ...devices.source import Source
from ..services.sources import open_breath_source, usual_sensor
from .console import print_json, printable, progress_bar, say
from .options import add_breath_option, add_input_options, given_breath_sensor, given_source, positive

if TYPE_CHECKING:
    from ...devices.findings import Examination
    from ..services.sensor_check import CheckProgress, CheckResult

PROBLEM_FOUND = 3  # 1 is a check that could not be made, and 2 wrong usage
SHORTEST_S, USUAL_S, LONGEST_S = 10, 30, 600


def add_to(parser: ArgumentParser) -> None:
    parser.add_argument(
        "source",
        nargs="?",
        metavar="SOURCE",
        help="ble[:NAME_OR_ADDRESS], serial:PORT or a saved check; without it, the sensor last used",
    )
    parser.add_argument("--seconds", type=positive, default=USUAL_S, metavar="N", help="once connected (30)")
    parser.add_argument("--save", type=Path, metavar="FILE", help="the raw packets, with no name or address")
    parser.add_argument("--json", action="store_true", help="print the findings as JSON")
    parser.add_argument("--pair", action="store_true", help="pair with a strap that asks for it")
    add_breath_option(parser)
    add_input_options(parser)
    parser.epilog = (
        f"The exit status is 0 if the sensor can be used, and {PROBLEM_FOUND} if it has a problem."
    )
    parser.set_defaults(run=run, speed=1, wrong_usage=parser.error)


def run(arguments: Namespace) -> int:
    from ...devices.playback import CaptureSource
    from ..services.sensor_check import CONTENTS, CheckResult

    if not SHORTEST_S <= arguments.seconds <= LONGEST_S:
        arguments.wrong_usage(f"--seconds must be from {SHORTEST_S} to {LONGEST_S}")
    if (target := arguments.save) and (target.is_dir() or not target.parent.is_dir()):
        raise HeartideError(f"{target} cannot be written; name a file in a folder that exists.")
    name = arguments.source
    source = given_source(name, arguments, arguments.pair) if name else usual_sensor(arguments.pair)
    if isinstance(source, CaptureSource):
        result = CheckResult.of(source.capture)
    else:
        breath = given_breath_sensor(name, arguments)
        result = _watch([source, *([open_breath_source(breath)] if breath else [])], arguments.seconds)
    if arguments.json:
        print_json(_as_json(result))
    else:
        _print(result, source.name)
    if target:
        result.save(target)
        length = "half a minute" if arguments.seconds == USUAL_S else f"{arguments.seconds:g} s"
        say(f"Saved {target}. " + CONTENTS.replace("half a minute", length))
    elif not (result.is_well or result.is_replay):
        say("To keep the raw packets for someone who can help, check again with --save FILE.")
    return 0 if result.is_well else PROBLEM_FOUND


def _watch(sources: list[Source], seconds: float) -> "CheckResult":
    from ..services.sensor_check import SensorCheck

    for source in sources:
        if not source.kind.is_sensor:
            raise HeartideError(f"{source.name} is no sensor; give ble, serial:PORT or a saved check.")
    check, said = SensorCheck(seconds), {""}
    say(f"Watching for {seconds:g} s once it is connected; wear the sensor and sit still.")
    earlier = signal.signal(signal.SIGINT, lambda *_: check.stop())  # what was heard so far still counts
    try:
        with progress_bar("Checking") as show:

            def follow(progress: "CheckProgress") -> None:
                if progress.share:
                    show(progress.share)
                elif progress.status not in said:
                    said.add(progress.status)
                    say(progress.status)

            return check.connect_to(sources, follow)
    finally:
        signal.signal(signal.SIGINT, earlier)


def _print(result: "CheckResult", name: str) -> None:
    from ..services.sensor_check import description

    if result.is_replay:
        versions = ", ".join(f"{package} {number}" for package, number in result.capture.versions.items())
        print(printable(f"Replay of {name}, saved with {versions}"))
    for examination in result.examinations:
        print(printable(description(examination)))
        for finding in examination.findings():
            print(printable(f"  {finding.level.title()}: {finding.found}. {finding.advice}"))


def _as_json(result: "CheckResult") -> dict[str, object]:
    return {
        "ok": result.is_well,
        "replay": result.is_replay,
        "versions": result.capture.versions,
        "sensors": [_sensor(each) for each in result.examinations],
    }


def _sensor(examination: "Examination") -> dict[str, object]:
    device = asdict(examination.device) if examination.device else {}
    return {
        "sensor": examination.sensor,
        **{key: device.get(key) for key in ("maker", "model", "firmware", "battery_pct")},
        "watched_s": round(examination.watched_ms / 1000, 1),
        "packets": examination.packets,
        "beats": examination.beats,
        "beats_left_out": examination.left_out,
        "dropouts": examination.dropouts,
        "findings": [asdict(finding) for finding in examination.findings()],
    }
