# ruff: noqa: F401, F811 (fixtures are imported by name)
import json
from pathlib import Path

import numpy as np
import obspy
import pandas as pd
import pytest

from quakeserve.client import Client
from quakeserve.client.generating.records import station_codes
from quakeserve.common.errors import InputError
from quakeserve.training.data.labelled import open_labelled_set
from support.made_networks import EVENT, ORIGIN, STATIONS, event_stream, published, quakeserve
from support.triton import running_triton


@pytest.fixture(scope="module")
def client():
    with Client(model="diffusion", repository=published("diffusion"), threads=1) as client:
        yield client


def samples(synthetics):
    return np.array([trace.data for trace in synthetics.stream]).reshape(len(synthetics.stations), 3, -1)


def assert_alike(first, second):
    assert np.linalg.norm(first - second) < 0.02 * np.linalg.norm(first)


def test_a_record_depends_on_the_seed_and_not_on_the_other_stations(client):
    first = samples(client.generate(EVENT, STATIONS, seed=3))
    np.testing.assert_array_equal(samples(client.generate(EVENT, STATIONS, seed=3)), first)
    assert_alike(samples(client.generate(EVENT, STATIONS.iloc[[4, 1]], seed=3)), first[[4, 1]])
    assert (
        abs(np.corrcoef(samples(client.generate(EVENT, STATIONS, seed=4)).ravel(), first.ravel())[0, 1]) < 0.3
    )


def test_each_station_starts_from_the_nearest_observed_record(client):
    observed, given = event_stream().select(station="S[03]"), {"origin_time": ORIGIN, "units": "m/s"}
    result = client.generate(EVENT, STATIONS, observed, **given)
    assert result.stations.observed.tolist() == ["XX.S0"] * 3 + ["XX.S3"] + ["XX.S0"] * 2
    assert not np.array_equal(samples(result), samples(client.generate(EVENT, STATIONS)))
    assert np.isfinite(samples(client.generate(EVENT, STATIONS, observed[0], **given))).all()  # vertical only
    noise = observed.copy()
    for seed, trace in enumerate(noise):
        trace.data = np.random.default_rng(seed).normal(0, 1e-7, len(trace))
    for stream, options, message in (
        (observed, {"units": "m/s"}, "origin time"),
        (observed, {"origin_time": ORIGIN}, "gain is unknown"),
        (observed.slice(None, ORIGIN + 2), given, "does not cover"),
        (noise, given, "holds no arrival"),
        (None, {"seed": -1}, "whole number"),
    ):
        with pytest.raises(InputError, match=message):
            client.generate(EVENT, STATIONS, stream, **options)


def test_station_codes_fit_miniseed_and_never_collide():
    names = pd.Series(["CI.PAS.00", "BK.PAS", "", "town hall", "V0002", "ab1"])
    assert station_codes(names) == ["PAS", "V0001", "V0003", "V0004", "V0002", "AB1"]


def test_the_command_writes_miniseed_marked_as_synthetic(quakeserve):
    command = "generate", "--repository", published("diffusion"), "--grid", "45,45.05,10,10,0.05", "--seed", 7
    status, _, errors = quakeserve(
        *command, "--event", "45,10,5,2", "--origin-time", ORIGIN, "--out", "a.mseed", "--out", "a.png"
    )
    assert status == 0 and "warning" not in errors and Path("a.png").stat().st_size
    stream, description = obspy.read("a.mseed"), json.loads(Path("a.mseed.json").read_text())
    assert [trace.id for trace in stream] == [f"SY.V000{n}..HX{c}" for n in (1, 2) for c in "ZNE"]
    assert (stream[0].stats.starttime, stream[0].stats.npts) == (ORIGIN - 2, 1008)
    assert description["synthetic"] and description["seed"] == 7
    assert description["stations"][1]["distance_km"] == pytest.approx(5.56, abs=0.01)


