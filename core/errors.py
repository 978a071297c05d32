"""The error that reaches users."""


class HeartideError(Exception):
    """Something the user can put right. The message is one sentence: the cause, then the way out."""
