"""A board on a serial port, as a source of samples and beats, or of breath alone."""

import math
from contextlib import suppress
from importlib import import_module
from typing import Protocol

from ...core.errors import HeartideError
from ...core.messages import message
from ...core.origin import SourceKind
from ..source import Feed, Source, SourceStatus, State
from ..tap import Opened, Sensor
from .breath import BreathDecoder
from .link import SerialLink, explain, is_absent
from .options import BoardOptions
from .protocols import PROTOCOLS
from .search import Batch, ProtocolSearch, Recognised
from .traffic import TappedLink, Understood

PATIENCE_MS = 30_000.0  # for a board that has never been understood; every baud and probe has had its turn
SILENCE_MS = 4500.0  # longer than two beats of a slow heart, and a lost signal should show within 5 s
RETRY_MS = 200.0
KEEP_ALIVE_MS = 4000.0  # a CMS50D+ wants one every five seconds
BOOTLOADER_BAUD = 1200
NAMES = {protocol: name for name, protocol in PROTOCOLS.items()}


class Decoder(Protocol):
    """What turns a recognised board's frames into the feed's events."""

    def begin(self, found: Recognised, baud: int) -> None: ...
    def take(self, batch: Batch) -> None: ...
    def end(self) -> None: ...
    def report(self, state: State, text: str) -> None: ...


class BoardSource(Source):
    """A board on `port`. Once it has been recognised, the source waits for it after any unplugging."""

    kind = SourceKind.BOARD

    def __init__(self, port: str, options: BoardOptions = BoardOptions()) -> None:  # noqa: B008 - it is frozen
        if options.protocol and options.protocol not in PROTOCOLS:
            raise HeartideError(
                message(
                    "“{protocol}” is no protocol; choose one of: {choices}.",
                    protocol=options.protocol,
                    choices=", ".join(PROTOCOLS),
                )
            )
        if options.baud == BOOTLOADER_BAUD:
            raise HeartideError(
                message("1200 baud would send some boards into their bootloader; use a faster one.")
            )
        self.name, self.options = port, options
        self._understood = False

    def run(self, feed: Feed) -> None:
        self.feed = feed
        feed.tap.note(opened := Opened(Sensor.BOARD if self.has_beats else Sensor.BREATH_BOARD, self.options))
        feed.report(State.CONNECTING, message("Listening to {port}…", port=self.name))
        decoder = board_decoder(self.name, opened, feed)
        search = ProtocolSearch(self.name, self.options, feed, self.has_beats)
        unplugged = message("The board on {port} was unplugged; plug it back in to go on.", port=self.name)
        self._understood = False
        while not feed.stopped:
            try:
                link = TappedLink(self.name, search.likeliest, feed)
            except OSError as error:
                if not self._understood:
                    raise HeartideError(explain(self.name, error)) from error
                reason = unplugged if is_absent(error) else explain(self.name, error)
                _report(decoder, feed, State.RECONNECTING, reason)
            else:
                try:
                    with link:
                        self._attend(link, search, decoder, feed)
                except OSError as error:
                    if not self._understood:
                        raise HeartideError(
                            message(
                                "{port} went dead before a board was found; check its cable.", port=self.name
                            )
                        ) from error
                    _report(decoder, feed, State.RECONNECTING, unplugged)
            feed.wait_until(feed.clock.now_ms() + RETRY_MS)

    def _attend(self, link: SerialLink, search: ProtocolSearch, decoder: Decoder, feed: Feed) -> None:
        while found := search.find(link, math.inf if self._understood else PATIENCE_MS):
            self._understood = True
            feed.tap.note(Understood(NAMES[type(found.parser)]))
            try:
                decoder.begin(found, link.wiring.baud)
                _receive(link, found, decoder, feed)
            finally:
                decoder.end()
                feed.tap.note(Understood(None))
                if stop := found.parser.commands.stop:
                    with suppress(OSError):
                        link.send([stop])
            if feed.stopped:
                return
            _report(
                decoder,
                feed,
                State.SIGNAL_LOST,
                message(
                    "The board on {port} has gone quiet; check its sensor and its power.", port=self.name
                ),
            )


class BreathBoardSource(BoardSource):
    """A board that measures only the breath, beside another source of beats."""

    has_beats = False


def board_decoder(port: str, opened: Opened, feed: Feed) -> Decoder:
    if not opened.sensor.has_beats:
        return BreathDecoder(port, opened.options, feed)
    # Late, because scipy would delay the first frame; but before opening, while no buffer can overflow.
    import_module("scipy.signal")
    from .decoder import BoardDecoder

    return BoardDecoder(port, opened.options, feed)


def _report(decoder: Decoder, feed: Feed, state: State, text: str) -> None:
    feed.tap.note(SourceStatus(state, text))
    decoder.report(state, text)


def _receive(link: SerialLink, found: Recognised, decoder: Decoder, feed: Feed) -> None:
    """Decode frames until the feed is stopped, or nothing readable has come for a while."""
    heard_ms = reminded_ms = feed.clock.now_ms()
    keep_alive = found.parser.commands.keep_alive
    while not feed.stopped:
        now_ms, data = link.read()
        if frames := found.parser.push(data):
            heard_ms = now_ms
            decoder.take((now_ms, frames))
        elif now_ms - heard_ms > SILENCE_MS:
            return
        if keep_alive and now_ms - reminded_ms > KEEP_ALIVE_MS:
            reminded_ms = now_ms
            link.send([keep_alive])
