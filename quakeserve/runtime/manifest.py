"""One version of a served model: its description, how its stages connect, and the seam that runs it."""

import json
from collections.abc import Mapping
from typing import Any, Literal, Protocol

import numpy as np
from pydantic import BaseModel, ConfigDict, Field, ValidationError

from quakeserve.common.errors import RepositoryError

REPOSITORY_FORMAT_VERSION = 1
MODEL_NAME_PATTERN = r"^[A-Za-z0-9][A-Za-z0-9_-]{0,63}$"
MANIFEST_PARAMETER = "quakeserve_manifest"  # the served config's parameter that carries it to clients
# Only a server that follows roll-outs has this one: the newest version that it had seen on loading the model.
NEWEST_PARAMETER = "quakeserve_newest_version"
PRIORITY_LEVELS = {"live": 1, "batch": 2}

Target = Literal["openvino", "onnxruntime", "tensorrt"]
Precision = Literal["fp32", "bf16", "int8", "fp16"]


class _Record(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class TensorSpec(_Record):
    """An FP32 tensor. `shape` leaves out the batch axis, and has -1 for an axis of any length."""

    name: str
    shape: tuple[int, ...]
    # Lengths to warm up and probe with where `shape` has a -1. Without them those steps are skipped.
    example_shape: tuple[int, ...] | None = None
    # Makes a model input of fixed shape optional: when it is left out, it is filled with this value.
    default: float | None = None


class StageSpec(_Record):
    """One graph of an ensemble, served as `<model>_<name>`. Stages connect by tensor name."""

    name: str = Field(pattern=MODEL_NAME_PATTERN)
    inputs: tuple[TensorSpec, ...]
    outputs: tuple[TensorSpec, ...]
    # Those that passed the export's accuracy check, fastest first. The first that the CPU supports runs.
    precisions: tuple[Precision, ...] = ("fp32",)
    # SHA-256 by file name, filled in on publishing, since damaged weights would still load.
    checksums: dict[str, str] = {}


class Manifest(_Record):
    format_version: int = REPOSITORY_FORMAT_VERSION
    name: str = Field(pattern=MODEL_NAME_PATTERN)
    version: int = Field(default=1, ge=1)
    family: str
    target: Target = "openvino"
    max_batch_size: int = Field(default=64, ge=1)
    inputs: tuple[TensorSpec, ...]
    outputs: tuple[TensorSpec, ...]
    # In running order. A fused export has a single stage.
    stages: tuple[StageSpec, ...]
    # The family's input settings: `PickerSettings` for a model that returns `phase_probability`.
    settings: dict[str, Any]
    # Where the weights came from, and what the export's checks measured.
    provenance: dict[str, Any] = {}

    @property
    def withheld(self) -> frozenset[str]:
        """Outputs that are no better than a constant. A stored graph may have one, but none is served."""
        return frozenset(self.settings.get("withheld_outputs", ()))


def _without_withheld(manifest: Manifest) -> Manifest:
    served = tuple(spec for spec in manifest.outputs if spec.name not in manifest.withheld)
    return manifest.model_copy(update={"outputs": served})


def _without_unread_waveform(manifest: Manifest) -> Manifest:
    """Some stored tables of picks declare `waveform`, which their graph has only to judge these outputs."""
    if "picks_of" not in manifest.provenance:
        return manifest
    *stages, table = manifest.stages
    tabulated = {spec.name for spec in table.inputs} - manifest.withheld
    if tabulated & {"polarity_up", "back_azimuth_deg", "back_azimuth_uncertainty_deg"}:
        return manifest
    table = table.model_copy(update={"inputs": tuple(s for s in table.inputs if s.name != "waveform")})
    return manifest.model_copy(update={"stages": (*stages, table)})


def parse_manifest(text: str | bytes, source: str) -> Manifest:
    try:
        fields = json.loads(text)
        if fields.get("format_version", 1) > REPOSITORY_FORMAT_VERSION:
            raise RepositoryError(
                f"{source} has format {fields['format_version']}, and this release reads up to "
                f"{REPOSITORY_FORMAT_VERSION}; upgrade quakeserve."
            )
        return _without_unread_waveform(_without_withheld(Manifest.model_validate(fields)))
    except ValidationError as error:
        first = error.errors()[0]
        cause = f"{'.'.join(map(str, first['loc']))}: {first['msg']}"
    except (ValueError, AttributeError, TypeError) as error:
        cause = str(error)
    raise RepositoryError(f"{source} is not a valid manifest ({cause}); export the model again.")


# How a manifest's stages connect to each other and to the model's own inputs and outputs.


def is_fused(manifest: Manifest) -> bool:
    return len(manifest.stages) == 1


def standby_suffix(version: int) -> str:
    """Ends the Triton names of a version that is loaded beside the active. No published name has a dot."""
    return f".v{version}"


def stage_model_name(manifest: Manifest, stage: StageSpec) -> str:
    """The stage's name in Triton, and its folder. The only stage of a fused model is the model itself."""
    return manifest.name if is_fused(manifest) else f"{manifest.name}_{stage.name}"


def stage_inputs(manifest: Manifest, stage: StageSpec) -> list[TensorSpec]:
    """The stage's inputs, taking the model's declaration (default, example) for those the caller sends."""
    declared = {spec.name: spec for spec in manifest.inputs}
    return [declared.get(spec.name, spec) for spec in stage.inputs]


def stage_outputs(manifest: Manifest, stage: StageSpec) -> list[TensorSpec]:
    """Those of the stage's outputs that the model returns, or that a later stage reads."""
    wanted = {spec.name for spec in manifest.outputs}
    wanted |= {spec.name for later in manifest.stages for spec in later.inputs}
    return [spec for spec in stage.outputs if spec.name in wanted]


def describe_stage(manifest: Manifest, stage: StageSpec) -> dict[str, Any]:
    """All that a stage process needs to know, as plain JSON values."""
    sent, returned = {spec.name for spec in manifest.inputs}, {spec.name for spec in manifest.outputs}
    return {
        "label": f"Stage '{stage.name}' of {manifest.name} version {manifest.version}",
        "inputs": [spec.model_dump(exclude_none=True) for spec in stage_inputs(manifest, stage)],
        "outputs": [spec.model_dump(exclude_none=True) for spec in stage.outputs],
        "model_inputs": [spec.name for spec in stage.inputs if spec.name in sent],
        "model_outputs": [spec.name for spec in stage.outputs if spec.name in returned],
        "precisions": list(stage.precisions),
        "checksums": stage.checksums,
    }


def check_wiring(manifest: Manifest) -> None:
    """Refuse a manifest that Triton could not serve."""

    def refuse(cause: str) -> RepositoryError:
        return RepositoryError(f"Model '{manifest.name}' cannot be served: {cause}.")

    if not manifest.stages or len({stage.name for stage in manifest.stages}) < len(manifest.stages):
        raise refuse("it needs at least one stage, and each stage its own name")
    if not manifest.outputs or all(spec.default is not None for spec in manifest.inputs):
        raise refuse("it needs an output and a required input")
    known = {spec.name: spec.shape for spec in manifest.inputs}
    for stage in manifest.stages:
        for spec in (*stage_inputs(manifest, stage), *stage.outputs):
            if not spec.shape or any(length < 1 and length != -1 for length in spec.shape):
                raise refuse(f"'{spec.name}' needs at least one axis after the batch, of length -1 or over 0")
            if spec.default is not None and -1 in spec.shape:
                raise refuse(f"the optional input '{spec.name}' needs a fixed shape")
        for spec in stage.inputs:
            if known.get(spec.name) != spec.shape:
                raise refuse(f"nothing before stage '{stage.name}' gives '{spec.name}' {list(spec.shape)}")
        for spec in stage.outputs:
            if spec.name in known:
                raise refuse(f"two tensors are named '{spec.name}'")
            known[spec.name] = spec.shape
    for spec in manifest.outputs:
        if not any(
            (spec.name, spec.shape) == (made.name, made.shape)
            for stage in manifest.stages
            for made in stage.outputs
        ):
            raise refuse(f"no stage gives the output '{spec.name}' {list(spec.shape)}")
    used = {spec.name for stage in manifest.stages for spec in stage.inputs}
    if unused := set(known) - used - {spec.name for spec in manifest.outputs} - manifest.withheld:
        raise refuse(f"nothing uses {sorted(unused)}")


# The seam between the code that prepares arrays and whatever runs a model on them.


class Runner(Protocol):
    """Named FP32 arrays in, named FP32 arrays out, batch axis first. Safe to share between threads."""

    @property
    def manifest(self) -> Manifest: ...

    def run(self, inputs: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
        """Run one batch of at most `manifest.max_batch_size` rows. The caller owns the result."""
        ...

    def close(self) -> None: ...
