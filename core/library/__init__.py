"""People and their sessions, in one SQLite database."""
