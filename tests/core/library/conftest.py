import pytest

from heartide.core.library.library import Library


@pytest.fixture
def library(home):
    return Library(home, patience_s=0.05)
