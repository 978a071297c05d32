import math
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from heartide.core.errors import HeartideError
from heartide.core.samples import Signal
from heartide.devices.boards.protocols import PROTOCOLS
from heartide.devices.boards.protocols.parser import Content
from heartide.devices.boards.sampler import BoardColumn, choose_channel
from heartide.devices.boards.search import ProtocolDetector
from rigs.virtual_board import ENCODERS, Moment

SENT_AS = {name: name for name in PROTOCOLS} | {"plotter": "max3010x"}
any_protocol = pytest.mark.parametrize("name", PROTOCOLS)


def encoded(name, count=40):
    moments = (Moment(n, 300 + 8 * (n % 50), False, 75, 800 + n, name == "intervals") for n in range(count))
    return [ENCODERS[SENT_AS[name]](moment) for moment in moments]


def parse(name, *chunks):
    parser = PROTOCOLS[name]()
    return [frame for chunk in chunks for frame in parser.push(chunk)]


def samples(frame):
    return dict(zip(frame.content.labels, frame.content.values, strict=True))


def recognised(data, size=64):
    listening = ProtocolDetector(protocol() for protocol in PROTOCOLS.values())
    for at in range(0, len(data), size):
        if found := listening.hear(at / 10, data[at : at + size]):
            return next(name for name, protocol in PROTOCOLS.items() if type(found.parser) is protocol)
    return None


@pytest.mark.parametrize(
    ("name", "line", "values", "rr_ms"),
    [
        ("lines", "512", {"1": 512}, None),
        ("lines", "-0.25", {"1": -0.25}, None),
        ("plotter", "ecg:512,avg:498.2", {"ecg": 512, "avg": 498.2}, None),
        ("plotter", "1 2\t3, 4", {"1": 1, "2": 2, "3": 3, "4": 4}, None),
        ("plotter", "Signal 612", {"Signal": 612}, None),
        ("plotter", " R[51234] IR[98765] G[0]", {"R": 51234, "IR": 98765, "G": 0}, None),
        ("plotter", "IR=98765, BPM=71.34, Avg BPM=70", {"IR": 98765}, None),
        ("plotter", "red=5, ir=9, HR=70, HRvalid=1, SPO2=-999, SPO2Valid=0", {"red": 5, "ir": 9}, None),
        ("plotter", "BPM: 75, IBI: 800", {}, 800),
        ("pulsesensor", "75,800,612", {"Signal": 612}, 800),
        ("pulsesensor", "0,750,612", {"Signal": 612}, None),
        ("visualiser", "S612", {"Signal": 612}, None),
        ("visualiser", "b612", {"b": 612}, None),
        ("visualiser", "B75", {}, None),
        ("visualiser", "Q800", {}, 800),
        ("intervals", "812", {}, 812),
        ("intervals", "0.75 s", {}, 750),
        ("intervals", "Beat! BPM: 74, IBI: 812", {}, 812),
    ],
)
@pytest.mark.parametrize("ending", ["\r\n", "\n"])
def test_lines_are_read_as_their_sketches_print_them(name, line, values, rr_ms, ending):
    (frame,) = parse(name, f"12{ending}{line}{ending}".encode())
    assert (samples(frame), frame.content.rr_ms) == (values, rr_ms)


@pytest.mark.parametrize(
    ("name", "packets", "value"),
    [
        ("p2", [f"A55A02{n:02X} 0264 0200 0200 0200 0200 0200 01" for n in (7, 8)], 612),
        ("chords", [f"C77C{n:02X} 0264 0800 0800 01" for n in range(7, 20)], 612),
        ("bitalino", ["90 09 57", "90 09 62"], 612),
        ("cms50d", ["C5 32 06 48 62"] * 2, 50),
        ("cms50d-v7", ["01 80 85 B2 86 C8 E2 80 80"] * 2, 50),
    ],
)
def test_packets_are_read_as_documented(name, packets, value):
    assert parse(name, bytes.fromhex(" ".join(packets)))[0].content.values[0] == value


@pytest.mark.parametrize("name", ["lines", "plotter", "cms50d", "cms50d-v7"])
def test_a_lead_or_finger_that_is_off_is_no_number(name):
    frame = ENCODERS[SENT_AS[name]](Moment(0, 512, True, 0, 600, False))
    assert math.isnan(parse(name, 3 * frame)[-1].content.values[0])


def test_a_heading_line_names_the_columns():
    assert samples(parse("plotter", b"time_ms,ecg\r\n4,512\r\n")[0]) == {"time_ms": 4, "ecg": 512}


def test_a_line_that_states_only_the_rate_leaves_the_columns_as_they_were():
    *_, after_remark, _, lead_off = parse("plotter", b"\n4,512\nBPM: 72\nBeat found\n8,514\nBPM: 73\n!\n")
    assert samples(after_remark) == {"1": 8, "2": 514}
    assert lead_off.content.labels == ("1", "2")


