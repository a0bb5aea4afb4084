"""The OpenVINO target: for each stage, the fastest precision that keeps the accuracy."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import onnx

from quakeserve.export.checks import FLOAT_TOLERANCE, ExportError, Reference, Step
from quakeserve.export.graphs import StageGraph, fuse
from quakeserve.export.int8 import Quantiser
from quakeserve.runtime.cache import FLOAT_GRAPH
from quakeserve.runtime.engine import Engine, supported_precisions
from quakeserve.runtime.manifest import Precision, StageSpec
from quakeserve.training.family import Arrays, split_batch

TIMING_ROUNDS = 40
WORTHWHILE_GAIN = 0.95  # a reduced precision must take at most this share of the time


@dataclass
class BuiltStage:
    """A stage's files, ready to publish."""

    graph: StageGraph
    folder: Path
    precisions: list[Precision] = field(default_factory=lambda: ["fp32"])

    def spec(self) -> StageSpec:
        graph = self.graph
        return StageSpec(
            name=graph.name, inputs=graph.inputs, outputs=graph.outputs, precisions=tuple(self.precisions)
        )


class _Stage(BuiltStage):
    def __init__(self, graph: StageGraph, scratch: Path) -> None:
        super().__init__(graph, scratch / graph.name)
        self.folder.mkdir()
        onnx.save(graph.model, self.folder / FLOAT_GRAPH)
        self._engines: dict[tuple[str, ...], Engine] = {}

    def _engine(self, precisions: Sequence[str]) -> Engine:
        key = tuple(precisions)
        if key not in self._engines:
            self._engines[key] = Engine(self.folder, key)
        return self._engines[key]

    def forget(self, precision: Precision) -> None:
        """Its graph has been written anew."""
        self._engines = {key: engine for key, engine in self._engines.items() if precision not in key}

    def step(self, cpu: set[str]) -> Step:
        """As it would run on a CPU that has these precisions."""
        return self._engine([name for name in self.precisions if name in cpu | {"fp32"}]).run

    def is_faster_in(self, precision: Precision, example: Arrays) -> bool:
        engines = self._engine(self.precisions), self._engine([precision, *self.precisions])
        fastest_s = [float("inf")] * 2
        for _ in range(TIMING_ROUNDS):  # in turns, so that a busy machine slows both alike
            for index, engine in enumerate(engines):
                start = time.perf_counter()
                engine.run(example)
                fastest_s[index] = min(fastest_s[index], time.perf_counter() - start)
        return fastest_s[1] < WORTHWHILE_GAIN * fastest_s[0]


class CpuBuilder:
    """`precision` is auto, or one precision to use in every stage that stays accurate, fast or not."""

    def __init__(
        self, reference: Reference, calibration: Arrays | None, precision: str, report: Callable[[str], None]
    ) -> None:
        self.reference = reference
        self.precision = precision
        self.report = report
        self.calibration = [] if calibration is None else list(split_batch(calibration, 1))
        supported = supported_precisions()
        if precision not in {"auto", *supported}:
            raise ExportError(
                f"This CPU has no {precision} instructions, so such a model cannot be checked here. "
                'Export on the kind of machine that will serve, or use `precision="auto"`.'
            )
        self.wanted = supported if precision == "auto" else {precision}
        if calibration is None:
            if precision in ("int8", "bf16"):
                raise ExportError(f"{precision} needs labelled windows to be checked on; give `data`.")
            self.wanted = {"fp32"}

    def build(
        self, graphs: list[StageGraph], fused: bool, scratch: Path
    ) -> tuple[Sequence[BuiltStage], dict[str, Any]]:
        stages = [_Stage(graph, scratch) for graph in ([fuse(graphs)] if fused else graphs)]
        checks = {
            "fp32": self.reference.require([s.step(set()) for s in stages], "OpenVINO", FLOAT_TOLERANCE)
        }
        feeds = self._feeds(stages) if self.wanted != {"fp32"} else []
        # bf16 applies to a whole graph, so it is out when one part must stay fp32.
        if "bf16" in self.wanted and not (fused and any(graph.needs_fp32 for graph in graphs)):
            for stage, feed in zip(stages, feeds, strict=True):
                if not stage.graph.needs_fp32:
                    self._offer(stages, stage, "bf16", feed[0])
        if "int8" in self.wanted:
            for stage, feed in zip(stages, feeds, strict=True):
                if not stage.graph.needs_fp32:
                    self._offer_int8(stages, stage, feed, graphs if fused else [])
        used = {name for stage in stages for name in stage.precisions}
        if self.precision not in {"auto", *used}:
            raise ExportError(
                f'No stage can run in {self.precision}, so nothing was published. Use `precision="auto"`.'
            )
        if used != {"fp32"}:
            checks["served"] = self.reference.require(
                [s.step(self.wanted) for s in stages], "reduced precision"
            )
        return stages, checks

    def _feeds(self, stages: list[_Stage]) -> list[list[Arrays]]:
        """For each stage, its inputs for each calibration example."""
        feeds: list[list[Arrays]] = [[] for _ in stages]
        for example in self.calibration:
            tensors = dict(example)
            for stage, feed in zip(stages, feeds, strict=True):
                feed.append(stage.graph.feed(tensors))
                tensors.update(stage.step(set())(tensors))
        return feeds

    def _offer_int8(
        self, stages: list[_Stage], stage: _Stage, feed: list[Arrays], fused_parts: list[StageGraph]
    ) -> None:
        quantiser = Quantiser(stage.folder, feed, [part.name for part in fused_parts if part.needs_fp32])
        for layers in quantiser.choices([part.name for part in fused_parts]):
            quantiser.write(layers)
            verdict = self._offer(stages, stage, "int8", feed[0], f" in {len(layers)} layers")
            if verdict == "taken":
                return
            if verdict == "slow" and not fused_parts:  # in one stage, fewer layers gain still less
                break
        quantiser.remove()

    def _offer(
        self, stages: list[_Stage], stage: _Stage, precision: Precision, example: Arrays, extent: str = ""
    ) -> str:
        label = f"{stage.graph.name}: {precision}{extent}"
        stage.forget(precision)
        if self.precision == "auto" and not stage.is_faster_in(precision, example):
            self.report(f"{label} is no faster")
            return "slow"
        stage.precisions.insert(0, precision)
        # A CPU may have either set of instructions or both, and each mixture must hold.
        mixtures = {tuple(s.step(cpu) for s in stages) for cpu in ({str(precision)}, self.wanted)}
        for steps in mixtures:
            if faults := self.reference.faults(self.reference.run(steps)):
                stage.precisions.remove(precision)
                self.report(f"{label} is refused: {'; '.join(faults)}")
                return "inaccurate"
        self.report(f"{label} is accepted")
        return "taken"
