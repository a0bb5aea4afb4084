"""Embedding, classifying and locating streams, with tiny models trained on made events."""

import io

import numpy as np
import obspy
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from obspy.geodetics import gps2dist_azimuth

from quakeserve.archives.selection import Selection
from quakeserve.catalogues.picks import Pick
from quakeserve.client import Client, Embeddings
from quakeserve.client.windows.inputs import (
    Region,
    WindowReader,
    WindowSettings,
    event_shape,
    read_event_times,
)
from quakeserve.common.errors import InputError
from quakeserve.common.tables import write_table
from quakeserve.export.pipeline import ExportOptions, export
from quakeserve.server.local import LocalRunner
from quakeserve.training.checkpoint import load_checkpoint
from quakeserve.training.evaluator import evaluate
from quakeserve.training.report import EvaluationRequest
from support.made_events import event_streams, made_network, runner_of, trained
from support.recordings import START, changed, recording


@pytest.fixture(scope="module")
def embedder():
    return Client.from_runner(runner_of("seisclip-pretrain"))


@pytest.fixture(scope="module")
def locator():
    return Client.from_runner(runner_of("seisclip-location"))


@given(st.integers(-85, 85), st.integers(-180, 180), st.integers(-300, 300), st.integers(1, 300))
def test_positions_survive_the_projection(latitude, longitude, east_km, north_km):
    region = Region(latitude=latitude, longitude=longitude, radius_km=500)
    point = region.to_degrees(east_km, north_km)
    np.testing.assert_allclose(region.to_km(*np.array(point)), [east_km, north_km], atol=1e-5)
    true_km = gps2dist_azimuth(latitude, longitude, *point)[0] / 1000
    assert np.hypot(east_km, north_km) == pytest.approx(true_km, rel=0.007, abs=0.01)


@settings(max_examples=15)
@given(st.integers(4, 90), st.integers(2, 12), st.integers(0, 90))
def test_windows_cover_a_record_once_even_across_chunks(seconds, step_s, before_hour_s):
    start = obspy.UTCDateTime("2021-03-04T06:00:00") - before_hour_s
    stream = recording(seconds, (), start=start)
    reader = WindowReader(
        stream, WindowSettings(window_samples=1200, lead_s=2), None, Selection(), None, step_s
    )
    windows = list(reader)
    starts_s = [(window.start_ns - start.ns) / 1e9 for window in windows]
    assert starts_s[0] == 0
    assert all(0 < step <= step_s for step in np.diff(starts_s))
    assert max(seconds - 12, 0) - starts_s[-1] <= step_s / 10
    own = stream[0].data[round(starts_s[-1] * 100) :][:1200]
    np.testing.assert_allclose(np.diff(windows[-1].waveform[0, : len(own)]), np.diff(own), atol=0.01)


def test_embeddings_are_unit_vectors_whatever_the_unit(embedder):
    stream = recording(36, [(14, 17)])
    plain, scaled = embedder.embed(stream), embedder.embed(changed(stream, lambda x: x * 1e-9 + 1e-3))
    assert plain.windows.time.tolist() == [pd.Timestamp((START + s).ns, tz="UTC") for s in (2, 14, 26)]
    np.testing.assert_allclose(np.linalg.norm(plain.vectors, axis=1), 1, atol=1e-5)
    np.testing.assert_allclose(scaled.vectors, plain.vectors, atol=1e-3)


def test_p_picks_choose_windows_at_their_own_station(embedder):
    stream = recording(40, [(14, 17)]) + recording(40, [(20, 24)], station="TWO")
    picks = [
        Pick("XX.TWO.", "HHZ", "P", (START + 20).ns, 0.9),
        Pick("XX.TWO.", "HHN", "S", (START + 24).ns, 0.9),
        Pick("XX.GONE.", "HHZ", "P", (START + 20).ns, 0.9),
    ]
    found = embedder.embed(stream, picks)
    assert found.windows.station.tolist() == ["XX.TWO."]
    assert [notice.source for notice in found.notices] == ["XX.GONE."]
    np.testing.assert_allclose(found.vectors[0], embedder.embed(stream, START + 20).vectors[1], atol=1e-5)


def test_a_dead_or_short_station_is_reported_and_the_rest_go_on(embedder):
    dead = changed(recording(12, (), station="DEAD"), lambda x: x * 0)
    found = embedder.embed(dead + recording(2, (), station="SHORT") + recording(6, (), rate_hz=50.0)[:1])
    assert found.windows[["station", "components"]].to_numpy().tolist() == [["XX.ONE.", "Z"]]
    assert found.windows.coverage[0] == pytest.approx(0.5, abs=0.01)
    assert {notice.source.split(".")[1] for notice in found.notices} == {"DEAD", "SHORT"}
    with pytest.raises(InputError, match="dead"):
        embedder.embed(dead)


