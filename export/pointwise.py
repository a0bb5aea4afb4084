"""Rewrites a quantised graph's linear layers as convolutions of width one.

With AVX2 alone, OpenVINO's int8 matrix product is no faster than fp32, but its int8 convolution is.
"""

from typing import Any

import numpy as np

from quakeserve.runtime.engine import ov

ops = ov.opset13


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
