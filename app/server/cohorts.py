"""Clusters all the archive's ECGs by group, when something has changed."""

import hashlib
from contextlib import nullcontext
from datetime import datetime

import numpy as np

from ...core.cardiogram.cohort import Member, cluster_groups
from ...core.saving import remove
from ..services.workers import workers
from .archive import Archive
from .durable import read_json, write_json
from .logs import log


def recluster(archive: Archive, scheduler: str | None) -> None:
    members = _members(archive)
    if (read_json(archive.cohorts) or {}).get("signature") == (signature := _signature(members)):
        return
    with workers(scheduler) if scheduler else nullcontext(map) as mapping:
        groups = cluster_groups(members, map=mapping)
    made = datetime.now().astimezone().isoformat()
    write_json(archive.cohorts, {"made": made, "signature": signature, **groups})
    if {each.name for each in members} - {each.id for each in archive.library.sessions()}:
        remove(archive.cohorts)  # it names someone who was deleted meanwhile
    log.info("Reclustered %d ECGs.", len(members))


def _members(archive: Archive) -> list[Member]:
    members = []
    for person in None, *archive.library.people():
        born, sex = (person.birth_year, person.sex) if person else (None, None)
        for each in archive.library.cardiograms(person and person.id):
            members.append(
                Member(each.session, each.shape, born and each.moment.year - born, sex and str(sex))
            )
    return members


def _signature(members: list[Member]) -> str:
    digest = hashlib.sha256()
    for member in members:
        digest.update(
            f"{member.name} {member.age} {member.sex}".encode() + np.asarray(member.shape).tobytes()
        )
    return digest.hexdigest()
