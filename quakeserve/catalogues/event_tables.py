"""Reading a catalogue of events, or one earthquake."""

import math
import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pandas as pd
from obspy.core.event import Catalog, Event

from quakeserve.catalogues.bulletins import event_rows, files_of, open_catalogue
from quakeserve.catalogues.xml_reading import FALSE_EVENT_MARKS
from quakeserve.common.columns import COLUMNS, TIME_COLUMNS, WrongTable, aliases_of
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice, Tally, warn
from quakeserve.common.tables import (
    limited_column,
    optional_time_column,
    read_table,
    refuse_rows,
    table_notices,
    text_column,
    with_whole_times,
)
from quakeserve.common.times import TimeLike, to_ns

_NUMBERS = ("latitude", "longitude", "depth_km", "magnitude", "strike_deg", "dip_deg", "rake_deg")
_SCALES = {"ml": "ML", "mw": "Mw", "md": "Md"}
_ALIASES = aliases_of(
    *_NUMBERS,
    *TIME_COLUMNS,
    "magnitude_type",
    "evaluation_status",
    event_id="id publicid idx",
    magnitude=" ".join(_SCALES),
    event_type="type",
) | {"time": ["origin_time", *COLUMNS["origin_time"].names.split(), *COLUMNS["time"].names.split()]}
# What quakeserve writes about an event's quality. Leaving it unread loses nothing that was asked for.
_OWN_COLUMNS = ("picks", "rms_s", "azimuthal_gap_deg", "horizontal_error_km", "depth_error_km")
_COLUMNS = _NUMBERS[:4]  # of an earthquake


@dataclass(frozen=True)
class Catalogue:
    """Events, without those marked false.

    Attributes:
        events: `event_id`, `time_ns`, `latitude`, `longitude`, `depth_km`, `magnitude`, `magnitude_type`,
            `event_type`, `strike_deg`, `dip_deg` and `rake_deg`, in the file's order. What is unknown is
            NaN, NA or "".
        false_ids: The ids of the events marked false.
        notices: What was left out.
    """

    events: pd.DataFrame
    false_ids: frozenset[str]
    notices: list[Notice]


def _table(source: Path | pd.DataFrame | Catalog, required: Sequence[str], tally: Tally) -> pd.DataFrame:
    if isinstance(source, Catalog):
        rows = event_rows(source)
    elif isinstance(source, Path) and (catalogue := open_catalogue(source, required, _ALIASES)):
        rows = catalogue.events()
    else:
        return with_whole_times(read_table(source, required, aliases=_ALIASES))
    name = str(source) if isinstance(source, Path) else "The catalogue"
    table = read_table(rows, (), aliases=_ALIASES).set_axis(rows.index + 1)
    table.attrs |= {"path": name, "row_word": "event"}
    has_origin = text_column(table, "time", "latitude") != ""
    is_false = text_column(table, "event_type").str.lower().isin(FALSE_EVENT_MARKS)
    without = ~has_origin & ~is_false
    # One such event is the holder that QuakeML needs for picks that belong to none.
    is_holder = text_column(table, "event_id").str.endswith("/unassociated")
    tally.add(name, "events left out because they have no origin", (without & ~is_holder).sum())
    return table[~without]


def _folder_of_events(folder: Path, required: Sequence[str]) -> Catalogue:
    notices: list[Notice] = []
    found = []
    for path in files_of(folder, notices):
        try:
            found.append(read_events(path, required))
        except WrongTable as error:
            notices.append(Notice("skipped", str(path), f"holds no events: {error}"))
    if not found:
        raise InputError(
            f"The folder {folder} holds no file of events.{''.join(f' {one}' for one in notices[:1])}"
        )
    events = pd.concat([one.events for one in found]).drop_duplicates(ignore_index=True)
    false_ids = frozenset[str]().union(*(one.false_ids for one in found))
    return Catalogue(events, false_ids, notices + [notice for one in found for notice in one.notices])


