"""The real server goes on serving, whatever its clients and recordings do."""

import io
import select
import shutil
import socket
import ssl
import subprocess
import sys
import time
from contextlib import ExitStack, suppress

import httpx
import numpy as np
import pytest

from rigs.archive import RunningArchive, eventually
from rigs.waveforms import breathing_rr, render

FILES = 120
# The worker imports this script too, and so takes on its faults.
FAULTY_HEARTIDE = f"""
import os, sys, time
from heartide.app.server import results, worker
from heartide.core.library import cardiograms, library

def faulty(load):
    def loading(*arguments):
        recording = load(*arguments)
        if recording.source_name == "fatal.txt":
            os._exit(1)
        if recording.source_name == "endless.txt":
            time.sleep(600)
        return recording
    return loading

def working_out(archive, session, begin_step):
    if archive.library.overview(session).source_name == "endless.txt":
        time.monotonic = lambda now=time.monotonic: now() - 120  # as if it had begun two minutes ago
    return results.work_out(archive, session, begin_step)

library.Library.recording = faulty(library.Library.recording)
worker.work_out = working_out
cardiograms.select_recording = faulty(cardiograms.select_recording)
if __name__ == "__main__":
    from heartide.app.cli import main
    if sys.platform != "win32":
        import resource
        resource.setrlimit(resource.RLIMIT_NOFILE, ({FILES}, {FILES}))
    raise SystemExit(main())
"""


def faulty_archive(folder, *flags):
    (script := folder / "faulty.py").write_text(FAULTY_HEARTIDE)
    return RunningArchive(folder / "archive", *flags, command=[sys.executable, script])


@pytest.fixture(scope="module", params=["plain", "tls"])
def archive(request, tmp_path_factory):
    folder, flags, trust = tmp_path_factory.mktemp("server"), ["--stall-seconds", 2.5], None
    if request.param == "tls":
        if not shutil.which("openssl"):
            pytest.skip("no openssl to make a certificate with")
        make = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=clinic"
        files = "-addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem"
        subprocess.run(f"{make} {files}".split(), cwd=folder, check=True, capture_output=True)
        flags += ["--cert", folder / "cert.pem", "--key", folder / "key.pem"]
        trust = ssl.create_default_context(cafile=folder / "cert.pem")
    with faulty_archive(folder, *flags) as running:
        running.trust = trust
        if trust:
            running.client.close()
            running.client = httpx.Client(timeout=90, trust_env=False, verify=trust)
        yield running


def connect(archive, sending=None):
    """With nothing to send, it does not even begin TLS."""
    connection = socket.create_connection(("127.0.0.1", httpx.URL(archive.url).port), 30)
    if sending is not None:
        if archive.trust:
            connection = archive.trust.wrap_socket(connection, server_hostname="127.0.0.1")
        connection.sendall(sending.encode())
    return connection


def head(archive, line, length=0):
    return (
        f"{line} HTTP/1.1\r\nHost: here\r\nAuthorization: Bearer {archive.token}\r\n"
        f"Content-Type: application/json\r\nContent-Length: {length}\r\n\r\n"
    )


def read_to_the_end(connection):
    """Times out unless the server closes it."""
    received = 0
    with suppress(ConnectionError, ssl.SSLError):
        while piece := connection.recv(1 << 20):
            received += len(piece)
    return received


def ecg(name, seed):
    np.savetxt(content := io.BytesIO(), render(breathing_rr(15, seed=seed), 250)[0], fmt="%d")
    return name, content.getvalue()


def test_a_connection_is_closed_wherever_it_stalls_but_not_while_it_makes_headway(archive):
    person = archive.request("POST", "/v1/people", json={"name": "Client"}).json()["id"]
    echo, path = bytes(20_000_000), f"/v1/people/{person}/attachments"
    attachment = archive.request("POST", path, files={"file": ("echo", echo)}).json()["id"]
    upload = head(archive, "POST /v1/people", 9000)
    with ExitStack() as stack:

        def opened(*sendings):
            return [stack.enter_context(connect(archive, each)) for each in sendings]

        [unread] = opened(head(archive, f"GET {path}/{attachment}"))
        refused, answered = upload.replace("Bearer", "Wrong"), head(archive, "GET /v1/token")
        silent = opened(None, "", "GET /v1/to", upload + "{", refused, answered, answered + "GET /")
        trickling = opened("GET /v1/token HTTP/1.1\r\nSlow: ", upload)
        [slow] = opened(head(archive, "POST /v1/people", 16 * 500 + 13))
        for _ in range(16):
            time.sleep(0.25)
            slow.sendall(b" " * 500)
            for connection in trickling:
                with suppress(OSError):
                    connection.sendall(b" ")
        slow.sendall(b'{"name": "A"}')
        assert slow.recv(100).startswith(b"HTTP/1.1 200")
        assert [read_to_the_end(each) for each in trickling] == [0, 0]
        assert [bool(read_to_the_end(each)) for each in silent] == [False] * 4 + [True] * 3
        assert read_to_the_end(unread) < len(echo)
    assert "Unexpected" not in archive.log.read_text()


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no limit on open files to lower")
def test_more_stalled_connections_than_the_server_has_files_lock_no_desk_out(archive):
    with ExitStack() as stack:
        stalled = [stack.enter_context(connect(archive)) for _ in range(FILES + 10)]
        assert archive.upload(ecg("ecg.txt", 1), rate_hz=250).status_code == 201
        assert len(select.select(stalled, [], [], 0)[0]) > FILES / 2


def test_recordings_that_end_the_worker_while_loading_hold_up_no_other(tmp_path):
    with faulty_archive(tmp_path, "--recluster-minutes", 0.01) as archive:
        fatal, sound = (
            archive.upload(ecg(name, seed), rate_hz=250).json()["id"]
            for seed, name in enumerate(["fatal.txt", "sound.txt"])
        )
        assert archive.result(f"/v1/recordings/{sound}/analysis").status_code == 200
        refusal = archive.result(f"/v1/recordings/{fatal}/analysis")
        assert (refusal.status_code, "stopped the worker" in refusal.text) == (422, True)
        eventually(lambda: sound in archive.get("/v1/cohorts").text)
        assert archive.log.read_text().count("The worker stopped") == 3


def test_a_stuck_worker_is_replaced_and_takes_later_uploads_first(tmp_path):
    with faulty_archive(tmp_path, "--work-minutes", 2) as archive:
        endless, sound = (
            archive.upload(ecg(name, seed), rate_hz=250).json()["id"]
            for seed, name in enumerate(["endless.txt", "sound.txt"])
        )
        assert archive.result(f"/v1/recordings/{sound}/analysis").status_code == 200
        assert "The worker is stuck" in archive.log.read_text()
        assert archive.get(f"/v1/recordings/{endless}").json()["analysis"] == "waiting"
