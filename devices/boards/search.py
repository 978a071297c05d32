"""Finds a board's baud and protocol: by letting every parser listen, and only then by asking."""

import math
import re
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass

from ...core.errors import HeartideError
from ...core.messages import message
from ..source import Feed
from .link import SerialLink
from .options import BoardOptions
from .protocols import PROTOCOLS
from .protocols.parser import Commands, Frame, Parser, Wiring

WITNESSES = 12  # frames in a row, give or take; noise at a wrong baud makes one now and then, never a dozen
BEAT_WITNESSES = 3  # enough to see that they come at the pace they state
UNDERSTOOD = 0.7  # of the bytes among those frames; the rest may be chatter or garbage
SLOWEST_HZ = 8.0  # faster than any heart beats, and slower than any sketch samples
TAIL_BYTES = 512
TEXT = re.compile(rb"[\t\r\n -~]")
TEXT_SHARE = 0.85  # noise is about 40 % printable

# Commonest first. Never 1200, which sends a Leonardo into its bootloader.
WIRINGS = (
    *map(Wiring, (115_200, 9600, 57_600, 230_400)),
    Wiring(19_200, odd_parity=True),
    *map(Wiring, (19_200, 38_400, 250_000, 460_800, 500_000, 921_600, 1_000_000)),
)
QUIET_MS = 2500.0  # longer than a reset by opening the port lasts, and than the wait for a slow heart's beat
NOISE_MS = 500.0  # of bytes that mean nothing, before the next baud is tried
TEXT_MS = 8000.0  # enough for four lines from a slow heart
ANSWER_MS = 700.0  # Bluetooth Classic, the slowest carrier, needs a few hundred
SLOW_ANSWER_MS = 400.0  # after the silence that slow firmware waits for, which is all on USB
PROMPT = re.compile(rb"press any key", re.IGNORECASE)  # as the MAX3010x oximeter example asks
QUOTED_CHARACTERS = 40

Batch = tuple[float, list[Frame]]
"""The frames of one read, after its time in ms."""


@dataclass(frozen=True, slots=True)
class Recognised:
    """The parser that understood a board, with its frames so far."""

    parser: Parser
    batches: list[Batch]
    """All that it made of the bytes so far."""


class ProtocolDetector:
    """Feeds bytes to every parser until one fits. With `trusting`, look-alikes need not be ruled out."""

    def __init__(self, parsers: Iterable[Parser], trusting: bool = False) -> None:
        self.tail = b""
        self._trusting = trusting
        self._candidates = [_Candidate(parser) for parser in parsers]
        self._heard = 0

    def hear(self, arrival_ms: float, data: bytes) -> Recognised | None:
        self.tail = (self.tail + data)[-TAIL_BYTES:]
        self._heard += len(data)
        for candidate in self._candidates:
            if candidate.hear(arrival_ms, data) and candidate.convinces(self._trusting):
                return Recognised(candidate.parser, candidate.batches)
        return None

    @property
    def is_text(self) -> bool:
        return bool(self.tail) and len(TEXT.findall(self.tail)) >= TEXT_SHARE * len(self.tail)

    @property
    def promising(self) -> bool:
        """Whether the baud seems right, so that more listening may tell."""
        return self.is_text or any(each.share(self._heard) > UNDERSTOOD / 2 for each in self._candidates)


class _Candidate:
    def __init__(self, parser: Parser) -> None:
        self.parser = parser
        self.batches: list[Batch] = []
        self._needed = WITNESSES if parser.has_waveform else BEAT_WITNESSES
        self._latest: deque[tuple[float, Frame]] = deque(maxlen=self._needed)

    def hear(self, arrival_ms: float, data: bytes) -> bool:
        """Whether these bytes gave a frame."""
        if frames := self.parser.push(data):
            self.batches.append((arrival_ms, frames))
            self._latest.extend((arrival_ms, frame) for frame in frames)
        return bool(frames)

    def share(self, end: int) -> float:
        """How much of the stream its latest frames fill, up to the byte `end`."""
        frames = [frame for _, frame in self._latest]
        return sum(frame.size for frame in frames) / (end - frames[0].position) if len(frames) > 1 else 0.0

    def convinces(self, trusting: bool) -> bool:
        if len(self._latest) < self._needed:
            return False
        (first_ms, _), (last_ms, last) = self._latest[0], self._latest[-1]
        contents, span_ms = [frame.content for _, frame in self._latest], last_ms - first_ms
        if self.parser.has_waveform and not (
            self.share(last.position + last.size) >= UNDERSTOOD
            and span_ms < 1000 * self._needed / SLOWEST_HZ
            and any(content.values or content.rr_ms for content in contents)
        ):
            return False
        return trusting or self.parser.plausible(contents, span_ms)


