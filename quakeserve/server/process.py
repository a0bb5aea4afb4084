"""One run of the Triton binary: its scratch folder, its log, its stage processes and its end."""

import contextlib
import logging
import os
import re
import subprocess
import sys
import tempfile
import threading
import time
import uuid
from collections import deque
from collections.abc import Mapping, Sequence
from pathlib import Path

import psutil

from quakeserve.runtime.errors import TritonUnavailableError
from quakeserve.server import guardian

log = logging.getLogger("quakeserve.server")

_SERVICES = ("GRPCInferenceService", "HTTPService", "Metrics Service")
_PLACEHOLDER = "--quakeserve-private-argument"  # Triton refuses to start if one is left
_CRASH = re.compile(r"Signal \((6|11)\) received")
_LOG_PREFIX = re.compile(r"([IWE])\d{4} [\d:.]+ +\d+ \S+\] ")
_HARMLESS = re.compile(
    r"NVML|DCGM|CUDA driver|pinned system memory|CudaDriverHelper|^Signal \(15\)", re.IGNORECASE
)


class TritonProcess:
    """Arguments that hold one of `secrets` reach Triton through the library `private_arguments`."""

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
