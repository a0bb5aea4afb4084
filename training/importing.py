"""Weights that other projects trained with PyTorch, read safely and moved into a checkpoint."""

import hashlib
import math
import pickletools
import re
import zipfile
import zlib
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import torch
from torch import Tensor, nn

from quakeserve.common.errors import InputError
from quakeserve.training.checkpoint import DESCRIPTION_FILE, WEIGHTS_FILE, Checkpoint

_LITERALS = {
    *("INT", "BININT", "BININT1", "BININT2", "LONG", "LONG1", "LONG4", "FLOAT", "BINFLOAT"),
    *("STRING", "BINSTRING", "SHORT_BINSTRING", "UNICODE", "BINUNICODE", "SHORT_BINUNICODE", "BINUNICODE8"),
    *("BINBYTES", "SHORT_BINBYTES", "BINBYTES8", "BYTEARRAY8"),
}
_CONSTANTS = {"NONE": None, "NEWTRUE": True, "NEWFALSE": False, "EMPTY_TUPLE": ()}

MAX_PICKLE_BYTES = 32 * 2**20  # it holds names and shapes only
MAX_TENSOR_BYTES = 8 * 2**30  # of all the tensors together
MAX_AXES = 16
_DTYPES = {
    "torch.FloatStorage": torch.float32,
    "torch.DoubleStorage": torch.float64,
    "torch.HalfStorage": torch.float16,
    "torch.BFloat16Storage": torch.bfloat16,
    "torch.LongStorage": torch.int64,
    "torch.IntStorage": torch.int32,
    "torch.ShortStorage": torch.int16,
    "torch.CharStorage": torch.int8,
    "torch.ByteStorage": torch.uint8,
    "torch.BoolStorage": torch.bool,
}
_TENSOR = ("torch._utils._rebuild_tensor_v2", "torch._utils._rebuild_tensor")
_PARAMETER = ("torch._utils._rebuild_parameter", "torch._utils._rebuild_parameter_with_state")

_WRAPPERS = re.compile(r"^(module\.|_orig_mod\.)+")  # from DistributedDataParallel and torch.compile


# Reads a pickle as plain data. Nothing that it names is imported, and nothing is called.


@dataclass(frozen=True)
class Name:
    """A class or function that the pickle refers to."""

    text: str


@dataclass(eq=False, repr=False)
class Call:
    """An object that the pickle would have had made, with the arguments for making it."""

    name: str
    arguments: Any


def read_pickle(data: bytes, persistent: Callable[[Any], Any]) -> Any:
    """Containers and literals come back as themselves, sets as lists, and any other object as a `Call`.

    `persistent` turns a reference to outside data into a value. A damaged pickle raises ValueError.
    """
    machine = _Machine(persistent)
    try:
        for opcode, argument, _ in pickletools.genops(data):
            machine.step(opcode.name, argument)
        return machine.stack.pop()
    except (IndexError, KeyError, TypeError, OverflowError) as error:
        raise ValueError("its pickle is malformed") from error


def _call(function: Any, arguments: Any) -> Any:
    name = function.text if isinstance(function, Name) else ""
    return {} if name == "collections.OrderedDict" and arguments == () else Call(name, arguments)


class _Machine:
    def __init__(self, persistent: Callable[[Any], Any]) -> None:
        self.persistent = persistent
        self.stack: list[Any] = []
        self.marks: list[int] = []
        self.memo: dict[int, Any] = {}

    def pop(self, count: int | None = None) -> list[Any]:
        """The top `count` items, or all since the last mark."""
        first = self.marks.pop() if count is None else len(self.stack) - count
        if first < 0:
            raise IndexError
        items = self.stack[first:]
        del self.stack[first:]
        return items

    def set_items(self, items: list[Any]) -> None:
        if isinstance(target := self.stack[-1], dict):
            for key, value in zip(items[::2], items[1::2], strict=True):
                # Hashing a nested key can take exponential time, and no tensor has such a name.
                target[key if isinstance(key, str | int) else Call("key", key)] = value

    def step(self, opcode: str, argument: Any) -> None:
        push = self.stack.append
        match opcode:
            case _ if opcode in _LITERALS:
                push(argument)
            case _ if opcode in _CONSTANTS:
                push(_CONSTANTS[opcode])
            case "PROTO" | "FRAME" | "STOP":
                pass
            case "MARK":
                self.marks.append(len(self.stack))
            case "POP" | "BUILD":  # an object's state is of no use without its class
                self.pop(1)
            case "POP_MARK":
                self.pop()
            case "PUT" | "BINPUT" | "LONG_BINPUT" | "MEMOIZE":
                self.memo[len(self.memo) if argument is None else argument] = self.stack[-1]
            case "GET" | "BINGET" | "LONG_BINGET":
                push(self.memo[argument])
            case "EMPTY_LIST" | "EMPTY_SET":
                push([])
            case "EMPTY_DICT":
                push({})
            case "LIST" | "FROZENSET":
                push(self.pop())
            case "TUPLE" | "TUPLE1" | "TUPLE2" | "TUPLE3":
                push(tuple(self.pop(None if opcode == "TUPLE" else int(opcode[-1]))))
            case "APPEND" | "APPENDS" | "ADDITEMS":
                items = self.pop(1 if opcode == "APPEND" else None)
                if isinstance(self.stack[-1], list):
                    self.stack[-1].extend(items)
            case "SETITEM" | "SETITEMS":
                self.set_items(self.pop(2 if opcode == "SETITEM" else None))
            case "GLOBAL":
                push(Name(argument.replace(" ", ".")))
            case "STACK_GLOBAL":
                push(Name(".".join(self.pop(2))))
            case "REDUCE" | "NEWOBJ" | "NEWOBJ_EX":
                push(_call(*self.pop(3 if opcode == "NEWOBJ_EX" else 2)[:2]))
            case "BINPERSID":
                push(self.persistent(self.stack.pop()))
            case _:
                raise ValueError(f"its pickle uses {opcode}, which torch.save does not write")


