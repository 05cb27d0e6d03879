"""One study: the maps of strain and travel, the forearm's twist, and the advice."""

from collections.abc import Mapping

import pyqtgraph as pg
from PySide6.QtWidgets import QComboBox, QWidget

from .....core.placement import PlacementResult
from .....widgets.basics import card, column, label, row
from .....widgets.notice import Notice
from .....widgets.plot import Plot
from .....widgets.text import shown, tr
from .....widgets.theme import theme
from .strain_map import StrainMap, TravelMap


class ResultView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.result: PlacementResult | None = None
        self.notice, self.advice, self.movement = Notice(most_lines=3), label(wrap=True), QComboBox()
        self.movement.setAccessibleName(tr("Movement"))
        self.movement.setFixedWidth(280)
        self.strain, self.travel = (
            StrainMap(tr("Strain of the skin [%]")),
            TravelMap(tr("Travel of the markers [mm]")),
        )
        self.twist = Plot(tr("Distance from the elbow [mm]"), tr("Twist [°]"))
        self.twist.setAccessibleName(tr("Twist along the forearm"))
        self._cards = [
            card(label(own.accessibleName(), "heading"), (own, 1))
            for own in (self.strain, self.travel, self.twist)
        ]
        above = card(row((self.advice, 1), label(tr("Show")), self.movement))
        self.setLayout(column(self.notice, above, (row(*((own, 1) for own in self._cards)), 1)))
        self.movement.activated.connect(self.restyle)

    def show_result(self, result: PlacementResult, titles: Mapping[str, str]) -> None:
        """``titles`` has a better name for any of the movements."""
        self.result = result
        self.movement.clear()
        self.movement.addItems(
            [tr("All movements"), *(titles.get(own.name, own.name) for own in result.movements)]
        )
        for own, present in zip(
            self._cards, (result.reference, result.reference, result.overall.twists), strict=True
        ):
            own.setVisible(bool(present))
        self.restyle()

    def restyle(self) -> None:
        result = self.result
        if result is None:
            return
        movement, colour = (
            (result.overall, *result.movements)[self.movement.currentIndex()],
            theme().series[0],
        )
        self.notice.say("warning", [*result.warnings, *result.notes])
        self.advice.setText("\n".join(map(shown, result.advice)))
        self.strain.show_movement(movement, result.sensor_patches)
        self.travel.show_movement(movement, [result.reference])
        self.twist.clear()
        forearm = [own for own in movement.twists if own.pair != "hand"]
        distances, twists = (
            [0, *(own.distance_mm for own in forearm)],
            [0, *(own.twist_deg for own in forearm)],
        )
        self.twist.plot(distances, twists, pen=colour, symbol="o", symbolBrush=colour, symbolPen=None)
        for own in movement.twists[len(forearm) :]:
            options = {"position": 0.1, "color": theme().text, "anchors": [(0, 0), (0, 0)]}
            line = pg.InfiniteLine(own.twist_deg, 0, theme().series[1], label=tr("Hand"), labelOpts=options)
            self.twist.addItem(line)
        self.twist.setYRange(0, max([10, *(own.twist_deg for own in result.overall.twists)]))
