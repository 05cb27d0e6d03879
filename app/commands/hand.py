"""``hand calibrate``, ``hand remount`` and ``hand track``."""

import argparse
import math
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from ...core import TeashiError
from ...core.messages import about
from ...core.naming import trial_in
from .mounting import add_mounting_option, without_wobble
from .terminal import Commands, add_reading_options, progress_bar, say, warn

if TYPE_CHECKING:
    from ...core import Recording

Value = TypeVar("Value")


def add_commands(commands: Commands) -> None:
    group = commands.add_parser("hand", help="calibrate and track a hand, or any tree of links")
    steps = group.add_subparsers(title="commands", metavar="", required=True)

    parser = steps.add_parser("calibrate", help="find the link model from rotation trials")
    add = parser.add_argument
    add("trials", type=Path, nargs="+", metavar="TRIAL", help="each file's name says which trial it is")
    add("--out", type=Path, required=True, metavar="MODEL.json")
    add("--side", default="right", type=str.lower, choices=("left", "right"))
    add("--layout", type=Path, metavar="FILE", help="another tree of links; then any motion serves")
    add(
        "--hand-length",
        type=float,
        metavar="MM",
        help="wrist crease to middle fingertip, for skipped trials (default: from the other trials)",
    )
    add(
        "--distal",
        action="append",
        default=[],
        type=_named("index=22", float),
        metavar="DIGIT=MM",
        help="from a digit's last joint to its tip (default: twice as far as its sensor)",
    )
    add(
        "--tip",
        action="append",
        default=[],
        type=_named("index=tip.csv", Path),
        metavar="DIGIT=FILE",
        help="a trial with a spare sensor held at that digit's tip; repeat it for further trials",
    )
    add("--tip-sensor", default="tip", metavar="NAME", help="the spare sensor's prefix (default: tip)")
    add(
        "--tip-offset",
        type=float,
        default=0.0,
        metavar="MM",
        help="from the spare sensor's chip to the skin, negative towards the joint (default: 0)",
    )
    add("--turning-points", action="store_true", help="lever arms as in the thesis, not by least squares")
    add(
        "--palm-model",
        type=int,
        default=3,
        choices=(1, 2, 3),
        help="1 rigid, 2 both halves from the wrist, 3 one half hinged on the other (default)",
    )
    _add_start(parser)
    _add_input_options(parser)
    parser.set_defaults(run=_calibrate)

    parser = steps.add_parser("remount", help="fit a known hand's model to sensors put on again")
    add = parser.add_argument
    add("file", type=Path, help="the opening, then any free motion of all joints")
    add("--model", type=Path, required=True, metavar="MODEL.json")
    add("--out", type=Path, required=True, metavar="NEW.json")
    _add_start(parser)
    _add_input_options(parser)
    parser.set_defaults(run=_remount)

    parser = steps.add_parser("track", help="find orientations, joint positions and angles")
    add = parser.add_argument
    add("file", type=Path)
    add("--model", type=Path, required=True, metavar="MODEL.json")
    add(
        "--out",
        type=Path,
        required=True,
        metavar="DIR",
        help="gets orientations.csv, joints.csv, angles.csv and ranges.csv",
    )
    add(
        "--format",
        default="csv",
        choices=("csv", "xlsx", "c3d", "trc", "sto", "mot", "bvh"),
        help="also write the result in this format",
    )
    add("--live", action="store_true", help="use no later samples")
    add("--method", default="tree", help="tree (the default), or the thesis's raw or filter1 to filter4")
    _add_input_options(parser)
    add_mounting_option(parser)
    parser.set_defaults(run=_track)


def _add_start(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--start",
        action="append",
        default=[],
        type=_named("index_pip=30", float),
        metavar="JOINT=DEG",
        help="a joint that does not start straight",
    )


def _add_input_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--sensors", type=Path, metavar="CAL.json", help="first apply this calibration of the sensors"
    )
    add_reading_options(parser)


def _named(example: str, kind: Callable[[str], Value]) -> Callable[[str], tuple[str, Value]]:
    def parse(text: str) -> tuple[str, Value]:
        try:
            name, value = text.split("=", 1)
            return name, kind(value)
        except ValueError:
            raise argparse.ArgumentTypeError(f'"{text}" is not like {example}') from None

    return parse


