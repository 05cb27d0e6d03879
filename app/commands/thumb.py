"""``thumb``."""

import argparse
from pathlib import Path
from typing import Any

from .terminal import Commands, add_reading_options, positive, progress_bar, say, warn


def add_commands(commands: Commands) -> None:
    parser = commands.add_parser("thumb", help="measure the stiffness of the thumb's MP joint")
    add = parser.add_argument
    add("markers", type=Path, metavar="MARKERS", help="C3D, TRC or a table; it may hold the force too")
    add("force", type=Path, nargs="?", metavar="FORCE")
    add(
        "--out", type=Path, required=True, metavar="DIR", help="gets summary.json, cycles.csv and samples.csv"
    )
    add("--side", choices=("left", "right"), help="which thumb it is, for the summary")
    add_marker_option(parser, "MP1=MCP_rad")
    add("--force-channel", default="", metavar="NAME", help="where several channels could be the force")
    add("--force-scale", type=float, metavar="N", help="newtons for each unit of that channel")
    add("--force-offset", type=float, metavar="S", help="add to the force's times to get the markers'")
    add("--align", action="store_true", help="find that offset from the movement")
    add("--leave-out", action="append", default=[], type=int, metavar="N", help="a cycle not to fit, from 1")
    add("--cutoff", type=positive, default=2.0, metavar="HZ", help="of the smoothing (default 2)")
    add("--longest-gap", type=float, default=0.2, metavar="S", help="that is filled (default 0.2)")
    add(
        "--mass",
        type=float,
        default=0.0,
        metavar="GRAMS",
        help="of the phalanx, to count its weight and inertia",
    )
    add("--up", default="z", metavar="AXIS", help="the laboratory's upward axis, for that weight (default z)")
    add_reading_options(parser)
    parser.set_defaults(run=_thumb)


def add_marker_option(parser: argparse.ArgumentParser, example: str) -> None:
    def pairs(text: str) -> list[tuple[str, str]]:
        found = [item.partition("=") for item in text.split(",")]
        if not all(equals for _, equals, _ in found):
            raise argparse.ArgumentTypeError(f'"{text}" is not like {example}')
        return [(ours.strip(), theirs.strip()) for ours, _, theirs in found]

    parser.add_argument(
        "--marker",
        action="extend",
        default=[],
        type=pairs,
        metavar="OURS=YOURS",
        help=f"what the file calls a marker, as in {example}; repeat it, or join pairs with commas",
    )


def _thumb(options: argparse.Namespace) -> None:
    from ...core import formats, thumb

    settings = thumb.ThumbSettings(
        markers=dict(options.marker),
        force_channel=options.force_channel,
        force_scale=options.force_scale,
        force_offset_s=options.force_offset,
        align=options.align,
        cutoff_hz=options.cutoff,
        longest_gap_s=options.longest_gap,
        phalanx_mass_kg=options.mass / 1000,
        up=options.up,
        side=options.side or "",
    )
    with progress_bar("Reading") as progress:
        recordings = [
            formats.read(path, rate_hz=options.rate, units=options.units, progress=progress)
            for path in (options.markers, options.force)
            if path
        ]
    result = thumb.analyse(recordings, settings).leaving_out(options.leave_out)
    result.write(options.out)
    warn([*result.warnings, *result.notes])
    _print(result.summary())


def _print(summary: dict[str, Any]) -> None:
    if summary["simulated"]:
        say("Simulated data")
    for form, title in (("printed", "Printed form"), ("mp_end", "Spring at the MP end")):
        fit = summary["forms"][form]
        span = fit["interval_n_per_mm"]
        interval = f" (95 %: {span[0]:.2f} to {span[1]:.2f})" if span else ""
        say(f"{title}: k = {fit['stiffness_n_per_mm']:.2f} N/mm{interval}, R^2 = {fit['r_squared']:.2f}")
    say(f"{summary['cycles_counted']} of {summary['cycles_found']} cycles")
