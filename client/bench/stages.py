"""Where a request's time goes."""

import time
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import cycle

from quakeserve.client.bench.inputs import Arrays
from quakeserve.client.bench.results import StageTime
from quakeserve.client.bench.timing import Call, timed
from quakeserve.client.remote import GrpcRunner, ModelStatistics
from quakeserve.common.notices import warn
from quakeserve.runtime.manifest import Manifest
from quakeserve.runtime.runner import Runner
from quakeserve.runtime.wiring import stage_model_name
from quakeserve.server.local import LocalRunner

Statistics = Mapping[str, ModelStatistics]
ROLL_OUT_WAIT_S = 60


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
