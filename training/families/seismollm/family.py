"""What SeisMoLLM declares to the trainer, the exporter and the evaluator."""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from torch import Tensor

from quakeserve.runtime.runner import Runner
from quakeserve.training.batches import join_batches
from quakeserve.training.families.seismollm.config import PRESETS, SeisMoLLMConfig
from quakeserve.training.families.seismollm.gpt2 import load_gpt2
from quakeserve.training.families.seismollm.lean import LeanHeads, LeanNetwork
from quakeserve.training.families.seismollm.light import LightNetwork
from quakeserve.training.families.seismollm.model import SeisMoLLM
from quakeserve.training.families.seismollm.paper import PaperNetwork
from quakeserve.training.family import Arrays, Datasets, Family, Score
from quakeserve.training.tasks.picking.datasets import picking_datasets
from quakeserve.training.tasks.picking.example import example_windows
from quakeserve.training.tasks.picking.options import PickingData
from quakeserve.training.tasks.picking.scores import window_scores
from quakeserve.training.tasks.picking.uncertainty import calibration_factor, errors_and_uncertainties

if TYPE_CHECKING:
    from quakeserve.training.report import EvaluationRequest, Report

NETWORK_OF_HEADS: dict[str, Callable[[SeisMoLLMConfig], SeisMoLLM]] = {
    "paper": PaperNetwork,
    "light": LightNetwork,
    "lean": LeanNetwork,
}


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
