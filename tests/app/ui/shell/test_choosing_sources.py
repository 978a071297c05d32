"""Sources take different times to open, and the one chosen last is the one wanted."""

import threading

from heartide.app.services.sources import open_source
from heartide.app.ui.shell import source_opener
from heartide.core.origin import SourceKind
from rigs.series import wave, write_intervals


def test_a_file_that_is_slow_to_read_does_not_end_a_session_begun_meanwhile(
    window, until, monkeypatch, tmp_path, qapp
):
    write_intervals(path := tmp_path / "long.txt", wave())
    read = threading.Event()

    def slowly(name, options):
        if name == str(path):
            read.wait(30)
        return open_source(name, options)

    monkeypatch.setattr(source_opener, "open_source", slowly)
    window.open_source(str(path))
    window.open_source("sim")
    until(lambda: window.live.timer)
    read.set()
    window.sources._background.wait()
    qapp.processEvents()
    assert window.live.source.kind is SourceKind.SIMULATOR and window.live.timer
