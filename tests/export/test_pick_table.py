"""The exported table against the client's own rules, on curves that a trained model would seldom give."""

import functools
import tempfile
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from quakeserve.client.picking.pick_attributes import extract_picks, stack_outputs
from quakeserve.client.picking.stacking import PickerSettings, find_peaks
from quakeserve.export.picks_model import build_table_stage
from quakeserve.runtime.engine import Engine
from quakeserve.runtime.manifest import Manifest, TensorSpec
from quakeserve.stations.response import unit_response
from quakeserve.waveforms.records import build_records
from quakeserve.waveforms.segments import segments_from_stream
from support.recordings import recording

FRAMES = {
    "polarity_up": 1500,
    "magnitude": 125,
    "distance_km": 7,
    "back_azimuth_deg": 375,
    "p_time_uncertainty_s": 750,
    "s_time_uncertainty_s": 1,
    "back_azimuth_uncertainty_deg": 125,
}
USUAL = PickerSettings(blind_samples=(150, 80), p_threshold=0.4, s_threshold=0.6)
ODD = PickerSettings(window_samples=3001, peak_spacing_s=0.5)
WIDE = PickerSettings(window_samples=1000, sampling_rate_hz=50, peak_spacing_s=8)


@functools.cache
def table_stage(settings):
    samples = settings.window_samples
    outputs = [TensorSpec(name=name, shape=(frames,)) for name, frames in FRAMES.items()]
    picker = Manifest(
        name="picker",
        family="any",
        inputs=[TensorSpec(name="waveform", shape=(3, samples))],
        outputs=[TensorSpec(name="phase_probability", shape=(2, samples)), *outputs],
        stages=[],
        settings=settings.model_dump(mode="json"),
    )
    with tempfile.TemporaryDirectory() as scratch:
        return Engine(build_table_stage(picker, Path(scratch), print).folder, ["fp32"])


def table(settings, curves, waveform=None, **values):
    """One row. Each output counts its own frames, unless it is given a value."""
    tensors = {name: np.arange(frames) / frames for name, frames in FRAMES.items()}
    tensors |= {name: np.full(FRAMES[name], value) for name, value in values.items()}
    tensors["phase_probability"] = curves
    tensors["waveform"] = np.arange(3 * curves.shape[1]).reshape(3, -1) if waveform is None else waveform
    return table_stage(settings).run({k: v[None].astype(np.float32) for k, v in tensors.items()})["picks"][0]


def two_picks(settings, p_sample=1000, s_sample=2000):
    curves = np.zeros((2, settings.window_samples))
    curves[0, p_sample] = 0.9
    curves[1, s_sample] = 0.8
    return curves


@pytest.mark.parametrize(
    ("settings", "first", "end"), [(USUAL, 151, 5919), (ODD, 100, 2951), (WIDE, 50, 975)]
)
@given(seed=st.integers(0, 2**32), peaks=st.integers(0, 16))
def test_the_peaks_are_the_clients_even_among_ties(settings, first, end, seed, peaks):
    random = np.random.default_rng(seed)
    samples = settings.window_samples
    spacing = round(settings.peak_spacing_s * settings.sampling_rate_hz)
    curves = np.zeros((2, samples), np.float32)
    for curve in curves:
        places = [0, first - 1, first, end - 1, end, samples - 1, *random.integers(samples, size=6)]
        for place in random.choice(places, peaks) + random.choice([0, 0, spacing, spacing + 1], peaks):
            curve[place : place + random.integers(1, 4)] = random.choice([0.3, 0.4, 0.6, 1.0])
    seen = curves.copy()
    seen[:, : settings.blind_samples[0]] = 0
    seen[:, samples - settings.blind_samples[1] :] = 0
    expected = sorted(
        (sample, phase, curve[sample])
        for phase, curve, threshold in zip(
            (1, 2), seen, (settings.p_threshold, settings.s_threshold), strict=True
        )
        for sample in find_peaks(curve, threshold, spacing)
        if first <= sample < end
    )
    found = table(settings, curves)
    assert [tuple(row) for row in found[: len(expected), [1, 0, 2]]] == expected
    assert not found[len(expected) :].any()


def test_a_crowded_window_keeps_its_most_probable_picks_in_time_order():
    samples = np.arange(200, 5800, 110)
    curves = np.zeros((2, 6000))
    curves[0, samples] = np.random.default_rng(0).permutation(np.linspace(0.5, 1, len(samples)))
    assert table(USUAL, curves)[:, 1].tolist() == sorted(np.argsort(curves[0])[-32:])


