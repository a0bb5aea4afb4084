"""`serve`, `models` and `rollout` as a user runs them."""

import json
import os
import re
import signal
import socket
import subprocess
import sys
from contextlib import contextmanager
from itertools import product
from pathlib import Path

import numpy as np
import psutil
import pytest
import tritonclient.grpc

from quakeserve.client.remote import ConnectionOptions, GrpcRunner
from quakeserve.server.process import is_alive
from support.backends import require_native
from support.toy_model import publish_stamp_model
from support.triton import require_triton, tensors, wait_until

COMMAND = [sys.executable, "-m", "quakeserve.cli"]
FREE_PORTS = ["--grpc-port", "0", "--http-port", "0", "--metrics-port", "0"]
ZERO = {"x": np.zeros((1, 1), np.float32)}


def quakeserve(*arguments, **variables):
    command = [*COMMAND, *map(str, arguments)]
    return subprocess.run(
        command, capture_output=True, text=True, timeout=120, env={**os.environ, **variables}
    )


@pytest.fixture
def repository(tmp_path):
    publish_stamp_model(tmp_path / "my models", 1, fused=True)
    return tmp_path / "my models"


@contextmanager
def serving(repository, *arguments, **variables):
    """Yields the process and its gRPC address. Afterwards, nothing that it made may be left."""
    require_triton()
    command = [*COMMAND, "serve", "--repository", repository.name, *FREE_PORTS, *arguments]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with subprocess.Popen(command, cwd=repository.parent, env={**os.environ, **variables}, **pipes) as serve:
        try:
            serve.said = ""
            while "  backend  " not in serve.said:
                line = serve.stdout.readline()
                assert line, serve.said
                serve.said += line
            family = psutil.Process(serve.pid).children(recursive=True)
            (serve.triton,) = [process for process in family if process.name() == "tritonserver"]
            flags = " ".join(serve.triton.cmdline())
            yield serve, re.search(r"gRPC +(\S+)", serve.said)[1]
            serve.said += serve.communicate(timeout=60)[0]
        finally:
            serve.kill()
    wait_until(lambda: not any(map(is_alive, family)), 20)
    assert not Path(re.search(r"--model-repository=(\S+)", flags)[1]).parent.exists()
    assert not list(Path("/dev/shm").glob(re.search(r"prefix-name=(\S+)", flags)[1] + "*"))


@pytest.mark.parametrize("backend", ["native", "python"])
@pytest.mark.parametrize(("number", "status"), [(signal.SIGINT, 0), (signal.SIGKILL, -9)])
def test_a_signal_leaves_nothing_behind(repository, backend, number, status):
    if backend == "native":
        require_native()
    files = {path: path.stat().st_mtime_ns for path in repository.rglob("*")}
    with serving(repository, "--backend", backend) as (serve, address):
        assert serve.said.startswith("Ready: stamp version 1\n")
        assert serve.said.endswith(f"  backend  {backend}\n")
        with GrpcRunner(address, "stamp") as runner:
            assert runner.run(ZERO)["y"] == 11
        serve.send_signal(number)
    assert serve.returncode == status
    assert files == {path: path.stat().st_mtime_ns for path in repository.rglob("*")}


@pytest.mark.parametrize(
    ("harm", "cause"),
    [
        (lambda triton: triton.children()[0].kill(), "The process of stamp died"),
        (lambda triton: triton.children()[0].suspend(), "The process of stamp was suspended"),
        (lambda triton: triton.kill(), "Triton stopped with status -9"),
    ],
    ids=["stage dies", "stage suspended", "triton dies"],
)
def test_a_broken_server_exits_with_an_error(repository, harm, cause):
    with serving(repository, "--backend", "python") as (serve, _):
        harm(serve.triton)
    assert serve.returncode == 1
    assert f"error: {cause}" in serve.said


def test_a_crashed_triton_comes_back_on_its_port_with_the_version_it_served(repository):
    with serving(repository) as (serve, address), GrpcRunner(address, "stamp") as runner:
        publish_stamp_model(repository, 2, fused=True)
        serve.triton.send_signal(signal.SIGSEGV)
        assert "is serving again" in next(line for line in serve.stdout if "Triton crashed" in line)
        assert runner.run(ZERO)["y"] == 11
        family = psutil.Process(serve.pid).children(recursive=True)
        serve.terminate()
    assert serve.returncode == 0
    wait_until(lambda: not any(map(is_alive, family)), 20)


