"""Where each pick was made, which sensors are one station, and the scales of the search that follow."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from quakeserve.common.errors import InputError
from quakeserve.common.geography import (
    EARTH_RADIUS_KM,
    centre_of,
    displaced,
    distance_km,
    offsets_km,
    unit_vectors,
)
from quakeserve.common.notices import Notice
from quakeserve.stations.codes import code_key, split_station
from quakeserve.stations.positions import StationPositions

MAX_STATIONS = 5000
MAX_RADIUS_KM = 1500.0  # beyond it, flat maps and crustal phases no longer serve
FEWEST_STATIONS = 3
FEWEST_PICKS = 5  # one more than a hypocentre's unknowns
_SAME_STATION_KM = 0.5
_DIAMETER_KM = 2 * EARTH_RADIUS_KM
_EQUATOR_KM = 6378.137  # WGS 84
_ECCENTRICITY_SQUARED = 0.00669438
_SITE_COLUMNS = ["name", "start_ns", "latitude", "longitude", "sensor_km", "ground_km"]
_LIMITS = {
    "min_picks": (FEWEST_PICKS, 1000),
    "tolerance_s": (0.01, 10),
    "max_depth_km": (1, 700),
    "margin_km": (0, 1000),
    "min_probability": (0, 1),
    "threads": (1, 1024),
}


class PickSpan(NamedTuple):
    count: int  # type: ignore[assignment]  # zero for picks that are yet to come
    first_ns: int
    last_ns: int


class Stations:
    """The stations that have picks. A station's sensors count as one, and a station that moved counts as two.

    A site is a sensor's position during one epoch. A point is km east and north on a stereographic map.

    Attributes:
        names: [station] NET.STA.
        places: [station, 2] latitude and longitude.
        points_km: [station, 2].
        sensor_km: [station] the depth below sea level of its first sensor.
        ground_km: [station] that of the ground.
        sites: A row for each site.
    """

    def __init__(self, spans: Mapping[str, PickSpan], positions: StationPositions) -> None:
        """`spans` is by NET.STA.LOC."""
        self.notices: list[Notice] = []
        rows = [row for name, span in sorted(spans.items()) for row in self._sites(name, span, positions)]
        sites = pd.DataFrame(rows, columns=_SITE_COLUMNS).astype(dict.fromkeys(_SITE_COLUMNS[2:], float))
        sites = self._without_remote(sites.astype({"name": str, "start_ns": "int64"}))
        sites["station_index"] = _station_indices(sites)
        stations = sites.drop_duplicates("station_index")
        if len(stations) > MAX_STATIONS:
            raise InputError(
                f"The picks are from {len(stations):,} stations, over {MAX_STATIONS:,}; split them."
            )
        self.names = stations["name"].map(station_name).to_numpy()
        self.places = stations[["latitude", "longitude"]].to_numpy()
        self.sensor_km = stations["sensor_km"].to_numpy()
        self.ground_km = stations["ground_km"].to_numpy()
        self._centre = centre_of(self.places) if len(stations) else (0.0, 0.0)
        # The ellipsoid's radii of curvature there, east and north, over the sphere's.
        narrowing = 1 - _ECCENTRICITY_SQUARED * math.sin(math.radians(self._centre[0])) ** 2
        self._radii = np.array([1, (1 - _ECCENTRICITY_SQUARED) / narrowing]) / math.sqrt(narrowing)
        self._radii *= _EQUATOR_KM / EARTH_RADIUS_KM
        self.points_km = self.points_of(self.places)
        self.tree = KDTree(self.points_km)

        places = sites[["latitude", "longitude"]].to_numpy()
        points_km = self.points_of(places)
        northward = self.points_of(displaced(places, 0.0, 0.1)) - points_km
        north_deg = np.degrees(np.arctan2(*northward.T))  # on the map
        sites = sites.assign(east_km=points_km[:, 0], north_km=points_km[:, 1], north_deg=north_deg)
        self.sites = sites.sort_values("start_ns")

    def __len__(self) -> int:
        return len(self.names)

    def points_of(self, places: np.ndarray) -> np.ndarray:
        offsets = np.column_stack(offsets_km(self._centre, places)) * self._radii
        angle = np.maximum(np.linalg.norm(offsets, axis=1, keepdims=True), 1e-9) / _DIAMETER_KM
        return offsets * np.tan(angle) / angle

    def places_of(self, points_km: np.ndarray) -> np.ndarray:
        tangent = np.maximum(np.linalg.norm(points_km, axis=1, keepdims=True), 1e-9) / _DIAMETER_KM
        return displaced(self._centre, *(points_km * np.arctan(tangent) / tangent / self._radii).T)

    def ground_at(self, points_km: np.ndarray) -> np.ndarray:
        """[point] the ground's depth, as the nearest stations show it. Far from them it is no hilltop's."""
        apart_km, nearest = self.tree.query(points_km, range(1, min(4, len(self)) + 1))
        ground_km = self.ground_km[nearest]
        between_km = np.average(ground_km, axis=1, weights=(apart_km + 1e-6) ** -2)
        remoteness = 1 - np.exp(-((apart_km[:, 0] / 30) ** 2))
        return between_km + remoteness * (ground_km.max(axis=1) - between_km)

    def outside_km(self, points_km: np.ndarray) -> np.ndarray:
        """[point] how far it is beyond the rectangle round the stations."""
        inside_km = np.clip(points_km, self.points_km.min(axis=0), self.points_km.max(axis=0))
        return np.linalg.norm(points_km - inside_km, axis=1)

    def place(self, picks: pd.DataFrame) -> pd.DataFrame:
        """Picks in time order, with their sites' columns. Those that have no site are left out."""
        placed = pd.merge_asof(
            picks, self.sites, left_on="time_ns", right_on="start_ns", left_by="station", right_by="name"
        )
        placed = placed[placed["name"].notna()].drop(columns=["name", "start_ns"])
        return placed.astype({"station_index": int})

    def _sites(self, name: str, span: PickSpan, positions: StationPositions) -> list[tuple[object, ...]]:
        """Rows of _SITE_COLUMNS. Between epochs, the earlier position holds."""
        epochs = positions.epochs(name)
        if not epochs:
            picks = f"{span.count:,} picks" if span.count else "picks"
            reason = f"its {picks} are left out, as it is not in `inventory`"
            self.notices.append(Notice("skipped", name, reason))
            return []
        if span.count and (span.first_ns < epochs[0].start_ns or span.last_ns > epochs[-1].end_ns):
            reason = "it has picks outside its dates in `inventory`; they get the position nearest in time"
            self.notices.append(Notice("warning", name, reason))
        earlier = [epoch for epoch in epochs if epoch.start_ns <= span.first_ns] or epochs[:1]
        later = [epoch for epoch in epochs[len(earlier) :] if epoch.start_ns <= span.last_ns]
        starts_ns = [span.first_ns, *(epoch.start_ns for epoch in later)]
        places = [epoch.position for epoch in (earlier[-1], *later)]
        rows: list[tuple[object, ...]] = []
        for start_ns, place in zip(starts_ns, places, strict=True):
            sensor_km = -place.sensor_elevation_m / 1000
            ground_km = sensor_km - place.depth_m / 1000
            rows.append((name, start_ns, place.latitude, place.longitude, sensor_km, ground_km))
        return rows

    def _without_remote(self, table: pd.DataFrame) -> pd.DataFrame:
        if table.empty:
            return table
        places = table[["latitude", "longitude"]].to_numpy()
        vectors = unit_vectors(places)
        middle = places[np.argmax(vectors @ np.median(vectors, axis=0))]
        apart_km = distance_km(middle, places)
        remote = table["name"].isin(table["name"][apart_km > MAX_RADIUS_KM])
        for name in table["name"][remote].unique():
            reason = (
                f"its picks are left out, as it is over {MAX_RADIUS_KM:,.0f} km from the middle of the "
                "network; check its position, or associate each region alone"
            )
            self.notices.append(Notice("skipped", name, reason))
        return table[~remote].reset_index(drop=True)


