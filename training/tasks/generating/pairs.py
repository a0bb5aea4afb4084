"""Same-event pairs of records, as spectrograms aligned on the origin time."""

import functools

import numpy as np
import pandas as pd
from pydantic import Field

from quakeserve.client.generating.inputs import ConditionScales, condition_vectors, record_spectrogram
from quakeserve.common.errors import InputError
from quakeserve.common.geography import KM_PER_DEGREE, centre_of, distance_km, wrap_longitude
from quakeserve.training.data.event_records import EVENT, PLACE, EventRecords, RecordData, kept_rows
from quakeserve.training.data.splits import TRAINING, TrainedEvents
from quakeserve.training.family import Arrays
from quakeserve.waveforms.amplitudes import RATE_HZ, cut_window, velocity_m_s

CACHED_SPECTROGRAMS = 8000
LEVEL_RECORDS = 200  # enough to measure the mean and spread of the log spectrograms
LEAST_GAIN_RECORDS = 3  # of one sensor, to estimate its gain
DEPTH_JITTER_SHARE = 0.2  # the depth sets arrival times, so it is blurred less
MAGNITUDE_JITTER = 0.15
_PATH_COLUMNS = slice(6, 9)  # of a condition: the back-azimuth and the distance
_SLACK_S = 0.5  # a trace may fall this short of the window


class GeneratorData(RecordData):
    # Trains on traces in counts too, each sensor scaled to the level that calibrated traces would have there.
    estimate_gains: bool = False
    # Blurs the epicentre and the depth by about this, and the magnitude with the record's level, so that
    # a few events are hard to learn by heart. The distance and the back-azimuth stay true.
    event_jitter_km: float = Field(default=0.0, ge=0, le=100)


class AlignedRecords:
    """The traces that cover a generator's window. `table`, `all_as` and `trained` are `EventRecords`'."""

    def __init__(
        self,
        data: GeneratorData,
        samples: int,
        lead_s: float,
        all_as: str | None = None,
        trained: TrainedEvents | None = None,
    ) -> None:
        self._records = EventRecords(data, with_counts=data.estimate_gains, all_as=all_as, trained=trained)
        self.training_keys = self._records.training_keys()
        if not self._records.has_waveforms:
            raise InputError(f"A generator needs waveforms, and {data.name} holds a table of PGA.")
        self._samples = samples
        self._lead_s = lead_s
        table = self._records.table.assign(gain=1.0)
        table = kept_rows(table, ~table.clipped, data.name, "they are clipped")
        end_s = samples / RATE_HZ - lead_s
        covers = (table.start_s <= _SLACK_S - lead_s) & ~(table.end_s < end_s - _SLACK_S)
        reason = (
            f"they do not run from {lead_s:g} s before the origin to {end_s:g} s after it; "
            "lower model.lead_s or model.samples"
        )
        self.table = kept_rows(table, covers, data.name, reason)
        if not self.table.has_gain.all():
            table = self.table.assign(gain=self._estimated_gains())
            reason = (
                "they are in counts, and held out or too few at their sensor for its gain to be estimated"
            )
            self.table = kept_rows(table, table.gain > 0, data.name, reason)
        self.spectrogram = functools.lru_cache(CACHED_SPECTROGRAMS)(self._spectrogram)

    def _estimated_gains(self) -> pd.Series:
        """Counts per m/s for the training traces in counts, 1 for calibrated traces, and otherwise NaN.

        Peak velocity is fitted to magnitude and distance. A sensor's median misfit is taken for its gain,
        so the amplification at its site is lost.
        """
        rows = self.part(TRAINING)
        peaks = pd.Series([np.abs(self.velocity(row)).max() for row in rows.index], rows.index)
        rows = rows[peaks > 0]
        levels = np.log10(peaks[rows.index].astype(float))
        epicentral_km = distance_km(rows[EVENT[:2]].to_numpy(), rows[PLACE].to_numpy())
        range_km = np.hypot(epicentral_km, rows.source_depth_km).clip(lower=1)
        terms = np.column_stack([np.ones(len(rows)), rows.source_magnitude, np.log10(range_km)])
        if rows.has_gain.sum() < 10 * terms.shape[1]:
            raise InputError(
                "data.estimate_gains needs 30 or more training traces in units of ground motion."
            )
        fit = np.linalg.lstsq(terms[rows.has_gain], levels[rows.has_gain], rcond=None)[0]
        misfits = (levels - terms @ fit)[~rows.has_gain]
        by_sensor = misfits.groupby([rows.source, rows.station_id, rows.trace_channel])
        gains = 10 ** by_sensor.transform("median").where(by_sensor.transform("size") >= LEAST_GAIN_RECORDS)
        return gains.reindex(self.table.index).mask(self.table.has_gain, 1.0)

    def part(self, split: str) -> pd.DataFrame:
        """That split's events, at the training stations and at the stations held out for it."""
        return self.table[(self.table.split == split) & self.table.station_split.isin([TRAINING, split])]

    def velocity(self, row: int) -> np.ndarray:
        """[3, samples] in m/s. `row` is a label of `table`."""
        first = round((-self._lead_s - self.table.start_s[row]) * RATE_HZ)
        motion, derivative = self._records.motion(row)
        return cut_window(velocity_m_s(motion / self.table.gain[row], derivative), first, self._samples)

    def _spectrogram(self, row: int) -> np.ndarray:
        return np.ascontiguousarray(record_spectrogram(self.velocity(row)))


