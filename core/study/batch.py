"""Analysing every recording of a study.

Workers never open the catalogue. Each gets one participant's rows, without names, titles or notes, reads the
samples from the study's folder, and hands back what it would have saved.
"""

from collections.abc import Collection, Iterator
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from ..errors import TeashiError, concerning
from ..formats.journal import DESCRIPTION
from ..messages import Message, about
from ..progress import Progress, ignore_progress
from .batch_kinds import ANALYSES
from .batch_report import STAMP_VERSION, BatchReport, Outcome, Status, figures_of, fingerprint
from .batch_workers import Failure, Work, run_all
from .catalogue import FILE_NAME, Catalogue
from .entries import RecordingEntry
from .kinds import kinds_of
from .shelf import SHELF_NAME
from .study import Study

Saved = list[tuple[str, str, dict[str, Any]]]
Rows = dict[str, list[Any]]
_OWN_VISITS = "SELECT id FROM visits WHERE participant_id = ?"
_EXCERPT = {
    "participants (id, code, affected_side)": "SELECT id, code, affected_side FROM participants WHERE id = ?",
    "visits (id, participant_id, date, binned)": (
        "SELECT id, participant_id, date, binned FROM visits WHERE participant_id = ?"
    ),
    "recordings (id, visit_id, title, started, duration_s, state, simulated, binned)": (
        "SELECT id, visit_id, '', started, duration_s, state, simulated, binned FROM recordings "
        f"WHERE visit_id IN ({_OWN_VISITS}) ORDER BY rowid"
    ),
    "results": (
        "SELECT results.* FROM results JOIN recordings ON recordings.id = recording_id "
        f"WHERE visit_id IN ({_OWN_VISITS}) ORDER BY results.rowid"
    ),
}


class _Job(NamedTuple):
    entry: RecordingEntry
    kind: str
    participant: str
    visit: str


def analyse_study(
    study: Study,
    *,
    kinds: Collection[str] = (),
    again: bool = False,
    workers: int | None = None,
    cluster: str = "",
    progress: Progress = ignore_progress,
) -> BatchReport:
    """Bring every result, or those of some kinds, up to date. ``again`` redoes those that already are.

    Each result is saved as it comes, so a batch that is broken off resumes when run again. ``workers`` is one
    a core unless given; ``cluster`` is the address of a Dask scheduler whose workers can reach the folder.
    """
    check_kinds(kinds)
    study._require_write_access()
    outcomes: dict[_Job, Outcome | None] = {}
    for job in _jobs(study, kinds):
        progress(0)
        outcomes[job] = _settled(study, job, again)

    def tasks() -> Iterator[tuple[tuple[_Job, str], Work]]:
        for job in due:
            try:
                key, rows = (job, _state(study, job)), _excerpt(study, job.entry)
            except TeashiError as error:
                outcomes[job] = _outcome(study, job, "failed", error.message)
            else:
                yield key, partial(_work, study.folder.resolve(), rows, job.entry.id, job.kind)

    due = [job for job, outcome in outcomes.items() if outcome is None]
    for (job, before), found in run_all(tasks(), len(due), workers, cluster, progress):
        outcomes[job] = _keep(study, job, before, found)
    return BatchReport(tuple(own for own in outcomes.values() if own))


def is_study(folder: Path) -> bool:
    return (folder / FILE_NAME).is_file() or any((folder / SHELF_NAME).glob(f"*/{DESCRIPTION}"))


def check_kinds(kinds: Collection[str]) -> None:
    for kind in sorted(set(kinds) - set(ANALYSES)):
        raise TeashiError(
            Message('"{value}" is not known. Choose from {known}.', value=kind, known=", ".join(ANALYSES))
        )


def _jobs(study: Study, kinds: Collection[str]) -> Iterator[_Job]:
    for participant in study.participants():
        for visit in study.visits(participant)[::-1]:
            for entry in study.recordings(visit):
                for kind in sorted(kinds_of(study, entry)):
                    if not kinds or kind in kinds:
                        yield _Job(entry, kind, participant.code, visit.date)


