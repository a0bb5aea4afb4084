"""Gathering the windows of one event at several stations, with the stations' positions."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from obspy import Inventory

from quakeserve.client.windows.event_windows import Window, WindowReader
from quakeserve.client.windows.settings import WindowSettings
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice
from quakeserve.common.times import format_time
from quakeserve.waveforms.positions import StationPositions
from quakeserve.waveforms.signal_shape import MIN_ARRIVAL_RATIO, SignalShape

# Rough speeds will do, since a model's ranges are measured with the same ones.
P_KM_S, S_KM_S = 5.8, 3.3


@dataclass(frozen=True, eq=False)
class StationSet:
    time_ns: int
    stations: list[str]
    waveforms: np.ndarray  # [stations, 3, samples]
    position_km: np.ndarray  # [stations, 3]


def event_shape(
    waveforms: np.ndarray, position_km: np.ndarray, hypocentre_km: np.ndarray | None, settings: WindowSettings
) -> dict[str, float]:
    """What a model's ranges limit: medians over the stations with an arrival, of which there must be two."""
    shapes = np.array([settings.shape_of(waveform) for waveform in waveforms])  # [stations, quantities]
    ratio = float(np.sort(shapes[:, 0])[-2:][0])
    if ratio < MIN_ARRIVAL_RATIO:
        return {"arrival_ratio": ratio}
    is_clear = shapes[:, 0] >= MIN_ARRIVAL_RATIO
    clear = dict(zip(SignalShape._fields, shapes[is_clear].T, strict=True))
    if hypocentre_km is not None:
        path_km = np.linalg.norm(position_km[is_clear] * [1, 1, -1] - hypocentre_km, axis=1)
        origins_s = clear["onset_s"] - path_km / P_KM_S
        origin_s = np.median(origins_s)
        clear["onset_misfit_s"] = np.abs(origins_s - origin_s)
        clear["peak_misfit_s"] = np.abs(clear["peak_s"] - path_km / S_KM_S - origin_s)
    return {name: float(np.median(values)) for name, values in clear.items()} | {"arrival_ratio": ratio}


def _preference(window: Window) -> tuple[bool, int, float, str]:
    """Of a station's sensors: a seismometer before an accelerometer, then the more complete."""
    is_accelerometer = window.sensor_id.code[1:] in ("N", "G")
    return is_accelerometer, -len(window.components), -window.coverage, str(window.sensor_id)


class _Sites:
    def __init__(self, reader: WindowReader, inventory: Inventory) -> None:
        if reader.settings.region is None:
            raise InputError("This model reads one station at a time.")
        self.reader = reader
        self.region = reader.settings.region
        self.positions = StationPositions(inventory)

    def position_km(self, name: str, time_ns: int) -> np.ndarray | None:
        site = self.positions.at(name, time_ns)
        if site is None:
            reason = "not in the inventory at this time, so it has no position"
        else:
            flat_km = self.region.to_km(np.array(site.latitude), np.array(site.longitude))
            if np.hypot(*flat_km) <= self.region.radius_km:
                return np.append(flat_km, np.nan_to_num(site.elevation_m) / 1000)
            reason = (
                f"outside the model's region, {self.region.radius_km:g} km round latitude "
                f"{self.region.latitude:.2f}, longitude {self.region.longitude:.2f} (train one for yours)"
            )
        self.reader.notices.append(Notice("skipped", name, reason))
        return None

    def gather(self, start_ns: int, windows: list[Window]) -> Iterator[StationSet]:
        settings = self.reader.settings
        time_ns = start_ns + self.reader.lead_ns
        best = {".".join(one.sensor_id[:2]).upper(): one for one in sorted(windows, key=_preference)[::-1]}
        placed = {name: km for name in sorted(best) if (km := self.position_km(name, time_ns)) is not None}
        if len(placed) < settings.min_stations:
            reason = f"{len(placed)} usable stations, where the model needs {settings.min_stations}"
            self.reader.notices.append(Notice("skipped", f"event at {format_time(time_ns)}", reason))
            return
        names = list(placed)
        position_km = np.array(list(placed.values()), np.float32)
        chosen = self.region.nearest_stations(position_km, settings.max_stations)
        names = [names[index] for index in chosen]
        yield StationSet(
            time_ns, names, np.stack([best[name].waveform for name in names]), position_km[chosen]
        )


def station_sets(reader: WindowReader, inventory: Inventory) -> Iterator[StationSet]:
    """In time order. Only the events of the hours being read are held in memory."""
    sites = _Sites(reader, inventory)
    settled_ns = None
    pending: dict[int, list[Window]] = {}
    for window in reader:
        if window.settled_ns != settled_ns:
            settled_ns = window.settled_ns
            for start_ns in sorted(
                start for start in pending if start + reader.length_ns < window.settled_ns
            ):
                yield from sites.gather(start_ns, pending.pop(start_ns))
        pending.setdefault(window.start_ns, []).append(window)
    for start_ns in sorted(pending):
        yield from sites.gather(start_ns, pending[start_ns])
