import numpy as np
import pytest

from quakeserve.waveforms.signal_shape import has_arrival, signal_shape

TIMES_S = np.arange(6000) / 100


def noise(seed=0):
    return np.random.default_rng(seed).normal(size=(3, 6000))


@pytest.mark.parametrize("scale", [1e-12, 1, 1e9])
@pytest.mark.parametrize("hz", [5, 12])
def test_a_burst_is_timed_and_pitched_in_any_unit(scale, hz):
    burst = 200 * np.sin(2 * np.pi * hz * TIMES_S) * (abs(TIMES_S - 23) < 3)
    shape = signal_shape(((noise() + burst) * scale).astype(np.float32), 100)
    assert shape.arrival_ratio > 50
    assert (shape.onset_s, shape.duration_s) == pytest.approx((20, 6), abs=0.5)
    assert shape.frequency_hz == pytest.approx(hz, rel=0.15)


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("fault", ["none", "spike", "step", "microseism", "late start", "gap", "dead"])
def test_noise_with_a_recorders_faults_holds_no_arrival(fault, seed):
    window = noise(seed)
    match fault:
        case "spike":
            window[:, 3000] = 1e4
        case "step":
            window[:, 3000:] += 1e4
        case "microseism":
            window += 300 * np.sin(2 * np.pi * 0.2 * TIMES_S) * TIMES_S / 60
        case "late start":
            window[:, :2500] = window[:, 2500:2501]
        case "gap":
            window[:, 500:3500] = np.linspace(window[:, 500], window[:, 3500], 3000).T
        case "dead":
            window[:] = 7
    assert not has_arrival(window[: 1 + seed % 3].astype(np.float32), 100)
