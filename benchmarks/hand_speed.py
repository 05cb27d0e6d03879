"""The live tracker's cost for 20 sensors: python -m benchmarks.hand_speed

With the package ``vqf`` installed, 20 of its filters run on the same samples. They know no joints, so they
do less. Times are CPU times, the median of rounds that take turns, so other load matters little.
"""

import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from importlib import import_module
from importlib.util import find_spec
from statistics import median

import numpy as np

from teashi.core import Stream, hand
from teashi.core.arrays import Floats
from teashi.core.hand.samples import samples_of
from teashi.core.simulate import HandWearer

RATE_HZ, FRAMES, ROUNDS = 100, 2000, 5


def ours(model: hand.LinkModel, chunks: list[Stream]) -> None:
    tracker = hand.Tracker(model)
    for chunk in chunks:
        tracker.update(chunk)


def ours_with_poses(model: hand.LinkModel, chunks: list[Stream]) -> None:
    tracker = hand.Tracker(model)
    for chunk in chunks:
        poses = tracker.update(chunk)
        _ = poses.angles_rad, poses.positions_m


def peer(chunks: list[list[tuple[Floats, Floats]]]) -> None:
    filters = [import_module("vqf").VQF(1 / RATE_HZ) for _ in chunks[0]]
    for chunk in chunks:
        for own, (gyr, acc) in zip(filters, chunk, strict=True):
            if len(gyr) == 1:  # its faster way for a single sample
                own.update(gyr[0], acc[0])
                own.getQuat6D()
            else:
                own.updateBatch(gyr, acc)


def microseconds(runs: dict[str, Callable[[], None]]) -> dict[str, float]:
    """For each frame. The first round only warms up."""
    taken: dict[str, list[float]] = {name: [] for name in runs}
    for _ in range(1 + ROUNDS):
        for name, run in runs.items():
            start = time.process_time()
            run()
            taken[name].append(time.process_time() - start)
    return {name: 1e6 * median(own[1:]) / FRAMES for name, own in taken.items()}


def main() -> None:
    wearer = HandWearer()
    model = hand.calibrate(wearer.trials())
    (stream,) = wearer.move(seconds=FRAMES / RATE_HZ, rate_hz=RATE_HZ).recording.streams
    _, acc, gyr, _ = samples_of(stream, model.layout)
    for size in (1, 10, FRAMES):
        cuts = [slice(start, start + size) for start in range(0, FRAMES, size)]
        chunks = [replace(stream, time=stream.time[rows], values=stream.values[rows]) for rows in cuts]
        runs: dict[str, Callable[[], None]] = {"Tracker": partial(ours, model, chunks)}
        if size > 1:
            runs["Tracker, angles, positions"] = partial(ours_with_poses, model, chunks)
        if find_spec("vqf"):
            split = [
                [(np.array(gyr[rows, i]), np.array(acc[rows, i])) for i in range(len(model.layout))]
                for rows in cuts
            ]
            runs["20 VQF"] = partial(peer, split)
        found = microseconds(runs)
        for name, us in found.items():
            ratio = f", {us / found['20 VQF']:5.1f} x VQF's time" if "20 VQF" in found else ""
            speed = f"{us:7.1f} us a frame, {1e6 / RATE_HZ / us:5.0f} x real time"
            print(f"{size:4} frames a call, {name:27}{speed}{ratio}")
    if not find_spec("vqf"):
        print("Install vqf for the comparison.")


if __name__ == "__main__":
    main()
