"""Keeps the live session supplied with its programme, and with what the library knows of the person."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QGuiApplication

from ....core import wall_clock
from ....core.errors import HeartideError
from ....core.origin import SourceKind
from ....core.training.course import CoursePosition, position
from ....core.training.hints import Hint
from ....core.training.next_step import NextStep, SessionOutcome, next_step
from ....core.training.pacer import Pattern
from ....core.training.programme import Programme
from ....core.training.progress import recent_indices, usual_index
from ...painting.wording import worded
from ...services.programmes import find_programme
from ...session.events import Began, Finished, SessionEvent
from .library import LibraryModel
from .session import SessionModel

if TYPE_CHECKING:
    from ....core.training.resonance import Assessment

FIRST_LESSON, DAILY = "first-lesson", "daily-practice"


class CoachingModel(QObject):
    def __init__(self, parent: QObject, live: SessionModel, library_model: LibraryModel) -> None:
        super().__init__(parent)
        self._live, self._library_model = live, library_model
        self.name = live.settings.programme
        """Of the programme that the next session follows; empty for free practice."""
        self._once: Programme | None = None
        """What `start` has put in place of the chosen programme."""
        self._running = self._strained = False
        live.changed.connect(self._notice_end)
        live.taps.append(self._hear)
        library_model.changed.connect(self._recall)
        live.person_switched.connect(self._recall)
        live.finished.connect(self._move_on)
        application = QGuiApplication.instance()
        assert isinstance(application, QGuiApplication)
        application.applicationStateChanged.connect(self._notice_return)

    def choose(self, name: str, remember: bool = True) -> None:
        live, self._once = self._live, None
        try:
            self.name, live.programme = name, find_programme(name) if name else None
        except HeartideError as error:
            self.name, live.programme = name, None
            live.problem.emit(worded(str(error)) + " " + self.tr("Until then, Start begins free practice."))
        self._recall()
        if remember:
            live.adjust(programme=name)
        live.changed.emit()

    def start(self, name: str, minutes: float | None = None) -> None:
        """Begin a programme at once, at this length, with the source that is open or else with none.

        It runs once: afterwards, Train offers what was chosen before.
        """
        try:
            programme = find_programme(name)
        except HeartideError as error:
            self._live.problem.emit(worded(str(error)))
            return
        self.run_once(programme.lasting(minutes) if minutes else programme)

    def run_once(self, programme: Programme) -> None:
        """As `start`, for a programme that has no name or file, such as a plan's."""
        live = self._live
        if live.timer:
            return
        live.programme = self._once = programme
        self._recall()
        if live.source:
            live.begin()
        else:
            live.begin_without_sensor()

    def next_step(self, finished: Finished, assessment: "Assessment | None" = None) -> NextStep:
        """Return what to do after this session. Call it while its source is still open."""
        source, today = self._live.source, wall_clock.today()
        outcome = SessionOutcome(
            source.kind if source else SourceKind.REPLAY,
            finished.summary,
            finished.practised_s,
            finished.completed,
            finished.programme,
            self._strained,
            assessment,
        )
        others = [each for each in self._library_model.sessions or () if each.id != finished.id]
        return next_step(outcome, position(others, finished.person_id, today))

    @property
    def position(self) -> CoursePosition:
        """Where the present person is in the course."""
        person_id = self._live.person and self._live.person.id
        return position(self._library_model.sessions or (), person_id, wall_clock.today())

    @property
    def own_pattern(self) -> Pattern:
        """The breath that a stage at the person's own pace asks for."""
        return self._live.settings.pattern

    @property
    def is_beginner(self) -> bool:
        person_id, sessions = self._live.person and self._live.person.id, self._library_model.sessions
        return sessions is not None and not any(
            s.kind.is_sensor and s.person_id == person_id for s in sessions
        )

    def earlier_indices(self, finished: Finished) -> list[float]:
        others = (each for each in self._library_model.sessions or () if each.id != finished.id)
        return recent_indices(
            others, finished.person_id, finished.programme.title if finished.programme else ""
        )

    def _hear(self, event: SessionEvent) -> None:
        """Note a sign of overbreathing, whether or not hints are shown. Called on the engine's thread."""
        if isinstance(event, Began) or event is Hint.BREATHE_LIGHTLY:
            self._strained = event is Hint.BREATHE_LIGHTLY

    def _notice_end(self) -> None:
        """Go back to the chosen programme also if the source is left, when no `Finished` comes."""
        was_running, self._running = self._running, self._live.timer is not None
        if was_running and not self._live.source and self._once:
            self.choose(self.name, remember=False)

    def _recall(self) -> None:
        live = self._live
        title = live.programme.title if live.programme else ""
        live.usual_pct = usual_index(
            recent_indices(self._library_model.sessions or (), live.person and live.person.id, title)
        )
        live.changed.emit()

    def _notice_return(self, state: Qt.ApplicationState) -> None:
        """Read the programme again when the user comes back, since its file may have been edited."""
        idle = not (self._live.timer or self._once)
        if state is Qt.ApplicationState.ApplicationActive and self.name and idle:
            self.choose(self.name, remember=False)

    def _move_on(self, finished: Finished) -> None:
        """Choose daily practice after a completed lesson or assessment, which is taken once."""
        self._live.adjust(cautioned=True)
        programme = finished.programme
        if self._once:
            self.choose(self.name, remember=False)
        elif (
            finished.completed
            and programme
            and (finished.trials or programme.lesson or self.name == FIRST_LESSON)
        ):
            self.choose(DAILY)
