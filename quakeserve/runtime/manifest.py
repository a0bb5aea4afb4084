"""The description of one version of a served model, stored as `<model>/<version>/manifest.json`."""

import json
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from quakeserve.runtime.errors import RepositoryError

REPOSITORY_FORMAT_VERSION = 1
MODEL_NAME_PATTERN = r"^[A-Za-z0-9][A-Za-z0-9_-]{0,63}$"
MANIFEST_PARAMETER = "quakeserve_manifest"  # the served config's parameter that carries it to clients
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
