"""Run the live loop without a window, printing one line of JSON for each event."""

import json
import signal
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import asdict, replace
from functools import partial

from ...core.breathing.breath import Breath
from ...core.errors import HeartideError
from ...core.library.database import Damaged, Unavailable
from ...core.library.library import Library
from ...core.live.beat import Gap, Quality, ScoredBeat, Status
from ...core.live.engine import Reading
from ...core.origin import Device, SourceKind
from ...devices.clock import Clock
from ...devices.source import Source, SourceStatus, State
from ..painting.wording import quality_text
from ..services.home import home
from ..services.settings import settings_problem
from ..services.sources import open_breath_source, remember_strap
from ..session.events import Began, BreathSensorStatus, Finished, Problem, Saved, SessionEvent
from ..session.outputs import Outputs
from ..session.recorder import Recorder
from ..session.runner import SessionRunner
from ..session.session import SessionPlan
from .backup import back_up_if_due
from .console import say
from .library import add_person_option, checked_name, named_person
from .options import (
    SOURCE_HELP,
    add_breath_option,
    add_input_options,
    add_output_options,
    given_breath_sensor,
    given_source,
    positive,
    speed_or_max,
)

QUALITY_STATES = {Quality.GOOD: State.CONNECTED, Quality.IRREGULAR: "too_irregular", Quality.FLAT: "too_flat"}
LEAVING_S = 5.0  # for a belt to be disconnected before the program ends
LOCK_PATIENCE_S = 2.0  # no need to hold up the exit: the journal keeps the session until the library is free


def add_to(parser: ArgumentParser) -> None:
    parser.add_argument("source", metavar="SOURCE", help=SOURCE_HELP)
    parser.add_argument("--seconds", type=positive, metavar="N", help="stop this long after connecting")
    parser.add_argument("--speed", type=speed_or_max, default=1.0, metavar="N|max", help="of a file or sim")
    parser.add_argument("--no-save", action="store_true", help="keep the session out of the library")
    parser.add_argument("--pair", action="store_true", help="pair with a strap that asks for it")
    parser.add_argument("--repair", action="store_true", help="also print the beats that fill short gaps")
    add_breath_option(parser)
    add_person_option(parser)
    add_input_options(parser)
    add_output_options(parser)
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> None:
    if arguments.lsl:
        from ...devices.outputs.lsl import load_pylsl

        load_pylsl()  # to fail before a session is recorded without it
    breath_sensor = given_breath_sensor(arguments.source, arguments)
    source = given_source(arguments.source, arguments, arguments.pair)
    if source.kind is SourceKind.STRAP and (problem := settings_problem()):  # they say which strap
        say(problem)
    library = Library(home(), LOCK_PATIENCE_S)
    plan = SessionPlan(arguments.seconds and 1000 * arguments.seconds, raw=arguments.raw)
    if arguments.person is not None and not arguments.no_save:
        plan = _for_person(plan, library, checked_name(arguments.person))
    recorder = None if arguments.no_save else Recorder(library, _tell)
    stream = _Stream(source, recorder, arguments)
    with _stopping_on_signals(stream.runner), closing(stream.outputs):
        stream.outputs.configure(arguments.osc or "", bool(arguments.lsl))
        if breath_sensor:
            stream.runner.set_breath_source(partial(open_breath_source, breath_sensor))
        stream.runner.start(plan, begin=True)
        # Short waits, because Windows delivers Ctrl+C only between them.
        while not stream.runner.join(0.2):
            stream.remember_strap()
        stream.remember_strap()
        if recorder:
            recorder.close()
        stream.runner.join_breath_source(LEAVING_S)
    if recorder and not recorder.behind:
        with suppress(HeartideError):  # the recorder has told of a library that is out of use
            library.check()
            back_up_if_due(library)
    if stream.failure:
        raise stream.failure
    if recorder and recorder.behind:
        raise HeartideError(
            "The session could not be saved whole; keep the printed beats, and make room for the library."
        )


def _for_person(plan: SessionPlan, library: Library, name: str) -> SessionPlan:
    """Return the plan with its person set. If the library is unavailable, the journal keeps the name."""
    try:
        library.people()
    except HeartideError:
        return replace(plan, person_name=name)
    try:
        with named_person(library, name, LOCK_PATIENCE_S) as person:
            if person not in library.people():
                person = library.find_or_add_person(name)
            return replace(plan, person_id=person and person.id)
    except (Unavailable, Damaged):
        return replace(plan, person_name=name)


