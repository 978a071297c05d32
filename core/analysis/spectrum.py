"""The power spectrum of the intervals by any of three estimators, averaged over windows, and its bands."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from ..cautions import ALL_ALIKE, LEAST_COVERED, Basis, Estimate, footnote
from ..messages import joined, message
from ..recording import Floats
from .components import FLAT_MS
from .options import DEFAULT_OPTIONS, AnalysisOptions, BandEdges, SpectrumMethod
from .scored import ScoredSeries
from .windows import MOST_BRIDGED, RATE_HZ, SHORTEST_MS, Window, windows

POINTS = 4096  # zero-padding to steps just under 0.001 Hz
STEP_HZ = RATE_HZ / POINTS
LEAST_TOP_HZ = 0.5  # a spectrum reaches this far, or just past HF
AR_FLOOR = 1e-6  # white noise, as a share of the power: resampled beats have next to none above 0.5 Hz
AR_SUBSTEPS = 5  # a model's peak can be narrower than a step, so each step is the mean of this many

BANDS_HZ = DEFAULT_OPTIONS.bands_hz  # the standard ones; a `Spectrum` has those that were set
# The standard asks for five minutes, two and one; these let such a recording lose a sixth or so at its edges.
NEEDS_MS = {"vlf": 240_000.0, "lf": 100_000.0, "hf": SHORTEST_MS}
FEWEST_WAVES = 4  # at the lower edge of LF or HF, where that is set lower: what LF's 100 s hold of 0.04 Hz
EDGES_MS = 5_000.0  # a window runs from beat to beat, and so falls this much short of its length at most


def frequencies_hz(options: AnalysisOptions) -> Floats:
    """Return the frequencies at which a spectrum with these settings has its densities."""
    return STEP_HZ * np.arange(max(round(LEAST_TOP_HZ / STEP_HZ), options.hf_hz[1] // STEP_HZ + 2) + 1.0)


def _needs_ms(band: str, options: AnalysisOptions) -> float:
    """The shortest window that resolves a band. VLF, which may begin at 0, needs at least what LF does."""
    edge_hz = options.vlf_hz[1] if band == "vlf" else options.bands_hz[band][0]
    return max(NEEDS_MS[band], 1000.0 * round(FEWEST_WAVES / edge_hz))


def _welch(window: Window, hz: Floats, options: AnalysisOptions) -> Floats:
    """SciPy's Hann periodogram, without the 50 MiB that importing `scipy.signal` takes."""
    even_ms = window.even_ms[:POINTS]
    taper = np.hanning(len(even_ms) + 1)[:-1]
    power = np.abs(np.fft.rfft((even_ms - even_ms.mean()) * taper, POINTS)) ** 2
    power[1:-1] *= 2  # one-sided
    return power[: len(hz)] / (RATE_HZ * (taper**2).sum())


