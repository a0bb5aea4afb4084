"""A whole association: sort any number of picks, and write events as they are found, a piece at a time."""

import tempfile
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import closing
from itertools import islice
from pathlib import Path
from typing import NamedTuple, TypeAlias

import numpy as np
import pandas as pd
import pyarrow as pa

from quakeserve.archives.archive import Sources
from quakeserve.catalogues.pick_frames import SAME_ARRIVAL_NS
from quakeserve.catalogues.pick_tables import PickReader, PickSource
from quakeserve.catalogues.picks import UNNAMED, Creator
from quakeserve.client.events.association import CONTEXT_S
from quakeserve.client.events.associator import Associator, Stretch
from quakeserve.client.events.catalogue import QUALITIES, AttenuationLike, EventTables
from quakeserve.client.events.corrections import FEWEST_EVENTS, CorrectionsLike
from quakeserve.client.events.locating import TIME
from quakeserve.client.events.results import (
    SAME_EVENT_KM,
    SAME_EVENT_S,
    Comparison,
    LocatedEvents,
    ReferenceLike,
    compare_events,
    read_reference,
)
from quakeserve.client.events.stations import (
    FEWEST_STATIONS,
    PickSpan,
    SearchSettings,
    Stations,
    check_choices,
    fineness,
    sensor_name,
    station_name,
)
from quakeserve.client.events.velocity import VelocityLike
from quakeserve.client.events.writers import check_station_names, event_writer, files_written
from quakeserve.client.picking.batch.job import Reporter
from quakeserve.client.picking.pick_list import PickList
from quakeserve.common.errors import InputError, StorageError
from quakeserve.common.notices import Notice, Tally, count_of, warn
from quakeserve.common.outputs import refuse_overwriting
from quakeserve.common.times import EARLIEST_NS, LATEST_NS, SECOND_NS, format_time
from quakeserve.stations.inventory import InventoryLike, inventory_files

PicksLike: TypeAlias = PickList | PickSource | Sequence[PickList | PickSource]
Outputs: TypeAlias = str | Path | Sequence[str | Path]

RUN_PICKS = 200_000  # sorted in memory
BLOCK_PICKS = 2000  # read back at once. Merging holds at most one block of each run.
PIECE_PICKS = 5000
MAX_PIECE_PICKS = 500_000
# In a stretch of so many moments, each of which can hold one onset: the onsets of a phase at most stations.
_STRETCH_MOMENTS = 240
_SLOW_ONSETS = 18
_HOPELESS_ONSETS = 40
LEARNING_PICKS = 30_000  # or a hundred for each station, if that is more
MAX_RESIDUALS = 50_000
_RESIDUAL_COLUMNS = ["phase", "epicentral_distance_km", "residual_s"]
_ENOUGH_TO_JUDGE = 30  # events, and picks at a station
_PICK_SUFFIXES = (".csv", ".parquet", ".xml", ".qml", ".quakeml", ".scml")
_FIRST_ARRIVAL_S = 60  # a reference event this long before the first pick may still have made it


