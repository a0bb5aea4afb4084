"""The files of a labelled set, in SeisBench's, STEAD's, DiTing's or PhaseNet's layout, as one table."""

import functools
import os
import re
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import h5py
import numpy as np
import pandas as pd

from quakeserve.common.columns import aliases_of, read_header
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice, Tally
from quakeserve.common.tables import number_column, read_table, table_notices, text_column
from quakeserve.stations.codes import ChannelId
from quakeserve.stations.response import unit_response
from quakeserve.stations.sensors import choose_layout, split_channel, why_unusable

MAX_NPZ_BYTES = 2**30  # of one trace's file, unpacked
_MAX_LABEL_BYTES = 4096
_HDF5 = (".hdf5", ".h5")
_NOTES = (".md", ".txt", ".json", ".toml", ".png", ".pdf")
_LAYOUTS = (
    "Expected metadata.csv with waveforms.hdf5 (SeisBench), NAME.csv with NAME.hdf5 (STEAD, DiTing), "
    "or .npz files with itp and its in them or in a table beside them (PhaseNet)."
)

# SeisBench's name for a column: the name that other tables share, if any, and those that only sets use.
_NAMES = {
    "trace_name": ("", "fname file_name"),
    "source_id": ("", ""),
    "event_id": ("event_id", ""),
    "source_origin_time": ("origin_time", ""),
    "source_latitude_deg": ("latitude", "ev_latitude"),
    "source_longitude_deg": ("longitude", "ev_longitude"),
    "source_depth_km": ("depth_km", ""),
    "source_magnitude": ("magnitude", ""),
    "source_magnitude_type": ("magnitude_type", "event_magnitude_type"),
    "station_network_code": ("network", ""),
    "station_code": ("station", "sta_id"),
    "station_latitude_deg": ("station_latitude_deg", "sta_latitude"),
    "station_longitude_deg": ("station_longitude_deg", "sta_longitude"),
    "station_elevation_m": ("station_elevation_m", "sta_elevation"),
    "station_vs30_mps": ("station_vs30_mps", "station_vs_30"),
    "trace_channel": ("channel", "station_channels station_channel_code station_instrument receiver_type"),
    "trace_polarity": ("polarity", "p_motion"),
    "trace_start_time": ("", "begin_time start_time starttime"),
    "trace_sampling_rate_hz": ("", "trace_sampling_rate sampling_rate_hz sampling_rate sample_rate"),
    "trace_dt_s": ("", "dt"),
    "trace_units": ("", "trace_unit units unit"),
    "trace_component_order": ("", "component_order"),
    "path_ep_distance_km": ("distance_km", "epicentral_distance dis"),
    "path_back_azimuth_deg": ("back_azimuth_deg", ""),
    "path_p_travel_s": ("", "path_travel_time_p p_travel"),
}
# A row of a set has both a source and a station, and a name of its own.
_AMBIGUOUS = {"latitude", "lat", "longitude", "lon", "long", "lng", "trace_id"}
_ALIASES = {
    name: [
        alias
        for alias in (*((shared, *aliases_of(shared)[shared]) if shared else ()), *own.split())
        if alias not in _AMBIGUOUS
    ]
    for name, (shared, own) in _NAMES.items()
}
_PHASENET_PICKS = {"itp": "p", "p_idx": "p", "its": "s", "s_idx": "s"}
_PREFIX_OF_POWER = {"2": "c", "3": "m", "6": "u", "9": "n"}


class Components(NamedTuple):
    stored: int  # how many there are
    rows: tuple[int | None, ...]  # the stored rows that are the vertical and the two horizontals
    upright: bool
    oriented: bool
    left_out: tuple[str, ...]


def _component_names(order: str) -> list[str]:
    """Of "ZNE", "Z,N,E" or "HHE_HHN_HHZ". ESM's acc_mp_u and acc_mp_v are level, and acc_mp_w is vertical."""
    if esm := re.findall(r"([a-z]{3})_[a-z]{2}_([uvw])", order):
        return [f"{quantity}-X{'12Z'['uvw'.index(axis)]}" for quantity, axis in esm]
    names = re.findall(r"[A-Z0-9]+", order.upper())
    return list(names[0]) if len(names) == 1 else names


