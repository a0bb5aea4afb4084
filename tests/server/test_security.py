"""Each refusal, from real servers on loopback."""

import asyncio
import http.client
import json
import logging
import queue
import subprocess
from contextlib import suppress
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import psutil
import pytest
import tritonclient.grpc as triton
from tritonclient.utils import InferenceServerException

from quakeserve.client.remote import (
    AccessDeniedError,
    AsyncGrpcRunner,
    ConnectionOptions,
    GrpcRunner,
    ServerUnavailableError,
)
from quakeserve.common.errors import InputError, ServerError
from quakeserve.runtime.tokens import read_token
from quakeserve.server.options import UNSENDABLE_TOKEN
from quakeserve.server.process import find_triton
from quakeserve.server.triton import Security, ServerOptions, TritonServer
from support.certificates import make_certificate
from support.seedlink_server import SeedLinkServer
from support.toy_model import publish_stamp_model
from support.triton import dead_address, require_triton, running_triton, tensors, toy_server  # noqa: F401

TOKEN, CONTROL_TOKEN = "inference+token/for:tests==", "control-token-for-tests"
ZERO = {"x": np.zeros((1, 1), np.float32)}
ONCE = ConnectionOptions(max_retries=0, connect_timeout_s=30)


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("security")
    authority, other = make_certificate(folder, "authority"), make_certificate(folder, "other")
    publish_stamp_model(folder / "repository", 1, fused=True)
    return SimpleNamespace(
        repository=folder / "repository",
        authority=authority[0],
        other_authority=other[0],
        server=make_certificate(folder, "server", authority),
        client=make_certificate(folder, "client", authority),
        stranger=make_certificate(folder, "stranger", other),
    )


@pytest.fixture(scope="module")
def with_tokens(files):
    security = Security(*files.server, token=TOKEN, control_token=CONTROL_TOKEN)
    with running_triton(files.repository, security=security) as server:
        yield server


@pytest.fixture(scope="module")
def with_mutual_tls(files):
    with running_triton(files.repository, security=Security(*files.server, files.authority)) as server:
        yield server


def answer(server, **options):
    with GrpcRunner(server.grpc_address, "stamp", replace(ONCE, **options)) as runner:
        return runner.run(ZERO)["y"].item()


def http_status(server, method, path, headers=None):
    connection = http.client.HTTPConnection(server.http_address, timeout=30)
    body = json.dumps({"inputs": [{"name": "x", "shape": [1, 1], "datatype": "FP32", "data": [0]}]})
    connection.request(method, path, body if method == "POST" else None, headers or {})
    status = connection.getresponse().status
    connection.close()
    return status


def test_tls_and_the_token_are_both_needed(with_tokens, files):
    assert answer(with_tokens, tls_ca=files.authority, token=TOKEN) == 11
    for token in None, "a-wrong-token-for-tests", CONTROL_TOKEN:
        with pytest.raises(AccessDeniedError, match="refused the token"):
            answer(with_tokens, tls_ca=files.authority, token=token)
    with pytest.raises(ServerUnavailableError, match="has TLS; give"):
        answer(with_tokens, token=TOKEN)
    with pytest.raises(ServerUnavailableError, match="check `tls_ca`"):
        answer(with_tokens, tls_ca=files.other_authority, token=TOKEN)


def test_a_wrong_port_or_tls_on_one_side_is_named(with_tokens, with_mutual_tls, toy_server, files):  # noqa: F811
    def refusal(address, **options):
        with pytest.raises(ServerUnavailableError) as error:
            GrpcRunner(address, "stamp", replace(ONCE, **options))
        return str(error.value)

    for address in toy_server.http_address, toy_server.metrics_address, with_tokens.http_address:
        for tls in False, True:
            said = refusal(address, tls=tls)
            assert "speaks HTTP, not gRPC" in said and "8001" in said and "TLS" not in said
    assert "has no TLS; leave out" in refusal(toy_server.grpc_address, tls=True)
    assert "has TLS; give" in refusal(with_mutual_tls.grpc_address)
    assert "give `tls_cert`" in refusal(with_mutual_tls.grpc_address, tls_ca=files.authority)
    stranger = dict(zip(("tls_cert", "tls_key"), files.stranger, strict=True))
    assert "refused this `tls_cert`" in refusal(
        with_mutual_tls.grpc_address, tls_ca=files.authority, **stranger
    )
    with dead_address() as address:
        assert "tls" not in refusal(address).lower()
    with SeedLinkServer([]) as feed:
        assert "does not speak gRPC" in refusal(feed.address, connect_timeout_s=0.5)
    with pytest.raises(ServerUnavailableError, match="speaks HTTP"):
        asyncio.run(AsyncGrpcRunner(toy_server.http_address, options=ONCE).__aenter__())


