"""Velocity models, given or guessed, and tables of their travel times."""

import math
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, Self, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from quakeserve.common.geography import EARTH_RADIUS_KM

VelocityLike: TypeAlias = str | Path | pd.DataFrame

DEEPEST_KM = 720.0
DEFAULT_VP_VS = 1.73

# A wave's number is odd for S. P and S are first arrivals, g stays in the crust, and n reaches the mantle.
WAVES = {"P": 0, "S": 1, "Pg": 2, "Sg": 3, "Pb": 2, "Sb": 3, "Pn": 4, "Sn": 5}
WAVE_COUNT = 6
_MANTLE_VP_KM_S = 7.3

# The tops of the thin layers that stand for a gradient, below its first node.
_THIN_TOPS_KM = np.r_[0:4:0.5, 4:20:1, 20:50:1.5, 50:100:5, 100:701:25]
# An ordinary continental crust that grades into the mantle: km below the ground, Vp and Vp/Vs.
_GUESS = np.array(
    [
        (0, 4.9, 1.73),
        (2, 5.5, 1.73),
        (5, 5.9, 1.73),
        (10, 6.1, 1.73),
        (18, 6.35, 1.73),
        (26, 6.7, 1.73),
        (32, 7.3, 1.75),
        (38, 7.85, 1.77),
        (46, 8.03, 1.78),
        (120, 8.08, 1.79),
        (210, 8.3, 1.83),
        (400, 9.0, 1.85),
        (420, 9.4, 1.85),
        (700, 10.6, 1.82),
    ]
)
# How far a real Earth may be from that, as standard deviations of logarithms: the speed round each of
# _CHANGED_AT_KM, the depth of everything, Vp/Vs, and Vp/Vs again near the surface.
GUESS_SPREADS = np.array([0.2, 0.08, 0.06, 0.05, 0.015, 0.2, 0.03, 0.05])
_CHANGED_AT_KM = (0, 4, 10, 22, 38)

_DISTANCE_STEP = 0.025  # of a table, as a fraction of the distance
_DEPTH_STEP = 0.08
_SLOWNESS_STEP = 0.002
_SENSOR_STEP_KM = 0.5
_MAX_SENSOR_LEVELS = 10


@dataclass(frozen=True)
class VelocityModel:
    """Layers of constant velocity. The first has no top, and the last no bottom."""

    depth_km: tuple[float, ...]  # each layer's top, below sea level
    vp_km_s: tuple[float, ...]
    vs_km_s: tuple[float, ...]
    name: str = "custom"

    @classmethod
    def from_nodes(cls, depth_km: ArrayLike, vp_km_s: ArrayLike, vs_km_s: ArrayLike, name: str) -> Self:
        """Velocities that change linearly between depths, as thin layers. A depth given twice is a step."""
        nodes_km = np.asarray(depth_km, float)
        tops_km = np.union1d((nodes_km[0] + _THIN_TOPS_KM).round(3), nodes_km[1:][np.diff(nodes_km) == 0])
        middles_km = (tops_km + np.r_[tops_km[1:], tops_km[-1]]) / 2
        vp, vs = (np.interp(middles_km, nodes_km, np.asarray(one)).round(4) for one in (vp_km_s, vs_km_s))
        is_new = np.r_[True, (np.diff(vp) != 0) | (np.diff(vs) != 0)]
        return cls(tuple(tops_km[is_new]), tuple(vp[is_new]), tuple(vs[is_new]), name)

    def to_dataframe(self) -> pd.DataFrame:
        return pd.DataFrame({"depth_km": self.depth_km, "vp_km_s": self.vp_km_s, "vs_km_s": self.vs_km_s})


def guessed_model(ground_km: float = 0.0, change: np.ndarray | None = None) -> VelocityModel:
    """The default, hung from the ground's depth. `change` is in the terms of GUESS_SPREADS."""
    name = "default" if change is None else "learned"
    *speeds, deeper, ratio, shallow_ratio = np.zeros(len(GUESS_SPREADS)) if change is None else change
    depth_km, vp_km_s, vp_vs = _GUESS.T
    vp_km_s = vp_km_s * np.exp(np.interp(depth_km, _CHANGED_AT_KM, speeds))
    vp_vs = vp_vs * np.exp(ratio + np.interp(depth_km, (0, 5), (shallow_ratio, 0)))
    depth_km = depth_km * np.exp(np.interp(depth_km, (46, 210), (deeper, 0)))
    return VelocityModel.from_nodes(ground_km + depth_km, vp_km_s, vp_km_s / vp_vs, name)


class Rays(NamedTuple):
    """Travel times, and how they change as the source moves away from the sensor and down."""

    time_s: np.ndarray
    distance_slope_s_km: np.ndarray
    depth_slope_s_km: np.ndarray


