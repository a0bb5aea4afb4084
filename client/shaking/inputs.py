"""What a ground-motion model is given, and how it is asked about any number of sites."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Self

import numpy as np
import obspy
import pandas as pd
from pydantic import BaseModel, ConfigDict

from quakeserve.archives.archive import SETTLING_NS, Sources, sensors_by_station, station_window
from quakeserve.catalogues.event_tables import Earthquake
from quakeserve.client.model_source import model_settings
from quakeserve.common.coverage import Coverage, counted_reasons, reasons_outside
from quakeserve.common.errors import InputError
from quakeserve.common.geography import distance_km
from quakeserve.common.times import SECOND_NS
from quakeserve.runtime.manifest import Manifest, Runner
from quakeserve.stations.codes import Renames, StationIndex, split_station
from quakeserve.stations.inventory import Epochs
from quakeserve.stations.response import Response
from quakeserve.stations.sites import read_sites, sites_by_station
from quakeserve.waveforms.amplitudes import RATE_HZ, acceleration_gal, cut_window, horizontal_peak
from quakeserve.waveforms.segments import Segment

# The columns of `sites`. A row of `stations` has two more. Zero marks an unknown Vs30, sensor type or PGA.
LATITUDE, LONGITUDE, VS30, ELEVATION, HAS_ELEVATION, SENSOR_TYPE, PGA, HAS_WAVEFORM = range(8)
SITE_VALUES, STATION_VALUES = 6, 8
ACCELEROMETER, BROADBAND, SHORT_PERIOD = 1, 2, 3
REFERENCE_VS30_MPS = 760.0
VS30_MARGIN = 1.25  # a model answers this factor beyond its training range
FAULT_SIZE_KM = 4.5
NOMINAL_P_KM_S = 5.5
MAX_OBSERVATIONS = 2000

SITES_A_REQUEST = 2000  # bounds the memory; a site's answer does not depend on the others

# The strongest shaking is over this long after a wave of this speed has passed.
SLOW_WAVE_KM_S = 2.8
CODA_S = 10.0
LONGEST_SHAKING_S = 400.0
LEAST_RECORDED_SHARE = 0.9
MIN_TRIGGER_RATIO = 3.0
SUSPECT_LN_MEDIAN = 2.0
SUSPECT_LN_STATION = 4.0


class Equation(BaseModel):
    """ln PGA = a1 + a2 M + a3 (8.5 - M)^2 + a4 ln R + a5 ln(Vs30 / 760), the short form of ASK14.

    The default coefficients are the QuakeFormer paper's, for California.
    """

    model_config = ConfigDict(extra="forbid", frozen=True)
    coefficients: tuple[float, float, float, float, float] = (2.6011, 1.1556, -0.0495, -1.7799, 0.0227)
    default_vs30_mps: float = REFERENCE_VS30_MPS
    tau: float = 0.45  # between events
    phi: float = 0.7  # within an event

    def terms(self, events: np.ndarray, sites: np.ndarray) -> np.ndarray:
        """[n, 5] for `sites` [n, 6], and `events` [n, 4] or [4]."""
        magnitude = np.broadcast_to(events[..., 3], len(sites))
        squared_km2 = distance_km(events[..., :2], sites[:, :2]) ** 2 + events[..., 2] ** 2 + FAULT_SIZE_KM**2
        vs30_mps = np.where(sites[:, VS30] > 0, sites[:, VS30], self.default_vs30_mps)
        ln_range = np.log(squared_km2) / 2
        ln_vs30 = np.log(vs30_mps / REFERENCE_VS30_MPS)
        return np.stack([np.ones(len(sites)), magnitude, (8.5 - magnitude) ** 2, ln_range, ln_vs30], 1)

    def ln_pga(self, events: np.ndarray, sites: np.ndarray) -> np.ndarray:
        return self.terms(events, sites) @ self.coefficients

    @classmethod
    def fit(cls, events: np.ndarray, sites: np.ndarray, ln_pga: np.ndarray, event_ids: np.ndarray) -> Self:
        """By least squares, as in the paper."""
        known = sites[sites[:, VS30] > 0, VS30].astype(float)
        form = cls(default_vs30_mps=np.exp(np.log(known).mean()) if len(known) else REFERENCE_VS30_MPS)
        terms = form.terms(events, sites)
        coefficients = np.linalg.lstsq(terms, ln_pga, rcond=1e-9)[0]
        residuals = pd.Series(ln_pga - terms @ coefficients)
        event_terms = residuals.groupby(event_ids).transform("mean")
        return cls(
            coefficients=coefficients.tolist(),
            default_vs30_mps=form.default_vs30_mps,
            tau=max(event_terms.groupby(event_ids).first().std(ddof=0), 0.01),
            phi=max((residuals - event_terms).std(ddof=0), 0.01),
        )


class WaveformWindow(BaseModel):
    """Acceleration in gal at 100 Hz: around each station's P, or for early warning around the first P."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)
    before_s: float = 3.0
    after_s: float = 17.0

    @property
    def samples(self) -> int:
        return round((self.before_s + self.after_s) * RATE_HZ)


class ShakingSettings(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)
    early_warning: bool
    window: WaveformWindow | None  # None if the model takes no waveforms
    equation: Equation
    coverage: Coverage
    typical_event: tuple[float, float, float, float]  # the mean of those trained on
    largest_pga_gal: float  # of the records trained on
    vs30_mps: tuple[float, float] | None = None  # the range of those that have one

    def site_reasons(self, epicentre: np.ndarray, sites: np.ndarray) -> np.ndarray:
        """Why the model cannot answer at each of `sites` [n, 6 or more], or ""."""
        reasons = self.coverage.site_reasons(epicentre, sites[:, :2])
        if self.vs30_mps is None:
            return reasons
        limits = self.vs30_mps[0] / VS30_MARGIN, self.vs30_mps[1] * VS30_MARGIN
        of_ground = reasons_outside({"vs30_mps": sites[:, VS30]}, {"vs30_mps": limits})
        return np.where((reasons == "") & (sites[:, VS30] > 0), of_ground, reasons)


