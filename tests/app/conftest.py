import pytest
from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QFileDialog, QLineEdit, QWidget

from heartide.app.ui.models.session import SessionModel
from heartide.app.ui.shell.window import MainWindow

QLocale.setDefault(QLocale.c())  # Windows and macOS do not take it from the environment


@pytest.fixture
def window(qtbot):
    window = MainWindow()
    qtbot.addWidget(window)
    window.resize(1280, 720)
    window.show()
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    return window


@pytest.fixture
def save_as(window):
    """Types a name into the file dialog that is open."""

    def save_as(path):
        [dialog] = [each for each in window.findChildren(QFileDialog) if each.isVisible()]
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    return save_as


@pytest.fixture
def parent(qtbot):
    qtbot.addWidget(parent := QWidget())
    return parent


@pytest.fixture
def live(parent):
    live = SessionModel(parent, None)
    yield live
    live.close()


@pytest.fixture
def until(qtbot):
    """Runs the event loop until a condition holds. Only a failing test waits the time out."""
    return lambda condition: qtbot.waitUntil(lambda: bool(condition()), timeout=30_000)
