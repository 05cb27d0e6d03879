"""What was found at each of a participant's visits."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...errors import TeashiError
from ...messages import Alarm, Message, about
from ...progress import Progress, ignore_progress, part
from ..damage import RecordingDamaged
from ..entries import Participant, RecordingEntry, Visit
from ..study import Study
from ..verifying import damage_in
from .content import Finding, Kind, Measure, Source, Summary
from .pictures import Curve, Curves
from .topics import KINDS

SIDES = ("", "left", "right")


class Problem(NamedTuple):
    """Why a recording is missing from the numbers, or why its numbers cannot be checked."""

    kind: Kind
    visit: Visit
    message: str


@dataclass(frozen=True, eq=False)
class History:
    participant: Participant
    visits: list[Visit]
    """Oldest first, as are the findings."""
    findings: list[Finding]
    problems: list[Problem]

    def courses(self) -> list[list[Finding]]:
        """The findings that may be compared with one another."""
        groups = (
            [own for own in self.findings if (own.kind, own.simulated) == (kind, simulated)]
            for kind in KINDS
            for simulated in (False, True)
        )
        return [own for own in groups if own]


def history(
    study: Study,
    participant: Participant,
    *,
    until: Visit | None = None,
    progress: Progress = ignore_progress,
) -> History:
    """From the saved results. Walks and hand movements that have none are analysed with the defaults."""
    if until is not None:
        study._require(until, Visit)
    visits = study.visits(participant)[::-1]
    visits = [own for own in visits if until is None or (own.date, own.id) <= (until.date, until.id)]
    found = History(participant, visits, [], [])
    for index, visit in enumerate(visits):
        entries = [own for own in study.recordings(visit) if own.state != "recording"]
        for number, kind in enumerate(KINDS):
            _add(
                found,
                study,
                kind,
                visit,
                entries,
                part(part(progress, index, len(visits)), number, len(KINDS)),
            )
    return found


def _add(
    found: History, study: Study, kind: Kind, visit: Visit, entries: list[RecordingEntry], progress: Progress
) -> None:
    sources: list[Source] = []
    for index, entry in enumerate(entries):
        progress(index / len(entries))
        try:
            if source := kind.source(study, entry, part(progress, index, len(entries))):
                sources.append(source)
        except RecordingDamaged as error:
            found.problems.append(Problem(kind, visit, error.message))
        except TeashiError as error:
            subject = Message("Recording {id} is left out", id=entry.id)
            found.problems.append(Problem(kind, visit, about(subject, error.message)))
    for simulated in (False, True):
        if alike := [own for own in sources if own.entry.simulated == simulated]:
            try:
                summary = kind.summarise(alike)
            except (KeyError, TypeError, ValueError):
                cause = Message(
                    "A saved result is damaged, or from a newer Teashi. Analyse it again, or update."
                )
                found.problems.append(Problem(kind, visit, cause))
                continue
            if alarms := [_unchecked(cause) for source in alike for cause in damage_in(study, source.entry)]:
                found.problems.extend(Problem(kind, visit, alarm) for alarm in alarms)
                summary = _in_doubt(summary, alarms) if summary.values else summary
            if summary.values:
                found.findings.append(Finding(kind, visit, simulated, *summary, alike))
            else:
                found.problems.extend(Problem(kind, visit, own) for own in summary.warnings)


def _unchecked(damage: str) -> Alarm:
    return Alarm("{damage} Its saved result is shown as doubtful, as it cannot be checked.", damage=damage)


def _in_doubt(summary: Summary, alarms: Sequence[str]) -> Summary:
    """Nothing tells whether the result was saved before the damage or after it."""
    values = [value._replace(doubtful=True) for value in summary.values]
    return summary._replace(values=values, warnings=[*alarms, *summary.warnings])


def measures_in(course: Sequence[Finding]) -> list[Measure]:
    return list({own.measure.key: own.measure for each in course[::-1] for own in each.values}.values())


def sides_in(course: Sequence[Finding], key: str | None = None) -> list[str]:
    sides = {own.side for each in course for own in each.values if key in (None, own.measure.key)}
    return [own for own in SIDES if own in sides] + sorted(sides - set(SIDES))


def trend(course: Sequence[Finding], measure: Measure) -> Curves:
    curves = []
    for side in sides_in(course, measure.key):
        found = [(each.visit, own) for each in course if (own := each.value(measure.key, side))]
        curves.append(
            Curve(
                side,
                np.array([datetime.date.fromisoformat(visit.date).toordinal() for visit, _ in found], float),
                np.array([own.value for _, own in found], float),
                np.array([own.sd or 0 for _, own in found], float),
                marked=True,
                doubtful=[own.doubtful for _, own in found],
            )
        )
    reference = measure.reference
    return Curves(measure.title, "", measure.unit, curves, band=reference and (reference.low, reference.high))
