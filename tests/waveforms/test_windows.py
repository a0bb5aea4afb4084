import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from quakeserve.client.picking.pick_attributes import Annotation, values_at
from quakeserve.client.picking.stacking import PickerSettings, Stack, find_peaks
from quakeserve.waveforms import segments
from quakeserve.waveforms.records import Prefilter, apply_prefilter, build_records, cut_windows, plan_windows
from quakeserve.waveforms.segments import segments_from_stream
from support.recordings import START, changed, recording

runs = st.lists(st.tuples(st.integers(0, 3000), st.integers(1, 700)), min_size=1, max_size=8).map(
    lambda pairs: segments.union([(first, first + length) for first, length in pairs])
)


def record_of(stream):
    return build_records(segments_from_stream(stream), 100.0)[0][0]


@given(runs, st.integers(-(10**11), 10**11), st.integers(20, 301), st.integers(10, 400))
def test_windows_cover_every_sample_and_none_is_wasted(recorded, first_index, length, step):
    starts = plan_windows(recorded, first_index, PickerSettings(window_samples=length, step_samples=step))
    assert not len(segments.subtract(recorded, segments.union(np.column_stack([starts, starts + length]))))
    assert segments.covered(recorded, starts, starts + length).min() > 0


@given(st.integers(0, 10**11), st.integers(1, 20_000))
def test_windows_away_from_the_ends_do_not_depend_on_the_start(first_index, cut):
    whole = plan_windows(np.array([[0, 60_000]]), first_index, PickerSettings())
    part = plan_windows(np.array([[0, 60_000 - cut]]), first_index + cut, PickerSettings()) + cut
    assert part[1:].tolist() == whole[whole > cut].tolist()


@given(
    st.lists(st.integers(0, 90), min_size=1, max_size=9), st.sampled_from(["mean", "max"]), st.integers(0, 5)
)
def test_the_stack_is_the_mean_or_maximum_of_the_sighted_samples(starts, stacking, blind):
    windows = np.random.default_rng(0).random((len(starts), 2, 21), np.float32)
    stack = Stack(100, PickerSettings(window_samples=21, stacking=stacking, blind_samples=(blind, 2)))
    stack.add(np.array(starts), windows)
    layers = np.ma.masked_all((len(starts), 2, 120))
    for layer, start, window in zip(layers, starts, windows, strict=True):
        layer[:, start + blind : start + 19] = window[:, blind:19]
    np.testing.assert_allclose(
        stack.curves(), getattr(layers, stacking)(axis=0).filled(0)[:, :100], atol=1e-6
    )


@given(st.lists(st.integers(0, 9), min_size=1, max_size=80), st.integers(1, 10))
def test_peaks_are_apart_and_each_is_the_highest_nearby(heights, spacing):
    curve = np.array(heights) / 10
    peaks = find_peaks(curve, 0.3, spacing)
    assert (np.diff(peaks) > spacing).all()
    assert (curve.argmax() in peaks) == (curve.max() >= 0.3)
    assert all(curve[peak] == curve[max(peak - spacing, 0) : peak + spacing + 1].max() for peak in peaks)


def test_a_gap_is_bridged_by_a_line_and_the_ends_are_held():
    stream = changed(recording(20, ()), lambda data: data + 10**9)[:2]
    window = cut_windows(record_of(stream.cutout(START + 5, START + 8)), np.array([-100]), 3001)[0][0]
    assert np.abs(np.diff(window[0, 600:901], 2)).max() < 1e-4
    assert np.ptp(window[0, :101]) == np.ptp(window[0, 2099:]) == 0
    assert np.abs(window.mean(axis=1)).max() < 1e-3
    assert 15 < window[0, 100:600].std() < 25
    assert not window[2].any()


def test_the_prefilter_matches_obspy():
    stream = recording(60, ((30, 34),))
    for zero_phase in False, True:
        prefilter = Prefilter(highpass_hz=2, lowpass_hz=20, zero_phase=zero_phase)
        theirs = stream[0].copy().filter("bandpass", freqmin=2, freqmax=20, zerophase=zero_phase).data
        np.testing.assert_allclose(
            apply_prefilter(record_of(stream), prefilter).data[0, 900:], theirs[900:], atol=1e-3
        )


def test_a_pick_takes_its_values_from_the_window_with_most_record_after_a_lead_in():
    frames = np.arange(3)[:, None] * 100 + np.arange(60.0)
    annotation = Annotation(np.zeros((2, 12_000)), np.array([0, 3000, 6000]), {"magnitude": frames})
    chosen = [values_at(annotation, at, PickerSettings())["magnitude"] for at in (150, 3200, 3450, 11_999)]
    assert chosen == [1, 32, 104, 259]


def test_a_restarting_grid_is_also_the_same_wherever_the_data_begin():
    settings = PickerSettings(window_samples=30, step_samples=16, grid_restart_samples=50)
    whole = plan_windows(np.array([[0, 150]]), 1000, settings) + 1000
    later = plan_windows(np.array([[0, 130]]), 1020, settings) + 1020
    assert whole.tolist() == [1000, 1016, 1032, 1048, 1050, 1066, 1082, 1098, 1100, 1116, 1120]
    assert later.tolist() == [1020, *whole[2:]]
