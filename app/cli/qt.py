"""Explains a Qt that lacks its system libraries."""

from collections.abc import Iterator
from contextlib import contextmanager

from ...core.errors import HeartideError
from ...core.installation import way_to_qt


@contextmanager
def loading_qt() -> Iterator[None]:
    """Around a command's first import of anything that draws."""
    try:
        yield
    except ImportError as error:
        raise HeartideError(f"Qt cannot be loaded ({error}); {way_to_qt()}.") from error
