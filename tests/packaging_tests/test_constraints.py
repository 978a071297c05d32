import re

import pytest
from check_pins import pins_for, requirements, supported_systems
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from support import System


def test_each_line_is_an_exact_pin_and_no_address(checkout):
    lines = [line for line in (checkout / "constraints.txt").read_text().splitlines() if line[:1] not in "#"]
    assert [line for line in lines if not re.fullmatch(r"[\w.-]+==[\w.!]+(; [^/@]+)?", line)] == []


def test_on_every_system_each_dependency_has_one_pin_that_it_accepts():
    for system in supported_systems():
        lines = pins_for(system)
        pins = dict(line.split("==") for line in lines)
        assert len(pins) == len(lines), system
        for requirement in map(Requirement, requirements()):
            assert pins[canonicalize_name(requirement.name)] in requirement.specifier, system


@pytest.mark.parametrize(("macos", "qt"), [(12, "6.9."), (13, "6.11.")])
def test_an_older_macos_gets_the_last_qt_that_serves_it(macos, qt):
    pins = pins_for(System("darwin", "arm64", (macos,), (3, 11)))
    assert sum(pin.startswith(("pyside6", "shiboken6")) and f"=={qt}" in pin for pin in pins) == 3


@pytest.mark.parametrize(
    ("system", "reason"),
    [
        (System("win32", "amd64", (), (3, 16)), "does not support Python 3.16"),
        (System("win32", "arm64", (), (3, 13)), "the x64 Python"),
        (System("win32", "amd64", (), (3, 14), standard_python=False), "free-threaded"),
        (System("darwin", "x86_64", (11,), (3, 11)), "needs macOS 12"),
        (System("darwin", "arm64", (13,), (3, 15)), "from 3.11 to 3.14"),
        (System("linux", "x86_64", (2, 31), (3, 11)), "glibc 2.34 or newer, and this Linux has 2.31"),
        (System("linux", "aarch64", (2, 36), (3, 11)), "glibc 2.39"),
        (System("linux", "x86_64", (), (3, 11)), "no wheels for this system"),
    ],
)
def test_a_system_without_wheels_is_told_the_true_reason(system, reason):
    assert reason in system.refusal()


def test_this_system_and_a_later_macos_are_accepted():
    assert System.this().refusal() is None
    assert System("darwin", "arm64", (16,), (3, 15)).refusal() is None
