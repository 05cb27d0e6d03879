"""Analysing every recording in a folder of files, into a folder of results."""

import hashlib
import math
import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from .. import formats
from ..errors import TeashiError, concerning
from ..files import PathLike, read_versioned_json, write_json
from ..formats.reading import read_bare
from ..inputs import not_as_input, protecting_inputs, require_no_input
from ..marker_tracks import guess_names, markers_in
from ..messages import Message, about
from ..naming import names_heel, place_in
from ..progress import Progress, ignore_progress
from ..recording import Recording
from .batch import check_kinds, require_reach
from .batch_report import STAMP_VERSION, BatchReport, Outcome, Status, figures_of, fingerprint
from .batch_workers import Failure, run_all
from .gait_results import calibrated
from .kinds import kinds_in
from .sensor_calibration import calibration_file, current_calibration

if TYPE_CHECKING:
    from ..calibration import Calibration

STAMP = "batch.json"
_NOT_RECORDINGS = {
    ".json",
    ".toml",
    ".md",
    ".pdf",
    ".png",
    ".jpg",
    ".svg",
    ".py",
    ".ini",
    ".log",
    ".docx",
    ".mp4",
}
_SIDE = re.compile(r"(?<![a-z])(left|right)(?![a-z])|[左右]", re.IGNORECASE)
_ROLE = re.compile(r"(?<![a-z])(markers?|force|heel|toe)(?![a-z])", re.IGNORECASE)


class _Options(NamedTuple):
    kinds: tuple[str, ...]
    hand_model: Path | None
    ring_calibration: Path | None
    rate_hz: float | None
    units: str
    sensors: "Calibration | None"
    """Read beforehand, as a worker on another machine has no such file."""


def analyse_folder(
    folder: PathLike,
    out: PathLike,
    *,
    kinds: Collection[str] = (),
    hand_model: PathLike | None = None,
    ring_calibration: PathLike | None = None,
    rate_hz: float | None = None,
    units: str = "",
    again: bool = False,
    workers: int | None = None,
    cluster: str = "",
    progress: Progress = ignore_progress,
) -> BatchReport:
    """As ``analyse_study``, with each method's defaults. Each recording gets a folder of its command's files.

    Files whose names differ only in "left" and "right", or in "markers" and "force", are one recording. Walks
    get the sensor calibration that this user keeps, where it belongs to their sensors.
    """
    check_kinds(kinds)
    folder, out = Path(folder).resolve(), Path(out).resolve()
    if folder.is_relative_to(out):
        raise TeashiError(about(out, Message("results would mix with the recordings. Name another folder.")))
    model, calibration = (Path(own).resolve() if own else None for own in (hand_model, ring_calibration))
    options = _Options(tuple(sorted(kinds)), model, calibration, rate_hz, units, current_calibration())
    given = {kind: _digest(own) if own else None for kind, own in (("hand", model), ("ring", calibration))}
    given["gait"] = _digest(calibration_file()) if options.sensors else None
    groups = _groups(folder, out)
    if not groups:
        raise TeashiError(about(folder, Message("there are no recordings here. Choose another folder.")))
    _spare_inputs(groups, [path for path in (model, calibration) if path], out)
    outcomes, tasks = {}, []
    for name, paths in groups.items():
        progress(0)
        source = " + ".join(path.relative_to(folder).as_posix() for path in paths)
        try:
            state = fingerprint(source, [*map(_digest, paths)], rate_hz, units)
        except TeashiError as error:
            outcomes[name] = Outcome(source, "", "failed", (error.message,))
            continue
        stamp = None if again else _fresh_stamp(out / name, state, given)
        if stamp and (not kinds or stamp["kind"] in kinds):
            outcomes[name] = _outcome(source, "up to date", stamp)
        else:
            tasks.append(((name, source, state), partial(_work, paths, out / name, options)))
    for (name, source, state), found in run_all(tasks, len(tasks), workers, cluster, progress):
        if isinstance(found, Failure):
            outcomes[name] = Outcome(source, "", "failed", (found.reason,))
        elif "files" not in found:
            outcomes[name] = Outcome(source, found["kind"], "no analysis")
        else:
            stamp = {"version": STAMP_VERSION, "fingerprint": state, "calibration": given.get(found["kind"])}
            write_json(out / name / STAMP, stamp | found)
            outcomes[name] = _outcome(source, "analysed", found)
    report = BatchReport(tuple(outcomes[name] for name in groups))
    report.write(out)
    return report


