"""Checkpoints: a folder with `checkpoint.json` and `weights.safetensors`. Nothing in it is pickled."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
import torch
from safetensors import SafetensorError, safe_open
from safetensors.torch import save_file
from torch import Tensor

from quakeserve.common.atomic import atomic_path, write_text_atomically
from quakeserve.common.errors import InputError
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.runtime.manifest import Manifest, TensorSpec
from quakeserve.runtime.repository import active_version, list_versions, version_folder
from quakeserve.training.data.splits import TrainedEvents
from quakeserve.training.family import AnyFamily, Network, as_tensors, get_family
from quakeserve.training.nn.layers import LoraOptions, add_lora, frozen_names
from quakeserve.training.options import Options, parse_options

CHECKPOINT_FORMAT_VERSION = 1
DESCRIPTION_FILE = "checkpoint.json"
WEIGHTS_FILE = "weights.safetensors"
MODEL_CARD_FILE = "MODEL_CARD.md"
PUBLISHED_FOLDER = "checkpoint"  # inside a repository's version folder


@dataclass
class Checkpoint:
    family: AnyFamily
    config: Options
    network: Network
    lora: LoraOptions | None = None
    # The recipe, the step and the validation scores; or where imported weights came from.
    provenance: dict[str, Any] = field(default_factory=dict)
    folder: Path | None = None

    def add_lora(self, options: LoraOptions) -> None:
        self.lora = options
        add_lora(self.network.adapted_module(), options)

    def for_serving(self) -> "Checkpoint":
        """The same weights, in a network that withholds what they did not learn."""
        config = self.family.for_serving(self.config, self.provenance.get("validation_scores", {}))
        if config == self.config:
            return self
        network = _build(self.family, config, self.lora, pretrained=False).network
        network.load_state_dict(self.network.state_dict())
        return replace(self, config=config, network=network.eval())

    def save(self, folder: Path, trained_only: bool = False) -> None:
        """With `trained_only`, published weights that LoRA has frozen are left out, to be fetched."""
        tensors = self.network.state_dict()
        if trained_only:
            frozen = frozen_names(self.network)
            published = _build(self.family, self.config, self.lora, pretrained=True).network.state_dict()
            if not frozen or not all(tensors[name].cpu().equal(published[name]) for name in frozen):
                raise InputError("This checkpoint has no published weights under LoRA, so save it whole.")
            tensors = {name: tensor for name, tensor in tensors.items() if name not in frozen}
        write_tensors(folder / WEIGHTS_FILE, tensors)
        description = {
            "format_version": CHECKPOINT_FORMAT_VERSION,
            "family": self.family.name,
            "model": self.config.model_dump(mode="json"),
            "lora": self.lora and self.lora.model_dump(),
            "provenance": self.provenance,
            **({"trained_only": True} if trained_only else {}),
        }
        write_text_atomically(folder / DESCRIPTION_FILE, json.dumps(description, indent=1) + "\n")


def _build(family: AnyFamily, config: Options, lora: LoraOptions | None, pretrained: bool) -> Checkpoint:
    checkpoint = Checkpoint(family, config, family.build(config))
    if pretrained:
        family.load_pretrained(checkpoint.network, config)
    if lora is not None:
        checkpoint.add_lora(lora)
    return checkpoint


def write_tensors(path: Path, tensors: Mapping[str, Tensor], metadata: dict[str, str] | None = None) -> None:
    with atomic_path(path) as scratch:
        save_file(
            {name: t.detach().cpu().contiguous().clone() for name, t in tensors.items()}, scratch, metadata
        )
        scratch.chmod(0o644)


def read_tensors(path: Path) -> tuple[dict[str, Tensor], dict[str, str]]:
    try:
        with safe_open(path, "pt") as file:
            return {name: file.get_tensor(name) for name in file.keys()}, file.metadata() or {}  # noqa: SIM118
    except (OSError, SafetensorError) as error:
        raise InputError(f"{path} is missing or damaged ({error}); restore it or train again.") from error


def require_readable_format(version: int, path: Path) -> None:
    if version > CHECKPOINT_FORMAT_VERSION:
        raise InputError(
            f"{path} has format {version}, and this release reads up to {CHECKPOINT_FORMAT_VERSION}; "
            "upgrade quakeserve."
        )


def find_checkpoint(name: str | Path) -> Path:
    """A checkpoint's folder, from its path or from the name of a bundled model."""
    path = Path(name).expanduser()
    folder = path.parent if path.name in (DESCRIPTION_FILE, WEIGHTS_FILE) else path
    if (folder / DESCRIPTION_FILE).is_file():
        return folder
    if list_versions(BUNDLED_REPOSITORY, str(name)):
        active = active_version(BUNDLED_REPOSITORY, str(name))
        return version_folder(BUNDLED_REPOSITORY, str(name), active) / PUBLISHED_FOLDER
    raise InputError(
        f"{name} is neither a folder with {DESCRIPTION_FILE} nor a bundled model. Give the folder that "
        "`quakeserve train` or `quakeserve import` wrote."
    )


