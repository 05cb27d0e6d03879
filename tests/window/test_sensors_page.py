"""Calibrating in the window, with signals whose errors are known."""

import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

from teashi.app.cli import main
from teashi.core import calibration, formats
from teashi.core.devices import ReplayDevice, SimulatedDevice, SimulatedHandDevice
from teashi.core.units import GRAVITY
from tests.test_calibration import FACES, TURNS, Z, errors_of, handled, read_by, recording_of
from tests.window.qt import QApplication, QTest, click, form_of, settle, submit, wait

IRON = np.array([12e-6, -7e-6, 20e-6])


class HurriedReplay(ReplayDevice):
    """Plays a minute in about two seconds."""

    def read(self):
        self._started -= 0.6
        self._cued = self._started
        return super().read()

    def cue(self, *_):
        self.open()
        self._lap_offset_s = self._stream.duration_s + 1


@pytest.fixture
def window(open_window):
    """With no participant."""
    from PySide6.QtCore import QEvent

    # Earlier windows would be restyled along with this one, which takes seconds.
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return open_window()


@pytest.fixture
def page(window, monkeypatch):
    from teashi.app.pages.sensors import SensorsPage, guide

    monkeypatch.setattr(guide, "COUNTDOWN_S", 0.1)
    monkeypatch.setattr(guide, "_PREVIEW_MS", 200)
    page = SensorsPage(window.workspace)
    window._stack.addWidget(page)
    window._stack.setCurrentWidget(page)
    return page


def kept():
    from teashi.app.pages.sensors.store import current_calibration

    return current_calibration()


def boxed(count=2, seed=1):
    rng = np.random.default_rng(seed)
    truth = handled(FACES + TURNS)
    return {f"s{number:02}": read_by(errors_of(rng), truth, rng) for number in range(1, count + 1)}


def tumbled(iron=IRON, rows=600):
    rng = np.random.default_rng(3)
    field = rng.normal(size=(rows, 3))
    field *= 48e-6 / np.linalg.norm(field, axis=1, keepdims=True)
    return recording_of(400, s01={"mag": field + iron + rng.normal(0, 2e-7, field.shape)})


def resting():
    rng = np.random.default_rng(4)
    acc, gyr = rng.normal(0, 0.02, (6000, 3)) + GRAVITY * Z, rng.normal(0, 0.002, (6000, 3))
    return recording_of(s01={"acc": acc, "gyr": gyr})


@pytest.fixture
def measure(window, page, pick, tmp_path):
    def measure(procedure, recording, **entries):
        path = tmp_path / f"{procedure}.csv"
        formats.write(recording, path)
        pick(path)
        click(page.from_files[procedure])
        submit(window, **entries)
        return str(path)

    return measure


def go_on(window, page):
    click(page.guide.step.main)
    settle(window)


def cells(table, column):
    return [table.item(row, column).text() for row in range(table.rowCount())]


def test_files_give_the_same_calibration_as_the_commands(window, page, measure, tmp_path):
    out = tmp_path / "set.json"
    faces = measure("faces", recording_of(**boxed()), gravity="9.79")
    assert kept() is None
    go_on(window, page)
    compass = measure("compass", tumbled(), start="0.2")
    go_on(window, page)
    main(["sensors", "faces", faces, "--gravity", "9.79", "--out", str(out)])
    main(["sensors", "compass", compass, "--from", "0.2", "--out", str(out)])
    assert kept().as_json() == calibration.load(out).as_json()
    assert cells(page.sensors.table, 1) == ["Calibrated"] * 2
    assert cells(page.sensors.table, 6) == ["12.0, −7.0, 20.0", "–"]
    assert not window.workspace.study.participants()


def test_a_dead_sensor_is_named_and_the_others_are_kept(window, page, measure):
    sensors = boxed(3)
    sensors["s02"] = {name: 0 * part for name, part in sensors["s02"].items()}
    measure("faces", recording_of(**sensors))
    assert page.guide.step.verdict.text().startswith("s02: s02.acc_x, ")
    assert "stuck at 0 throughout" in page.guide.step.verdict.text()
    go_on(window, page)
    assert list(kept().sensors) == ["s01", "s03"]
    assert cells(page.sensors.table, 1) == ["Calibrated", "Last try failed", "Calibrated"]


def test_live_faces_say_when_there_is_enough(window, page):
    recording = recording_of(**boxed())
    click(page.start["faces"])
    step = page.guide.step
    assert not step.main.isEnabled() and "Connect the sensors" in step.verdict.text()
    window.workspace.connect_device(HurriedReplay(recording.streams[0]))
    click(step.main)
    wait(lambda: "enough" in step.verdict.text(), 30)
    go_on(window, page)
    go_on(window, page)
    expected = calibration.calibrate_faces(recording).sensors["s02"]["gyr"]
    assert kept().sensors["s02"]["gyr"].gain == pytest.approx(expected.gain, abs=1e-3)


