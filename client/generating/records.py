"""Synthetic records of one earthquake, or of many as a labelled set."""

import json
import re
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Protocol

import numpy as np
import obspy
import pandas as pd

from quakeserve.archives.archive import SETTLING_NS, Sources, sensors_by_station, station_window
from quakeserve.archives.set_writer import SetWriter
from quakeserve.catalogues.event_tables import Earthquake, EarthquakeLike, read_earthquake, read_earthquakes
from quakeserve.catalogues.picks import PHASES, Pick
from quakeserve.client.generating.inputs import (
    GeneratorSettings,
    generator_settings,
    record_spectrogram,
    require_seed,
    sample_waveforms,
)
from quakeserve.client.picking.picker import parse_units
from quakeserve.common.atomic import atomic_path, write_text_atomically
from quakeserve.common.coverage import Coverage, counted_reasons
from quakeserve.common.errors import InputError, require_extra
from quakeserve.common.figures import save_figure
from quakeserve.common.geography import azimuth_deg, distance_km
from quakeserve.common.notices import count_of
from quakeserve.common.outputs import is_picture, require_suffix
from quakeserve.common.times import SECOND_NS, TimeLike, format_time, to_ns
from quakeserve.runtime.manifest import Runner
from quakeserve.stations.codes import Renames, RenamesLike
from quakeserve.stations.inventory import Epochs, InventoryLike, read_inventory
from quakeserve.stations.positions import StationPositions
from quakeserve.stations.response import Response
from quakeserve.stations.sites import PLACE, SitesLike, read_sites, sites_by_station
from quakeserve.waveforms.amplitudes import RATE_HZ, velocity_m_s
from quakeserve.waveforms.signal_shape import has_arrival

DESCRIPTION_FORMAT_VERSION = 1
MAX_STATIONS = 9999
SYNTHETIC_NETWORK, SYNTHETIC_SENSOR = "SY", "HX"  # the FDSN's codes for synthetic and for generated data
DEFAULT_ORIGIN = "2000-01-01T00:00:00"
MINISEED_SUFFIXES = (".mseed", ".miniseed", ".ms", ".msd")
LEAST_RECORDED_SHARE = 0.9

MAX_RECORDS = 5_000_000
_START_NS = to_ns(DEFAULT_ORIGIN)


@dataclass(frozen=True, eq=False, repr=False)
class Synthetics:
    """The synthetic records that `Client.generate` makes.

    Attributes:
        stream: Ground velocity in m/s, as three traces a station.
        stations: A row for each station, in the order of `stream`.
        event: The earthquake.
        seed: The seed that was used.
        model: The model's name.
        model_version: Its version in the repository.
        warnings: What was left out, and why.
    """

    stream: obspy.Stream
    stations: pd.DataFrame
    event: Earthquake
    seed: int
    model: str
    model_version: int
    warnings: list[str]

    def __repr__(self) -> str:
        stations = count_of(len(self.stations), "station")
        return f"Synthetic records of M {self.event.magnitude:.1f} at {stations}, seed {self.seed}"

    def write(self, path: str | Path) -> None:
        """Write the records, or a picture of them, atomically.

        Args:
            path: Ends in .mseed for miniSEED, whose description goes to the same name with .json added,
                or in .png, .pdf or .svg for a record section.
        """
        path = Path(path)
        require_suffix(path, *MINISEED_SUFFIXES, pictures=True)
        if is_picture(path):
            self._write_section(path)
            return
        with atomic_path(path) as scratch:
            self.stream.write(str(scratch), "MSEED", encoding="FLOAT32")
            write_text_atomically(description_path(path), self._description())

    def _write_section(self, path: Path) -> None:
        from quakeserve.client.generating.sections import section_figure

        waveforms = np.array([trace.data for trace in self.stream]).reshape(len(self.stations), 3, -1)
        start_s = (self.stream[0].stats.starttime.ns - (self.event.origin_ns or 0)) / SECOND_NS
        distances_km = self.stations.distance_km.to_numpy()
        save_figure(section_figure(waveforms, distances_km, start_s, repr(self)), path)

    def _description(self) -> str:
        event = asdict(self.event)
        event["origin_time"] = format_time(event.pop("origin_ns"))
        description = {
            "format_version": DESCRIPTION_FORMAT_VERSION,
            "synthetic": True,
            "units": "m/s",
            **{name: getattr(self, name) for name in ("model", "model_version", "seed", "warnings")},
            "event": event,
            "stations": self.stations.to_dict("records"),
        }
        return json.dumps(description, indent=1) + "\n"


def description_path(miniseed: Path) -> Path:
    return miniseed.with_name(f"{miniseed.name}.json")


