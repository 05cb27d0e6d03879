import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from teashi.app.cli import main
from teashi.core import Channel, Recording, Stream, TeashiError, formats, hand, simulate
from teashi.core.optical import OpticalSettings, read_strides
from teashi.core.optical.capture import bodies_in
from teashi.core.optical.feet import guess_foot_markers
from teashi.core.simulate.optical import captured
from teashi.core.study import compare_hand, compare_walk
from teashi.core.study.mounting_results import saved_mounting_settings
from teashi.core.study.optical_results import saved_optical_choices


def changed(recording, **changes):
    return replace(recording, streams=(replace(recording.streams[0], **changes),))


def renamed(recording, rename):
    return changed(
        recording, channels=tuple(replace(c, name=rename(c.name)) for c in recording.streams[0].channels)
    )


@pytest.fixture(scope="module")
def moved():
    wearer = simulate.HandWearer()
    return hand.calibrate(wearer.trials()), wearer.move(seconds=10)


def test_bodies_are_paired_by_their_motion_on_another_clock_and_frame(moved):
    model, free = moved
    capture = renamed(captured(free, offset_s=2.345), lambda name: name.replace("s0", "a").replace("s1", "b"))
    found = compare_hand(free.recording, model, [capture], OpticalSettings(settle_s=5))
    assert [found.names[own] for own in ("s04", "s07", "s13", "s20")] == ["a4", "a7", "b3", "s20"]
    assert list(found.offsets_s.values()) == pytest.approx([2.345] * 20, abs=0.004)
    assert max(found.headline(kind) for kind in ("between", "inclination", "angle")) < 3
    assert found.headline("position") < 6
    (angle,) = (own for own in found.measures if own.subject == "index_pip.flexion")
    assert np.nanmax(np.abs(angle.reference - free.flexion_rad["index_pip"])) < 0.06


def test_markers_alone_give_positions_and_show_a_planted_error(moved):
    model, free = moved
    wrong = replace(
        free, positions_m=free.positions_m | {"index_tip": free.positions_m["index_tip"] + [0, 0, 0.03]}
    )
    found = compare_hand(free.recording, model, [captured(wrong, bodies=False)], OpticalSettings(settle_s=5))
    assert found.kinds == ["position"]
    assert found.offsets_s["markers"] == pytest.approx(1.3, abs=0.02)
    biases = {own.subject: own.agreement.bias for own in found.measures}
    assert biases["index_tip.z"] == pytest.approx(-0.03, abs=0.008)
    assert abs(biases["middle_dip.z"]) < 0.008


def test_a_cluster_is_a_body_while_three_of_its_markers_are_seen():
    time = np.arange(100) / 50
    turns = Rotation.from_rotvec(np.outer(time, [0.5, 1, -0.3]))
    shape = [[0, 0, 0], [50, 0, 0], [0, 40, 0], [30, 30, 10]]
    values = np.hstack([turns.apply(own) + np.c_[time, time, time] * 100 + 9 for own in shape])
    values[20:30, :3], values[25:30, 3:6] = np.nan, 0
    channels = tuple(Channel(f"Shank{n}.{axis}", "") for n in "1234" for axis in "xyz")
    body = bodies_in([Recording((Stream("", time, values, channels),))])["Shank"]
    assert np.flatnonzero(~body.turns.seen).tolist() == [25, 26, 27, 28, 29]
    assert body.at(time[22]).approx_equal(turns[22], 1e-6)
    values[:, 6] += 100 * time  # one marker is on another segment
    assert not bodies_in([Recording((Stream("", time, values, channels),))])