def associate(
    picks: PicksLike,
    inventory: InventoryLike,
    *,
    velocity: VelocityLike | None = None,
    attenuation: AttenuationLike | None = None,
    corrections: CorrectionsLike | None = None,
    reference: ReferenceLike | None = None,
    out: Outputs | None = None,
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
    creator: Creator = UNNAMED,
) -> LocatedEvents:
    """See `Client.associate`."""
    check_choices(min_probability=min_probability, threads=threads)
    if min_quality.upper() not in QUALITIES:
        raise InputError(f"`min_quality` is {min_quality!r}; give A, B, C or D.")
    if waveforms is not None and plot_events is None:
        raise InputError("`waveforms` are only for the review pages; name their folder in `plot_events`.")
    sources = _sources(picks)
    paths = [Path(out)] if isinstance(out, str | Path) else [Path(path) for path in out or ()]
    tables = [one for one in (*sources, velocity, corrections, reference) if isinstance(one, str | Path)]
    refuse_overwriting(
        files_written(paths), [tables, inventory_files(inventory)], searched_for=_PICK_SUFFIXES
    )

    # The small inputs come first, so that a mistake in one costs no time.
    associator = Associator(
        inventory,
        velocity=velocity,
        attenuation=attenuation,
        corrections=corrections,
        min_picks=min_picks,
        tolerance_s=tolerance_s,
        max_depth_km=max_depth_km,
        margin_km=margin_km,
    )
    known, notices = (None, []) if reference is None else read_reference(reference)
    pages = None
    if plot_events is not None:
        from quakeserve.client.events.plots import ReviewPages

        pages = ReviewPages(Path(plot_events), waveforms, associator)

    tally = Tally()
    findings = _Findings(keep_arrivals=not paths)
    with closing(_SortedPicks()) as store, closing(Reporter(progress)) as reporter:
        notices += _read(sources, min_probability, store, reporter, tally)
        associator.prepare(store.spans)
        check_station_names(paths, associator.stations.sites["name"].unique())
        settings = associator.settings
        if settings is None:
            _refuse_unplaced(associator)
        else:
            reporter.say(f"{settings}, in the {associator.model_name} velocity model")
            _check_crowding(store, settings)
        pieces = _Pieces(store, associator, threads or 1, reporter)
        if learn and (count := pieces.learn()):
            reporter.say(f"Learned how the picks differ from that model from {count_of(count, 'event')}")

        with event_writer(paths, associator.model_name, creator) as write:
            write(EventTables.empty())
            for found in pieces.events(tally):
                is_poor = found.events["quality"] > min_quality.upper()
                tally.add(
                    "The catalogue", "events left out because they are below `min_quality`", is_poor.sum()
                )
                kept = found.only(~is_poor)
                write(kept)
                findings.add(kept, found.arrivals["station"])
                if pages is not None:
                    by_event = kept.arrivals.groupby("event_id")
                    for number, (_, event) in enumerate(kept.events.iterrows()):
                        reporter.advance("drawing events", number, len(kept.events))
                        pages.draw(event, by_event.get_group(event["event_id"]))

    events = findings.events()
    stations = findings.station_table(associator.stations, store.spans)
    notices += [*associator.notices, *tally.notices, *_result_notices(events, stations)]
    notices += pages.notices if pages else []
    model = associator.locator.model if associator.locator else None
    return LocatedEvents(
        events=events,
        arrivals=findings.arrivals(),
        residuals=findings.residuals(),
        stations=stations,
        settings=settings,
        velocity_model=associator.model_name,
        picks=len(store),
        comparison=None if known is None else _compare(events, known, store, settings, notices),
        notices=notices,
        empty_reason=None if len(events) else _empty_reason(len(store), stations, settings, tally),
        corrections=associator.learned_corrections,
        velocity=model.to_dataframe() if velocity is None and model and model.name == "learned" else None,
    )