def _settled(study: Study, job: _Job, again: bool) -> Outcome | None:
    """None if there is work to do."""
    try:
        if job.kind not in ANALYSES or not ANALYSES[job.kind].applies(study, job.entry):
            return _outcome(study, job, "no analysis")
        stamp = study.result(job.entry, f"batch {job.kind}")
        if not again and stamp and stamp.content.get("fingerprint") == _state(study, job):
            study.require_sound(job.entry)
            return _outcome(study, job, "up to date")
    except TeashiError as error:
        return _outcome(study, job, "failed", error.message)
    return None


def _state(study: Study, job: _Job) -> str:
    """The saved result holds the settings. Samples are only ever appended, so their size tells them."""
    folder, saved = study._folder_of(job.entry.id), study.result(job.entry, job.kind)
    with concerning(folder):
        sizes = sorted((path.name, path.stat().st_size) for path in folder.glob("*.samples"))
    calibration = ANALYSES[job.kind].calibration(study, job.entry)
    return fingerprint(sizes, calibration, saved and (saved.software, saved.content))


def _keep(study: Study, job: _Job, before: str, found: Saved | Failure) -> Outcome:
    if isinstance(found, Failure):
        return _outcome(study, job, "failed", found.reason)
    try:
        study.recording(job.entry.id)
        if _state(study, job) != before:
            raise TeashiError(
                Message("It was changed meanwhile, and was left as it is. Run the batch again.")
            )
    except TeashiError as error:
        return _outcome(study, job, "failed", error.message)
    # A full disk would fail every other recording too, so from here an error ends the batch.
    for key, kind, content in found:
        study.save_result(study.recording(key), kind, content)
    study.save_result(
        job.entry, f"batch {job.kind}", {"version": STAMP_VERSION, "fingerprint": _state(study, job)}
    )
    return _outcome(study, job, "analysed")


def _outcome(study: Study, job: _Job, status: Status, *messages: str) -> Outcome:
    saved = study.result(job.entry, job.kind) if status in ("analysed", "up to date") else None
    return Outcome(
        job.entry.id,
        job.kind,
        status,
        tuple(saved.content.get("warnings", ())) if saved else messages,
        figures_of(job.kind, saved.content) if saved else {},
        job.entry.simulated,
        job.participant,
        job.visit,
    )


def _excerpt(study: Study, entry: RecordingEntry) -> Rows:
    participant = study.filed_under(entry)[0]
    return {table: study._catalogue.run(query, participant.id) for table, query in _EXCERPT.items()}


class _Excerpt(Study):
    """A worker's view of the study, which notes what is saved to it."""

    def __init__(self, folder: Path, rows: Rows) -> None:
        self.folder, self._shelf, self._read_only = folder, folder / SHELF_NAME, False
        self.recovered, self.warnings = [], []
        self.saved: Saved = []
        self._catalogue = Catalogue(folder / FILE_NAME, read_only=False, in_memory=True)
        for table, own in rows.items():
            for row in own:
                self._catalogue.run(f"INSERT INTO {table} VALUES ({', '.join('?' * len(row))})", *row)

    def save_result(self, entry: RecordingEntry, kind: str, content: dict[str, Any]) -> None:
        super().save_result(entry, kind, content)
        self.saved.append((entry.id, kind, content))

    def close(self) -> None:
        self._catalogue.close()


def _work(folder: Path, rows: Rows, key: str, kind: str, progress: Progress) -> Saved:
    require_reach(folder)
    with closing(_Excerpt(folder, rows)) as study:
        entry = study.recording(key)
        study.require_sound(entry)  # or its result would count as up to date even after a repair
        ANALYSES[kind].run(study, entry, progress)
        return study.saved


def require_reach(folder: Path) -> None:
    if not folder.is_dir():
        cause = Message("a worker cannot reach this folder. Share it with every worker, under the same path.")
        raise TeashiError(about(folder, cause))
