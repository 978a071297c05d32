"""Sources of beats."""
