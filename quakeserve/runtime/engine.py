"""Runs a stage's graph in OpenVINO, in the fastest precision that this CPU computes correctly."""

import functools
import math
import os
import queue
import threading
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np

from quakeserve.common.errors import InputError
from quakeserve.runtime.cache import (
    FLOAT_GRAPH,
    INT8_GRAPH,
    SEVEN_BIT_MARK,
    CompiledGraph,
    GraphPlan,
    read_equal_axes,
)
from quakeserve.runtime.machine import (
    PRECISIONS_VARIABLE,
    cpu_flags,
    default_threads,
    has_vnni,
    import_openvino,
)

import_openvino()
import openvino as ov  # noqa: E402

# Above this, the threads share each row. Below it, waking them costs too much, so each takes its own.
SHARED_ROW_MULTIPLY_ADDS = 150_000_000
# OpenVINO 2026.5 saves its fused rotary embedding wrongly: once loaded again, it gives NaN.
_UNSAVABLE_LAYERS = {"RoPE"}


@functools.cache
def openvino_core() -> ov.Core:
    return ov.Core()


def supported_precisions() -> set[str]:
    """Precisions with native instructions here, narrowed by `QUAKESERVE_PRECISIONS` when it is set."""
    supported = {"fp32"}
    if "BF16" in openvino_core().get_property("CPU", "OPTIMIZATION_CAPABILITIES"):
        supported.add("bf16")
    if has_vnni() or "avx2" in cpu_flags():
        supported.add("int8")
    allowed = {name.strip() for name in os.environ.get(PRECISIONS_VARIABLE, "").split(",") if name.strip()}
    if allowed - {"fp32", "bf16", "int8"}:
        raise InputError(f"{PRECISIONS_VARIABLE} takes a comma-separated choice of int8, bf16 and fp32.")
    return (supported & allowed) | {"fp32"} if allowed else supported


def _multiply_adds(graph: ov.Model) -> int:
    """Of the convolutions and matrix products in a graph of fixed shapes."""
    total = 0
    for node in graph.get_ops():
        kind = node.get_type_name()
        if kind == "Convolution":
            total += math.prod(node.get_output_shape(0)) * math.prod(list(node.get_input_shape(1))[1:])
        elif kind == "MatMul":
            total += math.prod(node.get_output_shape(0)) * list(node.get_input_shape(0))[-1]
    return total


def _fix_to_one_row(graph: ov.Model) -> ov.Model | None:
    """The graph for a batch of one, or None if other lengths vary too."""
    shapes = [ov.PartialShape([ov.Dimension(1), *list(port.partial_shape)[1:]]) for port in graph.inputs]
    if not all(shape.is_static for shape in shapes):
        return None
    fixed = graph.clone()
    fixed.reshape(dict(enumerate(shapes)))
    is_fixed = all(port.partial_shape.is_static for node in fixed.get_ops() for port in node.outputs())
    return fixed if is_fixed and all(port.shape[0] == 1 for port in fixed.outputs) else None


def _would_overflow(int8_graph: Path) -> bool:
    return not (has_vnni() or openvino_core().read_model(int8_graph).has_rt_info(SEVEN_BIT_MARK))


