"""Synthesised sound, for training with closed eyes."""
