import pytest


@pytest.fixture(autouse=True)
def no_real_bus(tmp_path, monkeypatch):
    """Outside the virtual strap there is no system bus, so no test can reach a real radio."""
    monkeypatch.setenv("DBUS_SYSTEM_BUS_ADDRESS", f"unix:path={tmp_path / 'no-bus'}")
