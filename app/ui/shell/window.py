"""The main window: builds the screens, connects them to each other, and decides which one shows."""

from enum import IntEnum
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QWidget

from ....core.training.programme_file import COURSE
from ...painting import theme
from ...painting.style_sheet import apply_theme
from ...painting.wording import worded
from ...services.settings import settings_problem
from ...services.sources import InputOptions
from ..models.coaching import CoachingModel
from ..models.file_actions import FileActions
from ..models.history import SessionHistory
from ..models.library import LibraryModel
from ..models.outputs import attach_outputs
from ..models.session import SessionModel
from ..models.sound import SoundModel
from ..models.wake_lock import WakeLock
from ..people.menu import PeopleMenu
from ..sensors.checks import SensorChecks
from ..sensors.chip import SensorChip
from ..sensors.reconnection import Reconnection
from ..widgets.basics import column
from ..widgets.dialogs import Confirmation
from .banner import Banner
from .header import Header
from .language import LanguageMenu
from .menus import FileMenu, HelpMenu, ViewMenu
from .outputs_dialog import OutputsDialog
from .placement import remember_size
from .source_opener import SourceOpener

if TYPE_CHECKING:
    from ..desk.presence import DeskPresence
    from ..importing.importer import Importer
    from ..monitor.screen import MonitorScreen
    from ..people.home_practice import HomePractice
    from ..progress.screen import ProgressScreen
    from ..review.screen import ReviewScreen
    from ..today.screen import TodayScreen
    from ..train.screen import TrainScreen


class Tab(IntEnum):
    """In the header's order."""

    TODAY, TRAIN, MONITOR, REVIEW, PROGRESS = range(5)


