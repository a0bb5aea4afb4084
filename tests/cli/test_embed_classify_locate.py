"""The three commands with the bundled SeisCLIP models."""

import io

import numpy as np
import obspy
import pandas as pd
import pytest
from obspy.geodetics import gps2dist_azimuth
from typer.testing import CliRunner

from quakeserve.cli.main import app
from quakeserve.client import Client, Embeddings
from quakeserve.common.errors import InputError
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.server.local import LocalRunner
from quakeserve.training.data.splits import event_rank
from support.made_events import event_streams, made_network
from support.recordings import START, recording
from support.shared_data import SHARED, needs_shared
from support.triton import running_triton

WEIYUAN = SHARED / "data/traces/weiyuan_desc"


def command(*arguments, status=0):
    result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == status, result.output
    return pd.read_csv(io.StringIO(result.stdout)) if result.stdout else None


@pytest.fixture
def example(tmp_path):
    obspy.read().write(tmp_path / "example.mseed", "MSEED")
    return tmp_path / "example.mseed"


def test_embed_prints_a_vector_and_goes_on_past_a_bad_file(example, tmp_path):
    (tmp_path / "bad.mseed").write_text("not waveforms")
    table = command("embed", example, tmp_path / "bad.mseed", status=3)
    assert table.station.tolist() == ["BW.RJOB."]
    assert np.linalg.norm(table.filter(like="embedding_")) == pytest.approx(1, abs=1e-4)


def test_embed_finds_the_event_with_the_same_s_minus_p(tmp_path):
    events = [(20, 22), (100, 106), (180, 194)]
    recording(240, events).write(tmp_path / "old.mseed", "MSEED")
    recording(80, [(20, 26.2)], station="NEW", seed=1).write(tmp_path / "new.mseed", "MSEED")
    (tmp_path / "times.csv").write_text("\n".join(["time", *(str(START + p_s) for p_s, _ in events)]))
    outputs = ["--out", tmp_path / "old.npz", "--map", tmp_path / "map.png"]
    command("embed", tmp_path / "old.mseed", "--times", tmp_path / "times.csv", *outputs)
    assert len(Embeddings.read(tmp_path / "old.npz")) == 3
    assert (tmp_path / "map.png").stat().st_size > 10_000
    found = command("embed", tmp_path / "new.mseed", "--time", START + 20, "--search", tmp_path / "old.npz")
    assert found.neighbour_time[0] == str(START + 100)


def test_a_library_of_an_earlier_bundled_version_is_searched_with_that_version(example, tmp_path):
    with LocalRunner("seisclip", version=1) as runner:
        Client.from_runner(runner).embed(example).write(tmp_path / "old.npz")
    result = CliRunner().invoke(app, ["embed", str(example), "--search", str(tmp_path / "old.npz")])
    assert "Using version 1 of seisclip" in result.stderr
    assert pd.read_csv(io.StringIO(result.stdout)).similarity[0] == pytest.approx(1, abs=1e-3)


def test_classify_gives_probabilities_and_the_models_caveat(example):
    result = CliRunner().invoke(app, ["classify", str(example)], catch_exceptions=False)
    row = pd.read_csv(io.StringIO(result.stdout)).iloc[0]
    assert row.filter(like="probability_").sum() == pytest.approx(1, abs=1e-3)
    assert row["class"] == "earthquake"
    assert row.probability == row.probability_earthquake
    assert "explosions are all from the Pacific Northwest" in result.stderr


def test_classify_gives_noise_no_class_and_a_far_event_no_guess(tmp_path):
    stream = recording(60, (), station="QUIET")[:1] + recording(60, (), station="FAR")[:1]
    after_s = np.maximum(stream[1].times() - 10, 0)
    stream[1].data = stream[1].data + 1e3 * stream[1].data.std() * np.sin(4 * np.pi * after_s) * np.exp(
        -after_s / 8
    )
    with Client(model="seisclip-event-type") as client:
        far, quiet = client.classify(stream, START + 10, min_probability=0).to_dataframe().to_dict("records")
    assert far["class"] == "undecided" and "lower frequency" in far["reason"]
    assert pd.isna(quiet["class"]) and "no arrival" in quiet["reason"]
    assert np.isnan([far["probability"], far["probability_earthquake"], quiet["probability"]]).all()


