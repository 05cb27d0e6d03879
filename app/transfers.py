"""Files out of the study, for any page."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from ..core.formats.out import FORMATS
from ..core.progress import Progress
from ..core.study import RecordingEntry, export, export_gait, export_hand
from ..core.study.exported import Exported
from ..core.study.exporting import file_stem
from ..core.study.result_files import GAIT_FORMATS, HAND_FORMATS
from ..widgets.form import Form
from ..widgets.text import shown, tr
from . import choosers
from .preferences import recall, remember
from .workspace import Workspace

if TYPE_CHECKING:
    from ..core.gait import GaitResult
    from ..core.hand import Poses


def export_recordings(
    parent: QWidget, workspace: Workspace, entries: Sequence[RecordingEntry] | None
) -> None:
    """None exports the whole study."""
    study = workspace.study
    title = tr("Export all recordings") if entries is None else tr("Export the recording")
    form = Form(parent, title, tr("Files are named by the participant's code."))
    _offer(form, "recordings", (*FORMATS, "bids"))
    names = form.choice("names", tr("Names"), [(tr("Leave out"), False), (tr("Include"), True)])

    def start(folder: Path, chosen: str) -> None:
        named = names.currentData()
        if chosen == "bids":
            folder = choosers.unused_folder(folder, "bids")

        def report(done: Exported) -> None:
            written = tr("Files written to {folder}: {count}.", folder=folder, count=len(done.tables))
            level = "error" if done.unreadable else "warning" if done.warnings else "good"
            workspace.notified.emit(level, [written, *done.unreadable, *done.warnings])

        workspace.jobs.run(
            tr("Exporting…"),
            lambda progress: export(study, folder, entries, format=chosen, names=named, progress=progress),
            report,
        )

    _ask(form, "recordings", start)


def export_walk(parent: QWidget, workspace: Workspace, entry: RecordingEntry, result: GaitResult) -> None:
    def write(folder: Path, chosen: str, progress: Progress) -> list[str]:
        return export_gait(result, folder, chosen, progress=progress)

    explanation = tr("Strides, path and summary are always written as plain tables too.")
    _export_result(parent, workspace, entry, "gait", explanation, GAIT_FORMATS, write)


def export_poses(parent: QWidget, workspace: Workspace, entry: RecordingEntry, poses: Poses) -> None:
    def write(folder: Path, chosen: str, progress: Progress) -> list[str]:
        poses.model.save(folder / "model.json")
        return export_hand(poses, folder, chosen, simulated=entry.simulated, progress=progress)

    explanation = tr("Angles, joints and ranges are always written as plain tables too, with the model.")
    _export_result(parent, workspace, entry, "hand", explanation, HAND_FORMATS, write)


def _export_result(
    parent: QWidget,
    workspace: Workspace,
    entry: RecordingEntry,
    kind: str,
    explanation: str,
    endings: Sequence[str],
    write: Callable[[Path, str, Progress], list[str]],
) -> None:
    form = Form(parent, tr("Export the result"), explanation)
    _offer(form, kind, endings)

    def start(above: Path, chosen: str) -> None:
        folder = above / file_stem(workspace.study, entry, kind)
        written = tr("The result was written to {folder}.", folder=folder)
        workspace.jobs.run(
            tr("Exporting…"),
            lambda progress: write(folder, chosen, progress),
            lambda warnings: workspace.notify("warning" if warnings else "good", written, *warnings),
        )

    _ask(form, kind, start)


def _offer(form: Form, subject: str, endings: Sequence[str]) -> None:
    titles = {ending: shown(own.title) for ending, own in FORMATS.items()}
    titles |= {"bvh": tr("BVH animation (.bvh)"), "bids": tr("BIDS data set")}
    form.choice("format", tr("Format"), [(titles[own], own) for own in endings], recall(f"{subject}-format"))


def _ask(form: Form, subject: str, start: Callable[[Path, str], None]) -> None:
    def choose_folder() -> None:
        chosen = form.fields["format"].currentData()
        if folder := choosers.choose_folder(form, tr("Export to a folder")):
            remember(f"{subject}-format", chosen)
            start(folder, chosen)

    form.ask(tr("Choose a folder…"), choose_folder)
