"""Pipes, encodings and wildcards, of which Windows leaves more to the program than other systems do."""

import io
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from heartide.app.cli.console import prepare_streams
from heartide.app.cli.entry import build_parser
from heartide.app.cli.options import expand_wildcards
from rigs.command import HEARTIDE, heartide

NAME = "Ąžuolas – 心"


@pytest.fixture
def recordings(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in "b.txt", "a.txt", "[1] c.csv", "1 c.csv", "-d.dat":
        Path(name).write_text("800\n820\n810\n" * 40)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        (["analyze", "--json", "*.txt"], ["analyze", "--json", "a.txt", "b.txt"]),
        (["analyze", "a.*", "--stage", "b*"], ["analyze", "a.txt", "--stage", "b*"]),
        (["import", "?.txt", "--person", "a*"], ["import", "a.txt", "b.txt", "--person", "a*"]),
        (["import", "[1]*"], ["import", "[1] c.csv"]),
        (["import", "*.dat"], ["import", "./-d.dat"]),
        (["import", "*.edf"], ["import", "*.edf"]),
        (["beats", "a*"], ["beats", "a.txt"]),
        (["stream", "a*"], ["stream", "a.txt"]),
        (
            ["references", "--young", "a*", "--old", "b*"],
            ["references", "--young", "a.txt", "--old", "b.txt"],
        ),
    ],
)
def test_wildcards_are_expanded_in_the_names_of_files_only(recordings, typed, meant):
    assert expand_wildcards(typed, build_parser(typed).parse_args(typed)) == meant


@pytest.mark.skipif(sys.platform != "win32", reason="elsewhere the shell expands wildcards")
def test_a_command_on_windows_takes_a_wildcard(recordings):
    assert [each["file"] for each in json.loads(heartide("analyze", "--json", "*.txt"))] == ["a.txt", "b.txt"]


def test_piped_text_on_windows_is_utf_8_both_ways(monkeypatch):
    given, printed = io.BytesIO(NAME.encode("utf-8-sig")), io.BytesIO()
    with monkeypatch.context() as windows:
        windows.delenv("PYTHONIOENCODING", raising=False)
        windows.setattr(sys, "platform", "win32")
        windows.setattr(sys, "stdin", io.TextIOWrapper(given, "cp1252"))
        windows.setattr(sys, "stdout", io.TextIOWrapper(printed, "cp1252"))
        windows.setattr(sys, "stderr", None)
        prepare_streams()
        assert sys.stdin.read() == NAME
        print(NAME, end="", flush=True)
        assert printed.getvalue() == NAME.encode()


def test_a_name_in_any_script_comes_through_a_pipe(recordings):
    heartide("import", "a.txt", "--person", NAME)
    assert NAME in heartide("sessions")


@pytest.mark.parametrize("words", [["beats"], ["analyze"], ["analyze", "--csv"]], ids=" ".join)
def test_a_command_ends_quietly_when_its_reader_has_left(recordings, words):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as pipe:
        done = subprocess.run([*HEARTIDE, *words, "a.txt"], stdout=pipe, stderr=subprocess.PIPE, timeout=120)
    assert done.returncode == 0
    assert all(line.startswith(b"a.txt: measured") for line in done.stderr.splitlines())
