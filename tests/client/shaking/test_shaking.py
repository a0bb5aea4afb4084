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
from quakeserve.training.checkpoint import load_checkpoint
from quakeserve.training.checkpoint_runner import CheckpointRunner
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
        ((*NORTHRIDGE[:3], 8.5), SITES, None, "Magnitude 8.5 is outside the range"),
        ((34.2, -118.55, 90, 6), SITES, None, "Depth .* outside the range"),
        ((34.2, -118.5, 1, 7.3), SITES, None, "above the largest that the model was trained on"),
        ((42.4, 13.4, 10, 6), SITES, None, "epicentre .* outside the region"),
        (NORTHRIDGE, SITES.assign(lon=[-118.5, -118.2, 117.2]), None, "1 of 3 sites are outside the region"),
        (NORTHRIDGE, SITES, SITES.assign(pga_gal=[0.5, 0.1, 0.02]), "Are they in gal"),
        (NORTHRIDGE, SITES, SITES.assign(pga_gal=[500, 0.01, 20]), "differ from the rest"),
        (NORTHRIDGE, SITES, SITES.assign(pga_gal=[500, 0, None]), "2 observations .* left out"),
    ],
)
def test_doubtful_input_is_answered_with_a_warning(client, event, sites, observed, message):
    with pytest.warns(UserWarning) as caught:
        table = client.shaking(event, sites, observed).to_dataframe()
    assert pd.Series([str(warning.message) for warning in caught]).str.contains(message).any()
    assert np.isfinite(table.pga_gal).all() and table.extrapolated.any() == (observed is None)


def test_the_wrong_model_or_evidence_is_refused(client, warner):
    with pytest.raises(InputError, match="train an early-warning model"):
        client.shaking(None, SITES, waveforms=event_stream(), units="m/s", first_p=ORIGIN, seconds=2)
    with pytest.raises(InputError, match="is an early-warning model"):
        warner.shaking(EVENT, STATIONS)
    with pytest.raises(InputError, match="need a gain"):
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
    with pytest.warns(UserWarning) as caught:
        warn(event_stream((*EVENT[:3], 6)))
    assert any("will underestimate" in str(warning.message) for warning in caught)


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
    assert status == 0 and "warning: Magnitude 9 is outside" in errors


def test_serving_needs_no_torch():
    modules = "quakeserve.client.shaking.estimate, quakeserve.client.generating.training_set"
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
