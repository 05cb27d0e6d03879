"""The logger's sketch, compiled for this computer against the stand-in board in ``feather/``."""

import shutil
import subprocess
from importlib.resources import files
from pathlib import Path

import numpy as np
import pytest

from teashi.core import devices, ring
from teashi.core.study.kinds import kinds_in
from tests.boards import wait_until

HEADER = "time [ms],acc_x [counts],acc_y [counts],acc_z [counts],ring [counts]"


def compiled(folder, *settings):
    if not (compiler := shutil.which("c++")):
        pytest.skip("needs a C++ compiler")
    board, sketch = Path(__file__).with_name("feather"), files("teashi.resources") / "ring_logger"
    flags = "-std=gnu++11", "-Wall", "-Wextra", "-Werror", f"-I{board}", f"-I{sketch}", *settings
    subprocess.run([compiler, *flags, board / "main.cpp", "-o", folder / "logger"], check=True)

    def run(card, seconds, *, boot_ms=0, usb_s=(0, 0), card_out_s=(0, 0)):
        """What came by USB, and for how many seconds the red light was on."""
        times = seconds * 1000, boot_ms, *(round(1000 * time_s) for time_s in (*usb_s, *card_out_s))
        done = subprocess.run(
            [folder / "logger", *map(str, times)], cwd=card, capture_output=True, check=True
        )
        return done.stdout.decode(), int(done.stderr) / 1000

    return run


@pytest.fixture(scope="module")
def power_on(tmp_path_factory):
    return compiled(tmp_path_factory.mktemp("sketch"), '-DFILE_PREFIX="LEFT"')


def names_on(card):
    return sorted(path.name for path in card.iterdir())


def test_on_battery_it_writes_a_card_that_is_read(power_on, tmp_path):
    assert power_on(tmp_path, 62) == ("", 0)
    assert names_on(tmp_path) == ["LEFT0001.CSV"]
    card = ring.read_card(tmp_path)
    assert (card.side, card.warnings) == ("left", ())
    assert 58 < card.duration_s < 61
    assert card.period_s == pytest.approx(0.01, rel=0.02)
    np.testing.assert_allclose(card.stream().values.mean(axis=0), [501, 521, 716, 187], atol=2)


def test_on_usb_it_is_a_serial_board_and_leaves_the_card_alone(power_on, tmp_path, board):
    (card := tmp_path / "card").mkdir()
    text, _ = power_on(card, 5, usb_s=(0, 5))
    assert not names_on(card)
    assert text.startswith(HEADER + "\n")
    assert text.count(HEADER) == 3
    rows = np.loadtxt([line for line in text.splitlines() if line != HEADER], delimiter=",")
    with devices.Acquisition([devices.SerialDevice(str(board.port))]) as live:
        live.start()
        board.send(text)
        wait_until(lambda: live.statuses()[0].samples >= len(rows) - 1)
        stream, (status,) = live.latest("board", 10), live.statuses()
    assert (status.lost, status.garbled, kinds_in(stream)) == (0, 0, {"ring"})
    assert not any("unit" in warning for warning in status.warnings)
    np.testing.assert_array_equal(stream.values, rows[: len(stream.time), 1:])
    assert stream.rate_hz == pytest.approx(100)


def test_a_time_on_usb_is_a_gap_even_as_the_clock_wraps(power_on, tmp_path):
    text, _ = power_on(tmp_path, 40, boot_ms=2**32 - 8000, usb_s=(15, 25))
    assert text.count("\n") == pytest.approx(1005, abs=5)
    steps = np.diff(ring.read_card(tmp_path / "LEFT0001.CSV").stream().time)
    assert steps[steps > 0.1] == pytest.approx([11.5], abs=0.1)


@pytest.fixture
def cards(tmp_path):
    """The one that is in at power-on, and the one that is put in after a time without."""
    for name in ("first", "next"):
        (tmp_path / name).mkdir()
    return tmp_path / "first", tmp_path / "next"


def test_no_file_is_written_over_and_a_missing_card_shows_red(power_on, cards):
    absent, late = cards
    (late / "LEFT0041.CSV").write_text("kept")
    _, red_s = power_on(absent, 30, card_out_s=(0, 8))
    assert red_s == pytest.approx(10, abs=0.1)
    assert names_on(late) == ["LEFT0041.CSV", "LEFT0042.CSV"]
    assert (late / "LEFT0041.CSV").read_text() == "kept"


@pytest.mark.parametrize(
    "usb_s", [(0, 0), (20, 22), (10.05, 22)], ids=["battery", "USB later", "USB at once"]
)
def test_after_a_failed_write_no_card_is_touched_until_a_restart(power_on, cards, usb_s):
    first, following = cards
    text, red_s = power_on(first, 40, card_out_s=(10, 18), usb_s=usb_s)
    assert names_on(following) == []
    assert red_s == pytest.approx(30 - (usb_s[1] - usb_s[0] + 1.5) * any(usb_s), abs=0.5)
    assert (HEADER in text) == any(usb_s)
    assert 6 < ring.read_card(first).duration_s < 8.5
    assert power_on(following, 10) == ("", 0)
    assert names_on(following) == ["LEFT0001.CSV"]


def test_a_card_can_be_changed_while_on_usb(power_on, cards):
    assert power_on(cards[0], 30, usb_s=(10, 20), card_out_s=(12, 18))[1] == 0
    assert [names_on(card) for card in cards] == [["LEFT0001.CSV"]] * 2


def test_a_second_sensor_is_named_on_the_card(tmp_path):
    from teashi.core.ring import studies

    compiled(tmp_path, "-DINFRARED_SENSORS=2")(tmp_path, 9)
    (tmp_path / "list.csv").write_text("file,gesture,start,end\nRING0001.CSV,open,1,5\n")
    (hold,) = studies.read_holds(tmp_path / "list.csv", "gesture")
    assert hold.counts == pytest.approx((187, 775), abs=3)
    assert ring.read_card(tmp_path / "RING0001.CSV").has_accelerometer
