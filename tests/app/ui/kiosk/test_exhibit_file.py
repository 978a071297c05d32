import re
import subprocess
import sys
from datetime import datetime
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from PySide6.QtCore import QLocale
from PySide6.QtGui import QColor, QImage

from heartide.app.cli import main
from heartide.app.cli.entry import parse
from heartide.app.cli.kiosk import kiosk_options, with_sensor_and_outputs
from heartide.app.services.exhibit_folder import ExhibitFolder
from heartide.app.ui.kiosk.exhibit_file.example import EXAMPLE
from heartide.app.ui.kiosk.exhibit_file.look import contrast
from heartide.app.ui.kiosk.exhibit_file.reader import boot_exhibit, read_exhibit
from heartide.app.ui.kiosk.exhibit_file.sections import SECTIONS
from heartide.app.ui.kiosk.texts import TEXTS

PROGRAMME = 'title = "Ours"\n[[stage]]\nname = "Settle"\nseconds = 20\n[[stage]]\nname = "Go"\nseconds = 40\n'
ITALIAN = 'language = "it"\n[texts]\nstaff = "Personale: {fault}"\n[programme_texts]\nSettle = "Calma"\n'
EVERY_KEY = re.sub(r"(?m)^# (\w+ = )", r"\1", EXAMPLE).replace('["en", "de"]', '["en", "de", "it"]')


def picture(path, colour="red", size=(8, 4)):
    image = QImage(*size, QImage.Format.Format_RGB32)
    image.fill(QColor(colour))
    path.parent.mkdir(exist_ok=True)
    assert image.save(str(path))


@pytest.fixture
def file(qapp, tmp_path):
    """An exhibit that uses every key of the example, with the files that it names."""
    folder = tmp_path / "exhibit"
    picture(folder / "logo.png")
    picture(folder / "sensor.jpg", size=(2048, 64))
    for name, text in {"our-visit.toml": PROGRAMME, "it.toml": ITALIAN, "exhibit.toml": EVERY_KEY}.items():
        (folder / name).write_text(text, "utf-8")
    return folder / "exhibit.toml"


def read(file, content=None):
    if content is not None:
        file.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_exhibit(ExhibitFolder(file))


def test_the_example_works_as_it_stands_and_overwrites_nothing(tmp_path, capsys):
    path = tmp_path / "new.toml"
    assert main(["exhibit", "example", str(path)]) == main(["exhibit", "check", str(path)]) == 0
    assert "English and Deutsch, side by side" in capsys.readouterr().out
    path.write_text("mine")
    for action in ["example"], ["texts", "it"]:
        assert main(["exhibit", *action, str(path)]) == 1
    assert path.read_text() == "mine"
    assert main(["exhibit", "check", str(path)]) == 1


def test_every_key_of_the_example_takes_effect(file):
    setup = read(file)
    options, (english, german, italian) = setup.options, setup.options.languages
    assert not setup.faults
    assert [each.text("title") for each in options.languages][:2] == ["The sea inside you", "Das Meer in dir"]
    assert italian.text("title") == "The sea inside you"
    assert (italian.worded("Settle"), german.worded("Settle")) == ("Calma", "Settle")
    assert italian.text("invitation") == english.text("invitation") == "Rest a fingertip on the green light."
    assert (options.programme.seconds, options.side_by_side, setup.sensor["breath"]) == (60, False, "belt")
    assert QImage.fromData(options.sensor_picture).size().toTuple() == (1024, 32)
    assert (options.colours["window"], options.settings.volume_pct) == ("#10243e", 50)
    assert (options.counts_file, options.qr_address) == (
        file.with_name("counts.csv"),
        "https://museum.example/heart",
    )
    days = (3, 11), (4, 11), (5, 11), (2, 0), (1, 14)  # from a Friday, the first
    assert [options.hours.is_open(datetime(2027, 1, *day)) for day in days] == [
        True,
        False,
        True,
        True,
        False,
    ]
    assert not options.hours.is_open(datetime(2030, 12, 25, 11))


