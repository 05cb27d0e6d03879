"""Training and testing, one person at a time."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import asdict, replace

from ...errors import TeashiError, concerning
from ...messages import Message, about
from ...progress import Progress, ignore_progress, part
from ..decoder import Decoder, train
from ..live import DecodeSettings
from ..segments import REST, Segment, in_order
from . import scoring
from .noise import with_noise
from .planning import Run, plan
from .result import Evaluation, collected
from .scoring import Trace
from .settings import EVALUATIONS, TITLES, EvaluationSettings
from .splits import NotPossible, days_of, require_separable
from .tables import TEST_DAY, Row, confusion_rows, notes_on, rows_of


def evaluate(
    segments: Sequence[Segment],
    settings: EvaluationSettings | None = None,
    *,
    progress: Progress = ignore_progress,
) -> Evaluation:
    """Train and test a model of each decoder for each participant and split."""
    settings = settings or EvaluationSettings()
    if settings.ignore_force:
        segments = [own if own.posture == REST else replace(own, force=math.nan) for own in segments]
    people = _by_person(segments)
    plans, skipped = _plans(people, settings)
    runner = _Runner(settings)
    rows: dict[str, list[Row]] = defaultdict(list)
    total = len({_identity(run) for runs in plans.values() for run in runs})
    for (name, person, label), runs in plans.items():
        levels, outcomes = scoring.force_levels(people[person]), []
        for run in runs:
            done = min(len(runner.traces), total - 1)
            with concerning(_subject(name, person)):
                outcomes.append((run, runner.run(run, part(progress, done, total))))
        found = rows_of(name, outcomes, levels, settings)
        rows[name] += [{"participant": person, "decoder": label, **row} for row in found]
    notes = [own for person, theirs in people.items() for own in notes_on(person, theirs, rows, settings)]
    described = asdict(settings) | {"sweep": settings.sweep and settings.sweep._asdict()}
    notes += dict.fromkeys(note for segment in segments for note in segment.notes)
    return collected(rows, described, skipped, notes, runner.warnings, segments[0].simulated)


def evaluate_model(
    segments: Sequence[Segment],
    decoder: Decoder,
    *,
    step_s: float | None = None,
    progress: Progress = ignore_progress,
) -> Evaluation:
    """Score a trained decoder on each day of the segments. Nothing is trained."""
    DecodeSettings(step_s)
    people, rows = _by_person(segments), defaultdict(list)
    require_one_kind([decoder, *segments])
    warnings: list[str] = []
    if seen := [day for day in days_of(segments) if day and day in decoder.days]:
        doubt = Message(
            "The model was trained on days named {days}. If they are these, the score is too good.",
            days=", ".join(seen),
        )
        warnings.append(doubt)
    for index, (person, own) in enumerate(people.items()):
        traces = _tested(decoder, own, step_s, warnings, part(progress, index, len(people)))
        levels, who = scoring.force_levels(own), {"participant": person, "decoder": decoder.settings.name}
        for day in days_of(own):
            found = scoring.scores([trace for trace in traces if trace.day == day], levels)
            rows["model"].append(who | {TEST_DAY: day} | found)
        rows["confusion"] += [who | row for row in confusion_rows(traces, levels)]
    described = {"decoders": [asdict(decoder.settings)], "step_s": step_s}
    return collected(rows, described, [], [], warnings, decoder.simulated)


def require_one_kind(things: Iterable[Segment | Decoder]) -> None:
    if len({own.simulated for own in things}) > 1:
        raise TeashiError(Message("Simulated and real data cannot be mixed. Choose days of one kind."))


def _by_person(segments: Sequence[Segment]) -> dict[str, list[Segment]]:
    if not segments or not all(own.posture for own in segments):
        raise TeashiError(Message("An evaluation needs rows, each with its posture. Add them."))
    require_one_kind(segments)
    people = in_order(own.participant for own in segments)
    return {person: [own for own in segments if own.participant == person] for person in people}


def _subject(name: str, person: str) -> str:
    return about(person, TITLES[name]) if person else TITLES[name]


def _plans(
    people: dict[str, list[Segment]], settings: EvaluationSettings
) -> tuple[dict[tuple[str, str, str], list[Run]], list[str]]:
    names, labels = [own.name for own in settings.decoders], []
    for at, name in enumerate(names):
        labels.append(name if names.count(name) == 1 else f"{name} {names[: at + 1].count(name)}")
    for segments in people.values():
        require_separable(segments)
    plans, skipped = {}, []
    for name in (own for own in EVALUATIONS if own in (settings.evaluations or EVALUATIONS)):
        for person, segments in people.items():
            try:
                with concerning(_subject(name, person)):
                    for label, decoder in zip(labels, settings.decoders, strict=True):
                        plans[name, person, label] = plan(name, segments, decoder, settings)
            except NotPossible as error:
                if settings.evaluations:
                    raise
                skipped.append(error.message)
    if not plans:
        raise TeashiError(
            Message(
                "There is too little to evaluate: one day, with one trial. Record a second day or trial, "
                "or number them in the manifest."
            )
        )
    return plans, skipped


def _identity(run: Run) -> object:
    decoder = run.decoder
    options = tuple(decoder.options.items())
    return decoder.name, decoder.window_s, options, decoder.seed, run.split, run.noise_db, run.warm


class _Runner:
    """Evaluations that need the same training share it."""

    def __init__(self, settings: EvaluationSettings) -> None:
        self._settings = settings
        self._latest: tuple[Run, Decoder | None] | None = None
        self.traces: dict[object, list[Trace]] = {}
        self.warnings: list[str] = []

    def run(self, run: Run, progress: Progress) -> list[Trace]:
        progress(0)
        model = None
        if _identity(run) not in self.traces:
            split = with_noise(run.split, run.noise_db, self._settings.noise_reference, self._settings.seed)
            start = self._start_for(run, progress) if run.warm else None
            model = train(
                split.train, run.decoder, start_from=start, progress=lambda own: progress(0.9 * own)
            )
            person = split.test[0].participant
            self.warnings += [about(person, own) if person else own for own in model.warnings]
            self.traces[_identity(run)] = _tested(
                model, split.test, self._settings.step_s, self.warnings, part(progress, 9, 10)
            )
        self._latest = run, model
        return self.traces[_identity(run)]

    def _start_for(self, run: Run, progress: Progress) -> Decoder | None:
        assert self._latest is not None
        before, model = self._latest
        # Only the scores of a shared training are kept, as models can be large.
        model = model or train(before.split.train, before.decoder, progress=lambda _: progress(0))
        return model if set(model.postures) == {own.posture for own in run.split.train} else None


def _tested(
    model: Decoder, segments: Sequence[Segment], step_s: float | None, warnings: list[str], progress: Progress
) -> list[Trace]:
    traces = []
    for index, segment in enumerate(segments):
        progress(index / len(segments))
        doubts = model.check(segment)
        traces.append(scoring.trace_of(model, segment, step_s))
        if not traces[-1].decisions:
            doubts.append(Message("it has no whole window, and was left out."))
        if not all(own.posture for own in traces[-1].decisions):
            doubts.append(Message("some windows have a lost or flat signal, and count as wrong."))
        warnings += [*segment.warnings, *(about(segment.file or segment.posture, own) for own in doubts)]
        if segment.posture not in model.postures:
            warnings.append(
                Message(
                    "The posture {posture} was tested by a model with no data of it, and counts as wrong.",
                    posture=segment.posture,
                )
            )
    if not any(own.decisions for own in traces):
        raise TeashiError(Message("the test data has no whole window. Shorten the window."))
    return traces
