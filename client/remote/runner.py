"""The blocking gRPC runner. It owns no event loop, so it is safe in threads and in Jupyter."""

from collections.abc import Mapping, Sequence
from time import monotonic, sleep
from typing import Any, Self

import grpc
import numpy as np

from quakeserve.client.remote.errors import too_late
from quakeserve.client.remote.options import ConnectionOptions
from quakeserve.client.remote.session import Call, Result, Session, Steps
from quakeserve.client.remote.wire import CLOSING_WAIT_S, ModelStatistics
from quakeserve.runtime.manifest import Manifest


def _call(session: Session, call: Call) -> Any:
    method, open_calls = call.server.methods[call.method], call.server.open_calls
    if call.may_carry_deadline:
        return method(call.request, timeout=call.timeout_s, metadata=session.metadata)
    running = method.future(call.request, metadata=session.metadata)
    open_calls.keep(running, call.timeout_s)
    running.add_done_callback(open_calls.forget)
    try:
        return running.result(max(call.timeout_s, 0))
    except (grpc.FutureTimeoutError, grpc.FutureCancelledError):
        return too_late(call.server.address)


def _drive(session: Session, steps: Steps[Result]) -> Result:
    try:
        step = next(steps)
        while True:
            if not isinstance(step, Call):
                sleep(step)
                step = next(steps)
                continue
            try:
                answer = _call(session, step)
            except grpc.RpcError as error:
                answer = session.translate(error, step)
                error.__traceback__ = None  # a cycle through gRPC's frames, which hold the request
            except ValueError:
                session.require_open()
                raise
            step = steps.throw(answer) if isinstance(answer, Exception) else steps.send(answer)
    except StopIteration as finished:
        result: Result = finished.value
        return result


def _close(session: Session) -> None:
    session.is_closed = True
    end_s = monotonic() + CLOSING_WAIT_S
    while session.has_open_calls() and monotonic() < end_s:  # closing a channel cancels its calls
        sleep(0.005)
    for server in session.servers:
        server.channel.close()


class GrpcRunner:
    """Runs a model on arrays, on a Triton server. It stays with one until that fails, then tries the next.

    Args:
        addresses: The "host:port" of a server's gRPC endpoint, or several for failover.
        model: The name of the served model.
        options: Time limits, retries, a token and TLS.
        was_served: The model was served there a moment ago, so even the first contact waits for a restart.
    """

    def __init__(
        self,
        addresses: str | Sequence[str],
        model: str = "seismollm",
        options: ConnectionOptions | None = None,
        *,
        was_served: bool = False,
    ) -> None:
        self._session = Session(addresses, model, options, was_served)
        self._session.open(grpc)
        try:
            self.refresh()
        except BaseException:
            self.close()
            raise

    @property
    def manifest(self) -> Manifest:
        """The model's description. It follows a roll-out that keeps the settings and the tensors."""
        assert self._session.manifest
        return self._session.manifest

    @property
    def retries(self) -> int:
        """How many attempts so far were repeats, failovers included."""
        return self._session.retries

    def run(self, inputs: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
        """Run one batch, and return the model's outputs by name.

        Args:
            inputs: Arrays by name, with the batch axis first and at most `manifest.max_batch_size` rows.
        """
        return _drive(self._session, self._session.run(inputs))

    def refresh(self) -> Manifest:
        """Accept the version that is served now. This is the way on from `ModelChangedError`."""
        return _drive(self._session, self._session.refresh())

    def statistics(self) -> dict[str, ModelStatistics]:
        """Triton's totals on the server in use, by Triton name: the model, then its stages in order."""
        return _drive(self._session, self._session.statistics())

    def backend(self) -> str:
        """The name of the Triton backend that runs the model's first stage on the server in use."""
        return _drive(self._session, self._session.backend())

    def close(self) -> None:
        """Close the connections."""
        _close(self._session)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def list_served_models(
    addresses: str | Sequence[str], options: ConnectionOptions | None = None
) -> list[Manifest]:
    """Describe the models of the first server that answers.

    Args:
        addresses: The "host:port" of a server's gRPC endpoint, or several for failover.
        options: Time limits, retries, a token and TLS.
    """
    session = Session(addresses, "", options)
    session.open(grpc)
    try:
        return _drive(session, session.list_models())
    finally:
        _close(session)
