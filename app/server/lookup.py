"""What the routes share: the archive, and the person or recording that a path names."""

from typing import Annotated
from uuid import UUID

from fastapi import Depends, HTTPException, Request

from ...core.overview import Overview
from ...core.person import Person
from .archive import Archive


def _archive(request: Request) -> Archive:
    return request.app.state.archive


TheArchive = Annotated[Archive, Depends(_archive)]


def find_person(archive: TheArchive, person_id: UUID) -> Person:
    for person in archive.library.people():
        if person.id == str(person_id):
            return person
    raise HTTPException(404, "No person has that id; GET /v1/people lists them.")


def find_recording(archive: TheArchive, recording_id: UUID) -> Overview:
    for session in archive.library.sessions():
        if session.id == str(recording_id):
            return session
    raise HTTPException(404, "No recording has that id; GET /v1/recordings lists them.")


ThePerson = Annotated[Person, Depends(find_person)]
TheRecording = Annotated[Overview, Depends(find_recording)]
