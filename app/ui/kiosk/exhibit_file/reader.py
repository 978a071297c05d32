"""Reads an exhibit file into the kiosk's options, and finds every mistake in it and in the files it names."""

import logging
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from .....core.errors import HeartideError
from .....core.messages import Message, message
from .....core.training.programme import Programme
from .....core.training.programme_file import KIOSK, built_in, parse_programme
from .....devices.outputs.address import parse_address
from ....services.exhibit_folder import ExhibitFolder
from ....services.opening_hours import OpeningHours, parse_spans
from ....services.settings import Settings, load_settings
from ....services.sources import InputOptions, open_breath_source, open_source
from ....services.toml_document import Finding, Key, TomlDocument, suggestion
from ..language import KioskLanguage, system_language
from ..options import DEFAULT_KEY, VISITS, KioskOptions
from ..texts import stage_key
from ..window import operator_key
from .languages import LONGEST_TEXT, read_languages
from .look import prepared_picture, read_colours
from .sections import WEEKDAYS, read_sections

LONGEST_ADDRESS = 200  # characters; a denser QR code is hard to scan from a step away
# Hours that open before 13:00 and last until 03:00 are more likely a slip, such as "10:00-06:00" for 6 pm.
MORNING_END_MIN, LATE_NIGHT_MIN = 13 * 60, 27 * 60

Section = Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class ExhibitSetup:
    """What a file asks for. A key that is at fault counts as left out."""

    options: KioskOptions
    sensor: Section
    outputs: Section
    findings: tuple[Finding, ...] = ()
    is_last_good: bool = False
    """The findings are the file's, and all else is its last good copy's."""

    @property
    def lacks_sensor(self) -> bool:
        """Whether a fault may have hidden the sensor's name. Any strap in range may be a passer-by's."""
        return bool(self.faults) and not self.is_last_good and "source" not in self.sensor

    @property
    def faults(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.fault]


def usual_setup() -> ExhibitSetup:
    """Return the kiosk without a file: the installation's settings, but not a person's."""
    stored = load_settings()
    settings = Settings(
        theme=stored.theme,
        reduced_motion=stored.reduced_motion,
        volume_pct=stored.volume_pct,
        tide=True,
        sound=False,
        hints=False,
    )
    languages = (KioskLanguage(system_language()),)
    return ExhibitSetup(KioskOptions(built_in(KIOSK), settings, languages=languages), {}, {})


def boot_exhibit(path: Path) -> ExhibitSetup:
    """Return the file's exhibit, or else its last good one, or else as much of it as can be read."""
    folder, log = ExhibitFolder(path), logging.getLogger(__name__)
    setup = read_exhibit(folder)
    for finding in setup.findings:
        log.warning("%s", finding)
    if not setup.faults:
        folder.keep()
        return setup
    first = setup.faults[0]
    place = f"{Path(first.file).name}:{first.line}" if first.line else Path(first.file).name
    if (copy := folder.last_good()) and not (kept := read_exhibit(copy)).faults:
        notice = message("{place} cannot be used, so the last good set-up is running.", place=place)
        setup = replace(kept, findings=setup.findings, is_last_good=True)
    else:
        notice = message("{place} cannot be used, so some settings are Heartide's own.", place=place)
    log.error("%s", notice)
    return replace(setup, options=replace(setup.options, notice=notice))