@pytest.mark.parametrize("backend", ["native", "python"])
def test_a_client_that_abandons_its_calls_costs_another_no_answer(repository, backend):
    """Such a storm sometimes crashes the wheel's Triton, which is then restarted."""
    if backend == "native":
        require_native()
    publish_stamp_model(repository, 1, name="staged", stages=3)
    with (
        serving(repository, "--backend", backend) as (serve, address),
        tritonclient.grpc.InferenceServerClient(address) as impatient,
        GrpcRunner(address, "stamp") as fused,
        GrpcRunner(address, "staged") as staged,
    ):
        for value in range(10):
            for model, rows in product(["stamp", "staged"], [1, 1, 2, 9, 1, 4]):
                abandoned = tensors(x=np.zeros((rows, 1), np.float32))
                impatient.async_infer(model, abandoned, lambda result, error: None).cancel()
            assert fused.run({"x": np.float32([[value]])})["y"] == 100 * value + 11
            assert staged.run({"x": np.float32([[value]])})["y"] == 1000 * value + 111
        serve.terminate()
    assert serve.returncode == 0


def test_a_protected_server_follows_a_publish_and_a_roll_back(repository, tmp_path):
    token, control_token = "inference-token-for-tests", "control-token-for-tests"
    (tmp_path / "token").write_text(token + "\n")
    with (
        serving(repository, "--verbose", "--token-file", "token", QUAKESERVE_CONTROL_TOKEN=control_token) as (
            serve,
            address,
        ),
        GrpcRunner(address, "stamp", ConnectionOptions(token=token)) as runner,
    ):
        assert control_token not in serve.triton.environ().values()
        publish_stamp_model(repository, 2, fused=True)
        wait_until(lambda: runner.run(ZERO)["y"] == 22)
        listed = quakeserve("models", "--server", address, "--json", QUAKESERVE_TOKEN=token)
        assert [(one["name"], one["version"]) for one in json.loads(listed.stdout)] == [("stamp", 2)]

        back = quakeserve(
            "rollout",
            "stamp",
            "--repository",
            repository,
            "--back",
            "--server",
            address,
            QUAKESERVE_TOKEN=token,
        )
        assert (back.returncode, back.stdout.splitlines()[-1]) == (0, f"{address} serves it.")
        assert runner.run(ZERO)["y"] == 11
        serve.terminate()
    assert serve.returncode == 0
    assert "moved from version 1 to version 2" in serve.said
    assert token not in serve.said and control_token not in serve.said


def test_rollout_refuses_a_broken_version(repository):
    publish_stamp_model(repository, np.nan)
    publish_stamp_model(repository, 3)
    refused = quakeserve("rollout", "stamp", "--repository", repository, "--back")

    assert refused.returncode == 1 and "version 2 is broken" in refused.stderr
    listed = quakeserve("models", "--repository", repository).stdout
    assert listed.startswith("stamp version 3 (also holds 1, 2)\n")
    assert "step0 (fp32), step1 (fp32)" in listed and "x [batch, 1]" in listed


def test_what_stops_a_start_is_one_line(repository, tmp_path):
    require_triton()
    publish_stamp_model(repository, 1, name="on_gpu", target="onnxruntime")
    start = ["serve", "--repository", repository, *FREE_PORTS, "--models"]
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        failures = {
            f"Port {port} is in use": quakeserve(*start, "stamp", "--grpc-port", port),
            "which is not a program": quakeserve(*start, "stamp", QUAKESERVE_TRITON=str(tmp_path / "absent")),
            "which holds on_gpu, stamp": quakeserve(*start, "stamp,other"),
        }
    if not Path("/opt/tritonserver").exists():
        failures["needs Triton's onnxruntime backend"] = quakeserve(*start, "on_gpu")
    for cause, result in failures.items():
        assert (result.returncode, result.stderr.count("\n")) == (1, 1), result.stderr
        assert cause in result.stderr
