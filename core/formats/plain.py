"""The plain table: a CSV with each unit in its header. It is the reader of last resort."""

import re
from collections.abc import Sequence
from itertools import count

import numpy as np

from ..errors import TeashiError
from ..messages import Message, Note
from .columns import IGNORED, SI_UNITS, Heading, parse_heading, usual_heading, usual_headings
from .options import NamesNeeded
from .page import Page
from .remembered import signature
from .table import Table

NAME = "plain table"
TAKES_NAMES = True
_STATED_RATE = re.compile(
    r"(?:\bsampl\w*[ _]?(?:rate|freq\w*)|\bfs\b|^\W*(?:rate|frequency)|サンプリング(?:周波数|レート)?)"
    r"[^\w\n]{0,8}(?:k?hz[^\w\n]{0,8})?(\d{1,7}(?:[.,]\d+)?)[ ,;\t]*(k?hz|[\])\"]*[ ,;\t]*$)",
    re.IGNORECASE | re.MULTILINE,
)


def read(page: Page) -> list[Table]:
    if page.options.columns:
        headings = given_headings(page.options.columns, page.layout.width)
    else:
        headings = own_headings(page) if has_header(page) else _unnamed(page)
    table = page.table(headings)
    if page.options.columns:
        return [table]
    if not has_header(page):
        table.warnings.append(Note("The columns have no names, so they were numbered."))
    _name_bare_first_column(table)
    if not any(heading.is_time for heading in table.headings) and (rate := _stated_rate(page)):
        table.rate_hz = rate
        table.warnings.append(Note("The lines above the header state a rate of {rate:g} Hz.", rate=rate))
    return [table]


def has_header(page: Page) -> bool:
    layout = page.layout
    if not layout.above:
        return False
    # A spreadsheet may add any number of empty columns.
    used = sum(any(cells) for cells in zip(*page.first_rows(), strict=False))
    return 2 * sum(map(bool, layout.above[-1])) >= max(used, 1) and not _STATED_RATE.search(
        ",".join(layout.above[-1])[:500]
    )


def own_headings(page: Page) -> list[Heading]:
    page.check_header()
    above, width = page.layout.above, page.layout.width
    if len(above[-1]) == width - 1 and width - 1 > 0 and any(row[-1] for row in page.first_rows()):
        raise TeashiError(
            Message(
                "the header names {named} columns but the rows fill {width}. Name them all.",
                named=width - 1,
                width=width,
            )
        )
    header = page.padded(above[-1])
    upper = page.padded(above[-2]) if len(above) > 1 else [""] * width
    named = [cell for cell in header if cell]
    if len(set(named)) < len(named) and (merged := _under_merged_cells(upper, header)):
        return merged
    if sum(map(bool, upper)) < max(2, width - 1) or len(set(named)) == len(named):
        return usual_headings(page.header)
    # A row of sensors above a row of axes, as pandas writes them; its first column is the index.
    pairs = zip(upper[1:], header[1:], strict=True)
    first = page.header[0]
    return [first if first.is_time else IGNORED] + [parse_heading(f"{a}.{b}") for a, b in pairs]


def _under_merged_cells(upper: list[str], header: list[str]) -> list[Heading] | None:
    """Axes under a row that names each quantity once, as ``Gyroscope,,`` above ``X,Y,Z``."""
    headings, group = [], IGNORED
    for title, cell in zip(upper, header, strict=True):
        group = parse_heading(title) if title else group
        name, unit = parse_heading(cell)
        if name.lower() in tuple("wxyz") and group.name:
            headings.append(Heading(f"{group.name} {name}", unit or group.unit))
        else:
            headings.append(parse_heading(cell or title))
    headings = usual_headings(headings)
    known = sum(heading.quantity in SI_UNITS for heading in headings)
    return headings if known >= 3 and not all(upper[1:]) else None


def signature_of(page: Page) -> str:
    return signature(page.padded(page.layout.above[-1] if has_header(page) else []))


def _unnamed(page: Page) -> list[Heading]:
    """Numbered channels, where a time of day or a given rate says when the rows were taken."""
    layout = page.layout
    if not layout.stamp_columns and not page.options.rate_hz:
        raise NamesNeeded(
            Message("the columns have no names. Add a first line such as: time [s],acc_x [m/s^2],...")
        )
    numbers = count(1)
    return [
        Heading("time", "") if column in layout.stamp_columns else Heading(f"ch{next(numbers)}", "")
        for column in range(layout.width)
    ]


def given_headings(columns: Sequence[str], width: int) -> list[Heading]:
    if len(columns) != width:
        raise TeashiError(
            Message(
                "{named} columns were named but the file has {width}. Name each, or leave its place empty.",
                named=len(columns),
                width=width,
            )
        )
    return [usual_heading(parse_heading(cell)) for cell in columns]


def _stated_rate(page: Page) -> float | None:
    found = _STATED_RATE.search(page.preamble)
    if not found or re.search(r"[1-9][.,]\d{3}$", found[1]):  # 1,000 Hz or 1.000 Hz
        return None
    return float(found[1].replace(",", ".")) * (1000 if "khz" in found[0].lower() else 1) or None


def _name_bare_first_column(table: Table) -> None:
    """An unnamed first column that rises in steps far below 1 is time; a row number is ignored."""
    if table.headings[0].name or any(heading.is_time for heading in table.headings):
        return
    steps = np.diff(table.values[:100, 0])
    if len(steps) and ((steps > 0) & (steps < 0.1)).all():
        table.headings[0] = Heading("time", "")
