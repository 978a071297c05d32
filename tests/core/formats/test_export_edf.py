import io
from datetime import date, datetime, time

import edfio
import numpy as np
import pytest

from heartide.core.errors import HeartideError
from heartide.core.formats.writers import EXPORTS
from heartide.core.origin import SourceKind
from heartide.core.person import Person, Sex, new_id
from heartide.core.recording import BeatSeries, Marker, PacerChange, Recording, Stage
from heartide.core.samples import Samples, Signal
from heartide.core.training.pacer import Pattern

BEATS = BeatSeries.of([800, 900, 1000, 3000], [800, 1700, 6000, 9000])


def exported(beats=BEATS, **more):
    stream = io.BytesIO()
    EXPORTS["edf"].write(Recording(beats, "", **more), stream)
    content = stream.getvalue()
    header = content[: int(content[184:192])].decode("ascii")
    assert header.isprintable()
    return edfio.read_edf(content)


def named(edf, word):
    return [tuple(annotation) for annotation in edf.annotations if annotation.text.startswith(word)]


def sine(times_s):
    return np.sin(2 * np.pi * 2 * times_s)


def piece(start_ms, rate_hz, count, channel="II"):
    values = sine(start_ms / 1000 + np.arange(count) / rate_hz).astype(np.float32)
    return Samples(Signal.ECG, start_ms, rate_hz, values, channel, "µV")


def test_every_event_is_an_annotation_at_its_own_time():
    edf = exported(
        kind=SourceKind.SIMULATOR,
        source_name="calm",
        stages=(Stage(0, 9500, "Practice"),),
        markers=(Marker(1234.567, "Cough"),),
        pacer_changes=(PacerChange(100, Pattern(4, 0, 6, 0)), PacerChange(12_000, None)),
    )
    assert (edf.reserved, edf.duration) == ("EDF+C", 12)
    assert [tuple(annotation) for annotation in edf.annotations] == [
        (0, None, "Source: simulator calm"),
        (0, 9.5, "Stage: Practice"),
        (0.1, None, "Pacer: 6/min (4-0-6-0 s)"),
        (0.8, None, "Beat normal"),
        (1.234567, None, "Marker: Cough"),
        (1.7, None, "Beat normal"),
        (1.7, 3.3, "Gap"),
        (6, None, "Beat normal"),
        (9, None, "Beat artifact"),
        (12, None, "Pacer: rest"),
    ]


def test_the_interval_channel_is_zero_in_gaps_and_artifacts():
    [rr] = exported().signals
    assert (rr.label, rr.physical_dimension, rr.sampling_frequency) == ("RR", "ms", 4)
    assert rr.data == pytest.approx([800] * 4 + [900] * 3 + [0] * 13 + [1000] * 5 + [0] * 11, abs=0.01)


def test_pieces_of_drifting_rates_keep_their_times_across_seams_and_gaps():
    first = piece(3.3, 130.4, 261)
    second = piece(first.end_ms + 1, 129.7, 259)
    edf = exported(waveform=(first, second, piece(6001.7, 130.2, 391)))
    ecg = edf.get_signal("ECG II")
    assert (ecg.sampling_frequency, ecg.physical_dimension) == (130, "uV")
    times_s = np.arange(len(ecg.data)) / 130
    measured = ((times_s > 0) & (times_s < 3.995)) | ((times_s > 6) & (times_s < 8.997))
    # A shift of a fifth of a millisecond would show.
    assert ecg.data == pytest.approx(np.where(measured, sine(times_s), 0), abs=0.002)
    np.testing.assert_allclose(
        [each[:2] for each in named(edf, "No signal")], [(0, 0.008), (4, 2.008), (9, 1)], atol=1e-3
    )


def test_a_lead_that_is_off_is_named_and_spoils_no_neighbour():
    whole = piece(0, 360, 9 * 360)
    whole.values[360:720] = np.nan
    edf = exported(waveform=(whole, piece(0, 100, 900, "V5")))
    assert edf.labels == ("ECG II", "ECG V5", "RR")
    assert edf.signals[0].data == pytest.approx(np.nan_to_num(whole.values), abs=1e-4)
    assert named(edf, "No signal") == [(1, 1, "No signal: ECG II")]


