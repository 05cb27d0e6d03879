"""Live samples gathered in memory, for work that belongs to no study."""

from dataclasses import replace

import numpy as np

from ..errors import TeashiError
from ..messages import Message, about
from ..recording import Recording, Stream
from .acquisition import Acquisition
from .link import Delivery, Link


class Collector:
    """Gathers from every device of an acquisition until ``stop()``."""

    def __init__(self, acquisition: Acquisition) -> None:
        self._acquisition = acquisition
        self._zero_s = acquisition.now()
        self._pieces: list[tuple[Link, Stream]] = []
        self._warnings: dict[str, None] = {}
        acquisition._listen(self, True)

    def stop(self) -> None:
        self._acquisition._listen(self, False)

    def recording(self) -> Recording:
        """All so far, in seconds since the start. Any thread may ask, also while it gathers."""
        found: dict[str, list[Stream]] = {}
        simulated = False
        for link, piece in self._pieces[:]:
            own = found.setdefault(piece.name, [])
            if own and own[-1].channels != piece.channels:  # a board that changed its columns starts anew
                own.clear()
            own.append(piece)
            simulated |= link.device.simulated
        if not found:
            raise TeashiError(Message("No samples arrived. Check the devices."))
        streams = tuple(
            replace(
                own[0],
                time=np.concatenate([piece.time for piece in own]) - self._zero_s,
                values=np.concatenate([piece.values for piece in own]),
            )
            for _, own in sorted(found.items())
        )
        return Recording(
            streams, ", ".join(sorted(found)), warnings=tuple(self._warnings), simulated=simulated
        )

    def on_samples(self, link: Link, delivery: Delivery) -> None:
        self._pieces.append((link, delivery.samples))

    def on_lost(self, link: Link, last_sample_s: float) -> None:
        """The time stamps show the gap."""

    def on_fault(self, link: Link, warning: str) -> None:
        self._warnings[about(link.device.name, warning)] = None
