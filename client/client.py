"""`Client`: every task, with a model on a server or in this process."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from functools import cached_property, partial
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING, Self

from quakeserve.archives.archive import Archive, Sources
from quakeserve.archives.selection import Selection
from quakeserve.catalogues.picks import Creator
from quakeserve.client.model_source import DEFAULT_MODEL, ModelSource
from quakeserve.client.picking.chunks import ChunkPlan
from quakeserve.client.picking.pick_list import PickList
from quakeserve.client.picking.picker import (
    ChunkResult,
    Picker,
    ThreadPool,
    check_views,
    following_rollouts,
    in_order,
    parse_units,
    picker_settings,
)
from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice, warn
from quakeserve.common.times import TimeLike
from quakeserve.runtime.manifest import Manifest, Runner
from quakeserve.stations.codes import Names, RenamesLike
from quakeserve.stations.inventory import InventoryLike

if TYPE_CHECKING:
    import pandas as pd
    from obspy import Stream

    from quakeserve.catalogues.event_tables import EarthquakeLike
    from quakeserve.client.events.catalogue import AttenuationLike
    from quakeserve.client.events.corrections import CorrectionsLike
    from quakeserve.client.events.results import LocatedEvents, ReferenceLike
    from quakeserve.client.events.run import Outputs, PicksLike
    from quakeserve.client.events.velocity import VelocityLike
    from quakeserve.client.generating.records import Synthetics, TrainingSetSummary
    from quakeserve.client.picking.batch.summary import ArchiveSummary
    from quakeserve.client.remote import ConnectionOptions
    from quakeserve.client.shaking.estimate import Shaking
    from quakeserve.client.windows.answers import Answers, Embeddings
    from quakeserve.client.windows.inputs import Times
    from quakeserve.stations.sites import SitesLike


class Client:
    """Runs one model, on a server or in this process. It may be shared between threads.

    Use it in a `with` block, or call `close` when you have finished.

    Args:
        server: The "host:port" of a server's gRPC endpoint, or several for failover. Without it the model
            runs in this process.
        model: The model's name, which decides the methods that can be used. `quakeserve models` lists them.
        model_version: The version to use, which a server has if it follows roll-outs. By default the active
            one is used, and followed through a roll-out.
        repository: The folder of a model repository, for a model in this process. The bundled one is the
            default.
        options: Time limits, retries, a token and TLS, for a server.
        threads: How many threads a model in this process may use.
    """

    def __init__(
        self,
        server: Names = None,
        *,
        model: str = DEFAULT_MODEL,
        model_version: int | None = None,
        repository: str | Path | None = None,
        options: "ConnectionOptions | None" = None,
        threads: int | None = None,
    ) -> None:
        servers = (server,) if isinstance(server, str) else tuple(server or ())
        if server is not None and not servers:
            raise InputError("`server` is empty; give an address, or None to run in this process.")
        folder = None if repository is None else Path(repository)
        self._source: ModelSource | None = ModelSource(
            model, servers, options, folder, threads, model_version
        )
        self._runner = self._source.open()

    @classmethod
    def from_runner(cls, runner: Runner) -> Self:
        """Make a client of a runner that is open already.

        Args:
            runner: A `LocalRunner` or a `GrpcRunner`. It stays the caller's to close.
        """
        client = cls.__new__(cls)
        client._runner = runner
        client._source = None
        return client

    @classmethod
    def _from_source(cls, source: ModelSource) -> Self:
        """For the commands: the model is opened at first use, which `pick_archive` leaves to its workers."""
        client = cls.__new__(cls)
        client._source = source
        return client

    @cached_property
    def _runner(self) -> Runner:
        assert self._source is not None
        return self._source.open()

    @property
    def runner(self) -> Runner:
        """What runs the model on arrays, for those who prepare their own."""
        return self._runner

    @property
    def manifest(self) -> Manifest:
        """The model's name, version, tensors and settings."""
        return self._runner.manifest

    @property
    def settings(self) -> PickerSettings:
        """A picking model's window, sampling rate and thresholds."""
        return picker_settings(self.manifest)

    def pick(
        self,
        stream: Sources,
        inventory: InventoryLike | None = None,
        p_threshold: float | None = None,
        s_threshold: float | None = None,
        *,
        units: str | None = None,
        start: TimeLike | None = None,
        end: TimeLike | None = None,
        stations: Names = None,
        channels: Names = None,
        rename: RenamesLike = None,
        views: int = 1,
    ) -> PickList:
        """Find P and S arrivals, with a picking model such as "seismollm".

        Args:
            stream: An ObsPy Stream or Trace, which is left unchanged, or a file, folder or pattern, or a
                list of those.
            inventory: Station metadata, for orientation and gain: an ObsPy Inventory, a StationXML file, a
                folder of such files, or a list of those.
            p_threshold: The least probability of a P pick. The model's own is the default.
            s_threshold: The same for S.
            units: The unit, such as "m/s" or "m/s2", of data that are ground motion already.
            start: Use the data from this time. A time with no zone is UTC.
            end: Use the data up to, but not including, this time.
            stations: The stations to use, such as "CI.CLC,PB.*". All are used by default.
            channels: An order of preference among a station's sensors, such as "HH,EH,HN". All are used by
                default.
            rename: New names for channels that cannot be recognised, such as "SB?=SH?,001=HHZ" or a
                dictionary. They apply to the inventory too.
            views: How many turned, reversed and shifted copies of each window to average the answers of.
                More are a little more accurate, and cost that many times the model's time.

        Returns:
            The picks in time order, with notices about the data that gave none.
        """
        archive = _open_archive(stream, Selection.parse(start, end, stations, channels, rename))

        def work() -> tuple[list[ChunkResult], list[Notice]]:
            settings = picker_settings(self.manifest, p_threshold, s_threshold)
            return _run(
                Picker(self._runner, settings, parse_units(units), views=check_views(views)),
                archive,
                inventory,
            )

        results, notices = following_rollouts(self._runner, work)
        picks = chain.from_iterable(result.picks for result in results)
        seconds = sum(result.seconds for result in results)
        return PickList(picks, notices, seconds, self.manifest.name, no_data_reason=archive.empty_reason)

    def pick_archive(
        self,
        paths: str | Path | Sequence[str | Path],
        out: str | Path | None,
        inventory: str | Path | Sequence[str | Path] | None = None,
        p_threshold: float | None = None,
        s_threshold: float | None = None,
        *,
        units: str | None = None,
        start: TimeLike | None = None,
        end: TimeLike | None = None,
        stations: Names = None,
        channels: Names = None,
        rename: RenamesLike = None,
        views: int = 1,
        fdsn: str | None = None,
        download: str | Path | None = None,
        format: str | None = None,
        agency: str | None = None,
        author: str | None = None,
        plot: str | Path | None = None,
        probabilities: str | Path | None = None,
        report: str | Path | None = None,
        workers: int = 1,
        scheduler: str | None = None,
        metrics_port: int | None = None,
        progress: bool = False,
    ) -> "ArchiveSummary":
        """Pick files of any size in flat memory, and write the picks. The same call resumes a stopped run.

        Each worker opens the model for itself, so a client made by `from_runner` cannot do this.

        Args:
            paths: Files, patterns, folders or SDS archives. It may be an empty list with `fdsn`.
            out: The file to write, whose suffix chooses the format. With None the picks are printed, and
                the run cannot resume.
            inventory: A StationXML file, a folder of such files, or a list of those.
            p_threshold: As for `pick`.
            s_threshold: As for `pick`.
            units: As for `pick`.
            start: As for `pick`.
            end: As for `pick`.
            stations: As for `pick`.
            channels: As for `pick`.
            rename: As for `pick`.
            views: As for `pick`.
            fdsn: The name or address of an FDSN data centre to fetch from. It needs `start`, `end` and
                `stations`.
            download: A folder in which to keep what is fetched.
            format: "csv", "parquet", "jsonl", "quakeml", "scml", "pyocto" or "gamma".
            agency: The agency that the XML formats name in their creation info.
            author: The author that they name, in place of "quakeserve".
            plot: A PNG, PDF or SVG file in which to draw the picks.
            probabilities: A folder in which to write the probability traces, as miniSEED.
            report: A file in which to write the whole summary, as JSON.
            workers: How many processes to use. With more than one, a script must make this call under
                `if __name__ == "__main__":`.
            scheduler: The address of a Dask cluster to run on.
            metrics_port: A port on loopback at which to serve Prometheus metrics during the run.
            progress: Whether to show progress on standard error.

        Returns:
            What was scored and what was not. If nothing could be, no picks are written.
        """
        from quakeserve.client.picking.batch.job import BatchJob, as_path, as_paths
        from quakeserve.client.picking.batch.run import run_watched
        from quakeserve.client.picking.batch.workers import PickerSpec

        if self._source is None:
            raise InputError(
                "A client made from a runner cannot start workers. Make it with `server` or `model` instead."
            )
        if download is not None and fdsn is None:
            warn("`download` has no effect without `fdsn`.", stacklevel=2)
        job = BatchJob(
            as_paths(paths),
            PickerSpec(self._source, p_threshold, s_threshold, parse_units(units), views=check_views(views)),
            Selection.parse(start, end, stations, channels, rename),
            inventory=[Path(one) for one in as_paths(inventory)],
            out=as_path(out),
            format=format,
            probabilities=as_path(probabilities),
            plot=as_path(plot),
            report=as_path(report),
            workers=workers,
            scheduler=scheduler,
            fdsn=fdsn,
            download=as_path(download),
            creator=Creator(agency, author),
        )
        return run_watched(job, metrics_port, progress)

    def annotate(
        self,
        stream: Sources,
        inventory: InventoryLike | None = None,
        *,
        start: TimeLike | None = None,
        end: TimeLike | None = None,
        stations: Names = None,
        channels: Names = None,
        rename: RenamesLike = None,
    ) -> "Stream":
        """Compute the probability of a P and of an S arrival at every sample, with a picking model.

        Args:
            stream: As for `pick`.
            inventory: As for `pick`.
            start: As for `pick`.
            end: As for `pick`.
            stations: As for `pick`.
            channels: As for `pick`.
            rename: As for `pick`.

        Returns:
            Traces at the model's sampling rate, with channels such as HHP and HHS.
        """
        from obspy import Stream

        archive = _open_archive(stream, Selection.parse(start, end, stations, channels, rename))

        def work() -> tuple[list[ChunkResult], list[Notice]]:
            picker = Picker(self._runner, picker_settings(self.manifest, 1.0, 1.0), keep_curves=True)
            return _run(picker, archive, inventory)

        results, notices = following_rollouts(self._runner, work)
        curves = Stream([segment.to_trace() for result in results for segment in result.curves])
        outcome = PickList((), notices, no_data_reason=archive.empty_reason)
        if not curves:
            raise InputError(f"Nothing to annotate: {outcome.empty_reason}")
        _warn_of(f"Not annotated: {notice}" for notice in outcome.skipped)
        return curves.merge(-1).sort()

    @staticmethod
    def associate(
        picks: "PicksLike",
        inventory: InventoryLike,
        *,
        velocity: "VelocityLike | None" = None,
        attenuation: "AttenuationLike | None" = None,
        corrections: "CorrectionsLike | None" = None,
        reference: "ReferenceLike | None" = None,
        out: "Outputs | None" = None,
        min_picks: int | None = None,
        tolerance_s: float | None = None,
        max_depth_km: float | None = None,
        margin_km: float | None = None,
        min_probability: float = 0.0,
        threads: int | None = None,
        progress: bool = False,
        min_quality: str = "D",
        learn: bool = True,
        plot_events: str | Path | None = None,
        waveforms: Sources | None = None,
        agency: str | None = None,
        author: str | None = None,
    ) -> "LocatedEvents":
        """Group picks into events, locate them and measure their magnitudes.

        It uses no model and no server, so it may be called on the class: `Client.associate(...)`.

        Args:
            picks: A `PickList`, a DataFrame, a file in any format that quakeserve writes, a folder of such
                files, or a list of those. They may be in any order.
            inventory: As for `pick`. It gives the stations' positions.
            velocity: A table of layers, with `depth_km` (the top, below sea level), `vp_km_s` and `vs_km_s`.
                The default is an ordinary continental crust.
            attenuation: The terms a, b and c of ML = log10(A) + a log10(R) + b R + c, for A in nm and the
                hypocentral distance R in km. The default is IASPEI's standard.
            corrections: A table with `station` and any of `magnitude_correction`, which is added to its ML,
                and `p_delay_s` and `s_delay_s`, which are added to its predicted times.
            reference: A known catalogue to score against, as a file or a DataFrame.
            out: A file, or several, to write as events are found. The arrivals are then not kept in memory.
            min_picks: The fewest picks that make an event. This and the next three are by default chosen
                from the network's size and density.
            tolerance_s: How far a pick may be from its predicted time.
            max_depth_km: The deepest hypocentre, below sea level.
            margin_km: How far outside the network to look for events.
            min_probability: Picks less likely than this are left out.
            threads: How many pieces of a long run are searched at once. The default is one.
            progress: Whether to show the values chosen and a progress bar on standard error.
            min_quality: Events of a lower quality, from "A" down to "D", are left out.
            learn: Whether to learn the velocities and corrections that are not given, from the events.
            plot_events: A folder in which to draw a page for each event.
            waveforms: The records to draw on those pages, in any form that `pick` takes.
            agency: As for `pick_archive`.
            author: As for `pick_archive`.

        Returns:
            The events in time order, with their arrivals.
        """
        from quakeserve.client.events.run import associate

        return associate(
            picks,
            inventory,
            velocity=velocity,
            attenuation=attenuation,
            corrections=corrections,
            reference=reference,
            out=out,
            min_picks=min_picks,
            tolerance_s=tolerance_s,
            max_depth_km=max_depth_km,
            margin_km=margin_km,
            min_probability=min_probability,
            threads=threads,
            progress=progress,
            min_quality=min_quality,
            learn=learn,
            plot_events=plot_events,
            waveforms=waveforms,
            creator=Creator(agency, author),
        )

    def embed(
        self,
        stream: Sources,
        times: "Times | None" = None,
        inventory: InventoryLike | None = None,
        *,
        step_s: float | None = None,
        start: TimeLike | None = None,
        end: TimeLike | None = None,
        stations: Names = None,
        channels: Names = None,
        rename: RenamesLike = None,
    ) -> "Embeddings":
        """Turn windows of waveform into vectors that can be compared, with a model such as "seisclip".

        Args:
            stream: As for `pick`.
            times: Event times, which give a window at every sensor, or picks, which give one for each P
                pick. Without them the windows follow one another.
            inventory: As for `pick`.
            step_s: The time between windows when there are no `times`. The default is a window's length.
            start: As for `pick`.
            end: As for `pick`.
            stations: As for `pick`.
            channels: As for `pick`.
            rename: As for `pick`.

        Returns:
            A unit vector for each window.
        """
        from quakeserve.client.windows.tasks import WindowJob

        selection = Selection.parse(start, end, stations, channels, rename)
        return WindowJob(self._runner, stream, times, inventory, selection, step_s).embed()

    def classify(
        self,
        stream: Sources,
        times: "Times | None" = None,
        inventory: InventoryLike | None = None,
        *,
        step_s: float | None = None,
        start: TimeLike | None = None,
        end: TimeLike | None = None,
        stations: Names = None,
        channels: Names = None,
        rename: RenamesLike = None,
        min_probability: float | None = None,
    ) -> "Answers":
        """Classify windows or events, with a model such as "seisclip-event-type".

        Args:
            stream: As for `pick`.
            times: As for `embed`. A model of several stations needs one origin time for each event.
            inventory: As for `pick`. A model of several stations needs it for their positions.
            step_s: As for `embed`.
            start: As for `pick`.
            end: As for `pick`.
            stations: As for `pick`.
            channels: As for `pick`.
            rename: As for `pick`.
            min_probability: Where no class is this likely, the `class` is "undecided". By default it is the
                model's own threshold, if it has one. With 0 any row in the model's range names a class.

        Returns:
            The probability of each class, for each window, or by a model of several stations each event.
            Without an arrival, or outside the model's range, they are NaN with a `reason`.
        """
        from quakeserve.client.windows.tasks import WindowJob

        selection = Selection.parse(start, end, stations, channels, rename)
        return WindowJob(self._runner, stream, times, inventory, selection, step_s).classify(min_probability)

    def locate(
        self,
        stream: Sources,
        times: "Times",
        inventory: InventoryLike,
        *,
        stations: Names = None,
        channels: Names = None,
        rename: RenamesLike = None,
    ) -> "Answers":
        """Locate events from the waveforms of several stations, with a model such as "seisclip-location".

        Args:
            stream: As for `pick`.
            times: The origin time of each event, to within about 2 s.
            inventory: As for `pick`. It gives the stations' positions.
            stations: As for `pick`.
            channels: As for `pick`.
            rename: As for `pick`.

        Returns:
            The epicentre, depth and magnitude of each event, or NaN with a `reason` where it does not fit.
        """
        from quakeserve.client.windows.tasks import WindowJob

        selection = Selection.parse(stations=stations, channels=channels, rename=rename)
        return WindowJob(self._runner, stream, times, inventory, selection).locate()

    def shaking(
        self,
        event: "EarthquakeLike | None",
        sites: "SitesLike",
        observed: "pd.DataFrame | str | Path | None" = None,
        *,
        waveforms: Sources | None = None,
        inventory: InventoryLike | None = None,
        units: str | None = None,
        origin_time: TimeLike | None = None,
        first_p: TimeLike | None = None,
        seconds: float | None = None,
        rename: RenamesLike = None,
    ) -> "Shaking":
        """Predict peak ground acceleration (PGA), with a model such as "quakeformer".

        With only an event this is a forecast. With `observed` or `waveforms` it is an interpolation between
        the stations. An early-warning model takes no event, but `waveforms`, `first_p` and `seconds`.

        Args:
            event: Latitude, longitude, depth in km and magnitude; or an ObsPy Event; or a catalogue file,
                as "FILE#EVENT_ID" if it has several events.
            sites: Where to predict: a table of latitude and longitude as a DataFrame or a CSV file, an
                inventory, or a `Grid`.
            observed: A table of stations with their `pga_gal`.
            waveforms: Records of the event, given as for `pick`, from which the stations' PGA is measured.
            inventory: The gains and positions of the sensors in `waveforms`.
            units: The unit of `waveforms`, if they are ground motion already.
            origin_time: The event's origin time, which `waveforms` need. It replaces a file's.
            first_p: For early warning, the time when the P wave reached the first station.
            seconds: For early warning, how long after `first_p` the data may be used.
            rename: As for `pick`, for the channels of `waveforms`.

        Returns:
            The median PGA at each site, and its uncertainty. Both are NaN outside the model's range.
        """
        from quakeserve.client.shaking.estimate import estimate_shaking

        work = partial(
            estimate_shaking,
            self._runner,
            event,
            sites,
            observed,
            waveforms=waveforms,
            inventory=inventory,
            units=units,
            origin_time=origin_time,
            first_p=first_p,
            seconds=seconds,
            rename=rename,
        )
        result = following_rollouts(self._runner, work)
        _warn_of(result.warnings)
        return result

    def generate(
        self,
        event: "EarthquakeLike",
        stations: "SitesLike",
        observed: Sources | None = None,
        *,
        seed: int = 0,
        origin_time: TimeLike | None = None,
        inventory: InventoryLike | None = None,
        units: str | None = None,
        rename: RenamesLike = None,
    ) -> "Synthetics":
        """Make synthetic three-component records of an earthquake, with a model such as "diffusion".

        Args:
            event: As for `shaking`.
            stations: Real or virtual stations, given as the sites of `shaking` are.
            observed: Real records of the event, given as for `pick`. Each station starts from the nearest.
            seed: The same seed gives the same records.
            origin_time: The event's origin time, which `observed` records need. It replaces a file's.
            inventory: The gains and positions of the sensors in `observed`.
            units: The unit of `observed`, if the records are ground motion already.
            rename: As for `pick`, for the channels of `observed`.

        Returns:
            The records, in m/s, at the stations within the model's range.
        """
        from quakeserve.client.generating.records import generate_records

        work = partial(
            generate_records,
            self._runner,
            event,
            stations,
            observed,
            seed=seed,
            origin_time=origin_time,
            inventory=inventory,
            units=units,
            rename=rename,
        )
        result = following_rollouts(self._runner, work)
        _warn_of(result.warnings)
        return result

    def generate_set(
        self,
        events: "int | str | Path",
        stations: "SitesLike",
        folder: str | Path,
        *,
        seed: int = 0,
        on_progress: Callable[[int, int], None] | None = None,
    ) -> "TrainingSetSummary":
        """Write synthetic records of many events as a training set, with a model such as "diffusion".

        The set has SeisBench's layout, and its P and S arrivals are labelled by the bundled picker.

        Args:
            events: A catalogue file, or how many random events to draw from the model's training range.
            stations: As for `generate`. Every event is recorded at every station in the model's range.
            folder: Where to write the set. It must not exist yet.
            seed: The same seed gives the same set.
            on_progress: Called after each event, with the number done and the number in all.

        Returns:
            How many records were written and labelled.
        """
        from quakeserve.client.generating.records import write_training_set

        with Client() as picker:
            summary = write_training_set(
                self._runner, picker, events, stations, Path(folder), seed, on_progress
            )
        _warn_of(summary.warnings)
        return summary

    def close(self) -> None:
        """Release the model or the connections."""
        if self._source is not None and "_runner" in vars(self):
            self._runner.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def _warn_of(messages: Iterable[str]) -> None:
    for message in messages:
        warn(message, stacklevel=3)


def _open_archive(stream: Sources, selection: Selection) -> Archive:
    """Files of which none can be read are an error. A selection that matches nothing is an empty result."""
    archive = Archive(stream, selection)
    if archive.notices and not archive.has_waveforms:
        archive.require_data()
    return archive


def _run(
    picker: Picker, archive: Archive, inventory: InventoryLike | None
) -> tuple[list[ChunkResult], list[Notice]]:
    chunks = iter(ChunkPlan(archive, picker.settings, archive.epochs(inventory)))
    head = list(islice(chunks, 2))
    if len(head) < 2:  # a thread would only add its start
        results = [picker.pick_chunk(chunk) for chunk in head]
    else:
        with closing(ThreadPool(picker.pick_chunk)) as pool:
            results = list(in_order(pool.submit, chain(head, chunks), lambda: pool.depth))
    return results, [*archive.notices, *(notice for result in results for notice in result.notices)]
