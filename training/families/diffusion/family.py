"""What the paired diffusion generator declares to the trainer, the exporter and the evaluator."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from torch import Tensor

from quakeserve.client.generating.inputs import CONDITION_VALUES
from quakeserve.common.coverage import Coverage
from quakeserve.common.errors import InputError
from quakeserve.runtime.manifest import Runner
from quakeserve.training.data.event_records import EVENT, PLACE, record_data_table
from quakeserve.training.data.splits import TRAINING, VALIDATION
from quakeserve.training.families.diffusion.model import PRESETS, DiffusionConfig, PairedDiffusion
from quakeserve.training.family import Arrays, Datasets, Family, Score
from quakeserve.training.tasks.generating.pairs import (
    AlignedRecords,
    GeneratorData,
    RecordPairs,
    condition_scales,
    spectrogram_level,
)

if TYPE_CHECKING:
    from quakeserve.training.report import EvaluationRequest, Report


class DiffusionFamily(Family[DiffusionConfig, GeneratorData, PairedDiffusion]):
    name = "diffusion"
    config_type = DiffusionConfig
    data_type = GeneratorData
    presets = PRESETS

    def fitted(self, config: DiffusionConfig, data: GeneratorData) -> DiffusionConfig:
        records = AlignedRecords(data, config.samples, config.lead_s)
        table = records.part(TRAINING)
        if table.empty:
            raise InputError(f"{data.name} leaves no event to train on; add events, or hold out fewer.")
        events = table[EVENT].to_numpy()
        stations = table[PLACE].to_numpy()
        log_mean, log_deviation = spectrogram_level(records)
        measured = {
            "scales": condition_scales(events, stations),
            "coverage": Coverage.of(events, stations),
            "log_mean": log_mean,
            "log_deviation": log_deviation,
        }
        return config.model_copy(update=measured)

    def build(self, config: DiffusionConfig) -> PairedDiffusion:
        return PairedDiffusion(config)

    def datasets(self, config: DiffusionConfig, data: GeneratorData) -> Datasets:
        records = AlignedRecords(data, config.samples, config.lead_s)

        def pairs(split: str, self_pair_fraction: float, jitter_km: float) -> RecordPairs:
            fraction = self_pair_fraction if config.paired else 1.0
            return RecordPairs(records, split, config.scales, config.latent_shape, fraction, jitter_km)

        return Datasets(
            pairs(TRAINING, config.self_pair_fraction, data.event_jitter_km),
            pairs(VALIDATION, 0.0, 0.0),
            event_keys=records.training_keys,
        )

    def data_table(self, trained_on: Mapping[str, Any], paths: Sequence[Path]) -> dict[str, Any]:
        return record_data_table(trained_on, paths)

    def losses(self, network: PairedDiffusion, batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        return network.losses(batch)

    def scores(self, config: DiffusionConfig, outputs: Arrays, batch: Arrays) -> dict[str, Score]:
        return {
            "spectrogram_mse": Score(
                float(np.square(outputs["spectrogram"] - batch["target"]).mean()), "error"
            )
        }

    def settings(self, config: DiffusionConfig) -> dict[str, Any]:
        return config.settings.model_dump(mode="json")

    def example_inputs(self, config: DiffusionConfig) -> Arrays:
        rng = np.random.default_rng(0)
        inputs = {
            "condition": rng.uniform(0, 1, (2, CONDITION_VALUES)),
            "noise": rng.standard_normal((2, *config.latent_shape)),
            "observed": rng.normal(config.log_mean, config.log_deviation, (2, *config.spectrogram_shape)),
            "has_observed": np.array([[0], [1]]),
        }
        return {name: values.astype(np.float32) for name, values in inputs.items()}

    def evaluate(self, runner: Runner, request: "EvaluationRequest") -> "Report":
        from quakeserve.training.tasks.generating.evaluation import evaluate_generator

        return evaluate_generator(runner, request)


FAMILY = DiffusionFamily()
