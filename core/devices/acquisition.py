"""Several devices, read together on one clock."""

import time
from collections.abc import Iterable
from functools import partial
from typing import Protocol, Self

from ..recording import Stream
from .device import Device
from .faults import SAMPLES_MISSED, FaultReporter
from .link import Delivery, DeviceStatus, Link


class Listener(Protocol):
    """Called on the devices' threads, and must not block.

    It may also have ``on_marker(time_s, label)``, and ``on_fault(link, warning)`` for when samples have
    failed to reach it.
    """

    def on_samples(self, link: Link, delivery: Delivery) -> None: ...

    def on_lost(self, link: Link, last_sample_s: float) -> None: ...


class Acquisition:
    """Opens its devices at once, and reads them from ``start()`` until ``close()``."""

    def __init__(self, devices: Iterable[Device] = ()) -> None:
        self._origin = time.perf_counter()
        self._links: dict[str, Link] = {}
        self._listeners: tuple[Listener, ...] = ()
        self._started = False
        self._faults = FaultReporter()
        try:
            for device in devices:
                self.add(device)
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def devices(self) -> list[Device]:
        return [link.device for link in self._links.values()]

    def now(self) -> float:
        """Seconds on the clock that all samples are put on."""
        return time.perf_counter() - self._origin

    def add(self, device: Device) -> None:
        """A name that is taken gets a number."""
        device.open()
        base, number = device.name, 1
        while device.name in self._links:
            number += 1
            device.name = f"{base}{number}"
        on_lost, on_marker, on_fault = (
            partial(self._tell_all, method) for method in ("on_lost", "on_marker", "on_fault")
        )
        link = Link(device, self.now, self._on_samples, on_lost, on_marker, on_fault)
        self._links = self._links | {device.name: link}
        if self._started:
            link.start()

    def remove(self, name: str) -> None:
        link = self._links[name]
        self._links = {key: other for key, other in self._links.items() if key != name}
        link.close()

    def start(self) -> None:
        if not self._started:
            self._started = True
            for link in self._links.values():
                link.start()

    def close(self) -> None:
        for name in self._links:
            self.remove(name)

    def cue(self, task: str = "") -> None:
        """Start replayed and simulated devices from their beginning."""
        for device in self.devices:
            device.cue(task)

    def statuses(self) -> list[DeviceStatus]:
        return [link.status() for link in self._links.values()]

    def latest(self, name: str, seconds: float) -> Stream | None:
        """A copy of a device's newest samples, or None before its first."""
        return self._links[name].latest(seconds)

    def _listen(self, listener: Listener, listening: bool) -> None:
        others = tuple(other for other in self._listeners if other is not listener)
        self._listeners = (*others, listener) if listening else others

    def _on_samples(self, link: Link, delivery: Delivery) -> None:
        for listener in self._listeners:
            if not self._tell(listener, "on_samples", link, delivery) and hasattr(listener, "on_fault"):
                link.note_fault()
                self._tell(listener, "on_fault", link, SAMPLES_MISSED)

    def _tell_all(self, method: str, *arguments: object) -> None:
        for listener in self._listeners:
            self._tell(listener, method, *arguments)

    def _tell(self, listener: Listener, method: str, *arguments: object) -> bool:
        """False if the listener failed, which must take neither the device nor the others with it."""
        try:
            if hear := getattr(listener, method, None):
                hear(*arguments)
        except Exception as error:
            self._faults.report(error)
            return False
        return True
