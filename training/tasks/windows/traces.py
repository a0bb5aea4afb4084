"""The labelled traces of a recipe whose examples are whole events, and how they are varied."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Annotated, Any, Literal, Self

import numpy as np
import pandas as pd
from pydantic import AfterValidator, Field, model_validator

from quakeserve.common.errors import InputError
from quakeserve.common.notices import warn
from quakeserve.common.tables import optional_time_column, text_column
from quakeserve.common.times import to_ns
from quakeserve.training.data.labelled import LabelledSet, LabelledTrace, cut, open_labelled_set
from quakeserve.training.data.layouts import numeric_column
from quakeserve.training.data.splits import (
    TRAINING,
    VALIDATION,
    SplitSource,
    event_keys,
    event_rank,
    split_events,
    split_keys,
    without_events,
)
from quakeserve.training.options import Options
from quakeserve.training.tasks.picking.augmentation import (
    COLOURS,
    ENERGY_FRAME,
    as_low_rate,
    as_other_site,
    frame_energy,
    highpassed,
    recoloured,
    tiled,
    turned,
)

Share = Annotated[float, Field(ge=0, le=1)]

RATE_HZ = 100.0
RAKE_COLUMN = "source_rake_deg"
LEAST_CLASS_EVENTS = 3  # one each to train, validate and test on
# Our name for each number, then those of its column.
_NUMBERS = {
    "p_weight": ("trace_p_weight", "p_weight"),
    "s_weight": ("trace_s_weight", "s_weight"),
    "travel_s": ("path_p_travel_s",),
    "latitude": ("source_latitude_deg",),
    "longitude": ("source_longitude_deg",),
    "station_latitude": ("station_latitude_deg",),
    "station_longitude": ("station_longitude_deg",),
    "station_elevation_m": ("station_elevation_m",),
}

MAX_TRAVEL_S = 10.0  # a user's time may be the origin's, and the onset is then this much later at most
LENGTH_S = (15.0, 70.0)  # after the onset, where a record is made to end if it has not already
FADE_S = 4.0
NEIGHBOUR_GAP_S = (6.0, 45.0)  # between the onsets of two events
HIGH_PASSED = 0.7  # the chance that a trace loses its microseism, which would tell the kind of sensor
LEAST_SIGNAL_TO_NOISE = 5.0  # that a borrowed background leaves


def _distinct(names: tuple[str, ...]) -> tuple[str, ...]:
    if any(count > 1 or not name for name, count in Counter(name.strip().lower() for name in names).items()):
        raise ValueError("each class needs a name of its own")
    if len(names) == 1:
        raise ValueError("give two or more classes, or none to take them from the data")
    return names


ClassNames = Annotated[tuple[str, ...], Field(max_length=1000), AfterValidator(_distinct)]


class LabelOptions(Options):
    """Where a trace's class comes from."""

    # A column of the set's table. `source_rake_deg` gives normal, reverse or strike-slip.
    label_column: str = "trace_category"
    default_label: str = ""  # for a trace whose label is blank, which is otherwise left out
    ignore_labels: tuple[str, ...] = ()  # "*" stands for all that are not classes
    # Instead of a column: the origin times at which one class ends and the next begins.
    # "mainshock" is that of a set's largest event.
    class_boundaries: tuple[datetime, ...] | Literal["mainshock"] = ()
    jitter_s: float = Field(default=2.0, ge=0)  # windows start up to this much early or late


class EventSource(SplitSource):
    validation_only: bool = False  # a region that training never sees, to judge it by
    weight: float = Field(default=1.0, gt=0, le=1000)  # of its traces, where the classes are `balanced`

    @model_validator(mode="after")
    def _check_one_part(self) -> Self:
        if self.training_only and self.validation_only:
            raise ValueError("give training_only or validation_only, not both")
        return self


class EventData(LabelOptions):
    root: Path = Path()  # the other paths start here
    sources: tuple[EventSource, ...] = Field(min_length=1)
    validation_fraction: Share = 0.1  # of the events
    test_fraction: Share = 0.2
    held_out_station_fraction: Share = 0.0  # stations that only the test events use
    max_distance_km: float | None = Field(default=None, gt=0)  # a trace of unknown distance is kept
    stretch: Share = 0.0  # the chance of each augmentation
    colour: Share = 0.0
    noise: Share = 0.0
    vertical_only: Share = 0.0
    site: Share = 0.0  # a random tilt and resonances
    low_rate: Share = 0.0
    # For a classifier of one station: how often a window is composed anew, so that neither its onset's place,
    # its length nor its background tells the set; and whether every class is drawn equally often.
    composed: Share = 0.0
    balanced: bool = False
    cache_mb: int = Field(default=1000, ge=0)

    @model_validator(mode="after")
    def _check_fractions(self) -> Self:
        if self.validation_fraction + self.test_fraction > 1:
            raise ValueError("validation_fraction and test_fraction add up to more than 1")
        return self


