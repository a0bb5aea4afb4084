"""Retries, failover and version checks, written once for the blocking runner and its asyncio twin.

Each operation is a generator that does no I/O itself. It yields a `Call` to make, a function that blocks or
a number of seconds to wait, and is sent the answer or thrown the call's `RemoteError`.
"""

import threading
import time
from collections.abc import Callable, Generator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple, TypeVar

import grpc
import numpy as np

from quakeserve.client.remote import wire
from quakeserve.client.remote.options import ConnectionOptions, name_the_mismatch, parse_addresses
from quakeserve.client.remote.wire import (
    DeadlineExceededError,
    ModelChangedError,
    ModelNotFoundError,
    OverloadedError,
    RemoteError,
    RequestRejectedError,
    ServerUnavailableError,
    not_ready,
    too_late,
    translate,
)
from quakeserve.common.backoff import Backoff
from quakeserve.runtime.manifest import NEWEST_PARAMETER, Manifest, stage_model_name, standby_suffix
from quakeserve.runtime.tensors import checked_inputs
from quakeserve.runtime.tokens import GRPC_HEADER_PREFIX, TOKEN_KEY

_TRANSIENT = (ServerUnavailableError, OverloadedError, DeadlineExceededError)
_FIRST_CONTACT_RETRIES = 2  # a mistyped address should fail promptly
_ROUNDS_WITHOUT_MODEL = 5
_UNSEEN_VERSIONS = 2  # so many may have been published since a server last looked
_LOADING_POLL_S = 0.25


class Call(NamedTuple):
    server: wire.Server
    method: str
    request: bytes
    timeout_s: float

    @property
    def may_carry_deadline(self) -> bool:
        """See `wire.OpenCalls`."""
        return self.method != "ModelInfer"


Result = TypeVar("Result")
Steps = Generator[Call | Callable[[], Any] | float, Any, Result]


def differences(old: Manifest, new: Manifest) -> list[str]:
    """What keeps a caller that was set up for `old` from using `new`."""
    changed = [
        key for key in {**old.settings, **new.settings} if old.settings.get(key) != new.settings.get(key)
    ]
    changed += [name for name in ("family", "inputs", "outputs") if getattr(old, name) != getattr(new, name)]
    return [*changed, "max_batch_size"] if new.max_batch_size < old.max_batch_size else changed


