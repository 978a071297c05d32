"""An exhibit's languages: their texts in the exhibit file, and the files of texts that it names."""

import re
import textwrap
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from string import Formatter
from typing import Any

import tomlkit
from PySide6.QtCore import QLocale

from ....painting.language import ENGLISH, language_name
from ....services.toml_document import Key, TomlDocument, suggestion
from ..language import KioskLanguage, system_language
from ..texts import TEXTS
from .sections import PER_LANGUAGE, SWITCH, fitting, text

LONGEST_TEXT = 300
MOST_LANGUAGES = 8  # whose buttons fit a portrait screen
LANGUAGE_KEYS = {"language": text("it"), "name": text("Italiano"), "right_to_left": SWITCH}

_CODE = re.compile(r"([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}|[0-9]{3}))?", re.IGNORECASE | re.ASCII)


@dataclass(slots=True)
class _OperatorTexts:
    """What the operator has written for one language."""

    texts: dict[str, str] = field(default_factory=dict)
    programme_texts: dict[str, str] = field(default_factory=dict)
    name: str = ""
    right_to_left: bool | None = None


def language_code(written: str) -> str:
    """Return a code in its usual form, such as "pt_BR" for "pt-br", or nothing if it is no code."""
    if not (found := _CODE.fullmatch(written)):
        return ""
    base, script, region = found.groups("")
    return "_".join(filter(None, (base.lower(), script.title(), region.upper())))


def is_known(code: str) -> bool:
    return bool(code) and QLocale(code).language() != QLocale.Language.C


def unknown_language(written: str) -> str:
    """Return the sentence that refuses a language, with its code if a name was written."""
    names = {}
    for each in QLocale.Language:
        if is_known(code := QLocale.languageToCode(each)) and QLocale(code).language() == each:
            names |= dict.fromkeys(
                (QLocale.languageToString(each).lower(), language_name(code).lower()), code
            )
    if near := get_close_matches(written.lower(), names, 1, 0.8):
        return f'“{written}” is no language code; write "{names[near[0]]}".'
    return (
        f'“{written}” is no language that Heartide knows; write a code such as "de" or "pt_BR", '
        "or give the language a `name` in its file of texts."
    )


def read_languages(
    document: TomlDocument,
    section: Mapping[str, Any],
    files: Iterable[TomlDocument],
    title: str,
    stage_texts: Sequence[str],
) -> tuple[KioskLanguage, ...]:
    """Return the languages on offer. Texts in the exhibit file win over those of a language's file."""
    written: dict[str, _OperatorTexts] = {}
    for file in files:
        _read_language_file(file, written, stage_texts)
    codes = _offered(document, section, written)
    for code in written.keys() - codes:
        document.warn(("languages", "files"), f'no visitor sees the texts for "{code}"; add it to `offer`.')
    for kind in PER_LANGUAGE:
        for name, table in document.table(kind).items():
            if not isinstance(table, dict):
                document.refuse((kind, name), f"`{name}` needs a language; put it under [{kind}.{codes[0]}].")
            elif not is_known(code := language_code(name)) and code not in written:
                document.refuse((kind, name), unknown_language(name))
            else:
                _add_texts(
                    written.setdefault(code, _OperatorTexts()), document, (kind, name), table, stage_texts
                )
                if code not in (*codes, ENGLISH):
                    document.warn((kind, name), f'no visitor sees these texts; add "{code}" to `offer`.')
    english = written.get(ENGLISH, _OperatorTexts()).texts
    languages = []
    for code in codes:
        own = written.get(code, _OperatorTexts())
        texts = ({"title": title.replace("{", "{{").replace("}", "}}")} if title else {}) | own.texts
        languages.append(
            KioskLanguage(code, texts, own.programme_texts, english, own.name, own.right_to_left)
        )
    # On copies: a catalogue that was loaded here would not outlive the drawing of an SVG.
    _warn_of_gaps(document, [replace(each) for each in languages], stage_texts)
    return tuple(languages)


def _offered(
    document: TomlDocument, section: Mapping[str, Any], written: Mapping[str, _OperatorTexts]
) -> list[str]:
    key, codes = ("languages", "offer"), []
    for name in section.get("offer", ()):
        if not is_known(code := language_code(name)) and code not in written:
            document.refuse(key, unknown_language(name), name)
        elif code in codes:
            document.refuse(key, f"“{name}” is offered twice; keep one of them.")
        else:
            codes.append(code)
    if len(codes) > MOST_LANGUAGES:
        document.refuse(key, f"the screen has room for {MOST_LANGUAGES} languages; offer fewer.")
    return codes[:MOST_LANGUAGES] or [system_language()]


def _read_language_file(
    file: TomlDocument, written: dict[str, _OperatorTexts], stage_texts: Sequence[str]
) -> None:
    top = {key: value for key, value in file.values.items() if key not in PER_LANGUAGE}
    for key in [key for key in top if key in TEXTS]:
        file.refuse((key,), f"the text `{key}` stands above its section; move it under [texts].")
        del top[key]
    heading = fitting(file, (), top, LANGUAGE_KEYS)
    if "language" not in heading:
        file.refuse(
            ("language",), 'the language is not named; begin the file with a line like language = "it".'
        )
    elif not is_known(code := language_code(heading["language"])) and not (code and "name" in heading):
        file.refuse(("language",), unknown_language(heading["language"]))
    elif code in written:
        file.refuse(("language",), f'another file holds the texts for "{code}" too; name only one of them.')
    else:
        written[code] = words = _OperatorTexts(
            name=heading.get("name", ""), right_to_left=heading.get("right_to_left")
        )
        for kind in PER_LANGUAGE:
            _add_texts(words, file, (kind,), file.table(kind), stage_texts)
        # The file was written with Heartide's own words in it, and those are no choice of the operator's.
        usual = KioskLanguage(code)
        words.texts = {key: own for key, own in words.texts.items() if own != usual.translation(key)}


