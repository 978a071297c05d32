from hypothesis import given
from hypothesis import strategies as st

from heartide.core.live.ring import Ring


@given(st.integers(1, 8), st.lists(st.booleans(), max_size=80))
def test_a_ring_is_a_bounded_queue_that_never_overwrites(capacity, steps):
    ring, queue = Ring(capacity), []
    for number, writes in enumerate(steps):
        if writes:
            assert ring.put(number) == (len(queue) < capacity)
            queue = [*queue, number][:capacity]
        else:
            assert ring.drain() == queue
            queue = []
        assert len(ring) == len(queue)
