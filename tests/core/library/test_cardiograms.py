"""Each ECG's features are worked out once, and last as long as what they rest on."""

import sqlite3
from contextlib import closing
from datetime import UTC, datetime

import numpy as np
import pytest

from heartide.core.cardiogram.features import cardiogram_of
from heartide.core.library import cardiograms
from heartide.core.origin import SourceKind
from heartide.core.samples import Signal
from rigs.cardiograms import ecg
from rigs.sessions import CLIENT, imported
from rigs.waveforms import pieces


@pytest.fixture
def worked_out(monkeypatch):
    sessions = []

    def counted(recording, moment):
        sessions.append(recording.id)
        return cardiogram_of(recording, moment)

    monkeypatch.setattr(cardiograms, "cardiogram_of", counted)
    return sessions


def kept(library):
    with closing(sqlite3.connect(library.path)) as connection:
        return connection.execute("SELECT count(*) FROM cardiograms").fetchone()[0]


def test_only_a_persons_own_real_ecgs_count(library):
    library.add(imported([800, 810]))
    library.add(ecg(1, waveform=pieces(np.ones(99), 100, Signal.PPG)))
    for kind in SourceKind.SIMULATOR, SourceKind.REPLAY:
        library.add(ecg(kind=kind))
    theirs = library.add(ecg(person=CLIENT)).id
    assert (library.has_ecg(None), library.cardiograms(None)) == (False, [])
    assert library.has_ecg(CLIENT.id)
    library.assign(theirs, None)
    assert [each.session for each in library.cardiograms(None)] == [theirs]
    assert not library.has_ecg(CLIENT.id)


def test_each_is_worked_out_once_even_if_it_gives_nothing(library, worked_out):
    dated = ecg(2, started=datetime(2020, 1, 2, 3, tzinfo=UTC))
    ids = [library.add(each).id for each in (ecg(), ecg(count=2), dated)]
    fresh, stored = library.cardiograms(None), library.cardiograms(None)
    assert worked_out == ids
    assert [each.session for each in stored] == [ids[0], ids[2]]
    assert stored[1].moment == datetime(2020, 1, 2, 3) < stored[0].moment
    for name in "shape", "harmonics", "beat":
        assert getattr(stored[0], name).tolist() == getattr(fresh[0], name).tolist()


def test_a_ruling_or_a_deletion_drops_them(library):
    ruled, deleted, _ = [library.add(each).id for each in (ecg(), ecg(1), ecg(2, person=CLIENT))]
    before = library.cardiograms(None) + library.cardiograms(CLIENT.id)
    library.overrule(ruled, 5, False)
    library.delete_sessions([deleted])
    library.delete_person(CLIENT.id)
    assert (len(before), kept(library)) == (3, 0)
    assert library.cardiograms(None)[0].beat.tolist() != before[0].beat.tolist()


@pytest.mark.parametrize("is_ruled", [True, False])
def test_what_changes_while_they_are_worked_out_is_not_kept(library, monkeypatch, is_ruled):
    def meddled(recording, moment):
        if is_ruled:
            library.overrule(recording.id, 5, False)
        else:
            library.delete_sessions(ids)
        return cardiogram_of(recording, moment)

    ids = [library.add(ecg(seed)).id for seed in range(2)]
    monkeypatch.setattr(cardiograms, "cardiogram_of", meddled)
    library.cardiograms(None)
    assert kept(library) == 0


def test_a_locked_library_still_gives_them(library):
    library.add(ecg())
    with closing(sqlite3.connect(library.path)) as other:
        other.execute("BEGIN IMMEDIATE")
        assert len(library.cardiograms(None)) == 1
    assert kept(library) == 0
