import shutil
import sys

import environment
import pytest
import support
import system_needs
from console import SetupError
from environment import Environment

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the stand-in programs are shell scripts")


class Project:
    """A checkout whose venv and pip only leave their programs behind and note that they ran."""

    def __init__(self, folder):
        self.folder = folder
        self.online = True
        folder.mkdir()
        (folder / "pyproject.toml").write_text("[project.optional-dependencies]\ntest = []\nlint = []\n")
        (folder / "constraints.txt").write_text("numpy==2.0\n")

    def prepare(self, *extras):
        self.steps = []
        Environment(self.folder).prepare(set(extras))
        return self.steps

    def run_installer(self, command):
        if "venv" in command:
            self.steps.append("venv")
            shutil.rmtree(self.folder / ".venv", ignore_errors=True)
            self.add_program("python")
            return True
        self.steps.append("pip" + command[-1].removeprefix(str(self.folder)))
        self.add_program("heartide")
        return self.online

    def add_program(self, name, status=0):
        program = Environment(self.folder).program(name)
        program.parent.mkdir(parents=True, exist_ok=True)
        program.write_text(f"#!/bin/sh\nexit {status}\n")
        program.chmod(0o755)


@pytest.fixture
def project(tmp_path, monkeypatch):
    project = Project(tmp_path / "checkout")
    monkeypatch.setattr(environment, "run_installer", project.run_installer)
    return project


def test_a_second_start_installs_nothing(project, capsys):
    assert project.prepare() == ["venv", "pip"]
    assert project.prepare() == []
    assert capsys.readouterr().out == ""


@pytest.mark.parametrize("name", ["pyproject.toml", "constraints.txt"])
def test_a_changed_input_updates_the_environment_with_the_extras_it_had(project, name):
    project.prepare("test")
    with (project.folder / name).open("a") as file:
        file.write("# changed\n")
    assert project.prepare() == ["pip[test]"]


def test_extras_add_up_and_undeclared_ones_are_left_out(project):
    assert project.prepare("test", "research") == ["venv", "pip[test]"]
    assert project.prepare("lint") == ["pip[lint,test]"]
    assert project.prepare("test", "research") == []


def test_a_moved_environment_is_made_again(project, tmp_path):
    project.prepare()
    project.folder = project.folder.rename(tmp_path / "elsewhere")
    assert project.prepare() == ["venv", "pip"]


def test_an_environment_whose_python_is_gone_is_made_again(project):
    project.prepare()
    Environment(project.folder).program("python").unlink()
    assert project.prepare() == ["venv", "pip"]


def test_an_unfinished_first_install_starts_over(project):
    project.online = False
    with pytest.raises(SetupError, match="its message above says why"):
        project.prepare()
    project.online = True
    assert project.prepare() == ["venv", "pip"]


def test_a_failed_update_leaves_the_environment_usable(project):
    project.prepare()
    project.online = False
    with pytest.raises(SetupError):
        project.prepare("test")
    assert project.prepare() == []


def test_a_damaged_stamp_costs_one_install(project):
    project.prepare()
    (project.folder / ".venv" / "bootstrap.json").write_text('{"check')
    assert project.prepare() == ["pip"]


@pytest.mark.parametrize(("pip_status", "steps"), [(0, ["pip"]), (1, ["venv", "pip"])])
def test_an_environment_made_by_hand_is_kept_if_its_pip_works(project, pip_status, steps):
    project.add_program("python", pip_status)
    assert project.prepare() == steps


def test_a_system_without_wheels_is_told_so_before_anything_is_made(project, monkeypatch):
    monkeypatch.setattr(support.System, "this", lambda: support.System("darwin", "arm64", (12,), (3, 14)))
    with pytest.raises(SetupError, match=r"on macOS 12 does not support Python 3\.14: .* 3\.11 to 3\.13"):
        project.prepare()
    assert project.steps == []


def test_a_linked_environment_is_never_cleared(project, tmp_path):
    (project.folder / ".venv").symlink_to(tmp_path)
    with pytest.raises(SetupError, match="remove the link"):
        project.prepare()
    assert project.steps == []


@pytest.mark.parametrize(
    ("prefix", "advice"), [("/usr", r"apt-get install .* python3\.\d+-venv"), ("/opt", "a complete Python")]
)
def test_a_python_without_ensurepip_is_explained(project, monkeypatch, prefix, advice):
    monkeypatch.setattr(environment, "find_spec", lambda name: name != "ensurepip")
    monkeypatch.setattr(environment, "find_installer", lambda: environment.APT)
    monkeypatch.setattr(system_needs, "_root_prefix", lambda: None)
    monkeypatch.setattr(sys, "base_prefix", prefix)
    with pytest.raises(SetupError, match=advice):
        project.prepare()
