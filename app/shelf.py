"""The window's side of the library: what it holds, and changes to it, all off the GUI thread."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QObject, Signal

from ..core.errors import HeartideError
from ..core.library.library import Library
from ..core.overview import Overview
from ..core.person import Person
from .background import Background
from .home import home
from .session.events import Problem, Saved
from .session.recorder import Recorder

Result = TypeVar("Result")

GLANCE_S = 0.2  # all that the first frame may wait for the library


class Shelf(QObject):
    changed = Signal()
    saved = Signal(str)
    """A live session has reached the library, under this id."""
    notice = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.library = Library(home())
        self.people: list[Person] = []
        self.sessions: list[Overview] | None = None
        """None until they have been read."""
        self.failure = ""
        """Why they could not be read."""
        self._queue = Background(self, in_order=True)
        self.recorder = Recorder(self.library, partial(self._queue.post, self._hear))

    def person_at_start(self, person_id: str) -> Person | None:
        """Read at once, since a session that begins with the window must know whose it is."""
        with suppress(HeartideError):
            self.people = Library(home(), GLANCE_S).people() if person_id else []
        return self.person(person_id)

    def person(self, person_id: str | None) -> Person | None:
        return next((person for person in self.people if person.id == person_id), None)

    def refresh(self, then: Callable[[], object] | None = None) -> None:
        def show(found: tuple[list[Person], list[Overview]]) -> None:
            (self.people, self.sessions), self.failure = found, ""
            self.changed.emit()
            if then:
                then()

        self._queue.run(lambda: (self.library.people(), self.library.sessions()), show, self._cannot_read)

    def change(
        self,
        work: Callable[[], Result],
        done: Callable[[Result], object] | None = None,
        failed: Callable[[str], object] | None = None,
    ) -> None:
        """Do something to the library, after whatever was asked before. `done` sees the lists refreshed."""

        def fail(message: str) -> None:
            (failed or self.notice.emit)(message)
            self.refresh()

        self._queue.run(work, lambda result: self.refresh(done and partial(done, result)), fail)

    def close(self) -> None:
        self._queue.wait()
        self.recorder.close()

    def _cannot_read(self, message: str) -> None:
        self.sessions, self.failure = [], message
        self.changed.emit()

    def _hear(self, event: Problem | Saved) -> None:
        if isinstance(event, Problem):
            self.notice.emit(event.message)
        elif event.recovered:
            self.refresh()
            self.notice.emit(self.tr("A session that had not been saved was recovered; it is under Review."))
        else:
            self.refresh(partial(self.saved.emit, event.id))
