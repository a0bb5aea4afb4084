"""Reading a catalogue of events, or one earthquake."""

import math
import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pandas as pd
from obspy.core.event import Catalog, Event, Magnitude, Origin

from quakeserve.catalogues.xml_reading import FALSE_EVENT_MARKS, XmlCatalogue
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice, Tally, warn
from quakeserve.common.tables import (
    file_format,
    number_column,
    optional_time_column,
    read_table,
    refuse_rows,
    table_notices,
    text_column,
)
from quakeserve.common.times import TimeLike, to_ns

EVENT_ID_NAMES = ("eventid", "evid", "event", "source_id", "event_idx", "event_index")
_ALIASES = {
    "event_id": (*EVENT_ID_NAMES, "id", "publicid", "idx"),
    "time": ("origin_time", "origintime", "source_origin_time", "event_time", "datetime", "date_time", "ot"),
    "latitude": ("lat", "source_latitude", "event_latitude", "evla"),
    "longitude": ("lon", "long", "lng", "source_longitude", "event_longitude", "evlo"),
    "depth_km": ("depth", "dep", "source_depth", "event_depth", "evdp"),
    "magnitude": ("mag", "source_magnitude", "event_magnitude", "ml", "mw", "md"),
    "magnitude_type": ("magtype", "mag_type", "magnitudetype", "source_magnitude_type"),
    "event_type": ("eventtype", "source_type", "type", "etype"),
    "status": ("evaluation_status", "evaluationstatus"),
    "strike_deg": ("strike", "source_strike"),
    "dip_deg": ("dip", "source_dip"),
    "rake_deg": ("rake", "source_rake"),
}
_LIMITS = {
    "latitude": (-90, 90, "Are latitude and longitude swapped?"),
    "longitude": (-180, 360, "Give it in degrees."),
    "depth_km": (-10, 800, "Give it in km, positive down, or name the column depth_m."),
    "magnitude": (-6, 9.7, "Leave an unknown magnitude blank."),
    "strike_deg": (-360, 360, "Give it in degrees."),
    "dip_deg": (0, 90, "Give it in degrees."),
    "rake_deg": (-360, 360, "Give it in degrees."),
}
# What quakeserve writes about an event's quality. Leaving it unread loses nothing that was asked for.
_OWN_COLUMNS = ("picks", "rms_s", "azimuthal_gap_deg", "horizontal_error_km", "depth_error_km")

_COLUMNS = ("latitude", "longitude", "depth_km", "magnitude")
_EARTHQUAKE_LIMITS = {
    "latitude_deg": (-90, 90, "are latitude and longitude swapped?"),
    "longitude_deg": (-180, 360, "give it in degrees."),
    "depth_km": (-10, 800, "give it in km, positive down."),
    "magnitude": (-3, 10, "the order is LAT,LON,DEPTH_KM,MAG."),
}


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


def _table(source: Path | pd.DataFrame, required: Sequence[str], tally: Tally) -> pd.DataFrame:
    if isinstance(source, pd.DataFrame) or file_format(source) != "xml":
        return read_table(source, required, aliases=_ALIASES)
    rows = XmlCatalogue(source).events()
    table = read_table(rows, (), aliases=_ALIASES).set_axis(rows.index + 1)
    table.attrs |= {"path": str(source), "row_word": "event"}
    has_origin = text_column(table, "time", "latitude") != ""
    is_false = text_column(table, "event_type").str.lower().isin(FALSE_EVENT_MARKS)
    without = ~has_origin & ~is_false
    # One such event is the holder that QuakeML needs for picks that belong to none.
    is_holder = text_column(table, "event_id").str.endswith("/unassociated")
    tally.add(str(source), "events left out because they have no origin", (without & ~is_holder).sum())
    return table[~without]


