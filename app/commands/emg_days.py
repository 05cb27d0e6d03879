"""``emg check``, ``emg export`` and ``emg protocol``."""

import argparse
import json
from dataclasses import asdict
from pathlib import Path

from ...core import TeashiError
from ...core.errors import concerning
from .terminal import Commands, add_reading_options, progress_bar, say, warn


def add_actions(actions: Commands) -> None:
    parser = actions.add_parser("check", help="check a recording's electrodes: noise, mains, clipping, dead")
    parser.add_argument("file", type=Path, help="with some rest and some contractions in it")
    parser.add_argument("--json", action="store_true", help="print it as JSON")
    add_reading_options(parser)
    parser.set_defaults(run=_check)

    parser = actions.add_parser("export", help="write a participant's days as plain tables with a manifest")
    parser.add_argument("--study", type=Path, required=True, metavar="DIR")
    parser.add_argument("--participant", required=True, metavar="CODE")
    parser.add_argument("--out", type=Path, required=True, metavar="DIR")
    parser.set_defaults(run=_export)

    parser = actions.add_parser("protocol", help="write the thesis's protocol, as a file to edit")
    parser.add_argument("--out", type=Path, required=True, metavar="FILE.toml")
    parser.set_defaults(run=_protocol)


def _check(options: argparse.Namespace) -> None:
    from ...core.emg.electrodes import check_electrodes
    from ...core.emg.manifest import _read_file

    if options.rate is None:
        from ...core.formats.reading import read_bare

        if read_bare(options.file):
            raise TeashiError(f"{options.file}: bare numbers state no rate. Give it, as in --rate 1000.")
    segment = _read_file(options.file, options.file.name, None, options.rate, options.units)
    with concerning(options.file):
        found = check_electrodes(segment)
    warn([*segment.warnings, *found.warnings, *segment.notes])
    if options.json:
        print(json.dumps(asdict(found), indent=2))
        return
    for own in found.electrodes:
        mains = f"{own.mains_hz} Hz hum {own.mains_share:.1%}" if own.mains_hz else "no hum"
        say(
            f"{own.name}: {', '.join(own.faults) or 'good'} (RMS at rest {own.rest_rms:.3g}, contraction "
            f"{own.signal_db:.0f} dB above it, {mains}, {own.clipped_share:.1%} clipped)"
        )


def _export(options: argparse.Namespace) -> None:
    from ...core.study import Study
    from ...core.study.emg_days import days_of, export_days

    with Study(options.study, read_only=True) as study, progress_bar("Exporting") as progress:
        if (participant := study.participant(options.participant)) is None:
            raise TeashiError(
                f'{options.study}: there is no participant "{options.participant}". Check the code.'
            )
        days = days_of(study, participant)
        manifest = export_days(study, days, options.out, progress)
    warn(
        f"day {own.label} has only {own.trials_done} of {own.trials_planned} trials."
        for own in days
        if not own.complete
    )
    warn(f"day {own.label} is simulated." for own in days if own.simulated)
    say(str(manifest))


def _protocol(options: argparse.Namespace) -> None:
    from ...core.emg.protocol import Protocol

    if options.out.exists():
        raise TeashiError(f"{options.out}: it exists already. Choose another name.")
    Protocol.default().save(options.out)
    say(str(options.out))
