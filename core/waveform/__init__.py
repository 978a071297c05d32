"""Beats from ECG and PPG waveforms, live or from a file."""
