"""Fits the built-in reference shapes to lead I of LUDB records, and prints how well they separate."""

# Pyright cannot follow the mapping of folders to packages.
# pyright: reportMissingImports=false

import re
import sys
from argparse import ArgumentParser
from pathlib import Path

from heartide.core.analysis.scored import score
from heartide.core.cardiogram.references import (
    AGE_TITLES,
    OLD_FROM,
    YOUNG_UP_TO,
    cross_validated_auc,
    fit_references,
    write_references,
)
from heartide.core.cardiogram.shape import spectral_study
from heartide.core.errors import HeartideError
from heartide.core.formats import ReadOptions, read_recording
from heartide.core.recording import Floats

SHIPPED = Path(__file__).resolve().parents[1] / "assets" / "references" / "ludb.json"
AGE = re.compile(r"^#\s*<age>:\s*>?(\d+)", re.MULTILINE)  # the oldest are given as ">89"
CREDIT = "Lobachevsky University Electrocardiography Database (LUDB), lead I; Kalyakulina et al.; PhysioNet"


def groups(folder: Path) -> tuple[list[Floats], list[Floats]]:
    young, old = [], []
    for header in sorted(folder.rglob("*.hea")):
        age = AGE.search(header.read_text("utf-8", "replace"))
        if not age or YOUNG_UP_TO < int(age[1]) < OLD_FROM:
            continue
        try:
            recording = read_recording(header, ReadOptions(channel="i", signal="ecg"))
        except HeartideError as error:
            print(f"Left out: {error}", file=sys.stderr)
            continue
        if study := spectral_study(recording, score(recording.beats)):
            (young if int(age[1]) <= YOUNG_UP_TO else old).append(study.shape)
        else:
            print(f"Left out: {header.name} gives no shape.", file=sys.stderr)
    return young, old


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("folder", metavar="LUDB_FOLDER", type=Path)
    parser.add_argument("-o", dest="output", metavar="OUT", type=Path, default=SHIPPED)
    arguments = parser.parse_args()
    young, old = groups(arguments.folder)
    try:
        references = fit_references(young, old, *AGE_TITLES, CREDIT)
        write_references(references, arguments.output)
    except HeartideError as error:
        sys.exit(str(error))
    auc = cross_validated_auc(young, old)
    print(f"{len(young)} young and {len(old)} old records; their means lie {references.apart:.2f} apart")
    print("Too few records to cross-validate" if auc is None else f"Cross-validated AUC {auc:.3f}")


if __name__ == "__main__":
    main()