def read_exhibit(folder: ExhibitFolder) -> ExhibitSetup:
    """Return the set-up with its findings. It raises for no mistake, opens no sensor, and writes nothing."""
    usual, findings = usual_setup(), []
    try:
        document = TomlDocument(str(folder.path), folder.read(), findings)
    except HeartideError as error:
        words = str(error).replace(str(folder.path), "this file", 1)
        return replace(usual, findings=(Finding(str(folder.path), 0, words),))
    if not document.values:  # as a power cut leaves it; that must not replace the last good copy
        document.refuse((), "this file sets nothing; `heartide exhibit example` writes one to start from.")
    sections = read_sections(document)
    look, visits, sound, staff = (sections[name] for name in ("look", "visits", "sound", "staff"))

    def read_named(key: Key, name: str, use: Callable[[str, bytes], Any]) -> Any:
        with _refusing(document, key, name):
            return use(name, folder.read(name)) if name else None

    def as_document(name: str, content: bytes) -> TomlDocument:
        return TomlDocument(str(folder.path.parent / name.replace("\\", "/")), content, findings)

    programme_file = read_named(("visits", "programme"), visits.get("programme", ""), as_document)
    programme = programme_file and _programme(programme_file)
    files = [
        read_named(("languages", "files"), name, as_document)
        for name in sections["languages"].get("files", ())
    ]
    if len(title := look.get("title", "").strip()) > LONGEST_TEXT:
        document.refuse(("look", "title"), f"`title` has over {LONGEST_TEXT} characters; shorten it.")
    languages = read_languages(
        document, sections["languages"], filter(None, files), title[:LONGEST_TEXT], own_texts(programme)
    )
    settings = usual.options.settings
    theme, colours = read_colours(document, sections["colours"], look.get("theme", settings.theme))
    options = KioskOptions(
        programme or usual.options.programme,
        replace(
            settings,
            theme=theme,
            reduced_motion=look.get("reduced_motion", settings.reduced_motion),
            volume_pct=sound.get("volume_pct", settings.volume_pct),
            tide=look.get("scene") != "orb",
            sound=sound.get("on", False),
        ),
        keep=visits.get("keep", False),
        key=_staff_key(document, staff),
        languages=languages,
        side_by_side=_side_by_side(document, sections["languages"], len(languages)),
        logo=read_named(("look", "logo"), look.get("logo", ""), prepared_picture) or b"",
        sensor_picture=read_named(
            ("sensor", "picture"), sections["sensor"].get("picture", ""), prepared_picture
        )
        or b"",
        colours=colours,
        qr_address=_qr_address(document, visits.get("qr_address", "")),
        visits=_visits(document, visits, programme is not None),
        hours=_hours(document, sections["hours"]),
        status_file=_written_file(document, folder, staff, "status_file", ".json"),
        counts_file=_written_file(document, folder, staff, "counts_file", ".csv"),
    )
    sensor, outputs = _sensor(document, sections["sensor"]), _outputs(document, sections["outputs"])
    findings.sort(key=lambda each: (not each.fault, each.file != document.name, each.file, each.line))
    return ExhibitSetup(options, sensor, outputs, tuple(findings))


def own_texts(programme: Programme | None) -> list[str]:
    """Return what a programme shows in the operator's own words, each on one line."""
    texts = (text for step in (programme.steps if programme else ()) for text in (step.name, step.say))
    own = (text for text in texts if text and not isinstance(text, Message) and not stage_key(text))
    return list(dict.fromkeys(" ".join(text.split()) for text in own))


@contextmanager
def _refusing(document: TomlDocument, key: Key, item: object = None) -> Iterator[None]:
    """Turn a HeartideError in the block into a fault at this key."""
    try:
        yield
    except HeartideError as error:
        # Where the command line's sentence names a flag, the file has a key.
        document.refuse(key, re.sub(r"--(signal|breath)\b", r"`\1`", str(error)), item)


def _programme(file: TomlDocument) -> Programme | None:
    if file.broken:
        return None
    try:
        return parse_programme(file.text, "")
    except HeartideError as error:
        stage, key = re.match(r", stage (\d+)", str(error)), re.search("`(.+?)`", str(error))
        place = (*(("stage", int(stage[1])) if stage else ()), *(key.groups() if key else ()))
        file.refuse(place, str(error).lstrip(",: "))
        return None


def _sensor(document: TomlDocument, section: Section) -> Section:
    sensor = dict(section)
    if "channel" in sensor:
        sensor["channel"] = str(sensor["channel"])
    source = sensor.pop("source", "ble")
    if source.partition(":")[0] not in ("ble", "serial", "sim"):
        advice = 'write "ble:ADDRESS", "serial:PORT" or "sim", with one from `heartide devices`'
        document.refuse(("sensor", "source"), f"“{source}” is no sensor; {advice}.")
    else:
        with _refusing(document, ("sensor", "source")):
            open_source(source, InputOptions())
            if "source" in section:
                sensor["source"] = source
    for key in [key for key in ("signal", "baud", "protocol") if key in sensor]:
        value = sensor.pop(key)
        with _refusing(document, ("sensor", key)):
            open_source(sensor.get("source", "ble"), InputOptions(**{key: value}))
            sensor[key] = value
    if breath := sensor.pop("breath", ""):
        with _refusing(document, ("sensor", "breath")):
            if breath != "auto":
                open_breath_source(breath)
            sensor["breath"] = breath
    if source == "ble":
        document.warn(
            ("sensor", "source"),
            "no sensor is named, so the kiosk may take a passer-by's strap; give `source` under [sensor].",
        )
    return sensor


