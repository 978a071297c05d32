"""The Train screen: a welcome without a source, practice with one, and a summary afterwards."""

from PySide6.QtWidgets import QStackedWidget, QWidget

from ..live import Live
from ..session.events import Finished
from .practice import Practice
from .summary import SummaryPage
from .welcome import Welcome


class TrainScreen(QStackedWidget):
    def __init__(self, live: Live) -> None:
        super().__init__()
        self._live = live
        self.welcome, self.practice, self.summary = Welcome(), Practice(live), SummaryPage()
        for page in self.welcome, self.practice, self.summary:
            self.addWidget(page)
        live.opened.connect(self._follow_source)
        live.person_switched.connect(self._follow_source)
        live.changed.connect(self._refresh)
        live.finished.connect(self._summarise)
        self.summary.done.clicked.connect(self._follow_source)
        self._show(self.welcome)

    def _refresh(self) -> None:
        if self.currentWidget() is not self.summary:
            self._follow_source()

    def _follow_source(self) -> None:
        page = self.practice if self._live.source else self.welcome
        if page is not self.currentWidget():
            self._show(page)

    def _summarise(self, finished: Finished) -> None:
        # The summary of one person is not shown to the next.
        source, person = self._live.source, self._live.person
        if source and finished.person_id == (person and person.id):
            self.summary.show_session(finished, source.kind)
            self._show(self.summary)

    def _show(self, page: QWidget) -> None:
        self.setCurrentWidget(page)
        self.setFocusProxy(page)
        if self.isVisible():
            page.setFocus()
