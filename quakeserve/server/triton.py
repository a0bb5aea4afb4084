"""Starts NVIDIA's Triton on a model repository, watches it, and stops it."""

import re
import secrets
import time
from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Self

import psutil

from quakeserve.common.errors import QuakeserveError
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.runtime.errors import (
    ModelError,
    NativeBackendError,
    RepositoryError,
    ServerError,
    TritonUnavailableError,
)
from quakeserve.runtime.manifest import Manifest
from quakeserve.runtime.repository import active_version, list_versions, model_names, read_manifest
from quakeserve.runtime.triton_config import BACKENDS, NATIVE_BACKEND
from quakeserve.runtime.tuning import Tuning
from quakeserve.runtime.wiring import stage_model_name
from quakeserve.server.installation import CONTAINER_ADVICE, find_triton
from quakeserve.server.native_backend import NativeBackend, find_native_backend, native_load_failure
from quakeserve.server.options import Endpoint, ServerOptions
from quakeserve.server.process import TritonProcess, is_alive, is_suspended, log
from quakeserve.server.rollout import Control, failure_cause, switch_version
from quakeserve.server.runtime_repository import RuntimeRepository
from quakeserve.server.security import Security, hide_arguments

__all__ = ["Security", "ServerOptions", "TritonServer", "Tuning"]

