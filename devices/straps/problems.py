"""Bluetooth failures, each as one sentence with the cause and the way out."""

import re
import sys

from bleak.exc import (
    BleakBluetoothNotAvailableError,
    BleakCharacteristicNotFoundError,
    BleakDBusError,
    BleakGATTProtocolError,
)
from bleak.exc import BleakBluetoothNotAvailableReason as Reason
from bleak.exc import BleakGATTProtocolErrorCode as Code

from ...core.messages import message
from .system import is_old_windows

SWITCHED_OFF = message("Bluetooth is switched off; switch it on in the system settings.")
NO_ADAPTER = message(
    "This computer has no Bluetooth adapter; plug in one that supports Bluetooth 4.0 or later."
)
OLD_ADAPTER = message(
    "This Bluetooth adapter cannot reach Low Energy sensors; use one for Bluetooth 4.0 or later."
)
NOT_PERMITTED = {
    "darwin": message(
        "Heartide is not permitted to use Bluetooth; allow it under System Settings, Privacy & "
        "Security, Bluetooth."
    ),
    "linux": message(
        "Heartide is not permitted to use Bluetooth; run `sudo usermod -aG bluetooth $USER` and log in again."
    ),
}.get(
    sys.platform,
    message("Heartide is not permitted to use Bluetooth; allow it in the system's privacy settings."),
)
NO_BUS = message(
    "Bluetooth is out of reach because the D-Bus system bus is not running; start dbus, then bluetooth."
)
NO_DAEMON = message(
    "The Bluetooth service is not running; install BlueZ and run `sudo systemctl start bluetooth`."
)
NO_ANSWER = message("Bluetooth is not responding; switch it off and on again.")

BY_REASON = {
    Reason.POWERED_OFF: SWITCHED_OFF,
    Reason.NO_BLUETOOTH: NO_ADAPTER,
    Reason.NO_BLE_CENTRAL_ROLE: OLD_ADAPTER,
    Reason.DENIED_BY_USER: NOT_PERMITTED,
    Reason.DENIED_BY_SYSTEM: NOT_PERMITTED,
    Reason.DENIED_BY_UNKNOWN: NOT_PERMITTED,
}
BY_DBUS_ERROR = {
    "org.bluez.Error.NotReady": SWITCHED_OFF,
    "org.freedesktop.DBus.Error.AccessDenied": NOT_PERMITTED,
    "org.freedesktop.DBus.Error.ServiceUnknown": NO_DAEMON,
    "org.freedesktop.DBus.Error.NameHasNoOwner": NO_DAEMON,
    "org.freedesktop.systemd1.NoSuchUnit": NO_DAEMON,
}
PAIRING_CODES = (
    Code.INSUFFICIENT_AUTHENTICATION,
    Code.INSUFFICIENT_AUTHORIZATION,
    Code.INSUFFICIENT_ENCRYPTION,
)
WINDOWS_ATT_ERRORS = 0x80650000 - (1 << 32)  # the signed HRESULT to which Windows adds such a code
MACOS_ATT_ERROR = re.compile(r"CBATTErrorDomain Code=(\d+)")  # a refused subscription comes only as text
MACOS_STALE_PAIRING = "CBErrorDomain Code=14 "  # the sensor has dropped the keys that macOS still holds


def explain_scan_failure(error: Exception) -> str:
    if sentence := _unavailable(error):
        return sentence
    if is_old_windows():
        return _old_windows(error)
    if isinstance(error, TimeoutError):
        return NO_ANSWER
    return message("Bluetooth failed ({reason}); switch it off and on again.", reason=_detail(error))


def explain_link_failure(error: Exception, label: str) -> str:
    if sentence := _unavailable(error):
        return sentence
    if wants_pairing(error):
        return message(
            "{name} asks to be paired; pair it in the system's Bluetooth settings, or add --pair.",
            name=label,
            on_screen=message(
                "{name} asks to be paired; pair it in the system's Bluetooth settings, then connect again.",
                name=label,
            ),
        )
    if isinstance(error, BleakCharacteristicNotFoundError):
        return message(
            "{name} offers no heart-rate measurement; switch on its heart-rate mode or use a chest strap.",
            name=label,
        )
    if isinstance(error, TimeoutError):
        return message(
            "{name} did not answer; bring it closer and close any other app that uses it.", name=label
        )
    if MACOS_STALE_PAIRING in str(error):
        return message(
            "{name} has forgotten this computer; remove it in the system's Bluetooth settings, then "
            "connect again.",
            name=label,
        )
    if is_old_windows():
        return _old_windows(error)
    return message(
        "{name} failed to connect ({reason}); bring it closer and close any other app that uses it.",
        name=label,
        reason=_detail(error),
    )


def explain_belt_failure(error: Exception, label: str) -> str:
    if wants_pairing(error):
        return message(
            "{name} asks to be paired; pair it in the system's Bluetooth settings, then connect again.",
            name=label,
        )
    if isinstance(error, BleakCharacteristicNotFoundError):
        return message("{name} offers no breath measurement; switch it off and on again.", name=label)
    return explain_link_failure(error, label)


def may_pass(error: Exception) -> bool:
    """Whether to try again at once: radio interference often spoils a single attempt."""
    lasting = isinstance(error, TimeoutError | BleakCharacteristicNotFoundError)
    return not (lasting or _unavailable(error) or wants_pairing(error))


def _old_windows(error: Exception) -> str:
    return message(
        "Bluetooth failed ({reason}), and Heartide supports it only from Windows 11 on; update Windows, or "
        "use a board on a serial port.",
        reason=_detail(error),
    )


def _unavailable(error: Exception) -> str | None:
    match error:
        case BleakBluetoothNotAvailableError():
            return BY_REASON.get(error.reason)
        case BleakDBusError():
            return BY_DBUS_ERROR.get(error.dbus_error)
        case PermissionError():
            return NOT_PERMITTED
        case FileNotFoundError() | ConnectionRefusedError() if sys.platform == "linux":
            return NO_BUS
    return None


def wants_pairing(error: Exception) -> bool:
    if isinstance(error, BleakGATTProtocolError):
        return error.code in PAIRING_CODES
    if isinstance(error, BleakDBusError):
        return error.dbus_error_details == "Not paired"
    if refusal := MACOS_ATT_ERROR.search(str(error)):
        return int(refusal[1]) in PAIRING_CODES
    return (getattr(error, "winerror", None) or 0) - WINDOWS_ATT_ERRORS in PAIRING_CODES


def _detail(error: Exception) -> str:
    # bleak's errors print as a tuple when they carry a code beside the text.
    text = str(error.args[0]) if isinstance(error, BleakBluetoothNotAvailableError) else str(error)
    return " ".join(text.split()).rstrip(".") or type(error).__name__
