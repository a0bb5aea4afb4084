import h5py
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from quakeserve.common.errors import InputError
from quakeserve.training.data.labelled import LabelledSet, open_labelled_set
from quakeserve.training.data.layouts import is_labelled_set
from quakeserve.training.data.splits import fingerprint, leading_events
from support.labelled_sets import write_set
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
        ("trace_name\n", "lists no traces"),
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


def flaws(traces):
    return " ".join(notice.reason for notice in traces.notices)


@pytest.mark.parametrize(
    ("order", "levels", "is_oriented", "is_upright", "left_out"),
    [
        ("ZRT", [1, 2, 3], False, True, ""),
        ("Z23", [1, 2, 3], False, True, ""),
        ("123", [1, 2, 3], False, False, ""),
        ("UVW", [1, 2, 3], False, False, ""),
        ("enz", [3, 2, 1], True, True, ""),
        ("HZ21", [2, 4, 3], False, True, "H"),
        ("ZH", [1, 0, 0], True, True, "H"),
        (["HHE", "HHZ", "HNN", "HHN"], [2, 4, 1], True, True, "HNN"),
        (["acc_mp_u", "acc_mp_v", "acc_mp_w", "vel_mp_u"], [3, 1, 2], False, True, "vel"),
    ],
)
def test_every_component_has_its_place(tmp_path, order, levels, is_oriented, is_upright, left_out):
    waveform = np.outer(np.arange(len(order)) + 1, [1, -1] * 50)
    row = {"source_id": "a", "trace_polarity": "up", "path_back_azimuth_deg": 10}
    traces = LabelledSet(write_set(tmp_path, [row], waveform, component_order=order))
    assert traces.trace(0, 100.0).waveform[:, 0].tolist() == levels
    assert traces.labels.back_azimuth_deg.notna()[0] == is_oriented
    assert traces.labels.polarity_up.notna()[0] == is_upright
    assert f"components {left_out}" in flaws(traces) if left_out else not flaws(traces)


@pytest.mark.parametrize(
    ("stated", "row", "units"),
    [
        ({"unit": "mps"}, {}, "mps"),
        ({"unit": "km/s"}, {}, "km/s"),
        ({"unit": "mps"}, {"trace_units": "counts"}, None),
        ({}, {"trace_unit": "1e-6m/s**2"}, "um/s**2"),
        ({"unit": "none/normalized"}, {}, None),
        ({"unit": "counts"}, {"trace_deconvolved_units": "mps2"}, None),
        ({"instrument_response": "restituted"}, {"trace_deconvolved_units": "mps2"}, "mps2"),
    ],
)
def test_a_stated_unit_is_used(tmp_path, stated, row, units):
    traces = LabelledSet(write_set(tmp_path, [row], **stated))
    assert f"true amplitude {int(bool(units))}" in traces.summary() and not flaws(traces)
    assert units in (None, traces.labels.units[0])


def test_an_unknown_unit_is_named(tmp_path):
    assert "unit 'volts' is not known" in flaws(LabelledSet(write_set(tmp_path, [{}], unit="volts")))


@pytest.mark.parametrize("rate", [{"trace_sampling_rate_hz": 20}, {"sampling_rate": 20}, {"dt": 0.05}, {}])
def test_a_set_in_steads_layout_has_the_rate_that_it_states(tmp_path, rate):
    row = {"trace_name": "A", "p_arrival_sample": 300, "source_id": "a", "source_magnitude": 2, **rate}
    pd.DataFrame([row]).to_csv(tmp_path / "own.csv")
    with h5py.File(tmp_path / "own.hdf5", "w") as file:
        file["data/A"] = pulses(1200, 300, "ENZ").T
    traces = LabelledSet(tmp_path)
    assert (traces.labels.p_s[0], traces.labels.magnitude[0]) == (15 if rate else 3, 2)
    assert ("taken to be at 100 Hz" in flaws(traces)) == (not rate)


@pytest.mark.parametrize(
    ("table", "own"),
    [
        ("fname,itp,its,channels\n{},300,500,HHE_HHN_HHZ\n", {"dt": np.float32(0.02)}),
        ("fname\tp_idx\ts_idx\tdt\tchannels\ntrain/{}\t300\t500\t0.02\tHHZ\n", {}),
        ("fname\n{}\n", {"itp": 300, "its": 500, "dt": 0.02, "remark": np.array({}, object)}),
        (None, {"p_idx": [[300, 900]], "s_idx": [[500]], "sampling_rate": 50}),
    ],
)
@pytest.mark.parametrize("shape", [(1000, 3), (1000, 1, 3)])
def test_phasenet(tmp_path, table, own, shape):
    folder = tmp_path / "train" if table else tmp_path
    folder.mkdir(exist_ok=True)
    np.savez(folder / "a.npz", data=pulses(1000, 300, "ENZ").T.reshape(shape), first_motion="D", **own)
    if table:
        (tmp_path / "waveform.csv").write_text(table.format("a.npz"))
    assert is_labelled_set(tmp_path)
    trace = LabelledSet(tmp_path).trace(0, 100.0)
    assert_pulse_at_p(trace)
    assert (trace.p_sample, trace.s_sample, trace.polarity_up) == (600, 1000, 0)


def test_phasenets_lists_say_which_files_count(tmp_path):
    for name, own in (("train/a", {"itp": 5}), ("train/b", {"itp": 6}), ("pred/a", {})):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        np.savez(tmp_path / name, data=np.ones((9001, 3)), **own)
    (tmp_path / "train.csv").write_text("fname\na.npz\ngone.npz\n")
    (tmp_path / "test.csv").write_text("fname\nb.npz\n")
    traces = LabelledSet(tmp_path)
    assert dict(zip(traces.labels.split, traces.labels.p_s, strict=True)) == {"train": 0.05, "test": 0.06}
    assert "file is missing: 1" in flaws(traces) and "no table lists them: 1" in flaws(traces)


def test_a_changed_label_changes_the_fingerprint_of_many_npz_files(tmp_path):
    for number in range(201):
        (tmp_path / f"{number}.npz").touch()
    digests = set()
    for sample in (100, 200):
        (tmp_path / "list.csv").write_text(f"fname,itp\n0.npz,{sample}\n")
        digests.add(fingerprint([tmp_path]))
    assert len(digests) == 2


@pytest.mark.parametrize(
    ("table", "waveforms"),
    [("comcat_metadata.csv", "comcat_waveforms.hdf5"), ("metadata_events_v2.csv", "events_counts.hdf5")],
)
def test_a_set_opens_under_its_published_file_names(tmp_path, table, waveforms):
    write_set(tmp_path, [{"trace_P_arrival_sample": 50}])
    (tmp_path / "metadata.csv").rename(tmp_path / table)
    (tmp_path / "waveforms.hdf5").rename(tmp_path / waveforms)
    assert LabelledSet(tmp_path).labels.p_s.tolist() == [0.5]


def test_a_folder_of_sets_is_one_set_and_an_archive_is_none(tmp_path):
    write_set(tmp_path / "a", [{}])
    write_set(tmp_path / "b/noise", [{}, {}])
    assert is_labelled_set(tmp_path) and LabelledSet(tmp_path).labels.is_noise.tolist() == [False, True, True]
    with pytest.raises(InputError, match="give the folder"):
        LabelledSet(tmp_path / "a/metadata.csv")
    (tmp_path / "day.mseed").touch()
    np.savez(tmp_path / "library.npz", vectors=np.ones(3))
    assert not is_labelled_set(tmp_path)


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
