"""The per-beat path: ring, beat clock, gate and engine."""
