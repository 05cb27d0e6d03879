"""Importing the two sensors' files, the fit's settings, and correcting files."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from ....core import Recording, TeashiError, formats
from ....core.progress import Progress, part
from ....core.study import RecordingEntry, fit_mounting
from ....widgets.form import Form
from ....widgets.text import tr
from ... import choosers
from ...importing import read_files_form
from ...workspace import Workspace

if TYPE_CHECKING:
    from ....core.mounting import MountingModel, MountingSettings


def _add_settings(form: Form, settings: MountingSettings) -> Callable[[], MountingSettings]:
    hint = tr("Only if the file has several")
    reference = form.line("reference", tr("Reference sensor"), settings.reference_sensor, hint)
    wobbling = form.line("wobbling", tr("Wobbling sensor"), settings.wobbling_sensor, hint)
    clocks = [(tr("The same for both"), False), (tr("Different: align by the motion"), True)]
    align = form.choice("align", tr("Clocks"), clocks, settings.align)
    methods = [(tr("Least squares"), "least-squares"), (tr("Kalman filter, as in the paper"), "kalman")]
    method = form.choice("method", tr("Method"), methods, settings.method)
    return lambda: replace(
        settings,
        method=method.currentData(),
        align=align.currentData(),
        reference_sensor=reference.text().strip(),
        wobbling_sensor=wobbling.text().strip(),
    )


def edit_settings(
    parent: QWidget, settings: MountingSettings, apply: Callable[[MountingSettings], object]
) -> None:
    form = Form(parent, tr("Settings of the fit"))
    chosen = _add_settings(form, settings)
    form.ask(tr("Fit again"), lambda: apply(chosen()))


def import_pair(parent: QWidget, workspace: Workspace, done: Callable[[RecordingEntry], object]) -> None:
    from ....core import mounting

    participant, study, visit = workspace.participant, workspace.study, workspace.visit
    paths = choosers.choose_files(parent, tr("Import the two sensors: two files, or one with both"))
    if not paths or participant is None:
        return
    if len(paths) > 2:
        workspace.notify("error", tr("Choose two files, or one that has both sensors."))
        return
    form = Form(parent, tr("Import for {code}", code=participant.code))
    title = form.line("title", tr("Title"), tr("Mounting error"))
    likely = next((k for k, own in enumerate(paths) if own.name.lower().startswith(("ref", "firm"))), 0)
    first = form.choice(
        "first", tr("File of the reference"), [(own.name, k) for k, own in enumerate(paths)], likely
    )
    chosen = _add_settings(form, mounting.MountingSettings())
    entered: list[tuple[str, int, MountingSettings]] = []

    def add(recordings: list[Recording], progress: Progress) -> tuple[RecordingEntry, list[str]]:
        name, swapped, settings = entered[-1]
        recordings = recordings[::-1] if swapped else recordings
        # Fitted before it is filed, so that the form can ask again.
        mounting.fit(recordings[0], recordings[-1], settings, progress=part(progress, 0, 2))
        entry = study.add_recording(visit or study.visit_on(participant), recordings, title=name)
        fit_mounting(study, entry, settings)
        return entry, [text for recording in recordings for text in (*recording.warnings, *recording.notes)]

    def finish(outcome: tuple[RecordingEntry, list[str]]) -> None:
        workspace.notify("warning", *dict.fromkeys(outcome[1]))
        workspace.refresh()
        done(outcome[0])

    def remember() -> None:
        entered.append((title.text(), first.currentData(), chosen()))

    read_files_form(form, workspace, paths, tr("Import"), add, finish, ask_feet=False, check=remember)


def correct_files(parent: QWidget, workspace: Workspace, model: MountingModel) -> None:
    paths = choosers.choose_files(parent, tr("Choose the wobbling sensor's files to correct"))
    if not paths:
        return
    explanation = tr(
        "Each is written as a plain table beside the original, with “corrected” added to its name."
    )
    form = Form(parent, tr("Correct files"), explanation)
    field = form.line("sensor", tr("Wobbling sensor"), hint=tr("Only if the file has several"))
    targets = [path.with_name(f"{Path(path.name.removesuffix('.gz')).stem}_corrected.csv") for path in paths]
    sensor = [""]

    def check() -> None:
        sensor.append(field.text().strip())
        for target in targets:
            if target.exists() or targets.count(target) > 1:
                raise TeashiError(tr("{file} is there already. Move or rename it first.", file=target.name))

    def write(recordings: list[Recording], progress: Progress) -> list[str]:
        corrected = [model.correct(own, sensor[-1]) for own in recordings]
        for index, (own, target) in enumerate(zip(corrected, targets, strict=True)):
            formats.write(own, target, progress=part(progress, index, len(paths)))
        return list(dict.fromkeys(warning for own in corrected for warning in own.warnings))

    def report(warnings: list[str]) -> None:
        written = tr("Files written to {folder}: {count}.", folder=paths[0].parent, count=len(paths))
        workspace.notify("warning" if warnings else "good", written, *warnings)

    read_files_form(form, workspace, paths, tr("Correct"), write, report, ask_feet=False, check=check)
