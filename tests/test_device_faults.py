"""Faults in the program while a device is read, and boards that start again with another header."""

import math
import threading
import time
from types import SimpleNamespace

import numpy as np
import pytest

from teashi.app.cli import main
from teashi.core import Channel, TeashiError, formats
from teashi.core.devices import Acquisition, Chunk, Device, Recorder, ReplayDevice, from_spec
from teashi.core.devices.collector import Collector
from teashi.core.devices.serial_text import SerialText
from teashi.core.formats.journal import JournalWriter
from teashi.core.study import export
from tests.boards import wait_until
from tests.test_mishaps import recorded, recording
from tests.test_safekeeping import GRIP
from tests.test_serial_binary import describe, samples

FAULT = "A fault in Teashi"


class Scripted(Device):
    """Each step is ten numbered rows, an exception to raise, or what to return as it is."""

    name = "board"

    def __init__(self, *steps):
        self.steps, self.row, self.openings = list(steps), 0, 0

    def open(self):
        self.openings += 1

    def read(self):
        time.sleep(0.002)
        if not self.steps:
            raise EOFError
        step, rows = self.steps.pop(0), np.arange(self.row, self.row + 10.0)
        self.row += 10
        if isinstance(step, Exception):
            raise step
        return [Chunk(rows[:, None], (Channel("n", ""),), rows / 5000)] if step == "rows" else step


ROWS = ["rows"] * 5


@pytest.fixture
def faults(monkeypatch):
    reported = []
    monkeypatch.setattr(threading, "excepthook", lambda arguments: reported.append(arguments.exc_type))
    return reported


def record_all(study, visit, device):
    with recording(study, visit, device) as recorder:
        wait_until(lambda: recorder._acquisition.statuses()[0].state == "ended")
        (status,) = recorder._acquisition.statuses()
    return study.recording(recorder.id), *recorded(study, recorder), status


def fail_once(monkeypatch, owner, method, at_call):
    calls, usual = [], getattr(owner, method)

    def failing(*arguments):
        calls.append(1)
        return 1 / 0 if len(calls) == at_call else usual(*arguments)

    monkeypatch.setattr(owner, method, failing)


def assert_one_gap_in_the_middle(entry, whole, numbers):
    assert numbers == [*range(50), *range(60, 110)]
    (gap,) = whole.events
    assert (gap.kind, gap.label, (gap.time_s, gap.end_s)) == ("gap", "board", pytest.approx((0.0098, 0.012)))
    np.testing.assert_allclose(whole.streams[0].time, np.array(numbers) / 5000, atol=1e-9)
    assert (entry.state, FAULT in whole.warnings[0]) == ("finished", True)


@pytest.mark.parametrize(
    "step", [KeyError("x"), [Chunk(np.ones((3, 2)), (Channel("n", ""),), np.ones(3))], 7], ids=range(3)
)
def test_a_fault_in_reading_leaves_a_gap_and_the_device_goes_on(study, visit, faults, step):
    entry, whole, numbers, status = record_all(study, visit, device := Scripted(*ROWS, step, *ROWS))
    assert_one_gap_in_the_middle(entry, whole, numbers)
    assert (len(faults), device.openings, status.gaps, FAULT in status.warnings[0]) == (1, 1, 1, True)


@pytest.mark.parametrize(("owner", "method"), [(Recorder, "on_samples"), (JournalWriter, "append")])
def test_a_fault_on_the_recorders_side_leaves_a_gap_too(study, visit, faults, monkeypatch, owner, method):
    fail_once(monkeypatch, owner, method, at_call=6)
    entry, whole, numbers, _ = record_all(study, visit, Scripted(*ROWS, "rows", *ROWS))
    assert_one_gap_in_the_middle(entry, whole, numbers)
    assert faults == [ZeroDivisionError]


def test_a_device_that_keeps_failing_is_opened_afresh_and_reported_once(study, visit, faults, monkeypatch):
    device = Scripted(*ROWS, *[ValueError()] * 3, *ROWS)
    fail_once(monkeypatch, device, "open", at_call=2)
    fail_once(monkeypatch, device, "close", at_call=1)
    _, whole, numbers, _ = record_all(study, visit, device)
    assert (numbers, device.openings) == ([*range(50), *range(80, 130)], 2)
    assert ([event.kind for event in whole.events], faults.count(ValueError)) == (["gap"], 1)


