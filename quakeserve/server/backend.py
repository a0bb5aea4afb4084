"""What Triton's Python backend runs for a stage. It can be imported only inside Triton's stub process.

Requests wait in Triton's own queue, which the stage's config bounds.
"""

import json
from pathlib import Path
from typing import Any

import numpy as np
import triton_python_backend_utils as triton

from quakeserve.common.errors import InputError, ModelError
from quakeserve.runtime.loaded_stage import LoadedStage
from quakeserve.runtime.tensors import count_rows, fill_defaults, require_finite, require_size
from quakeserve.server.stage_flags import SharedStageFlags


def _error(code: str, message: object) -> Any:
    return triton.InferenceResponse(error=triton.TritonError(str(message), getattr(triton.TritonError, code)))


class TritonPythonModel:
    def initialize(self, arguments: dict[str, str]) -> None:
        config = json.loads(arguments["model_config"])
        parameters = {key: value["string_value"] for key, value in config["parameters"].items()}
        folder = Path(arguments["model_repository"]) / arguments["model_version"]
        threads = int(parameters["threads"]) if "threads" in parameters else None
        self._stage = LoadedStage(folder, json.loads(parameters["quakeserve_stage"]), threads)
        self._flags = None
        if "flags_file" in parameters:  # set by `quakeserve serve`
            instance = int(arguments["model_instance_name"].rpartition("_")[2])
            place = int(parameters["stage_index"]), instance, config["instance_group"][0]["count"]
            self._flags = SharedStageFlags(Path(parameters["flags_file"]), *place)

    def execute(self, requests: list[Any]) -> list[Any]:
        """Take a dynamic batch. A request at fault gets its own error, and the others their answers."""
        if self._flags is None:
            return [self._answer(request) for request in requests]
        if self._flags.must_turn_away():
            return [_error("UNAVAILABLE", "The server is stopping") for _ in requests]
        with self._flags.busy():
            return [self._answer(request) for request in requests]

    def _answer(self, request: Any) -> Any:
        try:
            outputs = self._stage.run(self._read(request))
            self._stage.require_finite_answer(outputs)
        except InputError as error:
            return _error("INVALID_ARG", error)
        except ModelError as error:
            return _error("INTERNAL", error)
        return triton.InferenceResponse([triton.Tensor(name, output) for name, output in outputs.items()])

    def _read(self, request: Any) -> dict[str, np.ndarray]:
        # Triton has checked names, types and shapes against the config.
        arrays = {tensor.name(): tensor.as_numpy() for tensor in request.inputs()}
        if not arrays or not all(array.size for array in arrays.values()):
            raise InputError("An input is empty; send at least one row, with no axis of length 0.")
        sent = {name: arrays[name] for name in self._stage.model_inputs if name in arrays}
        require_size(sent)
        for name, array in sent.items():
            require_finite(name, array)
        fill_defaults(arrays, self._stage.inputs, count_rows(arrays))
        return arrays
