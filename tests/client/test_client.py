# ruff: noqa: F401, F811 (fixtures are imported by name)
import asyncio
import inspect
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import obspy
import pytest

from quakeserve import InputError, QuakeserveError
from quakeserve.client import AsyncClient, Client, Grid
from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.runtime.manifest import StageSpec, TensorSpec
from support.picking import Watched, clean, client, runner
from support.recordings import START, assert_same_arrivals, changed, recording
from support.toy_model import publish_stages, publish_toy_model
from support.triton import running_triton, toy_repository, toy_server


def test_grpc_and_in_process_give_the_same_answers(toy_server, clean):
    with Client(toy_server.grpc_address) as remote:
        picks = remote.pick(recording())
    assert_same_arrivals(picks, clean, 0)
    assert [pick.probability for pick in picks] == pytest.approx([one.probability for one in clean], abs=2e-4)


def test_a_client_follows_a_change_of_the_served_models_settings(toy_server, tmp_path, clean):
    publish_toy_model(tmp_path, fused=True, settings=PickerSettings(sampling_rate_hz=50))
    with running_triton(tmp_path) as first, Client([first.grpc_address, toy_server.grpc_address]) as remote:
        first.kill()
        assert_same_arrivals(remote.pick(recording()), clean, 0)


def test_threads_and_a_running_event_loop_get_the_same_answers(toy_repository, client, clean):
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(client.pick, [recording()] * 8)) == [clean] * 8

    async def notebook():
        async with AsyncClient(repository=toy_repository, threads=1) as twin:
            assert await twin.annotate(recording()) == client.annotate(recording())
            return [client.pick(recording()), *await asyncio.gather(*map(twin.pick, [recording()] * 2))]

    assert asyncio.run(notebook()) == [clean] * 3


def test_the_stream_is_left_as_it_was(client):
    stream = changed(recording(), lambda data: data.astype(float))
    stream[0].data[500:900] = 0
    before = stream.copy()
    client.pick(stream, units="m/s")
    assert stream == before


def test_probability_traces_peak_at_the_picks_and_keep_gaps_across_chunks(client):
    start = obspy.UTCDateTime("2021-03-04T05:58:00.003")
    stream = recording(start=start).cutout(start + 150, start + 160)
    curves, pick = client.annotate(stream), client.pick(stream)[0]
    assert [trace.id for trace in curves] == ["XX.ONE..HHP"] * 2 + ["XX.ONE..HHS"] * 2
    assert (curves[0].stats.starttime, curves[0].stats.npts) == (start, stream[0].stats.npts)
    assert start + curves[0].data.argmax() / 100 == pick.time
    assert curves[0].data.max() == pytest.approx(pick.probability, abs=1e-4)
    with pytest.raises(InputError, match="no data"):
        client.annotate(obspy.Stream())


def test_thresholds_are_by_phase_and_mistakes_are_refused(client, clean, toy_repository):
    assert client.pick(recording(), p_threshold=0.999) == clean.select(phase="S")
    with pytest.raises(TypeError, match="overlap"):
        client.pick(recording(), overlap=100)
    for options in (
        {"s_threshold": 30},
        {"p_threshold": np.nan},
        {"start": "soon"},
        {"start": START, "end": START},
    ):
        with pytest.raises(InputError):
            client.pick(recording(), **options)
    with pytest.raises(InputError, match="Expected an ObsPy Stream"):
        client.pick(np.zeros((3, 6000)))
    with pytest.raises(InputError, match="no such file"):
        client.pick("no-such.mseed")
    with pytest.raises(InputError, match="its own repository"):
        Client("127.0.0.1:1", repository=toy_repository)


def test_the_models_settings_are_honoured(runner):
    hum = changed(recording(), lambda data: data + 1e5 * np.sin(np.arange(len(data)) / 200))
    withheld = ("magnitude", "back_azimuth_deg")
    watched = Watched(runner, step_samples=1000, prefilter={"highpass_hz": 1}, withheld_outputs=withheld)
    pick = Client.from_runner(watched).pick(hum).select(start=START + 60)[0]
    assert len(watched.windows) == 26
    assert np.abs(watched.windows[1:]).max() < 5000
    assert pick.magnitude is pick.magnitude_type is pick.back_azimuth_deg is None
    assert pick.distance_km is not None
    assert (
        Client.from_runner(Watched(runner, polarity_threshold=1)).pick(recording())[0].polarity
        == "undecidable"
    )


