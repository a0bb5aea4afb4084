"""An output that is no better than a constant reaches no client."""

import numpy as np
import onnx
import pytest
from tritonclient.grpc import InferenceServerClient

from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.export.checks import ExportError
from quakeserve.export.pipeline import ExportOptions, export
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.runtime.repository import list_versions, model_names, read_manifest, stage_folder
from quakeserve.server.local import LocalRunner
from quakeserve.training.checkpoint import load_checkpoint
from support.backends import using_backend
from support.toy_model import publish_toy_model
from support.triton import running_triton, tensors


def made_by_graphs(repository, manifest):
    graphs = (
        onnx.load(stage_folder(repository, manifest, stage) / "model.onnx") for stage in manifest.stages
    )
    return {port.name for model in graphs for port in model.graph.output}


def picker_withholding(*names):
    checkpoint = load_checkpoint("seismollm")
    checkpoint.provenance = {}
    picker = checkpoint.config.picker.model_copy(update={"withheld_outputs": names})
    checkpoint.config = checkpoint.config.model_copy(update={"picker": picker})
    return checkpoint


def test_no_bundled_graph_has_one():
    for name in model_names(BUNDLED_REPOSITORY):
        for version in list_versions(BUNDLED_REPOSITORY, name):
            manifest = read_manifest(BUNDLED_REPOSITORY, name, version)
            assert not manifest.withheld & made_by_graphs(BUNDLED_REPOSITORY, manifest)


def test_an_export_leaves_them_out_with_all_that_only_they_need(tmp_path):
    checkpoint = picker_withholding("magnitude", "back_azimuth_deg", "back_azimuth_uncertainty_deg")
    manifest = export(checkpoint, tmp_path)
    assert not made_by_graphs(tmp_path, manifest) & {*manifest.withheld, "polarisation"}
    inputs = checkpoint.family.example_inputs(checkpoint.config)
    assert set(LocalRunner(repository=tmp_path).run(inputs)) == (
        set(checkpoint.network.output_names()) - manifest.withheld
    )
    p = LocalRunner("seismollm-picks", tmp_path).run(inputs)["picks"][0, 0]
    assert p[5] > 0 and p[6:].tolist() == [-1, -1]


def test_a_model_with_nothing_else_is_refused(tmp_path):
    every_output = load_checkpoint("seismollm").network.output_names()
    with pytest.raises(ExportError, match="every output"):
        export(picker_withholding(*every_output), tmp_path, ExportOptions(picks=False))


@pytest.mark.parametrize("backend", ["native", "python"])
def test_one_in_a_stored_graph_is_not_served(tmp_path, backend):
    settings = PickerSettings(withheld_outputs=("magnitude",))
    publish_toy_model(tmp_path, "staged", settings=settings)
    publish_toy_model(tmp_path, "fused", settings=settings, fused=True)
    waveform = np.random.default_rng(0).normal(size=(1, 3, 6000)).astype(np.float32)
    served = {"phase_probability", "polarity_up", "distance_km", "back_azimuth_deg"}
    with (
        using_backend(backend),
        running_triton(tmp_path) as server,
        InferenceServerClient(server.grpc_address) as client,
    ):
        for name in "staged", "fused":
            assert set(LocalRunner(name, tmp_path).run({"waveform": waveform})) == served
            answer = client.infer(name, tensors(waveform=waveform)).get_response()
            assert {output.name for output in answer.outputs} == served
        assert {output.name for output in client.get_model_metadata("staged_heads").outputs} == served