def check_language_file(file: TomlDocument) -> tuple[KioskLanguage, ...]:
    """Check a file of texts without its exhibit, and so without the programme that it may translate."""
    written: dict[str, _OperatorTexts] = {}
    stage_texts = [" ".join(each.split()) for each in file.table("programme_texts")]
    _read_language_file(file, written, stage_texts)
    languages = tuple(KioskLanguage(code, own.texts, given_name=own.name) for code, own in written.items())
    _warn_of_gaps(file, languages, ())
    return languages


def _add_texts(
    words: _OperatorTexts,
    document: TomlDocument,
    section: Key,
    table: Mapping[str, Any],
    stage_texts: Collection[str],
) -> None:
    for name, value in table.items():
        key, original = (*section, name), " ".join(name.split())
        if not isinstance(value, str) or len(value) > LONGEST_TEXT:
            document.refuse(key, f"`{name}` must be text in quotes, of at most {LONGEST_TEXT} characters.")
        elif not (value := " ".join(value.split())):
            continue
        elif section[0] == "programme_texts":
            if original in stage_texts:
                words.programme_texts[original] = value
            else:
                document.warn(key, f"the programme has no text “{original}”; copy its words exactly.")
        elif name not in TEXTS:
            near = get_close_matches(name.lower(), TEXTS, 1)
            advice = suggestion(name, near) if near else "`heartide exhibit texts en FILE` lists them all"
            document.refuse(key, f"there is no text `{name}`; {advice}.")
        elif fault := _placeholder_fault(value, TEXTS[name].placeholders):
            document.refuse(key, f"`{name}` {fault}.")
        else:
            words.texts[name] = value


def _placeholder_fault(template: str, wanted: Sequence[str]) -> str:
    try:
        fields = [each[1:] for each in Formatter().parse(template) if each[1] is not None]
    except ValueError:
        return "has a brace without its partner; close it, or write it twice to show one"
    allowed = " and ".join(f"{{{name}}}" for name in wanted)
    for name, form, conversion in fields:
        if name not in wanted or form or conversion:
            advice = f"write {allowed}, untranslated" if wanted else "remove it, since this text has none"
            return f"has the wrong placeholder {{{name}{':' + form if form else ''}}}; {advice}"
    if set(wanted) - {name for name, _, _ in fields}:
        return f"lacks a placeholder; put {allowed} where the value is to stand"
    return ""


def _warn_of_gaps(
    document: TomlDocument, languages: Sequence[KioskLanguage], stage_texts: Sequence[str]
) -> None:
    key = "languages", "offer"
    for language in languages:
        code, name = language.code, language.name
        missing = [each for each in TEXTS if not language.translation(each)]
        if len(missing) >= len(TEXTS) - ("title" in language.texts):
            document.warn(
                key,
                f"{name} has no texts, and shows in English; fill in a file of texts (`heartide exhibit "
                f"texts {code}` writes one), and name it in `files` under [languages].",
            )
        elif missing:
            document.warn(
                key, f"{name} shows these texts in English until you translate them: {', '.join(missing)}."
            )
        if unchanged := [each for each in language.english_texts if each not in (*language.texts, *missing)]:
            document.warn(
                key,
                f"you reworded {', '.join(unchanged)} in English, but {name} keeps Heartide's words; "
                f"give yours under [texts.{code}].",
            )
    # The programme is written in one of the languages, which needs no translation: the one with the fewest.
    for language in sorted(languages, key=lambda each: len(each.programme_texts))[1:]:
        if left := [each for each in stage_texts if each not in language.programme_texts]:
            bare = " or ".join(each.name for each in languages if not each.programme_texts)
            document.warn(
                ("visits", "programme"),
                f"the programme's {', '.join(f'“{each}”' for each in left)} would show untranslated in "
                f"{language.name if language.programme_texts else bare}; "
                f"translate it under a heading like [programme_texts.{language.code}].",
            )


def language_file(language: KioskLanguage, stage_texts: Sequence[str] = ()) -> str:
    """Return a file of texts to be translated, filled in with what the language has."""

    def line(key: str, value: str | bool) -> str:
        return tomlkit.dumps({key: value}).rstrip()

    lines = [
        "# The texts of a Heartide kiosk in one language. Write each between its quotes, and save as UTF-8.",
        "# Keep a {placeholder} as it is. A text left empty shows as Heartide has it, or else in English.",
        "# Name this file in `files` under [languages] in the exhibit file, and add the language to `offer`.",
        "",
        line("language", language.code),
        line("name", language.name) + "  # on the visitor's button",
        line("right_to_left", language.right_to_left),
        "",
        "[texts]",
    ]
    for key, entry in TEXTS.items():
        english = language.english_texts.get(key, entry.english.template)
        lines += ["", *(f"# {each}" for each in textwrap.wrap(entry.where, 100)), f"# English: {english}"]
        lines.append(line(key, language.translation(key)))
    if stage_texts:
        lines += ["", "# Your own programme's words, and their translations.", "[programme_texts]"]
        lines += [line(each, language.programme_texts.get(each, "")) for each in stage_texts]
    return "\n".join(lines) + "\n"
