"""Observed PGA and waveforms, turned into a model's stations. A bad station is left out with a warning."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
import obspy
import pandas as pd

from quakeserve.client.shaking.inputs import (
    ACCELEROMETER,
    PGA,
    SENSOR_TYPE,
    ShakingSettings,
    WaveformWindow,
    nominal_p_s,
    sensor_type,
    site_rows,
    station_rows,
)
from quakeserve.client.shaking.requests import Evidence
from quakeserve.common.coverage import Coverage, counted_reasons, reasons_outside
from quakeserve.common.errors import InputError
from quakeserve.common.geography import distance_km
from quakeserve.common.times import SECOND_NS
from quakeserve.waveforms.archive import Sources
from quakeserve.waveforms.codes import Renames, StationIndex, split_station
from quakeserve.waveforms.earthquakes import Earthquake
from quakeserve.waveforms.ground_motion import RATE_HZ, acceleration_gal, cut_window, horizontal_peak
from quakeserve.waveforms.inventory import Epochs
from quakeserve.waveforms.response import Response
from quakeserve.waveforms.sites import read_sites, sites_by_station
from quakeserve.waveforms.station_windows import SETTLING_NS, sensors_by_station, station_window

# The strongest shaking is over this long after a wave of this speed has passed.
SLOW_WAVE_KM_S = 2.8
CODA_S = 10.0
LONGEST_SHAKING_S = 400.0
LEAST_RECORDED_SHARE = 0.9
MIN_TRIGGER_RATIO = 3.0
SUSPECT_LN_MEDIAN = 2.0
SUSPECT_LN_STATION = 4.0


@dataclass(frozen=True)
class Recordings:
    """`inventory`, or else a row of `sites` named NET.STA, says where each station is."""

    waveforms: Sources
    inventory: obspy.Inventory | None
    units: Response | None
    sites: pd.DataFrame
    renames: Renames | None = None

    def windows(
        self,
        start_ns: int,
        until_ns: int,
        samples_at: Callable[[np.ndarray], int],
        keep_clipped: bool,
        notices: list[str],
    ) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """Each station's row of `sites` and its acceleration, from an accelerometer if it has one.

        A clipped record gives no PGA, but for a warning it is the best evidence of strong shaking.
        """
        if self.inventory is None and self.units is None:
            raise InputError("Waveforms need a gain: give `inventory`, or `units` if they are ground motion.")
        stations, failures = sensors_by_station(self.waveforms, start_ns, until_ns + 1, self.renames)
        notices += failures
        listed = [] if self.inventory is None else [read_sites(self.inventory, start_ns)]
        known = sites_by_station(*listed, self.sites[self.sites.station_id != ""])
        epochs = None if self.inventory is None else Epochs(self.inventory, self.renames)
        names = {_codes(name): name for name in known.index}
        index = StationIndex(names)
        found = 0
        before = len(notices)
        for name, sensors in stations.items():
            matches = index.find_name(name)
            if not matches:
                notices.append(
                    f"{name} is left out: it is in neither the inventory nor the sites' station_id."
                )
                continue
            site = site_rows(known.loc[[names[matches[0]]]])[0]
            reason = ""
            for sensor in sorted(sensors, key=lambda one: sensor_type(one.code) != ACCELEROMETER):
                own = None if epochs is None else epochs.of(sensor, start_ns - SETTLING_NS, until_ns + 1)
                try:
                    window = station_window(
                        sensors[sensor],
                        start_ns,
                        samples_at(site),
                        acceleration_gal,
                        own,
                        self.units,
                        until_ns,
                    )
                except InputError as error:
                    reason = str(error)
                    continue
                if window.recorded_share[1:].min() <= LEAST_RECORDED_SHARE:
                    reason = "it lacks two horizontals that cover the time needed"
                    continue
                if window.clipped and not keep_clipped:
                    reason = "its record is clipped"
                    continue
                if window.clipped:
                    notices.append(f"{sensor} looks clipped, so the shaking near it may be underestimated.")
                notices += [f"{sensor}: {notice}." for notice in window.notices]
                site[SENSOR_TYPE] = sensor_type(sensor.code)
                found += 1
                yield site, window.motion
                break
            else:
                notices.append(f"{name} is left out: {reason}.")
        if not found:
            raise InputError(f"None of the waveforms can be used. {notices[before]}")


def _codes(name: str) -> tuple[str, str]:
    network, station, _ = split_station(name)
    return network or "", station


def from_table(observed: pd.DataFrame, notices: list[str]) -> np.ndarray:
    usable = observed[observed.pga_gal > 0]
    if usable.empty:
        notices.append("No observation has a pga_gal above zero, so none is used.")
    elif len(usable) < len(observed):
        notices.append(f"{len(observed) - len(usable)} observations with no pga_gal above zero are left out.")
    return station_rows(site_rows(usable), usable.pga_gal.to_numpy(), False)


def from_complete_records(
    recordings: Recordings, earthquake: Earthquake, window: WaveformWindow | None, notices: list[str]
) -> tuple[np.ndarray, np.ndarray | None]:
    """Stations with the PGA measured from their records, and their windows if the model takes them."""
    if earthquake.origin_ns is None:
        raise InputError("Waveforms need the event's origin time; give `origin_time`, or use QuakeML.")
    event = earthquake.values
    lead_s = window.before_s if window else 0.0

    def samples_at(site: np.ndarray) -> int:
        shaking_s = np.hypot(distance_km(event[:2], site[:2]), event[2]) / SLOW_WAVE_KM_S + CODA_S
        window_s = nominal_p_s(event, site) + window.after_s if window else 0.0
        return round((lead_s + min(max(shaking_s, window_s), LONGEST_SHAKING_S)) * RATE_HZ)

    start_ns = earthquake.origin_ns - round(lead_s * SECOND_NS)
    until_ns = earthquake.origin_ns + round(LONGEST_SHAKING_S * SECOND_NS)
    rows, windows = [], []
    for site, motion in recordings.windows(start_ns, until_ns, samples_at, False, notices):
        rows.append(station_rows(site[None], horizontal_peak(motion), window is not None))
        if window:
            windows.append(cut_window(motion, int(nominal_p_s(event, site) * RATE_HZ), window.samples))
    return np.concatenate(rows), np.array(windows) if window else None


def from_first_seconds(
    recordings: Recordings,
    first_p_ns: int,
    elapsed_s: float,
    window: WaveformWindow,
    coverage: Coverage,
    notices: list[str],
) -> Evidence:
    start_ns, until_ns = (
        first_p_ns + round(seconds * SECOND_NS) for seconds in (-window.before_s, elapsed_s)
    )
    found = recordings.windows(start_ns, until_ns, lambda site: window.samples, True, notices)
    sites, windows = map(np.array, zip(*found, strict=True))
    reasons = reasons_outside({"site_gap_km": coverage.sites.gap_km(sites[:, :2])}, coverage.ranges)
    notices += counted_reasons(reasons, "stations are left out")
    sites, windows = sites[reasons == ""], windows[reasons == ""]
    # A fraction of a second of signal is too short for `has_arrival`, but here its time is known.
    peaks = np.abs(windows).max(1)  # [stations, samples]
    noise = peaks[:, : round(window.before_s * RATE_HZ / 2)].max(1, initial=0)
    if not (peaks.max(1) > MIN_TRIGGER_RATIO * noise).any():
        raise InputError(
            f"No station in the model's region has an arrival within {elapsed_s:g} s of `first_p`. "
            "Check that time, or give more `seconds`."
        )
    return Evidence(None, station_rows(sites, 0.0, True), windows, elapsed_s)


def plausible(
    stations: np.ndarray, event: np.ndarray, settings: ShakingSettings, notices: list[str]
) -> np.ndarray:
    """Which of `stations` may be used. Wrong units or one faulty station would bend the whole map."""
    reasons = settings.site_reasons(event[:2], stations)
    notices += counted_reasons(reasons, "observations are left out")
    if not (is_near := reasons == "").any():
        return is_near
    residuals = np.log(stations[:, PGA]) - settings.equation.ln_pga(event, stations)
    # The equation votes too, so that of two stations it is clear which is the odd one.
    is_odd = is_near & (np.abs(residuals - np.median([*residuals[is_near], 0])) > SUSPECT_LN_STATION)
    kept = residuals[is_near & ~is_odd]
    median = np.median(kept if len(kept) else residuals[is_near])
    if not len(kept) or abs(median) > SUSPECT_LN_MEDIAN + 1 / len(kept):
        raise InputError(
            f"The observations are {np.exp(median):.2g} times what is usual for this event. "
            "Are they in gal (cm/s2), and of this event?"
        )
    if (odd := np.flatnonzero(is_odd)).size:
        notices.append(
            f"{odd.size} observations are left out: they differ from the rest by over "
            f"{np.exp(SUSPECT_LN_STATION):.0f} times, the first at {stations[odd[0], 0]:.4f}, "
            f"{stations[odd[0], 1]:.4f}."
        )
    return is_near & ~is_odd
