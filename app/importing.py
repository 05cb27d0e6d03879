"""Files into the study, for any page."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTableWidget, QTableWidgetItem, QWidget

from ..core import Recording, TeashiError, formats
from ..core.formats.combining import by_device
from ..core.formats.preview import Preview, preview
from ..core.formats.remembered import Naming
from ..core.naming import place_in, side_in
from ..core.progress import Progress, part
from ..core.quality import quality_messages
from ..core.study import RecordingEntry
from ..core.study.participant_list import Listed, enrol, read_participants
from ..widgets.basics import Button, tidy_table
from ..widgets.form import Form
from ..widgets.text import date_text, tr
from . import choosers, columns_form
from .words import affected_sides, foot_choices
from .workspace import Workspace

_MOST_SHOWN = 2000


class _Unnamed(TeashiError):
    def __init__(self, path: Path, found: Preview) -> None:
        super().__init__(path.name)
        self.path, self.found = path, found


def read_files_form(
    form: Form,
    workspace: Workspace,
    paths: Sequence[Path],
    action: str,
    then: Callable[[list[Recording], Progress], Any],
    done: Callable[[Any], object],
    ask_feet: bool = True,
    check: Callable[[], object] = lambda: None,
    inertial: bool = True,
) -> None:
    """Finish a form with what files may not say, and ask until they can be read. ``then`` runs off-thread."""
    form.setMinimumWidth(640)
    for index, path in enumerate(paths if ask_feet else ()):
        name = path.name if len(path.name) < 30 else f"{path.name[:10]}…{path.name[-18:]}"
        form.choice(f"foot{index}", tr("Foot in {file}", file=name), foot_choices(), side_in(path.name))
    form.line("rate", tr("Rate [Hz]"), hint=tr("Only if the file does not say"))
    units = {"acc": ("g", "m/s²", "mg"), "gyr": ("deg/s", "rad/s"), "time": ("s", "ms", "µs")}
    captions = {"acc": tr("Acceleration in"), "gyr": tr("Angular rate in"), "time": tr("Time in")}
    units = units if inertial else {"time": units["time"]}
    for key in units:
        form.choice(
            key, captions[key], [(tr("As the file says"), ""), *((unit, unit) for unit in units[key])]
        )

    namings: dict[str, Naming] = {}

    def name_columns(path: Path, found: Preview | None, go_on: bool) -> None:
        def use(naming: Naming) -> None:
            namings[found.key if found else ""] = naming
            form.notice.clear()
            if go_on:
                form.confirm.click()

        form.confirm.setEnabled(True)
        if found is None:
            form.notice.say("info", [tr("This kind of file names its own channels.")])
        else:
            columns_form.name_columns(
                form, path, found._replace(suggested=namings.get(found.key, found.suggested)), use
            )

    def fail(error: TeashiError) -> None:
        if isinstance(error, _Unnamed):
            name_columns(error.path, error.found, True)
        else:
            form.refuse(error.message)

    def look() -> None:
        job = workspace.jobs.run(
            tr("Reading…"),
            lambda _: preview(paths[0]),
            lambda found: name_columns(paths[0], found, False),
            fail,
        )
        form.finished.connect(lambda _: job.drop())

    columns = Button(tr("Columns…"), "table-edit", look)
    columns.setAutoDefault(False)
    form.fields["columns"] = columns
    form.buttons.insertWidget(0, columns)

    def start() -> bool:
        check()
        rate_hz = form.number("rate")
        given = {key: unit for key in units if (unit := form.fields[key].currentData())}
        feet = [form.fields[f"foot{index}"].currentData() if ask_feet else "" for index in range(len(paths))]

        def work(progress: Progress) -> Any:
            steps = len(paths) + 1
            recordings = [
                _on_foot(_read(path, rate_hz, given, namings, part(progress, i, steps)), feet[i])
                for i, path in enumerate(paths)
            ]
            return then(recordings, part(progress, len(paths), steps))

        def succeed(result: Any) -> None:
            form.accept()
            done(result)

        def abandon() -> None:
            job.drop()
            workspace.jobs.run(
                tr("Reading…"), lambda _: None, lambda _: workspace.refresh()
            )  # it may have finished

        job = workspace.jobs.run(tr("Reading…"), work, succeed, fail, form.reject)
        form.rejected.connect(abandon)
        return False

    form.ask(action, start)


def _read(
    path: Path, rate_hz: float | None, units: dict[str, str], namings: dict[str, Naming], progress: Progress
) -> Recording:
    found = preview(path)
    naming = namings.get(found.key) if found else None
    if found and not found.understood and not naming:
        raise _Unnamed(path, found)
    columns, own_rate_hz = naming or ((), None)
    return formats.read(path, rate_hz=rate_hz or own_rate_hz, units=units, columns=columns, progress=progress)


def _on_foot(recording: Recording, foot: str) -> Recording:
    if not foot or len(recording.streams) > 1:
        return recording
    return replace(
        recording,
        streams=(
            replace(recording.streams[0], name=place_in(foot, recording.streams[0].name, recording.name)),
        ),
    )


def import_files(
    parent: QWidget,
    workspace: Workspace,
    done: Callable[[RecordingEntry], object],
    paths: Sequence[Path] = (),
) -> None:
    """With ``paths``, as when they are dropped, the form asks whose they are if nobody is chosen."""
    participant, study, visit = workspace.participant, workspace.study, workspace.visit
    if participant is None and not paths:
        workspace.notify("info", tr("Choose a participant first."))
        return
    paths = paths or choosers.choose_files(parent, tr("Import one recording: a file, or all of its files"))
    if not paths:
        return
    form = Form(
        parent,
        tr("Import for {code}", code=participant.code) if participant else tr("Import"),
        tr(
            "The files become one recording in the visit of {date}.",
            date=date_text(visit.date if visit else str(date.today())),
        ),
    )
    if participant is None:
        form.line("code", tr("Participant"), hint=tr("A code; a new one adds a participant"))
    form.line("title", tr("Title"), Path(paths[0].stem).stem)
    entered: dict[str, str] = {}

    def check() -> None:
        entered.update({key: form.fields[key].text() for key in ("code", "title") if key in form.fields})
        if participant is None and not entered["code"].strip():
            raise TeashiError(tr("Enter the code of the participant whose recording this is."))

    def add(recordings: list[Recording], progress: Progress) -> tuple[RecordingEntry, list[str]]:
        recordings = by_device(recordings)
        person = participant or study.participant(entered["code"]) or study.add_participant(entered["code"])
        entry = study.add_recording(
            visit or study.visit_on(person), recordings, title=entered["title"], progress=progress
        )
        return entry, [text for recording in recordings for text in quality_messages(recording)]

    def finish(outcome: tuple[RecordingEntry, list[str]]) -> None:
        if participant is None:
            workspace.choose(*study.filed_under(outcome[0]))
        workspace.notify("warning", *dict.fromkeys(outcome[1]))
        workspace.refresh()
        done(outcome[0])

    # A long list of files would push the form off the screen; their names must then tell the feet.
    read_files_form(form, workspace, paths, tr("Import"), add, finish, len(paths) <= 6, check)


def import_participants(parent: QWidget, workspace: Workspace, path: Path | None = None) -> None:
    chosen = [path] if path else choosers.choose_files(parent, tr("Import a list of participants"))

    def confirm(listed: list[Listed]) -> None:
        form = Form(
            parent,
            tr("Import a list of participants"),
            tr("Check the names. Anyone who is already in the study stays as they are."),
        )
        table, sides = QTableWidget(min(len(listed), _MOST_SHOWN), 5), affected_sides()
        tidy_table(table, tr("Participants"), 26)
        table.setHorizontalHeaderLabels(
            [tr("Code"), tr("Name"), tr("Affected side"), tr("Visit"), tr("Notes")]
        )
        table.horizontalHeader().setDefaultSectionSize(140)
        table.horizontalHeader().setStretchLastSection(True)
        table.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        for place, own in enumerate(listed[:_MOST_SHOWN]):
            day = date_text(own.visit) if own.visit else ""
            notes = " · ".join(own.notes.splitlines())
            for index, text in enumerate((own.code, own.name, sides[own.affected_side], day, notes)):
                table.setItem(place, index, QTableWidgetItem(text))
        form.add_wide(table)
        form.setMinimumSize(860, 480)

        def add() -> None:
            enrolled = enrol(workspace.study, listed)
            workspace.refresh()
            count = tr("Participants added: {count}.", count=len(enrolled.added))
            workspace.notify("warning" if enrolled.warnings else "good", count, *enrolled.warnings)

        form.ask(tr("Import"), add)

    if chosen:
        workspace.jobs.run(tr("Reading…"), lambda _: read_participants(chosen[0]), confirm)
