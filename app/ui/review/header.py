"""The row above an open session: its title, its quality in a few words, and what can be done with it."""

from PySide6.QtWidgets import QMenu, QWidget

from ....core.analysis.artifacts import Reason, reason_counts
from ....core.cautions import LEAST_COVERED, MOST_LEFT_OUT_OF_VARIABILITY
from ....core.messages import plural
from ....core.overview import Overview
from ...painting.theme import Type
from ...painting.wording import dotted, moment_text, origin_text, programme_text, unreal_text, worded
from ..widgets.basics import Button, Label, column, row
from .model import ScoredRecording


class ReviewHeader(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.back = Button(self.tr("‹ Sessions"), kind="quiet")
        self.title, self.quality = Label("", Type.STRONG), Label("", Type.SMALL)
        self.quality.setAccessibleName(self.tr("Quality"))
        self.caution = Label("", Type.SMALL, "turn")
        self.caution.setAccessibleName(self.tr("Caution"))
        self.edit = Button(self.tr("Edit beats"), kind="chip")
        self.edit.setCheckable(True)
        self.edit.setToolTip(self.tr("Add, move, delete or overrule beats, and mark noise (Ctrl+E)"))
        self.flag = Button(self.tr("Next flag"), kind="chip")
        self.flag.setToolTip(self.tr("Go to the next beat that is left out (N)"))
        self.more, self.menu = Button(self.tr("More"), kind="chip"), QMenu(self)
        self.menu.setAccessibleName(self.tr("More"))
        self.more.setMenu(self.menu)
        self.export = Button(self.tr("Export…"))
        self.report = Button(self.tr("Report…"), kind="primary")
        for label in self.title, self.quality, self.caution:
            label.let_shrink()
        words = column(self.title, row((self.quality, 1000), (self.caution, 1), spacing=12), spacing=0)
        buttons = self.edit, self.flag, self.more, self.export, self.report
        self.setLayout(row(self.back, (words, 1), *buttons, spacing=6))

    def show_session(self, session: Overview) -> None:
        what = programme_text(session.programme)
        what = dotted(what, unreal_text(session.kind)) if what else origin_text(session)
        self.title.setText(dotted(moment_text(session.moment), session.person, what))

    def show_quality(self, whole: ScoredRecording | None) -> None:
        """Show the signal's quality. Only technical faults and gaps make it poor, and early beats do not."""
        self.edit.setEnabled(whole is not None)
        self.flag.setEnabled(bool(whole and (whole.series.artifact & whole.series.measured).any()))
        if not whole or not len(whole.series.beats):
            self._write_quality("", "")
            return
        series, counts, edits = whole.series, reason_counts(whole.series), len(whole.recording.edits)
        early, faults, gaps, basis = counts[Reason.EARLY], counts["technical"], len(series.gaps), series.basis
        poor = faults > MOST_LEFT_OUT_OF_VARIABILITY * len(series.beats)
        poor |= series.gaps_ms > (1 - LEAST_COVERED) * series.duration_ms
        words = dotted(
            self.tr("Signal poor") if poor else self.tr("Signal good"),
            worded(plural("{n} early beat", "{n} early beats", early)) if early else None,
            worded(plural("{n} technical fault", "{n} technical faults", faults)) if faults else None,
            worded(plural("{n} gap", "{n} gaps", gaps)) if gaps else self.tr("no gaps"),
            worded(plural("{n} edit", "{n} edits", edits)) if edits else None,
        )
        self._write_quality(words, worded(basis.variability_caution))
        self.quality.set_tone("turn" if poor else "accent")
        line = self.tr("{reason}: {count}")
        lines = [
            line.format(reason=worded(each.label), count=counts[each]) for each in Reason if counts[each]
        ]
        self.quality.setToolTip("\n".join(filter(None, [words, *lines, self.caution.text()])))
        self.caution.setToolTip(self.quality.toolTip())

    def _write_quality(self, words: str, caution: str) -> None:
        """Show the quality and its caution. Short of room, the caution is cut first."""
        self.quality.setText(words)
        self.quality.setMaximumWidth(self.quality.fontMetrics().horizontalAdvance(words) + 2)
        self.caution.setText(caution)
