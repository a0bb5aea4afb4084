"""A picker from any framework, as an ONNX graph, behind the tensors that every served picker has."""

import copy
import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any, Literal

import numpy as np
import onnx
import onnx.inliner
import torch
from onnx import TensorProto, helper, numpy_helper
from scipy.special import expit, softmax

from quakeserve.client.picking.chunks import sample_windows
from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.common.atomic import scratch_folder
from quakeserve.common.errors import InputError
from quakeserve.common.notices import warn
from quakeserve.export.checks import ExportError, ExportExamples
from quakeserve.export.gpu import plain_session
from quakeserve.export.graphs import OPSET, StageGraph, pruned_model, spell_out_softplus, stage_graphs
from quakeserve.export.imported import (
    BUILT_IN_EXAMPLES,
    PEAK_SPACING_S,
    SLOT_OF_COMPONENT,
    CurveReference,
    Normalisation,
    check_windows,
)
from quakeserve.export.pipeline import Candidate, ExportOptions, publish
from quakeserve.export.promotion import EXAMPLE_COPIES, ExamplePicks, StageRunner
from quakeserve.runtime.cache import FLOAT_GRAPH
from quakeserve.runtime.engine import Engine
from quakeserve.runtime.manifest import Manifest, TensorSpec
from quakeserve.training.family import Arrays, Network, Stage
from quakeserve.training.importing import file_provenance
from quakeserve.training.options import parse_options

MAX_GRAPH_BYTES = 1_000_000_000
WINDOW_SAMPLES = range(100, 200_001)
MAX_RATE_HZ = 10_000
MAX_FIXED_BATCH = 1024
BLIND_SHARE = 0.05  # at each end of a window, where a picker lacks context
_IR_VERSION = 10  # later ones add only number formats that no target has
_FLOATS = (TensorProto.FLOAT, TensorProto.DOUBLE, TensorProto.FLOAT16)
_SAME_PROBABILITY = 0.01
_FULL_SCALE_COUNTS = 2.0**23
_MANY_PICKS = 5  # in one copy of the example


@dataclass(frozen=True)
class OnnxPicker:
    """What a graph does not say of itself. The command's help explains each field."""

    rate_hz: float
    components: str
    labels: str
    normalise: Literal["peak", "std", "none"]
    jointly: bool = False
    highpass_hz: float | None = None
    lowpass_hz: float | None = None
    window_samples: int | None = None
    activation: Literal["auto", "none", "softmax", "sigmoid"] = "auto"
    p_threshold: float = 0.3
    s_threshold: float = 0.3

    def __post_init__(self) -> None:
        for name in "components", "labels":
            object.__setattr__(self, name, getattr(self, name).upper().replace(",", "").replace(" ", ""))
        if not 0 < self.rate_hz <= MAX_RATE_HZ:
            raise InputError(f"`rate` must be above 0 and at most {MAX_RATE_HZ:,} Hz, not {self.rate_hz:g}.")
        slots = {SLOT_OF_COMPONENT.get(letter) for letter in self.components}
        if not slots or None in slots or len(slots) < len(self.components):
            raise InputError(f"`components` takes Z, N and E in the graph's order, not '{self.components}'.")
        if self.labels.count("P") != 1 or self.labels.count("S") != 1 or not self.labels.isalpha():
            raise InputError(
                f"`labels` takes a letter for each curve, with one P and one S, not '{self.labels}'."
            )
        corners_hz = [
            0,
            *(hz for hz in (self.highpass_hz, self.lowpass_hz) if hz is not None),
            self.rate_hz / 2,
        ]
        if not all(low < high for low, high in pairwise(corners_hz)):
            raise InputError("`highpass` must be below `lowpass`, and both between 0 and half of `rate`.")
        if self.jointly and self.normalise == "none":
            raise InputError('`jointly` has no meaning with `normalise="none"`.')

    @property
    def slots(self) -> list[int]:
        return [SLOT_OF_COMPONENT[letter] for letter in self.components]

    @property
    def phase_rows(self) -> list[int]:
        return [self.labels.index("P"), self.labels.index("S")]

    def settings(self, samples: int) -> PickerSettings:
        corners_hz = {"highpass_hz": self.highpass_hz, "lowpass_hz": self.lowpass_hz}
        values = {
            "sampling_rate_hz": self.rate_hz,
            "window_samples": samples,
            "step_samples": samples // 2,
            "blind_samples": (round(BLIND_SHARE * samples),) * 2,
            "prefilter": corners_hz if any(corners_hz.values()) else None,
            "p_threshold": self.p_threshold,
            "s_threshold": self.s_threshold,
            "peak_spacing_s": PEAK_SPACING_S,
        }
        return parse_options(PickerSettings, values, "the picker's settings")


