"""What Bluetooth needs on each operating system, beyond what bleak does.

Run as a module, it is the trial of Bluetooth that `check_permission` makes on macOS.
"""

import asyncio
import logging
import platform
import signal
import sys
from contextlib import suppress

from bleak import BleakAdapter
from bleak.backends.device import BLEDevice

from ...core.errors import HeartideError
from ...core.messages import message

WINDOWS_11_BUILD = 22_000  # the oldest that bleak supports
TRIAL = (sys.executable, "-P", "-m", "heartide.devices.straps.system")
LINGER_S = 0.3  # macOS aborts from another thread, which the trial must not outrun

UNFIT_LAUNCHER = message(
    "macOS does not let the app that started Heartide ask for Bluetooth; start Heartide from Apple's "
    "Terminal, or add that app under System Settings, Privacy & Security, Bluetooth and start again."
)

log = logging.getLogger(__name__)

_trial_status: int | None = None


def is_macos() -> bool:
    return platform.system() == "Darwin"


def is_old_windows() -> bool:
    """Whether this is a Windows before 11, on which bleak may work but is not supported."""
    build = platform.version().rpartition(".")[2] if platform.system() == "Windows" else ""
    return build.isdigit() and int(build) < WINDOWS_11_BUILD


async def check_permission() -> None:
    """Raise HeartideError if macOS would abort this process for touching Bluetooth.

    It does so when the launching app, such as a terminal, declares no use for Bluetooth. That app's
    Info.plist does not settle it, since Apple's own apps and those allowed by hand need no declaration.
    So a child, for which the same app answers, touches Bluetooth first. It is tried once in a process.
    """
    global _trial_status
    if not is_macos():
        return
    if _trial_status is None:
        _trial_status = await _run_trial()
    if _trial_status == -signal.SIGABRT:
        raise HeartideError(UNFIT_LAUNCHER)


async def _run_trial() -> int | None:
    nothing = asyncio.subprocess.DEVNULL
    try:
        child = await asyncio.create_subprocess_exec(*TRIAL, stdin=nothing, stdout=nothing, stderr=nothing)
    except OSError as error:
        log.info("The trial of Bluetooth did not start: %r", error)
        return None
    try:
        return await child.wait()
    finally:
        if child.returncode is None:
            with suppress(ProcessLookupError):
                child.kill()


async def prepare_backend() -> None:
    """Let bleak check BlueZ's version undisturbed: cancelled within that check, it never connects again."""
    if sys.platform == "linux" and platform.system() == "Linux":
        from bleak.backends.bluezdbus.version import BlueZFeatures

        if not BlueZFeatures.checked_bluez_version:
            await asyncio.shield(BlueZFeatures.check_bluez_version())


def withdraw_connection(device: BLEDevice) -> None:
    """Cancel a connection that macOS is still trying to make.

    macOS tries for ever, and would later take the strap from other apps. bleak cancels only on its own
    timeout, and not when its caller gives up.
    """
    if is_macos():
        peripheral, delegate = device.details
        delegate.central_manager.cancelPeripheralConnection_(peripheral)


async def _touch_bluetooth() -> None:
    with suppress(Exception):  # the scan that follows explains any refusal
        await BleakAdapter.get()
    await asyncio.sleep(LINGER_S)


def main() -> None:
    asyncio.run(_touch_bluetooth())


if __name__ == "__main__":
    main()