def test_a_model_with_an_odd_window_another_rate_and_only_probabilities(tmp_path):
    def build(g):
        level = g("Abs", g("Slice", "waveform", [0], [2], [1]))
        g("Div", level, g("Add", level, 1000.0), out="phase_probability")

    inputs = [TensorSpec(name="waveform", shape=(3, 3001))]
    outputs = [TensorSpec(name="phase_probability", shape=(2, 3001))]
    settings = {"sampling_rate_hz": 50, "window_samples": 3001, "step_samples": 1501, "stacking": "max"}
    stage = StageSpec(name="all", inputs=inputs, outputs=outputs)
    publish_stages(tmp_path, "odd", [(stage, build)], inputs, outputs, settings=settings, max_batch_size=3)
    with Client(model="odd", repository=tmp_path) as client:
        picks = client.pick(recording(), units="nm/s")
    assert [pick.time - START for pick in picks] == pytest.approx([70.04, 74.06, 205.04, 210.06], abs=0.03)
    assert picks[0].polarity is picks[0].magnitude is picks[0].distance_km is None
    assert picks[0].amplitude_m_s > 0


def test_one_failing_station_does_not_stop_the_rest(client, clean):
    overflowing = changed(recording(station="BAD"), lambda data: np.abs(data) * 1e304 + 1e307)
    picks = client.pick(overflowing + recording())
    assert picks == clean
    assert [(notice.kind, notice.source) for notice in picks.skipped] == [("failed", "XX.BAD..HH")]


def test_a_pick_list_prints_briefly_and_selects(client):
    picks = client.pick(recording() + recording(station="TWO") + recording(station="SIX"))
    assert repr(picks).startswith("12 picks (6 P, 6 S)") and len(repr(picks).splitlines()) == 8
    assert len(picks.select(station="XX.T*", phase="s")) == 2
    assert len(picks.select(station="XX.ONE.", end=START + 100)) == 2
    assert not picks.select(min_probability=0.999)


def test_the_async_client_has_every_method_with_the_same_arguments():
    names = [name for name in vars(Client) if not name.startswith("_")]
    assert {"pick", "shaking", "manifest"} <= set(names)
    for name in [*names, "__init__"]:
        blocking, twin = getattr(Client, name), getattr(AsyncClient, name)
        if isinstance(blocking, property):
            assert isinstance(twin, property), name
            continue
        assert inspect.signature(twin).parameters == inspect.signature(blocking).parameters, name
        assert inspect.iscoroutinefunction(twin) == (name not in ("__init__", "from_runner")), name


def test_the_async_client_does_the_other_tasks_too():
    event, sites = (34.2, -118.55, 17, 6.7), Grid(34, 34.1, -118.5, -118.4, 0.1)

    async def forecast():
        twin = AsyncClient(model="quakeformer", threads=1)
        with pytest.raises(QuakeserveError, match="not connected"):
            _ = twin.manifest
        async with twin:
            return await twin.shaking(event, sites=sites), Client.from_runner(twin.runner).shaking(
                event, sites
            )

    awaited, blocking = asyncio.run(forecast())
    assert len(awaited) == 4 and awaited.to_dataframe().equals(blocking.to_dataframe())


def test_rename_reaches_channels_that_cannot_be_recognised_in_a_list_of_files(client, clean, tmp_path):
    paths = [tmp_path / f"{number}.mseed" for number in range(3)]
    names = {}
    for number, (trace, path) in enumerate(zip(recording(), paths, strict=True)):
        names[f"X0{number}"] = trace.stats.channel
        trace.stats.channel = f"X0{number}"
        trace.write(path, "MSEED")
    assert client.pick(paths)[0].polarity is None  # nothing says which channel is the vertical
    assert client.pick(paths, rename=names) == clean
    assert {trace.stats.channel for trace in client.annotate(paths, rename=names)} == {"HHP", "HHS"}


def test_an_empty_selection_says_what_was_found(client):
    reason = client.pick(recording(), stations="CI.CLC").empty_reason
    assert "XX.ONE" in reason and str(START.date) in reason