def _spare_inputs(groups: dict[Path, list[Path]], models: list[Path], out: Path) -> None:
    """Beforehand, as the workers are other processes and each knows only its own files."""
    with concerning(out), protecting_inputs([*chain(*groups.values()), *models], ()):
        for path in chain([out / "batch.csv"], *((out / name).glob("*") for name in groups)):
            if path.suffix != ".json" or path.name in ("summary.json", STAMP):
                require_no_input(path)


def _digest(path: Path) -> str:
    with concerning(path), path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _groups(folder: Path, out: Path) -> dict[Path, list[Path]]:
    """By the name of their folder of results."""
    with concerning(folder):
        next(folder.iterdir(), None)
        paths = [
            path.relative_to(folder)
            for path in sorted(folder.rglob("*"))
            if path.is_file() and not path.is_relative_to(out) and path.suffix.lower() not in _NOT_RECORDINGS
        ]
    earlier = {stamp.parent.relative_to(folder) for stamp in folder.rglob(STAMP)}
    alike: dict[Path, list[Path]] = {}
    for path in paths:
        if not (
            any(part.startswith(".") for part in path.parts)
            or path.parent in earlier
            or path.name == "batch.csv"
        ):
            shared = re.sub(r"[\W_]+", "_", _ROLE.sub("", _SIDE.sub("", _stem(path)))).strip("_")
            alike.setdefault(path.parent / (shared or "recording"), []).append(path)
    groups: dict[Path, list[Path]] = {}
    # Some disks ignore case, and one recording's results must not hold another's.
    taken = {"batch.csv", *(str(parent).casefold() for name in alike for parent in name.parents)}
    for shared_name, own in alike.items():
        forces = [path for path in own if "force" in _stem(path).lower()]
        sides = {side[0].lower() for path in own if (side := _SIDE.search(_stem(path)))}
        places = {place_in(_stem(path)) for path in own}
        with_heels = len(places) == len(own) and any(map(names_heel, places))
        together = with_heels or (len(own) == 2 and (len(sides) == 2 or len(forces) == 1))
        together &= len(own) > 1
        for group in [sorted(own, key=forces.__contains__)] if together else [[path] for path in own]:
            name = first = shared_name if together else group[0].with_name(_stem(group[0]))
            number = 1
            while str(name).casefold() in taken:
                number += 1
                name = first.with_name(f"{first.name}-{number}")
            taken.add(str(name).casefold())
            groups[name] = [folder / path for path in group]
    return groups


def _stem(path: Path) -> str:
    return Path(path.name.removesuffix(".gz")).stem


def _fresh_stamp(results: Path, state: str, given: dict[str, str | None]) -> dict[str, Any] | None:
    with suppress(TeashiError, KeyError, TypeError), not_as_input():
        stamp = read_versioned_json(results / STAMP, STAMP_VERSION)
        if (stamp["fingerprint"], stamp["calibration"]) == (state, given.get(stamp["kind"])) and all(
            (results / name).is_file() for name in stamp["files"]
        ):
            return stamp
    return None


def _outcome(source: str, status: Status, found: dict[str, Any]) -> Outcome:
    return Outcome(
        source, found["kind"], status, tuple(found["warnings"]), found["figures"], found["simulated"]
    )


