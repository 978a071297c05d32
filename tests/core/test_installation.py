import sys

from heartide.core import installation


def test_an_installed_copy_is_not_sent_to_a_checkout(monkeypatch, tmp_path):
    monkeypatch.setattr(installation, "BOOTSTRAP", tmp_path / "absent.py")
    assert 'pip install "heartide[server]"' in installation.way_to_extra("server")
    assert "bootstrap" not in installation.way_to_qt()


def test_the_frozen_build_says_that_it_lacks_the_extra(monkeypatch):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    assert "build lacks it" in installation.way_to_extra("server")
