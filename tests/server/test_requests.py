"""What a stock tritonclient gets from the real server: answers, refusals and places in the queue."""

import json
import logging
import queue
import re
import threading
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import psutil
import pytest
import tritonclient.grpc as triton
from tritonclient.utils import InferenceServerException

from quakeserve.client.remote import ConnectionOptions, GrpcRunner, OverloadedError
from quakeserve.runtime.manifest import PRIORITY_LEVELS
from quakeserve.server import native_backend, rollout
from quakeserve.server.local import LocalRunner
from quakeserve.server.triton import Tuning
from support.backends import BACKENDS, build_library, require_native, using_backend
from support.toy_model import (
    publish_sites_model,
    publish_stamp_model,
    publish_sum_model,
    publish_toy_model,
    toy_windows,
)
from support.triton import read_metrics, running_triton, tensors, wait_until

MAX_QUEUE = 8
MAX_REQUEST_BYTES = 2**20
HELD = 7  # the value of the request that keeps a stage busy
# What gated_openvino.cpp does for the native backend.
GATE_SOURCE = """
import pathlib, time
from quakeserve.runtime import loaded_stage, tensors
tensors.MAX_REQUEST_BYTES = {max_request_bytes}
gates, run = pathlib.Path({gates!r}), loaded_stage.LoadedStage.run
def gated(self, inputs):
    firsts = ["%g" % row.flat[0] for row in next(iter(inputs.values()))]
    gate = gates / firsts[0]
    if gate.exists():
        gate.write_text("waiting")
    while gate.exists():
        time.sleep(0.005)
    with (gates / "log").open("a") as log:
        print(*firsts, file=log)
    return run(self, inputs)
loaded_stage.LoadedStage.run = gated
"""


@pytest.fixture(scope="module")
def gates(tmp_path_factory):
    return tmp_path_factory.mktemp("gates")


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    repository = tmp_path_factory.mktemp("repository") / 'a "quoted" na\\me'
    publish_stamp_model(repository, 1, fused=True, max_batch_size=4)
    publish_stamp_model(repository, 1, name="staged", stages=3)
    publish_sites_model(repository)
    publish_sum_model(repository)
    publish_toy_model(repository)
    return repository


@pytest.fixture(scope="module", params=BACKENDS)
def server(request, repository, gates):
    """Its stages are the real ones, but a row of value N waits while the file N is in `gates`."""
    libraries = {}
    if request.param != "python":
        openvino = require_native().openvino_library
        source = Path(__file__).parents[1] / "support" / "gated_openvino.cpp"
        flags = f'-DGATES="{gates}"', openvino, f"-Wl,-rpath,{openvino.parent}"
        libraries["openvino_library"] = build_library(source, gates / "gated.so", *flags)
    gate_source = GATE_SOURCE.format(gates=str(gates), max_request_bytes=MAX_REQUEST_BYTES)
    with using_backend(request.param, **libraries), pytest.MonkeyPatch.context() as patch:
        patch.setattr(rollout, "BACKEND_SOURCE", rollout.BACKEND_SOURCE + gate_source)
        patch.setattr(native_backend, "MAX_REQUEST_BYTES", MAX_REQUEST_BYTES)
        with running_triton(repository, tuning=Tuning(threads=1, max_queue=MAX_QUEUE)) as running:
            assert running.backend == ("python" if request.param == "python" else "native")
            yield running


@pytest.fixture
def client(server):
    with triton.InferenceServerClient(server.grpc_address) as connected:
        yield connected


class Backlog:
    """Sends requests to a stamp model without waiting, and records the order in which they end."""

    def __init__(self, client, model="stamp"):
        self._client = client
        self._model = model
        self.finished = queue.Queue()
        self.sent = 0

    def send(self, label, values, **options):
        def done(result, error):
            self.finished.put((label, error.message() if error else result.as_numpy("y")[:, 0].tolist()))

        self.sent += 1
        return self._client.async_infer(self._model, tensors(x=np.float32(values)[:, None]), done, **options)

    def results(self):
        return [self.finished.get(timeout=60) for _ in range(self.sent)]


@contextmanager
def closed_gate(gates, value):
    gate = gates / str(value)
    gate.touch()
    try:
        yield gate
    finally:
        gate.unlink()


@contextmanager
def held_stage(gates, backlog):
    """Keeps `stamp` busy with one request, so that what is sent meanwhile has to queue."""
    (gates / "log").write_text("")
    with closed_gate(gates, HELD) as gate:
        backlog.send("held", [HELD] * 4)
        wait_until(gate.read_text)
        yield


