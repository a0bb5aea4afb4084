"""The models NAME-records, which take miniSEED and return the pick table.

Triton holds only a relay for each: `native/relay.cpp`, or `relay.py` on the Python backend. It passes a
request through a private socket to a `Dispatcher` here, which has a worker process pick it with the client's
own code. Workers start when they are needed, and end when they have been idle for a while.

    relay        a line: the model, its version, and the size of each input
    dispatcher   a status, once a worker is free
    relay        the inputs, each a text
    dispatcher   a status, then the outputs, each a text

A text is its length and its bytes, as in a BYTES tensor. A status is 0, or Triton's code for a refusal and a
text with the cause. Lengths and statuses have four bytes, little-endian.
"""

import json
import os
import signal
import socket
import subprocess
import sys
import tempfile
import threading
import time
from collections import deque
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from io import BufferedReader
from multiprocessing.connection import wait
from pathlib import Path
from typing import Any

from quakeserve.common.errors import InputError
from quakeserve.runtime.machine import QUEUE_FULL, Tuning
from quakeserve.runtime.tensors import MAX_REQUEST_BYTES
from quakeserve.runtime.tokens import CONTROL_TOKEN_VARIABLE, TOKEN_VARIABLE
from quakeserve.runtime.triton_config import RECORDS_SUFFIX
from quakeserve.server.relay import INPUTS, OUTPUTS, SOCKET, STOPPING, Refusal, as_number, as_text

WORKERS = 4  # for each of `Tuning.instances`
IDLE_S = 600.0
NICENESS = 5  # Triton's threads, and live work with them, get three times a worker's share of a busy core
MAX_CPU_S = 600  # for one request
MAX_BYTES = {"miniseed": MAX_REQUEST_BYTES, "stationxml": 64 << 20}
MAX_WAITING_BYTES = 1 << 30  # Triton holds a request in memory until it is answered
_WORKER_MODULE = "quakeserve.client.served"


class _Worker:
    """A process that answers a line of JSON with another."""

    def __init__(self, settings: Mapping[str, Any]) -> None:
        folders = [one for one in sys.path if Path(one).is_absolute()]
        variables = {**os.environ, "PYTHONPATH": os.pathsep.join(folders), "OPENBLAS_NUM_THREADS": "1"}
        for variable in TOKEN_VARIABLE, CONTROL_TOKEN_VARIABLE:
            variables.pop(variable, None)
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", _WORKER_MODULE, str(NICENESS)],
            env=variables,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            process_group=0,  # out of reach of Ctrl-C
        )
        self._settings = settings
        self.idle_since_s = 0.0

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def ask(self, job: Mapping[str, Any], caller: socket.socket | None = None) -> dict[str, str]:
        """The work is stopped if `caller` hangs up."""
        asking, answering = self._process.stdin, self._process.stdout
        assert asking and answering
        with suppress(BrokenPipeError):
            asking.write(json.dumps({**self._settings, **job}, default=str).encode() + b"\n")
            asking.flush()
        if answering.fileno() not in wait([answering.fileno(), *filter(None, [caller])]):
            self.end()
            raise Refusal("UNAVAILABLE", STOPPING)
        if not (line := answering.readline()).endswith(b"\n"):
            if (status := self._process.wait()) == -signal.SIGPROF:
                raise Refusal("INVALID_ARG", f"Picking took over {MAX_CPU_S} s of CPU; send less at once.")
            raise Refusal("INTERNAL", f"Picking ended with status {status}; check the data, or send less.")
        answer: dict[str, str] = json.loads(line)
        if "refusal" in answer:
            raise Refusal(answer["status"], answer["refusal"])
        return answer

    def end(self) -> None:
        with suppress(BrokenPipeError), self._process:  # which closes the pipes, and waits
            self._process.kill()


def check_inventory(inventory: list[Path]) -> None:
    """Read it once in a process that then ends, so that a fault shows at the start and costs no memory."""
    worker = _Worker({"inventory": inventory})
    try:
        worker.ask({})
    except Refusal as refusal:
        raise InputError(refusal.cause) from None
    finally:
        worker.end()


