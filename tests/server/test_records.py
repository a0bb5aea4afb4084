"""NAME-records, from stock clients to real servers on loopback."""

import base64
import gzip
import io
import json
import shutil
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import psutil
import pytest
import tritonclient.grpc as triton
from obspy import Stream
from tritonclient.utils import InferenceServerException
from typer.testing import CliRunner

from quakeserve.cli.main import app
from quakeserve.client.remote import GrpcRunner, ModelNotFoundError
from quakeserve.client.served import HttpRunner
from quakeserve.common.errors import InputError
from quakeserve.runtime.repository import activate_version
from quakeserve.server import records
from quakeserve.server.local import LocalRunner
from quakeserve.server.relay import Refusal
from quakeserve.server.triton import Security, Tuning
from support.backends import using_backend
from support.certificates import make_certificate
from support.recordings import START, inventory, recording
from support.toy_model import publish_stamp_model, publish_toy_model, toy_windows
from support.triton import running_triton, tensors

TOKEN, CONTROL_TOKEN = "inference-token-for-tests", "control-token-for-tests"


def as_bytes(thing, format):
    content = io.BytesIO()
    thing.write(content, format=format)
    return content.getvalue()


RECORDS = as_bytes(recording(), "MSEED")
STATIONS = as_bytes(inventory(), "STATIONXML")


def ask(server, miniseed=RECORDS, model="seismollm-records", connection=None, headers=None, **more):
    sent = {name: np.array([content], object) for name, content in {"miniseed": miniseed, **more}.items()}
    with triton.InferenceServerClient(server.grpc_address, **(connection or {})) as client:
        answer = client.infer(model, tensors(**sent), headers=headers)
    picks, notices = (json.loads(answer.as_numpy(name)[0]) for name in ("picks", "notices"))
    assert {pick["model_version"] for pick in picks} <= {int(answer.get_response().model_version)}
    return picks, notices


def workers():
    children = (child for child in psutil.Process().children() if child.status() != psutil.STATUS_ZOMBIE)
    return {child for child in children if records._WORKER_MODULE in child.cmdline()}


def wait_until(condition):
    end_s = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < end_s
        time.sleep(0.01)


@contextmanager
def suspended(processes):
    for process in processes:
        process.suspend()
    try:
        yield
    finally:
        for process in filter(psutil.Process.is_running, processes):
            process.resume()


