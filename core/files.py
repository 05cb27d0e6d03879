"""Writing files so that a crash leaves the old one or the new one, never half of one."""

import json
import os
import secrets
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import chain, takewhile
from pathlib import Path
from typing import IO, Any, BinaryIO, cast

import platformdirs

from .errors import TeashiError, concerning
from .inputs import holds_back, note_input, require_no_input
from .messages import Message

PathLike = str | os.PathLike[str]
PRIVATE_FOLDER, PRIVATE_FILE = 0o700, 0o600
DRAFT_ENDING = ".part"
MOST_JSON_BYTES, MOST_TOML_CHARACTERS, MOST_NESTING = 64 << 20, 1 << 20, 32
_LARGEST, _MOST_DOTS = 1e100, 2000
_DRAFT_STEM_CHARACTERS = 50  # at four bytes each, a draft's name still fits the usual 255
_ABANDONED_AFTER_S = 24 * 3600


def user_folder() -> Path:
    """Where this user's device profiles, window settings and demo study live."""
    return Path(os.environ.get("TEASHI_HOME") or platformdirs.user_data_dir("Teashi", appauthor=False))


def is_private(folder: Path) -> bool:
    """Never on Windows, where what is made in a folder inherits its rights anyway."""
    return not folder.stat().st_mode & 0o077


def make_folder(folder: Path) -> None:
    """With any parents that are missing. In a private folder, they are private too."""
    for own in reversed(list(takewhile(lambda own: not own.is_dir(), (folder, *folder.parents)))):
        own.mkdir(PRIVATE_FOLDER if is_private(own.parent) else 0o777, exist_ok=True)


def make_private_folder(folder: Path) -> None:
    """One that already holds something is left as its owner has set it."""
    make_folder(folder.parent)
    folder.mkdir(PRIVATE_FOLDER, exist_ok=True)
    if not any(folder.iterdir()):
        with suppress(OSError):  # a memory stick's file system knows no rights
            folder.chmod(PRIVATE_FOLDER)


def open_to_write(path: Path, mode: str, *, private: bool = False, buffering: int = -1) -> BinaryIO:
    """A new file is private if its folder is."""
    rights = PRIVATE_FILE if private or is_private(path.parent) else 0o666
    opened = open(path, mode, buffering, opener=lambda name, flags: os.open(name, flags, rights))  # noqa: SIM115
    return cast(BinaryIO, opened)


def draft_of(path: Path) -> Path:
    """A hidden name beside ``path`` that no other writer of that path will use."""
    return path.parent / f".{path.name[:_DRAFT_STEM_CHARACTERS]}.{secrets.token_hex(4)}{DRAFT_ENDING}"


def abandoned_drafts(folder: Path, pattern: str) -> list[Path]:
    """The drafts of names like ``pattern`` that nobody has written to for a day, as after a crash."""
    with suppress(OSError):
        drafts = folder.glob(f".{pattern}.{'[0-9a-f]' * 8}{DRAFT_ENDING}")
        return [draft for draft in drafts if time.time() - draft.stat().st_mtime > _ABANDONED_AFTER_S]
    return []


@contextmanager
def replacing(
    path: Path, *, private: bool = False, make_parents: bool = True, if_taken: str | None = None
) -> Iterator[BinaryIO]:
    """A file to write, which takes the name ``path`` once the block has ended without an error.

    With ``if_taken`` nothing is replaced: if the name is taken by then, that message is the error.
    """
    require_no_input(path)
    draft, held = draft_of(path), False
    with concerning(path):
        if make_parents:
            make_folder(path.parent)
        try:
            with open_to_write(draft, "xb", private=private) as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            if if_taken is not None:
                if not _name_if_free(draft, path):
                    raise TeashiError(if_taken)
            elif not (held := holds_back(draft, path)):
                draft.replace(path)
        finally:
            if not held:
                draft.unlink(missing_ok=True)


def _name_if_free(draft: Path, path: Path) -> bool:
    """Of several writers, exactly one gets the name."""
    try:
        try:
            os.link(draft, path)
        except OSError:  # a memory stick has no hard links
            path.touch(exist_ok=False)
            draft.replace(path)
    except FileExistsError:
        return False
    return True


def write_json(path: Path, content: Any, *, make_parents: bool = True) -> None:
    with replacing(path, make_parents=make_parents) as file:
        text = json.dumps(content, indent=2, ensure_ascii=False, allow_nan=False)
        file.write(text.encode(errors="backslashreplace") + b"\n")  # as JSON writes half a surrogate pair


def read_versioned_json(path: Path, newest: int) -> dict[str, Any]:
    note_input(path)
    with concerning(path), path.open("rb") as file:
        return parse_versioned_json(file, newest)


def parse_json(file: IO[bytes]) -> Any:
    """Raises ``ValueError`` for what Teashi never writes, so that no reader has to expect it."""
    text = file.read(MOST_JSON_BYTES + 1)
    if len(text) > MOST_JSON_BYTES:
        raise ValueError("too long")
    return _plain(json.loads, text)


def parse_toml(text: str) -> dict[str, Any]:
    """Raises ``ValueError``, with the reason."""
    import tomllib

    # The library's time grows with the square of a dotted key's length.
    if len(text) > MOST_TOML_CHARACTERS or text.count(".") > _MOST_DOTS:
        raise ValueError("too long")
    return _plain(tomllib.loads, text)


def _plain(parse: Callable[[Any], Any], text: str | bytes) -> Any:
    try:
        content = parse(text)
    except RecursionError:
        raise ValueError("nested too deeply") from None
    level = [content]
    for _ in range(MOST_NESTING):
        if any(isinstance(own, int | float) and not abs(own) < _LARGEST for own in level):
            raise ValueError("a number is out of range")
        nested = (
            own.values() if isinstance(own, dict) else own for own in level if isinstance(own, dict | list)
        )
        if not (level := list(chain.from_iterable(nested))):
            return content
    raise ValueError("nested too deeply")


def parse_versioned_json(file: IO[bytes], newest: int) -> dict[str, Any]:
    try:
        content = parse_json(file)
        version = int(content["version"])
    except (ValueError, KeyError, TypeError, OverflowError) as error:
        raise TeashiError(Message("the file is damaged. Restore it from a backup.")) from error
    if version > newest:
        raise TeashiError(Message("this was written by a newer Teashi. Update Teashi to open it."))
    return content
