"""The recordings' folders, and keeping the catalogue in line with them."""

import datetime
import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..errors import TeashiError, concerning
from ..files import replacing
from ..formats import journal
from ..messages import Message, about
from .catalogue import FILE_NAME, SPARE_NAME, Catalogue, CatalogueDamaged
from .entries import Participant, RecordingEntry, Visit
from .people import People
from .salvage import salvage

SHELF_NAME = "recordings"
IMPORT_ENDING = ".importing"


@contextmanager
def noting_loss() -> Iterator[None]:
    """Nobody typed the names of a study's own files, so "check the name" would be no remedy."""
    try:
        yield
    except TeashiError as error:
        if not isinstance(lost := error.__cause__, FileNotFoundError):
            raise
        cause = Message("it is missing. Check that the disk is connected, or restore it from a backup.")
        raise TeashiError(about(lost.filename, cause)) from lost


def require_outside_study(path: Path) -> None:
    """Refuse, as a name for output, any study's catalogue or a file in one of its recordings."""
    real = Path(os.path.realpath(path))
    with concerning(path):
        in_recording = any(
            folder.parent.name == SHELF_NAME and (folder / journal.DESCRIPTION).exists()
            for folder in real.parents
        )
        if real.is_file() and (in_recording or real.name in (FILE_NAME, SPARE_NAME)):
            raise TeashiError(
                Message("this file belongs to a study, and would be lost. Choose another name.")
            )


def _is_absent_or_empty(path: Path) -> bool:
    """``Path.exists`` also denies a file whose drive is not ready."""
    try:
        return not path.stat().st_size
    except FileNotFoundError:
        return True


