import numpy as np
import pytest

from quakeserve import InputError
from quakeserve.waveforms import resample
from quakeserve.waveforms.resampling import grid_time_ns, resample_to_grid
from quakeserve.waveforms.segments import ChannelId, Segment, nominal_rate_hz

RATES_HZ = [20, 31.25, 40, 50, 62.5, 80, 99.98, 99.9987, 100, 125, 200, 250, 333.333, 2000]
START_NS = 1_600_000_000_123_456_789


def pulse(times_s):
    return np.exp(-(((times_s - 25) / 0.2) ** 2))


@pytest.mark.parametrize("rate_hz", RATES_HZ)
def test_a_pulse_keeps_its_time_and_a_huge_offset_leaves_no_ripple(rate_hz):
    data = 2e9 + pulse(np.arange(round(30 * rate_hz) + 1) / rate_hz)
    plain = resample(np.stack([data, data]), rate_hz, 100)[1]
    assert np.abs(plain - 2e9 - pulse(np.arange(len(plain)) / 100)).max() < 2e-3

    first, offset_ns, gridded = resample_to_grid(Segment(ChannelId(*"ABCD"), START_NS, rate_hz, data), 100.0)
    times_s = (grid_time_ns(first, 100.0) + offset_ns - START_NS) / 1e9 + np.arange(len(gridded)) / 100
    assert abs(offset_ns) < 5.1e6
    assert np.abs(gridded - 2e9 - pulse(times_s)).max() < 2e-3


@pytest.mark.parametrize("rate_hz", [40, 62.5, 125, 250])
def test_where_a_record_was_cut_does_not_matter(rate_hz):
    whole = Segment(ChannelId(*"ABCD"), START_NS, rate_hz, np.random.default_rng(0).normal(size=4001))
    first, offset_ns, data = resample_to_grid(whole, 100.0)
    for cut in range(1, 6):
        later, later_offset_ns, part = resample_to_grid(whole.samples(cut, 4001), 100.0)
        assert later_offset_ns == offset_ns
        np.testing.assert_allclose(part[100:], data[later - first + 100 :], atol=1e-9)


def test_frequencies_above_the_new_nyquist_do_not_alias():
    assert np.abs(resample(np.sin(2 * np.pi * 80 * np.arange(5000) / 500), 500, 100)[50:-50]).max() < 0.005


def test_upsampling_keeps_the_band_and_rings_for_only_six_samples_before_an_onset():
    wave = np.sin(2 * np.pi * 12 * np.arange(1000) / 100)
    assert np.abs(resample(np.sin(2 * np.pi * 12 * np.arange(400) / 40), 40, 100) - wave)[20:-20].max() < 0.01
    assert not resample(np.arange(100) >= 50, 20, 100)[: 5 * 44].any()


@pytest.mark.parametrize("tone_hz", [5, 10, 14])
def test_upsampling_holds_the_image_of_a_tone_50_db_down(tone_hz):
    upsampled = resample(np.sin(2 * np.pi * tone_hz * np.arange(480) / 40), 40, 100)
    spectrum = np.abs(np.fft.rfft(upsampled[100:1100]))  # 0.1 Hz a line
    assert 20 * np.log10(spectrum[10 * (40 - tone_hz)] / spectrum[10 * tone_hz]) < -50


def test_rates_stored_in_single_precision_are_restored_and_real_drift_is_kept():
    assert nominal_rate_hz(1 / float(np.float32(0.01))) == 100
    assert nominal_rate_hz(99.9987) == 99.9987
    with pytest.raises(InputError, match="positive"):
        resample(np.zeros(9), 0, 100)
