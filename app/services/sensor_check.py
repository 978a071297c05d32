"""Check my sensor: watches a sensor for half a minute, says what it found, and saves the packets."""

import platform
import threading
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from ...core.errors import HeartideError
from ...core.messages import joined, message, plural
from ...core.saving import draft_of
from ...devices.anonymity import anonymous
from ...devices.capture import PACKETS, Capture, Entry, capture_text
from ...devices.clock import Clock
from ...devices.findings import ENDED_EARLY, WAITING, Examination, Level
from ...devices.ports import list_ports
from ...devices.source import Feed, Source, State
from ...devices.tap import Opened, Sensor, Tap
from .log import explain_unexpected

WATCH_S = 30.0
CONNECTING_MS = 60_000  # a search of 15 s and an optical sensor's warm-up, or every baud of a board
TICK_S = 0.1
RELEASE_S = 5.0  # the longest wait for a source to disconnect
FILE_NAME = "heartide-sensor-check.json"

CONTENTS = message(
    "The file holds half a minute of your heartbeat, the sensor's model and the software's versions, but "
    "no name or address. Heartide sends it nowhere."
)
ROLES = {
    Sensor.STRAP: message("Strap"),
    Sensor.BOARD: message("Board"),
    Sensor.BELT: message("Breathing belt"),
    Sensor.BREATH_BOARD: message("Breath board"),
}


@dataclass(frozen=True, slots=True)
class CheckProgress:
    share: float
    """Of the watch, which begins once the sensor is connected."""
    status: str
    beats: int


@dataclass(frozen=True, slots=True)
class CheckResult:
    examinations: Sequence[Examination]
    """The heart's sensor first."""
    capture: Capture
    is_replay: bool = False

    @classmethod
    def of(cls, capture: Capture) -> "CheckResult":
        return cls([Examination.of(trace) for trace in capture.traces], capture, is_replay=True)

    @property
    def is_well(self) -> bool:
        return not any(
            found.level is Level.PROBLEM for each in self.examinations for found in each.findings()
        )

    def save(self, path: Path, private: Sequence[str] = ()) -> None:
        """Write the packets, without anything that tells whose they are. `private` are people's names."""
        serial_numbers = [number for port in list_ports() for number in port.hardware.split(":", 2)[2:]]
        codes = [found.code for each in self.examinations for found in each.findings()]
        text = capture_text(anonymous(self.capture, [*private, *serial_numbers]), codes)
        with draft_of(path) as draft:
            draft.write_bytes(text.encode())


def description(examination: Examination) -> str:
    """Return one line on the sensor and on what came from it."""
    parts: list[str] = [ROLES[examination.sensor]]
    if device := examination.device:
        parts.append(joined([device.maker, device.model]))
        parts.append(device.firmware and message("firmware {version}", version=device.firmware))
        if device.battery_pct is not None:
            parts.append(message("battery {percent} %", percent=device.battery_pct))
    if examination.beats:
        seconds, left_out = examination.watched_ms / 1000, examination.left_out
        parts.append(
            plural(
                "{n} beat in {seconds:.0f} s, {left_out} left out",
                "{n} beats in {seconds:.0f} s, {left_out} left out",
                examination.beats,
                seconds=seconds,
                left_out=left_out,
            )
        )
    return joined(parts, " · ")


def software_versions() -> dict[str, str]:
    # A home-built kernel's release may end in its owner's name, and Windows tells its build as the version.
    release = platform.mac_ver()[0] or platform.win32_ver()[1] or platform.release().partition("-")[0]
    system = f"{platform.system().replace('Darwin', 'macOS')} {release}"
    versions = {"python": platform.python_version(), "system": f"{system} {platform.machine()}"}
    for package in "heartide", "bleak", "pyserial":
        versions[package] = "unknown"
        with suppress(PackageNotFoundError):
            versions[package] = version(package)
    return versions


