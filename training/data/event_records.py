"""Records of events at many stations, from tables of PGA or waveform sets, and their split."""

import functools
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Self

import numpy as np
import pandas as pd
from pydantic import Field, model_validator

from quakeserve.common.errors import InputError
from quakeserve.common.geography import distance_km
from quakeserve.common.notices import warn
from quakeserve.common.tables import number_column, read_table, table_notices, text_column
from quakeserve.stations.response import unit_response
from quakeserve.training.data.labelled import LabelledSet, open_labelled_set
from quakeserve.training.data.layouts import numeric_column
from quakeserve.training.data.splits import (
    DEFAULT_SET,
    TRAINING,
    SplitSource,
    TrainedEvents,
    split_events,
    without_events,
)
from quakeserve.training.options import Options
from quakeserve.waveforms.amplitudes import RATE_HZ, acceleration_gal, horizontal_peak

EVENT = ["source_latitude_deg", "source_longitude_deg", "source_depth_km", "source_magnitude"]
PLACE = ["station_latitude_deg", "station_longitude_deg"]
ATTRIBUTES = ["station_vs30_mps", "station_elevation_m"]
RECORDS_FILE = "records.csv"
PGA_COLUMN = "trace_pga_gal"


class RecordSource(SplitSource):
    units: str | None = None  # instead of the table's `units`


class RecordData(Options):
    """A source is a CSV of PGA, a folder with records.csv, or a labelled set."""

    root: Path = Path()  # the other paths start here
    path: Path | None = None  # short for one source
    sources: tuple[RecordSource, ...] = ()
    test_fraction: float = Field(default=0.2, ge=0, lt=1)
    validation_fraction: float = Field(default=0.15, ge=0, lt=1)
    # Stations are held out by place, so two sensors on one spot stay together.
    test_station_fraction: float = Field(default=0.0, ge=0, lt=1)
    validation_station_fraction: float = Field(default=0.0, ge=0, lt=1)
    max_distance_km: float | None = Field(default=None, gt=0)
    units: str | None = None  # of waveforms whose metadata has no trace_units

    @model_validator(mode="before")
    @classmethod
    def _let_sources_replace_the_usual_set(cls, values: Any) -> Any:
        """A key can be set on the command line but not removed, and the shipped recipes give `path`."""
        if isinstance(values, Mapping) and values.get("sources") and values.get("path") == DEFAULT_SET:
            return {key: value for key, value in values.items() if key != "path"}
        return values

    @model_validator(mode="after")
    def _check_one_is_given(self) -> Self:
        if (self.path is None) == (not self.sources):
            raise ValueError("give either path or sources")
        return self

    @property
    def all_sources(self) -> tuple[RecordSource, ...]:
        sources = self.sources if self.path is None else (RecordSource(path=self.path),)
        return tuple(source.model_copy(update={"path": self.root / source.path}) for source in sources)

    @property
    def name(self) -> str:
        return ", ".join(str(source.path) for source in self.all_sources)


def record_data_table(trained_on: Mapping[str, Any], paths: Sequence[Path]) -> dict[str, Any]:
    """A [data] table that reads `paths` as `trained_on` read its own."""
    kept = {key: value for key, value in trained_on.items() if key not in ("root", "path")}
    return {**kept, "sources": [{"path": path} for path in paths]}


def kept_rows(table: pd.DataFrame, keep: Any, source: object, reason: str) -> pd.DataFrame:
    """The rows at which `keep` is true. The others are counted in a warning, or an error if they are all."""
    if table.empty:
        raise InputError(f"{source} has no records.")
    kept = table[keep]
    if kept.empty:
        raise InputError(f"No record of {source} can be used, because {reason}.")
    if len(kept) < len(table):
        warn(f"{source}: {len(table) - len(kept):,} of {len(table):,} records are left out because {reason}.")
    return kept


