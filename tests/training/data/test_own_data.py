"""From a centre's miniSEED and picks to a labelled set, and scoring the bundled model on both."""

import json
import shutil
from pathlib import Path

import numpy as np
import obspy
import pytest
from obspy.core import event as quakeml
from typer.testing import CliRunner

from quakeserve.catalogues.picks import Pick
from quakeserve.cli.main import app
from quakeserve.client.picking.pick_list import PickList
from quakeserve.common.errors import InputError
from quakeserve.training.checkpoint import Checkpoint
from quakeserve.training.data.catalogue import read_reference
from quakeserve.training.data.labelled import open_labelled_set
from quakeserve.training.family import get_family
from support.fdsn_server import Centre
from support.rjob import P_TIME, S_TIME

EPICENTRE = (47.737167 + 0.09, 12.795714)  # 10 km due north of BW.RJOB


def run(*arguments):
    return CliRunner().invoke(app, [str(argument) for argument in arguments], catch_exceptions=False).stdout


@pytest.fixture
def centre(tmp_path):
    (tmp_path / "archive").mkdir()
    for trace in obspy.read():
        trace.write(tmp_path / "archive" / trace.id, "MSEED")
    obspy.read_inventory().write(tmp_path / "stations.xml", "STATIONXML")
    (tmp_path / "picks.csv").write_text(
        f"Event ID;Station;Phase;Time;Polarity\ne1;BW.RJOB;Pg;{P_TIME};D\ne1;BW.RJOB;Sg;{S_TIME};\n"
        f"e1;BW.RJOB;PmP;{P_TIME + 0.5};\ne1;BW.GONE;P;{P_TIME};\n"
    )
    (tmp_path / "events.csv").write_text(
        f"event_id,latitude,longitude,magnitude\ne1,{EPICENTRE[0]},{EPICENTRE[1]},1.2\n"
    )
    stream_id = quakeml.WaveformStreamID("BW", "RJOB", "", "EHZ")
    event = quakeml.Event(
        picks=[
            quakeml.Pick(time=P_TIME, phase_hint="P", waveform_id=stream_id, polarity="negative"),
            quakeml.Pick(time=S_TIME, phase_hint="S", waveform_id=stream_id),
            quakeml.Pick(
                time=P_TIME - 1, phase_hint="P", waveform_id=stream_id, evaluation_status="rejected"
            ),
        ],
        origins=[quakeml.Origin(time=P_TIME - 2, latitude=EPICENTRE[0], longitude=EPICENTRE[1])],
        magnitudes=[quakeml.Magnitude(mag=1.2)],
    )
    obspy.Catalog([event]).write(tmp_path / "picks.xml", "QUAKEML")
    return tmp_path


def reference(centre, kind):
    events = ["--events", centre / "events.csv"] if kind == "csv" else []
    return ["--picks", centre / f"picks.{kind}", *events, "--inventory", centre / "stations.xml"]


@pytest.mark.parametrize("kind", ["csv", "xml"])
def test_an_archive_and_its_picks_become_a_set(centre, kind):
    printed = run("dataset", centre / "archive", *reference(centre, kind), "--out", centre / "set")
    assert "1 trace of 1 event" in printed
    assert ("Left out 1: no waveforms" in printed) == (kind == "csv")
    trace, vertical = open_labelled_set(centre / "set").trace(0, 100.0), obspy.read()[0]
    start = vertical.stats.starttime
    assert (trace.p_sample, trace.s_sample) == pytest.approx([(P_TIME - start) * 100, (S_TIME - start) * 100])
    assert (trace.polarity_up, trace.magnitude, trace.distance_km) == (0, 1.2, pytest.approx(10, abs=0.1))
    assert abs((trace.back_azimuth_deg + 180) % 360 - 180) < 0.1
    assert np.corrcoef(trace.waveform[0], vertical.data)[0, 1] > 0.999


def test_a_trace_ends_before_the_next_event_even_without_event_ids(centre):
    (centre / "picks.csv").write_text(
        f"station,phase,time\nBW.RJOB,P,{P_TIME}\nBW.RJOB,S,{S_TIME}\nBW.RJOB,P,{P_TIME + 15}\n"
    )
    run("dataset", centre / "archive", "--picks", centre / "picks.csv", "--out", centre / "set")
    first, second = (open_labelled_set(centre / "set").trace(index, 100.0) for index in (0, 1))
    assert first.waveform.shape[1] < first.p_sample + 1500
    assert second.p_sample < (P_TIME + 15 - S_TIME) * 100
    assert np.isnan(second.s_sample)