@pytest.fixture(scope="module", autouse=True)
def beside_other_tests():
    """A worker would give way to all of them."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(records, "NICENESS", 0)
        yield


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    folder = tmp_path_factory.mktemp("records") / "models"
    publish_toy_model(folder, fused=True)
    publish_stamp_model(folder, 1, fused=True)
    return folder


@pytest.fixture(scope="module", params=["native", "python"])
def server(request, repository):
    with using_backend(request.param), running_triton(repository) as server:
        yield server


def test_it_gives_the_table_that_pick_gives(server, repository, tmp_path):
    untidy = recording(rate_hz=200.0).cutout(START + 200, START + 215) + recording(
        station="TWO", rate_hz=40.0
    )
    untidy.write(tmp_path / "a.mseed")
    (tmp_path / "a.xml").write_bytes(STATIONS)
    command = ["pick", tmp_path / "a.mseed", "--inventory", tmp_path / "a.xml", "--repository", repository]
    printed = CliRunner().invoke(app, [*map(str, command), "--format", "jsonl"]).stdout
    content = (tmp_path / "a.mseed").read_bytes()
    picks, notices = ask(server, content, stationxml=STATIONS)
    assert picks == [json.loads(line) for line in printed.splitlines()]
    assert {pick["station"] for pick in picks if pick["magnitude_type"] == "ML"} == {"XX.ONE."}
    assert {(notice["kind"], notice["source"]) for notice in notices} == {("warning", "XX.TWO..HH")}
    assert ask(server, base64.encodebytes(content), stationxml=base64.b64encode(STATIONS))[0] == picks


def test_of_a_file_that_is_cut_short_the_rest_is_picked(server):
    picks, notices = ask(server, RECORDS[:-100])
    assert len(picks) == 4
    assert ("failed", "miniseed") in {(notice["kind"], notice["source"]) for notice in notices}


def scattered(stations):
    """A thousand separate seconds at each, every one of which would cost a window."""
    trace = recording(seconds=1, events=())[0]
    pieces = Stream([trace.copy() for _ in range(1000)])
    for number, piece in enumerate(pieces):
        piece.stats.starttime += 100 * number
    content = io.BytesIO()
    pieces.write(content, format="MSEED", reclen=512)
    return b"".join(content.getvalue().replace(b"ONE  ", b"S%04d" % one) for one in range(stations))


def test_unfit_input_is_refused_with_its_cause(server):
    too_slow = recording(rate_hz=1.0, events=(), band="LH")
    for cause, inputs in {
        "'miniseed' is empty": {"miniseed": b""},
        "does not begin with a miniSEED record": {"miniseed": gzip.compress(RECORDS)},
        "unpack or convert it": {"miniseed": as_bytes(recording()[0], "SAC")},
        "no whole record": {"miniseed": RECORDS[:100]},
        "Nothing could be picked: XX.ONE..LH": {"miniseed": as_bytes(too_slow, "MSEED")},
        "may hold 20 days, summed over sensors, and has 20.8": {"miniseed": scattered(30)},
        "cannot be read as StationXML": {"stationxml": STATIONS[:-50]},
    }.items():
        with pytest.raises(InferenceServerException, match=cause) as refusal:
            ask(server, **inputs)
        assert "INVALID_ARGUMENT" in refusal.value.status()
    assert len(ask(server)[0]) == 4


def test_oversized_input_is_refused_unread(server, monkeypatch):
    monkeypatch.setitem(records.MAX_BYTES, "miniseed", 1 << 20)
    with suspended(workers()), pytest.raises(InferenceServerException, match="'miniseed' may hold 1 MB"):
        ask(server, RECORDS + bytes(1 << 20))


def test_stationxml_opens_no_file_on_the_server(server, tmp_path):
    (tmp_path / "gain").write_text("1000000000.0")
    declared = f'<!DOCTYPE x [<!ENTITY gain SYSTEM "{tmp_path}/gain">]><FDSNStationXML'.encode()
    stations = STATIONS.replace(b"<FDSNStationXML", declared).replace(b"1000000000.0", b"&gain;")
    with pytest.raises(InferenceServerException, match="cannot be read as StationXML"):
        ask(server, stationxml=stations)


def test_only_pickers_have_one(server):
    with triton.InferenceServerClient(server.grpc_address) as client:
        assert client.is_model_ready("seismollm-records") and not client.is_model_ready("stamp-records")
    with pytest.raises(ModelNotFoundError, match="for other Triton clients; choose 'seismollm'"):
        GrpcRunner(server.grpc_address, "seismollm-records")


def test_the_runner_for_gpu_models_answers_as_the_model_does(server, repository):
    local = LocalRunner(repository=repository)
    host, port = server.http_address.split(":")
    inputs = {"waveform": toy_windows(3)}
    served = HttpRunner(local.manifest, (host, int(port)), {}).run(inputs)
    for name, expected in local.run(inputs).items():
        np.testing.assert_allclose(served[name], expected, atol=1e-5)
    with pytest.raises(Refusal, match="unknown model"):
        HttpRunner(local.manifest.model_copy(update={"version": 9}), (host, int(port)), {}).run(inputs)


@pytest.mark.parametrize("server", ["native"], indirect=True)
def test_work_beyond_the_limit_of_cpu_is_stopped(server, monkeypatch):
    monkeypatch.setattr(records, "MAX_CPU_S", 0.001)
    with pytest.raises(InferenceServerException, match=r"took over 0\.001 s of CPU"):
        ask(server, scattered(1))


def test_a_stuck_worker_holds_up_nobody_and_a_dead_one_is_replaced(repository, monkeypatch):
    monkeypatch.setattr(records, "WORKERS", 2)
    others = workers()
    with (
        using_backend("native"),
        running_triton(repository, tuning=Tuning(max_queue=1)) as server,
        ThreadPoolExecutor() as threads,
    ):
        assert workers() == others and not psutil.Process(server.pid).children()
        expected = ask(server)
        dispatcher = server._dispatcher
        (first,) = workers() - others
        first.suspend()
        stuck = threads.submit(ask, server)
        wait_until(lambda: not dispatcher._idle)
        assert ask(server) == expected

        with suspended(workers() - others - {first}):
            later = [threads.submit(ask, server) for _ in range(2)]
            wait_until(lambda: len(dispatcher._callers) == 3 and not dispatcher._idle and dispatcher._waiting)
            with pytest.raises(InferenceServerException, match="Exceeds maximum queue size"):
                ask(server)
            with triton.InferenceServerClient(server.grpc_address) as client:
                assert client.infer("seismollm", tensors(waveform=toy_windows())).as_numpy("magnitude").size
            first.kill()
            with pytest.raises(InferenceServerException, match="ended with status -9"):
                stuck.result()
        assert [one.result() for one in later] == [expected] * 2

        dispatcher._end_idle_workers(0)
        assert workers() == others
        last = threads.submit(ask, server)
        wait_until(lambda: workers() - others)
        server.stop()
        assert last.result() == expected
    assert workers() == others


def test_it_follows_roll_outs_under_the_same_token_with_the_servers_inventory(tmp_path):
    publish_toy_model(folder := tmp_path / "models")
    authority = make_certificate(tmp_path, "authority")
    security = Security(
        *make_certificate(tmp_path, "server", authority), token=TOKEN, control_token=CONTROL_TOKEN
    )
    (tmp_path / "a.xml").write_bytes(STATIONS)
    connection = {"ssl": True, "root_certificates": authority[0]}
    with running_triton(folder, security=security, inventory=[tmp_path / "a.xml"]) as server:

        def first_pick():
            return ask(server, connection=connection, headers={"triton-grpc-protocol-token": TOKEN})[0][0]

        with pytest.raises(InferenceServerException, match="restricted"):
            ask(server, connection=connection)
        assert (first_pick()["model_version"], first_pick()["magnitude_type"]) == (1, "ML")
        publish_toy_model(folder, fused=True)
        for version in 2, 1:
            activate_version(folder, "seismollm", version)
            with ThreadPoolExecutor() as threads:
                moving = threads.submit(server.follow_repository)
                while not moving.done():
                    assert first_pick()["model_version"] in (1, 2)
                moving.result()
            assert first_pick()["model_version"] == version


def test_a_bad_inventory_stops_the_start(repository, tmp_path):
    (tmp_path / "a.xml").write_text("<no")
    with (
        pytest.raises(InputError, match=r"a\.xml cannot be read"),
        running_triton(repository, inventory=[tmp_path / "a.xml"]),
    ):
        pass


def test_a_repository_of_the_first_release_has_one_and_it_can_be_named(tmp_path):
    stored = Path(__file__).parents[1] / "compatibility/release_1"
    shutil.copytree(stored / "repository", tmp_path / "models")
    with running_triton(tmp_path / "models", models=["seismollm-records"]) as server:
        picks, _ = ask(server, (stored / "recording.mseed").read_bytes())
    assert len(picks) == len((stored / "finished.csv").read_text().splitlines()) - 1
