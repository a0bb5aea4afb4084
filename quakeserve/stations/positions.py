"""Where an inventory's stations and sensors stood, through time."""

import math
from itertools import pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

from quakeserve.common.times import LATEST_NS, SECOND_NS
from quakeserve.stations.codes import StationIndex, clean_codes, split_station
from quakeserve.stations.inventory import InventoryLike, epoch_ns, read_inventory

if TYPE_CHECKING:
    import pandas as pd

_ELEVATIONS_M = (-11_100.0, 9_000.0)  # beyond these, a number stands for "unknown"
_MAX_DEPTH_M = 13_000.0


class Position(NamedTuple):
    latitude: float
    longitude: float
    elevation_m: float  # of the ground, NaN if it is not known
    depth_m: float = 0.0  # of the sensor, below the ground

    @property
    def sensor_elevation_m(self) -> float:
        """Ground of unknown elevation is taken to be at sea level."""
        return (0.0 if math.isnan(self.elevation_m) else self.elevation_m) - self.depth_m


class PositionEpoch(NamedTuple):
    start_ns: int
    end_ns: int
    position: Position


class StationPositions:
    """Names are NET.STA for a station and NET.STA.LOC for a sensor, matched as the data's codes are.

    A sensor that the inventory does not list stands where its station does.
    """

    def __init__(self, inventory: InventoryLike) -> None:
        stations: dict[tuple[str, ...], list[PositionEpoch]] = {}
        sensors: dict[tuple[str, ...], list[PositionEpoch]] = {}
        self._channels: dict[tuple[str, ...], set[str]] = {}
        for network in read_inventory(inventory):
            for station in network:
                key = clean_codes(network.code, station.code, "", "")[:2]
                own = _epoch(station, None)
                stations.setdefault(key, []).extend(own)
                for channel in station:
                    codes = clean_codes(*key, channel.location_code, channel.code)
                    sensors.setdefault(codes[:3], []).extend(_epoch(channel, station))
                    self._channels.setdefault(key, set()).add(codes.channel)
                if not station.channels:
                    sensors.setdefault((*key, ""), []).extend(own)
        self._epochs = {key: _disjoint(own) for key, own in (stations | sensors).items() if own}
        self._stations = StationIndex[tuple[str, ...]](key for key in self._epochs if len(key) == 2)
        self._sensors = StationIndex[tuple[str, ...]](key for key in self._epochs if len(key) == 3)
        self.stations = sorted(".".join(key) for key in self._epochs if len(key) == 2)
        self.sensors = sorted(".".join(key) for key in self._epochs if len(key) == 3)

    def epochs(self, name: str) -> list[PositionEpoch]:
        """In order, without overlaps. There is one for a station that never moved or closed."""
        network, station, location = split_station(name)
        keys: list[tuple[str, ...]] = (
            [] if location is None else self._sensors.find(network, station, location)
        )
        keys = keys or self._stations.find(network, station)
        return self._epochs[keys[0]] if keys else []

    def at(self, name: str, time_ns: int | None = None, or_nearest: bool = False) -> Position | None:
        """The position at a time, or the latest without one.

        Args:
            name: NET.STA or NET.STA.LOC.
            time_ns: Nanoseconds since 1970.
            or_nearest: If the inventory has no epoch at that time, use the nearest instead of giving None.
        """
        epochs = self.epochs(name)
        if not epochs:
            return None
        when_ns = LATEST_NS if time_ns is None else time_ns
        nearest = min(epochs, key=lambda epoch: max(epoch.start_ns - when_ns, when_ns - epoch.end_ns + 1))
        is_listed = nearest.start_ns <= when_ns <= nearest.end_ns
        return nearest.position if is_listed or or_nearest or time_ns is None else None

    def channels(self, name: str) -> set[str]:
        """The codes of all the channels that a station has had."""
        keys = self._stations.find(*split_station(name)[:2])
        return {code for key in keys for code in self._channels.get(key, ())}

    def to_dataframe(self) -> "pd.DataFrame":
        """A row for each NET.STA.LOC and epoch. `elevation_m` is the sensor's."""
        import pandas as pd

        rows = [
            (name, position.latitude, position.longitude, position.sensor_elevation_m, start_ns, end_ns)
            for name in self.sensors
            for start_ns, end_ns, position in self.epochs(name)
        ]
        return pd.DataFrame(
            rows, columns=["id", "latitude", "longitude", "elevation_m", "start_ns", "end_ns"]
        )


def _epoch(node: Any, station: Any) -> list[PositionEpoch]:
    """Of a station, or of a channel of `station`. Empty when no position is given."""
    place = node if _is_placed(node) or station is None else station
    if not _is_placed(place):
        return []
    depth_m = float(getattr(node, "depth", None) or 0.0)
    depth_m = depth_m if abs(depth_m) < _MAX_DEPTH_M else 0.0
    elevation_m = _elevation_m(place)
    start_ns, end_ns = epoch_ns(node)
    if station is not None:
        # The standard gives a channel its sensor's elevation, but many networks repeat the ground's.
        ground_m = _elevation_m(station)
        if math.isnan(elevation_m) or abs(elevation_m + depth_m - ground_m) < abs(depth_m) / 2:
            elevation_m = ground_m
        # A channel with no dates of its own lasts as long as its station.
        start_ns = epoch_ns(station)[0] if node.start_date is None else start_ns
        end_ns = epoch_ns(station)[1] if node.end_date is None else end_ns
    position = Position(float(place.latitude), float(place.longitude), elevation_m, depth_m)
    return [PositionEpoch(start_ns, end_ns, position)] if end_ns > start_ns else []


def _is_placed(node: Any) -> bool:
    """Formats without coordinates, such as RESP, are read as 0, 0."""
    return bool(node.latitude or node.longitude)


def _elevation_m(node: Any) -> float:
    is_known = node.elevation is not None and _ELEVATIONS_M[0] < node.elevation < _ELEVATIONS_M[1]
    return float(node.elevation) if is_known else math.nan


def _disjoint(epochs: list[PositionEpoch]) -> list[PositionEpoch]:
    """Of overlapping epochs, the one that began last is in force."""
    epochs = sorted(set(epochs))
    joined: list[PositionEpoch] = []
    for start_ns, end_ns in pairwise(sorted({time_ns for epoch in epochs for time_ns in epoch[:2]})):
        in_force = [epoch.position for epoch in epochs if epoch.start_ns <= start_ns < epoch.end_ns]
        if not in_force and end_ns - start_ns <= SECOND_NS:  # an epoch often ends at 23:59:59
            in_force = [joined[-1].position]
        if not in_force:
            continue
        if joined and joined[-1].end_ns == start_ns and joined[-1].position == in_force[-1]:
            start_ns = joined.pop().start_ns
        joined.append(PositionEpoch(start_ns, end_ns, in_force[-1]))
    return joined