def read_events(
    source: str | Path | pd.DataFrame, required: Sequence[str] = ("latitude", "longitude")
) -> Catalogue:
    """Read a file or a data frame. A table needs the `required` columns, under any usual names."""
    tally = Tally()
    table = _table(Path(source) if isinstance(source, str) else source, required, tally)
    name = table.attrs["path"]
    ids = text_column(table, "event_id")
    ids = ids.where(ids != "", f"{table.attrs['row_word']}-" + table.index.astype(str))
    marks = [
        text_column(table, column).str.lower().str.replace("_", " ") for column in ("event_type", "status")
    ]
    is_false = marks[0].isin(FALSE_EVENT_MARKS) | marks[1].isin(FALSE_EVENT_MARKS)
    false_ids = frozenset(ids[is_false]) - frozenset(ids[~is_false])
    tally.add(name, "events left out because they are marked false", is_false.sum())
    table = table[~is_false]
    ids = ids[~is_false]
    refuse_rows(table, "event_id", ids.duplicated(), "That repeats an event_id; keep one row an event.")

    events = pd.DataFrame({"event_id": ids, "time_ns": optional_time_column(table, "time")})
    for column, (low, high, remedy) in _LIMITS.items():
        values = number_column(table, column)
        refuse_rows(table, column, (values < low) | (values > high), remedy)
        events[column] = values
    events.insert(6, "magnitude_type", text_column(table, "magnitude_type"))
    events.insert(7, "event_type", marks[0][~is_false])
    tally.add(name, "events with no magnitude", np.isnan(events.magnitude).sum())
    is_ours = all(column in table for column in _OWN_COLUMNS)
    notices = table_notices(table, None if is_ours else [*_ALIASES, "date"]) + tally.notices
    return Catalogue(events.reset_index(drop=True), false_ids, notices)


# An earthquake's hypocentre and magnitude, from numbers or from a catalogue.


@dataclass(frozen=True)
class Earthquake:
    latitude_deg: float
    longitude_deg: float
    depth_km: float
    magnitude: float
    origin_ns: int | None = None

    def __post_init__(self) -> None:
        for name, (low, high, remedy) in _EARTHQUAKE_LIMITS.items():
            if not (math.isfinite(value := getattr(self, name)) and low <= value <= high):
                raise InputError(f"The event's {name} is {value:g}, not from {low} to {high}; {remedy}")

    @property
    def values(self) -> np.ndarray:
        return np.array([self.latitude_deg, self.longitude_deg, self.depth_km, self.magnitude], float)


EarthquakeLike: TypeAlias = Earthquake | Event | Catalog | Sequence[float] | str | Path


def read_earthquake(source: EarthquakeLike, origin_time: TimeLike | None = None) -> Earthquake:
    """Read one event.

    Args:
        source: "LAT,LON,DEPTH_KM,MAG", four numbers, an ObsPy Event, or a catalogue of one event. That is an
            ObsPy Catalog, or a file of QuakeML, SeisComP XML or a table. "FILE#ID" chooses one of several.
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
        return [_from_obspy(source)]
    if isinstance(source, Catalog):
        events = [_from_obspy(event) for event in source if event.origins and not _is_false(event)]
        if unusable := len(source) - len(events):
            warn(f"Events left out because they have no origin or are marked false: {unusable:,}")
    elif isinstance(source, str | Path) and _is_file(source):
        events = _from_file(Path(source))
    elif isinstance(source, str | Path) and _is_file(str(source).partition("#")[0]):
        path, _, event_id = str(source).partition("#")
        events = _with_id(_from_file(Path(path)), event_id)
        if not events:
            raise InputError(f"{path} has no event whose id is '{event_id}'.")
    else:
        return None
    if not events:
        raise InputError("The catalogue holds no located event. If it holds picks, associate them first.")
    return events


def _is_file(source: str | Path) -> bool:
    return os.path.isfile(source)  # noqa: PTH113 (Path.is_file raises on text too long for a name)


def _from_file(path: Path) -> list[_Listed]:
    catalogue = read_events(path)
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


def _is_false(event: Event) -> bool:
    origin = event.preferred_origin() or event.origins[0]
    return event.event_type == "not existing" or origin.evaluation_status == "rejected"


def _from_obspy(event: Event) -> _Listed:
    origin = event.preferred_origin() or next(iter(event.origins), Origin())
    magnitude = event.preferred_magnitude() or next(iter(event.magnitudes), Magnitude())
    depth_km = None if origin.depth is None else origin.depth / 1000
    values = np.array([origin.latitude, origin.longitude, depth_km, magnitude.mag], float)
    return _Listed(
        str(event.resource_id), tuple(values.tolist()), None if origin.time is None else origin.time.ns
    )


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