def partners(table: pd.DataFrame) -> list[np.ndarray]:
    """For each row, the labels of its event's records at other stations."""
    labels = table.index.to_numpy()
    stations = table.groupby(PLACE).ngroup().to_numpy()
    events = table.groupby("event").indices
    return [
        labels[events[event][stations[events[event]] != station]]
        for event, station in zip(table.event, stations, strict=True)
    ]


class RecordPairs:
    """Each record is a target once an epoch, with a source drawn anew from its event.

    With a chance of `self_pair_fraction`, or where the event has no other record, it is its own source.
    """

    def __init__(
        self,
        records: AlignedRecords,
        split: str,
        scales: ConditionScales,
        noise_shape: tuple[int, ...],
        self_pair_fraction: float,
        event_jitter_km: float = 0.0,
    ) -> None:
        table = records.part(split)
        self.records = records
        self.rows = table.index
        self.partners = partners(table)
        self.events = table[EVENT].to_numpy()
        self.places = table[PLACE].to_numpy()
        self.scales = scales
        self.event_jitter_km = event_jitter_km
        self.conditions = condition_vectors(self.events, self.places, scales)
        self.noise_shape = noise_shape
        self.self_pair_fraction = self_pair_fraction

    def __len__(self) -> int:
        return len(self.rows)

    def example(self, index: int, rng: np.random.Generator) -> Arrays:
        target = int(self.rows[index])
        others = self.partners[index]
        paired = self.self_pair_fraction < 1 and len(others) > 0 and rng.random() >= self.self_pair_fraction
        example = {
            "condition": self.conditions[index],
            "noise": rng.standard_normal(self.noise_shape, np.float32),
            "observed": self.records.spectrogram(int(rng.choice(others)) if paired else target),
            "has_observed": np.array([paired], np.float32),
            "target": self.records.spectrogram(target),
        }
        return self._blurred(example, index, rng) if self.event_jitter_km else example

    def _blurred(self, example: Arrays, index: int, rng: np.random.Generator) -> Arrays:
        jitter_deg = self.event_jitter_km / KM_PER_DEGREE
        shift = rng.normal(
            0, [jitter_deg, jitter_deg, DEPTH_JITTER_SHARE * self.event_jitter_km, MAGNITUDE_JITTER]
        )
        (condition,) = condition_vectors(self.events[[index]] + shift, self.places[[index]], self.scales)
        condition[_PATH_COLUMNS] = example["condition"][_PATH_COLUMNS]
        ln_gain = np.float32(np.log(10) * shift[3])
        return (
            example
            | {"condition": condition}
            | {name: example[name] + ln_gain for name in ("observed", "target")}
        )


def _bounds(values: np.ndarray) -> tuple[float, float]:
    return float(values.min()), max(float(np.ptp(values)), 0.01)


def _spread(values: np.ndarray) -> tuple[float, float]:
    return float(values.mean()), max(float(values.std()), 0.1)


def condition_scales(events: np.ndarray, stations: np.ndarray) -> ConditionScales:
    """Of records, given as [records, 4] and [records, 2]."""
    places = np.concatenate([events[:, :2], stations])
    middle = centre_of(places)[1]
    return ConditionScales(
        latitude_deg=_bounds(places[:, 0]),
        longitude_deg=_bounds(middle + wrap_longitude(places[:, 1] - middle)),
        distance_km=_spread(distance_km(events[:, :2], stations)),
        depth_km=_spread(events[:, 2]),
        magnitude=_bounds(events[:, 3]),
    )


def spectrogram_level(records: AlignedRecords) -> tuple[float, float]:
    """The mean and standard deviation of the training records' log spectrograms."""
    rows = records.part(TRAINING).index
    step = -(-len(rows) // LEVEL_RECORDS)
    return _spread(np.array([records.spectrogram(row) for row in rows[::step]]))
