"""``mounting fit`` and ``mounting correct``, and the option that lets other commands use a model."""

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from ...core import Recording
from .terminal import Commands, add_reading_options, progress_bar, say, warn

if TYPE_CHECKING:
    from ...core.mounting import MountingModel


def add_commands(commands: Commands) -> None:
    group = commands.add_parser("mounting", help="measure and remove what a sensor on a strap adds")
    steps = group.add_subparsers(title="commands", metavar="COMMAND", required=True)

    parser = steps.add_parser(
        "fit", help="identify the mount from a firm and a wobbling sensor on one segment"
    )
    add = parser.add_argument
    add("reference", type=Path, metavar="REFERENCE", help="the firm sensor's recording")
    add("wobbling", type=Path, metavar="WOBBLING", help="may be the same file; then name the sensors")
    add("--out", type=Path, required=True, metavar="MODEL.json")
    add("--align", action="store_true", help="the clocks differ: find their offset from the motion")
    add("--method", default="least-squares", help="least-squares (the default), or the paper's kalman")
    add("--reference-sensor", default="", metavar="NAME", help="where the file has several")
    add("--sensor", default="", metavar="NAME", help="the wobbling one, where the file has several")
    add_reading_options(parser)
    parser.set_defaults(run=_fit)

    parser = steps.add_parser("correct", help="write a recording as the reference would have read it")
    add = parser.add_argument
    add("file", type=Path)
    add("--model", type=Path, required=True, metavar="MODEL.json")
    add("--out", type=Path, required=True, metavar="FILE.csv")
    add("--sensor", default="", metavar="NAME", help="which to correct, where the names do not say")
    add("--wobble-only", action="store_true", help="leave the sensor its own axes and place")
    add_reading_options(parser)
    parser.set_defaults(run=_correct)


def add_mounting_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--mounting",
        action="append",
        default=[],
        metavar="[SENSOR=]MODEL.json",
        help="first remove the wobble that this mounting model describes; once for each sensor",
    )


def without_wobble(recordings: Sequence[Recording], options: argparse.Namespace) -> list[Recording]:
    if not options.mounting:
        return list(recordings)
    from ...core import mounting

    named = [
        ("", own) if "=" not in own or Path(own).exists() else own.split("=", 1) for own in options.mounting
    ]
    return mounting.remove_wobble(recordings, [(sensor, mounting.load(path)) for sensor, path in named])


def _read(path: Path, options: argparse.Namespace) -> Recording:
    from ...core import formats

    with progress_bar("Reading") as progress:
        return formats.read(path, rate_hz=options.rate, units=options.units, progress=progress)


def _fit(options: argparse.Namespace) -> None:
    from ...core import mounting

    recordings = [_read(path, options) for path in dict.fromkeys((options.reference, options.wobbling))]
    settings = mounting.MountingSettings(
        options.method, options.align, options.reference_sensor, options.sensor
    )
    with progress_bar("Fitting") as progress:
        fit = mounting.fit(recordings[0], recordings[-1], settings, progress=progress)
    mounting.save(fit.model, options.out)
    warn([*fit.warnings, *fit.notes])
    _print(fit.model, options.align)


def _print(model: "MountingModel", aligned: bool) -> None:
    if model.simulated:
        say("Simulated data")
    for name, own in model.summary().items():
        angles = ", ".join(f"{angle} {own[f'{angle}_deg']:z.1f}" for angle in ("yaw", "pitch", "roll"))
        say(f"{name or 'sensor'}: {angles} deg")
        if aligned:
            say(f"  {model.mounts[name].clock_offset_s:z.4f} s was added to its time")
        for quantity in model.mounts[name].scores:
            figures = own[quantity]
            rings = ", ".join(
                "-" if hz is None else f"{hz:.1f} Hz (damping {damping:.2f})"
                for hz, damping in zip(figures["natural_frequency_hz"], figures["damping_ratio"], strict=True)
            )
            say(f"  {quantity} rings at {rings}")
            say(
                f"  {quantity}, kept out of the fit: {figures['explained_percent']:.1f} % predicted, "
                f"{figures['left_percent']:.1f} % of the wobble left"
            )
        say(f"  {own['advice']}")


def _correct(options: argparse.Namespace) -> None:
    from ...core import formats, mounting

    model, recording = mounting.load(options.model), _read(options.file, options)
    if options.wobble_only:
        (corrected,) = mounting.remove_wobble([recording], [(options.sensor, model)])
    else:
        corrected = model.correct(recording, options.sensor)
    with progress_bar("Writing") as progress:
        lost = formats.write(corrected, options.out, progress=progress)
    warn([*corrected.warnings, *lost, *corrected.notes])
