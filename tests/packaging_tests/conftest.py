import sys
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).resolve().parents[2]

# The bootstrap's modules are a script's siblings and not an installed package.
sys.path += [str(CHECKOUT / "packaging"), str(CHECKOUT)]


@pytest.fixture(scope="session")
def checkout():
    return CHECKOUT