_BUNDLED_DEFAULTS = ("seismollm", "seismollm-picks")
_DRAIN_S = 15
_QUIET_S = 0.25  # far longer than a request spends between two stages
_EXIT_S = 10
_WATCH_INTERVAL_S = 0.1
_REPOSITORY_INTERVAL_S = 1.0
_PORT_ATTEMPTS = 3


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
        if not names:
            raise RepositoryError(f"{self._repository} holds no models; `quakeserve export` adds one.")
        #: The version of each model that is being served.
        self.manifests = {name: read_manifest(self._repository, name) for name in names}
        self._native: NativeBackend | None = None
        self._why_not_native: NativeBackendError | None = None
        if options.chosen_backend != "python":
            try:
                self._native = find_native_backend()
            except NativeBackendError as reason:
                self._turn_to_python(reason)
        self._require_backends(*self.manifests.values())
        self._last_wanted: dict[str, int | str] = {m.name: m.version for m in self.manifests.values()}
        self._supervisor_token = secrets.token_hex(32)
        tokens = self._supervisor_token, options.security.token, options.security.control_token
        self._secrets = sorted(filter(None, tokens), key=len, reverse=True)
        self._process: TritonProcess | None = None
        self._endpoints: dict[str, Endpoint] = {}
        self._stage_processes: list[tuple[str, psutil.Process]] = []
        self._port_attempts = 0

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
        """Return once requests are answered. A version that fails to load gives way to the one before."""
        try:
            while not self._try_to_start():
                self.kill()
        except BaseException:
            self.kill()
            raise
        if self._why_not_native and "python" in self.backend:
            log.warning("Serving with the slower Python backend. %s", self._why_not_native)
        if not hide_arguments(self.pid, self._secrets) and len(self._secrets) > 1:
            log.warning("Other users of this machine can read the tokens in Triton's command line.")
        self._note_stage_processes()
        return self

    def stop(self) -> None:
        """Let requests in flight finish, then end every process."""
        if self._process:
            try:
                self._drain(self._process)
                self._process.stop(_EXIT_S + 2)
            finally:
                self.kill()

    def _drain(self, process: TritonProcess) -> None:
        """Once told to stop, Triton fails requests that are between two stages, and may crash doing so."""
        all_flags = self._runtime_repository.flags.values()
        for flags in all_flags:
            flags.close_entrance()
        start = last_busy = time.monotonic()
        while process.exit_status is None and (now := time.monotonic()) < start + _DRAIN_S:
            if any(flags.is_any_busy() for flags in all_flags):
                last_busy = now
            elif now > last_busy + _QUIET_S:
                return
            time.sleep(0.001)

    def kill(self) -> None:
        """End every process at once."""
        if self._process:
            self._process.stop(0)

    def supervise(self) -> None:
        """Run until the server breaks, which raises `ServerError`. With model control, follow roll-outs.

        After a crash of Triton itself, it is started again on the same ports.
        """
        next_look = 0.0
        while True:
            try:
                self.check()
                if self.options.security.control_token and time.monotonic() >= next_look:
                    self.follow_repository()
                    next_look = time.monotonic() + _REPOSITORY_INTERVAL_S
            except ServerError:
                if not (self._process and self._process.has_crashed):
                    raise
                self._restart()
            time.sleep(_WATCH_INTERVAL_S)

    def _restart(self) -> None:
        """The wheel's Triton can crash when a gRPC call is cancelled just as its answer is ready."""
        began_s = time.monotonic()
        grpc, http, metrics = (self._endpoints[name].port for name in ("grpc", "http", "metrics"))
        self.options = replace(self.options, grpc_port=grpc, http_port=http, metrics_port=metrics)
        self.start()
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

    def follow_repository(self) -> None:
        """Move each model to its active version. One that fails is logged, and not tried again."""
        control = Control(self._endpoints["http"], self._supervisor_token, self.options.start_timeout_s)
        for name, old in self.manifests.items():
            wanted: int | str
            try:
                wanted = active_version(self._repository, name)
            except (QuakeserveError, OSError) as error:
                wanted = str(error)
            if wanted == self._last_wanted[name]:
                continue
            self._last_wanted[name] = wanted
            if isinstance(wanted, str):
                log.error("%s stays at version %d: %s", name, old.version, wanted)
            elif wanted != old.version:
                self._switch(control, old, wanted)

    def _switch(self, control: Control, old: Manifest, version: int) -> None:
        try:
            new = read_manifest(self._repository, old.name, version)
            self._require_backends(new)
            switch_version(control, self._runtime_repository, old, new)
        except (QuakeserveError, OSError) as error:
            if type(error) is ServerError:
                self.kill()
                raise
            log.error(
                "%s stays at version %d; version %d was refused: %s", old.name, old.version, version, error
            )
        else:
            self.manifests[new.name] = new
            log.info("%s moved from version %d to version %d", new.name, old.version, new.version)
        self._note_stage_processes()

    def _note_stage_processes(self) -> None:
        assert self._process
        self._stage_processes = self._process.stage_processes()

    def _missing_stages(self) -> list[str]:
        alive = Counter(name for name, process in self._stage_processes if is_alive(process))
        return [
            stage_model_name(manifest, stage)
            for manifest in self.manifests.values()
            if self._backend_of(manifest) == "python"
            for stage in manifest.stages
            if alive[stage_model_name(manifest, stage)] < self.options.tuning.instances
        ]

    def _backend_of(self, manifest: Manifest) -> str:
        return NATIVE_BACKEND if self._native and manifest.target == "openvino" else BACKENDS[manifest.target]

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
        """False if it is worth trying again, with another version, backend or port."""
        self._process = process = TritonProcess(self._secrets)
        self._runtime_repository = RuntimeRepository(
            process.scratch / "models", self._repository, self.options, self._native
        )
        for manifest in self.manifests.values():
            try:
                self._runtime_repository.write_model(manifest)
            except ModelError as error:
                self._turn_to_older_version(manifest, str(error))
                return False
        if self._launch(process):
            return True
        process.stop(0)
        self._mend_or_raise([*process.complaints, f"it ended with status {process.exit_status}"])
        return False

    def _launch(self, process: TritonProcess) -> bool:
        self._endpoints = self.options.free_endpoints()
        process.start(self._command(process), self._installation.environment(self.backend == NATIVE_BACKEND))
        deadline = time.monotonic() + self.options.start_timeout_s
        while not process.is_listening:
            if process.exit_status is not None:
                return False
            if time.monotonic() > deadline:
                raise ServerError(f"Triton was not ready after {self.options.start_timeout_s:g} s.")
            time.sleep(0.02)
        return True

    def _turn_to_older_version(self, manifest: Manifest, cause: str) -> None:
        problem = f"{manifest.name} version {manifest.version} did not load: {failure_cause(cause)}."
        older = [v for v in list_versions(self._repository, manifest.name) if v < manifest.version]
        if not older:
            raise ServerError(problem)
        log.error("%s Trying version %d.", problem, older[-1])
        self.manifests[manifest.name] = read_manifest(self._repository, manifest.name, older[-1])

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
                    self._turn_to_older_version(manifest, failed[2])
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
