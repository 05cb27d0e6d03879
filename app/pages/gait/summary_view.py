"""The result in numbers, beside the last visit's."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QResizeEvent
from PySide6.QtWidgets import QTableWidget, QTableWidgetItem, QWidget

from ....widgets.basics import ElidedLabel, column, label, row, tidy_table
from ....widgets.text import number_text, tr
from ....widgets.theme import theme
from ...words import foot_name
from .words import measures

Summary = dict[str, Any]


def _mean(summary: Summary, key: str) -> float | None:
    means = [mean for foot in summary["feet"].values() if (mean := foot["measures"][key]["mean"]) is not None]
    return sum(means) / len(means) if means else None


class Headline(QWidget):
    """Three big figures."""

    def __init__(self) -> None:
        super().__init__()
        self.tiles = [(ElidedLabel("small"), label(role="figure"), ElidedLabel("small")) for _ in range(3)]
        self.setLayout(row(*((column(*tile, spacing=0), 1) for tile in self.tiles)))

    def show_summary(self, summary: Summary, earlier: Summary | None) -> None:
        test = summary["test"] and summary["test"]["name"]
        alike = earlier is not None and (earlier["test"] and earlier["test"]["name"]) == test
        figures: list[tuple[str, Callable[[Summary], float | None], int]] = [
            (tr("Speed [m/s]"), lambda own: _mean(own, "speed_m_per_s"), 2),
            (tr("Stride length [m]"), lambda own: _mean(own, "length_m"), 2),
            (tr("Distance [m]"), lambda own: own["distance_m"], 1),
        ]
        if test == "10m":
            figures[0] = tr("10 m test [m/s]"), lambda own: own["test"]["speed_m_per_s"], 2
        elif test == "timed":
            seconds = summary["test"]["time_s"]
            alike = alike and earlier is not None and earlier["test"]["time_s"] == seconds
            figures[2] = tr("In {seconds:g} s [m]", seconds=seconds), lambda own: own["test"]["distance_m"], 1
        # A test is compared only with the same test, and a free walk's distance with nothing.
        compared = (alike or test != "10m", True, alike and test == "timed")
        for (caption, figure, before), (name, pick, decimals), fair in zip(
            self.tiles, figures, compared, strict=True
        ):
            caption.setText(name)
            figure.setText(number_text(pick(summary), decimals))
            before.setText(
                tr("Last visit {value}", value=number_text(pick(earlier), decimals))
                if earlier and fair
                else ""
            )


class SummaryTable(QTableWidget):
    def __init__(self) -> None:
        super().__init__()
        tidy_table(self, tr("Summary"), 22)
        self.setProperty("role", "dense")
        self._shown: tuple[Summary, Summary | None] | None = None

    def show_summary(self, summary: Summary, earlier: Summary | None) -> None:
        from ....core.gait.summary import MEASURES

        self._shown = summary, earlier
        feet, asymmetry = dict(sorted(summary["feet"].items())), summary["asymmetry_percent"]
        heads = (
            [tr("Mean ± SD"), *map(foot_name, feet)]
            + [tr("L − R")] * bool(asymmetry)
            + [tr("Last visit")] * bool(earlier)
        )
        lines = []
        with_heel = any(foot["measures"]["max_heel_height_m"]["mean"] is not None for foot in feet.values())
        for measure in measures(with_heel):
            key = MEASURES[measure.column]

            def text(value: float | None, own: Any = measure) -> str:
                return number_text(value, own.decimals, own.scale)

            found = [foot["measures"][key] for foot in feet.values()]
            cells = [
                f"{text(own['mean'])} ± {text(own['sd'])}" if own["sd"] else text(own["mean"])
                for own in found
            ]
            if asymmetry:
                left, right = (feet[side]["measures"][key]["mean"] for side in ("left", "right"))
                if asymmetry.get(key) is not None:
                    cells.append(f"{number_text(asymmetry[key], 1)} %")
                else:
                    cells.append(
                        text(None) if None in (left, right) else f"{text(left - right)} {measure.unit}"
                    )
            if earlier:
                # An earlier version's summary lacks the newer measures.
                before = [earlier["feet"].get(foot, {}).get("measures", {}).get(key, {}) for foot in feet]
                cells.append(" | ".join(text(figures.get("mean")) for figures in before))
            lines.append([f"{measure.name} [{measure.unit}]", *cells])
        varying = [number_text(foot["measures"]["stride_time_s"]["cv_percent"], 1) for foot in feet.values()]
        lines.append([tr("Time variability [%]"), *varying])
        lines.append(
            [
                tr("Strides counted"),
                *(f"{own['strides_counted']} / {own['strides']}" for own in feet.values()),
            ]
        )
        for key, name in (("stairs_up_m", tr("Stairs up [m]")), ("stairs_down_m", tr("Stairs down [m]"))):
            if any(own[key] for own in feet.values()):
                lines.append([name, *(number_text(own[key], 2) for own in feet.values())])
        self._fill(heads, lines, list(feet))

    def restyle(self) -> None:
        if self._shown:
            self.show_summary(*self._shown)

    def _fill(self, heads: list[str], lines: list[list[str]], feet: list[str]) -> None:
        self.clear()
        self.setColumnCount(len(heads))
        self.setRowCount(len(lines))
        self.setHorizontalHeaderLabels(heads)
        for index, line in enumerate(lines):
            for place, text in enumerate(line):
                item = QTableWidgetItem(text)
                if place:
                    item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
                    item.setForeground(
                        QColor(theme().side(feet[place - 1]) if place <= len(feet) else theme().muted)
                    )
                self.setItem(index, place, item)
        self._spread_columns()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._spread_columns()

    def _spread_columns(self) -> None:
        self.resizeColumnsToContents()
        spare = max(0, self.viewport().width() - self.horizontalHeader().length())
        for place in range(self.columnCount()):
            self.setColumnWidth(place, self.columnWidth(place) + spare // self.columnCount())
