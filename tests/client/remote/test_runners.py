import asyncio
import pickle
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from tritonclient.grpc import service_pb2

from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.client.remote import (
    AsyncGrpcRunner,
    ConnectionOptions,
    DeadlineExceededError,
    GrpcRunner,
    ModelChangedError,
    ModelNotFoundError,
    RemoteError,
    ServerUnavailableError,
)
from quakeserve.client.remote.options import parse_addresses
from quakeserve.client.remote.wire import encode_request
from quakeserve.common.errors import InputError
from quakeserve.server.local import LocalRunner
from support.toy_model import publish_toy_model, toy_windows
from support.triton import dead_address, running_triton, toy_repository, toy_server, wait_until  # noqa: F401

# ruff: noqa: F811


@pytest.fixture(scope="module")
def local(toy_repository):
    return LocalRunner(repository=toy_repository)


def assert_same(outputs, expected):
    assert list(outputs) == list(expected)
    for name, array in outputs.items():
        np.testing.assert_allclose(array, expected[name], atol=1e-5)
        assert array.flags.writeable


@contextmanager
def silent_address():
    """Connections are accepted by the kernel, and never answered."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield f"127.0.0.1:{listener.getsockname()[1]}"


def test_threads_get_the_in_process_answers(toy_server, local):
    requests = [{"waveform": toy_windows(rows, seed=rows)} for rows in (1, 2, 3, 64, 1, 5, 7, 1)]
    with GrpcRunner(toy_server.grpc_address) as runner, ThreadPoolExecutor(4) as pool:
        before = runner.statistics()
        for inputs, outputs in zip(requests, pool.map(runner.run, requests), strict=True):
            assert_same(outputs, local.run(inputs))
        assert runner.manifest == local.manifest
        assert runner.retries == 0
        assert runner.backend() in ("native", "python")
        wait_until(lambda: runner.statistics()["seismollm_heads"].rows - before["seismollm_heads"].rows == 84)
        with pytest.raises(InputError, match="float32 array, not float64"):
            runner.run({"waveform": np.zeros((1, 3, 6000))})
    with pytest.raises(RemoteError, match="closed"):
        runner.run(requests[0])


def test_both_runners_work_inside_an_event_loop(toy_server, local):
    requests = [{"waveform": toy_windows(seed=seed)} for seed in range(6)]

    async def notebook(dead):
        async with AsyncGrpcRunner([dead, toy_server.grpc_address]) as runner:
            answers = await asyncio.gather(*map(runner.run, requests))
            assert runner.retries == 1
            assert (await runner.statistics())["seismollm"].requests > 0
        with pytest.raises(ServerUnavailableError):
            async with AsyncGrpcRunner(dead, options=ConnectionOptions(backoff_s=0.01)):
                pass
        with GrpcRunner(toy_server.grpc_address) as blocking:
            return [*answers, blocking.run(requests[0])]

    with dead_address() as dead:
        answers = asyncio.run(notebook(dead))
    for inputs, outputs in zip([*requests, requests[0]], answers, strict=True):
        assert_same(outputs, local.run(inputs))


def test_no_request_is_lost_when_a_server_is_killed(toy_server, tmp_path, local):
    publish_toy_model(tmp_path, fused=True)
    inputs, answers = {"waveform": toy_windows()}, []
    with (
        running_triton(tmp_path) as doomed,
        GrpcRunner(f"{doomed.grpc_address},{toy_server.grpc_address}") as runner,
        ThreadPoolExecutor(3) as pool,
    ):

        def send_until_moved():
            while len(runner.manifest.stages) == 1:
                answers.append(runner.run(inputs))

        senders = [pool.submit(send_until_moved) for _ in range(3)]
        try:
            wait_until(lambda: len(answers) > 20)
        finally:
            doomed.kill()
        for sender in senders:
            sender.result()
        assert 1 <= runner.retries <= 3
    expected = local.run(inputs)
    for outputs in answers[-10:]:
        assert_same(outputs, expected)


def test_failover_never_applies_one_servers_settings_to_another(toy_server, tmp_path):
    publish_toy_model(tmp_path, fused=True, settings=PickerSettings(sampling_rate_hz=50))
    with (
        running_triton(tmp_path) as first,
        GrpcRunner([first.grpc_address, toy_server.grpc_address]) as runner,
    ):
        first.kill()
        with pytest.raises(ModelChangedError, match="sampling_rate_hz"):  # though both are version 1
            runner.run({"waveform": toy_windows()})


def test_a_silent_server_costs_one_timeout(toy_server):
    with silent_address() as silent:
        options = ConnectionOptions(connect_timeout_s=2)
        with GrpcRunner([silent, toy_server.grpc_address], options=options) as runner:
            runner.run({"waveform": toy_windows()})
            assert runner.retries == 1
        with pytest.raises(DeadlineExceededError, match="did not answer in time"):
            GrpcRunner(silent, options=ConnectionOptions(deadline_s=0.2, connect_timeout_s=3600))


def test_retries_are_bounded_and_back_off_with_jitter(monkeypatch):
    waits = []
    monkeypatch.setattr("quakeserve.client.remote.runner.sleep", waits.append)
    with dead_address() as dead:
        for _ in range(2):
            with pytest.raises(ServerUnavailableError, match=f"{dead} is unavailable; check that"):
                GrpcRunner(dead, options=ConnectionOptions(backoff_s=1))
    assert len(waits) == len(set(waits)) == 4
    assert all(0.5 <= first <= 1 <= second <= 2 for first, second in (waits[:2], waits[2:]))


@pytest.mark.parametrize(
    ("model", "cause"), [("absent", "does not serve 'absent'"), ("seismollm_heads", "is a stage")]
)
def test_an_unknown_model_is_not_retried(toy_server, model, cause):
    with pytest.raises(ModelNotFoundError, match=cause):
        GrpcRunner(
            toy_server.grpc_address,
            model,
            ConnectionOptions(backoff_s=3600, max_backoff_s=3600, deadline_s=86400),
        )


@given(st.lists(st.integers(1, 5000), min_size=1, max_size=3))
def test_protobuf_reads_our_encoding(lengths):
    arrays = {
        f"input{index}": np.arange(length, dtype=np.float32)[None] for index, length in enumerate(lengths)
    }
    request = service_pb2.ModelInferRequest.FromString(encode_request("model", arrays, "live"))

    assert (request.model_name, request.parameters["priority"].int64_param) == ("model", 1)
    assert [(one.name, tuple(one.shape)) for one in request.inputs] == [
        (n, a.shape) for n, a in arrays.items()
    ]
    assert request.parameters["quakeserve_priority"].string_param == "live"
    assert list(request.raw_input_contents) == [array.tobytes() for array in arrays.values()]


def test_addresses_and_options_are_checked():
    assert parse_addresses(["a:1, [::1]:2", "a:1"]) == ("a:1", "[::1]:2")
    for bad in "", [], "host", "http://host:8001", "host:0", "host:99999":
        with pytest.raises(InputError, match="HOST:PORT"):
            parse_addresses(bad)
    for bad in {"timeout_s": 0}, {"deadline_s": float("nan")}, {"priority": "urgent"}, {"tls_cert": "a.pem"}:
        with pytest.raises(InputError):
            ConnectionOptions(**bad)
    with pytest.raises(InputError, match=r"absent\.pem must be a PEM certificate"):
        ConnectionOptions(tls_ca="absent.pem").read_certificates()
    options = ConnectionOptions(priority="live", token="a-token-for-the-tests")
    assert pickle.loads(pickle.dumps(options)) == options
