"""``emg train``, ``emg decode`` and ``emg evaluate``."""

from __future__ import annotations

import argparse
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...core import TeashiError
from ...core.errors import concerning
from ...core.messages import worst_first
from . import emg_control, emg_days
from .terminal import Commands, add_reading_options, positive, progress_bar, say, warn

if TYPE_CHECKING:
    from ...core.emg import Segment
    from ...core.emg.evaluation import Evaluation

_MOST_WARNINGS = 20
_DECODERS = "default, slrm, ann or dcnn"
_EVALUATION_OPTIONS = (
    "test_days",
    "repeats",
    "folds",
    "days_before",
    "most_training_days",
    "noise_db",
    "noise_reference",
    "smoothing_s",
)


def add_commands(commands: Commands) -> None:
    group = commands.add_parser("emg", help="train, run and evaluate decoders of posture and force")
    actions = group.add_subparsers(title="commands", metavar="", required=True)

    parser = actions.add_parser("train", help="train a decoder on every row of a manifest")
    add = parser.add_argument
    _add_manifest(parser, "MODEL")
    add("--decoder", default="default", type=str.lower, metavar="NAME", help=_DECODERS)
    _add_training(parser)
    add("--start-from", type=Path, metavar="MODEL", help="a network's first weights, as from the day before")
    parser.set_defaults(run=_train)

    parser = actions.add_parser(
        "decode", help="give the posture and force in each window of a recording, or a manifest's files"
    )
    add = parser.add_argument
    _add_manifest(parser, "FILE.csv")
    add("--model", type=Path, required=True, metavar="MODEL")
    add("--step", type=positive, metavar="SECONDS", help="between windows (default: half a window)")
    add("--smooth", type=float, default=1.0, metavar="SECONDS", help="0 is none (default: 1)")
    add(
        "--reject",
        type=float,
        nargs="?",
        const=0.9,
        default=0.0,
        metavar="LEAST_CONFIDENCE",
        help="give no posture for a window of less confidence (0.9 if no number follows)",
    )
    parser.set_defaults(run=_decode)

    parser = actions.add_parser("evaluate", help="score decoders on trials and days that they have not seen")
    _add_manifest(parser, "DIR")
    _add_evaluation(parser)
    parser.set_defaults(run=_evaluate)

    emg_days.add_actions(actions)
    emg_control.add_actions(actions)


def _add_manifest(parser: argparse.ArgumentParser, out: str) -> None:
    parser.add_argument("manifest", type=Path, metavar="MANIFEST")
    parser.add_argument("--out", type=Path, required=True, metavar=out)
    parser.add_argument("--participant", metavar="ID", help="only this participant's rows")
    add_reading_options(parser)


