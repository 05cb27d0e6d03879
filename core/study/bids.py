"""A study as a BIDS data set. People go by code, and dates are shifted to start in 1900."""

import datetime
import re
import shutil
import tempfile
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ..errors import TeashiError, concerning
from ..files import PathLike, replacing, write_json
from ..messages import Message, about
from ..progress import Progress, ignore_progress, part
from ..recording import Event, Recording
from ..version import VERSION
from .bids_runs import Run, write_run, write_tsv
from .entries import Participant, RecordingEntry, Visit
from .exported import Exported
from .kinds import kinds_of
from .study import Study
from .verifying import damage_in

BIDS_VERSION = "1.11.0"
_FIRST_DAY = datetime.date(1900, 1, 1)
_README = """Recordings from wearable sensors, exported by Teashi {version}.

Each session is one visit, and each run one recording. The task says which kind of measurement it was for.
Dates are shifted so that every participant's first visit is on 1900-01-01; the days between visits are true.
Where a recording came from several files with separate clocks, each file is an acquisition of its own.
Fields that say n/a, such as the placement of electrodes and the mains frequency, were not recorded.
{simulated}"""


def export_bids(
    study: Study,
    folder: PathLike,
    entries: Sequence[RecordingEntry],
    *,
    names: bool = False,
    progress: Progress = ignore_progress,
) -> Exported:
    """Into a new or empty folder, so that nobody who has left the study stays behind in it."""
    folder = Path(folder)
    with concerning(folder):
        if folder.exists() and any(folder.iterdir()):
            raise TeashiError(
                Message("a BIDS data set needs a folder of its own. Choose a new or empty one.")
            )
        folder.mkdir(parents=True, exist_ok=True)
        draft = Path(tempfile.mkdtemp(prefix=".exporting-", dir=folder))
    try:
        done = _write_set(study, draft, entries, names, progress)
        with concerning(folder):
            for own in list(draft.iterdir()):
                own.rename(folder / own.name)
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    return done._replace(tables=[folder / own.relative_to(draft) for own in done.tables])


def _write_set(
    study: Study, root: Path, entries: Sequence[RecordingEntry], names: bool, progress: Progress
) -> Exported:
    done, labels = Exported([], [], []), _subject_labels(study.participants())
    scans: dict[Path, list[tuple[str, str, str]]] = {}
    people: dict[str, Participant] = {}
    runs: Counter[tuple[int, str]] = Counter()
    for index, entry in enumerate(entries):
        participant, visit = study.filed_under(entry)
        try:
            parts = _with_postures(study, entry, study.load(entry, check=False))
        except TeashiError as error:
            done.unreadable.append(error.message)
            continue
        done.warnings.extend(damage_in(study, entry))
        visits = study.visits(participant)[::-1]
        subject, session = labels[participant.id], f"ses-{visits.index(visit) + 1:02}"
        task = "".join(filter(str.isalnum, "".join(sorted(kinds_of(study, entry))))) or "unknown"
        runs[visit.id, task] += 1
        place, started = root / subject / session, _shifted(entry, visit, visits[0])
        for number, recording in enumerate(parts, 1):
            stem = f"{subject}_{session}"
            run = Run(place, stem, task, runs[visit.id, task], f"file{number}" if len(parts) > 1 else "")
            share = part(part(progress, index, len(entries)), number - 1, len(parts))
            for path, start_s, warnings in write_run(run, recording, share):
                time = started + datetime.timedelta(seconds=start_s - _zero_s(recording, parts))
                scans.setdefault(place / f"{stem}_scans.tsv", []).append(
                    (
                        path.relative_to(place).as_posix(),
                        time.isoformat(timespec="microseconds"),
                        "yes" if recording.simulated else "no",
                    )
                )
                people[subject] = participant
                done.tables.append(path)
                done.warnings.extend(about(path.name, own) for own in (*warnings, *recording.warnings))
    for path, rows in scans.items():
        write_tsv(path, ("filename", "acq_time", "simulated"), rows)
    if people:
        _describe(root, people, names, any(entry.simulated for entry in entries))
    return done


def _subject_labels(participants: Sequence[Participant]) -> dict[int, str]:
    """BIDS allows only Latin letters and digits, and some disks ignore their case."""
    labels: dict[int, str] = {}
    for participant in sorted(participants, key=lambda own: own.id):
        label = re.sub("[^A-Za-z0-9]", "", participant.code) or f"x{participant.id}"
        while f"sub-{label}".lower() in map(str.lower, labels.values()):
            label += f"x{participant.id}"
        labels[participant.id] = f"sub-{label}"
    return labels


def _shifted(entry: RecordingEntry, visit: Visit, first: Visit) -> datetime.datetime:
    day = _FIRST_DAY + (datetime.date.fromisoformat(visit.date) - datetime.date.fromisoformat(first.date))
    return datetime.datetime.combine(day, datetime.time.fromisoformat(entry.started[11:19] or "00:00:00"))


def _zero_s(recording: Recording, parts: Sequence[Recording]) -> float:
    """On the recording's own clock, when the first of the files that share that clock began."""
    if recording.clock is None:
        return recording.span_s[0]
    name, zero_s = recording.clock
    return min(own.span_s[0] + own.clock[1] - zero_s for own in parts if own.clock and own.clock[0] == name)


def _with_postures(study: Study, entry: RecordingEntry, parts: Sequence[Recording]) -> list[Recording]:
    """The postures of an EMG day become events, as nobody could train on the signal without them."""
    from ..emg.trial import Trial
    from .emg_days import NOTE

    saved = study.result(entry, NOTE)
    held: list[list[Event]] = [[] for _ in parts]
    if saved and saved.content["role"] == "import":
        for own in saved.content["segments"]:
            number, first, last = own["rows"]
            if number < len(parts) and last <= len(time := parts[number].streams[0].time):
                force = "" if own["force"] is None else f"{own['force']:g}"
                held[number].append(Event(float(time[first]), own["posture"], force, float(time[last - 1])))
    elif saved and saved.content["ok"]:
        trial = Trial.from_json(saved.content["trial"])
        held[0] = [
            Event(at, step.posture, f"{step.force:g}", at + trial.keep_s) for step, at in trial.keeps()
        ]
    return [replace(own, events=(*own.events, *more)) for own, more in zip(parts, held, strict=True)]


def _describe(root: Path, people: dict[str, Participant], names: bool, simulated: bool) -> None:
    columns = {"code": "The participant's code in Teashi", "affected_side": "left, right or both"}
    columns |= {"name": "The participant's name"} if names else {}
    rows = [[label, *(getattr(own, column) for column in columns)] for label, own in sorted(people.items())]
    write_tsv(root / "participants.tsv", ("participant_id", *columns), rows)
    write_json(root / "participants.json", {key: {"Description": text} for key, text in columns.items()})
    write_json(root / "scans.json", {"simulated": {"Description": "Whether a simulator made the signal"}})
    description = {
        "Name": "Teashi study, with simulated data" if simulated else "Teashi study",
        "BIDSVersion": BIDS_VERSION,
        "DatasetType": "raw",
        "GeneratedBy": [{"Name": "Teashi", "Version": VERSION}],
    }
    write_json(root / "dataset_description.json", description)
    remark = "Some or all of the data are simulated; each scans.tsv says which.\n" * simulated
    with replacing(root / "README") as file:
        file.write(_README.format(version=VERSION, simulated=remark).encode())
