"""The sample clock, from counters of any width and from stamps that arrive in bursts."""

from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from teashi.core import Channel, Recording, Stream
from teashi.core.clock import clock_of_table
from teashi.core.clock.counters import count_samples, is_counter_name
from teashi.core.clock.live import LiveClock
from teashi.core.emg.segments import emg_stream, evenly_sampled
from teashi.core.messages import Alarm
from teashi.core.quality.losses import recording_messages
from tests.radio import arrivals, delivered

COUNTERS = [(2**bits, 1) for bits in (4, 8, 12, 16, 24, 32)] + [(100, 1), (200, 2), (256, 2), (1000, 1)]


def sensor(rows=3000, rate_hz=100):
    values = np.random.default_rng(0).normal(size=(rows, 1))
    return Recording((Stream("s", np.arange(rows) / rate_hz, values, (Channel("emg1", "V"),)),))


def error_s(time, numbers, rate_hz=100):
    return np.ptp(time - numbers / rate_hz)


@pytest.mark.parametrize(("modulus", "step"), COUNTERS)
def test_a_counter_is_followed_across_its_wraps_and_losses(modulus, step):
    numbers = np.flatnonzero(np.random.default_rng(1).random(3000) > 0.2)
    count = count_samples(((modulus - 700 + step * numbers) % modulus).astype(float))
    assert count.slots.tolist() == (numbers - numbers[0]).tolist()


def test_a_counter_may_count_packets_and_one_damaged_count_is_no_loss():
    assert count_samples(np.array([6.0, 7, 7, 8, 8, 10, 10, 11, 11])).slots.tolist() == [
        0,
        1,
        2,
        3,
        4,
        7,
        8,
        9,
        10,
    ]
    assert count_samples(np.array([1.0, 2, 3, 200, 5, 6, 7])).slots.tolist() == list(range(7))
    assert count_samples(np.random.default_rng(0).normal(size=100)) is None


def test_counters_go_by_many_names():
    names = ["PacketCounter", "seq", "Sample Index", "left.packet_no", "frame", "cnt", "sequence_number"]
    assert [name for name in [*names, "step_count", "emg1", "index_tip.x"] if is_counter_name(name)] == names


@pytest.mark.parametrize("rate_hz", [100, 204.8, 1000])
@pytest.mark.parametrize("burst_s", [0.03, 0.3])
@pytest.mark.parametrize("link", [{}, {"jitter_s": 0.004, "apart_s": 2e-5}])
def test_bursts_with_nothing_lost_give_the_even_clock(rate_hz, burst_s, link):
    recording, numbers = delivered(sensor(round(20 * rate_hz), rate_hz), burst_s, **link)
    (stream,) = recording.streams
    assert error_s(stream.sample_clock.time, numbers, rate_hz) < 0.003
    assert (stream.rate_hz, stream.timing.lost) == (pytest.approx(rate_hz, rel=1e-3), 0)
    assert [message[:31] for message in recording_messages(recording)] == ["The samples arrived in bursts, "]
    assert not isinstance(recording_messages(recording)[0], Alarm)


@pytest.mark.parametrize(("modulus", "step"), COUNTERS)
@pytest.mark.parametrize("whole_bursts", [False, True])
def test_a_counter_places_what_bursts_lost(modulus, step, whole_bursts):
    recording, numbers = delivered(
        sensor(), 0.03, lost=0.05, whole_bursts=whole_bursts, jitter_s=0.003, counter=("seq", modulus, step)
    )
    clock = recording.streams[0].sample_clock
    assert (clock.slots.tolist(), clock.exact) == ((numbers - numbers[0]).tolist(), True)
    assert error_s(clock.time, numbers) < 0.002


def test_the_stamps_show_whole_turns_of_the_counter():
    numbers = np.r_[:1000, 1000 + 3 * 16 + 2 : 2000]
    clock = clock_of_table(arrivals(numbers / 100, 0.03), (numbers[:, None] % 16).astype(float), ["counter"])
    assert (clock.slots.tolist(), clock.exact) == (numbers.tolist(), True)


