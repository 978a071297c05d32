"""Sources of beats."""

from .clock import Clock
from .source import Feed, Source, SourceStatus, State

__all__ = ["Clock", "Feed", "Source", "SourceStatus", "State"]
