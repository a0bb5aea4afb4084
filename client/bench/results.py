"""The records of a benchmark run and of a comparison. Saved as JSON, a run is a later one's baseline."""

import json
import platform
import re
from collections.abc import Sequence
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from typing import Literal, Self

import numpy as np
import psutil
from pydantic import BaseModel

from quakeserve.common.errors import InputError
from quakeserve.runtime.machine import usable_cores

RESULT_FORMAT_VERSION = 1
_PACKAGES = ("quakeserve", "openvino", "numpy", "grpcio", "nvidia-pytriton", "tensorrt")


class Latency(BaseModel):
    requests: int
    mean_ms: float
    p50_ms: float
    p95_ms: float
    p99_ms: float
    max_ms: float

    @classmethod
    def of(cls, times_s: Sequence[float]) -> Self:
        times_ms = np.array(times_s) * 1e3
        p50, p95, p99, most = np.percentile(times_ms, [50, 95, 99, 100]).round(4)
        mean = times_ms.mean().round(4)
        return cls(requests=len(times_ms), mean_ms=mean, p50_ms=p50, p95_ms=p95, p99_ms=p99, max_ms=most)


class Load(BaseModel):
    """Either `concurrency` callers who each wait for their answer, or arrivals at `offered_per_s`."""

    batch_size: int
    concurrency: int | None = None
    offered_per_s: float | None = None
    rows_per_s: float
    failures: int  # refused, timed out, or still unsent when the time was up
    latency: Latency | None


class StageTime(BaseModel):
    """Means for one request at batch 1."""

    name: str
    compute_ms: float
    queue_ms: float | None = None
    copy_ms: float | None = None


class RelativeTime(BaseModel):
    """A request's time as a multiple of that of `reference_units` of a fixed workload run beside it."""

    ratio: float
    reference_units: int
    rounds: int


class Machine(BaseModel):
    """The one that the benchmark ran on. A server given by its address may be another."""

    cpu: str
    cores: int
    memory_gb: float
    system: str
    versions: dict[str, str]

    @classmethod
    def here(cls, packages: Sequence[str] = ()) -> Self:
        cpu = platform.processor() or platform.machine()
        with suppress(OSError):
            if named := re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text()):
                cpu = named[1]
        versions = {"python": platform.python_version()}
        for package in (*_PACKAGES, *packages):
            with suppress(metadata.PackageNotFoundError):
                versions[package] = metadata.version(package)
        return cls(
            cpu=cpu,
            cores=usable_cores(),
            memory_gb=round(psutil.virtual_memory().total / 1e9, 1),
            system=platform.platform(),
            versions=versions,
        )


class Subject(BaseModel):
    model: str
    version: int
    target: str
    through: str  # "in process" or "Triton"
    backend: str | None = None  # Triton's, such as "native" or "python"
    precisions: dict[str, list[str]]  # by stage; a server runs the first that its hardware has
    threads: int | None
    input_shapes: dict[str, list[int]]
    input_origins: dict[str, str]


class Result(BaseModel):
    format_version: int = RESULT_FORMAT_VERSION
    time: str
    subject: Subject
    machine: Machine
    latency: Latency
    relative: RelativeTime
    stages: list[StageTime]
    throughput: list[Load]
    fixed_rate: Load | None
    peak_memory_mb: float | None  # of this process, which holds the model unless there is a server
    server_memory_mb: float | None = None
    server_ready_s: float | None = None


Verdict = Literal["passed", "slower", "undecided"]


class Interval(BaseModel):
    estimate: float
    low: float
    high: float
    confidence: float


class Side(BaseModel):
    label: str  # its repository or its server
    subject: Subject
    median_ms: float


class StageChange(BaseModel):
    """None on the side that has no such stage."""

    name: str
    new_ms: float | None
    old_ms: float | None


class ModelComparison(BaseModel):
    format_version: int = RESULT_FORMAT_VERSION
    time: str
    machine: Machine
    new: Side
    old: Side
    rounds: int
    ratio: Interval  # the new time over the old
    max_slowdown: float
    verdict: Verdict
    stages: list[StageChange]
    slowed_stage: str | None


def read_result(path: Path) -> Result:
    try:
        fields = json.loads(path.read_bytes())
        if fields["format_version"] <= RESULT_FORMAT_VERSION:
            result = Result.model_validate(fields)
            if 0 < result.relative.ratio < np.inf and 1 <= result.relative.reference_units <= 10**7:
                return result
            raise ValueError("impossible timings")
    except OSError as error:
        raise InputError(
            f"Cannot read {path}: {error.strerror}. `quakeserve bench --json FILE` writes a baseline."
        ) from error
    except (ValueError, KeyError, TypeError) as error:
        raise InputError(
            f"{path} is not a file that `quakeserve bench --json` wrote for one model."
        ) from error
    raise InputError(f"{path} was written by a newer release; upgrade quakeserve.")
