"""The charts of the Spectrum shape and Heart model views."""

from .....core.cardiogram.model import Simulation
from .....core.cardiogram.shape import BANDS_HZ, SHAPE_HZ, SpectralStudy
from .....core.recording import Floats
from ....painting.theme import LINE_WIDTH
from ....painting.wording import numerals, tr
from ...plots.annotations import Spans
from ...plots.axis import Axis
from ...plots.chart import Chart
from ...plots.lane import Lane
from ...plots.series import Dots, Line

HEADROOM = 1.15  # over a shape, for the names of the bands
SHOWN_S = 4.0  # of the model's signal, until the user zooms out


def frequency_axis() -> Axis:
    """Return an axis for the spectra and the shape to share."""
    axis = Axis(tr("Frequency"), "Hz", narrowest=2)
    axis.set_extent(0, float(SHAPE_HZ[-1]))
    return axis


def shown_unit(study: SpectralStudy) -> tuple[float, str]:
    """Return a factor and a unit for the amplitudes: in millivolts, a harmonic would be mostly zeros."""
    return (1000, "µV") if study.unit == "mV" else (1, study.unit)


class EcgSpectraChart(Chart):
    """The scale fits the cleaned spectrum, since the raw one's drift may be a hundred times as high."""

    def __init__(self, axis: Axis) -> None:
        super().__init__(tr("Raw, drift-free and cleaned spectra"), axis)
        self.lane = lane = self.add_lane(Lane(self.tr("Amplitude"), include=[0]))
        self.raw = lane.add(Line(self.tr("raw"), "faint", width=1, fits=False, key=True))
        self.drift_free = lane.add(Line(self.tr("drift-free"), "middle", width=1, fits=False, key=True))
        self.cleaned = lane.add(Line(self.tr("cleaned"), width=1, key=True))
        self.harmonics = lane.add(Dots(self.tr("Harmonic"), "text", size=3.6))
        self._marked = lane.add(Dots(colour="turn", size=8))

    def show_study(self, study: SpectralStudy, description: str) -> None:
        factor, self.lane.unit = shown_unit(study)
        self.raw.set(study.hz, factor * study.raw)
        self.drift_free.set(study.hz, factor * study.drift_free)
        self.cleaned.set(study.hz, factor * study.cleaned)
        harmonics = study.harmonics
        self.harmonics.set([h.frequency_hz for h in harmonics], [factor * h.amplitude for h in harmonics])
        self.mark(None)
        self.show_data(description)

    def mark(self, harmonic: int | None) -> None:
        """Highlight the harmonic at this place in the study's list, and bring it into view."""
        places = [] if harmonic is None else [harmonic]
        self._marked.set(self.harmonics.x[places], self.harmonics.y[places])
        for hz in self._marked.x.tolist():
            self.axis.reveal(hz)


class ShapeChart(Chart):
    def __init__(self, axis: Axis) -> None:
        super().__init__(tr("Spectrum shape"), axis, left=28)
        self.lane = lane = self.add_lane(Lane(heading=self.tr("Mean = 1"), places=2))
        lane.add(Spans()).set(BANDS_HZ, [numerals(f"{low_hz:g}–{high_hz:g}") for low_hz, high_hz in BANDS_HZ])
        self.measured = lane.add(Line(self.tr("measured"), width=LINE_WIDTH))
        self.modelled = lane.add(Line(self.tr("model"), "turn", width=LINE_WIDTH))
        self.measured.thins = self.modelled.thins = False

    def show_shapes(self, measured: Floats | None, modelled: Floats | None, note: str) -> None:
        """Show either shape or both, or the note if there is neither."""
        for line, shape in (self.measured, measured), (self.modelled, modelled):
            line.key = shape is not None and modelled is not None
            line.set(*(((), ()) if shape is None else (SHAPE_HZ, shape)))
        if peaks := [float(shape.max()) for shape in (measured, modelled) if shape is not None]:
            self.lane.include = 0, HEADROOM * max(peaks)
            self.show_data()
        else:
            self.show_note(note)


class ModelSignalChart(Chart):
    def __init__(self) -> None:
        super().__init__(tr("The model's signal"), Axis(tr("Time"), "s", narrowest=0.25), left=28)
        self.line = self.add_lane(Lane(heading=self.tr("M₁, no unit"))).add(Line("M₁", "turn"))

    def show_simulation(self, simulation: Simulation) -> None:
        self.line.set(simulation.t_s, simulation.signal)
        self.axis.set_extent(0, float(simulation.t_s[-1]), home=(0, SHOWN_S))
        self.show_data()
