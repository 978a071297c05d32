"""Remembers the sensor that was last used, and finds that very one again without touching another."""

from collections.abc import Callable
from pathlib import Path

from ...core.origin import SourceKind
from ...devices.source import Source
from .settings import KnownBoard, load_settings, save_settings

LISTEN_S = 10.0  # a worn strap advertises about once a second


def remember_sensor(source: Source) -> None:
    """Store a connected board, or else what was asked of a strap. This writes to disk."""
    board, settings = None, load_settings()
    if source.kind is SourceKind.BOARD:
        from ...devices.boards.source import BoardSource
        from ...devices.ports import list_ports

        if not isinstance(source, BoardSource):
            return
        hardware = next((port.hardware for port in list_ports() if port.path == source.name), "")
        board = KnownBoard(source.name, hardware, source.options)
    elif source.kind is SourceKind.STRAP:
        from ...devices.straps.source import StrapSource

        asked = source.request if isinstance(source, StrapSource) else None
        if asked and (asked.ecg, asked.motion) != (settings.strap_ecg, settings.strap_motion):
            save_settings(strap_ecg=asked.ecg, strap_motion=asked.motion)
    if board != settings.board:
        save_settings(board=board)


def find_board(board: KnownBoard) -> Source | None:
    """Return the board if it is plugged in. No port is opened, and another device on its port is ignored."""
    from ...devices.boards.source import BoardSource
    from ...devices.ports import list_ports

    listed = {port.path: port.hardware for port in list_ports()}
    if listed.get(board.port, "") == board.hardware and (board.port in listed or Path(board.port).exists()):
        return BoardSource(board.port, board.options)
    has_serial_number = board.hardware.count(":") > 1  # without one, many adapters look alike
    moved = [path for path, hardware in listed.items() if has_serial_number and hardware == board.hardware]
    return BoardSource(moved[0], board.options) if len(moved) == 1 else None


def find_strap(address: str, cancelled: Callable[[], bool]) -> Source | None:
    """Return the strap with this address if it is in range. Raises HeartideError without Bluetooth."""
    from ...devices.straps.radio import RadioJob
    from ...devices.straps.request import find_again
    from ...devices.straps.source import StrapSource

    async def listen(post: Callable[[bool], None]) -> None:
        post(await find_again(address, LISTEN_S) is not None)

    with RadioJob[bool](listen) as job:
        heard = any(job.items(cancelled))
    settings = load_settings()
    return StrapSource(address, ecg=settings.strap_ecg, motion=settings.strap_motion) if heard else None
