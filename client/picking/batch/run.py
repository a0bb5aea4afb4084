"""One batch run, from paths to a file of picks."""

import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

from quakeserve.archives.archive import Archive
from quakeserve.archives.files import unfinished_folder
from quakeserve.catalogues.pick_writing import choose_format, write_picks, write_text
from quakeserve.catalogues.picks import Pick
from quakeserve.client.model_source import earlier_bundled_versions
from quakeserve.client.picking.batch.job import BatchJob, Download, Reporter
from quakeserve.client.picking.batch.summary import ArchiveSummary, PlotCollector, write_probabilities
from quakeserve.client.picking.batch.workers import Pool, open_pool
from quakeserve.client.picking.chunks import Chunk, ChunkPlan
from quakeserve.client.picking.picker import ChunkResult, in_order, picker_settings
from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.common.atomic import write_text_atomically
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice
from quakeserve.common.times import SECOND_NS
from quakeserve.runtime.manifest import Manifest
from quakeserve.stations.inventory import inventory_files, read_inventory
from quakeserve.waveforms import segments

if TYPE_CHECKING:  # a short run spends most of its time on imports, so each waits until it is needed
    from obspy import Inventory

    from quakeserve.client.metrics import Metrics
    from quakeserve.client.picking.batch.journal import Journal, RunSettings


def run_batch(
    job: BatchJob, metrics: "Metrics | None" = None, reporter: Reporter | None = None
) -> ArchiveSummary:
    """Pick everything that can be picked. If nothing can, no picks are written and the summary says why."""
    job.check()
    began_s = time.monotonic()
    with ExitStack() as stack:
        summary = _Run(job, metrics, reporter or Reporter(), stack).run()
    summary.elapsed_s = time.monotonic() - began_s
    if job.report is not None:
        write_text_atomically(job.report, summary.to_json())
    return summary


def run_watched(job: BatchJob, metrics_port: int | None, progress: bool) -> ArchiveSummary:
    """`run_batch`, with its progress on standard error and its metrics served."""
    reporter = Reporter(progress, bar=job.out is not None or not sys.stdout.isatty())
    with ExitStack() as stack:
        stack.enter_context(closing(reporter))
        metrics = None
        if metrics_port is not None:
            from quakeserve.client.metrics import Metrics

            metrics = Metrics()
            stack.enter_context(metrics.serve(metrics_port))
        return run_batch(job, metrics, reporter)


