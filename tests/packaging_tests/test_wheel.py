import shutil
import subprocess
import sys
import zipfile
from importlib.metadata import distributions

import pytest

FOLDERS = ("app/", "assets/", "core/", "devices/")


def project_files(checkout):
    if not (shutil.which("git") and (checkout / ".git").exists()):
        pytest.skip("only git can tell the project's files from ignored ones")
    command = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    names = subprocess.check_output(command, cwd=checkout, text=True).split("\0")
    return [name for name in names if (checkout / name).is_file()]


def build_wheel(source):
    # An isolated build downloads setuptools, so it is only for an environment without a recent one.
    recent = any(int(found.version.split(".")[0]) >= 77 for found in distributions(name="setuptools"))
    command = [sys.executable, "-P", "-m", "build", "--wheel", *(["--no-isolation"] if recent else [])]
    subprocess.run(command, cwd=source, check=True)
    (wheel,) = (source / "dist").glob("*.whl")
    return wheel


def test_the_wheel_holds_every_module_and_asset_and_nothing_else(checkout, tmp_path):
    names = project_files(checkout)
    for name in names:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(checkout / name, tmp_path / name)

    with zipfile.ZipFile(build_wheel(tmp_path)) as wheel:
        packed = {name for name in wheel.namelist() if ".dist-info/" not in name}

    # Of a translation, only the compiled catalogue is needed.
    expected = {f"heartide/{name}" for name in names if name.startswith(FOLDERS) and not name.endswith(".ts")}
    assert "heartide/core/__init__.py" in expected
    assert packed == expected, "list new packages and kinds of asset in pyproject.toml"