class TravelTimes:
    """Every wave's time on a round Earth, by distance, source depth and sensor depth.

    The table holds time over straight-line distance, which is smooth even beside a sensor.

    Args:
        model: The velocities.
        sensors_km: The depths of the sensors, below sea level like all the others.
        top_km: The shallowest source.
        fine_km: Steps are even within about this distance, and grow in proportion beyond it.
        reach_km: The greatest distance. Beyond it, times grow in proportion.
    """

    def __init__(
        self, model: VelocityModel, sensors_km: ArrayLike, top_km: float, fine_km: float, reach_km: float
    ) -> None:
        highest_km = float(np.min(sensors_km))
        range_km = max(float(np.ptp(sensors_km)), 0.001)
        count = min(math.ceil(range_km / min(_SENSOR_STEP_KM, 2 * fine_km)) + 1, _MAX_SENSOR_LEVELS)
        self._levels_km = np.linspace(highest_km, highest_km + range_km, count)
        self._fine_km = fine_km
        self._distances_km = _growing(fine_km, reach_km, _DISTANCE_STEP)
        top_km = min(top_km, highest_km)
        depths_km = top_km + _growing(fine_km, DEEPEST_KM - top_km, _DEPTH_STEP)
        interfaces_km = np.clip(model.depth_km[1:], top_km, depths_km[-1])
        self._depths_km = np.unique(np.r_[depths_km, interfaces_km, self._levels_km].round(4))

        layer = np.searchsorted(model.depth_km[1:], (self._depths_km[1:] + self._depths_km[:-1]) / 2)
        is_mantle = np.array(model.vp_km_s)[layer] >= _MANTLE_VP_KM_S
        moho = int(np.argmax(np.r_[is_mantle, True]))
        # Flattening makes flat layers give the travel times of a round Earth.
        flat_km = -EARTH_RADIUS_KM * np.log1p(-self._depths_km / EARTH_RADIUS_KM)
        shrinking = np.exp(-(flat_km[1:] + flat_km[:-1]) / 2 / EARTH_RADIUS_KM)
        self._table = np.empty((WAVE_COUNT, count, len(flat_km), len(self._distances_km)), np.float32)
        for phase, speeds_km_s in enumerate((model.vp_km_s, model.vs_km_s)):
            layers = _Layers(np.diff(flat_km), shrinking / np.array(speeds_km_s)[layer], self._distances_km)
            for level, level_km in enumerate(self._levels_km):
                sensor = int(np.argmin(np.abs(self._depths_km - level_km)))
                straight_km = np.hypot(self._distances_km, self._depths_km[:, None] - self._depths_km[sensor])
                self._table[phase::2, level] = layers.times_s(sensor, moho) / np.maximum(straight_km, 1e-9)
                self._table[phase::2, level, sensor, 0] = self._table[phase, level, sensor, 1]

    def rays(
        self, wave: ArrayLike, distance_km: ArrayLike, depth_km: ArrayLike, sensor_km: ArrayLike
    ) -> Rays:
        """The arguments broadcast."""
        _, levels, depths, distances = self._table.shape
        distance_km, depth_km, sensor_km = map(np.asarray, (distance_km, depth_km, sensor_km))
        column, across = _cell(np.log1p(distance_km / self._fine_km) / _DISTANCE_STEP, distances)
        row, down = _cell(np.interp(depth_km, self._depths_km, np.arange(depths)), depths)
        level, lower = _cell((sensor_km - self._levels_km[0]) / np.diff(self._levels_km)[0], levels)
        first = ((np.asarray(wave) * levels + level) * depths + row) * distances + column
        values = self._table.ravel()

        def corner(offset: int) -> np.ndarray:
            high = values[offset:].take(first)
            return high + lower * (values[offset + depths * distances :].take(first) - high)

        upper, under = corner(0), corner(distances)
        upper_step, under_step = corner(1) - upper, corner(distances + 1) - under
        upper = upper + across * upper_step
        down_step = under + across * under_step - upper
        slowness = upper + down * down_step
        by_distance = (upper_step + down * (under_step - upper_step)) / _DISTANCE_STEP
        drop_km = depth_km - sensor_km
        straight_km = np.sqrt(distance_km**2 + drop_km**2 + 1e-12)
        bending = slowness / straight_km
        return Rays(
            straight_km * slowness,
            bending * distance_km + straight_km * by_distance / (distance_km + self._fine_km),
            bending * drop_km + straight_km * down_step / np.diff(self._depths_km)[row],
        )

    def rough_s(
        self, wave: int, distance_km: np.ndarray, depth_km: np.ndarray, sensor_km: float
    ) -> np.ndarray:
        """Times to a few parts in a thousand, from the nearest nodes, and many times faster."""
        _, _, depths, distances = self._table.shape
        level = np.abs(self._levels_km - sensor_km).argmin()
        row = np.interp(depth_km, self._depths_km, np.arange(depths) + 0.5).astype(np.intp)
        column = np.log(distance_km / self._fine_km + 1) / _DISTANCE_STEP + 0.5
        node = np.minimum(column, distances - 1).astype(np.intp) + row * distances
        return self._table[wave, level].take(node) * np.sqrt(
            distance_km**2 + (depth_km - float(sensor_km)) ** 2
        )


