"""Turns the abort with which Qt answers a platform plugin that cannot start into one sentence."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QMessageLogContext, QtMsgType, qInstallMessageHandler


@contextmanager
def explaining_abort() -> Iterator[None]:
    """Make the application inside this block. If Qt gives up, the process says why and exits with 1."""
    if sys.platform != "linux":
        yield
        return
    remarks: list[str] = []

    def hear(kind: QtMsgType, _: QMessageLogContext, text: str) -> None:
        remarks.append(text)
        if kind == QtMsgType.QtFatalMsg:
            try:
                print(_explanation(remarks[0]), file=sys.stderr, flush=True)
            finally:
                os._exit(1)  # Qt aborts as soon as this returns

    earlier = qInstallMessageHandler(hear)
    try:
        yield
    finally:
        qInstallMessageHandler(earlier)
        for remark in remarks:
            print(remark, file=sys.stderr)


def _explanation(first_remark: str) -> str:
    from ...services.system_packages import explain_missing_libraries

    return explain_missing_libraries() or (
        f"Qt cannot open a window ({first_remark.strip()}); start Heartide from a desktop, "
        "or check DISPLAY and QT_QPA_PLATFORM."
    )
