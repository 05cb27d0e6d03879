"""``placement``."""

import argparse
from pathlib import Path

from ...core.progress import part
from .terminal import Commands, add_reading_options, positive, progress_bar, say, warn
from .thumb import add_marker_option


def add_commands(commands: Commands) -> None:
    parser = commands.add_parser(
        "placement", help="find where the skin of the hand and forearm suits a sensor"
    )
    add = parser.add_argument
    add("files", type=Path, nargs="+", metavar="FILE", help="optical markers; one file for each movement")
    add("--out", type=Path, required=True, metavar="DIR", help="gets summary.json, tables and strain-map.png")
    add_marker_option(parser, "I1=index_1")
    add(
        "--reference",
        default="",
        type=str.upper,
        metavar="PATCH",
        help="such as IM2; by default the steadiest",
    )
    add("--cutoff", type=positive, default=6.0, metavar="HZ", help="of the smoothing (default 6)")
    add_reading_options(parser)
    parser.set_defaults(run=_placement)


def _placement(options: argparse.Namespace) -> None:
    from ...core import formats, placement

    settings = placement.PlacementSettings(
        markers=dict(options.marker), reference=options.reference, cutoff_hz=options.cutoff
    )
    with progress_bar("Reading") as progress:
        recordings = [
            formats.read(
                path,
                rate_hz=options.rate,
                units=options.units,
                progress=part(progress, i, len(options.files)),
            )
            for i, path in enumerate(options.files)
        ]
    result = placement.analyse(recordings, settings)
    result.write(options.out)
    warn([*result.warnings, *result.notes])
    for line in ["Simulated data"] * result.simulated + result.advice:
        say(line)
