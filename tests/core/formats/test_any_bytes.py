"""Properties: the form in which a table is saved changes nothing, and no content gives a traceback."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from heartide.core.errors import HeartideError
from rigs import interval_files as made
from rigs.interval_files import ENDS_MS, RR_MS, TEXTS, polar_rows
from rigs.reading import read

TABLES = [
    [[rr] for rr in RR_MS],
    [["RR"], *([rr / 1000] for rr in RR_MS)],
    [[t / 1000, rr / 1000] for t, rr in zip(ENDS_MS, RR_MS, strict=True)],
    [["Time (s)", "RR (ms)"], *([t / 1000, rr + 0.5] for t, rr in zip(ENDS_MS, RR_MS, strict=True))],
    polar_rows(shifts_ms={20: 9000}),
]
FILES = [
    *(text.encode() for text in TEXTS.values()),
    made.fit(),
    made.annotations([(1, rr // 4) for rr in RR_MS], b"## time resolution: 250"),
]
ODD_CELLS = [
    "",
    "0",
    "-1",
    "1",
    "812",
    "0.8",
    "1,024",
    "1e308",
    "-1e308",
    "1e-320",
    "nan",
    "1716487117",
    '"',
    "x",
]
ODD_CELLS += ["12:30", "2024-05-23T17:58:37Z", "31/12/9999 23:59", "rr", "time", "t_ms", "rr_ms", "IBI", "HR"]


@st.composite
def saved_again(draw, rows):
    separator = draw(st.sampled_from([",", ";", "\t", ", ", " "]))
    quoted = draw(st.booleans()) or (separator == " " and isinstance(rows[0][0], str))
    decimal = draw(st.sampled_from(".,")) if quoted or "," not in separator else "."
    case, order = draw(st.sampled_from([str, str.upper, str.lower])), draw(st.sampled_from([1, -1]))

    def cell(value):
        text = case(value) if isinstance(value, str) else str(value).replace(".", decimal)
        return f'"{text}"' if quoted else text

    saved = [separator.join(map(cell, row[::order])) for row in rows]
    saved.insert(draw(st.integers(0, len(saved))), draw(st.sampled_from(["", "  ", "# a note"])))
    title = draw(st.sampled_from([[], ["Séance à Zürich", ""], ["Morning reading", "Device: strap"]]))
    encoding = draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]))
    return draw(st.sampled_from(["\n", "\r\n", "\r"])).join(title + saved).encode(encoding)


@settings(max_examples=200)
@given(st.sampled_from(TABLES), st.data())
def test_a_table_saved_again_reads_the_same(tmp_path, rows, data):
    clean, again = read(tmp_path, made.table_text(rows, ";")), read(tmp_path, data.draw(saved_again(rows)))
    assert len(clean.beats) == len(RR_MS)
    assert again.beats.rr_ms.tolist() == clean.beats.rr_ms.tolist()
    assert again.beats.t_ms.tolist() == clean.beats.t_ms.tolist()
    assert (again.format_name, again.started, again.remarks) == (clean.format_name, clean.started, ())


def assert_sound_or_refused(folder, content):
    try:
        beats = read(folder, content).beats
    except HeartideError:
        return
    measured = beats.rr_ms[~np.isnan(beats.rr_ms)]
    assert len(measured)
    assert (np.isfinite(measured) & (measured > 0)).all()
    assert np.isfinite(beats.t_ms).all()
    assert (np.diff(beats.t_ms) > 0).all()


@given(st.binary(max_size=300) | st.text('0123456789.,;:-e \t\n"#', max_size=80))
def test_arbitrary_content_is_read_or_refused(tmp_path, content):
    assert_sound_or_refused(tmp_path, content)


@settings(max_examples=200)
@given(
    st.lists(st.lists(st.sampled_from(ODD_CELLS), min_size=1, max_size=3), max_size=8), st.sampled_from(",; ")
)
def test_a_table_of_odd_cells_is_read_or_refused(tmp_path, rows, separator):
    assert_sound_or_refused(tmp_path, made.table_text(rows, separator))


@settings(max_examples=300)
@given(st.sampled_from(FILES), st.data())
def test_a_cut_or_damaged_file_is_read_or_refused(tmp_path, content, data):
    start = data.draw(st.integers(0, len(content)))
    end = data.draw(st.sampled_from([start, start + 1, start + 9, len(content)]))
    patch = data.draw(st.binary(max_size=3) | st.sampled_from(ODD_CELLS).map(str.encode))
    assert_sound_or_refused(tmp_path, content[:start] + patch + content[end:])
