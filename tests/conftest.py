import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# The tests run side by side, and idle BLAS threads would spin on the cores of the others.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# No test, and no program that one starts, may reach the desktop's session bus or its speakers.
os.environ["DBUS_SESSION_BUS_ADDRESS"] = "disabled:"
os.environ |= {"PULSE_SERVER": f"unix:{os.devnull}", "PIPEWIRE_REMOTE": os.devnull}
# Nor may they depend on this machine's language.
os.environ |= {"LC_ALL": "C.UTF-8", "LANGUAGE": ""}

settings.register_profile(
    "seeded",
    derandomize=True,
    max_examples=60,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """A library and settings of its own for every test."""
    monkeypatch.setenv("HEARTIDE_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


@pytest.fixture(scope="session")
def public_data():
    """The folder of public recordings, which is not part of the repository."""
    beside = Path(__file__).resolve().parents[2] / "shared" / "data"
    folder = Path(os.environ.get("HEARTIDE_TEST_DATA", beside))
    if not folder.is_dir():
        pytest.skip("no public recordings: set HEARTIDE_TEST_DATA to their folder")
    return folder
