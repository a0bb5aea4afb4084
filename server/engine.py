"""Runs one stage's graph in OpenVINO, in the fastest precision that this CPU computes correctly."""

import functools
import os
import threading
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from quakeserve.server.telemetry import disable_telemetry
from quakeserve.waveforms.errors import InputError

disable_telemetry()
import openvino as ov  # noqa: E402

FLOAT_GRAPH = "model.onnx"
INT8_GRAPH = "model.int8.xml"
PRECISIONS_VARIABLE = "QUAKESERVE_PRECISIONS"
MAX_DEFAULT_THREADS = 4  # more threads slow these small graphs down; run more workers instead


@functools.cache
def openvino_core() -> ov.Core:
    return ov.Core()


def supported_precisions() -> set[str]:
    """Precisions with native instructions here, narrowed by `QUAKESERVE_PRECISIONS` when it is set."""
    supported = {"fp32"}
    if "BF16" in openvino_core().get_property("CPU", "OPTIMIZATION_CAPABILITIES"):
        supported.add("bf16")
    if _cpu_flags() & {"avx512_vnni", "avx_vnni", "amx_int8"}:  # without VNNI, int8 sums saturate
        supported.add("int8")
    allowed = {name.strip() for name in os.environ.get(PRECISIONS_VARIABLE, "").split(",") if name.strip()}
    if allowed - {"fp32", "bf16", "int8"}:
        raise InputError(f"{PRECISIONS_VARIABLE} takes a comma-separated choice of int8, bf16 and fp32.")
    return (supported & allowed) | {"fp32"} if allowed else supported


def _cpu_flags() -> set[str]:
    try:
        return set(Path("/proc/cpuinfo").read_text().split())
    except OSError:
        return set()


def default_threads() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MAX_DEFAULT_THREADS)


class Engine:
    """A compiled stage. `folder` holds `model.onnx`, and `model.int8.xml` if int8 is among `precisions`."""

    def __init__(self, folder: Path, precisions: Sequence[str], threads: int | None = None) -> None:
        supported = supported_precisions()
        self.precision = next((name for name in precisions if name in supported), "fp32")
        graph = openvino_core().read_model(folder / (INT8_GRAPH if self.precision == "int8" else FLOAT_GRAPH))
        # Read before compiling, which gives an output the names of the nodes fused into it as well.
        self.input_names = [port.any_name for port in graph.inputs]
        self.output_names = [port.any_name for port in graph.outputs]
        self._compiled = openvino_core().compile_model(
            graph,
            "CPU",
            {
                "INFERENCE_PRECISION_HINT": "bf16" if self.precision == "bf16" else "f32",
                "INFERENCE_NUM_THREADS": threads or default_threads(),
                "PERFORMANCE_HINT": "LATENCY",
                "ENABLE_CPU_PINNING": False,
            },
        )
        self._local = threading.local()

    def run(self, inputs: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
        request: Any = getattr(self._local, "request", None)
        if request is None:
            request = self._local.request = self._compiled.create_infer_request()
        results = request.infer([inputs[name] for name in self.input_names], share_inputs=True)
        return dict(zip(self.output_names, results.values(), strict=True))