def _cause(error: Exception) -> str:
    return (str(error).strip().splitlines() or [type(error).__name__])[-1][:300]


def read_graph(path: Path) -> onnx.ModelProto:
    """With its weights, which may lie in files beside it, and with one input."""
    if not path.is_file():
        raise InputError(f"{path} is not a file; give a picker that was saved as ONNX.")
    if path.stat().st_size > MAX_GRAPH_BYTES:
        raise InputError(f"{path} is over {MAX_GRAPH_BYTES / 1e9:g} GB, the limit for a picker.")
    try:
        model = onnx.load(path, format="protobuf", load_external_data=False)
        weights_bytes = sum(4 * math.prod(weight.dims) for weight in model.graph.initializer)
        if weights_bytes > MAX_GRAPH_BYTES:
            raise ValueError(f"its weights are over {MAX_GRAPH_BYTES / 1e9:g} GB")
        onnx.load_external_data_for_model(model, str(path.parent))  # which refuses paths outside the folder
        if not model.graph.node:
            raise ValueError("it holds no graph")
        if model.functions:
            model = onnx.inliner.inline_local_functions(model)
    except Exception as error:  # protobuf's, ONNX's and the system's have no common base
        raise InputError(
            f"{path} cannot be read as ONNX ({_cause(error)}). Save it with torch.onnx.export or tf2onnx."
        ) from error
    model.ir_version = max(min(model.ir_version, _IR_VERSION), 4)  # before 4, weights had to be inputs too
    weights = {weight.name for weight in model.graph.initializer}
    for port in [port for port in model.graph.input if port.name in weights]:
        model.graph.input.remove(port)
    if [port.type.tensor_type.elem_type in _FLOATS for port in model.graph.input] != [True]:
        names = [port.name[:60] for port in model.graph.input[:5]]
        raise InputError(f"{path} has the inputs {names}. A picker takes one, of floats: the waveform.")
    # What the graph says of its inner and final shapes may hold for one length or batch only.
    del model.graph.value_info[:]
    for port in model.graph.output:
        port.type.tensor_type.ClearField("shape")
    return model


@dataclass(frozen=True)
class Layout:
    """A tensor of [window, row, sample], perhaps with the last two exchanged and spare axes of one."""

    shape: tuple[int, ...]  # for one window, or for the least number that the graph takes
    rows: int
    samples: int

    @property
    def windows(self) -> int:
        return math.prod(self.shape) // (self.rows * self.samples)

    @property
    def has_batch_axis(self) -> bool:
        return self.shape[0] == self.windows and len(self.shape) > 1

    @property
    def is_time_first(self) -> bool:
        return self.rows > 1 and [length for length in self.shape if length > 1][-1] == self.rows

    @property
    def fits(self) -> bool:
        lengths = [length for length in self.shape[self.has_batch_axis :] if length != 1]
        return self.windows > 0 and sorted(lengths) == [
            length for length in (self.rows, self.samples) if length > 1
        ]

    def pack(self, window: np.ndarray) -> np.ndarray:
        return np.tile(window.T if self.is_time_first else window, (self.windows, 1)).reshape(self.shape)

    def unpack(self, tensor: np.ndarray) -> np.ndarray:
        first = tensor.reshape(self.windows, -1)[0]
        return first.reshape(self.samples, -1).T if self.is_time_first else first.reshape(self.rows, -1)


