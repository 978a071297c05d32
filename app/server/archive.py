"""What the archive holds: a library, and beside it each recording's files and results."""

import os
import shutil
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from tempfile import mkdtemp

from ...core.errors import HeartideError
from ...core.formats import ReadOptions, channels, read_recording
from ...core.library.library import Library
from ...core.person import Person, new_id
from ...core.reconciling import reconciled_person, reconciled_session
from ...core.recording import Recording
from ...core.saving import remove, rename, sweep_drafts
from .durable import FollowUp, make_folder, read_json, sync_folder, write_json
from .staging import Upload, stage

PATIENCE_S = 120.0  # for the library, while another desk's day of ECG goes in
DRAFT = "heartide-"  # begins the name of all that the archive puts in `incoming`


class Conflict(HeartideError):
    """The upload contradicts what the archive holds."""


@dataclass(frozen=True, slots=True)
class Manifest:
    revision: str
    """Changes whenever the results must be worked out again, and names their folder."""
    file: str = ""
    """The uploaded file, where it has leads beyond the one in the library."""
    leads: tuple[str, ...] = ()
    options: dict | None = None


@dataclass(frozen=True, slots=True)
class Agreed:
    """A session and its person as the sending desk last sent or fetched them, as digests."""

    session: dict[str, str]
    person: dict[str, str]


