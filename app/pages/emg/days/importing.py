"""The dialog that adds a manifest's days."""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from .....core.emg.manifest import read_manifest
from .....core.emg.segments import in_order
from .....core.errors import concerning
from .....core.formats.records import read_records
from .....core.progress import Progress, part
from .....core.study.emg_days import import_days
from .....widgets.form import Form
from .....widgets.text import tr
from .... import choosers
from ....workspace import Workspace


def import_manifest(parent: QWidget, workspace: Workspace) -> None:
    paths, study, participant = (
        choosers.choose_files(parent, tr("Manifest")),
        workspace.study,
        workspace.participant,
    )
    if paths and participant:
        with workspace.reporting():
            with concerning(paths[0]):
                people = in_order(
                    own.text("participant") for own in read_records(paths[0], ("file", "posture"))
                )
            explanation = tr(
                "The days in {file} are copied to {code}.", file=paths[0].name, code=participant.code
            )
            form = Form(parent, tr("Import days"), explanation)
            if len(people) > 1:
                form.choice("who", tr("Whose days"), [(own, own) for own in people], participant.code)
            form.line("rate", tr("Rate [Hz]"), hint=tr("Only if neither the manifest nor the files give it"))

            def start(path: Path = paths[0]) -> bool:
                who, rate_hz = (
                    form.fields["who"].currentData() if len(people) > 1 else None,
                    form.number("rate"),
                )

                def work(progress: Progress) -> tuple[int, list[str]]:
                    segments = read_manifest(
                        path, participant=who, rate_hz=rate_hz, progress=part(progress, 0, 2)
                    )
                    days = import_days(study, participant, segments, part(progress, 1, 2))
                    return len(days), list(
                        dict.fromkeys(
                            text for segment in segments for text in (*segment.warnings, *segment.notes)
                        )
                    )

                job = workspace.jobs.run(
                    tr("Importing…"), work, done, lambda error: form.refuse(error.message), form.reject
                )
                form.rejected.connect(job.drop)
                return False

            def done(found: tuple[int, list[str]]) -> None:
                form.accept()
                workspace.refresh()
                count, warnings = found
                workspace.notify(
                    "warning" if warnings else "good",
                    tr("Days imported: {count}.", count=count),
                    *warnings[:5],
                )

            form.ask(tr("Import"), start)
