"""What the archive holds: a library, and beside it each recording's files and results."""

import shutil
import threading
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from tempfile import mkdtemp

from ...core.errors import HeartideError
from ...core.formats import ReadOptions, channels, read_recording
from ...core.library.library import Library
from ...core.person import Person, new_id
from ...core.recording import Recording
from .durable import make_folder, read_json, sync_folder, write_json
from .staging import Upload, stage

PATIENCE_S = 120.0  # for the library, while another desk's day of ECG goes in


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


class Archive:
    """The library decides what exists: files are moved in after it takes a session, and swept up after it."""

    def __init__(self, folder: Path) -> None:
        self.folder, self.library = make_folder(folder), Library(folder, PATIENCE_S)
        self.recordings, self.attachments, self._incoming = (
            make_folder(folder / name) for name in ("recordings", "attachments", "incoming")
        )
        self.cohorts = folder / "cohorts.json"
        self.changing = threading.Lock()

    def recover(self) -> None:
        """Finish what a kill cut short. None of it had been acknowledged."""
        self.library.check()
        for leftover in self._incoming.iterdir():
            shutil.rmtree(leftover)
        self._sweep()
        for session in self.library.sessions():
            if self.manifest(session.id) is None:
                self._write_manifest(make_folder(self.recordings / session.id), Manifest(new_id()))

    def manifest(self, session: str) -> Manifest | None:
        stored = read_json(self.recordings / session / "manifest.json")
        return stored and Manifest(**stored)

    def results(self, session: str, manifest: Manifest) -> Path:
        return self.recordings / session / f"results-{manifest.revision}"

    def lead(self, session: str, manifest: Manifest, number: int) -> Recording:
        """Read from the uploaded file. Leads count from 1."""
        options = replace(ReadOptions(**manifest.options or {}), channel=str(number), signal=None)
        return read_recording(self.recordings / session / manifest.file, options)

    def receive(
        self, uploads: Sequence[Upload], options: ReadOptions, person: Person | None
    ) -> tuple[str, bool]:
        """The recording's id, and whether it is new. It is durable when this returns."""
        draft, options = Path(mkdtemp(dir=self._incoming)), replace(options, name=uploads[0].name)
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
                    self._update(added.id, recording)
                if self.manifest(added.id) is None:
                    self._move_in(draft, added.id, keep_files=not recording.id)
            return added.id, added.is_new
        finally:
            shutil.rmtree(draft, ignore_errors=True)

    def save_person(self, person: Person) -> None:
        """Hold `changing`. Their reports give their name and year of birth, so a change makes them anew."""
        held = next((each for each in self.library.people() if each.id == person.id), person)
        self.library.save_person(person)
        if (held.name, held.birth_year) != (person.name, person.birth_year):
            for session in self.library.sessions():
                if session.person_id == person.id:
                    self._outdate(session.id)

    def delete_person(self, person_id: str) -> None:
        with self.changing:
            try:
                self.library.delete_person(person_id)
            finally:
                self._sweep()
                self.cohorts.unlink(missing_ok=True)

    def _move_in(self, draft: Path, session: str, keep_files: bool) -> None:
        """A session's export holds nothing that the library does not, so it is not kept twice."""
        if keep_files:
            shutil.rmtree(self.recordings / session, ignore_errors=True)
            draft.rename(self.recordings / session)
            sync_folder(self.recordings)
        else:
            self._write_manifest(make_folder(self.recordings / session), Manifest(new_id()))

    def _update(self, session: str, sent: Recording) -> None:
        """A desk may correct a session. Another copy of a file may only name whose it is, if nobody has."""
        held, library = self.library.recording(session), self.library
        is_same_session, owner, sender = sent.id == session, held.person and held.person.id, sent.person
        if sender and owner and owner != sender.id and not is_same_session:
            raise Conflict(
                f"These beats are held as recording {session} of another person; check whose they are."
            )
        changed = False
        if (is_same_session or not owner) and sender != held.person:
            if sender:
                self.save_person(sender)
            library.assign(session, sender and sender.id)
            changed = True
        if is_same_session and held.notes != sent.notes:
            library.annotate(session, sent.notes)
            changed = True
        for row in {*held.beats.rulings, *sent.beats.rulings} if is_same_session else ():
            if held.beats.rulings.get(row) != sent.beats.rulings.get(row):
                library.overrule(session, row, sent.beats.rulings.get(row))
                changed = True
        if changed:
            self._outdate(session)

    def _outdate(self, session: str) -> None:
        if manifest := self.manifest(session):
            self._write_manifest(self.recordings / session, replace(manifest, revision=new_id()))

    def _write_manifest(self, folder: Path, manifest: Manifest) -> None:
        write_json(folder / "manifest.json", asdict(manifest))

    def _sweep(self) -> None:
        for parent, owners in (
            (self.recordings, self.library.sessions()),
            (self.attachments, self.library.people()),
        ):
            for name in {folder.name for folder in parent.iterdir()} - {owner.id for owner in owners}:
                # Out of the worker's reach first, or it could write into a half-deleted folder.
                doomed = (parent / name).rename(self._incoming / new_id())
                shutil.rmtree(doomed)
