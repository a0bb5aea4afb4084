import numpy as np
import obspy
import pytest
from scipy.signal import lfilter, resample_poly

from quakeserve.waveforms import read_waveforms
from quakeserve.waveforms.clipping import are_clipped, is_clipped
from support.shared_data import RIDGECREST, needs_shared

NOISE = np.random.default_rng(0).normal(0, 100, 2000)
SWING = np.sin(np.arange(2000) / 20.3) * np.hanning(2000) * 1e5 + NOISE


def earthquake(peak):
    """The 10 s after the P of ObsPy's example."""
    data = obspy.read()[1].filter("highpass", freq=0.5).data[470:1470]
    return data * peak / np.abs(data).max()


def saturated(data, limit):
    """Limited ahead of a digitiser's filter, which rounds the tops and overshoots them."""
    return resample_poly(resample_poly(data, 4, 1).clip(-limit, limit), 1, 4)


@pytest.mark.parametrize("limit", [2**11, 2**15, 3e6, 2**31 - 1])
def test_flat_tops_are_clipped_at_any_level_and_in_any_unit(limit):
    counts = earthquake(2 * limit).clip(-limit, limit).round().astype(np.int32)
    assert is_clipped(counts)
    assert is_clipped(counts * 1e-9, in_counts=False)
    assert is_clipped(earthquake(2 * limit).clip(None, 0.6 * limit).round())


@pytest.mark.parametrize("limit", [2**15, 3e6, 1.2 * 2**23, 2.5 * 2**23])
def test_tops_that_ring_are_clipped_at_any_level(limit):
    counts = saturated(earthquake(8 * limit), limit).round().astype(np.int32)
    assert np.count_nonzero(counts == counts.max()) == 1
    assert is_clipped(counts)
    assert is_clipped(counts * 1e-9, in_counts=False)


@pytest.mark.parametrize("share", [0.85, 1.0, 1.4, 1.6])
def test_counts_near_full_scale_are_clipped_but_nanometres_are_not(share):
    assert is_clipped(earthquake(share * 2**23))
    assert not is_clipped(earthquake(share * 2**23), in_counts=False)


def test_an_extreme_that_recurs_by_chance_is_not_clipping():
    counts = earthquake(900).round().astype(np.int32)
    counts[np.argsort(counts)[-3:]] = counts.max()
    assert not is_clipped(counts)


@pytest.mark.parametrize("seed", range(3))
def test_many_runs_at_once_are_judged_as_each_is_alone(seed):
    rng = np.random.default_rng(seed)
    quake, runs = earthquake(1e5), [np.zeros(50), np.zeros(0), np.arange(4), earthquake(2.0**23)]
    for _ in range(300):
        limits = np.array([-1e5, 1e5]) / 10 ** rng.uniform(-0.1, 1.2, 2)
        limited = rng.choice(
            [saturated(quake, limits[1]), quake.clip(*limits), limits[1] * np.tanh(quake / limits[1])]
        )
        run = limited[rng.integers(300) : rng.integers(300, 1000)] + rng.normal(0, 1e4)
        runs.append(run.astype(rng.choice([np.int32, np.float32])))
    alone = [is_clipped(run) for run in runs]
    assert are_clipped(runs, in_counts=True).tolist() == alone
    assert 50 < sum(alone) < 250


def test_no_window_of_weak_noise_is_clipped():
    rng = np.random.default_rng(1)
    for _ in range(2000):
        noise = lfilter([1], [1, -rng.uniform(0, 0.99)], rng.normal(size=rng.integers(200, 900)))
        assert not is_clipped((noise * 10 ** rng.uniform(0, 3)).round().astype(np.int32))


@pytest.mark.parametrize(
    "data",
    [
        SWING.round(),
        earthquake(1e6),
        NOISE + 2**23,
        (np.sin(np.arange(2000) / 120) * 800).round(),
        (np.sin(np.arange(2000) / 60) * 1e3).astype(np.float16).astype(np.float32),
        (np.sin(np.arange(2000) * 0.77) * 1e4 + NOISE).round(),
        np.zeros(100),
    ],
    ids=["swell", "earthquake", "offset", "slow", "few digits", "hum", "dead"],
)
def test_what_is_not_clipped(data):
    assert not is_clipped(data)


@needs_shared
@pytest.mark.parametrize("station", ["CI.CLC", "CI.CCC", "CI.TOW2", "CI.WNM"])
def test_the_ridgecrest_m64_saturated_the_seismometers_and_not_the_accelerometer(station):
    origin = obspy.UTCDateTime("2019-07-04T17:33:49")
    stream = read_waveforms(RIDGECREST / f"waveforms/{station}.mseed").slice(origin, origin + 20)
    for in_counts in True, False:  # so by the shape alone too
        assert any(is_clipped(trace.data, in_counts) for trace in stream) == (station != "CI.WNM")