def read_events(
    source: str | Path | pd.DataFrame | Catalog, required: Sequence[str] = ("latitude", "longitude")
) -> Catalogue:
    """Read a file, a folder or an object. A table needs the `required` columns, under any usual names."""
    source = Path(source) if isinstance(source, str) else source
    if isinstance(source, Path) and source.is_dir():
        return _folder_of_events(source, required)
    tally = Tally()
    table = _table(source, required, tally)
    name = table.attrs["path"]
    ids = text_column(table, "event_id")
    ids = ids.where(ids != "", f"{table.attrs['row_word']}-" + table.index.astype(str))
    marks = [
        text_column(table, column).str.lower().str.replace("_", " ")
        for column in ("event_type", "evaluation_status")
    ]
    is_false = marks[0].isin(FALSE_EVENT_MARKS) | marks[1].isin(FALSE_EVENT_MARKS)
    false_ids = frozenset(ids[is_false]) - frozenset(ids[~is_false])
    tally.add(name, "events left out because they are marked false", is_false.sum())
    table = table[~is_false]
    ids = ids[~is_false]
    events = pd.DataFrame({"event_id": ids, "time_ns": optional_time_column(table, "time")})
    for column in _NUMBERS:
        events[column] = limited_column(table, column, tally)
    is_repeat = ids.duplicated() & ~events.duplicated()
    refuse_rows(table, "event_id", is_repeat, "That repeats an event_id; keep one row an event.")
    scales = text_column(table, "magnitude_type")
    named = _SCALES.get(table.attrs["written"].get("magnitude"), "")
    events.insert(6, "magnitude_type", scales.mask((scales == "") & events.magnitude.notna(), named))
    events.insert(7, "event_type", marks[0][~is_false])
    tally.add(name, "rows left out because they repeat another", events.duplicated().sum())
    events = events.drop_duplicates()
    tally.add(name, "events with no magnitude", np.isnan(events.magnitude).sum())
    is_ours = all(column in table for column in _OWN_COLUMNS)
    notices = table_notices(table, None if is_ours else _ALIASES) + tally.notices
    return Catalogue(events.reset_index(drop=True), false_ids, notices)


@dataclass(frozen=True)
class Earthquake:
    latitude_deg: float
    longitude_deg: float
    depth_km: float
    magnitude: float
    origin_ns: int | None = None

    def __post_init__(self) -> None:
        for name, value in zip(_COLUMNS, self.values, strict=True):
            _, low, high, remedy = COLUMNS[name]
            if not low <= value <= high:
                remedy = (
                    remedy if name == "latitude" else "The order is LAT,LON,DEPTH_KM,MAG, with depth in km."
                )
                raise InputError(f"The event's {name} is {value:g}, not from {low} to {high}. {remedy}")

    @property
    def values(self) -> np.ndarray:
        return np.array([self.latitude_deg, self.longitude_deg, self.depth_km, self.magnitude], float)


EarthquakeLike: TypeAlias = Earthquake | Event | Catalog | Sequence[float] | str | Path


def read_earthquake(source: EarthquakeLike, origin_time: TimeLike | None = None) -> Earthquake:
    """Read one event.

    Args:
        source: "LAT,LON,DEPTH_KM,MAG", four numbers, an ObsPy Event, or a catalogue of one event. That is an
            ObsPy Catalog, or any file or folder of events. "FILE#ID" chooses one of several.
        origin_time: Replaces the event's own.
    """
    if isinstance(source, Earthquake):
        earthquake = source
    elif (events := _catalogue(source)) is None:
        earthquake = _from_numbers(source)
    elif len(events) == 1:
        earthquake = _complete(events[0])
    else:
        raise InputError(f"The catalogue holds {len(events):,} events; {_how_to_choose(source, events)}")
    return earthquake if origin_time is None else replace(earthquake, origin_ns=to_ns(origin_time))