def computed(gates):
    """The value of each row that was computed behind the held request, in order."""
    return [value for value in map(float, (gates / "log").read_text().split()) if value != HELD]


def pending(server, model="stamp"):
    if server.backend == "python":
        return arrived(server, model)
    return read_metrics(server.metrics_address, "quakeserve_stage_waiting_requests")[model]


def arrived(server, model="stamp"):
    """Requests that wait in Triton itself."""
    return read_metrics(server.metrics_address, "nv_inference_pending_request_count")[model]


def refused(server):
    return read_metrics(server.metrics_address, "quakeserve_stage_refused_total")["stamp"]


def only_on(backend, server):
    if server.backend != backend:
        pytest.skip(f"It is about the {backend} backend's queue.")


def post(server, model, body, **headers):
    request = urllib.request.Request(f"http://{server.http_address}/v2/models/{model}/infer", body, headers)
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=60) as answer:
        return json.load(answer)["outputs"][0]["data"]


def test_a_stock_client_gets_the_in_process_answer(server, repository):
    windows = toy_windows(3)
    expected = LocalRunner(repository=repository, threads=1).run({"waveform": windows})
    with triton.InferenceServerClient(server.grpc_address) as client:
        assert client.is_server_ready() and client.is_model_ready("seismollm_backbone")
        result = client.infer("seismollm", tensors(waveform=windows))
        only = client.infer(
            "seismollm", tensors(waveform=windows), outputs=[triton.InferRequestedOutput("magnitude")]
        )
    for name, array in expected.items():
        np.testing.assert_array_equal(result.as_numpy(name), array)
    assert [output.name for output in only.get_response().outputs] == ["magnitude"]


def test_http_answers_too(server):
    body = {"inputs": [{"name": "x", "shape": [1, 1], "datatype": "FP32", "data": [0]}]}
    assert post(server, "stamp", json.dumps(body).encode()) == [11]


@pytest.mark.parametrize("length", [4, 50_000])
@pytest.mark.parametrize("padding", ["", " "])
def test_a_binary_body_may_be_unaligned_and_come_in_pieces(server, length, padding):
    values = np.arange(length, dtype=np.float32)
    form = {"shape": [1, length], "datatype": "FP32", "parameters": {"binary_data_size": values.nbytes}}
    header = (json.dumps({"inputs": [{"name": name, **form} for name in "ab"]}) + padding).encode()
    body = header + values.tobytes() + (2 * values).tobytes()
    assert post(server, "sum", body, **{"Inference-Header-Content-Length": len(header)}) == list(3 * values)


def test_the_stages_are_counted_and_timed(server):
    with GrpcRunner(server.grpc_address, "staged") as runner:
        before = runner.statistics()
        for rows in 1, 5:
            assert (runner.run({"x": np.zeros((rows, 1), np.float32)})["y"] == 111).all()

        def has_counted():
            counts = [(one.requests, one.rows) for one in runner.statistics().values()]
            return counts == [(one.requests + 2, one.rows + 6) for one in before.values()]

        wait_until(has_counted)
        for name, after in runner.statistics().items():
            assert after.executions == before[name].executions + 2
            assert before[name].compute_infer_ns < after.compute_infer_ns < after.request_ns < 10**12