@given(sample=st.integers(151, 2850), settings=st.sampled_from([USUAL, ODD]))
def test_each_value_comes_from_the_frame_of_its_pick(sample, settings):
    def at(name):
        return sample * FRAMES[name] // settings.window_samples / FRAMES[name]

    p = table(settings, two_picks(settings, sample, sample + 100))[0]
    s = table(settings, two_picks(settings, sample, sample))[1]
    values = [
        at("polarity_up"),
        at("distance_km"),
        at("back_azimuth_deg"),
        at("back_azimuth_uncertainty_deg"),
    ]
    assert p == pytest.approx([1, sample, 0.9, at("p_time_uncertainty_s"), *values])
    assert s == pytest.approx([2, sample, 0.8, at("s_time_uncertainty_s"), -1, -1, -1, -1])


def test_no_known_value_is_negative_and_a_guess_is_unknown():
    curves = two_picks(USUAL, 1000, 1100)
    values = {"distance_km": -0.5, "back_azimuth_deg": -90}
    assert table(USUAL, curves, **values, back_azimuth_uncertainty_deg=60)[0, 5:].tolist() == [0, 270, 60]
    assert table(USUAL, curves, **values, back_azimuth_uncertainty_deg=61)[0, 5:].tolist() == [0, -1, -1]


@pytest.mark.parametrize("gain", [0, 0.002])
@pytest.mark.parametrize(("component", "unknown"), [(0, [4, 6, 7]), (1, [6, 7]), (2, [6, 7])])
def test_what_needs_a_dead_component_is_unknown(component, unknown, gain):
    waveform = np.random.default_rng(0).normal(size=(3, 6000))
    waveform[component] = 7 + gain * waveform[component]
    found = table(USUAL, two_picks(USUAL, 1000, 1100), waveform)
    assert np.flatnonzero(found[0] == -1).tolist() == unknown


def client_picks(curves, distance_km):
    """With a gain, on a recording whose every sample has an amplitude to measure."""
    segments = segments_from_stream(recording(60, ()))
    (record,), _ = build_records(segments, 100.0, None, unit_response("nm/s"))
    outputs = {"phase_probability": curves[None], "distance_km": np.full((1, 7), distance_km)}
    return extract_picks(record, stack_outputs(6000, [(np.array([0]), outputs)], USUAL), USUAL)


@pytest.mark.parametrize(
    ("later_peaks", "distance_km", "has_distance", "has_peak"),
    [
        ([("S", 10, 0.8)], 84, True, True),
        ([("S", 14, 0.8)], 84, True, True),
        ([("S", 0.1, 0.8), ("S", 10, 0.8), ("P", 12, 0.8)], 84, True, True),
        ([], 84, False, False),
        ([("S", 15, 0.8)], 84, False, False),  # too late
        ([("S", 5, 0.8)], 84, False, False),  # too early
        ([("S", 0.1, 0.8)], 5, False, False),  # the P, taken for an S
        ([("P", 7, 0.8), ("S", 10, 0.8)], 84, False, False),  # perhaps the next event's
        ([("S", 10, 0.2)], 84, False, True),  # no pick, but the S waves are there for `associate`
    ],
)
def test_a_distance_needs_an_s_that_bears_it_out(later_peaks, distance_km, has_distance, has_peak):
    curves = np.zeros((2, 6000), np.float32)
    for phase, delay_s, probability in [("P", 0, 0.9), *later_peaks]:
        curves["PS".index(phase), round(1000 + 100 * delay_s)] = probability
    assert table(USUAL, curves, distance_km=distance_km)[0, 5] == (distance_km if has_distance else -1)
    p, *others = client_picks(curves, distance_km)
    assert p.distance_km == (distance_km if has_distance else None)
    assert (p.magnitude is not None, p.wood_anderson_nm is not None) == (has_distance, has_peak)
    assert all(pick.wood_anderson_nm for pick in others if pick.phase == "S")


@given(seed=st.integers(0, 2**32))
def test_the_table_and_the_client_give_the_same_distances(seed):
    random = np.random.default_rng(seed)
    curves = np.zeros((2, 6000), np.float32)
    curves[0, random.integers(200, 5800, 4)] = 0.9
    curves[1, random.integers(200, 5800, 8)] = random.choice([0.3, 0.9], 8)
    distance_km = int(random.integers(120))
    expected = [pick.distance_km for pick in client_picks(curves, distance_km) if pick.phase == "P"]
    found = table(USUAL, curves, distance_km=distance_km)
    assert [None if value == -1 else value for value in found[found[:, 0] == 1, 5]] == expected


def test_nan_in_a_curve_does_not_pass_for_an_absence_of_picks():
    assert np.isnan(table(USUAL, np.full((2, 6000), np.nan))).all()
