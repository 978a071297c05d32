import pytest

from heartide.app.cli.entry import build_parser, parse


def test_the_window_with_a_source_loads_no_command():
    assert "analyze" not in build_parser(["--source", "ble", "--speed", "2"]).format_help()
    assert parse(["--source", "ble", "--b", "9600"]).baud == 9600


@pytest.mark.parametrize("words", [["analize"], ["--demo", "analize"], ["--source", "ble", "analize"]])
def test_a_mistyped_command_is_answered_with_the_list_of_commands(words, capsys):
    with pytest.raises(SystemExit):
        parse(words)
    assert "analyze" in capsys.readouterr().err
