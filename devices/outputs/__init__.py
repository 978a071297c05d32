"""Sends beats and the breath guide to other programs."""
