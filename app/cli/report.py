"""Write a PDF report of a recording, or of a person's progress."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import suppress
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from ...core.analysis.options import DEFAULT_OPTIONS
from ...core.errors import HeartideError
from ..painting.language import ENGLISH, Language, installed, language
from .console import loading_qt, say
from .options import (
    add_analysis_options,
    add_input_options,
    add_person_options,
    given_analysis_options,
    given_recording,
)

if TYPE_CHECKING:
    from ..report.letterhead import Letterhead

SESSION_ONLY = "signal", "rate", "unit", "channel", "baud", "protocol", "raw", "age", "sex"


def add_to(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file", nargs="?", metavar="FILE", help="intervals, an ECG or a PPG; or a session's id"
    )
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="OUT.pdf", help="where it goes")
    parser.add_argument(
        "--form", choices=["full", "plain"], default="full", help="plain is one page for the client (full)"
    )
    parser.add_argument("--paper", choices=["a4", "letter"], help="in place of the size set in the window")
    parser.add_argument("--language", metavar="CODE", help="of the PDF, such as de or es (en)")
    group = parser.add_argument_group("progress report", "In place of FILE. By default, of all sessions.")
    group.add_argument("--person", metavar="NAME", help="whose progress: a name or id")
    group.add_argument("--from", dest="first_day", type=_day, metavar="DATE", help="such as 2026-03-02")
    group.add_argument("--to", dest="last_day", type=_day, metavar="DATE", help="the period's last day")
    group.add_argument("--compare", nargs=2, metavar="ID", help="two sessions, in place of a period")
    group.add_argument("--conclusion", metavar="TEXT", help="the clinician's; it is kept for the next report")
    add_input_options(parser)
    add_analysis_options(parser)
    add_person_options(parser)
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> None:
    _check_usage(arguments)
    _refuse_other_files(arguments.output)
    _check_language(arguments)
    for remark in (_report_session if arguments.person is None else _report_progress)(arguments):
        say(remark)


def _check_usage(arguments: Namespace) -> None:
    options, period = given_analysis_options(arguments), arguments.first_day or arguments.last_day
    if (arguments.file is None) == (arguments.person is None):
        arguments.wrong_usage("give either FILE, for one session, or --person NAME, for their progress")
    if arguments.person is None:
        if period or arguments.compare or arguments.conclusion is not None:
            arguments.wrong_usage("--from, --to, --compare and --conclusion go with --person")
    elif period and arguments.compare:
        arguments.wrong_usage("give either a period or --compare, not both")
    elif options != DEFAULT_OPTIONS or any(getattr(arguments, name) for name in SESSION_ONLY):
        arguments.wrong_usage("a progress report uses the library's figures; leave out the options for FILE")


def _report_session(arguments: Namespace) -> tuple[str, ...]:
    recording = given_recording(arguments)
    with loading_qt():
        from ..report.pdf import write_report
    return write_report(
        recording,
        arguments.output,
        given_analysis_options(arguments),
        arguments.raw,
        age=arguments.age,
        sex=arguments.sex,
        plain=arguments.form == "plain",
        letterhead=_letterhead(arguments),
        language=_language(arguments),
    )


def _report_progress(arguments: Namespace) -> tuple[str, ...]:
    from ...core.library.people import person_named
    from .library import open_library

    library = open_library()
    if not (person := person_named(library.people(), arguments.person)):
        raise HeartideError(f"Nobody is called {arguments.person!r}; `heartide sessions` shows the names.")
    with loading_qt():
        from ..report.progress.contents import ReportScope
        from ..report.progress.pdf import write_progress_report
    ids = [library.whole_id(each) for each in arguments.compare or ()]
    return write_progress_report(
        library,
        person,
        arguments.output,
        ReportScope(arguments.first_day, arguments.last_day, (ids[0], ids[1]) if ids else None),
        arguments.conclusion,
        plain=arguments.form == "plain",
        letterhead=_letterhead(arguments),
        language=_language(arguments),
    )


def _check_language(arguments: Namespace) -> None:
    code, codes = (arguments.language or ENGLISH).replace("-", "_"), installed()
    if code not in codes and code.partition("_")[0] not in codes:
        arguments.wrong_usage(
            f"there is no translation for --language {code}; choose from {', '.join(codes)}"
        )


def _language(arguments: Namespace) -> Language | None:
    return language(arguments.language) if arguments.language else None


def _letterhead(arguments: Namespace) -> "Letterhead":
    from ..report.letterhead import load_letterhead

    stored = load_letterhead()
    return replace(stored, paper=arguments.paper or stored.paper)


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise ArgumentTypeError(f"{text!r} is not a date such as 2026-03-02") from None


def _refuse_other_files(target: Path) -> None:
    """Refuse to overwrite anything but a PDF, which spares the input, its companions and the library."""
    with suppress(OSError):  # writing will name the trouble
        if target.is_file():
            with target.open("rb") as file:
                if file.read(5) not in (b"", b"%PDF-"):
                    raise HeartideError(
                        f"{target} exists and is not a PDF; choose another name for the report."
                    )