def test_impossible_requests_name_the_remedy(embedder, locator):
    stream = recording(20, ())
    with pytest.raises(InputError, match="no data at 1999"):
        embedder.embed(stream, "1999-01-01")
    with pytest.raises(InputError, match="cannot be given with times"):
        embedder.embed(stream, START, step_s=5)
    with pytest.raises(InputError, match="does not classify"):
        embedder.classify(stream)
    with pytest.raises(InputError, match="Give an `inventory`"):
        locator.locate(stream, START, None)
    with pytest.raises(InputError, match="must cover 25%"):
        Client.from_runner(runner_of("seisclip-event-type")).classify(stream[1:])


def test_search_agrees_with_brute_force_and_survives_a_file(embedder, tmp_path, monkeypatch):
    monkeypatch.setattr("quakeserve.client.windows.answers.SEARCH_BLOCK_VALUES", 40)
    found = embedder.embed(recording(120, [(14, 17), (50, 52), (86, 89)]))
    similarity = found.vectors @ found.vectors.T - 9 * np.eye(len(found))
    nearest = found.neighbours(count=3)
    assert (
        nearest.neighbour_time.tolist() == found.windows.time[np.argsort(-similarity)[:, :3].ravel()].tolist()
    )

    found.write(tmp_path / "library.npz")
    own = found.neighbours(Embeddings.read(tmp_path / "library.npz"), 1)
    assert (own.time == own.neighbour_time).all()
    assert found.map().shape == found.map("tsne").shape == (10, 2)
    with pytest.raises(InputError, match="embed it again"):
        found.neighbours(Embeddings(found.vectors, found.windows, "another"))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ({"format_version": 99}, "newer release"),
        ({"format_version": np.array([{}])}, "not an .npz"),
        ({}, "not an"),
    ],
)
def test_other_files_are_not_taken_for_libraries(tmp_path, content, message):
    np.savez(tmp_path / "other.npz", **content)
    with pytest.raises(InputError, match=message):
        Embeddings.read(tmp_path / "other.npz")


def test_event_times_are_read_from_catalogues_and_pick_tables(tmp_path):
    path = tmp_path / "times.csv"
    path.write_text("\ufeffTime;Magnitude\r\n2021-03-04T06:06:07+01:00;1,5\r\n")
    assert [time[:2] for time in read_event_times(path)] == [(START.ns, "")]
    path.write_text(f"station,channel,phase,time\nXX.ONE.,HHZ,P,{START}\nXX.ONE.,HHN,S,{START + 2}\n")
    assert read_event_times(path) == [(START.ns, "XX.ONE.", "HHZ")]


def test_text_stays_text_in_tables():
    write_table(
        pd.DataFrame({"class": ["=1+1"], "depth_km": [np.nan], "longitude": [-3.5]}), out := io.StringIO()
    )
    assert out.getvalue().splitlines()[1] == "'=1+1,,-3.5"


def test_events_are_located_across_the_date_line(locator):
    events = [event_streams(made_network(), f"event{day}") for day in range(6)]
    stream = sum((stream for stream, _, _ in events), obspy.Stream())
    times = [row.source_origin_time for _, _, row in events]
    found = locator.locate(stream, times[::-1], events[0][1]).to_dataframe()
    errors_km = [
        gps2dist_azimuth(one.latitude, one.longitude, row.source_latitude_deg, row.source_longitude_deg)[0]
        / 1000
        for one, (_, _, row) in zip(found.itertuples(), events, strict=True)
    ]
    assert np.mean(errors_km) < 3.5
    assert found.station_count.tolist() == [5] * 6
    pd.testing.assert_frame_equal(locator.locate(stream[::-1], times, events[0][1]).to_dataframe(), found)


def test_a_trained_locator_is_blank_where_the_records_fit_no_event_of_its_own(locator):
    stream, inventory, row = event_streams(made_network(), "event0")
    noise, early = stream.copy(), stream.copy()
    for number, (quiet, moved) in enumerate(zip(noise, early, strict=True)):
        quiet.data = np.random.default_rng(number).normal(size=len(quiet))
        moved.data = np.roll(moved.data, -300)
    for records, reason in ((noise, "no arrival"), (early, "onset")):
        found = locator.locate(records, row.source_origin_time, inventory)
        table = found.to_dataframe()
        assert table[["latitude", "longitude", "depth_km", "magnitude"]].isna().all(axis=None)
        assert reason in table.reason[0] and reason in found.notices[0].reason