def _outputs(document: TomlDocument, section: Section) -> Section:
    outputs = {"lsl": section.get("lsl") or None}
    if "osc" in section:
        with _refusing(document, ("outputs", "osc")):
            outputs["osc"] = str(parse_address(str(section["osc"])))
    return outputs


def _staff_key(document: TomlDocument, staff: Section) -> str:
    with _refusing(document, ("staff", "key")):
        operator_key(key := staff.get("key", DEFAULT_KEY))
        return key
    return DEFAULT_KEY


def _side_by_side(document: TomlDocument, section: Section, count: int) -> bool:
    if section.get("show") == "side-by-side" and count > 2:
        document.refuse(
            ("languages", "show"), 'only two languages fit side by side; offer two, or write "choice".'
        )
    return count == 2 and section.get("show") != "choice"


def _visits(document: TomlDocument, section: Section, own_programme: bool) -> tuple[str, ...]:
    key, offered = ("visits", "offer"), section.get("offer", ())
    for name in offered:
        if name not in VISITS:
            document.refuse(key, f"there is no visit “{name}”; {suggestion(name, VISITS)}.", name)
    if "offer" in section and not offered:
        document.refuse(key, 'no visit is on offer; write at least ["full"].')
    visits = tuple(dict.fromkeys(name for name in offered if name in VISITS))
    if own_programme and visits and "full" not in visits:
        document.warn(key, 'your programme is the "full" visit, which is not on offer; add it.')
    return visits or (VISITS[:1] if own_programme else VISITS)


def _qr_address(document: TomlDocument, address: str) -> str:
    advice = 'write it whole and without spaces, like "https://museum.example/heart"'
    with suppress(ValueError):
        parts = urlsplit(address)
        if len(address.encode()) > LONGEST_ADDRESS:
            advice = f"shorten it to {LONGEST_ADDRESS} characters, so that phones can read the code"
        elif "@" in parts.netloc:
            advice = "take out the user name and password, which every visitor could read"
        elif not address or (parts.scheme in ("http", "https") and parts.hostname and " " not in address):
            return address
    document.refuse(("visits", "qr_address"), f"`qr_address` is no address for visitors; {advice}.")
    return ""


def _hours(document: TomlDocument, section: Section) -> OpeningHours:
    always, days = OpeningHours(), {}
    for key in [key for key in ("daily", *WEEKDAYS) if key in section]:
        if (spans := parse_spans(section[key])) is None:
            document.refuse(
                ("hours", key),
                f"“{section[key]}” are no opening hours; use the 24-hour clock, as in "
                '"10:00-18:00", "10:00-13:00, 14:00-01:30" or "00:00-24:00", or write "closed".',
            )
        elif any(opens < MORNING_END_MIN and closes >= LATE_NIGHT_MIN for opens, closes in spans):
            document.warn(
                ("hours", key),
                f"“{section[key]}” runs through the night; for the afternoon, use the 24-hour clock.",
            )
        days[key] = always.week[0] if spans is None else spans
    week = tuple(days.get(day, days.get("daily", ())) for day in WEEKDAYS) if days else always.week
    if not any(week):
        document.warn(("hours",), 'the exhibit never opens; give hours such as daily = "10:00-18:00".')
    elif days and "daily" not in days and (unnamed := [day for day in WEEKDAYS if day not in days]):
        document.warn(
            ("hours",), f'{", ".join(unnamed)}: closed for want of hours; give some, or write "closed".'
        )
    dates, yearly = set(), set()
    for written in map(str, section.get("closed_on", ())):
        try:
            if re.fullmatch(r"\d\d-\d\d", written):
                day = date.fromisoformat(f"2000-{written}")  # a leap year
                yearly.add((day.month, day.day))
            else:
                dates.add(date.fromisoformat(written))
        except ValueError:
            advice = 'write year-month-day like "2027-03-26", or month-day like "12-25" for every year'
            document.refuse(("hours", "closed_on"), f"“{written}” is no date; {advice}.", written)
    return OpeningHours(week, frozenset(dates), frozenset(yearly))


def _written_file(
    document: TomlDocument, folder: ExhibitFolder, staff: Section, key: str, ending: str
) -> Path | None:
    """Return the path of a file that the kiosk writes. Its `ending` keeps a slip off the exhibit's files."""
    if key not in staff:
        return None
    path = folder.place(staff[key])
    if path.suffix.lower() != ending:
        document.refuse(("staff", key), f"`{key}` must name a file that ends in {ending}.")
        return None
    with suppress(OSError):
        if path.parent.is_dir():
            return path
    document.warn(("staff", key), f"the folder {path.parent} is not there; make it, or mount its drive.")
    return path
