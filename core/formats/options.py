"""What the user may say about a file that cannot tell by itself."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True, slots=True)
class ReadOptions:
    unit: Literal["ms", "s"] | None = None
