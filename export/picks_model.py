"""`<name>-picks`: a picker's stages and one more, for clients that want picks and not curves."""

import shutil
from collections.abc import Callable
from pathlib import Path

import numpy as np
import torch

from quakeserve.client.picking.picker_settings import PickerSettings
from quakeserve.common.atomic import scratch_folder
from quakeserve.export.checks import Reference
from quakeserve.export.cpu import BuiltStage, CpuBuilder
from quakeserve.export.gpu import GpuBuilder
from quakeserve.export.graphs import stage_graphs
from quakeserve.export.pick_table import COLUMNS, UNKNOWN, PickTable
from quakeserve.runtime.manifest import Manifest
from quakeserve.runtime.repository import publish_version, stage_folder, version_folder
from quakeserve.training.batches import as_tensors
from quakeserve.training.checkpoint import MODEL_CARD_FILE
from quakeserve.training.family import Arrays

CHECK_ROWS = 4


class _TableReference(Reference):
    """The table in PyTorch for random curves, with from no peaks to more than it has room for."""

    def __init__(self, network: PickTable, picker: Manifest) -> None:
        random = np.random.default_rng(0)
        self.inputs = {
            spec.name: random.uniform(0, 400, (CHECK_ROWS, *spec.shape)).astype(np.float32)
            for spec in (*picker.inputs, *picker.outputs)
        }
        curves = self.inputs["phase_probability"]
        curves /= 400
        curves[0] = 0
        curves[1, :, curves.shape[2] // 8 :] = 0
        self.inputs["waveform"][2, 1] = 0
        self.labelled = False
        self.output_names = ["picks"]
        with torch.no_grad():
            self.outputs = {"picks": network.run_stages(as_tensors(self.inputs))["picks"].numpy()}

    def differences(self, outputs: Arrays) -> dict[str, float]:
        """All or nothing, since the stage only selects values."""
        is_same = np.allclose(outputs["picks"], self.outputs["picks"], rtol=0, atol=1e-3)
        return {"picks": 0.0 if is_same else 1.0}


def build_table_stage(picker: Manifest, scratch: Path, report: Callable[[str], None]) -> BuiltStage:
    """The last stage, built and checked for the picker's target."""
    names = [spec.name for spec in (*picker.inputs, *picker.outputs)]
    network = PickTable(names, PickerSettings.model_validate(picker.settings)).eval()
    reference = _TableReference(network, picker)
    builder: CpuBuilder | GpuBuilder
    if picker.target == "openvino":
        builder = CpuBuilder(reference, None, "fp32", report)
    else:
        builder = GpuBuilder(reference, None, picker.target, "fp32", picker.max_batch_size, report)
    stages, _ = builder.build(stage_graphs(network, reference.inputs, scratch), False, scratch)
    return stages[0]


def publish_picks_model(repository: Path, picker: Manifest, name: str, table: BuiltStage) -> Manifest:
    """It gets copies of the published `picker`'s stages, so that each model rolls out and back on its own."""
    origin = {"model": picker.name, "version": picker.version}
    manifest = picker.model_copy(
        update={
            "name": name,
            "stages": (*picker.stages, table.spec()),
            "outputs": table.graph.outputs,
            "provenance": {"picks_of": origin, "columns": list(COLUMNS), "unknown": UNKNOWN},
        }
    )
    with scratch_folder() as scratch:
        folders = {table.graph.name: table.folder}
        for stage in picker.stages:
            folders[stage.name] = scratch / stage.name
            # A fused model's card lies among its graphs.
            skipped = shutil.ignore_patterns(MODEL_CARD_FILE)
            shutil.copytree(stage_folder(repository, picker, stage), folders[stage.name], ignore=skipped)
        extra_files = {}
        if (version_folder(repository, picker.name, picker.version) / MODEL_CARD_FILE).is_file():
            extra_files[MODEL_CARD_FILE] = scratch / MODEL_CARD_FILE
            extra_files[MODEL_CARD_FILE].write_text(_model_card(name, picker), encoding="utf-8")
        return publish_version(repository, manifest, folders, extra_files)


def _model_card(name: str, picker: Manifest) -> str:
    return (
        f"# {name}\n\n"
        f"The stages of `{picker.name}` version {picker.version}, and one more that tabulates picks.\n"
        f"That version's [model card](../../{picker.name}/{picker.version}/{MODEL_CARD_FILE}) gives the "
        "accuracy, limits, training data and terms.\n"
    )