@pytest.mark.parametrize(
    ("unlearnt", "served"), [("depth_km", {"epicentre_km", "magnitude"}), ("magnitude", {"hypocentre_km"})]
)
def test_an_output_no_better_than_a_constant_is_not_served(tmp_path, locator, unlearnt, served):
    checkpoint = load_checkpoint(trained("seisclip-location"))
    scores = {
        f"{name}_mae": error * (1.1 if name == unlearnt else 0.9)
        for name, error in checkpoint.config.constant_errors.items()
    }
    options = ExportOptions(precision="fp32", check_examples=4)
    if unlearnt == "depth_km":  # it can follow a version that gives a depth
        checkpoint.provenance["validation_scores"] = {}
        export(checkpoint, tmp_path, options)
    checkpoint.provenance["validation_scores"] = scores
    manifest = export(checkpoint, tmp_path, options)
    assert {spec.name for spec in manifest.stages[-1].outputs} == served
    stream, inventory, row = event_streams(made_network(), "event0")
    runner = LocalRunner(manifest.name, tmp_path, threads=1)
    found, whole = (
        client.locate(stream, row.source_origin_time, inventory).to_dataframe().iloc[0]
        for client in (Client.from_runner(runner), locator)
    )
    names = ["latitude", "longitude", "depth_km", "magnitude"]
    expected = [np.nan if name == unlearnt else whole[name] for name in names]
    assert whole[names].notna().all() and found[names].tolist() == pytest.approx(
        expected, abs=0.011, nan_ok=True
    )
    report = evaluate(runner, EvaluationRequest((made_network(),)))
    assert report.tables["Location"].iloc[0].isna().sum() == 1


def test_an_epicentre_is_checked_at_the_training_depth_that_fits_best():
    position_km = np.array([[0, 0, 0], [20, 0, 0], [0, 30, 0], [-40, 0, 0], [0, -10, 0]], float)
    waveforms = np.random.default_rng(0).normal(size=(5, 3, 2400))
    for waveform, path_km in zip(waveforms, np.linalg.norm(position_km - [0, 0, 10], axis=1), strict=True):
        p, s = (round(400 + 100 * path_km / speed_km_s) for speed_km_s in (5.8, 3.3))
        waveform[:, p : s + 100] *= 100
        waveform[:, s : s + 50] *= 3

    def misfit_s(epicentre_km, depths_km):
        settings = WindowSettings(window_samples=2400, lead_s=4, depths_km=depths_km)
        shape = event_shape(waveforms, position_km, np.array(epicentre_km), settings)
        return max(shape["onset_misfit_s"], shape["peak_misfit_s"])

    assert misfit_s([0, 0], (2, 18)) < 0.75 < min(misfit_s([20, 0], (2, 18)), misfit_s([0, 0], (50, 60)))


def test_a_model_that_stores_no_ranges_needs_an_arrival_unless_it_answers_noise():
    stored = WindowSettings(window_samples=1200, lead_s=2, classes=("quake", "Noise"))
    assert set(stored.ranges_of("quake")) == {"arrival_ratio"} and not stored.ranges_of("Noise")


def test_stations_without_a_place_in_the_region_are_left_out(locator):
    stream, inventory, row = event_streams(made_network(), "event0")
    inventory[0][0].latitude = 40
    del inventory[0].stations[1]
    found = locator.locate(stream, row.source_origin_time, inventory)
    assert found.to_dataframe().station_count[0] == 3
    assert [notice.source for notice in found.notices if notice.kind == "skipped"] == ["XX.S0", "XX.S1"]
    with pytest.raises(InputError, match="outside the model's region"):
        locator.locate(stream, row.source_origin_time, inventory, stations="S0,S2,S3")


def test_a_class_below_the_asked_probability_is_undecided():
    client = Client.from_runner(runner_of("seisclip-event-type"))
    stream, _, row = event_streams(made_network(), "event0")
    stream = stream.select(station="S[1-4]")
    plain = client.classify(stream, row.source_origin_time).to_dataframe()
    assert set(plain["class"]) <= {"high", "low"}  # this model has no threshold of its own
    least = plain.probability.max()
    strict = client.classify(stream, row.source_origin_time, min_probability=least).to_dataframe()
    assert strict["class"].tolist() == plain["class"].mask(plain.probability < least, "undecided").tolist()
    assert "undecided" in set(strict["class"])
    assert strict.drop(columns="class").equals(plain.drop(columns="class"))
    for wrong in (-0.1, 80, np.nan):
        with pytest.raises(InputError, match="from 0 to 1"):
            client.classify(stream, min_probability=wrong)


def test_a_mechanism_model_classifies_each_event():
    stream, inventory, row = event_streams(made_network(), "event2")
    client = Client.from_runner(runner_of("seisclip-mechanism"))
    assert (
        client.classify(stream, row.source_origin_time, inventory).to_dataframe()["class"][0] == "strike-slip"
    )