class Archive:
    """The archive's store.

    The library decides what exists, and the files follow it; they are erased only on request.
    """

    def __init__(self, folder: Path, needs_work: Callable[[str], object] = lambda session: None) -> None:
        """`needs_work` is told of each session whose results may have to be worked out."""
        self.folder, self.library = make_folder(folder), Library(folder, PATIENCE_S)
        self.recordings, self.attachments, self._incoming = (
            make_folder(folder / name) for name in ("recordings", "attachments", "incoming")
        )
        self.cohorts = folder / "cohorts.json"
        self.changing = threading.Lock()
        self._needs_work = needs_work
        self._outdating = FollowUp(folder / "outdating.json", self._outdate)
        self._erasing = FollowUp(folder / "erasing.json", self._erase)
        self._merging = FollowUp(folder / "merging.json", self._hand_over_attachments)

    def recover(self) -> None:
        """Finish the changes that a crash interrupted. None of them had been acknowledged."""
        self.library.check()
        for leftover in self._incoming.glob(f"{DRAFT}*"):
            shutil.rmtree(leftover)
        for folder, _, _ in os.walk(self.folder):
            sweep_drafts(Path(folder))
        self._merging.finish()
        self._erasing.finish()
        self._outdating.finish()
        for session in self.library.sessions():
            if self.manifest(session.id) is None:
                self._write_manifest(make_folder(self.recordings / session.id), Manifest(new_id()))

    def manifest(self, session: str) -> Manifest | None:
        stored = read_json(self.recordings / session / "manifest.json")
        return stored and Manifest(**stored)

    def results(self, session: str, manifest: Manifest) -> Path:
        return self.recordings / session / f"results-{manifest.revision}"

    def lead(self, session: str, manifest: Manifest, number: int) -> Recording:
        """Read one lead, counted from 1, from the uploaded file."""
        options = replace(ReadOptions(**manifest.options or {}), channel=str(number), signal=None)
        return read_recording(self.recordings / session / manifest.file, options)

    def receive(
        self,
        uploads: Sequence[Upload],
        options: ReadOptions,
        person: Person | None,
        agreed: Agreed | None = None,
    ) -> tuple[str, bool]:
        """Store an upload durably. Return the recording's id, and whether it is new."""
        draft, options = self._new_draft(), replace(options, name=uploads[0].name)
        try:
            path = draft / stage(uploads, draft)
            recording = read_recording(path, options)
            recording = replace(recording, person=person or recording.person)
            leads = () if recording.id else channels(path, options)
            self._write_manifest(draft, Manifest(new_id(), path.name, leads, asdict(options)))
            with self.changing:
                if person and person not in self.library.people():
                    raise Conflict("That person was changed or deleted meanwhile; send the recording again.")
                added = self.library.add(recording)
                if not added.is_new:
                    self._update(added.id, recording, agreed)
                elif agreed and recording.person:
                    self._take_details(recording.person, agreed)
                if added.is_new or self.manifest(added.id) is None:
                    self._move_in(draft, added.id, keep_files=not recording.id)
            self._needs_work(added.id)
            return added.id, added.is_new
        finally:
            shutil.rmtree(draft, ignore_errors=True)

    def save_person(self, person: Person) -> None:
        """Save a person, with `changing` held, and redo their reports, which give their name and
        year of birth.
        """
        held = next((each for each in self.library.people() if each.id == person.id), person)
        if (held.name, held.birth_year) == (person.name, person.birth_year):
            self.library.save_person(person)
        else:
            with self._outdating.of(self.library.sessions_of(person.id)):
                self.library.save_person(person)

    def delete_person(self, person_id: str) -> None:
        with self.changing, self._erasing.of([person_id, *self.library.sessions_of(person_id)]):
            self.library.delete_person(person_id)

    def merge_people(self, kept: str, other: str) -> Person:
        """Merge the other person into the kept one. After a kill, it is undone or is finished."""
        with self.changing:
            sessions = [*self.library.sessions_of(kept), *self.library.sessions_of(other)]
            with self._outdating.of(sessions), self._merging.of([other]):
                return self.library.identities.merge(kept, other)

    def _hand_over_attachments(self, ids: list[str]) -> None:
        """Move the attachments of those people whom the library has merged away."""
        for former in ids:
            kept, source = self.library.identities.person(former), self.attachments / former
            if kept and kept.id != former and source.is_dir():
                target = make_folder(self.attachments / kept.id)
                # Contents before descriptions, so that nothing is listed that cannot be fetched.
                for path in sorted(source.iterdir(), key=lambda path: path.suffix):
                    if not (target / path.name).exists():
                        rename(path, target / path.name)
                sync_folder(target)
                shutil.rmtree(source)
                sync_folder(self.attachments)

    def _take_details(self, sent: Person, agreed: Agreed | None) -> Person:
        """Store a desk's details of a person, without undoing another desk's change or a merge."""
        identities = self.library.identities
        held, earlier = identities.person(sent.id), agreed.person if agreed else {}
        if held and held.id != sent.id:
            sent = reconciled_person(held, sent, earlier)
        elif held and (agreed or identities.former(held.id)):
            sent = reconciled_person(sent, held, earlier)
        if sent != held:
            self.save_person(sent)
        return sent

    def _new_draft(self) -> Path:
        return Path(mkdtemp(prefix=DRAFT, dir=self._incoming))

    def _move_in(self, draft: Path, session: str, keep_files: bool) -> None:
        """Keep an upload's files, except a session's export, all of which the library holds."""
        if keep_files:
            shutil.rmtree(self.recordings / session, ignore_errors=True)
            rename(draft, self.recordings / session)
            sync_folder(self.recordings)
        else:
            self._write_manifest(make_folder(self.recordings / session), Manifest(new_id()))

    def _update(self, session: str, sent: Recording, agreed: Agreed | None) -> None:
        """Apply a repeated upload: a desk may correct a session, but a file may only gain an owner."""
        held, library = self.library.recording(session), self.library
        is_same_session, owner, sender = sent.id == session, held.person and held.person.id, sent.person
        sender = sender and (library.identities.person(sender.id) or sender)
        if sender and owner and owner != sender.id and not is_same_session:
            raise Conflict(
                f"These beats are held as recording {session} of another person; check whose they are."
            )
        if not is_same_session:
            sent = replace(held, person=held.person or sender)
        person = sent.person and self._take_details(sent.person, agreed if is_same_session else None)
        if is_same_session and agreed and agreed.session:
            sent = reconciled_session(sent, held, agreed.session)
        if sent.person and sent.person is not held.person:
            sent = replace(sent, person=person)
        if _corrigible(sent) == _corrigible(held):
            return
        with self._outdating.of([session]):
            library.assign(session, sent.person and sent.person.id)
            library.annotate(session, sent.notes)
            library.save_edits(session, sent.edits)
            library.save_samples(session, sent.samples)
            library.set_start(session, sent.started)
            library.set_purpose(session, sent.purpose)
            library.set_feelings(session, sent.feeling_before, sent.feeling_after)

    def _outdate(self, sessions: list[str]) -> None:
        for session in sessions:
            if manifest := self.manifest(session):
                self._write_manifest(self.recordings / session, replace(manifest, revision=new_id()))
                self._needs_work(session)

    def _write_manifest(self, folder: Path, manifest: Manifest) -> None:
        write_json(folder / "manifest.json", asdict(manifest))

    def _erase(self, ids: list[str]) -> None:
        """Erase the files of those people and sessions that the library has deleted."""
        remove(self.cohorts)
        held = {each.id for each in (*self.library.people(), *self.library.sessions())}
        doomed = self._new_draft()
        for parent in self.recordings, self.attachments:
            for name in set(ids) - held:
                # Out of the worker's reach first, or it could write into a half-deleted folder.
                with suppress(FileNotFoundError):
                    rename(parent / name, doomed / new_id())
            sync_folder(parent)
        shutil.rmtree(doomed)


def _corrigible(recording: Recording) -> tuple[object, ...]:
    """Return all of a session that a desk can change."""
    started = recording.started and recording.started.isoformat()
    answers = recording.purpose, recording.feeling_before, recording.feeling_after
    return recording.person, recording.notes, recording.edits, recording.samples, started, *answers
