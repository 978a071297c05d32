"""A sensor with the Bluetooth Heart Rate Service, as a source of beats."""

from functools import partial

from ...core.messages import message
from ...core.origin import Device, SourceKind
from ..source import Feed, Source
from .connection import stay_connected
from .decoder import StrapDecoder
from .link import LinkEvent, StrapLink
from .polar import PairingNotice
from .radio import RadioJob
from .request import StrapRequest


class StrapSource(Source):
    """Connects to `target`: a name, an unambiguous part of one, an address or a macOS identifier.

    Without a target it takes the `remembered` address if that is in range, or else the only strap that is.
    With `ecg`, a Polar H10's waveform comes beside its intervals, and with `motion` its acceleration.
    """

    kind = SourceKind.STRAP
    wants_pairing = False
    """It is connected, but pairing, which has not been tried, would bring its ECG or its pulses."""

    def __init__(
        self,
        target: str | None = None,
        remembered: str | None = None,
        pair: bool = False,
        ecg: bool = False,
        motion: bool = True,
    ) -> None:
        self._request = StrapRequest((target or "").strip() or None, remembered or None, pair, ecg, motion)
        self.name = self._request.target or message("Bluetooth strap")

    @property
    def request(self) -> StrapRequest:
        return self._request

    def paired(self) -> "StrapSource":
        """A source for the same strap, which pairs with it first."""
        request = self._request
        return StrapSource(request.target, request.remembered, True, request.ecg, request.motion)

    def run(self, feed: Feed) -> None:
        self.feed, decoder = feed, StrapDecoder(feed)
        make_link = partial(StrapLink, ecg=self._request.ecg, motion=self._request.motion)
        with RadioJob[LinkEvent](partial(stay_connected, self._request, make_link, feed.clock)) as job:
            feed.on_stop(job.cancel)
            for event in job.items():
                if isinstance(event, Device):
                    self.name = event.name
                elif isinstance(event, PairingNotice):
                    self.wants_pairing = not self._request.pair
                decoder.take(event)
        decoder.flush()
