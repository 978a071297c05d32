"""Asks the present person how they feel, on Today and on Train, before a session."""

from ...painting.wording import tr
from ..models.session import SessionModel
from ..widgets.feeling import FeelingChoice


class FeelingBefore(FeelingChoice):
    """The question before a session. Its answer is stored with the next one."""

    def __init__(self, live: SessionModel) -> None:
        super().__init__(tr("How do you feel?"))
        self._live = live
        self.answered.connect(self._pass_on)
        live.changed.connect(self._refresh)
        self._refresh()

    def _pass_on(self) -> None:
        self._live.feeling_before = self.feeling
        self._live.changed.emit()

    def _refresh(self) -> None:
        self.show_feeling(self._live.feeling_before)
