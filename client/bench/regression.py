"""Telling a slower model from a busier machine, by timing it in turns with a workload that never changes."""

import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np

from quakeserve.client.bench.results import Machine, RelativeTime, Result, Subject
from quakeserve.client.bench.timing import Call
from quakeserve.waveforms.errors import InputError

DEFAULT_MAX_SLOWDOWN = 0.12  # halfway, as a ratio, between no change and 25%
TURN_REQUESTS = 8
WANTED_ROUNDS = 20
MAX_OVERRUN = 5  # times the duration asked for, to reach those rounds on a busy machine
MAX_REFERENCE_THREADS = 4
_SCHEDULER_STATISTICS = Path("/proc/thread-self/schedstat")


class ReferenceWorkload:
    """Matrix products too small for BLAS to thread, on as many threads of our own as a model would use.

    Changing this voids every stored baseline.
    """

    def __init__(self, pool: ThreadPoolExecutor, threads: int) -> None:
        random = np.random.default_rng(0)
        self._pool = pool
        self._left = random.normal(size=(32, 48, 64)).astype(np.float32)
        self._right = random.normal(size=(64, 64)).astype(np.float32)
        self._products = [np.empty_like(self._left) for _ in range(threads)]

    def run(self, units: int) -> None:
        others = [self._pool.submit(self._multiply, units, product) for product in self._products[1:]]
        self._multiply(units, self._products[0])
        for other in others:
            other.result()

    def _multiply(self, units: int, product: np.ndarray) -> None:
        # One call for all the units, so that the threads never wait for the interpreter's lock.
        shape, strides = (units, *product.shape), (0, *product.strides)
        left, out = (np.lib.stride_tricks.as_strided(x, shape, strides) for x in (self._left, product))
        np.matmul(left, self._right, out=out)


def _waited_for_a_core_s() -> float:
    """How long this thread has been ready to run while another had its core. Only Linux tells."""
    try:
        return int(_SCHEDULER_STATISTICS.read_bytes().split()[1]) / 1e9
    except OSError:
        return 0.0


def own_time_s(work: Call) -> float:
    """Elapsed time, less the turns that other programs took. Waiting for a server or a lock still counts."""
    began = time.perf_counter()
    waited_s = _waited_for_a_core_s()
    work()
    waited_s = _waited_for_a_core_s() - waited_s
    return time.perf_counter() - began - waited_s


def fastest(work: Call) -> float:
    return min(own_time_s(work) for _ in range(TURN_REQUESTS))


def relative_time(call: Call, seconds: float, threads: int | None, units: int | None = None) -> RelativeTime:
    """The median, over rounds, of the fastest of a few requests over the fastest of a few reference runs.

    The fastest are those that nothing interrupted, and the ratio cancels what slowed both: clock speed,
    a neighbour on the core. By default `units` makes the two equally long, and so equally exposed.
    """
    threads = threads or min(Machine.here().cores, MAX_REFERENCE_THREADS)
    with ThreadPoolExecutor(threads) as pool:
        reference = ReferenceWorkload(pool, threads)
        size = units or max(round(8 * fastest(call) / fastest(lambda: reference.run(8))), 1)
        ratios: list[float] = []
        began = time.perf_counter()
        while len(ratios) < 3 or time.perf_counter() - began < seconds * (
            MAX_OVERRUN if len(ratios) < WANTED_ROUNDS else 1
        ):
            ratios.append(fastest(call) / fastest(lambda: reference.run(size)))
    return RelativeTime(ratio=float(np.median(ratios)), reference_units=size, rounds=len(ratios))


def slowdown(relative: RelativeTime, baseline: Result) -> float:
    """0.25 when a request takes a quarter longer than in the baseline."""
    return relative.ratio / baseline.relative.ratio - 1


def require_comparable(subject: Subject, baseline: Result) -> None:
    cores = Machine.here().cores
    pairs = {
        "model": (baseline.subject.model, subject.model),
        "route": (baseline.subject.through, subject.through),
        "inputs": (baseline.subject.input_shapes, subject.input_shapes),
        "threads": (baseline.subject.threads or "the default", subject.threads or "the default"),
        "cores": (baseline.machine.cores, cores),
    }
    if changes := [f"{name} ({old}, now {new})" for name, (old, new) in pairs.items() if old != new]:
        raise InputError(
            f"The baseline differs in {' and '.join(changes)}. Run as it was run, or record another."
        )
