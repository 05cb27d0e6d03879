"""Loading Lab Streaming Layer, and finding its streams. Only a search or an outlet touches the network."""

import os
import re
import time
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from ..errors import TeashiError, concerning
from ..messages import Message

_MARKER_TYPES = ("marker", "markers", "event", "events", "trigger", "triggers")


class LslStream(NamedTuple):
    """What a stream says of itself before it is opened."""

    name: str
    type: str
    channels: int
    rate_hz: float
    """As stated; 0 is irregular."""
    markers: bool
    host: str
    source: str
    """Tells it from others of its name."""


@cache
def library() -> Any:
    settings = _settings()
    try:
        import pylsl
    except (ImportError, OSError, RuntimeError) as error:
        raise TeashiError(
            Message("Lab Streaming Layer cannot be loaded. Install liblsl, or name its file in PYLSL_LIB.")
        ) from error
    # Its chatter on standard error can be stopped only by handing it the whole of its settings.
    if not re.search(r"^\s*\[log\]", settings, re.MULTILINE) and pylsl.library_version() >= 118:
        pylsl.set_config_content(settings + "\n[log]\nlevel = -3\n")
    return pylsl


def _settings() -> str:
    """From where liblsl looks. It would pass over a missing LSLAPICFG, and search the whole network."""
    usual = Path("lsl_api.cfg"), Path.home() / "lsl_api/lsl_api.cfg", Path("/etc/lsl_api/lsl_api.cfg")
    path = os.environ.get("LSLAPICFG") or next((own for own in usual if own.is_file()), None)
    if path is None:
        return ""
    with concerning(path):
        return Path(path).read_text("utf-8-sig", "replace")


@cache
def clock_offset_s() -> float:
    """From LSL's clock on this computer to ``time.perf_counter``; the quickest of a few readings."""
    clock = library().local_clock
    readings = [(clock(), time.perf_counter(), clock()) for _ in range(5)]
    before, ours, after = min(readings, key=lambda own: own[2] - own[0])
    return ours - (before + after) / 2


def lsl_streams(seconds: float = 1.5) -> list[LslStream]:
    """Search as far as the laboratory's ``lsl_api.cfg`` allows; without one, the local network."""
    return sorted(map(described, library().resolve_streams(seconds)))


def named(name: str, enough: int, seconds: float) -> list[Any]:
    # The query is XPath, whose strings cannot escape a quote.
    parts = ', "\'", '.join(f"'{part}'" for part in name.split("'"))
    return library().resolve_bypred(f"name=concat({parts}, '')", enough, seconds)


def described(info: Any) -> LslStream:
    rate_hz = info.nominal_srate()
    markers = info.channel_format() == library().cf_string or (
        not rate_hz and info.type().lower() in _MARKER_TYPES
    )
    source = info.source_id() or info.uid()
    return LslStream(
        info.name(), info.type(), info.channel_count(), rate_hz, markers, info.hostname(), source
    )
