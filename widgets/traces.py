"""Signals against time, live or stored: one plot for each quantity of each sensor."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtWidgets import QComboBox, QWidget

from ..core import Stream
from ..core.quality import Mark
from .basics import ElidedLabel, column, label, panel, row
from .marks import by_kind, kind_colour, kind_name, visible_spans
from .plot import Plot
from .text import name_text, tr
from .theme import theme

_CURVES_A_PLOT = 4
_TINT = 0.25  # of a mark's colour, faint enough for the curves to stand out
_LEAST_SPAN = {"acc": 10.0, "gyr": 1.0}  # in SI units; noise at rest should look like rest


class _Group(NamedTuple):
    stream: int
    title: str
    unit: str
    columns: tuple[int, ...]
    names: tuple[str, ...]
    least_span: float


class Traces(QWidget):
    def __init__(self, plots_at_once: int = 4, only: str = "") -> None:
        """``only`` names the one quantity to show, such as ``gyr``."""
        super().__init__()
        self._at_once, self._only = plots_at_once, only
        self._groups: list[_Group] = []
        self._shown: list[tuple[_Group, Plot, list[pg.PlotCurveItem]]] = []
        self._latest: tuple[Sequence[Stream], tuple[float, float]] = (), (0, 1)
        self._marks: Sequence[Mark] = ()
        self._shades: list[tuple[Plot, list[Mark], pg.BarGraphItem]] = []
        self.pages = QComboBox()
        self.pages.setAccessibleName(tr("Channels shown"))
        self.pages.hide()
        self.pages.activated.connect(self.restyle)
        self._body = QWidget()
        self._layout = column(self.pages, (self._body, 1))
        self.setLayout(self._layout)
        self.setMinimumHeight(90)  # not the plots' sum, which would push the window off a small screen

    @property
    def plots(self) -> list[Plot]:
        return [plot for _, plot, _ in self._shown]

    def show_marks(self, marks: Sequence[Mark]) -> None:
        """Shade each plot where its channels are marked, and say above it how."""
        self._marks = marks
        self.restyle()

    def show_streams(self, streams: Sequence[Stream], span_s: tuple[float, float]) -> None:
        self._latest = streams, span_s
        groups = _grouped(streams, self._only)
        if groups != self._groups:
            self._groups = groups
            self.pages.clear()
            for start in range(0, len(groups), self._at_once):
                self.pages.addItem(
                    " – ".join(
                        dict.fromkeys(
                            g.title for g in (groups[start], groups[start : start + self._at_once][-1])
                        )
                    )
                )
            self.pages.setVisible(self.pages.count() > 1)
            self._rebuild()
        for group, plot, curves in self._shown:
            stream = streams[group.stream]
            rows = slice(*np.searchsorted(stream.time, span_s))
            for index, curve in zip(group.columns, curves, strict=True):
                values = stream.values[rows, index] / stream.channels[index].shown_factor
                time, values = _envelope(stream.time[rows], values, max(200, plot.width()))
                joined = np.r_[np.diff(time) < max(0.25, np.ptp(span_s) / 100), False][: len(time)]
                curve.setData(
                    time, values, connect=joined & np.isfinite(values) & np.isfinite(np.roll(values, -1))
                )
            low, high = zip(*(curve.dataBounds(1) for curve in curves), strict=True)
            known = [bound for bound in low + high if bound is not None and np.isfinite(bound)] or [0]
            plot.setRange(xRange=span_s, yRange=_range(min(known), max(known), group.least_span), padding=0)
        for plot, marks, shade in self._shades:
            spans, (low, high) = visible_spans(marks, span_s, max(200, plot.width())), plot.viewRange()[1]
            shade.setVisible(bool(len(spans)))
            if len(spans):
                shade.setOpts(x0=spans[:, 0], x1=spans[:, 1], y0=low, y1=high)

    def restyle(self) -> None:
        self._rebuild()
        self.show_streams(*self._latest)

    def _rebuild(self) -> None:
        start = max(0, self.pages.currentIndex()) * self._at_once
        groups, layout, series = (
            self._groups[start : start + self._at_once],
            column(spacing=0),
            theme().series,
        )
        self._shown, self._shades = [], []
        for group in groups:
            plot = Plot(tr("Time [s]") if group is groups[-1] else "")
            curves = [
                pg.PlotCurveItem(pen=pg.mkPen(colour, width=1)) for colour in series[: len(group.columns)]
            ]
            for curve in curves:
                plot.addItem(curve)
            title = ElidedLabel("small")
            title.setText(f"{group.title} [{group.unit}]" if group.unit else group.title)
            keys = [label(f"━ {name[-16:]}", "small") for name in group.names]
            for key, colour in zip(keys, series, strict=False):
                key.setStyleSheet(f"color: {colour}")
            layout.addLayout(row((title, 1), *self._shade(plot, group), *keys))
            layout.addWidget(plot, 6 if group is groups[-1] else 5)
            self._shown.append((group, plot, curves))
        old, self._body = self._body, panel(layout)
        self._layout.replaceWidget(old, self._body)
        old.hide()
        old.deleteLater()

    def _shade(self, plot: Plot, group: _Group) -> list[QWidget]:
        """Add the plot's shading, the gravest kind on top, and return its key."""
        stream, keys = self._latest[0][group.stream], list[QWidget]()
        axes = {
            subject: name
            for index, name in zip(group.columns, group.names, strict=True)
            for subject in (stream.channels[index].name, f"{stream.name}.{stream.channels[index].name}")
        }
        sensor = stream.channels[group.columns[0]].sensor
        subjects = {*axes, stream.name, sensor, f"{stream.name}.{sensor}"}
        marked = by_kind(
            mark for mark in self._marks if mark.stream == stream.name and mark.subject in subjects
        )
        for depth, (kind, marks) in enumerate(marked.items(), 1):
            tint = theme().faded(kind_colour(kind), _TINT)
            shade = pg.BarGraphItem(x0=[0], x1=[0], y0=0, y1=0, brush=tint, pen=pg.mkPen(None))
            shade.setZValue(-depth)
            plot.addItem(shade, ignoreBounds=True)
            self._shades.append((plot, marks, shade))
            names = ", ".join(axes[mark.subject] for mark in marks if mark.subject in axes)
            keys.append(label(f"{kind_name(kind)}: {names}" if names else kind_name(kind), "small"))
            keys[-1].setStyleSheet(
                f"color: {theme().text}; background: {tint}; padding: 0 5px; border-radius: 3px"
            )
        return keys


