"""The client for asyncio programs."""

import asyncio
import threading
from collections.abc import Callable, Coroutine
from functools import partial, wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any, Concatenate, ParamSpec, Self, TypeVar

from quakeserve.client.client import Client
from quakeserve.client.model_source import DEFAULT_MODEL
from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.common.errors import QuakeserveError
from quakeserve.runtime.manifest import Manifest, Runner
from quakeserve.stations.codes import Names

if TYPE_CHECKING:
    from quakeserve.client.remote import ConnectionOptions

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


def _awaitable(
    method: Callable[Concatenate[Client, _Arguments], _Result],
) -> Callable[Concatenate["AsyncClient", _Arguments], Coroutine[Any, Any, _Result]]:
    """A method of `Client` as a coroutine with the same arguments and docstring."""

    @wraps(method)
    async def in_thread(self: "AsyncClient", *args: _Arguments.args, **kwargs: _Arguments.kwargs) -> _Result:
        client = await asyncio.to_thread(self._connect)
        return await asyncio.to_thread(method, client, *args, **kwargs)

    return in_thread


def _awaitable_function(
    function: Callable[_Arguments, _Result],
) -> Callable[_Arguments, Coroutine[Any, Any, _Result]]:
    """The same for a static method, which needs no connection."""

    @wraps(function)
    async def in_thread(*args: _Arguments.args, **kwargs: _Arguments.kwargs) -> _Result:
        return await asyncio.to_thread(function, *args, **kwargs)

    return in_thread


class AsyncClient:
    """`Client` for asyncio: the same methods, awaitable, with the same arguments and answers.

    It connects at `async with`, or on first use. Preparing waveforms is computation, so each call runs in a
    thread and the event loop stays free. A call that is cancelled returns at once, and its thread finishes
    in the background.

    Args:
        server: As for `Client`.
        model: As for `Client`.
        model_version: As for `Client`.
        repository: As for `Client`.
        options: As for `Client`.
        threads: As for `Client`.
    """

    def __init__(
        self,
        server: Names = None,
        *,
        model: str = DEFAULT_MODEL,
        model_version: int | None = None,
        repository: str | Path | None = None,
        options: "ConnectionOptions | None" = None,
        threads: int | None = None,
    ) -> None:
        self._open = partial(
            Client,
            server,
            model=model,
            model_version=model_version,
            repository=repository,
            options=options,
            threads=threads,
        )
        self._client: Client | None = None
        self._lock = threading.Lock()

    @classmethod
    def from_runner(cls, runner: Runner) -> Self:
        """Make a client of a blocking runner that is open already.

        Args:
            runner: A `LocalRunner` or a `GrpcRunner`. It stays the caller's to close.
        """
        client = cls()
        client._open = partial(Client.from_runner, runner)
        client._connect()
        return client

    pick = _awaitable(Client.pick)
    pick_archive = _awaitable(Client.pick_archive)
    annotate = _awaitable(Client.annotate)
    associate = staticmethod(_awaitable_function(Client.associate))
    embed = _awaitable(Client.embed)
    classify = _awaitable(Client.classify)
    locate = _awaitable(Client.locate)
    shaking = _awaitable(Client.shaking)
    generate = _awaitable(Client.generate)
    generate_set = _awaitable(Client.generate_set)

    @property
    def runner(self) -> Runner:
        """As for `Client`, once connected."""
        return self._connected().runner

    @property
    def manifest(self) -> Manifest:
        """As for `Client`, once connected."""
        return self._connected().manifest

    @property
    def settings(self) -> PickerSettings:
        """As for `Client`, once connected."""
        return self._connected().settings

    async def close(self) -> None:
        """Release the model or the connections."""
        await asyncio.to_thread(self._disconnect)

    async def __aenter__(self) -> Self:
        await asyncio.to_thread(self._connect)
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.close()

    def _connected(self) -> Client:
        if self._client is None:  # connecting here would block the event loop
            raise QuakeserveError("This client is not connected yet; use it in an `async with` block.")
        return self._client

    def _connect(self) -> Client:
        with self._lock:
            if self._client is None:
                self._client = self._open()
            return self._client

    def _disconnect(self) -> None:
        with self._lock:
            if self._client is not None:
                self._client.close()
                self._client = None
