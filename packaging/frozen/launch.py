"""Where the frozen program starts: as itself, as a worker process, or as one of its own children."""

# Pyright cannot follow the mapping of folders to packages.
# pyright: reportMissingImports=false

import multiprocessing
import os
import sys

SOUND_PROCESS = ["-P", "-m", "heartide.app.sound.child"]
VOICE_PROCESS = ["-P", "-m", "heartide.app.sound.voice"]
BLUETOOTH_TRIAL = ["-P", "-m", "heartide.devices.straps.system"]
WORKBOOK_PROCESS = ["-P", "-m", "heartide.core.formats.containers.calamine_child"]


def main() -> int:
    _provide_streams()
    _restore_library_path()
    multiprocessing.freeze_support()
    # The relay starts its process as if this were Python.
    if sys.argv[1:] == SOUND_PROCESS:
        from heartide.app.sound.child import main as play

        play()
        return 0
    if sys.argv[1:-1] == VOICE_PROCESS:  # the language follows
        from heartide.app.sound.voice import main as speak

        speak()
        return 0
    if sys.argv[1:] == BLUETOOTH_TRIAL:
        from heartide.devices.straps.system import main as try_bluetooth

        try_bluetooth()
        return 0
    if sys.argv[1:-1] == WORKBOOK_PROCESS:  # the limit on cells follows
        from heartide.core.formats.containers.calamine_child import print_sheets

        return print_sheets(int(sys.argv[-1]))
    from heartide.app.cli import main as run

    return run()


def _provide_streams() -> None:
    """A windowed program on Windows starts with none."""
    for name, mode in ("stdin", "r"), ("stdout", "w"), ("stderr", "w"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode, encoding="utf-8"))  # noqa: PTH123, SIM115


def _restore_library_path() -> None:
    """Keep the bundle's libraries from the programs that it starts, such as an editor."""
    if sys.platform != "linux":
        return
    os.environ.pop("LD_LIBRARY_PATH", None)
    if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
        os.environ["LD_LIBRARY_PATH"] = original
    os.environ["PYINSTALLER_RESET_ENVIRONMENT"] = "1"  # so that our own children set the path afresh


if __name__ == "__main__":
    sys.exit(main())
