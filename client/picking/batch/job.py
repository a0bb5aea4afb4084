"""What a batch run is asked to do, how it shows progress, and what it fetches first."""

import os
import shutil
import sys
import time
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from quakeserve.archives.files import is_other_kind, may_be_notes, unfinished_folder
from quakeserve.archives.selection import Selection
from quakeserve.catalogues.pick_writing import STREAMED_FORMATS, choose_format
from quakeserve.catalogues.picks import UNNAMED, Creator
from quakeserve.client.picking.batch.workers import PickerSpec, check_pool
from quakeserve.client.picking.chunks import CHUNK_S, read_margins_ns
from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.common.atomic import scratch_folder
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice
from quakeserve.common.outputs import is_picture, refuse_overwriting, require_suffix
from quakeserve.common.times import EARLIEST_NS, LATEST_NS
from quakeserve.stations.inventory import inventory_files

if TYPE_CHECKING:
    from rich.progress import Progress

LOG_INTERVAL_S = 30.0
BAR_AFTER_S = 0.5  # a shorter run needs none, and is spared the import

_STAGES = {"station": "Fetching stations", "dataselect": "Fetching waveforms"}


class Reporter:
    """Says nothing unless `enabled`."""

    def __init__(self, enabled: bool = False, bar: bool = True) -> None:
        self._enabled = enabled
        self._logged = time.monotonic()
        self._stage = ""
        self._wants_bar = enabled and bar and sys.stderr.isatty()
        self._bar: Progress | None = None

    def say(self, text: str) -> None:
        if self._enabled:
            print(text, file=sys.stderr, flush=True)

    def advance(self, stage: str, done: float, total: float) -> None:
        if self._wants_bar and self._bar is None and time.monotonic() - self._logged >= BAR_AFTER_S:
            self._bar = _progress_bar()
        if self._bar is not None:
            if stage != self._stage:
                self._bar.start()
                for task in self._bar.task_ids:
                    self._bar.remove_task(task)
                self._bar.add_task(stage, total=total)
                self._stage = stage
            self._bar.update(self._bar.task_ids[0], completed=done)
        elif time.monotonic() - self._logged >= LOG_INTERVAL_S:
            self._logged = time.monotonic()
            self.say(f"{stage}: {done / total:.0%}")

    def close(self) -> None:
        if self._bar is not None:
            self._bar.stop()


def _progress_bar() -> "Progress":
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeRemainingColumn

    columns = TextColumn("{task.description}"), BarColumn(), TaskProgressColumn(), TimeRemainingColumn()
    return Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)


# What a batch run is asked to do, and the checks that can be made before it starts.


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
    creator: Creator = UNNAMED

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


# A batch run's waveforms and stations, when they come from an FDSN data centre.


class Download:
    """Keeps its files in the user's folder, or else beside the run's progress, or else only while it runs."""

    def __init__(self, job: BatchJob, name_or_url: str, reporter: Reporter) -> None:
        from quakeserve.archives.fdsn import DataCentre

        self._job = job
        self._temporary = ExitStack()
        if job.download is not None:
            self._folder = job.download
        elif job.out is not None:
            self._folder = unfinished_folder(job.out) / "fdsn"
        else:
            self._folder = self._temporary.enter_context(scratch_folder())
        self.centre = DataCentre(
            name_or_url, self._folder, lambda kind, done, total: reporter.advance(_STAGES[kind], done, total)
        )
        self.waveform_files: list[Path] = []
        self.station_files: list[Path] = []

    @property
    def failed(self) -> bool:
        return any(notice.kind == "failed" for notice in self.centre.notices)

    def fetch(self, settings: PickerSettings) -> None:
        from quakeserve.archives.fdsn import selection_requests

        centre = self.centre
        selection = self._job.selection
        stations = centre.stations(selection)
        if not self._job.inventory:
            self.station_files = centre.station_files(stations, selection.start_ns, selection.end_ns)
            if not centre.has_stations:
                reason = "has no station service; give `inventory` for orientation and gain"
                centre.notices.append(Notice("warning", centre.host, reason))
        margins_ns = read_margins_ns(settings)
        self.waveform_files = centre.waveform_files(
            selection_requests(selection, stations, margins_ns), margins_ns
        )

    def close(self) -> None:
        """Remove what no later run can use."""
        self._temporary.close()
        if (
            self._job.out is not None
            and self._job.download is None
            and not any(self._folder.rglob("*.mseed"))
        ):
            shutil.rmtree(self._folder, ignore_errors=True)
            with suppress(OSError):  # it may hold an earlier run's progress
                self._folder.parent.rmdir()