def _read(path: Path, options: argparse.Namespace) -> "Recording":
    from ...core import calibration, formats

    sensors = calibration.load(options.sensors) if options.sensors else None
    with progress_bar("Reading") as progress:
        recording = formats.read(path, rate_hz=options.rate, units=options.units, progress=progress)
    return sensors.apply(recording) if sensors else recording


def _calibrate(options: argparse.Namespace) -> None:
    from ...core import hand
    from ...core.quality.losses import recording_messages

    layout = hand.read_layout(options.layout) if options.layout else None
    trials = [_read(path, options) for path in options.trials]
    for sweep in trials if layout is None else ():
        if trial_in(sweep.name, ["elbow_rotation"]):
            with suppress(TeashiError):  # calibrating will say what is wrong with the trial
                warn(hand.misplaced_sensors(sweep, options.side, dict(options.start)))
    with progress_bar("Calibrating") as progress:
        model = hand.calibrate(
            trials,
            side=options.side,
            layout=layout,
            start_deg=dict(options.start),
            hand_length_m=None if options.hand_length is None else options.hand_length / 1000,
            distal_m={digit: mm / 1000 for digit, mm in options.distal},
            palm_model=options.palm_model,
            progress=progress,
        )
    if options.turning_points:
        model = hand.with_turning_point_levers(model, trials)
    tipped = dict.fromkeys(digit for digit, _ in options.tip)
    for digit in tipped:
        held = [_read(path, options) for own, path in options.tip if own == digit]
        model = hand.with_measured_tip(
            model, digit, held, sensor=options.tip_sensor, offset_m=options.tip_offset / 1000
        )
        trials += held
    model.save(options.out)
    # What holds for every trial, such as the limits of the sensors' calibration, is said once.
    told = [recording_messages(trial) for trial in trials]
    common = [message for message in told[0] if all(message in others for others in told)]
    single = [
        about(trial.name, message)
        for trial, messages in zip(trials, told, strict=True)
        for message in messages
        if message not in common
    ]
    warn([*common, *single, *model.warnings])
    for (start, end), metres in model.lengths_m().items():
        mark = " (assumed)" if start in model.unplaced or end in model.unplaced else ""
        say(f"{start} to {end}: {1000 * metres:.1f} mm{mark}")
    for link, joint in zip(model.layout, model.joints, strict=True):
        if joint.to_tip_m and (digit := link.name.removesuffix("_distal")) in tipped:
            say(f"{link.joint} to {digit}_tip: {1000 * math.dist(joint.to_tip_m, joint.to_joint_m):.1f} mm")
    if model.assumed_tips:
        say(f"Assumed from where their sensors sit: {', '.join(model.assumed_tips)}")


def _remount(options: argparse.Namespace) -> None:
    from ...core.hand import LinkModel
    from ...core.hand.remounting import remount
    from ...core.quality.losses import recording_messages

    model, recording = LinkModel.load(options.model), _read(options.file, options)
    with progress_bar("Checking the mounting") as progress:
        model = remount(model, recording, start_deg=dict(options.start), progress=progress)
    model.save(options.out)
    warn([*model.warnings, *(about(recording.name, message) for message in recording_messages(recording))])
    if not model.remount_warnings:
        say("The mounting fits the model at every joint.")


def _track(options: argparse.Namespace) -> None:
    from ...core import hand
    from ...core.study import export_hand

    model, recording = hand.LinkModel.load(options.model), _read(options.file, options)
    if options.live and options.mounting:
        raise TeashiError("a mounting correction uses later samples. Leave out --live or --mounting.")
    (recording,) = without_wobble([recording], options)
    poses = hand.track(recording, model, live=options.live, method=options.method)
    unwritten = export_hand(poses, options.out, options.format, simulated=recording.simulated)
    warn([*poses.warnings, *unwritten, *poses.notes])
    seconds = poses.time_s[-1] - poses.time_s[0]
    say(f"Joints: {len(poses.angles_rad)}. Samples: {len(poses.time_s)} in {seconds:.1f} s.")
    for digit, degrees in hand.total_active_motion(poses).items():
        mark = " (assumed)" if any(joint.startswith(digit) for joint in model.assumed) else ""
        figure = f"{degrees:.0f} deg{mark}" if math.isfinite(degrees) else "cannot be trusted"
        say(f"{digit}: total active motion {figure}")
    say(f"Written to {options.out}")
