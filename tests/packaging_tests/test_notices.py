import shutil
from importlib.metadata import distribution, distributions
from pathlib import Path

import pytest
from frozen.notices import gather
from PySide6 import QtCore


@pytest.fixture
def install(tmp_path):
    """Installs a package of one module, and gives that module's path."""

    def make(name, metadata, texts=()):
        info = f"{name}-1.0.dist-info"
        files = {f"{name}.py": "", f"{info}/METADATA": f"Name: {name}\nVersion: 1.0\n{metadata}\n"}
        files |= {f"{info}/{place}": text for place, text in texts}
        for place, text in {**files, f"{info}/RECORD": "".join(f"{place},,\n" for place in files)}.items():
            (tmp_path / place).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / place).write_text(text)
        return str(tmp_path / f"{name}.py")

    return make


def test_each_bundled_package_gives_its_licence_wherever_it_keeps_it_and_no_other_does(install, tmp_path):
    bundled = [
        install("new", "License-Expression: MIT", [("licenses/fonts/OFL.txt", "The font's terms")]),
        install("old", "License: BSD", [("LICENSE", "The old terms")]),
        install("inline", "License: The inline terms,\n        continued"),
        install(
            "bare", "Classifier: License :: OSI Approved :: ISC License\nHome-page: https://bare.example"
        ),
    ]
    install("unused", "License: MIT", [("LICENSE", "The unused terms")])
    text = gather(bundled, distributions(path=[str(tmp_path)]))
    assert "new 1.0\n=======\n\nLicence: MIT\n\nThe font's terms" in text
    assert "Licence: BSD\n\nThe old terms" in text
    assert "The inline terms" in text
    assert "Licence: ISC License\nhttps://bare.example\n\nIts package carries no licence text" in text
    assert "The unused terms" not in text
    assert text.startswith("Python 3.")


def test_qt_gets_a_note_on_the_lgpl():
    text = gather([QtCore.__file__], [distribution("PySide6_Essentials")])
    assert text.startswith("Qt\n")
    assert "under the GNU Lesser General Public License, version 3" in text


def test_a_library_of_unknown_origin_is_named(tmp_path):
    text = gather([str(tmp_path / "libstray.so.1")], [])
    assert "were not found" in text
    assert text.endswith("\nlibstray.so.1\n")


def test_a_debian_library_brings_its_copyright_file_and_the_licence_that_this_points_to():
    library = next(Path("/usr/lib").glob("*/libc.so.6"), None)
    copyright_file, licence = (
        Path("/usr/share/doc/libc6/copyright"),
        Path("/usr/share/common-licenses/LGPL-2.1"),
    )
    if not (library and shutil.which("dpkg-query") and copyright_file.exists()):
        pytest.skip("needs a system made of Debian packages")
    text = gather([str(library)], [])
    assert copyright_file.read_text("utf-8").strip() in text
    assert licence.read_text("utf-8").strip() in text
