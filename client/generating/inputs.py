"""What a waveform generator is given: its settings, the condition vector and an observed spectrogram."""

import numpy as np
from pydantic import BaseModel, ConfigDict

from quakeserve.client.generating.log_spectrogram import log_spectrogram
from quakeserve.common.coverage import Coverage
from quakeserve.common.geography import azimuth_deg, distance_km, wrap_longitude

CONDITION_VALUES = 11


class ConditionScales(BaseModel):
    """Each pair is an offset and a divisor. The defaults are the paper's, for southern California."""

    model_config = ConfigDict(extra="forbid", frozen=True)
    latitude_deg: tuple[float, float] = (32.0, 5.9)
    longitude_deg: tuple[float, float] = (-121.0, 6.9)
    distance_km: tuple[float, float] = (125.542401, 55.810322)
    depth_km: tuple[float, float] = (8.564146, 4.658161)
    magnitude: tuple[float, float] = (2.0, 6.4)


class GeneratorSettings(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)
    samples: int  # at 100 Hz
    lead_s: float  # a record begins this long before the origin
    paired: bool  # trained to turn another station's record into this one's
    scales: ConditionScales
    coverage: Coverage


def condition_vectors(events: np.ndarray, stations: np.ndarray, scales: ConditionScales) -> np.ndarray:
    """[n, 11]: station (3), epicentre (3), back-azimuth (2), distance, depth and magnitude.

    `events` [n, 4] is latitude, longitude, depth in km and magnitude; `stations` is [n, 2].
    """

    def scaled(values: np.ndarray, scale: tuple[float, float]) -> np.ndarray:
        return (values - scale[0]) / scale[1]

    def on_sphere(places: np.ndarray) -> list[np.ndarray]:
        west, span = scales.longitude_deg
        latitude = scaled(places[:, 0], scales.latitude_deg)
        longitude = wrap_longitude(places[:, 1] - west - span / 2) / span + 0.5
        return [np.cos(latitude) * np.cos(longitude), np.sin(latitude) * np.cos(longitude), np.sin(longitude)]

    back_azimuth = np.radians(azimuth_deg(stations, events[:, :2]))
    columns = [
        *on_sphere(stations),
        *on_sphere(events),
        np.cos(back_azimuth),
        np.sin(back_azimuth),
        scaled(distance_km(stations, events[:, :2]), scales.distance_km),
        scaled(events[:, 2], scales.depth_km),
        scaled(events[:, 3], scales.magnitude),
    ]
    return np.stack(columns, 1).astype(np.float32)


def record_spectrogram(velocity_m_s: np.ndarray) -> np.ndarray:
    """[3, samples] to [3, 64, frames]. A dead or missing component takes the mean of the others."""
    spectrogram, live = log_spectrogram(velocity_m_s), velocity_m_s.any(axis=1)
    if live.any():
        spectrogram[~live] = spectrogram[live].mean(0)
    return spectrogram
