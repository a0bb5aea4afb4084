"""What SeisCLIP declares to the trainer, the exporter and the evaluator."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from torch import Tensor, nn

from quakeserve.common.errors import InputError
from quakeserve.runtime.manifest import Runner
from quakeserve.training.checkpoint import Checkpoint
from quakeserve.training.families.seisclip.encoder import PRESETS, SeisCLIPConfig
from quakeserve.training.families.seisclip.model import ClassHead, SeisCLIP
from quakeserve.training.family import Arrays, Datasets, Family, Score
from quakeserve.training.importing import ForeignWeights, file_provenance, read_state_dict, save_imported
from quakeserve.training.tasks.picking.augmentation import example_windows
from quakeserve.training.tasks.windows.examples import (
    INFO_SCALES,
    class_datasets,
    class_scores,
    deciding_threshold,
    location_scores,
    measure_region,
    pair_datasets,
    pair_scores,
    station_datasets,
)
from quakeserve.training.tasks.windows.ranges import measured_limits
from quakeserve.training.tasks.windows.traces import RATE_HZ, EventData, event_data_table, find_classes

if TYPE_CHECKING:
    from quakeserve.training.report import EvaluationRequest, Report

AUTHORS_CLASSES = ("earthquake", "explosion", "surface event")
_FORM_OF_POSITIONS = {46: 120, 238: 600}
_STEM_OF_SHAPE: dict[tuple[int, ...], str] = {(1, 3, 5, 5): "5x5", (1, 3, 3, 5): "3x5-padded"}
_RENAMES = [
    (r"^embedder\.stem", "spec.conv1"),
    (r"^embedder\.patches", "spec.v.patch_embed.proj"),
    (r"^backbone\.class_token", "spec.v.cls_token"),
    (r"^backbone\.distillation_token", "spec.v.dist_token"),
    (r"^backbone\.positions", "spec.v.pos_embed"),
    (r"^backbone\.transformer", "spec.v"),
    (r"\.attention_norm\.", ".norm1."),
    (r"\.feed_forward_norm\.", ".norm2."),
    (r"\.qkv\.", ".attn.qkv."),
    (r"\.mix\.", ".attn.proj."),
    (r"\.expand\.", ".mlp.fc1."),
    (r"\.contract\.", ".mlp.fc2."),
    (r"^(heads\.info_layers\.\d)\.norm", r"\1.batchnorm"),
    (r"^heads\.info_layers\.0", "info.FCN_input"),
    (r"^heads\.info_layers\.1", "info.FCN.0"),
    (r"^heads\.info_layers\.2", "info.FCN.1"),
    (r"^heads\.info_projection\.weight", "info.proj"),
    (r"^heads\.log_scale", "logit_scale_at"),
]
_CLASSIFIER_RENAMES = [(r"^classifier\.0", "lin1.linear.0"), (r"^classifier\.2", "lin2")]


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

    def for_serving(self, config: SeisCLIPConfig, validation_scores: Mapping[str, float]) -> SeisCLIPConfig:
        unlearnt = [
            name
            for name, error in config.constant_errors.items()
            if validation_scores.get(f"{name}_mae", 0) >= error and name not in config.withheld_outputs
        ]
        return config.model_copy(update={"withheld_outputs": (*config.withheld_outputs, *unlearnt)})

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


# The state dict of SeisCLIP's authors' code, with or without their event classifier.


def _form(weights: ForeignWeights) -> dict[str, Any]:
    stem, positions = weights.get("spec.conv1.weight", 4).shape, weights.get("spec.v.pos_embed", 3).shape[1]
    if tuple(stem) not in _STEM_OF_SHAPE:
        raise weights.error(f"its stem has the shape {list(stem)}")
    if positions not in _FORM_OF_POSITIONS:
        raise weights.error(f"it has {positions} positions, where 120 frames make 46 and 600 make 238")
    return {"stem": _STEM_OF_SHAPE[tuple(stem)], "stft_form": _FORM_OF_POSITIONS[positions]}


def import_seisclip(
    path: Path, out: Path, classifier: Path | None = None, classes: Sequence[str] = ()
) -> Checkpoint:
    """The STFT's form and the stem are read off the tensors."""
    if classes and classifier is None:
        raise InputError("Class names belong to a classifier; give its file too.")
    weights = ForeignWeights(read_state_dict(path, "state_dict"), path, "SeisCLIP")
    task = {"task": "classification", "classes": classes or AUTHORS_CLASSES} if classifier else {}
    config = FAMILY.configure("paper", _form(weights) | task)
    network, provenance = FAMILY.build(config).eval(), {"imported": file_provenance(path)}

    weights.discard(r"spec\.(mlp_head|v\.head|v\.head_dist)\..+")
    weights.tensors["spec.conv1.weight"] = weights.get("spec.conv1.weight").flip(1)  # E, N, Z to Z, N, E
    if classifier is None:
        weights.tensors["info.proj"] = weights.get("info.proj", 2).T
        weights.tensors["logit_scale_at"] = weights.get("logit_scale_at").squeeze()
        weights.load_into(network, _RENAMES)
    else:
        weights.discard(r"info\..+|logit_scale_at")
        weights.load_into(
            nn.ModuleDict({"embedder": network.embedder, "backbone": network.backbone}), _RENAMES
        )
        expected = f"SeisCLIP's classifier of {len(config.classes)} classes"
        head = ForeignWeights(read_state_dict(classifier, "state_dict"), classifier, expected)
        head.load_into(network.heads, _CLASSIFIER_RENAMES)
        provenance["imported_classifier"] = file_provenance(classifier)

    return save_imported(Checkpoint(FAMILY, config, network, provenance=provenance), out)
