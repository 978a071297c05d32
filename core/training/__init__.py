"""Breathing training, with time passed in."""
