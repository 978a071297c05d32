"""How far spectrum shapes lie from one another, the heart model and the built-in references.

Give the folder of public recordings.
"""

import runpy
import sys
from pathlib import Path

import numpy as np
from scipy.spatial.distance import cdist, pdist

from heartide.core import read_recording
from heartide.core.analysis.scored import score
from heartide.core.cardiogram.model import ModelParameters, simulate
from heartide.core.cardiogram.references import built_in_references, cross_validated_auc
from heartide.core.cardiogram.shape import shape_distance, spectral_study
from heartide.core.cardiogram.trend import index_and_weight

EXCERPT_MS = 60_000, 70_000
FITTING = Path(__file__).parents[2] / "packaging" / "fit_references.py"


def shape(recording, span_ms=(-np.inf, np.inf)):
    study = spectral_study(recording, score(recording.beats).between(*span_ms))
    return study and study.shape


def report_people(folder):
    found = {path: shape(read_recording(path)) for path in sorted(folder.glob("*/*.hea"))}
    found = {path: each for path, each in found.items() if each is not None}
    two = {path: each for path, each in found.items() if path.stem in ("rec_1", "rec_2")}
    people = np.unique([path.parent.name for path in two], return_inverse=True)[1]
    distances, same = pdist(list(two.values())), pdist(people[:, None]) == 0
    print(
        f"Two recordings each of {same.sum()} people: AUC "
        f"{np.mean(distances[same][:, None] < distances[~same]):.2f}, same-person quartiles "
        f"{np.percentile(distances[same], [25, 50, 75]).round(1)}, "
        f"median between people {np.median(distances[~same]):.1f}"
    )
    away = shape_distance(simulate(ModelParameters()).shape, np.mean(list(found.values()), axis=0))
    print(f"The model lies {away:.1f} from the mean of {len(found)} shapes")
    first = [each for path, each in found.items() if path.parent.name == "Person_01"]
    indices = [index_and_weight(each, built_in_references())[0] for each in first]
    print(
        f"The trend index of one person's {len(first)} recordings: {min(indices):.2f} to {max(indices):.2f}"
    )


def report_lengths(folder):
    recordings = map(read_recording, sorted(folder.glob("*.hea")))
    pairs = [(shape(each, EXCERPT_MS), shape(each)) for each in recordings]
    distances = cdist(*zip(*(pair for pair in pairs if pair[0] is not None), strict=True))
    own = np.eye(len(distances), dtype=bool)
    print(
        f"Ten seconds of {len(distances)} records: a median {np.median(distances[own]):.1f} from their own "
        f"whole record, and {np.median(distances[~own]):.1f} from the others"
    )


def report_ages(folder):
    young, old = runpy.run_path(str(FITTING))["groups"](folder)
    auc = cross_validated_auc(young, old)
    # Hanley and McNeil (1982), with the old as the positive group.
    variance = auc * (1 - auc) + (len(old) - 1) * (auc / (2 - auc) - auc**2)
    variance += (len(young) - 1) * (2 * auc**2 / (1 + auc) - auc**2)
    reach = 1.96 * np.sqrt(variance / len(young) / len(old))
    print(f"{len(young)} young and {len(old)} old: AUC {auc:.2f} ± {reach:.2f}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("Usage: python tests/benchmarks/shapes.py DATA_FOLDER")
    ecgs = Path(sys.argv[1]) / "ecg"
    report_people(ecgs / "ecgid")
    report_lengths(ecgs / "mitdb")
    report_ages(ecgs / "ludb")
