"""What a server sees of a client that times out, and what a client makes of a server that restarts.

Triton shows neither a call's deadline nor its cancellation, so a stand-in answers in its protocol.
"""

import asyncio
import socket
import threading
from concurrent.futures import ThreadPoolExecutor

import grpc
import numpy as np
import pytest
from tritonclient.grpc import service_pb2, service_pb2_grpc

from quakeserve.client.model_source import ModelSource
from quakeserve.client.picking.batch.workers import PickerSpec, ProcessPool
from quakeserve.client.remote import (
    AsyncGrpcRunner,
    ConnectionOptions,
    DeadlineExceededError,
    GrpcRunner,
    ModelNotFoundError,
    ServerUnavailableError,
    wire,
)
from quakeserve.runtime.repository import read_manifest
from quakeserve.runtime.triton_config import model_configs
from support.toy_model import publish_stamp_model
from support.triton import running_triton, wait_until

ZERO = {"x": np.zeros((1, 1), np.float32)}
IMPATIENT = ConnectionOptions(timeout_s=0.02, max_retries=0, connect_timeout_s=30)
QUICK = ConnectionOptions(backoff_s=0.001, max_backoff_s=0.001, connect_timeout_s=30)
PATIENT = ConnectionOptions(max_backoff_s=0.2)


class StandIn(service_pb2_grpc.GRPCInferenceServiceServicer):
    def __init__(self, manifest):
        self.config = model_configs(manifest)[manifest.name]
        self.may_answer = threading.Event()
        self.arrived, self.left = 0, []
        self.is_live, self.refusals = True, 0

    def _refuse_if_unloaded(self, context):
        if self.refusals:
            self.refusals -= 1
            context.abort(grpc.StatusCode.NOT_FOUND, "Request for unknown model: 'stamp' is not found")

    def ServerLive(self, request, context):
        return service_pb2.ServerLiveResponse(live=self.is_live)

    def ModelConfig(self, request, context):
        self._refuse_if_unloaded(context)
        return service_pb2.ModelConfigResponse(config=self.config)

    def ModelInfer(self, request, context):
        self._refuse_if_unloaded(context)
        self.arrived += 1
        self.may_answer.wait(60)
        self.left.append({"deadline": context.time_remaining() < 1e9, "cancelled": not context.is_active()})
        response = service_pb2.ModelInferResponse(model_version="1", raw_output_contents=[bytes(4)])
        response.outputs.add(name="y", shape=[1, 1])
        return response


@pytest.fixture
def stand_in(tmp_path):
    publish_stamp_model(tmp_path, 1, fused=True)
    servicer = StandIn(read_manifest(tmp_path, "stamp"))
    server = grpc.server(ThreadPoolExecutor(8))
    service_pb2_grpc.add_GRPCInferenceServiceServicer_to_server(servicer, server)
    servicer.address = f"127.0.0.1:{server.add_insecure_port('127.0.0.1:0')}"
    server.start()
    yield servicer
    servicer.may_answer.set()
    server.stop(0)


def test_a_call_that_times_out_has_no_deadline_and_outlasts_closing(stand_in, monkeypatch):
    monkeypatch.setattr("quakeserve.client.remote.runner.CLOSING_WAIT_S", 60)
    with GrpcRunner(stand_in.address, "stamp", IMPATIENT) as runner:
        with pytest.raises(DeadlineExceededError, match="did not answer in time"):
            runner.run(ZERO)
        threading.Timer(0.2, stand_in.may_answer.set).start()
    assert stand_in.left == [{"deadline": False, "cancelled": False}]


def test_nor_is_a_call_cancelled_by_asyncio(stand_in, monkeypatch):
    monkeypatch.setattr("quakeserve.client.remote.runner.CLOSING_WAIT_S", 60)

    async def give_up_twice():
        async with AsyncGrpcRunner(stand_in.address, "stamp", IMPATIENT) as runner:
            with pytest.raises(DeadlineExceededError):
                await runner.run(ZERO)
            task = asyncio.create_task(runner.run(ZERO))
            await asyncio.sleep(0)
            task.cancel()
            threading.Timer(0.2, stand_in.may_answer.set).start()

    asyncio.run(give_up_twice())
    assert stand_in.left == [{"deadline": False, "cancelled": False}] * 2


def test_calls_do_not_pile_up_at_a_server_that_hangs_and_lost_ones_are_ended(stand_in, monkeypatch):
    monkeypatch.setattr(wire, "MAX_ABANDONED_CALLS", 2)
    with GrpcRunner(stand_in.address, "stamp", IMPATIENT) as runner:
        for _ in range(5):
            with pytest.raises(DeadlineExceededError):
                runner.run(ZERO)
        wait_until(lambda: stand_in.arrived == 2)
        monkeypatch.setattr(wire, "_LOST_AFTER_S", 0)
        with pytest.raises(DeadlineExceededError):
            runner.run(ZERO)
        wait_until(lambda: stand_in.arrived == 3)
        stand_in.may_answer.set()
        wait_until(lambda: len(stand_in.left) == 3)


def test_a_stopping_server_is_waited_for_and_is_not_said_to_lack_the_model(stand_in):
    stand_in.may_answer.set()
    with GrpcRunner(stand_in.address, "stamp", QUICK) as runner:
        stand_in.is_live, stand_in.refusals = False, 20
        assert runner.run(ZERO)["y"] == 0 and runner.retries == 20

    stand_in.refusals = 20
    with pytest.raises(ServerUnavailableError, match="is stopping"):
        GrpcRunner(stand_in.address, "stamp", QUICK)
    with GrpcRunner(stand_in.address, "stamp", QUICK, was_served=True) as worker:
        stand_in.is_live, stand_in.refusals = True, 1  # its successor said that it is up
        assert worker.run(ZERO)["y"] == 0
        stand_in.refusals = 1000
        with pytest.raises(ModelNotFoundError):
            worker.run(ZERO)
        assert stand_in.refusals > 990


def test_worker_processes_wait_for_a_server_but_not_once_their_run_has_ended():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.settimeout(60)
        source = ModelSource(servers=(f"127.0.0.1:{listener.getsockname()[1]}",), options=PATIENT)
        pool = ProcessPool(PickerSpec(source), workers=1)
        try:
            for _ in range(3):
                pool.submit(None)  # the worker never gets as far as its chunk
            for _ in range(5):  # more often than a first contact would try
                listener.accept()[0].close()
        finally:
            closing = threading.Thread(target=pool.close, daemon=True)
            closing.start()
            closing.join(60)
        assert not closing.is_alive()


def test_no_request_is_lost_in_an_orderly_restart_of_triton(tmp_path):
    publish_stamp_model(tmp_path, 1)
    answers, finished = [], threading.Event()
    often = ConnectionOptions(backoff_s=0.1, max_backoff_s=0.2)
    with (
        running_triton(tmp_path) as first,
        GrpcRunner(first.grpc_address, "stamp", often) as runner,
        ThreadPoolExecutor(1) as pool,
    ):

        def send():
            while not finished.wait(0.01):
                answers.append(runner.run(ZERO)["y"].item())

        sender = pool.submit(send)
        try:
            wait_until(lambda: answers)
            first.stop()
            before = len(answers)
            with running_triton(tmp_path, grpc_port=int(first.grpc_address.rpartition(":")[2])):
                wait_until(lambda: len(answers) > before or sender.done())
                finished.set()
                sender.result()
        finally:
            finished.set()
    assert set(answers) == {11} and runner.retries > 0
