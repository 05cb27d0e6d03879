"""The SQLite file that lists what a study holds."""

import os
import re
import sqlite3
import threading
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import fields
from pathlib import Path, PurePath
from typing import Any, NamedTuple, TypeVar
from urllib.parse import quote

from ..errors import TeashiError, concerning
from ..files import DRAFT_ENDING, open_to_write, replacing
from ..messages import Message, about
from .entries import TABLES, Entry, Numbered, Participant, Visit

FILE_NAME = "catalogue.sqlite"
SPARE_NAME = "catalogue.spare"
ALL_TABLES = ("participants", "visits", "recordings", "results")
"""Each comes after the one that it refers to."""
# Step n takes version n to n + 1. A released step is never changed.
MIGRATIONS = [
    """
    CREATE TABLE participants (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        code TEXT NOT NULL UNIQUE COLLATE NOCASE,
        name TEXT NOT NULL DEFAULT '',
        affected_side TEXT NOT NULL DEFAULT '',
        notes TEXT NOT NULL DEFAULT '',
        binned INTEGER NOT NULL DEFAULT 0,
        erasing INTEGER NOT NULL DEFAULT 0
    );
    CREATE TABLE visits (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        participant_id INTEGER NOT NULL REFERENCES participants ON DELETE CASCADE,
        date TEXT NOT NULL,
        notes TEXT NOT NULL DEFAULT '',
        binned INTEGER NOT NULL DEFAULT 0
    );
    CREATE INDEX visits_by_participant ON visits (participant_id);
    CREATE TABLE recordings (
        id TEXT PRIMARY KEY,
        visit_id INTEGER NOT NULL REFERENCES visits ON DELETE CASCADE,
        title TEXT NOT NULL,
        started TEXT NOT NULL,
        duration_s REAL NOT NULL DEFAULT 0,
        state TEXT NOT NULL,
        simulated INTEGER NOT NULL DEFAULT 0,
        notes TEXT NOT NULL DEFAULT '',
        binned INTEGER NOT NULL DEFAULT 0
    );
    CREATE INDEX recordings_by_visit ON recordings (visit_id);
    CREATE TABLE results (
        recording_id TEXT NOT NULL REFERENCES recordings ON DELETE CASCADE,
        kind TEXT NOT NULL,
        software TEXT NOT NULL,
        content TEXT NOT NULL,
        PRIMARY KEY (recording_id, kind, software)
    );
    """,
]
Kind = TypeVar("Kind", bound=Entry)
_TYPES = {"INTEGER": int, "TEXT": str, "REAL": float}
# SQLite gives its plain error code to these, and also to failures that say nothing about the file.
_DAMAGED_SCHEMA = re.compile(
    "no such (table|column|collation)|has no column|foreign key mismatch|unsupported file format|malformed"
)


def sqlite_uri(path: PurePath) -> str:
    """The URI of an absolute path.

    ``Path.as_uri`` gives ``file://server/share`` for a network drive, and SQLite refuses any host. It takes
    the server as part of the path: ``file:////server/share``.
    """
    quoted = quote(os.fsencode(path.as_posix()), safe="/:")
    return f"file://{quoted}" if quoted.startswith("/") else f"file:///{quoted}"


def _shows_damage(error: Exception) -> bool:
    """Only what SQLite has read can be damaged. A lock, missing rights or a lost disk are not damage."""
    code = getattr(error, "sqlite_errorcode", None)
    if code is None:  # Python's own complaint, about text that is not UTF-8
        return isinstance(error, UnicodeDecodeError) or "decode" in str(error)
    if code == sqlite3.SQLITE_ERROR:
        return _DAMAGED_SCHEMA.search(str(error)) is not None
    return code & 0xFF in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_TOOBIG)


def folded(text: str) -> str:
    """For searching: no case, width or spaces, which Japanese names are written with or without."""
    return "".join(unicodedata.normalize("NFKC", text).casefold().split())


class CatalogueDamaged(TeashiError):
    pass


class Column(NamedTuple):
    name: str
    holds: type
    in_key: bool


def is_sound_row(columns: Sequence[Column], values: Sequence[Any]) -> bool:
    return all(type(value) is column.holds for column, value in zip(columns, values, strict=True))


