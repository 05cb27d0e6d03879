import json
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from teashi.app.cli import main
from teashi.core import formats, simulate
from teashi.core.devices import ReplayDevice, SimulatedDevice
from teashi.core.study import analyse_gait, save_gait
from tests.window.qt import Qt, QTest, click, form_of, settle, submit, wait


def test_the_window_and_the_command_give_the_same_numbers(window, pick, walk_file, tmp_path):
    window.show_page("gait")
    pick(walk_file)
    click(window.gait.import_files)
    submit(window)
    click(window.gait.settings)
    submit(window, left="10, 0")
    assert "3 numbers" in form_of(window).notice.text()
    submit(window, left="10 0 −5", method="Patent JP 5421571, distance fit")
    pick(tmp_path / "window")
    click(window.gait.export)
    submit(window)
    main(
        [
            "gait",
            str(walk_file),
            "--method=patent",
            "--toe-offset=left=0.1,0,-0.05",
            f"--out={tmp_path / 'command'}",
        ]
    )
    for name in ("strides.csv", "path.csv"):
        (exported,) = (tmp_path / "window").glob(f"P01_*/{name}")
        assert exported.read_text() == (tmp_path / "command" / name).read_text()


def test_an_import_asks_for_the_rate_that_a_file_lacks(window, pick, walk_file):
    pd.read_csv(walk_file).drop(columns="time [s]").to_csv(walk_file, index=False)
    window.show_page("gait")
    pick(walk_file)
    click(window.gait.import_files)
    submit(window)
    assert form_of(window).notice.text().endswith("Give the rate.")
    submit(window, rate="200")
    assert float(window.gait.view.headline.tiles[1][1].text()) == pytest.approx(1.3, abs=0.02)


def test_a_stride_left_out_is_still_out_after_a_restart(walked, open_window):
    view = walked.gait.view
    view.tabs.setCurrentIndex(1)
    click(view.table.viewport(), view.table.visualRect(view.table.model().index(4, 1)).center())
    QTest.keyClick(view.table, Qt.Key.Key_Space)
    assert view.summary.item(view.summary.rowCount() - 1, 1).text() == "6 / 9"
    before = json.dumps(view.result.summary())
    walked.close()
    again = open_window()
    again.workspace.choose(again.workspace.study.participant("P01"))
    again.show_page("gait")
    settle(again)
    assert json.dumps(again.gait.view.result.summary()) == before
    assert json.loads(before)["left_out"][0]["stride"] == 3


def test_table_plots_and_timeline_follow_each_other(walked):
    from PySide6.QtCore import QPointF

    view = walked.gait.view
    stride = view.result.strides_of("right").iloc[5]
    path = view.result.feet["right"].path
    x, y, _ = path.toe_position_m[path.time_s.searchsorted(stride["swing_end [s]"])]
    place = view.top.mapFromScene(view.top.getViewBox().mapViewToScene(QPointF(x, y - 0.11)))
    click(view.top.viewport(), place)
    assert view.table.currentIndex().siblingAtColumn(0).data() == "Right 6"
    assert stride["swing_start [s]"] < view.timeline.cursor_s < stride["swing_end [s]"]
    # The cycle ends as this stride's heel lands, with the toe at its highest.
    assert view.heights.highlight.getData()[1][-1] == pytest.approx(
        1000 * stride["max_toe_height [m]"], abs=2
    )
    assert np.abs(view.heights.highlight.getData()[1][15:35]).max() < 2
    QTest.keyClick(view.timeline, Qt.Key.Key_End)
    assert view.table.currentIndex().siblingAtColumn(0).data() == "Right 8"
    click(view.play)
    wait(lambda: view.table.currentIndex().siblingAtColumn(0).data() == "Right 1")


def drag(plot, from_s, to_s):
    from PySide6.QtCore import QPointF

    box = plot.getViewBox()
    height = np.mean(box.viewRange()[1])
    places = [plot.mapFromScene(box.mapViewToScene(QPointF(x, height))) for x in np.linspace(from_s, to_s, 5)]
    QTest.mouseMove(plot.viewport(), places[0])
    QTest.mousePress(plot.viewport(), Qt.MouseButton.LeftButton, pos=places[0])
    for place in places[1:]:
        QTest.qWait(20)  # pyqtgraph drops moves that come faster
        QTest.mouseMove(plot.viewport(), place)
    QTest.mouseRelease(plot.viewport(), Qt.MouseButton.LeftButton, pos=places[-1])


