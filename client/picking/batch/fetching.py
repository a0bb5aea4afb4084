"""A batch run's waveforms and stations, when they come from an FDSN data centre."""

import shutil
from contextlib import ExitStack, suppress
from pathlib import Path

from quakeserve.client.picking.batch.job import BatchJob
from quakeserve.client.picking.batch.progress import Reporter
from quakeserve.client.picking.chunks import read_margins_ns
from quakeserve.client.picking.picker_settings import PickerSettings
from quakeserve.common.atomic import scratch_folder
from quakeserve.common.notices import Notice
from quakeserve.waveforms.fdsn import DataCentre, selection_requests
from quakeserve.waveforms.file_names import unfinished_folder

_STAGES = {"station": "Fetching stations", "dataselect": "Fetching waveforms"}


class Download:
    """Keeps its files in the user's folder, or else beside the run's progress, or else only while it runs."""

    def __init__(self, job: BatchJob, name_or_url: str, reporter: Reporter) -> None:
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
