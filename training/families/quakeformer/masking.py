"""Training examples: one event's records under the station, wave-station and wave-time masks."""

import math

import numpy as np

from quakeserve.client.shaking import inputs as columns
from quakeserve.client.shaking.inputs import station_rows
from quakeserve.common.geography import distance_km
from quakeserve.training.families.quakeformer.config import QuakeFormerConfig
from quakeserve.training.families.quakeformer.fitting import record_history
from quakeserve.training.family import Arrays
from quakeserve.training.tasks.shaking.data import Records, ShakingData

VALIDATION_MASKS = 12  # of each held-out event
VALIDATION_NEW_SITES = 0.5  # so that every held-out record calibrates sigma at both kinds of site
# With this many, they alone stand for new sites: the network can know a seen one by its place.
ENOUGH_HELD_OUT_STATIONS = 100
_ATTRIBUTES = ([columns.VS30], [columns.ELEVATION, columns.HAS_ELEVATION], [columns.SENSOR_TYPE])


def station_mask(count: int, rng: np.random.Generator) -> np.ndarray:
    """True where the intensity is hidden. The rate follows the arccos distribution, whose mean is 0.64."""
    return rng.permutation(count) < math.ceil(count * math.cos(rng.uniform(0, math.pi / 2)))


def wave_station_mask(count: int, rng: np.random.Generator, nearest: np.ndarray | None = None) -> np.ndarray:
    """True where the waveform is hidden, at a uniform rate. The stations in `nearest` never are."""
    hidden = rng.random(count) < rng.random()
    if nearest is not None:
        hidden[nearest] = False
    return hidden


class MaskedEvents:
    """A record is both a row of `sites` and, unless it is masked, the same row of `stations`."""

    def __init__(self, records: Records, split: str, config: QuakeFormerConfig, data: ShakingData) -> None:
        self.records = records
        self.config = config
        self.data = data
        self.training = split == "training"
        held_out = np.flatnonzero((records.event_split == split) & (records.station_split != "test"))
        events = records.by_event(records.training if self.training else held_out)
        self.events = [rows for rows in events if records.seen_station[rows].any()]
        needs_history = config.guided and (self.training or config.new_site_fraction > 0)
        self.history = record_history(records, config) if needs_history else None
        self.new_site_history = record_history(records, config, True) if config.new_site_fraction else None
        self.new_site_share = config.new_site_fraction
        if not self.training:
            unseen = np.unique(records.spot_number[held_out[~records.seen_station[held_out]]])
            self.new_site_share = VALIDATION_NEW_SITES if len(unseen) < ENOUGH_HELD_OUT_STATIONS else 0.0

    def __len__(self) -> int:
        return len(self.events) * (1 if self.training else VALIDATION_MASKS)

    def example(self, index: int, rng: np.random.Generator) -> Arrays:
        records = self.records
        config = self.config
        data = self.data
        whole = self.events[index % len(self.events)]
        rows = rng.permutation(whole)
        event = records.events[rows[0]].copy()
        seen = rows[records.seen_station[rows]]
        nearest = seen[np.argsort(distance_km(event[:2], records.sites[seen, :2]))[: data.nearest_stations]]
        if config.early_warning:
            rows = np.concatenate([nearest, rows[~np.isin(rows, nearest)]])
        rows = rows[: data.max_stations]
        sites = records.sites[rows]
        ln_pga = records.ln_pga[rows]
        count = len(rows)
        if self.training:
            event, sites, ln_pga = self._varied(event, sites, ln_pga, rng)

        whole_example: Arrays = {"true_event": event}
        if config.early_warning:
            masked = np.ones(count, bool)
            has_wave = ~wave_station_mask(count, rng, np.isin(rows, nearest)) & records.seen_station[rows]
            whole_example["elapsed_s"] = rng.uniform(0, config.window.after_s, 1)  # the graph masks by it
        else:
            masked = (
                station_mask(count, rng)
                | ~records.seen_station[rows]
                | (rng.random() < data.forecast_fraction)
            )
            has_wave = ~wave_station_mask(count, rng) & ~masked & config.waveforms
            whole_example["event"] = event
        by_record = {
            "sites": sites,
            "stations": station_rows(sites, np.where(masked, 0, np.exp(ln_pga)), has_wave),
            "true_ln_pga": ln_pga,
            "is_target": masked,
        }
        if self.history is not None:
            by_record["history"] = self.history[rows]
        if self.new_site_history is not None:
            is_new = masked & (rng.random(count) < self.new_site_share)
            by_record["history"][is_new] = self.new_site_history[rows[is_new]]
        example = {name: values.astype(np.float32) for name, values in whole_example.items()}
        for name, values in by_record.items():
            example[name] = np.zeros((data.max_stations, *values.shape[1:]), np.float32)
            example[name][:count] = values
        example["sites"][count:] = sites[0]  # a real place, where the answer is of ordinary size
        if config.waveforms:
            first_p_s = records.first_p_s(whole) if config.early_warning else None
            example["waveform"] = np.zeros((data.max_stations, 3, config.window.samples), np.float32)
            windows = records.windows(rows[has_wave], config.window, first_p_s)
            signs = rng.choice([-1, 1], (len(windows), 3, 1)).astype(np.float32) if self.training else 1
            example["waveform"][np.flatnonzero(has_wave)] = windows * signs
        return example

    def _varied(
        self, event: np.ndarray, sites: np.ndarray, ln_pga: np.ndarray, rng: np.random.Generator
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        if self.data.event_jitter and not self.config.early_warning:
            deeper, larger = rng.normal(0, self.data.event_jitter, 2)
            before = event
            event = np.array([*event[:2], event[2] * math.exp(deeper), event[3] + larger])
            ln_pga = (
                ln_pga
                + self.config.equation.ln_pga(event, sites)
                - self.config.equation.ln_pga(before, sites)
            )
        for attribute in _ATTRIBUTES:
            sites[np.ix_(rng.random(len(sites)) < self.data.attribute_dropout, np.array(attribute))] = 0
        return event, sites, ln_pga
