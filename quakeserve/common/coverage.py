"""What a model saw in training, and the one check that keeps its answers within that.

Each family measures ranges on its training data and stores them in its settings. A client measures the same
quantities on a request, and gives no answer where `reasons_outside` gives a reason.
"""

from collections.abc import Mapping
from typing import Self, TypeAlias

import numpy as np
from numpy.typing import ArrayLike
from pydantic import BaseModel, ConfigDict

from quakeserve.common.errors import InputError
from quakeserve.common.geography import KM_PER_DEGREE, centre_of, distance_km, unit_vectors

Ranges: TypeAlias = dict[str, tuple[float, float]]  # the lowest and highest value of each quantity
UNBOUNDED = 1e30  # JSON has no infinity

_CELL_SIZES_DEG = (0.02, 0.05, 0.1, 0.25, 0.5, 1.0, 2.0)
_CELLS_ACROSS = 25
_REACH_CELLS = 1.5
# A model still answers this far beyond its training data, which is within a catalogue's errors.
_MAGNITUDE_MARGIN = 0.1
_DEPTH_MARGIN_KM, _DEPTH_MARGIN_SHARE = 2.0, 0.15  # whichever is larger
_DISTANCE_MARGIN = 1.05

NO_ARRIVAL = "no arrival stands out from the noise"
_RANGE = "is outside the model's range, {low:.4g} to {high:.4g}"
_REASONS = {
    "epicentre_gap_km": "the epicentre is outside the region that the model was trained on",
    "site_gap_km": "the site is outside the region that the model was trained on",
    "magnitude": f"the magnitude {_RANGE}",
    "depth_km": f"the depth {_RANGE} km",
    "distance_km": f"the distance {_RANGE} km",
    "vs30_mps": f"the Vs30 {_RANGE} m/s",
    "pga_gal": f"the PGA {_RANGE} gal",
    "arrival_ratio": NO_ARRIVAL,
    "onset_s": f"the onset {_RANGE} s into the window",
    "duration_s": "the signal lasts longer than those that the model was trained on",
    "frequency_hz": "the signal is of lower frequency than those that the model was trained on",
    "abruptness": "the onset is more abrupt than those that the model was trained on",
    "onset_misfit_s": "the times of the onsets do not fit the model's hypocentre",
    "peak_misfit_s": "the times of the peaks do not fit the model's hypocentre",
}


def reasons_outside(values: Mapping[str, ArrayLike], ranges: Ranges) -> np.ndarray:
    """For each row of `values`, the first quantity that is outside its range, in words, or else ""."""
    reasons = np.full(np.broadcast_shapes((1,), *map(np.shape, values.values())), "", object)
    for name in reversed([name for name in values if name in ranges]):
        value, (low, high) = np.atleast_1d(values[name]), ranges[name]
        reasons[~((low <= value) & (value <= high))] = _REASONS[name].format(low=low, high=high)
    return reasons


def counted_reasons(reasons: np.ndarray, outcome: str) -> list[str]:
    """A sentence for each reason, such as "2 of 5 `outcome`: the reason."."""
    distinct = sorted(set(reasons) - {""})
    return [f"{(reasons == one).sum():,} of {len(reasons):,} {outcome}: {one}." for one in distinct]


class Area(BaseModel):
    """The cells of a coarse grid that held training data. With no cells it covers the Earth."""

    model_config = ConfigDict(extra="forbid", frozen=True)
    cell_deg: float = 1.0
    cells: tuple[tuple[int, int], ...] = ()

    @classmethod
    def around(cls, places: np.ndarray) -> Self:
        span_deg = 2 * distance_km(places, centre_of(places)).max() / KM_PER_DEGREE
        size = min(_CELL_SIZES_DEG, key=lambda size: abs(size - span_deg / _CELLS_ACROSS))
        return cls(cell_deg=size, cells=np.unique(np.round(places / size).astype(int), axis=0).tolist())

    @property
    def reach_km(self) -> float:
        return _REACH_CELLS * self.cell_deg * KM_PER_DEGREE

    @property
    def centres(self) -> np.ndarray:
        return np.array(self.cells, float).reshape(-1, 2) * self.cell_deg

    def gap_km(self, places: np.ndarray) -> np.ndarray:
        """From each of `places` [n, 2] to the nearest cell's centre."""
        from scipy.spatial import KDTree

        if not self.cells:
            return np.zeros(len(places))
        return distance_km(
            places, self.centres[KDTree(unit_vectors(self.centres)).query(unit_vectors(places))[1]]
        )


class Coverage(BaseModel):
    """What a model saw in training."""

    model_config = ConfigDict(extra="forbid", frozen=True)
    events: Area = Area()
    sites: Area = Area()
    magnitude: tuple[float, float] = (-3.0, 10.0)
    depth_km: tuple[float, float] = (-10.0, 800.0)
    max_distance_km: float = 20_040.0

    @classmethod
    def of(cls, events: np.ndarray, sites: np.ndarray, one_area: bool = False) -> Self:
        """From records: `events` [n, 4] is latitude, longitude, depth and magnitude, `sites` [n, 2]."""
        areas = [np.concatenate([events[:, :2], sites])] * 2 if one_area else [events[:, :2], sites]
        return cls(
            events=Area.around(areas[0]),
            sites=Area.around(areas[1]),
            magnitude=(round(events[:, 3].min(), 2), round(events[:, 3].max(), 2)),
            depth_km=(round(events[:, 2].min(), 1), round(events[:, 2].max(), 1)),
            max_distance_km=round(distance_km(events[:, :2], sites).max(), 1),
        )

    @property
    def ranges(self) -> Ranges:
        depth_margin_km = max(_DEPTH_MARGIN_KM, _DEPTH_MARGIN_SHARE * (self.depth_km[1] - self.depth_km[0]))
        return {
            "epicentre_gap_km": (0, self.events.reach_km),
            "site_gap_km": (0, self.sites.reach_km),
            "magnitude": _widened(self.magnitude, _MAGNITUDE_MARGIN),
            "depth_km": _widened(self.depth_km, depth_margin_km),
            "distance_km": (0, _DISTANCE_MARGIN * self.max_distance_km),
        }

    def event_reasons(self, events: np.ndarray) -> np.ndarray:
        """Why the model cannot answer for each of `events` [n, 4], or ""."""
        gap_km = self.events.gap_km(events[:, :2])
        values = {"epicentre_gap_km": gap_km, "magnitude": events[:, 3], "depth_km": events[:, 2]}
        return reasons_outside(values, self.ranges)

    def site_reasons(self, epicentre: np.ndarray, sites: np.ndarray) -> np.ndarray:
        """Why the model cannot answer at each of `sites` [n, 2], or ""."""
        values = {"site_gap_km": self.sites.gap_km(sites), "distance_km": distance_km(epicentre, sites)}
        return reasons_outside(values, self.ranges)

    def require_event(self, event: np.ndarray, model: str) -> None:
        if reason := self.event_reasons(event[None])[0]:
            latitude, longitude, depth_km, magnitude = event
            raise InputError(
                f"{model} cannot answer for M {magnitude:.3g} at {latitude:g}, {longitude:g}, "
                f"{depth_km:g} km deep: {reason}. Check the event's values and their signs, or train a "
                "model on such events."
            )


def _widened(limits: tuple[float, float], margin: float) -> tuple[float, float]:
    return round(limits[0] - margin, 2), round(limits[1] + margin, 2)
