"""A stage's graph files, and the compiled graphs that are kept between runs. None of it loads OpenVINO."""

import contextlib
import hashlib
import json
import os
import platform
import re
import stat
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple, Self

from quakeserve.common.atomic import atomic_path
from quakeserve.common.errors import QuakeserveError, broken_stage
from quakeserve.runtime.machine import PRECISIONS_VARIABLE, cpu_flags, openvino_libraries

FLOAT_GRAPH = "model.onnx"
INT8_GRAPH = "model.int8.xml"
SEVEN_BIT_MARK = "quakeserve_seven_bit_weights"  # in the runtime information of an int8 graph
GRAPH_SUFFIXES = (".onnx", ".data", ".xml", ".bin", ".plan")

EqualAxes = tuple[str, int, str, int]  # an input and its axis, then another input and its axis

CACHE_VARIABLE = "QUAKESERVE_CACHE"
MAX_CACHE_BYTES = 2**30
_ENTRY_NAME = re.compile(r"([0-9a-f]{64}|\.[0-9a-f]+\.partial)\.graph")  # or what a killed writer left
# The code that compiles, checks and stores a graph.
_SOURCES = ("cache.py", "engine.py", "loaded_stage.py")
_VARIABLES = (PRECISIONS_VARIABLE, "ONEDNN_MAX_CPU_ISA", "DNNL_MAX_CPU_ISA")


def graph_files(folder: Path) -> list[Path]:
    return sorted(path for path in folder.iterdir() if path.suffix in GRAPH_SUFFIXES and path.is_file())


def file_checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def verified_checksums(folder: Path, description: Mapping[str, Any]) -> dict[str, str]:
    """The checksum of each graph file, by name. Raises `ModelError` unless they are as published."""
    published = description["checksums"]
    try:
        names = {*published, *(path.name for path in graph_files(folder))}
        checksums = {name: file_checksum(folder / name) for name in sorted(names)}
    except OSError as error:
        raise broken_stage(description["label"], str(error)) from error
    for name, expected in published.items():
        if checksums[name] != expected:
            raise broken_stage(description["label"], f"{name} has changed since it was published")
    return checksums


# Finds the input axes that an ONNX graph declares to be of one length, by giving them one name.
#
# OpenVINO drops these names, and not all of its operations notice lengths that disagree.


def read_equal_axes(onnx_file: Path) -> list[EqualAxes]:
    """The batch axis is left out. The file must be one that OpenVINO could read."""
    import onnx

    first_with_name: dict[str, tuple[str, int]] = {}
    pairs = []
    for tensor in onnx.load(onnx_file, load_external_data=False).graph.input:
        for axis, dimension in enumerate(tensor.type.tensor_type.shape.dim):
            if axis > 0 and dimension.dim_param:
                place = tensor.name, axis
                first = first_with_name.setdefault(dimension.dim_param, place)
                if first != place:
                    pairs.append((*first, *place))
    return pairs


# A stage's graph as OpenVINO compiled it for this machine. Reading one needs no OpenVINO.


class GraphPlan(NamedTuple):
    """How a graph is run here."""

    precision: str
    graph_file: str  # in the stage's folder
    input_names: list[str]  # in the graph's order
    output_names: list[str]
    equal_axes: list[EqualAxes]
    properties: dict[str, str]  # OpenVINO's
    by_row: bool  # compiled for one row of fixed shape
    copies: int  # that may run at once


class CompiledGraph(NamedTuple):
    plan: GraphPlan
    content: bytes  # empty if OpenVINO cannot save this graph, which must then be compiled at each start

    def to_bytes(self) -> bytes:
        """A line with the checksum of the rest, a line with the plan, and the content."""
        body = json.dumps(self.plan._asdict()).encode() + b"\n" + self.content
        return _checksum(body) + b"\n" + body

    @classmethod
    def from_bytes(cls, stored: bytes) -> Self | None:
        """None if it is damaged, which OpenVINO would not notice."""
        checksum, _, body = stored.partition(b"\n")
        if checksum != _checksum(body):
            return None
        plan, _, content = body.partition(b"\n")
        return cls(GraphPlan(**json.loads(plan)), content)


def _checksum(body: bytes) -> bytes:
    return hashlib.sha256(body).hexdigest().encode()


# Keeps compiled graphs between runs. The cache only saves time: whatever goes wrong with it, graphs compile.
#
# OpenVINO's own cache does not notice a damaged entry, and grows without limit.


class CacheEntry:
    """The place of one stage's graph. Its name depends on everything that the compiled graph does."""

    def __init__(self, checksums: Mapping[str, str], description: Mapping[str, Any], threads: int) -> None:
        folder = _private_folder()
        self._path = None
        if folder is not None:
            stage = [checksums, *(description[key] for key in ("inputs", "outputs", "precisions")), threads]
            with contextlib.suppress(OSError):
                key = hashlib.sha256(json.dumps([stage, _describe_machine()]).encode()).hexdigest()
                self._path = folder / f"{key}.graph"

    @property
    def is_usable(self) -> bool:
        return self._path is not None

    def read(self) -> CompiledGraph | None:
        if self._path is None:
            return None
        try:
            stored = self._path.read_bytes()
        except OSError:
            return None
        with contextlib.suppress(OSError):
            os.utime(self._path)  # the entries used longest ago go first
        return CompiledGraph.from_bytes(stored)

    def write(self, graph: CompiledGraph) -> None:
        if self._path is None:
            return
        with contextlib.suppress(OSError, QuakeserveError):
            with atomic_path(self._path) as scratch:
                scratch.write_bytes(graph.to_bytes())
            _trim(self._path.parent)


def _private_folder() -> Path | None:
    """The cache's folder, unless it is turned off or another user could put a graph there."""
    chosen = os.environ.get(CACHE_VARIABLE)
    if chosen == "off" or os.name != "posix":
        return None
    try:
        caches = Path(os.environ.get("XDG_CACHE_HOME") or "~/.cache")
        folder = (Path(chosen or caches / "quakeserve").expanduser() / "graphs").absolute()
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        status = folder.stat()
    except (OSError, RuntimeError):  # the latter when there is no home folder
        return None
    is_private = status.st_uid == os.getuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)
    return folder if is_private else None


def _describe_machine() -> list[Any]:
    libraries = {path.name: path.stat() for path in openvino_libraries()}
    return [
        [(name, status.st_size, status.st_mtime_ns) for name, status in libraries.items()],
        [file_checksum(Path(__file__).with_name(name)) for name in _SOURCES],
        sorted(cpu_flags()) or platform.node(),  # machines may share a home folder
        [os.environ.get(name) for name in _VARIABLES],
    ]


def _trim(folder: Path) -> None:
    entries = {path: path.stat() for path in folder.iterdir() if _ENTRY_NAME.fullmatch(path.name)}
    total_bytes = 0
    for path in sorted(entries, key=lambda path: entries[path].st_mtime_ns, reverse=True):
        total_bytes += entries[path].st_size
        if total_bytes > MAX_CACHE_BYTES:
            path.unlink(missing_ok=True)