def test_plain_and_streamed_inference_need_the_token(with_tokens, files):
    inputs = tensors(**ZERO)
    with triton.InferenceServerClient(
        with_tokens.grpc_address, ssl=True, root_certificates=files.authority
    ) as client:
        assert client.is_server_ready()
        assert (
            client.infer("stamp", inputs, headers={"triton-grpc-protocol-token": TOKEN}).as_numpy("y") == 11
        )
        with pytest.raises(InferenceServerException, match="restricted"):
            client.infer("stamp", inputs)
        errors = queue.Queue()
        client.start_stream(lambda result, error: errors.put(error))
        with suppress(InferenceServerException):  # the refusal may close the stream first
            client.async_stream_infer("stamp", inputs)
        assert "restricted" in str(errors.get(timeout=30))


def test_mutual_tls_needs_a_certificate_from_the_authority(with_mutual_tls, files):
    def answer_as(cert=None, key=None):
        return answer(with_mutual_tls, tls_ca=files.authority, tls_cert=cert, tls_key=key)

    assert answer_as(*files.client) == 11
    for identity in (), files.stranger:
        with pytest.raises(ServerUnavailableError):
            answer_as(*identity)


def test_model_control_needs_its_own_token(with_tokens, files):
    header = "triton-grpc-protocol-control-token"
    with triton.InferenceServerClient(
        with_tokens.grpc_address, ssl=True, root_certificates=files.authority
    ) as client:
        for headers in None, {"triton-grpc-protocol-token": TOKEN}, {header: TOKEN}:
            for call in client.load_model, client.unload_model:
                with pytest.raises(InferenceServerException, match="restricted"):
                    call("stamp", headers=headers)
        client.load_model("stamp", headers={header: CONTROL_TOKEN})
    with_tokens.check()
    assert answer(with_tokens, tls_ca=files.authority, token=TOKEN) == 11


def test_by_default_control_is_off_and_all_is_on_loopback(toy_server):  # noqa: F811
    with triton.InferenceServerClient(toy_server.grpc_address) as client:
        for call in client.load_model, client.unload_model:
            with pytest.raises(InferenceServerException, match="not allowed"):
                call("seismollm")
        for call in (
            client.get_log_settings,
            client.get_trace_settings,
            client.get_system_shared_memory_status,
        ):
            with pytest.raises(InferenceServerException, match="restricted"):
                call()
    assert http_status(toy_server, "POST", "/v2/repository/models/seismollm/unload") == 403
    listening = [c.laddr.ip for c in psutil.Process(toy_server.pid).net_connections() if c.status == "LISTEN"]
    assert [ip.removeprefix("::ffff:") for ip in listening] == ["127.0.0.1"] * 3


@pytest.mark.parametrize("kind", ["with_tokens", "with_mutual_tls"])
def test_http_is_no_way_around(kind, request):
    server = request.getfixturevalue(kind)
    assert http_status(server, "GET", "/v2/health/ready") == 200
    for method, path in [
        ("POST", "/v2/models/stamp/infer"),
        ("POST", "/v2/models/stamp/generate"),
        ("GET", "/v2/models/stamp/config"),
        ("GET", "/v2/models/stats"),
        ("POST", "/v2/repository/models/stamp/unload"),
        ("GET", "/v2/logging"),
    ]:
        assert http_status(server, method, path, {"token": TOKEN, "control-token": CONTROL_TOKEN}) == 403


