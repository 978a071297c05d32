"""Beats that stand in for lost ones."""