def test_a_real_walk_in_a_laboratory_with_y_up_and_other_names(shared):
    walk = formats.read(shared / "gait/gaitmap/imu_sample.csv", rate_hz=204.8)
    capture = formats.read(shared / "gait/gaitmap/mocap_sample.csv", rate_hz=100)
    (stream,) = capture.streams
    turned = Rotation.from_euler("zx", [70, -90], degrees=True).apply(stream.values.reshape(-1, 3).copy())
    capture = changed(
        capture, time=stream.time[150:] + 60, values=turned.reshape(stream.values.shape)[150:] / 10
    )
    capture = renamed(capture, lambda name: name.replace("L_FCC", "back").replace("R_TOE", "front"))
    with pytest.raises(TeashiError, match="--name left_heel="):
        compare_walk([walk], [capture])
    found = compare_walk([walk], [capture], OpticalSettings(names={"left_heel": "back"}))
    assert found.offsets_s == {"left": pytest.approx(-60, abs=0.01)}
    assert found.details["strides_matched"] == found.details["reference_strides"] >= 30
    assert found.headline("stride_length") < 2.5
    assert found.headline("toe_height_fitted") < 6
    assert "toe_off" not in found.kinds
    assert "fits cm" in found.notes[0]
    assert "right: This foot has no heel and toe markers, and is left out." in found.warnings


def test_a_wrong_rate_and_exchanged_feet_are_named(shared):
    walk = formats.read(shared / "gait/gaitmap/imu_sample.csv", rate_hz=204.8)
    capture = formats.read(shared / "gait/gaitmap/mocap_sample.csv", rate_hz=100)
    hurried = changed(capture, time=capture.streams[0].time / 1.024)
    assert "their rates" in compare_walk([walk], [hurried]).warnings[0]
    mirrored = renamed(capture, lambda name: {"L": "R", "R": "L"}.get(name[0], name[0]) + name[1:])
    assert any("not exchanged" in own for own in compare_walk([walk], [mirrored]).warnings)


def test_a_capture_with_no_time_asks_for_its_own_rate(tmp_path, capsys):
    (path := tmp_path / "c.csv").write_text("LTOE.x [mm],LTOE.y [mm],LTOE.z [mm]\n" + "1,2,3\n" * 9)
    assert main(["optical", "gait", "walk.csv", "--optical", str(path), "--out", str(tmp_path)]) == 2
    assert "--optical-rate 100" in capsys.readouterr().err


def test_opensims_marker_names_are_known():
    found = guess_foot_markers(["left"], ["L.Heel", "L.Toe.Lat", "L.Toe.Tip", "R.Toe.Tip"])
    assert found == {"left_heel": "L.Heel", "left_toe": "L.Toe.Tip"}


@pytest.mark.parametrize(
    ("header", "reason"), [("start,end", "If they are seconds"), ("start [ms],end [ms]", "headings")]
)
def test_strides_in_an_unknown_unit_are_refused(tmp_path, header, reason):
    (tmp_path / "s.csv").write_text(f"foot,{header}\nleft,1.5,2.6\n")
    with pytest.raises(TeashiError, match=reason):
        read_strides(tmp_path / "s.csv")


@given(
    st.lists(
        st.lists(st.sampled_from(["left", "R", "1", "2.5", "-3", "", "nan", "inf", '"', "\0"]), max_size=6)
    )
)
def test_any_table_of_strides_is_read_or_refused(tmp_path_factory, rows):
    path = tmp_path_factory.getbasetemp() / "strides.csv"
    path.write_text("\n".join(["foot,start [s],end [s],toe_off [s]", *map(",".join, rows)]))
    try:
        table = read_strides(path)
    except TeashiError as error:
        assert "strides.csv" in error.message
    else:
        assert all(start < end for own in table.feet.values() for start, end, *_ in own)


def test_a_table_in_seconds_with_decimal_commas(tmp_path):
    (tmp_path / "s.csv").write_text(
        "\ufeffFoot;start [s];end [s];contact [s]\r\nLeft;1,5;2,6;2,3\r\n\r\n", "utf-8"
    )
    assert read_strides(tmp_path / "s.csv") == ({"left": [[1.5, 2.6, None, 2.3]]}, False)


def test_choices_stored_by_version_1_open(study, visit):
    entry = study.add_recording(visit, simulate.Strap().shake(1))
    for kind, content in json.loads(
        (Path(__file__).parent / "stored/lab-choices-v1.json").read_text()
    ).items():
        study.save_result(entry, kind, content)
    assert saved_mounting_settings(study, entry).wobbling_sensor == "arm"
    _, settings, strides = saved_optical_choices(study, entry)
    assert settings == OpticalSettings(0.25, {"left_heel": "LCAL"})
    assert strides.feet["left"] == [[1.5, 2.6, None, 2.3]]
