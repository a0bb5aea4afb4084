"""What SeisCLIP declares to the trainer, the exporter and the evaluator."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from torch import Tensor

from quakeserve.runtime.runner import Runner
from quakeserve.training.families.seisclip.config import PRESETS, SeisCLIPConfig
from quakeserve.training.families.seisclip.heads import ClassHead
from quakeserve.training.families.seisclip.model import SeisCLIP
from quakeserve.training.family import Arrays, Datasets, Family, Score
from quakeserve.training.tasks.picking.example import example_windows
from quakeserve.training.tasks.windows.classes import class_datasets, class_scores, deciding_threshold
from quakeserve.training.tasks.windows.options import EventData, event_data_table
from quakeserve.training.tasks.windows.pairs import INFO_SCALES, pair_datasets, pair_scores
from quakeserve.training.tasks.windows.ranges import measured_limits
from quakeserve.training.tasks.windows.stations import location_scores, measure_region, station_datasets
from quakeserve.training.tasks.windows.traces import RATE_HZ, find_classes

if TYPE_CHECKING:
    from quakeserve.training.report import EvaluationRequest, Report


class SeisCLIPFamily(Family[SeisCLIPConfig, EventData, SeisCLIP]):
    name = "seisclip"
    config_type = SeisCLIPConfig
    data_type = EventData
    presets = PRESETS

    def fitted(self, config: SeisCLIPConfig, data: EventData) -> SeisCLIPConfig:
        if config.classifies and not config.classes:
            config = config.model_copy(update={"classes": find_classes(data)})
        if config.multi_station and not (config.region and config.source_scale_km):
            region, scale_km = measure_region(data, config.window.classes)
            config = config.model_copy(
                update={
                    "region": config.region or region,
                    "source_scale_km": config.source_scale_km or scale_km,
                }
            )
        limits = {} if config.task == "pretraining" else measured_limits(config.window, data)
        return config.model_copy(update={"ranges": {}, "constant_errors": {}} | limits)

    def build(self, config: SeisCLIPConfig) -> SeisCLIP:
        return SeisCLIP(config)

    def data_table(self, trained_on: Mapping[str, Any], paths: Sequence[Path]) -> dict[str, Any]:
        return event_data_table(trained_on, paths)

    def datasets(self, config: SeisCLIPConfig, data: EventData) -> Datasets:
        if config.multi_station:
            return station_datasets(config.window, data)
        return (pair_datasets if config.task == "pretraining" else class_datasets)(config.window, data)

    def losses(self, network: SeisCLIP, batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        return network.losses(batch)

    def calibrate(self, network: SeisCLIP, validation: Mapping[str, Tensor]) -> None:
        accuracy = network.config.decided_accuracy
        if accuracy is None or not isinstance(network.heads, ClassHead):
            return
        parts = [
            network.run_stages({"waveform": waveform})["class_probability"].cpu().numpy()
            for waveform in validation["waveform"].split(self.max_batch_size)
        ]
        threshold = deciding_threshold(np.concatenate(parts), validation["label"].cpu().numpy(), accuracy)
        network.heads.min_probability.fill_(threshold)

    def scores(self, config: SeisCLIPConfig, outputs: Arrays, batch: Arrays) -> dict[str, Score]:
        if config.task == "pretraining":
            return pair_scores(outputs)
        return (location_scores if config.task == "location" else class_scores)(outputs, batch)

    def settings(self, config: SeisCLIPConfig) -> dict[str, Any]:
        return config.window.as_json()

    def example_inputs(self, config: SeisCLIPConfig) -> Arrays:
        rng = np.random.default_rng(0)
        if not config.multi_station:
            windows = example_windows(config.window_samples, RATE_HZ)
            info = rng.uniform(0, 0.5, (len(windows), len(INFO_SCALES))).astype(np.float32)
            return {"waveform": windows, **({"event_info": info} if config.task == "pretraining" else {})}
        windows = example_windows(config.window_samples, RATE_HZ, 12).reshape(4, 3, 3, -1)
        position_km = rng.normal(size=(4, 3, 3)) * (3 * (config.source_scale_km or 1)) * np.array([1, 1, 0])
        return {"station_waveforms": windows, "station_position_km": position_km.astype(np.float32)}

    def evaluate(self, runner: Runner, request: "EvaluationRequest") -> "Report":
        from quakeserve.training.tasks.windows.evaluation import evaluate_window_model

        return evaluate_window_model(runner, request)


FAMILY = SeisCLIPFamily()
