"""Strongly typed TensorRT plans: on versions 10 and 11 alike, the ONNX graph sets the precision."""

import functools
import json
import math
import os
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import onnx
import torch

from quakeserve.common.errors import install_advice
from quakeserve.export.checks import ExportError
from quakeserve.export.graphs import StageGraph
from quakeserve.runtime.cache import FLOAT_GRAPH
from quakeserve.training.family import Arrays

if TYPE_CHECKING:
    import tensorrt

PLAN_FILE = "model.plan"
RECORD_FILE = "plan.json"
OLDEST_VERSION = 10
TUNED_BATCH_SIZE = 1  # kernels are chosen for latency
# An axis such as a list of sites may be this long, if a full batch of it then has at most this many values.
MAX_VARIABLE_LENGTH, MAX_TENSOR_VALUES = 2048, 2**28
# Those of the ONNX operators that TensorRT 10.15 lists as supported which a waveform model may trace to.
# Softplus is left out because it overflows there.
SUPPORTED_OPERATORS = frozenset(
    re.findall(
        r"\w+",
        """Abs Acos Add And ArgMax ArgMin Asin Asinh Atan AveragePool BatchNormalization Cast CastLike Ceil
        Clip Concat Constant ConstantOfShape Conv ConvTranspose Cos Cosh CumSum DepthToSpace Div Einsum Elu
        Equal Erf Exp Expand Flatten Floor Gather GatherElements GatherND Gelu Gemm GlobalAveragePool
        GlobalMaxPool Greater GreaterOrEqual GroupNormalization GRU HardSigmoid HardSwish Identity If
        InstanceNormalization IsInf IsNaN LayerNormalization LeakyRelu Less LessOrEqual Log LogSoftmax Loop
        LpNormalization LSTM MatMul Max MaxPool Mean Min Mod Mul Neg Not Or Pad Pow PRelu Range Reciprocal
        ReduceL1 ReduceL2 ReduceLogSumExp ReduceMax ReduceMean ReduceMin ReduceProd ReduceSum ReduceSumSquare
        Relu Reshape Resize Round ScatterElements ScatterND Shape Sigmoid Sign Sin Sinh Size Slice Softmax
        SpaceToDepth Split Sqrt Squeeze Sub Sum Tan Tanh Tile TopK Transpose Trilu Unsqueeze Where
        Xor""",
    )
)
_OTHER_TARGET = '`target="onnxruntime"`'
_ELSEWHERE = (
    f"Export in the image of deploy/gpu/Dockerfile on the GPU that will serve, or use {_OTHER_TARGET}."
)
_DRIVER_FILE = Path("/proc/driver/nvidia/version")


class ShapeRange(NamedTuple):
    min: tuple[int, ...]
    opt: tuple[int, ...]
    max: tuple[int, ...]


def shape_ranges(graphs: Sequence[StageGraph], max_batch_size: int) -> dict[str, ShapeRange]:
    """By input name. A variable axis has the same limit in every stage."""
    specs = {spec.name: spec for graph in graphs for spec in graph.inputs}
    axis_names = {
        port.name: [axis.dim_param for axis in port.type.tensor_type.shape.dim[1:]]
        for graph in graphs
        for port in graph.model.graph.input
    }
    longest: dict[str, int] = {}
    for name, spec in specs.items():
        usual = spec.example_shape or spec.shape
        for axis, length, example in zip(axis_names[name], spec.shape, usual, strict=True):
            if length == -1:
                fitting = MAX_TENSOR_VALUES * example // (max_batch_size * math.prod(usual))
                longest[axis] = max(min(longest.get(axis, MAX_VARIABLE_LENGTH), fitting), example)
    return {
        name: ShapeRange(
            (1, *map(abs, spec.shape)),
            (min(TUNED_BATCH_SIZE, max_batch_size), *(spec.example_shape or spec.shape)),
            (max_batch_size, *map(longest.get, axis_names[name], spec.shape)),
        )
        for name, spec in specs.items()
    }


def unsupported_operators(graph: onnx.GraphProto) -> set[str]:
    """What TensorRT is not known to take. A build may be tried all the same."""
    constants = {weight.name for weight in graph.initializer}
    found = set()
    for node in graph.node:
        if node.domain or node.op_type not in SUPPORTED_OPERATORS:
            found.add(node.op_type)
        elif re.match("Reduce|Squeeze|Unsqueeze", node.op_type) and not constants.issuperset(node.input[1:]):
            found.add(f"{node.op_type} over computed axes")
        for attribute in node.attribute:
            if attribute.HasField("g"):
                found |= {name for name in unsupported_operators(attribute.g) if " " not in name}
    return found


def require_serving_version(version: str, container_version: str | None) -> None:
    """A plan loads only in the very build that made it. NVIDIA's containers name theirs in TRT_VERSION."""
    ours, theirs = (
        re.findall(r"\d+", text.partition("+")[0])[:4] for text in (version, container_version or "")
    )
    if int(ours[0]) < OLDEST_VERSION:
        raise ExportError(f"TensorRT {version} is too old; {OLDEST_VERSION} or later is needed.")
    if any(one != other for one, other in zip(ours, theirs, strict=False)):
        raise ExportError(
            f"Python has TensorRT {version}, but this container's Triton has {container_version} and would "
            f"refuse the plans. Install tensorrt=={'.'.join(theirs)}, or use {_OTHER_TARGET}."
        )


