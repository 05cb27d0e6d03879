"""A recorded hand: in 3D, against time and in numbers, with another beside it if wanted."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QWidget

from ....core import Event
from ....core.messages import about
from ....core.study.hand_results import most_closed
from ....widgets.basics import card, column, label, row
from ....widgets.notice import Notice
from ....widgets.player import PlayButton
from ....widgets.plot import Plot
from ....widgets.text import number_text, tr
from ....widgets.theme import theme
from ....widgets.timeline import Timeline
from ...workspace import Workspace
from .joint_table import JointTable
from .pane import HandPane
from .words import digits, joint_name, joints_of, reworded

if TYPE_CHECKING:
    from ....core.hand import Poses


class Review(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.poses: Poses | None = None
        self._other: Poses | None = None
        self._warnings: Sequence[str] = ()
        self.pane, self.other_pane = (
            HandPane(lambda text: workspace.notify("error", text)) for _ in range(2)
        )
        self.other_pane.hide()
        self.notice, self.table, self.timeline = Notice(most_lines=3), JointTable(), Timeline()
        self.plot = Plot("", tr("Flexion [°]"))
        self.plot.setFixedHeight(120)
        self._cursor = pg.InfiniteLine(movable=True)
        self._cursor.sigDragged.connect(lambda line: self._go_to(line.value()))
        self.digit, self.speed, self.compare = QComboBox(), QComboBox(), QComboBox()
        for factor in (1, 0.5, 0.25, 0.1):
            self.speed.addItem(f"{factor:g}×", factor)
        for box, name in (
            (self.digit, tr("Digit")),
            (self.speed, tr("Speed")),
            (self.compare, tr("Compare with")),
        ):
            box.setAccessibleName(name)
        self.digit.setMinimumWidth(100)
        self.compare.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.method = QComboBox()
        self.method.setAccessibleName(tr("Method"))
        self.method.addItem(tr("Default method"), "tree")
        self.method.addItem(tr("As seen live"), "live")
        self.method.addItem(tr("Thesis: raw"), "raw")
        for number in range(1, 5):
            self.method.addItem(tr("Thesis: filter {number}", number=number), f"filter{number}")
        self._keys = [label(role="small") for _ in range(3)]
        self.play = PlayButton(self.timeline, tr("Play"))
        self.speed.activated.connect(lambda: setattr(self.play, "speed", self.speed.currentData()))
        self.plot.getPlotItem().layout.setContentsMargins(0, 1, 14, 1)  # lines it up with the timeline
        under = row(self.timeline)
        under.setContentsMargins(34, 0, 0, 0)
        controls = column(self.digit, *self._keys, None, row(self.play, self.speed, spacing=4), spacing=3)
        below = card(row(controls, (column(self.plot, under, spacing=0), 1)), margin=8)
        legend = label(
            tr("TAM: total active motion. ?: doubtful or assumed. Dotted: the other."), "small", wrap=True
        )
        side = card(row((self.compare, 1), self.method), (self.table, 1), legend, margin=10)
        side.setFixedWidth(400)
        left = column((row((self.pane, 1), (self.other_pane, 1)), 1), below)
        self.setLayout(column(self.notice, (row((left, 1), side), 1)))
        self.digit.activated.connect(self.restyle)
        self.timeline.moved.connect(self._go_to)

    def show_poses(self, poses: Poses, title: str, warnings: Sequence[str], events: Sequence[Event]) -> None:
        self.poses, self._warnings = poses, warnings
        self.pane.title.setText(title)
        self.timeline.show_recording((poses.time_s[0], poses.time_s[-1]), events)
        self.timeline.set_cursor(poses.time_s[most_closed(poses)])
        self._offer_plots(poses)
        self.show_other(None)
        self.pane.view.reset_view()

    def _offer_plots(self, poses: Poses) -> None:
        groups = {name: joints_of(digit) for digit, name in digits().items()}
        groups[tr("Wrist")] = ["wrist", "palm", "ulnar_wrist"]
        if not poses.model.side:
            groups = {joint_name(joint): [joint] for joint in poses.angles_rad}
        chosen = self.digit.currentText() if self.digit.currentText() in groups else digits()["index"]
        self.digit.clear()
        for name, joints in groups.items():
            if present := [joint for joint in joints if joint in poses.angles_rad]:
                self.digit.addItem(name, present)
        self.digit.setCurrentText(chosen)

    def show_other(self, other: Poses | None, title: str = "", warnings: Sequence[str] = ()) -> None:
        """The two run together, each from its own start."""
        self._other = other
        self.other_pane.title.setText(title)
        self.other_pane.setVisible(other is not None)
        self.notice.say(
            "warning",
            [
                *map(reworded, self._warnings),
                *(about(title, reworded(warning)) for warning in warnings),
                *(self.poses.notes if self.poses else ()),
            ],
        )
        self.restyle()
        self.other_pane.view.reset_view()

    def restyle(self) -> None:
        if self.poses is None:
            return
        self._draw_angles(self.poses)
        self._fill_table(self.poses)
        self._go_to(self.timeline.cursor_s or 0.0)

    def _draw_angles(self, poses: Poses) -> None:
        joints = self.digit.currentData() or []
        self.plot.clear()
        for key in self._keys:
            key.clear()
        for joint, key, colour in zip(joints, self._keys, theme().series, strict=False):
            key.setText(f"━ {joint_name(joint)}")
            key.setStyleSheet(f"color: {colour}")
            for own, style in ((poses, Qt.PenStyle.SolidLine), (self._other, Qt.PenStyle.DotLine)):
                if own and joint in own.angles_rad:
                    some = slice(None, None, 1 + len(own.time_s) // 3000)
                    time = own.time_s[some] - own.time_s[0] + poses.time_s[0]
                    self.plot.addItem(
                        pg.PlotCurveItem(
                            time,
                            np.degrees(own.angles_rad[joint][some, 0]),
                            pen=pg.mkPen(colour, style=style),
                        )
                    )
        self.plot.getAxis("bottom").setStyle(showValues=False)
        self.plot.setXRange(*self.timeline.span_s, padding=0)
        self._cursor.setPen(pg.mkPen(theme().text))
        self.plot.addItem(self._cursor, ignoreBounds=True)

    def _fill_table(self, poses: Poses) -> None:
        from ....core import hand

        ranges, others = hand.ranges(poses), [hand.ranges(self._other)] if self._other else []
        totals = [hand.total_active_motion(own) for own in (poses, self._other) if own]
        rows = {
            f"{digit} total": [
                tr("{digit} TAM", digit=digits()[digit]),
                "",
                "",
                *(number_text(own.get(digit), 0) for own in totals),
            ]
            for digit in totals[0]
        }
        for joint in ranges.index:
            values = [
                *ranges.loc[joint, ["min [deg]", "max [deg]", "range [deg]"]],
                *(own["range [deg]"].get(joint) for own in others),
            ]
            rows[joint] = [joint_name(joint), *(number_text(value, 0) for value in values)]
        marked = {*poses.model.assumed, *ranges.index[ranges["doubtful [%]"] > 10]}
        marked |= {f"{joint.partition('_')[0]} total" for joint in marked}
        self.table.show_rows(
            [tr("Flexion"), tr("From [°]"), tr("To [°]"), tr("Range [°]")]
            + [tr("Other\nrange [°]")] * len(others),
            rows,
            marked,
        )

    def _go_to(self, time_s: float) -> None:
        assert self.poses is not None
        self.timeline.set_cursor(time_s)
        self._cursor.setValue(self.timeline.cursor_s)
        for pane, own in ((self.pane, self.poses), (self.other_pane, self._other)):
            if own:
                index = np.searchsorted(own.time_s - own.time_s[0], time_s - self.poses.time_s[0])
                pane.show_moment(own, min(int(index), len(own.time_s) - 1))
