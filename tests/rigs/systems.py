"""What the system under the tests cannot do, and the marks that skip for it."""

import ctypes
import sys

import pytest

UNDER_WINE = sys.platform == "win32" and hasattr(ctypes.WinDLL("ntdll"), "wine_get_version")


def not_under_wine(reason):
    """Skips for a gap of Wine's own. On Windows the test runs."""
    return pytest.mark.skipif(UNDER_WINE, reason=f"under Wine only: {reason}")


def link(path, target):
    """Makes `path` a symbolic link, or skips the test where none can be made."""
    if UNDER_WINE:
        pytest.skip("under Wine only: it makes no symbolic links")
    try:
        path.symlink_to(target, target.is_dir())
    except OSError:
        if sys.platform != "win32":
            raise
        pytest.skip("Windows lets this account make symbolic links only in Developer Mode")
