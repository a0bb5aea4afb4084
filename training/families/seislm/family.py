"""What SeisLM declares to the trainer, the exporter and the evaluator."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import torch
from torch import Tensor

from quakeserve.runtime.manifest import Runner
from quakeserve.training.checkpoint import Checkpoint
from quakeserve.training.families.seislm.encoder import PRESETS, SeisLMConfig
from quakeserve.training.families.seislm.model import SeisLM
from quakeserve.training.family import Arrays, Datasets, Family, Score
from quakeserve.training.importing import ForeignWeights, file_provenance, read_state_dict, save_imported
from quakeserve.training.options import Options, parse_options
from quakeserve.training.tasks.picking.augmentation import example_windows
from quakeserve.training.tasks.picking.datasets import picking_datasets
from quakeserve.training.tasks.picking.scores import window_scores
from quakeserve.training.tasks.picking.sources import PickingData
from quakeserve.training.tasks.unlabelled import UnlabelledData, unlabelled_datasets
from quakeserve.training.tasks.windows.examples import class_datasets, class_scores
from quakeserve.training.tasks.windows.ranges import measured_limits
from quakeserve.training.tasks.windows.traces import EventData, event_data_table, find_classes

if TYPE_CHECKING:
    from quakeserve.training.report import EvaluationRequest, Report

_DATA_OF_TASK: dict[str, type[Options]] = {
    "pretraining": UnlabelledData,
    "picking": PickingData,
    "classification": EventData,
}

_BODY = "model.wav2vec2."
_POSITIONS = f"{_BODY}encoder.pos_conv_embed.conv."
_RENAMES = [
    (r"^embedder\.conv_layers", f"{_BODY}feature_extractor.conv_layers"),
    (r"^embedder\.", f"{_BODY}feature_projection."),
    (r"^backbone\.positions\.gain", f"{_POSITIONS}weight_g"),
    (r"^backbone\.positions\.direction", f"{_POSITIONS}weight_v"),
    (r"^backbone\.positions\.", _POSITIONS),
    (r"^backbone\.transformer\.norm", f"{_BODY}encoder.layer_norm"),
    (r"^backbone\.transformer\.blocks", f"{_BODY}encoder.layers"),
    (r"\.attention_norm\.", ".layer_norm."),
    (r"\.feed_forward_norm\.", ".final_layer_norm."),
    (r"\.qkv\.", ".attention.qkv."),
    (r"\.mix\.", ".attention.out_proj."),
    (r"\.expand\.", ".feed_forward.intermediate_dense."),
    (r"\.contract\.", ".feed_forward.output_dense."),
    (r"^heads\.layers\.0\.conv", "model.double_conv.double_conv.0"),
    (r"^heads\.layers\.0\.norm", "model.double_conv.double_conv.1"),
    (r"^heads\.layers\.1\.conv", "model.double_conv.double_conv.4"),
    (r"^heads\.layers\.1\.norm", "model.double_conv.double_conv.5"),
    (r"^heads\.classifier", "model.classifier"),
]
_PRETRAINING_ONLY = r"model\.(wav2vec2\.masked_spec_embed|(quantizer|project_hid|project_q)\..+)"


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
        from quakeserve.training.tasks.picking.evaluation import evaluate_with_three_tasks
        from quakeserve.training.tasks.windows.evaluation import evaluate_window_model

        picks = any(output.name == "phase_probability" for output in runner.manifest.outputs)
        return (evaluate_with_three_tasks if picks else evaluate_window_model)(runner, request)


FAMILY = SeisLMFamily()


# A Lightning checkpoint from SeisLM's authors' code, pre-trained or fine-tuned for picking.


def _join_attention(weights: ForeignWeights, layers: int) -> None:
    for layer in range(layers):
        prefix = f"{_BODY}encoder.layers.{layer}.attention."
        for kind in ("weight", "bias"):
            parts = [
                weights.get(f"{prefix}{part}_proj.{kind}", 2 if kind == "weight" else 1) for part in "qkv"
            ]
            if len({part.shape for part in parts}) > 1:
                raise weights.error(f"the projections of {prefix[:-1]} differ in shape")
            weights.tensors[f"{prefix}qkv.{kind}"] = torch.cat(parts)
        weights.discard(re.escape(prefix) + r"[qkv]_proj\.(weight|bias)")


def import_seislm(path: Path, out: Path) -> Checkpoint:
    """The size is read off the tensors. A file with a picking head gives a picker, any other an encoder."""
    weights = ForeignWeights(read_state_dict(path, "state_dict"), path, "SeisLM base or large")
    width = weights.get(f"{_BODY}feature_projection.projection.weight", 2).shape[0]
    preset = {240: "paper", 768: "paper-large"}.get(width)
    if preset is None:
        raise weights.error(f"its width is {width}, not 240 or 768")
    picks = "model.classifier.weight" in weights.tensors
    config = FAMILY.configure(preset, {"task": "picking" if picks else "pretraining"})
    network = FAMILY.build(config).eval()

    weights.discard(_PRETRAINING_ONLY)
    for new, old in (("original0", "weight_g"), ("original1", "weight_v")):  # torch has renamed these
        if (name := f"{_POSITIONS}parametrizations.weight.{new}") in weights.tensors:
            weights.tensors[_POSITIONS + old] = weights.tensors.pop(name)
    _join_attention(weights, config.layers)
    if picks:
        weights.tensors["model.classifier.weight"] = weights.get("model.classifier.weight", 2)[:, :, None]
    parts = ("embedder", "backbone", *(["heads"] if picks else []))
    weights.load_into(torch.nn.ModuleDict({name: network.get_submodule(name) for name in parts}), _RENAMES)

    provenance = {"imported": file_provenance(path)}
    return save_imported(Checkpoint(FAMILY, config, network, provenance=provenance), out)
