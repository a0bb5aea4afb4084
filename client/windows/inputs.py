"""Whole windows from untidy data, at one station or at several, as a model wants them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from obspy import Inventory, UTCDateTime
from pydantic import BaseModel, ConfigDict, Field

from quakeserve.archives.archive import Archive, Sources
from quakeserve.archives.selection import Selection
from quakeserve.catalogues.picks import Pick
from quakeserve.client.picking.chunks import CHUNK_S, Chunk, ChunkPlan
from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.common.coverage import UNBOUNDED, Ranges
from quakeserve.common.errors import InputError, QuakeserveError
from quakeserve.common.geography import displaced, offsets_km
from quakeserve.common.notices import Notice, warn
from quakeserve.common.times import SECOND_NS, TimeLike, format_time, to_ns
from quakeserve.stations.codes import StationIndex, code_key
from quakeserve.stations.positions import StationPositions
from quakeserve.stations.sensors import SensorId, split_channel
from quakeserve.waveforms import segments
from quakeserve.waveforms.records import AlignedRecord, model_input
from quakeserve.waveforms.signal_shape import MIN_ARRIVAL_RATIO, SignalShape, signal_shape

WITH_ARRIVAL: Ranges = {"arrival_ratio": (MIN_ARRIVAL_RATIO, UNBOUNDED)}

MAX_WINDOWS = 1_000_000
READ_MARGIN_NS = 5 * SECOND_NS  # for the resampling filter

# Rough speeds will do, since a model's ranges are measured with the same ones.
P_KM_S, S_KM_S = 5.8, 3.3
CRUSTAL_DEPTHS_KM = (0.0, 30.0)
TRIAL_DEPTHS = 9


class Region(BaseModel):
    """The area that a multi-station model was trained for. Positions are km east and north of its centre."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)

    latitude: float = Field(ge=-90, le=90)
    longitude: float = Field(ge=-180, le=360)
    radius_km: float = Field(gt=0, le=5000)  # stations farther out are not used

    def to_km(self, latitude: np.ndarray, longitude: np.ndarray) -> np.ndarray:
        """[..., 2] in the azimuthal equidistant projection, which has no seam at 180 degrees."""
        places = np.stack([latitude, longitude], -1)
        return np.stack(offsets_km((self.latitude, self.longitude), places), -1)

    def to_degrees(self, east_km: float, north_km: float) -> tuple[float, float]:
        """Latitude and longitude."""
        latitude, longitude = displaced((self.latitude, self.longitude), east_km, north_km)
        return float(latitude), float(longitude)

    def nearest_stations(self, position_km: np.ndarray, count: int) -> np.ndarray:
        """Indices of up to `count` stations inside the region, nearest to its centre first."""
        range_km = np.hypot(position_km[:, 0], position_km[:, 1])
        order = np.argsort(range_km, kind="stable")
        return order[range_km[order] <= self.radius_km][:count]


