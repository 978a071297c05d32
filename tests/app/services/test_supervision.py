import os
import socket
import subprocess
import sys
from contextlib import suppress

import pytest

from heartide.app.services.supervision import Watchdog, restart

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="systemd is Linux's")


@pytest.fixture(params=["path", "abstract"])
def heard(request, tmp_path, monkeypatch):
    """Stands in for systemd, with a timeout of 60 s."""
    monkeypatch.chdir(tmp_path)  # a socket's path must be short
    name = "notify" if request.param == "path" else f"@heartide-test-{os.getpid()}"
    monkeypatch.setenv("NOTIFY_SOCKET", name)
    monkeypatch.setenv("WATCHDOG_USEC", "60000000")
    monkeypatch.setenv("WATCHDOG_PID", str(os.getpid()))
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as listener:
        listener.bind(name.replace("@", "\0"))
        listener.setblocking(False)

        def take():
            states = []
            with suppress(BlockingIOError):
                while True:
                    states.append(listener.recv(100).decode())
            return states

        yield take


@on_linux
def test_systemd_hears_of_the_start_once_and_of_life_four_times_a_timeout(heard):
    now_s = [0]
    watchdog = Watchdog(lambda: now_s[0])
    for now_s[0] in range(60):
        watchdog.alive()
    assert heard() == ["READY=1", *["WATCHDOG=1"] * 4]


@on_linux
def test_another_programs_watchdog_is_not_fed(heard, monkeypatch):
    monkeypatch.setenv("WATCHDOG_PID", str(os.getpid() + 1))
    Watchdog().alive()
    assert "WATCHDOG=1" not in heard()


def test_a_restart_runs_the_same_command_again(tmp_path):
    (script := tmp_path / "a kiosk.py").write_text(
        "import os, sys\n"
        "from heartide.app.services.supervision import restart\n"
        "print(sys.argv[1:], flush=True)\n"
        "if not os.environ.get('AGAIN'):\n"
        "    os.environ['AGAIN'] = '1'\n"
        "    sys.exit(restart())\n"
    )
    done = subprocess.run([sys.executable, script, "two words"], capture_output=True, text=True, check=True)
    assert done.stdout.splitlines() == ["['two words']"] * 2


def test_the_standalone_build_on_windows_starts_its_successor_and_ends(monkeypatch):
    started = []
    with monkeypatch.context() as patch:
        patch.setattr(subprocess, "Popen", lambda command, env: started.append((command, env)))
        for name, value in ("platform", "win32"), ("frozen", True), ("argv", ["heartide.exe", "--kiosk"]):
            patch.setattr(sys, name, value, raising=False)
        assert restart() == 0
    [(command, environment)] = started
    assert (command, environment["PYINSTALLER_RESET_ENVIRONMENT"]) == ([sys.executable, "--kiosk"], "1")
