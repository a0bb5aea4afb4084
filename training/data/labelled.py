"""One view of a labelled set, in SeisBench's, STEAD's or DiTing's layout."""

import os
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import h5py
import numpy as np
import pandas as pd

from quakeserve.catalogues.pick_tables import DOWN_WORDS, UP_WORDS
from quakeserve.common.errors import InputError
from quakeserve.common.notices import warn
from quakeserve.common.tables import (
    number_column,
    optional_time_column,
    read_table,
    table_notices,
    text_column,
)
from quakeserve.common.times import SECOND_NS
from quakeserve.waveforms.resampling import resample

# A label that a layout lacks takes this value. NaN means unknown, not absent.
LABEL_DEFAULTS: dict[str, Any] = {
    "p_s": np.nan,  # seconds after the first sample
    "s_s": np.nan,
    "polarity_up": np.nan,  # 1 or 0
    "magnitude": np.nan,
    "distance_km": np.nan,
    "back_azimuth_deg": np.nan,
    "is_noise": False,
    "model_labelled": False,
    "oriented": True,
    "station": "",
    "channel": "",
    "units": "",
    "split": "",
}

MIN_QUIET_SAMPLES = 100


@dataclass(frozen=True)
class LabelledTrace:
    waveform: np.ndarray  # [3, samples], Z, N, E, demeaned, zeros for a missing component
    p_sample: float = np.nan
    s_sample: float = np.nan
    polarity_up: float = np.nan
    magnitude: float = np.nan
    distance_km: float = np.nan
    back_azimuth_deg: float = np.nan
    is_noise: bool = False


class Hdf5Files:
    """Open files by path. Each process opens its own, since a handle does not survive a fork."""

    def __init__(self) -> None:
        self._open: dict[tuple[int, str], h5py.File] = {}

    def __reduce__(self) -> tuple[type, tuple[()]]:
        return type(self), ()

    def read(self, path: str, name: str, part: tuple[int | slice, ...] = ()) -> np.ndarray:
        key = (os.getpid(), path)
        try:
            if key not in self._open:
                self._open[key] = h5py.File(path, "r")
            return np.asarray(self._open[key][name][part])
        except (OSError, KeyError, IndexError) as error:
            raise InputError(f"Cannot read {name} from {path} ({error}); is the set complete?") from error


def to_zne(samples: np.ndarray, order: str) -> np.ndarray:
    """[components, samples] in `order` to [3, samples]. Others, such as a hydrophone's H, are dropped."""
    if samples.ndim != 2 or len(samples) != len(order):
        raise InputError(f"A trace of shape {samples.shape} does not fit the component order '{order}'.")
    zne = np.zeros((3, samples.shape[1]))
    for component, row in zip(order.upper().replace("1", "N").replace("2", "E"), samples, strict=True):
        if component in "ZNE":
            zne["ZNE".index(component)] = row
    return zne


def numeric_column(table: pd.DataFrame, *columns: str) -> pd.Series:
    """In each row, the first of `columns` that is there and not blank, or else NaN."""
    found = pd.Series(np.nan, index=table.index)
    for column in columns:
        found = found.fillna(pd.Series(number_column(table, column), index=table.index))
    return found


