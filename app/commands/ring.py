"""``ring`` and its commands."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from ...core import TeashiError
from ...core.messages import Message
from ...core.naming import SIDES
from ...core.progress import part
from . import ring_studies
from .terminal import Commands, positive, progress_bar, say, warn

if TYPE_CHECKING:
    from ...core import ring


def add_commands(commands: Commands) -> None:
    parser = commands.add_parser("ring", help="measure finger and arm use with the infrared ring")
    steps = parser.add_subparsers(title="commands", metavar="", prog="teashi ring")
    _add_own(steps)
    ring_studies.add_commands(steps)


def _add_own(steps: Commands) -> None:
    """The calibration, and the use of finger and arm."""
    parser = steps.add_parser("calibrate", help="make a calibration from files of held poses")
    add = parser.add_argument
    add("--straight", type=Path, required=True, metavar="FILE", help="the finger held straight for 3 s")
    add("--bent", type=Path, required=True, metavar="FILE", help="the PIP joint held at a right angle")
    add("--out", type=Path, required=True, metavar="CAL.json")
    add("--straight-angle", type=float, default=0, metavar="DEG", help="if 0 cannot be reached")
    add("--bent-angle", type=float, default=90, metavar="DEG", help="if 90 cannot be reached")
    add("--pose", type=_pose, action="append", default=[], metavar="DEG=FILE", help="a further pose")
    add("--faces", type=Path, nargs="+", default=[], metavar="FILE", help="the logger on its six faces")
    _add_reading_options(parser)
    parser.set_defaults(run=_calibrate)

    parser = steps.add_parser("use", help="measure finger and arm use from a logger's card")
    add = parser.add_argument
    add("files", type=Path, nargs="+", metavar="FILE", help="one hand's files, or their folder")
    add("--calibration", type=Path, required=True, metavar="CAL.json")
    add("--out", type=Path, required=True, metavar="DIR", help="gets summary.json and four tables")
    starts = 'as in "2026-03-31 08:30"; once, or once for each file'
    add("--start", action="append", default=[], metavar="TIME", help=starts)
    add("--other", type=Path, nargs="+", default=[], metavar="FILE", help="the other hand's files")
    add("--other-calibration", type=Path, metavar="CAL.json")
    add("--other-start", action="append", default=[], metavar="TIME", help="if not the same as --start")
    add("--affected", type=str.lower, choices=SIDES, help="for the ratios; by default the first hand")
    tasks = parser.add_mutually_exclusive_group().add_argument
    tasks("--tasks", type=Path, metavar="FILE", help="a CSV of task, start and end")
    tasks("--six-tasks", type=float, metavar="S", help="the six published tasks, 5 min each, from this time")
    add("--least-movement", type=positive, default=5, metavar="DEG", help="that is counted (default 5)")
    add("--least-arm", type=positive, default=0.03, metavar="G", help="that is arm use (default 0.03)")
    add("--not-worn-after", type=positive, default=60, metavar="MIN", help="of stillness (default 60)")
    add("--no-clip", action="store_true", help="carry the curve on beyond the outer poses")
    add("--no-drift", action="store_true", help="do not follow the straight finger's reading")
    add("--no-align", action="store_true", help="take the two hands' start times as exact")
    _add_reading_options(parser)
    parser.set_defaults(run=_use)


def _add_reading_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--side", type=str.lower, choices=SIDES, default="", help="the hand; otherwise told by the name")
    add("--columns", default="", metavar="ORDER", help="as in time,x,y,z,ring; otherwise detected")
    add("--time-unit", default="", metavar="UNIT", help="s, ms or us; otherwise detected")


def _pose(text: str) -> tuple[float, Path]:
    angle, _, name = text.partition("=")
    try:
        if name:
            return float(angle), Path(name)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f'"{text}" is not like 45=half.csv')


def _layout(options: argparse.Namespace) -> "ring.CardLayout":
    from ...core import ring

    return ring.CardLayout(options.columns.replace(",", " ").split(), options.time_unit)


def _calibrate(options: argparse.Namespace) -> None:
    from ...core import ring

    poses = [(options.straight_angle, options.straight), (options.bent_angle, options.bent), *options.pose]
    if len(dict(poses)) < len(poses):
        raise TeashiError(Message("Two poses have the same angle. Leave one out."))
    calibration = ring.calibrate(dict(poses), options.faces, side=options.side, layout=_layout(options))
    calibration.save(options.out)
    warn(calibration.warnings)
    for pose in calibration.poses:
        say(f"{pose.angle_deg:g} deg: {pose.counts:.1f} counts, noise {pose.noise_counts:.1f}")


def _use(options: argparse.Namespace) -> None:
    from ...core import ring
    from ...core.ring.tasks import parse_start, six_tasks

    if bool(options.other) != bool(options.other_calibration):
        raise TeashiError(Message("The other hand needs both --other and --other-calibration. Give both."))
    settings = ring.UseSettings(
        options.least_movement,
        options.least_arm,
        options.not_worn_after,
        clip=not options.no_clip,
        follow_drift=not options.no_drift,
        align_hands=not options.no_align,
    )
    given = [(options.files, options.calibration, options.start)]
    if options.other:
        given.append((options.other, options.other_calibration, options.other_start or options.start[:1]))
    given = [(files, ring.Calibration.load(own), [*map(parse_start, starts)]) for files, own, starts in given]
    hands: dict[str, tuple[ring.Card, ring.Calibration]] = {}
    with progress_bar("Measuring") as progress:
        side = options.side
        for index, (files, calibration, starts) in enumerate(given):
            card = ring.read_card(
                files,
                start=starts,
                side=side,
                layout=_layout(options),
                calibration=calibration,
                progress=part(part(progress, 0, 2), index, len(given)),
            )
            name = card.side or calibration.side or "unknown"
            hands["other" if name in hands else name] = card, calibration
            side = {"left": "right", "right": "left"}.get(name, "")
        if options.affected and options.affected not in hands:
            raise TeashiError(Message("No card is known to be that hand's. Name its hand with --side."))
        affected = options.affected or (next(iter(hands)) if options.other else "")
        result = ring.analyse(hands, settings, affected=affected, progress=part(progress, 1, 2))
    if options.tasks:
        result = result.with_tasks(ring.read_tasks(options.tasks, result.start))
    elif options.six_tasks is not None:
        result = result.with_tasks(six_tasks(options.six_tasks))
    result.write(options.out)
    warn([*result.warnings, *result.notes])
    for row in result.rows("all"):
        say(
            f"{row['hand'] if row['hand'] != 'unknown' else 'finger'}: {row['finger_travel_deg']:.0f} deg in "
            f"{row['movements']:.0f} movements, worn for {row['worn_s'] / 3600:.2f} h"
        )
