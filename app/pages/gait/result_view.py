"""One result: the plots, the numbers and the timeline, all on the same stride."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabWidget, QWidget

from ....core import Event, TeashiError
from ....widgets.basics import Button, ElidedLabel, card, column, label, row
from ....widgets.notice import Notice
from ....widgets.player import PlayButton
from ....widgets.text import shown, tr
from ....widgets.theme import theme
from ....widgets.timeline import Lane, Timeline
from ...words import foot_name
from .plots import CyclePlot, TopView
from .speed_plot import SpeedPlot
from .stride_table import StrideTable
from .summary_view import Headline, Summary, SummaryTable
from .walk_scene import WalkScene

if TYPE_CHECKING:
    import pandas as pd

    from ....core.gait import GaitResult


class ResultView(QWidget):
    edited = Signal(object)
    """With the result, after a stride was left out or taken back, or the walk was trimmed."""

    def __init__(self) -> None:
        super().__init__()
        self.result: GaitResult | None = None
        self.stride: int | None = None
        self._earlier: Summary | None = None
        self._to_page_s: dict[str, float] = {}
        self.notice, self.scene, self.top = Notice(most_lines=4), WalkScene(), TopView()
        self.heights = CyclePlot(tr("mm"), "toe_height_m", 1000)
        self.angles = CyclePlot(tr("Angle [°]"), "toe_angle_rad", 180 / math.pi)
        self.headline, self.summary, self.table, self.timeline = (
            Headline(),
            SummaryTable(),
            StrideTable(),
            Timeline(),
        )
        self.speeds = SpeedPlot()
        self.untrim = Button(tr("Undo trim"), action=lambda: self._trim(None, None), role="quiet")
        self._trim_hint = ElidedLabel("small")
        self._plots = self.top, self.heights, self.angles, self.speeds
        self._caption, self._notes = ElidedLabel("small"), label(role="small", wrap=True)
        self._keys = label(role="small"), label(role="small")
        self._heel_key = label("⋯ " + tr("Heel"), "small")
        self.whole = Button(tr("Whole walk"), action=self._draw_scene, role="quiet")
        self.whole.setCheckable(True)
        self.play = PlayButton(self.timeline, tr("Play at half speed"), 0.5)
        self._lay_out()
        for source in (*self._plots, self.table):
            source.chosen.connect(self.choose)
        self.table.toggled.connect(self._toggle)
        self.speeds.trimmed.connect(self._trim)
        self.timeline.moved.connect(self._go_to)

    def _lay_out(self) -> None:
        def titled(title: str, body: QWidget, *more: QWidget) -> QWidget:
            return card(row(label(title, "heading"), None, *more), (body, 1), spacing=2, margin=8)

        scene = titled(tr("Toe path"), self.scene, self._caption, self.whole)
        upper = row((scene, 3), (titled(tr("From above"), self.top), 2))
        lower = row(
            (titled(tr("Toe height"), self.heights, *self._keys, self._heel_key), 1),
            (titled(tr("Toe angle"), self.angles), 1),
        )
        self.tabs = QTabWidget()
        self.tabs.addTab(self.summary, tr("Summary"))
        self.tabs.addTab(self.table, tr("Strides"))
        numbers = card(self.headline, (self.tabs, 1), self._notes, spacing=4, margin=10)
        numbers.setFixedWidth(480)
        pace = card(
            row(label(tr("Speed"), "heading"), (self._trim_hint, 1), self.untrim),
            (self.speeds, 1),
            spacing=2,
            margin=8,
        )
        left = column(
            (upper, 6), (lower, 6), (pace, 5), card(row(self.play, (self.timeline, 1), spacing=2), margin=5)
        )
        self.setLayout(column(self.notice, (row((left, 1), numbers), 1)))

    def show_result(self, result: GaitResult, events: Sequence[Event], earlier: Summary | None) -> None:
        self.play.stop()
        self.result, self._earlier, self.stride = result, earlier, None
        self._to_page_s = {name: (result.clock_offset_s or 0.0) * (name == "right") for name in result.feet}
        ends = [
            foot.path.time_s[end] + self._to_page_s[name]
            for name, foot in result.feet.items()
            for end in (0, -1)
        ]
        swings = ["swing_start [s]", "swing_end [s]"]
        lanes = [
            Lane(name, result.strides_of(name)[swings].to_numpy() + self._to_page_s[name])
            for name in result.feet
        ]
        self.timeline.show_recording((min(ends), max(ends)), events, lanes)
        self.scene.reset_view()
        self._show_from_typical_stride(result)

    def _show_from_typical_stride(self, result: GaitResult) -> None:
        self.result, self.stride = result, None
        self.restyle()
        typical = result.strides[result.strides["steady"]]
        typical = typical if len(typical) else result.strides
        self.choose(int((typical["length [m]"] - typical["length [m]"].median()).abs().fillna(9).idxmin()))

    def restyle(self) -> None:
        result = self.result
        if result is None:
            return
        summary = result.summary()
        self.notice.say("warning", summary["warnings"])
        self._notes.setText(" ".join(map(shown, summary["notes"])))
        self.headline.show_summary(summary, self._earlier)
        self.summary.show_summary(summary, self._earlier)
        self.table.show_strides(result.strides.loc[self._middles().sort_values().index])
        trimmed = (result.settings.start_s, result.settings.end_s) != (None, None)
        self.untrim.setVisible(trimmed)
        self._trim_hint.setText(tr("Filled points count in the means. Drag the handles to trim."))
        self._heel_key.setVisible(any(foot.heel for foot in result.feet.values()))
        for plot in self._plots:
            plot.show_result(result)
        for key, name in zip(self._keys, [*result.feet, ""], strict=False):
            key.setText(name and f"{'╍' if name == 'right' else '━'} {foot_name(name)}")
            key.setStyleSheet(f"color: {theme().side(name)}")
        if self.stride is not None:
            self._show_stride(self.stride)

    def choose(self, stride: int) -> None:
        self.play.stop()
        self.timeline.set_cursor(self._middles()[stride])
        self._show_stride(stride)

    def _middles(self) -> pd.Series:
        """Each stride's mid-swing, on the timeline's clock."""
        assert self.result is not None
        strides = self.result.strides
        return (strides["swing_start [s]"] + strides["swing_end [s]"]) / 2 + strides["foot"].map(
            self._to_page_s
        )

    def _show_stride(self, stride: int) -> None:
        assert self.result is not None
        self.stride = stride
        own = self.result.strides.loc[stride]
        self._caption.setText(f"{foot_name(own['foot'])} {own['stride']}")
        self.table.follow(stride)
        for plot in self._plots:
            plot.show_stride(self.result, stride)
        self._draw_scene()

    def _draw_scene(self) -> None:
        if self.result is None or self.stride is None:
            return
        if self.whole.isChecked():
            self.scene.show_walk(self.result, self._to_page_s)
        else:
            self.scene.show_stride(self.result, self.stride, self._to_page_s)
        self.scene.show_moment(self.timeline.cursor_s or 0.0)

    def _go_to(self, time_s: float) -> None:
        """Stay with the same foot, so that the view does not jump at every step."""
        assert self.result is not None
        feet = self.result.strides["foot"]
        nearest = int((self._middles()[feet == feet[self.stride]] - time_s).abs().idxmin())
        if nearest != self.stride:
            self._show_stride(nearest)
        self.scene.show_moment(time_s)

    def _trim(self, start_s: float | None, end_s: float | None) -> None:
        assert self.result is not None
        try:
            result = self.result.trimmed(start_s, end_s)
        except TeashiError:
            self.speeds.put_handles_back()
            self._trim_hint.setText(tr("Leave at least one stride between the handles."))
            return
        self.play.stop()
        self._show_from_typical_stride(result)
        self.edited.emit(result)

    def _toggle(self, stride: int) -> None:
        assert self.result is not None
        strides = self.result.strides
        out = strides[strides["left_out"] ^ (strides.index == stride)]
        self.result = self.result.leaving_out(zip(out["foot"], out["stride"], strict=True))
        self.restyle()
        self.edited.emit(self.result)
