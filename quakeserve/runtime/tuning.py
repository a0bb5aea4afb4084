"""How much of the machine a model may use."""

from dataclasses import dataclass

from quakeserve.common.errors import InputError

DEFAULT_MAX_QUEUE = 64
PRIORITY_PARAMETER = "quakeserve_priority"  # for the native backend, which Triton's `priority` misses
QUEUE_FULL = "Exceeds maximum queue size"  # Triton's words for it


@dataclass(frozen=True)
class Tuning:
    """How a server runs each of its models.

    Attributes:
        instances: Multiplies the threads and the copies of each stage, on a machine with many cores.
        threads: The threads of one instance; by default one for each core, up to 4.
        max_queue: The requests that may wait, for each priority; 0 for any number.
    """

    instances: int = 1
    threads: int | None = None
    max_queue: int = DEFAULT_MAX_QUEUE

    def __post_init__(self) -> None:
        for name, least, most in ("instances", 1, 64), ("threads", 1, 256), ("max_queue", 0, 65536):
            value = getattr(self, name)
            if value is not None and not least <= value <= most:
                raise InputError(f"`{name}` must be from {least} to {most}, not {value}.")
