"""The errors that quakeserve raises on purpose, and how their messages name arguments and extras.

A message names the cause and the remedy.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from importlib.util import find_spec

_ARGUMENT = re.compile(r"`(?P<name>[a-z_][a-z0-9_]*)(?:=(?P<value>[^`]+))?`")
_flags: dict[str, str] = {}  # not a context variable, since a command's threads need it too

_MODULES = {
    "cluster": ("dask", "distributed"),
    "seisbench": ("torch", "onnx", "seisbench"),
    "train": ("torch", "onnx", "nncf", "h5py"),
}


class QuakeserveError(Exception):
    """The base of every error that the user can mend."""


class InputError(QuakeserveError, ValueError):
    """A file, argument or array cannot be used as given."""


class UnsuitableModelError(InputError):
    """The chosen model does another task, or has settings that this version cannot use."""


class ResourceError(QuakeserveError):
    """The input is sound, but something that the work needs is missing, busy or broken.

    The four subclasses below are `InputError`s too. To tell the causes apart, catch `ResourceError` first.
    """


class StorageError(ResourceError, InputError):
    """Output or state cannot be kept: the disk is full, read-only or failing."""


class InUseError(ResourceError, InputError):
    """Another process holds a port, a state file or an unfinished run."""


class ClusterError(ResourceError, InputError):
    """A Dask scheduler cannot be reached or was lost, or it has no workers."""


class MissingPackageError(ResourceError, InputError):
    """An optional package is not installed. The message gives the command that installs it."""


class QuakeserveWarning(UserWarning):
    """The work was done, with a doubt or without some of the data."""


# One wording for two audiences: Python callers read of arguments, and the command line of flags.
#
# Messages are written for Python, with each argument in backticks. While a command runs, `inventory` is shown
# as --inventory, `precision="fp32"` as --precision fp32 and `tls=True` as --tls. The text is changed only
# when it is shown, so a notice reads correctly after passing through a worker process or a journal.


@contextmanager
def naming_flags(flags: Mapping[str, str]) -> Iterator[None]:
    """Within the block, messages show these flags in place of the arguments that are their keys."""
    _flags.update(flags)
    try:
        yield
    finally:
        _flags.clear()


def in_callers_terms(message: str) -> str:
    """The message with flags for arguments if a command is running, and otherwise as it is."""
    return _ARGUMENT.sub(_as_flag, message) if _flags else message


def _as_flag(argument: re.Match[str]) -> str:
    flag = _flags.get(argument["name"])
    if flag is None:
        return argument[0]
    if argument["value"] in (None, "True"):
        return flag
    value = argument["value"].strip("\"'")
    return f"{flag} {value}"


# Telling the user how to install an optional part, instead of an ImportError.


def require_extra(extra: str, purpose: str = "This command", only: Sequence[str] = ()) -> None:
    """Refuse if any module of the extra is missing, or any of `only` where those are enough."""
    if missing := [module for module in only or _MODULES[extra] if find_spec(module) is None]:
        raise MissingPackageError(f"{purpose} needs {', '.join(missing)}. {install_advice(extra)}")


def install_advice(extra: str) -> str:
    command = f"python -m pip install '.[{extra}]'"  # quakeserve is not on PyPI
    return f"Install quakeserve's '{extra}' extra, in its source folder, with: {command}"


# Faults of model repositories and of the server process.


class RepositoryError(QuakeserveError):
    """A model repository lacks what was asked for, or cannot take what was given."""


class ModelError(QuakeserveError):
    """A model cannot be loaded, or gave an answer that cannot be used."""


class ServerError(QuakeserveError):
    """Triton could not start, or stopped."""


class TritonUnavailableError(ServerError):
    """This machine or this installation cannot run Triton at all."""


class NativeBackendError(ServerError):
    """The native backend is missing or cannot run a model. The Python backend may."""


def broken_stage(label: str, cause: str) -> ModelError:
    return ModelError(f"{label} is broken: {cause.rstrip('.')}. Export it again, or roll back.")
