"""``optical gait`` and ``optical hand``."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from ...core import Recording
from .mounting import add_mounting_option, without_wobble
from .terminal import Commands, add_reading_options, positive, progress_bar, say, warn

if TYPE_CHECKING:
    from ...core.optical import Comparison, OpticalSettings


def add_commands(commands: Commands) -> None:
    group = commands.add_parser("optical", help="compare a walk or a hand with optical capture")
    steps = group.add_subparsers(title="commands", metavar="COMMAND", required=True)

    gait = steps.add_parser("gait", help="a walk against heel and toe markers")
    add = gait.add_argument
    add("files", type=Path, nargs="+", metavar="FILE")
    add(
        "--foot",
        action="append",
        default=[],
        type=str.lower,
        choices=("left", "right"),
        help="once for each file",
    )
    add("--method", default="smoother", help="as for teashi gait")
    add("--strides", type=Path, metavar="FILE", help="the laboratory's own strides and events")
    gait.set_defaults(run=_gait, settle=None, live=False)

    hand = steps.add_parser("hand", help="a hand or any tree of links against rigid bodies or joint markers")
    add = hand.add_argument
    add("files", type=Path, nargs=1, metavar="FILE")
    add("--model", type=Path, required=True, metavar="MODEL.json")
    add("--sensors", type=Path, metavar="CAL.json", help="first apply this calibration of the sensors")
    add("--live", action="store_true", help="compare the live estimate")
    add(
        "--settle",
        type=float,
        metavar="S",
        help="left out at the start (default 10, or a quarter if shorter)",
    )
    hand.set_defaults(run=_hand)

    for parser in (gait, hand):
        add = parser.add_argument
        add("--optical", type=Path, required=True, metavar="FILE", help="C3D, TRC or a plain table")
        add(
            "--out",
            type=Path,
            required=True,
            metavar="DIR",
            help="gets summary.json, errors.csv and pairs.csv",
        )
        add("--optical-rate", type=positive, metavar="HZ", help="for a capture that states no time or rate")
        add(
            "--offset",
            type=float,
            metavar="S",
            help="add to the optical time to get the sensors'; otherwise found",
        )
        add(
            "--name",
            action="append",
            default=[],
            type=_pair,
            metavar="OURS=YOURS",
            help="what the capture calls a sensor's body, a joint, or left_heel and the like; repeatable",
        )
        add_mounting_option(parser)
        add_reading_options(parser)


def _pair(text: str) -> tuple[str, str]:
    ours, equals, theirs = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f'"{text}" is not like left_heel=LCAL')
    return ours, theirs


def _inputs(options: argparse.Namespace) -> tuple[list[Recording], list[Recording], "OpticalSettings"]:
    from ...core import formats
    from ...core.errors import RateNeeded
    from ...core.optical import OpticalSettings

    settings = OpticalSettings(options.offset, dict(options.name), options.settle, options.live)
    try:
        with progress_bar("Reading") as progress:
            optical = formats.read(options.optical, rate_hz=options.optical_rate, progress=progress)
    except RateNeeded as error:
        raise RateNeeded(error.message.replace("--rate", "--optical-rate")) from error
    recordings = [formats.read(path, rate_hz=options.rate, units=options.units) for path in options.files]
    return recordings, [optical], settings


def _gait(options: argparse.Namespace) -> None:
    from ...core.gait import GaitSettings
    from ...core.optical import read_strides
    from ...core.study import compare_walk

    recordings, optical, settings = _inputs(options)
    with progress_bar("Comparing") as progress:
        found = compare_walk(
            without_wobble(recordings, options),
            optical,
            settings,
            gait_settings=GaitSettings(method=options.method),
            foot=options.foot,
            strides=read_strides(options.strides) if options.strides else None,
            progress=progress,
        )
    _finish(found, options.out)


def _hand(options: argparse.Namespace) -> None:
    from ...core import calibration, hand
    from ...core.study import compare_hand

    model, (recordings, optical, settings) = hand.LinkModel.load(options.model), _inputs(options)
    if options.sensors:
        recordings = [calibration.load(options.sensors).apply(own) for own in recordings]
    with progress_bar("Comparing") as progress:
        found = compare_hand(
            without_wobble(recordings, options)[0], model, optical, settings, progress=progress
        )
    _finish(found, options.out)


def _finish(found: "Comparison", folder: Path) -> None:
    from ...core.optical import KINDS

    found.write(folder)
    warn([*found.warnings, *found.notes])
    if found.simulated:
        say("Simulated data")
    say("Paired: " + ", ".join(f"{ours} = {theirs}" for ours, theirs in found.names.items()))
    say(
        "Added to the optical time: "
        + ", ".join(f"{name} {own:z.3f} s" for name, own in found.offsets_s.items())
    )
    if "strides_matched" in found.details:
        say(f"Strides matched: {found.details['strides_matched']} of {found.details['reference_strides']}")
    for name in found.kinds:
        kind = KINDS[name]
        say(f"{kind.title}: {found.headline(name):.2f} {kind.unit} ({'MAE' if kind.by_stride else 'RMSE'})")