def input_layout(port: onnx.ValueInfoProto, picker: OnnxPicker) -> Layout:
    rows, asked = len(picker.components), picker.window_samples
    shape = [max(axis.dim_value, 0) for axis in port.type.tensor_type.shape.dim]  # 0 where it is free
    declared = f"[{', '.join(str(length or 'any') for length in shape)}]"
    has_batch_axis = len(shape) > 2 or (len(shape) == 2 and rows == 1 and shape[1] != 1)
    if has_batch_axis:
        shape[0] = shape[0] or 1
    window = shape[has_batch_axis:]
    if rows not in window and window.count(0) == 1 and max(window) >= WINDOW_SAMPLES.start:
        window[window.index(0)] = rows
    if window.count(0) == 1 and (rows in window or rows == 1):
        if asked is None:
            raise InputError(
                f"The graph takes {declared}, of any length; give `window_samples` as it was trained."
            )
        window[window.index(0)] = asked
    layout = Layout((*shape[:has_batch_axis], *window), rows, max([1, *window]))
    if not shape or not layout.fits or layout.windows > MAX_FIXED_BATCH:
        raise InputError(
            f"The graph takes {declared}, which is no window of the {rows} `components` {picker.components}. "
            "It needs an axis of that length and one for time, after any batch axis."
        )
    if layout.samples not in WINDOW_SAMPLES:
        raise InputError(
            f"A window must have {WINDOW_SAMPLES[0]} to {WINDOW_SAMPLES[-1]:,} samples, not {layout.samples}."
        )
    if asked not in (None, layout.samples):
        raise InputError(f"The graph takes {layout.samples} samples; leave out `window_samples`.")
    return layout


def output_layouts(shapes: dict[str, tuple[int, ...]], labels: str, samples: int) -> dict[str, Layout]:
    """By name: one output with a row for each label, or else one output for each."""
    for rows, count in (len(labels), 1), (1, len(labels)):
        layouts = {name: Layout(shape, rows, samples) for name, shape in shapes.items() if shape}
        if len(found := {name: one for name, one in layouts.items() if one.fits}) == count:
            return found
    raise InputError(
        f"The graph gives {', '.join(str(list(shape)) for shape in shapes.values())}, and `labels` {labels} "
        f"needs {len(labels)} curves of {samples} samples, in one output or in one each."
    )


class ForeignGraph:
    """The graph as it came, run window by window in ONNX Runtime. The served model is held to this."""

    def __init__(self, model: onnx.ModelProto, picker: OnnxPicker) -> None:
        self.model, self.picker = model, picker
        self.port = model.graph.input[0]
        self.layout = input_layout(self.port, picker)
        self.settings = picker.settings(self.layout.samples)
        self.normalisation = None
        if picker.normalise != "none":
            self.normalisation = Normalisation(
                picker.slots, self.layout.samples, picker.normalise, picker.jointly
            )
        self.examples = sample_windows((), self.settings, BUILT_IN_EXAMPLES)
        try:
            self._session = plain_session(model)
            shapes = {
                name: np.shape(values) for name, values in self._run(self.features(self.examples)[0]).items()
            }
        except Exception as error:  # ONNX Runtime's have no common base
            raise InputError(f"The graph does not run in ONNX Runtime ({_cause(error)}).") from error
        self.outputs = output_layouts(shapes, picker.labels, self.layout.samples)
        self.activation = picker.activation
        values = self._values(self.examples)
        are_probabilities = values.min() >= -1e-4 and values.max() <= 1 + 1e-4
        if self.activation == "none" and not are_probabilities:
            raise InputError("The graph's output is not between 0 and 1; choose another `activation`.")
        if self.activation == "auto":
            exclusive = "N" in picker.labels and len(self.outputs) == 1
            self.activation = "none" if are_probabilities else "softmax" if exclusive else "sigmoid"

    def features(self, waveform: np.ndarray) -> np.ndarray:
        if self.normalisation is None:
            return waveform[:, self.picker.slots]
        return np.asarray(self.normalisation(torch.from_numpy(waveform))[0])

    def _run(self, window: np.ndarray) -> dict[str, Any]:
        kind = helper.tensor_dtype_to_np_dtype(self.port.type.tensor_type.elem_type)
        names = [port.name for port in self.model.graph.output]
        results = self._session.run(names, {self.port.name: self.layout.pack(window).astype(kind)})
        return dict(zip(names, results, strict=True))

    def _values(self, waveform: np.ndarray) -> np.ndarray:
        """[window, label, sample], before any activation."""
        answers = map(self._run, self.features(waveform))
        rows = [
            np.concatenate([one.unpack(got[name]) for name, one in self.outputs.items()]) for got in answers
        ]
        return np.array(rows, np.float32)

    def curves(self, waveform: np.ndarray) -> np.ndarray:
        values = self._values(waveform)
        if self.activation != "none":
            values = softmax(values, axis=1) if self.activation == "softmax" else expit(values)
        return values[:, self.picker.phase_rows]


