"""Files, studies and methods on the one time base, with notes apart from warnings."""

import json
from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
import pytest

from teashi.app.cli import main
from teashi.core import Channel, Recording, Stream, formats, gait, simulate
from teashi.core.devices import Acquisition, ReplayDevice
from teashi.core.formats.combining import combine
from teashi.core.messages import Alarm, Message, Note
from teashi.core.study import Study
from tests.boards import wait_until
from tests.radio import arrivals, delivered


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@cache
def walk():
    return simulate.walk(strides=20, rate_hz=100).recording


@cache
def true_strides():
    return gait.analyse(walk()).strides


def strides_of(path):
    assert main(["gait", path, "--out", "out"]) == 0
    return pd.read_csv("out/strides.csv")


@pytest.mark.parametrize(
    ("burst_s", "link", "within_m"),
    [
        (0.3, {}, 0.001),
        (0.3, {"jitter_s": 0.01, "apart_s": 1e-5}, 0.005),
        (0.03, {"lost": 0.05, "counter": ("Packet Counter", 256, 1)}, 0.05),
        (0.03, {"lost": 0.05, "whole_bursts": True, "jitter_s": 0.003, "counter": ("seq", 16, 1)}, 0.15),
    ],
)
def test_a_walk_in_bursts_has_the_same_strides(burst_s, link, within_m):
    recording, _ = delivered(walk(), burst_s, **link)
    formats.write(recording, "walk.csv")
    np.testing.assert_allclose(formats.read("walk.csv").streams[0].time, recording.streams[0].time, atol=1e-8)
    for strides in (gait.analyse(recording).strides, strides_of("walk.csv")):
        assert list(strides["kind"]) == list(true_strides()["kind"])
        assert np.std(strides["length [m]"] - true_strides()["length [m]"]) < within_m


def write_xdf(stamps, stream):
    def chunk(tag, body):
        return b"\4" + (len(body) + 6).to_bytes(4, "little") + bytes([tag, 0, 1, 0, 0, 0]) + body

    channels = "".join(
        f"<channel><label>{channel.name}</label><unit>{channel.unit}</unit></channel>"
        for channel in stream.channels
    )
    header = (
        f"<info><name>feet</name><channel_count>12</channel_count><nominal_srate>100</nominal_srate>"
        f"<channel_format>double64</channel_format><desc><channels>{channels}</channels></desc></info>"
    )
    rows = b"".join(b"\x08" + row.tobytes() for row in np.column_stack([stamps, stream.values]))
    with open("walk.xdf", "wb") as file:  # noqa: PTH123
        file.write(
            b"XDF:" + chunk(2, header.encode()) + chunk(3, b"\4" + len(stamps).to_bytes(4, "little") + rows)
        )


