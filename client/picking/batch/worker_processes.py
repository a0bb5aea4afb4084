"""Picking chunks in other processes: on this machine, or on a Dask cluster."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from multiprocessing.connection import Connection, wait

from quakeserve.client.picking.batch.workers import PickerSpec, pick_in_worker
from quakeserve.client.picking.chunks import Chunk
from quakeserve.client.picking.picker import ChunkResult
from quakeserve.common.errors import ClusterError
from quakeserve.common.extras import require_extra
from quakeserve.common.notices import Notice
from quakeserve.common.times import format_time

ATTEMPTS = 3  # at a chunk whose worker dies
CLUSTER_WAIT_S = 60
_BETWEEN_CHUNKS = threading.Lock()  # a process that ended halfway through its answer would hang the pool


def _lost(chunk: Chunk) -> ChunkResult:
    reason = f"workers kept dying on the data from {format_time(chunk.owned_ns[0, 0])}; they may lack memory"
    return ChunkResult(notices=[Notice("failed", str(chunk.sensor_id), reason)])


def _prepare_process(closing: Connection) -> None:
    """Leave Ctrl-C to the parent, and outlive neither it, even if it is killed, nor its need of the pool."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    parent = multiprocessing.parent_process()
    assert parent
    _BETWEEN_CHUNKS.acquire()

    def follow_parent() -> None:
        wait([parent.sentinel, closing])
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
