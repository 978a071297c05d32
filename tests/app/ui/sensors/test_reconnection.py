"""The remembered sensor comes back by itself, and no other does."""

import pytest
from serial.tools.list_ports_common import ListPortInfo

from heartide.app.services import known_sensor
from heartide.app.services.known_sensor import find_board, find_strap, remember_sensor
from heartide.app.services.settings import load_settings, save_settings
from heartide.app.ui.sensors.finder import SensorFinder
from heartide.app.ui.sensors.reconnection import FIRST_LOOK_MS
from heartide.app.ui.shell.window import Tab
from heartide.devices import ports
from heartide.devices.boards.options import BoardOptions
from heartide.devices.boards.source import BoardSource
from heartide.devices.source import State
from heartide.devices.straps.source import StrapSource
from rigs.course_life import CourseLife, named
from rigs.strap_fixture import ADDRESS, BELT_ADDRESS, virtual_strap


@pytest.fixture
def life(qapp):
    yield (life := CourseLife())
    life.quit()


@pytest.fixture
def plug_in(monkeypatch):
    def plug_in(path, serial_number):
        port = ListPortInfo(str(path), skip_link_detection=True)
        port.vid, port.pid, port.serial_number = 0x2341, 0x43, serial_number
        monkeypatch.setattr(ports, "comports", lambda: [port])

    return plug_in


def test_the_strap_and_the_belt_return_while_today_stays_in_front(life, until, tmp_path):
    save_settings(strap_address=ADDRESS, breath_sensor=f"belt:{BELT_ADDRESS}")
    with virtual_strap([800, 830] * 60, tmp_path):
        window = life.launch()
        until(lambda: window.live.status.state is State.CONNECTED)
        assert (window.tab, named(window, "Start").hasFocus()) == (Tab.TODAY, True)
        assert window.live.breath_sensor
        window.choose_sensor()
        named(window, "Disconnect").click()
        assert not window.reconnection.expects_sensor
        life.quit()


def test_the_strap_returns_with_the_ecg_and_the_motion_as_they_were_asked(qtbot, tmp_path):
    remember_sensor(StrapSource(ADDRESS, ecg=True, motion=False))
    with virtual_strap([800] * 20, tmp_path):
        asked = find_strap(ADDRESS, lambda: False).request
        qtbot.addWidget(finder := SensorFinder())
        finder.stop()
    assert (asked.ecg, asked.motion) == (True, False)
    assert finder.ecg.isChecked()
    assert finder.no_motion.isChecked()


def test_a_stranger_s_strap_is_left_alone(tmp_path, monkeypatch):
    monkeypatch.setattr(known_sensor, "LISTEN_S", 0.5)
    with virtual_strap([800] * 20, tmp_path) as rig:
        assert find_strap("C0:FF:EE:99:99:99", lambda: False) is None
        assert rig.calls("StartDiscovery")
        assert not rig.calls("Connect")


def test_a_board_is_known_by_its_hardware_and_keeps_its_options(plug_in, tmp_path):
    first, second, options = tmp_path / "tty0", tmp_path / "tty1", BoardOptions(57600, signal="ppg")
    plug_in(first, "A1")
    remember_sensor(BoardSource(str(first), options))
    board = load_settings().board
    plug_in(second, "A1")
    assert (find_board(board).name, find_board(board).options) == (str(second), options)
    plug_in(first, "B2")
    assert find_board(board) is None


def test_a_summary_is_not_swept_away_by_a_sensor_that_turns_up(life, plug_in, until, qtbot, tmp_path):
    save_settings(cautioned=True)
    window, opened = life.launch(), []
    life.press_enter()
    until(lambda: window.library_model.sessions)
    plug_in(tmp_path / "tty0", "A1")
    remember_sensor(BoardSource(str(tmp_path / "tty0")))
    window.live.set_person(None)  # which reads the settings again
    window.live.opened.connect(lambda: opened.append(window.tab))
    window.reconnection.look_soon()
    qtbot.wait(2 * FIRST_LOOK_MS)
    named(window, "Done").click()
    until(lambda: opened)
    assert opened == [Tab.TODAY]


def test_a_sensor_that_fails_to_open_raises_no_notice(life, plug_in, until, tmp_path):
    plug_in(tmp_path / "tty0", "A1")
    remember_sensor(BoardSource(str(tmp_path / "tty0")))
    window, problems = life.launch(), []
    window.live.problem.connect(problems.append)
    until(lambda: problems and not window.live.source)
    assert (window.tab, window.banner.isVisible()) == (Tab.TODAY, False)
    assert named(window, "Start without a sensor").isEnabled()
