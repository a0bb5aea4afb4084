"""What is measured and how it is judged. No test here depends on how fast the machine is."""

import json
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import count

import numpy as np
import obspy
import pytest
from typer.testing import CliRunner

from quakeserve.cli.main import app
from quakeserve.client.bench import timing
from quakeserve.client.bench import timing as regression
from quakeserve.client.bench.results import read_result
from quakeserve.client.bench.timing import make_workload
from quakeserve.client.remote import GrpcRunner, OverloadedError
from quakeserve.common.errors import InputError
from quakeserve.runtime.manifest import TensorSpec
from quakeserve.runtime.repository import read_manifest
from quakeserve.server.triton import Security
from support.toy_model import publish_sites_model, publish_stamp_model
from support.triton import require_triton, running_triton, toy_repository, toy_server, wait_until  # noqa: F401

QUICK = ("--seconds", "0.05")


def bench(*arguments):
    return CliRunner().invoke(app, ["bench", *QUICK, *map(str, arguments)], catch_exceptions=False)


@pytest.fixture(scope="module")
def baseline(toy_repository, tmp_path_factory):  # noqa: F811
    path = tmp_path_factory.mktemp("bench") / "baseline.json"
    assert bench("--repository", toy_repository, "--latency-only", "--json", path).exit_code == 0
    return path


def test_a_run_against_triton_gives_a_table_json_and_a_plot(toy_server, tmp_path):  # noqa: F811
    outputs = "--json", tmp_path / "a.json", "--plot", tmp_path / "a.png"
    done = bench(
        "--server", toy_server.grpc_address, "--batch-sizes", "1,4", "--concurrency", "1,3", *outputs
    )
    result = read_result(tmp_path / "a.json")
    assert done.exit_code == 0
    assert "p99 ms" in done.stdout
    assert result.subject.backend in ("native", "python")
    assert f"{result.subject.backend} backend" in done.stdout
    assert 0 < result.latency.p50_ms <= result.latency.p95_ms <= result.latency.p99_ms
    assert [(load.batch_size, load.concurrency) for load in result.throughput] == [
        (1, 1),
        (1, 3),
        (4, 1),
        (4, 3),
    ]
    assert [stage.name for stage in result.stages] == ["preprocess", "backbone", "heads"]
    assert all(stage.compute_ms > 0 and stage.queue_ms > 0 for stage in result.stages)
    assert result.fixed_rate.latency.requests > 0
    assert result.machine.versions["numpy"] == np.__version__
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")


def test_a_model_with_several_inputs_on_a_server_of_its_own(tmp_path):
    require_triton()
    publish_sites_model(tmp_path)
    bench(
        "--repository",
        tmp_path,
        "--model",
        "sites",
        "--serve",
        "--latency-only",
        "--json",
        tmp_path / "a.json",
    )
    result = read_result(tmp_path / "a.json")
    assert result.subject.input_shapes == {"event": [1], "sites": [3], "offset": [1]}
    assert result.server_memory_mb > 10
    assert result.server_ready_s > 0


def test_the_stage_table_is_there_as_soon_as_a_server_reports_a_new_version(tmp_path):
    publish_stamp_model(tmp_path, 1)
    with (
        running_triton(tmp_path, security=Security(control_token="control-token-for-tests")) as server,
        GrpcRunner(server.grpc_address, "stamp") as runner,
        ThreadPoolExecutor(1) as supervisor,
    ):
        publish_stamp_model(tmp_path, 2, stages=3)
        supervisor.submit(server.follow_repository)
        wait_until(lambda: runner.refresh().version == 2)  # as `quakeserve rollout` does
        bench("--server", server.grpc_address, "--model", "stamp", "--latency-only", "--json", tmp_path / "a")
    assert [stage.name for stage in read_result(tmp_path / "a").stages] == ["step0", "step1", "step2"]


def test_options_without_effect_draw_a_warning(toy_repository):  # noqa: F811
    done = bench("--repository", toy_repository, "--latency-only", "--rate", 5, "--max-slowdown", 3, "--tls")
    for flag in "--rate", "--max-slowdown", "--tls":
        assert f"warning: {flag} has no effect" in done.stderr


