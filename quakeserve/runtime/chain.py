"""The short way for a lone row: each stage reads the outputs of those before it where they lie."""

import threading
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from quakeserve.runtime.engine import Engine


class Chain:
    """Joins engines whose graphs are compiled for one row. `output_names` are what a run returns."""

    def __init__(self, engines: Sequence[Engine], output_names: Iterable[str]) -> None:
        self._requests = [engine.new_request() for engine in engines]
        self._inputs: dict[str, np.ndarray] = {}
        tensors: dict[str, Any] = {}
        for engine, request in zip(engines, self._requests, strict=True):
            for index, name in enumerate(engine.plan.input_names):
                if name in tensors:
                    request.set_input_tensor(index, tensors[name])
                else:
                    tensors[name] = request.get_input_tensor(index)
                    self._inputs[name] = tensors[name].data
            tensors.update(zip(engine.plan.output_names, request.output_tensors, strict=True))
        self._outputs = {name: tensors[name].data for name in output_names}
        self._lock = threading.Lock()

    def run(self, inputs: Mapping[str, np.ndarray]) -> dict[str, np.ndarray] | None:
        """None if the chain is in use or fails. Stage by stage, the row then runs or its error is named."""
        if not self._lock.acquire(blocking=False):
            return None
        try:
            for name, buffer in self._inputs.items():
                buffer[...] = inputs[name]
            for request in self._requests:
                request.infer(share_outputs=True)
            return {name: buffer.copy() for name, buffer in self._outputs.items()}
        except RuntimeError:
            return None
        finally:
            self._lock.release()
