"""From a network to one ONNX graph a stage."""

import copy
import logging
import warnings
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import onnx
import torch

from quakeserve.runtime.manifest import TensorSpec
from quakeserve.training.family import Arrays, Network, Stage, as_tensors
from quakeserve.training.nn.layers import fold_layers, merge_lora

OPSET = 18  # from 17 on LayerNorm stays one operator, which matters for fp16


@dataclass(frozen=True)
class StageGraph:
    name: str
    model: onnx.ModelProto
    inputs: tuple[TensorSpec, ...]
    outputs: tuple[TensorSpec, ...]
    needs_fp32: bool

    def feed(self, tensors: Mapping[str, np.ndarray]) -> Arrays:
        return {spec.name: tensors[spec.name] for spec in self.inputs}


def inference_copy(network: Network) -> Network:
    """The same function with LoRA merged, and BatchNorm and 1x1 projections folded away."""
    network = copy.deepcopy(network).eval()
    merge_lora(network)
    fold_layers(network)
    return network.eval().requires_grad_(False)


def _spec(name: str, example: torch.Tensor, stage: Stage, default: float | None) -> TensorSpec:
    variable, lengths = stage.variable_axes.get(name, {}), tuple(example.shape[1:])
    shape = tuple(-1 if axis in variable else length for axis, length in enumerate(lengths, 1))
    return TensorSpec(name=name, shape=shape, example_shape=lengths if variable else None, default=default)


def spell_out_softplus(graph: onnx.GraphProto) -> None:
    """As relu(x) + log(1 + exp(-|x|)). TensorRT's own is log(exp(x) + 1), which overflows above 88."""
    make = onnx.helper.make_node
    for index, node in reversed(list(enumerate(graph.node))):
        if node.op_type != "Softplus":
            continue
        (x,), (y,) = node.input, node.output
        steps = [
            make("Constant", [], [f"{y}/one"], value=onnx.numpy_helper.from_array(np.ones((), np.float32))),
            make("Abs", [x], [f"{y}/size"]),
            make("Neg", [f"{y}/size"], [f"{y}/negative"]),
            make("Exp", [f"{y}/negative"], [f"{y}/small"]),
            make("Add", [f"{y}/small", f"{y}/one"], [f"{y}/sum"]),
            make("Log", [f"{y}/sum"], [f"{y}/bend"]),
            make("Relu", [x], [f"{y}/ramp"]),
            make("Add", [f"{y}/ramp", f"{y}/bend"], [y]),
        ]
        del graph.node[index]
        for step in reversed(steps):
            step.name = step.output[0]
            graph.node.insert(index, step)


def _trace(stage: Stage, tensors: Mapping[str, torch.Tensor], path: Path) -> onnx.ModelProto:
    axes = {name: {0: "batch", **stage.variable_axes.get(name, {})} for name in stage.inputs + stage.outputs}
    # The tracing exporter takes a tenth of the time of the torch.export one, and its graphs are checked.
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        logging.getLogger("torch.onnx").setLevel(logging.ERROR)
        torch.onnx.export(
            stage.module,
            tuple(tensors[name] for name in stage.inputs),
            path,
            input_names=list(stage.inputs),
            output_names=list(stage.outputs),
            dynamic_axes=axes,
            opset_version=OPSET,
            dynamo=False,
        )
    model = onnx.load(path)
    for output in model.graph.output:  # tracing loses lengths that are in fact fixed
        for axis, dimension in enumerate(output.type.tensor_type.shape.dim):
            if axis not in axes[output.name]:
                dimension.dim_value = tensors[output.name].shape[axis]
    spell_out_softplus(model.graph)
    return model


@torch.no_grad()
def stage_graphs(network: Network, examples: Arrays, scratch: Path) -> list[StageGraph]:
    """`network` must come from `inference_copy`."""
    tensors = network.run_stages(as_tensors({name: values[:2] for name, values in examples.items()}))
    defaults = network.input_defaults()
    graphs = []
    for stage in network.stages():
        model = _trace(stage, tensors, scratch / "traced.onnx")
        # From the graph, not the stage: the tracer drops an unread input, and no engine may be fed one.
        inputs, outputs = (
            tuple(_spec(port.name, tensors[port.name], stage, defaults.get(port.name)) for port in ports)
            for ports in (model.graph.input, model.graph.output)
        )
        graphs.append(StageGraph(stage.name, model, inputs, outputs, stage.needs_fp32))
    return graphs


def pruned(graphs: list[StageGraph], outputs: Collection[str]) -> list[StageGraph]:
    """The graphs without all that `outputs` do not need."""
    wanted = set(outputs)
    kept: list[StageGraph] = []
    for graph in reversed(graphs):
        made = tuple(spec for spec in graph.outputs if spec.name in wanted)
        if not made:
            continue
        if made != graph.outputs:
            model = pruned_model(graph.model, [spec.name for spec in made])
            read = {port.name for port in model.graph.input}
            inputs = tuple(spec for spec in graph.inputs if spec.name in read)
            graph = replace(graph, model=model, inputs=inputs, outputs=made)
        wanted |= {spec.name for spec in graph.inputs}
        kept.insert(0, graph)
    return kept


def pruned_model(model: onnx.ModelProto, outputs: Collection[str]) -> onnx.ModelProto:
    from onnxscript.optimizer import remove_unused_nodes

    model = copy.deepcopy(model)
    graph = model.graph
    for port in [port for port in graph.output if port.name not in outputs]:
        graph.output.remove(port)
    remove_unused_nodes(model)
    read = {name for node in model.graph.node for name in node.input}
    for port in [port for port in model.graph.input if port.name not in read]:
        model.graph.input.remove(port)
    return model


def signature(graphs: list[StageGraph]) -> tuple[tuple[TensorSpec, ...], tuple[TensorSpec, ...]]:
    """What no stage makes, and what no stage consumes."""
    consumed = {spec.name: spec for graph in graphs for spec in graph.inputs}
    made = {spec.name: spec for graph in graphs for spec in graph.outputs}
    return (
        tuple(spec for name, spec in consumed.items() if name not in made),
        tuple(spec for name, spec in made.items() if name not in consumed),
    )


def fuse(graphs: list[StageGraph]) -> StageGraph:
    """One graph with the same signature. Each node's name starts with that of its stage and a slash."""
    inputs, outputs = signature(graphs)
    nodes: list[onnx.NodeProto] = []
    weights: list[onnx.TensorProto] = []
    ports: dict[str, onnx.ValueInfoProto] = {}
    for graph in graphs:
        part = copy.deepcopy(graph.model.graph)
        shared = {spec.name for spec in graph.inputs + graph.outputs} | {""}

        def own(name: str, prefix: str = graph.name, shared: set[str] = shared) -> str:
            return name if name in shared else f"{prefix}/{name}"

        for node in part.node:
            node.name = f"{graph.name}/{node.name}"
            node.input[:], node.output[:] = list(map(own, node.input)), list(map(own, node.output))
        for weight in part.initializer:
            weight.name = own(weight.name)
        nodes += part.node
        weights += part.initializer
        ports |= {port.name: port for port in (*part.input, *part.output)}
    whole = onnx.helper.make_graph(
        nodes, "fused", [ports[spec.name] for spec in inputs], [ports[spec.name] for spec in outputs], weights
    )
    first = graphs[0].model
    model = onnx.helper.make_model(whole, opset_imports=first.opset_import, ir_version=first.ir_version)
    return StageGraph("fused", model, inputs, outputs, all(graph.needs_fp32 for graph in graphs))