@pytest.mark.parametrize("gap_s", [0.1, 0.5, 2, 8])
@pytest.mark.parametrize("jitter_s", [0, 0.003])
def test_an_xdf_walk_keeps_its_gap(gap_s, jitter_s, capsys):
    (stream,) = walk().streams
    kept = np.r_[:1000, 1000 + round(100 * gap_s) : len(stream.time)]
    # A sender stamps each chunk backwards from when it is sent.
    late = np.random.default_rng(0).exponential(jitter_s, len(stream.time))[kept // 10]
    write_xdf(
        5000 + stream.time[kept] + late, replace(stream, time=stream.time[kept], values=stream.values[kept])
    )
    strides = strides_of("walk.xdf")
    assert strides["length [m]"][strides["kind"] == "straight"].median() == pytest.approx(1.3, abs=0.015)
    assert f"gap lasts {gap_s:.1f}" in capsys.readouterr().err.replace(f"{gap_s:g} s", f"{gap_s:.1f}")
    assert any("at 10.00 s from the start" in warning for warning in formats.read("walk.xdf").warnings)


@pytest.mark.parametrize(
    ("name", "samples", "seconds", "told"),
    [
        ("ganglion_lost_packets.txt", 540, 2.995, "60 samples lost"),
        ("openbci_quarter_lost.txt", 677, 4.495, "Samples lost: 223 (25 %)"),
        ("openbci_whole_turn_lost.txt", 400, 2.62, "256 samples lost"),
        ("openbci_doubled.txt", 440, 0.876, "repeat the time stamp before: 220"),
        ("openbci_wifi1600.txt", 583, 0.4, "Samples lost: 58"),
        ("openbci_v5_zero_row.txt", 200, 0.796, ""),
        ("walk_frozen.csv", 720, 7.19, "frozen at its last reading in 119 rows (17 %)"),
        ("walk_zeros.csv", 720, 7.19, "all zeros in 8 rows (1.1 %)"),
    ],
)
def test_info_gives_the_true_duration_and_the_losses(shared, capsys, name, samples, seconds, told):
    assert main(["info", str(shared / "cases" / name), "--json"]) == 0
    described = json.loads(capsys.readouterr().out)
    (stream,) = described["streams"]
    assert (stream["samples"], stream["duration_s"]) == (samples, pytest.approx(seconds))
    assert told in " ".join(described["warnings"])
    assert sum("Empty cells" not in warning for warning in described["warnings"]) == bool(told)


def test_an_openbci_row_of_zeros_in_the_headers_place_is_no_sample(shared):
    (stream,) = formats.read(shared / "cases/openbci_v5_zero_row.txt").streams
    assert stream.columns("exg1", "acc_x")[0] == pytest.approx([0.06, 0.04 * 9.80665])


def test_a_four_bit_counter_keeps_the_rows_in_order(shared):
    assert main(["convert", str(shared / "cases/counter_4bit.csv"), "out.csv", "--rate", "1000"]) == 0
    table = pd.read_csv("out.csv")
    np.testing.assert_allclose(table, np.arange(1000)[:, None] * [0.001, 1])


def test_a_fixed_rate_format_gets_every_row_of_bursts():
    (stream,) = walk().streams
    formats.write(replace(walk(), streams=(replace(stream, time=arrivals(stream.time, 0.3)),)), "walk.edf")
    np.testing.assert_allclose(
        formats.read("walk.edf").streams[0].values[:2500, 4], stream.values[:2500, 4], atol=1e-3
    )


def test_a_recording_puts_the_worst_first_and_its_notes_apart():
    recording = Recording((), warnings=(Note("assumed"), Message("doubt"), Alarm("wrong")), notes=("{kept}",))
    assert (recording.warnings, recording.notes) == (("wrong", "doubt"), ("{kept}", "assumed"))
    assert combine([recording, recording]).notes == recording.notes


def test_guessed_units_are_one_note_after_the_warnings_and_reach_the_study(capsys):
    (stream,) = walk().streams
    table = pd.DataFrame(stream.values[:, :6], columns=[channel.name for channel in stream.channels[:6]])
    table.iloc[500:508] = 0
    table.insert(0, "time [s]", stream.time)
    table.to_csv("walk.csv", index=False)
    note = "The acc and gyr columns state no unit; the numbers fit m/s^2 and rad/s."
    assert main(["info", "walk.csv", "--json"]) == 0
    printed = capsys.readouterr()
    warning, last = printed.err.splitlines()
    assert warning.startswith("teashi: warning: left: The sensor reads all zeros in 8 rows")
    assert (last, json.loads(printed.out)["notes"]) == (f"teashi: note: {note}", [note])
    with Study("study", create=True) as study:
        visit = study.add_visit(study.add_participant("P1"))
        (stored,) = study.load(study.add_recording(visit, [formats.read("walk.csv")]))
        assert (len(stored.warnings), stored.notes) == (1, (note,))


def test_a_study_keeps_the_stamps_of_bursts_and_rebuilds_their_clock(study, visit):
    recording, numbers = delivered(walk(), 0.03, lost=0.05, counter=("counter", 2**16, 1))
    (stored,) = study.load(study.add_recording(visit, [recording]))
    np.testing.assert_array_equal(stored.streams[0].time, recording.streams[0].time)
    assert stored.streams[0].sample_clock.slots.tolist() == (numbers - numbers[0]).tolist()
    assert stored.notes == ("The samples arrived in bursts, so their times were rebuilt from the counter.",)


def test_a_live_device_in_bursts_counts_only_what_its_counter_misses():
    numbers = np.delete(np.arange(120), [61, 90, 91])
    stream = Stream("s", arrivals(numbers / 100, 0.03), numbers[:, None] % 16.0, (Channel("seq", ""),))
    with Acquisition([ReplayDevice(stream)]) as live:
        live.start()
        wait_until(lambda: live.statuses()[0].state == "ended")
        assert (live.statuses()[0].lost, live.statuses()[0].gaps) == (3, 0)
