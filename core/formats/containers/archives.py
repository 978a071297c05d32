"""Unpacks gzip and zip. Each file gets a made-up name, so that no name inside becomes a path."""

import gzip
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO

from ...errors import HeartideError
from ...messages import message
from ..folders import Part, is_system_file
from ..probe import MB, Probe
from .scratch import UnpackedFiles

GZIP, ZIP = (b"\x1f\x8b\x08",), (b"PK\x03\x04", b"PK\x05\x06")
MOST_MEMBERS = 2000
ENCRYPTED = 0x1  # among a member's flags
SIDECAR, PHYSIO = re.compile(r"physio\.json$"), re.compile(r"physio\.tsv(\.gz)?$")


def gunzip(probe: Probe, files: UnpackedFiles) -> Part:
    path = files.new_folder() / "content"
    with damage_explained(probe.name), gzip.open(probe.path) as packed:
        files.write(path, _chunks(packed))
    return Part(path, re.sub(r"(?i)(?<=.)\.gz(ip)?$", "", probe.name))


def unzip(probe: Probe, files: UnpackedFiles, wanted: str | None) -> list[Part]:
    """Unpack the members. If one is named `wanted`, only it and those that it may need."""
    with damage_explained(probe.name), zipfile.ZipFile(probe.path) as archive:
        members = _members(probe.name, archive)
        if wanted and wanted in members and not any(name.endswith(".hea") for name in members):
            members = {name: each for name, each in members.items() if name == wanted or SIDECAR.search(name)}
        if any(member.flag_bits & ENCRYPTED for member in members.values()):
            raise HeartideError(
                message("{name} is locked with a password; unpack it first.", name=probe.name)
            )
        files.check_room(sum(member.file_size for member in members.values()))
        paths = _made_up_paths(list(members), files.new_folder())
        for name, member in members.items():
            with archive.open(member) as packed:
                files.write(paths[name], _chunks(packed))
    for name, path in paths.items():
        if name.endswith(".hea"):
            _point_at_made_up_names(name, paths)
        elif PHYSIO.search(name) and (sidecar := _sidecar_of(name, list(paths))):
            (path.parent / "dataset_description.json").touch()  # the search for JSON files ends here
            with paths[sidecar].open("rb") as file:
                files.write(path.with_name(PHYSIO.sub("physio.json", path.name)), _chunks(file))
    return [Part(path, name) for name, path in paths.items()]


@contextmanager
def damage_explained(name: str) -> Iterator[None]:
    try:
        yield
    except (HeartideError, KeyboardInterrupt, SystemExit):
        raise
    except NotImplementedError as error:
        raise HeartideError(
            message("{name} is packed in a way that Heartide cannot undo; unpack it first.", name=name)
        ) from error
    except BaseException as error:  # the decoders share no error, and a panic in calamine is no Exception
        if isinstance(error, GeneratorExit):
            raise
        raise HeartideError(message("{name} is damaged or cut short; copy it again.", name=name)) from error


def _chunks(file: IO[bytes] | gzip.GzipFile) -> Iterator[bytes]:
    return iter(partial(file.read, MB), b"")


def _members(name: str, archive: zipfile.ZipFile) -> dict[str, zipfile.ZipInfo]:
    if len(archive.infolist()) > MOST_MEMBERS:
        raise HeartideError(
            message(
                "{name} holds over {most:,} files; unpack it and import the folder.",
                name=name,
                most=MOST_MEMBERS,
            )
        )
    members: dict[str, zipfile.ZipInfo] = {}
    for member in sorted(archive.infolist(), key=lambda each: each.filename):
        shown = "".join(c if c.isprintable() else "?" for c in member.filename.replace("\\", "/"))
        if shown.endswith("/") or any(map(is_system_file, shown.split("/"))):
            continue
        members[f"{shown} ({len(members) + 1})" if shown in members else shown] = member
    return members


def _made_up_paths(names: list[str], folder: Path) -> dict[str, Path]:
    """Return a safe path for each member. A WFDB record keeps one stem, and a BIDS table its ending."""
    stems: dict[tuple[PurePosixPath, str], int] = {}
    paths = {}
    for number, name in enumerate(names):
        inside = PurePosixPath(name)
        stem = stems.setdefault((inside.parent, inside.stem), number)
        if PHYSIO.search(name):
            made_up = f"sub-{number}_physio.tsv" + (".gz" if name.endswith(".gz") else "")
        else:
            made_up = f"r{stem}.hea" if inside.suffix == ".hea" else f"r{stem}.f{number}"
        paths[name] = folder / made_up
    return paths


def _point_at_made_up_names(header: str, paths: dict[str, Path]) -> None:
    """Rewrite a WFDB header so that it names its signal files or segments by their made-up names."""
    path, folder = paths[header], header[: header.rfind("/") + 1]

    def renamed(match: re.Match[str]) -> str:
        if signal := paths.get(folder + match[0]):
            return signal.name
        segment = paths.get(f"{folder}{match[0]}.hea")
        return segment.stem if segment else match[0]

    if path.stat().st_size < MB:
        path.write_text(re.sub(r"(?m)^[\w.-]+", renamed, path.read_text("latin-1")), "latin-1")


def _sidecar_of(table: str, names: list[str]) -> str | None:
    """Return a BIDS table's JSON file: the nearest, beside or above, whose name's parts the table shares."""
    inside = PurePosixPath(table)
    fitting = [
        name
        for name in names
        if SIDECAR.search(name)
        and PurePosixPath(name).parent in inside.parents
        and set(PurePosixPath(name).name.split("_")[:-1]) <= set(inside.name.split("_"))
    ]
    return max(fitting, key=lambda name: (name.count("/"), len(name)), default=None)
