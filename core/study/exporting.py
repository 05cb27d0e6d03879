"""Recordings out of a study, in files named by code."""

import re
from collections.abc import Sequence
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from .. import formats
from ..errors import TeashiError
from ..files import PathLike, write_json
from ..formats.out import FORMATS
from ..formats.out.limits import CannotHold
from ..messages import Message, about
from ..naming import place_in
from ..progress import Progress, ignore_progress, part
from ..recording import Recording
from .entries import RecordingEntry
from .exported import Exported
from .study import Study
from .verifying import damage_in

_VERSION = 1


def export(
    study: Study,
    folder: PathLike,
    entries: Sequence[RecordingEntry] | None = None,
    *,
    format: str = "csv",
    names: bool = False,
    progress: Progress = ignore_progress,
) -> Exported:
    """By default every recording outside the bin. A JSON file beside each holds its events.

    ``format`` is an ending that ``formats.write`` knows, or ``bids``. Recordings that it cannot hold are
    passed over with a warning, unless that leaves none. Only with ``names`` do participants' names go along.
    """
    if format not in (*FORMATS, "bids"):
        known = ", ".join((*FORMATS, "bids"))
        raise TeashiError(Message('"{value}" is not known. Choose from {known}.', value=format, known=known))
    if entries is None:
        visits = [visit for participant in study.participants() for visit in study.visits(participant)]
        entries = [entry for visit in visits for entry in study.recordings(visit)]
    if format == "bids":
        from .bids import export_bids

        return export_bids(study, folder, entries, names=names, progress=progress)
    done, unfit = Exported([], [], []), list[str]()
    for index, entry in enumerate(entries):
        try:
            parts = _named_parts(study, entry)
        except TeashiError as error:
            done.unreadable.append(error.message)
            continue
        # What is left may be the only copy, so it still comes out.
        done.warnings.extend(damage_in(study, entry))
        for number, (stem, recording) in enumerate(parts):
            path = Path(folder) / f"{stem}.{format}"
            share = part(part(progress, index, len(entries)), number, len(parts))
            # A plain table's markers are in the JSON file, so nothing is lost.
            written = replace(recording, events=()) if format.startswith("csv") else recording
            try:
                done.warnings.extend(formats.write(written, path, progress=share))
            except CannotHold as error:
                unfit.append(error.message)
                continue
            write_json(path.with_name(f"{stem}.json"), _notes(study, entry, recording, names))
            done.tables.append(path)
            done.warnings.extend(about(path.name, warning) for warning in recording.warnings)
    if unfit and not done.tables:
        raise CannotHold(unfit[0])
    done.warnings[:0] = unfit
    return done


def _named_parts(study: Study, entry: RecordingEntry) -> list[tuple[str, Recording]]:
    parts, analysed = study.load(entry, check=False), study.result(entry, "gait")
    feet = analysed.content["feet_given"] if analysed else []
    named = []
    for number, recording in enumerate(map(_on_device_clock, parts), 1):
        words = [str(number)] if len(parts) > 1 else []
        side = feet[number - 1] if feet else ""
        if len(recording.streams) == 1 and (place := place_in(side, recording.streams[0].name)):
            words.append(place)
        named.append((file_stem(study, entry, *words), recording))
    return named


def _notes(study: Study, entry: RecordingEntry, recording: Recording, names: bool) -> dict[str, Any]:
    participant, visit = study.filed_under(entry)
    return {
        "version": _VERSION,
        "participant": participant.code,
        **({"name": participant.name} if names else {}),
        "affected_side": participant.affected_side,
        "visit": visit.date,
        "started": entry.started,
        "state": entry.state,
        "simulated": recording.simulated,
        "first_sample_s": recording.span_s[0],
        "events": [asdict(event) for event in recording.events],
        "warnings": list(recording.warnings),
        "notes": list(recording.notes),
    }


def file_stem(study: Study, entry: RecordingEntry, *words: str) -> str:
    """By code, never by name or title."""
    parts = [study.filed_under(entry)[0].code, entry.id, *words, *["simulated"] * entry.simulated]
    return re.sub(r"[^\w-]", "_", "_".join(parts)).lstrip("-")


def _on_device_clock(recording: Recording) -> Recording:
    """A single board's table gets the stamps that the board printed."""
    if recording.format != "live" or recording.clock is None:
        return recording
    zero_s = recording.clock[1]
    streams = tuple(replace(stream, time=stream.time + zero_s) for stream in recording.streams)
    events = tuple(
        replace(
            event, time_s=event.time_s + zero_s, end_s=None if event.end_s is None else event.end_s + zero_s
        )
        for event in recording.events
    )
    return replace(recording, streams=streams, events=events)
