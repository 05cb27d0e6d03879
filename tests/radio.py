"""What a radio link does to a recording."""

from dataclasses import replace

import numpy as np

from teashi.core import Channel


def burst_numbers(time, burst_s):
    return np.floor((time - time[0]) / burst_s + 1e-6).astype(int)


def arrivals(time, burst_s, jitter_s=0.0, apart_s=0.0):
    """The stamps of a receiver that takes in what has come every ``burst_s``."""
    bursts = burst_numbers(time, burst_s)
    late = np.random.default_rng(2).exponential(jitter_s, bursts[-1] + 1)[bursts]
    place = np.arange(len(time)) - np.searchsorted(bursts, bursts)
    return np.maximum.accumulate(time[0] + (bursts + 1) * burst_s + late + place * apart_s)


def delivered(recording, burst_s, *, lost=0.0, whole_bursts=False, counter=None, **link):
    """The recording as it arrives, and the numbers of its samples. ``counter`` is name, modulus and step."""
    (stream,) = recording.streams
    numbers, values, channels = np.arange(len(stream.time)), stream.values, stream.channels
    chances = np.random.default_rng(3).random(len(numbers))
    kept = chances[burst_numbers(stream.time, burst_s) if whole_bursts else numbers] >= lost
    if counter:
        name, modulus, step = counter
        values = np.column_stack([values, (modulus - 700 + step * numbers) % modulus])
        channels = (*channels, Channel(name, ""))
    stamps = arrivals(stream.time, burst_s, **link)
    stream = replace(stream, time=stamps[kept], values=values[kept], channels=channels)
    return replace(recording, streams=(stream,)), numbers[kept]
