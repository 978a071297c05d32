from itertools import groupby

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from heartide.core.masks import true_stretches


@given(st.lists(st.booleans()))
def test_stretches_are_the_unbroken_groups_of_true(flags):
    groups = [list(rows) for flag, rows in groupby(range(len(flags)), flags.__getitem__) if flag]
    assert true_stretches(np.array(flags, bool)).tolist() == [[rows[0], rows[-1] + 1] for rows in groups]
