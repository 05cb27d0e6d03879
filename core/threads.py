"""Using a second core. Compiled loops and NumPy release the interpreter lock, so threads are enough."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextvars import copy_context
from threading import Event
from typing import TypeVar

from .errors import Cancelled
from .progress import Progress

Item = TypeVar("Item")
Result = TypeVar("Result")


def side_by_side(
    work: Callable[[Item, Progress], Result], items: Sequence[Item], progress: Progress
) -> list[Result]:
    """As a loop would give them, with the first item's error first. ``progress`` stays on this thread."""
    if len(items) == 1:
        return [work(items[0], progress)]
    shares, stop = [0.0] * len(items), Event()

    def run(index: int) -> Result:
        def note(share: float) -> None:
            shares[index] = share
            if stop.is_set():
                raise Cancelled

        return work(items[index], note)

    with ThreadPoolExecutor(2) as pool:
        futures = [pool.submit(copy_context().run, run, index) for index in range(len(items))]
        try:
            results = []
            for future in futures:
                while wait([future], 0.05).not_done:
                    progress(sum(shares) / len(shares))
                results.append(future.result())
                progress(sum(shares) / len(shares))
            return results
        finally:
            stop.set()


def two_ahead(work: Callable[[Item], Result], items: Iterable[Item]) -> Iterator[Result]:
    """Like ``map``, with the next results being made while the caller uses one."""
    with ThreadPoolExecutor(2) as pool:
        waiting = []
        for item in items:
            waiting.append(pool.submit(work, item))
            if len(waiting) > 2:
                yield waiting.pop(0).result()
        for future in waiting:
            yield future.result()