class LabelledSet:
    """`labels` has a row a trace, with `name`, `event_id`, `rate_hz` and the keys of `LABEL_DEFAULTS`.

    `metadata` is the layout's own table, as text, in the same order.
    """

    def __init__(
        self,
        path: Path,
        metadata: pd.DataFrame,
        labels: Mapping[str, Any],
        read: Callable[[int], np.ndarray],
    ) -> None:
        self.path = path
        self.metadata = metadata
        self.labels = pd.DataFrame({**LABEL_DEFAULTS, **labels}, index=metadata.index)
        self.labels["event_id"] = self.labels.event_id.where(self.labels.event_id != "", self.labels["name"])
        self.labels["back_azimuth_deg"] = self.labels.back_azimuth_deg.where(self.labels.oriented) % 360
        if not (self.labels.rate_hz > 0).all():
            raise InputError(f"{path} does not give every trace's sampling rate; add trace_sampling_rate_hz.")
        self._read = read

    def __len__(self) -> int:
        return len(self.labels)

    def origin_s(self) -> pd.Series:
        """Seconds from each trace's first sample to its event's origin, or NaN."""
        origin_ns = optional_time_column(self.metadata, "source_origin_time")
        start_ns = optional_time_column(self.metadata, "trace_start_time")
        return ((origin_ns - start_ns) / SECOND_NS).astype(float)

    def trace(self, index: int, rate_hz: float) -> LabelledTrace:
        row = self.labels.iloc[index]
        samples = np.ma.masked_invalid(self._read(index))
        samples = np.ma.filled(samples - samples.mean(1, keepdims=True), 0.0)
        samples[np.ptp(samples, axis=1) == 0] = 0
        if row.rate_hz != rate_hz:
            samples = resample(samples, row.rate_hz, rate_hz)
        has_horizontals = samples[1].any() and samples[2].any()
        return LabelledTrace(
            waveform=samples.astype(np.float32),
            p_sample=row.p_s * rate_hz,
            s_sample=row.s_s * rate_hz,
            polarity_up=row.polarity_up,
            magnitude=row.magnitude,
            distance_km=row.distance_km,
            back_azimuth_deg=row.back_azimuth_deg if has_horizontals else np.nan,
            is_noise=bool(row.is_noise),
        )


# Readers for SeisBench's, STEAD's and DiTing's layouts. Only the tables are held in memory.


def polarity_up(text: pd.Series) -> pd.Series:
    meanings = dict.fromkeys(UP_WORDS, 1.0) | dict.fromkeys(DOWN_WORDS, 0.0)
    return text.str.lower().map(meanings).astype(float)


@dataclass
class _StoredTraces:
    """Where each trace is, and how its axes are ordered."""

    files: list[str]
    names: list[str]
    component_orders: list[str]
    samples_first: list[bool]
    handles: Hdf5Files = field(default_factory=Hdf5Files)

    def __call__(self, index: int) -> np.ndarray:
        name, _, location = self.names[index].partition("$")  # SeisBench's buckets: "bucket0$5,:3,:6000"
        part = tuple(_index(axis) for axis in location.split(",")) if location else ()
        samples = np.atleast_2d(self.handles.read(self.files[index], name, part))
        return to_zne(samples.T if self.samples_first[index] else samples, self.component_orders[index])


def _index(text: str) -> int | slice:
    try:
        bounds = [int(bound) if bound.strip() else None for bound in text.split(":")]
        return int(text) if len(bounds) == 1 else slice(*bounds)
    except (ValueError, TypeError):
        raise InputError(
            f"'{text}' in a trace_name is no array index; expected bucket$row,:3,:6000."
        ) from None


def _read_tables(pairs: list[tuple[Path, Path]], required: tuple[str, ...]) -> pd.DataFrame:
    tables = []
    for table_path, waveform_path in pairs:
        if not waveform_path.is_file():
            raise InputError(f"{table_path} has no {waveform_path.name} beside it.")
        table = read_table(table_path, required, keep_case=True)
        for notice in table_notices(table):
            warn(notice)
        tables.append(table.assign(waveform_file=str(waveform_path)))
    joined = pd.concat(tables, ignore_index=True)
    joined.attrs = tables[0].attrs | {"path": str(pairs[0][0].parent), "row_word": "trace"}
    return joined


def _data_format(path: str) -> dict[str, str]:
    try:
        with h5py.File(path, "r") as file:
            entries = {key: value[()] for key, value in file.get("data_format", {}).items()}
    except OSError as error:
        raise InputError(f"{path} is not a readable HDF5 file ({error}).") from error
    return {
        key: np.asarray(value).astype(str).item()
        if np.ndim(value) == 0
        else "".join(np.asarray(value).astype(str))
        for key, value in entries.items()
    }


