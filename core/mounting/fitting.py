"""From two recordings to a mounting model, checked on samples that were kept out."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import TeashiError, concerning
from ..messages import Message, about, warnings_and_notes, worst_first
from ..progress import Progress, ignore_progress, part
from ..quality.faults import explained_by, fault_warnings
from ..quality.losses import recording_messages
from ..recording import Recording
from .checks import band_shown, doubts, lacking_motion, turns_every_way
from .inverse import Inverse, inverse_of
from .kalman import Convergence, fit_kalman
from .least_squares import Guess, Problem
from .model import METHODS, MountingModel, chosen_sensor
from .mount import ROWS, Mount, Score
from .samples import Pair, Worn, clock_offset, paired, worn_in
from .spectra import lever_terms
from .transfer import Transfer

_FITTED_SHARE = 0.75


@dataclass(frozen=True)
class MountingSettings:
    method: str = "least-squares"
    """Or ``kalman``, the paper's filter."""
    align: bool = False
    """Find the offset between the two clocks from the motion."""
    reference_sensor: str = ""
    wobbling_sensor: str = ""
    """Needed where a recording has several, unless they pair off by name."""


class Check(NamedTuple):
    """The end of the recording, and what a fit to the rest makes of it. One row an axis, in SI units."""

    time_s: Floats
    measured: Floats
    predicted: Floats
    reference: Floats
    straightened: Floats
    corrected: Floats


@dataclass(frozen=True, eq=False)
class MountingFit:
    model: MountingModel
    checks: dict[str, dict[str, Check]]
    """By sensor, then by ``acc`` or ``gyr``."""
    convergence: dict[str, dict[str, Convergence]]
    """The same way; empty but for the Kalman filter."""
    warnings: tuple[str, ...] = ()
    """What may be wrong with the recordings or the model, worst first."""
    notes: tuple[str, ...] = ()
    """What was assumed of the recordings."""


def fit(
    reference: Recording,
    wobbling: Recording,
    settings: MountingSettings | None = None,
    *,
    progress: Progress = ignore_progress,
) -> MountingFit:
    """Identify the mount of each wobbling sensor. The two may be one recording, if the sensors are named."""
    settings = settings or MountingSettings()
    if settings.method not in METHODS:
        raise TeashiError(
            Message(
                '"{value}" is not known. Choose from {known}.',
                value=settings.method,
                known=", ".join(METHODS),
            )
        )
    pairs = _sensor_pairs(reference, wobbling, settings)
    mounts, checks, convergence = {}, {}, {}
    for index, (firm, loose) in enumerate(pairs):
        files = dict.fromkeys([reference.name, wobbling.name, loose.name if len(pairs) > 1 else ""])
        faults = [(worn.recording.name, worn.faults()) for worn in (firm, loose)]
        subject = ", ".join(filter(None, files)) or Message("The recordings")
        with concerning(subject), explained_by(faults[0][1] + faults[1][1]):
            mount, checks[loose.name], convergence[loose.name] = _fit_one(
                firm, loose, settings, part(progress, index, len(pairs))
            )
        of_sensors = [
            about(name, text) if name else text for name, of_one in faults for text in fault_warnings(of_one)
        ]
        mounts[loose.name] = replace(mount, warnings=tuple(worst_first([*of_sensors, *mount.warnings])))
    model = MountingModel(mounts, settings.method, reference.simulated or wobbling.simulated)
    told = [
        about(recording.name, message) if recording.name else message
        for recording in dict.fromkeys([reference, wobbling])
        for message in recording_messages(recording)
    ]
    return MountingFit(model, checks, convergence, *warnings_and_notes([*told, *model.warnings]))


def _sensor_pairs(
    reference: Recording, wobbling: Recording, settings: MountingSettings
) -> list[tuple[Worn, Worn]]:
    firm, loose = worn_in(reference), worn_in(wobbling)
    by_name = {own.name: own for own in firm}
    unnamed = not (settings.reference_sensor or settings.wobbling_sensor)
    if unnamed and reference is not wobbling and len(loose) > 1 and all(own.name in by_name for own in loose):
        return [(by_name[own.name], own) for own in loose]
    with concerning(wobbling.name):
        second = chosen_sensor(loose, settings.wobbling_sensor)
    others = [own for own in firm if reference is not wobbling or own.name != second.name] or firm
    with concerning(reference.name):
        namesake = second.name if reference is not wobbling and second.name in by_name else ""
        first = chosen_sensor(
            firm if settings.reference_sensor else others, settings.reference_sensor or namesake
        )
    if reference is wobbling and first.name == second.name:
        reason = Message("the reference and the wobbling sensor are the same one. Choose two sensors.")
        raise TeashiError(about(reference.name, reason))
    return [(first, second)]


