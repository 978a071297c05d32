"""The Spectrum shape and Heart model views, which share the chart of the ECG's shape."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QHeaderView, QSlider, QTreeWidget, QTreeWidgetItem, QWidget

from .....core.analysis.scored import ScoredSeries
from .....core.cardiogram.model import ADJUSTABLE, Adjustable, ModelParameters, Simulation, simulate
from .....core.cardiogram.shape import SpectralStudy, shape_distance, spectral_study
from .....core.recording import Recording
from ....painting.theme import Type, font
from ....painting.wording import filled, number_text, numerals, tr, worded
from ...models.background import LatestTask
from ...plots.chart import Point
from ...widgets.basics import Button, Card, Label, ScrollArea, column, row
from .shape_charts import EcgSpectraChart, ModelSignalChart, ShapeChart, frequency_axis, shown_unit


class ParameterSlider(QSlider):
    def __init__(self, adjustable: Adjustable) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._adjustable = adjustable
        self.title = Label(f"{worded(adjustable.name)} {adjustable.symbol}", Type.TICK, "muted")
        self.figure = Label("", Type.TICK)
        self.figure.setFixedWidth(self.figure.fontMetrics().horizontalAdvance("0.00 Hz") + 4)
        self.setAccessibleName(worded(adjustable.name))
        self.setMinimumWidth(50)
        self.setFixedHeight(20)
        self.setRange(round(adjustable.low / adjustable.step), round(adjustable.high / adjustable.step))
        self.valueChanged.connect(self._describe)
        self._describe()

    @property
    def amount(self) -> float:
        return round(self.value() * self._adjustable.step, 6)

    def set_amount(self, amount: float) -> None:
        self.setValue(round(amount / self._adjustable.step))

    def _describe(self) -> None:
        self.figure.setText(f"{numerals(f'{self.amount:g}')} {self._adjustable.unit}".strip())
        self.setAccessibleDescription(self.figure.text())


class ModelSliders(ScrollArea):
    """A slider for each parameter of the model: the heart's on the left, the patch's on the right."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__(tr("The model's parameters"))
        self.sliders = {key: ParameterSlider(each) for key, each in ADJUSTABLE.items()}
        self.use_defaults()
        grid = QGridLayout()
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(6)
        grid.setVerticalSpacing(2)
        for place, slider in enumerate(self.sliders.values()):
            for offset, part in enumerate((slider.title, slider, slider.figure)):
                grid.addWidget(part, place // 2, 3 * (place % 2) + offset)
            slider.valueChanged.connect(self.changed)
        self.fill(grid)
        self.setMinimumWidth(grid.minimumSize().width() + self.verticalScrollBar().sizeHint().width())

    @property
    def parameters(self) -> ModelParameters:
        return ModelParameters(**{key: slider.amount for key, slider in self.sliders.items()})

    def use_defaults(self) -> None:
        defaults = ModelParameters()
        for key, slider in self.sliders.items():
            slider.set_amount(getattr(defaults, key))


class HarmonicTable(QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Harmonics"))
        self.setProperty("kind", "bare")
        self.setRootIsDecorated(False)
        self.setFont(font(Type.SMALL))
        self.setProperty("compact", True)
        self.setMinimumSize(300, 80)
        self.header().setFont(font(Type.TICK))
        self.header().setMinimumHeight(24)
        self.header().setDefaultAlignment(Qt.AlignmentFlag.AlignRight)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.show_study(None)

    def show_study(self, study: SpectralStudy | None) -> None:
        self.clear()
        factor, unit = shown_unit(study) if study else (1, "")
        amplitude, energy = self.tr("Amplitude"), self.tr("Energy")
        if unit:
            amplitude, energy = f"{amplitude}, {unit}", f"{energy}, {unit}²"
        self.setHeaderLabels([self.tr("No."), "Hz", amplitude, energy])
        for each in study.harmonics if study else ():
            sizes = factor * each.amplitude, factor**2 * each.energy
            texts = (numerals(f"{size:.1f}" if size >= 1 else f"{size:.2g}") for size in sizes)
            item = QTreeWidgetItem(self, [str(each.number), number_text(each.frequency_hz, 2), *texts])
            for place in range(self.columnCount()):
                item.setTextAlignment(place, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)


class ShapeView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.study: SpectralStudy | None = None
        self.simulation: Simulation | None = None
        self._measuring = LatestTask(self, partial(self._show_study, None))
        self._modelling = LatestTask(self, partial(self._show_simulation, None))
        self._note, hz = "", frequency_axis()
        self.spectra, self.shape, self.signal = EcgSpectraChart(hz), ShapeChart(hz), ModelSignalChart()
        self.harmonics, self.sliders = HarmonicTable(), ModelSliders()
        self.cut, self.base, self.distance = (Label("", Type.SMALL, "muted") for _ in range(3))
        self.cut.setToolTip(self.tr("Beats far larger than their neighbours, flat or lost, are left out"))
        self.distance.setToolTip(self.tr("Euclidean, between the measured shape and the model's"))
        self.defaults = Button(self.tr("Defaults"), self.sliders.use_defaults, "small")
        self.defaults.setFont(font(Type.SMALL))
        self._lay_out()
        self.sliders.changed.connect(self._simulate)
        self.harmonics.currentItemChanged.connect(self._mark_harmonic)
        self.spectra.chosen.connect(self._choose_harmonic)
        self.show_model(False)

    def _lay_out(self) -> None:
        self._spectra_cards = (
            _card(self.tr("Spectra"), self.cut, self.spectra),
            _card(self.tr("Harmonics"), self.base, self.harmonics),
        )
        self._model_cards = (
            _card(self.tr("Model signal"), Label(), self.signal),
            _card(self.tr("Parameters"), self.defaults, self.sliders),
        )
        self._remark = Label("", Type.TICK, "muted", wrap=True)
        shape = _card(self.tr("Shape"), self.distance, self.shape, self._remark)
        cards = zip((shape, *self._spectra_cards, *self._model_cards), (4, 5, 2, 3, 4), strict=True)
        self.setLayout(row(*cards, spacing=8))

    def show_recording(self, recording: Recording | None, series: ScoredSeries) -> None:
        """Study the part of the ECG that the series covers. None stands for a session without one."""
        bands = self.tr("Shaded: the paper's bands, from which nothing is concluded.")
        self._remark.setText(
            bands if recording else self.tr("This session has no ECG to lay the model over.")
        )
        self._show_study(None, self.tr("Working…"))
        if not recording:
            self._measuring.cancel()
            return
        too_few = self.tr("Too few clean beats of ECG here. Select a longer or quieter range.")
        self._measuring.run(
            partial(spectral_study, recording, series), lambda study: self._show_study(study, too_few)
        )

    def show_model(self, modelled: bool) -> None:
        """Show the heart model beside the shape, or else the spectra and their harmonics."""
        self._modelled = modelled
        for card in self._spectra_cards if modelled else self._model_cards:
            card.hide()
        for card in self._model_cards if modelled else self._spectra_cards:
            card.show()
        if modelled and not self.simulation:
            self._show_simulation(None, self.tr("Working…"))
            self._simulate()
        self._show_shapes()

    def _simulate(self) -> None:
        self._modelling.run(partial(simulate, self.sliders.parameters), self._show_simulation)

    def _show_study(self, study: SpectralStudy | None, note: str) -> None:
        self.study, self._note = study, note
        self.harmonics.show_study(study)
        if study:
            self.cut.setText(filled(self.tr("{share:.1f} % cut as defective"), share=study.cut_pct))
            self.base.setText(filled(self.tr("of {frequency:.2f} Hz"), frequency=study.base_hz))
            self.spectra.show_study(study, self.cut.text())
        else:
            self.cut.clear()
            self.base.clear()
            self.spectra.show_note(note)
        self._show_shapes()

    def _show_simulation(self, simulation: Simulation | None, note: str = "") -> None:
        self.simulation = simulation
        if simulation:
            self.signal.show_simulation(simulation)
        else:
            self.signal.show_note(note)
        self._show_shapes()

    def _show_shapes(self) -> None:
        measured = self.study.shape if self.study else None
        modelled = self.simulation.shape if self.simulation and self._modelled else None
        self.shape.show_shapes(measured, modelled, self._note)
        if measured is None or modelled is None:
            self.distance.clear()
        else:
            distance = shape_distance(measured, modelled)
            self.distance.setText(filled(self.tr("Distance {distance:.1f}"), distance=distance))

    def _mark_harmonic(self, item: QTreeWidgetItem | None) -> None:
        self.spectra.mark(self.harmonics.indexOfTopLevelItem(item) if item else None)

    def _choose_harmonic(self, point: Point) -> None:
        if point.layer is self.spectra.harmonics and (item := self.harmonics.topLevelItem(point.place)):
            self.harmonics.setCurrentItem(item)


def _card(title: str, aside: QWidget, body: QWidget, *below: QWidget) -> Card:
    card = Card(column(row(Label(title), None, aside, spacing=6), (body, 1), *below, spacing=2))
    card.setContentsMargins(12, 8, 12, 8)
    return card