def _autoregression(window: Window, hz: Floats, options: AnalysisOptions) -> Floats:
    """Yule–Walker, which is always stable. A taper would split a pure wave's peak in two."""
    from scipy.linalg import solve_toeplitz

    even_ms = window.even_ms - window.even_ms.mean()
    covariance_ms2 = np.correlate(np.r_[even_ms, np.zeros(options.ar_order)], even_ms) / len(even_ms)
    covariance_ms2[0] *= 1 + AR_FLOOR
    weights = solve_toeplitz(covariance_ms2[:-1], covariance_ms2[1:])
    noise_ms2 = covariance_ms2[0] - weights @ covariance_ms2[1:]
    gains = np.abs(np.fft.fft(np.r_[1, -weights], AR_SUBSTEPS * POINTS)) ** -2
    steps = np.roll(gains, AR_SUBSTEPS // 2).reshape(POINTS, AR_SUBSTEPS)[: len(hz)]
    return 2 * noise_ms2 / RATE_HZ * steps.mean(axis=1)


def _lomb_scargle(window: Window, hz: Floats, options: AnalysisOptions) -> Floats:
    """Estimate the density from the beats at their own times: nothing is resampled or bridged."""
    from scipy.signal import lombscargle

    mean_ms = window.rr_ms.mean()
    power = lombscargle((window.t_ms - window.start_ms) / 1000, window.rr_ms - mean_ms, 2 * np.pi * hz[1:])
    # Above half the heart rate there is only the mirror image of what lies below.
    return np.where(500 / mean_ms >= hz, np.r_[0.0, power] * 2 * mean_ms / 1000, 0.0)


ESTIMATORS: Mapping[SpectrumMethod, Callable[[Window, Floats, AnalysisOptions], Floats]] = {
    "welch": _welch,
    "ar": _autoregression,
    "lomb": _lomb_scargle,
}


@dataclass(frozen=True, eq=False)
class Spectrum:
    """A power spectrum. Numbers and charts both come from it, so that they refuse the same bands."""

    hz: Floats
    density_ms2_hz: Floats
    """Also where the windows were too short to resolve it: a chart draws `curve`."""
    covered_ms: dict[str, float]
    """By band, the time that lay in windows long enough for it."""
    basis: Basis
    options: AnalysisOptions

    @property
    def bands_hz(self) -> dict[str, BandEdges]:
        return self.options.bands_hz

    @property
    def lowest_hz(self) -> float:
        """The lower edge of the slowest band that has a power."""
        return min(low_hz for band, (low_hz, _) in self.bands_hz.items() if self.covered_ms[band])

    @property
    def curve(self) -> tuple[Floats, Floats]:
        """The frequencies and densities of the bands that have a power."""
        shown = (self.hz >= self.lowest_hz) & (self.hz <= self.bands_hz["hf"][1])
        return self.hz[shown], self.density_ms2_hz[shown]

    @property
    def caution(self) -> str:
        """The cautions on the whole curve."""
        return self._caution(*(band for band in self.bands_hz if self.covered_ms[band]))

    @property
    def footnote(self) -> str:
        return footnote([Estimate(0, self.caution)])

    def power_ms2(self, band: str) -> Estimate:
        """Return a band's power, or a refusal where no window was long enough for it."""
        if not self.covered_ms[band]:
            return refusal(band, self.basis, self.options)
        low_hz, high_hz = self.bands_hz[band]
        inside_hz = np.diff(np.clip(np.r_[self.hz, self.hz[-1] + STEP_HZ] - STEP_HZ / 2, low_hz, high_hz))
        return Estimate(float(inside_hz @ self.density_ms2_hz), self._caution(band))

    def peak_hz(self) -> Estimate:
        """Return the frequency of the highest local maximum in LF and HF, with its band's note."""
        density, hz = self.density_ms2_hz[1:-1], self.hz[1:-1]
        summit = (density > self.density_ms2_hz[:-2]) & (density >= self.density_ms2_hz[2:])
        summit &= (hz >= self.bands_hz["lf"][0]) & (hz <= self.bands_hz["hf"][1])
        if not summit.any():
            return Estimate(None, message("The spectrum has no peak.") if density.any() else ALL_ALIKE)
        peak_hz = float(hz[summit][density[summit].argmax()])
        power = self.power_ms2("lf" if peak_hz < self.bands_hz["hf"][0] else "hf")
        return power if power.value is None else Estimate(peak_hz, power.note)

    def _caution(self, *bands: str) -> str:
        shares = sorted(self.covered_ms[band] / 1000 / self.basis.duration_s for band in bands)
        partial = [f"{max(1, 100 * share):.0f}" for share in shares if share < LEAST_COVERED]
        said = [self.basis.variability_caution] if shares[-1] >= LEAST_COVERED else []
        if partial and self.options.steps_by_half:
            said.append(
                message(
                    "From only {percent} % of the time; the rest fills no whole window.", percent=partial[0]
                )
            )
        elif len(set(partial)) > 1:
            said.append(
                message(
                    "From only {least} to {most} % of the time; the rest is broken.",
                    least=partial[0],
                    most=partial[-1],
                )
            )
        elif partial:
            said.append(message("From only {percent} % of the time; the rest is broken.", percent=partial[0]))
        if self.options.detrend and "vlf" in bands:
            said.append(message("Detrending removes most of the VLF band."))
        return joined(said)


def refusal(band: str, basis: Basis, options: AnalysisOptions) -> Estimate:
    """Return why a band has no power, where no window was long enough for it."""
    seconds = _needs_ms(band, options) / 1000
    if options.longest_window_s < seconds:
        return Estimate(None, message("It needs the window set to {seconds:.0f} s or more.", seconds=seconds))
    if basis.duration_s < seconds:
        return Estimate(None, message("It needs {seconds:.0f} s of beats.", seconds=seconds))
    reason = message(
        "It needs {seconds:.0f} s of beats with no long gap and at most {percent:.0f} % missing.",
        seconds=seconds,
        percent=100 * MOST_BRIDGED,
    )
    return Estimate(None, reason)


def spectrum(series: ScoredSeries, options: AnalysisOptions = DEFAULT_OPTIONS) -> Spectrum | None:
    """Return the spectrum, or None where no part of the series is long and whole enough.

    Each band comes from the windows that can resolve it.
    """
    estimate, hz, bands_hz = ESTIMATORS[options.spectrum], frequencies_hz(options), options.bands_hz
    sums, covered_ms = {band: np.zeros(len(hz)) for band in bands_hz}, dict.fromkeys(bands_hz, 0.0)
    window_ms = 1000 * options.longest_window_s
    needed_ms = {band: _needs_ms(band, options) for band in bands_hz}
    resolved = {band: min(ms, window_ms - EDGES_MS) for band, ms in needed_ms.items() if ms <= window_ms}
    for window in windows(series, options):
        density = estimate(window, hz, options) if np.ptp(window.rr_ms) > FLAT_MS else np.zeros(len(hz))
        for band, needs_ms in resolved.items():
            if window.end_ms - window.start_ms >= needs_ms:
                sums[band] += window.weight_ms * density
                covered_ms[band] += window.weight_ms
    if not covered_ms["hf"]:
        return None
    density = sums["hf"] / covered_ms["hf"]
    for band in "lf", "vlf":
        if covered_ms[band]:
            density = np.where(bands_hz[band][1] > hz, sums[band] / covered_ms[band], density)
    return Spectrum(hz, density, covered_ms, series.basis, options)
