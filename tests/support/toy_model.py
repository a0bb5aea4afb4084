"""A small but real picker, built without torch: an energy ratio in three ONNX stages.

P is where the vertical's energy in the next half second most exceeds that of the last two seconds, and S the
same on the horizontals. The other outputs are simple functions of the amplitudes, 60 frames a window.
"""

import tempfile
from pathlib import Path

import numpy as np
import onnx
from onnx import TensorProto, helper, numpy_helper

from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.runtime.manifest import Manifest, StageSpec, TensorSpec
from quakeserve.runtime.repository import VersionFiles, publish_version

FRAMES = 60
FRAME_OUTPUTS = ("polarity_up", "magnitude", "distance_km", "back_azimuth_deg")
SHORT_SAMPLES, LONG_SAMPLES = 50, 200


class Graph:
    """Collects ONNX nodes. An argument that is not a tensor's name becomes a constant."""

    def __init__(self):
        self.nodes, self.constants = [], []

    def __call__(self, operator, *arguments, out=None, **attributes):
        names = [value if isinstance(value, str) else self._constant(value) for value in arguments]
        out = out or f"node_{len(self.nodes)}"
        self.nodes.append(helper.make_node(operator, names, [out], **attributes))
        return out

    def _constant(self, value):
        array = np.asarray(value)
        array = array.astype(np.int64 if array.dtype.kind == "i" else np.float32)
        self.constants.append(numpy_helper.from_array(array, f"constant_{len(self.constants)}"))
        return self.constants[-1].name

    def save(self, folder, stage):
        def declare(spec):
            shape = ["batch", *("length" if length == -1 else length for length in spec.shape)]
            return helper.make_tensor_value_info(spec.name, TensorProto.FLOAT, shape)

        graph = helper.make_graph(
            self.nodes,
            stage.name,
            [*map(declare, stage.inputs)],
            [*map(declare, stage.outputs)],
            self.constants,
        )
        folder.mkdir(parents=True)
        model = helper.make_model(graph, opset_imports=[helper.make_opsetid("", 17)], ir_version=9)
        onnx.save(model, folder / "model.onnx")


def publish_stages(
    repository, name, stages, inputs, outputs, fused=False, twin=False, activate=True, **fields
):
    """Publish `stages`, a list of (StageSpec, function that adds the stage's nodes to a Graph).

    With `twin`, a copy goes along as `<name>-picks`, derived as a picker's table is.
    """
    groups = [(spec, [build]) for spec, build in stages]
    if fused:
        groups = [(StageSpec(name="fused", inputs=inputs, outputs=outputs), [build for _, build in stages])]
    fields = {"family": "toy", "settings": {}, **fields}
    manifest = Manifest(name=name, inputs=inputs, outputs=outputs, stages=[s for s, _ in groups], **fields)
    with tempfile.TemporaryDirectory() as scratch:
        for spec, builders in groups:
            graph = Graph()
            for build in builders:
                build(graph)
            graph.save(Path(scratch) / spec.name, spec)
        folders = {spec.name: Path(scratch) / spec.name for spec, _ in groups}

        def copy(numbered):
            origin = {"picks_of": {"model": name, "version": numbered.version}}
            return VersionFiles(
                numbered.model_copy(update={"name": f"{name}-picks", "provenance": origin}), folders
            )

        return publish_version(
            Path(repository), manifest, folders, picks=copy if twin else None, activate=activate
        )