def map_scale(east_km: np.ndarray, north_km: np.ndarray) -> np.ndarray:
    """The chord between two places is their distance on the map, times this at each."""
    return 1 / np.sqrt(1 + (east_km**2 + north_km**2) / _DIAMETER_KM**2)


def arc_km(chord_km: np.ndarray) -> np.ndarray:
    return chord_km * (1 + chord_km**2 / (6 * _DIAMETER_KM**2))


def sensor_name(name: str) -> str:
    """NET.STA.LOC, from any spelling."""
    network, station, location = split_station(name)
    return f"{network or ''}.{station}.{location or ''}"


def station_name(name: str) -> str:
    return name.rpartition(".")[0].lstrip(".")


def _station_indices(table: pd.DataFrame) -> np.ndarray:
    """Sites with one station code, close together, would otherwise confirm each other's noise."""
    indices = np.empty(len(table), int)
    known: dict[str, dict[int, tuple[float, float]]] = {}
    count = 0
    for row, (name, *place) in enumerate(table[["name", "latitude", "longitude"]].itertuples(index=False)):
        namesakes = known.setdefault(code_key(split_station(name)[1]), {})
        near = [index for index, other in namesakes.items() if distance_km(place, other) < _SAME_STATION_KM]
        if near:
            indices[row] = near[0]
        else:
            indices[row] = count
            namesakes[count] = (place[0], place[1])
            count += 1
    return indices


