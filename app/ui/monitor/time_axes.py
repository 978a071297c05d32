"""Monitor's time: the tachogram's axis, which keeps up with the clock, and the waveform's close-up of it."""

from PySide6.QtCore import Signal

from ...painting.axes import Range
from ..plots.axis import TimeAxis

SHORTEST_VIEW_MS = 60_000  # so that the first beats are not stretched across the screen
USUAL_CLOSE_UP_MS, NARROWEST_CLOSE_UP_MS, WIDEST_CLOSE_UP_MS = 8000.0, 500.0, 30_000.0


class LiveAxis(TimeAxis):
    """The whole session. A view that touches its end moves on with it, and any other stands still."""

    moved = Signal()
    """Emitted when the user, not the clock, has changed the view."""

    def __init__(self) -> None:
        super().__init__()
        self.now_ms = 0.0

    @property
    def is_past(self) -> bool:
        return not self.at_home and self.view[1] < self.now_ms

    def advance(self, start_ms: float, now_ms: float, latest: Range) -> None:
        """Extend the axis to the present. `latest` is the view until the user chooses one."""
        self.now_ms, home = now_ms, (latest[0], max(latest[1], latest[0] + SHORTEST_VIEW_MS))
        self.set_extent(start_ms, max(now_ms, home[1]), home, live=True)

    def look_at(self, span: Range | None) -> None:
        super().look_at(span)
        self.moved.emit()

    def zoom(self, factor: float, around: float | None = None) -> None:
        """Without a place to zoom around, a live view stays live."""
        super().zoom(factor, self.now_ms if around is None and not self.is_past else around)


class CloseUpAxis(TimeAxis):
    """A few seconds of `whole`: around its pointer, else where the user put them, else at its view's end."""

    moved = Signal()
    """Emitted when the user has moved either axis, or the pointer."""

    def __init__(self, whole: LiveAxis) -> None:
        super().__init__(NARROWEST_CLOSE_UP_MS)
        self.whole = whole
        self._width_ms, self._latest_ms = USUAL_CLOSE_UP_MS, 0.0
        self._held_ms: float | None = None
        whole.moved.connect(self._release)
        whole.pointed.connect(self._move)

    @property
    def at_home(self) -> bool:
        return self._held_ms is None and self._width_ms == USUAL_CLOSE_UP_MS

    @property
    def is_past(self) -> bool:
        """Whether the user has taken either axis back in time. Pointing does not count."""
        return self._held_ms is not None or self.whole.is_past

    @property
    def is_live(self) -> bool:
        return self.view[1] >= self._latest_ms

    @property
    def rest_ms(self) -> float:
        """Where the view ends while nothing is pointed at."""
        if self._held_ms is not None:
            return self._held_ms
        return min(self._latest_ms, self.whole.view[1]) if self.whole.is_past else self._latest_ms

    def advance(self, latest_ms: float) -> None:
        """Extend the axis to `latest_ms`, the end of the waveform."""
        self._latest_ms, self.origin_ms = latest_ms, self.whole.origin_ms
        end_ms, pointer, (first, last) = self.rest_ms, self.whole.pointer, self.whole.view
        if pointer is not None and first <= pointer <= last:
            end_ms = min(latest_ms, pointer + self._width_ms / 2)
        start_ms = end_ms - self._width_ms
        self.set_extent(min(start_ms, self.whole.extent[0]), latest_ms, (start_ms, end_ms))

    def hold(self, t_ms: float) -> None:
        """Stay on the seconds around a time."""
        self.look_at((t_ms - self._width_ms / 2, t_ms + self._width_ms / 2))

    def look_at(self, span: Range | None) -> None:
        """Show a span, and pan the tachogram to it if need be."""
        self._width_ms, self._held_ms = USUAL_CLOSE_UP_MS, None
        if span:
            self._width_ms = min(WIDEST_CLOSE_UP_MS, span[1] - span[0])
            end_ms = max(span[1], self.whole.extent[0] + self._width_ms)
            self.whole.reveal(min(end_ms, self.whole.extent[1]))
            self._held_ms = end_ms if end_ms < self._latest_ms else None
        self._move()

    def zoom(self, factor: float, around: float | None = None) -> None:
        """A live waveform stays live."""
        factor = min(factor, WIDEST_CLOSE_UP_MS / self._width_ms)
        super().zoom(factor, self.view[1] if self.is_live else around)

    def _release(self) -> None:
        self._held_ms = None
        self._move()

    def _move(self) -> None:
        self.advance(self._latest_ms)
        self.moved.emit()
