"""The operator's PIN: kept as a salted hash, and slow to guess."""

import hashlib
import hmac
import json
import re
import secrets
from dataclasses import dataclass
from pathlib import Path

from ....core.errors import HeartideError
from ....core.saving import remove
from ...services.home import home, make_home

SHORTEST_PIN, LONGEST_PIN = 4, 12
ROUNDS = 100_000  # some tens of milliseconds, since the window waits for it
FREE_GUESSES = 2  # slips of the finger
FIRST_WAIT_MS, LONGEST_WAIT_MS = 5000.0, 300_000.0  # at the longest, all four-digit PINs take 35 days


@dataclass(frozen=True, slots=True)
class Pin:
    salt: bytes
    digest: bytes

    @classmethod
    def of(cls, digits: str) -> "Pin":
        if not re.fullmatch(f"[0-9]{{{SHORTEST_PIN},{LONGEST_PIN}}}", digits):
            raise HeartideError(f"A PIN is {SHORTEST_PIN} to {LONGEST_PIN} digits; choose another.")
        salt = secrets.token_bytes(16)
        return cls(salt, _digest(digits, salt))

    def matches(self, digits: str) -> bool:
        return hmac.compare_digest(self.digest, _digest(digits, self.salt))


class PinLock:
    """Each wrong guess after the first few doubles the wait for the next."""

    def __init__(self, pin: Pin) -> None:
        self._pin = pin
        self._wrong = 0
        self._pause_ms = self._until_ms = 0.0

    def wait_ms(self, now_ms: float) -> float:
        return max(0.0, self._until_ms - now_ms)

    def opens(self, digits: str, now_ms: float) -> bool:
        """During a wait, not even the right PIN does."""
        if self.wait_ms(now_ms):
            return False
        if self._pin.matches(digits):
            self._wrong, self._pause_ms = 0, 0.0
            return True
        self._wrong += 1
        if self._wrong > FREE_GUESSES:
            self._pause_ms = min(LONGEST_WAIT_MS, 2 * self._pause_ms or FIRST_WAIT_MS)
            self._until_ms = now_ms + self._pause_ms
        return False


def pin_path() -> Path:
    return home() / "kiosk-pin.json"


def load_pin() -> Pin | None:
    """A PIN that cannot be read is an error, since a kiosk must not start less locked than was meant."""
    try:
        stored = json.loads(pin_path().read_text("utf-8"))
        pin = Pin(bytes.fromhex(stored["salt"]), bytes.fromhex(stored["digest"]))
        if len(pin.digest) != hashlib.sha256().digest_size:
            raise ValueError("the hash is cut short")
    except (FileNotFoundError, NotADirectoryError):
        return None
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise HeartideError(
            f"The PIN in {pin_path()} cannot be read; set it again with `heartide --kiosk-set-pin`."
        ) from error
    return pin


def save_pin(pin: Pin | None) -> None:
    """None removes it."""
    try:
        if pin is None:
            remove(pin_path())
            return
        draft = make_home() / "kiosk-pin.tmp"
        draft.touch(0o600)
        draft.write_text(json.dumps({"salt": pin.salt.hex(), "digest": pin.digest.hex()}), "utf-8")
        draft.replace(pin_path())
    except OSError as error:
        raise HeartideError(
            f"{pin_path()} cannot be written ({error.strerror}); check the folder and try again."
        ) from error


def _digest(digits: str, salt: bytes) -> bytes:
    return hashlib.pbkdf2_hmac("sha256", digits.encode(), salt, ROUNDS)
