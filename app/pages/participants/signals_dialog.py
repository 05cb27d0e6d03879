"""A stored recording's raw signals, with its markers and the quality check's marks."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialog, QLineEdit, QWidget

from ....core import Recording
from ....core.quality import Mark, find_marks
from ....core.quality.channels import channel_warnings
from ....core.study import RecordingEntry
from ....widgets.basics import Button, ElidedLabel, card, column, label, row
from ....widgets.notice import Notice
from ....widgets.text import tr
from ....widgets.timeline import Timeline
from ....widgets.traces import Traces
from ...words import recording_remarks, recording_title
from ...workspace import Workspace


class SignalsDialog(QDialog):
    def __init__(
        self, parent: QWidget, workspace: Workspace, entry: RecordingEntry, parts: Sequence[Recording]
    ) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Signals"))
        self.resize(1060, 690)
        self._workspace, self._entry = workspace, entry
        self._streams = [stream for part in parts for stream in part.streams]
        self._span_s = replace(parts[0], streams=tuple(self._streams)).span_s
        self.traces, self.timeline, self._width, self.marker = Traces(), Timeline(), QComboBox(), QLineEdit()
        for text, seconds in (
            (tr("Whole recording"), 0),
            (tr("30 s at the cursor"), 30),
            (tr("5 s at the cursor"), 5),
        ):
            self._width.addItem(text, seconds)
        self._width.setAccessibleName(tr("Time shown"))
        self._width.activated.connect(self._draw)
        self.marker.setPlaceholderText(tr("What happened at the cursor"))
        self.add = Button(tr("Add marker"), "flag-outline", self._mark)
        title, self.notice = ElidedLabel("title"), Notice(most_lines=2)
        title.setText(recording_title(entry))
        self._messages = [text for part in parts for text in (*part.warnings, *part.notes)]
        self.notice.say("warning", self._messages)
        chips = [label(remark, "warning chip") for remark in recording_remarks(entry)]
        bottom = row((self.marker, 1), self.add, None, Button(tr("Close"), action=self.accept))
        under = row(self.timeline)
        under.setContentsMargins(34, 0, 0, 0)  # lines it up with the plots
        self.traces.setContentsMargins(0, 0, 13, 0)
        plots = card((self.traces, 1), under)
        self.setLayout(
            column(row(title, *chips, None, self._width), self.notice, (plots, 1), bottom, margin=14)
        )
        self.timeline.show_recording(self._span_s, parts[0].events)
        self.timeline.set_cursor(self._span_s[0])
        self.timeline.moved.connect(self._draw)
        self._draw()
        whole = replace(parts[0], streams=tuple(self._streams))
        job = workspace.jobs.run(
            tr("Checking the signals…"),
            lambda _: (find_marks(whole), channel_warnings(whole)),
            self._show_marks,
        )
        self.finished.connect(lambda _: job.drop())

    def _show_marks(self, checked: tuple[list[Mark], list[str]]) -> None:
        marks, warnings = checked
        self.notice.say("warning", [*warnings, *self._messages])
        self.timeline.show_marks(marks)
        self.traces.show_marks(marks)

    def _draw(self) -> None:
        half, cursor = self._width.currentData() / 2, self.timeline.cursor_s or 0.0
        self.traces.show_streams(self._streams, (cursor - half, cursor + half) if half else self._span_s)

    def _mark(self) -> None:
        study = self._workspace.study
        with self._workspace.reporting():
            study.add_marker(self._entry, self.timeline.cursor_s or 0.0, self.marker.text())
            self.timeline.show_recording(self._span_s, study.load(self._entry)[0].events)
            self.marker.clear()