@dataclass(frozen=True)
class SearchSettings:
    """The values that an association used.

    Attributes:
        stations: How many stations had picks and a position.
        width_km: The diagonal of the rectangle that holds them.
        spacing_km: The median distance from a station to its fourth nearest neighbour.
        min_picks: The fewest picks that make an event.
        tolerance_s: How far a pick may be from its predicted time.
        max_depth_km: The deepest hypocentre, below sea level.
        margin_km: How far beyond the stations' rectangle events are looked for.
    """

    stations: int
    width_km: float
    spacing_km: float
    min_picks: int
    tolerance_s: float
    max_depth_km: float
    margin_km: float

    def __str__(self) -> str:
        return (
            f"{self.stations} stations, {self.width_km:g} km across and {self.spacing_km:g} km apart: "
            f"at least {self.min_picks} picks within {self.tolerance_s:g} s, down to "
            f"{self.max_depth_km:g} km and up to {self.margin_km:g} km outside the network"
        )


def fineness(width_km: float) -> float:
    """What multiplies the fixed part of every error. Small arrays record higher frequencies."""
    return min(max(width_km / 12, 0.05), 1.0)


def check_choices(**choices: float | None) -> None:
    for name, value in choices.items():
        low, high = _LIMITS[name]
        if value is not None and not low <= value <= high:
            raise InputError(f"`{name}` is {value:g}; give a value from {low:g} to {high:g}.")


def choose_settings(
    stations: Stations,
    min_picks: int | None = None,
    tolerance_s: float | None = None,
    max_depth_km: float | None = None,
    margin_km: float | None = None,
) -> SearchSettings:
    """Values that are given are kept."""
    count = len(stations)
    # A string of sensors in one borehole has a size too.
    points_km = np.column_stack([stations.points_km, stations.sensor_km])
    width_km = max(math.hypot(*np.ptp(points_km, axis=0)), 0.05)
    # The smallest event that can be located reaches about five stations.
    spacing_km = max(float(np.median(KDTree(points_km).query(points_km, min(5, count))[0][:, -1])), 0.01)

    if min_picks is None:
        min_picks = min(6, 2 * count - 1)
    if tolerance_s is None:  # a picker's larger errors, and 4% of an S wave's time over the spacing
        tolerance_s = round(min(0.6 * fineness(width_km) + 0.012 * spacing_km, 4.0), 2)
    if max_depth_km is None:
        max_depth_km = round(min(max(10 * width_km, 20) + max(stations.sensor_km.max(), 0), 700))
    if margin_km is None:
        margin_km = round(min(max(2 * width_km, 20), 500))
    if max_depth_km < stations.sensor_km.max() + 1:
        raise InputError(
            f"`max_depth_km` is {max_depth_km:g}, but a sensor is {stations.sensor_km.max():.1f} km below "
            "sea level; give a depth at least 1 km below every sensor."
        )
    width_km, spacing_km = (round(one, 1 if one > 2 else 2) for one in (width_km, spacing_km))
    return SearchSettings(count, width_km, spacing_km, min_picks, tolerance_s, max_depth_km, margin_km)
