"""What the bootstrap says. All of it goes to standard error: standard output is the app's."""

import subprocess
import sys
from collections.abc import Sequence


class SetupError(Exception):
    """Set-up cannot go on. The message names the cause and the way out."""


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def run_installer(command: Sequence[str]) -> bool:
    """Run a command away from the app's input and output, and tell whether it succeeded."""
    return subprocess.call(command, stdin=subprocess.DEVNULL, stdout=sys.stderr) == 0
