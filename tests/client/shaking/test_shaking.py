# ruff: noqa: F401, F811 (fixtures are imported by name)
import io
import json
import subprocess
import sys
from pathlib import Path

import h5py
import numpy as np
import pandas as pd
import pytest

from quakeserve.client import Client, Grid
from quakeserve.common.errors import InputError
from quakeserve.training.checkpoint import CheckpointRunner, load_checkpoint
from quakeserve.training.tasks.shaking.data import Records, ShakingData
from support.made_networks import (
    EVENT,
    ORIGIN,
    STATIONS,
    event_stream,
    published,
    quakeserve,
    trained,
    workshop,
)

pytestmark = pytest.mark.filterwarnings("error::UserWarning:quakeserve", "error::UserWarning:.*test_shaking")

NORTHRIDGE = (34.2, -118.55, 17, 6.7)
SITES = pd.DataFrame(
    {"station_id": ["near", "=mid", "far"], "lat": [34.2, 34.05, 33.7], "lon": [-118.5, -118.2, -117.2]}
)


@pytest.fixture(scope="module")
def client():
    with Client(model="quakeformer", threads=1) as client:
        yield client


@pytest.fixture(scope="module")
def warner():
    with Client(model="warner", repository=published("warner"), threads=1) as client:
        yield client


def pga(shaking):
    return shaking.to_dataframe().pga_gal.to_numpy()


def test_the_bundled_forecast_falls_with_distance_and_rises_with_magnitude(client):
    near, middle, far = pga(client.shaking(NORTHRIDGE, SITES))
    assert 1200 > near > 150 and near > middle > far > 3
    sizes = [
        pga(client.shaking((*NORTHRIDGE[:3], magnitude), SITES)) for magnitude in np.arange(3.2, 7.3, 0.5)
    ]
    assert (np.diff(sizes, axis=0) > 0).all()


def test_observations_pull_the_map_and_narrow_sigma_where_they_are(client):
    forecast = client.shaking(NORTHRIDGE, SITES).to_dataframe()
    observed = forecast[:2].assign(pga_gal=3 * forecast.pga_gal)
    result = client.shaking(NORTHRIDGE, SITES, observed).to_dataframe()
    gain = result.pga_gal / forecast.pga_gal
    assert gain[0] > 2.2 and 1.2 < gain[2] < gain[0] and (result.sigma_ln < 0.7 * forecast.sigma_ln)[:2].all()


def test_a_site_gets_the_same_answer_among_ten_thousand(client):
    observed = SITES.assign(pga_gal=[500, 90, 20])
    grid = client.shaking(NORTHRIDGE, Grid(33.8, 34.79, -118.8, -117.81, 0.01), observed).to_dataframe()
    assert len(grid) == 10_000
    some = grid.iloc[[9999, 0, 4321]]
    np.testing.assert_allclose(pga(client.shaking(NORTHRIDGE, some, observed[::-1])), some.pga_gal, rtol=1e-3)


@pytest.mark.parametrize(
    ("event", "sites", "observed", "message"),
    [
        ((*NORTHRIDGE[:3], 9.5), SITES, None, "magnitude is outside the model's range, 2.95 to 7.46"),
        ((*NORTHRIDGE[:3], 1.0), SITES, None, "magnitude is outside"),
        ((34.2, -118.55, 600, 6), SITES, None, "depth is outside"),
        ((34.2, 118.55, 17, 6.7), SITES, None, "epicentre is outside the region"),
        (NORTHRIDGE, SITES.assign(lon=118), None, "none of these sites"),
        (NORTHRIDGE, SITES, SITES.assign(pga_gal=[0.5, 0.1, 0.02]), "Are they in gal"),
        (NORTHRIDGE, SITES, SITES.assign(pga_gal=[5, 1, 0.2]), "Are they in gal"),
    ],
)
def test_what_the_model_does_not_know_is_refused(client, event, sites, observed, message):
    with pytest.raises(InputError, match=message):
        client.shaking(event, sites, observed)