def test_the_exit_status_tells_a_miss_and_a_regression(toy_repository, baseline, tmp_path):  # noqa: F811
    def against(factor, *arguments):
        fields = json.loads(baseline.read_text())
        fields["relative"]["ratio"] *= factor
        (tmp_path / "b.json").write_text(json.dumps(fields))
        return bench(
            "--repository", toy_repository, "--latency-only", "--baseline", tmp_path / "b.json", *arguments
        )

    assert against(1000, "--target-ms", 60_000).exit_code == 0
    for done, message in (
        (against(0.001), "longer than"),
        (against(1000, "--target-ms", 0.001), "over the target"),
    ):
        assert done.exit_code == 3
        assert message in done.stderr
    with pytest.raises(InputError, match=r"differs in threads \(the default, now 1\)"):
        against(1, "--threads", 1)


def test_the_ratio_follows_the_model_and_not_the_machine(monkeypatch):
    """On a simulated machine that changes its speed, and interrupts a third of all work."""

    def ratio(model_cost, slowness):
        random, calls = np.random.default_rng(slowness), count()

        def timed(work):
            drift = slowness * (1 + next(calls) // 48 % 2)
            return work() * drift + (random.random() < 1 / 3) * 10

        monkeypatch.setattr(regression, "own_time_s", timed)
        return regression.relative_time(lambda: model_cost, 0.01, units=4).ratio

    monkeypatch.setattr(regression.ReferenceWorkload, "run", lambda self, units: units / 2)
    assert ratio(2, slowness=3) == pytest.approx(ratio(2, slowness=1))
    assert ratio(2.5, slowness=2) / ratio(2, slowness=3) == pytest.approx(1.25)


def test_the_gate_counts_a_model_that_waits():
    assert regression.own_time_s(lambda: time.sleep(0.02)) > 0.015


def test_at_a_fixed_rate_the_wait_behind_earlier_requests_counts():
    one_at_a_time = threading.Lock()

    def slow():
        with one_at_a_time:
            time.sleep(0.005)

    load = timing.at_fixed_rate(slow, 10_000, 0.01)
    assert load.latency.requests + load.failures == 100
    assert load.latency.max_ms >= 5 * load.latency.requests - 10


def test_refused_requests_are_counted_and_other_faults_raised():
    def raising(error):
        def call():
            raise error

        return call

    load = timing.under_concurrency(raising(OverloadedError("full")), 1, 2, 0.01)
    assert (load.rows_per_s, load.latency, load.failures >= 2) == (0, None, True)
    with pytest.raises(InputError, match="broken"):
        timing.under_concurrency(raising(InputError("broken")), 1, 2, 0.01)


def test_waveform_inputs_of_any_shape_get_the_users_data(toy_repository, tmp_path):  # noqa: F811
    stream = obspy.read()
    for trace in stream:
        trace.data = np.tile(trace.data, 6)
    stream.write(tmp_path / "a.mseed")
    stations = TensorSpec(name="station_waveforms", shape=(-1, 3, 3000), example_shape=(2, 3, 3000))
    outputs = (TensorSpec(name="embedding", shape=(4,)),)
    manifest = read_manifest(toy_repository, "seismollm")
    manifest = manifest.model_copy(update={"inputs": (stations,), "outputs": outputs})
    workload = make_workload(manifest, [tmp_path])
    expected = [trace.data - trace.data.mean() for trace in obspy.read()]
    assert workload.origins == {"station_waveforms": "6 windows of the given data"}
    np.testing.assert_allclose(workload.requests(32)[0]["station_waveforms"][31, 1], expected, atol=0.01)
    with pytest.raises(InputError, match="no such file"):
        make_workload(manifest, [tmp_path / "missing"])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--batch-sizes", "1,65"], "from 1 to 64"),
        (["--concurrency", "two"], "whole numbers"),
        (["--concurrency", "5000"], "at most 256"),
        (["--rate", "nan"], "above 0"),
        (["--plot", "a.docx"], r"\.png"),
        (["--baseline", "missing.json"], "Cannot read"),
        (["--baseline", __file__], "not a file that"),
        (["--baseline", "a.json", "--json", "a.json"], "is an input too"),
    ],
)
def test_bad_options_are_refused(toy_repository, arguments, message):  # noqa: F811
    with pytest.raises(InputError, match=message):
        bench("--repository", toy_repository, *arguments)


def test_a_newer_baseline_is_refused(tmp_path):
    (tmp_path / "a.json").write_text('{"format_version": 2}')
    with pytest.raises(InputError, match="upgrade"):
        read_result(tmp_path / "a.json")


def test_it_needs_no_torch():
    modules = "quakeserve.cli.main, quakeserve.cli.bench, quakeserve.client.bench.display"
    subprocess.run(
        [sys.executable, "-c", f"import sys, {modules}; assert 'torch' not in sys.modules"], check=True
    )
