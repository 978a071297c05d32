"""Every text can be translated, and the window loads the user's language."""

import ast
import re
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QCoreApplication

from heartide.app.painting.wording import tr, worded
from heartide.core.messages import plural
from rigs.pseudo_language import (
    accented,
    english_in,
    english_left,
    extracted,
    listed,
    speaking,
    tool,
    write_catalogue,
)

LITERALS = {"tr": 2, "message": 1, "plural": 2}  # the second is a comment for translators, or the plural
LOOK_UP = "tr(template, plural_template, n)"  # where a message's template is translated


def calls(node, owner=""):
    """Each call that marks a text, with the context in which it is looked up at run time."""
    if isinstance(node, ast.Call):
        if isinstance(node.func, ast.Name) and node.func.id in LITERALS:
            yield "", node.args[: LITERALS[node.func.id]], node
        elif isinstance(node.func, ast.Attribute) and node.func.attr == "tr":
            yield owner if ast.unparse(node.func.value) == "self" else "", node.args[:2], node
    for child in ast.iter_child_nodes(node):
        yield from calls(child, node.name if isinstance(node, ast.ClassDef) else owner)


def test_lupdate_files_every_marked_text_where_it_is_looked_up():
    filed = {
        (context.findtext("name"), entry.findtext("source"), entry.findtext("comment"))
        for context in ElementTree.fromstring(extracted()).iter("context")
        for entry in context.iter("message")
    }
    faults, count = [], 0
    for path in tool.source_files():
        for context, texts, call in calls(ast.parse(path.read_text("utf-8"))):
            count += 1
            if not all(isinstance(text, ast.Constant) for text in texts):
                if ast.unparse(call) != LOOK_UP:
                    faults.append(f"{path}:{call.lineno} gives no literal")
            elif (context, texts[0].value, texts[1].value if texts[1:] else None) not in filed:
                faults.append(f"{path}:{call.lineno} is not filed under {context!r}")
    assert count > 1000
    assert not faults, "\n".join(faults)


def test_no_template_of_a_decimal_number_is_filled_in_without_the_locale():
    faults = [
        f"{path}:{node.lineno} needs `filled`"
        for path in tool.source_files()
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Attribute) and node.attr == "format"
        if re.search(r"\btr\(.*\{\w*:[^}]*(\.[1-9]f|g)\}", ast.unparse(node.value))
    ]
    assert not faults, "\n".join(faults)


def test_no_screen_keeps_english_words_numbers_or_dates_or_names_a_flag(qapp, monkeypatch, tmp_path):
    monkeypatch.setenv("DBUS_SYSTEM_BUS_ADDRESS", f"unix:path={tmp_path}/none")
    left = english_left()
    assert not left, listed(left)


@pytest.mark.parametrize(
    ("text", "found"),
    [
        (accented("Rate") + " 61 bpm, 40 ms", ["bpm"]),
        (accented("--channel picks another"), ["--c"]),
        (accented("Run heartide import"), ["heartide i"]),
        ("5.5, 2026-03-02, 5,5, 2.3.2026, 127.0.0.1", ["5.5", "2026-03"]),
        ("Client 0042, referred by…  ▾", []),
    ],
)
def test_the_tour_knows_english_flags_and_commands_when_it_sees_them(text, found):
    assert english_in(text) == found


def test_the_first_of_the_users_languages_is_loaded_with_qts_own_and_its_plurals(qapp, home):
    write_catalogue(home / "translations")
    one, many = "CENTRAL INDEX · LAST {n} BEAT", "CENTRAL INDEX · LAST {n} BEATS"
    with speaking("de_AT"):
        assert tr("Hold") == accented("Hold")
        assert QCoreApplication.translate("QPlatformTheme", "Cancel") == "Abbrechen"
        assert worded(plural(one, many, 1)) == accented(one).format(n=1)
        assert worded(plural(one, many, 2)) == accented(many).format(n=2)
    for other in "en_GB", "fr_FR":
        with speaking(other) as translators:
            assert not translators and tr("Hold") == "Hold"


def test_a_damaged_catalogue_leaves_the_window_in_english(qapp, home):
    (home / "translations").mkdir(parents=True)
    (home / "translations" / "heartide_it.qm").write_bytes(b"not a catalogue")
    with speaking("it_IT") as translators:
        assert not translators


@pytest.mark.parametrize("translation", ["Seite {nummer}", "Seite {number", "Seite {number:s}"])
def test_a_translation_with_a_wrong_placeholder_is_not_compiled(tmp_path, translation):
    entry = f"<message><source>Page {{number}}</source><translation>{translation}</translation></message>"
    (path := tmp_path / "heartide_de.ts").write_text(f"<TS><context><name/>{entry}</context></TS>")
    with pytest.raises(SystemExit, match="copy them unchanged"):
        tool.release(path)
    assert not path.with_suffix(".qm").exists()
