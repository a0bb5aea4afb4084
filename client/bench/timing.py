"""Timing requests, their stages, and a reference that tells a slower model from a busier machine."""

import threading
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from itertools import count, cycle
from pathlib import Path

import numpy as np

from quakeserve.client.bench.results import Latency, Load, Machine, RelativeTime, Result, StageTime, Subject
from quakeserve.client.picking.chunks import sample_windows
from quakeserve.client.picking.picker import picker_settings
from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.client.remote import DeadlineExceededError, GrpcRunner, ModelStatistics, OverloadedError
from quakeserve.common.errors import InputError
from quakeserve.common.notices import warn
from quakeserve.runtime.manifest import Manifest, Runner, stage_model_name
from quakeserve.runtime.tensors import concrete_shape
from quakeserve.server.local import LocalRunner

Arrays = dict[str, np.ndarray]
ROWS = 16

MIN_REQUESTS = 20
MIN_REQUESTS_FOR_TARGET = 300  # fewer would most likely miss a tail of one in a hundred
WARM_UP_SHARE = 0.2
PACED_CALLERS = 16  # later arrivals wait for one of these, and the wait counts

Call = Callable[[], object]

Statistics = Mapping[str, ModelStatistics]
ROLL_OUT_WAIT_S = 60

DEFAULT_MAX_SLOWDOWN = 0.12  # halfway, as a ratio, between no change and 25%
TURN_REQUESTS = 8
WANTED_ROUNDS = 20
MAX_OVERRUN = 5  # times the duration asked for, to reach those rounds on a busy machine
QUIET_PERCENTILE = 10
_SCHEDULER_STATISTICS = Path("/proc/thread-self/schedstat")


@dataclass(frozen=True)
class Workload:
    rows: Arrays
    origins: dict[str, str]  # what each input holds

    def requests(self, batch_size: int) -> list[Arrays]:
        """Batches to take turns with, so that no request finds its input in the cache."""
        batches = (np.arange(first, first + batch_size) % ROWS for first in range(0, ROWS, batch_size))
        return [{name: values[batch] for name, values in self.rows.items()} for batch in batches]


def make_workload(manifest: Manifest, data: Sequence[Path] = ()) -> Workload:
    random = np.random.default_rng(0)
    rows = {}
    origins = {}
    reads_data = False
    for spec in manifest.inputs:
        shape = concrete_shape(spec)
        if shape is None:
            raise InputError(f"{manifest.name} gives no example length for '{spec.name}'; export it again.")
        if "waveform" in spec.name and tuple(shape[-2:-1]) == (3,):
            count = ROWS * int(np.prod(shape[:-2]))
            windows = sample_windows(data, _window_settings(manifest, shape[-1]), count)
            rows[spec.name] = np.resize(windows, (ROWS, *shape))
            origins[spec.name] = (
                f"{len(windows)} windows of the given data" if data else "ObsPy's example earthquake"
            )
            reads_data = True
        elif spec.default is not None:
            rows[spec.name] = np.full((ROWS, *shape), spec.default, np.float32)
            origins[spec.name] = "its default"
        else:
            rows[spec.name] = random.uniform(0.5, 1.0, (ROWS, *shape)).astype(np.float32)
            origins[spec.name] = "made-up values"
    if data and not reads_data:
        raise InputError(f"{manifest.name} takes no waveforms; leave out `data`.")
    return Workload(rows, origins)


def _window_settings(manifest: Manifest, samples: int) -> PickerSettings:
    if any(spec.name == "phase_probability" for spec in manifest.outputs):
        return picker_settings(manifest)
    rate_hz = manifest.settings.get("sampling_rate_hz", 100.0)
    return PickerSettings(sampling_rate_hz=rate_hz, window_samples=samples)


# Timing requests: one at a time, from several callers, and at a fixed arrival rate.


def caller(runner: Runner, requests: Sequence[Arrays]) -> Call:
    turns = cycle(requests)
    return lambda: runner.run(next(turns))


def timed(call: Call) -> float:
    began = time.perf_counter()
    call()
    return time.perf_counter() - began


