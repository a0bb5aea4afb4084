"""What a stopped run needs to go on, in one file beside its checkpoint."""

import json
import math
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from torch import Tensor, nn

from quakeserve.common.errors import InputError
from quakeserve.training.checkpoint import (
    CHECKPOINT_FORMAT_VERSION,
    DESCRIPTION_FILE,
    read_tensors,
    require_readable_format,
    write_tensors,
)
from quakeserve.training.optimisers import Optimiser
from quakeserve.training.options import parse_options
from quakeserve.training.recipe import Recipe

RESUME_FILE = "resume.safetensors"
# These say how long and on what to run, so they may differ between the sittings of one run.
_MAY_CHANGE = {"steps", "epochs", "patience", "device", "precision", "compile", "workers", "threads"}


@dataclass
class Progress:
    step: int = 0
    best_loss: float = math.inf
    stale_validations: int = 0
    loss_scale: float = 1.0
    data_fingerprint: str = ""  # blank in a run that the first release began


def _identity(recipe: Recipe) -> dict[str, Any]:
    return recipe.model_dump(mode="json", exclude={"training": _MAY_CHANGE, "data": {"root"}})


def save_progress(
    folder: Path, recipe: Recipe, network: nn.Module, optimiser: Optimiser, progress: Progress
) -> None:
    tensors = {f"network.{name}": value for name, value in network.state_dict().items()}
    tensors |= {f"optimiser.{name}": value for name, value in optimiser.tensors().items()}
    metadata = {
        "format_version": str(CHECKPOINT_FORMAT_VERSION),
        "recipe": recipe.model_dump_json(),
        "progress": json.dumps(asdict(progress)),
    }
    write_tensors(folder / RESUME_FILE, tensors, metadata)


def _under(prefix: str, tensors: dict[str, Tensor]) -> dict[str, Tensor]:
    return {name.removeprefix(prefix): value for name, value in tensors.items() if name.startswith(prefix)}


@dataclass(frozen=True)
class StoppedRun:
    folder: Path
    progress: Progress
    tensors: dict[str, Tensor]

    def restore(self, data_fingerprint: str, network: nn.Module, optimiser: Optimiser) -> Progress:
        if self.progress.data_fingerprint not in ("", data_fingerprint):
            raise InputError(
                f"{self.folder} holds a run of {self.progress.step} steps, and the data have changed since. "
                f"Choose another `out`, or delete that folder. To build on its weights, also set "
                f"init={self.folder}."
            )
        network.load_state_dict(_under("network.", self.tensors))
        optimiser.restore(_under("optimiser.", self.tensors))
        return self.progress


def read_stopped_run(folder: Path, recipe: Recipe) -> StoppedRun | None:
    """None when `folder` holds no trained step. A run of another recipe is never overwritten."""
    path = folder / RESUME_FILE
    if not path.exists():
        if (folder / DESCRIPTION_FILE).exists():
            raise InputError(f"{folder} holds a checkpoint that cannot be resumed. Choose another `out`.")
        return None
    tensors, metadata = read_tensors(path)
    require_readable_format(int(metadata["format_version"]), path)
    stored = _identity(parse_options(Recipe, json.loads(metadata["recipe"]), str(path)))
    if changed := [key for key, value in _identity(recipe).items() if stored[key] != value]:
        raise InputError(
            f"{folder} holds a run whose recipe differs in {', '.join(changed)}. "
            "Choose another `out`, or delete that folder to start again."
        )
    progress = Progress(**json.loads(metadata["progress"]))
    return StoppedRun(folder, progress, tensors) if progress.step else None
