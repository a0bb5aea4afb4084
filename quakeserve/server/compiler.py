"""Compiles stages for the native backend, unless the cache has them.

The work is done in a short process that runs this module. `serve` then carries no OpenVINO of its own, and a
graph that crashes the compiler during a roll-out ends neither it nor Triton.
"""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from quakeserve.common.errors import InputError, ModelError
from quakeserve.runtime.cache import CACHE_VARIABLE, CacheEntry, CompiledGraph, verified_checksums

StageSource = tuple[Path, Mapping[str, Any]]  # its folder, and its description from `describe_stage`
_ERRORS = {10: ModelError, 11: InputError}  # by exit status


def compile_stages(
    stages: Sequence[StageSource], threads: int, scratch: Path, timeout_s: float
) -> list[CompiledGraph]:
    """Each stage's graph, verified and probed. Raises `ModelError` for one that is broken."""
    entries = [CacheEntry(verified_checksums(*stage), stage[1], threads) for stage in stages]
    graphs = {index: graph for index, entry in enumerate(entries) if (graph := entry.read())}
    if missing := [index for index in range(len(stages)) if index not in graphs]:
        with tempfile.TemporaryDirectory(dir=scratch) as results:
            jobs = [(Path(results, str(index)), *stages[index]) for index in missing]
            _run_compiler(json.dumps([threads, jobs], default=str), timeout_s)
            for index in missing:
                graph = CompiledGraph.from_bytes(Path(results, str(index)).read_bytes())
                assert graph
                graphs[index] = graph
                entries[index].write(graph)
    return [graphs[index] for index in range(len(stages))]


def _run_compiler(request: str, timeout_s: float) -> None:
    folders = [folder for folder in sys.path if Path(folder).is_absolute()]
    variables = {**os.environ, "PYTHONPATH": os.pathsep.join(folders), CACHE_VARIABLE: "off"}
    command = [sys.executable, "-P", "-m", __name__]  # -P: import nothing from the working folder
    try:
        done = subprocess.run(
            command, input=request, env=variables, capture_output=True, errors="replace", timeout=timeout_s
        )
    except subprocess.TimeoutExpired:
        raise ModelError(f"Its graphs had not compiled after {timeout_s:g} s.") from None
    last_line = done.stderr.strip().rpartition("\n")[2]
    if done.returncode in _ERRORS:
        raise _ERRORS[done.returncode](last_line)
    if done.returncode != 0:
        raise ModelError(f"Compiling its graphs ended with status {done.returncode}. {last_line}".strip())


def _compile_requested() -> int:
    from quakeserve.runtime.loaded_stage import LoadedStage

    threads, jobs = json.load(sys.stdin)
    try:
        for result, folder, description in jobs:
            Path(result).write_bytes(LoadedStage(Path(folder), description, threads).export().to_bytes())
    except tuple(_ERRORS.values()) as error:
        print(error, file=sys.stderr)
        return next(status for status, kind in _ERRORS.items() if isinstance(error, kind))
    return 0


if __name__ == "__main__":
    sys.exit(_compile_requested())