def repeat(call: Call, seconds: float, at_least: int) -> list[float]:
    """The time of each of as many calls as fit in `seconds`."""
    times_s: list[float] = []
    end = time.perf_counter() + seconds
    while len(times_s) < at_least or time.perf_counter() < end:
        times_s.append(timed(call))
    return times_s


def warm_up(call: Call, seconds: float) -> list[float]:
    return repeat(call, WARM_UP_SHARE * seconds, 3)


def under_concurrency(call: Call, batch_size: int, callers: int, seconds: float) -> Load:
    def due_times(start: float) -> Iterator[float]:
        yield time.perf_counter()
        while (now := time.perf_counter()) < start + seconds:
            yield now

    times_s, elapsed_s, attempts = _in_threads(call, callers, due_times)
    return Load(
        batch_size=batch_size,
        concurrency=callers,
        rows_per_s=round(len(times_s) * batch_size / elapsed_s, 2),
        failures=attempts - len(times_s),
        latency=Latency.of(times_s) if times_s else None,
    )


def at_fixed_rate(call: Call, rate_per_s: float, seconds: float) -> Load:
    """Latency runs from when a request was due, so that a stall also counts against those behind it."""
    total = max(round(rate_per_s * seconds), 1)
    numbers = count()

    def due_times(start: float) -> Iterator[float]:
        while (number := next(numbers)) < total:
            due = start + number / rate_per_s
            time.sleep(max(due - time.perf_counter(), 0))
            yield due
            if time.perf_counter() > start + 2 * seconds + 1:
                return

    times_s, elapsed_s, _ = _in_threads(call, PACED_CALLERS, due_times)
    return Load(
        batch_size=1,
        offered_per_s=round(rate_per_s, 2),
        rows_per_s=round(len(times_s) / max(elapsed_s, total / rate_per_s), 2),
        failures=total - len(times_s),
        latency=Latency.of(times_s) if times_s else None,
    )


def _in_threads(
    call: Call, callers: int, due_times: Callable[[float], Iterator[float]]
) -> tuple[list[float], float, int]:
    """The latencies of the requests that were answered, the time taken, and the number sent."""
    starts: list[float] = []
    all_warm = threading.Barrier(callers, lambda: starts.append(time.perf_counter()))
    interrupted = threading.Event()

    def is_answered() -> bool:
        try:
            call()
        except (OverloadedError, DeadlineExceededError):
            return False
        return True

    def work() -> list[float | None]:
        try:
            is_answered()  # a thread's first request allocates its buffers
        finally:
            all_warm.wait()
        outcomes: list[float | None] = []
        for due in due_times(starts[0]):
            if interrupted.is_set():
                break
            outcomes.append(time.perf_counter() - due if is_answered() else None)
        return outcomes

    with ThreadPoolExecutor(callers) as pool:
        futures = [pool.submit(work) for _ in range(callers)]
        try:
            outcomes = [outcome for future in futures for outcome in future.result()]
        finally:
            interrupted.set()
    return [one for one in outcomes if one is not None], time.perf_counter() - starts[0], len(outcomes)


# Where a request's time goes.


def served_stage_times(manifest: Manifest, before: Statistics, after: Statistics) -> list[StageTime]:
    """From two readings of Triton's totals, which include any other client's requests."""
    times = []
    for stage in manifest.stages:
        name = stage_model_name(manifest, stage)
        if name not in before or name not in after or after[name].requests <= before[name].requests:
            return []  # the model was reloaded meanwhile
        old, new = vars(before[name]), vars(after[name])
        ms = {key: (new[key] - old[key]) / (new["requests"] - old["requests"]) / 1e6 for key in new}
        times.append(
            StageTime(
                name=stage.name,
                compute_ms=round(ms["compute_infer_ns"], 4),
                queue_ms=round(ms["queue_ns"], 4),
                copy_ms=round(ms["compute_input_ns"] + ms["compute_output_ns"], 4),
            )
        )
    return times


def local_stage_times(
    runner: LocalRunner, requests: Sequence[Arrays], count: int, timer: Callable[[Call], float] = timed
) -> list[StageTime]:
    totals_s = dict.fromkeys(runner.stages, 0.0)
    for _, request in zip(range(count), cycle(requests)):
        tensors = dict(request)
        for name, stage in runner.stages.items():
            totals_s[name] += timer(partial(_advance, stage.run, tensors))
    return [StageTime(name=name, compute_ms=round(s / count * 1e3, 4)) for name, s in totals_s.items()]