def _growing(fine_km: float, last_km: float, step: float) -> np.ndarray:
    return fine_km * np.expm1(step * np.arange(math.ceil(math.log1p(last_km / fine_km) / step) + 1))


def _cell(position: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """The node before a position on an axis of `count` nodes, and the fraction of the way to the next."""
    position = np.clip(position, 0, count - 1.000001)
    index = position.astype(np.intp)
    return index, (position - index).astype(np.float32)


class _Layers:
    """One phase in thin flat layers, whose boundaries are the nodes of the table.

    A ray of horizontal slowness p takes p x + tau to go a distance x, where tau sums over the layers crossed.
    """

    def __init__(self, thickness_km: np.ndarray, slowness: np.ndarray, distances_km: np.ndarray) -> None:
        self._slowness = slowness
        self._distances_km = distances_km
        steep = slowness.min() * np.sin(np.linspace(0, np.pi / 2, 40))
        shallow = np.exp(np.arange(np.log(slowness.min()), np.log(slowness.max()), _SLOWNESS_STEP))
        self._p = np.unique(np.r_[steep, shallow, slowness])
        vertical = np.sqrt(np.maximum(slowness[:, None] ** 2 - self._p**2, 0))  # [layer, p]
        tangent = np.divide(self._p, vertical, out=np.zeros_like(vertical), where=vertical > 0)
        # [node, p] from the top down. Differences hold wherever the ray can pass.
        self._tau_s, self._offset_km = (
            np.pad(np.cumsum(thickness_km[:, None] * rate, axis=0), ((1, 0), (0, 0)))
            for rate in (vertical, tangent)
        )

    def times_s(self, sensor: int, moho: int) -> np.ndarray:
        """[first, crustal and mantle wave; source node; distance]. `moho` is the mantle's first layer."""
        first_s = self._direct_s(sensor)
        crustal_s = first_s.copy()
        mantle_s = np.full_like(first_s, np.inf)
        least = np.inf  # the slowness of the fastest layer so far
        for layer in range(sensor, len(self._slowness)):
            p = self._slowness[layer]
            if p >= least:
                continue
            least = p
            # The head wave along this layer's top, from each source with no faster layer below it.
            highest = np.flatnonzero(np.r_[True, self._slowness[:layer] <= p])[-1]
            ray = np.searchsorted(self._p, p)
            sources = slice(highest, layer + 1)
            tau_s, critical_km = (
                2 * sums[layer, ray] - sums[sensor, ray] - sums[sources, ray, None]
                for sums in (self._tau_s, self._offset_km)
            )
            if critical_km[-1] > self._distances_km[-1]:
                continue
            head_s = tau_s + p * self._distances_km
            existing_s = np.where(self._distances_km >= critical_km, head_s, np.inf)
            times_s = crustal_s if layer < moho else mantle_s
            times_s[sources] = np.minimum(times_s[sources], head_s if layer == moho else existing_s)
            first_s[sources] = np.minimum(first_s[sources], existing_s)
        crustal_s[moho + 1 :] = first_s[moho + 1 :]
        return np.stack(
            [first_s, crustal_s, np.where(mantle_s < np.inf, np.maximum(mantle_s, first_s), first_s)]
        )

    def _direct_s(self, sensor: int) -> np.ndarray:
        times_s = np.empty((len(self._tau_s), len(self._distances_km)))
        times_s[sensor] = self._slowness[sensor] * self._distances_km
        for source in np.delete(np.arange(len(times_s)), sensor):
            upper, lower = sorted((source, sensor))
            flattest = np.searchsorted(self._p, self._slowness[upper:lower].min())
            offsets_km = self._offset_km[lower, :flattest] - self._offset_km[upper, :flattest]
            # Time is greatest at the true ray, so the better of its two neighbours is close.
            rays = np.maximum(np.searchsorted(offsets_km, self._distances_km) - [[0], [1]], 0)
            tau_s = self._tau_s[lower, rays] - self._tau_s[upper, rays]
            times_s[source] = (tau_s + self._p[rays] * self._distances_km).max(axis=0)
        return times_s