def event_data_table(trained_on: Mapping[str, Any], paths: Sequence[Path]) -> dict[str, Any]:
    """A [data] table that reads `paths`, and finds their labels as the model's own recipe did."""
    kept = {key: value for key, value in trained_on.items() if key in LabelOptions.model_fields}
    return {**kept, "sources": [{"path": path} for path in paths], "validation_fraction": 0.5}


# The traces of several labelled sets in one table, split by event.


def mechanism_of_rake(rake_deg: np.ndarray) -> np.ndarray:
    """Dip-slip within 45 degrees of a rake of 90 or -90, and otherwise strike-slip."""
    rake = (rake_deg + 180) % 360 - 180
    kinds = [np.isnan(rake), np.abs(rake + 90) < 45, np.abs(rake - 90) < 45]
    return np.select(kinds, ["", "normal", "reverse"], "strike-slip")


def _labels(traces: LabelledSet, options: LabelOptions) -> pd.Series:
    column = options.label_column
    if column == "trace_category" and column not in traces.metadata:
        column = "source_type"  # as in the PNW, INSTANCE and volcano sets
    if column not in traces.metadata:
        raise InputError(f"{traces.path} has no column {options.label_column}; set label_column.")
    if options.label_column == RAKE_COLUMN:
        names = pd.Series(mechanism_of_rake(numeric_column(traces.metadata, RAKE_COLUMN).to_numpy()))
    else:
        names = text_column(traces.metadata, column).str.lower()
    return names.mask(names == "", options.default_label.lower())


def _periods(traces: LabelledSet, options: LabelOptions, count: int) -> np.ndarray:
    """Which of `count` periods each trace's event falls in, or -1."""
    origins = optional_time_column(traces.metadata, "source_origin_time")
    known = origins.notna().to_numpy()
    origin_ns = origins.fillna(0).to_numpy(np.int64)
    if options.class_boundaries == "mainshock":
        magnitudes = traces.labels.magnitude[known].dropna()
        if magnitudes.empty:
            raise InputError(f"{traces.path} has no magnitudes and origin times to find a mainshock by.")
        edges_ns = np.array([origin_ns[magnitudes.idxmax()]])
        known = known & (origin_ns != edges_ns[0])  # it is neither a foreshock nor an aftershock
    else:
        edges_ns = np.array([to_ns(time) for time in options.class_boundaries])
    if len(edges_ns) != count - 1 or (np.diff(edges_ns) <= 0).any():
        raise InputError(f"class_boundaries needs {count - 1} rising times for these classes.")
    return np.where(known, np.searchsorted(edges_ns, origin_ns, "right"), -1)


def _class_numbers(traces: LabelledSet, options: LabelOptions, classes: Sequence[str]) -> np.ndarray:
    """Each trace's place in `classes`, or -1 where it is unknown."""
    if options.class_boundaries:
        return _periods(traces, options, len(classes))
    names = _labels(traces, options)
    places = {name.strip().lower(): place for place, name in enumerate(classes)}
    ignored = {"", *(name.lower() for name in options.ignore_labels)}
    strangers = sorted(set(names) - set(places) - ignored)
    if strangers and "*" not in ignored:
        raise InputError(
            f"{traces.path} has the label {', '.join(strangers[:5])}, and the model's classes are "
            f"{', '.join(classes)}. Add it to those, or to ignore_labels."
        )
    numbers = names.map(places).fillna(-1).to_numpy(int)
    left_out = names[(numbers < 0) & names.isin(["", *strangers])].replace("", "none").value_counts()
    if len(left_out):
        counts = ", ".join(f"{name} {count:,}" for name, count in left_out.head(10).items())
        warn(f"{traces.path}: {left_out.sum():,} traces are left out because of their labels ({counts}).")
    return numbers


def _open_sets(data: EventData) -> list[LabelledSet]:
    return [open_labelled_set((data.root / source.path).expanduser()) for source in data.sources]


def find_classes(data: EventData) -> tuple[str, ...]:
    """The labels that enough events have, for a recipe that names no classes."""
    if data.class_boundaries:
        raise InputError("class_boundaries needs model.classes, to name the periods.")
    tables = [one.labels.assign(label=_labels(one, data)) for one in _open_sets(data)]
    events = pd.concat(tables).groupby("label").event_id.nunique()
    events = events.drop(["", *(name.lower() for name in data.ignore_labels)], errors="ignore")
    classes = tuple(events.index[events >= LEAST_CLASS_EVENTS])
    if len(classes) < 2:
        found = ", ".join(f"{name} {count}" for name, count in events.head(10).items()) or "none"
        raise InputError(
            f"A classifier needs two labels with {LEAST_CLASS_EVENTS} or more events each, and the events by "
            f"{data.label_column} are: {found}. Add events, or name the blank ones with data.default_label."
        )
    return classes


