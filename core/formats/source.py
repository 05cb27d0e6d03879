"""A file's bytes, gzipped or zipped or not, within the limits."""

import gzip
import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any, cast

from ..errors import Cancelled, TeashiError
from ..inputs import note_input
from ..messages import Message
from .limits import check_size, check_unpacked

_CHUNK_BYTES = 1 << 20
_USUAL_EXPANSION = 30


class _Unpacking(io.RawIOBase):
    """When it expands unusually, the whole is measured before any more of it is handed out and kept."""

    def __init__(self, raw: IO[bytes], path: Path) -> None:
        self._raw, self._path, self._measured = raw, path, False
        self._content = gzip.GzipFile(fileobj=raw)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        count = self._content.readinto(memoryview(buffer)[:_CHUNK_BYTES])
        given = self._content.tell()
        check_size(given)
        if not self._measured and given > max(4 * _CHUNK_BYTES, _USUAL_EXPANSION * self._raw.tell()):
            self._measured, packed = True, self._path.stat().st_size
            with gzip.open(self._path) as again:
                while again.read(_CHUNK_BYTES):
                    check_unpacked(again.tell(), packed)
        return count


@contextmanager
def opened(path: Path) -> Iterator[tuple[IO[bytes], IO[bytes]]]:
    """The file as it is stored, and its content."""
    note_input(path)
    status = path.stat()
    if not path.is_file() and not path.is_dir():
        raise TeashiError(Message("this is a device or pipe. Save its data to a file first."))
    check_size(status.st_size)
    with path.open("rb") as raw:
        zipped = raw.peek(2)[:2] == b"\x1f\x8b"
        try:
            yield raw, cast(IO[bytes], io.BufferedReader(_Unpacking(raw, path))) if zipped else raw
        except (EOFError, zlib.error, gzip.BadGzipFile) as error:
            raise TeashiError(
                Message("the compressed file is cut short or damaged. Copy it again.")
            ) from error


def first_bytes(path: Path, count: int) -> bytes:
    with opened(path) as (_, content):
        return content.read(count)


def all_bytes(path: Path) -> bytes:
    with opened(path) as (raw, content):
        if content is raw:
            return raw.read()
        return b"".join(iter(lambda: content.read(_CHUNK_BYTES), b""))


def is_zip(start: bytes) -> bool:
    return start.startswith(b"PK\x03\x04")


def open_zip(path: Path) -> zipfile.ZipFile:
    """The library hands out no more of a member than its stated size, so the statements can be trusted."""
    content = all_bytes(path)
    with damage_to("ZIP"):
        archive = zipfile.ZipFile(io.BytesIO(content))
    check_unpacked(sum(member.file_size for member in archive.infolist()), path.stat().st_size)
    if any(own.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for own in archive.infolist()):
        raise TeashiError(Message("the archive is packed in an unusual way. Unpack it first."))
    return archive


def damaged(kind: str) -> TeashiError:
    return TeashiError(
        Message("the {kind} file is cut short or damaged. Copy or export it again.", kind=kind)
    )


@contextmanager
def damage_to(kind: str) -> Iterator[None]:
    """Other people's parsers meet a damaged file with almost any exception."""
    try:
        yield
    except (TeashiError, Cancelled, MemoryError, ImportError):
        raise
    except Exception as error:
        raise damaged(kind) from error
