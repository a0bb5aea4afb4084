"""Responses: against ObsPy for a range of sensors, and in the ways that inventories get them wrong."""

import pickle
import subprocess
import sys

import numpy as np
import obspy
import pytest
from obspy.core.inventory import response as stages

from quakeserve.archives.archive import station_window
from quakeserve.stations.inventory import Epochs
from quakeserve.stations.response import Response, unit_response, why_data_contradict
from quakeserve.stations.response_checks import read_response
from quakeserve.stations.sensors import SensorId
from quakeserve.waveforms import amplitudes
from quakeserve.waveforms.amplitudes import acceleration_gal, horizontal_peak
from quakeserve.waveforms.records import build_records
from quakeserve.waveforms.segments import segments_from_stream
from support.recordings import changed, channel, inventory
from support.responses import (
    DIGITISER_GAIN,
    anti_alias,
    chain,
    corner_poles,
    digital_stage,
    digitiser,
    evaluate,
    ground_velocity,
    recorded_through,
    seismometer,
    sensor_stage,
    tabulated,
)

BAND_HZ = np.geomspace(0.2, 30, 20)
SENSORS = {
    "broadband": lambda: chain(seismometer(1 / 120), digitiser(), anti_alias()),
    "causal anti-alias filter": lambda: chain(seismometer(1 / 30), digitiser(), anti_alias(causal=True)),
    "1 Hz, in hertz": lambda: chain(seismometer(1.0, in_hertz=True), digitiser()),
    "4.5 Hz, underdamped": lambda: chain(seismometer(4.5, damping=0.28), digitiser(), anti_alias()),
    "30 Hz geophone": lambda: chain(seismometer(30.0, at_hz=100.0), digitiser()),
    "accelerometer": lambda: chain(sensor_stage([], corner_poles(25.0), 1.0, units="M/S**2"), digitiser()),
    "for displacement": lambda: chain(sensor_stage([0, 0, 0], corner_poles(1.0), 3e4, 5.0, "M"), digitiser()),
    "in nm/s": lambda: chain(seismometer(0.05, gain=1e-6, units="NM/S"), digitiser()),
    "digital high-pass": lambda: chain(seismometer(0.05), digitiser(), digital_stage([1, -1], [1, -0.97])),
    "a table": lambda: chain(tabulated(seismometer(2.0)), digitiser()),
    "reversed": lambda: chain(seismometer(10.0, gain=-80.0), digitiser()),
    "a zero that offsets a negative gain": lambda: chain(
        sensor_stage([0, 0, 920], [*corner_poles(0.03), -300], -1500.0), digitiser()
    ),
    "ObsPy's example": lambda: obspy.read_inventory().select(station="RJOB")[0][-1][0].response,
}


def broadband():
    return chain(seismometer(1 / 120), digitiser())


def read(described, code="HH"):
    return read_response(described, code, 100.0)


def assert_describes(response, described):
    np.testing.assert_allclose(response.counts_per_m_s(BAND_HZ), evaluate(described, BAND_HZ), rtol=0.02)


@pytest.mark.parametrize("name", SENSORS)
def test_amplitude_magnitude_and_pga_agree_with_obspy(name, capfd):
    described = SENSORS[name]()
    stream = changed(ground_velocity(), lambda velocity: recorded_through(described, velocity))
    stations = inventory(*(channel(f"HH{letter}", response=described) for letter in "ZNE"))
    capfd.readouterr()
    epochs = Epochs(stations).of(SensorId("XX", "ONE", "", "HH"))
    assert capfd.readouterr().err == ""
    (record,), notices = build_records(segments_from_stream(stream), 100.0, epochs)
    assert name == "accelerometer" or not notices
    amplitude_m_s = amplitudes.measure_onsets(record, np.array([470]), np.array([True])).amplitude_m_s[0]
    peaks_nm = amplitudes.wood_anderson_peaks_nm(record, np.array([470]), np.array([1400]))[0]
    start_ns = stream[0].stats.starttime.ns
    window = station_window(segments_from_stream(stream), start_ns, 3000, acceleration_gal, epochs, None)

    stream.remove_response(stations, "VEL", water_level=None, pre_filt=(0.1, 0.2, 35, 42), taper=False)
    velocity_m_s = np.array([trace.data for trace in stream])
    assert horizontal_peak(window.motion) == pytest.approx(
        horizontal_peak(acceleration_gal(velocity_m_s, 1)), rel=0.05
    )
    onset = np.array([trace.data[470:670] for trace in stream.copy().filter("highpass", freq=1, corners=3)])
    assert amplitude_m_s == pytest.approx(np.linalg.norm(onset, axis=0).max(), rel=0.04)
    wood_anderson = {"poles": corner_poles(1.25), "zeros": [0j], "gain": 1, "sensitivity": 1}
    stream.filter("highpass", freq=0.3, corners=3).simulate(paz_simulate=wood_anderson)
    np.testing.assert_allclose(
        peaks_nm, [abs(trace.data[470:1400]).max() * 1e9 for trace in stream], rtol=0.03
    )


