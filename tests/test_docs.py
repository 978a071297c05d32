"""The manual's links lead somewhere, and it names everything that a user can type or import."""

import re
from argparse import _SubParsersAction
from collections import Counter
from pathlib import Path

import pytest

from heartide import core, devices
from heartide.app.cli.entry import build_parser
from rigs import pictures

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
GUIDES = "trainees.md", "clinicians.md", "kiosk.md"
PICTURE = re.compile(r"!\[([^]]*)\]\(([^)]+)\)")


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.MULTILINE | re.DOTALL)


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.+)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def resolves(page, link):
    name, _, anchor = link.partition("#")
    target = page.parent / name if name else page
    return target.exists() and (not anchor or anchor in anchors(target))


def grammar(parser):
    """Each command as `heartide NAME`, and each flag."""
    for action in parser._actions:
        yield from (flag for flag in action.option_strings if flag != "-h")
        if isinstance(action, _SubParsersAction):
            for name, command in action.choices.items():
                yield f"heartide {name}" if parser.prog == "heartide" else name
                yield from grammar(command)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_relative_links_and_anchors_resolve(page):
    links = re.findall(r"\]\((?!\w+:)([^)\s]+)\)", prose(page))
    assert [link for link in links if not resolves(page, link)] == []


def test_the_index_leads_to_every_page():
    linked = re.findall(r"\]\(([\w-]+\.md)\)", prose(ROOT / "docs" / "README.md"))
    assert {page.name for page in PAGES} - set(linked) == {"README.md"}


def test_the_pictures_kept_are_those_shown_and_those_that_the_command_makes():
    shown = {(page.parent / link).resolve() for page in PAGES for _, link in PICTURE.findall(prose(page))}
    kept = set((ROOT / "docs").rglob("*.png"))
    assert kept == shown == {ROOT / "docs" / "pictures" / f"{name}.png" for name in pictures.NAMES}


def test_every_picture_is_small_and_described():
    assert [path.name for path in pictures.FOLDER.iterdir() if path.stat().st_size > 150_000] == []
    assert [
        link for page in PAGES for alt, link in PICTURE.findall(prose(page)) if len(alt.split()) < 5
    ] == []


@pytest.mark.parametrize("name", GUIDES)
def test_a_guide_reads_in_ten_minutes(name):
    assert len(re.findall(r"\S*\w\S*", (ROOT / "docs" / name).read_text("utf-8"))) < 1800


@pytest.mark.parametrize("name", GUIDES)
def test_the_controls_that_a_guide_names_are_in_the_window(name):
    """Short bold words name a control, or a path through the menus. Bold sentences are warnings."""
    paths = [*(ROOT / "app").rglob("*.py"), *(ROOT / "assets" / "programmes").glob("*.toml")]
    source = "\n".join(path.read_text("utf-8") for path in paths).replace("&", "")
    bold = re.findall(r"\*\*([^*]+)\*\*", " ".join(prose(ROOT / "docs" / name).split()))
    named = {part for each in bold if each[0].isupper() and each[-1] != "." for part in each.split(" > ")}
    assert {each for each in named if not re.search(rf'"(\w  )?{re.escape(each)}("|,| \()', source)} == set()


def test_every_command_flag_and_public_name_is_in_the_reference():
    code = "\n".join(re.findall(r"`([^`]+)`", prose(ROOT / "docs" / "commands.md")))
    names = {*grammar(build_parser()), *core.__all__, *devices.__all__}
    assert {name for name in names if not re.search(rf"(?<![\w-]){name}(?![\w-])", code)} == set()


@pytest.mark.parametrize("name", ["python.md", "architecture.md"])
def test_the_examples_run_and_print_what_their_comments_say(name, tmp_path, monkeypatch, capsys):
    code = "".join(
        re.findall(r"^```python\n(.*?)^```", (ROOT / "docs" / name).read_text("utf-8"), re.M | re.S)
    )
    monkeypatch.chdir(tmp_path)
    exec(code, {})
    promised = re.findall(r"^print\(.*\)  # (.*)", code, re.MULTILINE)
    assert promised and capsys.readouterr().out.splitlines() == promised


def test_the_architecture_names_only_what_is_in_the_code():
    folders = (ROOT / name for name in ("app", "core", "devices", "tests"))
    source = "\n".join(path.read_text("utf-8") for folder in folders for path in folder.rglob("*.py"))
    named = re.findall(r"`([^`]+)`", prose(ROOT / "docs" / "architecture.md"))
    paths = [name for name in named if re.match(r"(app|core|devices|tests|packaging)/", name)]
    words = {word for name in named if re.fullmatch(r"[A-Z]\w+(\.\w+)?", name) for word in name.split(".")}
    assert [path for path in paths if not (ROOT / path).exists()] == []
    assert [word for word in words if not re.search(rf"\b{word}\b", source)] == []


def test_a_class_name_means_one_thing():
    sources = [path for name in ("app", "core", "devices") for path in (ROOT / name).rglob("*.py")]
    names = Counter(n for path in sources for n in re.findall(r"^class (\w+)", path.read_text("utf-8"), re.M))
    assert [name for name, count in names.items() if count > 1] == []