@needs_shared
@pytest.mark.parametrize(
    ("fault", "reason"),
    [
        ("noise", "no arrival"),
        ("swapped", "do not fit"),
        ("late", "onset is outside"),
        ("slow", "lasts|frequency|onset"),
    ],
)
def test_locate_is_blank_for_records_unlike_its_own(fault, reason):
    events = pd.read_csv(WEIYUAN / "metadata.csv").source_id
    stream, inventory, row = event_streams(WEIYUAN, events[event_rank(events).argmin()])
    time = obspy.UTCDateTime(row.source_origin_time) - 7 * (fault == "late")
    codes = ["YX360", "YX305", "YX348", "YX344", "YX287", "YX357"]  # those that the model reads
    stream = obspy.Stream([trace for trace in stream if trace.stats.station in codes])
    for seed, trace in enumerate(stream):
        if fault == "swapped":
            trace.stats.station = codes[::-1][codes.index(trace.stats.station)]
        elif fault == "noise":
            trace.data = np.random.default_rng(seed).normal(size=len(trace))
        elif fault == "slow":  # as a larger event, with its P at the same time
            trace.data = np.interp((trace.times() - 11) / 8 + 11, trace.times(), trace.data)
    with Client(model="seisclip-location") as client:
        table = client.locate(stream, time, inventory).to_dataframe()
    assert table[["latitude", "longitude", "depth_km", "magnitude"]].isna().all(axis=None)
    assert table.reason.str.contains(reason).all()


def test_locate_refuses_another_region(tmp_path):
    stream, inventory, row = event_streams(made_network(), "event0")
    stream.trim(endtime=stream[0].stats.starttime + 30, pad=True, fill_value=0)
    for trace in stream:
        trace.data += np.random.default_rng(0).normal(0, 0.01, len(trace)).astype(np.float32)
    with pytest.raises(InputError, match="outside the model's region"):
        Client(model="seisclip-location").locate(stream, row.source_origin_time, inventory)


@needs_shared
def test_locate_places_an_unseen_weiyuan_event(tmp_path):
    events = pd.read_csv(WEIYUAN / "metadata.csv").source_id
    stream, inventory, row = event_streams(WEIYUAN, events[event_rank(events).argmin()])
    stream.write(tmp_path / "event.mseed", "MSEED")
    inventory.write(tmp_path / "stations.xml", "STATIONXML")
    arguments = [tmp_path / "event.mseed", "--inventory", tmp_path / "stations.xml"]
    found = command("locate", *arguments, "--time", row.source_origin_time).iloc[0]
    assert (
        gps2dist_azimuth(found.latitude, found.longitude, row.source_latitude_deg, row.source_longitude_deg)[
            0
        ]
        < 2000
    )
    assert found.magnitude == pytest.approx(row.source_magnitude, abs=0.7)


def test_triton_gives_the_answers_of_this_process(example):
    from quakeserve.client.remote import GrpcRunner

    rng = np.random.default_rng(0)
    stations = {
        "station_waveforms": rng.normal(size=(2, 5, 3, 2400)).astype(np.float32),
        "station_position_km": rng.normal(size=(2, 5, 3)).astype(np.float32),
    }
    with running_triton(BUNDLED_REPOSITORY, models=("seisclip", "seisclip-location")) as server:
        served = command("embed", example, "--server", server.grpc_address)
        remote = GrpcRunner(server.grpc_address, "seisclip-location")
        hypocentre_km = remote.run(stations)["hypocentre_km"]
        remote.close()
    pd.testing.assert_frame_equal(served, command("embed", example), atol=1e-3)
    np.testing.assert_allclose(
        hypocentre_km, LocalRunner("seisclip-location").run(stations)["hypocentre_km"], atol=0.01
    )