@pytest.mark.parametrize("whole_bursts", [False, True])
@pytest.mark.parametrize("jitter_s", [0, 0.003])
def test_bursts_with_losses_and_no_counter_are_an_alarm(whole_bursts, jitter_s):
    recording, _ = delivered(sensor(), 0.03, lost=0.05, whole_bursts=whole_bursts, jitter_s=jitter_s)
    first = recording_messages(recording)[0]
    assert isinstance(first, Alarm)
    assert "cannot be rebuilt exactly" in first


def test_a_counter_that_leaps_wildly_does_not_make_billions_of_samples():
    counts = np.cumsum(np.where(np.arange(300) % 7, 1, 1e9))
    clock = clock_of_table(arrivals(np.arange(300) / 100, 0.03), counts[:, None], ["counter"])
    assert clock.slots[-1] == 299


def test_a_stall_that_catches_up_is_no_gap():
    stamps = np.arange(2000) / 100
    stamps[500:600] = stamps[600]
    clock = clock_of_table(stamps, np.arange(2000.0)[:, None], ["emg1"])
    assert error_s(clock.time, np.arange(2000)) < 1e-9


def test_trials_between_pauses_are_no_bursts():
    stamps = (np.arange(3000) + 1500 * (np.arange(3000) // 300)) / 1000
    assert clock_of_table(stamps, stamps[:, None], ["emg1"]).time is stamps


def test_a_counter_that_even_stamps_contradict_is_told():
    values = np.delete(np.arange(103.0), [20, 50, 51])[:, None]
    stream = Stream("s", np.arange(100) / 100, values, (Channel("counter", ""),))
    assert "The counter misses 3 samples" in recording_messages(Recording((stream,)))[0]


def test_emg_in_bursts_has_empty_rows_where_the_counter_skips():
    whole = sensor(rate_hz=1000)
    recording, numbers = delivered(whole, 0.03, lost=0.05, counter=("packet", 256, 1))
    expected = np.full((3000, 1), np.nan)
    expected[numbers] = whole.streams[0].values[numbers]
    np.testing.assert_array_equal(
        evenly_sampled(emg_stream(recording)), expected[numbers[0] : numbers[-1] + 1]
    )


@pytest.mark.parametrize("burst_s", [0.03, 0.3])
def test_the_live_clock_settles_on_the_true_steps_however_the_rows_are_cut(burst_s):
    recording, numbers = delivered(sensor(), burst_s, lost=0.05, jitter_s=0.002, counter=("seq", 16, 1))
    stamps, counts = recording.streams[0].time, recording.streams[0].values[:, -1]
    time, clock = LiveClock().place(stamps, counts), LiveClock()
    pieces = [clock.place(stamps[a:b], counts[a:b]) for a, b in pairwise([0, 1, 8, 500, 501, len(stamps)])]
    np.testing.assert_array_equal(np.concatenate(pieces), time)
    np.testing.assert_allclose(np.diff(time)[300:], np.diff(numbers)[300:] / 100, rtol=0.04)


def test_the_live_clock_passes_sound_stamps_on_and_keeps_a_pause():
    stamps = np.delete(np.arange(1000) / 100, [7, 300, 301])
    np.testing.assert_array_equal(LiveClock().place(stamps), stamps)
    numbers = np.r_[:999, 1200:2000]
    assert np.diff(LiveClock().place(arrivals(numbers / 100, 0.03))).max() == pytest.approx(2, abs=0.1)


STEPS = st.lists(st.sampled_from([0, 0, 1e-6, 1e-3, 0.01, 0.01, 0.03, 0.3, 5, 1e6]), max_size=150)
COUNTS = st.lists(st.integers(0, 20).map(float) | st.floats(-1e12, 1e12) | st.just(np.nan), min_size=1)


@given(STEPS, COUNTS, st.booleans())
def test_any_stamps_and_counts_give_a_clock_that_never_falls(steps, counts, summed):
    stamps, counts = np.cumsum(steps), np.resize(counts, len(steps))
    counts = np.nancumsum(counts) % 256 if summed else counts
    clock = clock_of_table(stamps, counts[:, None], ["counter"])
    for series in (clock.time, clock.slots, clock.dejittered(), LiveClock().place(stamps, counts)):
        assert len(series) == len(stamps)
        assert np.isfinite(series).all()
        assert (np.diff(series) >= 0).all()
