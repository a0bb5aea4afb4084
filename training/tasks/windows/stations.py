"""One event at several stations, for location and for the class of its focal mechanism."""

import numpy as np
import pandas as pd

from quakeserve.client.windows.settings import Region, WindowSettings
from quakeserve.common.errors import InputError
from quakeserve.training.data.cutting import cut
from quakeserve.training.family import Arrays, Datasets, Score
from quakeserve.training.tasks.windows.augmentation import with_noise
from quakeserve.training.tasks.windows.classes import class_weights, require_every_class
from quakeserve.training.tasks.windows.options import EventData
from quakeserve.training.tasks.windows.traces import RATE_HZ, EventTraces

_NEEDED = ["origin_s", "station_latitude", "station_longitude"]
_NO_EVENTS = (
    "No training event has enough stations. Each trace needs source_id, source_origin_time, "
    "trace_start_time, station_latitude_deg and station_longitude_deg; to locate, also source_latitude_deg "
    "and source_longitude_deg."
)


def measure_region(data: EventData, classes: tuple[str, ...]) -> tuple[Region, float]:
    """A region round the training events that holds their stations, and the spread of the events in km."""
    rows = EventTraces(data, classes).part("training").dropna(subset=_NEEDED)
    if rows.empty:
        raise InputError(_NO_EVENTS)
    points = rows.drop_duplicates("event_id")[["latitude", "longitude"]].dropna().to_numpy()
    sites = rows[["station_latitude", "station_longitude"]].to_numpy()
    points = points if len(points) else sites
    longitude = float(np.degrees(np.angle(np.exp(1j * np.radians(points[:, 1])).mean())))
    centre = Region(latitude=round(points[:, 0].mean(), 4), longitude=round(longitude, 4), radius_km=1)
    point_km, site_km = (np.linalg.norm(centre.to_km(*some.T), axis=1) for some in (points, sites))
    region = centre.model_copy(update={"radius_km": min(float(np.ceil(1.1 * site_km.max() + 1)), 5000)})
    return region, max(round(float(np.sqrt(np.mean(point_km**2))), 2), 0.1)


class StationWindows:
    """Each example is padded with zeros to `max_stations`. Its stations share one start time."""

    def __init__(
        self, traces: EventTraces, part: str, settings: WindowSettings, data: EventData, augment: bool = False
    ) -> None:
        if (region := settings.region) is None:
            raise InputError("This model has no region; set model.region, or train it first.")
        self.traces = traces
        self.settings = settings
        self.data = data
        self.augment = augment
        needed = _NEEDED if settings.classes else [*_NEEDED, "latitude", "longitude"]
        rows = traces.part(part).dropna(subset=needed).drop_duplicates(["event_id", "station"])
        site_km = region.to_km(rows.station_latitude.to_numpy(), rows.station_longitude.to_numpy())
        source_km = region.to_km(rows.latitude.to_numpy(), rows.longitude.to_numpy())
        rows = rows.assign(
            east_km=site_km[:, 0],
            north_km=site_km[:, 1],
            elevation_km=rows.station_elevation_m.fillna(0) / 1000,
            source_east_km=source_km[:, 0],
            source_north_km=source_km[:, 1],
        )
        rows = rows.iloc[region.nearest_stations(site_km, len(rows))]
        #: For each event its rows, nearest to the region's centre first.
        self.events: list[pd.DataFrame] = [
            event for _, event in rows.groupby("event_id") if len(event) >= settings.min_stations
        ]
        self.labels = np.array([event.label.iloc[0] for event in self.events], int)
        self._weights = class_weights(self.labels)
        self._records = [list(event.itertuples()) for event in self.events]

    def __len__(self) -> int:
        return len(self.events)

    def _chosen(self, count: int, rng: np.random.Generator) -> np.ndarray:
        """The stations that the client would choose; in training, after some have dropped out."""
        places = np.arange(count)
        if self.augment:
            kept = max(rng.binomial(count, rng.uniform(0.5, 1)), self.settings.min_stations)
            places = np.sort(rng.permutation(count)[:kept])
        return places[: self.settings.max_stations]

    def example(self, index: int, rng: np.random.Generator) -> Arrays:
        settings = self.settings
        records = self._records[index]
        waveforms = np.zeros((settings.max_stations, 3, settings.window_samples), np.float32)
        position_km = np.zeros((settings.max_stations, 3), np.float32)
        early_s = settings.lead_s + rng.uniform(-1, 1) * self.data.jitter_s
        for slot, place in enumerate(self._chosen(len(records), rng)):
            row = records[place]
            start = round((row.origin_s - early_s) * RATE_HZ)
            trace = self.traces.waveform(row.Index)
            window = cut(trace, start, settings.window_samples, int(row.origin_s * RATE_HZ))
            if self.augment and rng.random() < self.data.noise:
                window = with_noise(window, rng)
            if self.augment and rng.random() < self.data.vertical_only:
                window[1:] = 0
            waveforms[slot] = window
            position_km[slot] = (row.east_km, row.north_km, row.elevation_km)
        event = records[0]
        return {
            "station_waveforms": waveforms,
            "station_position_km": position_km,
            "true_hypocentre_km": np.array(
                [event.source_east_km, event.source_north_km, event.depth_km], np.float32
            ),
            "true_magnitude": np.array([event.magnitude], np.float32),
            "label": self.labels[index],
            "weight": self._weights[index],
        }


def station_datasets(settings: WindowSettings, data: EventData) -> Datasets:
    traces = EventTraces(data, settings.classes)
    training = StationWindows(traces, "training", settings, data, augment=True)
    if not len(training):
        raise InputError(_NO_EVENTS)
    require_every_class(training.labels, settings.classes)
    validation, plain = (StationWindows(traces, part, settings, data) for part in ("validation", "training"))
    return Datasets(training, validation, plain)


def location_errors(hypocentre_km: np.ndarray, magnitude: np.ndarray, truth: Arrays) -> pd.DataFrame:
    """A row an event, with NaN where there is no label."""
    miss_km = hypocentre_km - truth["true_hypocentre_km"]
    return pd.DataFrame(
        {
            "epicentre_km": np.hypot(miss_km[:, 0], miss_km[:, 1]),
            "depth_km": np.abs(miss_km[:, 2]),
            "magnitude": np.abs(magnitude - truth["true_magnitude"])[:, 0],
        }
    )


def location_scores(outputs: Arrays, batch: Arrays) -> dict[str, Score]:
    means = location_errors(outputs["hypocentre_km"], outputs["magnitude"], batch).mean().dropna()
    return {f"{name}_mae": Score(float(value), "error") for name, value in means.items()}
