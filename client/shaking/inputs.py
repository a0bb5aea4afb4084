"""What a ground-motion model is given: its settings, the fitted equation, and rows of sites and stations."""

from typing import Self

import numpy as np
import pandas as pd
from pydantic import BaseModel, ConfigDict

from quakeserve.common.coverage import Coverage, reasons_outside
from quakeserve.common.geography import distance_km
from quakeserve.waveforms.ground_motion import RATE_HZ

# The columns of `sites`. A row of `stations` has two more. Zero marks an unknown Vs30, sensor type or PGA.
LATITUDE, LONGITUDE, VS30, ELEVATION, HAS_ELEVATION, SENSOR_TYPE, PGA, HAS_WAVEFORM = range(8)
SITE_VALUES, STATION_VALUES = 6, 8
ACCELEROMETER, BROADBAND, SHORT_PERIOD = 1, 2, 3
REFERENCE_VS30_MPS = 760.0
VS30_MARGIN = 1.25  # a model answers this factor beyond its training range
FAULT_SIZE_KM = 4.5
NOMINAL_P_KM_S = 5.5
MAX_OBSERVATIONS = 2000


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
