"""Finding NVIDIA's Triton binary, and one run of it."""

import contextlib
import importlib.util
import logging
import os
import platform
import re
import subprocess
import sys
import sysconfig
import tempfile
import threading
import time
import uuid
from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import psutil

from quakeserve.common.errors import TritonUnavailableError, install_advice
from quakeserve.runtime.manifest import Manifest
from quakeserve.runtime.tokens import CONTROL_TOKEN_VARIABLE, TOKEN_VARIABLE
from quakeserve.runtime.triton_config import NATIVE_BACKEND, RELAY_BACKEND
from quakeserve.server import guardian
from quakeserve.server.native_backend import NativeBackend

TRITON_VARIABLE = "QUAKESERVE_TRITON"
CONTAINER_BINARY = Path("/opt/tritonserver/bin/tritonserver")
CONTAINER_ADVICE = (
    "For a server here, build the container in deploy/Dockerfile (see docs/guides/installation.md)."
)
_STUB = "triton_python_backend_stub"
_WHEEL_PYTHONS = ("3.11", "3.12")
_WHEEL_GLIBC = (2, 35)
# Left to itself, glibc keeps freed requests for each of Triton's threads. It also gives the tensors between
# stages back to the kernel, and faults them in again for each request.
_PYTHON_ALLOCATOR = {
    "MALLOC_ARENA_MAX": "2",
    "MALLOC_MMAP_THRESHOLD_": str(4 << 20),
    "MALLOC_TRIM_THRESHOLD_": str(16 << 20),
}
# With one process, a whole batch's tensors can stay in one heap, on huge pages where the kernel offers them.
_NATIVE_ALLOCATOR = _PYTHON_ALLOCATOR | {
    "MALLOC_ARENA_MAX": "1",
    "MALLOC_MMAP_THRESHOLD_": str(32 << 20),
    "GLIBC_TUNABLES": "glibc.malloc.hugetlb=1",
}

log = logging.getLogger("quakeserve.server")

_SERVICES = ("GRPCInferenceService", "HTTPService", "Metrics Service")
_PLACEHOLDER = "--quakeserve-private-argument"  # Triton refuses to start if one is left
_CRASH = re.compile(r"Signal \((6|11)\) received")
_LOG_PREFIX = re.compile(r"([IWE])\d{4} [\d:.]+ +\d+ \S+\] ")
_HARMLESS = re.compile(
    r"NVML|DCGM|CUDA driver|pinned system memory|CudaDriverHelper|^Signal \(15\)", re.IGNORECASE
)


@dataclass(frozen=True)
class Installation:
    binary: Path  # <root>/bin/tritonserver

    @property
    def _root(self) -> Path:
        return self.binary.parent.parent

    @property
    def _is_wheel(self) -> bool:
        return (self._root / "python_backend_stubs").is_dir()

    @property
    def _wheel_stub(self) -> Path:
        return self._root / "python_backend_stubs" / sysconfig.get_python_version() / _STUB

    def require_backend(self, backend: str, manifest: Manifest) -> None:
        if backend == NATIVE_BACKEND:
            return
        if not (self._root / "backends" / backend).is_dir():
            raise TritonUnavailableError(
                f"{manifest.name} version {manifest.version} needs Triton's {backend} backend, which this "
                'Triton lacks. Serve it in NVIDIA\'s container, or export it with `target="openvino"`.'
            )
        if backend == "python" and self._is_wheel:
            self._require_python_stub()

    def backend_directory(self, scratch: Path, native: NativeBackend | None) -> Path:
        """A folder of links to Triton's backends and ours."""
        backends = scratch / "backends"
        backends.mkdir()
        ours = {NATIVE_BACKEND: native.library, RELAY_BACKEND: native.relay} if native else {}
        for name, library in ours.items():
            if library:
                (backends / name).mkdir()
                (backends / name / f"libtriton_{name}.so").symlink_to(library)
        if self._is_wheel:  # it keeps a stub for each Python version apart from the backend
            (backends / "python").mkdir()
            for file in (*(self._root / "backends" / "python").iterdir(), self._wheel_stub):
                if file.is_file():
                    (backends / "python" / file.name).symlink_to(file)
        else:
            for folder in (self._root / "backends").glob("*"):
                if not (backends / folder.name).exists():
                    (backends / folder.name).symlink_to(folder)
        return backends

    def environment(self, is_native: bool) -> dict[str, str]:
        environment = {
            "OPENBLAS_NUM_THREADS": "1",  # the Python stages use numpy only to copy
            **(_NATIVE_ALLOCATOR if is_native else _PYTHON_ALLOCATOR),
            **os.environ,
            # The stub ignores PYTHONPATH. It adopts the environment of the first `python3` on PATH.
            "PATH": os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", os.defpath)]),
        }
        for variable in TOKEN_VARIABLE, CONTROL_TOKEN_VARIABLE:
            environment.pop(variable, None)
        if self._is_wheel:
            folders = [_libpython_folder(), self._root.parent.parent / "nvidia_pytriton.libs"]
            inherited = os.environ.get("LD_LIBRARY_PATH")
            environment["LD_LIBRARY_PATH"] = os.pathsep.join(str(f) for f in (*folders, inherited) if f)
        return environment

    def _require_python_stub(self) -> None:
        version = sysconfig.get_python_version()
        if not self._wheel_stub.is_file():
            raise TritonUnavailableError(
                f"Triton's wheel does not support Python {version}; use 3.11 or 3.12."
            )
        if _libpython_folder() is None:
            raise TritonUnavailableError(
                f"Triton needs the shared library libpython{version}.so.1.0, which this Python lacks. "
                f"Install it (`apt install libpython{version}`), or use a Python built with --enable-shared."
            )


