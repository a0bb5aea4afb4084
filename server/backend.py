"""What Triton's Python backend runs for a stage. It can be imported only inside Triton's stub process."""

import json
from pathlib import Path
from typing import Any

import numpy as np
import triton_python_backend_utils as triton

from quakeserve.server.errors import ModelError
from quakeserve.server.stage import Stage
from quakeserve.server.tensors import count_rows, fill_defaults, require_finite, require_size
from quakeserve.waveforms.errors import InputError

Arrays = dict[str, np.ndarray]


def _refusal(error: Exception) -> Any:
    code = triton.TritonError.INVALID_ARG if isinstance(error, InputError) else triton.TritonError.INTERNAL
    return triton.InferenceResponse(error=triton.TritonError(str(error), code))


class TritonPythonModel:
    def initialize(self, arguments: dict[str, str]) -> None:
        parameters = json.loads(arguments["model_config"])["parameters"]
        description = json.loads(parameters["quakeserve_stage"]["string_value"])
        threads = int(parameters["threads"]["string_value"]) if "threads" in parameters else None
        folder = Path(arguments["model_repository"]) / arguments["model_version"]
        self._stage = Stage(folder, description, threads)

    def execute(self, requests: list[Any]) -> list[Any]:
        """Run a dynamic batch. A request at fault gets its own error, and the others their answers."""
        responses: list[Any] = [None] * len(requests)
        accepted = {}
        for index, request in enumerate(requests):
            try:
                accepted[index] = self._read(request)
            except InputError as error:
                responses[index] = _refusal(error)
        for index, response in zip(accepted, self._answer(list(accepted.values())), strict=True):
            responses[index] = response
        return responses

    def _read(self, request: Any) -> Arrays:
        # Triton has checked names, types and shapes against the config.
        arrays = {tensor.name(): tensor.as_numpy() for tensor in request.inputs()}
        if not arrays or not all(array.size for array in arrays.values()):
            raise InputError("An input is empty; send at least one row, with no axis of length 0.")
        if self._stage.model_inputs:
            sent = {name: arrays[name] for name in self._stage.model_inputs if name in arrays}
            require_size(sent)
            for name, array in sent.items():
                require_finite(name, array)
            fill_defaults(arrays, self._stage.inputs, count_rows(arrays))
        return arrays

    def _answer(self, batch: list[Arrays]) -> list[Any]:
        if len(batch) <= 1:
            return [self._answer_alone(arrays) for arrays in batch]
        try:
            joined = {name: np.concatenate([arrays[name] for arrays in batch]) for name in batch[0]}
            outputs = self._stage.run(joined)
        except (ModelError, ValueError):
            return [self._answer_alone(arrays) for arrays in batch]
        responses, start = [], 0
        for arrays in batch:
            end = start + count_rows(arrays)
            responses.append(self._response({name: output[start:end] for name, output in outputs.items()}))
            start = end
        return responses

    def _answer_alone(self, arrays: Arrays) -> Any:
        try:
            return self._response(self._stage.run(arrays))
        except ModelError as error:
            return _refusal(error)

    def _response(self, outputs: Arrays) -> Any:
        try:
            self._stage.require_finite_answer(outputs)
        except ModelError as error:
            return _refusal(error)
        return triton.InferenceResponse([triton.Tensor(name, output) for name, output in outputs.items()])
