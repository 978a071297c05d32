import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from heartide.core.cardiogram.references import (
    built_in_references,
    cross_validated_auc,
    fit_references,
    read_references,
    write_references,
)
from heartide.core.cardiogram.trend import index_and_weight
from heartide.core.errors import HeartideError


def shapes(count, seed, tilt=0.0):
    return list(np.random.default_rng(seed).uniform(0.5, 1.5, (count, 400)) + tilt * np.linspace(-1, 1, 400))


@pytest.fixture
def path(tmp_path):
    write_references(
        fit_references(shapes(2, 1), shapes(3, 2), "jauni", "vecāki", "Ours"), tmp_path / "r.json"
    )
    return tmp_path / "r.json"


def test_a_file_keeps_the_means_names_sizes_and_credit(path):
    read = read_references(path)
    assert (read.young.size, read.old.size, read.old.name, read.credit) == (2, 3, "vecāki", "Ours")
    assert read.old.shape == approx(sum(shapes(3, 2)) / 3, abs=1e-5)


def test_the_built_in_references_are_shapes_with_credit():
    references = built_in_references()
    assert (references.young.shape.mean(), references.old.shape.mean()) == approx((1, 1), abs=1e-5)
    assert "Kalyakulina" in references.credit


def test_groups_must_be_filled_and_differ():
    with pytest.raises(HeartideError, match="'old' has no usable ECG"):
        fit_references(shapes(2, 1), [])
    with pytest.raises(HeartideError, match="same mean shape"):
        fit_references(shapes(2, 1), shapes(2, 1))


def test_the_auc_judges_each_pair_by_references_fitted_without_it():
    young, old, won = shapes(5, 1), shapes(6, 2, tilt=0.1), []
    for i, j in np.ndindex(5, 6):
        references = fit_references(young[:i] + young[i + 1 :], old[:j] + old[j + 1 :])
        won.append(index_and_weight(old[j], references)[0] > index_and_weight(young[i], references)[0])
    assert 0 < np.mean(won) < 1
    assert cross_validated_auc(young, old) == approx(np.mean(won))
    assert cross_validated_auc(young[:2], old) is None


@pytest.mark.parametrize(
    ("damage", "fault"),
    [
        (lambda d: d.pop("format"), "not a file of reference shapes"),
        (lambda d: d.update(version=2), "another version"),
        (lambda d: d["old"]["shape"].pop(), "400-point shape for the old"),
        (lambda d: d["young"].update(shape=[float("nan")] * 400), "400-point shape for the young"),
        (lambda d: d.update(old=d["young"]), "same shape"),
    ],
)
def test_a_damaged_file_is_refused_with_its_fault(path, damage, fault):
    document = json.loads(path.read_text())
    damage(document)
    path.write_text(json.dumps(document))
    with pytest.raises(HeartideError, match=fault):
        read_references(path)


@given(st.integers(0, 7000), st.binary(max_size=8))
def test_any_bytes_give_usable_references_or_one_sentence(path, place, junk):
    content, other = path.read_bytes(), path.with_name("other.json")
    other.write_bytes(content[:place] + junk + content[place + 3 :])
    try:
        assert np.isfinite(index_and_weight(np.ones(400), read_references(other))).all()
    except HeartideError as error:
        assert str(error).endswith("make it again with `heartide references`.")
