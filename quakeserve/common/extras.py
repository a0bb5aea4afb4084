"""Telling the user how to install an optional part, instead of an ImportError."""

import re
import shlex
import sys
from collections.abc import Sequence
from importlib.util import find_spec

from quakeserve.common.errors import MissingPackageError

_MODULES = {
    "cluster": ("dask", "distributed"),
    "seisbench": ("torch", "onnx", "seisbench"),
    "train": ("torch", "onnx", "nncf", "h5py"),
}


def require_extra(extra: str, purpose: str = "This command", only: Sequence[str] = ()) -> None:
    """Refuse if any module of the extra is missing, or any of `only` where those are enough."""
    if missing := [module for module in only or _MODULES[extra] if find_spec(module) is None]:
        raise MissingPackageError(f"{purpose} needs {', '.join(missing)}. {install_advice(extra)}")


def install_advice(extra: str) -> str:
    """Names the extra's own packages, since quakeserve is not on PyPI and there may be no checkout."""
    packages = _requirements(extra) or _MODULES.get(extra, ())
    command = shlex.join([sys.executable, "-m", "pip", "install", *dict.fromkeys(packages)])
    return f"Install quakeserve's '{extra}' extra with: {command}"


def _requirements(extra: str) -> list[str]:
    from importlib.metadata import PackageNotFoundError, requires

    try:
        lines = requires("quakeserve") or []
    except PackageNotFoundError:
        return []
    found = []
    for line in lines:
        requirement, _, marker = line.partition(";")
        if not re.search(rf"extra == ['\"]{re.escape(extra)}['\"]", marker):
            continue
        if own := re.fullmatch(r"quakeserve\[(.+)\]", requirement.strip()):
            for included in own[1].split(","):
                found += _requirements(included.strip())
        else:
            found.append(requirement.strip())
    return found