def _libpython_folder() -> Path | None:
    name = f"libpython{sysconfig.get_python_version()}.so.1.0"
    configured = Path(sysconfig.get_config_var("LIBDIR") or sys.base_prefix)
    folders = [
        configured,
        configured / (sysconfig.get_config_var("MULTIARCH") or ""),
        Path(sys.base_prefix, "lib"),
    ]
    return next((folder for folder in folders if (folder / name).is_file()), None)


def find_triton() -> Installation:
    """The binary named by `QUAKESERVE_TRITON`, or else that of NVIDIA's container, or else the wheel's."""
    if sys.platform != "linux":
        raise TritonUnavailableError(_how_to_get_triton())
    if named := os.environ.get(TRITON_VARIABLE):
        if not (Path(named).is_file() and os.access(named, os.X_OK)):
            raise TritonUnavailableError(f"{TRITON_VARIABLE} names {named}, which is not a program.")
        candidates = [Path(named)]
    else:
        wheel = importlib.util.find_spec("pytriton")
        folders = (wheel.submodule_search_locations or []) if wheel else []
        candidates = [
            CONTAINER_BINARY,
            *(Path(folder, "tritonserver/bin/tritonserver") for folder in folders),
        ]
    for binary in candidates:
        if binary.is_file():
            return Installation(binary.resolve())
    raise TritonUnavailableError(_how_to_get_triton())


def _how_to_get_triton() -> str:
    libc, libc_version = platform.libc_ver()
    python = sysconfig.get_python_version()
    if sys.platform != "linux":
        obstacle = "Triton runs only on Linux"
    elif libc != "glibc" or tuple(map(int, libc_version.split(".")[:2])) < _WHEEL_GLIBC:
        obstacle = "Triton's wheel needs Linux with glibc {}.{} or later".format(*_WHEEL_GLIBC)
    elif python not in _WHEEL_PYTHONS:
        obstacle = f"Triton's wheel needs Python {' or '.join(_WHEEL_PYTHONS)}, not {python}"
    else:
        return f"Triton is not installed. {install_advice('server')}"
    return f"{obstacle}. {CONTAINER_ADVICE}"


