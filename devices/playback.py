"""Plays a capture's packets through the decoders of a live sensor."""

import heapq
import logging
from collections.abc import Iterator
from dataclasses import replace
from operator import itemgetter
from typing import Any

from ..core.errors import HeartideError
from ..core.live.beat import Beat, Gap
from ..core.messages import message
from ..core.origin import Device, SourceKind
from ..core.samples import Samples
from .belts.decoder import BeltDecoder
from .boards.protocols import PROTOCOLS
from .boards.protocols.parser import Frame, Parser, Wiring
from .boards.search import ProtocolDetector
from .boards.source import board_decoder
from .boards.traffic import PortRead, PortWrite, Understood
from .capture import Capture, PacketTrace
from .source import Feed, Source, SourceEvent, SourceStatus, State
from .straps.decoder import StrapDecoder
from .tap import Opened, Sensor

log = logging.getLogger(__name__)


class _ListFeed(Feed):
    """A feed that is read on the thread that writes it, and so must never be full."""

    def __init__(self) -> None:
        super().__init__()
        self.events: list[SourceEvent] = []

    def _write(self, event: SourceEvent) -> bool:
        self.events.append(event)
        return True


class _BoardPlayback:
    """Recognises the protocol afresh, so that bytes that were unknown when saved can be read one day."""

    def __init__(self, opened: Opened, feed: Feed) -> None:
        self.lost_frames = self.frames = 0
        self._opened, self._decoder = opened, board_decoder(message("the port"), opened, feed)
        self._parser: Parser | None = None
        self._baud = 0
        self._listen_for(opened.options.protocol)

    def take(self, event: Any) -> None:
        match event:
            case PortRead(arrival_ms, data) if self._parser:
                if frames := self._parser.push(data):
                    self._count(frames)
                    self._decoder.take((arrival_ms, frames))
            case PortRead(arrival_ms, data):
                if found := self._detector.hear(arrival_ms, data):
                    self._parser = found.parser
                    self._decoder.begin(found, self._baud)
            case Wiring() | PortWrite() if not self._parser:  # as the search begins anew after each
                self._baud = event.baud if isinstance(event, Wiring) else self._baud
                self._listen_for(self._opened.options.protocol)
            case Understood(None):
                self.flush()
            case Understood(protocol) if not self._parser:  # it was, before the check began
                self._listen_for(protocol)
            case SourceStatus():
                self._decoder.report(event.state, event.message)
            case _:
                pass

    def flush(self) -> None:
        if self._parser:
            self._parser = None
            self._listen_for(self._opened.options.protocol)
            self._decoder.end()

    def _listen_for(self, protocol: str | None) -> None:
        options, heart = self._opened.options, self._opened.sensor.has_beats
        kinds = [PROTOCOLS[protocol]] if protocol else PROTOCOLS.values()
        parsers = [kind.reading(heart, options.channel, options.breath_channel) for kind in kinds]
        self._detector = ProtocolDetector(parsers, trusting=bool(protocol))

    def _count(self, frames: list[Frame]) -> None:
        self.frames += len(frames)
        self.lost_frames += sum(frame.lost for frame in frames)


class TraceDecoder:
    """Turns a trace's events into a source's. A decoder's failure comes as a status, and is the last."""

    def __init__(self, opened: Opened) -> None:
        self._feed, self._failed = _ListFeed(), False
        if opened.sensor.is_serial:
            self._decoder = _BoardPlayback(opened, self._feed)
        else:
            self._decoder = (StrapDecoder if opened.sensor is Sensor.STRAP else BeltDecoder)(self._feed)

    @property
    def lost_share(self) -> float:
        """Of a board's lines or packets, those that were damaged or missing."""
        board = self._decoder
        if not (isinstance(board, _BoardPlayback) and board.frames):
            return 0.0
        return board.lost_frames / (board.frames + board.lost_frames)

    def take(self, event: Any) -> list[SourceEvent]:
        """Return what an event decodes to. None ends the trace, and gives what was held back."""
        if self._failed:
            return []
        if isinstance(event, Device) and not event.name:
            event = replace(event, name=message("the sensor"))
        try:
            if event is None:
                self._decoder.flush()
            else:
                self._decoder.take(event)
        except HeartideError as error:
            self._feed.report(State.FAILED, str(error))
        except Exception as error:  # the very packets that a check is there to keep
            log.exception("Decoding failed")
            self._feed.report(
                State.FAILED,
                message(
                    "Heartide failed on what the sensor sent ({error}); save the packets, and report it.",
                    error=type(error).__name__,
                ),
            )
        events, self._feed.events = self._feed.events, []
        self._failed = any(isinstance(each, SourceStatus) and each.state is State.FAILED for each in events)
        return events


class CaptureSource(Source):
    """A saved sensor check, played from the moment of connection at the speed of the feed's clock."""

    kind = SourceKind.REPLAY

    def __init__(self, capture: Capture, name: str) -> None:
        self.capture, self.name = capture, name
        first, *others = capture.traces
        own = list(_decoded(first))
        breath = ([each for each in _decoded(t) if isinstance(each[1], Samples)] for t in others)
        self._events = list(heapq.merge(own, *breath, key=itemgetter(0)))
        starts_ms = (_start_ms(*each) for each in self._events)
        self._zero_ms = min((ms for ms in starts_ms if ms is not None), default=first.end_ms)
        self.duration_ms = max(0.0, first.end_ms - self._zero_ms)

    def run(self, feed: Feed) -> None:
        playing = SourceStatus(State.CONNECTED, message("Replaying {name}.", name=self.name))
        for t_ms, event in self._events:
            if not feed.wait_until(t_ms - self._zero_ms):
                return
            match event:
                case SourceStatus(State.FAILED, text):
                    raise HeartideError(message("In the replay of {name}: {text}", name=self.name, text=text))
                case SourceStatus(State.CONNECTED):
                    feed.put(playing)
                case Device():
                    feed.put(replace(event, name=self.name, address=""))
                case _:
                    feed.put(_moved(event, -self._zero_ms))


def _decoded(trace: PacketTrace) -> Iterator[tuple[float, SourceEvent]]:
    decoder = TraceDecoder(trace.opened)
    for t_ms, event in *trace.entries, (trace.end_ms, None):
        yield from ((t_ms, each) for each in decoder.take(event))


def _start_ms(t_ms: float, event: SourceEvent) -> float | None:
    """Return the earliest time that an event tells of, unless it is one of searching and connecting."""
    match event:
        case Beat():
            return event.t_ms - (event.rr_ms or 0)
        case Samples():
            return event.start_ms
        case SourceStatus(State.CONNECTED):
            return t_ms
    return None


def _moved(event: SourceEvent, by_ms: float) -> SourceEvent:
    match event:
        case Beat(t_ms, _, arrival_ms):
            return replace(event, t_ms=t_ms + by_ms, arrival_ms=arrival_ms and arrival_ms + by_ms)
        case Gap(start_ms, end_ms):
            return Gap(start_ms + by_ms, end_ms + by_ms)
        case Samples():
            return replace(event, start_ms=event.start_ms + by_ms)
    return event
