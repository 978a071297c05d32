"""A progress bar on standard error, for work that turns out to be long."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from typing import Any

from .console import printable

PATIENCE_S = 1.0  # shorter work shows no bar
FORM = "{desc} {percentage:3.0f} % |{bar}| {remaining} left"


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[[float], None]]:
    """Gives a function to call with the share done. The bar shows on a terminal only, and leaves no trace."""
    with ExitStack() as stack:

        @cache
        def bar() -> Any:
            from tqdm import tqdm  # most commands never report progress

            return stack.enter_context(
                tqdm(
                    desc=printable(title),
                    total=1,
                    bar_format=FORM,
                    delay=PATIENCE_S,
                    leave=False,
                    disable=None,
                )
            )

        yield lambda share: bar().update(min(1.0, share) - bar().n)
