"""XDF from LabRecorder, through pyxdf, which puts all streams on one clock."""

import io
import logging
import re
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Floats
from ...clock import clock_of_table
from ...errors import TeashiError
from ...messages import Message
from ...progress import Progress
from ...recording import Event
from ..limits import check_events, check_nesting, check_shape, check_streams
from ..options import ReadOptions
from ..signals import signal_table
from ..source import all_bytes, damage_to, damaged
from ..table import Table

NAME = "XDF"
_HEADER, _SAMPLES = 2, 3
_XML_CHUNKS = (1, _HEADER, 6)
_BOUNDARY = bytes.fromhex("43a546dccbf5410fb30ed5467383cbe4")
_LONGEST_XML = 4 << 20
_MOST_OVERLAP_S = 1.0  # stamps that fall further back are a clock's restart
_QUIET = logging.NullHandler()


def recognises(start: bytes) -> bool:
    return start.startswith(b"XDF:")


def read(path: Path, options: ReadOptions, progress: Progress) -> list[Table]:
    import pyxdf

    logging.getLogger("pyxdf").addHandler(_QUIET)
    content, whole = _sound_chunks(all_bytes(path))
    progress(0.1)
    tables, events, marker_streams = list[Table](), list[Event](), list[tuple[str, Any]]()
    with damage_to(NAME):
        for stream in pyxdf.load_xdf(io.BytesIO(content), dejitter_timestamps=False)[0]:
            info, time = stream["info"], np.asarray(stream["time_stamps"], dtype=float)
            name = _text(info, "name")
            if _text(info, "channel_format") == "string":
                check_events(len(events) + len(time))
                texts = (" ".join(cells) for cells in stream["time_series"])
                events += [Event(float(at), label=text) for at, text in zip(time, texts, strict=True)]
                marker_streams.append((name, time))
            elif len(time):
                values = np.asarray(stream["time_series"], dtype=float)
                labels, units = _channels(info, values.shape[1])
                if float(_text(info, "nominal_srate") or 0) > 0:
                    time = _dejittered(time, values, labels)
                tables.append(signal_table(name, time, values, labels, units))
    if not tables:
        raise (
            TeashiError(Message("the file holds markers but no signals. Choose the recording itself."))
            if events
            else damaged(NAME)
        )
    tables[0].events, tables[0].marker_streams = events, marker_streams
    if not whole:
        tables[0].warnings.append(Message("The file is cut short or damaged; what is whole was read."))
    return tables


def _dejittered(stamps: Floats, values: Floats, labels: list[str]) -> Floats:
    """Not by pyxdf, whose line runs straight across gaps of seconds and so changes the rate."""
    # A chunk is stamped backwards from its sending, and may begin before the one before has ended.
    rising = np.maximum.accumulate(stamps)
    if not (rising - stamps < _MOST_OVERLAP_S).all():
        return stamps
    clock = clock_of_table(rising, values, labels)
    return clock.dejittered() if clock.exact else rising


def _text(node: Any, key: str) -> str:
    found = node.get(key) if isinstance(node, dict) else None
    return found[0].strip() if found and isinstance(found[0], str) else ""


def _channels(info: Any, count: int) -> tuple[list[str], list[str]]:
    node = info
    for key in ("desc", "channels"):
        node = (node.get(key) or [None])[0] if isinstance(node, dict) else None
    listed = node.get("channel", []) if isinstance(node, dict) else []
    listed = listed if len(listed) == count else [None] * count
    stem = "emg" if _text(info, "type").lower() == "emg" else "ch"
    labels = [_text(own, "label") or _text(own, "name") or f"{stem}{i}" for i, own in enumerate(listed, 1)]
    return labels, [_text(own, "unit") for own in listed]


def _number(content: bytes, at: int) -> tuple[int, int]:
    """A length, which follows the count of its own bytes, and where it ends. -1 if there is none."""
    size = content[at] if at < len(content) else 0
    return (
        int.from_bytes(content[at + 1 : at + 1 + size], "little") if size in (1, 4, 8) else -1
    ), at + 1 + size


def _sound_chunks(content: bytes) -> tuple[bytes, bool]:
    """The library believes every count, so it gets only chunks whose counts fit their length."""
    kept, widths, at, whole, values = [content[:4]], dict[bytes, int](), 4, True, 0
    while at < len(content):
        length, start = _number(content, at)
        end = start + length
        sound = length >= 2 and end <= len(content)
        tag, stream = int.from_bytes(content[start : start + 2], "little"), content[start + 2 : start + 6]
        if sound and tag in _XML_CHUNKS:
            _check_xml(content[start:end])
        if sound and tag == _HEADER:
            count = re.search(rb"<channel_count>\s*(\d{1,12})\s*<", content[start:end])
            widths[stream] = int(count[1]) if count else 0
            check_shape(0, widths[stream])
            check_streams(len(widths))
        elif sound and tag == _SAMPLES:
            samples = _number(content, start + 6)[0]
            sound = bool(widths.get(stream)) and 0 <= samples * (1 + widths[stream]) <= length
            values += samples * widths[stream] if sound else 0
        if sound:
            kept.append(content[at:end])
            at = end
        else:
            whole, boundary = False, content.find(_BOUNDARY, at + 1)
            at = len(content) if boundary < 0 else boundary + len(_BOUNDARY)
    check_shape(values, 1)
    return content if whole else b"".join(kept), whole


def _check_xml(text: bytes) -> None:
    if len(text) > _LONGEST_XML or b"<!DOCTYPE" in text:
        raise damaged(NAME)
    depth = 0
    for tag in re.finditer(rb"<(/?)[^<>?!]*?(/?)>", text):
        depth += -1 if tag[1] else 0 if tag[2] else 1
        check_nesting(depth)
