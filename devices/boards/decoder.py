"""Turns a recognised board's frames into samples, beats and status."""

import math
from collections.abc import Iterable

from ...core.errors import HeartideError
from ...core.live.beat import Beat, Gap
from ...core.live.clock import BeatClock
from ...core.messages import joined, message
from ...core.origin import Device
from ...core.samples import Samples, Signal
from ..source import Feed, Notice, SourceStatus, State
from .breath import BreathChannel
from .detection import Detection
from .grid import Piece
from .options import BoardOptions
from .protocols.parser import Parser
from .protocols.text import LineParser
from .sampler import ONLY_BREATH, Sampler, breath_label, columns_of
from .search import Batch, Recognised

MOST_REPEATS = 3  # equal intervals in a row; a longer wait is a lost pulse
ARRIVAL_SLACK_MS = 80.0  # two lines' worth of waiting, at either end

RATE_DOUBT = 0.01  # between the stated rate and the measured one; ten times the error of measuring
BEATLESS_MS = 5000.0  # longer than two beats of the slowest heart
BEATLESS = message("The board finds no beats; check that the sensor sits still and touches the skin.")


class BoardTimedBeats:
    """Beats from the intervals that a board measures itself. Its clock lasts across unplugging."""

    def __init__(self) -> None:
        self._clock = BeatClock()
        self._stated_ms: float | None = None
        self._changed_ms: float | None = None
        self._joined = False

    def push(self, batch: Batch, repeated: bool) -> list[Beat | Gap]:
        """With `repeated`, every frame states the latest interval, and only a change shows a beat."""
        arrival_ms, frames = batch
        stated = [frame.content.rr_ms for frame in frames]
        if repeated:
            intervals_ms = [rr_ms for each in stated for rr_ms in self._on_change(arrival_ms, each)]
        else:
            intervals_ms = [rr_ms for rr_ms in stated if rr_ms]
        return self._clock.push(arrival_ms, intervals_ms) if intervals_ms else []

    def interrupt(self) -> list[Gap]:
        self._stated_ms, self._changed_ms, self._joined = None, None, False
        return self._clock.interrupt()

    def _on_change(self, arrival_ms: float, rr_ms: float | None) -> list[float]:
        before_ms, self._stated_ms = self._stated_ms, rr_ms
        joined, self._joined = self._joined, True
        if not joined or rr_ms is None or rr_ms == before_ms:  # the first one stated ended who knows when
            return []
        changed_ms, self._changed_ms = self._changed_ms, arrival_ms
        if before_ms is None or changed_ms is None:
            return [rr_ms]
        # Equal neighbours look like one, but take the time of two.
        spare_ms = arrival_ms - changed_ms - rr_ms
        repeats = round(spare_ms / before_ms)
        fits = repeats <= MOST_REPEATS and abs(spare_ms - repeats * before_ms) < ARRIVAL_SLACK_MS
        return [before_ms] * (repeats if fits else 0) + [rr_ms]


