"""What SeisLM declares to the trainer, the exporter and the evaluator."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from torch import Tensor

from quakeserve.runtime.runner import Runner
from quakeserve.training.families.seislm.config import PRESETS, SeisLMConfig
from quakeserve.training.families.seislm.model import SeisLM
from quakeserve.training.family import Arrays, Datasets, Family, Score
from quakeserve.training.options import Options, parse_options
from quakeserve.training.tasks.picking.datasets import picking_datasets
from quakeserve.training.tasks.picking.example import example_windows
from quakeserve.training.tasks.picking.options import PickingData
from quakeserve.training.tasks.picking.scores import window_scores
from quakeserve.training.tasks.unlabelled.windows import UnlabelledData, unlabelled_datasets
from quakeserve.training.tasks.windows.classes import class_datasets, class_scores
from quakeserve.training.tasks.windows.options import EventData, event_data_table
from quakeserve.training.tasks.windows.ranges import measured_limits
from quakeserve.training.tasks.windows.traces import find_classes

if TYPE_CHECKING:
    from quakeserve.training.report import EvaluationRequest, Report

_DATA_OF_TASK: dict[str, type[Options]] = {
    "pretraining": UnlabelledData,
    "picking": PickingData,
    "classification": EventData,
}


class SeisLMFamily(Family[SeisLMConfig, Options, SeisLM]):
    name = "seislm"
    config_type = SeisLMConfig
    data_type = UnlabelledData
    presets = PRESETS
    max_batch_size = 32  # the paper's 749 tokens make 27 MB of attention scores a window

    def fitted(self, config: SeisLMConfig, data: Options) -> SeisLMConfig:
        if not isinstance(data, EventData):
            return config.model_copy(update={"ranges": {}})
        config = config.model_copy(update={"classes": config.classes or find_classes(data)})
        return config.model_copy(update=measured_limits(config.window, data))

    def build(self, config: SeisLMConfig) -> SeisLM:
        return SeisLM(config)

    def data_options(self, config: SeisLMConfig, table: Mapping[str, Any]) -> Options:
        return parse_options(_DATA_OF_TASK[config.task], table, "data")

    def data_table(self, trained_on: Mapping[str, Any], paths: Sequence[Path]) -> dict[str, Any]:
        return event_data_table(trained_on, paths)

    def datasets(self, config: SeisLMConfig, data: Options) -> Datasets:
        if isinstance(data, PickingData):
            return picking_datasets(config.picker, data)
        if isinstance(data, EventData):
            return class_datasets(config.window, data)
        return unlabelled_datasets(config.picker.window_samples, UnlabelledData.model_validate(data))

    def losses(self, network: SeisLM, batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        return network.losses(batch)

    def scores(self, config: SeisLMConfig, outputs: Arrays, batch: Arrays) -> dict[str, Score]:
        if config.task == "picking":
            return window_scores(config.picker, outputs, batch)
        return class_scores(outputs, batch) if config.task == "classification" else {}

    def settings(self, config: SeisLMConfig) -> dict[str, Any]:
        return config.picker.model_dump(mode="json") if config.task == "picking" else config.window.as_json()

    def example_inputs(self, config: SeisLMConfig) -> Arrays:
        return {"waveform": example_windows(config.picker.window_samples, config.picker.sampling_rate_hz)}

    def evaluate(self, runner: Runner, request: "EvaluationRequest") -> "Report":
        from quakeserve.training.tasks.picking.detection_phase_onset import evaluate_with_three_tasks
        from quakeserve.training.tasks.windows.evaluation import evaluate_window_model

        picks = any(output.name == "phase_probability" for output in runner.manifest.outputs)
        return (evaluate_with_three_tasks if picks else evaluate_window_model)(runner, request)


FAMILY = SeisLMFamily()