class TritonProcess:
    """One run of the Triton binary: its scratch folder, its log, its stage processes and its end.

    Arguments that hold one of `secrets` reach Triton through the library `private_arguments`.
    """

    def __init__(self, secrets: Sequence[str], private_arguments: Path | None) -> None:
        self.scratch = Path(tempfile.mkdtemp(prefix="quakeserve-"))
        self.shared_memory_prefix = f"quakeserve_{uuid.uuid4().hex}_"
        self.complaints: deque[str] = deque(maxlen=200)  # the last warnings and errors
        self.has_crashed = False
        self._secrets = secrets
        self._private_arguments = private_arguments
        self._started_services: set[str] = set()
        self._triton: subprocess.Popen[str] | None = None
        self._reader = threading.Thread(target=self._read_log, name="triton-log", daemon=True)
        arguments = [str(os.getpid()), str(self.scratch), self.shared_memory_prefix]
        self._guardian = subprocess.Popen(
            [sys.executable, "-I", "-S", guardian.__file__, *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            bufsize=0,
            start_new_session=True,
        )

    def start(self, command: Sequence[str], environment: Mapping[str, str]) -> None:
        private = [argument for argument in command if any(secret in argument for secret in self._secrets)]
        if private:
            assert self._private_arguments
            # By a relative name, since the loader splits its list at spaces.
            (self.scratch / "private_arguments.so").symlink_to(self._private_arguments)
            preloaded = f"{environment.get('LD_PRELOAD', '')} ./private_arguments.so"
            environment = {**environment, "LD_PRELOAD": preloaded.strip()}
        reading, writing = os.pipe()
        os.write(writing, b"".join(os.fsencode(argument) + b"\0" for argument in private))  # under 4 kB
        os.close(writing)
        try:
            self._triton = subprocess.Popen(
                [_PLACEHOLDER if argument in private else argument for argument in command],
                env=environment,
                cwd=self.scratch,  # the stages import from their working folder
                stdin=reading,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                errors="replace",
                start_new_session=True,  # Ctrl-C then reaches us alone, and we stop Triton in order
            )
        except OSError as error:
            raise TritonUnavailableError(f"{command[0]} cannot be run: {error.strerror}.") from None
        finally:
            os.close(reading)
        assert self._guardian.stdin
        self._guardian.stdin.write(b"%10d" % self._triton.pid)
        self._reader.start()

    @property
    def pid(self) -> int:
        assert self._triton
        return self._triton.pid

    @property
    def exit_status(self) -> int | None:
        assert self._triton
        return self._triton.poll()

    @property
    def is_listening(self) -> bool:
        return len(self._started_services) == len(_SERVICES)

    def protect_shared_memory(self) -> None:
        """Triton lets every user read the files through which a Python stage's tensors pass."""
        for region in Path("/dev/shm").glob(f"{self.shared_memory_prefix}*"):
            with contextlib.suppress(FileNotFoundError):
                region.chmod(0o600)

    def _children(self) -> list[psutil.Process]:
        with contextlib.suppress(psutil.Error):
            if self._triton and self._triton.poll() is None:
                return list(psutil.Process(self.pid).children())
        return []

    def stage_processes(self) -> list[tuple[str, psutil.Process]]:
        """Each live Python stage process, with the name of the Triton model that it runs."""
        found = []
        for child in self._children():
            with contextlib.suppress(psutil.Error, IndexError):
                script = Path(child.cmdline()[1])  # <repository>/<model>/<version>/model.py
                found.append((script.parent.parent.name, child))
        return found

    def stop(self, grace_s: float) -> None:
        """Give Triton `grace_s` to finish its requests, then end whatever is left."""
        if self._guardian.returncode is not None:
            return
        children = self._children()
        try:
            if self._triton and grace_s > 0:
                self._triton.terminate()
                with contextlib.suppress(subprocess.TimeoutExpired):
                    self._triton.wait(grace_s)
        finally:
            for process in (self._triton, *children) if self._triton else ():
                with contextlib.suppress(psutil.Error):
                    process.kill()
            self._guardian.communicate(b"\n" if self._triton else None)
            if self._triton:
                self._triton.wait()
                self._reader.join(5)  # it ends when the last process that holds the log has gone
                _wait_until_gone(children)

    def _read_log(self) -> None:
        assert self._triton and self._triton.stdout
        level = "E"
        with self._triton.stdout as lines:
            for line in lines:
                for secret in self._secrets:
                    line = line.replace(secret, "***")
                if prefix := _LOG_PREFIX.match(line):
                    level, line = prefix[1], line[prefix.end() :].strip().strip('"')
                elif not line.startswith(("+", "|")) and line.strip():
                    level = "E"  # neither a log line nor one of its tables: the loader or Python spoke
                if not (line := line.rstrip()):
                    continue
                self.has_crashed |= bool(_CRASH.match(line))
                self._started_services.update(name for name in _SERVICES if f"Started {name}" in line)
                if level == "I" or _HARMLESS.search(line):
                    log.debug("triton: %s", line)
                else:
                    self.complaints.append(line)
                    # A failed start is reported once, as an error that names its cause.
                    log.log(logging.WARNING if self.is_listening else logging.DEBUG, "triton: %s", line)


def is_alive(process: psutil.Process) -> bool:
    try:
        return bool(process.is_running() and process.status() != psutil.STATUS_ZOMBIE)
    except psutil.Error:
        return False


def is_suspended(process: psutil.Process) -> bool:
    try:
        return bool(process.status() == psutil.STATUS_STOPPED)
    except psutil.Error:
        return False


def _wait_until_gone(processes: Sequence[psutil.Process], timeout_s: float = 5.0) -> None:
    deadline = time.monotonic() + timeout_s
    while any(map(is_alive, processes)) and time.monotonic() < deadline:
        time.sleep(0.01)
