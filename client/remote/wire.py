"""Triton's gRPC messages and failures, as arrays, manifests, statistics and errors."""

import re
import threading
import time
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Protocol

import grpc
import numpy as np
from tritonclient.grpc import service_pb2

from quakeserve.client.remote.options import ConnectionOptions
from quakeserve.common.errors import InputError, ModelError, QuakeserveError
from quakeserve.runtime.machine import PRIORITY_PARAMETER, QUEUE_FULL
from quakeserve.runtime.manifest import MANIFEST_PARAMETER, PRIORITY_LEVELS, Manifest, parse_manifest
from quakeserve.runtime.tokens import TOKEN_VARIABLE

_SERVICE = "/inference.GRPCInferenceService"
_RAW_INPUT_TAG = bytes([service_pb2.ModelInferRequest.RAW_INPUT_CONTENTS_FIELD_NUMBER << 3 | 2])
_ANSWERS = {
    "ModelInfer": service_pb2.ModelInferResponse,
    "ModelConfig": service_pb2.ModelConfigResponse,
    "ModelStatistics": service_pb2.ModelStatisticsResponse,
    "ServerLive": service_pb2.ServerLiveResponse,
}
MAX_ABANDONED_CALLS = 64  # for each address; each holds its request
_LOST_AFTER_S = 60.0  # an answer that is so late will hardly come in the very instant of a cancellation
CLOSING_WAIT_S = 1.0


class RemoteError(QuakeserveError):
    """A call to a server failed, after whatever retries could help."""


class ServerUnavailableError(RemoteError):
    """No server could be reached, or it is stopping."""


class OverloadedError(RemoteError):
    """The server's queue is full."""


class DeadlineExceededError(RemoteError):
    """No answer came in time."""


class AccessDeniedError(RemoteError):
    """The token is missing or wrong."""


class ModelNotFoundError(RemoteError):
    """The server does not serve this model."""


class RequestRejectedError(RemoteError, InputError):
    """The server found fault with the arrays."""


class InferenceError(RemoteError, ModelError):
    """The model failed on this request."""


class ModelChangedError(RemoteError):
    """A roll-out changed the model's settings or signature. Call `refresh()` and read `manifest` again."""


def not_ready(address: str) -> ServerUnavailableError:
    return ServerUnavailableError(f"{address} is stopping or starting; check that it comes back.")


def too_late(address: str) -> DeadlineExceededError:
    return DeadlineExceededError(f"{address} did not answer in time; check it, or raise `timeout_s`.")


def translate(error: grpc.RpcError, address: str, model: str) -> RemoteError:
    """Triton reports very different faults as UNAVAILABLE, so the text has to be read too."""
    code = error.code()
    detail = (error.details() or "").strip().rstrip(".")
    detail = re.sub(r"^(\[request id: [^\]]*\] )?in ensemble '[^']*', ", "", detail)
    status = grpc.StatusCode
    if "protocol is restricted" in detail or code in (status.UNAUTHENTICATED, status.PERMISSION_DENIED):
        return AccessDeniedError(
            f"{address} refused the token, or got none; give `token`. Commands also read {TOKEN_VARIABLE}."
        )
    if QUEUE_FULL in detail or "Request timeout expired" in detail:
        return OverloadedError(f"{address} is overloaded; send fewer requests at once, or add a server.")
    if code == status.DEADLINE_EXCEEDED:
        return too_late(address)
    if re.search("[Ss]erver (is stopping|exiting)", detail):
        return not_ready(address)
    if code == status.NOT_FOUND or "Request for unknown model" in detail:
        return ModelNotFoundError(
            f"{address} does not serve '{model}'; `quakeserve models --server {address}` lists its models."
        )
    if code in (status.INVALID_ARGUMENT, status.RESOURCE_EXHAUSTED):
        return RequestRejectedError(f"{address} rejected the request: {detail}.")
    if code in (status.UNAVAILABLE, status.CANCELLED) or re.search("not healthy|Stream removed", detail):
        cause = detail.rpartition("last error: ")[2]
        advice = "check that `quakeserve serve` runs there"
        if re.search("certificate|Peer name|Hostname Verification", cause, re.IGNORECASE):
            advice = "check `tls_ca`, and the name in its certificate"
        return ServerUnavailableError(f"{address} is unavailable; {advice} ({cause}).")
    return InferenceError(f"{address} could not run '{model}': {detail}.")


# Triton's gRPC messages, to and from arrays, manifests and statistics.


@dataclass(frozen=True)
class ModelStatistics:
    """Triton's totals for an ensemble or a stage since it was loaded. Subtract two readings for a run.

    Attributes:
        requests: Requests that succeeded.
        failures: Requests that failed.
        rows: Rows in those requests.
        executions: Runs of the model. `rows / executions` is the mean batch size.
        request_ns: Time from the arrival of each request to its answer.
        queue_ns: The part of that spent waiting.
        compute_input_ns: The part spent preparing inputs.
        compute_infer_ns: The part spent running the model.
        compute_output_ns: The part spent returning outputs.
    """

    requests: int
    failures: int
    rows: int
    executions: int
    request_ns: int
    queue_ns: int
    compute_input_ns: int
    compute_infer_ns: int
    compute_output_ns: int


class RunningCall(Protocol):
    """A future of gRPC's, or an asyncio task."""

    def cancel(self) -> bool: ...


