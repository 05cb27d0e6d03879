"""A fault of one channel, and how faults are put to the user."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from ..arrays import Floats, Mask
from ..errors import TeashiError
from ..messages import Message, worst_first

_NAMES_SHOWN = 8  # of the 120 channels of a hand, more would bury the remedy


@dataclass(frozen=True, eq=False)
class ChannelFault:
    """One channel that is dead, clipped or reversed.

    Attributes:
        kind: ``dead``, ``clipped`` or ``reversed``.
        channel: The name as in the recording, such as ``left.gyr_z``.
        spans_s: N x 2, the times of the first and last sample of each affected span, in seconds on the
            stream's sample clock.
        message: The channel, the cause and the remedy, in a sentence or two.
        limit: For a clipped channel, the magnitude at which it was cut off, in its SI unit.
        alternatives: For a reversed channel, the others whose reversal would explain the signals as well,
            or that are mirrored or swapped with it. Empty if the fault is this channel's alone.
    """

    kind: str
    channel: str
    spans_s: Floats = field(repr=False)
    message: Message
    limit: float | None = None
    alternatives: tuple[str, ...] = ()

    @property
    def sensor(self) -> str:
        """The channel's prefix, such as ``left``; empty if it has none."""
        return self.channel.rpartition(".")[0]

    def affects(self, time: Floats) -> Mask:
        """For each of these times, in seconds, whether it lies in one of the spans."""
        return self.spans_s[:, 0].searchsorted(time, "right") > self.spans_s[:, 1].searchsorted(time)


def fault_warnings(faults: Iterable[ChannelFault]) -> list[str]:
    """The faults' messages, worst first. Those that differ only in the channel become one."""
    alike: dict[str, list[Message]] = {}
    for message in (fault.message for fault in faults):
        sentence = message.template.format(**{**message.values, "channels": ""})
        alike.setdefault(sentence, []).append(message)
    return worst_first(map(_merged, alike.values()))


def broken(faults: Iterable[ChannelFault]) -> list[ChannelFault]:
    """Those that make a sensor useless while they last: the dead and the reversed."""
    return [fault for fault in faults if fault.kind != "clipped"]


def refuse_broken(faults: Iterable[ChannelFault]) -> None:
    """Raise ``TeashiError`` with the first dead or reversed channel's message, if there is one."""
    if warnings := fault_warnings(broken(faults)):
        raise TeashiError(warnings[0])


@contextmanager
def explained_by(faults: Sequence[ChannelFault]) -> Iterator[None]:
    """If a method gives up on a recording with a dead or reversed channel, give that as the cause."""
    try:
        yield
    except TeashiError:
        refuse_broken(faults)
        raise


def listed(names: Sequence[str], shown: int = _NAMES_SHOWN) -> str:
    """The first few names, and how many more there are."""
    more = f" (+{len(names) - shown})" if len(names) > shown else ""
    return ", ".join(names[:shown]) + more


def _merged(messages: list[Message]) -> Message:
    first = messages[0]
    if "channels" not in first.values:
        return first
    names = list(dict.fromkeys(message.values["channels"] for message in messages))
    return type(first)(first.template, **{**first.values, "channels": listed(names)})
