"""A Vernier Go Direct respiration belt, as a source of breath."""

from functools import partial

from ...core.errors import HeartideError
from ...core.messages import message
from ...core.origin import Device, SourceKind
from ..source import Feed, Source
from ..straps.connection import stay_connected
from ..straps.link import LinkEvent
from ..straps.radio import RadioJob
from ..straps.request import StrapRequest, listed
from ..straps.scan import Strap
from .decoder import BeltDecoder
from .link import BeltLink


class BeltRequest(StrapRequest):
    """The belt to connect to."""

    is_belt = True
    looking = message("Looking for a breathing belt…")

    def choose(self, straps: list[Strap]) -> Strap:
        match self.candidates(straps):
            case [only]:
                return only
            case [] if straps:
                problem = message(
                    'No belt called "{name}" was found, only {belts}; choose from those, or switch it on.',
                    name=self.target,
                    belts=listed(straps),
                )
            case []:
                problem = message(
                    "No breathing belt was found; switch it on and close any other app that uses it."
                )
            case several:
                problem = message(
                    "Several belts are in range: {belts}; choose one by its name or address.",
                    belts=listed(several),
                )
        raise HeartideError(problem)


class BeltSource(Source):
    """Connects to `target`, which is named as a strap is, or else to the only belt in range.

    Once connected, it reconnects after every dropout until it is stopped.
    """

    kind = SourceKind.STRAP
    has_beats = False

    def __init__(self, target: str | None = None) -> None:
        self._request = BeltRequest((target or "").strip() or None)
        self.name = self._request.target or message("Breathing belt")

    def run(self, feed: Feed) -> None:
        decoder = BeltDecoder(feed)
        with RadioJob[LinkEvent](partial(stay_connected, self._request, BeltLink, feed.clock)) as job:
            feed.on_stop(job.cancel)
            for event in job.items():
                if isinstance(event, Device):
                    self.name = event.name
                decoder.take(event)
        decoder.flush()
