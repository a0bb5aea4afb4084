import numpy as np
import obspy
import pytest
from obspy.signal.rotate import rotate_ne_rt

from quakeserve.client import Client
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.runtime.engine import supported_precisions
from quakeserve.runtime.machine import has_vnni
from quakeserve.server.local import LocalRunner
from quakeserve.training.checkpoint import CheckpointRunner, load_checkpoint
from quakeserve.training.evaluator import evaluate
from quakeserve.training.recipe import read_recipe
from quakeserve.training.report import EvaluationRequest
from quakeserve.waveforms import resample
from support.rjob import P_TIME, S_TIME
from support.shared_data import RIDGECREST, needs_shared


@pytest.fixture(scope="module")
def client():
    return Client()


def only_p(picks):
    (pick,) = picks.select(phase="P")
    return pick


@pytest.mark.parametrize("precisions", ["", "bf16", "int8", "fp32"])
def test_the_example_earthquake_on_any_kind_of_cpu(monkeypatch, precisions):
    monkeypatch.setenv("QUAKESERVE_PRECISIONS", precisions)
    if precisions and precisions not in supported_precisions():
        pytest.skip(f"this CPU has no {precisions} instructions")
    if precisions == "int8" and not has_vnni():
        pytest.skip("the bundled weights have 8 bits, which need VNNI")
    runner = LocalRunner()
    assert not precisions or precisions in runner.precisions.values()
    p, s = Client.from_runner(runner).pick(obspy.read())
    assert (p.phase, s.phase, p.polarity) == ("P", "S", "negative")
    assert abs(p.time - P_TIME) <= 0.05
    assert abs(s.time - S_TIME) <= 0.1
    assert 2 < p.distance_km < 12  # S follows P by a second


def test_the_bundled_checkpoint_is_the_served_model_and_follows_its_recipe(client):
    checkpoint, recipe = load_checkpoint("seismollm"), read_recipe("seismollm-lean")
    assert checkpoint.config == checkpoint.family.configure(recipe.preset, recipe.model)
    for ours, served in zip(
        Client.from_runner(CheckpointRunner(checkpoint)).pick(obspy.read()),
        client.pick(obspy.read()),
        strict=True,
    ):
        assert abs(ours.time - served.time) <= 0.03


def test_ten_times_the_ground_motion_is_one_more_magnitude(client):
    stream = obspy.read()
    before = only_p(client.pick(stream, obspy.read_inventory()))
    for trace in stream:
        trace.data *= 10
    after = only_p(client.pick(stream, obspy.read_inventory()))
    assert (before.magnitude_type, after.magnitude - before.magnitude) == ("ML", pytest.approx(1, abs=0.03))


def test_turning_the_sensor_turns_the_back_azimuth(client):
    stream = obspy.read()
    before = only_p(client.pick(stream)).back_azimuth_deg
    # With a back-azimuth of 270, radial is east and transverse is south: the axes turn by 90 degrees.
    stream[1].data, stream[2].data = rotate_ne_rt(stream[1].data, stream[2].data, 270)
    assert (before - only_p(client.pick(stream)).back_azimuth_deg) % 360 == pytest.approx(90, abs=15)


def test_two_events_in_a_window_each_get_their_own_values(client):
    stream = obspy.read().filter("highpass", freq=1)
    first = np.stack([trace.data for trace in stream]) * 1e-9
    # The same earthquake from the opposite side, slowed down as if further away, and larger.
    second = resample(first, 100, 250)[:, :3500] * [[3], [-3], [-3]] * np.linspace(0, 4, 3500).clip(0, 1)
    both = np.pad(first, ((0, 0), (0, 3000)), "wrap") * np.linspace(12, -10, 6000).clip(0, 1)
    both[:, 2500:] += second
    for trace, samples in zip(stream, both, strict=True):
        trace.data = samples
    near, far = client.pick(stream, units="m/s").select(phase="P", min_probability=0.5)
    assert far.time - stream[0].stats.starttime == pytest.approx(25 + 2.5 * 4.7, abs=0.15)
    assert far.distance_km > 2 * near.distance_km
    assert far.magnitude > near.magnitude + 0.7
    assert (far.back_azimuth_deg - near.back_azimuth_deg) % 360 == pytest.approx(180, abs=30)


def test_the_bundle_is_small():
    assert sum(path.stat().st_size for path in BUNDLED_REPOSITORY.rglob("*") if path.is_file()) < 40e6


@needs_shared
def test_recall_on_the_ridgecrest_hour():
    request = EvaluationRequest((RIDGECREST / "waveforms",), {"picks": RIDGECREST / "picks.csv"})
    table = evaluate(LocalRunner(), request).tables["Picks"]
    # Just under the model card's figures, for P and S.
    assert (table["recall"] >= [0.745, 0.63]).all()
    assert (table["recall_0.5s"] >= [0.82, 0.81]).all()
