"""What a default export or import publishes, one server loads and answers with."""

import json

import numpy as np
import pytest
import torch

from quakeserve.export.pipeline import ExportOptions
from quakeserve.export.seisbench.files import seisbench_models
from quakeserve.export.seisbench.importer import import_seisbench
from quakeserve.server.local import LocalRunner
from support.triton import running_triton, tensors


def saved_seisbench(architecture, folder):
    torch.manual_seed(0)
    getattr(seisbench_models(), architecture)().eval().save(folder / architecture, version_str="1")
    return folder / f"{architecture}.pt.v1"


def ask(server, name, inputs):
    from tritonclient.grpc import InferenceServerClient

    with InferenceServerClient(server.grpc_address) as client:
        answer = client.infer(name, tensors(**inputs))
    return {output.name: answer.as_numpy(output.name) for output in answer.get_response().outputs}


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
