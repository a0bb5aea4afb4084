"""`bench --against`. The statistics are tested on simulated times, and the command on a gross slowdown."""

import json
import shutil
from types import SimpleNamespace

import numpy as np
import pytest
from typer.testing import CliRunner

from quakeserve.cli.main import app
from quakeserve.client.bench import run
from quakeserve.client.bench.display import comparison_markdown
from quakeserve.client.bench.results import Interval, Subject
from quakeserve.client.bench.run import ComparisonOptions, Turn, compare, ratio_interval
from quakeserve.common.errors import InputError
from quakeserve.runtime.manifest import StageSpec, TensorSpec
from quakeserve.runtime.repository import activate_version
from support.toy_model import publish_stages, publish_stamp_model
from support.triton import require_triton, toy_server  # noqa: F401

STAGES_MS = {"embedder": 0.5, "backbone": 1.0, "heads": 0.5}
SUBJECT = Subject(
    model="m",
    version=1,
    target="openvino",
    through="in process",
    precisions={},
    threads=None,
    input_shapes={},
    input_origins={},
)


class Simulated:
    """On a machine whose speed drifts, and which interrupts a fifth of all turns."""

    label = "models_<new>|*"
    subject = SUBJECT

    def __init__(self, machine, stages_ms):
        self.machine = machine
        self.stages_ms = stages_ms

    def take_turn(self):
        random = self.machine.random
        self.machine.slowness *= random.lognormal(0, 0.02)
        scale = self.machine.slowness * random.lognormal(0, 0.02) * (3 if random.random() < 0.2 else 1)
        parts_ms = {name: scale * ms for name, ms in self.stages_ms.items()}
        return Turn(sum(parts_ms.values()), parts_ms)


def simulate(stages_ms, seed=0):
    machine = SimpleNamespace(random=np.random.default_rng(seed), slowness=1.0)
    return compare(Simulated(machine, stages_ms), Simulated(machine, STAGES_MS), ComparisonOptions(1e-9))


@pytest.fixture
def as_many_rounds_as_a_real_run(monkeypatch):
    monkeypatch.setattr(run, "MIN_ROUNDS", 100)


def bench(*arguments):
    return CliRunner().invoke(
        app, ["bench", "--seconds", "0.01", *map(str, arguments)], catch_exceptions=False
    )


@pytest.mark.usefixtures("as_many_rounds_as_a_real_run")
def test_the_verdict_follows_the_model_and_not_the_machine():
    for seed in range(20):
        same, slower = simulate(STAGES_MS, seed), simulate(STAGES_MS | {"heads": 0.7}, seed)
        assert (same.verdict, same.slowed_stage) == ("passed", None)
        assert (slower.verdict, slower.slowed_stage) == ("slower", "heads")


def test_a_slowdown_at_the_limit_is_undecided_after_every_look():
    found = simulate(STAGES_MS | {"heads": 0.6})
    assert (found.verdict, found.rounds) == ("undecided", run.MAX_LOOKS * run.MIN_ROUNDS)


def test_a_new_stage_is_named_but_none_of_a_model_that_was_cut_differently():
    assert simulate(STAGES_MS | {"table": 2.0}).slowed_stage == "table"
    fused = simulate({"fused": 5.0})
    assert (fused.verdict, fused.slowed_stage) == ("slower", None)


def test_the_interval_holds_the_truth_although_neighbouring_rounds_share_their_noise():
    random = np.random.default_rng(0)
    noises = (np.repeat(random.lognormal(0, 0.05, 80), 5) for _ in range(300))
    intervals = [ratio_interval(1.1 * noise) for noise in noises]
    assert np.mean([interval.low <= 1.1 <= interval.high for interval in intervals]) > 0.97
    assert np.mean([interval.high - interval.low for interval in intervals]) < 0.05


def test_a_path_stays_text_in_markdown():
    assert r"from models\_\<new\>\|\*" in comparison_markdown(simulate(STAGES_MS))


def publish_chain(repository, products):
    """Two stages, the second of which takes some milliseconds for each of its `products`."""
    x, inner, y = (TensorSpec(name=name, shape=(1,)) for name in ("x", "inner", "y"))

    def second(g):
        values = g("Reshape", g("Mul", "inner", np.ones(400 * 400)), [0, 400, 400])
        for _ in range(products):
            values = g("Tanh", g("MatMul", values, values))
        g("ReduceMax", g("Flatten", values), axes=[1], out="y")

    def first(g):
        g("Neg", "x", out="inner")

    stages = [
        (StageSpec(name="first", inputs=[x], outputs=[inner]), first),
        (StageSpec(name="second", inputs=[inner], outputs=[y]), second),
    ]
    publish_stages(repository, "chain", stages, [x], [y])