def test_simulated_turning_shows_live_and_leaves_the_real_calibration(window, page, measure):
    measure("compass", tumbled())
    go_on(window, page)
    before = kept().as_json()
    window.workspace.connect_device(ReplayDevice(tumbled(-IRON).streams[0], loop=True, simulated=True))
    click(page.start["compass"])
    guide = page.guide
    assert guide.simulated.isVisible() and guide.coverage.fit is None
    click(guide.step.main)
    wait(lambda: guide.coverage.fit and guide.coverage.fit.coverage.share > 0.97, 30)
    assert guide.step.phase == "running"
    go_on(window, page)
    go_on(window, page)
    assert cells(page.sensors.table, 1) == ["Magnetometer only", "Simulated, not kept"]
    assert kept().as_json() == before


def hurried(device):
    """Plays ten times as fast."""
    read = device.read

    def read_ahead():
        device._started -= 0.1
        device._cued = device._started
        return read()

    device.read = read_ahead
    return device


@pytest.mark.parametrize(
    ("procedure", "device", "count"), [("faces", SimulatedDevice, 2), ("compass", SimulatedHandDevice, 20)]
)
def test_simulated_devices_act_out_a_procedure_which_is_never_kept(window, page, procedure, device, count):
    device = hurried(device())
    window.workspace.connect_device(device)
    click(page.start[procedure])
    click(page.guide.step.main)
    wait(lambda: "enough" in page.guide.step.verdict.text(), 30)
    go_on(window, page)
    go_on(window, page)
    assert cells(page.sensors.table, 1) == ["Simulated, not kept"] * count
    assert kept() is None and not page.export.isEnabled()
    wait(lambda: device._stream is device._usual)


def test_a_short_rest_is_refused_and_cancel_stops_the_gathering(window, page):
    live, step = window.workspace.live, page.guide.step
    window.workspace.connect_device(ReplayDevice(resting().streams[0]))
    click(page.start["noise"])
    click(step.main)
    wait(lambda: step.figure.text() == "0:59", 10)
    go_on(window, page)
    assert "too short" in step.verdict.text() and not step.main.isVisible()
    click(step.repeat)
    click(step.main)
    assert live._listeners
    click(step.cancel)
    assert not live._listeners
    assert cells(page.sensors.table, 1) == ["Not calibrated"]


def test_the_duration_can_be_typed_without_a_mouse(page):
    QTest.keyClicks(page.start["noise"], " ")
    assert QApplication.focusWidget() is page.guide.files  # as no device is connected
    page.guide.minutes.setFocus()
    page.guide.minutes.selectAll()
    for digit in "25":
        QTest.keyClicks(QApplication.focusWidget(), digit)
    assert page.guide.minutes.value() == 25


def test_noise_is_shown_and_exported_as_by_the_command(window, page, measure, pick, tmp_path):
    rest = measure("noise", resting())
    go_on(window, page)
    figures = cells(page.noise.table, 1)
    assert float(figures[0]) == pytest.approx(0.002 / GRAVITY * 1000, rel=0.1)
    assert float(figures[3]) == pytest.approx(np.degrees(0.0002), rel=0.1)
    assert 10 ** page.noise.plots[1].listDataItems()[0].yData[0] == pytest.approx(np.degrees(0.002), rel=0.1)
    pick(tmp_path)
    click(page.noise.export)
    settle(window)
    main(["sensors", "noise", rest, "--out", str(tmp_path / "command")])
    assert (tmp_path / "noise/noise.csv").read_text() == (tmp_path / "command/noise.csv").read_text()
    assert window.minimumSizeHint().width() <= 1366 and window.minimumSizeHint().height() <= 700


def test_load_export_and_clear(window, page, pick, tmp_path):
    def load(recording):
        found = calibration.calibrate_compass(recording)
        calibration.save(found, tmp_path / "set.json")
        pick(tmp_path / "set.json")
        click(page.load)
        settle(window)
        return found.as_json()

    first = load(tumbled())
    load(replace(tumbled(-IRON), simulated=True))
    assert form_of(window) is None and "simulated" in window.notice.text()
    second = load(tumbled(2 * IRON))
    assert kept().as_json() == first
    submit(window)
    pick(tmp_path / "out.json")
    click(page.export)
    assert calibration.load(tmp_path / "out.json").as_json() == second
    click(page.clear)
    submit(window)
    assert kept() is None and not page.sensors.isVisible()


def test_a_damaged_calibration_is_reported_and_can_be_cleared(window, page):
    from teashi.app.pages.sensors.store import calibration_file

    calibration_file().write_text('{"kind": "sensor calibration", "version": 1}')
    page.hide()
    page.show()
    settle(window)
    assert "damaged" in page.problem.text()
    click(page.clear)
    submit(window)
    assert not page.problem.isVisible()


def test_live_samples_of_another_set_pass_unchanged():
    other = recording_of(**boxed(1))
    corrected = calibration.calibrate_compass(tumbled()).apply(other, strict=False)
    assert np.array_equal(corrected.streams[0].values, other.streams[0].values)


def test_the_page_loads_no_heavy_library():
    loaded = "{'numba', 'scipy', 'pandas'} & set(sys.modules)"
    code = f"import sys, teashi.app.pages.sensors; sys.exit(len({loaded}))"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
