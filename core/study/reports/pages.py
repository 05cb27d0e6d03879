"""A participant's report: a page for each kind of measurement, from the last visit that has it."""

from dataclasses import dataclass
from typing import NamedTuple

from ...errors import TeashiError
from ...messages import Message, about
from ...progress import Progress, ignore_progress, part
from ..entries import Participant, RecordingEntry, Visit
from ..study import Study
from .content import Finding, Value
from .history import Problem, history, measures_in, trend
from .pictures import Picture

_MOST_TRENDS = 3


class Page(NamedTuple):
    finding: Finding
    before: Finding | None
    pictures: list[list[Picture]]
    warnings: list[str]

    def earlier(self, key: str, side: str) -> Value | None:
        return self.before.value(key, side) if self.before else None


@dataclass(frozen=True, eq=False)
class Report:
    participant: Participant
    pages: list[Page]
    visits: list[tuple[Visit, list[RecordingEntry]]]
    """Oldest first."""
    problems: list[Problem]
    """Those of kinds that have no page."""

    @property
    def warnings(self) -> list[str]:
        found = [about(page.finding.kind.title, own) for page in self.pages for own in page.warnings]
        return [*found, *(about(own.kind.title, own.message) for own in self.problems)]


def build_report(
    study: Study,
    participant: Participant,
    *,
    until: Visit | None = None,
    progress: Progress = ignore_progress,
) -> Report:
    """With ``until``, as it stood after that visit."""
    past = history(study, participant, until=until, progress=part(progress, 0, 2))
    courses = past.courses()
    pages = [
        _page(study, course, past.problems, part(part(progress, 1, 2), index, len(courses)))
        for index, course in enumerate(courses)
    ]
    covered = {page.finding.kind for page in pages}
    visits = [(visit, study.recordings(visit)) for visit in past.visits]
    return Report(participant, pages, visits, [own for own in past.problems if own.kind not in covered])


def _page(study: Study, course: list[Finding], problems: list[Problem], progress: Progress) -> Page:
    finding, before = course[-1], course[-2] if len(course) > 1 else None
    kind, warnings = finding.kind, list(finding.warnings)
    warnings += [
        problem.message if problem.visit == finding.visit else about(problem.visit.date, problem.message)
        for problem in problems
        if problem.kind == kind
        and (before is None or problem.visit.date >= before.visit.date)
        and problem.message not in warnings
    ]
    if any(own.entry.state == "interrupted" for own in finding.sources):
        warnings.append(Message("A recording was interrupted. What had been saved of it is counted."))
    if before and (before.methods, before.software) != (finding.methods, finding.software):
        warnings.append(Message("The last visit had another method or version, which may explain a change."))
    if before and set(before.warnings) - set(finding.warnings):
        warnings.append(Message("The last visit had warnings of its own. See its report."))
    try:
        pictures = kind.illustrate(study, finding, before, progress)
    except TeashiError as error:
        pictures = []
        said = any(error.message in warning for warning in warnings)
        missing = Message("The pictures are missing")
        warnings.append(Message("The pictures are missing.") if said else about(missing, error.message))
    measures = {own.key: own for own in measures_in(course)}
    trends = [trend(course, measures[key]) for key in kind.trends if key in measures]
    changing: list[Picture] = [own for own in trends if any(len(curve.x) > 1 for curve in own.curves)]
    return Page(finding, before, [row for row in (*pictures, changing[:_MOST_TRENDS]) if row], warnings)