def test_lengths_that_the_graph_cannot_take_get_an_error_and_no_stale_answer(client):
    def add(a_length, b_length):
        a, b = np.ones((2, a_length), np.float32), np.ones((2, b_length), np.float32)
        return client.infer("sum", tensors(a=a, b=b)).as_numpy("y").tolist()

    assert add(2, 2) == [[2, 2]] * 2
    with pytest.raises(InferenceServerException, match=r"INTERNAL.*sum version 1 failed on this input: \S"):
        add(3, 3)
    with pytest.raises(InferenceServerException, match=r"INVALID_ARGUMENT.*'a' and axis 1 of 'b' must be of"):
        add(2, 1)
    with pytest.raises(InferenceServerException, match=r"INVALID_ARGUMENT.*A request may hold 1 MB"):
        add(MAX_REQUEST_BYTES // 15, MAX_REQUEST_BYTES // 15)
    assert add(2, 2) == [[2, 2]] * 2
    assert add(4, 4) == [[2] * 4] * 2


def test_several_inputs_of_any_length_with_a_default(server, client):
    inputs = {"event": np.float32([[2]]), "sites": np.float32([[1, 2]])}
    assert client.infer("sites", tensors(**inputs)).as_numpy("pga").tolist() == [[2.5, 4.5]]
    with GrpcRunner(server.grpc_address, "sites") as runner:
        assert runner.run({**inputs, "offset": np.float32([[1]])})["pga"].tolist() == [[3, 5]]
    with pytest.raises(InferenceServerException, match="empty"):
        client.infer("sites", tensors(event=inputs["event"], sites=np.zeros((1, 0), np.float32)))


@pytest.mark.parametrize(
    ("waveform", "cause"),
    [
        (toy_windows()[:, :, :3000], r"Expected \[-1,3,6000\], got \[1,3,3000\]"),
        (toy_windows().astype(np.float64), "FP64.*FP32"),
        (toy_windows(65), "batch-size must be <= 64"),
        (toy_windows(0), "size mismatch"),
        (toy_windows() * np.float32(np.nan), "NaN or Inf in row 0"),
        (toy_windows() * np.float32(np.inf), "NaN or Inf in row 0"),
    ],
)
def test_a_bad_request_is_refused_with_its_cause(server, waveform, cause):
    with triton.InferenceServerClient(server.grpc_address) as client:
        with pytest.raises(InferenceServerException, match=cause) as refusal:
            client.infer("seismollm", tensors(waveform=waveform), client_timeout=30)
        assert "INVALID_ARGUMENT" in refusal.value.status()
        assert client.infer("seismollm", tensors(waveform=toy_windows())).as_numpy("magnitude").shape == (
            1,
            60,
        )


def test_a_bad_request_does_not_harm_its_batch(server, client, gates):
    backlog = Backlog(client)
    with held_stage(gates, backlog):
        for label, value in ("first", 1), ("nan", np.nan), ("overflow", 3e38), ("last", 2):
            backlog.send(label, [value])
        wait_until(lambda: backlog.finished.qsize() + pending(server) == 4)
    results = dict(backlog.results())

    assert (results["first"], results["last"]) == ([111], [211])
    assert "Input 'x' holds NaN or Inf" in results["nan"]
    assert "gave NaN or Inf for 'y'" in results["overflow"]
    assert sorted(computed(gates)) == [1, 2, 3e38]


def test_a_request_whose_caller_gave_up_is_not_computed(server, client, gates):
    only_on("native", server)
    backlog = Backlog(client)
    with held_stage(gates, backlog):
        abandoned = backlog.send("abandoned", [0] * 3)
        backlog.send("wanted", [1])
        wait_until(lambda: pending(server) == 2)
        abandoned.cancel()
        time.sleep(1)  # for the news to reach Triton, which shows no sign of it
    assert dict(backlog.results())["wanted"] == [111]
    assert computed(gates) == [1]
    assert read_metrics(server.metrics_address, "quakeserve_stage_abandoned_total")["stamp"] == 1


@pytest.mark.parametrize("rows", [1, 5])
def test_a_request_abandoned_midway_never_reaches_the_last_stage(client, gates, rows):
    backlog = Backlog(client, "staged")
    (gates / "log").write_text("")
    with closed_gate(gates, 21) as gate:  # the second stage gets 21 for a row of 2, and the third 211
        abandoned = backlog.send("abandoned", [2] * rows)
        wait_until(gate.read_text)
        backlog.send("wanted", [3] * rows)
        abandoned.cancel()
        time.sleep(1)  # for the news to reach Triton
    assert dict(backlog.results())["wanted"] == [3111] * rows
    assert set(computed(gates)) == {2, 21, 3, 31, 311}


def test_a_full_queue_refuses_at_once_and_live_requests_go_first(server, client, gates):
    only_on("native", server)
    backlog = Backlog(client)
    refused_before = refused(server)
    options = ConnectionOptions(max_retries=1, backoff_s=0.01)
    with GrpcRunner(server.grpc_address, "stamp", options) as runner:
        with held_stage(gates, backlog):
            for _ in range(2 * MAX_QUEUE):
                backlog.send("batch", [0] * 4)
            wait_until(lambda: backlog.finished.qsize() == MAX_QUEUE)  # while the stage is still held
            with pytest.raises(OverloadedError, match="overloaded"):
                runner.run({"x": np.float32([[0]])})
            wait_until(lambda: pending(server) == MAX_QUEUE)
            backlog.send("live", [1] * 3, parameters={"quakeserve_priority": "live"})
            wait_until(lambda: pending(server) == MAX_QUEUE + 1)
        results = backlog.results()
        assert runner.retries == 1
        assert computed(gates) == [1] * 3 + [0] * 4 * MAX_QUEUE
        assert runner.run({"x": np.float32([[0]])})["y"] == 11

    assert all("Exceeds maximum queue size" in answer for _, answer in results[:MAX_QUEUE])
    assert sorted(answer[0] for _, answer in results[MAX_QUEUE:]) == [11] * MAX_QUEUE + [111, 711]
    assert refused(server) == refused_before + MAX_QUEUE + 2
    assert pending(server) == 0
    assert read_metrics(server.metrics_address, "quakeserve_stage_wait_seconds_total")["stamp"] > 0


def test_tritons_own_queue_is_bounded_and_lets_live_requests_go_first(server, client, gates):
    only_on("python", server)
    backlog = Backlog(client)
    with held_stage(gates, backlog):
        for _ in range(2 * MAX_QUEUE):
            backlog.send("batch", [0] * 4)
        wait_until(lambda: backlog.finished.qsize() == MAX_QUEUE)  # while the stage is still held
        with (
            GrpcRunner(server.grpc_address, "stamp", ConnectionOptions(max_retries=0)) as runner,
            pytest.raises(OverloadedError),
        ):
            runner.run({"x": np.float32([[0]])})
        waiting = pending(server)
        backlog.send("live", [1] * 3, priority=1)
        wait_until(lambda: pending(server) == waiting + 1)
    results = backlog.results()
    assert all("Exceeds maximum queue size" in answer for _, answer in results[:MAX_QUEUE])
    assert computed(gates) == [1] * 3 + [0] * 4 * MAX_QUEUE


def test_single_rows_cannot_pile_up_unseen_behind_one_that_ran_at_once(server, client, gates):
    only_on("native", server)
    backlog = Backlog(client)
    with closed_gate(gates, 2):
        with closed_gate(gates, HELD) as gate:
            backlog.send("held", [HELD])
            wait_until(gate.read_text)
            for _ in range(4 * MAX_QUEUE):
                backlog.send("single", [2])
            wait_until(lambda: arrived(server) == 4 * MAX_QUEUE)
        wait_until(lambda: backlog.finished.qsize() >= 2 * MAX_QUEUE)  # refusals, since none can be computed
    answers = [answer for label, answer in backlog.results() if label == "single"]
    assert MAX_QUEUE <= answers.count([211]) <= 2 * MAX_QUEUE + 1


def test_a_storm_of_requests_gets_right_answers_or_honest_refusals(server, client):
    """Live, batch and bad. On the native backend, only the first stage may find its queue full.

    Abandoned calls can crash the wheel's Triton, so their storm is in test_serve.py, where it is restarted.
    """
    random = np.random.default_rng(0)
    backlog = Backlog(client, "staged")
    sent = []
    for number in range(300):
        values = random.integers(100, 200, random.choice([1, 1, 2, 9])).astype(float)
        if random.random() < 0.1:
            values[-1] = np.nan
        kind = str(random.choice(["live", "batch"]))
        backlog.send(number, values, parameters={"quakeserve_priority": kind}, priority=PRIORITY_LEVELS[kind])
        sent.append(values)
        if number % 30 == 0:
            wait_until(lambda: backlog.finished.qsize() == backlog.sent)
    results = backlog.results()
    refusals = {answer for _, answer in results if isinstance(answer, str)}
    answers = {number: answer for number, answer in results if isinstance(answer, list)}

    honest = "NaN or Inf in row|queue size" + (" at staged_step0" if server.backend == "native" else "")
    assert [text for text in refusals if not re.search(honest, text)] == []
    assert len(answers) > 50
    assert all(answer == list(1000 * sent[number] + 111) for number, answer in answers.items())
    wait_until(lambda: not any(pending(server, f"staged_step{index}") for index in range(3)))
    server.check()


def test_a_stop_finishes_what_was_accepted_and_turns_the_rest_away(
    server, client, gates, caplog, monkeypatch
):
    """Last in this module, since it ends the server."""
    backlog = Backlog(client)
    caplog.set_level(logging.DEBUG, "quakeserve.server")
    # Under the sanitizers, one of Triton's libraries hangs in `exit`.
    monkeypatch.setattr("quakeserve.server.triton._EXIT_S", 5)
    stopping = threading.Thread(target=server.stop)

    def is_turned_away():
        with pytest.raises(InferenceServerException) as refusal:  # NaN is never computed
            client.infer("staged", tensors(x=np.float32([[np.nan]])))
        return "UNAVAILABLE" in refusal.value.status()

    with held_stage(gates, backlog):
        backlog.send("waiting", [1])
        wait_until(lambda: pending(server) == 1)
        stopping.start()
        wait_until(is_turned_away)
    waiting = [111] if server.backend == "native" else "The server is stopping"  # it had not left Triton
    assert dict(backlog.results()) == {"held": [711] * 4, "waiting": waiting}
    stopping.join()
    assert not psutil.pid_exists(server.pid)
    assert "successfully unloaded 'stamp'" in caplog.text and "Signal (11)" not in caplog.text
