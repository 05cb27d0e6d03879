"""``import``: files or a list of participants into a study."""

import argparse
from pathlib import Path

from ...core import TeashiError
from ...core.messages import about
from .terminal import Commands, add_reading_options, progress_bar, say, warn


def add_commands(commands: Commands) -> None:
    parser = commands.add_parser("import", help="add files, or a list of participants, to a study")
    parser.add_argument("files", type=Path, nargs="+", metavar="FILE", help="they become one recording")
    parser.add_argument("--study", type=Path, required=True, metavar="DIR", help="created if new")
    what = parser.add_mutually_exclusive_group(required=True)
    what.add_argument("--participant", metavar="ID", help="whose recording it is; added if new")
    what.add_argument("--participants", action="store_true", help="FILE is a list of participants")
    parser.add_argument("--date", metavar="YYYY-MM-DD", help="of the visit; today by default")
    parser.add_argument("--title", default="")
    add_reading_options(parser)
    parser.set_defaults(run=lambda options: (_people if options.participants else _recording)(options))


def _people(options: argparse.Namespace) -> None:
    from ...core.study import Study, import_participants

    if len(options.files) > 1:
        raise TeashiError("--participants takes one list. Import the others one by one.")
    with Study(options.study, create=True) as study:
        done = import_participants(study, options.files[0])
    warn(done.warnings)
    say(f"Participants added: {len(done.added)}")


def _recording(options: argparse.Namespace) -> None:
    from ...core import formats
    from ...core.quality import quality_messages
    from ...core.study import Study

    with progress_bar("Reading") as progress:
        found = formats.read_by_device(
            options.files, rate_hz=options.rate, units=options.units, progress=progress
        )
    with Study(options.study, create=True) as study, progress_bar("Importing") as progress:
        with study.all_or_nothing():
            person = study.participant(options.participant) or study.add_participant(options.participant)
            visit = study.visit_on(person, options.date)
        entry = study.add_recording(visit, found, title=options.title, progress=progress)
    warn(about(recording.name, warning) for recording in found for warning in quality_messages(recording))
    say(entry.id)
