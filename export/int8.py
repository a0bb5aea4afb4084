"""Post-training int8 quantisation of one graph, calibrated on real windows."""

import contextlib
import io
import logging
import re
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from quakeserve.runtime.cache import FLOAT_GRAPH, INT8_GRAPH, SEVEN_BIT_MARK
from quakeserve.runtime.engine import openvino_core, ov
from quakeserve.runtime.machine import has_vnni
from quakeserve.training.family import Arrays

ops = ov.opset13

# A layer with less than this share of the arithmetic gains nothing from int8. Output layers are such.
SMALL_LAYER_SHARE = 0.02
SMALL_LAYER_OUTPUTS = 16
# Tried in turn. A layer stays in float when its input peaks at more than this many times its typical size.
OUTLIER_LIMITS = (np.inf, 100.0, 30.0)


# Rewrites a quantised graph's linear layers as convolutions of width one.
#
# With AVX2 alone, OpenVINO's int8 matrix product is no faster than fp32, but its int8 convolution is.


def _source(node: Any, *path: int) -> Any:
    for index in path:
        node = node.input_value(index).get_node()
    return node


def _is_quantised_linear(node: Any) -> bool:
    """Whether it multiplies quantised `[batch, tokens, inputs]` by integer weights times a scale."""
    if node.get_type_name() != "MatMul" or node.get_transpose_a():
        return False
    expected = {(0,): "FakeQuantize", (1,): "Multiply", (1, 0): "Convert", (1, 0, 0): "Constant"}
    return (
        all(_source(node, *path).get_type_name() == kind for path, kind in expected.items())
        and len(node.get_input_partial_shape(0)) == 3
        and len(node.get_input_partial_shape(1)) == 2
    )


def _as_kernel(constant: Any, is_transposed: bool) -> Any:
    """`[outputs, inputs, 1, 1]`, or the scales that broadcast to it."""
    matrix = np.atleast_2d(constant.data)
    return ops.constant(np.ascontiguousarray(matrix if is_transposed else matrix.T)[:, :, None, None])


def linear_layers_to_convolutions(model: ov.Model) -> None:
    for node in filter(_is_quantised_linear, model.get_ordered_ops()):
        integers, scales = (
            _as_kernel(_source(node, *path), node.get_transpose_b()) for path in ((1, 0, 0), (1, 1))
        )
        kernel = ops.multiply(ops.convert(integers, "f32"), scales)
        image = ops.transpose(ops.unsqueeze(node.input_value(0), 1), [0, 3, 1, 2])  # [batch, in, 1, tokens]
        product = ops.convolution(image, kernel, [1, 1], [0, 0], [0, 0], [1, 1])
        node.output(0).replace(ops.squeeze(ops.transpose(product, [0, 2, 3, 1]), 1).output(0))
    model.validate_nodes_and_infer_types()


def _weighted_layers(model: ov.Model) -> list[Any]:
    def has_weights(node: Any) -> bool:
        source = node.input_value(1).get_node()
        return source.get_type_name() in ("Constant", "Transpose", "Convert") and all(
            port.get_node().get_type_name() == "Constant" for port in source.input_values()
        )

    kinds = ("Convolution", "MatMul")
    return [node for node in model.get_ordered_ops() if node.get_type_name() in kinds and has_weights(node)]


class Quantiser:
    """Surveys the float graph in `folder` once, then writes int8 variants of it there."""

    def __init__(self, folder: Path, calibration: Sequence[Arrays], float_stages: Sequence[str] = ()) -> None:
        self.folder, self.calibration = folder, calibration
        model = openvino_core().read_model(folder / FLOAT_GRAPH)
        layers = _weighted_layers(model)
        ports = [port for layer in layers for port in (layer.input_value(0), layer.output(0))]
        self.outlier_ratios: dict[str, float] = {}
        if not layers:
            return
        probe = ov.Model([ov.opset13.result(port) for port in ports], model.get_parameters())
        compiled = openvino_core().compile_model(probe, "CPU", {"INFERENCE_PRECISION_HINT": "f32"})
        ratios, work = np.zeros(len(layers)), np.zeros(len(layers))
        for example in calibration[:: max(len(calibration) // 16, 1)]:
            values = list(compiled(example).values())
            for index, layer in enumerate(layers):
                size = np.abs(values[2 * index])
                ratios[index] = max(ratios[index], size.max() / (size.mean() + 1e-20))
                output = values[2 * index + 1]
                width = output.shape[1 if layer.get_type_name() == "Convolution" else -1]
                weights = np.prod(layer.input_value(1).get_shape())
                work[index] = output.size / width * weights if width >= SMALL_LAYER_OUTPUTS else 0
        for layer, ratio, share in zip(layers, ratios, work / max(work.sum(), 1), strict=True):
            name = layer.get_friendly_name()
            if (
                share >= SMALL_LAYER_SHARE / max(len(layers) / 8, 1)
                and name.split("/")[0] not in float_stages
            ):
                self.outlier_ratios[name] = float(ratio)

    def choices(self, stages: Sequence[str] = ()) -> list[frozenset[str]]:
        """Sets of layers to quantise, boldest first. Last, each of a fused graph's `stages` is left out."""
        ratios = self.outlier_ratios
        sets = [frozenset(name for name in ratios if ratios[name] <= top) for top in OUTLIER_LIMITS]
        sets += [frozenset(name for name in ratios if name.split("/")[0] != stage) for stage in stages]
        return [layers for layers in dict.fromkeys(sets) if layers]

    def write(self, layers: frozenset[str]) -> None:
        import nncf  # after the engine, which has switched its telemetry off

        nncf.set_log_level(logging.ERROR)
        model = openvino_core().read_model(self.folder / FLOAT_GRAPH)
        others = [
            node.get_friendly_name()
            for node in model.get_ops()
            if node.get_friendly_name() not in layers
            and not re.fullmatch("Constant|Parameter|Result", node.get_type_name())
        ]
        with warnings.catch_warnings(), contextlib.redirect_stdout(io.StringIO()):
            warnings.simplefilter("ignore")
            quantised = nncf.quantize(
                model,
                nncf.Dataset(self.calibration),
                preset=nncf.QuantizationPreset.MIXED,
                subset_size=len(self.calibration),
                # This turns on SmoothQuant, which moves the outliers of a channel into its weights.
                model_type=nncf.ModelType.TRANSFORMER,
                ignored_scope=nncf.IgnoredScope(names=others, validate=False),
                advanced_parameters=nncf.AdvancedQuantizationParameters(
                    overflow_fix=nncf.OverflowFix.DISABLE if has_vnni() else nncf.OverflowFix.ENABLE,
                    smooth_quant_alphas=nncf.AdvancedSmoothQuantParameters(convolution=-1, matmul=0.6),
                ),
            )
        if not has_vnni():  # the fix against overflow has left the weights 7 bits
            quantised.set_rt_info(True, SEVEN_BIT_MARK)
            linear_layers_to_convolutions(quantised)
        ov.save_model(quantised, self.folder / INT8_GRAPH, compress_to_fp16=False)

    def remove(self) -> None:
        for suffix in (".xml", ".bin"):
            (self.folder / INT8_GRAPH).with_suffix(suffix).unlink(missing_ok=True)