class Dispatcher:
    """Answers the relays of the Triton that works in `folder`. Each worker is given `settings`."""

    def __init__(self, folder: Path, settings: Mapping[str, Any], tuning: Tuning) -> None:
        self._folder = folder
        self._settings = settings
        self._max_queue = tuning.max_queue
        self._changed = threading.Condition()  # guards the next six
        self._free_places = WORKERS * tuning.instances
        self._idle: list[_Worker] = []
        self._waiting: deque[socket.socket] = deque()
        self._waiting_bytes = 0
        self._callers: set[socket.socket] = set()
        self._is_open = True
        self._listener = socket.socket(socket.AF_UNIX)
        handle = os.open(folder, os.O_PATH)
        try:
            self._listener.bind(f"/proc/self/fd/{handle}/{SOCKET}")  # a socket's path must be short
        finally:
            os.close(handle)
        self._listener.listen(socket.SOMAXCONN)
        self._closing, self._close_seen = socket.socketpair()
        self._thread = threading.Thread(target=self._listen, name="quakeserve-records", daemon=True)
        self._thread.start()

    def close_entrance(self) -> None:
        self._is_open = False

    def is_any_busy(self) -> bool:
        return bool(self._callers)

    def close(self) -> None:
        """End every request and worker."""
        self.close_entrance()
        self._closing.sendall(b"\n")
        self._thread.join()
        self._closing.close()
        self._close_seen.close()
        self._listener.close()
        with self._changed:
            for caller in self._callers:
                with suppress(OSError):
                    caller.shutdown(socket.SHUT_RDWR)
            self._changed.wait_for(lambda: not self._callers)
        self._end_idle_workers(0)

    def _listen(self) -> None:
        while self._close_seen not in (ready := wait([self._listener, self._close_seen], IDLE_S / 10)):
            if ready:
                try:
                    caller, _ = self._listener.accept()
                except OSError:  # too many open files
                    time.sleep(0.1)
                    continue
                with self._changed:
                    self._callers.add(caller)
                threading.Thread(target=self._serve, args=[caller], daemon=True).start()
            self._end_idle_workers(IDLE_S)

    def _end_idle_workers(self, idle_s: float) -> None:
        with self._changed:
            while self._idle and time.monotonic() - self._idle[0].idle_since_s >= idle_s:
                self._idle.pop(0).end()

    def _serve(self, caller: socket.socket) -> None:
        try:
            with suppress(OSError), caller.makefile("rb") as incoming:  # the relay may have hung up
                try:
                    answer = self._answer(caller, incoming)
                except Refusal as refusal:
                    caller.sendall(refusal.to_bytes())
                except OSError as error:
                    cause = f"The server could not take the data: {error.strerror}."
                    caller.sendall(Refusal("INTERNAL", cause).to_bytes())
                else:
                    caller.sendall(as_number(0) + b"".join(as_text(answer[one].encode()) for one in OUTPUTS))
        finally:
            with self._changed:
                self._callers.remove(caller)
                caller.close()
                self._changed.notify_all()

    def _answer(self, caller: socket.socket, incoming: BufferedReader) -> dict[str, str]:
        heading = incoming.readline().decode()
        if not (self._is_open and heading.endswith("\n")):
            raise Refusal("UNAVAILABLE", STOPPING)
        model, version, *numbers = heading.split()
        sizes = dict(zip(INPUTS, map(int, numbers), strict=True))
        for name, size in sizes.items():
            if size - 4 > MAX_BYTES[name]:
                raise Refusal(
                    "INVALID_ARG", f"'{name}' may hold {MAX_BYTES[name] >> 20} MB; send less at once."
                )
        with (
            self._turn(caller, sum(sizes.values())) as worker,
            tempfile.TemporaryDirectory(dir=self._folder) as folder,
        ):
            caller.sendall(as_number(0))
            # Both are read before either is judged, since the relay listens only when it has sent all.
            whole = {name: _save(incoming, size, Path(folder, name)) for name, size in sizes.items()}
            for name in INPUTS:
                if not whole[name]:
                    cause = f"'{name}' must be one BYTES element: its length in four bytes, then its content."
                    raise Refusal("INVALID_ARG", cause)
            job = {"model": model.removesuffix(RECORDS_SUFFIX), "version": int(version), "folder": folder}
            return worker.ask({**job, "cpu_s": MAX_CPU_S}, caller)

    @contextmanager
    def _turn(self, caller: socket.socket, size: int) -> Iterator[_Worker]:
        """A worker, for callers in the order of their coming."""
        with self._changed:
            is_full = 0 < self._max_queue <= len(self._waiting) - self._free_places
            if is_full or self._waiting_bytes + size > MAX_WAITING_BYTES:
                raise Refusal("UNAVAILABLE", f"{QUEUE_FULL} for records")
            self._waiting.append(caller)
            self._waiting_bytes += size
            self._changed.wait_for(lambda: self._free_places and self._waiting[0] is caller)
            self._waiting.popleft()
            self._waiting_bytes -= size
            self._free_places -= 1
            self._changed.notify_all()
            worker = self._idle.pop() if self._idle else None
        try:
            if worker and not worker.is_alive:
                worker.end()
                worker = None
            worker = worker or _Worker(self._settings)
            yield worker
        finally:
            with self._changed:
                if worker and worker.is_alive:
                    worker.idle_since_s = time.monotonic()
                    self._idle.append(worker)
                elif worker:
                    worker.end()
                self._free_places += 1
                self._changed.notify_all()


def _save(incoming: BufferedReader, size: int, path: Path) -> bool:
    """Copy an input of `size` bytes, without its length. Returns whether it was absent or one whole text."""
    length = incoming.read(min(size, 4))
    left = size - len(length)
    with path.open("wb") as file:
        while left and (piece := incoming.read(min(left, 1 << 20))):
            left -= file.write(piece)
    return not size or (size >= 4 and not left and length == as_number(size - 4))
