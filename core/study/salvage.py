"""Saving what can still be read of a damaged catalogue."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from ..errors import concerning
from .catalogue import ALL_TABLES, Catalogue, is_sound_row, sqlite_uri


def salvage(sources: Iterable[Path], into: Catalogue) -> None:
    """Where sources hold the same row, the later one counts."""
    existing = [path for path in sources if path.is_file()]
    for path in existing:
        with concerning(path):  # one that is only out of reach must not pass for an empty one
            path.open("rb").close()
    with into.transaction():
        for table in ALL_TABLES:
            columns = into.columns(table)
            keys = [column.name for column in columns if column.in_key]
            rows: dict[tuple[Any, ...], dict[str, Any]] = {}
            for path in existing:
                for row in _readable_rows(path, table):
                    known = [column for column in columns if column.name in row]
                    if is_sound_row(known, [row[column.name] for column in known]):
                        key = tuple(map(row.get, keys))
                        rows.pop(key, None)  # results count in the order in which they were saved
                        rows[key] = {column.name: row[column.name] for column in known}
            for row in filter(None, rows.values()):
                statement = f"INSERT INTO {table} ({', '.join(row)}) VALUES ({', '.join('?' * len(row))})"
                with suppress(sqlite3.IntegrityError):  # what it was filed under is lost
                    into.run(statement, *row.values())
        # Nothing is erased on a damaged file's word. Such a participant stays in the bin.
        into.run("UPDATE participants SET erasing = 0")


def _readable_rows(path: Path, table: str) -> Iterator[dict[str, Any]]:
    """From each end, up to the first page that cannot be read."""
    found: dict[int, dict[str, Any]] = {}
    for order in ("ASC", "DESC"):
        address = sqlite_uri(path.resolve()) + "?immutable=1"
        with (
            suppress(sqlite3.Error, UnicodeError, MemoryError),
            closing(sqlite3.connect(address, uri=True)) as connection,
        ):
            connection.execute("PRAGMA writable_schema = ON")  # lets a file that is cut short open
            connection.text_factory = _text_or_none
            cursor = connection.execute(f"SELECT rowid, * FROM {table} ORDER BY rowid {order}")
            names = [own[0] for own in cursor.description[1:]]
            for number, *values in cursor:
                found[number] = dict(zip(names, values, strict=True))
            break
    yield from (found[number] for number in sorted(found))


def _text_or_none(data: bytes) -> str | None:
    try:
        return data.decode()
    except UnicodeError:
        return None
