"""What SeisMoLLM declares to the trainer, the exporter and the evaluator."""

import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from torch import Tensor

from quakeserve.runtime.manifest import Runner
from quakeserve.training.checkpoint import Checkpoint
from quakeserve.training.families.seismollm.config import PRESETS, SeisMoLLMConfig
from quakeserve.training.families.seismollm.gpt2 import load_gpt2
from quakeserve.training.families.seismollm.lean import LeanHeads, LeanNetwork
from quakeserve.training.families.seismollm.light import LightNetwork
from quakeserve.training.families.seismollm.model import SeisMoLLM
from quakeserve.training.families.seismollm.paper import PaperNetwork
from quakeserve.training.family import Arrays, Datasets, Family, Score, join_batches
from quakeserve.training.importing import ForeignWeights, file_provenance, read_state_dict, save_imported
from quakeserve.training.nn.layers import LoraOptions
from quakeserve.training.tasks.picking.augmentation import example_windows
from quakeserve.training.tasks.picking.datasets import picking_datasets
from quakeserve.training.tasks.picking.scores import (
    calibration_factor,
    errors_and_uncertainties,
    window_scores,
)
from quakeserve.training.tasks.picking.sources import PickingData

if TYPE_CHECKING:
    from quakeserve.training.report import EvaluationRequest, Report

NETWORK_OF_HEADS: dict[str, Callable[[SeisMoLLMConfig], SeisMoLLM]] = {
    "paper": PaperNetwork,
    "light": LightNetwork,
    "lean": LeanNetwork,
}

WINDOWS = {
    "stead": {"sampling_rate_hz": 100.0, "window_samples": 6000, "step_samples": 3000},
    "diting": {"sampling_rate_hz": 50.0, "window_samples": 8192, "step_samples": 4096},
}
LORA_ALPHA = 16.0  # the authors' setting, which their files do not record
_GPT2 = "llm_blocks.llm.base_model.model."
_RENAMES = (
    (r"^embedder\.blocks\.", "convs."),
    (r"\.branches\.(\d+)\.project\.", r".convs.\1.in_proj."),
    (r"\.branches\.(\d+)\.filter\.", r".convs.\1."),
    (r"\.mix\.conv\.", ".out_proj."),
    (r"\.mix\.norm\.", ".norm."),
    (r"\.base\.", ".base_layer."),
    (r"\.down\.", ".lora_A.default."),
    (r"\.up\.", ".lora_B.default."),
    (r"^backbone\.", _GPT2),
    (r"^heads\.layers\.", "out_head.up_layers."),
    (r"^heads\.convs\.", "out_head.convs."),
)


class SeisMoLLMFamily(Family[SeisMoLLMConfig, PickingData, SeisMoLLM]):
    name = "seismollm"
    config_type = SeisMoLLMConfig
    data_type = PickingData
    presets = PRESETS

    def build(self, config: SeisMoLLMConfig) -> SeisMoLLM:
        return NETWORK_OF_HEADS[config.heads](config)

    def load_pretrained(self, network: SeisMoLLM, config: SeisMoLLMConfig) -> None:
        if config.gpt2_weights and config.backbone == "gpt2":
            load_gpt2(network.adapted_module(), config.gpt2_weights)

    def datasets(self, config: SeisMoLLMConfig, data: PickingData) -> Datasets:
        return picking_datasets(config.picker, data)

    def losses(self, network: SeisMoLLM, batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        return network.losses(network(batch["waveform"]), batch)

    def calibrate(self, network: SeisMoLLM, validation: Mapping[str, Tensor]) -> None:
        if not isinstance(network.heads, LeanHeads):
            return
        scales = network.heads.uncertainty_scales.fill_(1)
        parts = []
        for waveform in validation["waveform"].split(self.max_batch_size):
            tensors = network.run_stages({"waveform": waveform})
            parts.append({name: tensors[name].cpu().numpy() for name in network.output_names()})
        labels = {name: values.cpu().numpy() for name, values in validation.items()}
        found = errors_and_uncertainties(network.config.picker, join_batches(parts), labels)
        for index, (name, (errors, stated)) in enumerate(found.items()):
            scales[index] = calibration_factor(name, errors, stated)

    def scores(self, config: SeisMoLLMConfig, outputs: Arrays, batch: Arrays) -> dict[str, Score]:
        return window_scores(config.picker, outputs, batch)

    def settings(self, config: SeisMoLLMConfig) -> dict[str, Any]:
        return config.picker.model_dump(mode="json")

    def example_inputs(self, config: SeisMoLLMConfig) -> Arrays:
        return {"waveform": example_windows(config.picker.window_samples, config.picker.sampling_rate_hz)}

    def circular_outputs(self) -> Sequence[str]:
        return ("back_azimuth_deg",)

    def evaluate(self, runner: Runner, request: "EvaluationRequest") -> "Report":
        from quakeserve.training.tasks.picking.evaluation import evaluate_picker

        return evaluate_picker(runner, request)


FAMILY = SeisMoLLMFamily()


# A checkpoint from the training code of SeisMoLLM's authors, as one of our `paper` preset.


def import_seismollm(path: Path, folder: Path, task: str, trained_on: str) -> Checkpoint:
    """LoRA stays unmerged. Neither `task` nor `trained_on` can be told from the file."""
    weights = ForeignWeights(read_state_dict(path, "model_dict"), path, f"a SeisMoLLM for {task}")
    weights.discard(re.escape(_GPT2) + r"(wte\.weight|h\.\d+\.attn\.(masked_)?bias)")  # unused; causal masks
    rank = len(weights.get(f"{_GPT2}h.0.attn.c_attn.lora_A.default.weight", axes=2))
    if not 1 <= rank <= 768:
        raise weights.error(f"its adapters have rank {rank}")
    for name in weights.tensors:
        if name.endswith(".base_layer.weight"):  # GPT-2 stores (in, out)
            weights.tensors[name] = weights.get(name, axes=2).T
    config = FAMILY.configure("paper", {"tasks": [task], "picker": WINDOWS[trained_on]})
    provenance = {"imported": {"from": "SeisMoLLM", "trained_on": trained_on, **file_provenance(path)}}
    checkpoint = Checkpoint(FAMILY, config, FAMILY.build(config), provenance=provenance)
    checkpoint.add_lora(LoraOptions(rank=rank, alpha=LORA_ALPHA))
    last_layer = "out_head.out_conv." if task == "picking" else "out_head.lin."
    weights.load_into(checkpoint.network, [*_RENAMES, (r"^heads\.out\.", last_layer)])
    return save_imported(checkpoint, folder)
