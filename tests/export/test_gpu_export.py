import functools
import json
import re
import sys
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import onnx
import pytest
import torch
from google.protobuf import text_format
from onnx import TensorProto
from torch import nn
from tritonclient.grpc import model_config_pb2

from quakeserve.export import gpu, tensorrt
from quakeserve.export.checks import ExportError
from quakeserve.export.graphs import StageGraph, fuse, stage_graphs
from quakeserve.export.pipeline import ExportOptions, export
from quakeserve.runtime.repository import list_models, read_manifest, stage_folder
from quakeserve.runtime.triton_config import config_text, model_configs
from quakeserve.server.local import LocalRunner
from quakeserve.training.checkpoint import load_checkpoint
from quakeserve.training.family import Network, Stage, family_names
from support.labelled_sets import write_made_set

has_gpu = torch.cuda.is_available() and find_spec("tensorrt") is not None
FP16 = {"target": "onnxruntime", "precision": "fp16"}


def trained():
    checkpoint = load_checkpoint("seismollm")
    checkpoint.provenance = {}
    return checkpoint


def graphs_of(repository, manifest):
    return {s.name: onnx.load(stage_folder(repository, manifest, s) / "model.onnx") for s in manifest.stages}


def half_operators(model):
    return {node.op_type for node in model.graph.node if node.output[0].endswith(gpu.HALF_SUFFIX)}


def run_graphs(models, inputs):
    tensors = dict(inputs)
    for model in models:
        names = [output.name for output in model.graph.output]
        feed = {port.name: tensors[port.name] for port in model.graph.input}
        tensors.update(zip(names, gpu.plain_session(model).run(names, feed), strict=True))
    return tensors


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    """The bundled weights in fp16: staged and checked on labelled data, then fused and checked without."""
    repository, data = tmp_path_factory.mktemp("gpu"), write_made_set(tmp_path_factory.mktemp("made"), 32)
    staged = export(trained(), repository, ExportOptions(**FP16, data=[data], check_examples=32))
    return (
        repository,
        staged,
        export(trained(), repository, ExportOptions("fused", **FP16, fused=True, picks=False)),
    )


def test_normalisation_and_the_edges_stay_fp32(published):
    repository, staged, fused = published
    graphs = graphs_of(repository, staged)
    assert [stage.precisions for stage in staged.stages] == [("fp32",), ("fp16",), ("fp16",), ("fp16",)]
    assert not half_operators(graphs["preprocess"])
    assert "MatMul" in half_operators(graphs["backbone"])
    assert "LayerNormalization" in {node.op_type for node in graphs["backbone"].graph.node}
    whole = graphs_of(repository, fused)["fused"]
    assert not half_operators(whole) & {"LayerNormalization", "Softmax", "Sigmoid", "Atan", "ReduceMean"}
    assert not any(
        n.output[0].endswith(gpu.HALF_SUFFIX) for n in whole.graph.node if n.name.startswith("prep")
    )
    for model in (*graphs.values(), whole):
        ports = (*model.graph.input, *model.graph.output)
        assert {port.type.tensor_type.elem_type for port in ports} == {TensorProto.FLOAT}
        assert tensorrt.unsupported_operators(model.graph) == set()


@pytest.mark.parametrize(("gain", "offset"), [(1, 0), (3000, 8e6), (1e-12, 0), (0, 0)])
def test_fp16_matches_fp32_on_raw_counts(published, gain, offset):
    repository, *manifests = published
    checkpoint = trained()
    waveform = checkpoint.family.example_inputs(checkpoint.config)["waveform"] * gain + offset
    inputs = {"waveform": waveform.astype(np.float32)}
    with torch.no_grad():
        expected = checkpoint.network.run_stages({"waveform": torch.from_numpy(inputs["waveform"])})
    for manifest in manifests:
        graphs = graphs_of(repository, manifest).values()
        in_process = LocalRunner(manifest.name, repository).run(inputs)
        for found in run_graphs(graphs, inputs), run_graphs(map(gpu.emulated, graphs), inputs), in_process:
            np.testing.assert_allclose(found["phase_probability"], expected["phase_probability"], atol=0.01)
            np.testing.assert_allclose(found["polarity_up"], expected["polarity_up"], atol=0.02)


def test_the_table_of_picks_needs_only_operators_that_tensorrt_supports(published):
    repository = published[0]
    graphs = graphs_of(repository, read_manifest(repository, "seismollm-picks"))
    assert tensorrt.unsupported_operators(graphs["table"].graph) == set()
    assert not gpu.uses_fp16(graphs["table"])
    waveform = trained().family.example_inputs(trained().config)["waveform"][:1]
    assert set(run_graphs(graphs.values(), {"waveform": waveform})["picks"][0, :, 0]) == {0, 1, 2}


