"""A fit: the advice, the figures and the plots."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from PySide6.QtWidgets import QComboBox, QTabWidget, QWidget

from ....widgets.basics import card, column, label, row
from ....widgets.figure_table import FigureTable
from ....widgets.notice import Notice
from ....widgets.text import number_text, tr
from .plots import AxisTraces, ConvergencePlots, Response, axis_names

if TYPE_CHECKING:
    from ....core.mounting import MountingFit


class ResultView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.found: MountingFit | None = None
        self.advice, self.warnings = Notice(), Notice(most_lines=3)
        self.sensor, self.quantity = QComboBox(), QComboBox()
        for box, name in ((self.sensor, tr("Sensor")), (self.quantity, tr("Quantity"))):
            box.setAccessibleName(name)
        self.sensor.activated.connect(self._show_sensor)
        self.quantity.activated.connect(self._show_quantity)
        self.lowest, self.left = label(role="figure"), label(role="figure")
        self.rings, self.figures = FigureTable(tr("Ringing")), FigureTable(tr("Figures"))
        self.rings.setFixedHeight(102)
        tiles = row(
            (column(label(tr("Lowest ringing [Hz]"), "small"), self.lowest, spacing=0), 1),
            (column(label(tr("Wobble left [%]"), "small"), self.left, spacing=0), 1),
        )
        note = label(
            tr("Errors are root mean squares on the samples kept out of the fit."), "small", wrap=True
        )
        side = card(row((self.sensor, 1), (self.quantity, 1)), tiles, self.rings, (self.figures, 1), note)
        side.setFixedWidth(370)
        self.prediction, self.correction = AxisTraces(), AxisTraces()
        self.response, self.convergence = Response(), ConvergencePlots()
        self.tabs = QTabWidget()
        self.tabs.addTab(self.prediction, tr("Measured and predicted"))
        self.tabs.addTab(self.correction, tr("Corrected"))
        self.tabs.addTab(self.response, tr("Frequency response"))
        self.tabs.addTab(self.convergence, tr("Convergence"))
        self.setLayout(column(self.warnings, self.advice, (row(side, (card(self.tabs, margin=8), 1)), 1)))

    def show_fit(self, found: MountingFit) -> None:
        self.found = found
        self.warnings.say("warning", [*found.warnings, *found.notes])
        self.sensor.clear()
        self.sensor.addItems(list(found.checks))
        self.sensor.setVisible(len(found.checks) > 1)
        self._show_sensor()

    def _show_sensor(self) -> None:
        from ....core.mounting.checks import advice

        assert self.found is not None
        mount, before = self.found.model.mounts[self.sensor.currentText()], self.quantity.currentData()
        level, words = advice(mount)
        self.advice.say(level, [words])
        self.quantity.clear()
        for quantity in mount.inverses:
            self.quantity.addItem(tr("Acceleration") if quantity == "acc" else tr("Angular rate"), quantity)
        self.quantity.setCurrentIndex(max(0, self.quantity.findData(before)))
        self._show_quantity()

    def _show_quantity(self) -> None:
        assert self.found is not None
        name, quantity = self.sensor.currentText(), self.quantity.currentData()
        mount, check = self.found.model.mounts[name], self.found.checks[name][quantity]
        transfer, figures = mount.inverses[quantity].transfer, self.found.model.summary()[name]
        unit, scale = (tr("m/s²"), 1.0) if quantity == "acc" else (tr("°/s"), 180 / math.pi)
        self.lowest.setText(number_text(figures["lowest_natural_frequency_hz"], 1))
        self.left.setText(number_text(figures[quantity]["left_percent"], 1))
        self.rings.show_rows(
            [tr("Axis"), tr("Natural [Hz]"), tr("Damping"), tr("Peak gain")],
            [
                [axis, *map(number_text, ring or [None] * 3, (1, 2, 1))]
                for axis, ring in zip(axis_names(transfer), mount.ringing(quantity), strict=True)
            ],
        )
        score = mount.scores[quantity]
        rows = [
            (tr("Yaw [°]"), figures["yaw_deg"], 1),
            (tr("Pitch [°]"), figures["pitch_deg"], 1),
            (tr("Roll [°]"), figures["roll_deg"], 1),
            (tr("Lever arm [mm]"), _length(figures["lever_arm_mm"]), 0),
            (tr("Variance predicted [%]"), 100 * score.explained, 2),
            (tr("Error as recorded [{unit}]", unit=unit), scale * score.raw, 2),
            (tr("Error turned straight [{unit}]", unit=unit), scale * score.wobble, 2),
            (tr("Error corrected [{unit}]", unit=unit), scale * score.left, 2),
            (tr("Motion reached [Hz]"), mount.band_hz[quantity], 0),
            (tr("Clock offset [s]"), mount.clock_offset_s, 4),
        ]
        self.figures.show_rows(
            [tr("Figure"), ""], [[text, number_text(value, decimals)] for text, value, decimals in rows]
        )
        signals = [(tr("Measured"), check.measured, 1, True), (tr("Predicted"), check.predicted, 0, False)]
        self.prediction.show_signals(check.time_s, signals, unit, scale)
        signals = [
            (tr("Only turned straight"), check.straightened, -1, False),
            (tr("Reference"), check.reference, 1, True),
            (tr("Corrected"), check.corrected, 0, False),
        ]
        self.correction.show_signals(check.time_s, signals, unit, scale)
        self.response.show_transfer(transfer, mount.band_hz[quantity])
        convergence = self.found.convergence[name].get(quantity)
        self.tabs.setTabVisible(self.tabs.indexOf(self.convergence), convergence is not None)
        if convergence:
            self.convergence.show_convergence(convergence)


def _length(vector: Any) -> float | None:
    return math.hypot(*vector) if vector else None
