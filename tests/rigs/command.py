"""The `heartide` command, in a process of its own."""

import csv
import json
import subprocess
import sys

HEARTIDE = [sys.executable, "-m", "heartide.app"]


def attempt(*arguments, **options):
    command = [*HEARTIDE, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, **options)


def heartide(*arguments):
    """The output of a command that must succeed."""
    done = attempt(*arguments)
    assert done.returncode == 0, done.stderr
    return done.stdout


def refusal(*arguments, **options):
    """The one line with which a command must fail."""
    done = attempt(*arguments, **options)
    assert done.returncode == 1, done.stderr
    assert "Traceback" not in done.stderr
    assert len(done.stderr.splitlines()) == 1, done.stderr
    return done.stderr


def events(output, kind):
    return [event for event in map(json.loads, output.splitlines()) if event["event"] == kind]


def table(output):
    return list(csv.DictReader(output.splitlines()))