class WindowSettings(BaseModel):
    """Settings of a model that returns `embedding`, `class_probability` or `hypocentre_km`.

    Without a `region` it takes `waveform` [batch, 3, window_samples]. With one it takes `station_waveforms`
    [batch, stations, 3, window_samples], all starting at one time, and `station_position_km`
    [batch, stations, 3]: east, north and elevation. A station whose samples are all zero is padding.
    """

    model_config = ConfigDict(extra="forbid", frozen=True)

    sampling_rate_hz: float = Field(default=100.0, gt=0)
    window_samples: int = Field(gt=0)
    lead_s: float = Field(ge=0)  # a window starts this long before the event's time
    classes: tuple[str, ...] = ()  # in the order of `class_probability`
    vertical_only: bool = False
    region: Region | None = None
    min_stations: int = Field(default=3, ge=1)
    max_stations: int = Field(default=8, ge=1)
    # `depth_km` or `magnitude`, if it did not beat its trivial baseline. Without the first, `hypocentre_km`
    # is withheld too, and `epicentre_km` is served.
    withheld_outputs: tuple[str, ...] = ()
    caveat: str = ""  # a limit of these weights, which clients give as a warning with every answer
    # The signals that it was trained on: for each class, or under "" for a model of several stations.
    ranges: dict[str, Ranges] = {}
    # A constant guess's mean error in `depth_km` and `magnitude`, on the validation events.
    constant_errors: dict[str, float] = {}
    depths_km: tuple[float, float] = CRUSTAL_DEPTHS_KM  # of most training events, if `depth_km` is withheld

    def ranges_of(self, name: str = "") -> Ranges:
        """A model that stores no ranges still needs an arrival, unless its answer is noise."""
        return self.ranges.get(name, {} if name.lower() == "noise" else WITH_ARRIVAL)

    def shape_of(self, waveform: np.ndarray) -> SignalShape:
        """Of the components of `waveform` [3, samples] that the model reads."""
        return signal_shape(waveform[:1] if self.vertical_only else waveform, self.sampling_rate_hz)

    def as_json(self) -> dict[str, Any]:
        """Without what was not measured, since a client refuses a setting that it does not know."""
        unused = {name for name in ("ranges", "constant_errors") if not getattr(self, name)}
        unused |= set() if "hypocentre_km" in self.withheld_outputs else {"depths_km"}
        return self.model_dump(mode="json", exclude=unused)


# Whole windows from untidy data: at the times of events, or one after another.


class EventTime(NamedTuple):
    """A time for every sensor, or for those of one station (NET.STA or NET.STA.LOC) and channel."""

    time_ns: int
    station: str = ""
    channel: str = ""


Times: TypeAlias = TimeLike | Iterable[TimeLike | Pick | EventTime]


def event_times(times: Times) -> list[EventTime]:
    """Of picks, the P picks count, each at its own sensor."""
    found = set()
    for time in [times] if isinstance(times, str | datetime | UTCDateTime) else times:
        if isinstance(time, Pick):
            found |= {EventTime(time.time_ns, time.station, time.channel)} if time.phase == "P" else set()
        else:
            found.add(time if isinstance(time, EventTime) else EventTime(to_ns(time)))
    if not found:
        raise InputError("There are no event times, or no P picks among them; give at least one.")
    return sorted(found)


def read_event_times(path: Path) -> list[EventTime]:
    """A table with a `time` column and perhaps stations, or picks in any form, of which the P picks count."""
    from quakeserve.catalogues.pick_tables import is_pick_table, read_picks
    from quakeserve.common.columns import TIME_COLUMNS, aliases_of
    from quakeserve.common.tables import read_table, table_notices, text_column, time_column, with_whole_times
    from quakeserve.stations.station_tables import station_names

    if is_pick_table(path):
        picks, notices = read_picks(path)
        picks = picks[picks.phase == "P"]
        times = map(EventTime, picks.time_ns.tolist(), picks.station, picks.channel)
    else:
        aliases = aliases_of("station", "network", "channel", *TIME_COLUMNS, time="origin_time pick_time")
        table = with_whole_times(read_table(path, ("time",), aliases=aliases))
        stations = station_names(table.drop(columns="location", errors="ignore"))
        times = map(EventTime, time_column(table, "time").tolist(), stations, text_column(table, "channel"))
        notices = table_notices(table)
    for notice in notices:
        warn(notice)
    return event_times(times)


@dataclass(frozen=True, eq=False)
class Window:
    sensor_id: SensorId
    start_ns: int
    waveform: np.ndarray  # [3, samples]
    components: str  # the last letters of the channels that had data
    coverage: float  # the share of the window that was recorded
    settled_ns: int  # every window that ends before this has been given already