def test_the_manual_lists_every_key():
    manual = (Path(__file__).parents[4] / "docs" / "exhibit.md").read_text("utf-8")
    assert not [key for keys in SECTIONS.values() for key in keys if f"`{key}`" not in manual]


@pytest.mark.parametrize(
    ("text", "line", "advice"),
    [
        ("[look]\ntitle = “Sea”", 2, "straight"),
        ('[look]\ntitle = "Sea”\nscene = "orb"', 2, "close the text"),
        ("[look]\ntitle = Sea", 2, 'title = "Sea"'),
        ('[look]\ntitle\xa0= "Sea"', 2, "invisible"),
        ('[look]\ntitle = "a"\ntitle = "b"', 3, "twice"),
        ('[look\ntitle = "a"', 1, "heading"),
        ('[languages]\noffer = ["de",\n\n# more\nshow = "choice"', 2, "not closed"),
        ('[languages]\noffer = ["de"\n[look]', 2, "not closed"),
        ('[look]\ntitle = """Sea\n\nscene = "orb"', 2, "not closed"),
        ('[look]\n\ntitel = "Sea"', 3, "write `title`"),
        ("[look]\nvolume_pct = 3", 2, "under [sound]"),
        ('[colors]\ntext = "red"', 1, "write `colours`"),
        ('sound.on = "yes"', 1, "true or false"),
        ("[sound]\nvolume_pct = true", 2, "whole number"),
        ("[staff]\npin = 1234", 2, "--kiosk-set-pin"),
        ('[staff]\nkey = "Esc"', 2, "any visitor"),
        ('[staff]\nstatus_file = "exhibit.toml"', 2, ".json"),
        ('[sensor]\nsource = "beats.csv"', 2, "serial:PORT"),
        ('[sensor]\nsource = "serial:COM3"\nprotocol = "morse"', 3, "lines"),
        ('[look]\nlogo = "gone.png"', 2, "check its name"),
        ('[look]\nlogo = "it.toml"', 2, "no picture"),
        ('[colours]\nbackground = "white"\ntext = "#ccc"', 3, "darker"),
        ('[languages]\noffer = [\n"en",\n"German"]', 4, 'write "de"'),
        ('[languages]\noffer = ["en", "de", "fr"]\nshow = "side-by-side"', 3, "only two"),
        ('[texts.en]\nstaff = "{Fehler}"', 2, "write {fault}"),
        ('[texts.en]\nstaff = "{fault.upper}"', 2, "write {fault}"),
        ('[texts.en]\nstaff = "Staff"', 2, "put {fault}"),
        ('[texts.en]\ntitle = "{"', 2, "brace"),
        ('[texts]\ntitle = "Sea"', 2, "needs a language"),
        ('[visits]\noffer = ["kids", "short"]', 2, "children"),
        ('[visits]\nqr_address = "https://me:secret@museum.example"', 2, "password"),
        ('[hours]\nmonday = "10am-6pm"', 2, "24-hour"),
        ('[hours]\nclosed_on = [2027-01-01,\n"25-12"]', 3, "month-day"),
    ],
)
def test_a_mistake_is_named_with_its_line_and_the_way_out(file, text, line, advice):
    (fault,) = read(file, text).faults
    assert (fault.file, fault.line) == (str(file), line)
    assert advice in fault.words


def test_faults_in_named_files_are_placed_in_those_files(file):
    file.with_name("our-visit.toml").write_text(PROGRAMME + "pace = 99\n")
    file.with_name("it.toml").write_text(ITALIAN.replace("fault", "guasto"))
    (photo := file.with_name("sensor.jpg")).write_bytes(photo.read_bytes()[:-40])
    places = [(Path(fault.file).name, fault.line) for fault in read(file).faults]
    assert places == [("exhibit.toml", 13), ("it.toml", 3), ("our-visit.toml", 8)]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_file_opens_as_notepad_saves_it(file, encoding):
    setup = read(file, '[look]\r\ntitle = "¿Größe “año”?"\r\n'.encode(encoding))
    assert (setup.faults, setup.options.languages[0].text("title")) == ([], "¿Größe “año”?")


