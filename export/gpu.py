"""The targets for Triton's GPU backends: ONNX graphs or TensorRT plans, in fp16 where that is accurate."""

import copy
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import onnx
from onnx import TensorProto, helper, numpy_helper

from quakeserve.common.atomic import scratch_folder
from quakeserve.export import tensorrt
from quakeserve.export.checks import (
    FLOAT_TOLERANCE,
    REDUCED_TOLERANCE,
    ExportError,
    Reference,
    Step,
    onnxruntime_step,
)
from quakeserve.export.cpu import BuiltStage
from quakeserve.export.graphs import StageGraph, fuse
from quakeserve.runtime.cache import FLOAT_GRAPH
from quakeserve.runtime.machine import default_threads, disable_telemetry
from quakeserve.training.family import Arrays, split_batch

HALF_SUFFIX = "/fp16"
# A tensor that peaks outside this range stays fp32. The top leaves a factor of 16 for unseen data.
SAFE_PEAKS = (1e-3, 4096.0)
_HEAVY = {"Conv", "ConvTranspose", "Gemm", "MatMul"}
_FOLLOWERS = {
    *("Add", "Sub", "Mul", "Neg", "Relu", "LeakyRelu", "Erf", "Tanh", "MaxPool", "AveragePool", "Resize"),
    *("Concat", "Expand", "Flatten", "Gather", "Pad", "Reshape", "Slice", "Split", "Squeeze", "Transpose"),
    "Unsqueeze",
}

SURVEY_EXAMPLES = 24
# With no labels to score accuracy on, fp16 must instead stay this close to PyTorch.
UNLABELLED_TOLERANCE = 0.03


# Mixed precision written into the ONNX graph, as a strongly typed TensorRT build needs it.
#
# Convolutions and matrix products run in fp16, and so do the cheap operators between them. The rest stays
# fp32: inputs and outputs, normalisation, softmax, any sum with an fp32 term (so the residual stream), and
# whatever was seen to come near the ends of fp16's range.


def simplified(model: onnx.ModelProto) -> onnx.ModelProto:
    """With constants folded into initialisers, which is how TensorRT wants weights, axes and pads."""
    # Not onnxscript's optimiser: it takes `x + 1e-12` for `x`, and a division by silence then gives NaN.
    with scratch_folder() as scratch:
        _session(model, save_folded=scratch / "folded.onnx")
        folded = onnx.load(scratch / "folded.onnx")
    for index, node in enumerate(folded.graph.node):
        node.name = f"{index}{node.name}"
    graph = helper.make_graph(
        folded.graph.node, model.graph.name, model.graph.input, model.graph.output, folded.graph.initializer
    )
    return helper.make_model(graph, opset_imports=model.opset_import, ir_version=model.ir_version)


def plain_session(model: onnx.ModelProto) -> Any:
    """An ONNX Runtime session that runs each node as it is written."""
    return _session(model, save_folded=None)


def _session(model: onnx.ModelProto, save_folded: Path | None) -> Any:
    disable_telemetry()
    import onnxruntime

    options, levels = onnxruntime.SessionOptions(), onnxruntime.GraphOptimizationLevel
    options.log_severity_level = 3
    # The basic level keeps to standard operators, and is the same for every device.
    options.graph_optimization_level = levels.ORT_ENABLE_BASIC if save_folded else levels.ORT_DISABLE_ALL
    options.optimized_model_filepath = str(save_folded or "")
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    options.intra_op_num_threads = default_threads()
    return onnxruntime.InferenceSession(model.SerializeToString(), options, ["CPUExecutionProvider"])


def survey_peaks(model: onnx.ModelProto, feeds: Iterable[Arrays]) -> dict[str, float]:
    """The largest magnitude of every FP32 tensor, weights included. NaN if it ever held one."""
    probe = copy.deepcopy(model)
    declared = {output.name for output in probe.graph.output}
    made = [name for node in probe.graph.node for name in node.output if name]
    probe.graph.output.extend(onnx.ValueInfoProto(name=name) for name in made if name not in declared)
    session = plain_session(probe)
    peaks: dict[str, float] = {}

    def note(tensors: Iterable[tuple[str, Any]]) -> None:
        for name, values in tensors:
            if isinstance(values, np.ndarray) and values.dtype == np.float32:
                peaks[name] = float(np.abs(values).max(initial=peaks.get(name, 0.0)))

    note((weight.name, numpy_helper.to_array(weight)) for weight in model.graph.initializer)
    for feed in feeds:
        note([*feed.items(), *zip(made, session.run(made, feed), strict=True)])
    return peaks