def test_the_bundled_generator_needs_no_training(quakeserve):
    line = "40.825,40.825,14.14,14.19,0.05"  # 0.5 and 4.6 km from the epicentre
    assert (
        quakeserve("generate", "--event", "40.827,14.135,2.5,3", "--grid", line, "--out", "a.mseed")[0] == 0
    )
    near, far = (np.abs(trace.data) for trace in obspy.read("a.mseed").select(component="Z"))
    assert 1e-2 > near.max() > 2 * far.max() > 1e-5
    near_s, far_s = (np.argmax(one > 0.1 * one.max()) / 100 - 2 for one in (near, far))
    assert 0.5 < near_s < far_s - 0.5 < 4


def test_the_bundled_generator_keeps_to_its_range(tmp_path):
    stations = pd.DataFrame({"name": ["MILAN", "NEAR"], "lat": [45.46, 40.83], "lon": [9.19, 14.15]})
    event = (40.827, 14.135, 2.5, 3.0)
    with Client(model="diffusion", threads=1) as client:
        with pytest.warns(UserWarning, match="1 of 2 stations are left out"):
            made = client.generate(event, stations)
        assert {trace.stats.station for trace in made.stream} == set(made.stations.code) == {"NEAR"}
        for other, places, message in (
            ((*event[:3], 7.0), stations, "magnitude is outside"),
            ((34.2, -118.55, 17, 6.7), stations, "epicentre is outside"),
            (event, stations[:1], "1 of 1 stations are left out"),
        ):
            with pytest.raises(InputError, match=message):
                client.generate(other, places)

        rows = (
            f"2020-01-0{day}T00:00:00,40.827,14.135,2.5,{magnitude}" for day, magnitude in ((1, 7), (2, 3))
        )
        (catalogue := tmp_path / "events.csv").write_text(
            "\n".join(["time,lat,lon,depth_km,magnitude", *rows])
        )
        with pytest.warns(UserWarning, match="left out"):
            assert client.generate_set(catalogue, stations, tmp_path / "set").records == 1
        labels = open_labelled_set(tmp_path / "set").labels
        assert labels.magnitude.tolist() == [3] and labels.distance_km[0] < 2
        with pytest.raises(InputError, match="none of these records"):
            client.generate_set(catalogue, stations[:1], tmp_path / "none")
        assert not (tmp_path / "none").exists()


def test_a_training_set_opens_as_a_labelled_set(quakeserve):
    STATIONS[:2].to_csv("stations.csv", index=False)
    command = (
        "generate",
        "--repository",
        published("diffusion"),
        "--stations",
        "stations.csv",
        "--training-set",
        "set",
    )
    assert quakeserve(*command, "--count", 3)[0] == 0
    traces = open_labelled_set(Path("set"))
    labels = traces.labels
    assert len(traces) == 6 and labels.event_id.nunique() == 3 and labels.magnitude.between(1, 3).all()
    assert (labels.model_labelled == (labels.p_s.notna() | labels.s_s.notna())).all()
    assert (traces.metadata.trace_synthetic == "true").all()
    assert set(traces.metadata.trace_generator) == {"diffusion version 1, seed 0"}
    assert traces.trace(5, 100).waveform.shape == (3, 1008)
    assert "exists already" in quakeserve(*command, "--count", 3)[2]


def test_both_families_answer_and_are_benchmarked_through_triton(client, quakeserve):
    repository = published("warner")
    evidence = {"waveforms": event_stream(), "units": "m/s", "first_p": ORIGIN + 1, "seconds": 3}
    with running_triton(repository, models=("diffusion", "warner")) as server:
        with Client(server.grpc_address, model="diffusion") as remote:
            assert_alike(samples(remote.generate(EVENT, STATIONS)), samples(client.generate(EVENT, STATIONS)))
        with (
            Client(server.grpc_address, model="warner") as remote,
            Client(model="warner", repository=repository) as local,
        ):
            tables = (one.shaking(None, STATIONS, **evidence).to_dataframe() for one in (remote, local))
            pd.testing.assert_frame_equal(*tables, rtol=1e-3)
        for model in ("diffusion", "warner"):
            options = "--latency-only", "--seconds", 0.2, "--json", "bench.json"
            status, _, errors = quakeserve(
                "bench", "--server", server.grpc_address, "--model", model, *options
            )
            assert status == 0, errors
            assert model in Path("bench.json").read_text()
