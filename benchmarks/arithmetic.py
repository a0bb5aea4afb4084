"""How many multiply-accumulates (MACs) a model does, and how many a second these cores can do."""

import math
from collections.abc import Callable
from pathlib import Path

import numpy as np
from torch.utils.flop_counter import FlopCounterMode

from quakeserve.client.bench.timing import repeat
from quakeserve.export.int8 import linear_layers_to_convolutions
from quakeserve.runtime.engine import FLOAT_GRAPH, default_threads, openvino_core, ov, supported_precisions
from quakeserve.runtime.manifest import Manifest
from quakeserve.runtime.repository import stage_folder

PEAK_ROWS, PEAK_WIDTH, PEAK_LAYERS = 512, 1024, 4


def eager_macs(call: Callable[[], object]) -> int:
    """Of convolutions and matrix products. PyTorch's counter leaves out LSTMs."""
    with FlopCounterMode(display=False) as counter:
        call()
    return counter.get_total_flops() // 2


def served_macs(repository: Path, manifest: Manifest) -> dict[str, int]:
    """By stage, for one row: the convolutions and matrix products of the graphs as exported."""
    from openvino.passes import ConstantFolding, Manager  # after the engine has switched telemetry off

    macs = {}
    for stage in manifest.stages:
        model = openvino_core().read_model(stage_folder(repository, manifest, stage) / FLOAT_GRAPH)
        model.reshape({spec.name: [1, *(spec.example_shape or spec.shape)] for spec in stage.inputs})
        passes = Manager()
        passes.register_pass(ConstantFolding())  # settles the shapes that the graph computes
        passes.run_passes(model)
        macs[stage.name] = sum(map(_node_macs, model.get_ordered_ops()))
    return macs


def _node_macs(node: ov.Node) -> int:
    kind = node.get_type_name()
    if kind == "MatMul":
        depth = node.get_input_shape(0)[-2 if node.get_attributes()["transpose_a"] else -1]
    elif kind in ("Convolution", "GroupConvolution"):
        depth = math.prod(list(node.get_input_shape(1))[1 if kind == "Convolution" else 2 :])
    else:
        return 0
    return int(math.prod(node.get_output_shape(0)) * depth)


def peak_macs_per_s(seconds: float) -> dict[str, float]:
    """The best that OpenVINO reaches on large matrix products, in each precision that the CPU has."""
    rows = np.random.default_rng(0).uniform(0, 1, (1, PEAK_ROWS, PEAK_WIDTH)).astype(np.float32)
    peaks = {}
    for precision in sorted(supported_precisions()):
        settings = {
            "INFERENCE_PRECISION_HINT": "bf16" if precision == "bf16" else "f32",
            "INFERENCE_NUM_THREADS": default_threads(),
            "ENABLE_CPU_PINNING": False,
        }
        graphs = [_products(precision)]
        if precision == "int8":  # which form is faster depends on the CPU
            graphs.append(_products(precision))
            linear_layers_to_convolutions(graphs[-1])
        times_s: list[float] = []
        for graph in graphs:
            request = openvino_core().compile_model(graph, "CPU", settings).create_infer_request()
            request.infer([rows])
            times_s += repeat(request.infer, seconds, 5)
        peaks[precision] = PEAK_LAYERS * PEAK_ROWS * PEAK_WIDTH**2 / min(times_s)
    return peaks


def _products(precision: str) -> ov.Model:
    ops, random = ov.opset13, np.random.default_rng(0)
    x = source = ops.parameter([1, PEAK_ROWS, PEAK_WIDTH], np.float32)
    scale = np.float32(1 / (64 * PEAK_WIDTH))  # keeps the values between 0 and 1
    for _ in range(PEAK_LAYERS):
        weights = random.integers(0, 128, (PEAK_WIDTH, PEAK_WIDTH), np.int8)
        if precision == "int8":
            x = ops.fake_quantize(x, *map(np.float32, (0, 1, 0, 1)), 256)
            factor = ops.multiply(ops.convert(ops.constant(weights), np.float32), scale)
        else:
            factor = ops.constant(weights.astype(np.float32) * scale)
        x = ops.matmul(x, factor, False, True)
    return ov.Model([x], [source])