def read_earthquakes(source: str | Path) -> list[Earthquake]:
    """As `read_earthquake`, but a file may hold any number. Incomplete ones are counted and left out."""
    events = _catalogue(source)
    if events is None:
        return [_from_numbers(source)]
    usable = [event for event in events if not event.missing]
    if not usable:
        return [_complete(events[0])]
    if lacking := len(events) - len(usable):
        warn(f"{source}: events left out because they lack a hypocentre or a magnitude: {lacking:,}")
    return [_complete(event) for event in usable]


class _Listed(NamedTuple):
    """An event as a catalogue has it, with NaN for what is not known."""

    event_id: str
    values: tuple[float, ...]  # in the order of _COLUMNS
    origin_ns: int | None

    @property
    def missing(self) -> list[str]:
        return [name for name, value in zip(_COLUMNS, self.values, strict=True) if math.isnan(value)]


def _complete(event: _Listed) -> Earthquake:
    if event.missing:
        raise InputError(
            f"The event has no {', '.join(event.missing)}; add that, or give LAT,LON,DEPTH_KM,MAG."
        )
    latitude_deg, longitude_deg, depth_km, magnitude = event.values
    return Earthquake(latitude_deg, longitude_deg, depth_km, magnitude, event.origin_ns)


def _catalogue(source: EarthquakeLike) -> list[_Listed] | None:
    """At least one event, or None if the source is no catalogue."""
    if isinstance(source, Event):
        events = _listed(Catalog([source]))
    elif isinstance(source, Catalog):
        events = _listed(source)
    elif isinstance(source, str | Path) and _is_file(source):
        events = _listed(Path(source))
    elif isinstance(source, str | Path) and _is_file(str(source).partition("#")[0]):
        path, _, event_id = str(source).partition("#")
        events = _with_id(_listed(Path(path)), event_id)
        if not events:
            raise InputError(f"{path} has no event whose id is '{event_id}'.")
    else:
        return None
    if not events:
        raise InputError("The catalogue holds no located event. If it holds picks, associate them first.")
    return events


def _is_file(source: str | Path) -> bool:
    return os.path.exists(source)  # noqa: PTH110 (Path.exists raises on text too long for a name)


def _listed(source: Path | Catalog) -> list[_Listed]:
    catalogue = read_events(source)
    for notice in catalogue.notices:
        warn(notice)
    table = catalogue.events
    values = map(tuple, table[list(_COLUMNS)].to_numpy().tolist())
    origins_ns = table["time_ns"].to_numpy(object, na_value=None)
    return list(map(_Listed, table["event_id"], values, origins_ns))


def _with_id(events: list[_Listed], event_id: str) -> list[_Listed]:
    """QuakeML puts an authority and a path before the id that people know."""
    exact = [event for event in events if event.event_id == event_id]
    return exact or [event for event in events if event.event_id.endswith((f"/{event_id}", f"={event_id}"))]


def _how_to_choose(source: EarthquakeLike, events: list[_Listed]) -> str:
    if not isinstance(source, str | Path):
        return "give one of them."
    largest = max(events, key=lambda event: np.nan_to_num(event.values[3], nan=-math.inf))
    return f"choose one by its id. The largest is '{str(source).partition('#')[0]}#{largest.event_id}'."


def _from_numbers(source: Any) -> Earthquake:
    parts = (
        str(source).replace("\N{MINUS SIGN}", "-").split(",") if isinstance(source, str | Path) else source
    )
    try:
        latitude_deg, longitude_deg, depth_km, magnitude = map(float, parts)
    except (TypeError, ValueError):
        raise InputError(
            f"The event '{source}' is neither a file of events nor LAT,LON,DEPTH_KM,MAG: four numbers with "
            "decimal points, as in 34.2,-118.55,17,6.7."
        ) from None
    return Earthquake(latitude_deg, longitude_deg, depth_km, magnitude)
