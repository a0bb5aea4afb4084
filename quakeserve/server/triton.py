"""Starts NVIDIA's Triton on a model repository, watches it, and stops it."""

import re
import secrets
import time
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Self

import psutil

from quakeserve.common.backoff import Backoff
from quakeserve.common.errors import (
    ModelError,
    NativeBackendError,
    QuakeserveError,
    RepositoryError,
    ServerError,
    TritonUnavailableError,
)
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.runtime.machine import Tuning
from quakeserve.runtime.manifest import Manifest, stage_model_name, standby_suffix
from quakeserve.runtime.repository import (
    NoActiveVersionError,
    active_version,
    existing_versions,
    list_versions,
    model_names,
    picker_of,
    read_manifest,
    replaced_versions,
    versions_together,
)
from quakeserve.runtime.triton_config import BACKENDS, NATIVE_BACKEND, RECORDS_SUFFIX, RELAY_BACKEND
from quakeserve.server.native_backend import (
    NativeBackend,
    find_native_backend,
    find_private_arguments,
    native_load_failure,
)
from quakeserve.server.options import SUPERVISOR_KEY, UNSENDABLE_TOKEN, Endpoint, Security, ServerOptions
from quakeserve.server.process import (
    CONTAINER_ADVICE,
    TritonProcess,
    find_triton,
    is_alive,
    is_suspended,
    log,
)
from quakeserve.server.records import Dispatcher, check_inventory
from quakeserve.server.rollout import Control, Rollouts, RuntimeRepository, failure_cause
from quakeserve.server.stage_flags import SharedStageFlags

__all__ = ["Security", "ServerOptions", "TritonServer", "Tuning"]

_BUNDLED_DEFAULTS = ("seismollm", "seismollm-picks")
_DRAIN_S = 15
_QUIET_S = 0.25  # far longer than a request spends between two stages
_BATCHER_SLEEP_S = 0.5  # Triton's bounded queue can overlook a request for so long
_EXIT_S = 10
_WATCH_INTERVAL_S = 0.1
_REPOSITORY_INTERVAL_S = 1.0
_STANDBY_VERSIONS, _COSTLY_STANDBY_VERSIONS = 8, 2  # a stage costs a process, or a GPU's memory
_PORT_ATTEMPTS = 3
_RESTART_WAITS_S = 0.5, 8.0  # the first, which is skipped, and the longest
_STEADY_S = 60.0  # a crash after so long a run starts a new count
_MAX_CRASHES = 10
_CONNECTION_AGE_MS = 300_000  # a client looks a name up again, and finds new replicas, only on reconnecting