class _Nodes:
    """Adds nodes that mean the same in every opset. An argument that is no tensor's name is of integers."""

    def __init__(self) -> None:
        self.nodes: list[onnx.NodeProto] = []
        self.constants: list[onnx.TensorProto] = []

    def __call__(self, operator: str, *arguments: Any, out: str = "", **attributes: Any) -> str:
        names = [one if isinstance(one, str) else self._constant(one) for one in arguments]
        out = out or f"around/{len(self.nodes)}"
        self.nodes.append(helper.make_node(operator, names, [out], **attributes))
        return out

    def _constant(self, values: Any) -> str:
        name = f"around/constant_{len(self.constants)}"
        self.constants.append(numpy_helper.from_array(np.array(values, np.int64), name))
        return name


def _free_batch(graph: onnx.GraphProto, windows: int) -> None:
    """Tracing writes the batch's length into each reshape. The caller checks what comes of undoing that."""
    constants = {weight.name: weight for weight in graph.initializer}
    constants |= {
        node.output[0]: node.attribute[0].t
        for node in graph.node
        if node.op_type == "Constant" and node.attribute[0].name == "value"
    }
    for index, node in enumerate(graph.node):
        if node.op_type == "Reshape" and node.input[-1] in constants:
            shape = numpy_helper.to_array(constants[node.input[1]]).tolist()
            if shape[:1] == [windows]:
                shape[0] = 0 if -1 in shape else -1  # 0 copies the length of the input's axis
                node.input[1] = f"around/shape_{index}"
                del node.attribute[:]  # allowzero
                graph.initializer.append(numpy_helper.from_array(np.array(shape, np.int64), node.input[1]))


def network_stage(foreign: ForeignGraph, batched: bool) -> StageGraph:
    """The graph between our tensors. Unless `batched`, it takes one window at a time."""
    layout, picker = foreign.layout, foreign.picker
    model = onnx.compose.add_prefix(pruned_model(foreign.model, foreign.outputs), "their/")
    if batched:
        _free_batch(model.graph, layout.windows)
    is_raw = foreign.normalisation is None
    source = TensorSpec(
        name="waveform" if is_raw else "features", shape=(3 if is_raw else layout.rows, layout.samples)
    )
    result = TensorSpec(name="phase_probability", shape=(2, layout.samples))

    add = _Nodes()
    x = add("Gather", source.name, picker.slots, axis=1) if is_raw else source.name
    x = add("Transpose", x, perm=[0, 2, 1]) if layout.is_time_first else x
    x = add("Tile", x, [layout.windows, 1, 1]) if layout.windows > 1 and not batched else x
    x = add("Reshape", x, [-1, *layout.shape[1:]] if batched else layout.shape)
    add("Cast", x, out=f"their/{foreign.port.name}", to=foreign.port.type.tensor_type.elem_type)
    add.nodes += copy.deepcopy(list(model.graph.node))
    parts = []  # each [batch, sample, label], since an old Softmax is right only on the last axis
    for name, one in foreign.outputs.items():
        y = add("Cast", f"their/{name}", to=TensorProto.FLOAT)
        y = add(
            "Reshape", y, [-1, one.samples, one.rows] if one.is_time_first else [-1, one.rows, one.samples]
        )
        parts.append(y if one.is_time_first else add("Transpose", y, perm=[0, 2, 1]))
    y = add("Concat", *parts, axis=2) if len(parts) > 1 else parts[0]
    y = add("Gather", y, [0], axis=0) if layout.windows > 1 and not batched else y
    if foreign.activation != "none":
        y = add("Softmax", y, axis=2) if foreign.activation == "softmax" else add("Sigmoid", y)
    add("Transpose", add("Gather", y, picker.phase_rows, axis=2), out=result.name, perm=[0, 2, 1])
    for index, node in enumerate(add.nodes):  # int8 chooses layers by name
        node.name = f"{index}_{node.op_type}"

    inputs, outputs = (
        [helper.make_tensor_value_info(spec.name, TensorProto.FLOAT, ["batch", *spec.shape])]
        for spec in (source, result)
    )
    graph = helper.make_graph(
        add.nodes, "network", inputs, outputs, [*model.graph.initializer, *add.constants]
    )
    if foreign.port.type.tensor_type.elem_type == TensorProto.FLOAT and _opset(model) >= 7:
        spell_out_softplus(graph)
    wrapped = helper.make_model(graph, opset_imports=model.opset_import, ir_version=model.ir_version)
    return StageGraph("network", wrapped, (source,), (result,), needs_fp32=False)


