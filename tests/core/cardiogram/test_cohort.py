import json

import numpy as np
import pytest
from scipy.sparse import csgraph
from scipy.spatial.distance import cdist

from heartide.core.cardiogram import clusters
from heartide.core.cardiogram.clusters import connected_components
from heartide.core.cardiogram.cohort import Member, cluster_groups
from heartide.core.errors import HeartideError

MEMBERS = [
    Member("a", np.full(400, 3.0), 9.9, "male"),
    Member("b", np.full(400, 1.0), 100, "female", "rowers"),
    Member("c", np.full(400, 1.1), 20, "female"),
    Member("d", np.full(400, 1.2)),
]


def test_groups_are_everyone_then_age_bands_sexes_and_labels():
    assert [(each["by"], each["name"], each["size"]) for each in cluster_groups(MEMBERS)["groups"]] == [
        ("everyone", "everyone", 4),
        ("age", "0-9", 1),
        ("age", "20-29", 1),
        ("age", "100-109", 1),
        ("sex", "female", 2),
        ("sex", "male", 1),
        ("label", "rowers", 1),
    ]


def test_the_base_comes_first_in_whatever_order_members_come():
    result = cluster_groups(MEMBERS)
    assert json.loads(json.dumps(cluster_groups(MEMBERS[::-1]))) == result
    assert result["groups"][0]["clusters"] == [
        {"size": 3, "distance": 0, "members": ["b", "c", "d"], "mean": [1.1] * 400},
        {"size": 1, "distance": 38, "members": ["a"], "mean": None},
    ]


def test_large_groups_are_not_sent_to_workers(monkeypatch):
    expected, sizes = cluster_groups(MEMBERS), []
    monkeypatch.setattr("heartide.core.cardiogram.cohort.MOST_SENT", 1)

    def counting(function, items):
        return [sizes.append(len(item)) or function(item) for item in items]

    assert cluster_groups(MEMBERS, map=counting) == expected
    assert sizes == [1] * 5


def test_nobody_is_an_empty_group_and_a_wrong_shape_is_named():
    assert [each["clusters"] for each in cluster_groups([])["groups"]] == [[]]
    with pytest.raises(HeartideError, match="short has no 400-point"):
        cluster_groups([Member("short", [1.0])])


@pytest.mark.parametrize("scale", [1e-30, 1, 1e30])
@pytest.mark.parametrize("dimensions", [3, 400])
def test_pruning_changes_no_component(dimensions, scale, monkeypatch):
    monkeypatch.setattr(clusters, "BLOCK", 32)
    random = np.random.default_rng(dimensions)
    points = scale * random.normal(size=(200, dimensions)) @ random.normal(size=(dimensions, 400))
    distances = cdist(points, points)
    threshold = np.median(np.sort(distances)[:, 1])
    threshold *= 1 + 1e-9  # the median may be a distance itself
    found, whole = (
        connected_components(points, threshold),
        csgraph.connected_components(distances <= threshold)[1],
    )
    assert 1 < whole.max() < 190
    assert np.array_equal(found[:, None] == found, whole[:, None] == whole)


def test_pairs_nearer_the_threshold_than_float32_can_tell_are_judged_exactly():
    random = np.random.default_rng(0)
    starts, steps = 10 * random.normal(size=(60, 400)), random.normal(size=(60, 400))
    within = np.arange(60) % 2 == 0
    steps *= (np.where(within, 1 - 1e-7, 1 + 1e-7) / np.linalg.norm(steps, axis=1))[:, None]
    labels = connected_components([*starts, *(starts + steps)], 1)
    assert np.array_equal(labels[:60] == labels[60:], within)