def _rows(traces: LabelledSet, source: EventSource, data: EventData, classes: Sequence[str]) -> pd.DataFrame:
    metadata = traces.metadata
    rows = traces.labels.assign(
        **{name: numeric_column(metadata, *columns) for name, columns in _NUMBERS.items()},
        row=np.arange(len(traces)),
        label=_class_numbers(traces, data, classes) if classes else 0,
        training_only=source.training_only,
        validation_only=source.validation_only,
        weight=source.weight,
    )
    coda = text_column(metadata, "trace_coda_end_sample", "coda_end_sample")
    coda = coda.str.strip("[] ").to_frame("coda_end_sample")  # STEAD writes [[2896.]]
    rows["coda_s"] = numeric_column(coda, "coda_end_sample") / rows.rate_hz
    rows["travel_s"] = rows.travel_s.fillna(rows.p_s - rows.origin_s)
    too_far = rows.distance_km > (data.max_distance_km or np.inf)
    return rows[(rows.label >= 0) & ~too_far & without_events(rows.event_id, source)]


def _parts(table: pd.DataFrame, data: EventData, classes: Sequence[str]) -> np.ndarray:
    """The fractions apply to each set and class. An event has one part, whichever sets hold it."""
    parts = split_events(
        split_keys(table) if classes else table.event_id,  # only a classifier sees the noise
        table.split,
        test_fraction=data.test_fraction,
        validation_fraction=data.validation_fraction,
        groups=table.groupby(["source", "label"]).ngroup().mask(table.training_only | table.validation_only),
    )
    is_held_out = table.event_id.isin(table.event_id[table.validation_only])
    return np.where(is_held_out & (parts == TRAINING), VALIDATION, parts)


class EventTraces:
    """`table` has a row a trace: the columns of `LabelledSet.labels`, with `part`, `label` and positions.

    Times are seconds after the trace's first sample.
    """

    def __init__(self, data: EventData, classes: Sequence[str] = ()) -> None:
        self.sets = _open_sets(data)
        tables = [
            _rows(traces, source, data, classes).assign(source=number)
            for number, (traces, source) in enumerate(zip(self.sets, data.sources, strict=True))
        ]
        table = pd.concat(tables, ignore_index=True)
        if table.empty:
            raise InputError(f"No trace has a class. Check label_column, which is {data.label_column}.")
        table["part"] = _parts(table, data, classes)
        table["station_held_out"] = event_rank(table.station) < data.held_out_station_fraction
        self.table = table[(table.part == "test") | ~table.station_held_out].reset_index(drop=True)
        self._places = self.table[["source", "row"]].to_numpy()
        self._cache: dict[int, np.ndarray] = {}
        self._room_bytes = data.cache_mb * 2**20

    def part(self, name: str) -> pd.DataFrame:
        return self.table[self.table.part == name]

    def training_keys(self) -> list[str]:
        return [key for _, rows in self.part(TRAINING).groupby("source") for key in event_keys(rows)]

    def waveform(self, index: int) -> np.ndarray:
        """[3, samples] with a peak of 1, for the row of `table` with this index. Do not change it."""
        if index in self._cache:
            return self._cache[index]
        source, row = self._places[index]
        waveform = self.sets[source].trace(int(row), RATE_HZ).waveform
        waveform /= max(np.abs(waveform).max(), np.float32(1e-30))
        if waveform.nbytes <= self._room_bytes:
            self._cache[index] = waveform
            self._room_bytes -= waveform.nbytes
        return waveform


# Varying an event's trace for training.


