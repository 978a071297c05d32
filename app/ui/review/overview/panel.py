"""The Overview tab: which samples are shown, and their measures, spectra and Poincaré plot."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QMenu, QWidget

from .....core.analysis.norms import NO_AGE
from .....core.analysis.selection import Span
from .....core.person import Person
from ....painting.theme import Type, font
from ...models.background import LatestTask
from ...models.library import LibraryModel
from ...widgets.basics import Button, Card, Label, column, literal, row
from ..model import ReviewModel
from ..samples import COLOURS, SELECTION_COLOUR, ListedSample, listed_samples
from .all_measures import AllMeasuresDialog
from .analysis import SampleAnalysis, ShownSample, range_analysis, resting, sample_analysis
from .charts import PoincareChart, SpectraChart
from .table import SampleTable

Key = tuple[str, tuple[Span, ...]]


def _key(sample: ListedSample) -> Key:
    return sample.name, sample.spans_ms


class OverviewPanel(QWidget):
    def __init__(self, model: ReviewModel, library_model: LibraryModel) -> None:
        super().__init__()
        self._model, self._library_model = model, library_model
        self._task = LatestTask(self, self.show_note)
        self._listed: list[ListedSample] = []
        self._picked: list[Key] = []
        """The samples to show, of which the last have precedence where not all fit."""
        self._wanted: list[ListedSample] = []
        self._session, self._capacity, self._first = "", 0, 0
        self._basis: tuple[object, object, Person | None] = None, None, None
        self._analyses: dict[tuple[Span, ...], SampleAnalysis] = {}
        """Kept while the beats, settings and person stay, so that a drag measures only its own range."""
        self.table, self.spectra, self.poincare = SampleTable(), SpectraChart(), PoincareChart()
        self.cautions = Label("", Type.TICK, wrap=True)
        self.cautions.setContentsMargins(8, 0, 0, 0)
        self.all_measures = Button(self.tr("All measures…"), self._show_all_measures, "compact")
        self.picker = Button("", kind="compact", name=self.tr("Choose the samples to show"))
        self.picker.setMenu(menu := QMenu(self.picker))
        menu.aboutToShow.connect(partial(self._list_choices, menu))
        self._lay_out()
        self.show_note("")
        self.table.resized.connect(self._notice_room, Qt.ConnectionType.QueuedConnection)
        library_model.changed.connect(self._notice_person)

    def _lay_out(self) -> None:
        for button in self.all_measures, self.picker:
            button.setFont(font(Type.SMALL))
        corner = QGridLayout()  # the button takes the table's empty corner
        corner.addWidget(self.table, 0, 0)
        corner.addWidget(self.all_measures, 0, 0, Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignLeft)
        measures = column((corner, 1), row((self.cautions, 1), self.picker, spacing=8), spacing=2, margin=10)
        spectra, poincare = (Card(column(chart, margin=8)) for chart in (self.spectra, self.poincare))
        self.setLayout(row((Card(measures), 13), (spectra, 7), (poincare, 5), spacing=12))

    def show_note(self, note: str) -> None:
        """Show a sentence in place of the samples."""
        self._task.cancel()
        self.table.show_samples((), None)
        self.cautions.hide()
        self.picker.hide()
        self.all_measures.setEnabled(False)
        self.spectra.show_note(note)
        self.poincare.show_note("")

    def refresh(self) -> None:
        model = self._model
        whole, part, span, options, person = (
            model.whole,
            model.part,
            model.span,
            model.options,
            self._person(),
        )
        if not whole or not part:
            self.show_note("")
            return
        if self._basis != (basis := (whole, options, person)):
            self._basis, self._analyses = basis, {}
        self._note_samples(whole.recording.id, listed_samples(whole.recording, model.samples))
        self._capacity, beats = self.table.capacity, whole.series.beats
        chosen = next((each for each in self._listed if each.spans_ms == (span,)), None)
        if span and not chosen:
            chosen = ListedSample(self.tr("Selected"), (span,), SELECTION_COLOUR)
        elif not span and len(self._listed) < self._capacity and all(each.saved for each in self._listed):
            everything = beats.start_ms, beats.start_ms + beats.duration_ms
            chosen = ListedSample(self.tr("Whole"), (everything,), COLOURS[1])
        picked = [*(key for key in self._picked if not chosen or key != _key(chosen))]
        picked = [*picked, *([_key(chosen)] if chosen else [])][-self._capacity :]
        extra = [chosen] if chosen and chosen not in self._listed else []
        self._wanted = wanted = [each for each in self._listed if _key(each) in picked] + extra
        recording, analyses = replace(whole.recording, person=person), self._analyses

        def analysis(sample: ListedSample) -> SampleAnalysis:
            if sample in extra:
                return sample_analysis(recording, whole.breathing, part, options)
            if sample.spans_ms not in analyses:
                found = range_analysis(whole.series, sample, options)
                analyses[sample.spans_ms] = sample_analysis(recording, whole.breathing, found, options)
            return analyses[sample.spans_ms]

        self._task.run(lambda: [(each, analysis(each)) for each in wanted], partial(self._show, chosen))

    def _note_samples(self, session: str, listed: list[ListedSample]) -> None:
        """Choose the samples to show: a new session's first ones, and any that was added or changed."""
        keys, known = [*map(_key, listed)], {*map(_key, self._listed)}
        if session != self._session:
            self._picked = keys[::-1]
        else:
            kept = [key for key in self._picked if key in keys]
            self._picked = kept + [key for key in keys if key not in known] or keys[::-1]
        self._session, self._listed = session, listed

    def _show(self, chosen: ListedSample | None, shown: list[ShownSample]) -> None:
        rest = resting(sorted(shown, key=lambda each: each[0] != chosen))
        self._first = next((place for place, (each, _) in enumerate(shown) if each == chosen), 0)
        self.table.show_samples(shown, rest, self._advice(rest))
        self.spectra.show_samples(shown, self._model.options)
        self.poincare.show_samples(shown)
        self.cautions.setText(self.table.cautions)
        self.cautions.setVisible(bool(self.cautions.text()))
        self.all_measures.setEnabled(True)
        count, total = sum(each in self._listed for each, _ in shown), len(self._listed)
        self.picker.setText(self.tr("{count} of {total} samples").format(count=count, total=total) + "  ▾")
        self.picker.setVisible(count < total or total > self._capacity)

    def _advice(self, rest: ShownSample) -> str:
        """Where to give the age, if that is what the healthy ranges lack."""
        if rest[1].norms.withheld != NO_AGE:
            return ""
        if not (person := self._person()):
            return self.tr("Add one at the top right, and give them this session in the list of sessions.")
        if not person.birth_year:
            return self.tr("Add it with Edit this person, in the menu at the top right.")
        return ""

    def _person(self) -> Person | None:
        """The session's person as the library has them, since a year of birth may be added meanwhile."""
        person = self._model.whole.recording.person if self._model.whole else None
        return person and (self._library_model.person(person.id) or person)

    def _notice_person(self) -> None:
        if self._model.part and self._basis[0] is self._model.whole and self._basis[2] != self._person():
            self.refresh()

    def _notice_room(self) -> None:
        if self._capacity != self.table.capacity:
            self.refresh()

    def _list_choices(self, menu: QMenu) -> None:
        menu.clear()
        for sample in self._listed:
            entry = menu.addAction(literal(sample.name), partial(self._toggle, sample))
            entry.setCheckable(True)
            entry.setChecked(sample in self._wanted)

    def _toggle(self, sample: ListedSample) -> None:
        """Show or hide a sample. Short of room, the one shown longest is hidden. One always stays."""
        shown = [key for key in self._picked if key in map(_key, self._wanted)]
        others = [key for key in shown if key != _key(sample)]
        self._picked = (others or shown) if sample in self._wanted else [*others, _key(sample)]
        self.refresh()

    def _show_all_measures(self) -> None:
        AllMeasuresDialog(self, self.table.shown, self._first).open()
