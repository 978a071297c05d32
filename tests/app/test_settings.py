import json

import pytest

from heartide.app.settings import Settings, load_settings, save_settings


def test_a_bad_value_falls_back_alone_and_unknown_ones_are_kept(home):
    home.mkdir()
    (home / "settings.json").write_text('{"pattern": [0, 0], "minutes": 5, "from a later version": 1}')
    assert load_settings() == Settings(minutes=5)
    save_settings(theme="light")
    assert load_settings() == Settings(minutes=5, theme="light")
    assert json.loads((home / "settings.json").read_text())["from a later version"] == 1


@pytest.mark.parametrize("content", [b"", b"[]", b"\xff\xfe{"])
def test_an_unreadable_file_gives_the_defaults(home, content):
    home.mkdir()
    (home / "settings.json").write_bytes(content)
    assert load_settings() == Settings()
