"""Write an example of a kiosk's exhibit file, check one, or write a language's texts to translate."""

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING

from ...core.errors import HeartideError
from ..services.exhibit_folder import ExhibitFolder
from ..services.toml_document import Finding, TomlDocument
from ..ui.kiosk.exhibit_file.example import EXAMPLE
from .console import loading_qt, print_table, printable, say

if TYPE_CHECKING:
    from ..ui.kiosk.exhibit_file.reader import ExhibitSetup

USUAL_FILE = Path("exhibit.toml")


def add_to(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)
    for name, run, does in (
        ("example", _example, "write a commented exhibit file that runs as it stands"),
        ("check", _check, "name every mistake in an exhibit file, or in a file of texts"),
    ):
        action = actions.add_parser(name, help=does, description=does)
        action.add_argument(
            "file", metavar="FILE", nargs="?", type=Path, default=USUAL_FILE, help="(%(default)s)"
        )
        action.set_defaults(run=run)
    does = "write every text of the kiosk to a file, to be translated or reworded"
    texts = actions.add_parser("texts", help=does, description=does)
    texts.add_argument("language", metavar="LANGUAGE", help="a code, such as it, ar or pt_BR")
    texts.add_argument("file", metavar="FILE", nargs="?", type=Path, help="(LANGUAGE.toml)")
    texts.add_argument(
        "--from",
        dest="exhibit",
        metavar="EXHIBIT",
        type=Path,
        help="take in this exhibit's texts and programme",
    )
    texts.set_defaults(run=_texts)


def _example(arguments: Namespace) -> None:
    _write_new(arguments.file, EXAMPLE)
    say(f"Wrote {arguments.file}. See it with `heartide --exhibit {arguments.file}`, then edit it.")


def _check(arguments: Namespace) -> int:
    with loading_qt():
        from ..ui.kiosk.exhibit_file.languages import check_language_file
        from ..ui.kiosk.exhibit_file.reader import read_exhibit
    folder, findings = ExhibitFolder(arguments.file), []
    document = TomlDocument(str(arguments.file), folder.read(), findings)
    if "language" in document.values and document.values.keys() & {"texts", "name", "right_to_left"}:
        check_language_file(document)
        return _verdict(arguments.file, findings, ())
    setup = read_exhibit(folder)
    return _verdict(arguments.file, setup.findings, _summary(setup))


def _verdict(file: Path, findings: Sequence[Finding], summary: Sequence[tuple[str, str]]) -> int:
    for finding in findings:
        print(printable(str(finding)))
    if faults := sum(finding.fault for finding in findings):
        these = f"these {faults} faults are" if faults > 1 else "this fault is"
        print(f"{file} cannot be used until {these} mended.")
        return 1
    print(f"{file} can be used.")
    print_table(summary, "  ")
    return 0


def _summary(setup: "ExhibitSetup") -> list[tuple[str, str]]:
    options, now = setup.options, datetime.now()
    names = [language.name for language in options.languages]
    if options.hours.is_open(now):
        state = "open"
    else:
        opening = options.hours.next_opening(now)
        state = f"closed until {opening:%A %Y-%m-%d %H:%M}" if opening else "closed"
    return [
        ("Sensor", f"{setup.sensor.get('source', 'ble')} (not tried)"),
        ("Languages", f"{' and '.join(names)}, side by side" if options.side_by_side else ", ".join(names)),
        ("Visits", ", ".join(options.visits) + ("; saved" if options.keep else "; not saved")),
        ("Now", f"{state} (this computer's clock says {now:%A %H:%M})"),
    ]


def _texts(arguments: Namespace) -> None:
    with loading_qt():
        from ..ui.kiosk.exhibit_file.languages import language_code, language_file, unknown_language
        from ..ui.kiosk.exhibit_file.reader import own_texts, read_exhibit
        from ..ui.kiosk.language import KioskLanguage
    if not (code := language_code(arguments.language)):
        raise HeartideError(unknown_language(arguments.language))
    language, stage_texts = KioskLanguage(code), []
    if arguments.exhibit:
        setup = read_exhibit(ExhibitFolder(arguments.exhibit))
        if setup.faults:
            raise HeartideError(str(setup.faults[0]))
        offered = setup.options.languages
        title = {key: text for key, text in offered[0].texts.items() if key == "title"}
        language = KioskLanguage(code, english_texts=title | dict(offered[0].english_texts))
        language = next((each for each in offered if each.code == code), language)
        stage_texts = own_texts(setup.options.programme)
    path = arguments.file or Path(f"{code}.toml")
    _write_new(path, language_file(language, stage_texts))
    say(f'Wrote {path}. Fill it in; then, under [languages], add it to `files` and "{code}" to `offer`.')


def _write_new(path: Path, text: str) -> None:
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        raise HeartideError(f"{path} exists, and was left as it is; give another name.") from None
    except OSError as error:
        raise HeartideError(f"{path} cannot be written ({error.strerror}); choose another place.") from error
