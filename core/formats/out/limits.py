"""What formats cannot hold: names that are too long or foreign, and whole kinds of data."""

import re
import unicodedata
from collections.abc import Sequence

from ...errors import TeashiError
from ...messages import Message
from ...recording import Recording, Stream, retimed

_MOST_NAMED = 6


class CannotHold(TeashiError):
    """The format has no place for this data."""


def filled(recording: Recording) -> list[Stream]:
    streams = [stream for stream in recording.streams if len(stream.time) and stream.channels]
    # A format with one fixed rate needs the times of the samples, not those of their bursts.
    return [retimed(stream) if stream.sample_clock.bursts else stream for stream in streams]


def full_names(streams: Sequence[Stream]) -> list[list[str]]:
    """By stream. With several, the stream's name goes in front of channels that would be ambiguous."""
    names = [channel.name.lower() for stream in streams for channel in stream.channels]
    found = []
    for stream in streams:
        clash = any(names.count(channel.name.lower()) > 1 for channel in stream.channels)
        found.append(
            [
                f"{stream.name}.{own.name}" if clash or (len(streams) > 1 and not own.sensor) else own.name
                for own in stream.channels
            ]
        )
    return found


def ascii_unit(unit: str) -> str:
    spelled = unit.replace("²", "^2").replace("°", "deg").replace("º", "deg")
    return unicodedata.normalize("NFKC", spelled).replace("μ", "u").encode("ascii", "ignore").decode()


def labels_for(
    names: Sequence[str], *, longest: int = 255, only_ascii: bool = False, spaces: bool = True
) -> tuple[list[str], list[str]]:
    """Distinct labels of one line that start no formula, and a warning if any differs from its name."""
    labels: list[str] = []
    for number, name in enumerate(names, 1):
        text = "".join(own if own.isprintable() else " " for own in name)
        if only_ascii:
            text = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
        text = re.sub(r'^[=+\-@\s".]+', "", text).strip() or f"channel{number}"
        text = text if spaces else re.sub(r"\s+", "_", text)
        label, copy = _shortened(text, longest), 1
        while label.lower() in map(str.lower, labels):
            copy += 1
            label = _shortened(text, longest, f"~{copy}")
        labels.append(label)
    changed = [f"{name} → {label}" for name, label in zip(names, labels, strict=True) if name != label]
    warning = Message("Names were changed to fit the format: {names}.", names=some_of(changed))
    return labels, [warning] if changed else []


def _shortened(text: str, longest: int, mark: str = "") -> str:
    """The axis stays whole. So do the two ends of the rest, which tell the side or the sensor's number."""
    stem, dot, last = text.rpartition(".")
    if not dot or len(last) > 6:
        stem, dot, last = text, "", ""
    room = longest - len(mark + dot + last)
    if len(stem) > room:
        stem = re.sub(r"(?i)^analog\.|[ _](imu|sensor)(?![a-z])", "", stem)
    if len(stem) > room:
        end = room * 2 // 5
        stem = f"{stem[: room - end - 1]}~{stem[len(stem) - end :]}"
    return stem + mark + dot + last


def left_out(names: Sequence[str]) -> list[str]:
    warning = Message(
        "The format has no place for these channels, so they are left out: {names}.", names=some_of(names)
    )
    return [warning] if names else []


def without_events(recording: Recording) -> list[str]:
    marked = any(event.kind == "marker" for event in recording.events)
    return [Message("The format has no place for event markers, so they are left out.")] if marked else []


def some_of(names: Sequence[str]) -> str:
    return ", ".join([*names[:_MOST_NAMED], *["…"] * (len(names) > _MOST_NAMED)])
