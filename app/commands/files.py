"""``info``, ``convert`` and ``export``."""

import argparse
import json
from pathlib import Path
from typing import Any

from .overwriting import add_force_option, confirm_replacing
from .terminal import Commands, add_reading_options, complain, progress_bar, say, warn


def add_commands(commands: Commands) -> None:
    parser = commands.add_parser("info", help="say what a file holds")
    parser.add_argument("files", type=Path, nargs="+", metavar="FILE", help="several form one recording")
    parser.add_argument("--json", action="store_true", help="print it as JSON")
    _add_reading_options(parser)
    parser.set_defaults(run=_info)

    parser = commands.add_parser("convert", help="write a file in another format")
    parser.add_argument("files", type=Path, nargs="+", metavar="FILE", help="several form one recording")
    parser.add_argument(
        "out",
        type=Path,
        help="its ending names the format: .csv, .csv.gz, .xlsx, .edf, .bdf, .c3d, .trc, .sto or .mot",
    )
    _add_reading_options(parser)
    add_force_option(parser)
    parser.set_defaults(run=_convert)

    parser = commands.add_parser("export", help="write every recording of a study to files")
    parser.add_argument("--study", type=Path, required=True, metavar="DIR")
    parser.add_argument("--out", type=Path, required=True, metavar="DIR")
    parser.add_argument(
        "--format",
        default="csv",
        type=lambda text: text.lower().lstrip("."),
        help="csv (the default), any other ending of convert, or bids",
    )
    parser.add_argument("--names", action="store_true", help="include the participants' names")
    parser.set_defaults(run=_export)


def _add_reading_options(parser: argparse.ArgumentParser) -> None:
    add_reading_options(parser)
    parser.add_argument(
        "--columns",
        default=(),
        type=lambda text: text.split(","),
        help='name every column of a table, or leave it out, as in "time [ms],,force [N]"',
    )


def _reading(options: argparse.Namespace) -> dict[str, Any]:
    return {"rate_hz": options.rate, "units": options.units, "columns": options.columns}


def _info(options: argparse.Namespace) -> None:
    from ...core import formats

    with progress_bar("Reading") as progress:
        found = formats.describe(options.files, **_reading(options), progress=progress)
    warn([*found["warnings"], *found["notes"]])
    if options.json:
        print(json.dumps(found, indent=2))
        return
    say(f"Format: {found['format']}")
    for stream in found["streams"]:
        pace = (
            f"{stream['rate_hz']:g} Hz, {stream['duration_s']:.2f} s" if stream["rate_hz"] else "rate unknown"
        )
        say(f"{stream['name']}: {stream['samples']} samples, {pace}")
        for channel in stream["channels"]:
            say(f"  {channel['name']} [{channel['unit_in_file']}]".removesuffix(" []"))


def _convert(options: argparse.Namespace) -> None:
    from ...core import formats

    formats.out.format_of(options.out)  # refuse a wrong ending before a long read
    confirm_replacing(options)
    with progress_bar("Reading") as progress:
        recording = formats.read(options.files, **_reading(options), progress=progress)
    with progress_bar("Writing") as progress:
        lost = formats.write(recording, options.out, progress=progress)
    warn([*recording.warnings, *lost, *recording.notes])


def _export(options: argparse.Namespace) -> int:
    from ...core.study import Study, export

    with Study(options.study, read_only=True) as study, progress_bar("Exporting") as progress:
        done = export(study, options.out, format=options.format, names=options.names, progress=progress)
    warn([*study.warnings, *done.warnings])
    for table in done.tables:
        say(str(table))
    for reason in done.unreadable:
        complain("error", reason)
    if not done.tables and not done.unreadable:
        warn([f"{options.study}: the study holds no recordings."])
    return 2 if done.unreadable else 0