def test_configs_fit_tritons_schema_and_have_no_python_stage(published):
    repository, staged, _ = published
    assert not list(repository.rglob("*.py"))
    texts = [path.read_text() for path in repository.glob("*/config.pbtxt")]
    texts += map(config_text, model_configs(staged.model_copy(update={"target": "tensorrt"})).values())
    configs = [text_format.Parse(text, model_config_pb2.ModelConfig()) for text in texts]
    stages = [config for config in configs if config.platform != "ensemble"]
    assert sorted(config.backend for config in stages) == ["onnxruntime"] * 10 + ["tensorrt"] * 4
    for config in stages:
        assert config.instance_group[0].kind == model_config_pb2.ModelInstanceGroup.KIND_GPU
        assert config.optimization.cuda.graphs == (config.backend == "tensorrt")
        accelerators = config.optimization.execution_accelerators.gpu_execution_accelerator
        without_tf32 = [("cuda", {"use_tf32": "0"})] if config.backend == "onnxruntime" else []
        assert [(one.name, dict(one.parameters)) for one in accelerators] == without_tf32


def test_the_image_builds_plans_that_load_outside_it():
    lines = (Path(__file__).parents[2] / "deploy/gpu/Dockerfile").read_text().splitlines()
    assert not [line for line in lines if "NVIDIA_TF32_OVERRIDE" in line and not line.startswith("#")]


class Spiky(Network):
    """Its middle layer has an outlier beyond fp16's range, and its input a variable axis."""

    def __init__(self):
        super().__init__()
        torch.manual_seed(0)
        self.layers = nn.Sequential(*(nn.Linear(16, 16) for _ in range(5)))
        self.layers[2].bias.data[0] = 1e5
        self.layers[3].weight.data[:, 0] *= 1e-5

    def forward(self, x):
        return (self.layers(x),)

    def stages(self):
        return [Stage("only", self, ("x",), ("y",), variable_axes={"x": {1: "sites"}, "y": {1: "sites"}})]


@pytest.fixture
def spiky(tmp_path):
    inputs = {"x": np.random.default_rng(0).normal(size=(2, 5, 16)).astype(np.float32)}
    return stage_graphs(Spiky().eval(), inputs, tmp_path)[0], inputs


@pytest.mark.filterwarnings("ignore:overflow")
def test_planted_outliers_stay_fp32_and_the_emulation_would_show_their_overflow(spiky):
    graph, inputs = spiky
    model = gpu.simplified(graph.model)
    peaks = gpu.survey_peaks(model, [inputs])
    careful, blind = gpu.to_fp16(model, peaks), gpu.to_fp16(model, dict.fromkeys(peaks, 1.0))
    assert gpu.uses_fp16(careful)
    found, expected = (run_graphs([one], inputs)["y"] for one in (gpu.emulated(careful), model))
    np.testing.assert_allclose(found, expected, atol=2e-3)
    assert not np.array_equal(found, expected)
    assert not np.isfinite(run_graphs([gpu.emulated(blind)], inputs)["y"]).all()


def test_a_profile_covers_every_batch_size_and_variable_length(spiky):
    assert tensorrt.shape_ranges([spiky[0]], 64) == {"x": ((1, 1, 16), (1, 5, 16), (64, 2048, 16))}
    assert tensorrt.shape_ranges([spiky[0]], 2**20)["x"].max == (2**20, 16, 16)


def test_an_operator_that_tensorrt_lacks_is_named():
    nodes = [
        onnx.helper.make_node("DFT", ["x"], ["y"]),
        onnx.helper.make_node("ReduceSum", ["y", "a"], ["z"]),
    ]
    graph = onnx.helper.make_graph(nodes, "g", [], [])
    assert tensorrt.unsupported_operators(graph) == {"DFT", "ReduceSum over computed axes"}


def test_softplus_is_written_so_that_it_cannot_overflow(tmp_path):
    network = Spiky().eval()
    network.layers = nn.Softplus()
    x = np.linspace(-200, 200, 802, dtype=np.float32).reshape(2, 401, 1)
    (graph,) = stage_graphs(network, {"x": x}, tmp_path)
    assert tensorrt.unsupported_operators(graph.model.graph) == set()
    np.testing.assert_allclose(run_graphs([graph.model], {"x": x})["y"], np.logaddexp(0, x), 1e-6, 1e-6)


@pytest.fixture(scope="module", params=family_names())
def family_in_fp16(request, tmp_path_factory):
    """A repository with the family's bundled network."""
    repository = tmp_path_factory.mktemp(request.param)
    checkpoint = load_checkpoint(request.param)
    checkpoint.provenance = {}
    export(checkpoint, repository, ExportOptions(**FP16))
    return repository