def with_noise(waveform: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """Up to a fifth of the signal's high-frequency level, on the live components."""
    level = np.diff(waveform).std() * 10 ** rng.uniform(-2.0, -0.7)
    noise = rng.standard_normal(waveform.shape, np.float32)
    return waveform + noise * (waveform.any(1, keepdims=True) * np.float32(level))


def varied(trace: LabelledTrace, data: EventData, rng: np.random.Generator) -> LabelledTrace:
    """The same event as another station might have recorded it."""
    if rng.random() < data.colour:
        trace = recoloured(trace, COLOURS[rng.integers(len(COLOURS))])
    waveform, _, mirror, angle_deg = turned(trace.waveform, rng)
    if data.site and rng.random() < data.site:
        waveform = as_other_site(waveform, rng)
    if data.low_rate and rng.random() < data.low_rate:
        waveform = as_low_rate(waveform, rng) * waveform.any(1, keepdims=True)
    if rng.random() < data.noise:
        waveform = with_noise(waveform, rng)
    if rng.random() < data.vertical_only and waveform[0].any():
        waveform[1:] = 0
    return replace(
        trace, waveform=waveform, back_azimuth_deg=(mirror * trace.back_azimuth_deg + angle_deg) % 360
    )


# Training windows in which only the event tells the class.
#
# Each class tends to come from sets of its own, with their own stations, years, record lengths and picks. So
# every class is given the same onset times, ends, backgrounds and neighbouring events.


def estimated_onset(waveform: np.ndarray, earliest: float) -> float:
    """The sample, from `earliest` on, that best parts the time before the largest energy into two levels."""
    energy = frame_energy(waveform)[0].sum(0).astype(float) + 1e-30
    first = max(int(earliest) // ENERGY_FRAME, 1)
    if first >= len(energy) - 1:
        return earliest
    count = first + int(energy[first:].argmax()) + 1
    totals = np.cumsum(energy[:count])
    before = np.arange(first, count)
    quiet = totals[before - 1] / before
    loud = np.maximum(totals[-1] - totals[before - 1], 1e-30) / (count - before)
    return float(before[(before * np.log(quiet) + (count - before) * np.log(loud)).argmin()] * ENERGY_FRAME)


def _lead_in(trace: LabelledTrace) -> np.ndarray:
    """The noise before the onset, with no offset. A half of it that holds an earlier event is left out."""
    quiet = trace.waveform[:, : max(int(trace.p_sample - RATE_HZ), 8)]
    calmer, rougher = sorted(np.array_split(quiet, 2, 1), key=lambda half: np.diff(half).std())
    if np.diff(rougher).std() > 2 * np.diff(calmer).std():
        quiet = calmer
    return quiet - quiet.mean(1, keepdims=True)


def _level(waveform: np.ndarray) -> float:
    """The amplitude of the noise above about 1 Hz."""
    return float(highpassed(waveform).std()) + 1e-12


def _peak(trace: LabelledTrace) -> float:
    """The amplitude of the event's loudest quarter of a second, as `_level` measures."""
    return float(np.sqrt(frame_energy(trace.waveform)[0].mean(0).max(initial=0))) + 1e-12


def _placed(trace: LabelledTrace, onset: int, samples: int, length_s: float) -> tuple[np.ndarray, np.ndarray]:
    """The trace with its onset at that sample, and a gain that falls to zero where it ends."""
    start = round(trace.p_sample) - onset
    window = cut(trace.waveform, start, samples, int(trace.p_sample - RATE_HZ))
    end = min(trace.waveform.shape[1] - start, onset + length_s * RATE_HZ)
    fade = min(FADE_S * RATE_HZ, max(end - onset, 4) / 4)
    return window, np.interp(np.arange(samples), [end - fade, end], [1, 0]).astype(np.float32)


def composed_window(
    event: LabelledTrace,
    onset: int,
    samples: int,
    neighbours: Sequence[LabelledTrace],
    background: LabelledTrace,
    rng: np.random.Generator,
) -> np.ndarray:
    """[3, samples]. Each trace's `p_sample` is its onset.

    Args:
        event: What the window is of.
        onset: Its sample in the window.
        samples: The window's length.
        neighbours: Events of the same class to add before or after it, as a sequence has them.
        background: A trace of any class, whose noise is added.
        rng: The source of every choice.
    """
    own_noise = _lead_in(event)
    peak = _peak(event)
    window, gain = _placed(event, onset, samples, rng.uniform(*LENGTH_S))
    window = window * gain + tiled(own_noise, samples, 0) * (1 - gain)
    live = event.waveform.any(1, keepdims=True)
    for other in neighbours:
        gap = round(rng.choice([-1, 1]) * rng.uniform(*NEIGHBOUR_GAP_S) * RATE_HZ)
        part, gain = _placed(other, onset + gap, samples, LENGTH_S[1])
        gain *= np.clip((np.arange(samples, dtype=np.float32) - onset - gap) / RATE_HZ + 2, 0, 1)
        window += part * gain * live * np.float32(10 ** rng.uniform(-1.3, 0.2) * peak / _peak(other))
    if rng.random() < HIGH_PASSED:
        window = highpassed(window)
    borrowed = _lead_in(background)
    loudest = peak / LEAST_SIGNAL_TO_NOISE
    quietest = np.clip(_level(own_noise) / 2, 1e-3 * loudest, loudest)
    level = quietest * (loudest / quietest) ** rng.random()  # `uniform` fails if rounding crosses the two
    noise = tiled(borrowed, samples, int(rng.integers(borrowed.shape[1]))) * np.float32(
        level / _level(borrowed)
    )
    if noise.std() > peak:  # its microseism has grown with it, beyond what any station has
        noise = highpassed(noise)
    return (window + noise * live).astype(np.float32)
