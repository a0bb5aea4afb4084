"""The description of one version of a served model, stored as `<model>/<version>/manifest.json`."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field

REPOSITORY_FORMAT_VERSION = 1
MODEL_NAME_PATTERN = r"^[A-Za-z0-9][A-Za-z0-9_-]{0,63}$"

Target = Literal["openvino", "onnxruntime", "tensorrt"]
Precision = Literal["fp32", "bf16", "int8", "fp16"]


class _Record(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class TensorSpec(_Record):
    """An FP32 tensor. `shape` leaves out the batch axis."""

    name: str
    shape: tuple[int, ...]


class StageSpec(_Record):
    """One graph of an ensemble, served as `<model>_<name>`. Stages connect by tensor name."""

    name: str = Field(pattern=MODEL_NAME_PATTERN)
    inputs: tuple[TensorSpec, ...]
    outputs: tuple[TensorSpec, ...]
    # Those that passed the export's accuracy check, fastest first. The first that the CPU supports runs.
    precisions: tuple[Precision, ...] = ("fp32",)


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