def _grouped(streams: Sequence[Stream], only: str) -> list[_Group]:
    quantities = {"acc": tr("acceleration"), "gyr": tr("angular rate"), "mag": tr("magnetic field")}
    groups = []
    for number, stream in enumerate(streams):
        alike: dict[tuple[str, str, str], list[int]] = {}
        for index, channel in enumerate(stream.channels):
            if only in ("", channel.quantity):
                alike.setdefault((channel.sensor, channel.quantity, channel.shown_unit), []).append(index)
        for (sensor, quantity, unit), columns in alike.items():
            title = f"{name_text(sensor or stream.name)} · {quantities.get(quantity, quantity)}"
            least = _LEAST_SPAN.get(quantity, 0) / stream.channels[columns[0]].shown_factor
            for start in range(0, len(columns), _CURVES_A_PLOT):
                own = tuple(columns[start : start + _CURVES_A_PLOT])
                names = tuple(
                    stream.channels[i].name.rpartition(".")[2].removeprefix(f"{quantity}_") for i in own
                )
                groups.append(_Group(number, title, unit.replace("^2", "²"), own, names, least))
    return groups


def _range(low: float, high: float, least_span: float) -> tuple[float, float]:
    middle, span = (high + low) / 2, max(high - low, least_span)
    if span <= 1e-9 * abs(middle):  # a constant; the ticks of a hair-thin range are too long to be drawn
        span = abs(middle) or 2
    return middle - 0.55 * span, middle + 0.55 * span


def _envelope(time: np.ndarray, values: np.ndarray, pixels: int) -> tuple[np.ndarray, np.ndarray]:
    """No more points than the screen can show, and every peak among them."""
    if len(time) <= 4 * pixels:
        return time, values
    starts = np.linspace(0, len(time), pixels, endpoint=False).astype(int)
    extremes = np.column_stack([np.fmin.reduceat(values, starts), np.fmax.reduceat(values, starts)])
    return np.repeat(time[starts], 2), extremes.ravel()