@pytest.mark.parametrize("route", [[], ["--serve"]])
def test_a_slower_version_fails_and_its_stage_is_named(tmp_path, route):
    if route:
        require_triton()
    publish_chain(tmp_path, 0)
    publish_chain(tmp_path, 4)
    outputs = "--json", tmp_path / "a.json", "--markdown", tmp_path / "a.md"
    done = bench("--repository", tmp_path, "--model", "chain", "--against", 1, *route, *outputs)
    found = json.loads((tmp_path / "a.json").read_text())
    assert (done.exit_code, found["verdict"], found["slowed_stage"]) == (3, "slower", "second")
    assert [found[side]["subject"]["version"] for side in ("new", "old")] == [2, 1]
    assert (found["old"]["subject"]["backend"] is not None) == bool(route)
    for text in done.stdout, (tmp_path / "a.md").read_text():
        assert "The stage 'second' slowed most." in text


def test_a_model_that_is_faster_than_another_repositorys_passes(tmp_path):
    publish_chain(tmp_path / "new", 0)
    publish_chain(tmp_path / "old", 1)
    done = bench("--repository", tmp_path / "new", "--model", "chain", "--against", tmp_path / "old")
    assert (done.exit_code, "Passed." in done.stdout) == (0, True)


def test_a_served_version_is_compared_with_itself_when_both_are_named(toy_server):  # noqa: F811
    address = toy_server.grpc_address
    done = bench("--server", address, "--model-version", 1, "--against", 1, "--max-slowdown", 1000)
    assert done.exit_code == 0
    assert f"backend, from {address}" in done.stdout
    assert "backbone" in done.stdout


def test_a_version_is_not_compared_with_itself_by_accident(tmp_path, toy_server):  # noqa: F811
    repository = tmp_path / "models"
    publish_chain(repository, 0)
    publish_chain(repository, 4)
    activate_version(repository, "chain", 1)
    shutil.copytree(repository, tmp_path / "copy")
    chain = "--repository", repository, "--model", "chain"
    for arguments in (
        (*chain, "--against", 1),
        (*chain, "--against", tmp_path / "copy"),
        (*chain, "--model-version", 1, "--against", repository),
        ("--server", toy_server.grpc_address, "--against", toy_server.grpc_address),
    ):
        with pytest.raises(InputError, match=r"Both sides are \w+ version 1.*--model-version"):
            bench(*arguments)
    assert bench(*chain, "--model-version", 2, "--against", 1).exit_code == 3


@pytest.mark.parametrize(("estimate", "status"), [(1.04, 0), (1.06, 3)])
def test_an_undecided_run_passes_only_if_its_estimate_does(tmp_path, monkeypatch, estimate, status):
    publish_chain(tmp_path, 0)
    publish_chain(tmp_path, 0)
    interval = Interval(estimate=estimate, low=1.0, high=1.1, confidence=0.99)
    monkeypatch.setattr(run, "ratio_interval", lambda ratios: interval)
    monkeypatch.setattr(run, "MAX_LOOKS", 1)
    done = bench("--repository", tmp_path, "--model", "chain", "--against", 1)
    assert (done.exit_code, "still includes the limit" in done.stderr) == (status, True)


def test_models_with_different_inputs_are_not_compared(tmp_path):
    publish_stamp_model(tmp_path, 1, name="seismollm")
    with pytest.raises(InputError, match="different inputs"):
        bench("--against", tmp_path)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--against", "no/such/folder"], "a repository, a version number or HOST:PORT"),
        (["--against", "127.0.0.1:1"], "give --server"),
        (["--against", ".", "--server", "127.0.0.1:1"], "only with another server"),
        (["--against", "1", "--target-ms", "8"], "its own verdict"),
        (["--against", "1", "--max-slowdown", "-1"], "--max-slowdown must be above 0"),
    ],
)
def test_bad_options_are_refused(arguments, message):
    with pytest.raises(InputError, match=message):
        bench(*arguments)