def _work(paths: list[Path], out: Path, options: _Options, progress: Progress) -> dict[str, Any]:
    require_reach(paths[0].parent)
    kind, recordings = _read(paths, options, progress)
    if kind not in _RUN or (options.kinds and kind not in options.kinds):
        return {"kind": kind}
    (out / STAMP).unlink(missing_ok=True)  # until the new files are whole
    summary = _RUN[kind](recordings or paths, out, options, progress)
    return {
        "kind": kind,
        "files": sorted(path.relative_to(out).as_posix() for path in out.rglob("[!.]*") if path.is_file()),
        "simulated": summary["simulated"],
        "figures": figures_of(kind, summary),
        "warnings": summary["warnings"],
    }


def _read(paths: list[Path], options: _Options, progress: Progress) -> tuple[str, list[Recording]]:
    """A ring logger's card has its own reader, and need have no header."""
    try:
        recordings = [
            formats.read(own, rate_hz=options.rate_hz, units=options.units, progress=progress)
            for own in paths
        ]
    except TeashiError:
        if options.ring_calibration and read_bare(paths[0]):
            return "ring", []
        raise
    from .. import placement, thumb

    markers = markers_in(recordings)
    for kind, names in (("thumb", thumb.MARKERS), ("placement", placement.MARKERS)):
        if len(guess_names(names, markers)) > 3:
            return kind, recordings
    streams = [stream for recording in recordings for stream in recording.streams]
    found = set().union(*map(kinds_in, streams))
    if not any(channel.quantity == "gyr" for stream in streams for channel in stream.channels):
        found.discard("gait")
    kind = next((own for own in ("hand", "ring", "gait", "emg") if own in found), "")
    return kind, [] if kind == "ring" else recordings


def _gait(
    recordings: Sequence[Recording], out: Path, options: _Options, progress: Progress
) -> dict[str, Any]:
    from .. import gait

    recordings, applied = calibrated(recordings, options.sensors)
    result = replace(gait.analyse(recordings, progress=progress), sensor_calibration=applied)
    result.write(out, progress=progress)
    return result.summary()


def _hand(
    recordings: Sequence[Recording], out: Path, options: _Options, progress: Progress
) -> dict[str, Any]:
    from .. import hand
    from .result_files import export_hand

    if options.hand_model is None:
        raise TeashiError(Message("A hand needs its link model. Give it, as in --model MODEL.json."))
    model = hand.LinkModel.load(options.hand_model)
    if len(recordings) > 1:
        raise TeashiError(
            Message("A link model fits one hand. Put each hand's files in a folder of their own.")
        )
    poses, simulated = hand.track(recordings[0], model), recordings[0].simulated
    warnings = [*export_hand(poses, out, simulated=simulated), *poses.warnings]
    motion = {
        digit: own if math.isfinite(own) else None for digit, own in hand.total_active_motion(poses).items()
    }
    return {
        "simulated": simulated,
        "total_active_motion_deg": motion,
        "warnings": warnings,
        "notes": poses.notes,
    }


def _ring(paths: Sequence[Path], out: Path, options: _Options, progress: Progress) -> dict[str, Any]:
    from .. import ring

    if options.ring_calibration is None:
        raise TeashiError(Message("A ring needs its calibration. Give it, as in --calibration CAL.json."))
    if len(paths) > 1:
        raise TeashiError(
            Message("A calibration fits one ring. Put each hand's files in a folder of their own.")
        )
    calibration = ring.Calibration.load(options.ring_calibration)
    card = ring.read_card(paths, calibration=calibration, progress=progress)
    result = ring.analyse(
        {card.side or calibration.side or "unknown": (card, calibration)}, progress=progress
    )
    result.write(out)
    return result.summary()


def _thumb(
    recordings: Sequence[Recording], out: Path, options: _Options, progress: Progress
) -> dict[str, Any]:
    from .. import thumb

    result = thumb.analyse(recordings, progress=progress)
    result.write(out)
    return result.summary()


def _placement(
    recordings: Sequence[Recording], out: Path, options: _Options, progress: Progress
) -> dict[str, Any]:
    from .. import placement

    result = placement.analyse(recordings, progress=progress)
    result.write(out)
    return result.summary()


_RUN: dict[str, Any] = {"gait": _gait, "hand": _hand, "ring": _ring, "thumb": _thumb, "placement": _placement}
