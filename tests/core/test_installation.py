import sys

import pytest

from heartide.core import installation
from heartide.core.messages import message


def test_an_installed_copy_is_not_sent_to_a_checkout(monkeypatch, tmp_path):
    monkeypatch.setattr(installation, "BOOTSTRAP", tmp_path / "absent.py")
    assert 'pip install "heartide[server]"' in installation.way_to_extra("server")
    assert "bootstrap" not in installation.way_to_qt()


def test_the_frozen_build_says_that_it_lacks_the_extra(monkeypatch):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    assert "build lacks it" in installation.way_to_extra("server")


@pytest.mark.parametrize("in_checkout", [True, False])
def test_a_screen_names_the_missing_extra_and_no_command(monkeypatch, tmp_path, in_checkout):
    monkeypatch.setattr(installation, "BOOTSTRAP", tmp_path if in_checkout else tmp_path / "absent.py")
    error = message("It needs wfdb; {way_out}.", way_out=installation.way_to_extra("research"))
    shown = error.worded(lambda *_: None)
    assert "pip install" in error
    assert "research" in shown
    assert "pip" not in shown
