"""A TOML file as a person saved it: its values, the line of each key, and its mistakes in plain words."""

import re
import tomllib
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

from ...core.formats.text.decoding import MARKS

LARGEST_FILE = 200_000  # bytes
LONGEST_LINE = 2000  # the parser needs memory by the square of a dotted key's parts
MOST_SKIPPED_LINES = 50

Key = tuple[str | int, ...]
"""The sections above a key, and the key. A number counts repeated sections, from 1."""

_NAME = r"""(?:[\w-]+|"(?:[^"\\]|\\.)*"|'[^']*')"""
_DOTTED = rf"{_NAME}(?:\s*\.\s*{_NAME})*"
_HEADER, _ASSIGNMENT = re.compile(rf"\s*(\[\[?)\s*({_DOTTED})\s*\]"), re.compile(rf"\s*({_DOTTED})\s*=")
_QUOTED_PATH = re.compile(r'"[^"\n]*\.(?:png|jpe?g|svg|webp|gif|bmp|toml|csv|json|txt)"', re.IGNORECASE)
_MEANT_ESCAPE = re.compile(r"\\(?:\\|u[0-9a-fA-F]{4})")


@dataclass(frozen=True, slots=True)
class Finding:
    file: str
    line: int
    """From 1, or 0 for the file as a whole."""
    words: str
    fault: bool = True
    """Otherwise it is a warning, and the file can be used."""

    def __str__(self) -> str:
        place = f"{self.file}, line {self.line}" if self.line else self.file
        return f"{place}: {'' if self.fault else 'warning: '}{self.words}"


def suggestion(wrong: str, choices: Collection[str]) -> str:
    """Return the way out of a name that is not among the choices."""
    if near := get_close_matches(wrong.lower(), choices, 1):
        return f"write `{near[0]}`"
    return f"use one of {', '.join(choices)}"


class TomlDocument:
    """A parsed file. Mistakes go to `findings` and never raise; `values` holds what could still be read."""

    def __init__(self, name: str, content: bytes, findings: list[Finding]) -> None:
        self.name, self._findings = name, findings
        self.broken = False
        """Its syntax is at fault. Later findings are dropped, since they may only follow from that."""
        self.text = re.sub(r"\r\n?", "\n", self._decoded(content))
        self._lines = _QUOTED_PATH.sub(_with_plain_backslashes, self.text).split("\n")
        self.values = self._parsed()
        self._key_lines = dict(self._keys())

    def refuse(self, key: Key, words: str, item: object = None) -> None:
        """Note a fault at a key's line, or at that of one item of its list."""
        self._note(self._line_of(key, item), words)

    def warn(self, key: Key, words: str, item: object = None) -> None:
        self._note(self._line_of(key, item), words, fault=False)

    def table(self, *key: str) -> dict[str, Any]:
        """Return a section, which is empty if it is missing or is no section."""
        found = (self.table(*key[:-1]) if key[1:] else self.values).get(key[-1], {})
        if isinstance(found, dict):
            return found
        self.refuse(key, f"`{key[-1]}` must be a section; write [{'.'.join(key)}] on a line above its keys.")
        return {}

    def _note(self, line: int, words: str, fault: bool = True) -> None:
        finding = Finding(self.name, line, words, fault)
        if not self.broken and finding not in self._findings:
            self._findings.append(finding)

    def _break(self, line: int, words: str) -> None:
        self._note(line, words)
        self.broken = True

    def _decoded(self, content: bytes) -> str:
        if len(content) > LARGEST_FILE or content.startswith((b"PK\3\4", b"{\\rtf", b"\x89PNG", b"%PDF")):
            self._break(0, "this is no plain text of settings; save it from a text editor, as UTF-8.")
            return ""
        encoding = next((name for mark, name in MARKS if content.startswith(mark)), "utf-8")
        if encoding == "utf-8" and b"\0" in content[:2]:
            encoding = "utf-16-le" if content[0] else "utf-16-be"
        try:
            return content.decode(encoding).rstrip("\0\x1a")
        except UnicodeDecodeError as error:
            line = content.count(b"\n", 0, error.start) + 1
        # Notepad's "ANSI". Western words have no long runs of accents, and other scripts have little else.
        western = content.decode("cp1252", "replace")
        if encoding != "utf-8" or re.search(r"\ufffd|[^\0-\x7f]{4}|[ÂÃ][^\0-\x7f]", western):
            self._break(line, "this is not UTF-8 text; save the file as UTF-8.")
            return content.decode(encoding, "replace")
        self._note(line, "this is not UTF-8, and is read as Western European; save the file as UTF-8.", False)
        return western

    def _parsed(self) -> dict[str, Any]:
        lines = list(self._lines)
        for index, line in enumerate(lines):
            if len(line) > LONGEST_LINE:
                self._break(index + 1, f"this line has over {LONGEST_LINE} characters; shorten it.")
                lines[index] = ""
        for _ in range(MOST_SKIPPED_LINES):
            try:
                return tomllib.loads("\n".join(lines) + "\n")
            except (ValueError, RecursionError) as error:
                index = _faulty_line(lines, str(error))
                self._break(index + 1, _syntax_advice(lines[index], str(error)))
                # The keys under a broken heading must not join the section above it.
                lines[index] = f"[skipped-{index}]" if lines[index].lstrip().startswith("[") else ""
        return {}

    def _keys(self) -> Iterator[tuple[Key, int]]:
        section: Key = ()
        repeats: dict[Key, int] = {}
        in_long_text = False
        for number, line in enumerate(self._lines, 1):
            if in_long_text or len(line) > LONGEST_LINE:
                pass
            elif header := _HEADER.match(line):
                section = _key_of(header[2])
                if header[1] == "[[":
                    repeats[section] = repeats.get(section, 0) + 1
                    section = (*section, repeats[section])
                yield section, number
            elif assignment := _ASSIGNMENT.match(line):
                yield section + _key_of(assignment[1]), number
            if not line.lstrip().startswith("#"):
                in_long_text ^= (line.count('"""') + line.count("'''")) % 2 == 1

    def _line_of(self, key: Key, item: object) -> int:
        lines = (line for known, line in self._key_lines.items() if known[: len(key)] == key)
        if not key or (line := min(lines, default=0)) == 0:
            return self._line_of(key[:-1], item) if key else 0
        if item is None:
            return line
        end = min((later for later in self._key_lines.values() if later > line), default=len(self._lines) + 1)
        return next((at for at in range(line, end) if str(item) in self._lines[at - 1].split("#")[0]), line)