class _Watch:
    """Collects one tap's events on the source's thread, and examines them on the check's."""

    def __init__(self, tap: Tap, clock: Clock, watch_ms: float) -> None:
        self.tap, self._clock, self._watch_ms = tap, clock, watch_ms
        self.examination: Examination | None = None
        self.is_over = False
        self._origin_ms = clock.now_ms()
        self._inbox: deque[Entry] = deque()
        tap.attach(self._hear)

    @property
    def share(self) -> float:
        if self.is_over or not self.examination or self.examination.connected_ms is None:
            return float(self.is_over)
        return min(1.0, (self._now_ms() - self.examination.connected_ms) / self._watch_ms)

    def advance(self) -> None:
        now_ms = self._now_ms()
        self._examine()
        examination = self.examination
        if examination is None or examination.connected_ms is None:
            is_first_try = examination is None or examination.status.state in WAITING
            due_ms = CONNECTING_MS if is_first_try else self._watch_ms
        else:
            due_ms = examination.connected_ms + self._watch_ms
        if now_ms >= due_ms or (examination and examination.failed):
            self.end()

    def end(self) -> None:
        if not self.is_over:
            self.tap.detach()
            end_ms = self._now_ms()
            self._examine()
            self.is_over = True
            if self.examination:
                self.examination.finish(end_ms)

    def _now_ms(self) -> float:
        return self._clock.now_ms() - self._origin_ms

    def _hear(self, event: object) -> None:
        if isinstance(event, PACKETS):
            t_ms = event.arrival_ms - self._origin_ms
            self._inbox.append(Entry(t_ms, replace(event, arrival_ms=t_ms)))
        else:
            self._inbox.append(Entry(self._now_ms(), event))

    def _examine(self) -> None:
        while self._inbox and not (self.is_over or (self.examination and self.examination.failed)):
            entry = self._inbox.popleft()
            if isinstance(entry.event, Opened):
                self.examination = self.examination or Examination(entry.event)
            elif self.examination:
                self.examination.take(entry)


class SensorCheck:
    """One check of a heart sensor, and of a breath sensor beside it."""

    def __init__(self, seconds: float = WATCH_S) -> None:
        self._watch_ms, self._stopped = 1000 * seconds, threading.Event()

    def stop(self) -> None:
        """End it early, with what it has so far. May be called from any thread."""
        self._stopped.set()

    def connect_to(
        self,
        sources: Sequence[Source],
        progress: Callable[[CheckProgress], object],
        clock: Clock | None = None,
    ) -> CheckResult:
        """Run sensors that nothing else is using, and let them go afterwards. Blocks."""
        feeds = [Feed(clock := clock or Clock()) for _ in sources]
        watches = [_Watch(feed.tap, feed.clock, self._watch_ms) for feed in feeds]
        threads = [
            threading.Thread(target=_run, args=each, name="checked source", daemon=True)
            for each in zip(sources, feeds, strict=True)
        ]
        for thread in threads:
            thread.start()
        try:
            return self._watch(watches, progress, feeds)
        finally:
            for feed in feeds:
                feed.stop()
            for thread in threads:
                thread.join(RELEASE_S)

    def listen_to(
        self, source: Source, progress: Callable[[CheckProgress], object], breath: bool = False
    ) -> CheckResult:
        """Listen in on a sensor that a session runs, and with `breath` on its second one. Blocks."""
        while (feed := source.feed) is None:  # it waits for its predecessor to let go
            if self._stopped.wait(TICK_S):
                raise HeartideError(ENDED_EARLY)
        taps = [feed.tap, feed.breath_tap] if breath else [feed.tap]
        return self._watch([_Watch(tap, feed.clock, self._watch_ms) for tap in taps], progress)

    def _watch(
        self, watches: list[_Watch], progress: Callable[[CheckProgress], object], own: Sequence[Feed] = ()
    ) -> CheckResult:
        try:
            while not (self._stopped.wait(TICK_S) or all(watch.is_over for watch in watches)):
                for feed in own:
                    feed.drain()  # or a long check would fill its ring
                for watch in watches:
                    watch.advance()
                behind, first = min(watches, key=lambda watch: watch.share), watches[0].examination
                status = behind.examination.status.message if behind.examination else ""
                progress(CheckProgress(behind.share, status, first.beats if first else 0))
        finally:
            for watch in watches:
                watch.end()
        if not (examinations := [watch.examination for watch in watches if watch.examination]):
            raise HeartideError(ENDED_EARLY)
        return CheckResult(examinations, Capture([each.trace for each in examinations], software_versions()))


def _run(source: Source, feed: Feed) -> None:
    try:
        source.run(feed)
    except HeartideError as error:
        feed.report(State.FAILED, str(error))
    except Exception as error:
        feed.report(State.FAILED, explain_unexpected(error))
