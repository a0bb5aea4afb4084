"""Where chunks are picked: in threads, in worker processes or on a Dask cluster."""

import multiprocessing
import os
import signal
import threading
import uuid
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import ExitStack, closing
from dataclasses import dataclass, field, replace
from functools import lru_cache
from multiprocessing.connection import Connection, wait
from typing import Protocol

from quakeserve.client.model_source import ModelSource
from quakeserve.client.picking.chunks import Chunk
from quakeserve.client.picking.picker import (
    ChunkResult,
    Picker,
    ThreadPool,
    following_rollouts,
    picker_settings,
)
from quakeserve.common.errors import ClusterError, InputError, require_extra
from quakeserve.common.notices import Notice
from quakeserve.common.times import format_time
from quakeserve.runtime.machine import MAX_DEFAULT_THREADS, usable_cores
from quakeserve.stations.response import Response

MAX_WORKERS = 256

ATTEMPTS = 3  # at a chunk whose worker dies
CLUSTER_WAIT_S = 60
_BETWEEN_CHUNKS = threading.Lock()  # a process that ended halfway through its answer would hang the pool


@dataclass(frozen=True)
class PickerSpec:
    """All that a worker needs to make a picker of its own."""

    source: ModelSource = field(default_factory=ModelSource)
    p_threshold: float | None = None
    s_threshold: float | None = None
    units: Response | None = None
    keep_curves: bool = False
    views: int = 1
    first_version: int | None = None  # that the run began with; a server may roll out another
    # Cluster workers outlive a run, and must not answer the next with the model that they loaded for this.
    run_id: str = field(default_factory=lambda: uuid.uuid4().hex)

    def with_default_threads(self, threads: int) -> "PickerSpec":
        if self.source.servers or self.source.threads:
            return self
        return replace(self, source=replace(self.source, threads=threads))


class Worker:
    """Picks chunks with one runner, from any number of threads."""

    def __init__(self, spec: PickerSpec) -> None:
        self._spec = spec
        self.runner = spec.source.open(was_served=True)  # the run has read its manifest there
        self._lock = threading.Lock()
        self._retries_reported = 0

    def pick(self, chunk: Chunk) -> ChunkResult:
        spec = self._spec

        def attempt() -> ChunkResult:
            settings = picker_settings(self.runner.manifest, spec.p_threshold, spec.s_threshold)
            return Picker(self.runner, settings, spec.units, spec.keep_curves, spec.views).pick_chunk(chunk)

        result = following_rollouts(self.runner, attempt)
        if self.runner.manifest.version != spec.first_version:
            reason = f"the server changed to version {self.runner.manifest.version} during the run"
            result.notices.append(Notice("warning", spec.source.model, reason))
        with self._lock:
            retries = getattr(self.runner, "retries", 0)
            result.retries = retries - self._retries_reported
            self._retries_reported = retries
        return result


_worker_for = lru_cache(maxsize=2)(Worker)
_OPENING = threading.Lock()


def pick_in_worker(spec: PickerSpec, chunk: Chunk) -> ChunkResult:
    with _OPENING:
        worker = _worker_for(spec)
    return worker.pick(chunk)


class Pool(Protocol):
    @property
    def depth(self) -> int:
        """How many chunks to keep in flight."""
        ...

    def submit(self, chunk: Chunk) -> Callable[[], ChunkResult]:
        """Start a chunk, and return a function that waits for its result."""
        ...

    def close(self) -> None: ...


def check_pool(workers: int, scheduler: str | None) -> None:
    if not 1 <= workers <= MAX_WORKERS:
        raise InputError(f"`workers` takes 1 to {MAX_WORKERS}, not {workers}.")
    if scheduler is not None and workers > 1:
        raise InputError("Give `workers` or `scheduler`, not both: a cluster has its own workers.")