class WindowReader:
    """Iterate over it once. What gave no window is then in `notices`."""

    def __init__(
        self,
        sources: Sources,
        settings: WindowSettings,
        inventory: Inventory | None,
        selection: Selection,
        times: Sequence[EventTime] | None,
        step_s: float | None = None,
    ) -> None:
        self.settings = settings
        self.length_ns = round(settings.window_samples / settings.sampling_rate_hz * SECOND_NS)
        self.lead_ns = round(settings.lead_s * SECOND_NS)
        # Location was trained on whole windows only, the other tasks on short records too.
        self.min_coverage = 0.25 if settings.region is None else 0.8
        if step_s is not None and (times is not None or not 0.01 <= step_s <= 1e8):
            raise InputError("A step is a number of seconds from 0.01 up, and cannot be given with times.")
        self._archive = Archive(sources, selection)
        self.notices = self._archive.notices
        reach = PickerSettings(
            sampling_rate_hz=settings.sampling_rate_hz, window_samples=settings.window_samples
        )
        self._plan = ChunkPlan(self._archive, reach, self._archive.epochs(inventory))
        if reason := self._archive.empty_reason:
            self.notices.insert(0, Notice("skipped", "all stations", reason.removesuffix(".")))
        self._room = MAX_WINDOWS
        step_ns = self.length_ns if step_s is None else round(step_s * SECOND_NS)
        self._starts_ns = self._at_times(times) if times is not None else self._in_steps(step_ns)

    def _reserve(self, count: int) -> None:
        self._room -= count
        if self._room < 0:
            raise InputError(f"That is over {MAX_WINDOWS:,} windows; take fewer stations or a shorter time.")

    def _in_steps(self, step_ns: int) -> dict[SensorId, np.ndarray]:
        """From the start of each stretch of data. If a tenth of a step is left, a last one ends with it."""
        starts_ns = {}
        for sensor_id in self._archive.sensor_ids:
            parts = []
            for first, last in self._archive.spans_ns(sensor_id).tolist():
                count, left = divmod(max(last - first - self.length_ns, 0), step_ns)
                self._reserve(count + 1)
                parts.append(first + step_ns * np.arange(count + 1))
                if left > step_ns // 10:
                    parts.append(np.array([last - self.length_ns]))
            starts_ns[sensor_id] = np.concatenate(parts)
        return starts_ns

    def _at_times(self, times: Sequence[EventTime]) -> dict[SensorId, np.ndarray]:
        wanted: dict[tuple[str, str], list[int]] = {}
        for time in times:
            wanted.setdefault((time.station, time.channel), []).append(time.time_ns - self.lead_ns)
        index = StationIndex(self._archive.sensor_ids)
        found: dict[SensorId, np.ndarray] = {}
        for (station, channel), starts in wanted.items():
            starts_ns = np.unique(np.array(starts, np.int64))
            used = np.zeros(len(starts_ns), bool)
            codes = code_key(channel), split_channel(channel)[0]  # it may name a sensor or a channel
            for sensor_id in index.find_name(station) if station else self._archive.sensor_ids:
                if channel and sensor_id.code not in codes:
                    continue
                held = segments.covered(
                    self._archive.spans_ns(sensor_id), starts_ns, starts_ns + self.length_ns
                )
                earlier_ns = found.get(sensor_id, starts_ns[:0])
                found[sensor_id] = np.union1d(earlier_ns, starts_ns[held > 0])
                self._reserve(len(found[sensor_id]) - len(earlier_ns))
                used |= held > 0
            if len(left_ns := starts_ns[~used]):
                more = f" and {len(left_ns) - 1} later times" if len(left_ns) > 1 else ""
                reason = f"no data at {format_time(left_ns[0] + self.lead_ns)}{more}"
                self.notices.append(Notice("skipped", station or "all stations", reason))
        return {one: found.get(one, np.zeros(0, np.int64)) for one in self._archive.sensor_ids}

    def __iter__(self) -> Iterator[Window]:
        # A window belongs to the chunk that holds its first recorded instant.
        firsts_ns = {}
        for sensor_id, starts_ns in self._starts_ns.items():
            owned = self._archive.spans_ns(sensor_id)
            firsts_ns[sensor_id] = np.maximum(
                starts_ns, owned[owned[:, 1].searchsorted(starts_ns, "right"), 0]
            )
        for chunk in self._plan:
            first, last = firsts_ns[chunk.sensor_id].searchsorted(chunk.owned_ns.ravel()[[0, -1]])
            if len(starts_ns := self._starts_ns[chunk.sensor_id][first:last]):
                records = self._records(chunk, int(starts_ns[0]), int(starts_ns[-1]) + self.length_ns)
                for start_ns in starts_ns.tolist() if records else ():
                    if window := self._cut(records, start_ns, chunk):
                        yield window

    def _records(self, chunk: Chunk, start_ns: int, end_ns: int) -> list[AlignedRecord]:
        read_ns = start_ns - READ_MARGIN_NS, end_ns + READ_MARGIN_NS
        try:
            return self._archive.records(
                chunk.sensor_id, *read_ns, self.settings.sampling_rate_hz, chunk.epochs
            )
        except QuakeserveError as error:  # one bad station must not stop the rest
            self.notices.append(Notice("failed", str(chunk.sensor_id), str(error)))
            return []

    def _cut(self, records: list[AlignedRecord], start_ns: int, chunk: Chunk) -> Window | None:
        samples, name = self.settings.window_samples, str(chunk.sensor_id)

        def recorded(record: AlignedRecord) -> np.ndarray:
            start = np.array([record.sample_at(start_ns)])
            return np.concatenate(
                [segments.covered(runs, start, start + samples) for runs in record.recorded]
            )

        record = max(records, key=lambda record: recorded(record).sum())
        shares, layout = recorded(record) / samples, record.calibration.layout
        if self.settings.vertical_only:
            shares = shares * np.isin(np.arange(3), record.calibration.vertical_slots)
        if shares.max() < self.min_coverage:
            what = "the vertical" if self.settings.vertical_only else "the data"
            time, length_s = format_time(start_ns + self.lead_ns), self.length_ns / SECOND_NS
            reason = f"at {time}, {what} must cover {self.min_coverage:.0%} of a {length_s:g} s window"
            self.notices.append(Notice("skipped", name, reason))
            return None
        try:
            waveform = model_input(record, np.array([record.sample_at(start_ns)]), samples)[0]
        except InputError as error:
            self.notices.append(Notice("failed", name, str(error)))
            return None
        components = "".join(
            split_channel(code)[1]
            for code, share in zip(layout.channels, shares, strict=True)
            if code and share
        )
        settled_ns = chunk.period * CHUNK_S * SECOND_NS
        return Window(
            chunk.sensor_id, start_ns, waveform, components, round(float(shares.max()), 3), settled_ns
        )