def _with_plain_backslashes(path: re.Match[str]) -> str:
    r"""Escape the backslashes of a Windows path: in "pictures\new.png" no line break is meant."""
    return path[0].replace("\\", "\\\\") if "\\" in _MEANT_ESCAPE.sub("", path[0]) else path[0]


def _key_of(dotted: str) -> Key:
    try:
        level = tomllib.loads(f"{dotted} = 0")
    except (ValueError, RecursionError):
        return (dotted,)
    key = []
    while level:
        name, level = level.popitem()
        key.append(name)
    return tuple(key)


def _faulty_line(lines: list[str], reason: str) -> int:
    """Return the index of the line to mend. The parser notices an unclosed list or text only later."""
    named = re.search(r"at line (\d+)", reason)
    index = min(int(named[1]), len(lines)) - 1 if named else len(lines) - 1
    starts_anew = _ASSIGNMENT.match(lines[index]) or _HEADER.match(lines[index])
    if named and not starts_anew:
        return index
    for start in range(index, -1, -1):
        if start == index or _ASSIGNMENT.match(lines[start]):
            try:
                tomllib.loads("\n".join(lines[:start]))
            except (ValueError, RecursionError):
                continue
            return start
    return index


def _syntax_advice(line: str, reason: str) -> str:
    key, equals, value = (part.strip() for part in line.partition("="))
    bare = re.sub(r'"(?:[^"\\]|\\.)*"', '""', line).split("#")[0]
    if (
        re.search("[“”„‘’«»]", bare)
        and bare.count('"') % 2 == 0
        and re.search(r"(^|[=\[,])\s*[“”„‘’«»]", bare)
    ):
        return 'these are curly quotes; put the text in straight ones, "like this".'
    if re.search("[\xa0\u200b-\u200f\u202a-\u202f\u3000\ufeff]", bare):
        return "this line holds an invisible character, such as a no-break space; type it afresh."
    if "overwrite" in reason or "twice" in reason:
        return f"`{key}` is given twice; keep one of them."
    if "Unescaped" in reason or "hex value" in reason:
        return "a backslash cannot stand alone in a text; write / in a path, or \\\\ for a backslash."
    if key.startswith("["):
        return "this heading cannot be read; write it alone on its line, like [sensor]."
    if value.startswith(("[", '""')) or (key.startswith('"') and not equals):
        return 'this list or text is not closed, or lacks a comma or quotes; write it like ["one", "two"].'
    if not equals or not _ASSIGNMENT.match(line):
        return 'this line cannot be read; write it like key = "value", or begin a comment with #.'
    if not value:
        return f"`{key}` has no value; give it one, or remove the line."
    if value.startswith(('"', "'")):
        return 'the quotes do not pair up; close the text with ", and write \\" for a quote inside it.'
    return (
        f'the value of `{key}` cannot be read; put text in quotes, as in {key} = "{value[:40]}", '
        "write true and false in small letters, and give a number no unit."
    )
