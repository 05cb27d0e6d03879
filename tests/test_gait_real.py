"""Gait on real recordings, held to the product's targets."""

import re

import numpy as np
import pytest
from scipy.io import loadmat

from benchmarks import gait_data as data
from benchmarks.gait_accuracy import Bench
from benchmarks.gait_faults import frozen, radio_losses, spoilt
from teashi.core import TeashiError, formats, gait

pytestmark = pytest.mark.usefixtures("shared")

LIMITS = {
    "gaitmap walk": {"length cm": 1.5, "toe height mm": 8, "toe-off ms": 25, "contact ms": 25},
    "pyshoe walking": {"length cm": 2.2, "extra": 0},
    "pyshoe short strides": {"length cm": 1.2, "extra": 0},
    "pyshoe running": {"length cm": 2.2, "extra": 0},
    "ipol": {"extra": 0},
    "xio": {"loop mm": 80},
    "stroke": {"left against right %": 3},
}


@pytest.mark.parametrize("seed", [None, 7], ids=["as mounted", "turned at random"])
def test_the_targets(seed):
    figures = Bench(seed=seed).all_sets()
    for name, limits in LIMITS.items():
        assert figures[name].get("found %", 100) >= 98, name
        for measure, limit in limits.items():
            assert figures[name][measure] <= limit, (name, measure)
    # One staircase, up and then down: four measurements of one height.
    heights = [*figures["stairs up"].values(), *(-rise for rise in figures["stairs down"].values())]
    assert min(heights) > 4
    assert np.ptp(heights) < 0.2


@pytest.mark.parametrize("side", ["left", "right"])
def test_a_walk_that_starts_in_mid_stride(side):
    result = gait.analyse(data.multiple_sclerosis(side))
    whole = result.strides[result.strides["kind"] != "partial"]
    assert set(whole["kind"]) == {"straight", "turn"}
    assert len(whole) > 68
    assert whole["stride_time [s]"].dropna().between(0.7, 1.3).all()
    assert whole["rise [m]"].abs().max() < 0.03
    assert not [warning for warning in result.warnings if "walking foot" in warning]


@pytest.mark.parametrize("rate_hz", [100, 128, 256])
def test_a_mistyped_rate_is_noticed(rate_hz):
    warnings = gait.analyse(formats.read(data.FOLDER / "gaitmap/imu_sample.csv", rate_hz=rate_hz)).warnings
    assert float(re.search(r"fits a rate near (\d+)", warnings[0])[1]) == pytest.approx(204.8, rel=0.1)


def test_sensors_of_one_xsens_station_share_a_clock():
    result = gait.analyse([data.stroke("left"), data.stroke("right")], foot=["left", "right"])
    assert 20 < result.strides["double_support [%]"].median() < 35


@pytest.mark.parametrize("name", ["02_undisturbed_slow_rotation_B", "15_undisturbed_fast_translation_A"])
def test_a_sensor_in_the_hand_gets_a_message(shared, name):
    content = loadmat(shared / f"imu/broad/{name}.mat")
    values = np.hstack([content["imu_acc"], content["imu_gyr"]]).astype(float)
    recording = data.imu_recording(np.arange(len(values)) / content["sampling_rate"].item(), values, "left")
    try:
        messages = gait.analyse(recording).warnings
    except TeashiError as error:
        messages = [str(error)]
    assert any("not on a foot" in message for message in messages)


@pytest.mark.parametrize("direction", ["up", "down"])
def test_real_stairs_still_climb_through_a_radios_losses(direction):
    lost = np.repeat(radio_losses("139-8"), 2)  # from 100 Hz to these sensors' 204.8
    sound, lossy = (
        gait.analyse(walk) for walk in (data.stairs(direction), spoilt(data.stairs(direction), frozen(lost)))
    )
    for side in ("left", "right"):
        rise, lossy_rise = (result.feet[side].path.position_m[-1, 2] for result in (sound, lossy))
        assert lossy_rise == pytest.approx(rise, rel=0.1)
        assert (lossy.strides_of(side)["kind"] == "stairs").sum() >= 12
