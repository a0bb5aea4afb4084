"""The times, stations and sensors that a job asks for, and those that an input holds."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field

from quakeserve.common.errors import InputError
from quakeserve.common.times import EARLIEST_NS, LATEST_NS, SECOND_NS, TimeLike, format_time, time_range_ns
from quakeserve.stations.codes import (
    ChannelId,
    Names,
    Renames,
    RenamesLike,
    code_matches,
    split_list,
    split_station,
)
from quakeserve.stations.sensors import SensorId

_NAMES_SHOWN = 12


@dataclass(frozen=True)
class Selection:
    """`stations` holds patterns for STA, NET.STA or NET.STA.LOC. `channels` is an order of preference.

    Both are matched against the names that `renames` gives.
    """

    start_ns: int = EARLIEST_NS
    end_ns: int = LATEST_NS
    stations: tuple[str, ...] = ()
    channels: tuple[str, ...] = ()
    renames: Renames = field(default_factory=Renames)

    def __post_init__(self) -> None:
        for pattern in self.stations:
            if pattern.count(".") > 2:
                raise InputError(f"{pattern!r} is not a station; write STA, NET.STA or NET.STA.LOC.")
        for pattern in self.channels:
            if re.fullmatch("..[ZNE123]", pattern.upper()):
                raise InputError(f"Channels are chosen by sensor; write {pattern[:2]} instead of {pattern}.")

    @classmethod
    def parse(
        cls,
        start: TimeLike | None = None,
        end: TimeLike | None = None,
        stations: Names = None,
        channels: Names = None,
        rename: RenamesLike = None,
    ) -> "Selection":
        """From the arguments as users write them."""
        return cls(
            *time_range_ns(start, end), split_list(stations), split_list(channels), Renames.parse(rename)
        )

    def has_station(self, channel: ChannelId) -> bool:
        return not self.stations or any(station_matches(channel, pattern) for pattern in self.stations)

    def rank(self, sensor_code: str) -> int | None:
        """The place of a sensor such as HH in the order of preference, or None if it is not wanted."""
        for rank, pattern in enumerate(self.channels or ("*",)):
            if code_matches(sensor_code, pattern) or code_matches(sensor_code + "?", pattern):
                return rank
        return None


def station_matches(channel: ChannelId, pattern: str) -> bool:
    """As in `StationIndex`, data with no network code answer to their station's name in any network."""
    network, station, location = split_station(pattern)
    if network is None:
        return code_matches(channel.station, station) or (
            "_" in station and code_matches(f"{channel.network}_{channel.station}", station)
        )
    return (
        code_matches(channel.station, station)
        and (code_matches(channel.network, network) or (not channel.network and "*" not in station))
        and (location is None or code_matches(channel.location, location))
    )


class Holdings:
    """The stations, sensors and times of an input, for telling a user why a selection is empty."""

    def __init__(self) -> None:
        self._extents_ns: dict[SensorId, tuple[int, int]] = {}

    def __bool__(self) -> bool:
        return bool(self._extents_ns)

    def add(self, sensor_id: SensorId, start_ns: int, end_ns: int) -> None:
        first_ns, last_ns = self._extents_ns.get(sensor_id, (start_ns, end_ns))
        self._extents_ns[sensor_id] = min(first_ns, start_ns), max(last_ns, end_ns)

    def describe_miss(self, selection: Selection) -> str:
        """What was asked for and what there is, to follow "There are no waveforms"."""
        asked = []
        if selection.stations:
            asked.append(f"of {_some(selection.stations)}")
        if selection.channels:
            asked.append(f"on {_some(selection.channels)}")
        if selection.start_ns > EARLIEST_NS:
            asked.append(f"from {_to_second(selection.start_ns)}")
        if selection.end_ns < LATEST_NS:
            asked.append(f"before {_to_second(selection.end_ns)}")
        # If the stations are there, it is their sensors and times that the user needs to see.
        matching = [one for one in self._extents_ns if selection.has_station(ChannelId(*one))]
        shown = matching or list(self._extents_ns)
        stations = sorted({one.station_id.removesuffix(".") for one in shown})
        sensors = sorted({one.code or "(unnamed)" for one in shown})
        start_ns = min(self._extents_ns[one][0] for one in shown)
        end_ns = max(self._extents_ns[one][1] for one in shown)
        return (
            f"{' '.join(asked) or 'that can be used'}. The input has {_some(stations)}, on {_some(sensors)}, "
            f"between {_to_second(start_ns)} and {_to_second(end_ns)}."
        )


def _some(names: Collection[str]) -> str:
    more = f" and {len(names) - _NAMES_SHOWN:,} more" if len(names) > _NAMES_SHOWN else ""
    return ", ".join(list(names)[:_NAMES_SHOWN]) + more


def _to_second(time_ns: int) -> str:
    return format_time(time_ns + SECOND_NS // 2)[:19] + "Z"
