"""Where chunks are picked: in threads, in worker processes or on a Dask cluster."""

import threading
import uuid
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Protocol

from quakeserve.client.model_source import ModelSource
from quakeserve.client.picking.chunks import Chunk
from quakeserve.client.picking.picker import (
    CHUNKS_AT_ONCE,
    ChunkResult,
    Picker,
    following_rollouts,
    picker_settings,
)
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice
from quakeserve.waveforms.response import Response

MAX_WORKERS = 256


@dataclass(frozen=True)
class PickerSpec:
    """All that a worker needs to make a picker of its own."""

    source: ModelSource = field(default_factory=ModelSource)
    p_threshold: float | None = None
    s_threshold: float | None = None
    units: Response | None = None
    keep_curves: bool = False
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
            return Picker(self.runner, settings, spec.units, spec.keep_curves).pick_chunk(chunk)

        result = following_rollouts(self.runner, attempt)
        if self.runner.manifest.version != spec.source.version:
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


class ThreadPool:
    depth = CHUNKS_AT_ONCE

    def __init__(self, spec: PickerSpec) -> None:
        self._worker = Worker(spec)
        self._threads = ThreadPoolExecutor(CHUNKS_AT_ONCE, thread_name_prefix="quakeserve-pick")

    def submit(self, chunk: Chunk) -> Callable[[], ChunkResult]:
        return self._threads.submit(self._worker.pick, chunk).result

    def close(self) -> None:
        self._worker.runner.close()  # first, which ends any wait for a server
        self._threads.shutdown(cancel_futures=True)