def _first_arrival(table: pd.DataFrame, phase: str) -> pd.Series:
    pattern = f"trace_({phase}|{phase.lower()})[1gnb]?_arrival_sample"
    arrivals = [numeric_column(table, column) for column in table if re.fullmatch(pattern, column)]
    return pd.concat(arrivals, axis=1).min(axis=1) if arrivals else numeric_column(table)


def _read_seisbench(path: Path, tables: list[Path]) -> LabelledSet:
    pairs = [(t, t.with_name(f"waveforms{t.stem.removeprefix('metadata')}.hdf5")) for t in tables]
    table = _read_tables(pairs, ("trace_name",))
    formats = {file: _data_format(file) for file in table.waveform_file.unique()}
    stored = pd.DataFrame([formats[file] for file in table.waveform_file], index=table.index)
    order = text_column(table, "trace_component_order")
    order = order.where(order != "", text_column(stored, "component_order"))
    if (order == "").any():
        raise InputError(f"{path} does not state its component order; add data_format/component_order.")
    rate_hz = numeric_column(table, "trace_sampling_rate_hz").fillna(1 / numeric_column(table, "trace_dt_s"))
    rate_hz = rate_hz.fillna(numeric_column(stored, "sampling_rate"))
    status = text_column(table, "trace_p_status") + text_column(table, "trace_s_status")
    labels = {
        "name": table.trace_name,
        "event_id": text_column(table, "source_id", "source_origin_time"),
        "rate_hz": rate_hz,
        "p_s": _first_arrival(table, "P") / rate_hz,
        "s_s": _first_arrival(table, "S") / rate_hz,
        "polarity_up": polarity_up(
            text_column(table, "trace_polarity", "trace_p_polarity", "trace_P_polarity")
        ),
        "magnitude": numeric_column(table, "source_magnitude"),
        "distance_km": numeric_column(table, "path_ep_distance_km", "source_distance_km"),
        "back_azimuth_deg": numeric_column(table, "path_back_azimuth_deg"),
        "is_noise": text_column(table, "trace_category", "source_type") == "noise",
        "model_labelled": status.str.contains("model-labelled"),
        "oriented": (text_column(table, "trace_horizontals_oriented").str.lower() != "false")
        & ~order.str.contains("1"),
        "station": text_column(table, "station_network_code") + "." + text_column(table, "station_code"),
        "channel": text_column(table, "trace_channel"),
        "units": text_column(table, "trace_units"),
        "split": text_column(table, "split"),
    }
    traces = _StoredTraces(
        table.waveform_file.tolist(),
        ("data/" + table.trace_name).tolist(),
        order.tolist(),
        text_column(stored, "dimension_order").str.replace("N", "").eq("WC").tolist(),
    )
    return LabelledSet(path, table, labels, traces)


def _read_stead(path: Path, tables: list[Path]) -> LabelledSet:
    table = _read_tables([(t, t.with_suffix(".hdf5")) for t in tables], ("trace_name", "p_arrival_sample"))
    labels = {
        "name": table.trace_name,
        "event_id": text_column(table, "source_id").replace("None", ""),
        "rate_hz": 100.0,
        "p_s": numeric_column(table, "p_arrival_sample") / 100,
        "s_s": numeric_column(table, "s_arrival_sample") / 100,
        # As in the paper, only local magnitudes are labels.
        "magnitude": numeric_column(table, "source_magnitude").where(
            text_column(table, "source_magnitude_type") == "ml"
        ),
        "distance_km": numeric_column(table, "source_distance_km"),
        "back_azimuth_deg": numeric_column(table, "back_azimuth_deg"),
        "is_noise": text_column(table, "trace_category") == "noise",
        "station": text_column(table, "network_code") + "." + text_column(table, "receiver_code"),
        "channel": text_column(table, "receiver_type"),
    }
    count = len(table)
    names = ("data/" + table.trace_name).tolist()
    return LabelledSet(
        path,
        table,
        labels,
        _StoredTraces(table.waveform_file.tolist(), names, ["ENZ"] * count, [True] * count),
    )


