"""What a command says on the terminal: results on standard output, and all else on standard error."""

import errno
import io
import json
import os
import stat
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import cache
from typing import Any

from ...core.errors import HeartideError
from ...core.installation import way_to_qt

PATIENCE_S = 1.0  # shorter work shows no bar
FORM = "{desc} {percentage:3.0f} % |{bar}| {remaining} left"


def prepare_streams() -> None:
    """Make the standard streams behave on Windows as they do elsewhere, and take any text."""
    if sys.platform == "win32":
        if sys.stdout is sys.__stdout__ and sys.stderr is sys.__stderr__:
            sys.stdout, sys.stderr = _with_broken_pipe(sys.stdout), _with_broken_pipe(sys.stderr)
        # Pipes and files would get the ANSI code page. PowerShell may send a byte-order mark first.
        for stream, encoding in (sys.stdin, "utf-8-sig"), (sys.stdout, "utf-8"), (sys.stderr, "utf-8"):
            if isinstance(stream, io.TextIOWrapper) and not os.environ.get("PYTHONIOENCODING"):
                stream.reconfigure(encoding=encoding, errors="replace")
    for stream in sys.stdout, sys.stderr:
        # A name in another script must not end a command on a terminal that cannot show it.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


class _WindowsPipe(io.FileIO):
    """Raises BrokenPipeError once its reader has left, which Windows reports as an invalid argument."""

    def write(self, content: Any, /) -> int:
        try:
            return super().write(content)
        except OSError as error:
            if error.errno == errno.EINVAL:
                raise BrokenPipeError(errno.EPIPE, os.strerror(errno.EPIPE)) from error
            raise


def _with_broken_pipe(stream: Any) -> Any:
    if stream is None or not stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode):
        return stream
    pipe = io.BufferedWriter(_WindowsPipe(stream.fileno(), "w", closefd=False))
    return io.TextIOWrapper(
        pipe, stream.encoding, line_buffering=stream.line_buffering or stream.write_through
    )


def say(message: str) -> None:
    print(printable(message), file=sys.stderr, flush=True)


def printable(text: str) -> str:
    """Return text on one line with no control characters, so that a name cannot steer the terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def print_json(value: object) -> None:
    print(json.dumps(value, indent=2, allow_nan=False))


def print_table(rows: Sequence[Sequence[str]], indent: str = "") -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (printable(cell).ljust(width) for cell, width in zip(row, widths, strict=True))
        print(indent + "  ".join(cells).rstrip())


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


@contextmanager
def loading_qt() -> Iterator[None]:
    """Turn a failure to import Qt inside the block into one sentence."""
    try:
        yield
    except ImportError as error:
        from ..services.system_packages import explain_missing_libraries

        advice = explain_missing_libraries() or f"Qt cannot be loaded ({error}); {way_to_qt()}."
        raise HeartideError(advice) from error
