"""Weights that other projects trained with PyTorch, read safely and moved into a checkpoint."""

import hashlib
import pickle
import re
import zipfile
from collections import OrderedDict
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

import torch
from torch import Tensor, nn

from quakeserve.common.errors import InputError, MissingPackageError, install_advice
from quakeserve.training.checkpoint import DESCRIPTION_FILE, WEIGHTS_FILE, Checkpoint

SAFE_TORCH = "2.10"  # in earlier releases a file can escape the restricted unpickler (CVE-2026-24747)
MAX_TENSOR_BYTES = 8 * 2**30  # of all the tensors together
_WRAPPERS = re.compile(r"^(module\.|_orig_mod\.)+")  # from DistributedDataParallel and torch.compile


class _Inert:
    """Stands in for a foreign class or function, such as those of a Lightning file's settings."""

    def __init__(self, *arguments: Any) -> None: ...

    def __setstate__(self, state: Any) -> None: ...


def _stand_in(name: str) -> Any:
    """PyTorch fills only plain containers and calls only listed classes, so some names must give those."""
    if re.search(r"(dict|munch|box|cfgnode)$", name, re.IGNORECASE):
        return type("Mapping", (), {"__new__": lambda *arguments: OrderedDict()})
    if name == "collections.deque":
        return type("Sequence", (), {"__new__": lambda *arguments: []})
    return (lambda *arguments: _Inert) if name == "builtins.getattr" else _Inert


def _load(path: Path) -> Any:
    if torch.__version__ < SAFE_TORCH:
        raise MissingPackageError(f"Importing needs PyTorch {SAFE_TORCH} or later. {install_advice('train')}")
    try:
        with zipfile.ZipFile(path) as archive:
            _require_within_limit(path, sum(member.file_size for member in archive.infolist()))
        foreign = torch.serialization.get_unsafe_globals_in_checkpoint(path)
        with torch.serialization.safe_globals([(_stand_in(name), name) for name in foreign]):
            return torch.load(path, map_location="cpu", weights_only=True)
    except InputError:
        raise
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror or error}.") from error
    except pickle.UnpicklingError as error:  # PyTorch's own message advises loading it unsafely
        raise InputError(
            f"{path} holds objects that PyTorch cannot read safely, or uses a pickle protocol other than 2. "
            "Save the weights alone, with `torch.save(model.state_dict(), path)`."
        ) from error
    except Exception as error:  # a damaged pickle can raise anything
        raise InputError(
            f"{path} is damaged, or is not a file that torch.save of PyTorch 1.6 or later wrote. "
            "Fetch it again, or save it again with a recent PyTorch."
        ) from error


def _require_within_limit(path: Path, size_bytes: int) -> None:
    if size_bytes > MAX_TENSOR_BYTES:
        raise InputError(f"The tensors of {path} are over the limit of {MAX_TENSOR_BYTES >> 30} GB.")


def _is_plain(value: Any) -> bool:
    return isinstance(value, Tensor) and value.layout == torch.strided and not value.is_quantized


def read_state_dict(path: Path, *containers: str) -> dict[str, Tensor]:
    """The tensors under the first of the keys `containers` that the file has, or else at its top level.

    Floating-point tensors come back as FP32. Nothing that the file names is imported or called.
    """
    state = _load(path)
    if not isinstance(state, dict):
        raise InputError(f"{path} holds a whole object; save `model.state_dict()` instead.")
    state = next((state[key] for key in containers if isinstance(state.get(key), dict)), state)
    if not state or not all(isinstance(name, str) and _is_plain(value) for name, value in state.items()):
        wanted = "".join(f" or under '{key}'" for key in containers)
        found = ", ".join(name[:40] for name in list(state)[:8] if isinstance(name, str))
        raise InputError(
            f"{path} has no state dict of plain tensors at its top level{wanted}; "
            f"it holds {found or 'nothing'}."
        )
    _require_within_limit(path, sum(4 * tensor.numel() for tensor in state.values()))
    return {name: (t.float() if t.is_floating_point() else t).detach() for name, t in state.items()}


def file_provenance(path: Path) -> dict[str, str]:
    """What identifies imported weights, without the path of this machine."""
    with path.open("rb") as file:
        return {"file": path.name, "sha256": hashlib.file_digest(file, "sha256").hexdigest()}


def _some(names: Collection[str]) -> str:
    more = f" and {len(names) - 3} more" if len(names) > 3 else ""
    return ", ".join(name[:200] for name in list(names)[:3]) + more


class ForeignWeights:
    """Tensors under their authors' names. `source` names the file and `model` what it should hold."""

    def __init__(self, tensors: Mapping[str, Tensor], source: object, model: str) -> None:
        self.tensors = {_WRAPPERS.sub("", name): tensor for name, tensor in tensors.items()}
        self.source = source
        self.model = model
        if len(self.tensors) < len(tensors):
            raise self.error("it has two tensors of one name")

    def error(self, cause: str) -> InputError:
        return InputError(f"{self.source} does not hold {self.model}: {cause}. Nothing was imported.")

    def get(self, name: str, axes: int | None = None) -> Tensor:
        """For reading a size off a tensor, or for changing `tensors` before `load_into`."""
        if name not in self.tensors:
            raise self.error(f"it lacks {name}")
        if axes is not None and self.tensors[name].ndim != axes:
            raise self.error(f"{name} has {self.tensors[name].ndim} axes, not {axes}")
        return self.tensors[name]

    def discard(self, pattern: str) -> None:
        """Drop the tensors, known to be of no use, whose whole names match a regular expression."""
        self.tensors = {name: t for name, t in self.tensors.items() if not re.fullmatch(pattern, name)}

    def load_into(self, module: nn.Module, renames: Sequence[tuple[str, str]] = ()) -> None:
        """Fill all of `module` with all of the tensors.

        Each (regular expression, replacement) of `renames` is applied in turn to our name, to give theirs.
        """
        wanted = module.state_dict()
        their_name = {}
        for ours in wanted:
            theirs = ours
            for pattern, replacement in renames:
                theirs = re.sub(pattern, replacement, theirs)
            their_name[ours] = theirs
        used = set(their_name.values())
        present = {ours: theirs for ours, theirs in their_name.items() if theirs in self.tensors}
        faults = {
            "it lacks": [theirs for theirs in their_name.values() if theirs not in self.tensors],
            "it has the unexpected": [theirs for theirs in self.tensors if theirs not in used],
            "it has the misshapen": [
                f"{theirs} ({list(self.tensors[theirs].shape)} for {list(wanted[ours].shape)})"
                for ours, theirs in present.items()
                if self.tensors[theirs].shape != wanted[ours].shape
            ],
            "it has NaN or Inf in": [t for t in present.values() if not self.tensors[t].isfinite().all()],
        }
        if any(faults.values()):
            raise self.error("; ".join(f"{kind} {_some(names)}" for kind, names in faults.items() if names))
        module.load_state_dict({ours: self.tensors[theirs] for ours, theirs in their_name.items()})


def save_imported(checkpoint: Checkpoint, folder: Path) -> Checkpoint:
    if any((folder / name).exists() for name in (DESCRIPTION_FILE, WEIGHTS_FILE)):
        raise InputError(f"{folder} already holds a checkpoint; give `out` a new folder.")
    checkpoint.network.eval()
    checkpoint.save(folder)
    checkpoint.folder = folder
    return checkpoint
