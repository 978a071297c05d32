"""Measures of a finished recording."""
