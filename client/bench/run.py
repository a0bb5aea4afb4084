"""One benchmark run, from a runner to a result and the ways in which it falls short."""

import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from quakeserve.client.bench import timing
from quakeserve.client.bench.inputs import Workload, make_workload
from quakeserve.client.bench.regression import (
    DEFAULT_MAX_SLOWDOWN,
    relative_time,
    require_comparable,
    slowdown,
)
from quakeserve.client.bench.results import Latency, Load, Machine, RelativeTime, Result, Subject
from quakeserve.client.bench.stages import time_after_roll_out
from quakeserve.client.remote import GrpcRunner
from quakeserve.common.errors import InputError
from quakeserve.runtime.runner import Runner
from quakeserve.server.local import LocalRunner

DEFAULT_BATCH_SIZES = (1, 8, 32)
DEFAULT_CONCURRENCIES = (1, 2, 4)
MAX_CONCURRENCY = 256
MAX_SECONDS = 3600
MAX_RATE_PER_S = 100_000
GATE_MEASUREMENTS = 5


@dataclass(frozen=True)
class BenchOptions:
    seconds: float = 3.0  # of each latency measurement; each throughput figure gets a third
    batch_sizes: Sequence[int] = ()  # when empty, those of the defaults that the model takes
    concurrencies: Sequence[int] = DEFAULT_CONCURRENCIES
    rate_per_s: float | None = None  # half of what one caller reaches, by default
    latency_only: bool = False
    data: Sequence[Path] = ()
    threads: int | None = None  # that the runner was given
    target_ms: float | None = None
    baseline: Result | None = None
    max_slowdown: float = DEFAULT_MAX_SLOWDOWN

    def __post_init__(self) -> None:
        require_in_range("seconds", self.seconds, MAX_SECONDS)
        require_in_range("rate_per_s", self.rate_per_s, MAX_RATE_PER_S)
        require_in_range("target_ms", self.target_ms, MAX_SECONDS * 1000)
        require_in_range("max_slowdown", self.max_slowdown * 100, 1000)
        for callers in self.concurrencies:
            require_in_range("concurrencies", callers, MAX_CONCURRENCY)


def require_in_range(argument: str, value: float | None, limit: float) -> None:
    if value is not None and not 0 < value <= limit:
        raise InputError(f"`{argument}` must be above 0 and at most {limit:,}, not {value:g}.")


def run_benchmark(
    runner: Runner, options: BenchOptions, on_step: Callable[[str], None] = lambda step: None
) -> Result:
    """`on_step` is told of each measurement before it starts, while nothing is being timed."""
    manifest = runner.manifest
    seconds = options.seconds
    batch_sizes = options.batch_sizes or [n for n in DEFAULT_BATCH_SIZES if n <= manifest.max_batch_size]
    if not all(1 <= size <= manifest.max_batch_size for size in batch_sizes):
        raise InputError(f"`batch_sizes` must be from 1 to {manifest.max_batch_size} for {manifest.name}.")
    workload = make_workload(manifest, options.data)
    requests = workload.requests(1)
    call = timing.caller(runner, requests)

    on_step("latency")
    timing.warm_up(call, seconds)
    times_s, stages = time_after_roll_out(
        runner, lambda: timing.repeat(call, seconds, timing.MIN_REQUESTS), requests
    )
    latency = Latency.of(times_s)
    subject = describe(runner, workload, options.threads)
    if options.baseline:
        require_comparable(subject, options.baseline)
    on_step("time against the reference workload")
    relative = _confirmed_relative_time(call, options)

    throughput: list[Load] = []
    fixed_rate = None
    if not options.latency_only:
        on_step("latency at a fixed rate")
        fixed_rate = timing.at_fixed_rate(call, options.rate_per_s or 500 / latency.mean_ms, seconds)
        for size in batch_sizes:
            for callers in options.concurrencies:
                on_step(f"throughput at batch {size}, concurrency {callers}")
                batched = timing.caller(runner, workload.requests(size))
                throughput.append(timing.under_concurrency(batched, size, callers, seconds / 3))
    return Result(
        time=datetime.now(UTC).isoformat(timespec="seconds"),
        subject=subject,
        machine=Machine.here(),
        latency=latency,
        relative=relative,
        stages=stages,
        throughput=throughput,
        fixed_rate=fixed_rate,
        peak_memory_mb=_peak_memory_mb(),
    )


def shortfalls(result: Result, options: BenchOptions) -> list[str]:
    found = []
    if options.target_ms is not None and result.latency.p99_ms > options.target_ms:
        found.append(f"p99 is {result.latency.p99_ms:.2f} ms, over the target of {options.target_ms:g} ms")
    if options.baseline and (change := slowdown(result.relative, options.baseline)) > options.max_slowdown:
        found.append(f"a request takes {change:.0%} longer than in the baseline")
    return found


def _confirmed_relative_time(call: timing.Call, options: BenchOptions) -> RelativeTime:
    """The lowest of several measurements, since a noisy spell can outlast one and only ever raises it."""
    baseline = options.baseline
    best = relative_time(call, options.seconds, baseline.relative.reference_units if baseline else None)
    for _ in range(GATE_MEASUREMENTS - 1):
        if baseline and slowdown(best, baseline) <= options.max_slowdown:
            break
        best = min(
            best, relative_time(call, options.seconds, best.reference_units), key=lambda one: one.ratio
        )
    return best


def describe(runner: Runner, workload: Workload, threads: int | None) -> Subject:
    manifest = runner.manifest
    precisions: dict[str, list[str]] = {stage.name: list(stage.precisions) for stage in manifest.stages}
    if isinstance(runner, LocalRunner):
        precisions = {name: [precision] for name, precision in runner.precisions.items()}
    return Subject(
        model=manifest.name,
        version=manifest.version,
        target=manifest.target,
        through="Triton" if isinstance(runner, GrpcRunner) else "in process",
        backend=runner.backend() if isinstance(runner, GrpcRunner) else None,
        precisions=precisions,
        threads=threads,
        input_shapes={name: list(values.shape[1:]) for name, values in workload.rows.items()},
        input_origins=workload.origins,
    )


def _peak_memory_mb() -> float:
    if sys.platform == "win32":
        import psutil

        return round(psutil.Process().memory_info().peak_wset / 1e6, 1)
    import resource

    unit_bytes = 1 if sys.platform == "darwin" else 1024
    return round(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit_bytes / 1e6, 1)
