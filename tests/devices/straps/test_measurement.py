import struct

import pytest
from hypothesis import given
from hypothesis import strategies as st

from heartide.devices.straps.measurement import Measurement, parse_measurement

uint16 = st.integers(1, 0xFFFF)


@pytest.mark.parametrize(
    ("packet", "rate_bpm", "contact", "intervals_ms"),
    [
        ("00 48", 72, None, ()),
        ("02 48", 72, None, ()),
        ("16 4D 16 03", 77, True, (771.484375,)),
        ("10 4E 33 03 00 03", 78, None, (799.8046875, 750)),
        ("1F 48 00 2A 00 33 03", 72, True, (799.8046875,)),
        ("01 2C 01", 300, None, ()),
        ("10 3C 00 04", 60, None, (1000,)),
        ("18 3C 10 00 00 04", 60, None, (1000,)),
        ("10 3C" + " 00 02" * 9, 60, None, (500,) * 9),
        pytest.param("04 00", None, False, (), id="no contact and no rate"),
        pytest.param("14 3C 00 04", 60, False, (1000,), id="an interval without contact"),
        pytest.param("10 3E B1 03 DE", 62, None, (922.8515625,), id="a stray last byte"),
        pytest.param("10 3C 00", 60, None, (), id="half an interval"),
        pytest.param("10 00 00 00", None, None, (), id="all zeros"),
        pytest.param("10 3C 00 00 00 04 00 00", 60, None, (1000,), id="zero padding"),
        pytest.param("00 3C 00 04", 60, None, (), id="bytes that no flag announces"),
        pytest.param("F0 3C 00 04", 60, None, (1000,), id="reserved flags"),
    ],
)
def test_a_packet_is_read_as_its_flags_say(packet, rate_bpm, contact, intervals_ms):
    assert parse_measurement(bytes.fromhex(packet)) == Measurement(rate_bpm, contact, intervals_ms)


@pytest.mark.parametrize("packet", ["", "10", "11 3C", "08 3C", "18 3C 10", "19 3C 00 10"])
def test_a_packet_shorter_than_its_flags_promise_is_ignored(packet):
    assert parse_measurement(bytes.fromhex(packet)) is None


@given(uint16, st.booleans(), st.none() | st.booleans(), st.none() | uint16, st.lists(uint16, max_size=9))
def test_every_layout_gives_back_what_was_packed(rate_bpm, wide, contact, energy_kj, ticks):
    rate_bpm = rate_bpm if wide else rate_bpm % 255 + 1
    flags = wide | {None: 0, False: 4, True: 6}[contact] | bool(energy_kj) << 3 | bool(ticks) << 4
    words = [energy_kj, *ticks] if energy_kj else ticks
    packet = struct.pack(f"<B{'H' if wide else 'B'}{len(words)}H", flags, rate_bpm, *words)
    intervals_ms = tuple(raw * 1000 / 1024 for raw in ticks)
    assert parse_measurement(packet) == Measurement(rate_bpm, contact, intervals_ms)


@given(st.binary(max_size=24))
def test_any_bytes_under_any_flags_give_positive_intervals_or_nothing(body):
    for flags in range(256):
        measurement = parse_measurement(bytes([flags]) + body)
        if measurement is None:
            assert len(body) < 4
        else:
            assert all(0 < rr_ms < 64_000 for rr_ms in measurement.intervals_ms)
