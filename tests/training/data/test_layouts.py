import h5py
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from quakeserve.common.errors import InputError
from quakeserve.training.data.labelled import open_labelled_set
from quakeserve.training.data.splits import leading_events
from support.shared_data import SHARED, needs_shared


def pulses(samples, at, order):
    """[components, samples] with a smooth pulse at `at` that is 1 on Z, 2 on N and 3 on E."""
    pulse = np.exp(-0.5 * ((np.arange(samples) - at) / 8) ** 2)
    return np.stack([pulse * {"Z": 1, "N": 2, "E": 3, "1": 2, "2": 3, "H": 9}[code] for code in order])


def assert_pulse_at_p(trace):
    assert np.abs(trace.waveform.argmax(1) - trace.p_sample).max() <= 1
    np.testing.assert_allclose(np.ptp(trace.waveform, axis=1), [1, 2, 3], rtol=0.02)


def test_seisbench_chunks_buckets_rates_and_orders(tmp_path):
    for chunk, order, axes, rate_hz in [("a", "ENZ", "CW", 50), ("b", "Z12H", "WC", 200)]:
        bucket = np.stack([pulses(1200, at, order) for at in (300, 500)])
        shape = f":{len(order)},:1000" if axes == "CW" else f":1000,:{len(order)}"
        with h5py.File(tmp_path / f"waveforms{chunk}.hdf5", "w") as file:
            file["data/bucket0"] = bucket if axes == "CW" else bucket.transpose(0, 2, 1)
            for key, value in {
                "component_order": order,
                "dimension_order": axes,
                "sampling_rate": rate_hz,
            }.items():
                file[f"data_format/{key}"] = value
        table = {
            "trace_name": [f"bucket0${row},{shape}" for row in (0, 1)],
            "trace_Pg_arrival_sample": [300, 560],
            "trace_Pn_arrival_sample": [None, 500],
            "trace_pP_arrival_sample": [10, 10],
            "path_back_azimuth_deg": [-10, 20],
        }
        pd.DataFrame(table).to_csv(tmp_path / f"metadata{chunk}.csv", index=False)
    traces = open_labelled_set(tmp_path)
    read = [traces.trace(index, 100.0) for index in range(4)]
    for trace in read:
        assert_pulse_at_p(trace)
    assert [trace.waveform.shape[1] for trace in read] == [2000, 2000, 500, 500]
    np.testing.assert_equal([trace.back_azimuth_deg for trace in read], [350, 20, np.nan, np.nan])


def test_stead(tmp_path):
    (tmp_path / "merged.csv").write_text(
        "trace_name,p_arrival_sample,s_arrival_sample,source_magnitude,source_magnitude_type,source_id,"
        "source_distance_km,trace_category\n"
        "A_EV,700.0,900,2.5,ml,e1,16.1,earthquake_local\nB_EV,700,,2.5,md,e1,None,earthquake_local\n"
        "C_NO,,,,,,,noise\n"
    )
    with h5py.File(tmp_path / "merged.hdf5", "w") as file:
        for name in ("A_EV", "B_EV", "C_NO"):
            file[f"data/{name}"] = pulses(6000, 700, "ENZ").T
    traces = open_labelled_set(tmp_path)
    assert_pulse_at_p(traces.trace(0, 100.0))
    np.testing.assert_equal(traces.labels.magnitude.to_numpy(), [2.5, np.nan, np.nan])
    assert traces.labels.is_noise.tolist() == [False, False, True]
    assert traces.labels.event_id.tolist() == ["e1", "e1", "C_NO"]


def test_diting(tmp_path):
    (tmp_path / "DiTing330km_part_3.csv").write_text(
        ",key,part,ev_id,evmag,mag_type,p_pick,s_pick,p_motion,dis,baz\n"
        "0,12.05,3,12, 2.31,MS,1500,1700, R,30.5, 370.0\n1,12.0001,3,12,1.0,ML,1500,1700, ,30.5, \n"
    )
    with h5py.File(tmp_path / "DiTing330km_part_3.hdf5", "w") as file:
        for name in ("000012.0500", "000012.0001"):
            file[f"earthquake/{name}"] = pulses(9000, 1500, "ZNE").T
    first, second = (open_labelled_set(tmp_path).trace(index, 50.0) for index in (0, 1))
    assert_pulse_at_p(first)
    assert (first.polarity_up, first.back_azimuth_deg, first.magnitude) == (0, 10, pytest.approx(3.0))
    assert np.isnan([second.polarity_up, second.back_azimuth_deg]).all()


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("trace_name\nt\n", "sampling rate"),
        ("trace_name,trace_sampling_rate_hz\nt,fast\n", "'fast'"),
        ("name\nt\n", "no column trace_name"),
        ("trace_name,trace_sampling_rate_hz\nabsent,100\n", "is the set complete"),
        ("trace_name,trace_sampling_rate_hz\nt$open(),100\n", "no array index"),
        ("trace_name,trace_sampling_rate_hz,trace_component_order\nt,100,ZN\n", "does not fit"),
    ],
)
def test_a_faulty_set_names_its_fault(tmp_path, table, cause):
    (tmp_path / "metadata.csv").write_text(table)
    with h5py.File(tmp_path / "waveforms.hdf5", "w") as file:
        file["data/t"], file["data_format/component_order"] = np.ones((3, 10)), "ZNE"
    with pytest.raises(InputError, match=cause):
        open_labelled_set(tmp_path).trace(0, 100.0)


@given(st.lists(st.integers(0, 40), min_size=1), st.floats(0, 1), st.floats(0, 1))
def test_a_split_keeps_events_whole_nested_and_independent_of_order(events, one, other):
    ids = pd.Series(events).astype(str)
    small, large = (leading_events(ids, fraction) for fraction in sorted([one, other]))
    assert not set(ids[small]) & set(ids[~small])
    assert large[small].all()
    assert np.array_equal(leading_events(ids[::-1], max(one, other))[::-1], large)


@needs_shared
def test_every_shared_set_opens():
    for folder in (SHARED / "data/traces").iterdir():
        traces = open_labelled_set(folder)
        assert traces.trace(len(traces) - 1, 100.0).waveform.any()
