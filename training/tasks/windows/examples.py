"""Examples for the window tasks: a class, a pair of window and event, or one event at several stations."""

import functools
from collections.abc import Mapping

import numpy as np
import pandas as pd
import torch.nn.functional as F
from torch import Tensor

from quakeserve.client.windows.inputs import Region, WindowSettings
from quakeserve.common.errors import InputError
from quakeserve.training.data.labelled import LabelledTrace, cut
from quakeserve.training.family import Arrays, Datasets, Score
from quakeserve.training.metrics import macro_auc
from quakeserve.training.tasks.picking.augmentation import STRETCH_CHANCES, STRETCHES, stretched
from quakeserve.training.tasks.windows.traces import (
    MAX_TRAVEL_S,
    RATE_HZ,
    EventData,
    EventTraces,
    composed_window,
    estimated_onset,
    varied,
    with_noise,
)

NEIGHBOUR_CHANCES = (0.55, 0.3, 0.15)  # of no further event in a composed window, of one and of two
MAX_UNDECIDED = 0.25

# P sample, P weight, P travel time (s), S sample, S weight, distance (km), back-azimuth, coda's last sample.
INFO_SCALES = np.array([6000, 1, 60, 6000, 1, 300, 360, 6000])
MAX_TRIM_SAMPLES = 800

_NEEDED = ["origin_s", "station_latitude", "station_longitude"]
_NO_EVENTS = (
    "No training event has enough stations. Each trace needs source_id, source_origin_time, "
    "trace_start_time, station_latitude_deg and station_longitude_deg; to locate, also source_latitude_deg "
    "and source_longitude_deg."
)


def class_weights(labels: np.ndarray) -> np.ndarray:
    """A weight for each example, with a mean of 1, that makes every class count alike."""
    _, place, counts = np.unique(labels, return_inverse=True, return_counts=True)
    return (len(labels) / (len(counts) * counts[place])).astype(np.float32)


def require_every_class(labels: np.ndarray, classes: tuple[str, ...]) -> None:
    if absent := [name for place, name in enumerate(classes) if place not in labels]:
        raise InputError(f"No training event is of the class {', '.join(absent)}; add some, or remove it.")


