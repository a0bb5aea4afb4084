"""Runs a model in this process, from the same repository and with the same checks as the server."""

from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Self

import numpy as np

from quakeserve.common.errors import ModelError
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.runtime.engine import EngineChain
from quakeserve.runtime.loaded_stage import LoadedStage
from quakeserve.runtime.machine import Tuning, default_threads
from quakeserve.runtime.manifest import Manifest, StageSpec, describe_stage
from quakeserve.runtime.repository import read_manifest, stage_folder
from quakeserve.runtime.tensors import checked_inputs, count_rows


class LocalRunner:
    """A `Runner` with no server.

    Args:
        model: The model's name.
        repository: A folder that `quakeserve export` wrote; the bundled one by default.
        version: The version to load; the active one by default.
        threads: How many threads compute; by default one for each core, up to 4.
    """

    def __init__(
        self,
        model: str = "seismollm",
        repository: Path | None = None,
        version: int | None = None,
        threads: int | None = None,
    ) -> None:
        repository = BUNDLED_REPOSITORY if repository is None else Path(repository)
        threads = Tuning(threads=threads).threads or default_threads()
        self._manifest = manifest = read_manifest(repository, model, version)
        if manifest.target == "tensorrt":
            raise ModelError(
                f"{model} version {manifest.version} is built for TensorRT, which runs only in Triton on a "
                'GPU. Give `server`, or export it with `target="openvino"`.'
            )

        def load(stage: StageSpec) -> LoadedStage:
            return LoadedStage(
                stage_folder(repository, manifest, stage), describe_stage(manifest, stage), threads
            )

        with ThreadPoolExecutor(threads) as pool:
            loaded = list(pool.map(load, manifest.stages))
        #: The loaded stages by name, in running order.
        self.stages = {spec.name: stage for spec, stage in zip(manifest.stages, loaded, strict=True)}
        #: The precision that each stage runs in on this CPU, by stage name.
        self.precisions = {name: stage.engine.precision for name, stage in self.stages.items()}
        engines = [stage.engine for stage in loaded]
        self._chain = None
        if all(engine.plan.by_row for engine in engines):
            self._chain = EngineChain(engines, (spec.name for spec in manifest.outputs))

    @property
    def manifest(self) -> Manifest:
        """The model's tensors, stages and settings."""
        return self._manifest

    def run(self, inputs: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
        """Run one batch, and return the outputs by name.

        Args:
            inputs: Float32 arrays by name, batch axis first, of at most `manifest.max_batch_size` rows.
        """
        stages, chain = self.stages.values(), self._chain
        if not stages:
            raise ModelError("This runner is closed; make a new one.")
        tensors = checked_inputs(inputs, self._manifest.inputs, self._manifest.max_batch_size)
        if chain and count_rows(tensors) == 1 and (outputs := chain.run(tensors)):
            for stage in stages:
                stage.require_finite_answer(outputs)
            return outputs
        for stage in stages:
            tensors.update(stage.run(tensors))
            stage.require_finite_answer(tensors)
        return {spec.name: tensors[spec.name] for spec in self._manifest.outputs}

    def close(self) -> None:
        """Free the graphs."""
        self.stages, self._chain = {}, None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
