"""Every stride, with a box to leave it out of the means."""

from typing import Any

import pandas as pd
from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtWidgets import QTableView

from ....widgets.basics import tidy_table
from ....widgets.text import number_text, tr
from ....widgets.theme import theme
from ...words import foot_name
from .words import Measure, kind_names, measures

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_TOP = QModelIndex()


class _Model(QAbstractTableModel):
    toggled = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.strides = pd.DataFrame()
        self._kinds = kind_names()
        self._measures: list[Measure] = []

    def replace_strides(self, strides: pd.DataFrame) -> None:
        self.beginResetModel()
        self.strides = strides
        more = (
            Measure("turn [deg]", tr("Turn"), tr("°"), 0),
            Measure("rise [m]", tr("Rise"), tr("cm"), 0, 100),
        )
        with_heel = strides["max_heel_height [m]"].notna().any()
        self._measures = [
            *measures(with_heel),
            *more,
            Measure("swing_start [s]", tr("Toe-off at"), tr("s"), 2),
        ]
        self.endResetModel()

    def rowCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.strides)

    def columnCount(self, parent: Index = _TOP) -> int:
        return 2 + len(self._measures)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role != Role.DisplayRole or orientation != Qt.Orientation.Horizontal:
            return None
        return [tr("Use stride"), tr("Kind"), *(f"{own.name}\n[{own.unit}]" for own in self._measures)][
            section
        ]

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | (
            Qt.ItemFlag.ItemIsUserCheckable if index.column() == 0 else Qt.ItemFlag(0)
        )

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        def value(column: str) -> Any:
            return self.strides[column].iat[index.row()]

        place = index.column()
        if role == Role.DisplayRole:
            if place == 0:
                return f"{foot_name(value('foot'))} {value('stride')}"
            if place == 1:
                changing = value("kind") == "straight" and not (value("steady") or value("left_out"))
                return tr("Not steady") if changing else self._kinds[value("kind")]
            measure = self._measures[place - 2]
            return number_text(value(measure.column), measure.decimals, measure.scale)
        if role == Role.CheckStateRole and place == 0:
            return Qt.CheckState.Unchecked if value("left_out") else Qt.CheckState.Checked
        if role == Role.ForegroundRole and (value("left_out") or place == 0):
            return QColor(theme().faint if value("left_out") else theme().side(value("foot")))
        return Qt.AlignmentFlag.AlignCenter if role == Role.TextAlignmentRole and place > 1 else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if role == Role.CheckStateRole:
            self.toggled.emit(int(self.strides.index[index.row()]))
        return role == Role.CheckStateRole


class StrideTable(QTableView):
    """Strides go by their row label in the result's table."""

    chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self._model = _Model()
        self.toggled = self._model.toggled
        self.setModel(self._model)
        tidy_table(self, tr("Strides"), 24)
        self.setProperty("role", "dense")
        self.horizontalHeader().setResizeContentsPrecision(40)
        self._following = False
        self.selectionModel().currentRowChanged.connect(self._announce)

    def show_strides(self, strides: pd.DataFrame) -> None:
        model = self._model
        if (
            len(strides)
            and strides.index.equals(model.strides.index)
            and strides["length [m]"].equals(model.strides["length [m]"])
        ):
            model.strides = strides
            model.dataChanged.emit(model.index(0, 0), model.index(len(strides) - 1, model.columnCount() - 1))
            return
        model.replace_strides(strides)
        self.resizeColumnsToContents()

    def follow(self, stride: int) -> None:
        self._following = True
        self.selectRow(self._model.strides.index.get_loc(stride))
        self._following = False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and self.currentIndex().isValid():
            self._model.setData(self.currentIndex(), None, Role.CheckStateRole)
        else:
            super().keyPressEvent(event)

    def _announce(self, current: QModelIndex) -> None:
        if current.isValid() and not self._following:
            self.chosen.emit(int(self._model.strides.index[current.row()]))