def test_the_handles_trim_the_walk_as_the_command_does(walked, walk_file, tmp_path):
    view, study = walked.gait.view, walked.workspace.study
    assert not view.untrim.isVisible()
    drag(view.speeds, view.speeds.handles[0].value(), 5.0)
    start_s = view.result.settings.start_s
    assert start_s == pytest.approx(5.0, abs=0.15)
    main(["gait", str(walk_file), f"--from={start_s}", f"--out={tmp_path / 'command'}"])
    of_command = json.loads((tmp_path / "command/summary.json").read_text())
    assert study.result(walked.gait.entry, "gait").content["feet"] == of_command["feet"]
    assert view.table.model().rowCount() == of_command["strides"] < 17

    drag(view.speeds, view.speeds.handles[1].value(), start_s + 0.3)  # no stride would be left
    assert view.result.settings.end_s is None
    assert view.speeds.handles[1].value() > 11
    click(view.untrim)
    assert study.result(walked.gait.entry, "gait").content["strides"] == 17


def test_heel_sensors_add_their_rows(window):
    workspace, study = window.workspace, window.workspace.study
    study.add_recording(study.visit_on(workspace.participant), simulate.walk(heel_sensors=True).recording)
    workspace.refresh()
    window.show_page("gait")
    settle(window)
    table = window.gait.view.summary
    rows = {table.item(row, 0).text(): table.item(row, 1).text() for row in range(table.rowCount())}
    assert float(rows["Highest heel [mm]"].split()[0]) == pytest.approx(232, abs=5)


def test_another_participant_never_sees_this_result(walked):
    walked.workspace.choose(walked.workspace.study.add_participant("P02"))
    assert not walked.gait.view.isVisible()
    assert not walked.gait.export.isEnabled()


def test_the_last_visit_stands_beside_this_one(window):
    workspace, study = window.workspace, window.workspace.study
    for date, length in (("2026-01-01", 0.8), ("2026-02-01", 1.2)):
        walk = simulate.walk(simulate.Walker(stride_length_m=length, variation=0)).recording
        entry = study.add_recording(study.add_visit(workspace.participant, date), walk)
        save_gait(study, entry, analyse_gait(study, entry))
    workspace.refresh()
    window.show_page("gait")
    settle(window)
    assert [text.text() for text in window.gait.view.headline.tiles[1][1:]] == ["1.20", "Last visit 0.80"]


def test_wrong_units_show_the_reason_in_place_of_a_result(walked, walk_file):
    workspace = walked.workspace
    workspace.study.add_recording(workspace.visit, formats.read(walk_file, units="acc=g"))
    workspace.refresh()
    settle(walked)
    assert walked.gait.stage.problem.isVisible()
    assert "unit is wrong" in walked.gait.stage.problem.text()


def test_a_guided_walk_needs_a_device(window):
    window.show_page("gait")
    click(window.gait.ten_metres)
    assert (window.devices.isVisible(), window.notice.text()) == (True, "Connect a device first.")


def test_the_guided_ten_metre_walk(window):
    (stream,) = simulate.walk(
        simulate.Walker(stride_length_m=2, stride_time_s=0.9), strides=5, stand_s=1
    ).recording.streams
    window.workspace.connect_device(ReplayDevice(replace(stream), simulated=True))
    window.show_page("gait")
    click(window.gait.ten_metres)
    step = window.gait.guided.step
    click(step.main)
    assert (step.sentence.text(), step.figure.text()) == ("Stand still.", "3")
    wait(lambda: step.phase == "running")
    click(step.main)
    settle(window)
    assert "too soon" in step.verdict.text()
    assert not step.main.isVisible()
    click(step.repeat)
    click(step.main)
    wait(lambda: window.workspace.recorder.elapsed_s > stream.duration_s)
    click(step.main)
    settle(window)
    speed = step.figure.text().removesuffix(" m/s")
    assert float(speed) == pytest.approx(2 / 0.9, rel=0.05)
    click(step.main)
    settle(window)
    assert window.gait.view.headline.tiles[0][1].text() == speed


def test_the_timed_walk_stops_by_itself(window):
    window.workspace.connect_device(SimulatedDevice())
    window.show_page("gait")
    click(window.gait.timed)
    guided = window.gait.guided
    guided.seconds.setValue(5)
    click(guided.step.main)
    wait(lambda: guided.step.phase == "verdict")
    assert float(guided.step.figure.text().removesuffix(" m")) == pytest.approx(5 * 1.3 / 1.1, abs=0.6)
    assert window.workspace.recorder is None