@pytest.mark.parametrize(
    ("row", "cause"),
    [(",P,{},", "NET.STA"), ("BW.RJOB,Lg,{},", "no P or S")],
)
def test_unusable_picks_are_refused(tmp_path, row, cause):
    (tmp_path / "p.csv").write_text("station,phase,time,polarity\n" + row.format(P_TIME))
    with pytest.raises(InputError, match=cause):
        read_reference([tmp_path / "p.csv"])


def scored(centre, *arguments):
    run("evaluate", *arguments, "--json", centre / "r.json", "--plot", centre / "r.png")
    assert (centre / "r.png").stat().st_size > 10_000
    return json.loads((centre / "r.json").read_text())["tables"]


def test_continuous_data_and_its_set_score_alike_in_the_repository_and_the_checkpoint(centre):
    continuous = scored(centre, centre / "archive", *reference(centre, "csv"))
    run("dataset", centre / "archive", *reference(centre, "csv"), "--out", centre / "set")
    labelled = scored(centre, centre / "set", "--checkpoint", "seismollm")
    for tables in (continuous, labelled):
        assert [(row["reference"], row["recall_0.5s"]) for row in tables["Picks"]] == [(1, 1), (1, 1)]
        assert [row["distance_km"] for row in tables["By distance"]] == ["[10.0, 25.0)"]
    distances = [
        next(r["mae"] for r in t["Values"] if r["output"] == "distance_km") for t in (continuous, labelled)
    ]
    assert distances[0] == pytest.approx(distances[1], abs=1)


def test_slices_of_a_set(made_set, tmp_path):
    whole = scored(tmp_path, made_set)
    options = ["components=Z", "rate_hz=40", "as_acceleration=true", "skip_event_fraction=0.5"]
    poor = scored(tmp_path, made_set, *(f"--option={option}" for option in options))
    assert (whole["Picks"][0]["reference"], poor["Picks"][0]["reference"]) == (24, 12)
    assert whole["Picks"][0]["recall"] > 0.8
    assert "back_azimuth_deg" in {row["output"] for row in whole["Values"]} - {
        row["output"] for row in poor["Values"]
    }


def test_an_option_that_would_be_ignored_is_an_error(centre):
    with pytest.raises(InputError, match="components cannot be used on waveforms"):
        run("evaluate", centre / "archive", "--option", "components=Z")


@pytest.mark.parametrize(
    ("task", "table", "count"), [("distance", "Values", "count"), ("polarity", "Polarity", "matched")]
)
def test_a_single_task_model_is_scored_at_the_reference_picks(made_set, tmp_path, task, table, count):
    family = get_family("seismollm")
    blocks = [{"channels": 6, "kernels": [3], "stride": 2}] * 3
    config = family.configure("paper", {"tasks": [task], "blocks": blocks, "layers": 1})
    Checkpoint(family, config, family.build(config)).save(tmp_path / "run")
    tables = scored(tmp_path, made_set, "--checkpoint", tmp_path / "run")
    assert "Picks" not in tables
    assert [row[count] for row in tables[table]] == [24]


def metadata_of(centre, *arguments):
    result = CliRunner().invoke(
        app, ["dataset", *map(str, arguments), "--out", str(centre / "set")], catch_exceptions=False
    )
    return open_labelled_set(centre / "set").metadata, result.output


def test_a_set_has_the_origin_place_and_ground_motion_that_its_inputs_hold(centre):
    origin = P_TIME - 2
    (centre / "events.csv").write_text(
        f"id,time,latitude,longitude,depth,mag,magType,type\n"
        f"e1,{origin},{EPICENTRE[0]},{EPICENTRE[1]},5,1.2,ml,quarry blast\n"
    )
    table, _ = metadata_of(centre, centre / "archive", *reference(centre, "csv"))
    expected = {
        "source_origin_time": str(origin),
        "source_depth_km": "5.0",
        "source_magnitude": "1.2",
        "source_type": "quarry blast",
        "station_latitude_deg": "47.737167",
        "station_elevation_m": "860.0",
        "trace_units": "m/s",
    }
    assert table.iloc[0][list(expected)].to_dict() == expected
    velocity = obspy.read().detrend("demean").remove_sensitivity(obspy.read_inventory())
    stored = open_labelled_set(centre / "set").trace(0, 100.0).waveform
    assert np.abs(stored).max(1) == pytest.approx(np.abs(velocity.max()), rel=0.05)
    acceleration = obspy.read().remove_response(
        obspy.read_inventory(), output="ACC", pre_filt=(0.2, 0.5, 40, 50)
    )
    assert float(table.trace_pga_gal[0]) == pytest.approx(
        100 * np.abs(acceleration.max()[1:]).prod() ** 0.5, rel=0.25
    )


