import os
import runpy
import shutil
import subprocess
import sys

import pytest

from heartide.app.sound import child, process, speech, voice
from heartide.devices.straps import system

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="the install script is for Linux")


@pytest.fixture
def launch(checkout, monkeypatch):
    monkeypatch.setattr(os, "environ", dict(os.environ))
    return runpy.run_path(str(checkout / "packaging/frozen/launch.py"))["main"]


def test_the_relays_command_reaches_the_sound_process(launch, monkeypatch):
    played = []
    monkeypatch.setattr(child, "main", lambda: played.append(True))
    monkeypatch.setattr(sys, "argv", list(process.COMMAND))
    assert launch() == 0
    assert played


def test_the_speech_command_reaches_the_voices_process(launch, monkeypatch):
    spoken = []
    monkeypatch.setattr(voice, "main", lambda: spoken.append(True))
    monkeypatch.setattr(sys, "argv", [*speech.COMMAND, "de_DE"])
    assert launch() == 0
    assert spoken


def test_the_trial_of_bluetooth_reaches_its_process(launch, monkeypatch):
    tried = []
    monkeypatch.setattr(system, "main", lambda: tried.append(True))
    monkeypatch.setattr(sys, "argv", list(system.TRIAL))
    assert launch() == 0
    assert tried


@linux_only
def test_children_get_the_users_library_path_and_not_the_bundles(launch, monkeypatch, capsys):
    os.environ.update(LD_LIBRARY_PATH="/bundle:/mine", LD_LIBRARY_PATH_ORIG="/mine")
    monkeypatch.setattr(sys, "argv", ["heartide", "--version"])
    with pytest.raises(SystemExit):
        launch()
    assert capsys.readouterr().out.startswith("heartide ")
    assert os.environ["LD_LIBRARY_PATH"] == "/mine"


def test_a_library_is_left_out_only_if_nothing_kept_needs_it(checkout):
    needs = {
        "PySide6/Qt/plugins/platformthemes/libqgtk3.so": ["libgtk.so", "libQt6Gui.so", "libc.so"],
        "PySide6/Qt/plugins/platforms/libqxcb.so": ["libQt6Gui.so"],
        "libQt6Gui.so": ["libglib.so"],
        "libgtk.so": ["libcairo.so", "libglib.so"],
        "libcairo.so": [],
        "libglib.so": [],
    }
    unused = runpy.run_path(str(checkout / "packaging/frozen/contents.py"))["unused_libraries"]
    assert unused({name: name for name in needs}, needs.get) == {"libqgtk3.so", "libgtk.so", "libcairo.so"}


@pytest.fixture
def install(checkout, tmp_path):
    built = shutil.copytree(checkout / "packaging/linux", tmp_path / "built")
    shutil.copy(shutil.which("true"), built / "heartide")
    shutil.copy(checkout / "assets/icon.svg", built / "heartide.svg")
    variables = {"HOME": str(tmp_path / "a home"), "PATH": os.environ["PATH"]}
    return lambda *words: subprocess.run([built / "install.sh", *words], env=variables, capture_output=True)


@linux_only
def test_installing_twice_and_removing_leaves_only_the_users_data(install, tmp_path):
    local = tmp_path / "a home/.local"
    library = local / "share/heartide/library.db"
    library.parent.mkdir(parents=True)
    library.touch()
    assert [install().returncode, install().returncode] == [0, 0]
    assert subprocess.call([local / "bin/heartide"]) == 0
    entry = (local / "share/applications/heartide.desktop").read_text()
    assert f'Exec="{local}/bin/heartide" --demo\n' in entry
    assert install("--remove").returncode == 0
    assert [path for path in local.rglob("*") if not path.is_dir()] == [library]


@linux_only
def test_another_installation_is_neither_replaced_nor_removed(install, tmp_path):
    program = tmp_path / "a home/.local/bin/heartide"
    program.parent.mkdir(parents=True)
    program.write_text("from pip")
    assert b"another installation" in install().stderr
    install("--remove")
    assert program.read_text() == "from pip"


def test_of_qts_catalogues_only_the_one_for_its_dialogs_is_kept(checkout):
    is_unused = runpy.run_path(str(checkout / "packaging/frozen/contents.py"))["is_unused"]
    assert not is_unused("PySide6/Qt/translations/qtbase_de.qm")
    assert is_unused("PySide6/Qt/translations/qt_help_de.qm")
