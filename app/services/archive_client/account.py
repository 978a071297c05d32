"""The archive's address and token. Without them, nothing that can send is loaded."""

import json
import re
from dataclasses import asdict, dataclass, field
from ipaddress import ip_address
from pathlib import Path
from urllib.parse import urlsplit

from ....core.errors import HeartideError
from ....core.library.library import Library
from ....core.messages import message
from ....core.saving import draft_of, remove
from ..home import home

_ADDRESS = re.compile(r"https?://([\w.-]+|\[[0-9a-f:.]+\])(:\d{1,5})?(/[\w.~/-]*)?", re.ASCII | re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class ArchiveAccount:
    """Where sessions go, and with what token. Raises HeartideError if it is unsafe or malformed."""

    address: str
    """As `read_address` gives it."""
    token: str = field(repr=False)
    certificate: str = ""
    """The file of a clinic's own authority; empty to trust those that the system trusts."""
    allow_unencrypted: bool = False

    def __post_init__(self) -> None:
        if is_exposed(read_address(self.address)) and self.allow_unencrypted is not True:
            raise HeartideError(
                message(
                    "With http:// anyone on the network can read the sessions and the token; use "
                    "https://, or allow unencrypted sending."
                )
            )
        if not re.fullmatch(r"[!-~]+", self.token):
            raise HeartideError(message("The token is missing or mistyped; paste it as the archive gave it."))


def read_address(text: str) -> str:
    """Return an archive's address in one normal spelling, with https unless it says otherwise."""
    text = text.strip() if "://" in text else f"https://{text.strip()}"
    try:
        parts = urlsplit(text)
        if _ADDRESS.fullmatch(text) and parts.port != 0 and (parts.hostname or "").encode("idna"):
            return f"{parts.scheme}://{parts.netloc.lower()}{parts.path.rstrip('/')}"
    except ValueError:
        pass
    raise HeartideError(
        message("That is not an archive's address; give one like https://archive.example:8642.")
    )


def is_exposed(address: str) -> bool:
    """Whether what is sent there crosses a network unencrypted."""
    parts = urlsplit(address)
    try:
        local = parts.hostname == "localhost" or ip_address(parts.hostname or "").is_loopback
    except ValueError:
        local = False
    return parts.scheme == "http" and not local


def load_account() -> ArchiveAccount | None:
    try:
        return ArchiveAccount(**json.loads(_path().read_text("utf-8")))
    except (FileNotFoundError, NotADirectoryError):
        return None
    except (OSError, ValueError, TypeError, AttributeError, HeartideError):
        raise HeartideError(
            message(
                "Nothing goes to the clinic archive, since {path} cannot be read; enter the "
                "address and token again.",
                path=_path(),
            )
        ) from None


def turn_on(library: Library, account: ArchiveAccount, earlier: bool = False) -> None:
    """Store the account and start queueing.

    The token has a private file of its own, and so is in no backup.
    """
    library.check()
    with draft_of(_path()) as draft:
        draft.write_text(json.dumps(asdict(account), indent=2), "utf-8")
    library.outbox.direct_to(account.address)
    library.outbox.queue_refused(account.address)
    if earlier:
        library.outbox.queue_earlier()


def turn_off(library: Library) -> None:
    """Forget the token. What was waiting goes only if the same address is entered again."""
    try:
        remove(_path())
    except OSError as error:
        raise HeartideError(
            message(
                "{path} cannot be removed ({reason}); remove it yourself.",
                path=_path(),
                reason=error.strerror,
            )
        ) from error
    library.outbox.direct_to(None)


def _path() -> Path:
    return home() / "archive.json"
