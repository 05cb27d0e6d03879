"""The quality check's marks on the timeline and the traces."""

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QLabel

from teashi.app.pages.participants.signals_dialog import SignalsDialog
from teashi.core import simulate
from teashi.widgets.marks import kind_colour
from tests.window.qt import settle


@pytest.fixture
def entry(window):
    """A walk whose left ``gyr_z`` dies at 7 s, and whose right sensor reads zeros from 4 s to 4.5 s."""
    recording = simulate.walk(rate_hz=100).recording
    time, values = recording.streams[0].time, recording.streams[0].values.copy()
    values[time >= 7, 5] = values[(time >= 4) & (time < 4.5), 6:] = 0
    recording = replace(recording, streams=(replace(recording.streams[0], values=values),))
    study = window.workspace.study
    entry = study.add_recording(study.visit_on(window.workspace.participant), recording)
    window.workspace.refresh()
    return entry


def check_marks(timeline):
    def x(time_s):
        return np.interp(time_s, timeline.span_s, (14, timeline.width() - 14))

    tips = [timeline.marks_text(QPointF(x(time_s), 20)) for time_s in (2, 4.2, 9)]
    assert tips == ["", "All zeros: right", "Dead channel: left.gyr_z"]
    image = timeline.grab().toImage()
    drawn = [image.pixelColor(int(x(time_s)), 38).name() == kind_colour("dead") for time_s in (2, 12)]
    assert drawn == [False, True]


def test_the_signals_show_the_marks(window, entry):
    window.show_page("participants")
    window.page("participants").show_signals(entry)
    settle(window)
    dialog = window.findChild(SignalsDialog)
    check_marks(dialog.timeline)
    assert "Dead channel: z" in [label.text() for label in dialog.traces.findChildren(QLabel)]
    assert dialog.notice.text().startswith("left.gyr_z: stuck")
    dialog.close()


def test_the_gait_page_shows_the_marks(window, entry):
    window.show_page("gait")
    settle(window)
    check_marks(window.page("gait").view.timeline)
