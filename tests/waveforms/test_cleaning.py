from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from quakeserve.common.times import format_span, format_time
from quakeserve.waveforms.cleaning import clean, constant_fill
from quakeserve.waveforms.segments import ChannelId, Segment

NOISE = np.random.default_rng(0).normal(5000, 100, 2000).round().astype(np.int32)
WHOLE = Segment(ChannelId("XX", "A", "", "HHZ"), 10**18, 100.0, NOISE)
SWING = np.sin(np.arange(2000) / 20.3) * np.hanning(2000) * 1e5 + NOISE - 5000


@given(st.lists(st.tuples(st.integers(0, 199), st.integers(1, 80)), min_size=1, max_size=12))
def test_pieces_in_any_order_and_overlap_give_back_exactly_what_they_hold(pieces):
    held = np.zeros(2000, bool)
    for first, length in pieces:
        held[10 * first : 10 * (first + length)] = True
    runs, notices = clean(WHOLE.samples(10 * first, 10 * (first + n)) for first, n in pieces)
    assert not notices
    assert len(runs) == np.count_nonzero(np.diff(held, prepend=False) & held)
    assert np.concatenate([run.data for run in runs]).tolist() == NOISE[held].tolist()
    assert all(run.data[0] == NOISE[WHOLE.sample_at(run.start_ns)] for run in runs)


def test_only_the_span_in_dispute_is_dropped():
    other = NOISE.copy()
    other[700:900] += 7
    runs, notices = clean([WHOLE, Segment(WHOLE.id, WHOLE.start_ns, 100.0, other).samples(500, 1500)])
    assert f"disagree at {format_time(WHOLE.time_ns(700))}" in notices[0].reason
    assert [len(run.data) for run in runs] == [700, 1100]


def test_a_filled_copy_yields_to_a_complete_one():
    filled = NOISE.copy()
    filled[700:900] = 0
    (run,), notices = clean([Segment(WHOLE.id, WHOLE.start_ns, 100.0, filled), WHOLE])
    assert not notices
    assert run.data.tolist() == NOISE.tolist()


@pytest.mark.parametrize(("jump", "runs"), [(0, 1), (100_000, 2)])
def test_a_gap_of_two_samples_is_mended_unless_the_level_jumps(jump, runs):
    later = Segment(WHOLE.id, WHOLE.time_ns(1002), 100.0, NOISE[1002:] + jump)
    assert len(clean([WHOLE.samples(0, 1000), later])[0]) == runs


@pytest.mark.parametrize("value", [0, 5000, -(2**31), 12345678])
@pytest.mark.parametrize("length", [20, 500])
def test_constant_fill_is_found(value, length):
    data = NOISE.copy()
    data[800 : 800 + length] = value
    assert constant_fill(data, 100.0) == [(800, 800 + length)]


def test_a_coarsely_digitised_signal_and_a_flat_top_are_not_fill():
    assert not constant_fill(np.random.default_rng(1).normal(0, 0.3, 50_000).round(), 100.0)
    assert not constant_fill(np.random.default_rng(1).normal(0, 0.7, 50_000).round(), 100.0)
    assert not constant_fill(SWING.clip(-3e4, 3e4), 100.0)


def long_noise(seconds=200, spread=30, seed=0):
    return np.random.default_rng(seed).normal(0, spread, seconds * 100).round()


def cleaned_spans_s(data):
    runs, notices = clean([WHOLE.with_data(data)])
    return [((run.start_ns - 10**18) / 1e9, (run.end_ns - 10**18) / 1e9) for run in runs], notices


@pytest.mark.parametrize(("length_s", "rise"), [(1, 400), (20, 3), (20, -90), (100, 7), (100, 10**6)])
@pytest.mark.parametrize(
    "stored",
    [
        np.int32,
        np.float32,
        lambda data: np.trunc(data).astype(np.float32),
        lambda data: np.rint(data) * 1.6e-9,
    ],
)
def test_an_interpolated_gap_is_a_gap(length_s, rise, stored):
    data = long_noise()
    end = 5000 + 100 * length_s
    data[5000:end] = np.linspace(-40, rise - 40, end - 5000)
    data[end:] += rise - 40
    kept_s, notices = cleaned_spans_s(stored(data))
    assert np.ravel(kept_s) == pytest.approx([0, 50, 50 + length_s, 200], abs=0.06)
    assert "straight line from" in notices[0].reason


