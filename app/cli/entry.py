"""Runs the command that was asked for, and turns failures into one sentence and an exit status."""

import io
import os
import sys
from collections.abc import Sequence

from ...core.errors import HeartideError
from ..log import explain_unexpected, start_logging
from .console import say
from .parser import build_parser

INTERRUPTED = 130  # as shells report Ctrl+C


def main(argv: Sequence[str] | None = None) -> int:
    words = sys.argv[1:] if argv is None else argv
    arguments = build_parser(words).parse_args(words)
    start_logging()
    for stream in sys.stdout, sys.stderr:
        # A name in another script must not end a command on a terminal that cannot show it.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        status = arguments.run(arguments)
        sys.stdout.flush()
    except HeartideError as error:
        say(str(error))
        return 1
    except BrokenPipeError:
        # The reader has what it wanted, as with `| head`. Keep Python from flushing again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception as error:
        say(explain_unexpected(error))
        return 1
    return status or 0
