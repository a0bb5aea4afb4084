"""How a manifest's stages connect to each other and to the model's own inputs and outputs."""

from typing import Any

from quakeserve.runtime.errors import RepositoryError
from quakeserve.runtime.manifest import Manifest, StageSpec, TensorSpec


def is_fused(manifest: Manifest) -> bool:
    return len(manifest.stages) == 1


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
