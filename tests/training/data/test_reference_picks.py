"""Which of a catalogue's picks and origins become labels."""

import obspy
import pandas as pd
import pytest
from obspy.core import event as qml

from quakeserve.archives.selection import Selection
from quakeserve.stations.positions import StationPositions
from quakeserve.training.data.building import SetInputs, make_labelled_set
from quakeserve.training.data.catalogue import read_reference, with_geometry
from support.rjob import P_TIME

START_S = 1_562_263_200


def labels(tmp_path, picks, origins=(), columns=""):
    """From rows of id, station, phase and seconds, and of id and seconds. The events are at 0 N, 1 E."""
    rows = (f"{row[0]},{row[1]},{row[2]},{START_S + row[3]},{','.join(map(str, row[4:]))}\n" for row in picks)
    (tmp_path / "picks.csv").write_text(f"event_id,station,phase,time,{columns}\n" + "".join(rows))
    rows = (f"{name},{START_S + seconds},0,1,5,2\n" for name, seconds in origins)
    (tmp_path / "events.csv").write_text("event_id,time,lat,lon,depth,mag\n" + "".join(rows))
    return read_reference([tmp_path / "picks.csv"], [tmp_path / "events.csv"] if origins else [])


def seconds(reference, column="time_ns"):
    return [None if pd.isna(time_ns) else time_ns // 10**9 - START_S for time_ns in reference.picks[column]]


def said(reference):
    return " ".join(map(str, reference.notices))


@pytest.mark.parametrize(("later_s", "station"), [(360, "A"), (86_400, "C")])
def test_one_id_for_two_events_gives_two_and_only_one_gets_the_origin(tmp_path, later_s, station):
    picks = [(0, "A", "P", 3), (0, "A", "S", 6), (0, "B", "P", later_s), (0, station, "P", later_s + 1)]
    reference = labels(tmp_path, picks, [(0, 0)])
    assert pd.factorize(reference.picks.event_id)[0].tolist() == [0, 0, 1, 1]
    assert seconds(reference, "origin_ns") == [0, 0, None, None]
    assert "too far apart: 1" in said(reference)


@pytest.mark.parametrize(("origin_s", "offset"), [(-28_797, "28,800 s after"), (3603, "3,600 s before")])
def test_an_origin_hours_from_its_picks_is_left_out(tmp_path, origin_s, offset):
    reference = labels(tmp_path, [(1, "A", "P", 3), (2, "A", "P", 503)], [(1, origin_s), (2, 500)])
    assert seconds(reference, "origin_ns") == [None, 500]
    assert reference.picks.magnitude.isna().tolist() == [True, False]
    assert offset in said(reference)


def test_an_origin_that_no_wave_can_have_come_from_is_left_out(tmp_path):
    reference = labels(tmp_path, [(1, "A", "P", 3), (2, "A", "P", 800)], [(1, 0), (2, 500)])
    stations = StationPositions(pd.DataFrame({"sta": ["A"], "lat": 0.1, "lon": 1}))
    reference = with_geometry(reference, stations)
    assert reference.picks[["origin_ns", "distance_km"]].isna().to_numpy().tolist() == [[0, 0], [1, 1]]
    assert "300.0 s after an origin 11 km away" in said(reference)


def test_picks_in_an_impossible_order_are_left_out(tmp_path):
    picks = [(1, "A", "P", -9), (1, "A", "P", 3), (1, "B", "S", 4), (1, "B", "P", 7), (1, "C", "S", 8)]
    reference = labels(tmp_path, picks, [(1, 0)])
    assert seconds(reference) == [3, 8]
    assert "before their event's origin: 1" in said(reference)
    assert "does not come after its P: 2" in said(reference)


@pytest.mark.parametrize(
    ("column", "values", "kept_s"),
    [
        ("time_weight", (0, 1, 0), [3]),
        ("time_weight", (0, 0, 0), [1, 5]),
        ("weight", (0, 0.5, 1), [3, 5]),
        ("weight", (0, 2, 1), [1, 5]),
        ("evaluation_mode", ("automatic", "manual", "automatic"), [3, 5]),
        ("time_weight,mode", ("0,manual", "1,automatic", "0,manual"), [3, 5]),
    ],
)
def test_the_pick_that_the_catalogue_trusts_is_the_label(tmp_path, column, values, kept_s):
    picks = [(1, "A", "P", 1, values[0]), (1, "A", "P", 3, values[1]), (1, "B", "P", 5, values[2])]
    assert seconds(labels(tmp_path, picks, columns=column)) == kept_s


@pytest.mark.parametrize("format", ["QUAKEML", "SCML"])
def test_a_folder_of_xml_gives_weights_modes_and_origins(tmp_path, format):
    start = obspy.UTCDateTime(START_S)
    stream = qml.WaveformStreamID("CI", "CLC")
    picks = [qml.Pick(time=start + at_s, waveform_id=stream, evaluation_mode="automatic") for at_s in (1, 3)]
    arrivals = [
        qml.Arrival(pick_id=pick.resource_id, phase="P", time_weight=n) for n, pick in enumerate(picks)
    ]
    origin = qml.Origin(time=start, latitude=0, longitude=1, arrivals=arrivals)
    obspy.Catalog([qml.Event(picks=picks, origins=[origin])]).write(str(tmp_path / "event.xml"), format)
    reference = read_reference([tmp_path])
    assert (seconds(reference), seconds(reference, "origin_ns")) == ([3], [0])
    assert reference.picks.model_labelled.all()


def test_picks_with_a_placeholder_network_are_selected_placed_and_cut(tmp_path):
    obspy.read().write(tmp_path / "rjob.mseed", "MSEED")
    (tmp_path / "picks.csv").write_text(f"station,phase,time\nIR.RJOB,P,{P_TIME}\n")
    (tmp_path / "stations.csv").write_text("station,lat,lon\nBW.RJOB,47.7,12.8\n")
    inputs = SetInputs(
        [tmp_path / "rjob.mseed"],
        [tmp_path / "picks.csv"],
        inventory=[tmp_path / "stations.csv"],
        selection=Selection(stations=("BW.RJOB",)),
    )
    with pytest.warns(UserWarning, match="IR was taken for a placeholder"):
        summary, _ = make_labelled_set(inputs, tmp_path / "set")
    assert (summary.traces, summary.labelled["a station position"]) == (1, 1)