class ClassWindows:
    """A window is placed by the P pick, else by the origin time, else at the start of the trace."""

    def __init__(
        self,
        traces: EventTraces,
        rows: pd.DataFrame,
        settings: WindowSettings,
        data: EventData,
        augment: bool,
    ) -> None:
        self.traces = traces
        self.rows = rows
        self.settings = settings
        self.data = data
        self.augment = augment
        self.labels = rows.label.to_numpy()
        self._is_drawn = augment and data.balanced
        self._weights = np.ones(len(rows), np.float32) if self._is_drawn else class_weights(self.labels)
        self._anchor_s = rows.p_s.fillna(rows.origin_s).fillna(settings.lead_s).to_numpy()
        self._is_picked = rows.p_s.notna().to_numpy()
        self._onset = functools.cache(self._find_onset)
        # An event that many stations recorded is still one event.
        chances = (rows.weight / np.sqrt(rows.groupby("event_id").weight.transform("size"))).to_numpy()
        members = (np.flatnonzero(self.labels == label) for label in np.unique(self.labels))
        self._draws = {self.labels[own[0]]: (own, np.cumsum(chances[own])) for own in members}

    def __len__(self) -> int:
        return len(self.rows)

    def _draw(self, rng: np.random.Generator, label: int | None = None) -> int:
        """An index of the class `label`, or of any class with equal chances."""
        members, totals = self._draws[rng.choice(list(self._draws)) if label is None else label]
        return int(members[totals.searchsorted(rng.uniform(0, totals[-1]))])

    def _find_onset(self, index: int) -> float:
        anchor = float(self._anchor_s[index] * RATE_HZ)
        if self._is_picked[index]:
            return anchor
        return estimated_onset(self.traces.waveform(self.rows.index[index]), anchor)

    def _trace(self, index: int, anchor: float) -> LabelledTrace:
        waveform = self.traces.waveform(self.rows.index[index])
        if self.settings.vertical_only:  # so that levels are measured on what the model reads
            waveform = waveform * np.array([[1], [0], [0]], np.float32)
        return LabelledTrace(waveform, anchor)

    def _stretched(self, trace: LabelledTrace, rng: np.random.Generator) -> LabelledTrace:
        if rng.random() >= self.data.stretch:
            return trace
        return stretched(trace, STRETCHES[rng.choice(len(STRETCHES), p=STRETCH_CHANCES)])

    def _composed(self, index: int, rng: np.random.Generator) -> np.ndarray:
        count = rng.choice(len(NEIGHBOUR_CHANCES), p=NEIGHBOUR_CHANCES)
        drawn = [index, self._draw(rng), *(self._draw(rng, self.labels[index]) for _ in range(count))]
        event, background, *neighbours = (self._trace(one, self._onset(one)) for one in drawn)
        onset_s = self.settings.lead_s + rng.uniform(-self.data.jitter_s, self.data.jitter_s + MAX_TRAVEL_S)
        samples = self.settings.window_samples
        onset = min(round(onset_s * RATE_HZ), samples // 2)
        window = composed_window(self._stretched(event, rng), onset, samples, neighbours, background, rng)
        return varied(LabelledTrace(window), self.data, rng).waveform.astype(np.float32)

    def _as_recorded(self, index: int, rng: np.random.Generator) -> np.ndarray:
        trace = LabelledTrace(self.traces.waveform(self.rows.index[index]), self._anchor_s[index] * RATE_HZ)
        if self.augment:
            trace = varied(self._stretched(trace, rng), self.data, rng)
        early_s = self.settings.lead_s + rng.uniform(-1, 1) * self.data.jitter_s
        start = round(trace.p_sample - early_s * RATE_HZ)
        return cut(trace.waveform, start, self.settings.window_samples, int(trace.p_sample - RATE_HZ))

    def example(self, index: int, rng: np.random.Generator) -> Arrays:
        if self._is_drawn:
            index = self._draw(rng)
        is_composed = self.augment and self.data.composed > 0 and rng.random() < self.data.composed
        window = self._composed(index, rng) if is_composed else self._as_recorded(index, rng)
        return {"waveform": window, "label": self.labels[index], "weight": self._weights[index]}


def class_datasets(settings: WindowSettings, data: EventData) -> Datasets:
    traces = EventTraces(data, settings.classes)
    training = traces.part("training")
    validation = traces.part("validation")
    require_every_class(training.label.to_numpy(), settings.classes)
    return Datasets(
        ClassWindows(traces, training, settings, data, augment=True),
        ClassWindows(traces, validation, settings, data, augment=False),
        ClassWindows(traces, training, settings, data, augment=False),
        event_keys=traces.training_keys(),
    )


def class_loss(logits: Tensor, batch: Mapping[str, Tensor]) -> Tensor:
    each = F.cross_entropy(logits.float(), batch["label"], reduction="none", label_smoothing=0.05)
    return (each * batch["weight"]).mean()


def class_scores(outputs: Arrays, batch: Arrays) -> dict[str, Score]:
    value = macro_auc(outputs["class_probability"], batch["label"])
    return {"macro_auc": Score(value, "rate")} if np.isfinite(value) else {}


def deciding_threshold(probability: np.ndarray, labels: np.ndarray, accuracy: float) -> float:
    """The lowest probability from which `accuracy` of the answers is right, with the classes counting alike.

    It leaves no more than a quarter of them undecided, even if the rest then fall short.
    """
    order = np.argsort(-probability.max(1), kind="stable")
    weights = class_weights(labels)[order].astype(float)
    decided = np.cumsum(weights)
    right = np.cumsum(weights * (probability.argmax(1) == labels)[order]) / decided
    fewest = int(decided.searchsorted((1 - MAX_UNDECIDED) * decided[-1]))
    last = np.flatnonzero(right >= accuracy).max(initial=fewest)
    return 0.0 if last == len(order) - 1 else float(probability[order[last]].max())


# A window beside its event information, for contrastive pre-training.


class Pairs:
    def __init__(
        self,
        traces: EventTraces,
        rows: pd.DataFrame,
        settings: WindowSettings,
        data: EventData,
        augment: bool = False,
    ) -> None:
        self.traces = traces
        self.settings = settings
        self.data = data
        self.augment = augment
        self.rows = rows.dropna(subset="p_s")
        self._records = list(self.rows.itertuples())

    def __len__(self) -> int:
        return len(self.rows)

    def example(self, index: int, rng: np.random.Generator) -> Arrays:
        row = self._records[index]
        factor = 1.0
        early_s = self.settings.lead_s
        trace = LabelledTrace(
            self.traces.waveform(row.Index), row.p_s * RATE_HZ, back_azimuth_deg=row.back_azimuth_deg
        )
        if self.augment:
            if rng.random() < self.data.stretch:
                ratio = STRETCHES[rng.choice(len(STRETCHES), p=STRETCH_CHANCES)]
                trace = stretched(trace, ratio)
                factor = float(ratio)
            trace = varied(trace, self.data, rng)
            early_s += rng.uniform(-1, 1) * self.data.jitter_s
        start = round(trace.p_sample - early_s * RATE_HZ)
        s_sample, coda_sample = (time_s * factor * RATE_HZ - start for time_s in (row.s_s, row.coda_s))
        waveform = trace.waveform
        if self.augment:  # sets are cut at a fixed time after the P, so a trace's end would give the P away
            least = start + np.fmax(s_sample, trace.p_sample - start) + 3 * RATE_HZ
            waveform = waveform[:, : int(max(waveform.shape[1] - rng.integers(MAX_TRIM_SAMPLES), least, 1))]
        info = np.array(
            [
                trace.p_sample - start,
                row.p_weight,
                row.travel_s * factor,
                s_sample,
                row.s_weight,
                row.distance_km * factor,
                trace.back_azimuth_deg,
                coda_sample,
            ]
        )
        return {
            "waveform": cut(waveform, start, self.settings.window_samples, int(trace.p_sample - RATE_HZ)),
            "event_info": np.nan_to_num(info / INFO_SCALES).astype(np.float32),
        }


def pair_datasets(settings: WindowSettings, data: EventData) -> Datasets:
    traces = EventTraces(data)
    training = Pairs(traces, traces.part("training"), settings, data, augment=True)
    if not len(training):
        raise InputError("No training trace has a P pick. Check data.sources and the fractions.")
    validation, plain = (
        Pairs(traces, traces.part(part), settings, data) for part in ("validation", "training")
    )
    return Datasets(training, validation, plain, event_keys=traces.training_keys())


def own_ranks(similarity: np.ndarray) -> np.ndarray:
    """For each row, the share of the other columns that score above its own. A tie counts half."""
    own = np.diagonal(similarity)[:, None]
    return ((similarity > own).sum(1) + ((similarity == own).sum(1) - 1) / 2) / max(len(similarity) - 1, 1)


def pair_scores(outputs: Arrays) -> dict[str, Score]:
    ranks = own_ranks(outputs["embedding"] @ outputs["info_embedding"].T)
    return {"retrieval_auc": Score(float(1 - ranks.mean()), "rate")}


# One event at several stations, for location and for the class of its focal mechanism.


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
    return Datasets(training, validation, plain, event_keys=traces.training_keys())


def found_hypocentre_km(outputs: Arrays) -> np.ndarray:
    """[events, 3], with NaN for a depth that is withheld."""
    if "epicentre_km" in outputs:
        return np.pad(outputs["epicentre_km"], ((0, 0), (0, 1)), constant_values=np.nan)
    return outputs["hypocentre_km"]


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
    magnitude = outputs.get("magnitude", np.array([np.nan]))  # it may be withheld
    means = location_errors(found_hypocentre_km(outputs), magnitude, batch).mean().dropna()
    return {f"{name}_mae": Score(float(value), "error") for name, value in means.items()}
