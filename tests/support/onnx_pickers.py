"""A centre's own picker as an ONNX file, in the shapes that frameworks save: an energy ratio at 100 Hz."""

import numpy as np
import onnx
from onnx import TensorProto, helper

from support.toy_model import Graph

TRAINED_AS = ("--rate", 100, "--components", "ZNE", "--labels", "PSN", "--normalise", "peak")


def save_picker(
    path, shape, *, gives="softmax", order="ZNE", labels="PSN", bias=-6.0, opset=17, samples=1000
):
    """`shape` is its input's, with None for a free axis. `gives` is softmax, sigmoid, logits or separate."""
    g = Graph()
    lengths = [length or samples for length in shape[-3 if len(shape) == 4 else -2 :] if length != 1]
    is_time_first = lengths[0] != 3
    batch = 1 if len(shape) == 2 else shape[0] or -1
    x = g("Reshape", "input", [batch, *lengths])
    x = g("Transpose", x, perm=[0, 2, 1]) if is_time_first else x

    mix = np.array([[1.0, 0, 0], [0, 0.5, 0.5]])[:, ["ZNE".index(letter) for letter in order], None]
    steps = g("Conv", x, np.eye(3)[:, :, None] * [-1.0, 1.0], pads=[1, 0])
    energy = g("Conv", g("Mul", steps, steps), mix)  # vertical and horizontal

    def rise(energy, ahead, behind):
        after = g("AveragePool", energy, kernel_shape=[ahead], pads=[0, ahead - 1])
        before = g("AveragePool", energy, kernel_shape=[behind], pads=[behind - 1, 0])
        return g("Log", g("Div", g("Add", after, 1e-3), g("Add", before, 1e-3)))

    rows = {"P": [4.0, 0], "S": [0, 0], "N": [0, 0], "D": [0, 0]}
    weights = np.array([rows[label] for label in labels], float)[:, :, None]
    offsets = np.array([0.0 if label == "N" else bias for label in labels])
    y = g("Transpose", g("Conv", rise(energy, 30, 200), weights, offsets), perm=[0, 2, 1])
    y = y if gives == "logits" else g("Softmax", y, axis=2) if gives == "softmax" else g("Sigmoid", y)
    if gives == "separate":
        names = [g("Gather", y, [row], axis=2, out=label) for row, label in enumerate(labels)]
    else:
        y = y if is_time_first else g("Transpose", y, perm=[0, 2, 1])
        curves = [samples, len(labels)] if is_time_first else [len(labels), samples]
        names = [g("Reshape", y, curves if len(shape) == 2 else [batch, *curves], out="output")]

    inputs = [helper.make_tensor_value_info("input", TensorProto.FLOAT, shape)]
    outputs = [helper.make_tensor_value_info(name, TensorProto.FLOAT, None) for name in names]
    graph = helper.make_graph(g.nodes, "picker", inputs, outputs, g.constants)
    onnx.save(helper.make_model(graph, opset_imports=[helper.make_opsetid("", opset)], ir_version=8), path)
    return path
