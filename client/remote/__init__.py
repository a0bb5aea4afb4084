"""Runners that call a Triton server over gRPC, with deadlines, retries and failover."""

from quakeserve.client.remote.options import ConnectionOptions
from quakeserve.client.remote.runner import AsyncGrpcRunner, GrpcRunner, list_served_models
from quakeserve.client.remote.wire import (
    AccessDeniedError,
    DeadlineExceededError,
    InferenceError,
    ModelChangedError,
    ModelNotFoundError,
    ModelStatistics,
    OverloadedError,
    RemoteError,
    RequestRejectedError,
    ServerUnavailableError,
)

__all__ = [
    "AccessDeniedError",
    "AsyncGrpcRunner",
    "ConnectionOptions",
    "DeadlineExceededError",
    "GrpcRunner",
    "InferenceError",
    "ModelChangedError",
    "ModelNotFoundError",
    "ModelStatistics",
    "OverloadedError",
    "RemoteError",
    "RequestRejectedError",
    "ServerUnavailableError",
    "list_served_models",
]