def test_every_family_exports_to_operators_that_tensorrt_supports(family_in_fp16):
    for manifest in list_models(family_in_fp16):
        assert ("fp16",) in [stage.precisions for stage in manifest.stages]
        for model in graphs_of(family_in_fp16, manifest).values():
            assert tensorrt.unsupported_operators(model.graph) == set()


@pytest.fixture
def builder_without_gpu(monkeypatch):
    """TensorRT-RTX has TensorRT's interface, and compiles with no GPU. Its plans are not Triton's."""
    reason = "needs tensorrt-rtx-cu12, the builder that runs with no GPU"
    monkeypatch.setitem(sys.modules, "tensorrt", pytest.importorskip("tensorrt_rtx", reason=reason))
    monkeypatch.setattr(tensorrt, "_logger", rtx_logger)


@functools.cache
def rtx_logger():
    trt = import_module("tensorrt_rtx")
    return trt.Logger(trt.Logger.WARNING)


def compiled(graph, shapes, folder):
    onnx.save(graph.model, folder / "model.onnx")
    return tensorrt.compile_plan(graph, folder, shapes)


def test_every_familys_fp16_plans_build(builder_without_gpu, family_in_fp16, tmp_path):
    manifest = list_models(family_in_fp16)[-1]  # of a picker, the one with the table too
    models = graphs_of(family_in_fp16, manifest)
    graphs = [StageGraph(s.name, models[s.name], s.inputs, s.outputs, False) for s in manifest.stages]
    shapes = tensorrt.shape_ranges(graphs, manifest.max_batch_size)
    for graph in *graphs, fuse(graphs):
        weight_bytes = sum(len(weight.raw_data) for weight in graph.model.graph.initializer)
        assert len(compiled(graph, shapes, tmp_path)) > weight_bytes / 4, graph.name


def test_the_builder_refuses_what_tensorrt_lacks(builder_without_gpu, spiky, tmp_path):
    graph = spiky[0]
    next(node for node in graph.model.graph.node if node.op_type == "MatMul").op_type = "Det"
    with pytest.raises(ExportError, match=r"cannot read stage 'only'.*may lack Det"):
        compiled(graph, tensorrt.shape_ranges([graph], 4), tmp_path)


def test_a_tensorrt_other_than_the_servers_is_refused():
    tensorrt.require_serving_version("10.11.0.33", "10.11.0.33+cuda12.9")
    tensorrt.require_serving_version("11.1.0", None)
    with pytest.raises(ExportError, match=re.escape("tensorrt==10.11.0.33")):
        tensorrt.require_serving_version("10.11.0.34", "10.11.0.33")
    with pytest.raises(ExportError, match="too old"):
        tensorrt.require_serving_version("8.6.1", None)


def test_a_driver_too_old_for_pytorch_is_named_beside_it(tmp_path, monkeypatch):
    (tmp_path / "version").write_text("NVRM version: NVIDIA UNIX x86_64 Kernel Module  575.57.08  Sat May 24")
    monkeypatch.setattr(tensorrt, "_DRIVER_FILE", tmp_path / "version")
    monkeypatch.setattr(torch.version, "cuda", "13.0")
    assert "CUDA 13.0, and NVIDIA's driver is 575.57.08" in tensorrt.describe_cuda()


@pytest.mark.skipif(has_gpu, reason="a plan can be built here")
def test_without_a_gpu_building_a_plan_is_a_clear_error(tmp_path):
    with pytest.raises(ExportError, match=r"needs (an NVIDIA GPU.* CUDA.* driver|the Python package)"):
        export("seismollm", tmp_path / "models", ExportOptions(target="tensorrt", precision="fp16"))
    assert not (tmp_path / "models").exists()


@pytest.mark.skipif(not has_gpu, reason="needs an NVIDIA GPU and TensorRT")
@pytest.mark.parametrize("fused", [False, True])
def test_plans_match_pytorch_and_record_their_versions(tmp_path, fused):
    manifest = export(trained(), tmp_path, ExportOptions(target="tensorrt", precision="fp16", fused=fused))
    assert manifest.provenance["checks"]["served"]["largest_difference"] < 0.03
    for stage in manifest.stages:
        record = json.loads((stage_folder(tmp_path, manifest, stage) / "plan.json").read_text())
        assert record["tensorrt"] == import_module("tensorrt").__version__
        assert {shapes["max"][0] for shapes in record["profile"].values()} == {manifest.max_batch_size}
        assert "model.plan" in stage.checksums
