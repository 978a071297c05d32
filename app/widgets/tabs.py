"""Pages of which one shows, with a row of buttons that can stand anywhere."""

from PySide6.QtWidgets import QButtonGroup, QStackedWidget, QWidget

from .basics import Button, row


class Tabs(QStackedWidget):
    def __init__(self) -> None:
        super().__init__()
        self.bar, self.buttons = row(spacing=4), QButtonGroup(self)
        self.buttons.idClicked.connect(self.setCurrentIndex)
        self.currentChanged.connect(lambda place: self.buttons.button(place).setChecked(True))

    def add(self, name: str, page: QWidget) -> Button:
        button = Button(name, kind="quiet")
        button.setCheckable(True)
        self.buttons.addButton(button, self.count())
        self.bar.addWidget(button)
        self.addWidget(page)
        return button