class TritonServer:
    """`with TritonServer(options) as server:` gives a ready server, and ends all its processes after.

    Args:
        options: What to serve, and how. By default, the bundled picker on free ports of loopback.
    """

    def __init__(self, options: ServerOptions | None = None) -> None:
        self.options = options = options or ServerOptions()
        self._installation = find_triton()
        self._repository = Path(options.repository or BUNDLED_REPOSITORY)
        names = options.models or [
            name for name in model_names(self._repository) if options.repository or name in _BUNDLED_DEFAULTS
        ]
        names = list(dict.fromkeys(map(self._published_name, names)))
        if not names:
            raise RepositoryError(f"{self._repository} holds no models; `quakeserve export` adds one.")
        #: The version of each model that is being served.
        self.manifests: dict[str, Manifest] = {}
        self._left_out: dict[str, QuakeserveError] = {}
        self._native: NativeBackend | None = None
        self._why_not_native: NativeBackendError | None = None
        if options.chosen_backend != "python":
            try:
                self._native = find_native_backend()
            except NativeBackendError as reason:
                self._turn_to_python(reason)
        # Each model that leads a roll-out, with the served names that move with it, its own among them.
        self._groups: dict[str, list[str]] = {}
        for name in names:
            existing_versions(self._repository, name)  # a mistyped name is refused
            self._groups.setdefault(picker_of(self._repository, name) or name, []).append(name)
        self._last_wanted: dict[str, dict[str, int] | str] = {}
        self._fallbacks: dict[str, list[int]] = {}
        self._refused: set[tuple[str, int]] = set()
        for leader in self._groups:
            self._choose_active_version(leader)
        self._require_a_model()
        self._private_arguments = find_private_arguments()
        tokens = [token for token in (options.security.token, options.security.control_token) if token]
        if tokens and not self._private_arguments:
            raise ServerError(
                "A token is kept off Triton's command line by a library that was not built; install a C++ "
                "compiler (g++), then install quakeserve again. Client certificates need none."
            )
        self._supervisor_token = UNSENDABLE_TOKEN
        if self._private_arguments:
            self._supervisor_token = secrets.token_hex(32)
            tokens.append(self._supervisor_token)
        self._secrets = sorted(tokens, key=len, reverse=True)
        given = options.inventory
        self._inventory = [
            Path(one).expanduser() for one in ([given] if isinstance(given, str | Path) else given)
        ]
        if self._inventory:
            check_inventory(self._inventory)
        self._process: TritonProcess | None = None
        self._dispatcher: Dispatcher | None = None
        self._endpoints: dict[str, Endpoint] = {}
        self._stage_processes: list[tuple[str, psutil.Process]] = []
        self._port_attempts = 0

    def _published_name(self, name: str) -> str:
        """NAME-records comes with its picker."""
        return name if list_versions(self._repository, name) else name.removesuffix(RECORDS_SUFFIX)

    @property
    def records_models(self) -> list[str]:
        """The names of the models that take miniSEED, one for each picker."""
        return list(self._runtime_repository.records_names(self.manifests.values()))

    @property
    def grpc_address(self) -> str:
        """Where clients connect, as HOST:PORT."""
        return str(self._endpoints["grpc"])

    @property
    def http_address(self) -> str:
        """Where inference and health checks are served over HTTP, as HOST:PORT."""
        return str(self._endpoints["http"])

    @property
    def metrics_address(self) -> str:
        """Where Prometheus reads `/metrics`, as HOST:PORT."""
        return str(self._endpoints["metrics"])

    @property
    def backend(self) -> str:
        """The Triton backend that runs the stages: "native" or "python" on a CPU. Several are listed."""
        return ", ".join(sorted({self._backend_of(manifest) for manifest in self.manifests.values()}))

    @property
    def pid(self) -> int:
        """Triton's process id. With the Python backend, the stage processes are its children."""
        assert self._process, "The server has not been started."
        return self._process.pid

    def memory_bytes(self) -> int:
        """Memory of Triton and its stages, with shared pages counted once (PSS)."""
        triton = psutil.Process(self.pid)
        return sum(process.memory_full_info().pss for process in (triton, *triton.children()))

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *_: object) -> None:
        self.stop()

    def start(self) -> Self:
        """Return once requests are answered.

        A version that fails to load gives way to the one that it replaced. A model that has none left is
        logged and left out, and is an error only if there is no other.
        """
        try:
            while not self._try_to_start():
                self.kill()
        except BaseException:
            self.kill()
            raise
        control = Control(self._endpoints["http"], self._supervisor_token, self.options.start_timeout_s)
        self._rollouts = Rollouts(control, self._runtime_repository)
        if self._why_not_native and "python" in self.backend:
            log.warning("Serving with the slower Python backend. %s", self._why_not_native)
        for name, error in self._left_out.items():
            log.error("%s is not served. %s", name, error)
        self._note_stage_processes()
        return self

    def stop(self) -> None:
        """Let requests in flight finish, then end every process."""
        if self._process:
            try:
                self._drain(self._process)
                self._close_dispatcher()
                self._process.stop(_EXIT_S + 2)
            finally:
                self.kill()

    def _drain(self, process: TritonProcess) -> None:
        """Once told to stop, Triton fails requests that are between two stages, and may crash doing so."""
        all_flags: list[SharedStageFlags | Dispatcher] = list(self._runtime_repository.flags.values())
        all_flags += filter(None, [self._dispatcher])
        for flags in all_flags:
            flags.close_entrance()
        quiet_s = _QUIET_S + (0 if self.backend == NATIVE_BACKEND else _BATCHER_SLEEP_S)
        start = last_busy = time.monotonic()
        while process.exit_status is None and (now := time.monotonic()) < start + _DRAIN_S:
            if any(flags.is_any_busy() for flags in all_flags):
                last_busy = now
            elif now > last_busy + quiet_s:
                return
            time.sleep(0.001)

    def kill(self) -> None:
        """End every process at once."""
        self._close_dispatcher()
        if self._process:
            self._process.stop(0)

    def _close_dispatcher(self) -> None:
        dispatcher, self._dispatcher = self._dispatcher, None
        if dispatcher:
            dispatcher.close()

    def supervise(self) -> None:
        """Run until the server breaks, which raises `ServerError`. With model control, follow roll-outs.

        After a crash of Triton itself, it is started again on the same ports: at once, and then after longer
        and longer waits. Ten crashes with no steady minute between them count as broken.
        """
        next_look, backoff, started_s = 0.0, Backoff(*_RESTART_WAITS_S), time.monotonic()
        while True:
            try:
                self.check()
                if self.options.security.control_token and time.monotonic() >= next_look:
                    is_settled = self.follow_repository()
                    next_look = time.monotonic() + (_REPOSITORY_INTERVAL_S if is_settled else 0)
            except ServerError:
                if not (self._process and self._process.has_crashed):
                    raise
                if time.monotonic() > started_s + _STEADY_S:
                    backoff.reset()
                self._restart(backoff)
                started_s = time.monotonic()
            time.sleep(_WATCH_INTERVAL_S)

    def _restart(self, backoff: Backoff) -> None:
        """The wheel's Triton can crash when a gRPC call is cancelled just as its answer is ready."""
        began_s = time.monotonic()
        grpc, http, metrics = (self._endpoints[name].port for name in ("grpc", "http", "metrics"))
        self.options = replace(self.options, grpc_port=grpc, http_port=http, metrics_port=metrics)
        while True:
            wait_s = backoff.next_wait_s()
            if backoff.failures >= _MAX_CRASHES:
                raise ServerError(
                    f"Triton crashed {_MAX_CRASHES} times in a row; `serve --verbose` shows its log."
                )
            if backoff.failures > 1:
                log.error("Triton keeps crashing; starting it again in %.1f s.", wait_s)
                time.sleep(wait_s)
            try:
                self.start()
                break
            except ServerError:
                if not (self._process and self._process.has_crashed):
                    raise
        log.error("Triton crashed, and is serving again after %.1f s.", time.monotonic() - began_s)

    def check(self) -> None:
        """Raise `ServerError`, with nothing left running, if Triton or one of its stages has died."""
        assert self._process, "The server has not been started."
        if (status := self._process.exit_status) is not None:
            self.kill()
            raise ServerError(f"Triton stopped with status {status}; start the server again.")
        if self._process.has_crashed:  # its crash handler can hang with the ports still open
            self.kill()
            raise ServerError("Triton crashed; start the server again.")
        for name, process in self._stage_processes:
            # After a second Triton gives up on a request, and pairs later ones with the wrong answers.
            if is_suspended(process) and not is_suspended(psutil.Process(self.pid)):
                self.kill()
                raise ServerError(f"The process of {name} was suspended; start the server again.")
        if self._missing_stages():
            self._note_stage_processes()  # a reload replaces them
            if missing := self._missing_stages():
                self.kill()  # Triton would go on reporting itself ready
                raise ServerError(
                    f"The process of {missing[0]} died, perhaps for want of memory; start the server again."
                )

    def follow_repository(self) -> bool:
        """Move each model to its active version. One that fails is logged, and not tried again.

        Then load one more version for standby, so that a roll-back never waits behind many. The result says
        whether none was left to load.
        """
        for leader in self._groups:
            wanted = self._wanted(leader)
            if wanted == self._last_wanted[leader]:
                continue
            self._last_wanted[leader] = wanted
            if isinstance(wanted, str):
                log.error("%s: %s", self._staying(leader), wanted)
            else:
                self._switch(leader, wanted)
        is_settled = all(map(self._settle_standby, self._groups))
        if not is_settled:
            self._note_stage_processes()
        return is_settled

    def _served_with(self, leader: str, version: int) -> dict[str, int]:
        together = versions_together(self._repository, leader, version)
        return {name: one for name, one in together.items() if name in self._groups[leader]}

    def _wanted(self, leader: str) -> dict[str, int] | str:
        """The active version of each model of the group, or why that is not known."""
        try:
            return self._served_with(leader, active_version(self._repository, leader))
        except (QuakeserveError, OSError) as error:
            return str(error)

    def _staying(self, leader: str) -> str:
        served = [self.manifests[name] for name in self._groups[leader] if name in self.manifests]
        return (
            f"{served[0].name} stays at version {served[0].version}" if served else f"{leader} is not served"
        )

    def _switch(self, leader: str, wanted: dict[str, int]) -> None:
        """No model of the group moves until all have loaded."""
        served = {name: self.manifests[name] for name in self._groups[leader] if name in self.manifests}
        outgoing = [old for name, old in served.items() if wanted.get(name) != old.version]
        incoming = []
        for name, version in wanted.items():
            if name not in served or served[name].version != version:
                if refusal := self._load_standby(name, version):
                    which = f"version {version}" if name == leader else f"version {version} of {name}"
                    log.error("%s; %s was refused: %s", self._staying(leader), which, refusal)
                    self._note_stage_processes()
                    return
                incoming.append(self._rollouts.standby[name, version])
        if not incoming and not outgoing:
            return
        for old in outgoing if self._standby_limit(leader) else ():
            self._load_standby(old.name, old.version)  # first, for the callers who keep to that version
        try:
            self._rollouts.switch(outgoing, incoming)
        except ServerError:
            self.kill()
            raise
        self.manifests |= {new.name: new for new in incoming}
        for old in outgoing:
            if old.name in wanted:
                log.info("%s moved from version %d to version %d", old.name, old.version, wanted[old.name])
            else:
                del self.manifests[old.name]
                log.warning(
                    "%s is no longer served: the active %s was published without it.", old.name, leader
                )
        for new in incoming:
            self._left_out.pop(new.name, None)
            if new.name not in served:
                log.info("%s version %d is served", new.name, new.version)
        self._note_stage_processes()

    def _load_standby(self, name: str, version: int) -> str | None:
        """The reason, if it is refused."""
        try:
            manifest = read_manifest(self._repository, name, version)
            self._require_backends(manifest)
            self._rollouts.load_standby(manifest)
        except (QuakeserveError, OSError) as error:
            self._refused.add((name, version))
            return str(error)
        self._refused.discard((name, version))
        return None

    def _standby_limit(self, leader: str) -> int:
        if self.options.standby_versions is not None:
            return self.options.standby_versions
        served = [self.manifests[name] for name in self._groups[leader] if name in self.manifests]
        is_cheap = self._native and all(one.target == "openvino" for one in served)
        return _STANDBY_VERSIONS if is_cheap else _COSTLY_STANDBY_VERSIONS

    def _settle_standby(self, leader: str) -> bool:
        """Keep the newest versions at hand, and the one that a roll-back restores. False after a load."""
        served = {(name, manifest.version) for name, manifest in self.manifests.items()}
        try:
            newest, *older = existing_versions(self._repository, leader)[::-1]
            versions = dict.fromkeys([newest, *replaced_versions(self._repository, leader)[:1], *older])
            groups = (self._served_with(leader, version).items() - served for version in versions)
            chosen = islice(filter(None, groups), self._standby_limit(leader))
            wanted = [one for group in chosen for one in sorted(group)]
        except (QuakeserveError, OSError):  # it was logged, since the active version is not known either
            return True
        for name, version in list(self._rollouts.standby):
            if name in self._groups[leader] and (name, version) not in wanted:
                with suppress(ModelError):  # `check` finds a Triton that does not answer
                    self._rollouts.unload_standby(name, version)
        for name, version in wanted:
            if (name, version) not in self._rollouts.standby.keys() | self._refused:
                if refusal := self._load_standby(name, version):
                    log.warning("%s version %d cannot be called: %s", name, version, refusal)
                else:
                    log.info("%s version %d is on standby", name, version)
                return False
        return True

    def _note_stage_processes(self) -> None:
        assert self._process
        self._process.protect_shared_memory()
        self._stage_processes = self._process.stage_processes()

    def _missing_stages(self) -> list[str]:
        alive = Counter(name for name, process in self._stage_processes if is_alive(process))
        loaded = [(manifest, "") for manifest in self.manifests.values()]
        loaded += [(one, standby_suffix(one.version)) for one in self._rollouts.standby.values()]
        return [
            name
            for manifest, suffix in loaded
            if self._backend_of(manifest) == "python"
            for stage in manifest.stages
            if alive[name := stage_model_name(manifest, stage) + suffix] < self.options.tuning.instances
        ]

    def _backend_of(self, manifest: Manifest) -> str:
        return NATIVE_BACKEND if self._native and manifest.target == "openvino" else BACKENDS[manifest.target]

    def _relay_backend(self) -> str | None:
        if self._native and self._native.relay:
            return RELAY_BACKEND
        try:
            self._installation.require_backend("python", next(iter(self.manifests.values())))
        except TritonUnavailableError as error:
            log.warning("No model takes miniSEED, for want of the native backend or this one: %s", error)
            return None
        return "python"

    def _require_backends(self, *manifests: Manifest) -> None:
        for manifest in manifests:
            self._installation.require_backend(self._backend_of(manifest), manifest)

    def _turn_to_python(self, reason: NativeBackendError) -> None:
        if self.options.chosen_backend == NATIVE_BACKEND:
            raise reason
        self._native = None
        self._why_not_native = reason
        self._require_backends(*self.manifests.values())

    def _try_to_start(self) -> bool:
        """False if it is worth trying again, with other models, versions, backend or ports."""
        self._require_a_model()
        self._process = process = TritonProcess(self._secrets, self._private_arguments)
        self._runtime_repository = RuntimeRepository(
            process.scratch / "models", self._repository, self.options, self._native, self._relay_backend()
        )
        for manifest in self._leaders_first():
            try:
                self._runtime_repository.write_model(manifest)
            except (ModelError, RepositoryError) as error:
                self._turn_to_older_version(manifest.name, manifest.version, str(error))
                return False
        self._runtime_repository.write_records(self.manifests.values())
        if self._launch(process):
            return True
        process.stop(0)
        self._mend_or_raise([*process.complaints, f"it ended with status {process.exit_status}"])
        return False

    def _leaders_first(self) -> list[Manifest]:
        return sorted(self.manifests.values(), key=lambda manifest: manifest.name not in self._groups)

    def _launch(self, process: TritonProcess) -> bool:
        self._endpoints = self.options.free_endpoints()
        settings = {
            "repository": self._repository.absolute(),
            "inventory": [path.absolute() for path in self._inventory],
            "threads": self.options.tuning.threads,
            "address": self._endpoints["http"].local_address,
            "headers": {SUPERVISOR_KEY: self._supervisor_token} if self._private_arguments else {},
        }
        self._dispatcher = Dispatcher(process.scratch, settings, self.options.tuning)
        process.start(self._command(process), self._installation.environment(self.backend == NATIVE_BACKEND))
        deadline = time.monotonic() + self.options.start_timeout_s
        while not process.is_listening:
            process.protect_shared_memory()
            if process.exit_status is not None:
                return False
            if time.monotonic() > deadline:
                raise ServerError(f"Triton was not ready after {self.options.start_timeout_s:g} s.")
            time.sleep(0.02)
        return True

    def _choose_active_version(self, leader: str) -> None:
        self._last_wanted[leader] = self._wanted(leader)
        try:
            version = active_version(self._repository, leader)
            self._fallbacks[leader] = replaced_versions(self._repository, leader)
        except (RepositoryError, OSError) as error:  # the newest may be the one that was rolled back
            self._left_out |= dict.fromkeys(self._groups[leader], RepositoryError(str(error)))
        else:
            self._choose_version(leader, version)

    def _choose_version(self, leader: str, version: int) -> None:
        versions = self._served_with(leader, version)
        for name in self._groups[leader]:
            self.manifests.pop(name, None)
            self._left_out.pop(name, None)
            if name not in versions:
                self._left_out[name] = NoActiveVersionError(f"{leader} version {version} has no {name}.")
        for name, own in versions.items():
            try:
                manifest = read_manifest(self._repository, name, own)
            except (RepositoryError, OSError) as error:
                if self._turn_to_older_version(name, own, str(error), RepositoryError):
                    return
                continue
            try:
                self._require_backends(manifest)
            except TritonUnavailableError as error:
                if manifest.target == "openvino":  # a fault of the installation, and not of this model
                    raise
                if self._turn_to_older_version(name, own, str(error), TritonUnavailableError):
                    return
            else:
                self.manifests[name] = manifest

    def _turn_to_older_version(
        self, name: str, version: int, cause: str, kind: type[QuakeserveError] = ServerError
    ) -> bool:
        """False if the model is left out instead. A broken table of picks does not take its picker back."""
        problem = f"{name} version {version} did not load: {failure_cause(cause)}."
        leader = next(one for one, names in self._groups.items() if name in names)
        if self._fallbacks[leader] and (name == leader or leader not in self._groups[leader]):
            older = self._fallbacks[leader].pop(0)
            log.error("%s Trying version %d.", problem, older)
            self._choose_version(leader, older)
            return True
        self.manifests.pop(name, None)
        self._left_out[name] = kind(problem)
        return False

    def _require_a_model(self) -> None:
        if not self.manifests:
            errors = list(self._left_out.values())
            raise type(errors[0])(" ".join(map(str, errors)))

    def _mend_or_raise(self, complaints: list[str]) -> None:
        if any("already in use" in line for line in complaints):  # a port was taken since we looked
            self._port_attempts += 1
            if self._port_attempts < _PORT_ATTEMPTS:
                return
        for line in complaints:
            if self._native and (reason := native_load_failure(line)):
                self._turn_to_python(reason)
                return
            if not (failed := re.search(r"failed to load '([^']+)' version \d+: (.*)", line)):
                continue
            for name, manifest in self.manifests.items():
                if failed[1] in (name, *(stage_model_name(manifest, stage) for stage in manifest.stages)):
                    self._turn_to_older_version(name, manifest.version, failed[2])
                    return
        cause = failure_cause(complaints[0])
        if re.search("error while loading shared libraries|GLIBC", cause):
            raise TritonUnavailableError(f"Triton cannot run on this system: {cause}. {CONTAINER_ADVICE}")
        raise ServerError(f"Triton did not start: {cause}. `quakeserve serve --verbose` shows its log.")

    def _command(self, process: TritonProcess) -> list[str]:
        on_gpu = any(manifest.target != "openvino" for manifest in self.manifests.values())
        command = [
            str(self._installation.binary),
            f"--model-repository={self._runtime_repository.folder}",
            f"--backend-directory={self._installation.backend_directory(process.scratch, self._native)}",
            f"--backend-config=python,shm-region-prefix-name={process.shared_memory_prefix}",
            "--disable-auto-complete-config",
            "--strict-readiness=false",  # or a refused version would mark the serving one unready
            f"--exit-timeout-secs={_EXIT_S}",
            f"--grpc-max-connection-age={_CONNECTION_AGE_MS}",  # calls in flight are left to finish
            "--metrics-config=summary_latencies=true",
            *self.options.security.triton_flags(self._supervisor_token),
        ]
        for name, endpoint in self._endpoints.items():
            host = f"ipv6:{endpoint.ip}" if endpoint.ip.version == 6 and name != "grpc" else endpoint.url_host
            command += [f"--{name}-address={host}", f"--{name}-port={endpoint.port}"]
        if not on_gpu:
            command += ["--pinned-memory-pool-byte-size=0", "--allow-gpu-metrics=false"]
        if self.options.security.control_token:
            command += ["--model-control-mode=explicit", "--load-model=*"]
        return command
