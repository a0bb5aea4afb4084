"""The part of TensorRT's Python API that we call, all of it in both 10 and 11, so that mypy checks the calls.

Precision flags and EXPLICIT_BATCH are left out on purpose: 11 has neither.
"""

from collections.abc import Sequence
from typing import Protocol, SupportsInt


class Severity(Protocol): ...


class Logger(Protocol): ...


class LoggerType(Protocol):
    WARNING: Severity

    def __call__(self, min_severity: Severity, /) -> Logger: ...


class CreationFlags(Protocol):
    STRONGLY_TYPED: SupportsInt


class BuilderFlags(Protocol):
    TF32: SupportsInt


class NetworkDefinition(Protocol):
    num_layers: int


class Profile(Protocol):
    def set_shape(self, input: str, min: Sequence[int], opt: Sequence[int], max: Sequence[int]) -> None: ...


class BuilderConfig(Protocol):
    def clear_flag(self, flag: SupportsInt, /) -> None: ...
    def add_optimization_profile(self, profile: Profile, /) -> int: ...


class HostMemory(Protocol):
    def __buffer__(self, flags: int, /) -> memoryview: ...


class Builder(Protocol):
    def create_network(self, flags: int, /) -> NetworkDefinition: ...
    def create_builder_config(self) -> BuilderConfig: ...
    def create_optimization_profile(self) -> Profile: ...
    def build_serialized_network(
        self, network: NetworkDefinition, config: BuilderConfig, /
    ) -> HostMemory | None: ...


class OnnxParser(Protocol):
    num_errors: int

    def parse_from_file(self, model: str, /) -> bool: ...
    def get_error(self, index: int, /) -> object: ...


class ExecutionContext(Protocol):
    def set_input_shape(self, name: str, shape: Sequence[int], /) -> bool: ...
    def get_tensor_shape(self, name: str, /) -> Sequence[int]: ...
    def set_tensor_address(self, name: str, memory: int, /) -> bool: ...
    def execute_async_v3(self, stream_handle: int, /) -> bool: ...


class CudaEngine(Protocol):
    def create_execution_context(self) -> ExecutionContext | None: ...


class Runtime(Protocol):
    def deserialize_cuda_engine(self, serialized_engine: bytes, /) -> CudaEngine | None: ...


class TensorRt(Protocol):
    """The module `tensorrt`."""

    __version__: str
    NetworkDefinitionCreationFlag: CreationFlags
    BuilderFlag: BuilderFlags

    def __hash__(self) -> int: ...
    def Builder(self, logger: Logger, /) -> Builder: ...
    def OnnxParser(self, network: NetworkDefinition, logger: Logger, /) -> OnnxParser: ...
    def Runtime(self, logger: Logger, /) -> Runtime: ...
    @property
    def Logger(self) -> LoggerType: ...
