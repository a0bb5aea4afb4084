"""What can go wrong between a client and a server."""

import re

import grpc

from quakeserve.common.errors import InputError, QuakeserveError
from quakeserve.runtime.errors import ModelError
from quakeserve.runtime.tokens import TOKEN_VARIABLE
from quakeserve.runtime.tuning import QUEUE_FULL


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


def translate(error: grpc.RpcError, address: str, model: str, uses_tls: bool) -> RemoteError:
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
        advice = (
            "check `tls_ca`, `tls_cert` and the name in its certificate"
            if uses_tls
            else "use `tls=True` if it has TLS"
        )
        cause = detail.rpartition("last error: ")[2]
        return ServerUnavailableError(
            f"{address} is unavailable; check that `quakeserve serve` runs there, and {advice} ({cause})."
        )
    return InferenceError(f"{address} could not run '{model}': {detail}.")