# Gathering the windows of one event at several stations, with the stations' positions.


@dataclass(frozen=True, eq=False)
class StationSet:
    time_ns: int
    stations: list[str]
    waveforms: np.ndarray  # [stations, 3, samples]
    position_km: np.ndarray  # [stations, 3]


def event_shape(
    waveforms: np.ndarray, position_km: np.ndarray, place_km: np.ndarray | None, settings: WindowSettings
) -> dict[str, float]:
    """What a model's ranges limit: medians over the stations with an arrival, of which there must be two.

    `place_km` is a hypocentre, or an epicentre, which is given the training events' depth that fits best.
    """
    shapes = np.array([settings.shape_of(waveform) for waveform in waveforms])  # [stations, quantities]
    ratio = float(np.sort(shapes[:, 0])[-2:][0])
    if ratio < MIN_ARRIVAL_RATIO:
        return {"arrival_ratio": ratio}
    is_clear = shapes[:, 0] >= MIN_ARRIVAL_RATIO
    clear = dict(zip(SignalShape._fields, shapes[is_clear].T, strict=True))
    if place_km is not None:
        depths_km = place_km[2:] if len(place_km) == 3 else np.linspace(*settings.depths_km, TRIAL_DEPTHS)
        trials_km = np.array([[*place_km[:2], depth_km] for depth_km in depths_km])[:, None]
        path_km = np.linalg.norm(position_km[is_clear] * [1, 1, -1] - trials_km, axis=2)  # [depths, stations]
        origins_s = clear["onset_s"] - path_km / P_KM_S
        origin_s = np.median(origins_s, 1, keepdims=True)
        misfits_s = np.abs([origins_s - origin_s, clear["peak_s"] - path_km / S_KM_S - origin_s])
        best = np.median(misfits_s, 2).sum(0).argmin()
        clear["onset_misfit_s"], clear["peak_misfit_s"] = misfits_s[:, best]
    return {name: float(np.median(values)) for name, values in clear.items()} | {"arrival_ratio": ratio}


