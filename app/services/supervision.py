"""An unattended program's dealings with the system: systemd's watchdog, and starting itself afresh."""

import logging
import math
import os
import socket
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress

PINGS_PER_TIMEOUT = 4  # systemd advises two; a busy moment must not look like a freeze

log = logging.getLogger(__name__)


class Watchdog:
    """Speaks systemd's notify protocol, as in sd_notify(3). Without systemd it does nothing."""

    def __init__(self, read_s: Callable[[], float] = time.monotonic) -> None:
        address, timeout_us = os.environ.get("NOTIFY_SOCKET", ""), os.environ.get("WATCHDOG_USEC", "")
        ours = os.environ.get("WATCHDOG_PID", str(os.getpid())) == str(os.getpid())
        self._address = f"\0{address[1:]}" if address.startswith("@") else address
        self._every_s = int(timeout_us) / 1e6 / PINGS_PER_TIMEOUT if ours and timeout_us.isdecimal() else None
        self._read_s, self._due_s, self._ready = read_s, -math.inf, False

    def alive(self) -> None:
        """Call this often, from the loop that is to be watched. The first call says that it has started."""
        if not self._ready:
            self._ready = self._send("READY=1")
        if self._every_s and self._read_s() >= self._due_s and self._send("WATCHDOG=1"):
            self._due_s = self._read_s() + self._every_s

    def _send(self, state: str) -> bool:
        if self._address and sys.platform == "linux":
            with suppress(OSError), socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as link:
                link.setblocking(False)
                link.sendto(state.encode(), self._address)
                return True
        return False


def restart() -> int:
    """Start this program afresh, with the same arguments. Return an exit status, if it returns at all.

    Outside Windows the process keeps its id, so systemd or a script that waits for it sees no end.
    """
    arguments = sys.argv[1:] if getattr(sys, "frozen", False) else sys.orig_argv[1:]
    command = [sys.executable, *arguments]
    environment = os.environ | {"PYINSTALLER_RESET_ENVIRONMENT": "1"}  # a new program, and no worker of this
    try:
        if sys.platform == "win32":  # whose exec does not quote arguments
            subprocess.Popen(command, env=environment)
            return 0
        Watchdog().alive()  # so that the start has the whole timeout
        os.execve(sys.executable, command, environment)
    except OSError:
        log.exception("The restart failed")
        return 1  # on which systemd starts it
