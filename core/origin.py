"""Where a recording's beats come from."""

from dataclasses import dataclass
from enum import StrEnum


class SourceKind(StrEnum):
    STRAP = "strap"
    BOARD = "board"
    REPLAY = "replay"
    SIMULATOR = "simulator"
    IMPORT = "import"
    NO_SENSOR = "no_sensor"

    @property
    def is_sensor(self) -> bool:
        """Whether beats come from a person here and now, and so cannot wait or be sped up."""
        return self in (SourceKind.STRAP, SourceKind.BOARD)

    @property
    def is_in_person(self) -> bool:
        """Whether a person sat through the session, with a sensor or without."""
        return self.is_sensor or self is SourceKind.NO_SENSOR

    @property
    def is_real(self) -> bool:
        """Whether the session is a person's own, and so no simulation or replay."""
        return self.is_in_person or self is SourceKind.IMPORT


@dataclass(frozen=True, slots=True)
class Device:
    """What is known of a sensor. Text that it did not give is empty."""

    name: str
    address: str = ""
    maker: str = ""
    model: str = ""
    firmware: str = ""
    battery_pct: int | None = None
