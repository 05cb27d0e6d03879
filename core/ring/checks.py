"""What makes a hand's figures doubtful."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Mask, runs
from ..messages import Alarm, Message
from ..quality.channels import channel_faults
from ..quality.faults import listed
from .card import Card

if TYPE_CHECKING:
    from .hand import HandUse

# Shares of the way from the straight pose to the bent one.
_PAST_STRAIGHT, _PAST_BENT, _LIFTED, _LIFTED_THROUGHOUT = -0.06, 1.05, 0.1, 0.2
_MOST_LIFT, _BLURRED = 0.03, 0.0025
_PIECES = 12  # of the card, in which its accelerometer is checked
_PIECE_S = 60.0
_ACTIVE_DEG = 60  # in a minute


def doubts_of(hand: HandUse, when: Callable[[float], str]) -> list[str]:
    """``when`` words a time on the card."""
    seconds, doubts = hand.seconds, list[str]()
    worn_s = float(seconds["worn"].sum())
    if not worn_s:
        return [Message("Nothing stirred all the time, so the ring seems not to have been worn.")]
    slipped = _slipped(hand)
    if slipped.any():
        doubts.append(
            Message(
                "The ring may have slipped since its calibration: for {minutes} min from {time} on, its "
                "readings do not fit the poses. The finger's figures are doubtful there. Calibrate again.",
                minutes=int(slipped.sum()),
                time=when(60 * float(slipped.argmax())),
            )
        )
    clipped = float(seconds["clipped"].sum()) / worn_s
    if clipped > 0.05 and hand.settings.clip:
        doubts.append(
            Message(
                "For {percent:.0f} % of the time the reading lay outside the poses and was clipped, so "
                "travel may be too low. Check that the ring has not slipped, or calibrate with wider poses.",
                percent=100 * clipped,
            )
        )
    doubts += _doubts_near_straight(hand, worn_s)
    if np.nanmax(seconds["share_high"]) == np.nanmin(seconds["share_low"]) and worn_s > 60:
        doubts.append(Message("The ring's reading never changed. Check its cable."))
    if dead := _dead_axes(hand.card):
        cause = Alarm(
            "{channels}: no signal while the arm moves, so the arm's figures are too low. Check the "
            "accelerometer's wiring.",
            channels=listed(dead),
        )
        doubts.insert(0, cause)
    return doubts


def _dead_axes(card: Card) -> list[str]:
    """From pieces spread over the card, as it may hold weeks."""
    if not card.has_accelerometer:
        return []
    starts_s = np.linspace(
        0, max(0.0, card.duration_s - _PIECE_S), min(_PIECES, 1 + int(card.duration_s / _PIECE_S))
    )
    pieces = (card.stream(start_s, start_s + _PIECE_S) for start_s in starts_s)
    return sorted({fault.channel for piece in pieces for fault in channel_faults(piece, kinds=("dead",))})


def _doubts_near_straight(hand: HandUse, worn_s: float) -> Iterator[str]:
    """There the curve is flat, so what is too small to be a slip is still many degrees."""
    seconds, calibration, drift = hand.seconds, hand.calibration, hand.drift
    span = abs(calibration.span_counts)

    def angle_at(counts: float) -> float:
        return float(calibration.angle(calibration.poses[0].counts + counts * calibration.span_counts / span))

    if 0 < drift.lift < _MOST_LIFT * span:
        lowest = seconds["share_low"] < (drift.lift + 2 * drift.blur) / span + 0.004
        near = np.convolve(lowest, np.ones(5))[2:-2] > 0
        lost = angle_at(drift.lift) * float(seconds["movements"][near].sum())
        share = lost / (lost + float(seconds["finger_travel"].sum()) + 1)
        if share > 0.04:
            yield Message(
                "The finger keeps returning to {angle:.0f}°, not 0°. If it was in fact straight, the reading "
                "has shifted and travel is about {percent:.0f} % too low. Calibrate again to tell.",
                angle=angle_at(drift.lift),
                percent=100 * share,
            )
    if drift.blur + drift.wander > _BLURRED * span and seconds["angle_0_15"].sum() > 0.25 * worn_s:
        yield Message(
            "The finger was often nearly straight, where this ring's noise can hide bends of {angle:.0f}°, "
            "so travel may be over 5 % off. Shade the sensor, and check that the ring sits firmly.",
            angle=angle_at(7 * drift.blur),
        )


def _slipped(hand: HandUse) -> Mask:
    """For each minute."""
    seconds, poses = hand.seconds, hand.calibration.poses
    first, last_deg = poses[0].angle_deg, min(90, poses[-1].angle_deg)
    edges = np.arange(0, len(seconds["worn"]), 60)
    worn = seconds["worn"] > 0

    def lasting(mask: Mask) -> Mask:
        return np.add.reduceat(mask & worn, edges, dtype=int) >= 3

    low = np.fmin.reduceat(np.where(worn, seconds["share_low"], np.nan), edges)
    active = np.add.reduceat(seconds["finger_travel"], edges) > _ACTIVE_DEG
    # Someone who could not straighten the finger when asked may yet do so later.
    room = 0.4 * first / 45
    outside = lasting(seconds["share_low"] < _PAST_STRAIGHT - room)
    outside |= lasting(seconds["share_low"] > 1.9 + 4 * (1 - last_deg / 90))
    # A fist goes past the bent pose, too; but then the finger also opens again.
    beyond = lasting(seconds["share_high"] > _PAST_BENT)
    slipped = outside if outside.sum() >= min(2, len(edges) / 5) else np.zeros(len(edges), bool)
    reached = False
    for start, end in runs(~(low <= _LIFTED)):
        reached = reached or bool((low[:start] <= _LIFTED / 2).any())
        busy, last = int(active[start:end].sum()), end == len(edges)
        lifted = reached or np.nanmin(low[start:end], initial=np.inf) > _LIFTED_THROUGHOUT
        if (last and (beyond & active)[start:end].sum() >= min(5, 0.3 * len(edges))) or (
            lifted and (busy >= 120 or (last and busy >= max(8, 0.25 * active.sum())))
        ):
            slipped[start:end] = ~np.isnan(low[start:end])
    return slipped