def _located(table: pd.DataFrame, path: Path) -> pd.DataFrame:
    if (table[[EVENT[0], PLACE[0]]].abs() > 90).any(axis=None):
        raise InputError(f"{path} has a latitude beyond 90 degrees; are latitude and longitude swapped?")
    blank = table[EVENT + PLACE].isna()
    return kept_rows(table, ~blank.any(axis=1), path, f"they lack {' or '.join(blank.columns[blank.any()])}")


class PgaTable:
    """`table` has a row a usable record."""

    def __init__(self, path: Path) -> None:
        path = path / RECORDS_FILE if path.is_dir() else path
        numbers = [*EVENT, *PLACE, *ATTRIBUTES, "pga_gal"]
        text = read_table(
            path, ["source_id", *EVENT, *PLACE, "pga_gal"], aliases=dict.fromkeys(ATTRIBUTES, ())
        )
        for notice in table_notices(text):
            warn(notice)
        table = pd.DataFrame({name: number_column(text, name) for name in numbers})
        for name, column in (
            ("source_id", "source_id"),
            ("trace_channel", "trace_channel"),
            ("own_split", "split"),
        ):
            table[name] = text_column(text, column).to_numpy()
        self.table = _located(table, path).assign(has_gain=True)
        self.pga_gal = self.table.pga_gal


class WaveformSet:
    """`table` has a row a located trace, indexed by its place in the set. Times count from the origin."""

    def __init__(self, path: Path, units: str | None) -> None:
        self._traces: LabelledSet = open_labelled_set(path)
        metadata = self._traces.metadata
        labels = self._traces.labels
        table = pd.DataFrame({name: numeric_column(metadata, name) for name in EVENT + PLACE + ATTRIBUTES})
        table = table.assign(
            source_id=labels.event_id,
            own_split=labels.split,
            clipped=text_column(metadata, "trace_clipped").str.lower() == "true",
            station_id=labels.station,
            trace_channel=labels.channel,
            units=labels.units.mask(text_column(metadata, "trace_units") == "", units or labels.units),
            start_s=-labels.origin_s,
        )
        length_s = np.fmin(numeric_column(metadata, "trace_npts") / labels.rate_hz, labels.end_s)
        table["end_s"] = table.start_s + length_s
        table["p_s"] = labels.p_s + table.start_s
        table["s_s"] = labels.s_s + table.start_s
        self._responses = {name: unit_response(name) for name in table.units.unique()}
        table["has_gain"] = table.units.map(lambda name: self._responses[name] is not None)
        reason = "they lack the trace_start_time or source_origin_time that aligns an event's stations"
        self.table = _located(kept_rows(table, table.start_s.notna(), path, reason), path)

    def motion(self, row: int) -> tuple[np.ndarray, int]:
        """[3, samples] at 100 Hz, in SI units if it has a gain, and its derivative of displacement."""
        waveform = self._traces.trace(row, RATE_HZ).waveform
        response = self._responses[self.table.units[row]]
        if response is None:
            is_accelerometer = self.table.trace_channel[row][1:2] in ("N", "G")
            return waveform, 2 if is_accelerometer else 1
        return waveform / response.gain, response.derivative

    @functools.cached_property
    def pga_gal(self) -> pd.Series:
        """The set's own, blank for a clipped or short record; or else measured from the origin on."""
        if PGA_COLUMN in self._traces.metadata:
            return numeric_column(self._traces.metadata, PGA_COLUMN)[self.table.index]
        measured = {}
        for row, start_s in self.table.start_s[self.table.has_gain].items():
            origin = int(max(-start_s * RATE_HZ, 0))
            measured[row] = horizontal_peak(acceleration_gal(*self.motion(row))[:, origin:])
        return pd.Series(measured, dtype=float).reindex(self.table.index)


@functools.lru_cache(maxsize=16)  # a run reads its sources twice
def _open(path: Path, _stamp: object, units: str | None) -> PgaTable | WaveformSet:
    is_waveform_set = path.is_dir() and not (path / RECORDS_FILE).is_file()
    return WaveformSet(path, units) if is_waveform_set else PgaTable(path)