@functools.lru_cache(maxsize=1024)
def components_of(order: str) -> Components:
    """Those of the first ground-motion sensor, placed as `pick` places them. A hydrophone's H is left out."""
    names = _component_names(order)
    motion = [name for name in names if not why_unusable(ChannelId("", "", "", name[-3:]), 100.0)]
    if not motion:
        raise InputError(f"The component order '{order}' names no ground motion; write it as in ZNE or Z12.")
    layout = choose_layout({name for name in motion if split_channel(name)[0] == split_channel(motion[0])[0]})
    rows = tuple(None if name is None else names.index(name) for name in layout.channels)
    left_out = tuple(name for row, name in enumerate(names) if row not in rows)
    return Components(len(names), rows, layout.vertical_known, layout.horizontals_known, left_out)


def _index(text: str) -> int | slice:
    try:
        bounds = [int(bound) if bound.strip() else None for bound in text.split(":")]
        return int(text) if len(bounds) == 1 else slice(*bounds)
    except (ValueError, TypeError):
        raise InputError(
            f"'{text}' in a trace_name is no array index; expected bucket$row,:3,:6000."
        ) from None


@contextmanager
def _open_npz(path: str) -> Iterator[Any]:
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_NPZ_BYTES:
                raise ValueError(f"it unpacks to over {MAX_NPZ_BYTES >> 30} GB")
        with np.load(path, allow_pickle=False) as arrays:
            yield arrays
    except (OSError, ValueError, KeyError, EOFError, MemoryError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(f"Cannot read {path} ({error}); is the set complete?") from error


class Waveforms:
    """Reads traces when asked. Each process opens its own files, since a handle does not survive a fork."""

    def __init__(self, table: pd.DataFrame) -> None:
        self._places = table[["waveform_file", "waveform_name", "trace_component_order"]].to_numpy()
        self._open: dict[tuple[int, str], h5py.File] = {}

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_open": {}}

    def _stored(self, path: str, name: str) -> np.ndarray:
        if path.endswith(".npz"):
            with _open_npz(path) as arrays:
                return np.asarray(arrays[name])
        name, _, location = name.partition("$")  # SeisBench's buckets: "bucket0$5,:3,:6000"
        part = tuple(_index(axis) for axis in location.split(",")) if location else ()
        key = (os.getpid(), path)
        try:
            if key not in self._open:
                self._open[key] = h5py.File(path, "r")
            return np.asarray(self._open[key][name][part])
        except (OSError, KeyError, IndexError) as error:
            raise InputError(f"Cannot read {name} from {path} ({error}); is the set complete?") from error

    def __call__(self, index: int) -> np.ndarray:
        """[3, samples]: the vertical, then north and east or what stands for them. Zeros for one it lacks."""
        path, name, order = self._places[index]
        components = components_of(order)
        stored = self._stored(path, name)
        samples = np.atleast_2d(stored.squeeze())
        samples = samples if len(samples) == components.stored else samples.T
        if samples.ndim != 2 or len(samples) != components.stored:
            raise InputError(
                f"{name} in {path} has the shape {stored.shape}, which does not fit the component order "
                f"'{order}'. Give each trace's in a column trace_component_order."
            )
        placed = np.zeros((3, samples.shape[1]))
        for slot, row in enumerate(components.rows):
            if row is not None:
                placed[slot] = samples[row]
        return placed


def numeric_column(table: pd.DataFrame, *columns: str) -> pd.Series:
    """In each row, the first of `columns` that is there and not blank, or else NaN."""
    found = pd.Series(np.nan, index=table.index)
    for column in columns:
        found = found.fillna(pd.Series(number_column(table, column), index=table.index))
    return found


def _plain_unit(unit: str) -> str:
    """CEED's 1e-6m/s is um/s."""
    return re.sub(r"^1e-0?([2369])[ *]*(?=m)", lambda match: _PREFIX_OF_POWER[match[1]], unit.lower())


def _data_format(path: Path) -> dict[str, str]:
    try:
        with h5py.File(path, "r") as file:
            entries = {key: value[()] for key, value in file.get("data_format", {}).items()}
    except OSError as error:
        raise InputError(f"{path} is not a readable HDF5 file ({error}).") from error
    return {key: ",".join(np.ravel(value).astype(str)) for key, value in entries.items()}


def _npz_labels(path: Path) -> dict[str, str]:
    """The small arrays of a trace's file, as a table would hold them. A pickled one is never opened."""
    labels = {}
    with _open_npz(str(path)) as arrays:
        for member in arrays.zip.infolist():
            name = member.filename.removesuffix(".npy")
            if name != "data" and member.file_size <= _MAX_LABEL_BYTES:
                with suppress(ValueError):
                    labels[name] = ",".join(np.ravel(arrays[name]).astype(str))
    return labels


def _listed(folder: Path, *suffixes: str) -> list[Path]:
    return sorted(
        path for path in folder.iterdir() if path.suffix.lower() in suffixes and not path.name.startswith(".")
    )


def _subfolders(folder: Path) -> list[Path]:
    """Less any link that leads back up."""
    found = (path for path in sorted(folder.iterdir()) if path.is_dir() and not path.name.startswith("."))
    return [path for path in found if not folder.resolve().is_relative_to(path.resolve())]


def _hdf5_pairs(folder: Path) -> list[tuple[Path, Path]]:
    """Each table, with the file of its waveforms."""
    tables, files = _listed(folder, ".csv"), _listed(folder, *_HDF5)
    by_stem = {file.stem: file for file in files}
    partners = {
        table: by_stem.get(table.stem.replace("metadata", "waveforms")) or by_stem.get(table.stem)
        for table in tables
    }
    chunks = [table for table in tables if table.stem.startswith("metadata")]
    if len(files) == 1 and files[0].suffix == ".hdf5" and not any(partners.values()):
        alone = chunks or tables  # as INSTANCE is published, under two unlike names
        return [(alone[0], files[0])] if len(alone) == 1 else []
    if any(file.suffix == ".hdf5" for file in files) and (
        lone := [table for table in chunks if partners[table] is None]
    ):
        raise InputError(f"{lone[0]} has no {lone[0].stem.replace('metadata', 'waveforms')}.hdf5 beside it.")
    merged = [table for table in tables if table.stem in ("merge", "merged") and partners[table]]
    chosen = chunks or merged[:1] or tables  # STEAD's merged file repeats its chunks
    return [(table, file) for table in chosen if (file := partners[table])]


def _has_npz(folder: Path) -> bool:
    """In the folder, or in those of its own that a table in it would list."""
    places = [folder, *_subfolders(folder)] if _listed(folder, ".csv") else [folder]
    for file in filter(None, (next(place.glob("[!.]*.npz"), None) for place in places)):
        with suppress(InputError), _open_npz(str(file)) as arrays:
            if "data" not in arrays:  # such as a library of embeddings
                continue
        return True
    return False


def is_labelled_set(path: Path) -> bool:
    """Whether it is a set, a folder of nothing but sets, or a file that only a set would have."""
    if not path.is_dir():
        return path.suffix in (".hdf5", ".npz") or (path.suffix == ".csv" and is_labelled_set(path.parent))
    if _listed(path, ".hdf5") or _hdf5_pairs(path) or _has_npz(path):
        return True
    inside = [one for one in path.iterdir() if one.suffix not in _NOTES and not one.name.startswith(".")]
    return bool(inside) and set(inside) <= set(_subfolders(path)) and all(map(is_labelled_set, inside))


@dataclass
class SetReader:
    """Reads a set's tables into one, to which it adds SeisBench's name for each column that has another.

    Every row gains `waveform_file`, `waveform_name`, `trace_component_order`, `stored_rate_hz`,
    `stored_units` and `is_stead`.
    """

    path: Path
    notices: list[Notice] = field(default_factory=list)
    tally: Tally = field(default_factory=Tally)
    renamed: set[str] = field(default_factory=set)  # the columns that were read under another name

    def read(self) -> pd.DataFrame:
        if self.path.is_file():
            raise InputError(f"{self.path} is a file; give the folder that holds the whole set.")
        if not self.path.is_dir():
            raise InputError(
                f"There is no data set folder {self.path}. Relative paths start at the current folder, or at "
                "the recipe's data.root, and `quakeserve dataset` makes a set."
            )
        tables = list(self._tables(self.path))
        if not tables:
            raise InputError(f"{self.path} is not a labelled set. {_LAYOUTS}")
        if not (tables := [table for table in tables if len(table)]):
            raise InputError(f"{self.path} lists no traces.")
        joined = pd.concat(tables, ignore_index=True)
        joined.attrs = tables[0].attrs | {"path": str(self.path), "row_word": "trace"}
        return joined

    def _tables(self, folder: Path) -> Iterator[pd.DataFrame]:
        if pairs := _hdf5_pairs(folder):
            yield from (self._hdf5_table(*pair) for pair in pairs)
        elif _has_npz(folder):
            yield self._npz_table(folder)
        elif lone := [table for table in _listed(folder, ".csv") if table.stem.startswith("metadata")]:
            raise InputError(f"{lone[0]} has no waveforms beside it. {_LAYOUTS}")
        else:
            for inner in _subfolders(folder):
                yield from self._tables(inner)

    def _read_table(self, path: Path, required: tuple[str, ...]) -> pd.DataFrame:
        aliases = {name: _ALIASES.get(name, []) for name in required}
        table = read_table(path, required, keep_case=True, aliases=aliases)
        self.notices += table_notices(table)
        return table

    def _with_standard_names(self, table: pd.DataFrame) -> pd.DataFrame:
        header = read_header(str(self.path), list(table.columns), (), _ALIASES, keep_case=True)
        added: dict[str, Any] = {}
        for own, standard in zip(table.columns, header.names, strict=True):
            if standard in _ALIASES and standard not in table:
                scale = header.scales.get(standard)
                added[standard] = table[own] if scale is None else number_column(table, own) * scale
                self.renamed.add(own)
            elif own[0].isupper() and own.lower() not in table:  # the case of a phase alone has a meaning
                added.setdefault(own.lower(), table[own])
                self.renamed.add(own)
        return table.assign(**added)

    def _completed(
        self, table: pd.DataFrame, stated: dict[str, str], usual: tuple[str, float, int] | None
    ) -> pd.DataFrame:
        """`stated` is the file's data_format. `usual` is a layout's order, rate and length of trace."""
        order = text_column(table, "trace_component_order")
        order = order.mask(order == "", stated.get("component_order", usual[0] if usual else ""))
        if (order == "").any():
            raise InputError(
                f"{self.path} does not state its component order; add data_format/component_order."
            )
        rate_hz = numeric_column(table, "trace_sampling_rate_hz")
        rate_hz = rate_hz.fillna(1 / numeric_column(table, "trace_dt_s"))
        rate_hz = rate_hz.fillna(number_column(pd.DataFrame([stated]), "sampling_rate")[0])
        table = table.assign(trace_component_order=order, stored_units=self._units(table, stated))
        if usual and (unstated := np.flatnonzero(rate_hz.isna())).size:
            rate_hz = rate_hz.fillna(usual[1])
            if (samples := Waveforms(table.iloc[unstated[:1]])(0).shape[1]) != usual[2]:
                what = (
                    f"traces taken to be at {usual[1]:g} Hz, as is usual in this layout, though they have "
                    f"{samples:,} samples and not {usual[2]:,}; state it in trace_sampling_rate_hz"
                )
                self.tally.add(str(self.path), what, unstated.size)
        if not (rate_hz > 0).all() or np.isinf(rate_hz).any():
            raise InputError(
                f"{self.path} does not give every trace's sampling rate; add trace_sampling_rate_hz."
            )
        return table.assign(stored_rate_hz=rate_hz)

    def _units(self, table: pd.DataFrame, stated: dict[str, str]) -> pd.Series:
        whole = _plain_unit(stated.get("unit", ""))
        units = text_column(table, "trace_units")
        # INSTANCE's sets in counts and in ground motion share one table, whose unit is the second's.
        is_restituted = stated.get("instrument_response", "").lower().startswith("restituted")
        if whole != "counts" and (is_restituted or re.search("mps|m/s", whole)):
            units = text_column(table, "trace_units", "trace_deconvolved_units")
            self.renamed.add("trace_deconvolved_units")
        units = units.mask(units == "", whole)
        units = units.map({unit: _plain_unit(unit) for unit in units.unique()})
        for unit, count in units.value_counts().items():
            if not (unit_response(unit) or re.match("$|count|unknown|none|normali", unit)):
                what = f"traces whose unit '{unit[:40]}' is not known, and so not used; write it as in m/s"
                self.tally.add(str(self.path), what, count)
        return units

    def _hdf5_table(self, path: Path, waveforms: Path) -> pd.DataFrame:
        is_diting = path.stem.startswith("DiTing")
        table = self._read_table(path, ("key", "p_pick", "s_pick") if is_diting else ("trace_name",))
        if table.empty:
            return table
        table = self._with_standard_names(table).assign(waveform_file=str(waveforms))
        if is_diting:
            self.renamed |= {"p_pick", "s_pick"}
            return self._completed(_as_diting(table), {}, ("ZNE", 50.0, 9000))
        stated = _data_format(waveforms)
        is_stead = "component_order" not in stated and "p_arrival_sample" in table
        table = table.assign(waveform_name="data/" + table.trace_name, is_stead=is_stead)
        # INSTANCE's noise is marked by nothing but the name of its file or folder.
        is_unmarked = not table.columns.str.contains("arrival|^trace_category$|^source_type$").any()
        if is_unmarked and "noise" in f"{path.resolve().parent.name} {path.name}".lower():
            table["trace_category"] = "noise"
        return self._completed(table, stated, ("ENZ", 100.0, 6000) if is_stead else None)

    def _npz_table(self, folder: Path) -> pd.DataFrame:
        files = sorted(file for file in folder.rglob("*.npz") if not file.name.startswith("."))
        own = {file: _npz_labels(file) for file in files}
        table = self._npz_rows(folder, own)
        if not _PHASENET_PICKS.keys() & set(table.columns):
            raise InputError(f"{folder} holds .npz files with no labels. {_LAYOUTS}")
        table = self._with_standard_names(table).assign(waveform_name="data", is_stead=False)
        for name in _PHASENET_PICKS.keys() & set(table.columns):  # a file may hold several events' picks
            picks = text_column(table, name).str.replace(r"[\[\],]", " ", regex=True).str.split(expand=True)
            for number in picks:
                table[f"{_PHASENET_PICKS[name]}_{number + 1}_arrival_sample"] = picks[number]
            self.renamed.add(name)
        # The three columns are always there, and `channels` names those of them that hold data.
        channels = text_column(table, "channels")
        order = text_column(table, "trace_component_order")
        is_whole = channels.map(lambda text: len(re.findall(r"[A-Za-z0-9]+", text)) == 3)
        table["trace_component_order"] = order.mask((order == "") & is_whole, channels)
        if "trace_channel" not in table:
            table["trace_channel"] = channels.str.extract(r"([A-Z]{2})[A-Z0-9]", expand=False)
        return self._completed(table, {}, ("ENZ", 100.0, 9001))

    def _npz_rows(self, folder: Path, own: dict[Path, dict[str, str]]) -> pd.DataFrame:
        """A row for each file that a table lists, or for all if none does. A table overrules the file."""
        by_name = defaultdict(list)
        for file in own:
            by_name[file.name].append(file)
        rows: dict[Path, dict[str, str]] = {}
        for path in _listed(folder, ".csv"):
            try:
                listing = self._read_table(path, ("trace_name",))
            except InputError as error:
                self.notices.append(Notice("warning", str(path), f"not read as a list of traces: {error}"))
                continue
            part = re.search("train|valid|test", path.stem.lower())
            for row in listing.fillna("").to_dict("records"):
                name = Path(row["trace_name"])
                found = by_name.get(name.name, [])
                found = [file for file in found if file.parts[-len(name.parts) :] == name.parts] or found
                if len(found) > 1:  # PhaseNet's own folder for prediction repeats the names, with no labels
                    found = [file for file in found if _PHASENET_PICKS.keys() & own[file].keys()] or found
                if len(found) > 1:
                    raise InputError(
                        f"{path} lists {name}, which several folders have; add the folder's name."
                    )
                if not found:
                    self.tally.add(str(path), "rows left out, as their file is missing", first=str(name))
                    continue
                given = {key: value for key, value in row.items() if value != ""}
                rows.setdefault(found[0], {}).update({"split": part[0]} | given if part else given)
        if rows:
            self.tally.add(str(folder), ".npz files left out, as no table lists them", len(own) - len(rows))
        return pd.DataFrame(
            own[file] | {"trace_name": file.name} | rows.get(file, {}) | {"waveform_file": str(file)}
            for file in rows or own
        )


def _as_diting(table: pd.DataFrame) -> pd.DataFrame:
    # The tables print keys as numbers, which loses the zeros at both ends of the HDF5 names.
    key = text_column(table, "key").str.partition(".")
    names = key[0].str.zfill(6) + "." + key[2].str.ljust(4, "0")
    magnitude = numeric_column(table, "source_magnitude")
    scale = text_column(table, "source_magnitude_type").str.lower()
    as_local = [magnitude, (magnitude + 1.08) / 1.13, (1.17 * magnitude + 0.67) / 1.13]
    local = np.select([scale == "ml", scale == "ms", scale == "mb"], as_local, np.nan)
    return table.assign(
        trace_name=names,
        is_stead=False,
        waveform_name="earthquake/" + names,
        p_arrival_sample=table.p_pick,
        s_arrival_sample=table.s_pick,
        source_magnitude=local.clip(0, 8),
        path_back_azimuth_deg=numeric_column(table, "path_back_azimuth_deg") % 360,
    )
