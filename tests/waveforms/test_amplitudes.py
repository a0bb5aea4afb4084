import numpy as np
import obspy
import pytest

from quakeserve.stations.inventory import Epochs
from quakeserve.stations.response import unit_response
from quakeserve.stations.sensors import SensorId
from quakeserve.waveforms import amplitudes
from quakeserve.waveforms.records import build_records
from quakeserve.waveforms.segments import segments_from_stream
from support.recordings import changed, recording


def test_ml_3_is_one_millimetre_at_100_km():
    epicentral_km = np.sqrt(100**2 - amplitudes.NOMINAL_DEPTH_KM**2)
    assert amplitudes.local_magnitude(1e6 / 2080, epicentral_km) == pytest.approx(3, abs=0.01)


@pytest.mark.parametrize(("units", "derivative", "scale"), [("m", 0, 1), ("m/s", 1, 1), ("cm/s**2", 2, 100)])
def test_a_steady_wave_gives_its_known_velocity_period_and_wood_anderson_peak(units, derivative, scale):
    omega = 2 * np.pi * 4.3
    wave = 1e-6 * omega**derivative * scale * np.sin(omega * np.arange(6000) / 100)  # a micrometre
    stream = changed(recording(60, ())[:1], lambda _: wave)
    (record,), _ = build_records(segments_from_stream(stream), 100.0, units=unit_response(units))
    onsets = amplitudes.measure_onsets(record, np.array([3000]), np.array([True]))
    assert onsets.amplitude_m_s[0] == pytest.approx(1e-6 * omega, rel=0.02)
    assert onsets.period_s[0] == pytest.approx(1 / 4.3, rel=0.03)
    assert onsets.snr_db[0] == pytest.approx(0, abs=0.3)
    assert amplitudes.wood_anderson_peaks_nm(record, np.array([3000]), np.array([4000]))[0][
        0
    ] == pytest.approx(1000, rel=0.02)


def test_the_wood_anderson_peak_of_a_real_earthquake_agrees_with_obspy():
    stream, inventory = obspy.read(), obspy.read_inventory()
    epochs = Epochs(inventory).of(SensorId("BW", "RJOB", "", "EH"))
    (record,), _ = build_records(segments_from_stream(stream), 100.0, epochs)
    stream.remove_response(inventory, output="VEL").filter("highpass", freq=0.3, corners=3)
    pole = amplitudes.WOOD_ANDERSON_POLE
    stream.simulate(
        paz_simulate={"poles": [pole, pole.conjugate()], "zeros": [0j], "gain": 1, "sensitivity": 1}
    )
    theirs = [np.abs(trace.data[470:1400]).max() * 1e9 for trace in stream]
    np.testing.assert_allclose(
        amplitudes.wood_anderson_peaks_nm(record, np.array([470]), np.array([1400]))[0], theirs, rtol=0.03
    )