class BoardDecoder:
    """Writes a board's samples, beats and status to the feed.

    It lasts across unplugging, so times keep rising.
    """

    def __init__(self, port: str, options: BoardOptions, feed: Feed) -> None:
        self._port, self._options, self._feed = port, options, feed
        self._own_beats = BoardTimedBeats()
        self._breath = BreathChannel(options, feed)
        self._sampler: Sampler | None = None
        self._detection: Detection | None = None
        self._end_ms = self._beat_ms = -math.inf
        self._status: SourceStatus | None = None
        self._described = ""
        self._notices: set[str] = set()

    def begin(self, found: Recognised, baud: int) -> None:
        self._parser: Parser = found.parser
        self._baud, self._described, self._beat_ms = baud, "", found.batches[-1][0]
        contents = [frame.content for _, frames in found.batches for frame in frames]
        columns = columns_of(contents)
        breath = None if self._options.channel else breath_label(columns, self._options.breath_channel)
        has_samples = bool(columns.keys() - {breath})
        if breath and not has_samples and not self._parser.states_intervals(contents):
            raise HeartideError(ONLY_BREATH)
        if self._options.signal == "rr" and has_samples and not self._parser.states_intervals(contents):
            raise HeartideError(
                message(
                    "{port} sends a waveform and no intervals; choose ECG or PPG instead.",
                    port=self._port,
                    on_screen=message(
                        "{port} sends a waveform and no intervals; under “Set the board by hand”, set "
                        "Signal to Automatic.",
                        port=self._port,
                    ),
                )
            )
        if self._options.signal in ("ecg", "ppg") and not has_samples:
            raise HeartideError(
                message(
                    "{port} sends intervals and no waveform; leave the signal unstated.",
                    port=self._port,
                    on_screen=message(
                        "{port} sends intervals and no waveform; under “Set the board by hand”, set "
                        "Signal to Automatic.",
                        port=self._port,
                    ),
                )
            )
        self._connected()
        if has_samples and self._options.signal != "rr":
            text_baud = baud if isinstance(self._parser, LineParser) else None
            self._sampler = Sampler(self._options, text_baud, self._end_ms)
        else:
            self._describe(message("intervals"))
        self._breath.begin(found, baud)
        for batch in found.batches:
            self.take(batch)

    def take(self, batch: Batch) -> None:
        if self._sampler:
            if any(frame.content.values for frame in batch[1]) or self._sampler.channel:
                self._detect(self._sampler, self._sampler.push(batch))
        elif events := self._own_beats.push(batch, self._parser.repeats_interval):
            self._beat_ms = batch[0]
            self._connected()
            self._offer(events)
        elif batch[0] - self._beat_ms > BEATLESS_MS:
            self.report(State.NO_CONTACT, BEATLESS)
        self._breath.take(batch)

    def end(self) -> None:
        """The frames have stopped. Beats that were held back come out, and the next has no predecessor."""
        if self._sampler and self._detection:
            self._offer([*self._detection.push(self._sampler.flush()), *self._detection.flush()])
            self._end_ms = self._sampler.end_ms
        self._sampler = self._detection = None
        self._breath.end()
        self._offer(self._own_beats.interrupt())

    def report(self, state: State, text: str) -> None:
        if (status := SourceStatus(state, text)) != self._status:
            self._status = status
            self._feed.put(status)

    def _detect(self, sampler: Sampler, pieces: list[Piece]) -> None:
        if not (pieces and sampler.channel):
            return
        if not self._detection:
            stated = self._options.signal and Signal(self._options.signal)
            signal = stated or self._parser.signal or sampler.channel.signal
            self._detection = Detection(signal, sampler.channel.label)
            self._advise(sampler)
        events, signal = self._detection.push(pieces), self._detection.signal
        if (kind := signal.name if signal else "unknown") != self._described:
            self._described = kind
            self._describe(_sampling(signal, pieces[-1].rate_hz))
        if complaint := self._detection.complaint:
            self.report(complaint.state, complaint.message)
        else:
            self._connected()
        self._offer(events)

    def _advise(self, sampler: Sampler) -> None:
        if (channel := sampler.channel) and channel.others:
            others = ", ".join(channel.others)
            self._notice(
                message(
                    "Reading channel {channel}; the board also sends {others}.",
                    channel=channel.label,
                    others=others,
                )
            )
        stated_hz, measured_hz = self._options.rate_hz, sampler.measured_hz
        if stated_hz and measured_hz and not math.isclose(stated_hz, measured_hz, rel_tol=RATE_DOUBT):
            self._notice(
                message(
                    "The board sends {measured_hz:.0f} samples a second, not the {stated_hz:g} "
                    "stated; leave the rate to be measured.",
                    measured_hz=measured_hz,
                    stated_hz=stated_hz,
                )
            )

    def _describe(self, signal: str) -> None:
        found = joined([self._parser.title, message("{baud} baud", baud=self._baud), signal], ", ")
        self._feed.put(Device(self._port, self._port, model=found))

    def _connected(self) -> None:
        self.report(State.CONNECTED, message("Connected to {port}.", port=self._port))

    def _notice(self, text: str) -> None:
        if text not in self._notices:
            self._notices.add(text)
            self._feed.put(Notice(text))

    def _offer(self, events: Iterable[Samples | Beat | Gap]) -> None:
        for event in events:
            self._feed.offer(event)


def _sampling(signal: Signal | None, rate_hz: float) -> str:
    if signal is None:
        return message("a waveform at {rate:.1f} Hz", rate=rate_hz)
    return message("{signal} at {rate:.1f} Hz", signal=signal.name, rate=rate_hz)
