"""How much of the machine each stage may use."""

from dataclasses import dataclass

from quakeserve.waveforms.errors import InputError

DEFAULT_MAX_QUEUE = 64


@dataclass(frozen=True)
class Tuning:
    instances: int = 1  # copies of each stage
    threads: int | None = None  # for each copy; the engine chooses when None
    max_queue: int = DEFAULT_MAX_QUEUE  # requests waiting at each stage, for each priority

    def __post_init__(self) -> None:
        for name, limit in ("instances", 64), ("threads", 256), ("max_queue", 65536):
            value = getattr(self, name)
            if value is not None and not 1 <= value <= limit:
                raise InputError(f"{name} must be from 1 to {limit}, not {value}.")
