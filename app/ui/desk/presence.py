"""Moves Heartide between its main window, its small window and the tray, and gives the reminder."""

from collections.abc import Callable
from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QApplication, QMenu, QSystemTrayIcon, QWidget

from ....core import wall_clock
from ...painting.theme import icon
from ..models.library import LibraryModel
from ..models.session import SessionModel
from .reminder import ReminderDialog, falls_due

if TYPE_CHECKING:
    from .small_window import SmallWindow

LOOK_MS = 5000  # between looks at the clock and the tray


class DeskPresence(QObject):
    """Switches between the main window, the small window and the tray, so that one is always in view."""

    reminded = Signal(str)
    """For the main window to show, where no notification can be."""

    def __init__(
        self,
        window: QWidget,
        live: SessionModel,
        library_model: LibraryModel,
        start_proposal: Callable[[], bool],
    ) -> None:
        super().__init__(window)
        self._start_proposal = start_proposal
        self._window, self._live, self._library_model = window, live, library_model
        self._looked, self._reminded_on = wall_clock.now(), date.min
        self._small: SmallWindow | None = None
        self._closed = False
        self.tray = QSystemTrayIcon(icon(), self)
        self.tray.setToolTip("Heartide")
        self.tray.setContextMenu(self.menu)
        self.tray.activated.connect(self._click)
        self.tray.messageClicked.connect(self.show_small)
        self._timer = QTimer(self, interval=LOOK_MS)
        self._timer.timeout.connect(self.look)
        self._timer.start()
        live.changed.connect(self._watch_closing)
        self._watch_closing()
        if application := QApplication.instance():
            application.aboutToQuit.connect(self._close_hidden)
        self.look()

    @cached_property
    def menu(self) -> QMenu:
        menu = QMenu(self._window)
        menu.addAction(self.tr("Breathe now"), self._breathe)
        menu.addAction(self.tr("Small window"), self.show_small)
        menu.addAction(self.tr("Main window"), self.show_main)
        menu.addAction(self.tr("Reminder and tray…"), self.set_reminder)
        menu.addSeparator()
        menu.addAction(self.tr("Quit"), self.quit)
        return menu

    @property
    def small(self) -> "SmallWindow":
        from .small_window import SmallWindow

        if self._small is None:
            self._small = SmallWindow(self._live, self._start_proposal)
            self._small.closed.connect(self._show_window)
            self._small.quit_wanted.connect(self.quit)
        return self._small

    def show_small(self) -> None:
        if dialog := QApplication.activeModalWidget():  # it would block the small window
            dialog.activateWindow()
        else:
            self.small.appear()
            self._window.hide()

    def show_main(self) -> None:
        if self._small and self._small.isVisible():
            self._small.close()
        else:
            self._show_window()

    def set_reminder(self) -> None:
        self.show_main()
        ReminderDialog(self._live, QSystemTrayIcon.isSystemTrayAvailable(), self._window).open()

    def tell(self, notice: str) -> None:
        """Pass on a notice of the main window's, if that cannot be seen."""
        if self._small and self._small.isVisible():
            self._small.tell(notice)
        elif self._window.isHidden() and self.tray.isVisible():
            self.tray.showMessage("Heartide", notice, icon())

    def quit(self) -> None:
        """Quit by closing the main window, which may have to ask about beats that are not saved."""
        self.show_main()
        self._window.close()

    def close(self) -> None:
        self._closed = True
        self._timer.stop()
        self.tray.hide()
        if self._small and self._small.isVisible():
            self._small.close()

    def look(self) -> None:
        """Follow the tray's coming and going, and remind if the time has come."""
        has_tray = QSystemTrayIcon.isSystemTrayAvailable()
        self.tray.setVisible(has_tray)
        if not has_tray and self._window.isHidden() and not (self._small and self._small.isVisible()):
            self._show_window()
        since, self._looked = self._looked, wall_clock.now()
        today = self._looked.date()
        if falls_due(self._live.settings, since, self._looked) and today != self._reminded_on:
            self._reminded_on = today
            if not (self._live.timer or self._practised_on(today)):
                self._remind(today)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Send the window to the tray when its title bar's button closes it. The Quit command still quits."""
        if (
            event.type() is QEvent.Type.Close
            and event.spontaneous()
            and self._live.settings.stay_in_tray
            and QSystemTrayIcon.isSystemTrayAvailable()
            and not (
                isinstance(application := QApplication.instance(), QApplication)
                and application.isSavingSession()
            )
        ):
            event.ignore()
            self._live.leave()  # nothing is recorded unseen
            self.tray.show()
            self._window.hide()
            return True
        return False

    def _watch_closing(self) -> None:
        """Filter the window's events only with `stay_in_tray`, since a filter is called for every frame."""
        if self._live.settings.stay_in_tray:
            self._window.installEventFilter(self)
        else:
            self._window.removeEventFilter(self)

    def _practised_on(self, day: date) -> bool:
        person_id = self._live.person and self._live.person.id
        return any(
            each.person_id == person_id
            and each.sort_key.date() == day
            and each.practice_s
            and each.kind.is_in_person
            for each in self._library_model.sessions or ()
        )

    def _remind(self, today: date) -> None:
        invitations = (
            self.tr("A few slow breaths, if now suits you."),
            self.tr("Here is a moment for yourself, if you would like one."),
            self.tr("A quiet pause is here whenever you want it."),
        )
        words = invitations[today.toordinal() % len(invitations)]
        if self.tray.isVisible() and QSystemTrayIcon.supportsMessages():
            self.tray.showMessage("Heartide", words, icon())
        elif self._small and self._small.isVisible():
            self._small.tell(words)
        else:
            self.reminded.emit(words)
            QApplication.alert(self._window)

    def _show_window(self) -> None:
        if not self._closed:
            window = self._window
            window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized)
            window.show()
            window.raise_()
            window.activateWindow()

    def _close_hidden(self) -> None:
        """Close the hidden main window when the system ends the program. Qt closes only those that show."""
        if not self._closed:
            self._window.close()

    def _click(self, reason: QSystemTrayIcon.ActivationReason) -> None:
        if reason is QSystemTrayIcon.ActivationReason.Trigger:
            self.show_main()

    def _breathe(self) -> None:
        from .small_window import start_or_pause

        self.show_small()
        if self.small.isVisible() and not self._live.timer:
            start_or_pause(self._live)
