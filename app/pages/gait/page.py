"""The page: choose or record a walk, and see its result."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from ....core import Event
from ....core.quality import Mark
from ....core.study import RecordingEntry, analyse_gait, save_gait
from ....core.study.gait_results import earlier_gait, saved_gait_choices, walk_marks
from ....core.study.kinds import kinds_of
from ....widgets.basics import Button, card, column, empty_state, panel, row
from ....widgets.text import tr
from ... import importing, transfers
from ...recording_choice import RecordingChoice
from ...stage import Stage
from ...wobble import WobbleButton
from ...workspace import Workspace
from .guided_walk import GuidedWalk
from .result_view import ResultView
from .settings_form import edit_settings

if TYPE_CHECKING:
    from ....core.gait import GaitResult, GaitSettings
    from ....core.progress import Progress


class GaitPage(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.entry: RecordingEntry | None = None
        self._analysed: RecordingEntry | None = None
        self._guiding: object = None
        self.recordings = RecordingChoice(self.open, new_to_front=True)
        self.ten_metres = Button(tr("10 m walk"), "walk", lambda: self._guide("10m"), "primary")
        self.timed = Button(tr("Timed walk"), "timer-outline", lambda: self._guide("timed"), "primary")
        self.import_files = Button(
            tr("Import…"),
            "file-import-outline",
            lambda: importing.import_files(self, workspace, self._imported),
        )
        self.settings = Button(tr("Settings…"), "tune", self._edit_settings)
        self.export = Button(tr("Export…"), "file-export-outline", self._export)
        self.wobble = WobbleButton(workspace, self._analyse)
        actions = self.ten_metres, self.timed, self.import_files, self.settings, self.wobble, self.export
        self._toolbar = panel(row(self.recordings, self.recordings.simulated, None, *actions, spacing=6))

        self.view, self.guided = ResultView(), GuidedWalk(workspace)
        self._nothing = card(
            empty_state(
                "shoe-print",
                tr("No walk in this visit yet"),
                tr("Start a 10 m walk or a timed walk, or import files."),
            )
        )
        advice = tr(
            "The recording is safe. Change the settings, or import the files again with the right units."
        )
        self.stage = Stage(workspace, "shoe-print", tr("No strides to show"), advice)
        self.stage.add(self._nothing, self.view, self.guided)
        self.setLayout(column(self._toolbar, (self.stage, 1), margin=10))
        self.stage.turned.connect(self._fit_toolbar)
        self.view.edited.connect(self._save)
        self.guided.closed.connect(self._end_guide)
        workspace.changed.connect(self._refresh)

    def open(self, entry: RecordingEntry | None) -> None:
        self.entry = entry
        self.recordings.know(self._workspace.recordings())
        if self.guided.step.phase in ("ready", "verdict") and self.stage.showing(self.guided):
            self.stage.turn_to(self._nothing)
        self._refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        workspace = self._workspace
        entries = [entry for entry in workspace.recordings() if "gait" in kinds_of(workspace.study, entry)]
        self.entry = self.recordings.offer(entries, self.entry)
        for button in (self.ten_metres, self.timed, self.import_files):
            button.setEnabled(workspace.participant is not None)
        self.settings.setEnabled(self.entry is not None)
        self.wobble.follow(self.entry)
        if self.stage.showing(self.guided) and self._guiding == workspace.subject():
            return
        if self.entry is None:
            self._analysed = None
            self.stage.turn_to(self._nothing if workspace.participant else self.stage.nobody)
        elif self.entry != self._analysed:
            # Never leave another person's result on view, even for a moment.
            self._analysed = None
            self.stage.turn_to(self.stage.busy)
            if self.isVisible():
                self._analyse(self.entry)

    def _fit_toolbar(self, view: QWidget) -> None:
        self._toolbar.setVisible(view is not self.guided)
        self.export.setEnabled(view is self.view)

    def _analyse(
        self, entry: RecordingEntry, settings: GaitSettings | None = None, feet: list[str] | None = None
    ) -> None:
        study = self._workspace.study
        self._analysed = entry

        def work(progress: Progress) -> tuple[GaitResult, tuple[Event, ...], list[Mark]]:
            result, parts = (
                analyse_gait(study, entry, settings, foot=feet, progress=progress),
                study.load(entry),
            )
            return result, parts[0].events, walk_marks(parts, result)

        self.stage.load(work, lambda outcome: self._present(entry, *outcome))

    def _present(
        self, entry: RecordingEntry, result: GaitResult, events: tuple[Event, ...], marks: list[Mark]
    ) -> None:
        self._save(result)
        if result.strides.empty:
            self.stage.fail(*result.warnings)
            return
        earlier = earlier_gait(self._workspace.study, entry, result.settings.test)
        self.stage.turn_to(self.view)
        self.view.timeline.show_marks(marks)
        self.view.show_result(result, events, earlier[1] if earlier else None)

    def _save(self, result: GaitResult) -> None:
        with self._workspace.reporting():
            if self._analysed:
                save_gait(self._workspace.study, self._analysed, result)

    def _imported(self, entry: RecordingEntry) -> None:
        self._workspace.notify("info")  # the file's warnings come with the result
        self.open(entry)

    def _guide(self, test: str) -> None:
        workspace = self._workspace
        no_feet = "" if workspace.device_names("gait") else tr("Connect the sensors on the shoes first.")
        if reason := workspace.why_not_ready() or no_feet:
            workspace.page_wanted.emit("devices")
            workspace.notify("info", reason)
            return
        self._guiding = workspace.subject()
        self._analysed = None
        self.stage.turn_to(self.guided)
        self.guided.begin(test)

    def _end_guide(self, entry: RecordingEntry | None) -> None:
        self.open(entry or self.entry)

    def _edit_settings(self) -> None:
        entry, study = self.entry, self._workspace.study
        with self._workspace.reporting():
            if entry:
                settings, feet = saved_gait_choices(study, entry)
                feet = feet or [""] * len(study.load(entry))
                edit_settings(
                    self, settings, entry.notes, feet, lambda new, sides: self._analyse(entry, new, sides)
                )

    def _export(self) -> None:
        if self.entry and self.view.result:
            transfers.export_walk(self, self._workspace, self.entry, self.view.result)
