"""Asks which report to write, and for the clinic's name, logo and paper that head it."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path
from typing import cast

from PySide6.QtCore import QDate, QSize, Qt
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QAbstractSpinBox, QDateEdit, QFileDialog, QLineEdit, QPlainTextEdit, QWidget

from ....core.errors import HeartideError
from ....core.person import Person
from ....core.wall_clock import today
from ...painting.dates import date_form
from ...painting.language import ENGLISH, installed, language_name, spoken
from ...painting.theme import Type
from ...painting.wording import worded
from ...report.letterhead import load_letterhead, read_logo, save_logo
from ...report.paper import local_paper
from ...report.progress.contents import ReportScope
from ...report.typesetter import one_line
from ...services.settings import load_settings, save_settings
from ..widgets.basics import Button, DropDown, Label, column, form, row
from ..widgets.dialogs import Dialog

SESSION, PAIR, EVERYTHING, DATES = "session", "pair", "all", "dates"
LONGEST_NAME, CONCLUSION_HEIGHT = 120, 110
PREVIEW_SIZE = QSize(170, 56)
USUAL_PERIOD = timedelta(weeks=8)


@dataclass(frozen=True, slots=True)
class ReportRequest:
    plain: bool
    scope: ReportScope | None
    """Of a progress report; None for the session's."""
    conclusion: str
    language: str = ""
    """Its code; empty for the window's."""


class ReportDialog(Dialog):
    """Offers the report of a `session`, if one is described, and a person's progress, if there is one."""

    def __init__(
        self,
        parent: QWidget,
        action: Callable[[ReportRequest], object],
        person: Person | None,
        conclusion: str = "",
        session: str = "",
        pair: tuple[str, str] | None = None,
    ) -> None:
        super().__init__(parent)
        self._action, self._pair = action, pair
        self._covers, self._form = DropDown(), DropDown()
        covers = {SESSION: session} if session else {}
        if pair:
            covers[PAIR] = self.tr("Progress between the two chosen sessions")
        if person:
            covers[EVERYTHING] = self.tr("Progress over all sessions")
            covers[DATES] = self.tr("Progress over a period")
        self._covers.offer(covers, next(iter(covers)))
        self._form.offer(
            {"plain": self.tr("One plain page, for the client"), "full": self.tr("The full report")},
            "plain" if load_settings().plain_report else "full",
        )
        self._language, window = DropDown(), spoken()
        codes, remembered = installed(), load_settings().report_language
        own = window.code if window and window.catalogues else ENGLISH
        self._windows = own if own in codes else own.partition("_")[0]
        names = {code: language_name(code) for code in codes}
        self._language.offer(names, remembered if remembered in codes else self._windows)
        self._first, self._last = _date_box(today() - USUAL_PERIOD), _date_box(today())
        self._period = QWidget()
        ends = form((self.tr("From"), self._first)), form((self.tr("To"), self._last))
        self._period.setLayout(row(*ends))
        self._conclusion = QPlainTextEdit(conclusion)
        self._conclusion.setAccessibleName(self.tr("Conclusion"))
        self._conclusion.setPlaceholderText(self.tr("It is printed, and kept for this person's next report."))
        self._conclusion.setTabChangesFocus(True)
        self._conclusion.setFixedHeight(CONCLUSION_HEIGHT)
        self._concluding = QWidget()
        self._concluding.setLayout(
            column(Label(self.tr("Conclusion"), tone="muted"), self._conclusion, spacing=6)
        )
        self._problem = Label(self.tr("The period ends before it begins."), Type.SMALL, "turn")
        self._save = Button(self.tr("Save…"), self.accept, "primary")
        clinic = Button(self.tr("Name, logo and paper…"), lambda: LetterheadDialog(self).open(), "quiet")
        name = one_line(person.name)[:LONGEST_NAME] if person else ""
        self.fill(
            self.tr("Report on {name}").format(name=name) if name else self.tr("Report"),
            form(
                (self.tr("Language"), self._language),
                (self.tr("Form"), self._form),
                (self.tr("Covers"), self._covers),
            ),
            self._period,
            self._problem,
            self._concluding,
            self.answers(self._save, clinic),
        )
        for signal in self._covers.currentIndexChanged, self._first.dateChanged, self._last.dateChanged:
            signal.connect(self._arrange)
        self.accepted.connect(self._answer)
        self._arrange()

    def _arrange(self) -> None:
        by_dates = self._covers.value == DATES
        backwards = by_dates and self._first.date() > self._last.date()
        self._period.setVisible(by_dates)
        self._problem.setVisible(backwards)
        self._save.setEnabled(not backwards)
        self._concluding.setVisible(self._covers.value != SESSION)
        self.adjustSize()

    def _answer(self) -> None:
        first, last = (cast(date, box.date().toPython()) for box in (self._first, self._last))
        scopes = {
            PAIR: ReportScope(pair=self._pair),
            EVERYTHING: ReportScope(),
            DATES: ReportScope(first, last),
        }
        plain = self._form.value == "plain"
        language = "" if self._language.value == self._windows else self._language.value
        save_settings(plain_report=plain, report_language=language)
        self._action(
            ReportRequest(plain, scopes.get(self._covers.value), self._conclusion.toPlainText(), language)
        )


