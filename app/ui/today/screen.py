"""The Today screen: lays out its cards, keeps them up to date, and starts what it proposes."""

from dataclasses import replace

from PySide6.QtCore import QLocale, QTimer, Signal
from PySide6.QtGui import QHideEvent, QShowEvent

from ....core import wall_clock
from ....core.training.care_plan import (
    CarePlan,
    PlanDay,
    day_of,
    in_force,
    planned_proposal,
    with_practice_of,
)
from ....core.training.course import LENGTHS_MIN, Proposal, proposal
from ....core.training.mornings import is_morning
from ....core.training.programme import Programme
from ....core.training.progress import progress
from ....devices.source import State
from ...painting.wording import cautions
from ..models.coaching import CoachingModel
from ..models.library import LibraryModel
from ..models.session import SessionModel
from ..people.feeling import FeelingBefore
from ..sensors.reconnection import Reconnection
from ..widgets.basics import column, row
from ..widgets.page import Page
from .cards import CourseCard, MorningCard, WeekCard
from .followed_plan import FollowedPlanCard
from .last_session import LastSessionCard
from .proposal import ProposalCard

MORNING_READING = "morning-reading"
CLOCK_MS = 30_000  # between looks at the date
CARD_GAP = 12
LINKED = State.CONNECTED, State.NO_CONTACT, State.POOR_SIGNAL


