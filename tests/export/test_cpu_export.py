import subprocess
import sys

import numpy as np
import onnx
import pytest
import torch

from quakeserve.common.errors import InputError, QuakeserveWarning
from quakeserve.export import int8, pipeline
from quakeserve.export.checks import ExportError, Reference, export_examples
from quakeserve.export.graphs import fuse, inference_copy, stage_graphs
from quakeserve.export.int8 import Quantiser
from quakeserve.export.pipeline import ExportOptions, export
from quakeserve.runtime import engine
from quakeserve.runtime.engine import Engine, supported_precisions
from quakeserve.runtime.repository import stage_folder
from quakeserve.server.local import LocalRunner
from quakeserve.training.checkpoint import load_checkpoint
from support.labelled_sets import write_made_set

needs_int8 = pytest.mark.skipif(
    "int8" not in supported_precisions(), reason="this CPU has no int8 instructions"
)


@pytest.fixture(scope="module")
def made_set(tmp_path_factory):
    return write_made_set(tmp_path_factory.mktemp("made"), 64)


@pytest.fixture
def trained():
    """The bundled weights, with no data set to be found."""
    checkpoint = load_checkpoint("seismollm")
    checkpoint.provenance = {}
    return checkpoint


def test_without_data_an_export_is_fp32_and_says_why_and_fusing_changes_nothing(trained, tmp_path):
    said = []
    staged = export(trained, tmp_path, report=said.append)
    with pytest.warns(QuakeserveWarning, match="`check_examples` has no effect"):
        fused = export(trained, tmp_path, ExportOptions(fused=True, check_examples=9))
    assert "`data`" in said[0]
    assert (staged.version, fused.version, len(staged.stages), len(fused.stages)) == (1, 2, 4, 1)
    assert (staged.inputs, staged.outputs) == (fused.inputs, fused.outputs)
    for stage in staged.stages:
        assert stage.precisions == ("fp32",)
        graph = onnx.load(stage_folder(tmp_path, staged, stage) / "model.onnx").graph
        assert "BatchNormalization" not in {node.op_type for node in graph.node}
    inputs = trained.family.example_inputs(trained.config)
    first, second = (LocalRunner(repository=tmp_path, version=version).run(inputs) for version in (1, 2))
    np.testing.assert_allclose(first["phase_probability"], second["phase_probability"], atol=1e-4)
    first, second = (LocalRunner("seismollm-picks", tmp_path, version).run(inputs) for version in (1, 2))
    assert first["picks"].any()
    np.testing.assert_allclose(first["picks"], second["picks"], atol=0.01)


def test_nothing_is_published_when_the_graph_disagrees_with_pytorch(trained, tmp_path, monkeypatch):
    def badly_folded(network):
        network = inference_copy(network)
        network.backbone.ln_f.weight *= 0.8
        return network

    monkeypatch.setattr(pipeline, "inference_copy", badly_folded)
    with pytest.raises(ExportError, match="differs from PyTorch"):
        export(trained, tmp_path / "models")
    assert not (tmp_path / "models").exists()


def test_answers_that_are_close_but_less_accurate_are_a_fault(trained, made_set):
    reference = Reference(trained, export_examples(trained, [made_set], 16, print).check, labelled=True)
    assert reference.faults(reference.outputs) == []
    turned = {**reference.outputs, "back_azimuth_deg": reference.outputs["back_azimuth_deg"] + 15}
    assert "back_azimuth_deg_mae goes from" in reference.faults(turned)[0]


@needs_int8
def test_int8_copes_with_planted_outliers(trained, made_set, tmp_path):
    """Like GPT-2, a few channels are made a thousand times the rest, without changing the function."""
    examples = export_examples(trained, [made_set], 24, print)
    with torch.no_grad():
        tokens = trained.network.run_stages({"waveform": torch.as_tensor(examples.check["waveform"])})[
            "tokens"
        ]
        for block in trained.network.backbone.h:
            for norm, layer in ((block.ln_1, block.attn.c_attn), (block.ln_2, block.mlp.c_fc)):
                norm.weight[[3, 40]] *= 1000
                norm.bias[[3, 40]] *= 1000
                layer.weight[:, [3, 40]] /= 1000
        expected = trained.network.backbone(tokens[12:])[0].numpy()
    graphs = stage_graphs(inference_copy(trained.network), {"waveform": examples.check["waveform"]}, tmp_path)
    onnx.save(graphs[2].model, tmp_path / "model.onnx")
    quantiser = Quantiser(tmp_path, [{"tokens": row[None].numpy()} for row in tokens[:12]])
    boldest, *_, safest = quantiser.choices()
    assert sum("c_attn" in name or "c_fc" in name for name in boldest) == 4
    assert not any(
        "c_attn" in name or "c_fc" in name for name in safest
    )  # the fallback, should smoothing fail
    for layers, limit in [(boldest, 0.18), (safest, 0.05)]:  # plain int8 would round every other channel to 0
        quantiser.write(layers)
        error = Engine(tmp_path, ["int8"]).run({"tokens": tokens[12:].numpy()})["context"] - expected
        assert 1e-4 < error.std() / expected.std() < limit

    options = ExportOptions(precision="int8", data=[made_set], check_examples=24)
    manifest = export(trained, tmp_path / "models", options)
    fp32, served = (manifest.provenance["checks"][name]["scores"] for name in ("fp32", "served"))
    assert "int8" in {stage.precisions[0] for stage in manifest.stages}
    assert served["p_f1"] >= fp32["p_f1"] - 0.01
    assert served["distance_km_mae"] <= fp32["distance_km_mae"] * 1.03