def load_checkpoint(name: str | Path) -> Checkpoint:
    """Open a checkpoint. Its network is in evaluation mode, with any LoRA adapters unmerged.

    Args:
        name: The checkpoint's folder, or the name of a bundled model.
    """
    folder = find_checkpoint(name)
    path = folder / DESCRIPTION_FILE
    try:
        description = json.loads(path.read_bytes())
        require_readable_format(description["format_version"], path)
        family = get_family(description["family"])
        config = parse_options(family.config_type, description["model"], f"{path}: model")
        lora = description["lora"] and parse_options(LoraOptions, description["lora"], f"{path}: lora")
        trained_only = description.get("trained_only", False)
        checkpoint = _build(family, config, lora, pretrained=trained_only)
        checkpoint.provenance, checkpoint.folder = description["provenance"], folder
    except (json.JSONDecodeError, UnicodeDecodeError, KeyError, TypeError) as error:
        raise InputError(f"{path} is damaged ({error!r}); restore it or train again.") from error
    built = checkpoint.network.state_dict()
    published = {name: built[name] for name in frozen_names(checkpoint.network) if trained_only}
    try:
        checkpoint.network.load_state_dict(published | read_tensors(folder / WEIGHTS_FILE)[0])
    except RuntimeError as error:
        cause = str(error).splitlines()[1].strip()[:200]
        raise InputError(f"The weights in {folder} do not fit its {DESCRIPTION_FILE}: {cause}") from error
    checkpoint.network.eval()
    return checkpoint


# Runs a checkpoint in PyTorch behind the same seam as a served model, so it is scored the same way.


class CheckpointRunner:
    def __init__(self, checkpoint: Checkpoint) -> None:
        family = checkpoint.family
        self._device = "cuda" if torch.cuda.is_available() else "cpu"
        self._network = checkpoint.network.eval().to(self._device)
        examples = {name: values[:1] for name, values in family.example_inputs(checkpoint.config).items()}
        self._shapes = {name: examples[name].shape[1:] for name in self._network.input_names()}
        variable = {
            name: axes for stage in self._network.stages() for name, axes in stage.variable_axes.items()
        }
        defaults = self._network.input_defaults()

        def spec(name: str, lengths: tuple[int, ...]) -> TensorSpec:
            shape = tuple(-1 if axis in variable.get(name, ()) else n for axis, n in enumerate(lengths, 1))
            return TensorSpec(name=name, shape=shape, default=defaults.get(name))

        self.manifest = Manifest(
            name=family.name,
            family=family.name,
            max_batch_size=family.max_batch_size,
            inputs=tuple(spec(name, shape) for name, shape in self._shapes.items()),
            outputs=tuple(spec(name, values.shape[1:]) for name, values in self.run(examples).items()),
            stages=(),
            settings=family.settings(checkpoint.config),
            provenance=TrainedEvents.of(checkpoint.provenance).as_provenance(),
        )

    @torch.no_grad()
    def run(self, inputs: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
        rows = len(next(iter(inputs.values())))
        defaults = self._network.input_defaults()
        filled = {
            name: np.full((rows, *self._shapes[name]), value, np.float32) for name, value in defaults.items()
        }
        tensors = self._network.run_stages(as_tensors({**filled, **inputs}, self._device))
        return {name: tensors[name].cpu().numpy() for name in self._network.output_names()}

    def close(self) -> None:
        """Nothing is held open."""
