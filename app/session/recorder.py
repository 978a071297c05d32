"""Keeps live sessions safe: writes their journals, syncs them, and moves them into the library."""

import threading
from collections.abc import Callable

from ...core.errors import HeartideError
from ...core.library.journal import Entry, Journal, JournalHeader
from ...core.library.library import Library
from ...core.library.recovery import UnreadableJournal
from ...core.messages import joined, message
from ...core.saving import FULL_DISK
from ..services.log import explain_unexpected
from .events import Problem, Saved

SYNC_S = 2.0  # at most this much is lost if the power fails


def filing_losses(library: Library, session: str) -> str:
    """Return a message on what a session's journal lost; empty if it lost nothing."""
    try:
        remarks = library.recording(session).remarks
    except HeartideError:  # they stay with the session, and are told whenever a command reads it
        return ""
    return joined([message("Session {session} was saved.", session=session[:8]), *remarks]) if remarks else ""


class Recorder:
    """Saves live sessions.

    It never raises or waits for the database, and calls the listener on its own threads.
    """

    def __init__(
        self, library: Library, listener: Callable[[Problem | Saved], None], sync_s: float = SYNC_S
    ) -> None:
        self._library, self._listener, self._sync_s = library, listener, sync_s
        self._writing = threading.Lock()  # held only for writes to the operating system's cache
        self._syncing = threading.Lock()  # keeps a journal open while it is being synced
        self._journals: list[Journal] = []
        self._ended: list[Journal] = []
        self._told: dict[str, str] = {}
        self._closing, self._work = threading.Event(), threading.Event()
        self._work.set()
        # Two threads, so that waiting for a locked database never delays a sync.
        self._threads = [
            threading.Thread(target=self._keep_syncing, name="journal", daemon=True),
            threading.Thread(target=self._keep_filing, name="library", daemon=True),
        ]
        for thread in self._threads:
            thread.start()

    @property
    def behind(self) -> bool:
        """Whether some beats are in memory only."""
        with self._writing:  # or an entry on its way to the disk would count
            return any(journal.behind for journal in self._journals)

    @property
    def busy(self) -> bool:
        """Whether a session is under way, or has yet to reach the database."""
        return bool(self._journals)

    def begin(self, header: JournalHeader) -> Journal:
        journal = self._library.journal(header.id)
        self._journals.append(journal)
        self.write(journal, header)
        self._work.set()
        return journal

    def write(self, journal: Journal, entry: Entry) -> None:
        try:
            with self._writing:
                journal.append(entry)
        except OSError as error:
            self._cannot_write(error)

    def end(self, journal: Journal) -> None:
        self._ended.append(journal)
        self._work.set()

    def close(self) -> None:
        """Make a last attempt. What the database does not take stays in its journal, for the next start."""
        self._closing.set()
        self._work.set()
        for thread in self._threads:
            thread.join()
        self._sync()
        for journal in self._journals:
            journal.close()

    def _keep_syncing(self) -> None:
        while not self._closing.wait(self._sync_s):
            self._sync()

    def _sync(self) -> None:
        try:
            with self._syncing:
                for journal in self._journals:
                    with self._writing:
                        journal.catch_up()
                    journal.sync()
        except OSError as error:
            self._cannot_write(error)
        else:
            if self._told.pop("journal", None):
                self._listener(Problem(message("Saving works again, and no beat was lost.")))

    def _keep_filing(self) -> None:
        closing = False
        while not closing:
            self._work.wait(self._sync_s if "library" in self._told else None)
            self._work.clear()
            closing = self._closing.is_set()
            try:
                self._file()
            except HeartideError as error:
                waiting = message("New sessions wait beside it, and are added when they can be.")
                self._tell("library", joined([str(error), waiting]))
            except Exception as error:
                if "library" not in self._told:
                    self._tell("library", explain_unexpected(error))
            else:
                self._told.pop("library", None)

    def _file(self) -> None:
        try:
            for session in self._library.recover():
                self._announce(session, recovered=True)
        except UnreadableJournal as error:  # it must not hold up the sessions after it
            self._tell("recovery", str(error))
        if not self._ended and not self._closing.is_set():
            self._library.check()  # so that the user hears of trouble now, not when the session is over
        while self._ended:
            journal = self._ended[0]
            with self._writing:
                content = journal.content()
            self._library.take_in(journal.path.stem, content)
            with self._syncing:
                self._journals.remove(self._ended.pop(0))
                journal.close(remove=True)
            self._announce(journal.path.stem, recovered=False)

    def _announce(self, session: str, recovered: bool) -> None:
        self._listener(Saved(session, recovered))
        if losses := filing_losses(self._library, session):
            self._listener(Problem(losses))

    def _cannot_write(self, error: OSError) -> None:
        folder = self._library.path.parent
        if error.errno in FULL_DISK:
            text = message(
                "The folder {folder} is on a full disk; training goes on, and the beats are held in "
                "memory and saved once you have put that right.",
                folder=folder,
            )
        else:
            text = message(
                "The folder {folder} cannot be written ({reason}); training goes on, and the beats "
                "are held in memory and saved once you have put that right.",
                folder=folder,
                reason=error.strerror,
            )
        self._tell("journal", text)

    def _tell(self, subject: str, text: str) -> None:
        """Report a problem once, not on every beat or attempt."""
        if self._told.get(subject) != text:
            self._listener(Problem(text))
        self._told[subject] = text
