import os
import subprocess
import sys

from heartide.app.painting.theme import FAMILY

FAMILIES = """
from PySide6.QtWidgets import QApplication, QLabel, QListView, QMenu, QMessageBox, QTableView
from heartide.app.painting.style_sheet import apply_theme

application = QApplication([])
for theme in "dark", "light":
    apply_theme(theme)
    for kind in QLabel, QListView, QMenu, QMessageBox, QTableView:
        (widget := kind()).ensurePolished()
        print(widget.font().family())
"""


def test_lists_and_menus_have_the_themes_font_and_not_the_systems():
    # Only the system's own platform has fonts for each kind of widget.
    platform = {"win32": "windows", "darwin": "cocoa"}.get(sys.platform, "offscreen")
    families = subprocess.check_output(
        [sys.executable, "-c", FAMILIES],
        env=os.environ | {"QT_QPA_PLATFORM": platform},
        text=True,
        timeout=120,
    )
    assert set(families.splitlines()) == {FAMILY}
