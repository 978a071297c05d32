"""How to get a missing library, which depends on how Heartide was installed."""

import sys
from pathlib import Path

from .messages import message

BOOTSTRAP = Path(__file__).resolve().parents[1] / "packaging" / "bootstrap.py"


def way_to_extra(extra: str) -> str:
    """Return how to install an optional dependency, as the clause that ends an error."""
    if getattr(sys, "frozen", False):
        return message(
            'this standalone build lacks it, so install Heartide with pip and its "{extra}" extra',
            extra=extra,
        )
    ask = message("ask whoever installed Heartide to add its “{extra}” extra", extra=extra)
    if BOOTSTRAP.exists():
        return message('run pip install ".[{extra}]" in the Heartide checkout', extra=extra, on_screen=ask)
    # Heartide is not on PyPI, but pip knows the extras of the copy that it installed.
    return message(
        'run pip install "heartide[{extra}]" in the environment that holds Heartide',
        extra=extra,
        on_screen=ask,
    )


def way_to_qt() -> str:
    if BOOTSTRAP.exists():
        return "`python packaging/bootstrap.py run` installs what it needs"
    return "install the system package that holds that library (Heartide's docs/install.md lists them)"