def to_fp16(model: onnx.ModelProto, peaks: dict[str, float]) -> onnx.ModelProto:
    """`model` is `simplified`, and `peaks` its survey. The names of fp16 tensors end in HALF_SUFFIX."""
    from onnxscript import optimizer

    model = copy.deepcopy(model)
    weights = {weight.name: weight for weight in model.graph.initializer}
    outputs = {output.name for output in model.graph.output}
    born_half: set[str] = set()
    has_twin: set[str] = set()
    nodes = []
    for node in model.graph.node:
        # Resize's scales are FP32 whatever it resizes.
        operands = node.input[:1] if node.op_type == "Resize" else node.input
        operands = [name for name in operands if name in peaks]
        computed = [name for name in operands if name not in weights]
        follows = node.op_type in _FOLLOWERS or (node.op_type == "Div" and node.input[1] in weights)
        if node.op_type == "Shape" and node.input[0] in born_half:
            node.input[0] += HALF_SUFFIX
        in_half = (
            bool(computed)
            and (node.op_type in _HEAVY or (follows and born_half.issuperset(computed)))
            and all(_is_safe(peaks.get(name, np.inf)) for name in (*operands, *node.output))
            and outputs.isdisjoint(node.output)
        )
        if not in_half:
            nodes.append(node)
            continue
        for name in operands:
            if name not in has_twin and name in weights:
                values = numpy_helper.to_array(weights[name]).astype(np.float16)
                model.graph.initializer.append(numpy_helper.from_array(values, name + HALF_SUFFIX))
            elif name not in has_twin:
                nodes.append(_cast(name, name + HALF_SUFFIX, TensorProto.FLOAT16))
            has_twin.add(name)
        results = list(node.output)
        node.input[:] = [name + HALF_SUFFIX if name in operands else name for name in node.input]
        node.output[:] = [name + HALF_SUFFIX for name in results]
        nodes += [node, *(_cast(name + HALF_SUFFIX, name, TensorProto.FLOAT) for name in results)]
        born_half.update(results)
        has_twin.update(results)
    _replace_nodes(model, nodes)
    optimizer.remove_unused_nodes(model)  # most casts back to fp32, and the fp32 weights
    return model


def uses_fp16(model: onnx.ModelProto) -> bool:
    return any(name.endswith(HALF_SUFFIX) for node in model.graph.node for name in node.output)


def emulated(model: onnx.ModelProto) -> onnx.ModelProto:
    """An fp32 graph that rounds and overflows wherever the fp16 `model` stores a tensor.

    A CPU runtime given `model` itself computes runs of fp16 operators in fp32, and so hides both.
    """
    model = copy.deepcopy(model)
    for weight in model.graph.initializer:
        if weight.data_type == TensorProto.FLOAT16:
            values = numpy_helper.to_array(weight).astype(np.float32)
            weight.CopyFrom(numpy_helper.from_array(values, weight.name))
    nodes = []
    for node in model.graph.node:
        nodes.append(node)
        for index, name in enumerate(node.output):
            if name.endswith(HALF_SUFFIX):
                if node.op_type == "Cast":
                    node.op_type = "Identity"
                    del node.attribute[:]
                node.output[index] = f"{name}/exact"
                nodes.append(_cast(f"{name}/exact", f"{name}/stored", TensorProto.FLOAT16))
                nodes.append(_cast(f"{name}/stored", name, TensorProto.FLOAT))
    _replace_nodes(model, nodes)
    return model


def _is_safe(peak: float) -> bool:
    return peak == 0 or SAFE_PEAKS[0] <= peak <= SAFE_PEAKS[1]


def _cast(source: str, result: str, kind: int) -> onnx.NodeProto:
    return helper.make_node(
        "Cast", [source], [result], name=f"{source}/as_{TensorProto.DataType.Name(kind).lower()}", to=kind
    )


def _replace_nodes(model: onnx.ModelProto, nodes: list[onnx.NodeProto]) -> None:
    nodes = copy.deepcopy(nodes)
    del model.graph.node[:]
    model.graph.node.extend(nodes)


# The targets for Triton's GPU backends: ONNX graphs, in fp16 where that holds, and their plans.


