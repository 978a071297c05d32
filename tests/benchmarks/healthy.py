"""How many healthy people keep their score and start a kiosk visit, and how much noise does.

Takes the folder of public recordings.
"""

import csv
import sys
from pathlib import Path

import numpy as np

from heartide.core.analysis.scored import score
from heartide.core.live.scorer import Scorer
from heartide.core.recording import BeatSeries
from heartide.core.training.visit import Visit, VisitStep

VISIT_MS = 115_000


def healthy(data):
    """Each person's upper age and intervals."""
    with (data / "rr/healthy.tsv").open() as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    return [(int(row["age_to"]), np.array(row["rr_ms"].split(), float)) for row in rows]


def is_clean(rr_ms):
    shares = rr_ms / np.median(rr_ms)
    return shares.min() > 0.6 and shares.max() < 1.5


def irregular_share(rr_ms):
    return np.average(score(BeatSeries.of(rr_ms)).irregular, weights=rr_ms)


def visit(rr_ms):
    """When a visit starts, in s (never: infinity), whether it lasts to its end, and when a rate shows."""
    scorer, seat, start_ms = Scorer(), Visit(VISIT_MS), np.inf
    shown_ms = np.inf
    for beat in BeatSeries.of(rr_ms):
        seat.presence.push(beat.t_ms, scorer.push(beat))
        if seat.pulse_bpm(beat.t_ms):
            shown_ms = min(shown_ms, beat.t_ms)
        if seat.advance(beat.t_ms) is VisitStep.TRAINING:
            start_ms = min(start_ms, beat.t_ms)
        elif start_ms < beat.t_ms:
            break
        if beat.t_ms - start_ms > VISIT_MS:
            return start_ms / 1000, True, shown_ms / 1000
    return start_ms / 1000, False, shown_ms / 1000


def main(data):
    people, random = healthy(data), np.random.default_rng(0)
    young = [rr_ms for age, rr_ms in people if age < 45]
    for name, records in ("all", young), ("clean", [rr_ms for rr_ms in young if is_clean(rr_ms)]):
        lost = np.array([irregular_share(rr_ms) > 0.1 for rr_ms in records])
        print(f"under 45, {name}: {lost.sum()} of {len(lost)} are irregular for over a tenth of the time")
    for mean_ms in 700, 900, 1100:
        made = {cv: irregular_share(mean_ms * random.lognormal(0, cv, 20_000)) for cv in (0.12, 0.16, 0.2)}
        print(f"random intervals near {mean_ms} ms:", *(f"±{cv:.0%} {s:.0%}" for cv, s in made.items()))

    starts_s, whole, shown_s = np.array([visit(rr_ms) for _age, rr_ms in people]).T
    started = ", ".join(f"{(starts_s < s).sum()} within {s} s" for s in (15, 30, 60))
    print(f"visits of {len(people)} people: {started}; {whole.sum():.0f} last to the end")
    print(
        f"their rate shows after {np.median(shown_s):.1f} s, and they start after {np.median(starts_s):.1f} s"
    )
    for low_ms, high_ms in (255, 310), (355, 410), (510, 620):
        made = np.array([visit(random.uniform(low_ms, high_ms, 60_000 // low_ms)) for _ in range(200)])
        count, _, rates = (made < 60).sum(axis=0)
        print(
            f"noise of {low_ms} to {high_ms} ms: a visit in {count} of 200 first minutes, a rate in {rates}"
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