class OpenCalls:
    """The inference calls to one address that have not ended.

    Triton before 2.57 can crash, for all its clients, when such a call is cancelled or passes a gRPC deadline
    just as its answer is ready. So a caller stops waiting by its own clock, and the call is kept here.
    """

    def __init__(self) -> None:
        self._given_up_s: dict[RunningCall, float] = {}  # when its caller stops waiting
        self._lock = threading.Lock()

    def keep(self, call: RunningCall, timeout_s: float) -> None:
        with self._lock:
            self._given_up_s[call] = time.monotonic() + timeout_s

    def forget(self, call: RunningCall) -> None:
        with self._lock:
            self._given_up_s.pop(call, None)

    def any_left(self) -> bool:
        return bool(self._given_up_s)

    def has_room(self) -> bool:
        """Whether another call may be sent. Calls that are lost beyond doubt are ended first."""
        now_s = time.monotonic()
        with self._lock:
            late_s = {call: now_s - when_s for call, when_s in self._given_up_s.items() if when_s <= now_s}
        lost = [call for call, seconds in late_s.items() if seconds > _LOST_AFTER_S]
        for call in lost:
            call.cancel()
        return len(late_s) - len(lost) < MAX_ABANDONED_CALLS


class Server:
    """A channel to one address. `grpc_module` is `grpc` or `grpc.aio`."""

    def __init__(self, address: str, options: ConnectionOptions, grpc_module: Any) -> None:
        self.address = address
        #: What this server has said of each version, since its connection last failed.
        self.manifests: dict[str, Manifest] = {}
        #: Ends the names under which this server has the version that was asked for.
        self.suffix = ""
        self.open_calls = OpenCalls()
        settings = [
            ("grpc.max_send_message_length", -1),
            ("grpc.max_receive_message_length", -1),
            ("grpc.enable_http_proxy", 0),
            ("grpc.enable_retries", 0),
            ("grpc.service_config_disable_resolution", 1),
            ("grpc.lb_policy_name", "round_robin"),  # over the addresses behind one DNS name
            ("grpc.use_local_subchannel_pool", 1),
            ("grpc.initial_reconnect_backoff_ms", 100),
            ("grpc.max_reconnect_backoff_ms", 1000),
            (
                "grpc.min_reconnect_backoff_ms",
                max(100, round(options.connect_timeout_s * 1000)),
            ),  # its timeout
        ]
        if options.uses_tls:
            credentials = grpc.ssl_channel_credentials(*options.read_certificates())
            self.channel = grpc_module.secure_channel(f"dns:///{address}", credentials, settings)
        else:
            self.channel = grpc_module.insecure_channel(f"dns:///{address}", settings)
        self.methods = {
            name: self.channel.unary_unary(f"{_SERVICE}/{name}", response_deserializer=answer.FromString)
            for name, answer in _ANSWERS.items()
        }


def _varint(number: int) -> bytes:
    encoded = bytearray()
    while number > 127:
        encoded.append(number & 127 | 128)
        number >>= 7
    return bytes([*encoded, number])


def encode_request(model: str, arrays: Mapping[str, np.ndarray], priority: str, version: str = "") -> bytes:
    """The samples are appended as encoded fields: one copy, where protobuf would make three."""
    header = service_pb2.ModelInferRequest(model_name=model, model_version=version)
    if priority == "live":  # batch is the default
        header.parameters["priority"].int64_param = PRIORITY_LEVELS[priority]
        header.parameters[PRIORITY_PARAMETER].string_param = priority
    fields: list[Any] = []
    for name, array in arrays.items():
        header.inputs.add(name=name, datatype="FP32", shape=array.shape)
        fields += (_RAW_INPUT_TAG, _varint(array.nbytes), array.data)
    return b"".join([header.SerializeToString(), *fields])


def decode_outputs(response: Any) -> dict[str, np.ndarray]:
    return {
        output.name: np.frombuffer(content, np.float32).reshape(tuple(output.shape)).copy()
        for output, content in zip(response.outputs, response.raw_output_contents, strict=True)
    }


def config_request(model: str, version: str = "") -> bytes:
    return bytes(service_pb2.ModelConfigRequest(name=model, version=version).SerializeToString())


def decode_manifest(response: Any, address: str) -> Manifest:
    config = response.config
    if any(tensor.name == "miniseed" for tensor in config.input):
        picker = config.name.removesuffix("-records")
        raise ModelNotFoundError(f"'{config.name}' is for other Triton clients; choose '{picker}'.")
    if MANIFEST_PARAMETER not in config.parameters:
        raise ModelNotFoundError(
            f"'{config.name}' on {address} is a stage, or was not written by `quakeserve export`; "
            f"`quakeserve models --server {address}` lists the models."
        )
    return parse_manifest(config.parameters[MANIFEST_PARAMETER].string_value, f"'{config.name}' on {address}")


def decode_statistics(response: Any) -> dict[tuple[str, int], ModelStatistics]:
    """By model name and version."""
    return {
        (model.name, int(model.version)): ModelStatistics(
            requests=model.inference_stats.success.count,
            failures=model.inference_stats.fail.count,
            rows=model.inference_count,
            executions=model.execution_count,
            request_ns=model.inference_stats.success.ns,
            queue_ns=model.inference_stats.queue.ns,
            compute_input_ns=model.inference_stats.compute_input.ns,
            compute_infer_ns=model.inference_stats.compute_infer.ns,
            compute_output_ns=model.inference_stats.compute_output.ns,
        )
        for model in response.model_stats
    }
