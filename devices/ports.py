"""The serial ports of this computer, listed without opening any: opening one resets many boards."""

import os
import sys
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from serial.tools.list_ports import comports
from serial.tools.list_ports_common import ListPortInfo

from ..core.messages import message

NO_DESCRIPTION = "n/a"  # pyserial's placeholder
MACOS_OWN_PORTS = ("cu.Bluetooth-Incoming-Port", "cu.debug-console", "cu.wlan-debug")  # never a board


@dataclass(frozen=True, slots=True)
class Port:
    path: str
    description: str
    """Empty where the system knows nothing of it."""
    problem: str | None
    """Why the user cannot open it, with the cure."""
    hardware: str = field(default="", compare=False)
    """A USB device's `VENDOR:PRODUCT`, with `:SERIAL` if it has a serial number; empty for any other."""


def list_ports() -> list[Port]:
    """Return the serial ports, USB first, since that is where boards appear."""
    return [
        Port(port.device, _description(port), _problem(port.device), _hardware(port))
        for port in sorted(comports(), key=lambda port: (port.vid is None, port))
        if not port.device.endswith(MACOS_OWN_PORTS)
    ]


def _description(port: ListPortInfo) -> str:
    """Without the port's name, which Windows adds."""
    return "" if port.description == NO_DESCRIPTION else port.description.removesuffix(f" ({port.device})")


def _hardware(port: ListPortInfo) -> str:
    if port.vid is None:
        return ""
    return ":".join(filter(None, (f"{port.vid:04X}", f"{port.pid or 0:04X}", port.serial_number)))


def _problem(path: str) -> str | None:
    # Windows reveals a port's permissions only to someone who opens it.
    if sys.platform == "win32" or os.access(path, os.R_OK | os.W_OK) or not Path(path).exists():
        return None
    return forbidden(path)


def forbidden(path: str) -> str:
    """Return the sentence for a port that the user is not permitted to open."""
    with suppress(KeyError, OSError):  # the group has no name, or the port was just unplugged
        if sys.platform == "linux" and (group := Path(path).group()) != "root":
            return message(
                "You are not permitted to use {path}; run `sudo usermod -aG {group} $USER` and log in again.",
                path=path,
                group=group,
            )
    return message(
        "You are not permitted to use {path}; ask an administrator for read and write access to it.",
        path=path,
    )