class _Run:
    def __init__(
        self, job: BatchJob, metrics: "Metrics | None", reporter: Reporter, stack: ExitStack
    ) -> None:
        self._job = job
        self._metrics = metrics
        self._reporter = reporter
        self._stack = stack
        self._format = choose_format(job.out, job.format)
        self._summary = ArchiveSummary()
        self._inventory: Inventory | None = None
        self._download: Download | None = None
        self._journal: Journal | None = None
        self._plot: PlotCollector | None = None

    def run(self) -> ArchiveSummary:
        job = self._job
        summary = self._summary
        manifest = self._choose_version(job.picker.source.read_manifest())
        summary.model = f"{manifest.name} version {manifest.version}"
        plan = self._plan(picker_settings(manifest, job.picker.p_threshold, job.picker.s_threshold))
        summary.empty_reason = plan.archive.empty_reason
        if summary.empty_reason:
            if self._download is not None and not plan.archive.has_waveforms:
                summary.empty_reason = "No waveforms were fetched, for the reasons above."
            return summary
        if job.plot is not None:
            self._plot = PlotCollector(plan)
        plots_curves = job.plot is not None and len(plan.archive.sensor_ids) == 1
        source = job.picker.source
        spec = replace(
            job.picker,
            source=source if source.servers else replace(source, version=manifest.version),
            first_version=manifest.version,
            keep_curves=plots_curves or job.probabilities is not None,
        )
        if job.out is not None:
            self._journal = self._open_journal(job.out, manifest)
        with ExitStack() as stack:
            results = self._results(plan, open_pool(spec, job.workers, job.scheduler, stack))
            if self._journal is None:
                write_text(_flushing(results, sys.stdout), sys.stdout, self._format, job.creator)
            else:
                with self._journal.picks_so_far.open("w", encoding="utf-8", newline="") as file:
                    write_text(_flushing(results, file), file, "csv")
        if not summary.seconds:
            summary.empty_reason = "Nothing could be picked, for the reasons above."
        elif self._plot is not None and job.plot is not None:
            self._draw(self._plot, job.plot)
        if self._journal is not None and job.out is not None:
            if summary.seconds:
                write_picks(_Recorded(plan, self._journal), job.out, self._format, job.creator)
            unfinished = summary.failed_chunks or (self._download is not None and self._download.failed)
            if not (unfinished and summary.seconds):  # else the same command retries what failed
                self._journal.delete()
        return summary

    def _plan(self, settings: PickerSettings) -> ChunkPlan:
        job = self._job
        paths = list(job.paths)
        notices = []
        if job.inventory:
            self._inventory = read_inventory(job.inventory)
        if job.fdsn is not None:
            download = self._stack.enter_context(closing(Download(job, job.fdsn, self._reporter)))
            self._download = download
            download.fetch(settings)
            paths += download.waveform_files
            notices += download.centre.notices
            self._summary.retries += download.centre.retries
            if download.station_files:
                self._inventory = read_inventory(download.station_files)
        own_files = [*job.outputs, *inventory_files(job.inventory)]
        on_file = partial(self._reporter.advance, "Indexing")
        archive = Archive(paths, job.selection, ignore=own_files, on_file=on_file)
        if self._format in ("quakeml", "scml"):
            from quakeserve.catalogues.xml_writing import check_codes

            for sensor_id in archive.sensor_ids:
                check_codes(sensor_id)
        if self._format == "scml" and self._inventory is None and job.picker.units is None:
            reason = "scautoloc waits for an mb amplitude, which needs `inventory`"
            notices.append(Notice("warning", str(job.out), reason))
        self._summary._note([*notices, *archive.notices])
        if self._metrics is not None:
            self._metrics.failures.inc(self._summary.notice_counts["failed"])
            self._metrics.stations_total_known.set(len({sensor_id[:2] for sensor_id in archive.sensor_ids}))
        return ChunkPlan(archive, settings, archive.epochs(self._inventory), job.chunk_s)

    def _recipe(self, manifest: Manifest) -> "RunSettings":
        from quakeserve.client.picking.batch.journal import RunSettings

        job = self._job
        picker = job.picker
        other: dict[str, object] = {"rename": job.selection.renames.rules} if job.selection.renames else {}
        if picker.views > 1:
            other["views"] = picker.views
        return RunSettings(
            manifest, picker.p_threshold, picker.s_threshold, picker.units, job.probabilities, other
        )

    def _choose_version(self, manifest: Manifest) -> Manifest:
        """An upgrade may bundle a newer version of the model. A run keeps to the one that it began with."""
        out = self._job.out
        if out is None or self._job.picker.source.version is not None or not unfinished_folder(out).is_dir():
            return manifest
        from quakeserve.client.picking.batch.journal import began_with

        for earlier in earlier_bundled_versions(manifest):
            if began_with(out, self._recipe(earlier)) and not began_with(out, self._recipe(manifest)):
                reason = (
                    f"this run began with version {earlier.version}, whose picks are kept; to pick it anew "
                    f"with version {manifest.version}, run the command again once it has finished"
                )
                self._summary._note([Notice("warning", manifest.name, reason)])
                return earlier
        return manifest

    def _open_journal(self, out: Path, manifest: Manifest) -> "Journal":
        from quakeserve.client.picking.batch.journal import Journal

        journal = self._stack.enter_context(closing(Journal(out, self._recipe(manifest), self._inventory)))
        if (match := journal.recipes_match()) is not None:
            self._reporter.say(
                f"Resuming from {journal.folder}."
                if match
                else f"{journal.folder} is from another model or other options; starting from the beginning."
            )
        return journal

    def _results(self, plan: ChunkPlan, pool: Pool) -> Iterator[tuple[Chunk, ChunkResult]]:
        """Every chunk in order, taken from the journal or else picked and recorded."""

        def start(chunk: Chunk) -> Callable[[], tuple[Chunk, ChunkResult, bool]]:
            stored = None if self._journal is None else self._journal.get(chunk)
            if stored is not None and not stored.failed:
                return lambda: (chunk, stored, True)
            wait = pool.submit(chunk)
            return lambda: (chunk, wait(), False)

        done_s = 0.0
        total_s = plan.seconds
        for chunk, result, resumed in in_order(start, plan, lambda: pool.depth):
            if not resumed:
                self._record(chunk, result)
            self._summary._add(chunk.sensor_id, result, resumed)
            if self._plot is not None:
                self._plot.add(chunk, result)
            done_s += segments.total_length(chunk.owned_ns) / SECOND_NS
            self._reporter.advance("Picking", done_s, total_s)
            yield chunk, result

    def _record(self, chunk: Chunk, result: ChunkResult) -> None:
        if self._job.probabilities is not None and result.curves:
            write_probabilities(self._job.probabilities, chunk, result.curves)
        if self._journal is not None:
            self._journal.put(chunk, result)
        if (metrics := self._metrics) is None:
            return
        for phase in "PS":
            metrics.picks.labels(phase).inc(sum(pick.phase == phase for pick in result.picks))
        metrics.windows.inc(result.windows)
        metrics.gaps.inc(result.gaps)
        metrics.retries.inc(result.retries)
        metrics.failures.inc(result.failed)
        for latency_s in result.latencies_s:
            metrics.compute_latency.observe(latency_s)

    def _draw(self, plot: PlotCollector, path: Path) -> None:
        try:
            plot.draw(path, self._inventory)
        except (InputError, OSError) as error:
            self._summary._note([Notice("failed", str(path), str(error))])
            return
        if not plot.whole:
            reason = "shows only the start of the run; choose a part with `start`, `end` and `stations`"
            self._summary._note([Notice("warning", str(path), reason)])


def _periods(results: Iterable[tuple[Chunk, ChunkResult]]) -> Iterator[list[Pick]]:
    """The picks of all sensors in time order, a period at a time."""
    for _, period in groupby(results, key=lambda pair: pair[0].period):
        yield sorted((pick for _, result in period for pick in result.picks), key=Pick.sort_key)


def _flushing(results: Iterable[tuple[Chunk, ChunkResult]], file: TextIO) -> Iterator[Pick]:
    for picks in _periods(results):
        yield from picks
        file.flush()


@dataclass(frozen=True)
class _Recorded:
    """A finished run's picks, read back from its journal each time that they are iterated."""

    plan: ChunkPlan
    journal: "Journal"

    def __iter__(self) -> Iterator[Pick]:
        for picks in _periods((chunk, self.journal.get(chunk) or ChunkResult()) for chunk in self.plan):
            yield from picks
