"""Mixed precision written into the ONNX graph, as a strongly typed TensorRT build needs it.

Convolutions and matrix products run in fp16, and so do the cheap operators between them. The rest stays fp32:
inputs and outputs, normalisation, softmax, any sum with an fp32 term (so the residual stream), and whatever
was seen to come near the ends of fp16's range.
"""

import copy
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
import onnx
from onnx import TensorProto, helper, numpy_helper

from quakeserve.common.atomic import scratch_folder
from quakeserve.runtime.machine import default_threads
from quakeserve.runtime.telemetry import disable_telemetry
from quakeserve.training.family import Arrays

HALF_SUFFIX = "/fp16"
# A tensor that peaks outside this range stays fp32. The top leaves a factor of 16 for unseen data.
SAFE_PEAKS = (1e-3, 4096.0)
_HEAVY = {"Conv", "ConvTranspose", "Gemm", "MatMul"}
_FOLLOWERS = {
    *("Add", "Sub", "Mul", "Neg", "Relu", "LeakyRelu", "Erf", "Tanh", "MaxPool", "AveragePool", "Resize"),
    *("Concat", "Expand", "Flatten", "Gather", "Pad", "Reshape", "Slice", "Split", "Squeeze", "Transpose"),
    "Unsqueeze",
}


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
