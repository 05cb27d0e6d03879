"""``sensors``: ``faces``, ``compass``, ``noise``, ``show`` and ``apply``."""

import argparse
import math
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from ...core import Recording, TeashiError
from ...core.inputs import not_as_input
from ...core.units import GRAVITY, parse_unit, usual_unit
from .overwriting import add_force_option, confirm_replacing
from .terminal import Commands, add_reading_options, positive, progress_bar, say, warn

if TYPE_CHECKING:
    from ...core.calibration import Calibration


def add_commands(commands: Commands) -> None:
    group = commands.add_parser("sensors", help="calibrate a set of inertial sensors")
    steps = group.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def step(name: str, run: Callable[[argparse.Namespace], None], text: str) -> argparse.ArgumentParser:
        parser = steps.add_parser(name, help=text, description=text)
        parser.set_defaults(run=run)
        return parser

    faces = step("faces", _faces, "accelerometers and gyroscopes, from six faces and three whole turns")
    compass = step("compass", _compass, "magnetometers, from turning them every way")
    noise = step("noise", _noise, "Allan deviation and noise terms, from a long rest")
    show = step("show", _show, "print a calibration")
    apply = step("apply", _apply, "write a recording with a calibration applied")
    for parser in (faces, compass):
        parser.add_argument("files", type=Path, nargs="+", metavar="FILE")
        parser.add_argument(
            "--out", type=_json_path, required=True, metavar="JSON", help="made, or else updated"
        )
    faces.add_argument("--no-turns", action="store_true", help="leave the gyroscopes' scale at 1")
    faces.add_argument("--gravity", type=positive, default=GRAVITY, metavar="M/S2", help="the local value")
    for parser in (show, apply):
        parser.add_argument("calibration", type=Path)
    for parser in (noise, apply):
        parser.add_argument("file", type=Path)
    noise.add_argument("--out", type=Path, metavar="DIR", help="gets allan.csv and noise.csv")
    apply.add_argument("out", type=Path, help="ends in .csv or .csv.gz")
    add_force_option(apply)
    for parser in (compass, noise):
        parser.add_argument(
            "--from", dest="start", type=float, metavar="S", help="use samples after this time"
        )
        parser.add_argument("--to", dest="end", type=float, metavar="S", help="and before this one")
    for parser in (faces, compass, noise):
        parser.add_argument(
            "--sensor", action="append", default=[], metavar="NAME", help="only this; repeatable"
        )
    for parser in (faces, compass, noise, apply):
        add_reading_options(parser)


def _json_path(name: str) -> Path:
    if Path(name).suffix.lower() != ".json":
        raise TeashiError(f"{name}: a calibration is a JSON file. Choose a name that ends in .json.")
    return Path(name)


def _read(path: Path, options: argparse.Namespace) -> Recording:
    from ...core import formats

    with progress_bar("Reading") as progress:
        recording = formats.read(path, rate_hz=options.rate, units=options.units, progress=progress)
    warn([*recording.warnings, *recording.notes])
    return recording


def _faces(options: argparse.Namespace) -> None:
    from ...core.calibration import calibrate_faces

    recordings = [_read(path, options) for path in options.files]
    with progress_bar("Calibrating") as progress:
        found = calibrate_faces(
            recordings,
            sensors=options.sensor,
            turns=not options.no_turns,
            gravity=options.gravity,
            progress=progress,
        )
    _keep(found, options.out)


def _compass(options: argparse.Namespace) -> None:
    from ...core.calibration import calibrate_compass

    recordings = [_read(path, options) for path in options.files]
    with progress_bar("Calibrating") as progress:
        found = calibrate_compass(
            recordings, sensors=options.sensor, start_s=options.start, end_s=options.end, progress=progress
        )
    _keep(found, options.out)


def _keep(found: "Calibration", path: Path) -> None:
    from ...core.calibration import load, save

    with not_as_input():
        whole = load(path).updated(found) if path.exists() else found
    save(whole, path)
    _print(found)


def _show(options: argparse.Namespace) -> None:
    from ...core.calibration import load

    _print(load(options.calibration))


def _apply(options: argparse.Namespace) -> None:
    from ...core import calibration, formats

    confirm_replacing(options)
    known, recording = calibration.load(options.calibration), _read(options.file, options)
    corrected = known.apply(recording)
    with progress_bar("Writing") as progress:
        formats.write(corrected, options.out, progress=progress)
    warn(warning for warning in corrected.warnings if warning not in recording.warnings)


def _noise(options: argparse.Namespace) -> None:
    from ...core.calibration import measure_noise, write_noise

    recording = _read(options.file, options)
    with progress_bar("Measuring") as progress:
        noises = measure_noise(
            recording, sensors=options.sensor, start_s=options.start, end_s=options.end, progress=progress
        )
    if options.out:
        write_noise(noises, options.out)
    if recording.simulated:
        say("Simulated data")
    for name, noise in noises.items():
        warn(f"{name}: {warning}".removeprefix(": ") for warning in noise.warnings)
        say(f"{name or 'sensor'}: {noise.duration_s:.0f} s at rest")
        for quantity, unit, axes in (("acc", "mg", slice(3)), ("gyr", "deg/s", slice(3, 6))):
            for term, values, per in (
                ("white noise", noise.white, "/Hz^0.5"),
                ("bias instability", noise.instability, ""),
                ("random walk", noise.walk, "/s^0.5"),
            ):
                say(f"  {quantity} {term} {_row(values[axes] / parse_unit(unit).factor, '.3g')} {unit}{per}")


def _print(calibration: "Calibration") -> None:
    warn(calibration.warnings)
    for name, parts in calibration.sensors.items():
        simulated = any(part.simulated for part in parts.values())
        say(f"{name or 'sensor'}{' (simulated data)' if simulated else ''}:")
        for quantity, part in parts.items():
            unit = usual_unit(part.unit)
            factor = parse_unit(unit, quantity).factor
            line = f"  {quantity} offset {_row(part.offset / factor, '.3f')} {unit}".rstrip()
            line += f"; scale {_row(part.scale, '.4f')}"
            say(line + (f"; cross-axis {_row(part.cross_axis, '.4f')}" if part.cross_axis.any() else ""))
            if {"field", "spread", "coverage"} <= part.figures.keys():
                field = f"{part.figures['field'] / factor:.3g} {unit}".rstrip()
                spread, coverage = part.figures["spread"], part.figures["coverage"]
                say(f"  field {field}, spread {spread:.1%}, coverage {coverage:.0%}")


def _row(values: Iterable[float], layout: str) -> str:
    return "(" + ", ".join("-" if math.isnan(value) else format(value, layout) for value in values) + ")"
