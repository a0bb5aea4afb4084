"""A checkpoint in, a checked and published model version out."""

import re
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from quakeserve.export.checks import FLOAT_TOLERANCE, Reference, onnxruntime_step
from quakeserve.export.cpu import CpuBuilder
from quakeserve.export.examples import export_examples
from quakeserve.export.graphs import inference_copy, signature, stage_graphs
from quakeserve.server.manifest import MODEL_NAME_PATTERN, Manifest, StageSpec, Target
from quakeserve.server.repository import publish_version
from quakeserve.training.checkpoint import MODEL_CARD_FILE, PUBLISHED_FOLDER, Checkpoint, load_checkpoint
from quakeserve.waveforms.errors import InputError

PRECISIONS_OF_TARGET = {
    "openvino": ("auto", "fp32", "bf16", "int8"),
    "onnxruntime": ("auto", "fp32", "fp16"),
    "tensorrt": ("auto", "fp32", "fp16"),
}


@dataclass(frozen=True)
class ExportOptions:
    name: str | None = None  # the family's name by default
    target: Target = "openvino"
    precision: str = "auto"
    fused: bool = False
    data: Sequence[Path] = ()  # labelled sets to calibrate and check on, instead of the recipe's
    check_examples: int = 512
    keep_checkpoint: bool = False  # store it in the repository, for fine-tuning later

    def __post_init__(self) -> None:
        if self.target not in PRECISIONS_OF_TARGET:
            raise InputError(
                f"There is no target '{self.target}'; choose from {', '.join(PRECISIONS_OF_TARGET)}."
            )
        if self.precision not in (choices := PRECISIONS_OF_TARGET[self.target]):
            raise InputError(
                f"Target {self.target} has no precision '{self.precision}'; it has {', '.join(choices)}."
            )
        if self.name is not None and not re.fullmatch(MODEL_NAME_PATTERN, self.name):
            raise InputError(f"'{self.name}' cannot name a model; use up to 64 letters, digits, - and _.")
        if not 2 <= self.check_examples <= 100_000:
            raise InputError("The number of check examples must be between 2 and 100,000.")


def export(
    checkpoint: Checkpoint | str | Path,
    repository: Path,
    options: ExportOptions | None = None,
    report: Callable[[str], None] = lambda message: None,
) -> Manifest:
    """Publish the next version of the model. Nothing is published if it disagrees with PyTorch."""
    options = options or ExportOptions()
    checkpoint = checkpoint if isinstance(checkpoint, Checkpoint) else load_checkpoint(checkpoint)
    family = checkpoint.family
    examples = export_examples(checkpoint, options.data, options.check_examples, report)
    reference = Reference(checkpoint, examples.check, labelled=examples.calibration is not None)
    with tempfile.TemporaryDirectory(prefix="quakeserve-export-") as folder:
        scratch = Path(folder)
        graphs = stage_graphs(inference_copy(checkpoint.network), reference.inputs, scratch)
        few = Reference(checkpoint, {name: values[:16] for name, values in reference.inputs.items()}, False)
        few.require([onnxruntime_step(graph) for graph in graphs], "ONNX Runtime", FLOAT_TOLERANCE)
        calibration = examples.calibration and {name: examples.calibration[name] for name in reference.inputs}
        builder = CpuBuilder(reference, calibration, options.precision, report)
        stages, checks = builder.build(graphs, options.fused, scratch)

        inputs, outputs = signature(graphs)
        manifest = Manifest(
            name=options.name or family.name,
            family=family.name,
            target=options.target,
            max_batch_size=family.max_batch_size,
            inputs=inputs,
            outputs=outputs,
            stages=tuple(
                StageSpec(
                    name=s.graph.name,
                    inputs=s.graph.inputs,
                    outputs=s.graph.outputs,
                    precisions=tuple(s.precisions),
                )
                for s in stages
            ),
            settings=family.settings(checkpoint.config),
            # The recipe stays out: its paths are nothing for a server's clients to see.
            provenance={
                **{key: value for key, value in checkpoint.provenance.items() if key != "recipe"},
                "check_examples": len(next(iter(reference.inputs.values()))),
                "checks": checks,
            },
        )
        extra_files = {}
        if checkpoint.folder is not None:  # a published checkpoint has its card one folder up
            beside = (
                checkpoint.folder.parent if checkpoint.folder.name == PUBLISHED_FOLDER else checkpoint.folder
            )
            if (beside / MODEL_CARD_FILE).is_file():
                extra_files[MODEL_CARD_FILE] = beside / MODEL_CARD_FILE
        if options.keep_checkpoint:
            extra_files[PUBLISHED_FOLDER] = scratch / ".checkpoint"
            checkpoint.save(extra_files[PUBLISHED_FOLDER])
        return publish_version(repository, manifest, {s.graph.name: s.folder for s in stages}, extra_files)
