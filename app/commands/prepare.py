"""``prepare``."""

import argparse
import tempfile
from pathlib import Path

from .terminal import Commands


def add_commands(commands: Commands) -> None:
    parser = commands.add_parser("prepare", help="compile the methods now, so that their first use is quick")
    parser.set_defaults(run=_prepare)


def _prepare(_: argparse.Namespace) -> None:
    """Numba compiles on first use and keeps the code on disk, so each method is used once."""
    import numpy as np

    from ...core import emg, gait, hand, simulate
    from ...core.compiled import start_numba
    from ...core.formats.digits import fixed_lines

    start_numba()
    fixed_lines(np.zeros((2, 2)), [1, 1], b"left,")
    gait.analyse(simulate.walk(strides=6).recording)
    day = simulate.EmgParticipant().day(1, trials=1, keep_s=1)
    emg.LiveDecoder(emg.train(day)).update(day[0].samples)
    _prepare_ring()
    wearer = simulate.HandWearer()
    model, movement = hand.calibrate(wearer.trials()), wearer.move(seconds=3).recording
    for live in (True, False):
        hand.ranges(hand.track(movement, model, live=live))


def _prepare_ring() -> None:
    from ...core import ring, simulate

    with tempfile.TemporaryDirectory() as folder:
        card = ring.read_card(simulate.RingWearer().act([("fast", 5)]).write(Path(folder, "card.csv")))
        ring.analyse({"right": (card, ring.Calibration.from_volts(0.2, 1.05))})
