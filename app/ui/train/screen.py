"""The Train screen: a welcome without a source, practice with one, and the result afterwards."""

from dataclasses import replace
from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Signal

from ....core.recording import Recording
from ....core.training.pacer import Pattern
from ....core.training.programme import Programme
from ...session.events import Finished
from ..models.background import BackgroundWorker
from ..models.coaching import CoachingModel
from ..models.history import SessionHistory
from ..models.library import LibraryModel
from ..models.session import SessionModel
from ..widgets.page import Pages
from .welcome import Welcome

if TYPE_CHECKING:
    from ....core.training.resonance import Assessment
    from .practice import PracticePage
    from .resonance import ResonancePage
    from .summary import SummaryPage


class TrainScreen(Pages):
    done = Signal()
    """A session's result has been read."""
    note_wanted = Signal(str)
    """With the id of the session that has just ended."""
    sound_wanted = Signal()
    focus_changed = Signal(bool)

    def __init__(
        self,
        live: SessionModel,
        history: SessionHistory,
        coaching: CoachingModel,
        library_model: LibraryModel,
    ) -> None:
        super().__init__()
        self._live, self._coaching, self._background = live, coaching, BackgroundWorker(self)
        self._earlier_pattern = Pattern()
        self._test_parts: list[Recording] = []
        self._further: Programme | None = None
        self._history, self._library_model = history, library_model
        self._shows_result = False
        self.welcome = Welcome(live, coaching)
        self.addWidget(self.welcome)
        for signal in live.opened, live.began, live.person_switched:
            signal.connect(self.follow_source)
        live.changed.connect(self._refresh)
        live.finished.connect(self._conclude)
        live.opened.connect(self._forget_further)
        self.follow_source()

    # A page is built when it is first needed, so that the welcome waits for none of them.

    @cached_property
    def practice(self) -> "PracticePage":
        from .practice import PracticePage

        self.addWidget(page := PracticePage(self._live, self._history, self._coaching))
        page.controls.sound.clicked.connect(self.sound_wanted)
        page.focus_changed.connect(self.focus_changed)
        self.summary  # noqa: B018 - built now, since a session may be saved before its summary shows
        return page

    @cached_property
    def summary(self) -> "SummaryPage":
        from .summary import SummaryPage

        self.addWidget(page := SummaryPage(self._library_model))
        self._library_model.saved.connect(page.note_saved)
        page.review.clicked.connect(lambda: self.note_wanted.emit(page.session))
        page.next_step.chosen.connect(self._coaching.start)
        page.done.clicked.connect(self.follow_source)
        page.done.clicked.connect(self.done)
        return page

    @cached_property
    def resonance(self) -> "ResonancePage":
        from .resonance import ResonancePage

        self.addWidget(page := ResonancePage())
        page.done.clicked.connect(self.follow_source)
        page.next_step.chosen.connect(self._coaching.start)
        page.done.clicked.connect(self.done)
        page.further_chosen.connect(self._go_further)
        page.pace_chosen.connect(self._take_pace)
        page.pace_declined.connect(lambda: self._live.adjust(pattern=self._earlier_pattern))
        return page

    def _refresh(self) -> None:
        if not self._shows_result:
            self.follow_source()

    def follow_source(self) -> None:
        self._shows_result = False
        if not self._live.source:
            self.welcome.refresh()
        self.turn_to(self.practice if self._live.source else self.welcome)

    def _conclude(self, finished: Finished) -> None:
        source, went_further = self._live.source, finished.programme is self._further
        self._forget_further()
        if not source or not self._is_theirs(finished):
            return
        self._shows_result = True
        if finished.trials and finished.programme and finished.programme.assessment:
            from ....core.training.resonance import assess

            self._test_parts = [*self._test_parts, finished.trials] if went_further else [finished.trials]
            first, *further = self._test_parts
            self.resonance.show_waiting()
            self.turn_to(self.resonance)
            self._background.run(
                partial(assess, first, finished.programme.assessment, further=further),
                partial(self._show_assessment, finished, source.kind.is_sensor),
                self._live.problem.emit,
            )
        else:
            earlier = self._coaching.earlier_indices(finished) if source.kind.is_sensor else []
            self.summary.show_session(finished, source.kind, earlier)
            self.summary.next_step.show_step(self._coaching.next_step(finished))
            self.turn_to(self.summary)

    def _is_theirs(self, finished: Finished) -> bool:
        """The result of one person is neither shown to the next, nor saved for them."""
        return finished.person_id == (self._live.person and self._live.person.id)

    def _show_assessment(self, finished: Finished, real: bool, assessment: "Assessment") -> None:
        if self._is_theirs(finished):
            self.resonance.show_assessment(assessment, can_save=real)
            if self._live.source:
                step = self._coaching.next_step(finished, assessment)
                # Without a clear peak the pace is not yet theirs, and the page's own buttons come first.
                self.resonance.next_step.show_step(
                    step if assessment.rate_per_min else replace(step, programme="")
                )

    def _go_further(self, programme: Programme) -> None:
        if self._live.source:
            self._further = self._live.programme = programme
            self._live.begin()
        else:
            self._live.problem.emit(self.tr("The sensor is not connected, so the test cannot go on."))

    def _forget_further(self) -> None:
        """A test's further part runs once, in place of the chosen programme."""
        if self._further:
            self._further = None
            self._coaching.choose(self._coaching.name, remember=False)

    def _take_pace(self, rate_per_min: float) -> None:
        self._earlier_pattern = earlier = self._live.settings.pattern
        # It was measured without holds, and holds would blunt it.
        self._live.adjust(pattern=Pattern(earlier.inhale_s, 0, earlier.exhale_s, 0).at_rate(rate_per_min))
