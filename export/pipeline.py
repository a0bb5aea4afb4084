"""A checkpoint in, a checked and published model version out."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from quakeserve.common.atomic import scratch_folder
from quakeserve.common.errors import InputError, RepositoryError
from quakeserve.common.notices import warn
from quakeserve.export.checks import (
    FLOAT_TOLERANCE,
    ExportExamples,
    Reference,
    export_examples,
    onnxruntime_step,
    served_outputs,
)
from quakeserve.export.cpu import CpuBuilder
from quakeserve.export.gpu import GpuBuilder
from quakeserve.export.graphs import inference_copy, pruned, signature, stage_graphs
from quakeserve.export.picks_model import build_table_stage, publish_picks_model
from quakeserve.export.tensorrt import require_tensorrt
from quakeserve.runtime.manifest import MODEL_NAME_PATTERN, Manifest, Target
from quakeserve.runtime.repository import publish_version, read_manifest
from quakeserve.training.checkpoint import MODEL_CARD_FILE, PUBLISHED_FOLDER, Checkpoint, load_checkpoint
from quakeserve.training.family import Arrays, Network

PRECISIONS_OF_TARGET = {
    "openvino": ("auto", "fp32", "bf16", "int8"),
    "onnxruntime": ("auto", "fp32", "fp16"),
    "tensorrt": ("auto", "fp32", "fp16"),
}
GRAPH_CHECK_EXAMPLES = 16
DEFAULT_CHECK_EXAMPLES = 512


# Which names an export may publish under. A new version replaces the old for every client of that name.


@dataclass(frozen=True)
class Task:
    """What a model does, in words. Models of one task can stand in for each other."""

    text: str

    @staticmethod
    def of(inputs: Iterable[str], outputs: Iterable[str], settings: Mapping[str, Any]) -> "Task":
        outputs = sorted(set(outputs) - {"min_probability"})  # clients read classifiers with or without it
        if "phase_probability" in outputs:
            return PICKING
        if outputs == ["picks"]:
            return PICK_TABLE
        text = f"returns {', '.join(outputs)} from {', '.join(sorted(inputs))}"
        if classes := settings.get("classes"):
            text += f", for the classes {', '.join(sorted(classes))}"
        return Task(text)


PICKING = Task("picks phases")
PICK_TABLE = Task("returns a table of picks")


def _held_task(repository: Path, name: str) -> Task | None:
    try:
        held = read_manifest(repository, name)
    except RepositoryError:  # there is none, or it is damaged and a new export is the remedy
        return None
    return Task.of((spec.name for spec in held.inputs), (spec.name for spec in held.outputs), held.settings)


def choose_name(repository: Path, asked: str | None, default: str, task: Task) -> str:
    """Only a name that was `asked` for may displace a model of another task."""
    name = asked or default
    held = _held_task(repository, name)
    if held is None or held == task:
        return name
    difference = f"The model {name} in {repository} {held.text}. The new one {task.text}."
    if asked is None:
        raise InputError(
            f"{difference} Nothing was published. Choose another `name`, "
            f'or give `name="{name}"` to displace it.'
        )
    warn(f"{difference} It displaces the old one.")
    return name


def choose_picks_name(repository: Path, name: str, task: Task, is_wanted: bool) -> str | None:
    """The name of the model that returns the picks of `name` as a table, or None if there is to be none."""
    picks_name = f"{name}-picks"
    held = _held_task(repository, picks_name)
    if task != PICKING or not is_wanted:
        if held == PICK_TABLE:
            warn(f"{picks_name} keeps the weights of an earlier export.")
        return None
    if not re.fullmatch(MODEL_NAME_PATTERN, picks_name):
        warn(f"No table of picks is published, because the name {picks_name} is too long.")
        return None
    if held not in (None, PICK_TABLE):
        warn(f"No table of picks is published, because {picks_name} is a model of another task.")
        return None
    return picks_name


@dataclass(frozen=True)
class ExportOptions:
    """How a model is exported.

    Attributes:
        name: The name to serve it under. By default its family's, unless a model of another task has that.
        target: "openvino" for CPUs, or "onnxruntime" or "tensorrt" for GPUs.
        precision: "auto" for the fastest that keeps the accuracy, "fp32", "bf16" or "int8" on a CPU, or
            "fp32" or "fp16" on a GPU.
        fused: Whether to publish one graph instead of an ensemble of stages.
        data: Labelled sets to calibrate and check on, instead of those of the checkpoint's recipe.
        check_examples: How many examples to check on.
        keep_checkpoint: Whether to store the checkpoint in the repository too, for fine-tuning later.
        picks: Whether a picker also gets `<name>-picks`, the model that returns a table of picks.
    """

    name: str | None = None
    target: Target = "openvino"
    precision: str = "auto"
    fused: bool = False
    data: Sequence[Path] = ()
    check_examples: int = DEFAULT_CHECK_EXAMPLES
    keep_checkpoint: bool = False
    picks: bool = True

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


@dataclass(frozen=True)
class Candidate:
    """A network to publish, whether from a checkpoint or from another project."""

    family: str
    network: Network
    # The answers to hold it to, on given examples; the flag says whether accuracy can be scored on them.
    reference: Callable[[Arrays, bool], Reference]
    examples: ExportExamples
    settings: dict[str, Any]
    provenance: dict[str, Any]
    max_batch_size: int = 64
    extra_files: Mapping[str, Path] = field(default_factory=dict)


def export(
    checkpoint: Checkpoint | str | Path,
    repository: Path,
    options: ExportOptions | None = None,
    report: Callable[[str], None] = lambda message: None,
) -> Manifest:
    """Publish the next version of a model. Nothing is published if it disagrees with PyTorch.

    Args:
        checkpoint: A checkpoint, its folder, or the name of a bundled model.
        repository: The model repository to add to. It is made if need be.
        options: The name, target, precision and checks.
        report: Called with a line of text for each decision that the export takes.

    Returns:
        The manifest of the new version.
    """
    options = options or ExportOptions()
    if options.target == "tensorrt":
        require_tensorrt()  # fails before minutes of checks, not after
    checkpoint = checkpoint if isinstance(checkpoint, Checkpoint) else load_checkpoint(checkpoint)
    family = checkpoint.family
    # What a lack of data means for a GPU is for its builder to say.
    report_lack = report if options.target == "openvino" else lambda message: None
    with scratch_folder() as folder:
        candidate = Candidate(
            family=family.name,
            network=checkpoint.network,
            reference=partial(Reference, checkpoint),
            examples=export_examples(checkpoint, options.data, options.check_examples, report_lack),
            settings=family.settings(checkpoint.config),
            # The recipe stays out: its paths are nothing for a server's clients to see.
            provenance={key: value for key, value in checkpoint.provenance.items() if key != "recipe"},
            max_batch_size=family.max_batch_size,
            extra_files=_extra_files(checkpoint, options.keep_checkpoint, Path(folder)),
        )
        return publish(candidate, repository, options, report)


def _extra_files(checkpoint: Checkpoint, keep_checkpoint: bool, scratch: Path) -> dict[str, Path]:
    files = {}
    if checkpoint.folder is not None:  # a published checkpoint has its card one folder up
        beside = checkpoint.folder.parent if checkpoint.folder.name == PUBLISHED_FOLDER else checkpoint.folder
        if (beside / MODEL_CARD_FILE).is_file():
            files[MODEL_CARD_FILE] = beside / MODEL_CARD_FILE
    if keep_checkpoint:
        files[PUBLISHED_FOLDER] = scratch
        checkpoint.save(scratch)
    return files


def publish(
    candidate: Candidate, repository: Path, options: ExportOptions, report: Callable[[str], None]
) -> Manifest:
    network = candidate.network
    served = served_outputs(network, candidate.settings)
    task = Task.of(network.input_names(), served, candidate.settings)
    name = choose_name(repository, options.name, candidate.family, task)
    picks_name = choose_picks_name(repository, name, task, options.picks)
    examples = candidate.examples
    if examples.calibration is None and options.check_examples != DEFAULT_CHECK_EXAMPLES:
        warn("`check_examples` has no effect without `data` to check on.")
    reference = candidate.reference(examples.check, examples.calibration is not None)
    calibration = examples.calibration and {key: examples.calibration[key] for key in reference.inputs}
    builder: CpuBuilder | GpuBuilder
    if options.target == "openvino":
        builder = CpuBuilder(reference, calibration, options.precision, report)
    else:
        builder = GpuBuilder(
            reference, calibration, options.target, options.precision, candidate.max_batch_size, report
        )
    with scratch_folder() as scratch:
        graphs = pruned(stage_graphs(inference_copy(network), reference.inputs, scratch), served)
        few = {key: values[:GRAPH_CHECK_EXAMPLES] for key, values in reference.inputs.items()}
        steps = [onnxruntime_step(graph) for graph in graphs]
        candidate.reference(few, False).require(steps, "ONNX Runtime", FLOAT_TOLERANCE)
        stages, checks = builder.build(graphs, options.fused, scratch)

        inputs, outputs = signature(graphs)
        manifest = Manifest(
            name=name,
            family=candidate.family,
            target=options.target,
            max_batch_size=candidate.max_batch_size,
            inputs=inputs,
            outputs=outputs,
            stages=tuple(stage.spec() for stage in stages),
            settings=candidate.settings,
            provenance={
                **candidate.provenance,
                "check_examples": len(next(iter(reference.inputs.values()))),
                "checks": checks,
            },
        )
        table = build_table_stage(manifest, scratch, report) if picks_name else None
        folders = {stage.graph.name: stage.folder for stage in stages}
        manifest = publish_version(repository, manifest, folders, candidate.extra_files)
        if picks_name and table:
            picks = publish_picks_model(repository, manifest, picks_name, table)
            report(f"{picks.name} version {picks.version} returns this model's picks as a table")
        return manifest