@pytest.mark.parametrize("name", SENSORS)
def test_the_sign_is_that_of_the_whole_response(name):
    response, _ = read(SENSORS[name]())
    assert response.sign_known
    assert (response.gain < 0) == (name == "reversed")


def test_a_negative_normalisation_factor_keeps_its_sign():
    described = chain(sensor_stage([0, 0, 920], [*corner_poles(0.03), -300]), digitiser())
    response, (notice,) = read(described)
    assert response.gain < 0 and not response.sign_known and "no polarity" in notice
    described.response_stages[0].normalization_factor *= -1
    described.response_stages[0].normalization_frequency = 2.0
    assert read(described)[0].gain > 0


def test_an_uncorrected_filter_delay_moves_nothing_and_reverses_nothing():
    delayed = digital_stage([*np.zeros(160), 0.5, 0.3, 0.2])  # 0.8 s
    assert_describes(
        read(chain(seismometer(1 / 120), digitiser(), delayed))[0],
        chain(seismometer(1 / 120), digitiser(), digital_stage([0.5, 0.3, 0.2], delay_s=0.0035)),
    )


def test_analogue_coefficients_and_a_linear_polynomial_are_read_as_such():
    sensor = seismometer(1.0)
    as_coefficients = stages.CoefficientsTypeResponseStage(
        *(1, sensor.stage_gain, sensor.stage_gain_frequency, "M/S", "V", "ANALOG (RADIANS/SECOND)"),
        numerator=[0.0, 0.0, 1.0],
        denominator=list(np.poly(corner_poles(1.0)).real[::-1]),
    )
    polynomial = stages.PolynomialResponseStage(
        2, None, None, "V", "COUNTS", 0, 50, -20, 20, 0, [0.0, 1 / DIGITISER_GAIN]
    )
    response, notices = read(stages.Response(response_stages=[as_coefficients, polynomial]))
    assert_describes(response, chain(sensor, digitiser()))
    assert not notices


def overall(**fields):
    def change(described):
        vars(described.instrument_sensitivity).update(fields)

    return change


def stage(index, **fields):
    def change(described):
        for name, value in fields.items():
            setattr(described.response_stages[index], name, value)

    return change


@pytest.mark.parametrize(
    ("change", "notice"),
    [
        (lambda described: setattr(described, "instrument_sensitivity", None), None),
        (overall(value=0.0), None),
        (overall(frequency=0.0), None),
        (overall(input_units="NM/S", value=0.4), None),
        (overall(input_units="M", value=4e8 * 2 * np.pi), None),
        (stage(0, input_units="m / sec"), None),
        (stage(0, input_units=None), None),
        (stage(0, stage_gain_frequency=0.0), None),
        (stage(1, input_units="whatever", decimation_delay=None), None),
        (overall(value=1000.0), "sensitivity is 1000, but the stages give 4e+08; the stages were used"),
        (overall(value=5e8), "the stages were used"),
        (overall(input_units="M/S**2"), "velocity was used, as the code HH says"),
        (stage(0, input_units="M/S**2"), "velocity was used"),
        (stage(0, normalization_factor=50.0), "A0 is 50 times"),
        (stage(1, stage_gain=None), "scaled to the overall sensitivity"),
        (lambda described: described.response_stages.pop(), "scaled to the overall sensitivity"),
    ],
)
def test_a_flawed_response_that_still_determines_the_gain_gives_it(change, notice, capfd):
    described = broadband()
    change(described)
    response, notices = read(described)
    assert capfd.readouterr().err == ""
    assert_describes(response, broadband())
    assert [notice in text for text in notices] == ([True] if notice else [])


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ([overall(value=7e6)], "sensitivity is 7e+06, but the stages give 4e+08"),
        ([stage(1, stage_gain=1.0)], "but the stages give 1000"),
        ([overall(input_units="NM/S")], "'M/S' but the overall sensitivity takes 'NM/S'"),
        ([overall(input_units="PA"), stage(0, input_units="PA")], "its input unit is 'PA'"),
        ([overall(value=None), stage(1, stage_gain=0.0)], "no gain for a stage"),
        ([overall(value=None), stage(0, stage_gain=1e200), stage(1, stage_gain=1e200)], "not finite"),
        ([overall(frequency="1 Hz")], "malformed"),
        ([overall(value=None), stage(1, stage_sequence_number=1)], "two stages have one number"),
    ],
)
def test_a_conflict_that_nothing_settles_leaves_no_gain(changes, reason):
    described = broadband()
    for change in changes:
        change(described)
    response, (notice,) = read(described)
    assert response is None
    assert reason in notice


def test_a_filter_given_at_the_wrong_rate_leaves_no_gain():
    mistimed = anti_alias()
    described = chain(seismometer(1 / 120), digitiser(), mistimed)
    mistimed.decimation_input_sample_rate = 8.0
    response, (notice,) = read(described)
    assert response is None and "pass little above" in notice