def _tell(event: Problem | Saved) -> None:
    if isinstance(event, Problem):
        say(event.message)
    elif not event.recovered:
        say(f"Saved as session {event.id}.")


def _describe(device: Device) -> str:
    battery = "" if device.battery_pct is None else f"battery {device.battery_pct} %"
    return ", ".join(filter(None, [device.name, device.model, battery]))


@contextmanager
def _stopping_on_signals(runner: SessionRunner) -> Iterator[None]:
    """Make Ctrl+C and a service manager's stop end the session in good order."""
    earlier = {
        number: signal.signal(number, lambda *_: runner.stop()) for number in (signal.SIGINT, signal.SIGTERM)
    }
    try:
        yield
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)


class _Stream:
    """Prints a runner's events, with times counted from the start of the recording."""

    def __init__(self, source: Source, recorder: Recorder | None, arguments: Namespace) -> None:
        self._repair, self._breaths = arguments.repair, arguments.breath is not None
        tracking = bool(self._breaths or arguments.osc or arguments.lsl)
        self.runner = SessionRunner(
            source, self._hear, Clock(arguments.speed), recorder, track_breath=tracking
        )
        self.outputs = Outputs(self.runner, say)
        self.failure: Exception | None = None
        self._origin_ms = 0.0
        self._first_beat = True
        self._over = False
        self._quality = Quality.GOOD
        self._state = State.CONNECTING
        self._device: Device | None = None
        self._remembered: Device | None = None

    def remember_strap(self) -> None:
        if (device := self._device) and device is not self._remembered:
            self._remembered = device
            remember_strap(self.runner.source, device)

    def _hear(self, event: SessionEvent) -> None:
        if not self._over:
            self.outputs.hear(event)
        match event:
            case Problem():
                say(event.message)
            case _ if self._over:
                pass
            case Reading():
                for beat in event.beat, *(event.filled if self._repair else ()):
                    self._beat(beat)
            case Breath() if self._breaths:
                self._breath(event)
            case BreathSensorStatus(status, device):
                self._print(
                    "breath_status",
                    state=status.state,
                    message=status.message,
                    device=device and asdict(device),
                )
            case Gap():
                self._print("gap", start_ms=self._time(event.start_ms), end_ms=self._time(event.end_ms))
            case SourceStatus():
                self._state = event.state
                self._print("status", state=event.state, message=event.message)
                if event.state is State.FAILED:
                    self.failure = HeartideError(event.message)
            case Device():
                self._device = event
                self._print("status", state=self._state, message=_describe(event), device=asdict(event))
            case Began():
                self._origin_ms = event.origin_ms
            case Finished():
                self._end()
            case _:
                pass

    def _beat(self, beat: ScoredBeat) -> None:
        if self._first_beat and self.runner.source.kind.is_sensor:
            # A strap's first packet may hold a beat from just before the connection.
            self._origin_ms = min(self._origin_ms, beat.t_ms)
        self._first_beat = False
        if beat.quality is not self._quality and beat.status is not Status.FILLED:
            self._quality = beat.quality
            text = quality_text(beat.quality, self.runner.source.kind)
            self._print("status", state=QUALITY_STATES[beat.quality], message=text)
        self._print(
            "beat",
            t_ms=self._time(beat.t_ms),
            rr_ms=beat.rr_ms and round(beat.rr_ms, 3),
            status=beat.status,
            feedback=beat.feedback,
            ci=beat.ci and round(beat.ci, 2),
        )

    def _breath(self, breath: Breath) -> None:
        self._print(
            "breath",
            t_ms=self._time(breath.t_ms),
            rate_per_min=breath.rate_per_min and round(breath.rate_per_min, 2),
            in_ms=breath.in_ms and round(breath.in_ms),
            out_ms=breath.out_ms and round(breath.out_ms),
            depth=breath.depth and round(breath.depth, 2),
            origin=breath.origin,
            measured=breath.origin.is_measured,
        )

    def _time(self, t_ms: float) -> float:
        return round(t_ms - self._origin_ms, 3)

    def _print(self, event: str, **fields: object) -> None:
        try:
            sys.stdout.write(json.dumps({"event": event, **fields}, separators=(",", ":")) + "\n")
            sys.stdout.flush()
        except BrokenPipeError as error:
            self.failure = error
            self._end()
        except OSError as error:
            self.failure = HeartideError(
                f"The output cannot be written ({error.strerror}); send it elsewhere."
            )
            self._end()

    def _end(self) -> None:
        self._over = True
        self.runner.stop()
