"""What QuakeFormer declares to the trainer, the exporter and the evaluator."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from torch import Tensor

from quakeserve.client.shaking.inputs import PGA, SITE_VALUES, VS30, station_rows
from quakeserve.common.geography import distance_km
from quakeserve.runtime.runner import Runner
from quakeserve.training.data.event_records import record_data_table
from quakeserve.training.families.quakeformer.config import PRESETS, QuakeFormerConfig
from quakeserve.training.families.quakeformer.fitting import fitted_config
from quakeserve.training.families.quakeformer.masking import MaskedEvents
from quakeserve.training.families.quakeformer.model import QuakeFormer
from quakeserve.training.family import Arrays, Datasets, Family, Score
from quakeserve.training.tasks.shaking.data import Records, ShakingData

if TYPE_CHECKING:
    from quakeserve.training.report import EvaluationRequest, Report

EXAMPLE_SITES = 24
EXAMPLE_STATIONS = 8


class QuakeFormerFamily(Family[QuakeFormerConfig, ShakingData, QuakeFormer]):
    name = "quakeformer"
    config_type = QuakeFormerConfig
    data_type = ShakingData
    presets = PRESETS
    task_modules = ("heads", "waves")
    max_batch_size = 16

    def fitted(self, config: QuakeFormerConfig, data: ShakingData) -> QuakeFormerConfig:
        return fitted_config(config, data)

    def build(self, config: QuakeFormerConfig) -> QuakeFormer:
        return QuakeFormer(config)

    def datasets(self, config: QuakeFormerConfig, data: ShakingData) -> Datasets:
        records = Records(data, config.waveforms)
        training, validation = (
            MaskedEvents(records, part, config, data) for part in ("training", "validation")
        )
        return Datasets(training, validation)

    def data_table(self, trained_on: Mapping[str, Any], paths: Sequence[Path]) -> dict[str, Any]:
        return record_data_table(trained_on, paths)

    def losses(self, network: QuakeFormer, batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        return network.losses(batch)

    def calibrate(self, network: QuakeFormer, validation: Mapping[str, Tensor]) -> None:
        network.calibrate(validation)

    def scores(self, config: QuakeFormerConfig, outputs: Arrays, batch: Arrays) -> dict[str, Score]:
        squares = np.square(outputs["ln_pga"] - batch["true_ln_pga"])
        targets = batch["is_target"] > 0
        if config.early_warning:
            event = batch["true_event"]
            errors = {
                "ln_pga_rmse": np.sqrt(squares[targets].mean()),
                "magnitude_mae": np.abs(outputs["magnitude"][:, 0] - event[:, 3]).mean(),
                "epicentre_km": distance_km(outputs["epicentre_deg"], event[:, :2]).mean(),
            }
        else:
            informed = batch["stations"][..., PGA].any(1, keepdims=True)
            cases = {"forecast_rmse": targets & ~informed, "interpolation_rmse": targets & informed}
            errors = {name: np.sqrt(squares[case].mean()) for name, case in cases.items() if case.any()}
        return {name: Score(float(value), "error") for name, value in errors.items()}

    def settings(self, config: QuakeFormerConfig) -> dict[str, Any]:
        # A client refuses a setting that it does not know, so one that was not measured is left out.
        return config.settings.model_dump(mode="json", exclude=None if config.vs30_mps else {"vs30_mps"})

    def example_inputs(self, config: QuakeFormerConfig) -> Arrays:
        rng = np.random.default_rng(0)
        event = np.array(config.typical_event)
        sites = np.zeros((2, EXAMPLE_SITES + EXAMPLE_STATIONS, SITE_VALUES))
        sites[..., :2] = event[:2] + rng.normal(0, 0.3, (*sites.shape[:2], 2))
        sites[..., VS30] = rng.uniform(200, 900, sites.shape[:2])
        observing = sites[:, EXAMPLE_SITES:]
        pga_gal = np.exp(
            [config.equation.ln_pga(event, rows) + rng.normal(0, 0.5, len(rows)) for rows in observing]
        )
        inputs = {
            "sites": sites[:, :EXAMPLE_SITES],
            "stations": np.array(
                [station_rows(*pair, config.waveforms) for pair in zip(observing, pga_gal, strict=True)]
            ),
            **(
                {"elapsed_s": np.array([[1.0], [2.0]])}
                if config.early_warning
                else {"event": np.tile(event, (2, 1))}
            ),
        }
        if config.waveforms:
            inputs["waveform"] = pga_gal[..., None, None] * rng.normal(
                0, 0.3, (*pga_gal.shape, 3, config.window.samples)
            )
        return {name: values.astype(np.float32) for name, values in inputs.items()}

    def evaluate(self, runner: Runner, request: "EvaluationRequest") -> "Report":
        from quakeserve.training.tasks.shaking.evaluation import evaluate_shaking

        return evaluate_shaking(runner, request, "QuakeFormer")


FAMILY = QuakeFormerFamily()
