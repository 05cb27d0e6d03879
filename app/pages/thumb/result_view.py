"""One result: the thumb in 3D, the fit, the traces and the cycles, all at the same moment."""

from typing import Any

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from ....core import Event, TeashiError
from ....core.study import Visit
from ....core.thumb import ThumbResult
from ....widgets.basics import card, column, label, row, tidy_table
from ....widgets.notice import Notice
from ....widgets.player import PlayButton
from ....widgets.text import date_text, number_text, tr
from ....widgets.timeline import Lane, Timeline
from .plots import FitPlot, TracePlot
from .scene import ThumbScene


class ResultView(QWidget):
    edited = Signal(object)
    """With the result, after a cycle was left out or taken back."""

    def __init__(self) -> None:
        super().__init__()
        self.result: ThumbResult | None = None
        self._earlier: tuple[Visit, dict[str, Any]] | None = None
        self.notice, self.scene, self.fit, self.timeline = (
            Notice(most_lines=3),
            ThumbScene(),
            FitPlot(),
            Timeline(),
        )
        self.force, self.glide = (
            TracePlot("", tr("Force [N]"), 1),
            TracePlot(tr("Time [s]"), tr("Glide [mm]"), 0),
        )
        self.play = PlayButton(self.timeline, tr("Play"))
        self.stiffness, self.details = label(role="countdown"), label(wrap=True)
        self.context, self.moment = label(role="small", wrap=True), label(role="small")
        self.form = QComboBox()
        self.form.setAccessibleName(tr("Form of the equation"))
        self.form.addItem(tr("Printed form"), "printed")
        self.form.addItem(tr("Spring at the MP end"), "mp_end")
        self.table = QTableWidget(0, 5)
        self.table.setHorizontalHeaderLabels(
            [tr("Use\ncycle"), tr("k\n[N/mm]"), tr("R²"), tr("Force\n[N]"), tr("Glide\n[mm]")]
        )
        tidy_table(self.table, tr("Cycles"), 26)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self._lay_out()
        self.form.currentIndexChanged.connect(self.restyle)
        self.timeline.moved.connect(self._go_to)
        self.table.itemChanged.connect(self._toggle)
        self.table.currentCellChanged.connect(self._choose)

    def _lay_out(self) -> None:
        def titled(title: str, body: QWidget, *more: QWidget) -> QWidget:
            return card(row(label(title, "heading"), None, *more), (body, 1), spacing=2, margin=8)

        upper = row(
            (titled(tr("Thumb and force"), self.scene, self.moment), 1), (titled(tr("Fit"), self.fit), 1)
        )
        traces = card((self.force, 4), (self.glide, 5), spacing=0, margin=6)
        left = column((upper, 4), (traces, 3), card(row(self.play, (self.timeline, 1), spacing=2), margin=5))
        heading = row(label(tr("Stiffness k"), "heading"), None, self.form)
        numbers = card(heading, self.stiffness, self.details, self.context, (self.table, 1))
        numbers.setFixedWidth(370)
        self.setLayout(column(self.notice, (row((left, 1), numbers), 1)))

    def show_result(self, result: ThumbResult, earlier: tuple[Visit, dict[str, Any]] | None) -> None:
        self.play.stop()
        self.result, self._earlier = result, earlier
        self.scene.show_result(result)
        self.table.setRowCount(0)
        self.restyle()
        self.timeline.set_cursor(result.counted[0].peak_s)
        self._go_to(result.counted[0].peak_s)

    def restyle(self) -> None:
        result, form = self.result, self.form.currentData()
        if result is None:
            return
        self.notice.say("warning", [*result.warnings, *result.notes])
        self._show_numbers(result, form)
        self._show_cycles(result, form)
        self.fit.show_fit(result, form)
        self.force.show_trace(result, result.force_n)
        self.glide.show_trace(result, 1000 * result.glide_m)
        gaps = [
            Event(own.start_s, "gap", own.name, own.end_s) for own in sorted(result.gaps, key=lambda g: g[1])
        ]
        bars = Lane("left", np.array([(own.start_s + 0.1, own.end_s - 0.1) for own in result.counted]))
        self.timeline.show_recording((result.time_s[0], result.time_s[-1]), gaps, [bars])
        self._go_to(self.timeline.cursor_s or 0.0)

    def _show_numbers(self, result: ThumbResult, form: str) -> None:
        fit = result.fits[form]
        self.stiffness.setText(tr("{value} N/mm", value=number_text(fit.stiffness_n_per_mm, 2)))
        low, high = (number_text(own, 2) for own in fit.interval_n_per_mm or (None, None))
        sides = {"left": tr("Left thumb"), "right": tr("Right thumb")}
        lines = [
            sides.get(result.settings.side, tr("Choose left or right under Settings.")),
            tr("95 % confidence interval: {low} to {high} N/mm", low=low, high=high),
            tr("R²: {share}", share=number_text(fit.r_squared, 2)),
        ]
        if self._earlier:
            visit, before = self._earlier
            value = number_text(before["forms"][form]["stiffness_n_per_mm"], 2)
            lines.append(tr("Last visit, {date}: {value} N/mm", date=date_text(visit.date), value=value))
        self.details.setText("\n".join(lines))
        self.context.setText(
            tr("Nine healthy young adults had 0.86 to 2.83 N/mm in this form (Kitano 2019). That is no norm.")
            if form == "printed"
            else tr("This form has the spring where it acts. Do not compare it with the published values.")
        )

    def _show_cycles(self, result: ThumbResult, form: str) -> None:
        counted = {own.number for own in result.counted}
        self.table.blockSignals(True)
        self.table.setRowCount(len(result.cycles))
        for line, cycle in enumerate(result.cycles):
            fit = cycle.fits.get(form)
            values = (
                fit and fit.stiffness_n_per_mm,
                fit and fit.r_squared,
                cycle.peak_force_n,
                cycle.peak_glide_mm,
            )
            for place, text in enumerate([str(cycle.number), *(number_text(own, 2) for own in values)]):
                if (item := self.table.item(line, place)) is None:
                    self.table.setItem(line, place, item := QTableWidgetItem())
                item.setText(text)
                item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
                if place == 0 and fit:
                    item.setCheckState(
                        Qt.CheckState.Checked if cycle.number in counted else Qt.CheckState.Unchecked
                    )
        self.table.blockSignals(False)

    def _choose(self, line: int) -> None:
        if self.result and 0 <= line < len(self.result.cycles):
            self.timeline.move_to(self.result.cycles[line].peak_s)

    def _toggle(self, item: QTableWidgetItem) -> None:
        assert self.result is not None
        try:
            self.result = self.result.leaving_out(self.result.left_out ^ {item.row() + 1})
        except TeashiError as error:
            self.restyle()
            self.notice.say("error", [error.message])
        else:
            self.restyle()
            self.edited.emit(self.result)

    def _go_to(self, time_s: float) -> None:
        assert self.result is not None
        result = self.result
        sample = min(int(np.searchsorted(result.time_s, time_s)), len(result.time_s) - 1)
        force, glide = number_text(result.force_n[sample], 1), number_text(result.glide_m[sample], 1, 1000)
        self.moment.setText(tr("{force} N, glide {glide} mm", force=force, glide=glide))
        self.scene.show_sample(sample)
        self.fit.show_sample(sample)
        for plot in (self.force, self.glide):
            plot.cursor_line.setValue(time_s)