@pytest.mark.parametrize(
    ("event", "place", "reason"),
    [
        (NORTHRIDGE, (51.5, 0), "site is outside the region"),
        (NORTHRIDGE, (37.77, -122.42), "distance is outside"),
        (NORTHRIDGE, (34.2, -118.5, 40), "Vs30 is outside"),
        ((34.2, -118.5, 1, 7.3), (34.2, -118.5), "PGA is outside"),
    ],
)
def test_a_site_outside_the_range_is_blank_with_its_reason(client, event, place, reason, tmp_path):
    sites = pd.DataFrame([(33.7, -117.2, 400), place], columns=["lat", "lon", "vs30"])
    with pytest.warns(UserWarning, match=f"1 of 2 sites are blank: the {reason}"):
        result = client.shaking(event, sites)
    known, blank = result.to_dataframe().itertuples()
    assert known.pga_gal == pytest.approx(pga(client.shaking(event, sites[:1]))[0], rel=1e-3)
    assert (known.reason, known.extrapolated, blank.extrapolated) == ("", False, True)
    assert np.isnan([blank.pga_gal, blank.sigma_ln]).all() and reason in blank.reason
    result.write(tmp_path / "a.json")
    features = json.loads((tmp_path / "a.json").read_text(), parse_constant=pytest.fail)["features"]
    assert features[1]["properties"]["pga_gal"] is None


@pytest.mark.parametrize("fault", [{"pga_gal": 0.01}, {"pga_gal": 0}, {"pga_gal": None}, {"lon": 118.2}])
@pytest.mark.parametrize("count", [2, 3])
def test_a_faulty_observation_does_not_bend_the_map(client, fault, count):
    observed = SITES.assign(pga_gal=[500.0, 90, 20])[:count]
    observed.loc[1, list(fault)] = list(fault.values())
    with pytest.warns(UserWarning, match="left out"):
        result = client.shaking(NORTHRIDGE, SITES, observed)
    np.testing.assert_array_equal(pga(result), pga(client.shaking(NORTHRIDGE, SITES, observed.drop(1))))


def test_early_warning_gives_no_shaking_for_noise(warner):
    stream = event_stream()
    for seed, trace in enumerate(stream):
        trace.data = np.random.default_rng(seed).normal(0, 1e-7, len(trace))
    with pytest.raises(InputError, match="has an arrival"):
        warner.shaking(None, STATIONS, waveforms=stream, units="m/s", first_p=ORIGIN + 1, seconds=3)


def test_the_wrong_model_or_evidence_is_refused(client, warner):
    with pytest.raises(InputError, match="train an early-warning model"):
        client.shaking(None, SITES, waveforms=event_stream(), units="m/s", first_p=ORIGIN, seconds=2)
    with pytest.raises(InputError, match="is an early-warning model"):
        warner.shaking(EVENT, STATIONS)
    with pytest.raises(InputError, match="gain is unknown: give"):
        warner.shaking(None, STATIONS, waveforms=event_stream(), first_p=ORIGIN, seconds=2)
    with pytest.raises(InputError, match="There are no waveforms from"):
        warner.shaking(None, STATIONS, waveforms=event_stream(), units="m/s", first_p=ORIGIN + 900, seconds=2)
    with pytest.raises(InputError, match="over the limit of 2,000"):
        client.shaking(NORTHRIDGE, SITES, pd.concat([SITES.assign(pga_gal=100)] * 700))
    with pytest.raises(InputError, match="does not generate records"):
        client.generate(NORTHRIDGE, SITES)


@pytest.mark.parametrize("rate_hz", [100, 40, 250])
def test_early_warning_uses_no_sample_after_the_given_time(warner, rate_hz):
    stream = event_stream().resample(rate_hz)

    def warn(stream):
        result = warner.shaking(
            None, STATIONS, waveforms=stream, units="m/s", first_p=ORIGIN + 1, seconds=2.5
        )
        return [*pga(result), *result.event.values]

    spoilt = stream.copy()
    for trace in spoilt:
        trace.data[trace.times() > 13.5001] = 1.0
    assert warn(spoilt) == warn(stream) == warn(stream.slice(None, ORIGIN + 3.5, nearest_sample=False))


def test_early_warning_tells_sizes_apart_and_survives_bad_stations(warner):
    def warn(stream):
        return warner.shaking(None, STATIONS, waveforms=stream, units="m/s", first_p=ORIGIN + 1, seconds=4)

    small, large = (warn(event_stream((*EVENT[:3], magnitude))) for magnitude in (1.2, 2.3))
    assert large.event.magnitude > small.event.magnitude + 0.4 and (pga(large) > pga(small)).all()
    stream = event_stream()
    stream[1].data[:] = 0
    for trace in stream[3:6]:
        trace.stats.station = "NEW"
    with pytest.warns(UserWarning) as caught:
        assert len(warn(stream).stations) == 4
    assert [str(warning.message).split()[0] for warning in caught] == ["XX.NEW", "XX.S0"]
    with pytest.raises(InputError, match="would underestimate"):
        warn(event_stream((*EVENT[:3], 6)))


