"""Publishing and rolling back while requests run. A stamp model's answer shows which stages computed it."""

import logging
import shutil
import threading
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import psutil
import pytest
import tritonclient.grpc as triton

from quakeserve.client.remote import (
    ConnectionOptions,
    GrpcRunner,
    ModelChangedError,
    ModelNotFoundError,
    list_served_models,
)
from quakeserve.common.backoff import Backoff
from quakeserve.common.errors import ServerError
from quakeserve.runtime.repository import activate_version
from quakeserve.server.triton import Security
from support.backends import BACKENDS, using_backend
from support.toy_model import publish_stamp_model
from support.triton import read_metrics, running_triton, tensors, wait_until

ZERO = {"x": np.zeros((1, 1), np.float32)}
QUEUE_SERIES = "quakeserve_stage_waiting_requests"
CONTROLLED = Security(control_token="control-token-for-tests")


@pytest.fixture(autouse=True, params=BACKENDS)
def backend(request):
    with using_backend(request.param):
        yield request.param


@contextmanager
def traffic(server):
    """Stock clients with no retries. Yields the answers seen from each version; a failure is filed too."""
    answers, stop = defaultdict(set), threading.Event()

    def send(rows):
        inputs = tensors(x=np.zeros((rows, 1), np.float32))
        with triton.InferenceServerClient(server.grpc_address) as client:
            while not stop.wait(0.005):
                try:
                    result = client.infer("stamp", inputs, client_timeout=60)
                    answers[int(result.get_response().model_version)].update(result.as_numpy("y").flat)
                except triton.InferenceServerException as error:
                    answers["failed"].add(str(error))

    threads = [threading.Thread(target=send, args=[rows]) for rows in (1, 6, 64)]
    for thread in threads:
        thread.start()
    try:
        yield answers
    finally:
        stop.set()
        for thread in threads:
            thread.join()


def test_forward_past_a_broken_version_and_back_under_load(tmp_path, caplog, backend):
    publish_stamp_model(tmp_path, 1)
    with (
        running_triton(tmp_path, security=CONTROLLED, standby_versions=0) as server,
        GrpcRunner(server.grpc_address, "stamp") as runner,
        traffic(server) as answers,
    ):

        def follow(version, stage_count):
            answers.pop(version, None)
            server.follow_repository()
            wait_until(lambda: version in answers)
            assert [m.version for m in list_served_models(server.grpc_address)] == [version]
            processes = stage_count if backend == "python" else 0
            wait_until(lambda: len(psutil.Process(server.pid).children()) == processes)
            series = stage_count - processes
            wait_until(lambda: len(read_metrics(server.metrics_address, QUEUE_SERIES)) == series)
            regions = f"{server._process.shared_memory_prefix}*"
            wait_until(lambda: len(list(Path("/dev/shm").glob(regions))) == processes)
            assert all(one.stat().st_mode & 0o777 == 0o600 for one in Path("/dev/shm").glob(regions))
            server.check()

        wait_until(lambda: 1 in answers)
        publish_stamp_model(tmp_path, 2, stages=3, width=7)
        follow(2, stage_count=3)
        assert (runner.run(ZERO)["y"], runner.manifest.version) == (222, 2)
        assert list(runner.statistics()) == ["stamp", "stamp_step0", "stamp_step1", "stamp_step2"]

        publish_stamp_model(tmp_path, np.nan)
        with caplog.at_level(logging.ERROR, "quakeserve.server"):
            server.follow_repository()
            server.follow_repository()
        (refusal,) = [record.getMessage() for record in caplog.records if record.levelno == logging.ERROR]
        assert "stays at version 2; version 3 was refused" in refusal and "it gives NaN" in refusal
        with triton.InferenceServerClient(server.grpc_address) as client:
            assert client.is_server_ready()

        publish_stamp_model(tmp_path, 4, fused=True, settings={"p_threshold": 0.5})
        follow(4, stage_count=1)
        for _ in range(2):
            with pytest.raises(
                ModelChangedError, match="version 2 to version 4, which differs in p_threshold"
            ):
                runner.run(ZERO)
        assert runner.refresh().settings == {"p_threshold": 0.5}
        assert runner.run(ZERO)["y"] == 44

        assert answers[1] == {11}
        activate_version(tmp_path, "stamp", 1)
        follow(1, stage_count=2)
    assert answers == {1: {11}, 2: {222}, 4: {44}}


def served(server):
    return {manifest.name: manifest.version for manifest in list_served_models(server.grpc_address)}