@pytest.mark.parametrize(
    ("between", "lost"),
    [
        (b"Heartbeat found\r\n", 0),
        (b"BPM: 72\r\n", 0),
        (b"\r\n", 0),
        (b"5q2\r\n", 1),
        (b"5\xff2\r\n", 1),
        (b"5\xff\n12\r\n", 1),
    ],
)
def test_a_damaged_line_is_a_lost_sample_and_a_remark_is_not(between, lost):
    frames = parse("lines", b"\r\n500\r\n" + between + b"501\r\n")
    assert [(frame.content.values, frame.lost) for frame in frames] == [((500,), 0), ((501,), lost)]


@pytest.mark.parametrize("name", ["p2", "chords", "bitalino"])
def test_dropped_packets_are_counted_across_the_counters_wrap(name):
    packets = encoded(name, 270)
    assert [frame.lost for frame in parse(name, *packets[:252], *packets[259:]) if frame.lost] == [7]


@pytest.mark.parametrize("name", ["p2", "chords", "bitalino", "cms50d", "cms50d-v7"])
def test_no_flipped_or_missing_byte_changes_the_count_of_samples(name):
    packets = encoded(name)
    whole, hit = len(parse(name, *packets)), packets[20]
    for at in range(len(hit)):
        for byte in bytes([hit[at] ^ 0x80]), b"":
            frames = parse(name, *packets[:20], hit[:at] + byte + hit[at + 1 :], *packets[21:])
            assert sum(1 + frame.lost for frame in frames) == whole, (at, byte)


@any_protocol
@given(st.binary(max_size=300), st.integers(0, 100), st.lists(st.integers(0, 1500), max_size=30))
def test_any_chunking_gives_the_same_frames_and_garbage_is_outlived(name, garbage, place, cuts):
    clean = b"".join(encoded(name, 80))
    data = clean[:place] + garbage + clean[place:]
    edges = [0, *sorted(cuts), None]
    frames = parse(name, data)
    assert repr(parse(name, *(data[edges[n] : edges[n + 1]] for n in range(len(cuts) + 1)))) == repr(frames)
    assert [frame.content for frame in frames[-30:]] == [frame.content for frame in parse(name, clean)[-30:]]


@pytest.mark.parametrize("name", [name for name in PROTOCOLS if name != "intervals"])
@pytest.mark.parametrize("joined_at", [0, 1, 2])
def test_each_protocol_is_taken_for_itself_wherever_listening_begins(name, joined_at):
    assert recognised(b"".join(encoded(name))[joined_at:]) == name


def test_three_columns_are_not_always_a_pulsesensor():
    assert recognised(b"0,1023,512\r\n" * 40) == "plotter"


@pytest.mark.parametrize("alphabet", [range(256), [0x00], [0xFF], [0x00, 0x80, 0xF8, 0xFE], range(32, 127)])
def test_noise_is_taken_for_nothing(alphabet):
    assert recognised(bytes(random.Random(1).choices(alphabet, k=20_000))) is None


def test_captures_of_real_boards_are_recognised(public_data):
    captures = {
        "olimex_p2_125hz.bin": "p2",
        "ad8232_hum_only.csv": "plotter",
        "ad8232_one_line.txt": "one-line",
        "max30102_ir.txt": "lines",
    }
    assert {name: recognised((public_data / "captures" / name).read_bytes()) for name in captures} == captures


def columns(**named):
    return [Content(tuple(named), values) for values in zip(*named.values(), strict=True)]


WAVE, FLAT, COUNTER = [n % 7 for n in range(300)], [5] * 300, [n % 256 for n in range(300)]


@pytest.mark.parametrize(
    ("contents", "wanted", "chosen"),
    [
        (columns(t=COUNTER, low=FLAT, a=WAVE, b=WAVE), None, BoardColumn("a", None, ("b",))),
        (columns(red=WAVE, IR=WAVE), None, BoardColumn("IR", Signal.PPG)),
        (columns(t=COUNTER, a=FLAT), None, BoardColumn("a", None)),
        (columns(a=WAVE, ECG=WAVE), "1", BoardColumn("a", None)),
        (columns(a=WAVE, ECG=WAVE), "ecg", BoardColumn("ECG", Signal.ECG)),
    ],
)
def test_the_channel_is_the_one_asked_for_or_labelled_or_else_the_first_that_moves(contents, wanted, chosen):
    assert choose_channel(contents, wanted) == chosen


@pytest.mark.parametrize("off", [30, 290])
def test_a_lead_that_is_off_at_first_does_not_make_the_time_column_the_waveform(off):
    contents = columns(t=COUNTER, low=FLAT, a=WAVE)
    contents[-off:] = [Content(("t", "low", "a"), (math.nan,) * 3)] * off
    assert choose_channel(contents, None) == BoardColumn("a", None)


def test_a_channel_that_is_not_sent_is_refused():
    with pytest.raises(HeartideError, match="one of: a, b"):
        choose_channel(columns(a=WAVE, b=WAVE), "c")