@pytest.mark.parametrize(
    ("error", "words"), [(KeyError(), FAULT), (TeashiError("It is flat."), "It is flat.")]
)
def test_a_device_that_never_comes_back_is_not_stored_as_finished(study, visit, faults, error, words):
    entry, whole, numbers, _ = record_all(study, visit, Scripted(*ROWS, error))
    assert (entry.state, numbers) == ("interrupted", list(range(50)))
    assert [(event.kind, event.end_s) for event in whole.events] == [("gap", None)]
    assert any(words in warning for warning in whole.warnings)


def test_a_listener_that_fails_on_a_lost_cable_does_not_end_the_device(study, visit, faults):
    with Acquisition([Scripted(*ROWS, OSError(), *ROWS)]) as live:
        live._listen(SimpleNamespace(on_samples=lambda *_: None, on_lost=lambda *_: 1 / 0), True)
        live.start()
        wait_until(lambda: live.statuses()[0].state == "ended")
        assert (live.statuses()[0].samples, faults) == (100, [ZeroDivisionError])


def test_samples_gathered_in_memory_carry_the_warning(faults):
    with Acquisition([Scripted(*ROWS, KeyError(), *ROWS)]) as live:
        collector = Collector(live)
        live.start()
        wait_until(lambda: live.statuses()[0].state == "ended")
    assert FAULT in collector.recording().warnings[0]


def test_the_record_command_tells_of_a_fault_without_a_traceback(tmp_path, monkeypatch, capsys):
    formats.write(GRIP, tmp_path / "grip.csv")
    fail_once(monkeypatch, ReplayDevice, "read", at_call=5)
    arguments = "--study", tmp_path / "s", "--participant", "P1", "--device", f"replay:{tmp_path}/grip.csv"
    assert main(["record", *map(str, arguments), "--seconds", "0.8"]) == 0
    said = capsys.readouterr().err
    assert (FAULT in said, "ZeroDivisionError" in said, "Traceback" in said) == (True, True, False)


def test_samples_are_not_timed_by_the_clock_that_is_coarse_on_windows(monkeypatch):
    monkeypatch.setattr(time, "monotonic", lambda: 0.0)
    with Acquisition([ReplayDevice(GRIP.streams[0])]) as live:
        live.start()
        for _ in range(2000):
            if latest := live.latest("grip", 1):
                break
            time.sleep(0.01)
        assert 0 < latest.time[-1] <= live.now()


def lines(first_ms, count, cells):
    return "".join(f"{first_ms + 10 * row},{cells}\n" for row in range(count)).encode()


def by_channel(data, piece):
    parser, columns = SerialText(), {}
    for start in range(0, len(data), piece):
        for chunk in parser.feed(data[start : start + piece]):
            for channel, values in zip(chunk.channels, chunk.values.T, strict=True):
                columns.setdefault(channel.name, []).extend(values.round(6).tolist())
    return columns


IN_RADIANS = b"time [ms],gyr_x [rad/s],force [N]\n"
HALF_TURN = round(math.pi, 6)


@pytest.mark.parametrize("piece", [1, 10_000])
@pytest.mark.parametrize("first_ms", [0, 5200], ids=["clock restarts", "clock runs on"])
@pytest.mark.parametrize(
    ("header", "cells", "added"),
    [
        (b"time [ms],gyr_x [deg/s],force [N]", "180,2", {"gyr_x": HALF_TURN, "force": 2}),
        (b"time [ms],gyr_x [rad/s],force [kN]", "3,2", {"gyr_x": 3, "force": 2000}),
        (b"time [ms],force [N],gyr_x [rad/s]", "2,3", {"gyr_x": 3, "force": 2}),
        (b"time [ms],gyr_x [deg/s]", "180", {"gyr_x": HALF_TURN}),
        (b"time [ms],gyr_x [rad/s],force [N],n", "3,2,7", {"gyr_x": 3, "force": 2, "n": 7}),
        (b"time [ms],emg1 [mV],emg2 [mV]", "3,2", {"emg1": 0.003, "emg2": 0.002}),
        (
            b"Booting, please wait\ntime [ms],gyr_x [deg/s],force [N]\nok",
            "180,2",
            {"gyr_x": HALF_TURN, "force": 2},
        ),
        (b"5200,1.time [ms],gyr_x [deg/s],force [N]", "180,2", {"gyr_x": HALF_TURN, "force": 2}),
        (b"52\xaa\x00\xe1time [ms],gyr_x [deg/s],force [N]", "180,2", {"gyr_x": HALF_TURN, "force": 2}),
        (b"time [ms],gyr_x [rad/s],forXe [N]", "3,2", {"gyr_x": 3, "force": 2}),
        (b"me [ms],gyr_x [rad/s],force [N]", "3,2", {"gyr_x": 3, "force": 2}),
        (b"Board ready, v2, hello", "3,2", {"gyr_x": 3, "force": 2}),
        (b"cell 3.7 [V], chip 25 [C], ok", "3,2", {"gyr_x": 3, "force": 2}),
        (b"# gain [V], offset [V], rate [Hz]", "3,2", {"gyr_x": 3, "force": 2}),
    ],
    ids=range(14),
)
def test_a_new_header_counts_at_once_and_noise_does_not(header, cells, added, first_ms, piece):
    data = IN_RADIANS + lines(5000, 20, "1,1") + header + b"\n" + lines(first_ms, 20, cells)
    expected = {"gyr_x": [1] * 20, "force": [1] * 20}
    for name, value in added.items():
        expected[name] = expected.get(name, []) + [value] * 20
    assert by_channel(data, piece) == expected


