"""A simulated heart."""
