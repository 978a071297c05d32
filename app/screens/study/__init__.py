"""One session, opened for study: its timeline, and the analyses of a range of it."""
