"""The samples' spectra on one logarithmic scale, and their Poincaré plots in one square."""

import math
from collections.abc import Sequence

import numpy as np

from .....core.analysis.catalogue import BY_KEY
from .....core.analysis.options import AnalysisOptions
from .....core.cautions import Estimate, footnote
from ....painting.axes import round_range
from ....painting.spectrum import missing_reason
from ....painting.wording import tr, worded
from ...plots.annotations import Rules, Spans
from ...plots.axis import Axis
from ...plots.chart import Chart
from ...plots.lane import Lane
from ...plots.series import Dots, Line
from ...plots.spectrum import NARROWEST_HZ
from .analysis import MARKS, ShownSample

DECADES = 6  # below the highest peak; deeper troughs would squeeze the peaks together
LEAST_SPREAD_MS = 100.0  # so that a flat rhythm looks flat
DOT_PX, FAINT_FROM = 4, 2000  # points, from which they are drawn fainter


class SpectraChart(Chart):
    def __init__(self) -> None:
        super().__init__(tr("Spectra of the samples"), Axis(tr("Frequency"), "Hz", NARROWEST_HZ))
        self.figure.shows_key = False  # the table's headings are the key
        self.lane = self.add_lane(Lane(self.tr("Spectrum"), "ms²/Hz", log=True))
        self.edges = self.lane.add(Rules(colour="faint", opacity=0.6))
        self.bands = self.lane.add(Spans(opacity=0))
        self.unmeasured = self.lane.add(Spans(opacity=0.3, hatched=True))
        self.curves: list[Line] = []

    def show_samples(self, shown: Sequence[ShownSample], options: AnalysisOptions) -> None:
        while self.curves:
            self.lane.remove(self.curves.pop())
        missing, cautions = [], []
        for (sample, found), (style, _) in zip(shown, MARKS, strict=False):
            if found.spectrum is None or not found.spectrum.curve[1].any():
                missing.append(sample.name)
                continue
            curve = self.lane.add(Line(sample.name, sample.colour, width=1.2, style=style, key=True))
            curve.thins = False
            curve.set(*found.spectrum.curve)
            self.curves.append(curve)
            cautions.append(Estimate(0, found.spectrum.caution))
        if not self.curves:
            reason = worded(missing_reason(shown[0][1].measures))
            self.show_note(self.tr("No spectrum. {reason}").format(reason=reason).strip())
            return
        highest = max(float(curve.y.max()) for curve in self.curves)
        self.lane.limits = 10.0 ** (math.ceil(math.log10(highest)) - DECADES), math.inf
        bands_hz = options.bands_hz
        self.axis.set_extent(0, options.hf_hz[1])
        self.edges.set(sorted({edge for band in bands_hz.values() for edge in band})[1:-1])
        lowest_hz = min(float(curve.x[0]) for curve in self.curves)
        self.unmeasured.set([(0, lowest_hz)] if lowest_hz >= options.vlf_hz[1] else [])
        self.bands.set(list(bands_hz.values()), [name.upper() for name in bands_hz])
        _show(self, self.lane, self.tr("Spectrum, ms²/Hz"), cautions, missing)


class PoincareChart(Chart):
    def __init__(self) -> None:
        super().__init__(tr("Poincaré plot of the samples"), Axis(tr("Interval"), tr("ms")))
        self.figure.shows_key = False
        self.lane = self.add_lane(Lane(self.tr("Next interval"), self.tr("ms"), places=0, square=True))
        self.diagonal = self.lane.add(Line(colour="faint", width=1, opacity=0.6, fits=False))
        self.clouds: list[Dots] = []

    def show_samples(self, shown: Sequence[ShownSample]) -> None:
        while self.clouds:
            self.lane.remove(self.clouds.pop())
        missing, widths = [], [BY_KEY["nonlinear.sd1_ms"].read(found.measures) for _, found in shown]
        for (sample, found), (_, symbol) in zip(shown, MARKS, strict=False):
            if not (count := len(found.pairs_ms[0])):
                missing.append(sample.name)
                continue
            opacity = 0.7 if count < FAINT_FROM else 0.4
            cloud = Dots(sample.name, sample.colour, symbol=symbol, size=DOT_PX, opacity=opacity, key=True)
            self.clouds.append(self.lane.add(cloud))
            cloud.set(*found.pairs_ms)
        if not self.clouds:
            self.show_note(self.tr("No Poincaré plot. {reason}").format(reason=worded(widths[0].note)))
            return
        rr_ms = np.concatenate([each for cloud in self.clouds for each in (cloud.x, cloud.y)])
        spare_ms = max(5.0, (LEAST_SPREAD_MS - float(np.ptp(rr_ms))) / 2)
        self.lane.fixed = scale = round_range(rr_ms.min() - spare_ms, rr_ms.max() + spare_ms, 12)
        self.axis.set_extent(*scale)
        self.diagonal.set(scale, scale)
        _show(self, self.lane, self.tr("Poincaré plot, ms"), widths, missing)


def _show(chart: Chart, lane: Lane, title: str, estimates: Sequence[Estimate], missing: list[str]) -> None:
    """Show the lane with its cautions, and with the names of the samples that could not be drawn."""
    lane.heading = title
    left_out = tr("Too few good beats to draw: {names}.").format(names=", ".join(missing)) if missing else ""
    chart.show_data(footnote=f"{worded(footnote(estimates))} {left_out}".strip())
