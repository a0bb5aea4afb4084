"""Runners that call a Triton server over gRPC, with deadlines, retries and failover."""

from quakeserve.client.remote.async_runner import AsyncGrpcRunner
from quakeserve.client.remote.errors import (
    AccessDeniedError,
    DeadlineExceededError,
    InferenceError,
    ModelChangedError,
    ModelNotFoundError,
    OverloadedError,
    RemoteError,
    RequestRejectedError,
    ServerUnavailableError,
)
from quakeserve.client.remote.options import ConnectionOptions
from quakeserve.client.remote.runner import GrpcRunner, list_served_models
from quakeserve.client.remote.wire import ModelStatistics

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
