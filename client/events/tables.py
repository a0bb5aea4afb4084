"""The event table and the table of arrivals."""

from collections.abc import Collection
from dataclasses import fields
from typing import NamedTuple, Self

import numpy as np
import pandas as pd

from quakeserve.client.events.hypocentres import DEPTH, LATITUDE, LONGITUDE, TIME, Solution
from quakeserve.client.events.magnitudes import Attenuation, network_magnitudes, station_magnitudes
from quakeserve.common.times import SECOND_NS
from quakeserve.waveforms.picks import COLUMNS, Pick

_TIME = "datetime64[ns, UTC]"
EVENT_COLUMNS: dict[str, type | str] = {
    "event_id": str,
    "time": _TIME,
    "latitude": float,
    "longitude": float,
    "depth_km": float,
    "magnitude": float,
    "picks": int,
    "rms_s": float,
    "azimuthal_gap_deg": float,
    "horizontal_error_km": float,
    "depth_error_km": float,
    "time_error_s": float,
    "stations": int,
    "nearest_station_km": float,
    "magnitude_type": str,
    "magnitude_stations": int,
    "magnitude_spread": float,
}
ARRIVAL_COLUMNS: dict[str, type | str] = {
    "event_id": str,
    **{
        name: str if "str" in str(field.type) else float
        for name, field in zip(COLUMNS, fields(Pick), strict=True)
    },
    "time": _TIME,
    "clipped": bool,
    "residual_s": float,
    "weight": float,
    "epicentral_distance_km": float,
    "azimuth_deg": float,
    "delay_s": float,
    "station_magnitude": float,
    "model": str,
    "pick_id": str,
}
_DECIMALS = {
    **dict.fromkeys(("latitude", "longitude"), 5),
    **dict.fromkeys(("rms_s", "time_error_s", "residual_s", "weight", "delay_s"), 3),
    **dict.fromkeys(("depth_km", "horizontal_error_km", "depth_error_km", "nearest_station_km"), 2),
    **dict.fromkeys(("magnitude", "magnitude_spread", "station_magnitude", "epicentral_distance_km"), 2),
    **dict.fromkeys(("azimuthal_gap_deg", "azimuth_deg"), 1),
}
_ELLIPSE_68_PERCENT = 1.515  # its semi-axes, in standard deviations


class EventTables(NamedTuple):
    """Events in time order, and their arrivals in the same order."""

    events: pd.DataFrame
    arrivals: pd.DataFrame

    @classmethod
    def empty(cls) -> Self:
        return cls(
            *(pd.DataFrame(columns=list(kinds)).astype(kinds) for kinds in (EVENT_COLUMNS, ARRIVAL_COLUMNS))
        )

    @classmethod
    def join(cls, parts: Collection[Self]) -> Self:
        events = pd.concat([part.events for part in parts]).sort_values("time", kind="stable")
        arrivals = pd.concat([part.arrivals for part in parts])
        rows = pd.Index(events["event_id"]).get_indexer(arrivals["event_id"])
        arrivals = arrivals.take(np.lexsort((arrivals["time"].astype("int64"), rows)))
        return cls(events.reset_index(drop=True), arrivals.reset_index(drop=True))

    def split(self, time_ns: int) -> tuple[Self, Self]:
        """The events before a time, and the rest."""
        early = self.events["time"].astype("int64") < time_ns
        of_early = self.arrivals["event_id"].isin(self.events["event_id"][early])
        kind = type(self)
        return kind(self.events[early], self.arrivals[of_early]), kind(
            self.events[~early], self.arrivals[~of_early]
        )


def event_tables(
    arrivals: pd.DataFrame,
    solution: Solution,
    zero_ns: int,
    attenuation: Attenuation,
    taken_ids: Collection[str],
) -> EventTables:
    """`arrivals` are placed picks, with `event`: a row of the solution, whose times count from `zero_ns`."""
    if arrivals.empty:
        return EventTables.empty()
    hypocentres = solution.hypocentres
    fit = solution.fit
    arrivals = arrivals.reset_index(drop=True).assign(
        residual_s=fit.residual_s,
        weight=solution.weight,
        delay_s=arrivals["delay_s"].to_numpy() + fit.stretch_s,
        epicentral_distance_km=fit.distance_km,
        azimuth_deg=fit.azimuth_deg,
    )
    event = arrivals["event"].to_numpy()
    range_km = np.hypot(fit.distance_km, hypocentres[event, DEPTH] - arrivals["sensor_depth_km"].to_numpy())
    arrivals["station_magnitude"], is_vertical = station_magnitudes(arrivals, range_km, attenuation)

    by_event = arrivals.groupby("event")
    times = pd.to_datetime(zero_ns + np.round(hypocentres[:, TIME] * SECOND_NS).astype("int64"), utc=True)
    times = times.round("ms")
    widest_km2 = np.linalg.eigvalsh(solution.covariance[:, :2, :2])[:, -1]
    events = network_magnitudes(arrivals, is_vertical).assign(
        event_id=_event_ids(times, taken_ids),
        time=times,
        latitude=hypocentres[:, LATITUDE],
        longitude=hypocentres[:, LONGITUDE],
        depth_km=hypocentres[:, DEPTH],
        picks=by_event.size(),
        rms_s=np.sqrt((arrivals["residual_s"] ** 2).groupby(event).mean()),
        azimuthal_gap_deg=_gaps_deg(event, fit.azimuth_deg),
        horizontal_error_km=_ELLIPSE_68_PERCENT * np.sqrt(widest_km2),
        depth_error_km=np.sqrt(solution.covariance[:, DEPTH, DEPTH]),
        time_error_s=np.sqrt(solution.covariance[:, TIME, TIME]),
        stations=by_event["station_index"].nunique(),
        nearest_station_km=by_event["epicentral_distance_km"].min(),
    )
    arrivals["event_id"] = events["event_id"].to_numpy()[event]
    arrivals["time"] = pd.to_datetime(arrivals["time_ns"], utc=True)
    return EventTables(_finished(events, EVENT_COLUMNS), _finished(arrivals, ARRIVAL_COLUMNS))


def _finished(table: pd.DataFrame, kinds: dict[str, type | str]) -> pd.DataFrame:
    return table[list(kinds)].astype(kinds).round(_DECIMALS)


def _event_ids(times: pd.DatetimeIndex, taken_ids: Collection[str]) -> list[str]:
    """From origin times, so that separate runs over separate days never share one."""
    ids = []
    taken = set(taken_ids)
    for stem in times.strftime("qs%Y%m%dT%H%M%S.%f").str[:-3]:
        event_id = stem
        number = 1
        while event_id in taken:
            number += 1
            event_id = f"{stem}-{number}"
        taken.add(event_id)
        ids.append(event_id)
    return ids


def _gaps_deg(event: np.ndarray, azimuth_deg: np.ndarray) -> np.ndarray:
    """[event] the widest angle with no station. `event` is in order."""
    azimuth_deg = azimuth_deg[np.lexsort((azimuth_deg, event))]
    firsts = np.flatnonzero(np.diff(event, prepend=-1))
    lasts = np.r_[firsts[1:], len(event)] - 1
    following_deg = np.roll(azimuth_deg, -1)
    following_deg[lasts] = azimuth_deg[firsts] + 360
    return np.maximum.reduceat(following_deg - azimuth_deg, firsts)