def test_a_caller_keeps_to_its_version_while_that_is_staged_active_and_replaced(tmp_path):
    publish_stamp_model(tmp_path, 1)
    no_retries, stop = ConnectionOptions(max_retries=0, timeout_s=120), threading.Event()

    def answers_of(version):
        with GrpcRunner(server.grpc_address, "stamp", no_retries, version=version) as runner:
            seen = set()
            while not stop.wait(0.005):
                seen.add(runner.run(ZERO)["y"].item())
                started.add(version)
            assert len(runner.statistics()) == 1 + len(runner.manifest.stages)
            return seen

    with running_triton(tmp_path, security=CONTROLLED) as server, ThreadPoolExecutor() as pool:
        started = set()
        callers = [pool.submit(answers_of, version) for version in (1, 2)]  # the second has to wait
        try:
            publish_stamp_model(tmp_path, 2, stages=3, activate=False)
            wait_until(server.follow_repository)
            wait_until(lambda: started == {1, 2} or any(caller.done() for caller in callers))
            assert served(server) == {"stamp": 1}
            for version in 2, 1:
                activate_version(tmp_path, "stamp", version)
                wait_until(server.follow_repository)
                assert served(server) == {"stamp": version}
            server.check()
        finally:
            stop.set()
        assert [caller.result() for caller in callers] == [{11}, {222}]
        with pytest.raises(ModelNotFoundError, match=r"version 9 of 'stamp', only \[1, 2\]"):
            GrpcRunner(server.grpc_address, "stamp", version=9)

        with GrpcRunner(
            server.grpc_address, "stamp", ConnectionOptions(max_backoff_s=0.1), version=2
        ) as runner:
            server.kill()
            server._restart(Backoff(0.1, 0.1))
            answer = pool.submit(runner.run, ZERO)
            wait_until(lambda: runner.retries > 6)  # more than a model that is gone would get
            server.follow_repository()
            assert answer.result()["y"] == 222


@pytest.mark.parametrize("backend", ["native"], indirect=True)
def test_a_picker_and_its_table_move_together_or_not_at_all(tmp_path, caplog):
    publish_stamp_model(tmp_path, 1, fused=True, twin=True)
    with running_triton(tmp_path, security=CONTROLLED, standby_versions=0) as server:
        publish_stamp_model(tmp_path, 2, fused=True, twin=True)
        (tmp_path / "stamp-picks" / "2" / "model.onnx").write_bytes(b"cut short")
        server.follow_repository()
        assert served(server) == {"stamp": 1, "stamp-picks": 1}
        assert "version 2 of stamp-picks was refused" in caplog.text

        publish_stamp_model(tmp_path, 3, fused=True)
        server.follow_repository()
        assert served(server) == {"stamp": 3}

        activate_version(tmp_path, "stamp-picks", 1)
        server.follow_repository()
        assert served(server) == {"stamp": 1, "stamp-picks": 1}


@pytest.mark.parametrize("backend", ["native"], indirect=True)
def test_a_start_falls_back_together_and_never_on_a_staged_version(tmp_path):
    for stamp, activate in (1, True), (2, False), (np.nan, True):
        publish_stamp_model(tmp_path, stamp, fused=True, twin=True, activate=activate)
    with running_triton(tmp_path) as server:
        assert served(server) == {"stamp": 1, "stamp-picks": 1}
        with pytest.raises(ModelNotFoundError, match="A server with a control token"):
            GrpcRunner(server.grpc_address, "stamp", version=2)


def test_a_start_passes_over_a_broken_version(tmp_path, caplog):
    publish_stamp_model(tmp_path, np.nan, fused=True)
    with (
        pytest.raises(ServerError, match=r"^stamp version 1 did not load: .*it gives NaN[^\n]*$"),
        running_triton(tmp_path),
    ):
        pass

    publish_stamp_model(tmp_path, 2, fused=True)
    publish_stamp_model(tmp_path, 3, fused=True)
    (tmp_path / "stamp" / "3" / "model.onnx").write_bytes(b"cut short")
    with (
        running_triton(tmp_path) as server,
        GrpcRunner(server.grpc_address, "stamp", ConnectionOptions(max_retries=0)) as runner,
    ):
        assert runner.run(ZERO)["y"] == 22
    assert "version 3 did not load" in caplog.text and "Trying version 2" in caplog.text


@pytest.mark.parametrize("backend", ["native", "python"], indirect=True)
def test_broken_models_do_not_keep_a_sound_one_from_being_served(tmp_path, caplog):
    for name in "sound", "graph", "manifest", "stage", "choice":
        publish_stamp_model(tmp_path, 1, name=name, fused=name != "stage")
    publish_stamp_model(tmp_path, np.nan, name="nan", fused=True)
    publish_stamp_model(tmp_path, 1, name="gpu", target="onnxruntime")
    (tmp_path / "graph" / "1" / "model.onnx").write_bytes(b"cut short")
    (tmp_path / "manifest" / "1" / "manifest.json").write_text("{")
    (tmp_path / "choice" / "active.json").write_text("{")
    shutil.rmtree(tmp_path / "stage_step1")
    with running_triton(tmp_path) as server, GrpcRunner(server.grpc_address, "sound") as runner:
        assert runner.run(ZERO)["y"] == 11
        assert [one.name for one in list_served_models(server.grpc_address)] == ["sound"]
    causes = dict(text.split(" is not served. ") for text in caplog.messages if " is not served. " in text)
    expected = {
        "graph": "has changed since it was published",
        "manifest": "not a valid manifest",
        "stage": "is missing",
        "choice": "is damaged",
        "nan": "gives NaN",
        "gpu": "onnxruntime backend",
    }
    assert causes.keys() == expected.keys() and all(expected[name] in causes[name] for name in causes)