def publish_toy_model(repository, name="seismollm", *, settings=None, fused=False, max_batch_size=64):
    """Publish the next version of the toy picker and return its manifest."""
    settings = settings or PickerSettings(blind_samples=(250, 100), peak_spacing_s=2.0)
    samples = settings.window_samples

    def preprocess(g):
        centred = g("Sub", "waveform", g("ReduceMean", "waveform", axes=[2]))
        peak = g("Max", g("ReduceMax", g("Abs", centred), axes=[1, 2]), 1e-30)
        g("Div", centred, peak, out="normalised")

    def backbone(g):
        mix = np.array([[1.0, 0, 0], [0, 0.5, 0.5]])[:, :, None]
        energy = g("Conv", g("Mul", "normalised", "normalised"), mix)  # [batch, 2, samples]
        ahead = g("AveragePool", energy, kernel_shape=[SHORT_SAMPLES], pads=[0, SHORT_SAMPLES - 1])
        behind = g("AveragePool", energy, kernel_shape=[LONG_SAMPLES], pads=[LONG_SAMPLES - 1, 0])
        g("Log", g("Div", g("Add", ahead, 1e-7), g("Add", behind, 1e-7)), out="log_ratio")

    def heads(g):
        # Each phase must also beat the other, so that one onset is not picked as both.
        lead = g("Conv", "log_ratio", np.array([[1.0, -1], [-1, 1]])[:, :, None])
        excess = g("Relu", g("Sub", g("Add", "log_ratio", g("Min", g("Mul", lead, 4.0), 0.0)), 1.5))
        g("Div", excess, g("Add", excess, 1.0), out="phase_probability")
        frames = g("Reshape", "normalised", [0, 3, FRAMES, samples // FRAMES])
        level, swing = (
            g("ReduceMax", g("Abs", frames), axes=[3], keepdims=0),
            g("ReduceMean", frames, axes=[3], keepdims=0),
        )
        vertical, north, east = (g("Gather", level, index, axis=1) for index in range(3))
        g("Sigmoid", g("Mul", g("Gather", swing, 0, axis=1), 200.0), out="polarity_up")
        g("Add", vertical, 2.0, out="magnitude")
        g("Add", g("Mul", north, 10.0), 20.0, out="distance_km")
        g("Add", g("Mul", east, 90.0), 90.0, out="back_azimuth_deg")

    waveform = TensorSpec(name="waveform", shape=(3, samples))
    normalised = TensorSpec(name="normalised", shape=(3, samples))
    log_ratio = TensorSpec(name="log_ratio", shape=(2, samples))
    outputs = [
        TensorSpec(name="phase_probability", shape=(2, samples)),
        *(TensorSpec(name=output, shape=(FRAMES,)) for output in FRAME_OUTPUTS),
    ]
    stages = [
        (StageSpec(name="preprocess", inputs=[waveform], outputs=[normalised]), preprocess),
        (StageSpec(name="backbone", inputs=[normalised], outputs=[log_ratio]), backbone),
        (StageSpec(name="heads", inputs=[normalised, log_ratio], outputs=outputs), heads),
    ]
    fields = {"settings": settings.model_dump(mode="json"), "max_batch_size": max_batch_size}
    return publish_stages(repository, name, stages, [waveform], outputs, fused, **fields)


def toy_windows(rows=1, seed=0, samples=6000):
    """Noise with a P onset at a third of the window and an S onset at half of it."""
    windows = np.random.default_rng(seed).normal(size=(rows, 3, samples)).astype(np.float32)
    for components, onset in (slice(0, 1), samples // 3), (slice(1, 3), samples // 2):
        windows[:, components, onset:] *= 1 + 40 * np.exp(-np.arange(samples - onset) / 150)
    return windows


def publish_stamp_model(repository, stamp, *, stages=2, width=4, fused=False, name="stamp", **fields):
    """Each stage writes `stamp` into a decimal digit of its own, so an answer shows who computed it.

    For `x` = 0, three stages with stamp 7 give `y` = 777. `width` sets the shape between the stages.
    """
    x, y = TensorSpec(name="x", shape=(1,)), TensorSpec(name="y", shape=(1,))
    tensors = [x, *(TensorSpec(name=f"inner_{index}", shape=(width,)) for index in range(1, stages)), y]

    def stage(index):
        source, result = tensors[index : index + 2]

        def build(g):
            shifted = g("Mul", g("ReduceMean", source.name, axes=[1]), 10.0)
            g("Add", shifted, np.full(result.shape, float(stamp)), out=result.name)

        return StageSpec(name=f"step{index}", inputs=[source], outputs=[result]), build

    return publish_stages(repository, name, [*map(stage, range(stages))], [x], [y], fused, **fields)


def publish_sites_model(repository, name="sites"):
    """Several inputs, one of any length and one optional: `pga` = `sites` * `event` + `offset`."""
    event = TensorSpec(name="event", shape=(1,))
    sites = TensorSpec(name="sites", shape=(-1,), example_shape=(3,))
    offset = TensorSpec(name="offset", shape=(1,), default=0.5)
    scaled, pga = TensorSpec(name="scaled", shape=(-1,)), TensorSpec(name="pga", shape=(-1,))
    stages = [
        (
            StageSpec(name="scale", inputs=[event, sites], outputs=[scaled]),
            lambda g: g("Mul", "sites", "event", out="scaled"),
        ),
        (
            StageSpec(name="shift", inputs=[scaled, offset], outputs=[pga]),
            lambda g: g("Add", "scaled", "offset", out="pga"),
        ),
    ]
    return publish_stages(repository, name, stages, [event, sites, offset], [pga])


def publish_sum_model(repository, name="sum"):
    """`y` = |`a` + `b`|, whose lengths are free but must agree. The graph fails on an odd length."""
    a, b, y = (TensorSpec(name=tensor, shape=(-1,), example_shape=(4,)) for tensor in "aby")

    def add(g):
        pairs = g("Reshape", g("Add", "a", "b"), [0, -1, 2])
        g("Flatten", g("Transpose", g("Abs", g("Transpose", pairs, perm=[0, 2, 1])), perm=[0, 2, 1]), out="y")

    stage = StageSpec(name="add", inputs=[a, b], outputs=[y])
    return publish_stages(repository, name, [(stage, add)], [a, b], [y])