def _fit_one(
    firm: Worn, loose: Worn, settings: MountingSettings, progress: Progress
) -> tuple[Mount, dict[str, Check], dict[str, Convergence]]:
    warnings: list[str] = []
    offset_s, doubtful = clock_offset(firm, loose) if settings.align else (0.0, False)
    pair = paired(firm, loose, offset_s)
    for own in (pair.reference, pair.wobbling):
        if lack := lacking_motion(own[:3], pair.rate_hz):
            raise TeashiError(lack)
    turns = len(pair.reference) == 6 and all(
        turns_every_way(own[3:]) for own in (pair.reference, pair.wobbling)
    )
    if len(pair.reference) == 6 and not turns:
        warnings.append(
            Message("The limb turned too little to model angular rate, which will only be turned straight.")
        )
    if settings.align:
        offset_s -= _lag_left(pair)
        pair = paired(firm, loose, offset_s)
    if doubtful:
        warnings.append(Message("The clocks could not be aligned for certain. Move less regularly."))
    progress(0.1)
    fitter = _Fitter(settings.method, turns)
    energy = np.cumsum(
        np.square(pair.reference[:3] - pair.reference[:3].mean(axis=1, keepdims=True)).sum(axis=0)
    )
    count = int(
        np.clip(np.searchsorted(energy, _FITTED_SHARE * energy[-1]), 0.5 * len(energy), 0.85 * len(energy))
    )
    checks = _checked(fitter.mount(pair.first(count)), pair, count)
    progress(0.6)
    mount = replace(
        fitter.mount(pair),
        scores={quantity: _score(check) for quantity, check in checks.items()},
        reference=firm.name,
        clock_offset_s=offset_s,
    )
    if not all(own.settled for own in fitter.convergence.values()):
        warnings.append(Message("The Kalman filter did not settle. Use the default method."))
    progress(1)
    return replace(mount, warnings=(*doubts(mount, pair), *warnings)), checks, fitter.convergence


def _lag_left(pair: Pair) -> float:
    """A spring does not delay slow motion, so any such delay in a fit belongs to the clocks."""
    problem = Problem(pair.reference[:3], pair.wobbling[:3], _terms(pair), pair.rate_hz)
    transfer, slow_hz = problem.transfer(problem.solve()), 0.5
    if (np.abs(transfer.steady_gains - 1) > 0.2).any():
        return transfer.delay_s
    return float(-np.median(np.angle(transfer.response(np.array([slow_hz])))) / (2 * np.pi * slow_hz))


def _terms(pair: Pair, gyr: Inverse | None = None) -> Floats | None:
    if len(pair.reference) < 6:
        return None
    return lever_terms(pair.reference[3:], pair.rate_hz, gyr.noise if gyr else np.inf)


class _Fitter:
    """A second fit, to more of the same samples, starts where the first ended."""

    def __init__(self, method: str, turns: bool) -> None:
        self._kalman, self._turns = method == "kalman", turns
        self._guesses: dict[str, Guess] = {}
        self.convergence: dict[str, Convergence] = {}

    def mount(self, pair: Pair) -> Mount:
        found = {"gyr": self._inverse(pair, "gyr", None)} if self._turns else {}
        found["acc"] = self._inverse(pair, "acc", _terms(pair, found["gyr"][0] if found else None))
        if len(pair.reference) == 6 and not self._turns:  # it still serves the lever arm
            through, rotation = np.eye(3)[[0, 0, 0]], found["acc"][0].transfer.rotation
            rigid = Transfer(pair.rate_hz, rotation, through, through, np.zeros(3), np.zeros(3))
            found["gyr"] = inverse_of(rigid, pair.wobbling[3:], rotation @ pair.reference[3:]), 0.0
        ordered = sorted(found.items())
        return Mount({name: own for name, (own, _) in ordered}, {name: own for name, (_, own) in ordered})

    def _inverse(self, pair: Pair, quantity: str, terms: Floats | None) -> tuple[Inverse, float]:
        """With the band that the motion showed."""
        reference, wobbling = pair.reference[ROWS[quantity]], pair.wobbling[ROWS[quantity]]
        lever_m, moved = np.zeros(3), reference
        if not self._kalman or terms is not None:
            problem, before = Problem(reference, wobbling, terms, pair.rate_hz), self._guesses.get(quantity)
            self._guesses[quantity] = problem.refine(before)[0] if before else problem.solve()
            transfer = problem.transfer(self._guesses[quantity])
        if terms is not None:
            lever_m = transfer.lever_m
            moved = reference + np.tensordot(lever_m, terms, 1)
        if self._kalman:  # the paper's state has no lever arm, so the default fit's is removed first
            transfer, self.convergence[quantity] = fit_kalman(moved, wobbling, pair.rate_hz)
            transfer = replace(transfer, lever_m=lever_m)
        predicted = transfer.predict(reference, terms, wobbling)
        inverse = inverse_of(transfer, wobbling, predicted)
        if not self._kalman:
            inverse = inverse.with_crosstalk(pair.wobbling, moved - inverse.undo(wobbling, pair.rate_hz))
        return inverse, band_shown(wobbling, predicted, pair.rate_hz)


def _checked(mount: Mount, pair: Pair, count: int) -> dict[str, Check]:
    gyr, corrected, checks = mount.inverses.get("gyr"), mount.undo(pair.wobbling, pair.rate_hz), {}
    for quantity, inverse in mount.inverses.items():
        transfer, rows = inverse.transfer, ROWS[quantity]
        reference, wobbling = pair.reference[rows], pair.wobbling[rows]
        terms = _terms(pair, gyr) if quantity == "acc" else None
        predicted = transfer.predict(reference, terms, wobbling[:, :count])
        signals = wobbling, predicted, reference, transfer.rotation.T @ wobbling, corrected[rows]
        checks[quantity] = Check(pair.time_s[count:], *(own[:, count:] for own in signals))
    return checks


def _score(check: Check) -> Score:
    differences = (
        check.measured - check.measured.mean(axis=1, keepdims=True),
        check.measured - check.predicted,
        *(own - check.reference for own in (check.measured, check.straightened, check.corrected)),
    )
    return Score(*(float(np.sqrt(np.mean(own**2))) for own in differences))
