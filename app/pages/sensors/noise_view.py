"""A sensor's Allan deviation, and the noise figures read from it."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from ....core.units import parse_unit
from ....widgets.basics import Button, column, label, row, tidy_table
from ....widgets.notice import Notice
from ....widgets.plot import Plot
from ....widgets.text import tr
from ....widgets.theme import theme
from ... import choosers
from ...workspace import Workspace
from .words import sensor_title

if TYPE_CHECKING:
    from ....core.calibration import Noise

_UNITS = ("mg", "deg/s")
_STYLES = (Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DotLine)


class _LogPlot(Plot):
    def __init__(self, left: str) -> None:
        super().__init__(tr("Averaging time [s]"), left)
        self.getAxis("left").setWidth(62)
        self.legend = self.addLegend(offset=(-4, 1), colCount=3)

    def show_curves(self, tau_s: np.ndarray, curves: np.ndarray) -> None:
        self.clear()
        self.legend.setLabelTextColor(theme().text)
        # A stuck axis has no deviation, and so no logarithm.
        x, y = np.log10(tau_s), np.log10(np.where(curves > 0, curves, np.nan))
        for axis, name in enumerate("xyz"):
            pen = pg.mkPen(theme().series[axis], width=2, style=_STYLES[axis])
            self.plot(x, y[:, axis], pen=pen, name=name, antialias=True, connect="finite")
        for side, values, steps in (("bottom", x, (1,)), ("left", y[np.isfinite(y)], (1, 2, 5))):
            powers = range(math.floor(values.min(initial=0)), math.ceil(values.max(initial=0)) + 1)
            marks = [step * 10.0**power for power in powers for step in steps]
            self.getAxis(side).setTicks([[(math.log10(mark), f"{mark:g}") for mark in marks]])


class NoiseView(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._noises: Mapping[str, Noise] = {}
        self._is_simulated = False
        self.sensor = QComboBox()
        self.sensor.setAccessibleName(tr("Sensor"))
        self.sensor.setFixedWidth(160)
        self.sensor.activated.connect(lambda: self.restyle())
        self._duration, self.simulated = label(role="muted"), label(tr("Simulated"), "warning chip")
        self.export = Button(tr("Export noise…"), "file-export-outline", self._export)
        self.plots = [_LogPlot(tr("Allan deviation [{unit}]", unit=unit)) for unit in _UNITS]
        self.table = QTableWidget(6, 4)
        self.table.setHorizontalHeaderLabels([tr("Term"), "x", "y", "z"])
        tidy_table(self.table, tr("Noise figures"), 24)
        self.table.setFixedWidth(480)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        self._warnings = Notice(most_lines=2)
        plots = [
            (column(label(title, "muted"), (plot, 1), spacing=2), 1)
            for title, plot in zip((tr("Accelerometer"), tr("Gyroscope")), self.plots, strict=True)
        ]
        figures = column(row(self.sensor, self._duration, self.simulated, None, self.export), self.table)
        self.setLayout(column((row(*plots, figures), 1), self._warnings))

    def show_noises(self, noises: Mapping[str, Noise], simulated: bool) -> None:
        self._noises, self._is_simulated = noises, simulated
        self.simulated.setVisible(simulated)
        self.sensor.clear()
        for name in noises:
            self.sensor.addItem(sensor_title(name), name)
        self.restyle()

    def restyle(self) -> None:
        noise = self._noises.get(self.sensor.currentData())
        if noise is None:
            return
        self._duration.setText(tr("{seconds:.0f} s at rest", seconds=noise.duration_s))
        self._warnings.say("warning", noise.warnings)
        for index, (quantity, unit) in enumerate(zip((tr("Acc."), tr("Gyr.")), _UNITS, strict=True)):
            axes, factor = slice(3 * index, 3 * index + 3), parse_unit(unit).factor
            self.plots[index].show_curves(noise.tau_s, noise.deviation[:, axes] / factor)
            terms = (
                (tr("{of} white noise [{unit}/√Hz]", of=quantity, unit=unit), noise.white),
                (tr("{of} bias instability [{unit}]", of=quantity, unit=unit), noise.instability),
                (tr("{of} random walk [{unit}/√s]", of=quantity, unit=unit), noise.walk),
            )
            for line, (term, values) in enumerate(terms, 3 * index):
                self.table.setItem(line, 0, QTableWidgetItem(term))
                for place, value in enumerate(values[axes] / factor, 1):
                    item = QTableWidgetItem("–" if math.isnan(value) else f"{value:.3g}")
                    item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
                    self.table.setItem(line, place, item)

    def _export(self) -> None:
        from ....core.calibration import write_noise

        workspace, noises = self._workspace, self._noises
        if parent := choosers.choose_folder(self, tr("Export to a folder")):
            folder = choosers.unused_folder(parent, "noise-simulated" if self._is_simulated else "noise")
            workspace.jobs.run(
                tr("Exporting…"),
                lambda _: write_noise(noises, folder),
                lambda _: workspace.notify(
                    "good", tr("The curves and figures were written to {folder}.", folder=folder)
                ),
            )
