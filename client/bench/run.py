"""One benchmark run, and a comparison of two models within one run."""

import random
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.special import stdtrit

from quakeserve.client.bench import timing
from quakeserve.client.bench.results import (
    Interval,
    Latency,
    Load,
    Machine,
    ModelComparison,
    RelativeTime,
    Result,
    Side,
    StageChange,
    Subject,
    Verdict,
)
from quakeserve.client.bench.timing import (
    DEFAULT_MAX_SLOWDOWN,
    Workload,
    make_workload,
    own_time_s,
    relative_time,
    require_comparable,
    slowdown,
    time_after_roll_out,
    time_with_stages,
)
from quakeserve.client.remote import GrpcRunner
from quakeserve.common.errors import InputError, QuakeserveError
from quakeserve.runtime.manifest import Runner
from quakeserve.server.local import LocalRunner

DEFAULT_BATCH_SIZES = (1, 8, 32)
DEFAULT_CONCURRENCIES = (1, 2, 4)
MAX_CONCURRENCY = 256
MAX_SECONDS = 3600
MAX_RATE_PER_S = 100_000
GATE_MEASUREMENTS = 5

DEFAULT_MAX_SLOWDOWN_IN_TURNS = 0.05
CONFIDENCE = 0.99  # at each look, so that all the looks together still have 95%
MAX_LOOKS = 5
TURN_REQUESTS = 5
BLOCKS = 20
MIN_ROUNDS = 40  # for each look
OUTSIDE_THE_STAGES = "outside the stages"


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
    requests_needed = timing.MIN_REQUESTS if options.target_ms is None else timing.MIN_REQUESTS_FOR_TARGET
    times_s, stages = time_after_roll_out(
        runner, lambda: timing.repeat(call, seconds, requests_needed), requests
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


@dataclass(frozen=True)
class ComparisonOptions:
    seconds: float = 3.0  # between looks at the interval
    max_slowdown: float = DEFAULT_MAX_SLOWDOWN_IN_TURNS
    data: Sequence[Path] = ()
    threads: int | None = None  # that the runners were given

    def __post_init__(self) -> None:
        require_in_range("seconds", self.seconds, MAX_SECONDS)
        require_in_range("max_slowdown", self.max_slowdown * 100, 1000)


class Turn(NamedTuple):
    request_ms: float  # the median
    parts_ms: dict[str, float]  # by stage, and through Triton outside them too; empty if they are not known


class Contender:
    """One side of a comparison. `label` says where it comes from."""

    def __init__(self, label: str, runner: Runner, options: ComparisonOptions) -> None:
        self._runner = runner
        workload = make_workload(runner.manifest, options.data)
        self._requests = workload.requests(1)
        self._call = timing.caller(runner, self._requests)
        time_after_roll_out(runner, lambda: timing.warm_up(self._call, options.seconds), self._requests)
        self.label = label
        self.subject = describe(runner, workload, options.threads)

    def take_turn(self) -> Turn:
        self._call()  # the other side has just had the caches
        times_s, stages = time_with_stages(self._runner, self._time_requests, self._requests, own_time_s)
        if self._runner.manifest.version != self.subject.version:
            raise QuakeserveError(f"The model on {self.label} changed during the comparison; run it again.")
        request_ms = float(np.median(times_s)) * 1e3
        parts_ms = {stage.name: stage.compute_ms + (stage.copy_ms or 0) for stage in stages}
        if parts_ms and self.subject.backend:
            parts_ms[OUTSIDE_THE_STAGES] = max(request_ms - sum(parts_ms.values()), 0.0)
        return Turn(request_ms, parts_ms)

    def _time_requests(self) -> list[float]:
        return [own_time_s(self._call) for _ in range(TURN_REQUESTS)]


def ratio_interval(ratios: Sequence[float]) -> Interval:
    """Of the rounds' typical ratio.

    Neighbouring rounds share their noise, so they are not independent evidence. Blocks of consecutive rounds
    nearly are, and a block's median ignores the rounds that were interrupted.
    """
    medians = np.array([np.median(block) for block in np.array_split(np.log(ratios), BLOCKS)])
    standard_error = medians.std(ddof=1) / np.sqrt(BLOCKS)
    reach = stdtrit(BLOCKS - 1, (1 + CONFIDENCE) / 2) * standard_error  # Student's t
    low, estimate, high = np.exp(medians.mean() + np.array([-reach, 0, reach])).round(4)
    return Interval(estimate=estimate, low=low, high=high, confidence=CONFIDENCE)


def judge(ratio: Interval, max_slowdown: float) -> Verdict:
    if ratio.low > 1 + max_slowdown:
        return "slower"
    return "passed" if ratio.high <= 1 + max_slowdown else "undecided"


def compare(
    new: Contender,
    old: Contender,
    options: ComparisonOptions,
    on_step: Callable[[str], None] = lambda step: None,
) -> ModelComparison:
    """Take turns until the interval of `new`'s time over `old`'s lies on one side of the limit.

    Whatever slows the machine then slows both.
    """
    if new.subject.input_shapes != old.subject.input_shapes:
        raise InputError(
            f"The two models take different inputs ({new.subject.input_shapes} and "
            f"{old.subject.input_shapes}), so their times cannot be compared. Measure each on its own."
        )
    turns: dict[Contender, list[Turn]] = {new: [], old: []}
    order = random.Random(0)
    for look in range(1, MAX_LOOKS + 1):
        on_step(f"taking turns, part {look} of at most {MAX_LOOKS}")
        end = time.perf_counter() + options.seconds
        while len(turns[new]) < look * MIN_ROUNDS or time.perf_counter() < end:
            for contender in order.sample([new, old], 2):
                turns[contender].append(contender.take_turn())
        pairs = zip(turns[new], turns[old], strict=True)
        ratio = ratio_interval([ours.request_ms / theirs.request_ms for ours, theirs in pairs])
        verdict = judge(ratio, options.max_slowdown)
        if verdict != "undecided":
            break
    stages = stage_changes(turns[new], turns[old])
    return ModelComparison(
        time=datetime.now(UTC).isoformat(timespec="seconds"),
        machine=Machine.here(),
        new=_side(new, turns[new]),
        old=_side(old, turns[old]),
        rounds=len(turns[new]),
        ratio=ratio,
        max_slowdown=options.max_slowdown,
        verdict=verdict,
        stages=stages,
        slowed_stage=slowed_stage(stages) if verdict == "slower" else None,
    )


def _side(contender: Contender, turns: Sequence[Turn]) -> Side:
    median_ms = round(float(np.median([turn.request_ms for turn in turns])), 4)
    return Side(label=contender.label, subject=contender.subject, median_ms=median_ms)


def stage_changes(new: Sequence[Turn], old: Sequence[Turn]) -> list[StageChange]:
    def median_ms(turns: Sequence[Turn], name: str) -> float | None:
        times_ms = [turn.parts_ms[name] for turn in turns if name in turn.parts_ms]
        return round(float(np.median(times_ms)), 4) if times_ms else None

    names = dict.fromkeys(name for turn in (*new, *old) for name in turn.parts_ms)
    return [
        StageChange(name=name, new_ms=median_ms(new, name), old_ms=median_ms(old, name))
        for name in sorted(names, key=lambda name: name == OUTSIDE_THE_STAGES)
    ]


def slowed_stage(stages: Sequence[StageChange]) -> str | None:
    """The one that gained the most time. If a stage is gone, its work may have moved to any other."""
    if any(stage.new_ms is None for stage in stages) or all(stage.old_ms is None for stage in stages):
        return None
    return max(stages, key=lambda stage: (stage.new_ms or 0) - (stage.old_ms or 0)).name
