"""A comparison: the errors by kind, each subject's figures, and the plots of the chosen one."""

from PySide6.QtWidgets import QTabWidget, QWidget

from .....core.optical import KINDS, Comparison, Measure
from .....widgets.agreement_plot import AgreementPlot
from .....widgets.basics import ElidedLabel, card, column, label, row
from .....widgets.curve_plot import Curve, CurvePlot
from .....widgets.figure_table import FigureTable
from .....widgets.notice import Notice
from .....widgets.text import number_text, shown, tr
from ....words import foot_name


def _unit(kind: str) -> str:
    return {"deg": "°"}.get(KINDS[kind].unit, KINDS[kind].unit)


def _subject(measure: Measure) -> str:
    return foot_name(measure.subject) if measure.subject in ("left", "right") else shown(measure.subject)


class ResultView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.result: Comparison | None = None
        self.warnings, self._title = Notice(most_lines=2), ElidedLabel("heading")
        self.kinds, self.subjects = FigureTable(tr("Errors")), FigureTable(tr("Details"))
        self.kinds.currentCellChanged.connect(self._show_kind)
        self.subjects.currentCellChanged.connect(self._show_measure)
        note = label(tr("Mean absolute error for strides; otherwise the mean RMS error."), "small", wrap=True)
        side = card(self._title, self.kinds, note, (self.subjects, 1))
        side.setFixedWidth(490)
        self.traces, self.errors = CurvePlot(), CurvePlot()
        self.errors.setXLink(self.traces)
        self.bland_altman, self.observed = AgreementPlot("bland_altman"), AgreementPlot("observed")
        self.pairing = FigureTable(tr("Alignment"))
        over_time = QWidget()
        over_time.setLayout(column((self.traces, 3), (self.errors, 2), spacing=0))
        self.tabs = QTabWidget()
        self.tabs.addTab(over_time, tr("Over time"))
        self.tabs.addTab(self.bland_altman, tr("Bland–Altman"))
        self.tabs.addTab(self.observed, tr("Scatter"))
        self.tabs.addTab(self.pairing, tr("Alignment"))
        self.setLayout(column(self.warnings, (row(side, (card(self.tabs, margin=8), 1)), 1)))

    def show_result(self, result: Comparison, title: str) -> None:
        self.result = None
        self.warnings.say("warning", [*result.warnings, *result.notes])
        self._title.setText(title)
        rows = [
            [f"{shown(KINDS[kind].title)} [{_unit(kind)}]", number_text(result.headline(kind), 2)]
            for kind in result.kinds
        ]
        self.kinds.show_rows([tr("Measure"), tr("Error")], rows)
        self.kinds.setFixedHeight(22 * len(rows) + 34)
        self.subjects.show_rows([""], [])
        self._show_pairing(result)
        self.result = result
        self.kinds.selectRow(0)

    def _show_pairing(self, result: Comparison) -> None:
        details, rows = result.details, []
        for ours, theirs in result.names.items():
            clocks = result.offsets_s
            offset_s = clocks.get(ours, clocks.get(ours.rpartition("_")[0], clocks.get("markers")))
            if "mountings_deg" in details:
                fitted = number_text(details["mountings_deg"].get(ours), 1)
            else:
                toe = details["fitted_toe_offsets_m"].get(ours.removesuffix("_toe"))
                fitted = ", ".join(number_text(own, 1, 100) for own in toe or ())
            rows.append([ours, theirs, number_text(offset_s, 3), fitted])
        last = tr("Body turned by [°]") if "mountings_deg" in details else tr("Toe offset fitted [cm]")
        self.pairing.show_rows([tr("Ours"), tr("In the capture"), tr("Time added [s]"), last], rows)

    def _measures(self) -> list[Measure]:
        index = self.kinds.currentRow()
        return self.result.of_kind(self.result.kinds[index]) if self.result and index >= 0 else []

    def _show_kind(self) -> None:
        if not (measures := self._measures()):
            return
        heads = {"count": tr("Count"), "rmse": tr("RMSE"), "mae": tr("MAE")}
        if paired := measures[0].reference is not None:
            heads |= {"bias": tr("Bias"), "lower_limit": tr("Lower"), "upper_limit": tr("Upper")}
        rows = [
            [_subject(own), *(number_text(own.figures()[key], 2 * (key != "count")) for key in heads)]
            for own in measures
        ]
        self.subjects.show_rows([f"[{_unit(measures[0].kind)}]", *heads.values()], rows)
        for plot in (self.bland_altman, self.observed):
            self.tabs.setTabEnabled(self.tabs.indexOf(plot), paired)
        self.traces.setVisible(paired)
        self.subjects.selectRow(0)

    def _show_measure(self) -> None:
        measures, index = self._measures(), self.subjects.currentRow()
        if not 0 <= index < len(measures):
            return
        measure = measures[index]
        kind, unit, time_s = KINDS[measure.kind], _unit(measure.kind), measure.time_s
        if measure.reference is not None:
            curves = [
                Curve(
                    time_s, kind.scale * measure.reference, tr("Optical"), 1, broad=True, dots=kind.by_stride
                ),
                Curve(time_s, kind.scale * measure.measured, tr("Sensors"), 0, dots=kind.by_stride),
            ]
            self.traces.show_curves(curves, "", f"{shown(kind.title)} [{unit}]")
        errors = Curve(time_s, kind.scale * measure.errors, colour=2, dots=kind.by_stride)
        self.errors.setXLink(None if measure.reference is None else self.traces)
        self.errors.show_curves([errors], tr("Time [s]"), tr("Error [{unit}]", unit=unit))
        for plot in (self.traces, self.errors):
            plot.setMouseEnabled(True, False)
            plot.setXRange(time_s.min(), time_s.max(), 0.02)
        for view in (self.bland_altman, self.observed):
            view.show_agreement(measure.agreement, unit, kind.scale)
