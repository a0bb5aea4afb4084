"""A recipe's records as arrays, split by event and by station."""

import functools

import numpy as np
import pandas as pd
from pydantic import Field

from quakeserve.client.shaking.inputs import WaveformWindow, nominal_p_s, site_rows
from quakeserve.common.errors import InputError
from quakeserve.training.data.event_records import EVENT, PLACE, EventRecords, RecordData
from quakeserve.training.data.splits import TRAINING, TrainedEvents
from quakeserve.waveforms.amplitudes import RATE_HZ, acceleration_gal, cut_window

CACHED_TRACES = 10_000
SITE_DECIMALS = 3  # of a degree: records this close are of one station


class ShakingData(RecordData):
    test_station_fraction: float = Field(default=0.1, ge=0, lt=1)
    validation_station_fraction: float = Field(default=0.1, ge=0, lt=1)
    max_stations: int = Field(default=50, ge=1, le=2000)  # in one example
    # How often every station is masked, beyond what the paper's arccos rule gives.
    forecast_fraction: float = Field(default=0.0, ge=0, le=1)
    nearest_stations: int = Field(default=3, ge=1)  # in early warning these always have their waveforms
    attribute_dropout: float = Field(default=0.15, ge=0, le=1)
    # Blurs magnitude and ln depth, and moves the PGA along the equation, so that events are hard to memorise.
    event_jitter: float = Field(default=0.0, ge=0, le=1)


class Records:
    """Arrays with a row a record. `all_as` and `trained` are those of `EventRecords`."""

    def __init__(
        self,
        data: ShakingData,
        needs_waveforms: bool,
        all_as: str | None = None,
        trained: TrainedEvents | None = None,
    ) -> None:
        records = EventRecords(data, with_pga=True, all_as=all_as, trained=trained)
        self.training_keys = records.training_keys()
        if needs_waveforms and not records.has_waveforms:
            raise InputError(
                f"This model takes waveforms, and {data.name} holds a table of PGA; give a waveform set."
            )
        table = records.table
        self.events = table[EVENT].to_numpy()
        self.sites = site_rows(table)
        self.ln_pga = np.log(table.pga_gal.to_numpy())
        self.event_number = table.event.to_numpy()
        self.station_number = table[PLACE].round(SITE_DECIMALS).groupby(PLACE).ngroup().to_numpy()
        self.spot_number = pd.factorize(table.spot)[0]  # the places by which stations are held out
        self.event_split = table.split.to_numpy(str)
        self.station_split = table.station_split.to_numpy(str)
        self.seen_station = self.station_split == TRAINING
        self.training = np.flatnonzero((self.event_split == TRAINING) & self.seen_station)

        times_s = table.reindex(columns=["start_s", "p_s"])  # a table of PGA has neither
        self._start_s = times_s.start_s.to_numpy()
        self._nominal_p_s = nominal_p_s(self.events, self.sites)
        self._p_s = np.where(times_s.p_s.notna(), times_s.p_s, self._nominal_p_s)
        self._acceleration_gal = functools.lru_cache(CACHED_TRACES)(
            lambda row: acceleration_gal(*records.motion(row))
        )

    def by_event(self, rows: np.ndarray) -> list[np.ndarray]:
        return [rows[part] for part in pd.Series(rows).groupby(self.event_number[rows]).indices.values()]

    def windows(self, rows: np.ndarray, window: WaveformWindow, first_p_s: float | None = None) -> np.ndarray:
        """[rows, 3, samples] in gal around `first_p_s`, or without it around each station's own nominal P."""
        windows = np.zeros((len(rows), 3, window.samples), np.float32)
        for index, row in enumerate(rows):
            acceleration = self._acceleration_gal(int(row))
            p_s = self._nominal_p_s[row] if first_p_s is None else first_p_s
            first = np.floor((p_s - window.before_s - self._start_s[row]) * RATE_HZ + 1e-6)
            windows[index] = cut_window(acceleration, int(first), window.samples)
        return windows

    def first_p_s(self, rows: np.ndarray) -> float:
        """When the network's first station triggers. Held-out stations are no part of the network."""
        return float(self._p_s[rows[self.seen_station[rows]]].min())