class MainWindow(QMainWindow):
    closing = Signal()
    """Emitted before the library closes, so that pending edits can be saved."""

    def __init__(
        self, raw: bool = False, osc: str | None = None, lsl: bool | None = None, first: Tab | None = None
    ) -> None:
        """Unless `first` is given, it opens on Today, or on Train's welcome for a newcomer."""
        super().__init__()
        self.library_model = LibraryModel(self)
        self.live = SessionModel(self, self.library_model.recorder, raw)
        if person := self.library_model.person_at_start(self.live.settings.person_id):
            self.live.set_person(person)
        self.files = FileActions(self, self.live, self.library_model)
        self.history = SessionHistory(self, self.live)
        self.coaching = CoachingModel(self, self.live, self.library_model)
        self.sound, self._awake = SoundModel(self.live), WakeLock(self)
        self._leaving_anyway = False
        self.setAcceptDrops(True)
        apply_theme(self.live.settings.theme)
        self.setWindowTitle("Heartide")
        self.setWindowIcon(theme.icon())
        self.setMinimumSize(*theme.SMALLEST_WINDOW)

        self.reconnection = Reconnection(self, self.live, self._is_idle)
        self.checks = SensorChecks(self, self.live)
        self.banner = Banner()
        self.sensor = SensorChip(self.live)
        self.people = PeopleMenu(self.live, self.library_model)
        self.sources = SourceOpener(self, self.live, self.files, self.banner, self.reconnection, self.checks)
        self.screens = QStackedWidget()
        names = [
            self.tr("Today"),
            self.tr("Train"),
            self.tr("Monitor"),
            self.tr("Review"),
            self.tr("Progress"),
        ]
        self.file_menu = FileMenu(self, self.files, self.library_model)
        self.language_menu = LanguageMenu(self, self.live, self.banner)
        self.view_menu = ViewMenu(self, self.live, self.language_menu)
        self.help_menu = HelpMenu(self)
        self.header = Header(
            names, [self.file_menu, self.view_menu, self.help_menu], [self.sensor, self.people]
        )
        layout = column(self.header, self.banner, (self.screens, 1), spacing=12)
        layout.setContentsMargins(theme.PADDING, 12, theme.PADDING, theme.GAP)
        body = QWidget()
        body.setLayout(layout)
        self.setCentralWidget(body)

        self._wire()
        self.outputs = attach_outputs(self.live, osc, lsl)
        self.coaching.choose(self.coaching.name, remember=False)
        self.library_model.refresh()
        if problem := settings_problem():
            self.banner.say(worded(problem))
        usual = Tab.TODAY if self.live.settings.has_been_here else Tab.TRAIN
        self.show_screen(usual if first is None else first)

    # A screen is built on the first visit, so that the first frame waits for no other.

    @cached_property
    def today(self) -> "TodayScreen":
        from ..today.screen import TodayScreen

        today = TodayScreen(self.live, self.library_model, self.coaching, self.reconnection)
        self.screens.addWidget(today)
        today.sensor_wanted.connect(self.choose_sensor)
        today.train_wanted.connect(partial(self.show_screen, Tab.TRAIN))
        today.programme_wanted.connect(self._choose_programme)
        today.small_window_wanted.connect(self.show_small_window)
        today.sending_wanted.connect(lambda: self.home_practice.ask_to_send())
        today.plan_end_wanted.connect(lambda: self.home_practice.ask_to_end())
        return today

    @cached_property
    def train(self) -> "TrainScreen":
        from ..train.screen import TrainScreen

        train = TrainScreen(self.live, self.history, self.coaching, self.library_model)
        self.screens.addWidget(train)
        train.note_wanted.connect(self._annotate)
        train.done.connect(partial(self.show_screen, Tab.TODAY))
        train.sound_wanted.connect(self._set_sound)
        train.focus_changed.connect(self.header.setHidden)
        train.welcome.connect_sensor.clicked.connect(self.choose_sensor)
        train.welcome.without_sensor.clicked.connect(self._begin_without_sensor)
        train.welcome.try_demo.clicked.connect(lambda: self.open_source("sim"))
        return train

    @cached_property
    def monitor(self) -> "MonitorScreen":
        from ..monitor.screen import MonitorScreen

        self.screens.addWidget(monitor := MonitorScreen(self.live, self.history))
        monitor.sensor_wanted.connect(self.choose_sensor)
        return monitor

    @cached_property
    def review(self) -> "ReviewScreen":
        from ..review.screen import ReviewScreen

        self.screens.addWidget(review := ReviewScreen(self.live, self.library_model, self.files))
        review.replay_wanted.connect(self.open_source)
        self.closing.connect(review.save_changes)
        return review

    @cached_property
    def progress(self) -> "ProgressScreen":
        from ..progress.screen import ProgressScreen

        self.screens.addWidget(progress := ProgressScreen(self.live, self.library_model))
        progress.session_wanted.connect(self._review)
        progress.report_wanted.connect(self.files.ask_to_report_progress)
        progress.plan_wanted.connect(lambda: self.home_practice.write_plan())
        progress.plan_end_wanted.connect(lambda: self.home_practice.ask_to_end())
        progress.train_wanted.connect(partial(self.show_screen, Tab.TRAIN))
        return progress

    @cached_property
    def desk(self) -> "DeskPresence":
        from ..desk.presence import DeskPresence

        desk = DeskPresence(self, self.live, self.library_model, self._start_proposal)
        desk.reminded.connect(self.banner.invite)
        self.banner.said.connect(desk.tell)
        self.closing.connect(desk.close)
        return desk

    @cached_property
    def home_practice(self) -> "HomePractice":
        from ..people.home_practice import HomePractice

        practice = HomePractice(self, self.live, self.library_model, self.files)
        practice.plan_taken.connect(partial(self.show_screen, Tab.TODAY))
        practice.record_wanted.connect(partial(self.show_screen, Tab.PROGRESS))
        practice.record_wanted.connect(lambda: self.progress.show_record())
        return practice

    @cached_property
    def importer(self) -> "Importer":
        from ..importing.importer import Importer

        importer = Importer(self, self.live, self.library_model, self.files)
        importer.progressed.connect(self.banner.show_progress)
        importer.paused.connect(self.banner.hide)
        importer.offered.connect(self.banner.offer)
        self.closing.connect(importer.cancel)
        return importer

    def show_small_window(self) -> None:
        """Put the small window in this one's place."""
        self.desk.show_small()

    def _start_proposal(self) -> bool:
        """Start what Today proposes if that is the screen in front, and return whether it was."""
        if is_offered := self.tab is Tab.TODAY and self.library_model.sessions is not None:
            self.today.start()
        return is_offered

    def _wire(self) -> None:
        self.view_menu.small_window_wanted.connect(self.show_small_window)
        self.view_menu.reminder_wanted.connect(lambda: self.desk.set_reminder())
        self.view_menu.watched_elsewhere.connect(self._set_watched_elsewhere)
        self.help_menu.check_wanted.connect(self.checks.check_usual)
        self.closing.connect(self.checks.close)
        self.sound.notice.connect(self.banner.say)
        self.header.chosen.connect(self._turn_to)
        self.file_menu.replay_wanted.connect(self.open_source)
        self.file_menu.list_wanted.connect(lambda: self.files.ask_to_export(self.review.sessions.table.rows))
        self.file_menu.outputs_wanted.connect(lambda: OutputsDialog(self.live, self.outputs, self).open())
        self.closing.connect(self.view_menu.close_trainee_view)
        self.library_model.notice.connect(self.banner.say)
        self.files.succeeded.connect(self.banner.confirm)
        self.files.import_wanted.connect(lambda paths: self.importer.start(paths))
        self.files.imported.connect(self._review)
        self.files.home_practice_opened.connect(lambda path: self.home_practice.open_file(path))
        self.file_menu.plan_wanted.connect(lambda: self.home_practice.write_plan())
        self.file_menu.sending_wanted.connect(lambda: self.home_practice.ask_to_send())
        self.files.progressed.connect(self.banner.show_progress)
        self.live.opened.connect(self._show_live)
        self.live.began.connect(self._show_session)
        self.live.changed.connect(self._keep_awake)
        self.sensor.clicked.connect(self.choose_sensor)
        QShortcut(QKeySequence("Ctrl+K"), self).activated.connect(self.choose_sensor)

    def show_screen(self, tab: Tab) -> None:
        self.header.tabs.button(tab).click()

    @property
    def tab(self) -> Tab:
        return Tab(self.header.tabs.checkedId())

    def _turn_to(self, place: int) -> None:
        self.screens.setCurrentWidget(screen := getattr(self, Tab(place).name.lower()))
        screen.setFocus()
        self.reconnection.look_soon()

    def _is_idle(self) -> bool:
        return self.tab is Tab.TODAY or (self.tab is Tab.TRAIN and self.train.welcome.isVisible())

    def _set_sound(self) -> None:
        from .sound_dialog import SoundDialog

        SoundDialog(self.live, self.sound, self).open()

    def choose_sensor(self) -> None:
        self.sources.choose(self._open_sensor, self.today.start if self.tab is Tab.TODAY else None)

    def _open_sensor(self, name: str, options: InputOptions) -> None:
        if name != "sim" and self.tab is Tab.TRAIN and self.train.welcome.offers_first_day:
            self.coaching.choose(COURSE[0], remember=False)
        self.open_source(name, options)

    def _begin_without_sensor(self) -> None:
        if self.train.welcome.offers_first_day:
            self.coaching.start(COURSE[0])
        else:
            self.live.begin_without_sensor()

    def _choose_programme(self) -> None:
        from ..train.programme_dialog import ProgrammeDialog

        dialog = ProgrammeDialog(self.coaching, self)
        dialog.accepted.connect(self._show_ready)
        dialog.open()

    def _show_ready(self) -> None:
        self.train.follow_source()
        self.show_screen(Tab.TRAIN)

    def _set_watched_elsewhere(self, elsewhere: bool) -> None:
        self.train.practice.set_watched_elsewhere(elsewhere)

    def open_source(self, name: str, options: InputOptions | None = None) -> None:
        """Switch to a source named as on the command line. The demo begins at once."""
        self.sources.open(name, options)

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.library_model.recorder.behind and not self._leaving_anyway:
            event.ignore()
            consequence = self.tr(
                "Some beats are not on the disk yet. Make room there, and they save by themselves."
            )
            Confirmation(
                self, self.tr("Quit and lose them?"), consequence, self.tr("Quit anyway"), self._leave
            ).open()
            return
        remember_size(self)
        self.reconnection.stop()
        self.closing.emit()
        self.live.close()
        self.sound.close()
        self.outputs.close()
        self.library_model.close()

    def changeEvent(self, event: QEvent) -> None:
        """Hide the screens while minimised, which stops their timers. Not every desktop does so itself."""
        super().changeEvent(event)
        if event.type() is QEvent.Type.WindowStateChange and self.screens.isHidden() != self.isMinimized():
            self.screens.setHidden(self.isMinimized())
            self._turn_to(self.header.tabs.checkedId())

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(any(url.isLocalFile() for url in event.mimeData().urls()))

    def dropEvent(self, event: QDropEvent) -> None:
        # Never a move, which would have the other program delete the file.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        self.files.import_files(
            [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        )

    def _show_live(self) -> None:
        """Turn to Train, unless the source has come by itself or a screen that can use it is in front."""
        self.train.follow_source()  # which builds it, in time for the source's first event
        is_sensor = self.live.source is not None and self.live.source.kind.is_sensor
        if not (self.reconnection.trying or self.tab is Tab.MONITOR or (self.tab is Tab.TODAY and is_sensor)):
            self.show_screen(Tab.TRAIN)

    def _show_session(self) -> None:
        if self.tab is Tab.TODAY:
            self.show_screen(Tab.TRAIN)

    def _keep_awake(self) -> None:
        self._awake.hold(self.live.timer is not None and not self.live.timer.paused)

    def _leave(self) -> None:
        self._leaving_anyway = True
        self.close()

    def _review(self, session: str) -> None:
        self.review.select(session)
        self.show_screen(Tab.REVIEW)

    def _annotate(self, session: str) -> None:
        self._review(session)
        self.review.sessions.details.notes.setFocus()