def test_tokens_are_not_shown(with_tokens, files, caplog):
    with caplog.at_level(logging.DEBUG), pytest.raises(AccessDeniedError) as refusal:
        answer(with_tokens, tls_ca=files.authority, token=CONTROL_TOKEN)
    shown = [caplog.text, str(refusal.value), repr(with_tokens.options), repr(ConnectionOptions(token=TOKEN))]
    assert not [text for text in shown if TOKEN in text or CONTROL_TOKEN in text]


def test_no_secret_is_ever_on_a_command_line_or_in_tritons_environment(files, tmp_path, monkeypatch):
    """Not even where Triton is started by a script."""
    require_triton()
    script = tmp_path / "wrapper"
    script.write_text(f'#!/bin/sh\nexec "{find_triton().binary}" "$@"\n')
    script.chmod(0o755)
    started, popen = [], subprocess.Popen

    def record(command, **options):
        started.append(repr([command, options.get("env")]))
        return popen([script, *command[1:]] if command[0].endswith("tritonserver") else command, **options)

    monkeypatch.setattr(subprocess, "Popen", record)
    security = Security(token=TOKEN, control_token=CONTROL_TOKEN)
    with running_triton(files.repository, security=security) as server:
        process = psutil.Process(server.pid)
        shown = "".join([*started, repr([process.cmdline(), process.environ()])])
        assert answer(server, token=TOKEN) == 11
        with pytest.raises(AccessDeniedError):
            answer(server)
    assert "--grpc-port" in shown
    assert not [secret for secret in (TOKEN, CONTROL_TOKEN, "supervisor-token") if secret in shown]


def test_with_no_compiler_a_token_is_refused_and_closed_calls_stay_closed(files, monkeypatch):
    require_triton()
    monkeypatch.setattr("quakeserve.server.triton.find_private_arguments", lambda: None)
    with pytest.raises(ServerError, match="install a C\\+\\+ compiler"):
        TritonServer(ServerOptions(files.repository, security=Security(token=TOKEN)))

    with (
        running_triton(files.repository) as server,
        triton.InferenceServerClient(server.grpc_address) as client,
    ):
        assert answer(server) == 11
        token = UNSENDABLE_TOKEN.replace("\n", "")  # as much of it as a client's library will send
        assert http_status(server, "GET", "/v2/logging") == 403
        with pytest.raises(ConnectionError):
            http_status(server, "GET", "/v2/logging", {"supervisor-token": token})
        with pytest.raises(InferenceServerException, match="restricted"):
            client.get_log_settings()
        with pytest.raises(InferenceServerException, match="RESOURCE_EXHAUSTED"):
            client.get_log_settings(headers={"triton-grpc-protocol-supervisor-token": token})
        assert answer(server) == 11


def test_listening_beyond_loopback_needs_protection_or_the_flag(files):
    """Options only: nothing is bound."""
    for weak in Security(), Security(token=TOKEN), Security(*files.server):
        for host in "0.0.0.0", "::":
            with pytest.raises(InputError, match="allow_unprotected=True"):
                ServerOptions(host=host, security=weak)
    for enough in (
        Security(allow_unprotected=True),
        Security(*files.server, token=TOKEN),
        Security(*files.server, files.authority),
    ):
        assert ServerOptions(host="0.0.0.0", security=enough).ip.is_unspecified


def test_half_given_protection_is_an_error(files, tmp_path, monkeypatch):
    for arguments, cause in [
        ({"tls_client_ca": files.authority}, "both `tls_cert` and `tls_key`"),
        ({"tls_cert": files.server[0], "tls_key": files.client[1]}, "its unencrypted key"),
        ({"token": TOKEN, "control_token": TOKEN}, "must differ"),
        ({"token": "short"}, "16 to 512"),
    ]:
        with pytest.raises(InputError, match=cause):
            Security(**arguments)

    (tmp_path / "token").write_text(f"\ufeff{TOKEN}\r\n", encoding="utf-8")
    monkeypatch.setenv("QUAKESERVE_TOKEN", "")
    assert read_token(tmp_path / "token", "QUAKESERVE_TOKEN") == TOKEN
    with pytest.raises(InputError, match="QUAKESERVE_TOKEN must be"):
        read_token(None, "QUAKESERVE_TOKEN")