def test_complete_waveforms_reach_the_model_as_in_training():
    checkpoint = load_checkpoint(trained("interpolator"))
    runner, sent = CheckpointRunner(checkpoint), {}
    run = runner.run
    runner.run = lambda inputs: sent.update(inputs) or run(inputs)
    records = Records(ShakingData(path=workshop() / "traces"), True)
    stream, rows = event_stream(), np.arange(6)
    with h5py.File(workshop() / "traces/waveforms.hdf5") as file:
        for number, trace in enumerate(stream):
            trace.data = file[f"data/0XX.S{number // 3}"][number % 3]
    shaking = Client.from_runner(runner).shaking
    result = shaking(records.events[0], STATIONS, waveforms=stream, units="m/s", origin_time=ORIGIN)
    np.testing.assert_allclose(np.log(result.stations[:, 2]), records.ln_pga[rows], atol=1e-3)
    np.testing.assert_allclose(
        sent["waveform"][0], records.windows(rows, checkpoint.config.window), atol=1e-4
    )
    stream[1].data = stream[1].data.clip(-0.3 * stream[1].data.max(), 0.3 * stream[1].data.max())
    with pytest.warns(UserWarning, match="S0 is left out: its record is clipped"):
        shaking(records.events[0], STATIONS, waveforms=stream, units="m/s", origin_time=ORIGIN)
    with pytest.raises(InputError, match="cover the time needed"):
        shaking(EVENT, STATIONS, waveforms=stream.slice(None, ORIGIN + 3), units="m/s", origin_time=ORIGIN)


def test_the_command_writes_csv_geojson_and_a_map(quakeserve, client):
    SITES.to_csv("sites.csv", index=False, sep=";", decimal=",")
    SITES[:1].assign(PGA_gal=700).to_csv("observed.csv", index=False)
    command = (
        "shaking",
        "--event",
        "34.2,-118.55,17,6.7",
        "--sites",
        "sites.csv",
        "--observed",
        "observed.csv",
    )
    status, out, errors = quakeserve(*command)
    assert status == 0 and errors.startswith("Interpolation for M 6.7")
    table = pd.read_csv(io.StringIO(out))
    np.testing.assert_allclose(
        table.pga_gal, pga(client.shaking(NORTHRIDGE, SITES, "observed.csv")), rtol=1e-3
    )
    assert table.station_id.tolist() == ["near", "'=mid", "far"]

    assert quakeserve(*command, "--out", "a.csv", "--out", "a.geojson", "--out", "a.png")[0] == 0
    assert Path("a.csv").read_text() == out and Path("a.png").read_bytes().startswith(b"\x89PNG")
    feature = json.loads(Path("a.geojson").read_text(), parse_constant=pytest.fail)["features"][1]
    assert feature["geometry"]["coordinates"] == [-118.2, 34.05]
    assert (
        feature["properties"]["pga_gal"] == table.pga_gal[1]
        and feature["properties"]["station_vs30_mps"] is None
    )

    for extra, message in (
        (("--out", "a.txt"), "end it in"),
        (("--out", "sites.csv"), "an input too"),
        (("--grid", "1"), "either"),
    ):
        status, _, errors = quakeserve(*command, *extra)
        assert status == 1 and message in errors
    status, _, errors = quakeserve("shaking", "--event", "-33,151,10,9", "--grid", "-33,-32,151,152,1")
    assert status == 1 and "cannot answer for M 9" in errors


def test_serving_needs_no_torch():
    modules = "quakeserve.client.shaking.estimate, quakeserve.client.generating.records"
    subprocess.run(
        [sys.executable, "-c", f"import sys, {modules}; assert 'torch' not in sys.modules"], check=True
    )


def test_observing_stations_are_named_for_the_map_and_channels_can_be_renamed(client, warner):
    observed = SITES.assign(pga_gal=[500, 90, 20])[::-1]
    grid = Grid(34, 34.1, -118.5, -118.4, 0.1)
    assert client.shaking(NORTHRIDGE, grid, observed).station_names == ("far", "=mid", "near")

    evidence = {"units": "m/s", "first_p": ORIGIN + 1, "seconds": 3}
    usual = warner.shaking(None, STATIONS, waveforms=event_stream(), **evidence)
    assert usual.station_names == tuple(STATIONS.station_id)
    stream = event_stream()
    names = {f"LD{trace.stats.channel[-1]}": trace.stats.channel for trace in stream}
    for trace in stream:
        trace.stats.channel = f"LD{trace.stats.channel[-1]}"  # a barometer's code
    renamed = warner.shaking(None, STATIONS, waveforms=stream, rename=names, **evidence)
    np.testing.assert_array_equal(pga(renamed), pga(usual))