def test_quiet_or_smooth_recordings_are_not_taken_for_fill():
    time_s = np.arange(20_000) / 100
    swell = 300 * np.sin(time_s * 2 * np.pi / 15)
    for data in long_noise(spread=0.4), swell + long_noise(spread=0.3), time_s * 2 + long_noise(spread=0.5):
        assert cleaned_spans_s(data.round().astype(np.int32)) == ([(0, 200)], [])


def after(start_s, shape, length_s=np.inf):
    since_s = np.arange(20_000) / 100 - start_s
    return np.where((since_s >= 0) & (since_s < length_s), shape(np.maximum(since_s, 0)), 0)


@pytest.mark.parametrize("frequency_hz", [0.7, 1, 5, 10])
def test_a_calibration_sine_is_a_gap(frequency_hz):
    sine = after(80.3, lambda t: 2e4 * np.sin(2 * np.pi * frequency_hz * t), 20)
    (before, later), (notice,) = cleaned_spans_s((long_noise() + sine).astype(np.int32))
    assert 77 < before[1] <= 80.3 and 100.3 <= later[0] < 104 and "calibration" in notice.reason


@pytest.mark.parametrize("response", [lambda t: 5e4, lambda t: 1e4 * t * np.exp(-t / 25)])
def test_the_start_of_a_calibration_step_is_a_gap(response):
    (before, later), _ = cleaned_spans_s(long_noise() + after(80.3, response))
    assert 77 < before[1] <= 80.3 < later[0] - 1


@pytest.mark.parametrize("decay_s", [0.1, 0.3, 1.5, 20])
@pytest.mark.parametrize("tilt", [0, 1e4])
def test_an_earthquake_is_never_taken_for_calibration(decay_s, tilt):
    shaking = 700 * long_noise(seed=1) * after(80.3, lambda t: np.exp(-t / decay_s))
    data = long_noise() + shaking + after(80.6, lambda t: tilt * np.exp(-t / 30))
    assert cleaned_spans_s(data) == ([(0, 200)], [])


def test_a_long_hum_costs_only_its_first_minute():
    kept_s, _ = cleaned_spans_s(long_noise() + after(30, lambda t: 2e4 * np.sin(2 * np.pi * 12.3 * t)))
    assert kept_s[1][0] < 95 and kept_s[1][1] == 200


def test_samples_that_the_recorder_marks_as_calibration_are_a_gap():
    marked = replace(WHOLE.samples(500, 900), calibrating=True)
    runs, (notice,) = clean([WHOLE.samples(0, 500), marked, WHOLE.samples(900, 2000)])
    assert [len(run.data) for run in runs] == [500, 1100]
    assert format_span(marked.start_ns, marked.end_ns) in notice.reason


@pytest.mark.parametrize("shift_s", [0.25, -0.25])
def test_of_two_copies_that_differ_the_better_quality_is_used(shift_s):
    corrected = replace(WHOLE, start_ns=WHOLE.start_ns + round(shift_s * 1e9), quality=3)
    (run,), (notice,) = clean([replace(WHOLE, quality=2), corrected])
    assert (run.start_ns, run.data.tolist()) == (corrected.start_ns, NOISE.tolist())
    assert "quality codes" in notice.reason


def test_a_worse_copy_fills_in_where_the_better_has_none():
    (run,), notices = clean([replace(WHOLE, quality=2), replace(WHOLE.samples(300, 900), quality=3)])
    assert (run.data.tolist(), notices) == (NOISE.tolist(), [])


def test_a_dead_stretch_is_told_with_its_times():
    runs, (notice,) = clean([WHOLE.with_data(np.zeros(2000))])
    assert not runs and f"dead or filled {format_span(WHOLE.start_ns, WHOLE.end_ns)}" in notice.reason
    data = long_noise()
    data[2000:9000] = 0
    _, (notice,) = cleaned_spans_s(data)
    assert f"dead or filled {format_span(WHOLE.time_ns(2000), WHOLE.time_ns(9000))}" in notice.reason
