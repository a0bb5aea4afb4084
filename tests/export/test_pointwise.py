import numpy as np
import pytest

from quakeserve.export.int8 import linear_layers_to_convolutions
from quakeserve.runtime.engine import openvino_core, ov

ops = ov.opset13


def quantised_layer(integers, scales, is_transposed):
    tokens = ops.parameter([-1, 7, integers.shape[0]], np.float32)
    low, high = np.float32(-4), np.float32(127 / 32)
    rounded = ops.fake_quantize(tokens, low, high, low, high, 256)
    stored = [np.ascontiguousarray(one.T) if is_transposed else one for one in (integers, scales)]
    weights = ops.multiply(ops.convert(ops.constant(stored[0]), "f32"), stored[1])
    return ov.Model([ops.matmul(rounded, weights, False, is_transposed)], [tokens])


@pytest.mark.parametrize("is_transposed", [False, True])
def test_a_linear_layer_becomes_a_convolution_with_the_same_answers(is_transposed):
    random = np.random.default_rng(0)
    integers = random.integers(-64, 64, (32, 48), dtype=np.int8)
    scales = random.uniform(0.01, 0.1, (1, 48)).astype(np.float32)
    tokens = (random.integers(-128, 128, (2, 7, 32)) / 32).astype(np.float32)  # rounding leaves these alone
    model = quantised_layer(integers, scales, is_transposed)
    linear_layers_to_convolutions(model)
    assert {node.get_type_name() for node in model.get_ops()} & {"MatMul", "Convolution"} == {"Convolution"}
    found = openvino_core().compile_model(model, "CPU", {"INFERENCE_PRECISION_HINT": "f32"})(tokens)[0]
    np.testing.assert_allclose(found, tokens @ (integers * scales), atol=1e-3)
