"""The files that hold a stage's graphs, and their checksums."""

import hashlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from quakeserve.runtime.errors import broken_stage

FLOAT_GRAPH = "model.onnx"
INT8_GRAPH = "model.int8.xml"
SEVEN_BIT_MARK = "quakeserve_seven_bit_weights"  # in the runtime information of an int8 graph
GRAPH_SUFFIXES = (".onnx", ".data", ".xml", ".bin", ".plan")


def graph_files(folder: Path) -> list[Path]:
    return sorted(path for path in folder.iterdir() if path.suffix in GRAPH_SUFFIXES and path.is_file())


def file_checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def verified_checksums(folder: Path, description: Mapping[str, Any]) -> dict[str, str]:
    """The checksum of each graph file, by name. Raises `ModelError` unless they are as published."""
    published = description["checksums"]
    try:
        names = {*published, *(path.name for path in graph_files(folder))}
        checksums = {name: file_checksum(folder / name) for name in sorted(names)}
    except OSError as error:
        raise broken_stage(description["label"], str(error)) from error
    for name, expected in published.items():
        if checksums[name] != expected:
            raise broken_stage(description["label"], f"{name} has changed since it was published")
    return checksums
