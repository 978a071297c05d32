"""A sensor with the Bluetooth Heart Rate Service, as a source of beats."""

from functools import partial

from ...core.origin import Device, SourceKind
from ..source import Feed, Source
from .choice import Wish
from .connection import stay_connected
from .link import News
from .radio import RadioJob
from .reception import Reception


class StrapSource(Source):
    """Connects to `target`: a name, an unambiguous part of one, an address or a macOS identifier.

    Without a target it takes the `remembered` address if that is in range, or else the only strap that is.
    With `ecg`, a Polar H10's waveform comes beside its intervals.
    """

    kind = SourceKind.STRAP

    def __init__(
        self, target: str | None = None, remembered: str | None = None, pair: bool = False, ecg: bool = False
    ) -> None:
        self._wish = Wish((target or "").strip() or None, remembered or None, pair, ecg)
        self.name = self._wish.target or "Bluetooth strap"

    def paired(self) -> "StrapSource":
        """A source for the same strap, which pairs with it first."""
        return StrapSource(self._wish.target, self._wish.remembered, pair=True, ecg=self._wish.ecg)

    def run(self, feed: Feed) -> None:
        reception = Reception(feed)
        with RadioJob[News](partial(stay_connected, self._wish, feed.clock)) as job:
            feed.on_stop(job.cancel)
            for news in job.items():
                if isinstance(news, Device):
                    self.name = news.name
                reception.take(news)
        reception.flush()
