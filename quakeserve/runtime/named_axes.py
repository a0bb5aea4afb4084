"""Finds the input axes that an ONNX graph declares to be of one length, by giving them one name.

OpenVINO drops these names, and not all of its operations notice lengths that disagree.
"""

from pathlib import Path

EqualAxes = tuple[str, int, str, int]  # an input and its axis, then another input and its axis


def read_equal_axes(onnx_file: Path) -> list[EqualAxes]:
    """The batch axis is left out. The file must be one that OpenVINO could read."""
    import onnx

    first_with_name: dict[str, tuple[str, int]] = {}
    pairs = []
    for tensor in onnx.load(onnx_file, load_external_data=False).graph.input:
        for axis, dimension in enumerate(tensor.type.tensor_type.shape.dim):
            if axis > 0 and dimension.dim_param:
                place = tensor.name, axis
                first = first_with_name.setdefault(dimension.dim_param, place)
                if first != place:
                    pairs.append((*first, *place))
    return pairs