def open_pool(spec: PickerSpec, workers: int, scheduler: str | None, stack: ExitStack) -> Pool:
    """A pool that `stack` closes."""
    if scheduler is not None:
        return stack.enter_context(closing(ClusterPool(spec.with_default_threads(1), scheduler)))
    if workers > 1:
        threads = max(min(usable_cores() // workers, MAX_DEFAULT_THREADS), 1)
        return stack.enter_context(closing(ProcessPool(spec.with_default_threads(threads), workers)))
    worker = Worker(spec)
    pool = stack.enter_context(closing(ThreadPool(worker.pick)))
    stack.callback(worker.runner.close)  # before the pool, which ends any wait for a server
    return pool


def _lost(chunk: Chunk) -> ChunkResult:
    reason = f"workers kept dying on the data from {format_time(chunk.owned_ns[0, 0])}; they may lack memory"
    return ChunkResult(notices=[Notice("failed", str(chunk.sensor_id), reason)])


def _prepare_process(pool_closed: Connection) -> None:
    """Leave Ctrl-C to the parent, and outlive neither it, even if it is killed, nor its need of the pool."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    parent = multiprocessing.parent_process()
    assert parent
    _BETWEEN_CHUNKS.acquire()

    def follow_parent() -> None:
        wait([parent.sentinel, pool_closed])
        while parent.is_alive() and not _BETWEEN_CHUNKS.acquire(timeout=0.1):
            pass
        os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()


def _pick_in_process(spec: PickerSpec, chunk: Chunk) -> ChunkResult:
    _BETWEEN_CHUNKS.release()
    try:
        return pick_in_worker(spec, chunk)
    finally:
        _BETWEEN_CHUNKS.acquire()


class ProcessPool:
    def __init__(self, spec: PickerSpec, workers: int) -> None:
        self._spec = spec
        self._workers = workers
        self.depth = 3 * workers
        self._closing, self._keep_open = multiprocessing.Pipe(duplex=False)
        self._processes = self._start()

    def _start(self) -> ProcessPoolExecutor:
        # gRPC and OpenVINO have threads, which a fork would copy in mid-step.
        context = multiprocessing.get_context("spawn")
        return ProcessPoolExecutor(self._workers, context, _prepare_process, (self._closing,))

    def _send(self, chunk: Chunk) -> Future[ChunkResult]:
        try:
            return self._processes.submit(_pick_in_process, self._spec, chunk)
        except BrokenProcessPool:
            self._processes.shutdown()
            self._processes = self._start()
            return self._processes.submit(_pick_in_process, self._spec, chunk)

    def submit(self, chunk: Chunk) -> Callable[[], ChunkResult]:
        first = self._send(chunk)

        def result() -> ChunkResult:
            for attempt in range(ATTEMPTS):
                try:
                    return (self._send(chunk) if attempt else first).result()
                except BrokenProcessPool:
                    continue
            return _lost(chunk)

        return result

    def close(self) -> None:
        self._keep_open.close()  # or each chunk in hand would first wait for a server that is gone
        self._processes.shutdown(cancel_futures=True)
        self._closing.close()


class ClusterPool:
    def __init__(self, spec: PickerSpec, address: str) -> None:
        require_extra("cluster", purpose="`scheduler`")
        import distributed

        self._spec = spec
        self._address = address
        self._submitted = 0
        self.depth = 1
        try:
            self._client = distributed.Client(address, timeout=10, set_as_default=False)
        except (OSError, ValueError, TypeError, RuntimeError) as error:
            raise ClusterError(
                f"No Dask scheduler answers at {address}; start one with 'dask scheduler'."
            ) from error
        try:
            self._await_workers()
        except ClusterError:
            self.close()
            raise

    def _await_workers(self) -> None:
        try:
            self._client.wait_for_workers(1, timeout=CLUSTER_WAIT_S)
            self.depth = 3 * sum(self._client.nthreads().values())
        except (OSError, RuntimeError) as error:
            raise ClusterError(
                f"The scheduler at {self._address} is gone or has no workers; start some with 'dask worker'."
            ) from error

    def submit(self, chunk: Chunk) -> Callable[[], ChunkResult]:
        from distributed import KilledWorker
        from distributed.client import FutureCancelledError

        self._submitted += 1
        if self._submitted % 100 == 0:  # the cluster may have grown
            self._await_workers()
        future = self._client.submit(pick_in_worker, self._spec, chunk, pure=False, priority=-self._submitted)

        def result() -> ChunkResult:
            while True:
                try:
                    return future.result(timeout=CLUSTER_WAIT_S)
                except TimeoutError:
                    self._await_workers()
                except KilledWorker:
                    return _lost(chunk)
                except FutureCancelledError as error:
                    raise ClusterError(
                        f"Lost the scheduler at {self._address}; restart it and run again."
                    ) from error

        return result

    def close(self) -> None:
        self._client.close()