def _open_source(source: RecordSource, data: RecordData) -> PgaTable | WaveformSet:
    path = source.path.expanduser()
    if not path.exists():
        raise InputError(f"There is no data set {path}. Relative paths start at the current folder.")
    files = [path, *path.iterdir()] if path.is_dir() else [path]
    stamp = path.resolve(), max(file.stat().st_mtime_ns for file in files)
    return _open(path, stamp, source.units or data.units)


class EventRecords:
    """The records of all sources. `table` has their `event`, its `split`, and their `station_split`.

    Args:
        data: The sources, and how to split them.
        with_pga: Keep only the records that have a PGA, and give it as `pga_gal`.
        with_counts: Keep the traces in counts too. Their `has_gain` is false.
        all_as: For data that come without a recipe, the split of every event that the data do not place.
        trained: With `all_as`, the events that a model was trained on. They become training events.
    """

    def __init__(
        self,
        data: RecordData,
        *,
        with_pga: bool = False,
        with_counts: bool = False,
        all_as: str | None = None,
        trained: TrainedEvents | None = None,
    ) -> None:
        self._sets = [_open_source(source, data) for source in data.all_sources]
        self.has_waveforms = all(isinstance(one, WaveformSet) for one in self._sets)
        tables = []
        for number, (source, opened) in enumerate(zip(data.all_sources, self._sets, strict=True)):
            table = opened.table[without_events(opened.table.source_id, source)]
            usable = (
                table.has_gain | (table.units == "counts")
                if with_counts and "units" in table
                else table.has_gain
            )
            reason = (
                "their unit is not one of ground motion. Make the set with an inventory that has the gains, "
                "or give trace_units in its metadata or data.units in the recipe, such as m/s"
            )
            table = kept_rows(table, usable, source.path, reason)
            if data.max_distance_km is not None:
                near = (
                    distance_km(table[EVENT[:2]].to_numpy(), table[PLACE].to_numpy()) <= data.max_distance_km
                )
                table = kept_rows(table, near, source.path, "they lie beyond data.max_distance_km")
            if with_pga:
                table = table.assign(pga_gal=opened.pga_gal)
                reason = "they have no PGA, which needs two unclipped horizontals that cover the shaking"
                table = kept_rows(table, table.pga_gal > 0, source.path, reason)
            group = np.nan if source.training_only else number
            tables.append(table.assign(source=number, row=table.index, group=group))
        self.table = table = pd.concat(tables, ignore_index=True)
        # Two sets may give one id to different events.
        table["event"] = table.groupby(["source", "source_id"], sort=False).ngroup()
        table["spot"] = table[PLACE[0]].map("{:.2f}".format) + table[PLACE[1]].map(",{:.2f}".format)
        place = table[EVENT[0]].map(" {:.3f}".format) + table[EVENT[1]].map(" {:.3f}".format)
        table["event_key"] = table.source_id + place
        if all_as is not None:
            table["split"] = split_events(table.source_id, table.own_split, test_fraction=1)
            table.loc[table.groupby("source_id").own_split.transform("max") == "", "split"] = all_as
            rows = table[table.split == all_as]
            seen = (trained or TrainedEvents()).among(rows.event_key, rows.event, data.name)
            table.loc[rows.index[seen], "split"] = TRAINING
            table["station_split"] = TRAINING
            return
        table["split"] = split_events(
            table.source_id,
            table.own_split,
            test_fraction=data.test_fraction,
            validation_fraction=data.validation_fraction,
            groups=table.group,
        )
        table["station_split"] = split_events(
            table.spot,
            test_fraction=data.test_station_fraction,
            validation_fraction=data.validation_station_fraction,
            least=0,
        )

    def training_keys(self) -> list[str]:
        return self.table.event_key[self.table.split == TRAINING].unique().tolist()

    def motion(self, index: int) -> tuple[np.ndarray, int]:
        """As `WaveformSet.motion`, for the row of `table` with this index."""
        opened = self._sets[self.table.source[index]]
        if not isinstance(opened, WaveformSet):
            raise InputError("These records have no waveforms.")
        return opened.motion(int(self.table.row[index]))