def sensor_type(channel: str) -> int:
    """From a SEED code such as HN or HHZ; 0 if it does not say."""
    code = channel.upper().ljust(2)
    band, sensor = code[0], code[1]
    if sensor in "NGL":
        return ACCELEROMETER
    return 0 if sensor not in "HP" else BROADBAND if band in "FCHB" else SHORT_PERIOD


def site_rows(table: pd.DataFrame) -> np.ndarray:
    """[n, 6] from the columns of a site table."""
    elevation_m = table.station_elevation_m.to_numpy(float)
    codes, channels = pd.factorize(table.trace_channel)
    columns = [
        table.station_latitude_deg,
        table.station_longitude_deg,
        np.nan_to_num(table.station_vs30_mps.to_numpy(float)),
        np.nan_to_num(elevation_m),
        np.isfinite(elevation_m),
        np.array([sensor_type(channel) for channel in channels], int)[codes],
    ]
    return np.stack(columns, 1).astype(np.float32)


def station_rows(
    sites: np.ndarray, pga_gal: np.ndarray | float, has_waveform: np.ndarray | bool
) -> np.ndarray:
    """[n, 8]. A row with neither a PGA nor a waveform is padding, which the model ignores."""
    rows = np.zeros((len(sites), STATION_VALUES), np.float32)
    rows[:, :SITE_VALUES], rows[:, PGA], rows[:, HAS_WAVEFORM] = sites, pga_gal, has_waveform
    return rows


def nominal_p_s(events: np.ndarray, places: np.ndarray) -> np.ndarray:
    """Seconds from the origin to the P, near enough to place a window."""
    return np.hypot(distance_km(events[..., :2], places[..., :2]), events[..., 2]) / NOMINAL_P_KM_S


# Asking a ground-motion model about any number of sites.


@dataclass(frozen=True)
class Evidence:
    """What is known of one earthquake, as the model takes it."""

    event: np.ndarray | None = None  # [4]; not for early warning
    stations: np.ndarray | None = None  # [n, 8]
    waveform: np.ndarray | None = None  # [n, 3, samples], in gal
    elapsed_s: float | None = None  # since the first P; only for early warning


def shaking_settings(manifest: Manifest) -> ShakingSettings:
    return model_settings(manifest, ShakingSettings, "ln_pga")


def predict(
    runner: Runner, settings: ShakingSettings, evidence: Evidence, sites: np.ndarray
) -> dict[str, np.ndarray]:
    """The model's outputs without their batch axis, for `sites` [n, 6]."""
    stations, waveform = evidence.stations, evidence.waveform
    if stations is None or not len(stations):
        stations = np.zeros((1, STATION_VALUES))  # no axis may be empty, so send padding
        waveform = None
    if len(stations) > MAX_OBSERVATIONS:
        raise InputError(
            f"{len(stations):,} observations are over the limit of {MAX_OBSERVATIONS:,}; thin them out."
        )
    given: dict[str, object]
    given = {"elapsed_s": [evidence.elapsed_s]} if settings.early_warning else {"event": evidence.event}
    given["stations"] = stations
    if settings.window is not None:
        given["waveform"] = (
            np.zeros((len(stations), 3, settings.window.samples)) if waveform is None else waveform
        )
    shared = {name: np.asarray(values, np.float32)[None] for name, values in given.items()}
    answers = [
        runner.run({**shared, "sites": sites[None, first : first + SITES_A_REQUEST].astype(np.float32)})
        for first in range(0, len(sites), SITES_A_REQUEST)
    ]
    by_site = {
        name: np.concatenate([answer[name][0] for answer in answers]) for name in ("ln_pga", "sigma_ln")
    }
    return {name: values[0] for name, values in answers[0].items()} | by_site


# Observed PGA and waveforms, turned into a model's stations. A bad station is left out with a warning.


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
            segments = [one for own in sensors.values() for one in own]
            if matches := index.find_name(name):
                site = site_rows(known.loc[[names[matches[0]]]])[0]
            elif position := next((one.position for one in segments if one.position), None):
                columns = ["latitude", "longitude", "elevation_m"]
                site = site_rows(read_sites(pd.DataFrame([position], columns=columns)))[0]
            else:
                notices.append(
                    f"{name} is left out: it is in neither the inventory nor the sites' station_id."
                )
                continue
            kinds = {sensor: _stated_type(sensor.code, own) for sensor, own in sensors.items()}
            reason = ""
            # KiK-net's sensor 1 is down a borehole.
            for sensor in sorted(sensors, key=lambda one: (kinds[one] != ACCELEROMETER, one.code == "1")):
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
                site[SENSOR_TYPE] = kinds[sensor]
                found += 1
                yield site, window.motion
                break
            else:
                notices.append(f"{name} is left out: {reason}.")
        if not found:
            raise InputError(f"None of the waveforms can be used. {notices[before]}")


def _stated_type(code: str, segments: list[Segment]) -> int:
    """By the sensor's code, or else by the unit that its files state."""
    is_acceleration = any(
        one.gain and one.gain.response and one.gain.response.derivative == 2 for one in segments
    )
    return sensor_type(code) or (ACCELEROMETER if is_acceleration else 0)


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