class TodayScreen(Page):
    sensor_wanted = Signal()
    train_wanted = Signal()
    programme_wanted = Signal()
    small_window_wanted = Signal()
    sending_wanted = Signal()
    plan_end_wanted = Signal()

    def __init__(
        self,
        live: SessionModel,
        library_model: LibraryModel,
        coaching: CoachingModel,
        reconnection: Reconnection,
    ) -> None:
        super().__init__()
        self._live, self._library_model = live, library_model
        self._coaching, self._reconnection = coaching, reconnection
        self._shown: object = None
        self._start_waits = False
        self._planned_length: tuple[Proposal, int] | None = None
        """A length chosen in place of the plan's. It holds for that proposal alone."""
        self.setAccessibleName(self.tr("Today"))
        self._proposal, self._course = ProposalCard(FeelingBefore(live)), CourseCard()
        self._week, self._morning = WeekCard(), MorningCard()
        self._last = LastSessionCard(library_model.library)
        self._plan_card = FollowedPlanCard()
        self._plan_card.hide()
        left = column((self._proposal, 70), (self._course, 30), (self._plan_card, 30), spacing=CARD_GAP)
        right = column((self._week, 34), (self._morning, 35), (self._last, 30), spacing=CARD_GAP)
        self.setLayout(row((left, 13), (right, 7), spacing=CARD_GAP))
        self.open_on(self._proposal.start)

        self._proposal.start.clicked.connect(self.start)
        self._proposal.other.clicked.connect(self.programme_wanted)
        self._proposal.small.clicked.connect(self.small_window_wanted)
        self._proposal.length_chosen.connect(self._choose_length)
        self._plan_card.send.clicked.connect(self.sending_wanted)
        self._plan_card.end.clicked.connect(self.plan_end_wanted)
        self._plan_card.take_pace.clicked.connect(
            lambda: self._plan and live.adjust(pattern=self._plan.pattern)
        )
        self._week.target_chosen.connect(lambda minutes: live.adjust(weekly_minutes=minutes))
        self._morning.reading_wanted.connect(self._take_reading)
        self.clock_timer = QTimer(self, interval=CLOCK_MS)
        for signal in live.changed, library_model.changed, reconnection.changed, self.clock_timer.timeout:
            signal.connect(self._refresh)

    def start(self) -> None:
        """Begin what is proposed, on the person's own heart or on none."""
        self._start_waits = self._library_model.sessions is None
        if self._live.timer:
            self.train_wanted.emit()
        elif not self._start_waits:
            proposed, minutes = self._proposed()
            if self._live.source and not self._has_sensor:
                self._live.leave()
            self._coaching.run_once(self._lasting(proposed, minutes))

    def showEvent(self, event: QShowEvent) -> None:
        self.clock_timer.start()
        self._refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        self.clock_timer.stop()

    @property
    def _has_sensor(self) -> bool:
        source = self._live.source
        return source is not None and source.kind.is_sensor and self._live.status.state in LINKED

    @property
    def _plan(self) -> CarePlan | None:
        return in_force(self._library_model.plans.get(self._live.person and self._live.person.id, ()))

    def _day_of(self, plan: CarePlan) -> PlanDay:
        person_id = self._live.person and self._live.person.id
        return day_of(plan, self._library_model.sessions or (), person_id, wall_clock.today())

    def _lasting(self, proposed: Proposal, minutes: int) -> Programme:
        programme = proposed.programme
        return with_practice_of(programme, minutes) if self._plan else programme.lasting(minutes)

    def _choose_length(self, minutes: int) -> None:
        if self._plan:
            self._planned_length = self._proposed()[0], minutes
            self._refresh()
        else:
            self._live.adjust(today_minutes=minutes)

    def _proposed(self) -> tuple[Proposal, int]:
        if plan := self._plan:
            proposed = planned_proposal(plan, self._coaching.position, self._day_of(plan), self._has_sensor)
            chosen_for, minutes = self._planned_length or (None, 0)
            return proposed, minutes if chosen_for == proposed else proposed.minutes
        proposed = proposal(self._coaching.position, wall_clock.today(), self._has_sensor)
        chosen = self._live.settings.today_minutes
        return proposed, chosen if chosen in LENGTHS_MIN else proposed.minutes

    def _take_reading(self) -> None:
        if self._live.timer:
            self.train_wanted.emit()
        elif self._has_sensor:
            self._coaching.start(MORNING_READING)
        else:
            self.sensor_wanted.emit()

    def _refresh(self) -> None:
        live, sessions = self._live, self._library_model.sessions
        if not self.isVisible():
            return
        if live.timer:
            action = self.tr("Back to the session")
        else:
            action = self.tr("Start") if self._has_sensor else self.tr("Start without a sensor")
        self._proposal.start.setText(action)
        if sessions is None:
            return
        self._show_proposal()
        now, person_id = wall_clock.now(), live.person and live.person.id
        today, target_min = now.date(), live.settings.weekly_minutes
        if plan := self._plan:
            target_min = 7 * plan.minutes_a_day
            self._plan_card.show_plan(plan, self._day_of(plan), live.settings.pattern)
        self._course.setVisible(not plan)
        self._plan_card.setVisible(bool(plan))
        self._week.target.setVisible(not plan)
        if (state := (sessions, person_id, today, is_morning(now), target_min)) != self._shown:
            self._shown = state
            week = progress(sessions, person_id, today, 1, QLocale().firstDayOfWeek().value - 1).weeks[-1]
            self._week.show_week(week, today, target_min)
            self._morning.show_morning(sessions, person_id, now)
            self._course.show_place(self._coaching.position)
            self._last.show_last(sessions, person_id, today)
        if self._start_waits:
            self.start()

    def _show_proposal(self) -> None:
        proposed, minutes = self._proposed()
        programme = self._lasting(proposed, minutes)
        self._proposal.offer_length(proposed.minutes)
        as_run = replace(proposed, programme=programme if self._has_sensor else programme.without_sensor())
        own = self._live.settings.pattern
        self._proposal.show_proposal(as_run, minutes, own, self._note(proposed, as_run))

    def _note(self, proposed: Proposal, as_run: Proposal) -> str:
        """The one thing worth knowing before Start; often nothing."""
        if self._library_model.failure:
            return self._library_model.failure
        if self._has_sensor and proposed.programme.assessment and not as_run.programme.assessment:
            words = self.tr(
                "At this length you try the paces. Measuring which suits you takes {minutes} min."
            )
            return words.format(minutes=proposed.minutes)
        if proposed.day == 1 or (self._plan and not self._live.settings.cautioned):
            return cautions()[0]
        if self._has_sensor or self._live.timer:
            return ""
        source = self._live.source  # the demo or a replay keeps the remembered sensor away
        if self._reconnection.expects_sensor and (source is None or source.kind.is_sensor):
            return self.tr("Your sensor connects by itself once it is on. The minutes count either way.")
        return self.tr("The minutes count without a sensor. To see your heart too, connect one (Ctrl+K).")
