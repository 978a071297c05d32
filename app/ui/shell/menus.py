"""The File, View and Help menus."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction, QActionGroup, QGuiApplication, QKeySequence, QScreen
from PySide6.QtWidgets import QMenu, QWidget

from ...painting.style_sheet import apply_theme
from ..models.file_actions import FileActions
from ..models.library import LibraryModel
from ..models.session import SessionModel
from ..widgets.basics import literal
from .help_dialog import HelpDialog

if TYPE_CHECKING:
    from ..train.trainee_view import TraineeView


class FileMenu(QMenu):
    replay_wanted = Signal(str)
    list_wanted = Signal()
    outputs_wanted = Signal()
    plan_wanted = Signal()
    sending_wanted = Signal()

    def __init__(self, window: QWidget, files: FileActions, library_model: LibraryModel) -> None:
        super().__init__(window)
        self._window, self._files, self._library_model = window, files, library_model
        self.setTitle(self.tr("&File"))
        self.addAction(self.tr("&Open…"), QKeySequence.StandardKey.Open, files.ask_to_import)
        self.addAction(self.tr("Open a &folder…"), files.ask_to_import_folder)
        self.addAction(self.tr("Re&play a file…"), self._replay)
        self.addAction(self.tr("&Export the list of sessions…"), self.list_wanted.emit)
        self.addSeparator()
        self.addAction(self.tr("Write a &home plan…"), self.plan_wanted.emit)
        self.addAction(self.tr("&Save my sessions for the clinic…"), self.sending_wanted.emit)
        self.addSeparator()
        self.addAction(self.tr("&Back up the library…"), files.ask_to_back_up)
        self.addAction(self.tr("&Restore from a backup…"), files.ask_to_restore)
        self.addSeparator()
        self.addAction(self.tr("O&utputs: OSC and LSL…"), self.outputs_wanted.emit)
        self.addAction(self.tr("&Clinic archive…"), self._set_archive)
        self.addSeparator()
        self.addAction(self.tr("&Quit"), QKeySequence("Ctrl+Q"), window.close)
        window.addActions(self.actions())

    def _set_archive(self) -> None:
        from .archive_dialog import ArchiveDialog

        ArchiveDialog(self._library_model, self._window).open()

    def _replay(self) -> None:
        if path := self._files.ask_for_file(self.tr("Replay a file")):
            self.replay_wanted.emit(str(path))


class ViewMenu(QMenu):
    small_window_wanted = Signal()
    reminder_wanted = Signal()
    watched_elsewhere = Signal(bool)
    """The trainee's view has opened, or closed."""

    def __init__(self, window: QWidget, live: SessionModel, languages: QMenu) -> None:
        super().__init__(window)
        self._window, self._live = window, live
        self.trainee_view: TraineeView | None = None
        self.setTitle(self.tr("&View"))
        self.orb = self.addAction(self.tr("&Orb"), lambda: live.adjust(tide=False, portrait=False))
        self.tide = self.addAction(self.tr("&Tide"), lambda: live.adjust(tide=not live.settings.tide))
        self.tide.setShortcut(QKeySequence("Ctrl+T"))
        self.portrait = self.addAction(self.tr("&Portrait"), lambda: live.adjust(tide=False, portrait=True))
        scenes = QActionGroup(self)
        for scene in self.orb, self.tide, self.portrait:
            scene.setCheckable(True)
            scenes.addAction(scene)
        self.addSeparator()
        self.follow = self._switch("", live.settings.follow_breath, lambda on: live.adjust(follow_breath=on))
        self._switch(
            self.tr("Portraits at the paper's fi&xed lags"),
            live.settings.paper_lags,
            lambda on: live.adjust(paper_lags=on),
        )
        self._switch(
            self.tr("&Reduced motion"),
            live.settings.reduced_motion,
            lambda on: live.adjust(reduced_motion=on),
        )
        self._switch(self.tr("&Light theme"), live.settings.theme == "light", self._set_light)
        self.addMenu(languages)
        self.addSeparator()
        self.addAction(self.tr("&Full screen"), QKeySequence("F11"), self._toggle_full_screen)
        self.screens = self.addMenu(self.tr("Trainee's &view"))
        self.screens.aboutToShow.connect(self.list_screens)
        self.addAction(self.tr("&Small window"), QKeySequence("Ctrl+M"), self.small_window_wanted.emit)
        self.addAction(self.tr("Re&minder and tray…"), self.reminder_wanted.emit)
        window.addActions(self.actions())
        live.changed.connect(self._refresh)
        self._refresh()

    def list_screens(self) -> None:
        self.screens.clear()
        for screen in QGuiApplication.screens():
            here = screen is self._window.screen()
            words = (
                self.tr("Fill this screen")
                if here
                else self.tr("On the screen {name}").format(name=literal(screen.name()))
            )
            self.screens.addAction(words, partial(self._show_trainee, screen))
        self.screens.addAction(self.tr("In a window of its own"), partial(self._show_trainee, None))
        if self.trainee_view and self.trainee_view.isVisible():
            self.screens.addAction(self.tr("Close it"), self.trainee_view.close)

    def close_trainee_view(self) -> None:
        if self.trainee_view:
            self.trainee_view.close()

    def _refresh(self) -> None:
        settings, origin = self._live.settings, self._live.breath_origin
        (self.tide if settings.tide else self.portrait if settings.portrait else self.orb).setChecked(True)
        measured = origin is not None and origin.is_measured
        self.follow.setEnabled(measured or settings.follow_breath)  # it can always be turned off
        self.follow.setText(
            self.tr("Follow my &breath") if measured else self.tr("Follow my &breath (needs a breath sensor)")
        )

    def _switch(self, name: str, on: bool, change: Callable[[bool], object]) -> QAction:
        action = self.addAction(name)
        action.setCheckable(True)
        action.setChecked(on)
        action.toggled.connect(change)
        return action

    def _show_trainee(self, screen: QScreen | None) -> None:
        if self.trainee_view is None:
            from ..train.trainee_view import TraineeView

            self.trainee_view = TraineeView(self._live)
            self.trainee_view.closed.connect(partial(self.watched_elsewhere.emit, False))
        self.trainee_view.show_on(screen)
        self.watched_elsewhere.emit(True)

    def _set_light(self, light: bool) -> None:
        name = "light" if light else "dark"
        apply_theme(name)
        self._live.adjust(theme=name)

    def _toggle_full_screen(self) -> None:
        if self._window.isFullScreen():
            self._window.showNormal()
        else:
            self._window.showFullScreen()


class HelpMenu(QMenu):
    check_wanted = Signal()

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.setTitle(self.tr("&Help"))
        self.addAction(
            self.tr("&How to read the display"), QKeySequence("F1"), lambda: HelpDialog(window).open()
        )
        self.addAction(self.tr("&Check my sensor…"), self.check_wanted.emit)
        window.addActions(self.actions())
