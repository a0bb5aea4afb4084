"""Predicted shaking at sites, and its files."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TextIO

import numpy as np
import pandas as pd

from quakeserve.common.atomic import atomic_path
from quakeserve.common.figures import save_figure
from quakeserve.common.geography import wrap_longitude
from quakeserve.common.outputs import is_picture, require_suffix
from quakeserve.common.tables import write_table
from quakeserve.common.tally import count_of
from quakeserve.waveforms.earthquakes import Earthquake
from quakeserve.waveforms.sites import PLACE, Grid

TABLE_SUFFIXES = (".csv", ".geojson", ".json")
_SIGNIFICANT_DIGITS = 5
_ROWS_AT_ONCE = 50_000


@dataclass(frozen=True, eq=False, repr=False)
class Shaking:
    """The peak ground acceleration (PGA) that `Client.shaking` predicts at each site.

    Attributes:
        event: The earthquake that was given. In early warning it is the model's estimate, whose depth is
            only a typical one.
        task: "forecast", "interpolation" or "early warning".
        stations: The observing stations that were used, as [n, 3]: latitude, longitude and PGA in gal,
            which is 0 where it is not known.
        warnings: What was left out or blank, and why.
        model: The model's name.
        grid: The grid, if the sites were one.
        station_names: A name for each row of `stations`, which is empty where none was given.
    """

    _table: pd.DataFrame
    event: Earthquake
    task: str
    stations: np.ndarray
    warnings: list[str]
    model: str
    grid: Grid | None = None
    station_names: tuple[str, ...] = ()

    def __len__(self) -> int:
        return len(self._table)

    def __repr__(self) -> str:
        event, pga_gal = self.event, self._table.pga_gal
        sites = count_of(int(pga_gal.count()), "site")
        estimated = "an estimated " if self.task == "early warning" else ""
        return (
            f"{self.task.capitalize()} for {estimated}M {event.magnitude:.1f} "
            f"at {event.latitude_deg:.3f}, {event.longitude_deg:.3f}"
            + (f", from {count_of(len(self.stations), 'station')}" if len(self.stations) else "")
            + f": PGA {pga_gal.min():.3g} to {pga_gal.max():.3g} gal at {sites}"
        )

    def to_dataframe(self) -> pd.DataFrame:
        """A row a site, in the order given. `pga_gal` is the median; `sigma_ln` is the spread of its ln.

        Both are NaN at a site outside the model's range, and `reason` then says why.
        """
        return self._table.copy()

    def write(self, path: str | Path) -> None:
        """Write a file atomically.

        Args:
            path: Ends in .csv, in .geojson or .json, or for a map in .png, .pdf or .svg.
        """
        path = Path(path)
        require_suffix(path, *TABLE_SUFFIXES, pictures=True)
        if is_picture(path):
            from quakeserve.client.shaking.maps import shaking_map

            stations = self.stations, self.station_names
            save_figure(shaking_map(self._table, self.grid, self.event, *stations, repr(self)), path)
            return
        write = self.write_csv if path.suffix.lower() == ".csv" else self.write_geojson
        with atomic_path(path) as scratch, scratch.open("w", encoding="utf-8", newline="") as file:
            write(file)

    def _for_files(self) -> pd.DataFrame:
        """Rounded, and in early warning with the estimate on each row."""
        table = self._table.assign(
            pga_gal=[float(f"{pga:.{_SIGNIFICANT_DIGITS}g}") for pga in self._table.pga_gal]
        )
        if self.task != "early warning":
            return table
        return table.assign(
            source_latitude_deg=round(self.event.latitude_deg, 4),
            source_longitude_deg=round(self.event.longitude_deg, 4),
            source_magnitude=round(self.event.magnitude, 2),
        )

    def write_csv(self, file: TextIO) -> None:
        """Write the table as CSV.

        Args:
            file: An open text file.
        """
        write_table(self._for_files(), file)

    def write_geojson(self, file: TextIO) -> None:
        """Write a FeatureCollection of points, with the event and the warnings as further members.

        Args:
            file: An open text file.
        """
        event = {name: round(value, 4) for name, value in vars(self.event).items() if name != "origin_ns"}
        head = {"model": self.model, "task": self.task, "event": event, "warnings": self.warnings}
        file.write(json.dumps({"type": "FeatureCollection", **head})[:-1] + ', "features": [\n')
        table = self._for_files()
        table[PLACE[1]] = wrap_longitude(table[PLACE[1]]).round(7)
        for first in range(0, len(table), _ROWS_AT_ONCE):
            rows = table.iloc[first : first + _ROWS_AT_ONCE].to_dict("records")
            separator = ",\n" if first else ""
            file.write(separator + ",\n".join(json.dumps(_feature(row)) for row in rows))
        file.write("\n]}\n")


def _feature(row: dict[str, Any]) -> dict[str, Any]:
    point = {"type": "Point", "coordinates": [row.pop(PLACE[1]), row.pop(PLACE[0])]}
    properties = {name: None if value == "" or value != value else value for name, value in row.items()}
    return {"type": "Feature", "geometry": point, "properties": properties}