def _check_crowding(store: Iterable[pd.DataFrame], settings: SearchSettings) -> None:
    """Dense picks with no pattern fit any source, so the search would take hours and find nothing true."""
    moment_ns = round(SAME_ARRIVAL_NS * fineness(settings.width_km))
    has_warned = False
    carried = None
    for picks in filter(len, store):
        onsets = picks[["station", "phase"]].assign(moment=picks["time_ns"] // moment_ns)
        onsets = pd.concat([carried, onsets], ignore_index=True).drop_duplicates()
        stretch = onsets["moment"] // _STRETCH_MOMENTS
        carried = onsets[stretch == stretch.iloc[-1]]
        is_busy = stretch.map(stretch.value_counts()) >= settings.min_picks * _SLOW_ONSETS
        for _, own in onsets[is_busy].groupby(stretch[is_busy]):
            counts = np.sort(own.groupby(["station", "phase"], observed=True).size())
            usual = counts[-min(max(len(counts) // 2, settings.min_picks), len(counts))]
            at_once = np.bincount(own["moment"] - own["moment"].min())
            # Earthquakes bring picks in bursts. Those of chance have a variance that equals their mean.
            if (
                len(counts) < settings.min_picks
                or usual < _SLOW_ONSETS
                or at_once.var() > 1.5 * at_once.mean()
            ):
                continue
            start = format_time(int(own["moment"].min()) * moment_ns)
            every_s = len(at_once) * moment_ns / usual / SECOND_NS
            what = (
                f"From {start}, most stations have a pick of each phase every {every_s:.2g} s, as by chance"
            )
            remedy = "raise `min_probability`, or leave out that time"
            if usual >= _HOPELESS_ONSETS:
                raise InputError(f"{what}, and no event can be told among them; {remedy}.")
            if not has_warned:
                warn(f"{what}, so the run will be long; {remedy}.")
                has_warned = True


def _sources(picks: PicksLike) -> list[PickSource]:
    several = [picks] if isinstance(picks, PickList | pd.DataFrame | str | Path) else list(picks)
    for source in several:
        if not isinstance(source, PickList | pd.DataFrame | str | Path):
            raise InputError(
                f"Give `picks` as a PickList, a DataFrame or files, not {type(source).__name__}."
            )
    return [source.to_dataframe() if isinstance(source, PickList) else source for source in several]


def _read(
    sources: list[PickSource], min_probability: float, store: "_SortedPicks", reporter: Reporter, tally: Tally
) -> list[Notice]:
    reader = PickReader(sources)
    for picks in reader:
        is_unlikely = picks["probability"] < min_probability
        tally.add("The picks", "picks left out because they are below `min_probability`", is_unlikely.sum())
        store.add(picks[~is_unlikely].drop(columns="event_id"))
        reporter.advance("reading picks", reader.bytes_read, max(reader.total_bytes, 1))
    return reader.notices


def _refuse_unplaced(associator: Associator) -> None:
    if left_out := [notice for notice in associator.stations.notices if notice.kind == "skipped"]:
        names = associator.positions.stations
        listed = ", ".join(names[:5]) + (", ..." if names[5:] else "")
        raise InputError(
            f"Only {len(associator.stations)} of the stations with picks can be placed, and an event needs "
            f"{FEWEST_STATIONS}. {left_out[0]}. The inventory lists {listed or 'no positions'}."
        )


class _Block(NamedTuple):
    first_ns: int
    offset: int
    size: int


class _SortedPicks:
    """`add` picks in any order, and then iterate for them in time order. Many go through a scratch file."""

    def __init__(self) -> None:
        self.spans: dict[str, PickSpan] = {}  # by NET.STA.LOC
        self._file = tempfile.TemporaryFile()  # noqa: SIM115 (close does it)
        self._waiting: list[pd.DataFrame] = []
        self._waiting_count = 0
        self._blocks: list[_Block] = []

    def __len__(self) -> int:
        return sum(span.count for span in self.spans.values())

    def add(self, picks: pd.DataFrame) -> None:
        if picks.empty:
            return
        names = {name: sensor_name(name) for name in picks["station"].unique()}
        serial = len(self) + np.arange(len(picks))
        picks = picks.assign(station=picks["station"].map(names).astype(str), serial=serial)
        times = picks.groupby("station")["time_ns"].agg(["size", "min", "max"])
        for name, count, first_ns, last_ns in times.itertuples():
            known = self.spans.get(name, PickSpan(0, first_ns, last_ns))
            first_ns = min(known.first_ns, first_ns)
            self.spans[name] = PickSpan(known.count + count, first_ns, max(known.last_ns, last_ns))
        self._waiting.append(picks)
        self._waiting_count += len(picks)
        if self._waiting_count >= RUN_PICKS:
            self._write_run()

    def __iter__(self) -> Iterator[pd.DataFrame]:
        if not self._blocks:
            if self._waiting:
                yield _in_order(self._waiting)
            return
        if self._waiting:
            self._write_run()
        blocks = sorted(self._blocks)
        held: list[pd.DataFrame] = []
        for at, block in enumerate(blocks, 1):
            held.append(self._read(block))
            if at == len(blocks):
                yield _in_order(held)
            elif len(held) > 10:  # sorting after every block would take longer than reading
                picks = _in_order(held)
                complete = picks["time_ns"].searchsorted(blocks[at].first_ns)
                held = [picks.iloc[complete:]]
                yield picks.iloc[:complete]

    def close(self) -> None:
        self._file.close()

    def _write_run(self) -> None:
        run = pa.Table.from_pandas(_in_order(self._waiting), preserve_index=False)
        self._waiting = []
        self._waiting_count = 0
        options = pa.ipc.IpcWriteOptions(compression="zstd", use_threads=False)
        try:
            for first in range(0, len(run), BLOCK_PICKS):
                block = run.slice(first, BLOCK_PICKS)
                offset = self._file.tell()
                with pa.ipc.new_stream(self._file, block.schema, options=options) as stream:
                    stream.write_table(block)
                self._blocks.append(_Block(block["time_ns"][0].as_py(), offset, self._file.tell() - offset))
            self._file.flush()
        except OSError as error:
            raise StorageError(
                f"The picks cannot be sorted in {tempfile.gettempdir()} ({error}); make room there, or set "
                "TMPDIR to another folder."
            ) from error

    def _read(self, block: _Block) -> pd.DataFrame:
        self._file.seek(block.offset)
        return pa.ipc.open_stream(self._file.read(block.size)).read_all().to_pandas(use_threads=False)


def _in_order(pieces: list[pd.DataFrame]) -> pd.DataFrame:
    picks = pd.concat(pieces, ignore_index=True)
    return picks.take(np.argsort(picks["time_ns"].to_numpy(), kind="stable")).reset_index(drop=True)


class _Piece(NamedTuple):
    """The events from `start_ns` until `cut_ns` are wanted. The picks reach well beyond both."""

    picks: pd.DataFrame
    start_ns: int
    cut_ns: int
    done: int  # picks of the run, before this piece's own

    def holds(self, stretch: Stretch, early_s: float = 0.0) -> np.ndarray:
        time_s = stretch.groups.hypocentres[:, TIME]
        return (time_s >= self.start_ns / SECOND_NS - early_s) & (time_s < self.cut_ns / SECOND_NS)


class _Pieces:
    """A run in overlapping pieces, each of which holds all the picks of the events that it is cut for."""

    def __init__(self, store: _SortedPicks, associator: Associator, threads: int, reporter: Reporter) -> None:
        self._store = store
        self._associator = associator
        self._threads = threads
        self._reporter = reporter
        self._overlap_ns = round((associator.span_s + CONTEXT_S) * SECOND_NS)

    def learn(self) -> int:
        """From pieces spread evenly through the run. Returns the number of events, or zero for too few."""
        settings = self._associator.settings
        if settings is None or len(self._store) < FEWEST_EVENTS * settings.min_picks:
            return 0
        every = -(-len(self._store) // max(LEARNING_PICKS, 100 * settings.stations))
        searched = self._searched(
            islice(self._cut(), 0, None, every), "finding events to learn from", to_learn=True
        )
        return self._associator.learn(
            ((stretch, piece.holds(stretch)) for piece, stretch in searched),
            lambda share: self._reporter.advance("learning", share, 1),
        )

    def events(self, tally: Tally) -> Iterator[EventTables]:
        """In time order. An event near a cut is found by both pieces, and the first keeps it."""
        settings = self._associator.settings
        if settings is None:
            return
        held = EventTables.empty()  # events that a later piece's might precede
        used = np.empty(0, int)  # the serial numbers of their picks
        for piece, stretch in self._searched(self._cut(), "associating", to_learn=False):
            twins = ((stretch.twins_ns >= piece.start_ns) & (stretch.twins_ns < piece.cut_ns)).sum()
            tally.add(
                "The picks", "picks left out because their station has a better one of the same onset", twins
            )
            serial = stretch.picks["serial"].to_numpy()
            groups = stretch.groups
            is_new = ~np.isin(serial[groups.pick], used)
            wanted = groups.count(is_new) >= np.maximum(settings.min_picks, 0.7 * groups.count())
            wanted &= piece.holds(stretch, early_s=CONTEXT_S / 2)
            groups = groups.with_arrivals(is_new | ~wanted[groups.event])
            used = np.r_[used[np.isin(used, serial)], serial[groups.only(wanted).pick]]
            found = self._associator.describe(
                stretch._replace(groups=groups), tally, wanted, held.events["event_id"]
            )
            held = EventTables.join([held, found])
            is_ready = held.events["time"].astype("int64") < piece.cut_ns - self._overlap_ns
            yield held.only(is_ready)
            held = held.only(~is_ready)
        yield held

    def _searched(
        self, pieces: Iterator[_Piece], stage: str, to_learn: bool
    ) -> Iterator[tuple[_Piece, Stretch]]:
        """In order, with no more pieces in memory than there are threads."""
        total = len(self._store)
        waiting: deque[tuple[_Piece, Future[Stretch | None]]] = deque()
        done = 0.0

        def search(piece: _Piece) -> Stretch | None:
            def on_progress(share: float) -> None:
                nonlocal done
                if stopping:
                    raise KeyboardInterrupt
                done = max(
                    done,
                    piece.done + share * (piece.picks["time_ns"].between(piece.start_ns, piece.cut_ns)).sum(),
                )

            return self._associator.search(piece.picks, on_progress, to_learn)

        stopping = False
        with ThreadPoolExecutor(self._threads) as pool:
            try:
                while True:
                    waiting += [
                        (one, pool.submit(search, one))
                        for one in islice(pieces, self._threads - len(waiting))
                    ]
                    if not waiting:
                        return
                    self._reporter.advance(stage, done, total)
                    if wait([waiting[0][1]], timeout=0.5).done:
                        piece, future = waiting.popleft()
                        if (stretch := future.result()) is not None:
                            yield piece, stretch
            finally:
                stopping = True

    def _cut(self) -> Iterator[_Piece]:
        picks = pd.DataFrame()
        start_ns = EARLIEST_NS
        done = 0
        for more in self._store:
            picks = pd.concat([picks, more], ignore_index=True)
            while True:
                times_ns = picks["time_ns"].to_numpy()
                first = int(times_ns.searchsorted(start_ns))
                if (end := self._end(times_ns, first)) >= len(picks):
                    break
                cut_ns = int(times_ns[end]) - self._overlap_ns
                yield _Piece(picks.iloc[:end], start_ns, cut_ns, done)
                done += int(times_ns.searchsorted(cut_ns)) - first
                picks = picks.iloc[times_ns.searchsorted(cut_ns - round(CONTEXT_S * SECOND_NS)) :]
                start_ns = cut_ns
        yield _Piece(picks, start_ns, LATEST_NS, done)

    def _end(self, times_ns: np.ndarray, first: int) -> int:
        """After enough picks, over long enough that overlaps are not most of the work."""
        if first == len(times_ns):
            return first
        shortest_ns = 3 * self._overlap_ns
        end = max(int(times_ns.searchsorted(times_ns[first] + shortest_ns)), first + PIECE_PICKS)
        if end - first > MAX_PIECE_PICKS:
            raise InputError(
                f"There are over {MAX_PIECE_PICKS:,} picks in the {shortest_ns / SECOND_NS / 60:.0f} minutes "
                f"from {format_time(times_ns[first])}; raise `min_probability`, or associate by region."
            )
        return end


class _Findings:
    """What a run remembers of its events as they pass."""

    def __init__(self, keep_arrivals: bool) -> None:
        empty = EventTables.empty()
        self._events = [empty.events]
        self._arrivals = [empty.arrivals] if keep_arrivals else None
        self._counts = pd.Series(dtype=int)
        self._chance = np.random.default_rng(0)
        self._sample = empty.arrivals[_RESIDUAL_COLUMNS].assign(draw=0.0)

    def add(self, tables: EventTables, fitted: pd.Series) -> None:
        """`fitted` has the sensor of every arrival, even in an event that is left out."""
        self._events.append(tables.events)
        if self._arrivals is not None:
            self._arrivals.append(tables.arrivals)
        self._counts = self._counts.add(fitted.value_counts(), fill_value=0)
        drawn = tables.arrivals[_RESIDUAL_COLUMNS].assign(draw=self._chance.random(len(tables.arrivals)))
        self._sample = pd.concat([self._sample, drawn], ignore_index=True).nsmallest(MAX_RESIDUALS, "draw")

    def events(self) -> pd.DataFrame:
        self._events = [pd.concat(self._events, ignore_index=True)]
        return self._events[0]

    def arrivals(self) -> pd.DataFrame | None:
        return None if self._arrivals is None else pd.concat(self._arrivals, ignore_index=True)

    def residuals(self) -> pd.DataFrame:
        return self._sample[_RESIDUAL_COLUMNS].reset_index(drop=True)

    def station_table(self, stations: Stations, spans: dict[str, PickSpan]) -> pd.DataFrame:
        """A station that moved has the same counts at each place."""
        table = pd.DataFrame(stations.places, columns=["latitude", "longitude"])
        table.insert(0, "station", stations.names)
        picks = pd.Series({name: span.count for name, span in spans.items()}, dtype=int)
        for column, counts in (("picks", picks), ("arrivals", self._counts)):
            by_station = counts.groupby(counts.index.map(station_name)).sum()
            table[column] = by_station.reindex(stations.names, fill_value=0).to_numpy(int)
        return table


def _result_notices(events: pd.DataFrame, stations: pd.DataFrame) -> list[Notice]:
    cases = {
        "events with no magnitude, as each record was clipped, held another event's waves, or has no "
        "amplitude (picking needs an inventory to measure one)": events["magnitude"].isna(),
        "events whose magnitude, of type Mpick, is the median of their picks' own estimates, as no pick has "
        "an amplitude": events["magnitude_type"] == "Mpick",
    }
    notices = [
        Notice("warning", "The catalogue", f"{what}: {which.sum():,}")
        for what, which in cases.items()
        if which.any()
    ]
    if len(events) >= _ENOUGH_TO_JUDGE:
        idle = (stations["picks"] >= _ENOUGH_TO_JUDGE) & (stations["arrivals"] < 0.05 * stations["picks"])
        idle &= stations["arrivals"] < 0.2 * stations["arrivals"].median()
        for row in stations[idle].itertuples():
            reason = f"only {row.arrivals:,} of its {row.picks:,} picks fit an event"
            reason += "; check its clock and its position"
            notices.append(Notice("warning", row.station, reason))
    return notices


def _compare(
    events: pd.DataFrame,
    known: pd.DataFrame,
    store: _SortedPicks,
    settings: SearchSettings | None,
    notices: list[Notice],
) -> Comparison:
    """Only the time that the picks cover is scored. Adds to `notices`."""
    if store.spans:
        first = pd.Timestamp(min(span.first_ns for span in store.spans.values()), tz="UTC")
        last = pd.Timestamp(max(span.last_ns for span in store.spans.values()), tz="UTC")
        is_covered = known["time"].between(first - pd.Timedelta(seconds=_FIRST_ARRIVAL_S), last)
        if outside := int((~is_covered).sum()):
            reason = f"events not scored, as they are before the first pick or after the last: {outside:,}"
            notices.append(Notice("warning", "The reference", reason))
        known = known[is_covered]
    # A sparse network locates less well, by about as much as its tolerance is wider.
    scale = 1.0 if settings is None else max(settings.tolerance_s / 1.5, 1.0)
    return compare_events(events, known, round(SAME_EVENT_S * scale, 1), round(SAME_EVENT_KM * scale))


def _empty_reason(picks: int, stations: pd.DataFrame, settings: SearchSettings | None, tally: Tally) -> str:
    if not picks:
        return "there are no picks"
    if settings is None:
        return f"an event needs {FEWEST_STATIONS} stations, and the picks are from {len(stations)}"
    if left_out := [notice.reason for notice in tally.notices if not notice.reason.startswith("picks")]:
        return "; ".join(left_out)
    return (
        f"among {picks:,} picks, no {settings.min_picks} fit one source within {settings.tolerance_s:g} s "
        "better than chance would. Check the stations' clocks and positions, and the velocity model"
    )
