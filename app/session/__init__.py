"""A live session, from the source's thread to whoever listens. No Qt."""
