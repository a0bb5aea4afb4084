"""Synthetic records of many events, as a labelled set in SeisBench's layout."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

import numpy as np
import obspy
import pandas as pd

from quakeserve.client.generating.records import (
    DEFAULT_ORIGIN,
    SYNTHETIC_NETWORK,
    SYNTHETIC_SENSOR,
    as_stream,
    read_stations,
    station_notices,
)
from quakeserve.client.generating.sampling import generator_settings, require_seed, sample_waveforms
from quakeserve.common.coverage import Coverage, counted_reasons
from quakeserve.common.errors import InputError
from quakeserve.common.extras import require_extra
from quakeserve.common.geography import azimuth_deg, distance_km
from quakeserve.common.times import SECOND_NS, format_time, to_ns
from quakeserve.runtime.runner import Runner
from quakeserve.waveforms.earthquakes import Earthquake, read_earthquakes
from quakeserve.waveforms.ground_motion import RATE_HZ
from quakeserve.waveforms.picks import PHASES, Pick
from quakeserve.waveforms.set_writer import SetWriter
from quakeserve.waveforms.sites import PLACE, SitesLike

MAX_RECORDS = 5_000_000
_START_NS = to_ns(DEFAULT_ORIGIN)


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
