"""A study folder: the catalogue, and the recordings beside it."""

import datetime
import gc
import json
import secrets
import shutil
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Self

import filelock

from ..devices import Acquisition, Recorder
from ..errors import TeashiError, concerning
from ..files import PRIVATE_FOLDER, PathLike, make_private_folder, open_to_write
from ..formats import checksums, journal
from ..messages import Message, about
from ..progress import Progress, ignore_progress, part
from ..recording import Recording
from ..version import VERSION
from . import damage
from .catalogue import FILE_NAME, Kind
from .entries import Participant, RecordingEntry, SavedResult, Visit
from .importing import copy_into, unnamed
from .shelf import IMPORT_ENDING, SHELF_NAME, Shelf, noting_loss

LOCK_NAME = "study.lock"


class Study(Shelf):
    """Only one program at a time can open a study to change it; any number can read it.

    Opening finishes whatever a crash cut short; ``recovered`` then lists the recordings that were saved.
    A damaged catalogue is rebuilt, and ``warnings`` says so.
    """

    def __init__(self, folder: PathLike, *, create: bool = False, read_only: bool = False) -> None:
        self.folder = Path(folder)
        self.recovered, self.warnings = [], []
        self._shelf = self.folder / SHELF_NAME
        self._lock = filelock.FileLock(self.folder / LOCK_NAME, thread_local=False)
        self._read_only = read_only
        with concerning(self.folder):
            if not (
                create
                or (self.folder / FILE_NAME).is_file()
                or any(self._shelf.glob(f"*/{journal.DESCRIPTION}"))
            ):
                raise TeashiError(
                    Message("there is no study here. Choose the folder that holds catalogue.sqlite.")
                )
        if read_only:
            with suppress(TeashiError), Study(folder) as tidied:
                self.recovered, self.warnings = tidied.recovered, tidied.warnings
                self.rebuilt = tidied.rebuilt
            self._open_catalogue(read_only=True)
            if self._catalogue.in_memory:
                self._catalogue.run("PRAGMA query_only = ON")
            return
        self._take_lock()
        try:
            self._open_catalogue(read_only=False)
            for participant in self._catalogue.select(Participant, "WHERE erasing AND binned"):
                try:
                    self.erase(participant)
                except TeashiError as error:  # a file that is in use must not keep the study shut
                    self.warnings.append(error.message)
            self._tidy()
        except BaseException:
            self._lock.release()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._catalogue.close()
        self._lock.release()

    def edit(self, entry: Kind, **changes: str) -> Kind:
        """Change a participant's code, name or affected side, a visit's date, a title, or any notes."""
        if {"code", "date"} & set(changes):
            self._refuse_while_recording(entry)
        edited = self._edit(entry, changes)
        if {"code", "date"} & set(changes):
            for recording in self._under(entry):
                self._refile(recording)
        if "code" in changes:
            self._catalogue.keep_spare()  # an older copy could put a name to another person's recordings
        return edited

    def recording(self, recording_id: str) -> RecordingEntry:
        return self._get(RecordingEntry, recording_id)

    def record(
        self, visit: Visit, acquisition: Acquisition, *, title: str = "", only: Collection[str] | None = None
    ) -> Recorder:
        """Start recording all devices, or those named. One that never gets a sample leaves nothing behind."""
        key, filing = self._new_filing(visit)
        writer = journal.JournalWriter(self._shelf / key, filing)
        writer.add_part("recording", "live", None, ())
        self._list(key, visit, title, filing["started"])
        return Recorder(acquisition, writer, lambda: self._settle_quietly(key), only)

    def add_recording(
        self,
        visit: Visit,
        recordings: Recording | Sequence[Recording],
        *,
        title: str = "",
        progress: Progress = ignore_progress,
    ) -> RecordingEntry:
        """Copy what was read from files into the study, as one entry; each file keeps its own clock."""
        recordings = [recordings] if isinstance(recordings, Recording) else list(recordings)
        if not any(len(stream.time) for recording in recordings for stream in recording.streams):
            raise TeashiError(Message("There are no samples to add. Choose a file that has some."))

        def write(writer: journal.JournalWriter) -> None:
            for index, recording in enumerate(recordings):
                copy_into(unnamed(recording, index + 1), writer, part(progress, index, len(recordings)))

        names = ", ".join(f"file {number}: {own.name}" for number, own in enumerate(recordings, 1))
        title = title or ", ".join(recording.name for recording in recordings)
        return self._add_written(visit, write, title, names if len(recordings) > 1 else "")

    def _add_written(
        self, visit: Visit, write: Callable[[journal.JournalWriter], None], title: str, notes: str = ""
    ) -> RecordingEntry:
        key, filing = self._new_filing(visit)
        draft = self._shelf / (key + IMPORT_ENDING)
        try:
            with concerning(self.folder):
                writer = journal.JournalWriter(draft, filing)
                try:
                    write(writer)
                finally:
                    writer.close(finished=True)
                draft.rename(self._shelf / key)
        finally:
            shutil.rmtree(draft, ignore_errors=True)
        title, notes = (text.encode(errors="replace").decode() for text in (title, notes))
        with self._catalogue.transaction():
            self._list(key, visit, title, filing["started"], notes)
            self._settle(key)
        return self.recording(key)

    def load(self, entry: RecordingEntry, *, check: bool = True) -> tuple[Recording, ...]:
        """The samples, as one recording for each clock: live devices share one, and each file has its own.

        A damaged recording raises ``TeashiError``. Without ``check`` it gives what is left, right or not.
        """
        self._require(entry, RecordingEntry)
        if check:
            self.require_sound(entry)
        with noting_loss():
            return journal.read_journal(self._folder_of(entry.id))

    def require_sound(self, entry: RecordingEntry) -> None:
        """Raise ``TeashiError`` if a recording's files are cut short, changed or missing.

        They are read once, and again only when they change. An interrupted recording gets its checksums here.
        """
        self._require(entry, RecordingEntry)
        entry, folder = self.recording(entry.id), self._folder_of(entry.id)
        try:
            sealed = damage.check_quickly(folder, entry)
        except TeashiError as error:
            raise damage.naming_recording(folder, error) from error
        if not sealed and not self._read_only and entry.state != "recording":
            with suppress(TeashiError):  # on a full disk
                damage.seal(folder)

    def add_marker(self, entry: RecordingEntry, time_s: float, label: str = "") -> None:
        self._require(entry, RecordingEntry)
        self._require_write_access()
        with concerning(self.folder):
            folder = self._folder_of(entry.id)
            journal.append_event(folder, kind="marker", time_s=time_s, label=label)
            journal.sync_events(folder)
        with suppress(TeashiError, OSError):  # the older checksum still holds for the part that it covers
            checksums.extend(folder, journal.EVENTS)

    def move(self, entry: RecordingEntry, visit: Visit) -> RecordingEntry:
        """File a recording, with its results, under another visit of anyone."""
        self._require(entry, RecordingEntry)
        self._require(visit, Visit)
        self._refuse_while_recording(entry)
        self._catalogue.run(
            "UPDATE recordings SET visit_id = ? WHERE id = ?", self._get(Visit, visit.id).id, entry.id
        )
        self._refile(entry)
        return self.recording(entry.id)

    def erase(self, participant: Participant) -> None:
        """Remove a participant and all their data for good, as when consent is withdrawn."""
        self._require(participant, Participant)
        self._require_write_access()
        self._refuse_while_recording(participant)
        # Marked first, so that the next start finishes the work after a crash.
        self._catalogue.run("UPDATE participants SET erasing = 1, binned = 1 WHERE id = ?", participant.id)
        with concerning(self.folder):
            for copy in self._catalogue.copies():
                copy.unlink()
            self._delete_folders(self._under(participant))
            self._catalogue.run("DELETE FROM participants WHERE id = ?", participant.id)
            self._catalogue.run("VACUUM")

    def _delete_folders(self, entries: Sequence[RecordingEntry]) -> None:
        gc.collect()  # releases the memory maps that only discarded results still hold
        refusal: PermissionError | None = None
        for entry in entries:
            try:
                with suppress(FileNotFoundError):
                    shutil.rmtree(self._folder_of(entry.id))
            except PermissionError as error:
                refusal = error
        if refusal:
            cause = Message(
                "a recording is in use or protected, so the erasure is finished when the study is next "
                "opened. Close Teashi and any program that shows the recording."
            )
            raise TeashiError(cause) from refusal

    def save_result(self, entry: RecordingEntry, kind: str, content: dict[str, Any]) -> None:
        """Replaces this version's earlier result of the kind; those of other versions stay."""
        self._require(entry, RecordingEntry)
        text = json.dumps(content, ensure_ascii=False)
        self._catalogue.run(
            "INSERT OR REPLACE INTO results VALUES (?, ?, ?, ?)", entry.id, kind, VERSION, text
        )

    def result(self, entry: RecordingEntry, kind: str) -> SavedResult | None:
        """The one saved last."""
        self._require(entry, RecordingEntry)
        query = (
            "SELECT software, content FROM results WHERE recording_id = ? AND kind = ? ORDER BY rowid DESC"
        )
        rows = self._catalogue.run(query, entry.id, kind)
        try:
            return SavedResult(entry.id, kind, rows[0][0], {**json.loads(rows[0][1])}) if rows else None
        except (ValueError, TypeError, RecursionError):
            return None  # a damaged result is as one never saved; verifying the study names it

    def content_of(self, entry: RecordingEntry, kind: str, newest: int) -> dict[str, Any]:
        """A result's content, empty if none is saved. A format above ``newest`` is refused."""
        saved = self.result(entry, kind)
        if saved and saved.content.get("version", newest) > newest:
            raise TeashiError(Message("this was written by a newer Teashi. Update Teashi to open it."))
        return saved.content if saved else {}

    def attachment(self, entry: RecordingEntry, name: str) -> Path:
        """Where to keep a file that is too large for a result. It is moved and erased with the recording."""
        self._require(entry, RecordingEntry)
        if Path(name).name != name:
            raise ValueError("an attachment's name must be a bare file name")
        return self._folder_of(entry.id) / "attached" / name

    def _take_lock(self) -> None:
        with concerning(self.folder):
            if not self._shelf.is_dir():
                make_private_folder(self.folder)
                self._shelf.mkdir(PRIVATE_FOLDER, exist_ok=True)
            open_to_write(self.folder / LOCK_NAME, "ab").close()
            try:
                self._lock.acquire(timeout=0.5)
            except filelock.Timeout:
                raise TeashiError(
                    Message("the study is open in another program. Close it there first.")
                ) from None

    def _require_write_access(self) -> None:
        if self._read_only:
            raise TeashiError(
                about(self.folder, Message("the study was opened only for reading. Open it anew."))
            )

    def _new_filing(self, visit: Visit) -> tuple[str, dict[str, Any]]:
        self._require(visit, Visit)
        self._require_write_access()
        now = datetime.datetime.now().replace(microsecond=0)
        participant, visit = self.filed_under(self._get(Visit, visit.id))
        filing = {
            "participant": participant.code,
            "visit": visit.date,
            "started": now.isoformat(),
            "software": VERSION,
        }
        return f"{now:%Y%m%d-%H%M%S}-{secrets.token_hex(3)}", filing

    def _settle_quietly(self, key: str) -> None:
        with suppress(TeashiError):  # on a full disk; the next start settles it
            self._settle(key)