class Shelf(People):
    """The part of ``Study`` that finds its feet again after a crash or damage."""

    folder: Path
    recovered: list[RecordingEntry]
    warnings: list[str]
    rebuilt = False
    """Whether this opening found the catalogue damaged or missing. The first warning then says so."""
    _shelf: Path

    def _open_catalogue(self, read_only: bool) -> None:
        path = self.folder / FILE_NAME
        with concerning(self.folder):
            lost = _is_absent_or_empty(path) and (
                (self.folder / SPARE_NAME).exists() or any(self._shelf.glob(f"*/{journal.DESCRIPTION}"))
            )
        if not lost:
            with suppress(CatalogueDamaged):
                self._catalogue = Catalogue(path, read_only)
                return
        had_spare = (self.folder / SPARE_NAME).exists()
        self._rebuild(path)
        if read_only:
            for entry in self._catalogue.select(RecordingEntry, "WHERE state = 'recording'"):
                with suppress(TeashiError):
                    self._note_summary(entry.id)
        else:
            self._replace_catalogue(path)
        self.rebuilt = True
        self.warnings.insert(
            0,
            Message(
                "The catalogue was damaged or missing, and has been rebuilt from the recordings and its "
                "spare copy. Check the names, notes and results: some may have been lost."
            )
            if had_spare
            else Message(
                "The catalogue was damaged or missing and had no spare copy, so it has been rebuilt from the "
                "recordings. If names, notes or results are gone, restore a backup."
            ),
        )

    def _rebuild(self, path: Path) -> None:
        """In memory, which serves a study on a read-only disk too."""
        self._catalogue = Catalogue(path, read_only=False, in_memory=True)
        salvage([self.folder / SPARE_NAME, path], self._catalogue)
        listed = self._listed()
        for key in self._shelved():
            with suppress(TeashiError):  # tidying says what is wrong with it
                if key not in listed:
                    self._adopt(key)
                    continue
                participant, visit = self.filed_under(self._get(RecordingEntry, key))
                code, date, _ = self._filing(key)
                if (code, date) != (participant.code, visit.date):
                    moving = "UPDATE recordings SET visit_id = ? WHERE id = ?"
                    self._catalogue.run(moving, self._visit_for(code, date).id, key)

    def _replace_catalogue(self, path: Path) -> None:
        with replacing(path, private=True, make_parents=False) as file:
            file.write(self._catalogue.snapshot())
            wreck = f".damaged-{datetime.datetime.now():%Y%m%d-%H%M%S}-{secrets.token_hex(3)}"
            with suppress(FileNotFoundError):
                path.replace(path.with_suffix(wreck))
            path.with_name(path.name + "-journal").unlink(missing_ok=True)
        self._catalogue.close()
        self._catalogue = Catalogue(path, read_only=False)

    def _listed(self) -> set[str]:
        return {key for (key,) in self._catalogue.run("SELECT id FROM recordings")}

    def _names(self) -> list[str]:
        with concerning(self._shelf), suppress(FileNotFoundError):
            return sorted(os.listdir(self._shelf))  # noqa: PTH208 (a tenth of the time, in a large study)
        return []

    def _shelved(self) -> list[str]:
        return [name for name in self._names() if name.isprintable() and not name.endswith(IMPORT_ENDING)]

    def _folder_of(self, key: str) -> Path:
        if Path(key).name != key or key in ("", "..") or "\0" in key:
            raise TeashiError(
                about(self._catalogue.path, Message("the file is damaged. Restore it from a backup."))
            )
        return self._shelf / key

    def _refile(self, entry: RecordingEntry) -> None:
        participant, visit = self.filed_under(entry)
        journal.refile(self._folder_of(entry.id), participant=participant.code, visit=visit.date)

    def _list(self, key: str, visit: Visit, title: str, started: str, notes: str = "") -> None:
        statement = (
            "INSERT INTO recordings (id, visit_id, title, started, notes, state) "
            "VALUES (?, ?, ?, ?, ?, 'recording')"
        )
        self._catalogue.run(statement, key, visit.id, title, started, notes)

    def _settle(self, key: str) -> bool:
        """Bring a recording's entry into line with its folder. False if it is empty, and so was dropped."""
        folder = self._folder_of(key)
        with concerning(folder):
            with suppress(OSError):
                (folder / journal.RESERVE).unlink()
            # A folder that cannot be seen must not pass for an empty one.
            samples = [own for own in folder.iterdir() if own.suffix == ".samples"]
            empty = not any(own.stat().st_size for own in samples)
        if empty:
            self._catalogue.run("DELETE FROM recordings WHERE id = ?", key)
            shutil.rmtree(folder, ignore_errors=True)
            return False
        self._note_summary(key)
        return True

    def _note_summary(self, key: str) -> None:
        summary = journal.summarise(self._folder_of(key))
        self._catalogue.run(
            "UPDATE recordings SET state = ?, duration_s = ?, simulated = ? WHERE id = ?",
            "finished" if summary.finished else "interrupted",
            summary.duration_s,
            summary.simulated,
            key,
        )

    def _tidy(self) -> None:
        for name in self._names():
            if name.endswith(IMPORT_ENDING):
                shutil.rmtree(self._shelf / name, ignore_errors=True)
        listed = self._listed()
        with self._catalogue.transaction():
            for key in self._shelved():
                try:
                    if key not in listed:
                        self._adopt(key)
                except TeashiError as error:
                    self.warnings.append(error.message)
            for entry in self._catalogue.select(RecordingEntry, "WHERE state = 'recording'"):
                self._recover(entry.id)

    def _recover(self, key: str) -> None:
        try:
            if self._settle(key) and (entry := self._get(RecordingEntry, key)).state == "interrupted":
                self.recovered.append(entry)
        except TeashiError as error:
            self.warnings.append(error.message)
            self._catalogue.run("UPDATE recordings SET state = 'interrupted' WHERE id = ?", key)

    def _adopt(self, key: str) -> None:
        """List a recording that the catalogue does not know, under the code and date in its description."""
        with concerning(self._shelf / key):
            described = (self._shelf / key / journal.DESCRIPTION).exists()
        if described:
            code, date, started = self._filing(key)
            self._list(key, self._visit_for(code, date), "", started)

    def _filing(self, key: str) -> tuple[str, str, str]:
        filing = journal.read_description(self._folder_of(key))
        code, date, started = (
            str(filing.get(name, "")).encode(errors="replace").decode()
            for name in ("participant", "visit", "started")
        )
        return code.strip() or "unknown", date, started

    def _visit_for(self, code: str, date: str) -> Visit:
        known = self._catalogue.select(Participant, "WHERE code = ?", code)
        participant = known[0] if known else self.add_participant(code)
        same_day = self._catalogue.select(
            Visit, "WHERE participant_id = ? AND date = ? ORDER BY binned, id DESC", participant.id, date
        )
        return same_day[0] if same_day else self.visit_on(participant, date)