def test_a_fused_graph_can_leave_each_stage_in_floating_point(trained, tmp_path):
    example = trained.family.example_inputs(trained.config)
    graphs = stage_graphs(inference_copy(trained.network), example, tmp_path)
    onnx.save(fuse(graphs).model, tmp_path / "model.onnx")
    quantiser = Quantiser(tmp_path, [{"waveform": np.asarray(example["waveform"])[:1]}], ["preprocess"])
    choices = quantiser.choices([graph.name for graph in graphs])
    stages = [{name.split("/")[0] for name in layers} for layers in choices]
    assert stages[0] == {"embedder", "backbone", "heads"}
    assert stages[-3:] == [{"backbone", "heads"}, {"embedder", "heads"}, {"embedder", "backbone"}]


@needs_int8
@pytest.mark.parametrize(("exported_with_vnni", "precision"), [(True, "fp32"), (False, "int8")])
def test_without_vnni_only_weights_that_cannot_overflow_run_in_int8(
    trained, tmp_path, monkeypatch, exported_with_vnni, precision
):
    graphs = stage_graphs(
        inference_copy(trained.network), trained.family.example_inputs(trained.config), tmp_path
    )
    onnx.save(graphs[2].model, tmp_path / "model.onnx")
    tokens = np.random.default_rng(0).normal(size=(4, 1, *graphs[2].inputs[0].shape)).astype(np.float32)
    monkeypatch.setattr(int8, "has_vnni", lambda: exported_with_vnni)
    quantiser = Quantiser(tmp_path, [{"tokens": row} for row in tokens])
    quantiser.write(quantiser.choices()[0])
    nodes = engine.openvino_core().read_model(tmp_path / "model.int8.xml").get_ops()
    constants = [node.data for node in nodes if node.get_type_name() == "Constant"]
    largest = max(np.abs(values.astype(int)).max() for values in constants if values.dtype == np.int8)
    assert (largest <= 64) == (precision == "int8")
    monkeypatch.setattr(engine, "has_vnni", lambda: False)
    assert Engine(tmp_path, ["int8", "fp32"]).precision == precision


@pytest.mark.skipif(
    supported_precisions() == {"fp32"}, reason="this CPU has neither int8 nor bf16 instructions"
)
def test_reduced_precision_spares_preprocessing_and_falls_back(trained, made_set, tmp_path, monkeypatch):
    precision = "bf16" if "bf16" in supported_precisions() else "int8"
    manifest = export(
        trained, tmp_path, ExportOptions(precision=precision, data=[made_set], check_examples=32)
    )
    fast = LocalRunner(repository=tmp_path)
    assert fast.precisions["preprocess"] == "fp32"
    assert precision in fast.precisions.values()
    assert manifest.provenance["checks"]["served"]["scores"]["p_f1"] > 0.8
    monkeypatch.setenv("QUAKESERVE_PRECISIONS", "fp32")
    assert set(LocalRunner(repository=tmp_path).precisions.values()) == {"fp32"}
    with pytest.raises(ExportError, match=f"no {precision} instructions"):
        export(trained, tmp_path, ExportOptions(precision=precision, data=[made_set], check_examples=2))


@pytest.mark.parametrize("options", [{"name": "../up"}, {"precision": "fp16"}, {"check_examples": 0}])
def test_bad_options_are_refused_at_once(options):
    with pytest.raises(InputError):
        ExportOptions(**options)


def test_the_inference_libraries_open_no_connection_and_leave_the_home_folder_alone(tmp_path):
    script = (
        "import sys\n"
        "sys.addaudithook(lambda name, _: name in ('socket.connect', 'socket.getaddrinfo') and print(name))\n"
        "import quakeserve.runtime.engine, nncf, onnxruntime, os\n"
        "print(sys.modules['openvino_telemetry'], os.environ['ORT_DISABLE_TELEMETRY'])"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], env={"HOME": str(tmp_path)}, capture_output=True, text=True
    )
    assert done.stdout == "None 1\n", done.stderr
    assert not list(tmp_path.iterdir())
