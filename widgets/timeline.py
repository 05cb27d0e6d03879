"""A recording's time at a glance: bars in lanes, markers, the quality check's marks, and a cursor to drag."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QToolTip, QWidget

from ..core import Event
from ..core.arrays import Floats
from ..core.quality import Mark
from .marks import by_kind, key_text, kind_brush, kind_name, visible_spans
from .text import tr
from .theme import theme

_MARGIN = 14
_TOP, _BOTTOM = 15, 35
_HEIGHT = 52  # pixels, without marks
_MARK_ROW = 6  # pixels for each kind of mark, under the lanes
_KEY_HEIGHT = 15  # pixels
_REACH = 3  # pixels from the pointer within which a mark gets the tooltip
_NAMES_IN_TOOLTIP = 12


class Lane(NamedTuple):
    side: str
    spans_s: Floats
    """One row (start, end) for each bar."""


class Timeline(QWidget):
    moved = Signal(float)
    """The user moved the cursor to this time."""

    def __init__(self) -> None:
        super().__init__()
        self.setFixedHeight(_HEIGHT)
        self.setAccessibleName(tr("Timeline"))
        self.span_s = (0.0, 1.0)
        self.cursor_s: float | None = None
        self.events: Sequence[Event] = ()
        self._lanes: Sequence[Lane] = ()
        self._marks: dict[str, list[Mark]] = {}
        self._bars: tuple[object, list[Floats]] = None, []

    def show_recording(
        self, span_s: tuple[float, float], events: Sequence[Event] = (), lanes: Sequence[Lane] = ()
    ) -> None:
        self.span_s = span_s[0], max(span_s[1], span_s[0] + 0.1)
        self.events, self._lanes = events, lanes
        self.update()

    def show_marks(self, marks: Sequence[Mark]) -> None:
        """Each kind gets a thin row under the lanes, and an entry in a key that names its channels."""
        self._marks, self._bars = by_kind(marks), (None, [])
        self.setFixedHeight(_HEIGHT + self._marks_height + (_KEY_HEIGHT if marks else 0))
        self.setAccessibleDescription("; ".join(map(key_text, self._marks.values())))
        self.update()

    def marks_text(self, position: QPointF) -> str:
        """The marks at a point's time, a line for each kind; over the key, all of them."""
        start_s, end_s = (self._time_at(position.x() + side * _REACH) for side in (-1, 1))
        on_key = position.y() > _HEIGHT + self._marks_height
        near = [
            [m for m in marks if on_key or ((m.spans_s[:, 0] <= end_s) & (m.spans_s[:, 1] >= start_s)).any()]
            for marks in self._marks.values()
        ]
        return "\n".join(key_text(marks, _NAMES_IN_TOOLTIP) for marks in near if marks)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), self.marks_text(QPointF(event.pos())), self)
            return True
        return super().event(event)

    def set_cursor(self, time_s: float) -> None:
        """Without a cursor, the timeline is only a picture."""
        self.cursor_s = float(np.clip(time_s, *self.span_s))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.move_to(self._time_at(event.position().x()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key
        steps = {key.Key_Left: -0.02, key.Key_Right: 0.02, key.Key_PageUp: -1, key.Key_PageDown: 1}
        steps |= {key.Key_Home: -math.inf, key.Key_End: math.inf}
        if event.key() in steps and self.cursor_s is not None:
            self.move_to(self.cursor_s + steps[key(event.key())])
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = theme()
        with QPainter(self) as painter:
            font = painter.font()
            font.setPixelSize(11)
            painter.setFont(font)
            painter.fillRect(self._box(*self.span_s, _TOP, _BOTTOM), QColor(colours.background))
            height = (_BOTTOM - _TOP - 2) / max(1, len(self._lanes))
            for index, lane in enumerate(self._lanes):
                top, colour = _TOP + 2 + index * height, QColor(colours.side(lane.side))
                for start, end in lane.spans_s[:: max(1, len(lane.spans_s) // self.width())]:
                    painter.fillRect(self._box(start, end, top, top + height - 2), colour)
            self._draw_marks(painter)
            self._draw_ticks(painter)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._draw_events(painter)
            if self.cursor_s is not None:
                x, colour = (
                    self._x(self.cursor_s),
                    QColor(colours.accent if self.hasFocus() else colours.text),
                )
                painter.setPen(QPen(colour, 4 if self.hasFocus() else 2))
                painter.drawLine(QPointF(x, _TOP - 3), QPointF(x, _BOTTOM + self._marks_height + 2))

    @property
    def _marks_height(self) -> int:
        return _MARK_ROW * len(self._marks)

    def _draw_marks(self, painter: QPainter) -> None:
        view = self.span_s, self.width() - 2 * _MARGIN
        if self._bars[0] != view:  # not for every frame of playing
            self._bars = view, [visible_spans(marks, *view) for marks in self._marks.values()]
        for index, (kind, spans) in enumerate(zip(self._marks, self._bars[1], strict=True)):
            top = _BOTTOM + 1 + index * _MARK_ROW
            painter.fillRect(self._box(*self.span_s, top, top + _MARK_ROW - 1), QColor(theme().background))
            for start, end in spans:
                painter.fillRect(self._box(start, end, top, top + _MARK_ROW - 1), kind_brush(kind))
        self._draw_key(painter)

    def _draw_key(self, painter: QPainter) -> None:
        """In the order of the rows. Where the names do not fit, the tooltip has them."""
        metrics, swatch, apart = painter.fontMetrics(), 9, 14
        room = self.width() - 2 * _MARGIN - len(self._marks) * (swatch + 4 + apart) + apart
        choices = [[key_text(marks, names) for marks in self._marks.values()] for names in (3, 1)]
        fitting = (texts for texts in choices if sum(map(metrics.horizontalAdvance, texts)) <= room)
        x, baseline = float(_MARGIN), self.height() - 4
        painter.setPen(QColor(theme().text))
        for kind, text in zip(self._marks, next(fitting, map(kind_name, self._marks)), strict=True):
            painter.fillRect(QRectF(x, baseline - swatch, swatch, swatch), kind_brush(kind))
            painter.drawText(QPointF(x + swatch + 4, baseline), text)
            x += swatch + 4 + metrics.horizontalAdvance(text) + apart

    def _draw_ticks(self, painter: QPainter) -> None:
        bottom = _BOTTOM + self._marks_height
        start, end = self.span_s
        rough = (end - start) * 80 / self.width()
        decade = 10 ** math.floor(math.log10(rough))
        step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= rough)
        painter.setPen(QColor(theme().muted))
        for index in range(math.ceil(start / step), math.floor(end / step) + 1):
            x, text = self._x(index * step), tr("{time:.10g} s", time=index * step)
            painter.drawLine(QPointF(x, bottom), QPointF(x, bottom + 3))
            width = painter.fontMetrics().horizontalAdvance(text)
            painter.drawText(QPointF(min(max(0, x - width / 2), self.width() - width), bottom + 14), text)

    def _draw_events(self, painter: QPainter) -> None:
        colours = theme()
        for index, event in enumerate(self.events):
            x, is_gap = self._x(event.time_s), event.kind == "gap"
            colour = QColor(colours.error if is_gap else colours.text)
            if is_gap:
                end_s = self.span_s[1] if event.end_s is None else event.end_s
                painter.fillRect(
                    self._box(event.time_s, end_s, _TOP, _BOTTOM), QColor(colours.faded(colours.error, 0.35))
                )
            painter.setPen(colour)
            painter.setBrush(colour)
            painter.drawPolygon(
                QPolygonF([QPointF(x - 3, _TOP - 7), QPointF(x + 3, _TOP - 7), QPointF(x, _TOP)])
            )
            room = (
                self._x(self.events[index + 1].time_s) if index + 1 < len(self.events) else self.width()
            ) - x
            text = tr("Gap: {device}", device=event.label) if is_gap else event.label
            shortened = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, int(room) - 10)
            painter.drawText(QPointF(x + 6, _TOP - 4), shortened)

    def move_to(self, time_s: float) -> None:
        if self.cursor_s is not None:
            self.set_cursor(time_s)
            self.moved.emit(self.cursor_s)

    def _time_at(self, x: float) -> float:
        return float(np.interp(x, (_MARGIN, self.width() - _MARGIN), self.span_s))

    def _x(self, time_s: float) -> float:
        return float(np.interp(time_s, self.span_s, (_MARGIN, self.width() - _MARGIN)))

    def _box(self, start_s: float, end_s: float, top: float, bottom: float) -> QRectF:
        left = self._x(start_s)
        return QRectF(left, top, max(1, self._x(end_s) - left), bottom - top)