def emulating_step(graph: StageGraph) -> Step:
    """Runs on the CPU with the rounding and the overflows that fp16 has on a GPU."""
    session = plain_session(emulated(graph.model))
    names = [spec.name for spec in graph.outputs]
    return lambda tensors: dict(zip(names, session.run(names, graph.feed(tensors)), strict=True))


class GpuBuilder:
    """`precision` auto takes fp16 in each stage where it holds; fp16 also fails if that is in none."""

    def __init__(
        self,
        reference: Reference,
        calibration: Arrays | None,
        target: str,
        precision: str,
        max_batch_size: int,
        report: Callable[[str], None],
    ) -> None:
        self.reference = reference
        self.precision = precision
        self.report = report
        self.max_batch_size = max_batch_size
        self.builds_plans = target == "tensorrt"
        if self.builds_plans:
            tensorrt.require_tensorrt()
        self.tolerance = REDUCED_TOLERANCE
        if calibration is None and precision != "fp32":
            self.tolerance = UNLABELLED_TOLERANCE
            report("Checking fp16 on built-in examples only; `data` checks its accuracy on yours.")
        rows = list(split_batch(calibration or reference.inputs, 1))
        silence = {name: np.zeros_like(values) for name, values in rows[0].items()}
        self.survey = [silence, *rows[:: -(-len(rows) // SURVEY_EXAMPLES)]]

    def build(
        self, graphs: list[StageGraph], fused: bool, scratch: Path
    ) -> tuple[Sequence[BuiltStage], dict[str, Any]]:
        graphs = [replace(graph, model=simplified(graph.model)) for graph in graphs]
        steps = [onnxruntime_step(graph) for graph in graphs]
        checks = {"fp32": self.reference.require(steps, "ONNX Runtime", FLOAT_TOLERANCE)}
        if self.precision != "fp32":
            graphs = self._mixed(graphs, steps)
        is_mixed = any(uses_fp16(graph.model) for graph in graphs)
        if self.precision == "fp16" and not is_mixed:
            raise ExportError('No stage can run in fp16, so nothing was published. Use `precision="auto"`.')
        stages = [self._write(graph, scratch) for graph in ([fuse(graphs)] if fused else graphs)]
        tolerance = self.tolerance if is_mixed else FLOAT_TOLERANCE
        if self.builds_plans:
            shapes = tensorrt.shape_ranges(graphs, self.max_batch_size)
            steps = []
            for stage in stages:
                self.report(f"{stage.graph.name}: building a TensorRT plan")
                tensorrt.build_plan(stage.graph, stage.folder, shapes)
                steps.append(tensorrt.Plan(stage.graph, stage.folder).run)
            checks["served"] = self.reference.require(steps, "TensorRT", tolerance)
        elif is_mixed:
            steps = [emulating_step(stage.graph) for stage in stages]
            checks["served"] = self.reference.require(steps, "fp16", tolerance)
        return stages, checks

    def _mixed(self, graphs: list[StageGraph], float_steps: list[Step]) -> list[StageGraph]:
        """The graphs, each in fp16 if the whole model then stays accurate."""
        examples = [dict(example) for example in self.survey]
        chosen = list(graphs)
        steps = list(float_steps)
        for index, graph in enumerate(graphs):
            feeds = [graph.feed(tensors) for tensors in examples]
            for tensors in examples:
                tensors.update(float_steps[index](tensors))
            if graph.needs_fp32:
                continue
            half = replace(graph, model=to_fp16(graph.model, survey_peaks(graph.model, feeds)))
            if not uses_fp16(half.model):
                continue
            trial = [*steps[:index], emulating_step(half), *steps[index + 1 :]]
            if faults := self.reference.faults(self.reference.run(trial), self.tolerance):
                self.report(f"{graph.name}: fp16 is refused: {'; '.join(faults)}")
            else:
                self.report(f"{graph.name}: fp16 is accepted")
                chosen[index] = half
                steps = trial
        return chosen

    @staticmethod
    def _write(graph: StageGraph, scratch: Path) -> BuiltStage:
        onnx.checker.check_model(graph.model, full_check=True)  # the types, as a strongly typed build does
        stage = BuiltStage(graph, scratch / graph.name, ["fp16" if uses_fp16(graph.model) else "fp32"])
        stage.folder.mkdir()
        onnx.save(graph.model, stage.folder / FLOAT_GRAPH)
        return stage
