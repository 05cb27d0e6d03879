"""The page: calibrate a set of sensors, and see how each stands."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFileDialog, QStackedWidget, QTabBar, QWidget

from ....core import Recording, TeashiError
from ....widgets.basics import Button, card, column, empty_state, label, panel, row
from ....widgets.form import Form
from ....widgets.notice import Notice
from ....widgets.text import tr
from ... import choosers
from ...preferences import recall, remember
from ...workspace import Workspace
from .guide import Guide
from .measuring import Outcome, Procedure, sensor_names
from .noise_view import NoiseView
from .sensor_table import SensorRow, SensorTable
from .store import calibration_file, clear_calibration, current_calibration, keep_calibration
from .words import procedure_title

if TYPE_CHECKING:
    from ....core.calibration import Calibration


class SensorsPage(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._kept: Calibration | None = None
        self._trial: Calibration | None = None
        """From simulated data: shown, and never stored."""
        self._faults: dict[Procedure, dict[str, str]] = {}
        self._connected: list[str] = []
        self._devices: list[str] = []
        self.guide, self.sensors, self.problem = Guide(workspace), SensorTable(), Notice()
        self.noise: NoiseView | None = None
        self.start: dict[Procedure, Button] = {}
        self.from_files: dict[Procedure, Button] = {}
        procedures = row(
            (self._offer("faces", "cube-outline", tr("Accelerometer and gyroscope. About 2 minutes.")), 1),
            (self._offer("compass", "compass-outline", tr("Hard and soft iron. About half a minute.")), 1),
            (self._offer("noise", "waveform", tr("Optional: Allan deviation. A minute or more.")), 1),
        )
        self.load = Button(tr("Load…"), "folder-open-outline", self._load)
        self.export = Button(tr("Export…"), "file-export-outline", self._export)
        self.clear = Button(tr("Clear…"), "delete-outline", self._clear)
        self.tabs = QTabBar()
        self.tabs.setAccessibleName(tr("Results"))
        self.tabs.setDrawBase(False)
        for title in (tr("Calibration"), tr("Noise")):
            self.tabs.addTab(title)
        self._no_sensors = empty_state(
            "cube-outline",
            tr("No sensor is calibrated yet"),
            tr("Do this once for each set of sensors. Begin with faces and turns, or load a calibration."),
        )
        self._no_noise = empty_state(
            "waveform", tr("No noise measured yet"), tr("Start Noise, or give it the file of a long rest.")
        )
        self._results = QStackedWidget()
        for widget in (self._no_sensors, self._no_noise, self.sensors):
            self._results.addWidget(widget)
        toolbar = row(self.tabs, None, self.load, self.export, self.clear, spacing=6)
        self._overview = panel(column(procedures, (card(toolbar, self.problem, (self._results, 1)), 1)))
        self._stack = QStackedWidget()
        self._stack.addWidget(self._overview)
        self._stack.addWidget(self.guide)
        self.setLayout(column(self._stack, margin=10))
        self.tabs.currentChanged.connect(lambda: self._present())
        self.guide.opened.connect(lambda: self._stack.setCurrentWidget(self.guide))
        self.guide.closed.connect(lambda: self._stack.setCurrentWidget(self._overview))
        self.guide.accepted.connect(self._accept)
        workspace.polled.connect(self._watch_devices)
        self._present()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _offer(self, procedure: Procedure, picture: str, purpose: str) -> QWidget:
        title = procedure_title(procedure)
        start = Button(tr("Start"), picture, partial(self.guide.begin, procedure), "primary")
        files = Button(tr("From files…"), "file-import-outline", partial(self.guide.from_files, procedure))
        for button in (start, files):
            button.setAccessibleDescription(title)
        self.start[procedure], self.from_files[procedure] = start, files
        return card(
            label(title, "title"), label(purpose, "muted", wrap=True), row(start, files, None), spacing=6
        )

    def _real_devices(self) -> list[str]:
        return [own.name for own in self._workspace.statuses if own.samples and not own.simulated]

    def _watch_devices(self) -> None:
        if self.isVisible() and self._real_devices() != self._devices:
            self._refresh()

    def _refresh(self) -> None:
        live, self._devices = self._workspace.live, self._real_devices()
        streams = tuple(stream for name in self._devices if (stream := live.latest(name, 0.1)))

        def show(kept: Calibration | None, connected: list[str], *problems: str) -> None:
            self._kept, self._connected = kept, connected
            self.problem.say("error", problems)
            self._present()

        if not streams and not calibration_file().exists():  # then the method need not be loaded
            show(None, [])
            return
        self._workspace.jobs.run(
            tr("Reading…"),
            lambda _: (current_calibration(), sensor_names(Recording(streams))),
            lambda found: show(*found),
            lambda error: show(None, [], error.message, tr("Load a calibration, or clear this one.")),
        )

    def _present(self) -> None:
        kept = self._kept.sensors if self._kept else {}
        failed = self._faults.values()
        rows = [
            SensorRow(name, kept.get(name, {}), [faults[name] for faults in failed if name in faults])
            for name in sorted({*kept, *self._connected}.union(*failed))
        ]
        if self._trial:
            rows += [SensorRow(name, parts, simulated=True) for name, parts in self._trial.sensors.items()]
        self.sensors.show_rows(rows)
        if self.tabs.currentIndex():
            self._results.setCurrentWidget(self.noise or self._no_noise)
        else:
            self._results.setCurrentWidget(self.sensors if rows else self._no_sensors)
        for button in (self.load, self.export, self.clear):
            button.setVisible(not self.tabs.currentIndex())
        self.export.setEnabled(self._kept is not None)
        self.clear.setEnabled(bool(self._trial or any(failed)) or calibration_file().exists())

    def _accept(self, outcome: Outcome) -> None:
        from ....core.calibration import Calibration

        found = Calibration(outcome.corrections)
        with self._workspace.reporting():  # if it cannot be stored, the verdict stays for another try
            if outcome.procedure == "noise":
                if self.noise is None:  # plots are slow to make
                    self.noise = NoiseView(self._workspace)
                    self._results.addWidget(self.noise)
                self.noise.show_noises(outcome.noises, outcome.simulated)
            elif outcome.simulated:
                self._trial = self._trial.updated(found) if self._trial else found
            else:
                before = current_calibration()
                keep_calibration(before.updated(found) if before else found)
                self._faults[outcome.procedure] = outcome.faults
            self.guide.leave()
            self.start[outcome.procedure].setFocus()
            self.tabs.setCurrentIndex(int(outcome.procedure == "noise"))
            self._refresh()

    def _load(self) -> None:
        names, _ = QFileDialog.getOpenFileNames(self, tr("Load a calibration"), recall("folder"), _kinds())
        if not names:
            return
        remember("folder", str(Path(names[0]).parent))

        def read(_: object) -> Calibration:
            from ....core.calibration import Calibration, load

            found = Calibration({})
            for name in names:  # faces and compass may have gone to separate files
                found = found.updated(load(name))
            if not found.sensors:
                raise TeashiError(tr("That calibration holds no sensor. Choose another file."))
            return found

        self._workspace.jobs.run(tr("Reading…"), read, self._adopt)

    def _adopt(self, loaded: Calibration) -> None:
        def replace() -> None:
            keep_calibration(loaded)
            self._faults = {}
            self._refresh()

        self.tabs.setCurrentIndex(0)
        if any(part.simulated for parts in loaded.sensors.values() for part in parts.values()):
            self._trial = loaded
            self._workspace.notify(
                "info", tr("That calibration comes from simulated data, so it is not kept.")
            )
            self._present()
        elif calibration_file().exists():
            advice = tr("The present one is lost unless you have exported it.")
            Form(self, tr("Replace the calibration?"), advice).ask(tr("Replace"), replace, danger=True)
        else:
            with self._workspace.reporting():
                replace()

    def _export(self) -> None:
        from ....core.calibration import save

        suggestion = str(Path(recall("folder") or Path.home(), "calibration.json"))
        with self._workspace.reporting():
            name = choosers.name_file(self, tr("Export the calibration"), suggestion, _kinds())
            if name and self._kept:
                save(self._kept, name)
                self._workspace.notify("good", tr("The calibration was written to {file}.", file=name))

    def _clear(self) -> None:
        def clear() -> None:
            clear_calibration()
            self._trial, self._faults = None, {}
            self._refresh()

        advice = tr("Samples will be used as they come. Export it first if you may need it again.")
        Form(self, tr("Clear the calibration?"), advice).ask(tr("Clear"), clear, danger=True)


def _kinds() -> str:
    return tr("Calibrations") + " (*.json)"
