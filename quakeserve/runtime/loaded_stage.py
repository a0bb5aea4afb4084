"""One verified stage of a model, as the in-process runner and both of Triton's backends load it."""

import contextlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from quakeserve.common.errors import InputError, ModelError, broken_stage
from quakeserve.runtime.cache import CacheEntry, CompiledGraph, verified_checksums
from quakeserve.runtime.engine import Engine
from quakeserve.runtime.machine import default_threads
from quakeserve.runtime.tensors import PlainSpec, fits, probe_inputs, shape_text


def _last_line(error: Exception) -> str:
    """OpenVINO puts the cause at the end of several lines of source locations."""
    return (str(error).strip().splitlines() or [type(error).__name__])[-1]


class LoadedStage:
    """Loads, checks and probes the graph in `folder`. `description` is from `describe_stage`."""

    def __init__(self, folder: Path, description: Mapping[str, Any], threads: int | None = None) -> None:
        self.label: str = description["label"]
        self.inputs = [PlainSpec(**spec) for spec in description["inputs"]]
        self.outputs = [PlainSpec(**spec) for spec in description["outputs"]]
        self.model_inputs: list[str] = description["model_inputs"]
        self._model_outputs: list[str] = description["model_outputs"]
        self._folder = folder
        threads = threads or default_threads()
        entry = CacheEntry(verified_checksums(folder, description), description, threads)
        cached = entry.read()
        if cached and cached.content:
            with contextlib.suppress(RuntimeError, ModelError):
                self.engine = Engine(folder, (), compiled=cached)
                self._probe()
                return
            cached = None
        try:
            self.engine = Engine(folder, description["precisions"], threads)
            self._probe()
        except RuntimeError as error:
            raise self._broken(_last_line(error)) from error
        if entry.is_usable and cached is None:
            entry.write(self.export())

    def export(self) -> CompiledGraph:
        """The compiled graph, with its content only if that gives the same answers when loaded again."""
        inputs = probe_inputs(self.inputs)
        with contextlib.suppress(RuntimeError):
            if inputs is not None and (content := self.engine.export()):
                compiled = CompiledGraph(self.engine.plan, content)
                expected = self.engine.run(inputs)
                actual = Engine(self._folder, (), compiled=compiled).run(inputs)
                if all(np.array_equal(actual[name], expected[name]) for name in expected):
                    return compiled
        return CompiledGraph(self.engine.plan, b"")

    def require_equal_lengths(self, inputs: Mapping[str, np.ndarray]) -> None:
        for first, first_axis, second, second_axis in self.engine.plan.equal_axes:
            if inputs[first].shape[first_axis] != inputs[second].shape[second_axis]:
                axes = f"Axis {first_axis} of '{first}' and axis {second_axis} of '{second}'"
                raise InputError(f"{axes} must be of one length.")

    def run(self, inputs: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
        self.require_equal_lengths(inputs)
        try:
            return self.engine.run(inputs)
        except RuntimeError as error:
            raise ModelError(f"{self.label} failed on this input: {_last_line(error)}") from error

    def require_finite_answer(self, outputs: Mapping[str, np.ndarray]) -> None:
        for name in self._model_outputs:
            if not np.isfinite(outputs[name]).all():
                row = np.argwhere(~np.isfinite(outputs[name]))[0, 0]
                raise ModelError(
                    f"{self.label} gave NaN or Inf for '{name}' in row {row}; "
                    "the input may be too large for float32 arithmetic."
                )

    def _probe(self) -> None:
        plan = self.engine.plan
        for specs, names in (self.inputs, plan.input_names), (self.outputs, plan.output_names):
            declared = sorted(spec.name for spec in specs)
            if declared != sorted(names):
                raise self._broken(f"its graph has the tensors {sorted(names)}, not {declared}")
        if not self.engine.is_all_float32:
            raise self._broken("its graph has inputs or outputs that are not float32")
        inputs = probe_inputs(self.inputs)
        if inputs is None:
            return
        outputs = self.engine.run(inputs)
        for spec in self.outputs:
            output = outputs[spec.name]
            if not fits(output, spec):
                raise self._broken(f"'{spec.name}' is {list(output.shape)}, not {shape_text(spec)}")
            if not np.isfinite(output).all():
                raise self._broken(f"it gives NaN or Inf for '{spec.name}'")

    def _broken(self, cause: str) -> ModelError:
        return broken_stage(self.label, cause)
