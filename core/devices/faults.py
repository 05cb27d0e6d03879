"""Faults of the program itself on a device's thread, which must not end that thread."""

import threading
import traceback

from ..messages import Alarm

SAMPLES_MISSED = Alarm(
    "A fault in Teashi cost some samples, and the gap is marked. Repeat the measurement if the gap matters."
)


class FaultReporter:
    """Hands faults to ``threading.excepthook``. One that recurs with every sample is handed on once."""

    def __init__(self) -> None:
        self._reported: set[tuple[type, str, int | None]] = set()

    def report(self, error: Exception) -> None:
        """Show and log the error as if it had ended the thread."""
        frame = traceback.extract_tb(error.__traceback__)[-1]
        if (origin := (type(error), frame.filename, frame.lineno)) not in self._reported:
            self._reported.add(origin)
            threading.excepthook(threading.ExceptHookArgs((type(error), error, error.__traceback__, None)))
