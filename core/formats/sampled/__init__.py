"""What the readers of waveforms share: leads, sample times, and the way from samples to beats."""
