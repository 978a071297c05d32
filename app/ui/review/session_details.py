"""One session beside the list: its figures, the course of its Central Index, and its notes."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from ....core.analysis.outline import index_course
from ....core.cautions import Estimate
from ....core.library.outbox import UploadState
from ....core.live.central_index import BAND_EDGES
from ....core.origin import SourceKind
from ....core.overview import Overview
from ...painting.theme import LINE_WIDTH, PADDING, Type, font
from ...painting.wording import (
    clock_text,
    counts_text,
    dotted,
    moment_text,
    origin_text,
    programme_text,
    purpose_text,
    tr,
    worded,
)
from ...services.archive_client.reasons import from_stored
from ..models.assessments import StoredAssessments
from ..models.background import BackgroundWorker
from ..models.library import LibraryModel
from ..plots.chart import Chart
from ..plots.lane import Lane
from ..plots.series import Line
from ..widgets.basics import Button, Card, DropDown, Label, column, row
from ..widgets.readout import Footnote, Readout, session_figures
from ..widgets.resonance_result import ResonanceDialog, outcome_text

WIDTH = 510
TYPING_PAUSE_MS = 700


class IndexCourseChart(Chart):
    """The live Central Index over a session, against the edges of its bands."""

    def __init__(self) -> None:
        super().__init__(tr("Central Index over the session"), left=30)
        self.setMinimumHeight(80)  # it yields to a notice in a low window
        lane = self.add_lane(
            Lane(unit="%", heading="", fixed=(0, 100), ticks=(0, *BAND_EDGES, 100), places=0)
        )
        self.line = lane.add(Line(self.tr("Central Index"), width=LINE_WIDTH, fill=0.08))

    def show_course(self, course: Sequence[float | None], length_s: float, index: Estimate) -> None:
        """Show the index in equal steps of time, None where there was none. A refused index has no course."""
        refusal = worded(index.note) if index.value is None else ""
        if index.value is None or sum(value is not None for value in course) < 2:
            self.show_note(refusal or self.tr("A chart needs about a minute of steady beats."))
            return
        self.line.set((np.arange(len(course)) + 0.5) * 1000 * length_s / len(course), np.array(course, float))
        self.axis.set_extent(0, 1000 * length_s)
        self.axis.look_at(None)
        self.show_data()


class SessionDetails(Card):
    def __init__(self, library_model: LibraryModel) -> None:
        super().__init__()
        self._library_model, self._background = library_model, BackgroundWorker(self, in_order=True)
        self.row: Overview | None = None
        self._is_unreadable = False
        self._unsaved: dict[str, str] = {}
        self.title, self.about = Label("", Type.BRAND), Label("", Type.SMALL, "muted", wrap=True)
        self.delivery = Label("", Type.SMALL, "muted", wrap=True)
        library_model.deliveries_changed.connect(self._show_delivery)
        self.footnote = Footnote()
        self.index, self._rate, self._rmssd = session_figures(self.footnote)
        self._length = Readout(
            self.tr("length"),
            self.tr("Of its practice, without pauses and rests; or of the whole, if it has none."),
        )
        self.chart = IndexCourseChart()
        self.person = DropDown()
        self.person.setAccessibleName(self.tr("Whose session it is"))
        self.person.activated.connect(self._assign)
        self.notes = QPlainTextEdit(tabChangesFocus=True, placeholderText=self.tr("Notes, saved as you type"))
        self.notes.setAccessibleName(self.tr("Notes"))
        self.notes.setFixedHeight(76)
        self.notes.textChanged.connect(self._typed)
        self._typing = QTimer(self, interval=TYPING_PAUSE_MS, singleShot=True)
        self._typing.timeout.connect(self.save_notes)
        self.replay, self.export = Button(self.tr("Replay")), Button(self.tr("Export…"))
        self.open = Button(self.tr("Analyse"), kind="primary")
        self.report = Button(self.tr("Report…"))
        self.delete = Button(self.tr("Delete…"), kind="danger")
        self.amend = Button(self.tr("Kind and date…"))
        self._assessments = StoredAssessments(self, library_model)
        self._assessments.found.connect(self._show_resonance)
        self.resonance, self._resonance_row = Label("", Type.STRONG, wrap=True), QWidget()
        self.result = Button(self.tr("Resonance result…"), self._open_result, "small")
        self.result.setFont(font(Type.SMALL))
        self._resonance_row.setLayout(row((self.resonance, 1), self.result))
        self.setFixedWidth(WIDTH)
        self.setLayout(
            column(
                column(
                    row((column(self.title, self.about, spacing=4), 1), column(self.open, None)),
                    self.delivery,
                    self._resonance_row,
                    spacing=4,
                ),
                4,
                row(self.index, None, self._rate, None, self._rmssd, None, self._length, spacing=0),
                self.footnote,
                6,
                Label(self.tr("CENTRAL INDEX OVER THE SESSION, IN %"), Type.CAPTION, "muted"),
                (self.chart, 1),
                row((self.person, 1), self.amend, spacing=6),
                self.notes,
                row(self.replay, self.report, self.export, None, self.delete, spacing=6),
                spacing=12,
                margin=PADDING,
            )
        )

    def show_session(self, shown: Overview) -> None:
        another, self.row = not self.row or self.row.id != shown.id, shown
        date = moment_text(shown.moment)
        self.title.setText(date if shown.started else self.tr("Added {date}").format(date=date))
        self.about.setText(self._about(shown))
        self._show_delivery()
        self._assessments.work_out(self._library_model.sessions or (), only=shown.id)
        self._show_resonance()
        estimates = shown.estimates
        self.index.show_estimate(shown.headline_index)
        self._rate.show_estimate(estimates["mean_rate_bpm"])
        self._rmssd.show_estimate(estimates["rmssd_ms"])
        self._length.show_value(clock_text(shown.headline_s))
        people = {"": self.tr("Just me")} | {person.id: person.name for person in self._library_model.people}
        self.person.offer(people, shown.person_id or "")
        self.person.setVisible(bool(self._library_model.people))
        if another:
            self.notes.setPlainText(self._unsaved.get(shown.id, shown.notes))
        if another or self._is_unreadable:  # a restore may have healed it
            self._is_unreadable = False
            self.chart.show_note(self.tr("Reading the session…"))
            self._background.run(
                partial(self._course, shown), partial(self._show_course, shown), partial(self._refuse, shown)
            )

    def save_notes(self) -> None:
        """Save the typed notes. Those that the library refuses are kept for the next attempt."""
        for session, text in self._unsaved.items():
            self._library_model.change(
                partial(self._library_model.library.annotate, session, text),
                partial(self._noted, session, text),
            )

    def _show_resonance(self) -> None:
        found = self.row and self._assessments.of(self.row.id)
        self._resonance_row.setVisible(bool(found))
        self.resonance.setText(outcome_text(found) if found else "")

    def _open_result(self) -> None:
        if found := self.row and self._assessments.of(self.row.id):
            ResonanceDialog(self, found).open()

    def _about(self, shown: Overview) -> str:
        lines, sensed = (
            [dotted(purpose_text(shown.purpose), programme_text(shown.programme), origin_text(shown))],
            shown.kind is not SourceKind.NO_SENSOR,
        )
        if sensed:
            lines.append(counts_text(shown.beats, shown.artifacts, shown.gaps))
        if shown.practice_s and shown.timed_s and shown.timed_s > shown.headline_s:
            lines.append(
                self.tr("{practice} of practice in {whole}.").format(
                    practice=clock_text(shown.headline_s), whole=clock_text(shown.timed_s)
                )
            )
        if shown.interrupted and not sensed:
            lines.append(self.tr("Interrupted: Heartide ended first. The minutes until then count."))
        elif shown.interrupted:
            lines.append(self.tr("Interrupted: Heartide ended first. The beats until then are here."))
        return "\n".join(lines)

    def _show_delivery(self) -> None:
        self.delivery.setVisible(self._library_model.link is not None)
        delivery = self._library_model.deliveries.get(self.row.id) if self.row else None
        words = {
            None: self.tr("Not sent to the clinic archive."),
            UploadState.WAITING: self.tr("Waiting to go to the clinic archive."),
            UploadState.ARRIVED: self.tr("Arrived in the clinic archive."),
            UploadState.REFUSED: self.tr("Refused by the clinic archive."),
        }[delivery.progress if delivery else None]
        reason = worded(from_stored(delivery.reason)) if delivery else ""
        self.delivery.setText(f"{words} {reason}".strip())
        self.delivery.set_tone("turn" if reason else "muted")

    def _course(self, shown: Overview) -> tuple[float | None, ...]:
        # Someone stepping through the list has often moved on before this one's turn comes.
        return index_course(self._library_model.library.recording(shown.id)) if self._is_shown(shown) else ()

    def _show_course(self, shown: Overview, course: tuple[float | None, ...]) -> None:
        if self._is_shown(shown) and shown.kind is SourceKind.NO_SENSOR:
            self.chart.show_note(self.tr("Without a sensor, nothing is measured or scored."))
        elif self._is_shown(shown):
            self.chart.show_course(course, shown.duration_s, shown.estimates["central_index"])

    def _refuse(self, shown: Overview, reason: str) -> None:
        if self._is_shown(shown):
            self._is_unreadable = True
            self.chart.show_note(self.tr("This session cannot be read."))
            self.about.setText(reason)

    def _is_shown(self, shown: Overview) -> bool:
        return self.row is not None and self.row.id == shown.id

    def _typed(self) -> None:
        text = self.notes.toPlainText()
        if self.row and self.notes.document().isModified():
            self._unsaved[self.row.id] = text
            self._typing.start()

    def _noted(self, session: str, text: str, _: None) -> None:
        if self._unsaved.get(session) == text:
            del self._unsaved[session]

    def _assign(self) -> None:
        if self.row:
            self._library_model.change(
                partial(self._library_model.library.assign, self.row.id, self.person.value or None)
            )
