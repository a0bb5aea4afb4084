"""Tables of sites and of observed PGA, from CSV, StationXML, a DataFrame or a grid."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Self, TypeAlias

import numpy as np
import obspy
import pandas as pd

from quakeserve.common.columns import COLUMNS, aliases_of
from quakeserve.common.errors import InputError
from quakeserve.common.geography import wrap_longitude
from quakeserve.common.notices import Tally
from quakeserve.common.tables import (
    file_format,
    limited_column,
    read_table,
    refuse_rows,
    table_notices,
    text_column,
)
from quakeserve.stations.inventory import read_inventory
from quakeserve.stations.positions import StationPositions
from quakeserve.stations.station_tables import PLACE, station_names

MAX_SITES = 2_000_000
SITE_COLUMNS = ["station_id", *PLACE, "station_elevation_m", "station_vs30_mps", "trace_channel"]
_ALIASES = aliases_of(
    "network",
    *SITE_COLUMNS[1:5],
    station_id=f"station {COLUMNS['station'].names} site_id site id name",
    trace_channel="channel",
)
# What `shaking` and `generate` add to a table of sites, which can then be read again.
_RESULT_COLUMNS = ("distance_km", "pga_gal", "sigma_ln", "extrapolated", "reason", "code", "observed")


@dataclass(frozen=True)
class Grid:
    """Sites at equal steps from the south-west corner.

    Attributes:
        south: The latitude of the southern edge, in degrees.
        north: The latitude of the northern edge.
        west: The longitude of the western edge.
        east: The longitude of the eastern edge. One below `west` crosses the antimeridian.
        step_deg: The spacing in both directions.
    """

    south: float
    north: float
    west: float
    east: float
    step_deg: float

    def __post_init__(self) -> None:
        longitudes_fit = -180 <= self.west <= 360 and -180 <= self.east <= 360
        if not (-90 <= self.south <= self.north <= 90 and longitudes_fit and 1e-5 <= self.step_deg <= 180):
            raise InputError(
                "A grid is SOUTH,NORTH,WEST,EAST,STEP in degrees, with south below north and a step above 0."
            )
        if self.east < self.west and self._width_deg > 180:
            raise InputError(
                f"The grid's east edge, {self.east:g}, is west of its west edge, {self.west:g}; swap them."
            )
        if math.prod(self.shape) > MAX_SITES:
            raise InputError(
                f"That grid has {math.prod(self.shape):,} sites, over {MAX_SITES:,}; use a larger step."
            )

    @classmethod
    def parse(cls, text: str) -> Self:
        """Read a grid as the command line gives it.

        Args:
            text: SOUTH,NORTH,WEST,EAST,STEP in degrees, such as "33,35,-119,-117,0.02".
        """
        try:
            south, north, west, east, step_deg = map(float, text.split(","))
        except ValueError:
            raise InputError(
                f"'{text}' is not SOUTH,NORTH,WEST,EAST,STEP, as in 33,35,-119,-117,0.02."
            ) from None
        return cls(south, north, west, east, step_deg)

    @property
    def _width_deg(self) -> float:
        width_deg = self.east - self.west
        return width_deg + 360 if width_deg < 0 else width_deg

    @property
    def shape(self) -> tuple[int, int]:
        """How many sites there are from south to north, and from west to east."""
        rows = int((self.north - self.south) / self.step_deg + 1e-6) + 1
        columns = int(self._width_deg / self.step_deg + 1e-6) + 1
        return rows, columns

    def to_dataframe(self) -> pd.DataFrame:
        """A row a site, with its latitude and longitude, running east and then north."""
        row, column = np.indices(self.shape).reshape(2, -1) * self.step_deg
        return pd.DataFrame(
            {PLACE[0]: (self.south + row).round(6), PLACE[1]: wrap_longitude(self.west + column).round(6)}
        )


SitesLike: TypeAlias = pd.DataFrame | obspy.Inventory | Grid | str | Path


def _from_inventory(inventory: obspy.Inventory, time_ns: int | None) -> pd.DataFrame:
    """One row a station: where it stood at that time or nearest to it, or else last."""
    positions = StationPositions(inventory)
    rows = []
    for name in dict.fromkeys(
        f"{network.code}.{station.code}" for network in inventory for station in network
    ):
        if (position := positions.at(name, time_ns, or_nearest=True)) is not None:
            codes = {channel[:2] for channel in positions.channels(name)}
            rows.append((name, *position[:3], codes.pop() if len(codes) == 1 else ""))
    return pd.DataFrame(rows, columns=["station_id", *PLACE, "station_elevation_m", "trace_channel"])


def _read(source: SitesLike, required: Sequence[str], time_ns: int | None) -> pd.DataFrame:
    """The table under the standard names."""
    if isinstance(source, str | Path):
        source = Path(source)
        if file_format(source) == "xml":
            source = read_inventory(source)
    if isinstance(source, obspy.Inventory):
        source = _from_inventory(source, time_ns)
    if isinstance(source, Grid):
        source = source.to_dataframe()
    if not isinstance(source, Path | pd.DataFrame):
        raise InputError(
            f"Give sites as a file, a DataFrame, an Inventory or a Grid, not {type(source).__name__}."
        )
    return read_table(source, required, aliases=_ALIASES)


def _checked(table: pd.DataFrame, extra: Sequence[str] = ()) -> pd.DataFrame:
    if len(table) > MAX_SITES:
        raise InputError(f"There are {len(table):,} sites, over {MAX_SITES:,}; split them.")
    tally = Tally()
    columns = {name: limited_column(table, name, tally) for name in (*SITE_COLUMNS[1:5], *extra)}
    for name in PLACE:
        refuse_rows(table, name, np.isnan(columns[name]), "Every site needs its place.")
    columns["station_id"] = station_names(
        table[table.columns.difference(["location"])], "station_id"
    ).to_numpy()
    columns["trace_channel"] = text_column(table, "trace_channel").to_numpy()
    sites = pd.DataFrame(columns)[[*SITE_COLUMNS, *extra]]
    of_event = [name for name in table if name.startswith("source_")]
    used = [*sites, "network", *of_event, *_RESULT_COLUMNS]
    sites.attrs["notices"] = table_notices(table, used) + tally.notices
    return sites


def read_sites(source: SitesLike, time_ns: int | None = None) -> pd.DataFrame:
    """`SITE_COLUMNS`, in the order given, with NaN or "" for what is not known.

    `attrs["notices"]` says which columns were not used.
    """
    sites = _checked(_read(source, PLACE, time_ns))
    if sites.empty:
        raise InputError("There are no sites; give at least one row under the header.")
    return sites


def read_observations(source: pd.DataFrame | str | Path) -> pd.DataFrame:
    """As `read_sites`, with `pga_gal`, which is NaN where it was left blank."""
    table = _read(source, [*PLACE, "pga_gal"], None)
    if "source_id" in table and (count := table.source_id.replace("", np.nan).nunique()) > 1:
        raise InputError(f"The observations have {count} different source_id; keep the rows of one event.")
    return _checked(table, ["pga_gal"])


def sites_by_station(*tables: pd.DataFrame) -> pd.DataFrame:
    """Indexed by NET.STA in capitals. Each value comes from the first table that has it."""
    joined = pd.concat(tables, ignore_index=True)
    names = joined.station_id.str.upper().str.split(".").str[:2].str.join(".")
    return joined.groupby(names.rename(None)).first()
