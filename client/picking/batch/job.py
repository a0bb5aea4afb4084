"""What a batch run is asked to do, and the checks that can be made before it starts."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from quakeserve.client.picking.batch.workers import PickerSpec, check_pool
from quakeserve.client.picking.chunks import CHUNK_S
from quakeserve.client.picking.writers import STREAMED_FORMATS, choose_format
from quakeserve.common.errors import InputError
from quakeserve.common.outputs import is_picture, refuse_overwriting, require_suffix
from quakeserve.common.times import EARLIEST_NS, LATEST_NS
from quakeserve.waveforms.file_names import is_other_kind, may_be_notes
from quakeserve.waveforms.inventory import inventory_files
from quakeserve.waveforms.selection import Selection


def as_path(path: str | Path | None) -> Path | None:
    return None if path is None else Path(path)


def as_paths(paths: str | Path | Sequence[str | Path] | None) -> list[str | Path]:
    if paths is None:
        return []
    listed: list[Any] = list(paths) if isinstance(paths, list | tuple) else [paths]
    for one in listed:
        if not isinstance(one, str | os.PathLike):
            raise InputError(
                f"An archive and its inventory are given as paths, not as a {type(one).__name__}. "
                "The method pick takes objects that are in memory."
            )
    return listed


@dataclass(frozen=True)
class BatchJob:
    paths: Sequence[str | Path]
    picker: PickerSpec = field(default_factory=PickerSpec)
    selection: Selection = field(default_factory=Selection)
    inventory: Sequence[Path] = ()
    out: Path | None = None  # standard output, with no resuming, when None
    format: str | None = None
    probabilities: Path | None = None
    plot: Path | None = None
    report: Path | None = None
    workers: int = 1
    scheduler: str | None = None
    fdsn: str | None = None  # a data centre's name or address
    download: Path | None = None  # where its files are kept after the run
    chunk_s: int = CHUNK_S

    @property
    def outputs(self) -> list[Path]:
        return [path for path in (self.out, self.plot, self.report, self.probabilities) if path is not None]

    def check(self) -> None:
        """Refuse now what would otherwise fail, or destroy an input, hours from now."""
        format = choose_format(self.out, self.format)
        if self.out is None and format not in STREAMED_FORMATS:
            raise InputError(f"The {format} format cannot go to standard output; give `out`.")
        require_suffix(self.plot, pictures=True)
        check_pool(self.workers, self.scheduler)
        refuse_overwriting(self.outputs, self.inventory)
        # An earlier run's outputs may lie among the data, but a file that may hold waveforms is an input.
        doubtful = [
            one for one in self.outputs if not (is_other_kind(one) or is_picture(one) or may_be_notes(one))
        ]
        refuse_overwriting(self.outputs, self.paths, searched_for=[one.suffix.lower() for one in doubtful])
        if self.inventory:
            refuse_overwriting(self.outputs, inventory_files(self.inventory))
        for path in (self.out, self.plot, self.report):
            if path is not None and path.exists() and not path.is_file():
                raise InputError(f"{path} is not a regular file; give the name of a file to write.")
        for name, path in ("probabilities", self.probabilities), ("download", self.download):
            if path is not None and path.is_file():
                raise InputError(f"{path} is a file; `{name}` takes a folder.")
        if self.fdsn is not None:
            self._check_fdsn()

    def _check_fdsn(self) -> None:
        selection = self.selection
        if selection.start_ns <= EARLIEST_NS or selection.end_ns >= LATEST_NS or not selection.stations:
            raise InputError("With `fdsn`, give `start`, `end` and `stations` to say what to fetch.")
        if self.scheduler is not None and self.out is None and self.download is None:
            raise InputError(
                "A cluster's workers must see what is fetched; give a shared folder as `download`."
            )