def station_codes(station_ids: pd.Series) -> list[str]:
    """A station keeps its code if miniSEED can hold it and no other has it. The rest are V0001 and so on."""
    own = [(name.split(".")[1] if "." in name else name).upper() for name in station_ids]
    taken = set(own)
    spare = (
        code for number in range(1, 2 * MAX_STATIONS + 1) if (code := _virtual_code(number)) not in taken
    )
    repeated = pd.Series(own).duplicated()
    return [
        code if re.fullmatch("[A-Z0-9]{1,5}", code) and not again else next(spare)
        for code, again in zip(own, repeated, strict=True)
    ]


def _virtual_code(number: int) -> str:
    return f"{'VW'[number // 10_000]}{number % 10_000:04}"


def read_stations(source: SitesLike, time_ns: int | None = None) -> pd.DataFrame:
    stations = read_sites(source, time_ns)
    if len(stations) > MAX_STATIONS:
        raise InputError(
            f"There are {len(stations):,} stations, over the limit of {MAX_STATIONS:,}; split them."
        )
    return stations.assign(code=station_codes(stations.station_id))


def station_notices(stations: pd.DataFrame) -> list[str]:
    """What there is to say of a table from `read_stations`."""
    notices = [str(notice) for notice in stations.attrs.get("notices", ())]
    is_numbered = stations.code.str.fullmatch(r"[VW]\d{4}") & (stations.code != stations.station_id)
    if count := (is_numbered & (stations.station_id != "")).sum():
        notices.append(
            f"{count} station names are repeated or do not fit miniSEED; they are numbered from V0001."
        )
    return notices


def stations_in_range(
    settings: GeneratorSettings, event: Earthquake, stations: pd.DataFrame, notices: list[str]
) -> pd.DataFrame:
    reasons = settings.coverage.site_reasons(event.values[:2], stations[PLACE].to_numpy())
    left_out = counted_reasons(reasons, "stations are left out")
    if (reasons != "").all():
        raise InputError(f"{' '.join(left_out)} Check their coordinates, or train a model for them.")
    notices += left_out
    return stations[reasons == ""].reset_index(drop=True)


def as_stream(waveforms: np.ndarray, codes: list[str], start_ns: int) -> obspy.Stream:
    header = {
        "network": SYNTHETIC_NETWORK,
        "sampling_rate": RATE_HZ,
        "starttime": obspy.UTCDateTime(ns=start_ns),
    }
    return obspy.Stream(
        [
            obspy.Trace(samples, {**header, "station": code, "channel": SYNTHETIC_SENSOR + component})
            for code, waveform in zip(codes, waveforms, strict=True)
            for component, samples in zip("ZNE", waveform, strict=True)
        ]
    )


def _observed_spectrograms(
    observed: Sources,
    inventory: obspy.Inventory | None,
    units: Response | None,
    renames: Renames,
    start_ns: int,
    samples: int,
    notices: list[str],
) -> dict[str, np.ndarray]:
    """By NET.STA."""
    end_ns = start_ns + round(samples * SECOND_NS / RATE_HZ)
    stations, failures = sensors_by_station(observed, start_ns, end_ns, renames)
    epochs = None if inventory is None else Epochs(inventory, renames)
    spectrograms, reasons = {}, {}
    for name, sensors in stations.items():
        for sensor, segments in sensors.items():
            own = None if epochs is None else epochs.of(sensor, start_ns - SETTLING_NS, end_ns)
            try:
                window = station_window(segments, start_ns, samples, velocity_m_s, own, units)
            except InputError as error:
                reasons[name] = str(error)
                continue
            least_share = window.recorded_share[window.recorded_share > 0].min(initial=1)
            if least_share < LEAST_RECORDED_SHARE or not window.motion.any():
                reasons[name] = f"it does not cover {format_time(start_ns)} to {format_time(end_ns)}"
                continue
            if window.clipped or not has_arrival(window.motion, RATE_HZ):
                reasons[name] = "its record is clipped" if window.clipped else "its record holds no arrival"
                continue
            spectrograms[name] = record_spectrogram(window.motion)
            notices += [f"{sensor}: {notice}." for notice in window.notices]
            break
    left_out = [
        f"{name} is left out: {reason}." for name, reason in reasons.items() if name not in spectrograms
    ]
    if not spectrograms:
        raise InputError(f"None of the observed records can be used. {left_out[0]}")
    notices += failures + left_out
    return spectrograms