def _preference(window: Window) -> tuple[bool, int, float, str]:
    """Of a station's sensors: a seismometer before an accelerometer, then the more complete."""
    is_accelerometer = window.sensor_id.code[1:] in ("N", "G")
    return is_accelerometer, -len(window.components), -window.coverage, str(window.sensor_id)


class _Sites:
    def __init__(self, reader: WindowReader, inventory: Inventory) -> None:
        if reader.settings.region is None:
            raise InputError("This model reads one station at a time.")
        self.reader = reader
        self.region = reader.settings.region
        self.positions = StationPositions(inventory)

    def position_km(self, name: str, time_ns: int) -> np.ndarray | None:
        site = self.positions.at(name, time_ns)
        if site is None:
            reason = "not in the inventory at this time, so it has no position"
        else:
            flat_km = self.region.to_km(np.array(site.latitude), np.array(site.longitude))
            if np.hypot(*flat_km) <= self.region.radius_km:
                return np.append(flat_km, np.nan_to_num(site.elevation_m) / 1000)
            reason = (
                f"outside the model's region, {self.region.radius_km:g} km round latitude "
                f"{self.region.latitude:.2f}, longitude {self.region.longitude:.2f} (train one for yours)"
            )
        self.reader.notices.append(Notice("skipped", name, reason))
        return None

    def gather(self, start_ns: int, windows: list[Window]) -> Iterator[StationSet]:
        settings = self.reader.settings
        time_ns = start_ns + self.reader.lead_ns
        best = {".".join(one.sensor_id[:2]).upper(): one for one in sorted(windows, key=_preference)[::-1]}
        placed = {name: km for name in sorted(best) if (km := self.position_km(name, time_ns)) is not None}
        if len(placed) < settings.min_stations:
            reason = f"{len(placed)} usable stations, where the model needs {settings.min_stations}"
            self.reader.notices.append(Notice("skipped", f"event at {format_time(time_ns)}", reason))
            return
        names = list(placed)
        position_km = np.array(list(placed.values()), np.float32)
        chosen = self.region.nearest_stations(position_km, settings.max_stations)
        names = [names[index] for index in chosen]
        yield StationSet(
            time_ns, names, np.stack([best[name].waveform for name in names]), position_km[chosen]
        )


def station_sets(reader: WindowReader, inventory: Inventory) -> Iterator[StationSet]:
    """In time order. Only the events of the hours being read are held in memory."""
    sites = _Sites(reader, inventory)
    settled_ns = None
    pending: dict[int, list[Window]] = {}
    for window in reader:
        if window.settled_ns != settled_ns:
            settled_ns = window.settled_ns
            for start_ns in sorted(
                start for start in pending if start + reader.length_ns < window.settled_ns
            ):
                yield from sites.gather(start_ns, pending.pop(start_ns))
        pending.setdefault(window.start_ns, []).append(window)
    for start_ns in sorted(pending):
        yield from sites.gather(start_ns, pending[start_ns])
