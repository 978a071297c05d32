"""Keeps the OSC and LSL outputs in line with the window's session and settings."""

from ...painting.wording import worded
from ...session.outputs import Outputs
from .session import SessionModel


def attach_outputs(live: SessionModel, osc: str | None = None, lsl: bool | None = None) -> Outputs:
    """Outputs that follow the window's settings, but for `osc` and `lsl` where given. Close them at exit."""
    outputs = Outputs(live, lambda trouble: live.problem.emit(worded(trouble)))
    seen = live.settings

    def follow() -> None:
        nonlocal seen
        earlier, seen = seen, live.settings
        outputs.configure(
            seen.osc if osc is None and seen.osc != earlier.osc else outputs.osc,
            seen.lsl if lsl is None and seen.lsl != earlier.lsl else outputs.lsl,
        )

    live.taps.append(outputs.hear)
    live.changed.connect(follow)
    outputs.configure(seen.osc if osc is None else osc, seen.lsl if lsl is None else lsl)
    return outputs
