"""What this machine offers a model: its processor, and its OpenVINO, which is not imported here."""

import functools
import importlib.util
import os
from pathlib import Path

PRECISIONS_VARIABLE = "QUAKESERVE_PRECISIONS"
MAX_DEFAULT_THREADS = 4  # more threads slow these small graphs down; run more workers instead


def usable_cores() -> int:
    """Those that this process may run on, which can be fewer than the machine has."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def default_threads() -> int:
    return min(usable_cores(), MAX_DEFAULT_THREADS)


@functools.cache
def cpu_flags() -> frozenset[str]:
    """The processor's instruction sets, by Linux's names. Empty on other systems."""
    try:
        with Path("/proc/cpuinfo").open() as lines:
            flags = next((line for line in lines if line.startswith(("flags", "Features"))), "")
    except OSError:
        return frozenset()
    return frozenset(flags.partition(":")[2].split())


def has_vnni() -> bool:
    """Without it, pairs of int8 products are added in 16 bits, which weights of more than 7 bits overflow."""
    return bool(cpu_flags() & {"avx512_vnni", "avx_vnni", "amx_int8"})


def openvino_libraries() -> list[Path]:
    """The binary files of the `openvino` package."""
    package = importlib.util.find_spec("openvino")
    if package is None or package.origin is None:
        return []
    folder = Path(package.origin).parent
    return sorted([*folder.glob("_pyopenvino*.*"), *folder.glob("libs/*")])
