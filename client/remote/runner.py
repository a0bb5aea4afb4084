"""The blocking gRPC runner and its asyncio twin."""

import asyncio
import time
from collections.abc import Mapping, Sequence
from time import monotonic, sleep
from typing import Any, Self

import grpc
import numpy as np

from quakeserve.client.remote.options import ConnectionOptions
from quakeserve.client.remote.session import Call, Result, Session, Steps
from quakeserve.client.remote.wire import CLOSING_WAIT_S, ModelStatistics, RemoteError, too_late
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
            if callable(step):
                step = steps.send(step())
                continue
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

    It owns no event loop, so it is safe in threads and in Jupyter.

    Args:
        addresses: The "host:port" of a server's gRPC endpoint, or several for failover.
        model: The name of the served model.
        options: Time limits, retries, a token and TLS.
        version: The version to keep to, through any roll-out. By default the active one is followed.
        was_served: The model was served there a moment ago, so even the first contact waits for a restart.
    """

    def __init__(
        self,
        addresses: str | Sequence[str],
        model: str = "seismollm",
        options: ConnectionOptions | None = None,
        *,
        version: int | None = None,
        was_served: bool = False,
    ) -> None:
        self._session = Session(addresses, model, options, version, was_served)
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


class AsyncGrpcRunner:
    """`GrpcRunner` for asyncio. It connects at `async with` or on first use, and belongs to that event loop.

    Args:
        addresses: The "host:port" of a server's gRPC endpoint, or several for failover.
        model: The name of the served model.
        options: Time limits, retries, a token and TLS.
        version: The version to keep to, through any roll-out. By default the active one is followed.
    """

    def __init__(
        self,
        addresses: str | Sequence[str],
        model: str = "seismollm",
        options: ConnectionOptions | None = None,
        *,
        version: int | None = None,
    ) -> None:
        self._session = Session(addresses, model, options, version)

    @property
    def manifest(self) -> Manifest:
        """The model's description, once connected."""
        if self._session.manifest is None:
            raise RemoteError("This runner is not connected yet; use `async with`, or await connect().")
        return self._session.manifest

    @property
    def retries(self) -> int:
        """How many attempts so far were repeats, failovers included."""
        return self._session.retries

    async def connect(self) -> Self:
        """Fetch the model's description, unless that has been done."""
        if self._session.manifest is None:
            await self.refresh()
        return self

    async def run(self, inputs: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
        """Run one batch, and return the model's outputs by name.

        Args:
            inputs: Arrays by name, with the batch axis first and at most `manifest.max_batch_size` rows.
        """
        return await self._drive(self._session.run(inputs))

    async def refresh(self) -> Manifest:
        """Accept the version that is served now. This is the way on from `ModelChangedError`."""
        return await self._drive(self._session.refresh())

    async def statistics(self) -> dict[str, ModelStatistics]:
        """Triton's totals on the server in use, by Triton name: the model, then its stages in order."""
        return await self._drive(self._session.statistics())

    async def backend(self) -> str:
        """The name of the Triton backend that runs the model's first stage on the server in use."""
        return await self._drive(self._session.backend())

    async def close(self) -> None:
        """Close the connections."""
        self._session.is_closed = True
        end_s = time.monotonic() + CLOSING_WAIT_S
        while self._session.has_open_calls() and time.monotonic() < end_s:  # closing cancels them
            await asyncio.sleep(0.005)
        for server in self._session.servers:
            await server.channel.close()

    async def __aenter__(self) -> Self:
        try:
            return await self.connect()
        except BaseException:
            await self.close()
            raise

    async def __aexit__(self, *_: object) -> None:
        await self.close()

    async def _call(self, call: Call) -> Any:
        method, open_calls = call.server.methods[call.method], call.server.open_calls
        if call.may_carry_deadline:
            return await method(call.request, timeout=call.timeout_s, metadata=self._session.metadata)
        running = asyncio.ensure_future(method(call.request, metadata=self._session.metadata))
        open_calls.keep(running, call.timeout_s)
        running.add_done_callback(open_calls.forget)
        running.add_done_callback(lambda task: task.cancelled() or task.exception())  # or asyncio logs it
        await asyncio.wait([running], timeout=call.timeout_s)  # cancelling this wait leaves the call alone
        if not running.done() or running.cancelled():
            return too_late(call.server.address)
        return running.result()

    async def _drive(self, steps: Steps[Result]) -> Result:
        session = self._session
        session.require_open()
        session.open(grpc.aio)
        try:
            step = next(steps)
            while True:
                if callable(step):
                    step = steps.send(await asyncio.to_thread(step))
                    continue
                if not isinstance(step, Call):
                    await asyncio.sleep(step)
                    step = next(steps)
                    continue
                try:
                    answer = await self._call(step)
                except grpc.RpcError as error:
                    answer = session.translate(error, step)
                step = steps.throw(answer) if isinstance(answer, Exception) else steps.send(answer)
        except StopIteration as finished:
            result: Result = finished.value
            return result
