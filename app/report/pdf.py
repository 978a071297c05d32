"""Writes the report of a recording."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice

from ...core.analysis.options import DEFAULT_OPTIONS, AnalysisOptions
from ...core.recording import Recording
from ...core.saving import draft_of
from ..wording import tr
from .contents import gather
from .heading import subject
from .pages import draw_pages
from .paper import printing
from .typesetter import Typesetter

LETTERS_NAMED = 5


def write_report(
    recording: Recording,
    path: Path,
    options: AnalysisOptions = DEFAULT_OPTIONS,
    raw: bool = False,
    span_ms: tuple[float, float] | None = None,
) -> tuple[str, ...]:
    """On any thread, with or without a Qt application. Returns what the user should be told about it."""
    with draft_of(path) as draft:
        contents = gather(recording, options, raw, span_ms)
        # Qt does not tell when a write fails, so the bytes go to the disk from here.
        output = QBuffer()
        output.open(QIODevice.OpenModeFlag.WriteOnly)
        with printing(output, tr("Heart rhythm report: {}").format(subject(recording)[:200])) as paper:
            text = Typesetter(paper)
            remarks = draw_pages(text, contents)
        draft.write_bytes(output.data().data())
    if text.missing:
        letters = ", ".join(
            f"{letter} (U+{ord(letter):04X})" for letter in list(text.missing)[:LETTERS_NAMED]
        )
        boxes = tr(
            "No installed font has some of the letters, such as {}, so the report shows boxes for them; "
            "install a font for that script, such as Noto, and make the report again."
        )
        remarks.append(boxes.format(letters))
    return tuple(remarks)
