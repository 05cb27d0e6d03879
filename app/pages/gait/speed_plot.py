"""Each stride's speed against time, with two handles that trim the walk."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor

from ....widgets.text import tr
from ....widgets.theme import theme
from .plots import StridePlot

if TYPE_CHECKING:
    import pandas as pd

    from ....core.gait import GaitResult

_MOST_LARGE_POINTS = 150


class SpeedPlot(StridePlot):
    """Filled points count in the means, and hollow ones do not. Times are on each file's clock."""

    trimmed = Signal(object, object)
    """With the start and the end in seconds; None where a handle is past all strides."""

    def __init__(self) -> None:
        super().__init__("", tr("m/s"))
        # The ticks carry the unit, as the timeline's do below: there is no room for a title.
        self.getAxis("bottom").tickStrings = lambda times, *_: [tr("{time:.10g} s", time=at) for at in times]
        self.setAccessibleName(tr("Speed against time"))
        self._walked_s = (0.0, 1.0)
        self._span_s = (0.0, 1.0)
        self._shown_s = (0.0, 1.0)
        self.handles = [pg.InfiniteLine(movable=True) for _ in range(2)]
        self._shades = [pg.LinearRegionItem(movable=False, pen=pg.mkPen(None)) for _ in range(2)]
        for handle in self.handles:
            handle.addMarker("<|>", 0.5, 12)
            handle.setCursor(Qt.CursorShape.SizeHorCursor)
            handle.setZValue(10)
            handle.sigPositionChanged.connect(self._shade)
            handle.sigPositionChangeFinished.connect(self._announce)

    def show_result(self, result: GaitResult) -> None:
        from ....core.gait.summary import counted

        self._start_drawing()
        colours, whole = theme(), result.trimmed(None, None)
        for name in result.feet:
            strides, shown, colour = whole.strides_of(name), result.strides_of(name), colours.side(name)
            points = _points(strides)
            used = strides["stride"].isin(counted(shown)["stride"]).to_numpy()
            known = np.isfinite(points[:, 1])
            look = {
                "symbol": "t" if name == "right" else "o",
                "size": 7 if len(points) < _MOST_LARGE_POINTS else 5,
            }
            self.addItem(pg.ScatterPlotItem(pos=points[known & used], pen=None, brush=colour, **look))
            self.addItem(pg.ScatterPlotItem(pos=points[known & ~used], pen=colour, brush=None, **look))
            timed = shown.dropna(subset="speed [m/s]")
            self._targets.append((_points(timed), timed.index.to_numpy()))
        self._walked_s = whole.strides["swing_start [s]"].min(), whole.strides["swing_end [s]"].max()
        margin_s = 0.02 * (self._walked_s[1] - self._walked_s[0]) + 0.2
        self._span_s = self._walked_s[0] - margin_s, self._walked_s[1] + margin_s
        self.setXRange(*self._span_s, padding=0.02)
        self.setYRange(0, 1.15 * np.nan_to_num(whole.strides["speed [m/s]"].max(), nan=1), padding=0)
        self._place_handles(result.settings.start_s, result.settings.end_s)

    def show_stride(self, result: GaitResult, label: int) -> None:
        ((time_s, _),) = _points(result.strides.loc[[label]])
        self.highlight.setData([time_s] * 2, self.viewRange()[1], pen=pg.mkPen(theme().faint))

    def put_handles_back(self) -> None:
        """After a trim that was refused."""
        for handle, time_s in zip(self.handles, self._shown_s, strict=True):
            handle.setValue(time_s)

    def _place_handles(self, start_s: float | None, end_s: float | None) -> None:
        colours = theme()
        shade = QColor(colours.faint)
        shade.setAlpha(50)
        self._shown_s = (
            self._span_s[0] if start_s is None else start_s,
            self._span_s[1] if end_s is None else end_s,
        )
        for handle, region in zip(self.handles, self._shades, strict=True):
            handle.setPen(pg.mkPen(colours.accent, width=2))
            handle.setHoverPen(pg.mkPen(colours.text, width=2))
            handle.setBounds(self._span_s)
            region.setBrush(shade)
            self.addItem(region, ignoreBounds=True)
            self.addItem(handle, ignoreBounds=True)
        self.put_handles_back()
        self._shade()

    def _shade(self) -> None:
        start_s, end_s = sorted(handle.value() for handle in self.handles)
        self._shades[0].setRegion((self._span_s[0], start_s))
        self._shades[1].setRegion((end_s, self._span_s[1]))

    def _announce(self) -> None:
        start_s, end_s = sorted(round(float(handle.value()), 1) for handle in self.handles)
        self.trimmed.emit(
            start_s if start_s > self._walked_s[0] else None, end_s if end_s < self._walked_s[1] else None
        )


def _points(strides: pd.DataFrame) -> np.ndarray:
    return np.column_stack(
        [strides[["swing_start [s]", "swing_end [s]"]].mean(axis=1), strides["speed [m/s]"]]
    )
