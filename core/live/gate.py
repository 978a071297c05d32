"""Judges each interval as it arrives."""

SHORTEST_MS = 250.0  # 240 a minute
LONGEST_MS = 2500.0  # 24 a minute


class Gate:
    def judge(self, rr_ms: float) -> bool:
        """Whether the interval is normal."""
        return SHORTEST_MS <= rr_ms <= LONGEST_MS

    def interrupt(self) -> None:
        """Say that the next interval does not follow on from the last."""