# The tensors of a `torch.save` file, whatever other objects it holds, without unpickling it.


class _Storage(NamedTuple):
    kind: str
    key: str


def read_state_dict(path: Path, *containers: str) -> dict[str, Tensor]:
    """The tensors under the first of the keys `containers` that the file has, or else at its top level.

    Floating-point tensors come back as FP32. Optimiser states and configuration objects are not read.
    """
    try:
        with zipfile.ZipFile(path) as archive:
            reader = _Reader(archive)
            state = reader.top_level()
            key = next((key for key in containers if isinstance(state.get(key), dict)), None)
            state = state if key is None else state[key]
            if not state or not all(isinstance(name, str) and _is_tensor(v) for name, v in state.items()):
                wanted = "".join(f" or under '{key}'" for key in containers)
                found = ", ".join(name[:40] for name in list(state)[:8] if isinstance(name, str))
                raise ValueError(
                    f"it has no state dict at its top level{wanted}; it holds {found or 'nothing'}"
                )
            return {name: reader.tensor(value) for name, value in state.items()}
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror or error}.") from error
    except (zipfile.BadZipFile, zlib.error, EOFError) as error:
        raise InputError(
            f"{path} is damaged, or is not a file that torch.save of PyTorch 1.6 or later wrote ({error}). "
            "Fetch it again, or save it again with a recent PyTorch."
        ) from error
    except (ValueError, KeyError, IndexError, TypeError, RuntimeError) as error:
        raise InputError(f"Cannot take weights from {path}: {str(error)[:400]}.") from error


def file_provenance(path: Path) -> dict[str, str]:
    """What identifies imported weights, without the path of this machine."""
    with path.open("rb") as file:
        return {"file": path.name, "sha256": hashlib.file_digest(file, "sha256").hexdigest()}


def _is_tensor(value: Any) -> bool:
    return isinstance(value, Call) and value.name in _TENSOR + _PARAMETER


def _is_length(value: Any) -> bool:
    return isinstance(value, int) and 0 <= value < 2**63


def _storage(reference: Any) -> _Storage:
    _, kind, key, *_ = reference
    if not isinstance(kind, Name) or not isinstance(key, str):
        raise ValueError("it refers to something other than a tensor's storage")
    return _Storage(kind.text, key)


class _Reader:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        pickles = [name for name in archive.namelist() if name.partition("/")[2] == "data.pkl"]
        if len(pickles) != 1:
            raise zipfile.BadZipFile("it is some other zip archive")
        self.archive = archive
        self.root = pickles[0].removesuffix("data.pkl")
        self.storages: dict[_Storage, Tensor] = {}
        self.bytes_left = MAX_TENSOR_BYTES
        if f"{self.root}byteorder" in archive.namelist() and self.member("byteorder", 16) != b"little":
            raise ValueError("it was written on a big-endian machine")

    def member(self, name: str, limit: int) -> bytes:
        info = self.archive.getinfo(self.root + name)
        if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile("PyTorch knows no such compression")
        if info.file_size > limit:
            raise ValueError(f"its part '{name}' is over the limit of {limit >> 20} MB")
        return self.archive.read(self.root + name)

    def top_level(self) -> dict[Any, Any]:
        top = read_pickle(self.member("data.pkl", MAX_PICKLE_BYTES), _storage)
        if not isinstance(top, dict):
            raise ValueError("it holds a whole object; save `model.state_dict()` instead")
        return top

    def tensor(self, call: Call) -> Tensor:
        if call.name in _PARAMETER:
            call = call.arguments[0]
        if not isinstance(call, Call) or call.name not in _TENSOR:
            raise ValueError("a parameter holds no plain tensor")
        storage, offset, shape, strides, *others = call.arguments
        if not isinstance(storage, _Storage) or storage.kind not in _DTYPES:
            raise ValueError("a tensor is quantised or of another unusual type")
        if len(others) > 2 and others[2]:  # after requires_grad and the hooks
            raise ValueError("a tensor is a negated view of its storage; save `tensor.resolve_neg()` instead")
        if max(len(shape), len(strides)) > MAX_AXES or not all(map(_is_length, (offset, *shape, *strides))):
            raise ValueError("a tensor has an impossible shape")
        dtype = _DTYPES[storage.kind]
        self.bytes_left -= math.prod(shape) * max(dtype.itemsize, 4)
        if self.bytes_left < 0:
            raise ValueError(f"its tensors are over the limit of {MAX_TENSOR_BYTES >> 30} GB")
        if 0 in shape:
            view = torch.empty(shape, dtype=dtype)
        else:
            if storage not in self.storages:
                held = sum(flat.nbytes for flat in self.storages.values())
                data = bytearray(self.member(f"data/{storage.key}", MAX_TENSOR_BYTES - held))
                self.storages[storage] = torch.frombuffer(data, dtype=dtype)
            view = self.storages[storage].as_strided(shape, strides, offset)  # it checks the bounds
        return view.float() if dtype.is_floating_point else view


# Moving another project's tensors into our modules, with none missing, left over or misshapen.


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


# Writing an imported checkpoint.


def save_imported(checkpoint: Checkpoint, folder: Path) -> Checkpoint:
    if any((folder / name).exists() for name in (DESCRIPTION_FILE, WEIGHTS_FILE)):
        raise InputError(f"{folder} already holds a checkpoint; give `out` a new folder.")
    checkpoint.network.eval()
    checkpoint.save(folder)
    checkpoint.folder = folder
    return checkpoint
