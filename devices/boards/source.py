"""A board on a serial port, as a source of samples and beats."""

from ...core.errors import HeartideError
from ...core.origin import SourceKind
from ..source import Feed, Source
from .options import BoardOptions


class BoardSource(Source):
    kind = SourceKind.BOARD

    def __init__(self, port: str, options: BoardOptions = BoardOptions()) -> None:  # noqa: B008 - frozen
        self.name, self._options = port, options

    def run(self, feed: Feed) -> None:
        raise HeartideError("Boards cannot be read yet; use a strap.")
