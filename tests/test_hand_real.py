"""The hand on recordings that share no code with it, held to the product's targets."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from benchmarks import hand_accuracy as bench
from teashi.app.cli import main
from teashi.core import TeashiError, formats, hand
from teashi.core.units import GRAVITY

from .radio import delivered
from .test_channel_faults import spoiled


@pytest.fixture(scope="module")
def trials(shared):
    return bench.synthetic_trials()


@pytest.fixture(scope="module")
def model(trials):
    return hand.calibrate(trials)


@pytest.fixture(scope="module")
def free(shared):
    return formats.read(shared / "synthetic-hand/free.csv.gz")


def test_the_synthetic_hand_live_and_near_steel(shared, model):
    assert np.abs(bench.length_errors_mm(model)).max() < 2
    for name in ("free", "near_steel"):
        poses = hand.track(formats.read(shared / f"synthetic-hand/{name}.csv.gz"), model, live=True)
        assert (np.array(list(bench.score_hand(poses, name).values())) < [1, 2.5, 5]).all()
        assert poses.warnings == []


@pytest.mark.parametrize(("name", "live", "smoothed"), [("twolink", 2.1, 1.9), ("chain5", 2.5, 1.25)])
def test_real_chains(shared, name, live, smoothed):
    chains = bench.twolink() if name == "twolink" else [bench.chain5("rigid")]
    figures = pd.DataFrame(map(bench.calibrated_score, chains)).mean()
    assert (figures < [live, 1, smoothed, 1]).all(), figures


def clipped(recording, limit_deg_s=250, limit_g=2):
    limits = np.radians(limit_deg_s), limit_g * GRAVITY
    recording = spoiled(recording, "gyr", lambda values, _: values.clip(-limits[0], limits[0]))
    return spoiled(recording, "acc", lambda values, _: values.clip(-limits[1], limits[1]))


@pytest.mark.parametrize(("live", "most_rmse_deg"), [(False, 1.5), (True, 3.5)])
def test_a_hand_at_250_deg_s_gets_the_right_motion_or_none(model, free, live, most_rmse_deg):
    poses = hand.track(clipped(free), model, live=live)
    assert "saturated at 250 deg/s" in " ".join(poses.warnings[:2])
    assert "model" not in " ".join(poses.warnings)
    assert bench.score_hand(poses, "free")["flexion deg"] < most_rmse_deg
    true = hand.total_active_motion(hand.track(free, model, live=True))
    for digit, degrees in hand.total_active_motion(poses).items():
        assert abs(degrees - true[digit]) < 5 or (live and np.isnan(degrees))


def test_clipped_peaks_are_followed_live_however_the_samples_are_cut(model, free):
    stream, tracker = clipped(free).streams[0], hand.Tracker(model)
    chunks = [
        replace(stream, time=stream.time[i : i + 7], values=stream.values[i : i + 7])
        for i in range(0, 1400, 7)
    ]
    angles = np.concatenate([tracker.update(chunk).angles_rad["index_dip"] for chunk in chunks])
    np.testing.assert_allclose(
        angles, hand.Tracker(model).update(stream).angles_rad["index_dip"][:1400], atol=1e-9
    )


@pytest.mark.parametrize(("factor", "live"), [(0, False), (-1, True)], ids=["dead", "reversed"])
def test_a_broken_finger_sensor_is_named_and_spoils_only_its_finger(model, free, factor, live):
    sensor = next(link.sensor for link in model.layout if link.name == "index_middle")
    poses = hand.track(spoiled(free, f"{sensor}.gyr_z", lambda values, _: factor * values), model, live=live)
    assert poses.warnings[0].startswith(f"{sensor}.gyr_z: {'reversed' if factor else 'stuck'}")
    assert "model" not in " ".join(poses.warnings)
    assert np.isfinite(poses.angles_rad["index_pip"]).all()
    motion = hand.total_active_motion(poses)
    assert np.isnan(motion["index"])
    assert motion["middle"] == pytest.approx(230, abs=4)


def test_calibration_refuses_a_reversed_axis_by_name(trials):
    with pytest.raises(TeashiError, match=r"s06\.gyr_y: reversed"):
        hand.calibrate([spoiled(trial, "s06.gyr_y", lambda values, _: -values) for trial in trials])


def test_the_synthetic_hand_in_bursts_of_three(trials, free, tmp_path, capsys):
    model = hand.calibrate([delivered(trial, 0.03)[0] for trial in trials])
    assert np.abs(bench.length_errors_mm(model)).max() < 2
    model.save(tmp_path / "model.json")
    recording, _ = delivered(free, 0.03, jitter_s=0.002)
    poses = hand.track(recording, model)
    assert hand.total_active_motion(poses)["index"] == pytest.approx(230, abs=3)
    assert (poses.warnings, len(poses.notes)) == ([], 1)
    formats.write(recording, tmp_path / "free.csv")
    track = [
        "hand",
        "track",
        tmp_path / "free.csv",
        "--model",
        tmp_path / "model.json",
        "--out",
        tmp_path / "out",
    ]
    assert main([*map(str, track), "--live"]) == 0
    printed = capsys.readouterr()
    assert int(re.search(r"index: total active motion (\d+)", printed.out)[1]) == pytest.approx(230, abs=3)
    assert printed.err.startswith("teashi: note: The samples arrived in bursts")
    assert len(pd.read_csv(tmp_path / "out/angles.csv")) == len(recording.streams[0].time)