class Catalogue:
    """Usable from any thread. The caller holds the study's lock unless it only reads."""

    def __init__(self, path: Path, read_only: bool, in_memory: bool = False) -> None:
        self.path, self.in_memory = path, in_memory
        self._lock = threading.RLock()
        self._origin = os.path.realpath(path)
        self._keeps_spare = not (read_only or in_memory)
        if self._keeps_spare and not path.exists():
            with concerning(path):  # SQLite would let everyone read it
                open_to_write(path, "ab", private=True).close()
        with self._guarded():
            address = (
                "file::memory:" if in_memory else sqlite_uri(Path(self._origin)) + "?mode=ro" * read_only
            )
            self._connection = sqlite3.connect(
                address, uri=True, check_same_thread=False, isolation_level=None
            )
            try:
                self._prepare(read_only)
            except BaseException:
                self._connection.close()
                raise

    def close(self) -> None:
        with self._lock:
            with suppress(OSError):
                spare = self.path.with_name(SPARE_NAME)
                if self._keeps_spare and (
                    self._connection.total_changes
                    or not spare.exists()
                    or spare.stat().st_mtime < self.path.stat().st_mtime
                ):
                    self.keep_spare()
            self._keeps_spare = False
            self._connection.close()

    def run(self, statement: str, *values: Any) -> list[Any]:
        with self._guarded():
            return self._connection.execute(statement, values).fetchall()

    def select(self, kind: type[Kind], clause: str, *values: Any) -> list[Kind]:
        """``clause`` follows ``FROM table``. It is the program's own text; users' text goes in ``values``."""
        table, columns = TABLES[kind], fields(kind)
        names = ", ".join(f"{table}.{column.name}" for column in columns)
        rows = self.run(f"SELECT {names} FROM {table} {clause}", *values)
        make: Any = kind
        return [
            self.claim(make(*(bool(v) if c.type is bool else v for c, v in zip(columns, row, strict=True))))
            for row in rows
        ]

    def claim(self, entry: Kind) -> Kind:
        """Mark an entry as this catalogue's, and return it."""
        if isinstance(entry, Numbered):
            object.__setattr__(entry, "_origin", self._origin)
        return entry

    def is_foreign(self, entry: Entry) -> bool:
        """Whether another study gave the entry out. A copy of this one, with the same entry, is no other."""
        if not isinstance(entry, Participant | Visit) or entry._origin in ("", self._origin):
            return False
        if isinstance(entry, Participant):
            return not self.select(Participant, "WHERE id = ? AND code = ?", entry.id, entry.code)
        same_visit = "WHERE id = ? AND participant_id = ? AND date = ?"
        return not self.select(Visit, same_visit, entry.id, entry.participant_id, entry.date)

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """All of the block's changes or none, with one write to the disk."""
        with self._lock:
            self.run("BEGIN")
            try:
                yield
                if self._connection.in_transaction:  # a full disk ends it by itself
                    self.run("COMMIT")
            finally:
                self._connection.rollback()

    def columns(self, table: str) -> list[Column]:
        return [
            Column(name, _TYPES.get(kind, object), bool(key))
            for _, name, kind, _, _, key in self.run(f"PRAGMA table_info({table})")
        ]

    def snapshot(self) -> bytes:
        """The file as it is between any two changes, whoever makes them."""
        with self._guarded(), self.transaction():
            self.run("SELECT count(*) FROM sqlite_master")  # takes the lock for reading
            return self._connection.serialize()

    def check(self) -> None:
        """Raises ``CatalogueDamaged``. SQLite has no checksums, so a changed letter goes unseen."""
        sound = self.run("PRAGMA integrity_check(1)") == [("ok",)]
        if not sound or self.run("PRAGMA foreign_key_check"):
            raise self._damaged()
        for kind, table in TABLES.items():
            columns = self.columns(table)
            if not {own.name for own in fields(kind)} | {"binned"} <= {own.name for own in columns}:
                raise self._damaged()
            expected = tuple(column.holds for column in columns)
            if any(tuple(map(type, row)) != expected for row in self.run(f"SELECT * FROM {table}")):
                raise self._damaged()
        self.run("SELECT erasing FROM participants LIMIT 0")
        self.run("SELECT recording_id, kind, software, content FROM results LIMIT 0")

    def keep_spare(self) -> None:
        """Names, notes and results are nowhere else. A damaged catalogue never replaces a sound copy."""
        with suppress(TeashiError), self._lock:
            self.check()
            with replacing(self.path.with_name(SPARE_NAME), private=True, make_parents=False) as file:
                file.write(self.snapshot())

    def copies(self) -> list[Path]:
        """The spare one, those from before a migration or a rebuild, and any half-written one."""
        stem = self.path.stem
        patterns = SPARE_NAME, f"{stem}.v*.backup", f"{stem}.damaged-*", f".{stem}.*{DRAFT_ENDING}"
        return [found for pattern in patterns for found in self.path.parent.glob(pattern)]

    def _prepare(self, read_only: bool) -> None:
        connection = self._connection
        connection.create_function("folded", 1, folded, deterministic=True)
        connection.executescript("PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON;")
        (version,) = connection.execute("PRAGMA user_version").fetchone()
        if version > len(MIGRATIONS):
            raise TeashiError(
                about(self.path, Message("this was written by a newer Teashi. Update Teashi to open it."))
            )
        if version < 0 or (not version and self.run("SELECT 1 FROM sqlite_master")):
            raise self._damaged()
        if version < len(MIGRATIONS):
            self._migrate(version, read_only)
        self.check()

    def _migrate(self, version: int, read_only: bool) -> None:
        if read_only:
            raise TeashiError(
                about(self.path, Message("this needs an upgrade. Open the study once, with write access."))
            )
        if version:
            with replacing(self.path.with_suffix(f".v{version}.backup"), private=True) as file:
                file.write(self.snapshot())
        steps = "".join(MIGRATIONS[version:])
        try:
            self._connection.executescript(f"BEGIN; {steps} PRAGMA user_version = {len(MIGRATIONS)}; COMMIT;")
        except sqlite3.OperationalError as error:  # a step that fails is no reason to rebuild
            raise self._unusable(error) from error

    def _damaged(self) -> CatalogueDamaged:
        cause = Message("the catalogue is damaged. Close the study and open it again, which rebuilds it.")
        return CatalogueDamaged(about(self.path, cause))

    def _unusable(self, error: Exception) -> TeashiError:
        if getattr(error, "sqlite_errorcode", 0) & 0xFF == sqlite3.SQLITE_BUSY:
            locked = Message("the study is open in another program. Close it there first.")
            return TeashiError(about(self.path, locked))
        cause = Message(
            "{reason}. Check that the disk is connected, writable and not full.", reason=str(error)
        )
        return TeashiError(about(self.path, cause))

    @contextmanager
    def _guarded(self) -> Iterator[None]:
        with self._lock:
            try:
                yield
            except (sqlite3.IntegrityError, sqlite3.ProgrammingError):
                raise
            except UnicodeEncodeError as error:
                raise TeashiError(Message("The text has a broken character. Type it again.")) from error
            except (sqlite3.DatabaseError, UnicodeDecodeError) as error:
                raise (self._damaged() if _shows_damage(error) else self._unusable(error)) from error
