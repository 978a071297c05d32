"""Why a session has not reached the archive, and how such a reason is stored and read back.

The outbox keeps a reason as English text, so `from_stored` recognises it to give it its identity again.
"""

import re
from inspect import signature

from ....core.messages import Message, Numeral, message

READ_ONLY_TOKEN = message("This token can only read; ask for a read-write one.")
WRONG_TOKEN = message("The archive does not accept this token; ask for a new read-write one.")
NO_ENCRYPTION = message(
    "No encrypted connection could be made; check that the archive's address begins with https."
)
NO_ANSWER = message("The archive does not answer; check the network, the address, and that it is running.")
REDIRECTED = message("That address redirects to another; enter the archive's own address.")
TOO_OLD = message("This archive can only receive; ask whoever runs it to update Heartide there.")
GONE = message("That has been deleted from the archive; search again.")
UNREADABLE = message("The archive's answer cannot be read; check the address, or update Heartide.")


def untrusted(reason: str) -> Message:
    return message(
        "The archive's certificate is not trusted ({reason}); check the address, or choose the "
        "clinic's certificate file.",
        reason=reason,
    )


def unreadable_certificate(path: str) -> Message:
    return message("{path} cannot be read as a certificate; choose the clinic's PEM file.", path=path)


def no_archive(status: str) -> Message:
    return message(
        "What answers there is not a Heartide archive (HTTP {status}); check the address.", status=status
    )


def unexplained(status: str) -> Message:
    return message("The archive gave error {status} and no reason; ask whoever runs it.", status=status)


def too_large(size: str, limit: str) -> Message:
    return message(
        "At {size} MB it is over the archive's limit of {limit} MB; ask for the limit to be raised.",
        size=Numeral(size),
        limit=Numeral(limit),
    )


def to_store(reason: str) -> str:
    """Return a reason in English that names no command, since the window is what shows it."""
    return reason.worded(lambda *_: None) if isinstance(reason, Message) else reason


def from_stored(reason: str) -> str:
    """Return a stored reason as a `Message`. Others, such as the archive's own, stay as they are."""
    for fixed in (
        READ_ONLY_TOKEN,
        WRONG_TOKEN,
        NO_ENCRYPTION,
        NO_ANSWER,
        REDIRECTED,
        TOO_OLD,
        GONE,
        UNREADABLE,
    ):
        if reason == fixed:
            return fixed
    for make in untrusted, unreadable_certificate, no_archive, unexplained, too_large:
        blanks = ["\0"] * len(signature(make).parameters)
        if found := re.fullmatch("(.*)".join(map(re.escape, make(*blanks).split("\0"))), reason):
            return make(*found.groups())
    return reason