@pytest.mark.parametrize(
    ("values", "unit", "scale"),
    [
        ([5, 5], "V", 1),
        ([0, 0], "V", 1),
        ([np.nan, np.inf], "V", 1),
        ([-0.0012, 0.00003], "V", 1),
        ([500_000, 500_100], "V", 1),
        ([-9_999_000, 1], "V", 1),
        ([-2e9, 3e9], "1e6V", 1e6),
        ([-2e-6, 3e-6], "1e-9V", 1e-9),
    ],
)
def test_any_range_of_values_fits_the_header(values, unit, scale):
    values = np.array(values, np.float32)
    ppg = exported(waveform=(Samples(Signal.PPG, 0, 1, values, unit="V"),)).get_signal("PPG")
    expected = np.nan_to_num(values.astype(float), posinf=0)
    assert ppg.physical_dimension == unit
    assert ppg.data[:2] * scale == pytest.approx(expected, abs=np.ptp(expected) / 50_000 + 1e-12)


@pytest.mark.parametrize(
    ("name", "in_header", "in_annotation"),
    [
        ("Clïent Ā", "Client_A", "Clïent Ā"),
        ("Клиент-Б", "X", "Клиент-Б"),
        ("Client\x14\x00\nA", "Client_A", "Client A"),
        ("A" * 100, "A" * 39, "A" * 100),
    ],
)
def test_any_name_is_ascii_in_the_header_and_whole_in_an_annotation(name, in_header, in_annotation):
    person = Person(name, sex=Sex.FEMALE)
    edf = exported(person=person, waveform=(piece(0, 10, 10, name),))
    assert (edf.patient.code, edf.patient.sex, edf.patient.name) == (person.id, "F", in_header)
    assert named(edf, "Person") == [(0, None, f"Person: {in_annotation}")]


def test_a_marker_cannot_break_out_of_its_annotation_or_swell_the_file():
    edf = exported(markers=(Marker(1000, "a\x14\x00+5\x15b\udc80"), Marker(2000, "息" * 5000)))
    assert [text for *_, text in named(edf, "Marker")] == ["Marker: a +5 b?", f"Marker: {'息' * 129}…"]


@pytest.mark.parametrize("kind", SourceKind)
def test_the_header_holds_the_start_and_the_session(kind):
    session = new_id()
    edf = exported(started=datetime(2026, 3, 2, 9, 30, 15, 999), id=session, kind=kind)
    assert (edf.startdate, edf.starttime) == (date(2026, 3, 2), time(9, 30, 15))
    assert edf.local_recording_identification == f"Startdate 02-MAR-2026 {session} X Heartide {kind}"


@pytest.mark.parametrize("started", [None, datetime.min, datetime(1984, 12, 31), datetime(2085, 1, 2)])
def test_a_date_that_edf_cannot_hold_is_unknown(started):
    edf = exported(BeatSeries.of([800], [0]), started=started)
    assert edf.local_recording_identification.startswith("Startdate X ")


def test_negative_times_move_the_start_back_for_everything_alike():
    edf = exported(
        BeatSeries.of([800, 800], [-500, 300]),
        started=datetime(2026, 3, 2),
        waveform=(piece(-1250, 100, 200),),
    )
    assert (edf.startdate, edf.starttime) == (date(2026, 3, 1), time(23, 59, 58))
    assert named(edf, "Session time") == [(0, None, "Session time: -2 s")]
    assert [onset for onset, *_ in named(edf, "Beat")] == [1.5, 2.3]
    assert edf.signals[0].data[75:275] == pytest.approx(piece(-1250, 100, 200).values, abs=1e-4)


def test_times_from_an_epoch_do_not_fill_the_file_with_years_of_nothing():
    assert exported(BeatSeries.of([800, 800], [1.7e12 + 800, 1.7e12 + 1600])).duration == 2


@pytest.mark.parametrize(
    ("beats", "cause"),
    [(BeatSeries.of([]), "no beats"), (BeatSeries.of([800, 800], [800, 1e12]), "too long")],
)
def test_what_edf_cannot_hold_is_refused(beats, cause):
    with pytest.raises(HeartideError, match=f"{cause}.*; export it as JSON instead"):
        exported(beats)


def test_a_day_of_beats():
    stream = io.BytesIO()
    EXPORTS["edf"].write(Recording(BeatSeries.of(np.full(72_000, 1200.0)), ""), stream)
    content = stream.getvalue()
    assert edfio.read_edf(content).duration == 86_400
    assert content.count(b"Beat normal") == 72_000
    assert b"+86398.8\x14Beat normal" in content
    assert len(content) < 8_000_000
