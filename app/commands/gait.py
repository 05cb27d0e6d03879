"""``gait``."""

import argparse
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .mounting import add_mounting_option, without_wobble
from .terminal import Commands, add_reading_options, positive, progress_bar, say, warn

if TYPE_CHECKING:
    from ...core import Recording


def add_commands(commands: Commands) -> None:
    parser = commands.add_parser("gait", help="measure strides from sensors on the shoes")
    add = parser.add_argument
    add("files", type=Path, nargs="+", metavar="FILE")
    add("--out", type=Path, required=True, metavar="DIR", help="gets strides.csv, path.csv and summary.json")
    add(
        "--foot",
        action="append",
        default=[],
        type=str.lower,
        choices=("left", "right"),
        help="once for each file",
    )
    add(
        "--format",
        default="csv",
        choices=("csv", "xlsx", "c3d", "trc", "sto", "mot"),
        help="also write the result in this format",
    )
    add("--method", default="smoother", help="smoother (the default), patent or patent-height")
    add(
        "--toe-offset",
        action="append",
        default=[],
        type=_toe_offset,
        metavar="[SIDE=]F,L,U",
        help="from the sensor to the toe, in metres forward, left and up; otherwise estimated",
    )
    add("--no-level-floor", action="store_true", help="take no stride as level, as on a gentle slope")
    add("--offset", type=float, metavar="S", help="add to the right foot's times to get the left foot's")
    add("--tap", action="store_true", help="align the feet by a knock of the shoes before the walk")
    add("--from", dest="start", type=float, metavar="S", help="report only strides after this time")
    add("--to", dest="end", type=float, metavar="S", help="and before this one")
    add("--test", choices=("10m", "timed"), help="also score this walk test")
    add("--seconds", type=positive, default=120, metavar="S", help="the timed walk's length (default 120)")
    add(
        "--leave-out",
        action="append",
        default=[],
        type=_stride,
        metavar="FOOT:N",
        help="a stride not to count",
    )
    sensors = parser.add_mutually_exclusive_group()
    sensors.add_argument(
        "--sensors", type=Path, metavar="CAL.json", help="this sensor calibration, not the Sensors page's"
    )
    sensors.add_argument("--no-calibration", action="store_true", help="apply no sensor calibration")
    add_mounting_option(parser)
    add_reading_options(parser)
    parser.set_defaults(run=_gait)


def _toe_offset(text: str) -> tuple[str, tuple[float, float, float]]:
    side, _, numbers = text.rpartition("=")
    try:
        forward, left, up = map(float, numbers.split(","))
        if side in ("", "left", "right"):
            return side, (forward, left, up)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f'"{text}" is not like 0.12,0,-0.05 or left=0.12,0,-0.05')


def _stride(text: str) -> tuple[str, int]:
    foot, _, number = text.partition(":")
    if not number.isdecimal():
        raise argparse.ArgumentTypeError(f'"{text}" is not like left:3')
    return foot, int(number)


def _gait(options: argparse.Namespace) -> None:
    from ...core import formats, gait
    from ...core.compiled import start_numba
    from ...core.study import export_gait

    toes = dict(options.toe_offset)
    settings = gait.GaitSettings(
        method=options.method,
        level_floor=not options.no_level_floor,
        left_toe_offset_m=toes.get("left", toes.get("")),
        right_toe_offset_m=toes.get("right", toes.get("")),
        clock_offset_s=options.offset,
        align_by_tap=options.tap,
        start_s=options.start,
        end_s=options.end,
        test=options.test,
        test_duration_s=options.seconds,
    )
    with ThreadPoolExecutor(1) as beside, progress_bar("Reading") as progress:
        beside.submit(start_numba)
        recordings = formats.read_by_device(
            options.files, rate_hz=options.rate, units=options.units, progress=progress
        )
    corrected, applied = _calibrated(recordings, options)
    recordings = without_wobble(list(corrected), options)
    with progress_bar("Analysing") as progress:
        result = gait.analyse(recordings, settings, foot=options.foot, progress=progress)
    result = replace(result, sensor_calibration=applied).leaving_out(options.leave_out)
    with progress_bar("Writing") as progress:
        lost = export_gait(result, options.out, options.format, progress=progress)
    warn([*result.warnings, *lost])
    _print(result.summary())


def _calibrated(
    recordings: Sequence["Recording"], options: argparse.Namespace
) -> tuple[Sequence["Recording"], dict[str, Any] | None]:
    from ...core.study.gait_results import calibrated
    from ...core.study.sensor_calibration import current_calibration

    if not options.sensors:
        wanted = not (options.no_calibration or any(recording.simulated for recording in recordings))
        return calibrated(recordings, current_calibration() if wanted else None)
    from ...core import calibration

    corrected, applied = calibrated(recordings, calibration.load(options.sensors), chosen=True)
    if applied is None:
        warn([f"{options.sensors}: this calibration was applied to no sensor."])
    return corrected, applied


def _print(summary: dict[str, Any]) -> None:
    if summary["simulated"]:
        say("Simulated data")
    for name, foot in summary["feet"].items():
        means = [
            f"{foot['measures'][key]['mean']:.2f} {unit}"
            for key, unit in (("length_m", "m"), ("stride_time_s", "s"), ("speed_m_per_s", "m/s"))
            if foot["measures"][key]["mean"] is not None
        ]
        mean = f"; mean of {foot['strides_counted']}: {', '.join(means)}" if means else ""
        distance = "" if foot["distance_m"] is None else f", {foot['distance_m']:.2f} m"
        say(f"{name}: {foot['strides']} strides{distance}{mean}")
    if (test := summary["test"]) and test["speed_m_per_s"]:
        say(f"{test['name']} test: {test['speed_m_per_s']:.2f} m/s over {test['distance_m']:.1f} m")
    for note in summary["notes"]:
        say(f"Note: {note}")