def test_signs_that_conflict():
    only_overall, only_stage = broadband(), broadband()
    only_overall.instrument_sensitivity.value *= -1
    only_stage.response_stages[0].stage_gain *= -1
    unstable = chain(sensor_stage([0, 0], [-pole for pole in corner_poles(1.0)], at_hz=3.0), digitiser())
    for described in only_overall, unstable:
        response, (notice,) = read(described)
        assert not response.sign_known and "no polarity" in notice
    response, (notice,) = read(only_stage)
    assert response.gain < 0 and "it was reversed" in notice


def test_stages_that_cannot_be_evaluated_give_way_to_the_sensitivity():
    described = broadband()
    described.response_stages[1].stage_sequence_number = 1
    response, (notice,) = read(described)
    assert response.gain == pytest.approx(4e8) and "as if it were flat" in notice


@pytest.mark.parametrize(
    ("code", "described", "reason"),
    [
        ("HN", lambda: channel("HNZ", gain=4e5).response, "flat to velocity"),
        ("HH", lambda: channel("HHZ", units="M/S**2").response, "flat to acceleration"),
        ("HN", lambda: chain(sensor_stage([], corner_poles(200.0), 1.0), digitiser()), "flat to velocity"),
        ("DP", lambda: channel("DPZ").response, "which a geophone needs"),
    ],
)
def test_a_gain_that_may_be_far_out_is_not_used(code, described, reason):
    response, (notice,) = read(described(), code)
    assert response is None and reason in notice


def test_a_sensitivity_to_displacement_holds_at_its_own_frequency_alone():
    response, notices = read(channel("HHZ", gain=2e9 * np.pi, units="M").response)
    assert (response.gain, response.derivative, notices) == (pytest.approx(1e9), 1, ())


def test_a_response_that_does_not_suit_the_channels_code_draws_a_warning():
    assert "flat to velocity" in read(broadband(), "HN")[1][0]
    assert "no poles and zeros" in read(channel("EHZ").response, "EH")[1][0]
    assert not read(channel("HHZ").response)[1]


@pytest.mark.parametrize(
    ("spellings", "gain", "derivative"),
    [
        (["m", "METERS"], 1, 0),
        (["M/S", "m/sec", "mps", "m s^-1", "metres per second", "M/S - Velocity in Meters"], 1, 1),
        (["M/S**2", "M/(S**2)", "m/s/s", "m/s²", "mps2", "m*s-2", "meters per second squared"], 1, 2),
        (["cm/s2", "Gal", "cmps2"], 100, 2),
        (["um/s", "µm/s", "microns/sec"], 1e6, 1),
        (["nm/s", "nanometers/second"], 1e9, 1),
        (["g"], 1 / 9.80665, 2),
    ],
)
def test_units_are_read_however_they_are_spelt(spellings, gain, derivative):
    for spelling in spellings:
        response = unit_response(spelling)
        assert (response.gain, response.derivative) == (pytest.approx(gain), derivative), spelling


@pytest.mark.parametrize("units", ["", "counts", "V", "Pa", "m/m", "rad/s", "ms", "m/s**3", "mbar"])
def test_other_units_are_not_ground_motion(units):
    assert unit_response(units) is None


def test_data_are_checked_against_their_gain():
    counts = np.random.default_rng(0).normal(0, 50, 5000).round().astype(np.int32)
    seismometer_gain = Response(6e8, 1, output="counts")
    for fitting in counts, counts // 100, counts * 1e4, counts * 0.7, np.zeros(100):
        assert why_data_contradict(fitting, seismometer_gain) is None
    assert why_data_contradict(counts / 6e8, unit_response("m/s")) is None
    assert why_data_contradict(counts / 4e5, Response(1500, 1, output="volts")) is None
    for data, response, reason in [
        (counts / 6e8, seismometer_gain, "far below one count"),
        (counts, unit_response("m/s"), "too coarse"),
        (counts.astype(np.float32), Response(1500, 1, output="counts"), "too coarse"),
        (counts, Response(2e4, 1, output="volts"), "ends in volts"),
        (counts, Response(6e17, 1, output="counts"), "far above"),
        (counts / 6e8, unit_response("nm/s"), "stiller"),
        (counts / 0.6, unit_response("m/s"), "over 3 g"),
    ]:
        assert reason in why_data_contradict(data, response)


def test_what_goes_to_a_worker_is_small():
    stations = obspy.read_inventory()
    time_ns = obspy.UTCDateTime("2009-08-24").ns
    epochs = Epochs(stations).of(SensorId("BW", "RJOB", "", "EH"), time_ns, time_ns + 1)
    assert len(epochs) == 3
    assert len(pickle.dumps(epochs)) < 8000


def test_a_response_is_evaluated_without_heavy_imports():
    script = """
import sys, obspy
from quakeserve.stations.response_checks import read_response
described = obspy.read_inventory()[0][0][0].response
assert read_response(described, "HH", 100.0)[0].shape
assert not [name for name in sys.modules if name.startswith(("obspy.signal", "scipy.interp", "matplotlib"))]
"""
    subprocess.run([sys.executable, "-c", script], check=True)
