"""A preallocated queue between one writer and one reader."""

from typing import Generic, TypeVar, cast

Item = TypeVar("Item")


class Ring(Generic[Item]):
    """Needs no lock: each side moves only its own counter, and only after it has touched the slots."""

    def __init__(self, capacity: int) -> None:
        if capacity < 1:
            raise ValueError(f"A ring needs at least one slot, not {capacity}.")
        self._slots: list[Item | None] = [None] * capacity
        self._written = 0
        self._read = 0

    def __len__(self) -> int:
        return self._written - self._read

    def put(self, item: Item) -> bool:
        """Add an item. False if the ring is full: what is unread is never overwritten."""
        if len(self) == len(self._slots):
            return False
        self._slots[self._written % len(self._slots)] = item
        self._written += 1
        return True

    def drain(self) -> list[Item]:
        """Take everything written so far, oldest first."""
        slots, end = self._slots, self._written
        places = [position % len(slots) for position in range(self._read, end)]
        items = [slots[place] for place in places]
        for place in places:
            slots[place] = None  # nobody's beats linger in memory
        self._read = end
        return cast("list[Item]", items)
