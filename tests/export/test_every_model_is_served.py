"""What a default export or import publishes, one server loads and answers with."""

import json
import shutil

import numpy as np
import pytest
import torch
from tritonclient.grpc import InferenceServerClient
from typer.main import get_command
from typer.testing import CliRunner

from quakeserve.cli.main import app
from quakeserve.export.pipeline import ExportOptions, export
from quakeserve.export.seisbench import import_seisbench, seisbench_models
from quakeserve.runtime.repository import list_models
from quakeserve.runtime.tensors import concrete_shape
from quakeserve.server.local import LocalRunner
from quakeserve.training.checkpoint import Checkpoint
from quakeserve.training.family import family_names, get_family
from support.authors_weights import seisclip_state, seislm_model, seismollm_body, seismollm_head
from support.onnx_pickers import TRAINED_AS, save_picker
from support.triton import running_triton, tensors

# Fewer and narrower layers of the same kinds.
SHRUNK = {
    "diffusion": {
        "samples": 624,
        "autoencoder_width": 8,
        "widths": [8, 8, 8],
        "blocks": 1,
        "sampling_steps": 1,
    },
    "quakeformer": {"layers": 1, "feed_forward_width": 16},
    "seisclip": {"layers": 1, "feed_forward": 16},
    "seislm": {"layers": 1, "feed_forward": 16},
    "seismollm": {"layers": 1, "feed_forward_ratio": 1},
}


def command(*arguments):
    result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, result.output


def saved_seisbench(architecture, folder):
    torch.manual_seed(0)
    getattr(seisbench_models(), architecture)().eval().save(folder / architecture, version_str="1")
    return folder / f"{architecture}.pt.v1"


def ask(server, name, inputs):
    with InferenceServerClient(server.grpc_address) as client:
        answer = client.infer(name, tensors(**inputs))
    return {output.name: answer.as_numpy(output.name) for output in answer.get_response().outputs}


def export_every_preset(repository):
    for family in map(get_family, family_names()):
        for preset in family.presets:
            torch.manual_seed(0)
            config = family.configure(preset, SHRUNK.get(family.name))
            name = f"{family.name}-{preset}"
            export(Checkpoint(family, config, family.build(config).eval()), repository, ExportOptions(name))
            yield name


def import_from_every_source(repository, scratch):
    authors = {
        "seisclip": (seisclip_state, []),
        "seislm": (lambda: {"state_dict": seislm_model().state_dict()}, []),
        "seismollm": (
            lambda: {"model_dict": seismollm_body() | seismollm_head("picking")},
            ["--task", "picking", "--trained-on", "stead"],
        ),
    }
    importers = get_command(app).get_command(None, "import").list_commands(None)
    assert set(importers) == {*authors, "seisbench", "onnx"}, "a new importer belongs in this test"
    for name, (state, options) in authors.items():
        torch.save(state(), scratch / "theirs.pt")
        command("import", name, scratch / "theirs.pt", "--out", scratch / name, *options)
        command("export", scratch / name, "--repository", repository)
        yield name
    for architecture in "PhaseNet", "EQTransformer":
        command("import", "seisbench", saved_seisbench(architecture, scratch), "--repository", repository)
        yield architecture.lower()
    graph = save_picker(scratch / "theirs.onnx", (1, 1000, 3))
    command("import", "onnx", graph, "--name", "own", *TRAINED_AS, "--repository", repository)
    yield "own"


@pytest.fixture
def scratch(tmp_path):
    yield tmp_path
    shutil.rmtree(tmp_path)  # hundreds of MB, which pytest would keep


def test_one_server_answers_with_every_preset_and_every_import(scratch):
    repository = scratch / "models"
    names = {*export_every_preset(repository), *import_from_every_source(repository, scratch)}
    manifests = list_models(repository)
    pickers = {one.name for one in manifests if one.outputs[0].name == "phase_probability"}
    assert {one.name for one in manifests} == names | {f"{name}-picks" for name in pickers}
    random = np.random.default_rng(0)
    with running_triton(repository) as server:
        for manifest in manifests:
            inputs = {
                spec.name: random.uniform(size=(1, *concrete_shape(spec))).astype(np.float32)
                for spec in manifest.inputs
            }
            answer = ask(server, manifest.name, inputs)
            assert set(answer) == {spec.name for spec in manifest.outputs}
            for spec in manifest.outputs:
                assert answer[spec.name].shape == (1, *concrete_shape(spec)), manifest.name
                assert np.isfinite(answer[spec.name]).all(), manifest.name


def test_a_stored_table_that_declares_a_waveform_which_it_never_reads_is_served(tmp_path):
    repository = tmp_path / "models"
    import_seisbench(saved_seisbench("PhaseNet", tmp_path), repository)
    inputs = {"waveform": np.random.default_rng(0).normal(size=(1, 3, 3001)).astype(np.float32)}
    expected = LocalRunner("phasenet-picks", repository).run(inputs)["picks"]

    path = repository / "phasenet-picks/1/manifest.json"
    stored = json.loads(path.read_text())
    assert [spec["name"] for spec in stored["stages"][-1]["inputs"]] == ["phase_probability"]
    stored["stages"][-1]["inputs"].insert(0, stored["inputs"][0])
    path.write_text(json.dumps(stored))
    np.testing.assert_array_equal(LocalRunner("phasenet-picks", repository).run(inputs)["picks"], expected)
    with running_triton(repository) as server:
        np.testing.assert_allclose(ask(server, "phasenet-picks", inputs)["picks"], expected, atol=1e-5)


@pytest.mark.parametrize("fused", [False, True])
def test_a_picker_that_gives_only_curves_is_published_for_a_gpu(tmp_path, fused):
    options = ExportOptions(target="onnxruntime", precision="fp32", fused=fused)
    import_seisbench(saved_seisbench("PhaseNet", tmp_path), tmp_path / "models", options)
    inputs = {"waveform": np.ones((1, 3, 3001), np.float32)}
    assert LocalRunner("phasenet-picks", tmp_path / "models").run(inputs)["picks"].shape == (1, 32, 8)
