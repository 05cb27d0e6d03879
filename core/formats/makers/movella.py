"""CSV from the Movella (formerly Xsens) DOT apps: Xsens's column names, but degrees and microseconds."""

import re

import numpy as np

from ...clock.counters import unwrap_ticks
from ...messages import Note
from ..columns import IGNORED, Heading, parse_heading
from ..page import Page
from ..signals import axes
from ..table import Table

NAME = "Movella DOT"
_UNITS = {"acc": "m/s^2", "freeacc": "m/s^2", "gyr": "deg/s", "mag": "a.u.", "euler": "deg", "dv": "m/s"}
_BOOKKEEPING = re.compile(r"packetcounter|status|clipcount.*|")
_ONLY_DOT = {"quat_w", "euler_x", "dq_w", "status", "clipcountacc"}
_SIGNED = re.compile(r"devicetag|syncstatus|outputrate|measurement mode|© ?(?:movella|xsens)")


def recognises(page: Page) -> bool:
    if page.line_with("//") is not None:
        return False
    if any(own.unit for own in page.header if not own.name.lower().startswith(("dv", "iv"))):
        return False
    if "sampletimefine" not in page.names:
        return len(set(_SIGNED.findall(page.preamble.lower()))) > 1
    return bool(_SIGNED.search(page.opening) or _ONLY_DOT & set(page.names)) or _counts_microseconds(page)


def read(page: Page) -> list[Table]:
    headings = [_heading(cell.lower()) for cell in page.padded(page.layout.above[-1])]
    if "sampletimefine" not in page.names and "packetcounter" in page.names:
        headings[page.names.index("packetcounter")] = Heading("counter", "")
    table = page.named_table(headings)
    table.rate_hz = page.stated("outputrate")
    if "sampletimefine" in page.names:
        _to_seconds(page, table)
        _add_rates(table)
    return [table]


def _to_seconds(page: Page, table: Table) -> None:
    ticks = table.values[:, page.names.index("sampletimefine")]
    stamped = np.isfinite(ticks)
    if stamped.any():
        # Synchronised sensors share the clock, which means nothing beyond one session.
        start = re.search(r"starttime\W+(\d{4}-\d\d-\d\d.\d\d)", page.opening)
        if start and re.search(r"syncstatus\W+synced", page.opening):
            table.clock = (f"DOT {start[1]}", float(ticks[stamped][0]) / 1e6)
        ticks[stamped] = unwrap_ticks(ticks[stamped]) / 1e6


def _counts_microseconds(page: Page) -> bool:
    """At Xsens's 10 kHz such steps would mean under 1.25 Hz, and the DOT is never faster than 120 Hz."""
    column = page.names.index("sampletimefine")
    ticks = [
        int(row[column])
        for row in page.first_rows()
        if row[column][:12].isdecimal() and len(row[column]) < 12
    ]
    return len(ticks) > 2 and bool(np.median(np.diff(ticks)) > 8000)


def _heading(name: str) -> Heading:
    if name == "sampletimefine":
        return Heading("time", "s")
    if _BOOKKEEPING.fullmatch(name):
        return IGNORED
    if numbered := re.fullmatch(r"dv\W*_?([123])\W*", name):
        return Heading(f"dv_{'xyz'[int(numbered[1]) - 1]}", "m/s")
    return Heading(parse_heading(name).name, _UNITS.get(name.partition("_")[0], ""))


def _add_rates(table: Table) -> None:
    """The delta modes hold each period's turn and change of velocity in place of the rates."""
    names = [heading.name for heading in table.headings]
    wanted = [own.name for own in (*axes("dq", "", "wxyz"), *axes("dv", ""))]
    steps = np.diff(table.values[:, names.index("time")])
    if not set(wanted) <= set(names) or {"acc_x", "gyr_x"} & set(names) or not (steps > 0).any():
        return
    period = float(np.percentile(steps[steps > 0], 5))
    deltas = table.values[:, [names.index(name) for name in wanted]]
    from scipy.spatial.transform import Rotation

    sound = np.isfinite(deltas).all(axis=1) & (np.abs(np.linalg.norm(deltas[:, :4], axis=1) - 1) < 0.1)
    turns = np.full((len(deltas), 3), np.nan)
    if sound.any():
        turns[sound] = Rotation.from_quat(deltas[sound, :4], scalar_first=True).as_rotvec()
    table.values = np.hstack([table.values, deltas[:, 4:] / period, np.degrees(turns) / period])
    table.headings += [*axes("acc", "m/s^2"), *axes("gyr", "deg/s")]
    table.warnings.append(Note("Acceleration and angular rate were worked out from the file's increments."))