def _nearest_observed(
    names: list[str],
    stations: pd.DataFrame,
    given: pd.DataFrame,
    inventory: obspy.Inventory | None,
    time_ns: int,
    notices: list[str],
) -> list[str]:
    """For each of `stations`, the nearest of the observed ones, which are `names` and may be in `given`."""
    if len(names) == 1:
        return names * len(stations)
    positions = None if inventory is None else StationPositions(inventory)
    listed = sites_by_station(given)
    placed = {}
    for name in names:
        if positions is not None and (position := positions.at(name, time_ns)):
            placed[name] = position.latitude, position.longitude
        elif name in listed.index:
            placed[name] = tuple(listed.loc[name, PLACE])
        else:
            notices.append(f"{name} is left out: its place is not known.")
    if not placed:
        raise InputError(
            "The observed stations are in neither `inventory` nor `stations`; add them, or give only one."
        )
    candidates = list(placed)
    places = np.array(list(placed.values()))
    return [candidates[distance_km(place, places).argmin()] for place in stations[PLACE].to_numpy()]


def generate_records(
    runner: Runner,
    event: EarthquakeLike,
    stations: SitesLike,
    observed: Sources | None = None,
    *,
    seed: int = 0,
    origin_time: TimeLike | None = None,
    inventory: InventoryLike | None = None,
    units: str | None = None,
    rename: RenamesLike = None,
) -> Synthetics:
    """See `Client.generate`."""
    manifest = runner.manifest
    settings = generator_settings(manifest)
    require_seed(seed)
    earthquake = read_earthquake(event, origin_time)
    settings.coverage.require_event(earthquake.values, manifest.name)
    if observed is None and (inventory is not None or units is not None or rename):
        raise InputError("`inventory`, `units` and `rename` describe `observed` records; give those too.")
    if observed is not None and not settings.paired:
        raise InputError(
            f"{manifest.name} was trained unpaired, so it cannot use `observed` records; leave those out."
        )
    if observed is not None and earthquake.origin_ns is None:
        raise InputError("Observed records need the event's origin time; give `origin_time`, or a catalogue.")
    origin_ns = to_ns(DEFAULT_ORIGIN) if earthquake.origin_ns is None else earthquake.origin_ns
    start_ns = origin_ns - round(settings.lead_s * SECOND_NS)
    table = read_stations(stations, earthquake.origin_ns)
    notices = station_notices(table)
    listed, table = table, stations_in_range(settings, earthquake, table, notices)
    places = table[PLACE].to_numpy()

    sources = [""] * len(table)
    spectrograms = None
    if observed is not None:
        metadata = None if inventory is None else read_inventory(inventory)
        renames = Renames.parse(rename)
        found = _observed_spectrograms(
            observed, metadata, parse_units(units), renames, start_ns, settings.samples, notices
        )
        sources = _nearest_observed(list(found), table, listed, metadata, origin_ns, notices)
        spectrograms = [found[name] for name in sources]
    events = np.tile(earthquake.values, (len(table), 1))
    waveforms = sample_waveforms(runner, settings, events, places, seed, spectrograms)
    table = table[["code", "station_id", *PLACE]].assign(
        distance_km=distance_km(earthquake.values[:2], places).round(3), observed=sources
    )
    stream = as_stream(waveforms, table.code.tolist(), start_ns)
    earthquake = replace(earthquake, origin_ns=origin_ns)
    return Synthetics(stream, table, earthquake, int(seed), manifest.name, manifest.version, notices)


# Synthetic records of many events, as a labelled set in SeisBench's layout.


class PicksStreams(Protocol):
    """A `Client` of a picking model."""

    def pick(self, stream: obspy.Stream) -> Iterable[Pick]: ...


@dataclass(frozen=True)
class TrainingSetSummary:
    """What `Client.generate_set` wrote.

    Attributes:
        records: The number of three-component records.
        with_p: How many of them have a P label.
        with_s: How many of them have an S label.
        warnings: What was left out, and why.
    """

    records: int
    with_p: int
    with_s: int
    warnings: list[str]


def random_events(coverage: Coverage, count: int, seed: int) -> list[Earthquake]:
    """Spread evenly over the cells, depths and magnitudes that a model was trained on."""
    area = coverage.events
    if not area.cells:
        raise InputError("This model does not record where it was trained; give the event.")
    rng = np.random.default_rng([seed, 1])
    events = []
    for _ in range(count):
        latitude, longitude = rng.choice(area.centres) + area.cell_deg * rng.uniform(-0.5, 0.5, 2)
        place = (
            round(float(np.clip(latitude, -90, 90)), 4),
            round(float(longitude % 360 if longitude < -180 else longitude), 4),
        )
        events.append(
            Earthquake(
                *place, round(rng.uniform(*coverage.depth_km), 2), round(rng.uniform(*coverage.magnitude), 2)
            )
        )
    return events


