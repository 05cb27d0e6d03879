"""A pyqtgraph plot in the theme's colours."""

import html

import pyqtgraph as pg
from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QFont

from .theme import theme


class Plot(pg.PlotWidget):
    def __init__(self, bottom: str = "", left: str = "") -> None:
        super().__init__(enableMenu=False)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setFrameShape(self.Shape.NoFrame)
        self.setMinimumSize(120, 60)
        self.hideButtons()
        self.setMouseEnabled(False, False)
        self.showGrid(x=True, y=True, alpha=0.12)
        self.getAxis("left").setWidth(48)
        for name in ("bottom", "left"):
            # Only here: on an axis that shows 0.4, turning it off would turn that into 400.
            self.getAxis(name).enableAutoSIPrefix(False)
        self.set_axis_titles(bottom, left)

    def sizeHint(self) -> QSize:
        return QSize(200, 100)

    def set_axis_titles(self, bottom: str, left: str) -> None:
        self._titles = {"bottom": bottom, "left": left}
        self.restyle()

    def restyle(self) -> None:
        colours, font = theme(), QFont(self.font())
        font.setPixelSize(11)
        self.setBackground(colours.surface)
        for name, title in self._titles.items():
            axis = self.getAxis(name)
            axis.setPen(colours.faint)
            axis.setTextPen(colours.muted)
            axis.setStyle(tickFont=font, maxTickLevel=1, maxTextLevel=1)
            if title:
                axis.setLabel(html.escape(title), color=colours.muted, **{"font-size": "11px"})
