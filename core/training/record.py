"""A client's sessions, sorted into visits, practice at home and assessments."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date

from ..overview import Overview
from ..recording import Purpose
from .resonance import resonance_tests


@dataclass(frozen=True, slots=True)
class ClientRecord:
    """One person's sessions by kind, each newest first."""

    sessions: tuple[Overview, ...]
    at_visits: tuple[Overview, ...]
    at_home: tuple[Overview, ...]
    assessments: tuple[Overview, ...]
    """The first part of each."""
    visit_numbers: Mapping[date, int]
    """From 1, for each day with a real session that was neither at home nor a morning reading."""


def client_record(sessions: Iterable[Overview], person_id: str | None) -> ClientRecord:
    theirs = [each for each in sessions if each.person_id == person_id]
    theirs.sort(key=lambda each: each.sort_key, reverse=True)
    real = [each for each in theirs if each.kind.is_real]
    at_visits = tuple(
        each
        for each in real
        if each.started and not each.at_home and each.purpose is not Purpose.MORNING_READING
    )
    days = sorted({each.moment.date() for each in at_visits})
    return ClientRecord(
        tuple(theirs),
        at_visits,
        tuple(each for each in theirs if each.at_home),
        tuple(test[0] for test in reversed(resonance_tests(theirs))),
        {day: number for number, day in enumerate(days, 1)},
    )