def arrival_samples(picker: PicksStreams, waveforms: np.ndarray) -> np.ndarray:
    """[n, 2]: the sample of each record's most probable P and S, or NaN."""
    samples = np.full((len(waveforms), 2), np.nan)
    picks = picker.pick(as_stream(waveforms, [str(row) for row in range(len(waveforms))], _START_NS))
    for one in sorted(picks, key=lambda one: one.probability):
        row = int(one.station.split(".")[1])
        samples[row, PHASES.index(one.phase)] = (one.time_ns - _START_NS) * RATE_HZ / SECOND_NS
    return samples


def _metadata(
    name: str, event: Earthquake, stations: pd.DataFrame, arrivals: np.ndarray, lead_s: float
) -> pd.DataFrame:
    origin_ns = _START_NS if event.origin_ns is None else event.origin_ns
    places = stations[PLACE].to_numpy()
    epicentre = event.values[:2]
    table = pd.DataFrame(index=stations.index).assign(
        trace_category="earthquake",
        trace_synthetic=True,
        trace_start_time=format_time(origin_ns - round(lead_s * SECOND_NS)),
        trace_channel=SYNTHETIC_SENSOR,
        trace_units="m/s",
        station_network_code=SYNTHETIC_NETWORK,
        station_code=stations.code,
        station_latitude_deg=places[:, 0],
        station_longitude_deg=places[:, 1],
        source_id=name,
        source_origin_time=format_time(origin_ns),
        source_latitude_deg=event.latitude_deg,
        source_longitude_deg=event.longitude_deg,
        source_depth_km=event.depth_km,
        source_magnitude=event.magnitude,
        path_ep_distance_km=distance_km(epicentre, places).round(3),
        path_back_azimuth_deg=azimuth_deg(places, epicentre).round(2),
        # The components' phases are drawn apart, so particle motion says nothing of the direction.
        trace_horizontals_oriented=False,
        split="train",
    )
    for phase, samples in zip("ps", arrivals.T, strict=True):
        table[f"trace_{phase}_arrival_sample"] = samples.round(1)
        table[f"trace_{phase}_status"] = np.where(np.isnan(samples), "", "model-labelled")
    return table


def write_training_set(
    runner: Runner,
    picker: PicksStreams,
    given: int | str | Path,
    stations: SitesLike,
    out: Path,
    seed: int = 0,
    on_progress: Callable[[int, int], None] | None = None,
) -> TrainingSetSummary:
    """See `Client.generate_set`."""
    require_extra("train", "A training set", only=["h5py"])
    require_seed(seed)
    settings = generator_settings(runner.manifest)
    table = read_stations(stations)
    events = [] if isinstance(given, int) else read_earthquakes(given)
    count = (given if isinstance(given, int) else len(events)) * len(table)
    if not 1 <= count <= MAX_RECORDS:
        raise InputError(
            f"A training set holds 1 to {MAX_RECORDS:,} records, not {count:,}; change the count."
        )
    if isinstance(given, int):
        events = random_events(settings.coverage, given, seed)
    places = table[PLACE].to_numpy()
    coverage = settings.coverage
    event_reasons = coverage.event_reasons(np.array([event.values for event in events]))
    warnings = station_notices(table) + counted_reasons(event_reasons, "events are left out")
    events = [event for event, reason in zip(events, event_reasons, strict=True) if not reason]
    written = 0
    labelled = np.zeros(2, int)
    left_out: Counter[str] = Counter()
    generator = f"{runner.manifest.name} version {runner.manifest.version}, seed {seed}"
    with SetWriter(out, RATE_HZ) as writer:
        for number, event in enumerate(events):
            reasons = coverage.site_reasons(event.values[:2], places)
            left_out.update(reasons[reasons != ""])
            if (near := table[reasons == ""]).empty:
                continue
            at_each_station = np.tile(event.values, (len(near), 1))
            waveforms = sample_waveforms(runner, settings, at_each_station, places[reasons == ""], seed)
            written += len(near)
            arrivals = arrival_samples(picker, waveforms)
            arrivals[arrivals[:, 1] <= arrivals[:, 0]] = np.nan  # one of the two is wrong
            labelled += np.isfinite(arrivals).sum(0)
            metadata = _metadata(f"synthetic{seed}_{number}", event, near, arrivals, settings.lead_s)
            rows = metadata.assign(trace_generator=generator).to_dict("records")
            for waveform, row in zip(waveforms, rows, strict=True):
                writer.add(waveform, row)
            if on_progress:
                on_progress(number + 1, len(events))
        warnings += [f"{total:,} records are left out: {reason}." for reason, total in left_out.items()]
        if not written:
            raise InputError(f"{runner.manifest.name} can make none of these records. {' '.join(warnings)}")
    return TrainingSetSummary(written, int(labelled[0]), int(labelled[1]), warnings)