def _advance(run: Callable[[Arrays], Arrays], tensors: Arrays) -> None:
    tensors.update(run(tensors))


def time_with_stages(
    runner: Runner,
    measure: Callable[[], list[float]],
    requests: Sequence[Arrays],
    timer: Callable[[Call], float] = timed,
) -> tuple[list[float], list[StageTime]]:
    """The times that `measure` gives, and their stages'. There are none if a roll-out was under way."""
    if isinstance(runner, GrpcRunner):
        version = runner.manifest.version
        before = runner.statistics()
        times_s = measure()
        stages = served_stage_times(runner.manifest, before, runner.statistics())
        return times_s, stages if runner.manifest.version == version else []
    times_s = measure()
    if isinstance(runner, LocalRunner):
        return times_s, local_stage_times(runner, requests, max(len(times_s) // 4, 1), timer)
    return times_s, []


def time_after_roll_out(
    runner: Runner, measure: Callable[[], list[float]], requests: Sequence[Arrays]
) -> tuple[list[float], list[StageTime]]:
    """For its first seconds a new version runs on stand-in stages, while the server loads the real ones."""
    times_s, stages = time_with_stages(runner, measure, requests)
    deadline = time.monotonic() + ROLL_OUT_WAIT_S
    while not stages and isinstance(runner, GrpcRunner):
        if time.monotonic() > deadline:
            warn("The server keeps no statistics of this model's stages, so their times are left out.")
            break
        times_s, stages = time_with_stages(runner, measure, requests)
    return times_s, stages


# Telling a slower model from a busier machine, by timing it in turns with a workload that never changes.


class ReferenceWorkload:
    """Matrix products too small for BLAS to thread. Changing this voids every stored baseline."""

    def __init__(self) -> None:
        random = np.random.default_rng(0)
        self._left = random.normal(size=(32, 48, 64)).astype(np.float32)
        self._right = random.normal(size=(64, 64)).astype(np.float32)
        self._product = np.empty_like(self._left)

    def run(self, units: int) -> None:
        for _ in range(units):
            np.matmul(self._left, self._right, out=self._product)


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


def relative_time(call: Call, seconds: float, units: int | None = None) -> RelativeTime:
    """A request's time over the reference's, each in its quietest tenth of the rounds.

    The ratio cancels what slows both, such as clock speed. A neighbour that fills the cache slows a model
    more than the reference, hence the quiet rounds. By default `units` makes the two equally long.
    """
    reference = ReferenceWorkload()
    size = units or max(round(8 * fastest(call) / fastest(lambda: reference.run(8))), 1)
    rounds: list[tuple[float, float]] = []
    began = time.perf_counter()
    while len(rounds) < 3 or time.perf_counter() - began < seconds * (
        MAX_OVERRUN if len(rounds) < WANTED_ROUNDS else 1
    ):
        rounds.append((fastest(call), fastest(lambda: reference.run(size))))
    model_s, reference_s = np.percentile(rounds, QUIET_PERCENTILE, axis=0)
    return RelativeTime(ratio=float(model_s / reference_s), reference_units=size, rounds=len(rounds))


def slowdown(relative: RelativeTime, baseline: Result) -> float:
    """0.25 when a request takes a quarter longer than in the baseline."""
    return relative.ratio / baseline.relative.ratio - 1


def require_comparable(subject: Subject, baseline: Result) -> None:
    machine = Machine.here()
    pairs = {
        "model": (baseline.subject.model, subject.model),
        "route": (baseline.subject.through, subject.through),
        "inputs": (baseline.subject.input_shapes, subject.input_shapes),
        "threads": (baseline.subject.threads or "the default", subject.threads or "the default"),
        "cores": (baseline.machine.cores, machine.cores),
        "CPU": (baseline.machine.cpu, machine.cpu),
    }
    if changes := [f"{name} ({old}, now {new})" for name, (old, new) in pairs.items() if old != new]:
        raise InputError(
            f"The baseline differs in {' and '.join(changes)}. Run as it was run, or record another."
        )