@pytest.mark.parametrize(
    ("before", "after", "cells", "expected"),
    [
        ("emg1 [V],emg2 [V]", "emg1 [mV],emg2 [V]", "1,2", {"emg1": [1] * 5 + [0.001] * 5, "emg2": [2] * 10}),
        ("a,b", "b,a", "2,1", {"a": [1] * 10, "b": [2] * 10}),
        ("a,b", "a,b,c", "1,2,3", {"a": [1] * 10, "b": [2] * 10, "c": [3] * 5}),
    ],
)
def test_a_board_with_no_clock_can_change_its_header(before, after, cells, expected):
    text = "\n".join([before, *["1,2"] * 5, after, *[cells] * 5, ""])
    assert by_channel(text.encode(), 7) == expected


@pytest.mark.parametrize(("first_ms", "volts"), [(0, 1), (5200, 0.001)], ids=["reset", "dropped byte"])
def test_a_letter_missing_from_a_repeated_header_is_believed_only_after_a_reset(first_ms, volts):
    usual = b"time [ms],emg1 [mV]\n"
    data = usual + lines(5000, 10, "1") + usual + lines(5100, 10, "1") + b"time [ms],emg1 [V]\n"
    assert by_channel(data + lines(first_ms, 10, "1"), 50) == {"emg1": [0.001] * 20 + [volts] * 10}


def text_board(second):
    return b"time [ms],gyr_x [rad/s],n\n" + lines(5000, 40, "1,7") + second


def binary_board():
    first, described = describe(b"gyr_x\0rad/s\0", b"n\0\0")
    second, redescribed = describe(b"gyr_x\0deg/s\0", b"n\0\0")
    torn = samples(first, [40])[0][:14]
    return b"".join([described, *samples(first, range(40)), torn, redescribed, *samples(second, range(40))])


@pytest.mark.parametrize(
    ("data", "rates"),
    [
        (text_board(b"time [ms],n,gyr_x [deg/s]\n" + lines(0, 40, "7,180")), (1, math.pi)),
        (binary_board(), (-25867, math.radians(-25867))),
    ],
    ids=["text", "binary"],
)
def test_a_board_that_resets_to_other_units_stays_one_stream(study, visit, board, data, rates):
    with recording(study, visit, *from_spec(f"serial:{board.port}")) as recorder:
        board.send(data)
        wait_until(lambda: recorder.samples == 80)
    whole, _ = recorded(study, recorder)
    (stream,) = whole.streams
    np.testing.assert_allclose(stream.columns("gyr_x")[:, 0], np.repeat(rates, 40))
    assert [event.kind for event in whole.events] == ["gap"]


def test_a_board_that_resets_to_other_columns_loses_no_row_in_the_export(study, visit, board, tmp_path):
    with recording(study, visit, *from_spec(f"serial:{board.port}")) as recorder:
        board.send(text_board(b"time [ms],gyr_x [deg/s],force [N],n\n" + lines(0, 40, "180,2,7")))
        wait_until(lambda: recorder.samples == 80)
    whole, _ = recorded(study, recorder)
    assert any("changed its columns" in warning for warning in whole.warnings)
    (table,) = export(study, tmp_path / "out").tables
    streams = formats.read(table).streams
    rates = [s.values[:, i] for s in streams for i, c in enumerate(s.channels) if c.quantity == "gyr"]
    rates = np.concatenate(rates)
    np.testing.assert_allclose(rates[np.isfinite(rates)], np.repeat([1, math.pi], 40), rtol=1e-5)
