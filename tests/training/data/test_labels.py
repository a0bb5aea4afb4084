"""What a set's columns mean, and what is done about labels that cannot be right."""

import numpy as np
import pytest

from quakeserve.common.errors import QuakeserveWarning
from quakeserve.training.data.labelled import LabelledSet, open_labelled_set
from quakeserve.training.tasks.picking.sources import PickingData, open_source
from support.labelled_sets import write_set

NAN = np.nan
P, S = "trace_p_arrival_sample", "trace_s_arrival_sample"
START = {"trace_start_time": "2020-01-01T00:00:00Z"}
EVENT = {"source_magnitude": 2, "path_ep_distance_km": 9, **START}


def read(folder, row):
    traces = LabelledSet(write_set(folder, [{"source_id": "a", **row}]))
    return traces, " ".join(notice.reason for notice in traces.notices)


def assert_labels(traces, expected):
    assert traces.labels.iloc[0][list(expected)].to_dict() == pytest.approx(expected, abs=0.05, nan_ok=True)


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        (
            {"preferred_source_magnitude": 2.5, "station_channel_code": "HN"},
            {"magnitude": 2.5, "channel": "HN"},
        ),
        ({"path_backazimuth_deg": 30, "station_channels": "EH"}, {"back_azimuth_deg": 30, "channel": "EH"}),
        ({"path_ep_distance_m": 1500, "source_depth_m": 800}, {"distance_km": 1.5, "depth_km": 0.8}),
        ({"path_ep_distance_deg": 2}, {"distance_km": 222.4}),
        ({"trace_P_1_arrival_sample": 500, "trace_S_1_arrival_sample": 900}, {"p_s": 5, "s_s": 9}),
        ({"trace_P_0_arrival_sample": 500, "trace_Sg_arrival_sample": None}, {"p_s": 5, "s_s": NAN}),
        ({"trace_P_arrival_time": "2020-01-01T00:00:04.5", **START}, {"p_s": 4.5}),
        (
            {"trace_Pg_arrival_sample": 560, "trace_Pg_polarity": "positive"}
            | {"trace_Pn_arrival_sample": 500, "trace_Pn_polarity": "negative"},
            {"p_s": 5, "polarity_up": 0},
        ),
        ({P: 500, "trace_polarity": -1}, {"polarity_up": 0}),
        ({"Trace P Arrival Sample": 500, "TRACE_SG_ARRIVAL_SAMPLE": 900}, {"p_s": 5, "s_s": 9}),
        ({"source_type": "Noise"}, {"is_noise": True}),
        ({"trace_P_arrival_sample": 500, "trace_eval_P": "automatic"}, {"p_automatic": True}),
    ],
)
def test_published_spellings_are_read(tmp_path, row, expected):
    traces, flaws = read(tmp_path, row)
    assert_labels(traces, expected)
    assert not flaws and "not used" not in traces.summary()


@pytest.mark.parametrize(
    ("row", "expected", "flaw"),
    [
        ({P: 700, S: 0}, {"p_s": 7, "s_s": NAN}, "sample is 0 or less: 1"),
        ({"trace_Pn_arrival_sample": -1, "trace_Pg_arrival_sample": 700}, {"p_s": 7}, "0 or less"),
        ({P: 700, S: 650}, {"p_s": 7, "s_s": NAN}, "after their own P: 1"),
        ({P: 700, "trace_p_status": "rejected"}, {"p_s": NAN}, "rejected"),
        ({P: 700, "trace_category": "noise"}, {"p_s": NAN, "is_noise": False}, "noise and have picks"),
        ({"source_magnitude": -999}, {"magnitude": NAN}, "impossible values of source_magnitude"),
        ({"path_back_azimuth_deg": -12345}, {"back_azimuth_deg": NAN}, "impossible"),
        ({P: 700, "trace_polarity": 0}, {"polarity_up": NAN}, "not understood"),
        ({P: 700, "source_origin_time": "17.3"}, {"p_s": 7}, "source_origin_time is not used"),
        ({P: 700, "source_id": ""}, {"event_id": "trace"}, "name no event"),
        (
            {P: 700, "source_origin_time": "2019-12-31T16:00:00", **EVENT},
            {"p_s": 7, "magnitude": NAN, "distance_km": NAN, "origin_s": NAN},
            "8.0 h before its pick",
        ),
        ({P: 700, "source_origin_time": "2020-01-01T00:00:20", **EVENT}, {"magnitude": NAN}, "13 s after"),
        (
            {P: 1500, S: 1800, "trace_P2_arrival_sample": 300, "trace_S2_arrival_sample": 500, **EVENT},
            {"p_s": 3, "s_s": 5, "end_s": 14.5, "magnitude": NAN},
            "second event",
        ),
    ],
)
def test_a_label_that_cannot_be_right_is_left_out_and_counted(tmp_path, row, expected, flaw):
    traces, flaws = read(tmp_path, row)
    assert_labels(traces, expected)
    assert flaw in flaws


def test_a_second_event_is_not_left_in_a_trace_unlabelled(tmp_path):
    picks = {"P_1": 500, "S_1": 900, "P_2": 2000, "S_2": 2400}
    trace = read(tmp_path, {f"trace_{k}_arrival_sample": v for k, v in picks.items()} | EVENT)[0].trace(
        0, 100
    )
    assert (trace.p_sample, trace.s_sample, trace.magnitude, trace.waveform.shape[1]) == (500, 900, 2, 1950)


@pytest.mark.parametrize("columns", [("trace_start_time",), ("trace_start_time", "source_origin_time")])
def test_two_events_with_one_id_are_told_apart(tmp_path, columns):
    times = ["2020-01-01T00:00:00", "2020-01-02T00:00:00", "2020-01-01T00:00:01"]
    write_set(tmp_path, [{"source_id": 0, P: 500, **dict.fromkeys(columns, time)} for time in times])
    with pytest.warns(QuakeserveWarning, match="an id of their own.*: 1"):
        assert open_labelled_set(tmp_path).labels.event_id.tolist() == ["0", "0#2", "0"]


def test_the_summary_counts_labels_and_names_the_columns_that_were_not_used(tmp_path):
    others = {"trace_PmP_arrival_sample": 700, "path_hyp_distance_km": 9, "source_magnitude_uncertainty": 0.1}
    write_set(tmp_path, [{P: 500, S: 900, "source_magnitude": 2, **others}, {P: 500}])
    assert LabelledSet(tmp_path).summary() == (
        f"{tmp_path} has 2 traces: P 2, S 1, polarity 0, magnitude 1, distance 0, back-azimuth 0, "
        "true amplitude 0, noise 0. Label columns not used: trace_PmP_arrival_sample, path_hyp_distance_km."
    )


def test_a_picker_is_not_trained_on_an_estimated_time(tmp_path):
    write_set(tmp_path, [{"source_id": "a", P: 500, S: 900, "trace_s_status": "estimated"}])
    data = PickingData(sources=[{"path": tmp_path}])
    with pytest.warns(QuakeserveWarning, match="S times that are estimated"):
        assert_labels(open_source(data.sources[0], data).traces, {"p_s": 5, "s_s": NAN})
