import shutil
from statistics import median

import fit_references as script

from heartide.core.cardiogram.references import built_in_references
from heartide.core.cardiogram.trend import index_and_weight


def test_the_shipped_references_put_ludbs_old_above_its_young(public_data, tmp_path):
    for file in (public_data / "ecg" / "ludb").glob("*1.*"):  # a fifth of the records, for speed
        shutil.copy(file, tmp_path)
    references = built_in_references()
    young, old = (median(index_and_weight(s, references)[0] for s in g) for g in script.groups(tmp_path))
    assert young < 1 < old
