"""What a sensor check makes of one sensor's packets. It judges the sensor, and never the heart."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from ..core.live.beat import Beat, Gap, Status
from ..core.live.scorer import Scorer
from ..core.messages import joined, message, plural
from ..core.origin import Device
from ..core.samples import CARDIAC, ChannelKey, Samples, Signal
from ..core.waveform.faults import Fault, SignalCheck, advice
from .boards.traffic import Understood
from .capture import PACKETS, Entry, PacketTrace
from .playback import TraceDecoder
from .source import Notice, SourceEvent, SourceStatus, State
from .straps.link import Notification
from .straps.measurement import parse_measurement
from .tap import Opened, Sensor

SHORTEST_MS = 10_000  # a sensor without intervals shows only after 8 s
FEWEST_BEATS = 4  # that the slowest heart gives in that time, once they are being found
PASSING_SHARE = 0.1  # of the time; a shorter trouble is a hand that settles the sensor
FAULTY_SHARE = 0.25  # of a waveform
LOST_FRAMES_SHARE = 0.01  # a board's detector bridges fewer
HOLE_MS = 100.0  # between two pieces of a channel; less is a correction of their clock
NOTED_SHARE, SPOILING_SHARE = 0.05, 0.2  # of the beats, left out
LOW_BATTERY_PCT = 20  # a coin cell's voltage falls quickly from here
LOWEST_JUDGED_HZ = 8.0

WAITING = State.SEARCHING, State.CONNECTING
LOST = State.SIGNAL_LOST, State.RECONNECTING
FAULT_OF = {advice(fault, signal): fault for fault in Fault for signal in CARDIAC}
ENDED_EARLY = message("The check ended before it could tell; run it again, and let it finish.")
REFIT = message("Fit the sensor snugly, sit still, and check again.")


class Level(StrEnum):
    PROBLEM = "problem"
    NOTE = "note"
    GOOD = "good"


@dataclass(frozen=True, slots=True)
class SensorFinding:
    code: str
    """For programs: it stays the same in every release and language."""
    level: Level
    found: str
    advice: str


# A failure's sentence is all that a saved check has of it, so these must go on fitting earlier wordings.
FAILURES = (
    ("not permitted", "no_permission", message("No permission")),
    ("^No .* was found|^There is no port", "not_found", message("Not found")),
    ("^Nothing comes from", "silent", message("Connected, but silent")),
    ("cannot be read|sends is not|neither a waveform", "unknown_bytes", message("Its bytes make no sense")),
)
# The states and faults that a decoder reports with advice of its own.
TROUBLES: dict[str, str] = {
    State.NO_INTERVALS: message("A heart rate, but no intervals"),
    State.COMPUTED_INTERVALS: message("Computed intervals"),
    State.REPEATED_INTERVALS: message("Repeated intervals"),
    State.NO_CONTACT: message("No contact"),
    State.POOR_SIGNAL: message("A poor signal"),
    Fault.FLAT: message("A flat waveform"),
    Fault.CLIPPING: message("A clipped waveform"),
    Fault.HUM: message("Mains hum"),
}
WAVEFORM_ADVICE = {
    Fault.FLAT: message("Part of the waveform is a flat line; check the sensor's contact and its wires."),
    Fault.CLIPPING: message(
        "Part of the waveform is cut off at its limits; sit still, and refit the sensor."
    ),
    Fault.HUM: message("The waveform carries mains hum; move away from chargers, cables and lamps."),
}


class Examination:
    """Follows one sensor's entries, live or from a file, and says what they show."""

    def __init__(self, opened: Opened) -> None:
        self.trace = PacketTrace(opened)
        self.status = SourceStatus(State.CONNECTING, "")
        self.device: Device | None = None
        self.connected_ms: float | None = None
        """When the sensor was first ready to measure."""
        self.packets = self.beats = self.left_out = self.dropouts = 0
        self.lost_ms = 0.0
        self._decoder, self._scorer = TraceDecoder(opened), Scorer()
        self._status_ms = 0.0
        self._durations_ms: dict[SourceStatus, float] = {}
        self._notices: list[str] = []
        self._unreadable = 0
        self._understood = False
        self._ends_ms: dict[ChannelKey, float] = {}
        self._holes_ms: dict[ChannelKey, float] = {}
        self._waveform: SignalCheck | None = None
        self._breath: set[float] = set()

    @classmethod
    def of(cls, trace: PacketTrace) -> "Examination":
        examination = cls(trace.opened)
        for entry in trace.entries:
            examination.take(entry)
        examination.finish(trace.end_ms)
        return examination

    @property
    def sensor(self) -> Sensor:
        return self.trace.opened.sensor

    @property
    def failed(self) -> bool:
        return self.status.state is State.FAILED

    @property
    def watched_ms(self) -> float:
        return 0.0 if self.connected_ms is None else self.trace.end_ms - self.connected_ms

    def take(self, entry: Entry) -> None:
        self.trace.entries.append(entry)
        t_ms, event = entry
        self.packets += isinstance(event, PACKETS)
        if isinstance(event, Notification) and self.sensor is Sensor.STRAP:
            self._unreadable += parse_measurement(event.data) is None
        self._understood |= isinstance(event, Understood) and bool(event.protocol)
        for each in self._decoder.take(event):
            self._take_decoded(t_ms, each)

    def finish(self, end_ms: float) -> None:
        self.trace.end_ms = end_ms
        for each in self._decoder.take(None):
            self._take_decoded(end_ms, each)
        self._change_status(end_ms, self.status)

    def _take_decoded(self, t_ms: float, event: SourceEvent) -> None:
        match event:
            case Beat():
                row = self._scorer.push(event)
                self.beats += 1
                self.left_out += row.status is Status.ARTIFACT
                self._add_gap(row.gap)
            case Gap():
                self._scorer.skip(event)
                self._add_gap(event)
            case Samples():
                self._take_samples(event)
            case SourceStatus():
                self._change_status(t_ms, event)
            case Device():
                self.device = event
            case Notice():
                self._notices.append(event.message)

    def _add_gap(self, gap: Gap | None) -> None:
        if gap:
            self.lost_ms += gap.length_ms

    def _change_status(self, t_ms: float, status: SourceStatus) -> None:
        earlier, self.status = self.status, status
        self._durations_ms[earlier] = self._durations_ms.get(earlier, 0.0) + t_ms - self._status_ms
        self._status_ms = t_ms
        if status.state in WAITING and not self.beats:  # an optical sensor warms up after it has connected
            self.connected_ms = None
        elif self.connected_ms is not None:
            self.dropouts += status.state in LOST and earlier.state not in LOST
        elif status.state not in (*LOST, State.NEEDS_PAIRING, State.FAILED):
            self.connected_ms = t_ms

    def _take_samples(self, piece: Samples) -> None:
        key, values = piece.channel_key, piece.values[np.isfinite(piece.values)].astype(np.float64)
        if (hole_ms := piece.start_ms - self._ends_ms.get(key, piece.start_ms)) > HOLE_MS:
            self._holes_ms[key] = self._holes_ms.get(key, 0.0) + hole_ms
        if piece.signal.is_cardiac:  # a board's first guess at its signal may be the other one
            self._ends_ms = {each: ms for each, ms in self._ends_ms.items() if not each[0].is_cardiac}
        self._ends_ms[key] = piece.end_ms
        if piece.signal is Signal.RESPIRATION:
            self._breath.update(values.tolist())
        elif piece.signal.is_cardiac and piece.rate_hz >= LOWEST_JUDGED_HZ:
            self._waveform = self._waveform or SignalCheck(piece.rate_hz)
            self._waveform.push(values)

    def findings(self) -> list[SensorFinding]:
        """Return the problems, or else the word that all is well, and then what is worth knowing."""
        if absence := self._absence():
            problems, notes = [absence], []
        else:
            troubles = list(self._troubles())
            found = [
                *troubles,
                *self._losses(bool(troubles)),
                *self._waveform_faults({t.code for t in troubles}),
            ]
            found += () if troubles else self._left_out()
            problems = [each for each in found if each.level is Level.PROBLEM] or [self._verdict()]
            notes = [each for each in found if each.level is Level.NOTE]
        notices = (
            SensorFinding("notice", Level.NOTE, message("Worth knowing"), text) for text in self._notices
        )
        return [*problems, *notes, *self._battery(), *notices]

    def _absence(self) -> SensorFinding | None:
        """Return why there is nothing to judge, or None if there is something."""
        text = self.status.message
        if self.failed:
            other = "unusable", message("It cannot be used as it is")
            unreached = "cannot_connect", message("No connection")
            known = (each[1:] for each in FAILURES if re.search(each[0], text))
            code, found = next(known, other if self.packets else unreached)
            return SensorFinding(code, Level.PROBLEM, found, text)
        if self.connected_ms is None and self.status.state in LOST:
            return SensorFinding("cannot_connect", Level.PROBLEM, message("No connection"), text)
        if (self.trace.end_ms if self.connected_ms is None else self.watched_ms) < SHORTEST_MS:
            return SensorFinding("too_short", Level.PROBLEM, message("Too short to tell"), ENDED_EARLY)
        if self.status.state is State.SEARCHING:
            wake = message("Switch the sensor on or put it on, and close any other app that uses it.")
            return SensorFinding("not_found", Level.PROBLEM, message("Not found"), wake)
        is_unknown = self.sensor.is_serial and self.connected_ms is None and not self._understood
        if self.packets and (is_unknown or 2 * self._unreadable > self.packets):
            todo = message("Heartide cannot read what it sends; check that this is the right sensor.")
            return SensorFinding("unknown_bytes", Level.PROBLEM, message("Its bytes make no sense"), todo)
        if not self.packets:
            todo = message("It sends nothing; check its power and its fit, and close other apps that use it.")
            return SensorFinding("silent", Level.PROBLEM, message("Connected, but silent"), todo)
        return None

    def _troubles(self) -> Iterator[SensorFinding]:
        durations_ms: Counter[str] = Counter()
        advised: dict[str, str] = {}
        for status, duration_ms in self._durations_ms.items():
            if status.state in TROUBLES:
                fault = FAULT_OF.get(status.message)
                code = fault if fault in TROUBLES else status.state
                durations_ms[code] += round(duration_ms)
                advised[code] = status.message
        for code, duration_ms in durations_ms.most_common():
            if code not in (State.NO_CONTACT, State.POOR_SIGNAL, *Fault):
                yield SensorFinding(str(code), Level.PROBLEM, TROUBLES[code], advised[code])
            elif duration_ms >= PASSING_SHARE * self.watched_ms:
                found = message(
                    "{trouble}, for {seconds:.0f} s", trouble=TROUBLES[code], seconds=duration_ms / 1000
                )
                yield SensorFinding(str(code), Level.PROBLEM, found, advised[code])

    def _losses(self, is_explained: bool) -> Iterator[SensorFinding]:
        """Yield the worst loss of data. With `is_explained`, a trouble accounts for gaps between beats."""
        if self.sensor.is_serial:
            cure = message("Check the board's cable and power, and plug it in without a hub.")
        else:
            cure = message("Sit nearer the computer, away from Wi-Fi routers, and try a fresh battery.")
        if self.dropouts:
            found = plural("The signal dropped out once", "The signal dropped out {n} times", self.dropouts)
            yield SensorFinding("dropouts", Level.PROBLEM, found, cure)
            return
        holes_ms = max(self._holes_ms.values(), default=0.0)
        # Beats that a waveform did not show were not lost on the way.
        gaps_ms = 0.0 if is_explained or (self.sensor.is_serial and self._waveform) else self.lost_ms
        if lost_ms := max(holes_ms, gaps_ms):
            found = message("Packets were lost, for {seconds:.1f} s", seconds=lost_ms / 1000)
            spoils = lost_ms >= NOTED_SHARE * self.watched_ms
            yield SensorFinding("lost_packets", Level.PROBLEM if spoils else Level.NOTE, found, cure)
        elif (share := self._decoder.lost_share) >= LOST_FRAMES_SHARE:
            found = message("{percent:.0f} % of the packets were damaged or lost", percent=100 * share)
            yield SensorFinding(
                "lost_packets", Level.PROBLEM if share >= NOTED_SHARE else Level.NOTE, found, cure
            )
        elif self.lost_ms >= PASSING_SHARE * self.watched_ms > 0 and not is_explained:
            found = message("No beats were found for {seconds:.0f} s", seconds=self.lost_ms / 1000)
            yield SensorFinding("missed_beats", Level.PROBLEM, found, REFIT)

    def _waveform_faults(self, said: set[str]) -> Iterator[SensorFinding]:
        """Faults of a waveform that did not keep the beats away."""
        verdicts = self._waveform.verdicts if self._waveform else []
        for fault, text in WAVEFORM_ADVICE.items():
            if fault not in said and verdicts.count(fault) > FAULTY_SHARE * len(verdicts):
                yield SensorFinding(
                    str(fault), Level.NOTE if fault is Fault.HUM else Level.PROBLEM, TROUBLES[fault], text
                )

    def _left_out(self) -> Iterator[SensorFinding]:
        if self.left_out > max(1, NOTED_SHARE * self.beats):
            share = self.left_out / self.beats
            found = message("{percent:.0f} % of the beats were left out", percent=100 * share)
            limit = message("This check cannot tell why, and says nothing about your heart.")
            level = Level.PROBLEM if share > SPOILING_SHARE else Level.NOTE
            yield SensorFinding("beats_left_out", level, found, joined([REFIT, limit]))

    def _battery(self) -> Iterator[SensorFinding]:
        level_pct = self.device and self.device.battery_pct
        if level_pct is not None and level_pct <= LOW_BATTERY_PCT:
            found = message("The battery is low, at {percent} %", percent=level_pct)
            yield SensorFinding("low_battery", Level.NOTE, found, message("Charge it or change it soon."))

    def _verdict(self) -> SensorFinding:
        """Return the finding for a sensor without any other problem: all is well, or no signal came."""
        if not self.sensor.has_beats:
            if len(self._breath) > 1:
                return SensorFinding(
                    "ok", Level.GOOD, message("All is well"), message("Its signal comes steadily.")
                )
            tighten = message("Its signal does not move; tighten the belt and check its wires.")
            return SensorFinding(str(Fault.FLAT), Level.PROBLEM, TROUBLES[Fault.FLAT], tighten)
        if self.beats < FEWEST_BEATS:
            return SensorFinding("no_beats", Level.PROBLEM, message("It sends, but no beats"), REFIT)
        ready = message("The sensor measures each beat, and you can train with it.")
        return SensorFinding("ok", Level.GOOD, message("All is well"), ready)
