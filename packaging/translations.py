"""Brings the Qt Linguist catalogues up to date with the source, and compiles them."""

import json
import subprocess
import sys
import sysconfig
import tempfile
import tomllib
from argparse import ArgumentParser
from collections.abc import Sequence
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

CHECKOUT = Path(__file__).resolve().parents[1]
SHIPPED = CHECKOUT / "assets" / "translations"
SHOWN_KEYS = "title", "about", "name", "say", "say_without_sensor"
# What a kiosk can show: its own screens, the scenes, and the states and faults of sensors
KIOSK_SOURCES = (
    *("app/ui/kiosk/**/*.py", "app/ui/scenes/**/*.py", "app/ui/shell/kiosk.py", "app/painting/wording.py"),
    *("app/services/sources.py", "app/services/log.py", "core/training/visit.py"),
    *("app/cli/kiosk.py", "app/services/kiosk_counts.py", "core/saving.py", "core/waveform/faults.py"),
    *("devices/*.py", "devices/boards/**/*.py", "devices/simulator/*.py", "devices/straps/*.py"),
)


def source_files(kiosk: bool = False) -> list[Path]:
    patterns = KIOSK_SOURCES if kiosk else ("app/**/*.py", "core/**/*.py", "devices/**/*.py")
    return sorted(path for pattern in patterns for path in CHECKOUT.glob(pattern))


def programme_texts(kiosk: bool = False) -> list[str]:
    """Return what the built-in programmes show: titles, descriptions, stage names and instructions."""
    texts = []
    for path in sorted((CHECKOUT / "assets" / "programmes").glob("kiosk*.toml" if kiosk else "*.toml")):
        programme = tomllib.loads(path.read_text("utf-8"))
        for table in programme, *programme["stage"]:
            texts += [table[key] for key in SHOWN_KEYS if key in table]
    return texts


def update(catalogues: Sequence[Path]) -> None:
    """Create or update `.ts` files. A translation is kept for as long as the source has its text.

    A new file's name gives its language. One whose name begins with `kiosk_` gets only what a kiosk
    can show.
    """
    for kiosk in False, True:
        if alike := [each for each in catalogues if each.name.startswith("kiosk_") == kiosk]:
            _update(alike, kiosk)


def _update(catalogues: Sequence[Path], kiosk: bool) -> None:
    with tempfile.TemporaryDirectory() as folder:
        # lupdate reads no TOML, so it gets the programmes' texts as the calls that they stand for.
        programmes, listing = Path(folder, "programmes.py"), Path(folder, "sources.txt")
        calls = (f"message({json.dumps(text, ensure_ascii=False)})\n" for text in programme_texts(kiosk))
        programmes.write_text("".join(calls), "utf-8")
        listing.write_text("".join(f"{path}\n" for path in [*source_files(kiosk), programmes]), "utf-8")
        aliases = "-tr-function-alias", "tr+=message,tr+=plural"
        _run("lupdate", *aliases, "-locations", "none", "-no-obsolete", f"@{listing}", "-ts", *catalogues)


def release(catalogue: Path) -> None:
    """Compile a `.ts` file to the `.qm` file beside it. Unfinished entries are left to show in English."""
    if wrong := misfits(catalogue):
        sys.exit(f"{catalogue} has placeholders that the English lacks; copy them unchanged in “{wrong[0]}”.")
    # A running Heartide has the old file mapped, and would crash if that were overwritten.
    fresh = catalogue.with_suffix(".new")
    _run("lrelease", "-nounfinished", catalogue, "-qm", fresh)
    fresh.replace(catalogue.with_suffix(".qm"))


def misfits(catalogue: Path) -> list[str]:
    """Return the finished translations that could not be filled in, because of a wrong `{placeholder}`."""
    wrong = []
    for entry in ElementTree.parse(catalogue).iterfind(".//message"):
        offered = _placeholders(entry.findtext("source", "") + entry.findtext("comment", "")) or set()
        finished = (each for each in entry.iterfind("translation") if "type" not in each.attrib)
        for text in (text for each in finished for text in each.itertext()):
            used = _placeholders(text)
            if used is None or not used <= offered:
                wrong.append(text)
    return wrong


def _placeholders(text: str) -> set[tuple[str, str | None]] | None:
    """Each one's name and format. None if a brace stands alone."""
    try:
        return {(name, form) for _, name, form, _ in Formatter().parse(text) if name is not None}
    except ValueError:
        return None


def _run(tool: str, *arguments: str | Path) -> None:
    program = Path(sysconfig.get_path("scripts"), f"pyside6-{tool}")
    subprocess.run([program, "-silent", *arguments], check=True)


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("languages", nargs="*", help="languages to begin, such as de or pt_BR")
    parser.add_argument("--folder", type=Path, default=SHIPPED, help="where the catalogues are")
    parser.add_argument("--kiosk", action="store_true", help="begin them with only the kiosk's texts")
    arguments = parser.parse_args()
    kind = "kiosk" if arguments.kiosk else "heartide"
    begun = (arguments.folder / f"{kind}_{language}.ts" for language in arguments.languages)
    catalogues = sorted({*arguments.folder.glob("*_*.ts"), *begun})
    if not catalogues:
        parser.error(f"{arguments.folder} holds no catalogue; name a language to begin one, such as de.")
    arguments.folder.mkdir(parents=True, exist_ok=True)
    update(catalogues)
    for catalogue in catalogues:
        release(catalogue)
        print(catalogue)


if __name__ == "__main__":
    main()
