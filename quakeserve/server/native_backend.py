"""Finds the native backend's library, and writes the files from which it loads a stage.

All that needs judgement stays in Python: checksums, the choice of precision, compiling and probing. The
library, whose source is in `native/`, loads the compiled graph and runs it.
"""

import re
import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from quakeserve.common.errors import NativeBackendError
from quakeserve.runtime.cache import CompiledGraph, graph_files, verified_checksums
from quakeserve.runtime.machine import Tuning, default_threads, openvino_libraries
from quakeserve.runtime.tensors import MAX_REQUEST_BYTES, PlainSpec, concrete_shape
from quakeserve.server.compiler import StageSource

SOURCE_FOLDER = Path(__file__).with_name("native")
_FORMAT = 1  # as in description.h
# For all that the first stage lets in before a later one's thread wakes. Only direct calls can fill it.
_LATER_STAGE_ROOM = 256
_LOAD_FAILURE = re.compile(r"(?:the native backend cannot run|unable to load shared library): (.*)")


class NativeBackend(NamedTuple):
    library: Path
    openvino_library: Path
    relay: Path | None = None  # the library for NAME-records

    def write_stage(
        self,
        folder: Path,
        source: StageSource,
        graph: CompiledGraph,
        index: int,
        flags_file: Path,
        tuning: Tuning,
    ) -> None:
        """Write into `folder`. `index` is the stage's place in running order."""
        published, description = source
        if graph.content:
            graph_file = folder / "graph.compiled"
            graph_file.write_bytes(graph.content)
        else:  # it is read again after a failed run, when the published files may have changed
            graph_file = folder / graph.plan.graph_file
            for file in graph_files(published):
                shutil.copyfile(file, folder / file.name)
            verified_checksums(folder, description)
        plan = graph.plan
        place = plan.input_names.index
        workers = (tuning.threads or default_threads()) * tuning.instances
        max_queue = tuning.max_queue
        if max_queue > 0 and index > 0:
            max_queue += _LATER_STAGE_ROOM
        lines = [
            f"format {_FORMAT}",
            f"label {_quoted(description['label'])}",
            f"openvino_library {_quoted(self.openvino_library)}",
            f"graph_file {_quoted(graph_file)}",
            f"is_compiled {bool(graph.content):d}",
            f"flags_file {_quoted(flags_file)}",
            f"index {index}",
            f"workers {workers}",
            f"copies {plan.copies * tuning.instances}",
            f"by_row {plan.by_row:d}",
            f"max_queue {max_queue}",
            f"max_request_bytes {MAX_REQUEST_BYTES}",
            *(f"property {_quoted(key)} {_quoted(value)}" for key, value in plan.properties.items()),
            *(_tensor_line("input", name, description) for name in plan.input_names),
            *(_tensor_line("output", name, description) for name in plan.output_names),
            *(
                f"equal_axes {place(first)} {first_axis} {place(second)} {second_axis}"
                for first, first_axis, second, second_axis in plan.equal_axes
            ),
        ]
        (folder / "stage.txt").write_text("\n".join(lines) + "\n", "utf-8", errors="surrogateescape")


def _tensor_line(role: str, name: str, description: Mapping[str, Any]) -> str:
    spec = next(PlainSpec(**spec) for spec in description[f"{role}s"] if spec["name"] == name)
    must_be_finite = name in description[f"model_{role}s"]
    is_optional = spec.default is not None
    shape = concrete_shape(spec) or []
    numbers = " ".join(map(str, [spec.default or 0, len(shape), *shape]))
    return f"{role} {_quoted(name)} {must_be_finite:d} {is_optional:d} {numbers}"


def _quoted(text: object) -> str:
    """As C++'s `std::quoted` reads it."""
    return '"' + re.sub(r'["\\]', r"\\\g<0>", str(text)) + '"'


def find_native_backend() -> NativeBackend:
    library = next(SOURCE_FOLDER.glob("libtriton_native*.so"), None)
    if library is None:
        raise NativeBackendError(
            "The native backend was not built; install a C++ compiler (g++), then install quakeserve again."
        )
    for path in openvino_libraries():
        if path.name.startswith("libopenvino_c.so"):
            return NativeBackend(library, path, next(SOURCE_FOLDER.glob("libtriton_relay*.so"), None))
    raise NativeBackendError("The native backend needs OpenVINO's C library; install OpenVINO with pip.")


def find_private_arguments() -> Path | None:
    """The library that keeps arguments off Triton's command line, unless there was no compiler."""
    return next(SOURCE_FOLDER.glob("libprivate_arguments*.so"), None)


def native_load_failure(log_line: str) -> NativeBackendError | None:
    """The fault in a line of Triton's log, if it is the backend's and not a model's."""
    if found := _LOAD_FAILURE.search(log_line):
        cause = found[1].rstrip('.;" ')
        return NativeBackendError(f"The native backend cannot run here: {cause}.")
    return None