def describe_cuda() -> str:
    """The usual reason why PyTorch finds no GPU is a driver older than its CUDA."""
    try:
        driver = re.search(r"\d+\.\d+(\.\d+)?", _DRIVER_FILE.read_text())
    except OSError:
        driver = None
    build = f"is built for CUDA {torch.version.cuda}" if torch.version.cuda else "is built without CUDA"
    found = f"NVIDIA's driver is {driver[0]}" if driver else "no NVIDIA driver is loaded"
    return (
        f"PyTorch {torch.__version__} {build}, and {found}; CUDA 12 needs driver 525, and CUDA 13 needs 580."
    )


def require_tensorrt() -> None:
    if not torch.cuda.is_available():
        raise ExportError(
            f"Building a TensorRT plan needs an NVIDIA GPU, and PyTorch finds none. {describe_cuda()} "
            f"{_ELSEWHERE}"
        )
    try:
        import tensorrt as trt
    except ImportError as error:
        raise ExportError(
            f"Building a plan needs the Python package tensorrt ({error}). {install_advice('tensorrt')}"
        ) from error
    require_serving_version(trt.__version__, os.environ.get("TRT_VERSION"))


@functools.cache
def _logger() -> "tensorrt.ILogger":
    """TensorRT keeps the first logger that it is given for the life of the process."""
    import tensorrt as trt

    return trt.Logger(trt.Logger.WARNING)


def compile_plan(graph: StageGraph, folder: Path, shapes: Mapping[str, ShapeRange]) -> bytes:
    """The plan of the ONNX graph in `folder`."""
    import tensorrt as trt

    builder = trt.Builder(_logger())
    network = builder.create_network(1 << int(trt.NetworkDefinitionCreationFlag.STRONGLY_TYPED))
    parser = trt.OnnxParser(network, _logger())
    if not parser.parse_from_file(str(folder / FLOAT_GRAPH)):
        causes = [str(parser.get_error(index)) for index in range(min(parser.num_errors, 3))]
        causes += [f"it may lack {name}" for name in sorted(unsupported_operators(graph.model.graph))]
        raise ExportError(
            f"TensorRT cannot read stage '{graph.name}': {'; '.join(causes)}. Use {_OTHER_TARGET}."
        )
    config = builder.create_builder_config()
    config.clear_flag(trt.BuilderFlag.TF32)  # it would round what the graph keeps in fp32 to fp16's digits
    profile = builder.create_optimization_profile()
    for spec in graph.inputs:
        least, usual, most = (trt.Dims(list(shape)) for shape in shapes[spec.name])
        profile.set_shape(spec.name, least, usual, most)
    config.add_optimization_profile(profile)
    plan = builder.build_serialized_network(network, config)
    if plan is None:
        raise ExportError(f"TensorRT could not build stage '{graph.name}'; its log above gives the cause.")
    return bytes(plan)


def build_plan(graph: StageGraph, folder: Path, shapes: Mapping[str, ShapeRange]) -> None:
    """Add the plan, and a record of what it was built with, to the `folder` that holds the ONNX graph."""
    import tensorrt as trt

    (folder / PLAN_FILE).write_bytes(compile_plan(graph, folder, shapes))
    record = {
        "tensorrt": trt.__version__,
        "triton": os.environ.get("TRITON_SERVER_VERSION"),
        "container": os.environ.get("NVIDIA_TRITON_SERVER_VERSION"),
        "cuda": os.environ.get("CUDA_VERSION"),
        "gpu": torch.cuda.get_device_name(),
        "compute_capability": "{}.{}".format(*torch.cuda.get_device_capability()),
        "profile": {spec.name: shapes[spec.name]._asdict() for spec in graph.inputs},
    }
    (folder / RECORD_FILE).write_text(json.dumps(record, indent=2) + "\n", encoding="utf-8")


class Plan:
    """A built stage on the GPU, for checking it before it is published."""

    def __init__(self, graph: StageGraph, folder: Path) -> None:
        import tensorrt as trt

        self._graph = graph
        self._runtime = trt.Runtime(_logger())
        self._engine = self._runtime.deserialize_cuda_engine((folder / PLAN_FILE).read_bytes())
        context = None if self._engine is None else self._engine.create_execution_context()
        if context is None:
            raise ExportError(f"The plan of stage '{graph.name}' does not load; is the GPU's memory full?")
        self._context = context
        self._stream = torch.cuda.Stream()

    def run(self, tensors: Arrays) -> Arrays:
        context = self._context
        inputs = {name: torch.tensor(x).contiguous().cuda() for name, x in self._graph.feed(tensors).items()}
        for name, tensor in inputs.items():
            if not context.set_input_shape(name, tuple(tensor.shape)):
                raise ExportError(f"'{name}' {list(tensor.shape)} is outside the shapes of its plan.")
        outputs = {
            spec.name: torch.empty(context.get_tensor_shape(spec.name)[:], device="cuda")
            for spec in self._graph.outputs
        }
        for name, tensor in (inputs | outputs).items():
            context.set_tensor_address(name, tensor.data_ptr())
        torch.cuda.synchronize()  # the inputs were copied on another stream
        if not context.execute_async_v3(self._stream.cuda_stream):
            raise ExportError(f"The plan of stage '{self._graph.name}' failed; see TensorRT's log above.")
        self._stream.synchronize()
        return {name: tensor.cpu().numpy() for name, tensor in outputs.items()}