def _opset(model: onnx.ModelProto) -> int:
    return max((one.version for one in model.opset_import if one.domain in ("", "ai.onnx")), default=0)


def _batched_stage(foreign: ForeignGraph) -> StageGraph | None:
    """None unless a batch gives each window the answer that it has alone."""
    if not foreign.layout.has_batch_axis:
        return None
    with suppress(Exception):  # ONNX Runtime's have no common base
        stage = network_stage(foreign, batched=True)
        session, expected = plain_session(stage.model), foreign.curves(foreign.examples)
        inputs = foreign.examples if foreign.normalisation is None else foreign.features(foreign.examples)
        for rows in slice(1), slice(3), slice(None):
            (found,) = session.run(None, {stage.inputs[0].name: inputs[rows]})
            if found.shape != expected[rows].shape or not np.allclose(found, expected[rows], atol=1e-4):
                return None
        return stage
    return None


def _runs_by_row(stage: StageGraph) -> bool:
    with scratch_folder() as folder:
        onnx.save(stage.model, folder / FLOAT_GRAPH)
        try:
            return Engine(folder, ["fp32"]).plan.by_row
        except RuntimeError as error:
            raise ExportError(
                f"Nothing was published: OpenVINO cannot run the graph ({_cause(error)})."
            ) from error


def _fusable(stage: StageGraph) -> StageGraph:
    """In the opset of the stage in front of it."""
    try:
        if any(one.HasField("g") or node.domain for node in stage.model.graph.node for one in node.attribute):
            raise RuntimeError("it has branches, loops or operators of its own")
        return replace(stage, model=onnx.version_converter.convert_version(stage.model, OPSET))
    except RuntimeError as error:
        raise InputError(f"This graph cannot be fused ({_cause(error)}); leave out `fused`.") from error


class _Preprocess(Network):
    def __init__(self, normalisation: Normalisation) -> None:
        super().__init__()
        self.normalisation = normalisation

    def stages(self) -> list[Stage]:
        return [Stage("preprocess", self.normalisation, ("waveform",), ("features",), needs_fp32=True)]


def _at_full_scale(windows: np.ndarray) -> np.ndarray:
    peaks = np.abs(windows).max((1, 2), keepdims=True).clip(1)
    return np.asarray(windows * (_FULL_SCALE_COUNTS / peaks), np.float32)


def _with_strong_motion(examples: ExportExamples) -> ExportExamples:
    """A graph that normalises for itself sees raw counts, so a reduced precision must hold for any."""

    def varied(arrays: Arrays) -> Arrays:
        windows = arrays["waveform"].copy()
        windows[::4] = _at_full_scale(windows[::4])
        return {"waveform": windows}

    return ExportExamples(varied(examples.check), examples.calibration and varied(examples.calibration))