def _add_training(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--window", type=positive, metavar="SECONDS", help="default: the decoder's own")
    add("--set", action="append", default=[], type=_option, metavar="OPTION=VALUE", help="may be repeated")
    add("--seed", type=_seed, default=0, metavar="N")


def _add_evaluation(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    names: dict[str, Any] = {"action": "extend", "type": _list_of(str.lower), "metavar": "NAME,..."}
    add("--decoder", **names, help=f"side by side: {_DECODERS}")
    add(
        "--only",
        **names,
        help="within-day, leave-one-day-out, days-before, training-days, noise, smoothing, confusion, "
        "errors, force-error or sweep (default: all that the data allows)",
    )
    _add_training(parser)
    add(
        "--sweep",
        type=_sweep,
        metavar="SETTING=A,B,...",
        help="window or any option (default: three windows)",
    )
    add(
        "--test-days",
        type=int,
        metavar="N",
        help="test at most so many days a person; 0 is all (default: 10)",
    )
    add("--repeats", type=int, metavar="N", help="splits for each point of a curve; 0 is all (default: 2)")
    add("--folds", type=int, metavar="N", help="of the trials within a day (default: 3)")
    add("--days-before", type=_list_of(int), metavar="N,...", help="to train on (default: 1,3)")
    add("--cold-start", action="store_true", help="networks do not start from the day before's weights")
    add("--training-days", dest="most_training_days", type=int, metavar="N", help="the most (default: 7)")
    add("--noise", dest="noise_db", type=_list_of(float), metavar="DB,...", help="as in --noise=20,0,-20")
    add("--noise-reference", type=positive, metavar="MAV", help="0 dB (default: the training contractions')")
    add(
        "--smooth", dest="smoothing_s", type=_list_of(float), metavar="SECONDS,...", help="lengths to compare"
    )
    add("--step", type=positive, metavar="SECONDS", help="between test windows (default: half a window)")
    add("--ignore-force", action="store_true", help="train and score on postures alone")
    add("--model", type=Path, metavar="MODEL", help="train nothing, and score this model on each day")


def _list_of(kind: Callable[[str], Any]) -> Callable[[str], tuple[Any, ...]]:
    def parse(text: str) -> tuple[Any, ...]:
        try:
            return tuple(kind(own.strip()) for own in text.split(","))
        except ValueError:
            raise argparse.ArgumentTypeError(f'"{text}" is not like 1,3,5') from None

    return parse


def _option(text: str) -> tuple[str, float]:
    name, _, value = text.partition("=")
    try:
        return name.strip().replace("-", "_"), float(value)
    except ValueError:
        raise argparse.ArgumentTypeError(f'"{text}" is not like shrinkage=0.2') from None


def _sweep(text: str) -> tuple[str, tuple[float, ...]]:
    name, _, values = text.partition("=")
    try:
        return name.strip().replace("-", "_"), tuple(map(float, values.split(",")))
    except ValueError:
        raise argparse.ArgumentTypeError(f'"{text}" is not like window=0.1,0.25,0.5') from None


def _seed(text: str) -> int:
    if not text.isdecimal() or int(text) >= 2**31:
        raise argparse.ArgumentTypeError(f'"{text}" is not a whole number from 0 to {2**31 - 1}')
    return int(text)


def _read(options: argparse.Namespace, labelled: bool = True) -> list[Segment]:
    from ...core import emg

    with progress_bar("Reading") as progress:
        return emg.read_manifest(
            options.manifest,
            labelled=labelled,
            participant=options.participant,
            rate_hz=options.rate,
            units=options.units,
            progress=progress,
        )


def _warn(messages: Sequence[str], segments: Sequence[Segment] = ()) -> None:
    messages = worst_first(messages)
    warn(messages[:_MOST_WARNINGS])
    if len(messages) > _MOST_WARNINGS:
        warn([f"and {len(messages) - _MOST_WARNINGS} more."])
    warn(note for segment in segments for note in segment.notes)


def _train(options: argparse.Namespace) -> None:
    from ...core import emg
    from ...core.emg.evaluation.planning import NETWORKS
    from ...core.emg.evaluation.running import require_one_kind
    from ...core.emg.evaluation.settings import side_by_side

    (settings,) = side_by_side([options.decoder], options.window, dict(options.set), options.seed)
    earlier = emg.Decoder.load(options.start_from) if options.start_from else None
    if earlier and settings.name not in NETWORKS:
        raise TeashiError(
            "only a network can start from a model. Add --decoder ann or dcnn, or leave it out."
        )
    segments = _read(options)
    with concerning(options.manifest), progress_bar("Training") as progress:
        require_one_kind([*segments, *filter(None, [earlier])])
        decoder = emg.train(segments, settings, start_from=earlier, progress=progress)
    decoder.save(options.out)
    _warn(decoder.warnings, segments)
    if decoder.simulated:
        say("Simulated data")
    say(
        f"{settings.name}: {len(decoder.postures)} postures, {len(decoder.channels)} channels at "
        f"{decoder.rate_hz:g} Hz, windows of {decoder.settings.window_s:g} s; days: {len(decoder.days)}"
    )


def _decode(options: argparse.Namespace) -> None:
    from ...core import emg
    from ...core.emg.evaluation.result import write_table

    settings = emg.DecodeSettings(options.step, options.smooth, options.reject)
    decoder = emg.Decoder.load(options.model)
    segments = _read(options, labelled=False)
    with progress_bar("Decoding") as progress:
        table, warnings = emg.decode(segments, decoder, settings, progress=progress)
    if table.empty:
        raise TeashiError(
            f"{options.manifest}: no row fills the model's window of {decoder.settings.window_s:g} s. "
            "Give longer recordings, or train with a shorter --window."
        )
    write_table(options.out, table)
    _warn(warnings, segments)
    if decoder.simulated or any(own.simulated for own in segments):
        say("Simulated data")
    say(f"{len(table)} windows, {(table['posture'] == '').sum()} with no posture")


def _evaluate(options: argparse.Namespace) -> None:
    from ...core import emg
    from ...core.emg import evaluation
    from ...core.emg.evaluation.settings import side_by_side

    given = {name: value for name in _EVALUATION_OPTIONS if (value := getattr(options, name)) is not None}
    if options.only and options.sweep:
        options.only.append("sweep")
    settings = evaluation.EvaluationSettings(
        side_by_side(options.decoder or ["default"], options.window, dict(options.set), options.seed),
        tuple(options.only or ()),
        warm_start=not options.cold_start,
        sweep=evaluation.Sweep(*options.sweep) if options.sweep else None,
        step_s=options.step,
        ignore_force=options.ignore_force,
        seed=options.seed,
        **given,
    )
    if options.model and settings != evaluation.EvaluationSettings(step_s=options.step):
        raise TeashiError("--model trains nothing, so only --step applies. Leave out the other settings.")
    model = emg.Decoder.load(options.model) if options.model else None
    segments = _read(options)
    with concerning(options.manifest), progress_bar("Evaluating") as progress:
        if model:
            result = evaluation.evaluate_model(segments, model, step_s=options.step, progress=progress)
        else:
            result = evaluation.evaluate(segments, settings, progress=progress)
    with progress_bar("Writing") as progress:
        result.write(options.out, progress=progress)
    _warn(result.warnings)
    warn(f"skipped: {own}" for own in result.skipped)
    _print(result)


def _print(result: Evaluation) -> None:
    from ...core.emg.evaluation.settings import TITLES

    if result.simulated:
        say("Simulated data")
    for name in (own for own in result.tables if own != "confusion"):
        say(TITLES[name])
        means = result.means(name).dropna(axis=1, how="all")
        for line in means.to_string(index=False, float_format="{:.4g}".format, na_rep="-").splitlines():
            say(f"  {line}")
    for note in result.notes:
        say(f"Note: {note}")
