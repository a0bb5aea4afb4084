"""What Triton's Python backend runs for NAME-records, where `native/relay.cpp` cannot serve.

`records.py` describes the exchange. Every server on that backend loads this, so it imports little.
"""

import socket
from io import BufferedReader
from typing import Any

SOCKET = "records.socket"  # in Triton's working folder
INPUTS = ("miniseed", "stationxml")
OUTPUTS = ("picks", "notices")
STOPPING = "The server is stopping"
_CODES = {"INTERNAL": 1, "INVALID_ARG": 3, "UNAVAILABLE": 4}  # as in native/triton.h


class Refusal(Exception):
    """A request's fault, with Triton's name for the status that its caller gets."""

    def __init__(self, status: str, cause: str) -> None:
        super().__init__(status, cause)
        self.status = status
        self.cause = cause

    def to_bytes(self) -> bytes:
        return as_number(_CODES[self.status]) + as_text(self.cause.encode(errors="replace"))


def as_number(number: int) -> bytes:
    return number.to_bytes(4, "little")


def as_text(content: bytes) -> bytes:
    return as_number(len(content)) + content


def _read(incoming: BufferedReader, size: int) -> bytes:
    if len(content := incoming.read(size)) < size:
        raise ConnectionError
    return content


def _read_number(incoming: BufferedReader) -> int:
    return int.from_bytes(_read(incoming, 4), "little")


def _read_text(incoming: BufferedReader) -> bytes:
    return _read(incoming, _read_number(incoming))


def _read_status(incoming: BufferedReader) -> None:
    if code := _read_number(incoming):
        status = next(name for name in _CODES if _CODES[name] == code)
        raise Refusal(status, _read_text(incoming).decode())


def _exchange(heading: str, inputs: list[bytes]) -> list[bytes]:
    try:
        with socket.socket(socket.AF_UNIX) as connection, connection.makefile("rb") as incoming:
            connection.connect(SOCKET)
            connection.sendall(f"{heading} {' '.join(str(len(one) + 4) for one in inputs)}\n".encode())
            _read_status(incoming)
            for content in inputs:
                connection.sendall(as_text(content))
            _read_status(incoming)
            return [_read_text(incoming) for _ in OUTPUTS]
    except OSError:
        raise Refusal("UNAVAILABLE", STOPPING) from None


class TritonPythonModel:
    def initialize(self, arguments: dict[str, str]) -> None:
        self._heading = f"{arguments['model_name']} {arguments['model_version']}"

    def execute(self, requests: list[Any]) -> list[Any]:
        return [self._answer(request) for request in requests]

    def _answer(self, request: Any) -> Any:
        import numpy as np
        import triton_python_backend_utils as triton

        sent = {tensor.name(): tensor.as_numpy()[0] for tensor in request.inputs()}
        try:
            outputs = _exchange(self._heading, [sent.get(name, b"") for name in INPUTS])
        except Refusal as refusal:
            error = triton.TritonError(refusal.cause, getattr(triton.TritonError, refusal.status))
            return triton.InferenceResponse(error=error)
        named = zip(OUTPUTS, outputs, strict=True)
        return triton.InferenceResponse([triton.Tensor(name, np.array([one], object)) for name, one in named])