def test_false_events_are_left_out_and_counted_and_a_formula_stays_text(centre):
    (centre / "picks.csv").write_text(
        f"event,sta,phase,time\n=1+1,RJOB,P,{P_TIME}\nghost,RJOB,P,{P_TIME + 12}\n"
    )
    (centre / "events.csv").write_text("event_id,type\n=1+1,earthquake\nghost,not existing\n")
    table, printed = metadata_of(centre, centre / "archive", *reference(centre, "csv"))
    assert table.source_id.tolist() == ["=1+1"]
    assert ",'=1+1," in (centre / "set/metadata.csv").read_text()
    assert "events left out because they are marked false: 1" in printed


@pytest.mark.parametrize("suffix", [".xml", ".scml", ".parquet"])
def test_our_own_picks_all_become_model_labelled_traces(centre, suffix):
    picks = [
        Pick("BW.RJOB.", channel, phase, (time + delay_s).ns, 0.9)
        for delay_s in (0, 8, 16)
        for phase, time in (("P", P_TIME), ("S", S_TIME))
        for channel in ("EHZ", "HNZ")
    ]
    PickList(picks).write(centre / f"own{suffix}")
    table, printed = metadata_of(centre, centre / "archive", "--picks", centre / f"own{suffix}")
    assert table[["trace_p_status", "trace_s_status"]].to_numpy().tolist() == [["model-labelled"] * 2] * 3
    assert "as two sensors of a station do: 6" in printed


def test_a_data_centre_gives_the_set_that_its_files_do_and_a_failure_is_taken_up_again(centre):
    from_files, _ = metadata_of(centre, centre / "archive", *reference(centre, "xml"))
    shutil.rmtree(centre / "set")
    contents = obspy.read(), obspy.read_inventory(), obspy.read_events(centre / "picks.xml")
    with Centre(
        *contents, fault=lambda service, _: (400, {}, b"no") if service == "dataselect" else None
    ) as server:
        arguments = "--fdsn", server.url, "--start", P_TIME - 60, "--end", P_TIME + 60, "--min-magnitude", 1
        with pytest.raises(InputError, match=r"gave no waveform files.*not fetched"):
            metadata_of(centre, *arguments)
        server.fault = lambda *_: None
        server.requests.clear()
        fetched, _ = metadata_of(centre, *arguments)
    assert [service for service, _ in server.requests] == ["dataselect"]
    assert fetched.drop(columns="waveform_file").equals(from_files.drop(columns="waveform_file"))
    assert not (centre / "set.unfinished").exists()


def test_a_file_a_channel_is_one_sensor_and_a_second_sensor_adds_no_false_picks(centre):
    whole = scored(centre, centre / "archive", *reference(centre, "csv"))
    for trace in obspy.read():
        trace.stats.channel = f"HN{trace.stats.channel[-1]}"
        trace.write(centre / "archive" / trace.id, "MSEED")
    assert scored(centre, *(centre / "archive").iterdir(), *reference(centre, "csv")) == whole


def test_a_new_version_is_scored_beside_the_one_in_service(centre):
    release = Path(__file__).parents[2] / "compatibility/release_1/repository"
    arguments = centre / "archive", *reference(centre, "csv"), "--repository", release
    printed = run("evaluate", *arguments, "--compare", "--json", centre / "both.json")
    assert printed.startswith(f"New: seismollm version 1, in {release}\nOld: seismollm version ")
    both = json.loads((centre / "both.json").read_text())
    assert "bundled" in both["compared_with"]["description"]
    for side, alone in (("new", arguments), ("old", arguments[:-2])):
        rows = [row for row in both["tables"]["Picks"] if row["model"] in (side, "both")]
        assert [{k: v for k, v in row.items() if k != "model"} for row in rows] == scored(centre, *alone)[
            "Picks"
        ]
    with pytest.raises(InputError, match="different tasks"):
        run("evaluate", centre / "archive", "--checkpoint", "seisclip", "--compare")


def test_a_report_never_replaces_an_input(centre):
    with pytest.raises(InputError, match="is an input too"):
        run("evaluate", centre / "archive", *reference(centre, "csv"), "--json", centre / "picks.csv")
