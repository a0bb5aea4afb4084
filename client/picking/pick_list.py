"""The result of picking a stream, and the station tables that other associators take with it."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, overload

import numpy as np

from quakeserve.archives.selection import Selection
from quakeserve.catalogues.picks import PHASES, Creator, Pick, made_by
from quakeserve.common import geography
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice, count_of
from quakeserve.common.times import TimeLike, to_ns
from quakeserve.stations.codes import ChannelId, code_matches
from quakeserve.stations.inventory import InventoryLike
from quakeserve.stations.positions import Position, StationPositions

if TYPE_CHECKING:
    import pandas as pd
    from obspy import Catalog

_SHOWN = 3

SAME_SITE_KM = 0.1  # a new survey may shift a station this far


class PickList(Sequence[Pick]):
    """Picks in time order, with what was skipped and why.

    Args:
        picks: The picks, in any order.
        notices: What was skipped, failed or was picked with a doubt.
        seconds: The length of the data that were picked, summed over sensors.
        model: The model's name, for those picks that name none.
        no_data_reason: Why there were no data to pick, if there were none.
    """

    def __init__(
        self,
        picks: Iterable[Pick] = (),
        notices: Iterable[Notice] = (),
        seconds: float = 0.0,
        model: str = "",
        no_data_reason: str | None = None,
    ) -> None:
        self._picks = sorted(made_by(picks, model) if model else picks, key=Pick.sort_key)
        self._notices = list(dict.fromkeys(notices))
        self.seconds = seconds
        self.model = model
        self._no_data_reason = no_data_reason

    @property
    def skipped(self) -> list[Notice]:
        """Files, channels and sensors that were not picked, or not in full."""
        return [notice for notice in self._notices if notice.kind != "warning"]

    @property
    def warnings(self) -> list[Notice]:
        """Notices about data that were picked all the same."""
        return [notice for notice in self._notices if notice.kind == "warning"]

    @property
    def empty_reason(self) -> str | None:
        """Why there are no picks, or None if there are some."""
        if self._picks:
            return None
        if self.seconds:
            return f"nothing in {self.seconds:.0f} s of data reached the thresholds or matched the selection"
        if self.skipped:
            return "; ".join(map(str, self.skipped[:_SHOWN]))
        return (
            self._no_data_reason or "there are no data, or none in the times, stations and channels selected"
        )

    def select(
        self,
        *,
        station: str | None = None,
        channel: str | None = None,
        phase: str | None = None,
        min_probability: float = 0.0,
        start: TimeLike | None = None,
        end: TimeLike | None = None,
    ) -> "PickList":
        """The picks that meet every condition given.

        Args:
            station: STA, NET.STA or NET.STA.LOC, or several with commas. It may hold `*` and `?`.
            channel: A channel code, which may hold `*` and `?`.
            phase: "P" or "S".
            min_probability: The least probability to keep.
            start: The earliest time to keep, in UTC.
            end: The time before which picks are kept.
        """
        if phase is not None and phase.upper() not in PHASES:
            raise InputError(f"The phase is P or S, not {phase!r}.")
        selection = Selection.parse(start, end, station)
        return self._with(
            pick
            for pick in self._picks
            if selection.start_ns <= pick.time_ns < selection.end_ns
            and pick.probability >= min_probability
            and (phase is None or pick.phase == phase.upper())
            and (channel is None or code_matches(pick.channel, channel))
            and selection.has_station(ChannelId(*pick.codes, pick.channel))
        )

    def to_dataframe(self) -> "pd.DataFrame":
        """The pick table, with `time` as UTC timestamps."""
        from quakeserve.catalogues.pick_frames import pick_frame

        return pick_frame(self._picks)

    def to_pyocto(self) -> "pd.DataFrame":
        """The table that PyOcto's `associate` takes, with one pick for each station and arrival."""
        from quakeserve.catalogues.pick_frames import pyocto_frame

        return pyocto_frame(self._picks)

    def to_gamma(self) -> "pd.DataFrame":
        """The table that GaMMA's `association` takes. It has `amp` only if every pick has an amplitude."""
        from quakeserve.catalogues.pick_frames import gamma_frame
        from quakeserve.catalogues.pick_writing import warn_of_missing_amplitudes

        warn_of_missing_amplitudes(self._picks, "gamma")
        return gamma_frame(self._picks)

    def to_catalog(self) -> "Catalog":
        """An ObsPy catalogue with one placeholder event, which holds the picks and their amplitudes."""
        from quakeserve.catalogues.xml_writing import to_catalog

        return to_catalog(self._picks)

    def write(
        self,
        path: str | Path,
        format: str | None = None,
        *,
        agency: str | None = None,
        author: str | None = None,
    ) -> None:
        """Write a file, which replaces any other of that name only once it is complete.

        Args:
            path: The file. Its suffix names the format: .csv, .jsonl, .parquet, .xml (QuakeML) or .scml.
            format: "csv", "jsonl", "parquet", "quakeml", "scml", "pyocto" or "gamma", whatever the suffix.
            agency: The agency that the XML formats name in their creation info.
            author: The author that they name, in place of "quakeserve".
        """
        from quakeserve.catalogues.pick_writing import write_picks

        write_picks(self._picks, Path(path), format, Creator(agency, author))

    def _with(self, picks: Iterable[Pick]) -> "PickList":
        return PickList(picks, self._notices, self.seconds, self.model, self._no_data_reason)

    @overload
    def __getitem__(self, index: int) -> Pick: ...

    @overload
    def __getitem__(self, index: slice) -> "PickList": ...

    def __getitem__(self, index: int | slice) -> "Pick | PickList":
        return self._with(self._picks[index]) if isinstance(index, slice) else self._picks[index]

    def __iter__(self) -> Iterator[Pick]:
        return iter(self._picks)

    def __len__(self) -> int:
        return len(self._picks)

    def __eq__(self, other: object) -> bool:
        return self._picks == list(other) if isinstance(other, PickList | list) else NotImplemented

    def __repr__(self) -> str:
        p_count = sum(pick.phase == "P" for pick in self._picks)
        heading = f"{count_of(len(self), 'pick')} ({p_count} P, {len(self) - p_count} S)"
        lines = [heading if self._picks else f"No picks: {self.empty_reason}"]
        if len(self) > 2 * _SHOWN + 1:
            lines += [*map(str, self._picks[:_SHOWN]), "...", *map(str, self._picks[-_SHOWN:])]
        else:
            lines += map(str, self._picks)
        if self._picks or self.seconds:
            lines += [f"{notice.kind}: {notice}" for notice in self._notices[:_SHOWN]]
        if len(self._notices) > _SHOWN:
            lines.append(f"{len(self._notices) - _SHOWN} more in .skipped and .warnings")
        return "\n  ".join(lines)


