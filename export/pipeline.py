"""A checkpoint in, a checked and published model version out."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path
from typing import Any

from quakeserve.client.model_source import describe_task
from quakeserve.common.atomic import scratch_folder
from quakeserve.common.errors import InputError, RepositoryError, in_callers_terms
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
from quakeserve.export.graphs import StageGraph, inference_copy, pruned, signature, stage_graphs
from quakeserve.export.picks_model import build_table_stage, picks_model
from quakeserve.export.promotion import StageRunner, Verdict, judge
from quakeserve.export.tensorrt import require_tensorrt
from quakeserve.runtime.manifest import MODEL_NAME_PATTERN, Manifest, Target
from quakeserve.runtime.repository import (
    PICKS_SUFFIX,
    NoActiveVersionError,
    VersionFiles,
    existing_versions,
    publish_version,
    read_manifest,
)
from quakeserve.training.checkpoint import MODEL_CARD_FILE, PUBLISHED_FOLDER, Checkpoint, load_checkpoint
from quakeserve.training.family import Arrays

PRECISIONS_OF_TARGET = {
    "openvino": ("auto", "fp32", "bf16", "int8"),
    "onnxruntime": ("auto", "fp32", "fp16"),
    "tensorrt": ("auto", "fp32", "fp16"),
}
GRAPH_CHECK_EXAMPLES = 16
DEFAULT_CHECK_EXAMPLES = 512
PICKING = describe_task(["waveform"], ["phase_probability"], {})
PICK_TABLE = describe_task(["waveform"], ["picks"], {})


def _task(manifest: Manifest) -> str:
    inputs, outputs = ([spec.name for spec in specs] for specs in (manifest.inputs, manifest.outputs))
    return describe_task(inputs, outputs, manifest.settings)


def _held_task(repository: Path, name: str) -> str | None:
    try:
        try:
            return _task(read_manifest(repository, name))
        except NoActiveVersionError:
            return _task(read_manifest(repository, name, existing_versions(repository, name)[-1]))
    except RepositoryError:  # there is none, or it is damaged and a new export is the remedy
        return None


def choose_name(repository: Path, asked: str | None, default: str, task: str) -> str:
    """A new version replaces the old for every client, so only a name that was `asked` for changes task."""
    name = asked or default
    held = _held_task(repository, name)
    if held is None or held == task:
        return name
    difference = f"The model {name} in {repository} is there to {held}. The new one would {task}."
    if asked is None:
        raise InputError(
            f"{difference} Nothing was published. Choose another `name`, "
            f'or give `name="{name}"` to displace it.'
        )
    warn(f"{difference} It displaces the old one.")
    return name


def gets_table_of_picks(repository: Path, name: str, task: str, is_wanted: bool) -> bool:
    picks_name = name + PICKS_SUFFIX
    held = _held_task(repository, picks_name)
    if task != PICKING or not is_wanted:
        if held == PICK_TABLE:
            warn(f"This version has no table of picks, so {picks_name} is not served while it is active.")
        return False
    if not re.fullmatch(MODEL_NAME_PATTERN, picks_name):
        warn(f"No table of picks is published, because the name {picks_name} is too long.")
        return False
    if held not in (None, PICK_TABLE):
        warn(f"No table of picks is published, because {picks_name} is a model of another task.")
        return False
    return True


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
        activate: True makes it the active version, and False only stages it. By default it becomes active
            unless it is clearly worse than the version that is.
    """

    name: str | None = None
    target: Target = "openvino"
    precision: str = "auto"
    fused: bool = False
    data: Sequence[Path] = ()
    check_examples: int = DEFAULT_CHECK_EXAMPLES
    keep_checkpoint: bool = False
    picks: bool = True
    activate: bool | None = None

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
    inputs: Sequence[str]
    outputs: Sequence[str]
    # Its stages in ONNX, given example inputs and a scratch folder.
    graphs: Callable[[Arrays, Path], list[StageGraph]]
    # The answers to hold it to, on given examples; the flag says whether accuracy can be scored on them.
    reference: Callable[[Arrays, bool], Reference]
    examples: ExportExamples
    settings: dict[str, Any]
    provenance: dict[str, Any]
    max_batch_size: int = 64
    extra_files: Mapping[str, Path] = field(default_factory=dict)
    # Looks at the finished model, and says why it must not become active by itself, if it finds a reason.
    objection: Callable[[StageRunner], str | None] | None = None


def export(
    checkpoint: Checkpoint | str | Path,
    repository: Path,
    options: ExportOptions | None = None,
    report: Callable[[str], None] = lambda message: None,
) -> Manifest:
    """Publish the next version of a model. Nothing is published if it disagrees with PyTorch.

    One that is clearly worse than the active version is staged, with a warning that gives both scores.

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
    served = checkpoint.for_serving()
    family, network = served.family, served.network
    settings = family.settings(served.config)
    # What a lack of data means for a GPU is for its builder to say.
    report_lack = report if options.target == "openvino" else lambda message: None
    with scratch_folder() as folder:
        candidate = Candidate(
            family=family.name,
            inputs=network.input_names(),
            outputs=served_outputs(network, settings),
            graphs=lambda examples, scratch: stage_graphs(inference_copy(network), examples, scratch),
            reference=partial(Reference, served),
            examples=export_examples(checkpoint, options.data, options.check_examples, report_lack),
            settings=settings,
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
    task = describe_task(candidate.inputs, candidate.outputs, candidate.settings)
    name = choose_name(repository, options.name, candidate.family, task)
    has_table = gets_table_of_picks(repository, name, task, options.picks)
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
        graphs = pruned(candidate.graphs(reference.inputs, scratch), candidate.outputs)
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
        table = build_table_stage(manifest, scratch, report) if has_table else None
        folders = {stage.graph.name: stage.folder for stage in stages}
        verdict = _verdict(candidate, manifest, folders, repository, reference)
        activate = verdict.is_fit if options.activate is None else options.activate

        def picks(numbered: Manifest) -> VersionFiles:
            assert table
            return picks_model(VersionFiles(numbered, folders, candidate.extra_files), table, scratch)

        manifest = publish_version(
            repository,
            manifest,
            folders,
            candidate.extra_files,
            picks=picks if table else None,
            activate=activate,
            reason="" if verdict.is_fit else in_callers_terms(verdict.text),
        )
    if table:
        report(f"{name}{PICKS_SUFFIX} version {manifest.version} returns this model's picks as a table")
    label = f"{name} version {manifest.version}"
    if not verdict.is_fit:
        warn(
            f"{label} is active as you asked, although {verdict.text}."
            if activate
            else f"{label} is staged and not active, because {verdict.text}. `activate=True` overrides this."
        )
    elif verdict.text:
        report(f"{label} is fit to serve: {verdict.text}")
    return manifest


def _verdict(
    candidate: Candidate,
    manifest: Manifest,
    folders: Mapping[str, Path],
    repository: Path,
    reference: Reference,
) -> Verdict:
    new = cache(partial(StageRunner, manifest, folders))
    objection = candidate.objection and candidate.objection(new())
    verdict = Verdict(True, "")
    with suppress(RepositoryError):  # there is nothing to replace
        active = read_manifest(repository, manifest.name)
        if _task(active) == _task(manifest):
            verdict = judge(new(), repository, active, reference)
    if objection:
        return Verdict(False, objection if verdict.is_fit else f"{objection}, and {verdict.text}")
    return verdict