def example_faults(foreign: ForeignGraph, runner: StageRunner) -> str | None:
    """What is plainly wrong on the example earthquake. What is only doubtful draws a warning."""
    labels = foreign.picker.labels
    typical = np.median(foreign.curves(foreign.examples), axis=(0, 2))
    if typical.max() > 0.9:
        return (
            f"its {'PS'[typical.argmax()]} curve is near 1 for most of ObsPy's example earthquake, as one "
            f"of noise would be: check `labels`, which were given as {labels}"
        )
    found = ExamplePicks.of(runner)
    right = {phase: found.copies_with(phase, phase) for phase in "PS"}
    wrong = {phase: found.copies_with(phase, other) for phase, other in ("PS", "SP")}
    misplaced = [phase for phase in "PS" if wrong[phase] > max(2 * right[phase], 1)]
    if misplaced and not any(right[phase] > wrong[phase] for phase in "PS"):
        exchanged = labels.translate(str.maketrans("PS", "SP"))
        return f'P and S look swapped on ObsPy\'s example earthquake: try `labels="{exchanged}"`'
    missed = " or ".join(phase for phase in "PS" if 2 * right[phase] < EXAMPLE_COPIES)
    if not found.picks:
        doubt = "gives no picks on"
    elif len(found.picks) > _MANY_PICKS * EXAMPLE_COPIES:
        doubt = f"gives {len(found.picks) // EXAMPLE_COPIES} picks for the two arrivals of"
    elif missed:
        doubt = f"does not find the {missed} of"
    else:
        return None
    warn(
        f"This picker {doubt} ObsPy's example earthquake, a clear local one. Check `rate`, `components`, "
        "`labels`, `normalise` and `activation`."
    )
    return None


def import_onnx(
    path: Path,
    repository: Path,
    picker: OnnxPicker,
    options: ExportOptions,
    report: Callable[[str], None] = lambda message: None,
) -> Manifest:
    """`options.data` are waveform files, on which a reduced precision must keep the graph's own picks."""
    foreign = ForeignGraph(read_graph(path), picker)
    layout, settings = foreign.layout, foreign.settings
    gives = "probabilities" if foreign.activation == "none" else f"logits, for a {foreign.activation}"
    report(f"The graph takes {list(layout.shape)}, {layout.samples / picker.rate_hz:g} s, and gives {gives}")

    batched = _batched_stage(foreign)
    stage = batched or network_stage(foreign, batched=False)
    # OpenVINO takes any batch through a graph of fixed shapes row by row.
    takes_batches = (options.target == "openvino" and _runs_by_row(stage)) or batched is not None
    if not takes_batches:
        warn("The graph takes one window at a time. With a free batch axis it would run faster.")
    if options.fused and foreign.normalisation:
        stage = _fusable(stage)

    def reference(examples: Arrays, labelled: bool) -> CurveReference:
        own = CurveReference("the graph", foreign.curves, settings, examples, labelled)
        if batched is None:
            own.batch_size = 1
        return own

    examples = check_windows(reference, settings, options, report)
    if foreign.normalisation is None:
        change = foreign.curves(_at_full_scale(foreign.examples)) - foreign.curves(foreign.examples)
        if np.abs(change).max() <= _SAME_PROBABILITY:
            examples = _with_strong_motion(examples)
        else:
            warn(
                "The graph's answer depends on the size of the counts. "
                "If it was trained on scaled windows, give `normalise`."
            )
            stage = replace(stage, needs_fp32=True)  # nothing bounds the values inside it

    def graphs(inputs: Arrays, scratch: Path) -> list[StageGraph]:
        if foreign.normalisation is None:
            return [stage]
        return [*stage_graphs(_Preprocess(foreign.normalisation).eval(), inputs, scratch), stage]

    described = {"from": "ONNX", **file_provenance(path), **vars(picker), "activation": foreign.activation}
    candidate = Candidate(
        family="onnx",
        inputs=["waveform"],
        outputs=["phase_probability"],
        graphs=graphs,
        reference=reference,
        examples=examples,
        settings=settings.model_dump(mode="json"),
        provenance={"imported": described},
        max_batch_size=Candidate.max_batch_size if takes_batches else 1,
        objection=partial(example_faults, foreign),
    )
    return publish(candidate, repository, options, report)