def _read_graph(folder: Path, precisions: Sequence[str], threads: int) -> tuple[ov.Model, GraphPlan]:
    supported = supported_precisions()
    usable = [name for name in precisions if name in supported]
    if "int8" in usable and _would_overflow(folder / INT8_GRAPH):
        usable.remove("int8")
    precision = next(iter(usable), "fp32")
    # What is not quantised in an int8 graph runs in bf16, if the stage may use that too.
    in_bf16 = precision != "fp32" and "bf16" in usable
    graph_file = INT8_GRAPH if precision == "int8" else FLOAT_GRAPH
    graph = openvino_core().read_model(folder / graph_file)
    row_graph = _fix_to_one_row(graph)
    is_small = row_graph is not None and _multiply_adds(row_graph) < SHARED_ROW_MULTIPLY_ADDS
    plan = GraphPlan(
        precision=precision,
        graph_file=graph_file,
        # Read before compiling, which gives an output the names of the nodes fused into it as well.
        input_names=[port.any_name for port in graph.inputs],
        output_names=[port.any_name for port in graph.outputs],
        equal_axes=[] if row_graph is not None else read_equal_axes(folder / FLOAT_GRAPH),
        properties={
            "INFERENCE_PRECISION_HINT": "bf16" if in_bf16 else "f32",
            "INFERENCE_NUM_THREADS": str(1 if is_small else threads),
            "NUM_STREAMS": "1",
            "ENABLE_CPU_PINNING": "NO",
        },
        by_row=row_graph is not None,
        # A copy for each thread. OpenVINO's own streams would hand even a lone row to another thread.
        copies=threads if is_small else 1,
    )
    return graph if row_graph is None else row_graph, plan


class _Copy:
    """One compiled graph, for one thread at a time."""

    def __init__(self, model: ov.CompiledModel, by_row: bool) -> None:
        self.request = model.create_infer_request()
        # Copying a row through the request's own buffers costs less than binding new memory to it.
        self.inputs = [tensor.data[0] for tensor in self.request.input_tensors] if by_row else []
        self.outputs = [tensor.data[0] for tensor in self.request.output_tensors] if by_row else []

    def run_row(self, row: int, arrays: list[np.ndarray], results: list[np.ndarray]) -> None:
        for buffer, array in zip(self.inputs, arrays, strict=True):
            buffer[...] = array[row]
        self.request.infer(share_outputs=True)
        for buffer, result in zip(self.outputs, results, strict=True):
            result[row] = buffer


_RUNNING: set[_Copy] = set()


