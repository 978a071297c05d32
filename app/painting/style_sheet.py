"""Applies a theme to Qt's own widgets, as a palette and a style sheet."""

from collections.abc import Mapping

from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from .theme import (
    CONTROL_HEIGHT,
    FAMILY,
    LIGHT,
    ON_TIDE,
    RADIUS,
    Colours,
    Type,
    choose_colours,
    font,
    load_fonts,
)


def apply_theme(name: str, own: Mapping[str, str] | None = None) -> None:
    """Give the whole application the theme called "dark" or "light", with any `own` colours by role."""
    c = choose_colours(name, own)
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    if application.font().family() != FAMILY:
        load_fonts()
        application.setStyle("Fusion")
        # The first style sheet brings back the fonts that Windows and macOS give to lists and menus.
        application.setStyleSheet("QWidget {}")
        application.setFont(font(Type.BODY))
    application.setPalette(palette_of(c))
    application.setStyleSheet(style_sheet(c, ON_TIDE, CONTROL_HEIGHT, RADIUS))


def palette_of(c: Colours) -> QPalette:
    role, palette = QPalette.ColorRole, QPalette(QColor(c.raised), QColor(c.window))
    for roles, colour in (
        ((role.WindowText, role.Text, role.ButtonText, role.ToolTipText), c.text),
        ((role.Base, role.AlternateBase), c.card),
        ((role.Highlight, role.Link, role.Accent), c.accent),
        ((role.HighlightedText,), c.on_accent),
        ((role.PlaceholderText,), c.muted),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in role.WindowText, role.Text, role.ButtonText:
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(c.faint))
    return palette