class ProtocolSearch:
    """Tries each baud and protocol. It remembers what worked, so that a replugged board is found at once."""

    def __init__(self, port: str, options: BoardOptions, feed: Feed, heart: bool = True) -> None:
        self._port, self._options, self._feed, self._heart = port, options, feed, heart
        self._protocols = [PROTOCOLS[options.protocol]] if options.protocol else list(PROTOCOLS.values())
        usual = [*self._protocols[0].wirings, *WIRINGS]
        if options.baud:
            usual = [wiring for wiring in usual if wiring.baud == options.baud] or [Wiring(options.baud)]
        self._wirings = list(dict.fromkeys(usual))
        self._heard_bytes = False
        self._heard_text = b""

    @property
    def likeliest(self) -> Wiring:
        return self._wirings[0]

    def find(self, link: SerialLink, patience_ms: float = math.inf) -> Recognised | None:
        """Return the protocol found, or None if the feed stops first.

        Raises HeartideError after `patience_ms`.
        """
        deadline_ms = self._feed.clock.now_ms() + patience_ms
        for found in self._attempts(link):
            if found:
                self._wirings.sort(key=lambda wiring: wiring != link.wiring)
                return found
            if self._feed.stopped:
                break
            if self._feed.clock.now_ms() > deadline_ms:
                raise HeartideError(self._failure())
        return None

    def _attempts(self, link: SerialLink) -> Iterator[Recognised | None]:
        turn = 0
        while True:
            wiring = self._wirings[turn % len(self._wirings)]
            link.rewire(wiring)
            detector = self._detector()
            yield self._listen(link, detector, QUIET_MS)
            if PROMPT.search(detector.tail):
                link.send([b"\n"])
            elif not detector.tail:  # at a wrong baud a board is garbled, but never silent
                yield from self._ask_around(link)
            else:
                turn += 1

    def _ask_around(self, link: SerialLink) -> Iterator[Recognised | None]:
        """Ask every board that waits to be started, and only then again for firmware that is slow."""
        parsers = [parser for parser in self._parsers() if parser.commands != Commands()]
        for parser in parsers:
            yield from self._ask_at_each_baud(link, parser, ANSWER_MS)
        for parser in parsers:
            if silence_ms := parser.commands.silence_ms:
                patience_ms = silence_ms + SLOW_ANSWER_MS
                yield self._listen(link, self._detector(), patience_ms)  # while it drops the earlier probes
                yield from self._ask_at_each_baud(link, parser, patience_ms)

    def _ask_at_each_baud(
        self, link: SerialLink, parser: Parser, answer_ms: float
    ) -> Iterator[Recognised | None]:
        for wiring in self._wirings[-1:] if self._options.baud else parser.wirings:
            link.rewire(wiring)
            yield self._ask(link, parser.commands, answer_ms)

    def _ask(self, link: SerialLink, commands: Commands, answer_ms: float) -> Recognised | None:
        detector, found = self._detector(), None
        if commands.answer:
            link.send(commands.ask)
            found = self._listen(link, detector, answer_ms, commands.answer)
            if found or not commands.answer.search(detector.tail):
                return found
        if commands.refusal:
            raise HeartideError(commands.refusal)
        try:
            link.send(commands.start)
            found = self._listen(link, self._detector(), answer_ms)
        finally:
            if not found:
                with suppress(OSError):
                    link.send([commands.stop])
        return found

    def _listen(
        self,
        link: SerialLink,
        detector: ProtocolDetector,
        quiet_ms: float,
        answer: re.Pattern[bytes] | None = None,
    ) -> Recognised | None:
        last_ms, first_ms = self._feed.clock.now_ms(), math.inf
        while not self._feed.stopped:
            now_ms, data = link.read()
            if data:
                first_ms, last_ms, quiet_ms = min(first_ms, now_ms), now_ms, QUIET_MS
                if found := detector.hear(now_ms, data):
                    return found
                if answer and answer.search(detector.tail):
                    break
            allowed_ms = TEXT_MS if detector.promising else NOISE_MS
            if now_ms - last_ms > quiet_ms or now_ms - first_ms > allowed_ms:
                break
        self._heard_bytes |= bool(detector.tail)
        if detector.is_text and len(detector.tail.strip()) > 1:
            self._heard_text = detector.tail
        return None

    def _parsers(self) -> list[Parser]:
        channel, breath = self._options.channel, self._options.breath_channel
        return [protocol.reading(self._heart, channel, breath) for protocol in self._protocols]

    def _detector(self) -> ProtocolDetector:
        return ProtocolDetector(self._parsers(), trusting=bool(self._options.protocol))

    def _failure(self) -> str:
        if not self._heard_bytes:
            return message(
                "Nothing comes from {port}; check the port, and the board's power and sketch.",
                port=self._port,
            )
        if self._options.protocol:
            title = self._protocols[0].title
            return message(
                "What {port} sends is not “{protocol}”; leave the protocol and the baud to be recognised.",
                port=self._port,
                protocol=title,
            )
        if self._heard_text:
            lines = [line for line in self._heard_text.splitlines() if line.strip()]
            line = b"".join(re.findall(rb"[ -~]", lines[-2:][0])).decode().strip()[:QUOTED_CHARACTERS]
            return message(
                "{port} sends “{line}”, which is neither a waveform nor beat intervals; check "
                "the sensor's wires, or upload a sketch that prints each sample.",
                port=self._port,
                line=line,
            )
        return message(
            "What {port} sends cannot be read; give its true baud, or upload Heartide's sketch.",
            port=self._port,
        )
