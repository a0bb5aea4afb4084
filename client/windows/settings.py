"""What a client must know to feed a model that answers for whole windows, at one station or several."""

from typing import Any

import numpy as np
from pydantic import BaseModel, ConfigDict, Field

from quakeserve.common.coverage import UNBOUNDED, Ranges
from quakeserve.common.geography import displaced, offsets_km
from quakeserve.waveforms.signal_shape import MIN_ARRIVAL_RATIO, SignalShape, signal_shape

WITH_ARRIVAL: Ranges = {"arrival_ratio": (MIN_ARRIVAL_RATIO, UNBOUNDED)}


class Region(BaseModel):
    """The area that a multi-station model was trained for. Positions are km east and north of its centre."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)

    latitude: float = Field(ge=-90, le=90)
    longitude: float = Field(ge=-180, le=360)
    radius_km: float = Field(gt=0, le=5000)  # stations farther out are not used

    def to_km(self, latitude: np.ndarray, longitude: np.ndarray) -> np.ndarray:
        """[..., 2] in the azimuthal equidistant projection, which has no seam at 180 degrees."""
        places = np.stack([latitude, longitude], -1)
        return np.stack(offsets_km((self.latitude, self.longitude), places), -1)

    def to_degrees(self, east_km: float, north_km: float) -> tuple[float, float]:
        """Latitude and longitude."""
        latitude, longitude = displaced((self.latitude, self.longitude), east_km, north_km)
        return float(latitude), float(longitude)

    def nearest_stations(self, position_km: np.ndarray, count: int) -> np.ndarray:
        """Indices of up to `count` stations inside the region, nearest to its centre first."""
        range_km = np.hypot(position_km[:, 0], position_km[:, 1])
        order = np.argsort(range_km, kind="stable")
        return order[range_km[order] <= self.radius_km][:count]


class WindowSettings(BaseModel):
    """Settings of a model that returns `embedding`, `class_probability` or `hypocentre_km`.

    Without a `region` it takes `waveform` [batch, 3, window_samples]. With one it takes `station_waveforms`
    [batch, stations, 3, window_samples], all starting at one time, and `station_position_km`
    [batch, stations, 3]: east, north and elevation. A station whose samples are all zero is padding.
    """

    model_config = ConfigDict(extra="forbid", frozen=True)

    sampling_rate_hz: float = Field(default=100.0, gt=0)
    window_samples: int = Field(gt=0)
    lead_s: float = Field(ge=0)  # a window starts this long before the event's time
    classes: tuple[str, ...] = ()  # in the order of `class_probability`
    vertical_only: bool = False
    region: Region | None = None
    min_stations: int = Field(default=3, ge=1)
    max_stations: int = Field(default=8, ge=1)
    # `depth_km` or `magnitude`, if it did not beat its trivial baseline. Clients leave it blank.
    withheld_outputs: tuple[str, ...] = ()
    caveat: str = ""  # a limit of these weights, which clients give as a warning with every answer
    # The signals that it was trained on: for each class, or under "" for a model of several stations.
    ranges: dict[str, Ranges] = {}
    # A constant guess's mean error in `depth_km` and `magnitude`, on the validation events.
    constant_errors: dict[str, float] = {}

    def ranges_of(self, name: str = "") -> Ranges:
        """A model that stores no ranges still needs an arrival, unless its answer is noise."""
        return self.ranges.get(name, {} if name.lower() == "noise" else WITH_ARRIVAL)

    def shape_of(self, waveform: np.ndarray) -> SignalShape:
        """Of the components of `waveform` [3, samples] that the model reads."""
        return signal_shape(waveform[:1] if self.vertical_only else waveform, self.sampling_rate_hz)

    def as_json(self) -> dict[str, Any]:
        """Without what was not measured, since a client refuses a setting that it does not know."""
        unused = {name for name in ("ranges", "constant_errors") if not getattr(self, name)}
        return self.model_dump(mode="json", exclude=unused)
