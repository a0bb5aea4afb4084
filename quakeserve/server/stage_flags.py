"""A few bytes that the stage processes of one model, and their supervisor, share through a mapped file.

The first says that the server is stopping. Then comes one for each process that says it is busy. The native
backend, all of whose stages share a process, uses the first two bytes.
"""

import mmap
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


class SharedStageFlags:
    def __init__(self, file: Path, stage: int = 0, instance: int = 0, instances: int = 1) -> None:
        with file.open("r+b") as opened:
            self._flags = mmap.mmap(opened.fileno(), 0)
        self._is_entrance = stage == 0
        self._own = 1 + stage * instances + instance % instances

    @classmethod
    def create(cls, file: Path, processes: int) -> "SharedStageFlags":
        file.write_bytes(bytes(1 + processes))
        return cls(file)

    def close_entrance(self) -> None:
        self._flags[0] = True

    def must_turn_away(self) -> bool:
        return self._is_entrance and bool(self._flags[0])

    @contextmanager
    def busy(self) -> Iterator[None]:
        self._flags[self._own] = True
        try:
            yield
        finally:
            self._flags[self._own] = False

    def is_any_busy(self) -> bool:
        return self._flags.find(b"\1", 1) >= 0