def _date_box(day: date) -> QDateEdit:
    box = QDateEdit(QDate(day.year, day.month, day.day))
    box.setDisplayFormat(date_form())
    box.setButtonSymbols(QAbstractSpinBox.ButtonSymbols.NoButtons)
    return box


class LetterheadDialog(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._stored = load_letterhead()
        self._name, self._paper = QLineEdit(self._stored.name, maxLength=LONGEST_NAME), DropDown()
        self._paper.offer({"a4": "A4", "letter": self.tr("US Letter")}, self._stored.paper or local_paper())
        self._preview, self._problem = Label(tone="muted"), Label("", Type.SMALL, "turn", wrap=True)
        self._preview.setAccessibleName(self.tr("Logo"))
        self._preview.setFixedHeight(PREVIEW_SIZE.height())
        choose = Button(self.tr("Choose a logo…"), self._ask_for_logo)
        self._remove = Button(self.tr("Remove"), lambda: self._show_logo(b""), "quiet")
        self.fill(
            self.tr("Name, logo and paper"),
            Label(self.tr("They hold for every report made on this computer."), tone="muted", wrap=True),
            form((self.tr("Clinic's name"), self._name), (self.tr("Paper"), self._paper)),
            row(self._preview, None, self._remove, choose),
            self._problem,
            self.answers(Button(self.tr("Keep"), self._keep, "primary")),
        )
        self._show_logo(self._stored.logo)

    def _ask_for_logo(self) -> None:
        pictures = self.tr("Pictures") + " (*.png *.jpg *.jpeg *.bmp *.svg)"
        name, _ = QFileDialog.getOpenFileName(self, self.tr("Choose a logo"), str(Path.home()), pictures)
        if name:
            try:
                self._show_logo(read_logo(Path(name)))
            except HeartideError as error:
                self._complain(error)

    def _show_logo(self, logo: bytes) -> None:
        self._logo, picture, scale = logo, QPixmap(), self.devicePixelRatioF()
        if logo and picture.loadFromData(logo):
            smooth = Qt.TransformationMode.SmoothTransformation
            picture = picture.scaled(PREVIEW_SIZE * scale, Qt.AspectRatioMode.KeepAspectRatio, smooth)
            picture.setDevicePixelRatio(scale)
            self._preview.setPixmap(picture)
        else:
            self._preview.setText(self.tr("No logo"))
        self._remove.setVisible(bool(logo))
        self._problem.hide()

    def _complain(self, error: HeartideError) -> None:
        self._problem.setText(worded(str(error)))
        self._problem.show()

    def _keep(self) -> None:
        try:
            if self._logo != self._stored.logo:
                save_logo(self._logo)
        except HeartideError as error:
            self._complain(error)
            return
        save_settings(clinic_name=one_line(self._name.text()), paper=self._paper.value)
        self.accept()
