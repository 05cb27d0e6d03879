"""The page: it decides what is shown, for whoever is chosen."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date
from typing import TYPE_CHECKING, Any

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QWidget

from ....core import Event
from ....core.quality import Mark, find_marks
from ....core.study import RecordingEntry, Study
from ....core.study import hand_results as stored
from ....core.study.kinds import assign_kind, kinds_of
from ....widgets.basics import Button, card, column, empty_state, label, panel, row
from ....widgets.text import date_text, tr
from ... import transfers
from ...stage import Stage
from ...wobble import WobbleButton
from ...words import recording_title, timed_title
from ...workspace import Workspace
from .gallery import Gallery
from .live import LiveHand
from .procedures import Procedures, devices_with
from .review import Review

if TYPE_CHECKING:
    from ....core.hand import Poses

Choice = RecordingEntry | str | None
"""A recording, ``live`` or ``gallery``."""


class HandPage(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._choice: Choice = None
        self._shown: object = None
        self._devices: list[str] = []
        self._guiding: object = None
        self._connected: object = []
        self.procedures = procedures = Procedures(self, workspace, self._show_guide, self._show_anew)
        self.choices = QComboBox()
        self.choices.setAccessibleName(tr("Recording"))
        self.choices.setFixedWidth(230)
        self.choices.activated.connect(lambda: self.open(self.choices.currentData()))
        self._simulated = label(tr("Simulated"), "warning chip")
        self.record = Button(tr("Record"), "record", self._toggle_recording, "primary")
        self.grasps = Button(
            tr("Grasps"), "hand-okay", lambda: self._with_holder(procedures.grasps, self._todays_match()[0])
        )
        self.calibrate = Button(tr("Calibrate…"), "ruler", procedures.calibrate)
        self.check = Button(
            tr("Check mounting"), "", lambda: self._with_holder(procedures.check_mounting, self._any_holder())
        )
        self.import_files = Button(tr("Import…"), "", procedures.import_files)
        self.export = Button(tr("Export…"), "", self._export)
        self.wobble = WobbleButton(workspace, self._show_anew)
        actions = (
            self.record,
            self.grasps,
            self.calibrate,
            self.check,
            self.import_files,
            self.wobble,
            self.export,
        )
        self._toolbar = panel(row(self.choices, self._simulated, None, *actions, spacing=6))

        self.live, self.review, self.gallery = LiveHand(workspace), Review(workspace), Gallery()
        self._gallery_card = card(self.gallery)
        picture = "hand-back-right-outline"
        self._no_device = card(
            empty_state(
                picture,
                tr("No hand in this visit yet"),
                tr("Connect the hand's sensors on the Record page, or import files."),
            )
        )
        advice = tr("Calibrate a new hand. For someone calibrated before, Check mounting is enough.")
        self._no_model = card(empty_state(picture, tr("The connected hand is not calibrated today"), advice))
        self.stage = Stage(workspace, picture, tr("Nothing to show"), tr("The recording is safe."))
        self.stage.add(
            self._no_device,
            self._no_model,
            self.live,
            self.review,
            self._gallery_card,
            procedures.guide,
            procedures.layout_trial,
        )
        self.setLayout(column(self._toolbar, (self.stage, 1), margin=10))
        self.stage.turned.connect(self._fit_toolbar)
        self.stage.failed.connect(self._forget_failure)
        self.gallery.chosen.connect(self.open)
        self.review.compare.activated.connect(self._compare)
        self.review.method.activated.connect(lambda: self._show_anew(self._choice))
        workspace.changed.connect(self._refresh)
        workspace.polled.connect(self._notice_devices)

    def open(self, choice: Choice) -> None:
        self._choice = choice
        self._refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _notice_devices(self) -> None:
        if self._connected != (now := [(own.name, own.state) for own in self._workspace.statuses]):
            self._connected = now
            self._refresh()

    def _device_is_simulated(self) -> bool:
        return any(own.simulated for own in self._workspace.live.devices if own.name in self._devices)

    def _any_holder(self) -> RecordingEntry | None:
        """The recording with the latest model that could serve the connected hand."""
        study, participant = self._workspace.study, self._workspace.participant
        if participant and self._workspace.device_names("hand"):
            return stored.latest_model_entry(study, participant, self._device_is_simulated())
        return None

    def _todays_match(self) -> tuple[RecordingEntry | None, list[str]]:
        """Today's latest model that a connected device can feed, and that device; else any hand's device."""
        workspace, study = self._workspace, self._workspace.study
        visits = study.visits(workspace.participant) if workspace.participant else []
        simulated = {own.name: own.simulated for own in workspace.live.devices}
        for visit in (own for own in visits if own.date == str(date.today())):
            for kind in sorted(set(simulated.values())):
                for holder in reversed(stored.model_entries(study, visit, kind)):
                    names = devices_with(workspace, stored.sensors_in(study, holder))
                    if names := [name for name in names if simulated[name] == kind]:
                        return holder, names
        return None, workspace.device_names("hand")

    def _with_holder(self, start: Callable[[RecordingEntry], object], holder: RecordingEntry | None) -> None:
        if holder:
            start(holder)

    def _refresh(self) -> None:
        workspace, study = self._workspace, self._workspace.study
        holder, self._devices = self._todays_match()
        if self._guiding == workspace.subject():
            return
        self._guiding = None
        self.procedures.abandon()
        purposes = {
            own: stored.purpose_of(study, own)[0]
            for own in workspace.recordings()
            if "hand" in kinds_of(study, own)
        }
        wanted = self._choice.id if isinstance(self._choice, RecordingEntry) else self._choice
        entries = [own for own, kind in purposes.items() if kind in ("", "grasp") or own.id == wanted]
        grasps = [own for own, kind in purposes.items() if kind == "grasp"]
        offered: dict[str, tuple[str, Choice]] = {}
        if self._devices and workspace.participant:
            offered["live"] = tr("Live"), "live"
        if grasps:
            offered["gallery"] = tr("Gallery of grasps"), "gallery"
        offered |= {own.id: (timed_title(own), own) for own in reversed(entries)}
        key = wanted if wanted in offered else next(iter(offered), None)
        self._choice = offered[key][1] if key else None
        self.choices.clear()
        for text, choice in offered.values():
            self.choices.addItem(text, choice)
        self.choices.setCurrentIndex(list(offered).index(key) if key else -1)
        self.choices.setVisible(bool(offered))
        self._enable(holder, grasps)
        state = (
            workspace.subject(),
            key,
            holder and holder.id,
            self._devices if key == "live" else [own.id for own in grasps] if key == "gallery" else None,
        )
        if state != self._shown:
            self._shown = state if self.isVisible() else None
            self._present(holder, grasps)

    def _enable(self, holder: RecordingEntry | None, grasps: list[RecordingEntry]) -> None:
        workspace, choice = self._workspace, self._choice
        idle, recording = (
            workspace.participant is not None and not workspace.recorder,
            bool(workspace.recorder),
        )
        self.record.change(
            *((tr("Stop"), "stop", "danger") if recording else (tr("Record"), "record", "primary"))
        )
        self.record.setEnabled(recording or (idle and holder is not None))
        self.grasps.setEnabled(idle and holder is not None and holder == self._any_holder())
        self.calibrate.setEnabled(idle and bool(devices_with(workspace, ())))
        self.check.setEnabled(idle and self._any_holder() is not None)
        self.import_files.setEnabled(idle)
        self.wobble.follow(choice if isinstance(choice, RecordingEntry) else None)
        shown = [choice] if isinstance(choice, RecordingEntry) else grasps * (choice == "gallery")
        self._simulated.setVisible(
            any(own.simulated for own in shown) or (choice == "live" and self._device_is_simulated())
        )

    def _present(self, holder: RecordingEntry | None, grasps: list[RecordingEntry]) -> None:
        workspace, study, choice = self._workspace, self._workspace.study, self._choice
        method = self.review.method.currentData()
        if choice is None:
            self.stage.turn_to(self._no_device if workspace.participant else self.stage.nobody)
        elif isinstance(choice, RecordingEntry):
            self._load(
                lambda: (*stored.track_hand(study, choice, method), *_events_and_marks(study, choice)),
                lambda found: self._review(choice, *found),
            )
        elif choice == "gallery":
            latest = {stored.purpose_of(study, own)[1]: own for own in grasps}.values()
            self._load(lambda: [(own, stored.held_posture(study, own)) for own in latest], self._show_gallery)
        elif holder is None:
            self.stage.turn_to(self._no_model)
        else:
            self._load(lambda: _warmed_up(workspace, holder), self._follow)

    def _load(self, work: Callable[[], Any], done: Callable[[Any], object]) -> None:
        if self.isVisible():
            self.stage.load(lambda _: work(), done)
        else:
            self.stage.turn_to(self.stage.busy)

    def _fit_toolbar(self, view: QWidget) -> None:
        self.live.stop()
        self._toolbar.setVisible(view not in (self.procedures.guide, self.procedures.layout_trial))
        self.export.setEnabled(view is self.review)

    def _forget_failure(self) -> None:
        self._shown = None
        self.review.method.setCurrentIndex(0)  # its box is out of sight, and may have been the cause

    def _follow(self, wearing: stored.Wearing) -> None:
        self.stage.turn_to(self.live)
        self.live.follow(wearing, self._devices[0])

    def _show_gallery(self, grasps: list[tuple[RecordingEntry, stored.Posture]]) -> None:
        self.stage.turn_to(self._gallery_card)
        self.gallery.show_grasps(grasps)

    def _review(
        self, entry: RecordingEntry, poses: Poses, warnings: list[str], events: Any, marks: list[Mark]
    ) -> None:
        study, compare = self._workspace.study, self.review.compare
        self.stage.turn_to(self.review)
        self.review.show_poses(poses, recording_title(entry), warnings, events)
        self.review.timeline.show_marks(marks)
        compare.clear()
        compare.addItem(tr("Compare with…"), None)
        for visit in study.visits(study.filed_under(entry)[0]):
            for own in study.recordings(visit):
                alike = (
                    own.id != entry.id and own.simulated == entry.simulated and "hand" in kinds_of(study, own)
                )
                if alike and stored.purpose_of(study, own)[0] in ("", "grasp"):
                    compare.addItem(f"{recording_title(own)}, {date_text(visit.date)}", own)

    def _compare(self) -> None:
        study, entry, title = (
            self._workspace.study,
            self.review.compare.currentData(),
            self.review.compare.currentText(),
        )
        self.stage.drop()
        self.review.show_other(None)
        method = self.review.method.currentData()
        if entry:
            self.stage.load_beside(
                lambda _: stored.track_hand(study, entry, method),
                lambda found: self.review.show_other(found[0], title, found[1]),
            )

    def _show_guide(self, guide: QWidget) -> None:
        self._guiding, self._shown = self._workspace.subject(), None
        self.stage.turn_to(guide)

    def _show_anew(self, choice: Choice) -> None:
        self._guiding = self._shown = None
        self.open(choice)

    def _toggle_recording(self) -> None:
        workspace = self._workspace
        with workspace.reporting():
            if workspace.recorder:
                self.open(workspace.stop_recording())
            else:
                self._choice = "live"
                workspace.start_recording(tr("Hand"), self._devices)
                self.live.restart()
                if workspace.recorder and self._devices[0] not in workspace.device_names("hand"):
                    assign_kind(workspace.study, workspace.study.recording(workspace.recorder.id), "hand")

    def _export(self) -> None:
        if isinstance(self._choice, RecordingEntry) and self.review.poses:
            transfers.export_poses(self, self._workspace, self._choice, self.review.poses)


def _events_and_marks(study: Study, entry: RecordingEntry) -> tuple[Sequence[Event], list[Mark]]:
    recording = stored.load_hand(study, entry)
    return recording.events, find_marks(recording)


def _warmed_up(workspace: Workspace, holder: RecordingEntry) -> stored.Wearing:
    """The live view tracks on the interface thread, so any compiling is done here first."""
    from ....core.hand import Tracker

    wearing, (stream,) = (
        stored.wearing_in(workspace.study, holder),
        stored.load_hand(workspace.study, holder).streams,
    )
    Tracker(wearing.model).update(replace(stream, time=stream.time[:20], values=stream.values[:20]))
    return wearing