def pyocto_stations(inventory: InventoryLike, time: TimeLike | None = None) -> "pd.DataFrame":
    """The station table that PyOcto's `transform_stations` takes.

    Args:
        inventory: An ObsPy inventory, or StationXML files.
        time: When the picks were made. It must be given if a station has moved by more than 100 m.

    Returns:
        A row for each NET.STA.LOC, with `id`, `latitude`, `longitude`, and the sensor's `elevation` in m.
    """
    import pandas as pd

    positions = StationPositions(inventory)
    time_ns = None if time is None else to_ns(time)
    rows = []
    moved = []
    for name in positions.sensors:
        if position := positions.at(name, time_ns, or_nearest=True):
            rows.append((name, position.latitude, position.longitude, position.sensor_elevation_m))
            if any(_apart_km(position, epoch.position) > SAME_SITE_KM for epoch in positions.epochs(name)):
                moved.append(name)
    if not rows:
        raise InputError("The inventory gives no station's position; request it as StationXML.")
    if moved and time is None:
        raise InputError(f"{', '.join(moved)} moved; give the `time` of the picks.")
    return pd.DataFrame(rows, columns=["id", "latitude", "longitude", "elevation"])


def _apart_km(one: Position, other: Position) -> float:
    rise_km = (one.sensor_elevation_m - other.sensor_elevation_m) / 1000
    return float(np.hypot(geography.distance_km(one[:2], other[:2]), rise_km))


def gamma_stations(
    inventory: InventoryLike, origin: tuple[float, float] | None = None, time: TimeLike | None = None
) -> "pd.DataFrame":
    """The station table that GaMMA's `association` takes.

    Args:
        inventory: An ObsPy inventory, or StationXML files.
        origin: The latitude and longitude at which x and y are zero; the network's centre by default.
        time: When the picks were made, as for `pyocto_stations`.

    Returns:
        The table of `pyocto_stations` with `x(km)` east, `y(km)` north and `z(km)` down, in an azimuthal
        equidistant projection. `attrs["origin"]` holds the origin.
    """
    frame = pyocto_stations(inventory, time)
    places = frame[["latitude", "longitude"]].to_numpy()
    if origin is None:
        mean_direction = np.exp(1j * np.radians(frame["longitude"])).mean()
        origin = float(frame["latitude"].mean()), float(np.angle(mean_direction, deg=True))
    distance_km = geography.distance_km(origin, places)
    azimuth = np.radians(geography.azimuth_deg(origin, places))
    frame["x(km)"] = distance_km * np.sin(azimuth)
    frame["y(km)"] = distance_km * np.cos(azimuth)
    frame["z(km)"] = -frame["elevation"] / 1000
    frame.attrs["origin"] = origin
    return frame
