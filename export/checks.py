"""Holding an exported model to PyTorch's answers on real windows."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from types import MappingProxyType
from typing import Any

import numpy as np
import torch

from quakeserve.common.errors import InputError, QuakeserveError
from quakeserve.export.graphs import StageGraph
from quakeserve.runtime.machine import disable_telemetry
from quakeserve.training.checkpoint import Checkpoint
from quakeserve.training.family import (
    Arrays,
    Network,
    Score,
    as_tensors,
    fixed_examples,
    join_batches,
    split_batch,
    stack_examples,
)
from quakeserve.training.metrics import wrap_degrees

CALIBRATION_EXAMPLES = 96

BATCH_SIZE = 8
# The root-mean-square difference from PyTorch, as a share of each output's own spread.
FLOAT_TOLERANCE = 0.01
REDUCED_TOLERANCE = 0.25
MAX_RATE_DROP = 0.01
MAX_ERROR_GROWTH = 0.03

Step = Callable[[Arrays], Arrays]


@dataclass(frozen=True)
class ExportExamples:
    check: Arrays
    # None when there is no data set; `check` then has no labels, and only fp32 can be vouched for.
    calibration: Arrays | None


def export_examples(
    checkpoint: Checkpoint, data_paths: Sequence[Path], count: int, report: Callable[[str], None]
) -> ExportExamples:
    """From `data_paths`, else from the data of the checkpoint's recipe, else the family's own examples."""
    family, config = checkpoint.family, checkpoint.config
    table = checkpoint.provenance.get("recipe", {}).get("data")
    try:
        if data_paths:
            table = family.data_table(table or {}, data_paths)
        if table is None:
            raise InputError("The checkpoint names no data set.")
        datasets = family.datasets(config, family.data_options(config, table))
        held_out = datasets.validation if len(datasets.validation) > 1 else datasets.training
        return ExportExamples(
            stack_examples(fixed_examples(held_out, count)),
            stack_examples(
                fixed_examples(datasets.calibration or datasets.training, min(count, CALIBRATION_EXAMPLES))
            ),
        )
    except InputError as error:
        if data_paths:
            raise
        report(f"{error} Checking on built-in examples, in fp32 only; `data` allows the faster precisions.")
        return ExportExamples(family.example_inputs(config), None)


class ExportError(QuakeserveError):
    """An export failed a check, so nothing was published."""


def served_outputs(network: Network, settings: Mapping[str, Any]) -> list[str]:
    """The network's outputs, less those that its settings withhold as no better than a constant."""
    served = [name for name in network.output_names() if name not in settings.get("withheld_outputs", ())]
    if not served:
        raise ExportError(
            "Nothing was published, because `withheld_outputs` names every output of the model."
        )
    return served


def onnxruntime_step(graph: StageGraph) -> Step:
    """ONNX Runtime shares no code with the serving engine, so it checks the graph itself."""
    disable_telemetry()
    import onnxruntime

    options = onnxruntime.SessionOptions()
    options.log_severity_level = 3
    options.intra_op_num_threads = torch.get_num_threads()
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    session = onnxruntime.InferenceSession(graph.model.SerializeToString(), options, ["CPUExecutionProvider"])
    names = [spec.name for spec in graph.outputs]
    return lambda tensors: dict(zip(names, session.run(names, graph.feed(tensors)), strict=True))


class Reference:
    """The checkpoint's own answers, with LoRA unmerged and nothing folded.

    `examples` holds the network's inputs, and labels too if `labelled`.
    """

    withheld: Mapping[str, np.ndarray] = MappingProxyType({})
    origin = "PyTorch"
    batch_size = BATCH_SIZE
    has_true_labels = False

    def __init__(self, checkpoint: Checkpoint, examples: Arrays, labelled: bool) -> None:
        self.checkpoint = checkpoint
        self.examples = examples
        self.labelled = self.has_true_labels = labelled
        network = checkpoint.network.eval()
        self.inputs = {name: examples[name] for name in network.input_names()}
        self.output_names = network.output_names()
        with torch.no_grad():
            self.outputs = self.run(
                [lambda batch: {k: v.numpy() for k, v in network.run_stages(as_tensors(batch)).items()}]
            )
        if not all(np.isfinite(values).all() for values in self.outputs.values()):
            raise ExportError(
                "The checkpoint itself gives NaN or Inf, so nothing was published. Train it again."
            )
        self.scores = self.scores_of(self.outputs)
        self.output_names = served_outputs(network, checkpoint.family.settings(checkpoint.config))
        self.withheld = {name: self.outputs.pop(name) for name in self.outputs.keys() - self.output_names}

    def run(self, steps: Sequence[Step]) -> Arrays:
        """The outputs of `steps`, run one after another on every example."""
        results = []
        for tensors in split_batch(self.inputs, self.batch_size):
            for step in steps:
                tensors.update(step(tensors))
            results.append({name: tensors[name] for name in self.output_names})
        return join_batches(results)

    def scores_of(self, outputs: Arrays) -> dict[str, Score]:
        if not self.labelled:
            return {}
        # A family scores all of its network's outputs.
        return self.checkpoint.family.scores(
            self.checkpoint.config, {**self.withheld, **outputs}, self.examples
        )

    def differences(self, outputs: Arrays) -> dict[str, float]:
        found = {}
        for name, expected in self.outputs.items():
            error = outputs[name].astype(np.float64) - expected
            if name in self.checkpoint.family.circular_outputs():  # where there is no signal, any angle goes
                found[name] = float(np.abs(wrap_degrees(error)).mean() / 90)
            else:
                spread = max(float(expected.std()), 0.01 * float(np.abs(expected).max()), 1e-12)
                found[name] = float(np.sqrt(np.square(error).mean()) / spread)
        return found

    def faults(self, outputs: Arrays, tolerance: float = REDUCED_TOLERANCE) -> list[str]:
        faults = [
            f"{name} differs from {self.origin} by {difference:.1%}"
            for name, difference in self.differences(outputs).items()
            if not difference <= tolerance
        ]
        if faults or tolerance <= FLOAT_TOLERANCE:
            return faults
        scores = self.scores_of(outputs)
        for name, before in self.scores.items():
            after = scores[name].value if name in scores else np.nan
            if before.kind == "rate":
                holds = after >= before.value - MAX_RATE_DROP
            else:
                holds = after <= before.value * (1 + MAX_ERROR_GROWTH)
            if not holds:
                faults.append(f"{name} goes from {before.value:.3f} to {after:.3f}")
        return faults

    def require(
        self, steps: Sequence[Step], label: str, tolerance: float = REDUCED_TOLERANCE
    ) -> dict[str, Any]:
        """What was measured, for the manifest. Raises if `steps` fail the check."""
        outputs = self.run(steps)
        if faults := self.faults(outputs, tolerance):
            raise ExportError(f"Nothing was published, because in {label} {'; '.join(faults)}.")
        return {
            "largest_difference": float(f"{max(self.differences(outputs).values()):.2g}"),
            "scores": {name: round(score.value, 4) for name, score in self.scores_of(outputs).items()},
        }