def test_another_script_in_a_code_page_is_refused_and_not_garbled(file):
    assert "UTF-8" in read(file, '[look]\ntitle = "Сердце"'.encode("cp1251")).faults[0].words


@pytest.mark.parametrize("path", [r'"art\new.png"', r'"art\\new.png"', r"'art\new.png'", r'".\art\new.png"'])
def test_a_windows_path_is_read_as_it_was_meant(file, path):
    picture(file.parent / "art" / "new.png", "blue")
    assert QImage.fromData(read(file, f"[look]\nlogo = {path}").options.logo).pixelColor(0, 0) == QColor(
        "blue"
    )


def test_a_drawing_with_text_is_read_without_a_display_and_leaves_qt_as_it_was(file, monkeypatch):
    drawing = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 20"><text y="15">Museum</text></svg>'
    file.with_name("logo.svg").write_text(drawing)
    file.write_text('[look]\nlogo = "logo.svg"\n[languages]\noffer = ["de"]')
    for name in "DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM":
        monkeypatch.delenv(name, raising=False)
    script = f"""
from heartide.app.ui.kiosk.exhibit_file.reader import Path, boot_exhibit
from PySide6.QtWidgets import QApplication
options = boot_exhibit(Path({str(file)!r})).options
QApplication(["heartide", "-platform", "offscreen"])
assert options.logo and options.languages[0].text("hold") != "Hold"
"""
    assert subprocess.run([sys.executable, "-c", script], capture_output=True).returncode == 0


@pytest.mark.parametrize("background", ["#000", "#777", "#e30613", "#ffed00", "white"])
def test_any_background_gets_readable_text(file, background):
    colours = read(file, f'[colours]\nbackground = "{background}"').options.colours
    assert min(contrast(colours[role], colours["window"]) for role in ("text", "muted", "turn")) >= 4.5
    assert contrast("#000000", "#ffffff") == pytest.approx(21)


def test_an_operator_adds_a_right_to_left_language_and_learns_what_is_missing(file):
    texts = file.with_name("ar.toml")
    assert main(["exhibit", "texts", "ar", str(texts), "--from", str(file)]) == 0
    written = texts.read_text("utf-8").replace('qr = ""', 'qr = "امسح"').replace('Go = ""', 'Go = "هيا"')
    texts.write_text(written, "utf-8")
    setup = read(
        file, '[languages]\noffer = ["ar"]\nfiles = ["ar.toml"]\n[visits]\nprogramme = "our-visit.toml"'
    )
    (arabic,) = setup.options.languages
    assert (arabic.right_to_left, arabic.text("qr"), arabic.worded("Go")) == (True, "امسح", "هيا")
    assert arabic.text("safety") == TEXTS["safety"].english
    (gaps,) = (each.words for each in setup.findings if "in English" in each.words)
    assert set(gaps.rstrip(".").partition(": ")[2].split(", ")) == TEXTS.keys() - {"qr"}


def test_a_language_that_qt_does_not_know_needs_only_a_name(file):
    file.with_name("it.toml").write_text('language = "qaa"\nname = "Ours"\nright_to_left = true')
    (ours,) = read(file, '[languages]\noffer = ["qaa"]\nfiles = ["it.toml"]').options.languages
    assert (ours.name, ours.right_to_left) == ("Ours", True)


@pytest.mark.parametrize("lost", ["exhibit.toml", "logo.png", "it.toml", "our-visit.toml", "*"])
def test_a_bad_file_at_boot_falls_back_to_the_last_good_one_with_all_that_it_named(file, lost, caplog):
    good = boot_exhibit(file).options
    for path in file.parent.glob(lost):
        path.unlink() if lost == "*" else path.write_text("= broken")
    for _ in range(2):
        options = boot_exhibit(file).options
        assert (options.logo, options.programme, options.languages) == (
            good.logo,
            good.programme,
            good.languages,
        )
    assert not good.notice
    assert "last good" in options.notice
    assert options.notice in caplog.text


