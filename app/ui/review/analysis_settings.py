"""The dialog of the analysis settings, and a few words for settings that are not the defaults."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

from PySide6.QtWidgets import QDoubleSpinBox, QGridLayout, QWidget

from ....core.analysis.options import (
    AR_ORDER_LIMITS,
    BAND_LIMITS_HZ,
    DEFAULT_OPTIONS,
    DFA_LIMITS_BEATS,
    LAMBDA_LIMITS,
    WINDOW_LIMITS_S,
    AnalysisOptions,
)
from ....core.errors import HeartideError
from ...painting.theme import GAP
from ...painting.wording import dotted, filled, tr, worded
from ..widgets.basics import Button, DecimalBox, DropDown, Label, TickBox
from ..widgets.dialogs import Dialog

WIDTH = 620  # so that a tick box's words fit in its column
# As in the report of Kubios HRV Standard 3.3 that docs/measures.md compares
KUBIOS = AnalysisOptions(
    detrend=True,
    detrend_lambda=256,
    window_s=256,
    ar_order=16,
    dfa_beats=(4, 12),
    vlf_hz=(0, 0.04),
    kubios_windows=True,
)


def _methods() -> dict[str, str]:
    return {"welch": tr("Welch"), "ar": tr("Autoregression"), "lomb": tr("Lomb–Scargle")}


def settings_text(options: AnalysisOptions) -> str:
    """Name the settings that differ from the defaults. Empty if none does."""
    if options == KUBIOS:
        return tr("Kubios's settings")
    usual = DEFAULT_OPTIONS
    boxes = options.dfa_beats, options.dfa_longest_beats
    return dotted(
        filled(tr("Detrended, λ {value:g}"), value=options.detrend_lambda) if options.detrend else "",
        _methods()[options.spectrum] if options.spectrum != usual.spectrum else "",
        tr("order {order}").format(order=options.ar_order) if options.spectrum == "ar" else "",
        filled(tr("{seconds:g} s window"), seconds=options.window_s)
        if options.window_s != usual.window_s
        else "",
        tr("Kubios's windows") if options.kubios_windows else "",
        tr("own bands") if options.bands_hz != usual.bands_hz else "",
        tr("own DFA boxes") if boxes != (usual.dfa_beats, usual.dfa_longest_beats) else "",
    )


class _Number(DecimalBox):
    """A spin box that shows no needless zeros."""

    def __init__(self, name: str, limits: tuple[float, float], places: int = 0, unit: str = "") -> None:
        super().__init__(decimals=places, minimum=limits[0], maximum=limits[1], suffix=unit)
        self.setAccessibleName(name)
        self.setSingleStep(0.01 if limits[1] < 10 else 1)
        self.setButtonSymbols(QDoubleSpinBox.ButtonSymbols.NoButtons)
        self.setCorrectionMode(QDoubleSpinBox.CorrectionMode.CorrectToNearestValue)

    def textFromValue(self, val: float) -> str:
        return f"{val:g}".replace(".", self.locale().decimalPoint())


class AnalysisSettingsDialog(Dialog):
    def __init__(
        self, parent: QWidget, options: AnalysisOptions, apply: Callable[[AnalysisOptions], object]
    ) -> None:
        super().__init__(parent)
        self.setMinimumWidth(WIDTH)
        self._apply = apply
        self.detrend = TickBox(self.tr("Remove slow drift"))
        self.detrend.setToolTip(self.tr("By smoothness priors, as Kubios does"))
        self.strength = _Number(self.tr("Detrending's lambda"), LAMBDA_LIMITS)
        self.strength.setPrefix("λ ")
        self.strength.setToolTip(self.tr("A smaller lambda removes more"))
        self.method = DropDown()
        self.method.setAccessibleName(self.tr("How the spectrum is estimated"))
        self.method.offer(_methods(), options.spectrum)
        self.length = _Number(self.tr("Window of the spectrum"), WINDOW_LIMITS_S, unit=" s")
        self.order = _Number(self.tr("AR order"), AR_ORDER_LIMITS)
        self.as_kubios = TickBox(self.tr("Windows as in Kubios"))
        self.as_kubios.setToolTip(
            self.tr(
                "Lay Welch's windows, or fit one AR model to the whole, as Kubios does. "
                "A window or order other than the default always does."
            )
        )
        self.bands = {
            band: tuple(
                _Number(words.format(band=band.upper()), BAND_LIMITS_HZ, 4, " Hz")
                for words in (self.tr("{band} from"), self.tr("{band} to"))
            )
            for band in options.bands_hz
        }
        beats = self.tr(" beats")
        self.boxes = tuple(
            _Number(name, DFA_LIMITS_BEATS, unit=beats)
            for name in (self.tr("DFA α1 from"), self.tr("DFA α1 to"), self.tr("DFA α2 to"))
        )
        self.problem = Label("", tone="muted", wrap=True)
        self.problem.reserve_lines(2)
        self._lay_out()
        self._show(options)
        self.detrend.toggled.connect(self._check)
        self.method.currentIndexChanged.connect(self._check)
        for number in self.findChildren(_Number):
            number.valueChanged.connect(self._check)
        for (_, upper), (lower, _) in pairwise(self.bands.values()):
            upper.valueChanged.connect(lower.setValue)  # the next band follows; a gap is typed at its start

    def _lay_out(self) -> None:
        self.save = Button(self.tr("Apply"), self._save, "primary")
        lines: list[tuple[Any, ...]] = [
            (self.tr("Detrending"), self.detrend, self.strength),
            (self.tr("Spectrum and window"), self.method, self.length),
            (self.tr("AR order"), self.order, self.as_kubios),
            *(
                (self.tr("{band} band").format(band=band.upper()), *edges)
                for band, edges in self.bands.items()
            ),
            (self.tr("DFA α1's boxes"), *self.boxes[:2]),
            (self.tr("DFA α2's largest box"), self.boxes[2]),
        ]
        grid = QGridLayout()
        grid.setHorizontalSpacing(GAP)
        grid.setVerticalSpacing(8)
        for place, (name, *fields) in enumerate(lines):
            grid.addWidget(Label(name, tone="muted"), place, 0)
            for column, field in enumerate(fields, 1):
                grid.addWidget(field, place, column)
                grid.setColumnStretch(column, 1)
        presets = (
            Button(self.tr("Defaults"), lambda: self._show(DEFAULT_OPTIONS), "quiet"),
            Button(self.tr("As in Kubios"), lambda: self._show(KUBIOS), "quiet"),
        )
        self.fill(self.tr("Analysis settings"), grid, self.problem, self.answers(self.save, *presets))

    def _show(self, options: AnalysisOptions) -> None:
        self.detrend.setChecked(options.detrend)
        self.as_kubios.setChecked(options.kubios_windows)
        self.method.setCurrentIndex(self.method.findData(options.spectrum))
        numbers = self.strength, self.length, self.order, *self.boxes
        values = options.detrend_lambda, options.window_s, options.ar_order, *options.dfa_beats
        for number, value in zip(numbers, (*values, options.dfa_longest_beats), strict=True):
            number.setValue(value)
        for band, edges_hz in options.bands_hz.items():
            for number, value in zip(self.bands[band], edges_hz, strict=True):
                number.setValue(value)
        self._check()

    def _check(self) -> AnalysisOptions | None:
        """Return the settings as typed, or say why they cannot be used."""
        self.strength.setEnabled(self.detrend.isChecked())
        self.order.setEnabled(self.method.value == "ar")
        smallest, largest, longest = (box.value() for box in self.boxes)
        values: dict[str, Any] = {
            "detrend": self.detrend.isChecked(),
            "kubios_windows": self.as_kubios.isChecked(),
            "spectrum": self.method.value,
            "detrend_lambda": self.strength.value(),
            "window_s": self.length.value(),
            "ar_order": self.order.value(),
            "dfa_beats": (smallest, largest),
            "dfa_longest_beats": longest,
            **{f"{band}_hz": [edge.value() for edge in edges] for band, edges in self.bands.items()},
        }
        try:
            options, said = (
                AnalysisOptions(**values),
                self.tr("They hold in Review, reports and the export of samples."),
            )
        except HeartideError as error:
            options, said = None, worded(str(error))
        self.problem.setText(said)
        self.problem.set_tone("muted" if options else "turn")
        self.save.setEnabled(options is not None)
        return options

    def _save(self) -> None:
        if options := self._check():
            self._apply(options)
            self.accept()