def _read_diting(path: Path, tables: list[Path]) -> LabelledSet:
    table = _read_tables([(t, t.with_suffix(".hdf5")) for t in tables], ("key", "p_pick", "s_pick"))
    # The tables print keys as numbers, which loses the zeros at both ends of the HDF5 names.
    key = text_column(table, "key").str.partition(".")
    names = key[0].str.zfill(6) + "." + key[2].str.ljust(4, "0")
    magnitude = numeric_column(table, "evmag")
    scale = text_column(table, "mag_type").str.lower()
    as_local = [magnitude, (magnitude + 1.08) / 1.13, (1.17 * magnitude + 0.67) / 1.13]
    labels = {
        "name": names,
        "event_id": text_column(table, "ev_id"),
        "rate_hz": 50.0,
        "p_s": numeric_column(table, "p_pick") / 50,
        "s_s": numeric_column(table, "s_pick") / 50,
        "polarity_up": polarity_up(text_column(table, "p_motion")),
        "magnitude": np.select([scale == "ml", scale == "ms", scale == "mb"], as_local, np.nan).clip(0, 8),
        "distance_km": numeric_column(table, "dis"),
        "back_azimuth_deg": numeric_column(table, "baz"),
        "station": text_column(table, "net") + "." + text_column(table, "sta_id"),
    }
    count = len(table)
    traces = _StoredTraces(
        table.waveform_file.tolist(), ("earthquake/" + names).tolist(), ["ZNE"] * count, [True] * count
    )
    return LabelledSet(path, table, labels, traces)


def is_labelled_set(path: Path) -> bool:
    return path.is_dir() and any(path.glob("*.hdf5"))


def open_labelled_set(path: Path) -> LabelledSet:
    """Open a folder in SeisBench's, DiTing's or STEAD's layout, told apart by its file names."""
    if not path.is_dir():
        raise InputError(
            f"There is no data set folder {path}. Relative paths start at the current folder, and "
            "`quakeserve dataset` makes a set."
        )
    if tables := sorted(path.glob("metadata*.csv")):
        return _read_seisbench(path, tables)
    if tables := sorted(path.glob("DiTing*_part_*.csv")):
        return _read_diting(path, tables)
    if tables := sorted(t for t in path.glob("*.csv") if t.with_suffix(".hdf5").is_file()):
        merged = [t for t in tables if t.stem in ("merge", "merged")]  # it repeats the chunks
        return _read_stead(path, merged[:1] or tables)
    raise InputError(
        f"{path} is not a labelled set. Expected metadata.csv with waveforms.hdf5 (SeisBench), "
        "DiTing330km_part_N.csv and .hdf5, or STEAD's NAME.csv with NAME.hdf5."
    )


# Cutting a window out of a trace.


def cut(waveform: np.ndarray, start: int, samples: int, quiet_samples: int = 0) -> np.ndarray:
    """[3, samples] from `start`. Beyond the trace the level is held, as the client does.

    If the first `quiet_samples` are known to be noise, they are mirrored to fill the time before the trace.
    """
    if start < 0 and quiet_samples >= MIN_QUIET_SAMPLES:
        lead = np.pad(waveform[:, :quiet_samples], ((0, 0), (-start, 0)), "reflect")[:, :-start]
        waveform = np.concatenate([lead, waveform], 1)
        start = 0
    window = np.empty((3, samples), np.float32)
    first, last = (min(max(edge - start, 0), samples) for edge in (0, waveform.shape[1]))
    window[:, :first] = waveform[:, :1]
    window[:, first:last] = waveform[:, start + first : start + last]
    window[:, last:] = waveform[:, -1:]
    return window
