"""What this machine offers a model, how much of it the model may use, and that it reports to nobody."""

import functools
import importlib
import importlib.util
import os
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from quakeserve.common.errors import InputError

PRECISIONS_VARIABLE = "QUAKESERVE_PRECISIONS"
MAX_DEFAULT_THREADS = 4  # more threads slow these small graphs down; run more workers instead

DEFAULT_MAX_QUEUE = 64
PRIORITY_PARAMETER = "quakeserve_priority"  # for the native backend, which Triton's `priority` misses
QUEUE_FULL = "Exceeds maximum queue size"  # Triton's words for it

_CONVERTER = "openvino.tools.ovc"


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


# How much of the machine a model may use.


@dataclass(frozen=True)
class Tuning:
    """How a server runs each of its models.

    Attributes:
        instances: Multiplies the threads and the copies of each stage, on a machine with many cores.
        threads: The threads of one instance; by default one for each core, up to 4.
        max_queue: The requests that may wait, for each priority; 0 for any number.
    """

    instances: int = 1
    threads: int | None = None
    max_queue: int = DEFAULT_MAX_QUEUE

    def __post_init__(self) -> None:
        for name, least, most in ("instances", 1, 64), ("threads", 1, 256), ("max_queue", 0, 65536):
            value = getattr(self, name)
            if value is not None and not least <= value <= most:
                raise InputError(f"`{name}` must be from {least} to {most}, not {value}.")


# Keeps the inference libraries from reporting usage. Call `disable_telemetry` before importing them.


def disable_telemetry() -> None:
    # OpenVINO's converter sends an event when imported, and NNCF does on use. Both work without this
    # package, and the official opt-out would mean writing to the user's home folder.
    sys.modules.setdefault("openvino_telemetry", None)  # type: ignore[arg-type]
    os.environ.setdefault("ORT_DISABLE_TELEMETRY", "1")
    os.environ.setdefault("HF_HUB_DISABLE_TELEMETRY", "1")


def import_openvino() -> None:
    """Import OpenVINO without its converter, which is slow to load and still loads when it is asked for."""
    disable_telemetry()
    if "openvino" in sys.modules:
        return
    sys.modules[_CONVERTER] = None  # type: ignore[assignment]
    try:
        openvino = importlib.import_module("openvino")
    finally:
        del sys.modules[_CONVERTER]
    vars(openvino).setdefault("__getattr__", _converter_attribute)


def _converter_attribute(name: str) -> Any:
    """What `import openvino` would have brought with the converter."""
    if name not in ("convert_model", "tools"):
        raise AttributeError(f"module 'openvino' has no attribute {name!r}")
    converter = importlib.import_module(_CONVERTER)
    return converter.convert_model if name == "convert_model" else sys.modules["openvino.tools"]
