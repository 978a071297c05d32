"""The record of what an environment was made from, which lets a second start skip the install."""

import hashlib
import json
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Self

INPUTS = ("pyproject.toml", "constraints.txt")


def fingerprint(checkout: Path) -> str:
    return hashlib.sha256(b"\0".join((checkout / name).read_bytes() for name in INPUTS)).hexdigest()


@dataclass(frozen=True)
class Stamp:
    checkout: str
    fingerprint: str = ""  # Empty until the first install has finished.
    extras: tuple[str, ...] = ()

    @classmethod
    def read(cls, path: Path) -> Self | None:
        """The stamp in a file, or None if there is none or it is damaged."""
        try:
            fields = json.loads(path.read_bytes())
            return cls(fields["checkout"], fields["fingerprint"], tuple(fields["extras"]))
        except (FileNotFoundError, ValueError, KeyError, TypeError):
            return None

    def write(self, path: Path) -> None:
        path.write_text(json.dumps(asdict(self)), encoding="utf-8")

    def covers(self, wanted: Self) -> bool:
        same_inputs = (self.checkout, self.fingerprint) == (wanted.checkout, wanted.fingerprint)
        return same_inputs and set(self.extras) >= set(wanted.extras)
