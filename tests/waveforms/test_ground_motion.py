import numpy as np
import obspy
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.signal import stft as scipy_stft

from quakeserve.archives.archive import station_window
from quakeserve.client.generating.inputs import (
    ConditionScales,
    condition_vectors,
    inverse_stft,
    log_spectrogram,
    stft,
    to_waveform,
)
from quakeserve.stations.inventory import Epochs
from quakeserve.stations.sensors import SensorId
from quakeserve.waveforms.amplitudes import acceleration_gal, cut_window, horizontal_peak, velocity_m_s
from quakeserve.waveforms.segments import segments_from_stream


@pytest.mark.parametrize("derivative", [0, 1, 2])
def test_each_kind_of_sensor_gives_the_same_motion(derivative):
    angular = 2 * np.pi * 4
    metres = 1e-4 * np.sin(angular * np.arange(3000) / 100) * np.hanning(3000) * np.array([[1], [1], [4]])
    motion = metres * angular**derivative
    assert horizontal_peak(acceleration_gal(motion, derivative)) == pytest.approx(2e-2 * angular**2, rel=0.02)
    assert horizontal_peak(velocity_m_s(motion, derivative)) == pytest.approx(2e-4 * angular, rel=0.02)


def test_counts_become_the_velocity_that_obspy_finds():
    stream, inventory = obspy.read(), obspy.read_inventory()
    epochs = Epochs(inventory).of(SensorId("BW", "RJOB", "", "EH"))
    window = station_window(
        segments_from_stream(stream), stream[0].stats.starttime.ns, 3000, velocity_m_s, epochs, None
    )
    stream.remove_response(inventory).filter("bandpass", freqmin=1, freqmax=45)
    expected = horizontal_peak(np.array([trace.data for trace in stream]))
    assert horizontal_peak(window.motion) == pytest.approx(expected, rel=0.05)


@given(st.integers(-30, 30), st.integers(1, 30))
def test_a_window_holds_each_sample_in_its_place(first, samples):
    expected = [at + 1 if 0 <= at < 10 else 0 for at in range(first, first + samples)]
    assert cut_window(np.arange(1, 11), first, samples).tolist() == expected


@given(st.integers(128, 700))
def test_the_transform_inverts_exactly(samples):
    waveform = np.random.default_rng(samples).standard_normal((3, samples))
    np.testing.assert_allclose(inverse_stft(stft(waveform), samples), waveform, atol=1e-5)


def test_a_real_record_comes_back_from_its_log_spectrogram():
    waveform = velocity_m_s(np.array([trace.data for trace in obspy.read()]) * 1e-9, 1)
    spectrogram = log_spectrogram(waveform)
    reference = np.abs(scipy_stft(waveform, nperseg=128, noverlap=112, padded=False)[2])[:, :64] * 64
    np.testing.assert_allclose(np.exp(spectrogram), reference, atol=1e-4 * reference.max())
    assert log_spectrogram(np.ones((3, 6000))).shape == (3, 64, 376)
    back = to_waveform(spectrogram, np.random.default_rng(0).uniform(0, 2 * np.pi, spectrogram.shape), 3000)
    assert np.linalg.norm(np.exp(log_spectrogram(back)) - reference) < 0.15 * np.linalg.norm(reference)


def test_the_condition_vector_follows_the_papers_recipe():
    vector = condition_vectors(
        np.array([[32, -121, 8.564146, 5.2]]), np.array([[37.9, -121]]), ConditionScales()
    )[0]
    distance = (5.9 * 111.195 - 125.542401) / 55.810322
    assert vector == pytest.approx([np.cos(1), np.sin(1), 0, 1, 0, 0, -1, 0, distance, 0, 0.5], abs=1e-4)
