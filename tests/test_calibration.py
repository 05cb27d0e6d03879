"""Calibration on simulated sensors whose errors are known."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from teashi.app.cli import main
from teashi.core import Channel, Recording, Stream, TeashiError, calibration, formats
from teashi.core.calibration import Calibration, Correction
from teashi.core.calibration.allan import allan_deviation, read_terms
from teashi.core.units import GRAVITY

STORED = Path(__file__).parent / "stored/calibration-v1/set.json"
UNITS = {"acc": "m/s^2", "gyr": "rad/s", "mag": "T"}
X, Y, Z = np.eye(3)
FACES = [90 * X, 90 * X, 90 * X, 90 * Z, 180 * Z]  # z, y, -z, -y, -x and x up
TURNS = [360 * X, 90 * Z, -360 * Y, -90 * X, 360 * Z]  # from x up
seeds = st.integers(0, 2**32 - 1)


def recording_of(rate=100, **sensors):
    """Each sensor is its readings by quantity; the one called ``_`` has no prefix."""
    channels = [
        Channel(f"{name}.{quantity}_{axis}".removeprefix("_."), UNITS[quantity])
        for name, parts in sensors.items()
        for quantity in parts
        for axis in "xyz"
    ]
    values = np.hstack([part for parts in sensors.values() for part in parts.values()])
    return Recording((Stream("set", np.arange(len(values)) / rate, values, tuple(channels)),), "set.csv")


def handled(moves, rate=100, move_s=2):
    """The true readings of a box that rests for 3 s around each rotation, given in degrees."""
    still, phase = np.zeros((3 * rate, 3)), (np.arange(move_s * rate) + 0.5) / (move_s * rate)
    pace = (1 - np.cos(2 * np.pi * phase))[:, None] / move_s
    acc, gyr = [still + GRAVITY * Z], [still]
    for move in np.radians(moves):
        gyr += [pace * move, still]
        acc.append(Rotation.from_rotvec(-np.cumsum(pace, axis=0) / rate * move).apply(acc[-1][-1]))
        acc.append(still + acc[-1][-1])
    return {"acc": np.vstack(acc), "gyr": np.vstack(gyr)}


def errors_of(rng):
    skew = np.triu(rng.uniform(-0.015, 0.015, (3, 3)), 1)
    acc_gain = rng.uniform(0.95, 1.05, (3, 1)) * (np.eye(3) + skew + skew.T)
    return {
        "acc": Correction(rng.uniform(-0.8, 0.8, 3), acc_gain, "m/s^2"),
        "gyr": Correction(rng.uniform(-0.2, 0.2, 3), np.diag(rng.uniform(0.96, 1.04, 3)), "rad/s"),
    }


def read_by(errors, truth, rng, mount=None):
    mount = mount or Rotation.identity()
    return {
        name: mount.apply(truth[name]) @ errors[name].gain.T
        + errors[name].offset
        + rng.normal(0, noise, truth[name].shape)
        for name, noise in (("acc", 0.02), ("gyr", 0.002))
    }


def one_sensor(moves, **how):
    rng = np.random.default_rng(1)
    errors = errors_of(rng)
    return errors, recording_of(_=read_by(errors, handled(moves, **how), rng))


def assert_found(found, errors):
    for name, offset, gain in (("acc", 0.01, 1e-3), ("gyr", 1e-3, 1e-3)):
        assert found[name].offset == pytest.approx(errors[name].offset, abs=offset)
        assert found[name].gain == pytest.approx(errors[name].gain, abs=gain)


@settings(max_examples=20)
@given(seeds, st.sampled_from([25, 100, 400]))
def test_errors_are_found_however_the_sensor_sits_in_its_box(seed, rate):
    rng = np.random.default_rng(seed)
    errors = errors_of(rng)
    crooked = Rotation.from_rotvec(rng.uniform(-0.07, 0.07, 3))
    mount = crooked * Rotation.create_group("O")[int(rng.integers(24))]
    readings = read_by(errors, handled(FACES + TURNS, rate), rng, mount)
    found = calibration.calibrate_faces(recording_of(rate, _=readings))
    assert_found(found.sensors[""], errors)
    assert not found.warnings


def test_twenty_sensors_in_two_recordings_are_each_corrected():
    rng = np.random.default_rng(2)
    errors = {f"S{number:02}": errors_of(rng) for number in range(1, 21)}
    truths = handled(FACES), handled([-90 * Y, *TURNS])
    takes = [
        recording_of(**{name: read_by(own, truth, rng) for name, own in errors.items()}) for truth in truths
    ]
    before = takes[1].streams[0].values.copy()
    (stream,) = calibration.calibrate_faces(takes).apply(takes[1]).streams
    miss = stream.values - np.tile(np.hstack(list(truths[1].values())), 20)
    assert (miss.std(axis=0) < np.tile([0.023] * 3 + [0.0023] * 3, 20)).all()
    assert np.abs(miss.mean(axis=0)).max() < 0.005
    assert np.array_equal(takes[1].streams[0].values, before)
    assert list(calibration.calibrate_faces(takes, sensors=["S07"]).sensors) == ["s07"]


@pytest.mark.parametrize("turn", [[200 * X, 160 * X], [720 * X], [360 * X, -360 * X]])
def test_a_turn_may_be_paused_doubled_or_undone(turn):
    errors, recording = one_sensor(FACES + turn + TURNS[1:])
    assert_found(calibration.calibrate_faces(recording).sensors[""], errors)


@pytest.mark.parametrize(
    ("moves", "words"),
    [
        (FACES[:3], r"axes up: \+x, -x\. .*turn about these axes: x, y, z\."),
        (FACES + TURNS[:-1], r"^There is no whole turn about these axes: z\."),
        ([*FACES, 270 * X, *TURNS[1:]], r"these axes: x\."),
    ],
)
def test_what_is_missing_is_named(moves, words):
    with pytest.raises(TeashiError, match=words):
        calibration.calibrate_faces(one_sensor(moves)[1])


def test_a_dead_sensor_and_a_wrong_unit_are_named_together():
    good = handled(FACES + TURNS)
    dead, in_g = {name: 0 * part for name, part in good.items()}, good | {"acc": good["acc"] / GRAVITY}
    with pytest.raises(TeashiError, match=r"^b: b\.acc_x, .* stuck at 0.* c: At rest .* far from 1 g.* d: "):
        calibration.calibrate_faces(recording_of(a=good, b=dead, c=in_g, d=dead))


def test_crooked_faces_cost_only_the_cross_axis_terms():
    errors, recording = one_sensor([86 * X, 99 * X, 85 * X, 93 * Z, 183 * Z])
    found = calibration.calibrate_faces(recording, turns=False)
    acc = found.sensors[""]["acc"]
    assert not acc.cross_axis.any()
    # Cross-axis terms of 1.5 % that are left out, at a tilt of 9 degrees, cost up to 0.24 %.
    assert acc.scale == pytest.approx(errors["acc"].scale, abs=2.5e-3)
    assert acc.offset == pytest.approx(errors["acc"].offset, abs=0.03)
    assert "not square" in found.warnings[0] and "scale was not measured" in found.warnings[1]


@pytest.mark.parametrize(
    ("turn", "words"),
    [
        ([335 * X], "a turn reads as"),
        ([360 * X, 10 * X], "moved again"),
        ([360 * X, -350 * X], "turns differ"),
    ],
)
def test_a_doubtful_turn_carries_a_warning(turn, words):
    recording = recording_of(_=handled([*FACES, *turn, *TURNS[1:]]))
    (warning,) = calibration.calibrate_faces(recording).warnings
    assert "x scale" in warning and words in warning


def test_a_turn_beyond_the_range_carries_a_warning():
    truth = handled(FACES + TURNS, move_s=3)
    truth["gyr"] = np.clip(truth["gyr"], -np.radians(225), np.radians(225))
    assert "too fast" in calibration.calibrate_faces(recording_of(_=truth)).warnings[0]


def tumbled(rng, lowest=-1.0, highest=1.0, soft=0.1):
    """Readings in a field of 48 uT whose direction has a z between two heights, and their errors."""
    z, around = rng.uniform(lowest, highest, 3000), rng.uniform(0, 2 * np.pi, 3000)
    field = 48e-6 * np.column_stack(
        [np.sqrt(1 - z**2) * np.cos(around), np.sqrt(1 - z**2) * np.sin(around), z]
    )
    axes, stretch = Rotation.from_quat(rng.normal(size=4)).as_matrix(), rng.uniform(-soft, soft, 3)
    iron = Correction(rng.uniform(-2e-4, 2e-4, 3), axes * np.exp(stretch - stretch.mean()) @ axes.T, "T")
    return field @ iron.gain.T + iron.offset + rng.normal(0, 4e-7, field.shape), iron


@settings(max_examples=20)
@given(seeds)
def test_iron_is_found_despite_a_long_rest_and_stray_samples(seed):
    rng = np.random.default_rng(seed)
    samples, iron = tumbled(rng, soft=0.25)
    samples = np.vstack([samples, samples[0] + rng.normal(0, 4e-7, (9000, 3))])
    samples[1:31] += rng.normal(0, 1e-4, (30, 3))
    samples[40], samples[41] = np.nan, 1.0
    fit = calibration.fit_compass(samples)
    assert fit.correction.offset == pytest.approx(iron.offset, abs=2e-7)
    assert fit.correction.gain == pytest.approx(iron.gain, abs=0.005)
    assert (fit.coverage.share, fit.correction.warnings) == (1, ())


@settings(max_examples=30)
@given(seeds, st.floats(-1, 0.9), st.floats(0.02, 2))
def test_any_band_of_directions_is_refused_or_right(seed, lowest, height):
    samples, iron = tumbled(np.random.default_rng(seed), lowest, min(1, lowest + height), soft=0)
    fit = calibration.fit_compass(samples)
    assert fit.refusal or fit.correction.offset == pytest.approx(iron.offset, abs=1e-6)


def test_half_the_sphere_gives_hard_iron_alone_and_shows_the_gap():
    samples, iron = tumbled(np.random.default_rng(3), lowest=0, soft=0)
    fit = calibration.fit_compass(samples)
    assert fit.correction.offset == pytest.approx(iron.offset, abs=3e-7)
    assert fit.correction.gain == pytest.approx(np.eye(3))
    assert "Only hard iron" in fit.correction.warnings[0]
    assert 0.5 <= fit.coverage.share < 0.62
    assert fit.coverage.cells[fit.coverage.counts == 0, 2].max() < 0 < fit.directions[:, 2].mean()


@pytest.mark.parametrize(
    "samples",
    [
        np.empty((0, 3)),
        np.ones((500, 3)),
        np.linspace(1, 2, 500)[:, None] * [1, 2, 3],
        np.column_stack([np.cos(np.arange(500)), np.sin(np.arange(500)), np.ones(500)]),
        np.random.default_rng(4).normal(40, 0.5, (5000, 3)),
    ],
    ids=["empty", "stuck", "line", "ring", "still"],
)
def test_a_compass_that_was_not_tumbled_is_refused(samples):
    fit = calibration.fit_compass(samples * 1e-6)
    assert fit.correction is None and "Turn it" in fit.refusal


@settings(max_examples=20)
@given(seeds, st.integers(20, 300), st.floats(-1e4, 1e4))
def test_allan_deviation_is_its_definition(seed, count, offset):
    values = np.random.default_rng(seed).normal(size=count)
    tau, deviation = allan_deviation(values[:, None] + offset, 0.5)
    for size, found in zip((2 * tau).astype(int), deviation[:, 0], strict=True):
        means = np.convolve(values, np.ones(size) / size, "valid")
        assert found == pytest.approx(np.sqrt(np.mean((means[size:] - means[:-size]) ** 2) / 2))


@settings(max_examples=10)
@given(seeds, st.floats(0.1, 0.5))
def test_white_noise_and_random_walk_are_read_behind_a_filter(seed, walk):
    rng = np.random.default_rng(seed)
    white = np.convolve(rng.normal(0, 10, 400_003), np.ones(4) / 4, "valid")
    values = white + np.cumsum(rng.normal(0, walk / 10, len(white)))
    tau, deviation = allan_deviation(values[:, None], 0.01)
    terms = read_terms(tau, deviation[:, 0])
    assert terms.white == pytest.approx(1, rel=0.06)
    assert terms.walk == pytest.approx(walk, rel=0.25)


def test_bias_instability_is_read_from_flicker_noise_and_not_from_white():
    rng, count = np.random.default_rng(5), 2**19
    spectrum = np.fft.rfft(rng.normal(size=count))[1:] / np.sqrt(2 * np.pi * np.fft.rfftfreq(count)[1:])
    white = rng.normal(0, 3, count)
    tau, curves = allan_deviation(np.column_stack([white + np.fft.irfft([0, *spectrum]), white]), 0.01)
    assert read_terms(tau, curves[:, 0]).instability == pytest.approx(1, rel=0.1)
    assert read_terms(tau, curves[:, 1]) == pytest.approx((0.3, np.nan, np.nan), rel=0.02, nan_ok=True)


def test_noise_needs_a_long_rest_and_reports_a_bump():
    recording = one_sensor(FACES)[1]
    with pytest.raises(TeashiError, match="moved, as at 3 s"):
        calibration.measure_noise(recording)
    with pytest.raises(TeashiError, match="too short"):
        calibration.measure_noise(recording, end_s=3)
    acc, gyr = np.random.default_rng(6).normal(0, 0.003, (2, 3000, 3))
    acc[1200:1300] *= 10
    assert "at 12 s" in calibration.measure_noise(recording_of(a={"acc": acc, "gyr": gyr}))["a"].warnings[0]


def test_version_1_opens_and_corrects():
    stored = calibration.load(STORED)
    readings = {"acc": [[10.3, -0.2, 0.1]], "gyr": [[1.03, 0, -0.02]], "mag": [[-4e-6, 0, 71e-6]]}
    corrected = stored.apply(recording_of(S01=readings, s02={"gyr": [[1, 2, 3]]}))
    assert corrected.streams[0].values[0] == pytest.approx(
        [9.8, 0, 0, 1, 0, 0, 0, 0, 44e-6, 1, 2, 3], abs=1e-9
    )
    assert stored.sensors["s01"]["acc"].sources == ("faces.csv",)
    assert [warning[:19] for warning in corrected.warnings] == ["s02: The calibratio", "s01: Only hard iron"]
    others = recording_of(s02=readings, s03=readings)
    assert [warning[:45] for warning in stored.apply(others, strict=False).warnings] == [
        f"s02, s03: The calibration does not cover {quantity}," for quantity in ("gyr", "acc")
    ]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"version": 1', '"version": 2', "newer Teashi"),
        ("sensor calibration", "summary", "not a sensor calibration"),
        ('"gain"', '"gains"', "damaged"),
        ("1.02", "0", "damaged"),
        ("1.02", "NaN", "damaged"),
    ],
)
def test_a_bad_file_is_refused(old, new, words, tmp_path):
    (tmp_path / "set.json").write_text(STORED.read_text().replace(old, new))
    with pytest.raises(TeashiError, match=words):
        calibration.load(tmp_path / "set.json")


def test_a_calibration_applies_only_to_its_own_sensors():
    stored, readings = calibration.load(STORED), {"mag": np.ones((2, 3))}
    with pytest.raises(TeashiError, match=r"none of these sensors; it is for s01\.acc"):
        stored.apply(recording_of(left=readings))
    assert "taken to be s01" in stored.apply(recording_of(_=readings)).warnings[0]
    counts = Calibration({"s01": {"mag": replace(stored.sensors["s01"]["mag"], unit="a.u.")}})
    with pytest.raises(TeashiError, match="same unit"):
        counts.apply(recording_of(s01=readings))


def test_devices_keep_their_names_through_an_export(tmp_path):
    (stream,) = one_sensor(FACES + TURNS)[1].streams
    live = Recording((replace(stream, name="left"), replace(stream, name="right")))
    formats.write(live, tmp_path / "both.csv")
    found = calibration.calibrate_faces(formats.read(tmp_path / "both.csv"))
    assert (list(found.sensors), found.apply(live).warnings) == (["left", "right"], ())


def test_the_commands_build_up_one_file_and_apply_it(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    samples, _ = tumbled(np.random.default_rng(7))
    formats.write(one_sensor(FACES + TURNS)[1], "faces.csv")
    formats.write(recording_of(_={"mag": samples}), "tumble.csv")
    for line in (
        "faces faces.csv --out set.json",
        "compass tumble.csv --out set.json",
        "apply set.json faces.csv a.csv",
        "apply set.json tumble.csv b.csv",
    ):
        assert main(["sensors", *line.split()]) == 0
    measured = capsys.readouterr().out
    assert main(["sensors", "show", "set.json"]) == 0
    assert capsys.readouterr().out == "sensor:\n" + measured.replace("sensor:\n", "")
    assert list(json.loads(Path("set.json").read_text())["sensors"][""]) == ["acc", "gyr", "mag"]
    assert pd.read_csv("a.csv").iloc[:200, 1:].mean().values == pytest.approx(
        [0, 0, GRAVITY, 0, 0, 0], abs=0.02
    )
    assert np.linalg.norm(pd.read_csv("b.csv").iloc[:, 1:], axis=1) == pytest.approx(48, abs=2)
    for line, words in (
        ("", "required"),
        ("faces tumble.csv --out set.json", "No sensor has the channels acc_x"),
        ("faces faces.csv --out faces.csv", "ends in .json"),
        ("faces faces.csv --out set.json --sensor s9", "no sensor s9"),
        ("compass tumble.csv --out set.json --from 99", "No samples"),
        ("apply set.json faces.csv faces.csv", "overwrite"),
    ):
        assert main(["sensors", *line.split()]) == 2
        assert words in capsys.readouterr().err


def test_the_noise_command_writes_curves_and_terms(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    acc, gyr = np.random.default_rng(8).normal(0, 0.01, (2, 6000, 3))
    formats.write(recording_of(s01={"acc": 2 * acc + GRAVITY * Z, "gyr": gyr}), "rest.csv")
    assert main(["sensors", "noise", "rest.csv", "--out", "out"]) == 0
    terms, curves = pd.read_csv("out/noise.csv"), pd.read_csv("out/allan.csv")
    assert terms.white_noise.values == pytest.approx([0.002] * 3 + [0.001] * 3, rel=0.08)
    assert curves[curves.tau_s == 0.01].deviation.values == pytest.approx([0.02] * 3 + [0.01] * 3, rel=0.05)
    assert terms.random_walk.isna().all()
    assert "s01: Random walk is left out" in capsys.readouterr().err
