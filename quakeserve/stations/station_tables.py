"""Stations in tables: their names, and a table of positions as an inventory."""

from pathlib import Path
from typing import Any

import numpy as np
import obspy
import pandas as pd
from obspy.core.inventory import Channel, Network, Station

from quakeserve.common.columns import aliases_of
from quakeserve.common.errors import InputError
from quakeserve.common.geography import wrap_longitude
from quakeserve.common.notices import Tally, warn
from quakeserve.common.tables import (
    BLANKS,
    limited_column,
    read_table,
    refuse_rows,
    table_notices,
    text_column,
)
from quakeserve.common.times import TimeError, to_ns
from quakeserve.stations.codes import split_station

MAX_STATION_ROWS = 200_000
PLACE = ["station_latitude_deg", "station_longitude_deg"]
_ALIASES = aliases_of(
    "network",
    "location",
    *PLACE,
    "station_elevation_m",
    station="id code name",
    start_time="start starttime start_date ondate",
    end_time="end endtime end_date offdate",
)
_UNKNOWN_ELEVATION_M = 123_456.0  # ObsPy needs a number, and gives this one to a RESP file's stations


def station_names(table: pd.DataFrame, column: str = "station") -> pd.Series:
    """The column, joined with `network` and `location` where the table has those apart."""
    names = text_column(table, column)
    if "network" in table:
        network = text_column(table, "network")
        is_bare = (names != "") & ~names.str.contains(".", regex=False)
        names = names.mask(is_bare & (network != ""), network + "." + names)
    if "location" in table:
        names = names.mask(names.str.count(r"\.") == 1, names + "." + text_column(table, "location"))
    return names


def _dates(table: pd.DataFrame, column: str) -> list[Any]:
    texts = text_column(table, column)
    try:
        return [None if text.lower() in BLANKS else obspy.UTCDateTime(ns=to_ns(text)) for text in texts]
    except TimeError as error:
        refuse_rows(table, column, texts == error.text, error.reason)
        raise


def table_inventory(source: Path | pd.DataFrame) -> obspy.Inventory:
    """Positions alone, with no orientation or response."""
    table = read_table(source, ("station", *PLACE), aliases=_ALIASES)
    if len(table) > MAX_STATION_ROWS:
        raise InputError(
            f"{table.attrs['path']} has over {MAX_STATION_ROWS:,} stations; keep those you need."
        )
    tally = Tally()
    latitude, longitude, elevation_m = (
        limited_column(table, name, tally) for name in (*PLACE, "station_elevation_m")
    )
    has_unit = table.attrs["written"].get("station_elevation_m", "").endswith(("_m", "_km"))
    if not has_unit and not (np.abs(elevation_m) > 9).any():
        remedy = "That may be in km; end the column's name in _km or _m."
        refuse_rows(table, "station_elevation_m", elevation_m % 1 > 0, remedy)
    # A column `location` may be a place's name.
    is_code = text_column(table, "location").str.len().max() <= 2
    names = station_names(table if is_code else table.drop(columns="location", errors="ignore"))
    refuse_rows(table, "station", names.str.strip(".") == "", "Give each station's name, as NET.STA.")
    is_placed = ~np.isnan(latitude + longitude)
    tally.add(table.attrs["path"], "stations left out because they have no position", (~is_placed).sum())
    rows = pd.DataFrame({"name": names, "start": text_column(table, "start_time"), "north": latitude})
    rows = rows.assign(east=longitude)[is_placed]
    first = rows.groupby(["name", "start"]).transform("first")
    is_elsewhere = (rows[["north", "east"]] - first).abs().max(axis=1) > 0.002
    remedy = "It is listed above at another place; keep one row, or give each a start_time."
    refuse_rows(table[is_placed], "station", is_elsewhere, remedy)

    networks = []
    places = np.c_[latitude, wrap_longitude(longitude), np.nan_to_num(elevation_m, nan=_UNKNOWN_ELEVATION_M)]
    for name, place, start, end in zip(
        names, places.tolist(), _dates(table, "start_time"), _dates(table, "end_time"), strict=True
    ):
        if not np.isnan(place).any():
            network, code, location = split_station(name)
            sensors = [] if location is None else [Channel("", location, *place, depth=0)]
            networks.append(
                Network(network or "", [Station(code, *place, sensors, start_date=start, end_date=end)])
            )
    for notice in table_notices(table) + tally.notices:
        warn(notice)
    return obspy.Inventory(networks)