class Session:
    def __init__(
        self,
        addresses: str | Sequence[str],
        model: str,
        options: ConnectionOptions | None,
        version: int | None = None,
        was_served: bool = False,
    ) -> None:
        self.addresses = parse_addresses(addresses)
        self.model = model
        self.version = version
        self.options = options = options or ConnectionOptions()
        self.metadata = ((GRPC_HEADER_PREFIX + TOKEN_KEY, options.token),) if options.token else None
        self.servers: list[wire.Server] = []
        self.manifest: Manifest | None = None
        self.retries = 0
        self.is_closed = False
        self._was_served = was_served  # so its absence is a restart, and no mistake in a name
        self._preferred = 0  # the server that answered last
        self._lock = threading.Lock()

    def open(self, grpc_module: Any) -> None:
        if not self.servers:
            self.servers = [wire.Server(address, self.options, grpc_module) for address in self.addresses]

    def require_open(self) -> None:
        if self.is_closed:
            raise RemoteError("This runner is closed; make a new one.")

    def has_open_calls(self) -> bool:
        return any(server.open_calls.any_left() for server in self.servers)

    def translate(self, error: grpc.RpcError, call: Call) -> RemoteError:
        return translate(error, call.server.address, self.model)

    def refresh(self) -> Steps[Manifest]:
        manifest = self.manifest = yield from self._with_retries(self._fetch_manifest)
        self._was_served = True
        return manifest

    def run(self, inputs: Mapping[str, np.ndarray]) -> Steps[dict[str, np.ndarray]]:
        manifest = self.manifest or (yield from self.refresh())
        arrays = checked_inputs(inputs, manifest.inputs, manifest.max_batch_size)

        def infer(server: wire.Server, deadline: float) -> Call:
            name, version = self.model + server.suffix, str(self.version or "")
            request = wire.encode_request(name, arrays, self.options.priority, version)
            return Call(
                server, "ModelInfer", request, min(self.options.timeout_s, deadline - time.monotonic())
            )

        def attempt(server: wire.Server, deadline: float) -> Steps[dict[str, np.ndarray]]:
            try:
                if not server.open_calls.has_room():
                    raise too_late(server.address)
                try:
                    response = yield infer(server, deadline)
                except ModelNotFoundError:
                    if self.version is None:
                        raise
                    yield from self._fetch_manifest(server, deadline)  # a roll-out changes its name
                    response = yield infer(server, deadline)
            except RequestRejectedError:  # it passed our own checks, so the model may have changed
                self._require_compatible(manifest, (yield from self._fetch_manifest(server, deadline)))
                raise
            served = server.manifests.get(response.model_version)
            if served is None:
                served = yield from self._fetch_manifest(server, deadline)
                if str(served.version) != response.model_version:
                    raise ServerUnavailableError(
                        f"{server.address} is changing the version of '{self.model}'."
                    )
            if served is not manifest:
                self._require_compatible(manifest, served)
                with self._lock:
                    if self.manifest is manifest:
                        self.manifest = served
            outputs = wire.decode_outputs(response)
            return {spec.name: outputs[spec.name] for spec in served.outputs}  # Triton's order varies

        return (yield from self._with_retries(attempt))

    def statistics(self) -> Steps[dict[str, wire.ModelStatistics]]:
        def attempt(server: wire.Server, deadline: float) -> Steps[dict[str, wire.ModelStatistics]]:
            served = yield from self._fetch_manifest(server, deadline)
            held = wire.decode_statistics((yield self._short_call(server, "ModelStatistics", b"", deadline)))
            names = [served.name, *(stage_model_name(served, stage) for stage in served.stages)]
            keys = {name: (name + server.suffix, served.version) for name in names}
            return {name: held[key] for name, key in keys.items() if key in held}

        return (yield from self._with_retries(attempt))

    def backend(self) -> Steps[str]:
        def attempt(server: wire.Server, deadline: float) -> Steps[str]:
            served = yield from self._fetch_manifest(server, deadline)
            request = wire.config_request(stage_model_name(served, served.stages[0]) + server.suffix)
            response = yield self._short_call(server, "ModelConfig", request, deadline)
            return str(response.config.backend)

        return (yield from self._with_retries(attempt))

    def list_models(self) -> Steps[list[Manifest]]:
        def attempt(server: wire.Server, deadline: float) -> Steps[list[Manifest]]:
            # The statistics name every loaded model, and need no control token as the repository index does.
            held = wire.decode_statistics((yield self._short_call(server, "ModelStatistics", b"", deadline)))
            manifests = []
            for name in sorted({name for name, _ in held}):
                try:
                    response = yield from self._config(server, name, deadline)
                    manifest = wire.decode_manifest(response, server.address)
                except ModelNotFoundError:
                    continue
                if manifest.name == name:  # not a version on standby
                    manifests.append(manifest)
            return manifests

        return (yield from self._with_retries(attempt))

    def _short_call(self, server: wire.Server, method: str, request: bytes, deadline: float) -> Call:
        return Call(server, method, request, min(self.options.connect_timeout_s, deadline - time.monotonic()))

    def _fetch_manifest(self, server: wire.Server, deadline: float) -> Steps[Manifest]:
        if self.version is None:
            response = yield from self._config(server, self.model, deadline)
        else:
            response = yield from self._find_version(server, self.version, deadline)
        manifest = wire.decode_manifest(response, server.address)
        server.manifests[str(manifest.version)] = manifest
        return manifest

    def _config(self, server: wire.Server, name: str, deadline: float, version: str = "") -> Steps[Any]:
        return (yield self._short_call(server, "ModelConfig", wire.config_request(name, version), deadline))

    def _find_version(self, server: wire.Server, version: int, deadline: float) -> Steps[Any]:
        """Its config, whether it is active or on standby. One that may be loading is waited for at first."""
        end_s = min(deadline, time.monotonic() + (0 if self.manifest else self.options.timeout_s))
        while True:
            for suffix in "", standby_suffix(version):
                with suppress(ModelNotFoundError):
                    response = yield from self._config(server, self.model + suffix, deadline, str(version))
                    server.suffix = suffix
                    return response
            parameters = (yield from self._config(server, self.model, deadline)).config.parameters
            loaded = wire.decode_statistics(
                (yield self._short_call(server, "ModelStatistics", b"", deadline))
            )
            held = {one for name, one in loaded if name in (self.model, self.model + standby_suffix(one))}
            lack = (
                f"{server.address} does not serve version {version} of '{self.model}', only {sorted(held)}."
            )
            if NEWEST_PARAMETER not in parameters:
                raise ModelNotFoundError(f"{lack} A server with a control token has the other versions too.")
            newest = max([*held, int(parameters[NEWEST_PARAMETER].string_value)])
            if version > newest + _UNSEEN_VERSIONS or time.monotonic() + _LOADING_POLL_S >= end_s:
                # A server that has restarted loads it again, which is worth the usual retries.
                raise (ServerUnavailableError if self._was_served else ModelNotFoundError)(
                    f"{lack} If its repository has that version, the server is still loading it, has refused "
                    "it (see its log), or needs a higher --standby-versions."
                )
            yield _LOADING_POLL_S

    def _require_compatible(self, known: Manifest, served: Manifest) -> None:
        if changed := differences(known, served):
            raise ModelChangedError(
                f"'{self.model}' went from version {known.version} to version {served.version}, which "
                f"differs in {', '.join(changed)}. Run the command again, or call refresh() on the runner."
            )

    def _attempt(
        self, attempt: Callable[[wire.Server, float], Steps[Result]], server: wire.Server, deadline: float
    ) -> Steps[Result]:
        """A Triton that is stopping unloads its models first, and then says that it does not know them."""
        try:
            return (yield from attempt(server, deadline))
        except ModelNotFoundError:
            if not (yield self._short_call(server, "ServerLive", b"", deadline)).live:
                raise not_ready(server.address) from None
            raise

    def _with_retries(self, attempt: Callable[[wire.Server, float], Steps[Result]]) -> Steps[Result]:
        """Try each server in turn with no wait, then back off and go round again."""
        options = self.options
        max_retries = options.further_rounds
        if not self._was_served:
            max_retries = min(max_retries, _FIRST_CONTACT_RETRIES)
        rounds_without_model = 0
        deadline = time.monotonic() + options.deadline_s
        backoff = Backoff(options.backoff_s, options.max_backoff_s)
        first = self._preferred
        errors: dict[str, RemoteError] = {}
        for round_number in range(max_retries + 1):
            for offset in range(len(self.servers)):
                self.require_open()
                index = (first + offset) % len(self.servers)
                server = self.servers[index]
                if errors:
                    with self._lock:
                        self.retries += 1
                try:
                    result = yield from self._attempt(attempt, server, deadline)
                except (*_TRANSIENT, ModelNotFoundError, ModelChangedError) as error:
                    errors[server.address] = error.with_traceback(None)  # it would keep the request alive
                    if isinstance(error, ServerUnavailableError):
                        server.manifests.clear()  # it may come back with another repository
                    if time.monotonic() >= deadline:
                        raise _summary(errors) from None
                else:
                    self._preferred = index
                    return result
            wait_s = backoff.next_wait_s()
            kinds = {type(error) for error in errors.values()}
            # The answer that a server is up may have come from its successor, or from another replica.
            rounds_without_model += kinds.isdisjoint(_TRANSIENT)
            is_gone = rounds_without_model > (_ROUNDS_WITHOUT_MODEL if self._was_served else 0)
            if (
                ModelChangedError in kinds
                or is_gone
                or round_number == max_retries
                or time.monotonic() + wait_s >= deadline
            ):
                break
            yield wait_s
        for address, fault in errors.items():
            is_silent = not self._was_served and isinstance(
                fault, ServerUnavailableError | DeadlineExceededError
            )
            if is_silent and (mismatch := (yield partial(name_the_mismatch, address, options))):
                errors[address] = ServerUnavailableError(mismatch)
        raise _summary(errors)


def _summary(errors: Mapping[str, RemoteError]) -> RemoteError:
    """One error for all the addresses, of the kind that the caller can best act on."""
    kinds = {type(error) for error in errors.values()}
    order = (
        ModelChangedError,
        OverloadedError,
        DeadlineExceededError,
        ServerUnavailableError,
        ModelNotFoundError,
    )
    return next(kind for kind in order if kind in kinds)(" ".join(map(str, errors.values())))
