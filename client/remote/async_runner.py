"""The asyncio twin of `GrpcRunner`."""

import asyncio
import time
from collections.abc import Mapping, Sequence
from typing import Any, Self

import grpc
import numpy as np

from quakeserve.client.remote.errors import RemoteError, too_late
from quakeserve.client.remote.options import ConnectionOptions
from quakeserve.client.remote.session import Call, Result, Session, Steps
from quakeserve.client.remote.wire import CLOSING_WAIT_S, ModelStatistics
from quakeserve.runtime.manifest import Manifest


class AsyncGrpcRunner:
    """`GrpcRunner` for asyncio. It connects at `async with` or on first use, and belongs to that event loop.

    Args:
        addresses: The "host:port" of a server's gRPC endpoint, or several for failover.
        model: The name of the served model.
        options: Time limits, retries, a token and TLS.
    """

    def __init__(
        self,
        addresses: str | Sequence[str],
        model: str = "seismollm",
        options: ConnectionOptions | None = None,
    ) -> None:
        self._session = Session(addresses, model, options)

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