def style_sheet(c: Colours, on_tide: str, control_height: int, radius: int) -> str:
    inner, pill = control_height - 4, control_height // 2
    return f"""
    QDialog {{ background: {c.window}; border: 1px solid {c.hover}; }}
    QFrame[kind="card"] {{ background: {c.card}; border-radius: {radius}px; }}
    QFrame[kind="sheet"] {{ background: {c.window}; border: 1px solid {c.faint}; border-radius: {radius}px; }}
    QFrame[kind="notice"] {{ background: {c.notice}; border-radius: {radius}px; }}
    QLabel[tone="muted"] {{ color: {c.muted}; }}
    QLabel[tone="accent"] {{ color: {c.accent}; }}
    QLabel[tone="breath"] {{ color: {c.slow}; }}
    QLabel[tone="on tide"] {{ color: {on_tide}; }}
    QLabel[tone="turn"] {{ color: {c.turn}; }}

    QPushButton {{
        background: {c.raised}; color: {c.text}; border: 2px solid transparent; border-radius: {pill}px;
        min-height: {inner}px; padding: 0 20px; outline: none;
    }}
    QPushButton:hover {{ background: {c.hover}; }}
    QPushButton[kind="primary"] {{ background: {c.accent}; color: {c.on_accent}; }}
    QPushButton[kind="danger"] {{ color: {c.danger}; }}
    QPushButton[kind="quiet"] {{ background: transparent; color: {c.muted}; padding: 0 13px; }}
    QPushButton[kind="chip"] {{ background: {c.card}; color: {c.muted}; padding: 0 16px; }}
    QPushButton[kind="quiet"]:hover, QPushButton[kind="chip"]:hover {{ color: {c.text}; }}
    QPushButton[kind="quiet"]:checked, QPushButton[kind="chip"]:checked {{
        background: {c.raised}; color: {c.text};
    }}
    QPushButton[kind="small"] {{
        background: transparent; color: {c.muted}; min-height: 22px; border-radius: 13px; padding: 0 8px;
    }}
    QPushButton[kind="small"]:hover {{ color: {c.text}; }}
    QPushButton[kind="small"]:checked {{ background: {c.raised}; color: {c.text}; }}
    QPushButton[kind="compact"] {{ min-height: 22px; border-radius: 13px; padding: 0 9px; }}
    QPushButton:focus {{ border-color: {c.accent}; }}
    QPushButton[kind="primary"]:focus {{ border-color: {c.text}; }}
    QPushButton:disabled {{ color: {c.faint}; }}
    QPushButton[kind="primary"]:disabled {{ background: {c.raised}; }}
    QPushButton::menu-indicator {{ image: none; width: 0; }}

    QProgressBar {{
        background: {c.raised}; border: none; border-radius: 3px; min-height: 6px; max-height: 6px;
    }}
    QProgressBar::chunk {{ background: {c.accent}; border-radius: 3px; }}

    QLineEdit, QPlainTextEdit, QAbstractSpinBox, QComboBox {{
        background: {c.card}; border: 2px solid {c.line}; border-radius: 8px; padding: 6px 8px;
    }}
    QLineEdit:focus, QPlainTextEdit:focus, QAbstractSpinBox:focus, QComboBox:focus {{
        border-color: {c.accent};
    }}
    QAbstractSpinBox {{ padding: 4px 8px 5px; }}
    QSlider::groove {{ height: 4px; border-radius: 2px; background: {c.hover}; }}
    QSlider::sub-page {{ border-radius: 2px; background: {c.accent}; }}
    QSlider::handle {{
        width: 10px; margin: -5px 0; border: 2px solid {c.accent}; border-radius: 7px; background: {c.accent};
    }}
    QSlider::handle:focus {{ border-color: {c.text}; }}
    QCheckBox {{ spacing: 10px; outline: none; }}
    QCheckBox::indicator {{
        width: 14px; height: 14px; border: 2px solid {c.faint}; border-radius: 5px; background: {c.card};
    }}
    QCheckBox::indicator:checked {{ background: {c.accent}; border-color: {c.accent}; }}
    QCheckBox::indicator:focus {{ border-color: {c.text}; }}
    QFileDialog QToolButton {{ background: {c.faint}; border-radius: 6px; padding: 4px; }}
    QFileDialog QToolButton:disabled {{ background: {c.raised}; }}
    QFileDialog QToolButton:hover, QFileDialog QToolButton:focus {{ background: {c.accent}; }}
    QDialogButtonBox {{ dialogbuttonbox-buttons-have-icons: 0; }}
    QComboBox {{ combobox-popup: 0; }}
    QComboBox[kind="compact"] {{ padding: 3px 8px; }}
    QComboBox[kind="small"] {{ padding: 1px 6px; border-color: transparent; color: {c.muted}; }}
    QComboBox[kind="small"]:focus {{ border-color: {c.accent}; }}
    QComboBox QAbstractItemView {{
        border: 1px solid {c.faint}; border-radius: 0; color: {c.text};
        selection-background-color: {c.hover}; selection-color: {c.text};
    }}
    QComboBox QAbstractItemView::item {{ padding: 6px 8px; }}
    QComboBox::drop-down {{ border: none; width: 28px; }}
    QAbstractItemView {{
        background: {c.card}; border: 2px solid {c.card}; border-radius: 10px; outline: none; padding: 4px;
    }}
    QAbstractItemView[kind="bare"] {{ border-width: 1px; border-radius: 4px; padding: 0; }}
    QScrollArea {{ background: transparent; border: 1px solid transparent; border-radius: 4px; }}
    QAbstractItemView:focus, QScrollArea:focus {{ border-color: {c.accent}; }}
    QAbstractItemView::item {{ padding: 9px 8px; border: none; }}
    QAbstractItemView::item:selected {{ background: {c.hover}; color: {c.text}; }}
    QHeaderView {{ border: none; padding: 0; }}
    QHeaderView::section {{
        background: {c.card}; color: {c.muted}; border: none; border-bottom: 1px solid {c.line};
        padding: 8px 10px;
    }}
    QTableView[compact="true"]::item {{ padding: 0 4px; }}
    QTreeView[compact="true"]::item {{ padding: 2px 4px; }}
    QAbstractItemView[compact="true"] QHeaderView::section {{ padding: 4px; }}
    QScrollBar:vertical {{ background: transparent; width: 10px; }}
    QScrollBar::handle:vertical {{ background: {c.hover}; border-radius: 5px; min-height: 32px; }}
    QScrollBar:horizontal {{ background: transparent; height: 10px; }}
    QScrollBar::handle:horizontal {{ background: {c.hover}; border-radius: 5px; min-width: 32px; }}
    QScrollBar::add-line, QScrollBar::sub-line, QScrollBar::add-page, QScrollBar::sub-page {{
        background: none; border: none; height: 0; width: 0;
    }}

    /* The notification that Qt draws itself on a plain tray is pale yellow in both themes. */
    QBalloonTip QLabel {{ color: {LIGHT.text}; }}
    QBalloonTip QPushButton {{ background: transparent; border: none; min-height: 0; padding: 0; }}
    QMenu {{ background: {c.card}; border: 1px solid {c.line}; padding: 6px; }}
    QMenu::item {{ padding: 8px 28px 8px 14px; border-radius: 6px; }}
    QMenu::item:selected {{ background: {c.hover}; color: {c.text}; }}
    QMenu::item:disabled {{ color: {c.faint}; }}
    QMenu::separator {{ height: 1px; background: {c.line}; margin: 6px 8px; }}
    QToolTip {{ background: {c.raised}; color: {c.text}; border: none; padding: 6px; }}
    """
