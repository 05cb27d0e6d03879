"""One table of all participants and measures, for statistics."""

import datetime
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import Any

from ...errors import TeashiError
from ...files import PathLike
from ...formats.out import xlsx
from ...formats.writing import table_file, write_cells
from ...messages import Message, about
from ...progress import Progress, ignore_progress, part
from ..study import Study
from .content import Finding, role_of
from .history import History, history
from .topics import KINDS

Row = dict[str, Any]
_LEADING = ("participant", "name", "affected_side", "visit", "date", "day", "simulated")
_LONG = ("kind", "measure", "unit", "side", "role", "value", "sd", "doubtful", "software", "warnings")


def write_table(
    study: Study,
    path: PathLike,
    *,
    long: bool = False,
    names: bool = False,
    progress: Progress = ignore_progress,
) -> list[str]:
    """As .csv or .xlsx: a row for each visit, or if ``long`` for each value. Returns the warnings."""
    path = Path(path)
    if path.suffix.lower() not in (".csv", ".xlsx"):
        cause = Message("this ending names no format. Use one of {endings}.", endings=".csv, .xlsx")
        raise TeashiError(about(path, cause))
    people = study.participants()
    pasts = [history(study, own, progress=part(progress, i, len(people))) for i, own in enumerate(people)]
    rows = [row for past in pasts for row in (_long_rows if long else _wide_rows)(past)]
    header = [own for own in _LEADING if names or own != "name"] + list(_LONG if long else _columns(rows))
    cells = [[row.get(own) for own in header] for row in rows]
    if path.suffix.lower() == ".xlsx":
        xlsx.write_sheets(path, [xlsx.Sheet("measures", header, cells, len(cells))])
    else:
        # Without a byte-order mark, Excel garbles Japanese names.
        if not all(str(cell).isascii() for cell in chain(header, *cells)):
            header[0] = "\ufeff" + header[0]
        with table_file(path, header) as file:
            write_cells(file, cells)
    warnings: list[str] = [
        about(f"{past.participant.code}, {own.visit.date}", own.message)
        for past in pasts
        for own in past.problems
    ]
    return warnings if rows else [*warnings, Message("The study has no results yet, so the table is empty.")]


def _leading(past: History, finding: Finding) -> Row:
    person, visit = past.participant, finding.visit
    days = datetime.date.fromisoformat(visit.date) - datetime.date.fromisoformat(past.visits[0].date)
    cells = person.code, person.name, person.affected_side, past.visits.index(visit) + 1, visit.date
    return dict(zip(_LEADING, (*cells, days.days, int(finding.simulated)), strict=True))


def _long_rows(past: History) -> Iterator[Row]:
    for finding in past.findings:
        for measure, side, value, sd, doubtful in finding.values:
            what = (
                finding.kind.key,
                measure.key,
                measure.unit,
                side,
                role_of(side, past.participant.affected_side),
            )
            cells = *what, value, sd, int(doubtful), " ".join(finding.software), len(finding.warnings)
            yield _leading(past, finding) | dict(zip(_LONG, cells, strict=True))


def _wide_rows(past: History) -> Iterator[Row]:
    rows: dict[tuple[int, bool], Row] = {}
    affected = past.participant.affected_side
    for finding in past.findings:
        row, kind = (
            rows.setdefault((finding.visit.id, finding.simulated), _leading(past, finding)),
            finding.kind.key,
        )
        for own in finding.values:
            side = role_of(own.side, affected if affected != "both" else "") or own.side
            name = ".".join(filter(None, (kind, own.measure.key, side)))
            row[f"{name} [{own.measure.unit}]" if own.measure.unit else name] = own.value
        row[f"{kind}.doubtful_values"] = sum(own.doubtful for own in finding.values)
        row[f"{kind}.warnings"] = len(finding.warnings)
        row[f"{kind}.software"] = " ".join(finding.software)
    yield from rows.values()


def _columns(rows: Sequence[Row]) -> list[str]:
    kinds = [own.key for own in KINDS]
    found = {name for row in rows for name in row} - set(_LEADING)
    return sorted(found, key=lambda name: (kinds.index(name.partition(".")[0]), name))
