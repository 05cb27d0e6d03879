"""The walk from above, and the toe over the gait cycle."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal

from ....core.arrays import Floats
from ....widgets.plot import Plot
from ....widgets.text import tr
from ....widgets.theme import theme

if TYPE_CHECKING:
    from ....core.gait import GaitResult
    from ....core.gait.path import FootPath

_MOST_CYCLES_DRAWN = 60
_MOST_POINTS = 6000


def beside(foot: str) -> float:
    """Each foot's path starts at zero. They are drawn this far to the left, though that is not measured."""
    return {"left": 0.11, "right": -0.11}.get(foot, 0.0)


class StridePlot(Plot):
    """A click chooses the stride whose points are nearest."""

    chosen = Signal(int)

    def __init__(self, bottom: str, left: str) -> None:
        super().__init__(bottom, left)
        self._targets: list[tuple[Floats, np.ndarray]] = []
        self.highlight = pg.PlotCurveItem()
        self.scene().sigMouseClicked.connect(self._pick)

    def _start_drawing(self) -> None:
        self.clear()
        self._targets = []
        self.highlight.setZValue(5)
        self.addItem(self.highlight, ignoreBounds=True)

    def _pick(self, click: Any) -> None:
        if not self._targets:
            return
        box = self.getViewBox()
        place = box.mapSceneToView(click.scenePos())
        points, strides = (np.concatenate(own) for own in zip(*self._targets, strict=True))
        distances = np.hypot(*((points - [place.x(), place.y()]) / box.viewPixelSize()).T)
        if len(distances) and distances.min() < 30:
            self.chosen.emit(int(strides[np.argmin(distances)]))


class TopView(StridePlot):
    def __init__(self) -> None:
        super().__init__(tr("Forward [m]"), tr("Left [m]"))
        self.setAspectLocked(True)
        self.setMouseEnabled(True, True)
        self.showButtons()

    def show_result(self, result: GaitResult) -> None:
        self._start_drawing()
        colours = theme()
        for name, foot in result.feet.items():
            path, strides, colour = foot.path, result.strides_of(name), colours.side(name)
            shift = np.array([0, beside(name)])
            line = path.toe_position_m[:: 1 + len(path.time_s) // _MOST_POINTS, :2] + shift
            self.addItem(
                pg.PlotCurveItem(
                    *line.T, pen=pg.mkPen(colours.faded(colour, 0.6)), antialias=len(strides) < 300
                )
            )
            landed = np.searchsorted(path.time_s, strides["swing_end [s]"].to_numpy()).clip(
                max=len(path.time_s) - 1
            )
            prints, out = path.toe_position_m[landed, :2] + shift, strides["left_out"].to_numpy()
            symbol = "t" if name == "right" else "o"
            self.addItem(pg.ScatterPlotItem(pos=prints[~out], size=7, pen=None, brush=colour, symbol=symbol))
            self.addItem(
                pg.ScatterPlotItem(pos=prints[out], size=8, pen=None, brush=colours.faint, symbol="x")
            )
            self._targets.append((prints, strides.index.to_numpy()))
        self.enableAutoRange()

    def show_stride(self, result: GaitResult, label: int) -> None:
        stride = result.strides.loc[label]
        path = result.feet[stride["foot"]].path
        rows = slice(*np.searchsorted(path.time_s, [stride["swing_start [s]"], stride["swing_end [s]"]]))
        x, y, _ = path.toe_position_m[rows].T
        self.highlight.setData(x, y + beside(stride["foot"]), pen=pg.mkPen(theme().text, width=3))


class CyclePlot(StridePlot):
    def __init__(self, title: str, field: str, scale: float) -> None:
        super().__init__(tr("Cycle from foot contact [%]"), title)
        self._field, self._scale = field, scale
        self.setXRange(0, 100, padding=0.01)

    def show_result(self, result: GaitResult) -> None:
        from ....core.gait.cycles import PERCENT
        from ....core.gait.summary import counted

        self._start_drawing()
        colours = theme()
        for name in result.feet:
            strides, colour = counted(result.strides_of(name)), colours.side(name)
            if self._field == "toe_height_m":
                strides = strides.dropna(subset="max_toe_height [m]")  # withheld
            if strides.empty:
                continue
            cycles = self._cycles(result, name, strides.index)
            some = slice(None, None, 1 + len(strides) // _MOST_CYCLES_DRAWN)
            points = np.column_stack([np.resize(PERCENT, cycles[some].size), cycles[some].ravel()])
            faint = pg.mkPen(colours.faded(colour, 0.22))
            self.addItem(pg.PlotCurveItem(*points.T, connect=points[:, 0] < 100, pen=faint))
            # The right foot is dashed as well, for a grey print.
            pen = pg.mkPen(
                colour, width=2, style=Qt.PenStyle.DashLine if name == "right" else Qt.PenStyle.SolidLine
            )
            mean = pg.PlotCurveItem(PERCENT, cycles.mean(axis=0), pen=pen, antialias=True)
            mean.setZValue(2)
            self.addItem(mean)
            if (heel := result.feet[name].heel) and self._field == "toe_height_m":
                dotted = pg.mkPen(colour, width=2, style=Qt.PenStyle.DotLine)
                heights = self._cycles(result, name, strides.index, heel).mean(axis=0)
                self.addItem(pg.PlotCurveItem(PERCENT, heights, pen=dotted, antialias=True))
            self._targets.append((points, np.repeat(strides.index.to_numpy()[some], len(PERCENT))))

    def show_stride(self, result: GaitResult, label: int) -> None:
        from ....core.gait.cycles import PERCENT

        (cycle,) = self._cycles(result, result.strides.at[label, "foot"], [label])
        if self._field == "toe_height_m" and np.isnan(result.strides.at[label, "max_toe_height [m]"]):
            self.highlight.setData([], [])
            return
        self.highlight.setData(PERCENT, cycle, pen=pg.mkPen(theme().text), antialias=True)

    def _cycles(self, result: GaitResult, foot: str, labels: Any, path: FootPath | None = None) -> Floats:
        from ....core.gait.cycles import over_cycle

        path = path or result.feet[foot].path
        return self._scale * over_cycle(result.strides_of(foot), labels, path, self._field)