class Engine:
    """A compiled stage. `folder` holds `model.onnx`, and `model.int8.xml` if int8 is among `precisions`.

    Where it can be, the graph is compiled for one row of fixed shape and a batch goes through row by row.
    That beats a batched graph, since a row stays in the cache, and no answer depends on its batch.
    With the content of `compiled`, from an earlier `export`, nothing is read or compiled.
    """

    def __init__(
        self,
        folder: Path,
        precisions: Sequence[str],
        threads: int | None = None,
        compiled: CompiledGraph | None = None,
    ) -> None:
        core = openvino_core()
        if compiled is None or not compiled.content:
            graph, self.plan = _read_graph(folder, precisions, threads or default_threads())
            self._load = functools.partial(core.compile_model, graph, "CPU", self.plan.properties)
        else:
            self.plan = compiled.plan
            self._load = functools.partial(core.import_model, compiled.content, "CPU", self.plan.properties)
        self._first_model = self._load()
        first = _Copy(self._first_model, self.plan.by_row)
        # The copy used last is still in the cache. None stands for one that is loaded when needed.
        self._idle: queue.LifoQueue[_Copy | None] = queue.LifoQueue()
        for _ in range(self.plan.copies - 1):
            self._idle.put(None)
        self._idle.put(first)
        self._row_shapes = [buffer.shape for buffer in first.inputs]
        self._result_kinds = [(buffer.shape, buffer.dtype) for buffer in first.outputs]
        self._helpers = ThreadPoolExecutor(self.plan.copies, thread_name_prefix="quakeserve-engine")

    @property
    def precision(self) -> str:
        return self.plan.precision

    @property
    def is_all_float32(self) -> bool:
        """Whether the graph's inputs and outputs are."""
        ports = *self._first_model.inputs, *self._first_model.outputs
        return all(port.element_type == ov.Type.f32 for port in ports)

    def new_request(self) -> ov.InferRequest:
        """With buffers of its own. OpenVINO has it take turns with the first copy, whose graph it shares."""
        return self._first_model.create_infer_request()

    def export(self) -> bytes:
        """The compiled graph's content, or nothing if it is known not to load again correctly."""
        model = self._first_model
        layers = {node.get_rt_info()["layerType"].astype(str) for node in model.get_runtime_model().get_ops()}
        return b"" if layers & _UNSAVABLE_LAYERS else bytes(model.export_model().getvalue())

    def run(self, inputs: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
        arrays = [inputs[name] for name in self.plan.input_names]
        results = self._run_by_row(arrays) if self.plan.by_row else self._run_whole(arrays)
        return dict(zip(self.plan.output_names, results, strict=True))

    def _run_whole(self, arrays: list[np.ndarray]) -> list[np.ndarray]:
        copy = self._take_copy()
        try:
            # OpenVINO 2026.5's `infer` hides a failure, and leaves the last request's outputs in place.
            copy.request.start_async(arrays, share_inputs=True)
            copy.request.wait()
            results = [tensor.data.copy() for tensor in copy.request.output_tensors]
        except BaseException:
            self._idle.put(None)  # a failure leaves the copy with the shapes of two requests
            raise
        self._idle.put(copy)
        return results

    def _take_copy(self) -> _Copy:
        copy = self._idle.get()
        try:
            return copy or _Copy(self._load(), self.plan.by_row)
        except BaseException:
            self._idle.put(None)
            raise

    def _run_by_row(self, arrays: list[np.ndarray]) -> list[np.ndarray]:
        count = len(arrays[0])
        if [array.shape for array in arrays] != [(count, *shape) for shape in self._row_shapes]:
            raise RuntimeError(f"the graph takes rows of shape {self._row_shapes}")  # NumPy would broadcast
        results = [np.empty((count, *shape), dtype) for shape, dtype in self._result_kinds]
        rows = iter(range(count))  # shared: each thread takes the next that is left
        # Help comes only from cores that no stage in this process is using.
        spare = min(count, self.plan.copies - len(_RUNNING)) - 1
        helping = [self._helpers.submit(self._take_rows, rows, arrays, results) for _ in range(spare)]
        self._take_rows(rows, arrays, results)
        for helper in helping:
            helper.result()
        return results

    def _take_rows(self, rows: Iterator[int], arrays: list[np.ndarray], results: list[np.ndarray]) -> None:
        copy = self._take_copy()
        _RUNNING.add(copy)
        try:
            for row in rows:
                copy.run_row(row, arrays, results)
        finally:
            _RUNNING.discard(copy)
            self._idle.put(copy)


# The short way for a lone row: each stage reads the outputs of those before it where they lie.


class EngineChain:
    """Joins engines whose graphs are compiled for one row. `output_names` are what a run returns."""

    def __init__(self, engines: Sequence[Engine], output_names: Iterable[str]) -> None:
        self._requests = [engine.new_request() for engine in engines]
        self._inputs: dict[str, np.ndarray] = {}
        tensors: dict[str, Any] = {}
        for engine, request in zip(engines, self._requests, strict=True):
            for index, name in enumerate(engine.plan.input_names):
                if name in tensors:
                    request.set_input_tensor(index, tensors[name])
                else:
                    tensors[name] = request.get_input_tensor(index)
                    self._inputs[name] = tensors[name].data
            tensors.update(zip(engine.plan.output_names, request.output_tensors, strict=True))
        self._outputs = {name: tensors[name].data for name in output_names}
        self._lock = threading.Lock()

    def run(self, inputs: Mapping[str, np.ndarray]) -> dict[str, np.ndarray] | None:
        """None if the chain is in use or fails. Stage by stage, the row then runs or its error is named."""
        if not self._lock.acquire(blocking=False):
            return None
        try:
            for name, buffer in self._inputs.items():
                buffer[...] = inputs[name]
            for request in self._requests:
                request.infer(share_outputs=True)
            return {name: buffer.copy() for name, buffer in self._outputs.items()}
        except RuntimeError:
            return None
        finally:
            self._lock.release()