def test_without_a_last_good_file_the_rest_of_a_bad_one_runs(file, home):
    boot_exhibit(file)
    next(home.glob("exhibit-*.zip")).write_bytes(b"PK cut short")
    file.write_text('[look]\ntitle = Sea\nscene = "orb"\n[sensor]\nsource = "serial:COM3"')
    setup = boot_exhibit(file)
    assert (setup.sensor["source"], setup.options.settings.tide) == ("serial:COM3", False)
    assert "exhibit.toml:2" in setup.options.notice


def test_an_emptied_file_does_not_replace_the_last_good_one(file):
    logo = boot_exhibit(file).options.logo
    file.write_text("")
    assert boot_exhibit(file).options.logo == logo != b""


def test_a_lost_sensors_name_does_not_open_the_kiosk_to_any_strap(file):
    assert boot_exhibit(file.with_name("gone.toml")).lacks_sensor
    assert not read(file, "[look]").lacks_sensor


def test_the_staff_are_told_of_a_file_that_leaves_the_sensor_out(file):
    def notice(text, *flags):
        file.write_text(text)
        return kiosk_options(parse(["--exhibit", str(file), *flags])).notice

    assert "exhibit.toml names no sensor" in notice("[look]")
    assert not notice("[look]", "--demo")
    assert not notice("[look]", "--source", "serial:COM3")
    assert not notice('[sensor]\nsource = "ble"')
    assert not kiosk_options(parse(["--kiosk"])).notice


def test_released_abbreviations_keep_their_meaning():
    assert parse(["--kiosk-p", "x", "--b", "9600"]).baud == 9600
    assert parse(["stream", "sim", "--no", "--b=9600"]).no_save
    assert parse(["report", "--c", "2", "--d", "-o", "x", "--", "--b"]).channel == "2"


def test_flags_win_over_the_file(file):
    file.write_text('[sensor]\nsource = "serial:COM3"\nbaud = 9600\nrate_hz = 250\n[staff]\nkey = "F9"')

    def sensor(*flags):
        given = with_sensor_and_outputs(parse(["--exhibit", str(file), *flags]), read(file))
        return given.source, given.baud, given.rate

    assert sensor() == ("serial:COM3", 9600, 250)
    assert sensor("--source", "serial:COM4", "--baud", "57600") == ("serial:COM4", 57600, 250)
    assert sensor("--demo") == ("sim", None, None)
    assert kiosk_options(parse(["--exhibit", str(file)])).key == "F9"
    options = kiosk_options(
        parse(["--exhibit", str(file), "--kiosk-key", "F8", "--kiosk-orb", "--kiosk-sound"])
    )
    assert (options.key, options.settings.tide, options.settings.sound) == ("F8", False, True)


@pytest.mark.parametrize(("system", "code"), [("de_AT", "de"), ("ja_JP", "en")])
def test_without_a_file_the_kiosk_follows_the_system(monkeypatch, system, code):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
    assert [each.code for each in kiosk_options(parse(["--kiosk"])).languages] == [code]


LINES = [line for line in EVERY_KEY.splitlines() if line and line[0] != "#"]
VALUES = [
    '""',
    "[]",
    "[[1]]",
    "{}",
    "{a = 1}",
    "nan",
    "-1",
    "1e999",
    "true",
    "10:00:00",
    '"\\u0000"',
    '"."',
    '[""]',
]
SLIPS = st.one_of(
    st.text("[]{}\"'\\=.,#\n\r “a0\0é", max_size=4).map(
        lambda text: lambda line, at: line[:at] + text + line[at + 1 :]
    ),
    st.sampled_from(VALUES).map(lambda value: lambda line, _: f"{line.split('=')[0].strip('[]')} = {value}"),
)


@settings(max_examples=60, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(slips=st.lists(st.tuples(st.sampled_from(range(len(LINES))), st.integers(0, 30), SLIPS), max_size=4))
def test_whatever_is_mistyped_the_kiosk_can_start_and_each_fault_has_a_line(file, slips):
    lines = list(LINES)
    for index, at, slip in slips:
        lines[index] = slip(lines[index], at)
    setup = read(file, "\n".join(lines))
    assert all(fault.line > 0 for fault in setup.faults)
    assert setup.options.visits
    assert all(language.text("staff", fault="x") for language in setup.options.languages)
