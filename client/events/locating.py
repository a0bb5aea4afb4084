"""Hypocentres and their errors, from the whole of a robust likelihood. Many events are solved together."""

import copy
import math
from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from functools import lru_cache, partial
from typing import NamedTuple, Self

import numpy as np
from scipy.spatial import KDTree

from quakeserve.client.events.stations import SearchSettings, Stations, arc_km, fineness, map_scale
from quakeserve.client.events.velocity import DEEPEST_KM, WAVE_COUNT, TravelTimes, VelocityModel

# The columns of a hypocentre: km on the stations' map, km below sea level, and s. The rest are its own
# changes to the model: the fractions by which all its times, and then those of S again, are longer, and the
# seconds by which far stations are later, as under a thicker crust.
EAST, NORTH, DEPTH, TIME, STRETCH, S_STRETCH, FAR_DELAY = range(7)
UNKNOWNS = 7
_FAR_KM = 80.0  # where half of that delay has built up

DEGREES_OF_FREEDOM = 4  # of the Student's t distribution that residuals are taken to follow
_PRIOR_RESIDUALS = 8  # the expected errors count as much as this many residuals
_CONVERGED = 0.01  # in the misfit, which is a negative log likelihood
_ROWS_AT_ONCE = 40_000
_CRUST_KM = 30.0
_ELLIPSE_68_PERCENT = 1.515  # its semi-axes, in standard deviations

_GRID_STEP = 0.22  # between nodes, as a fraction of their distance from the grid's station
_GRID_PICKS = 24  # the earliest of an event, which choose its starting nodes
_GRID_ROWS_KEPT = 3000
_TRIAL_DEPTHS = 20
_NEAR_BEST = np.array([-3, -1.5, -0.5, 0, 0.5, 1.5, 3])  # further depths, in standard deviations
_PARTS = 8  # into which the span between two trial depths is cut, to sum the probability


@dataclass(frozen=True)
class Readings:
    """Arrival times and where they were read, in order of event. Each array is [reading]."""

    event: np.ndarray  # a row of the hypocentres
    slot: np.ndarray  # one wave at one station: station * WAVE_COUNT + wave
    east_km: np.ndarray
    north_km: np.ndarray
    sensor_km: np.ndarray
    time_s: np.ndarray  # with the station's delay taken off
    uncertainty_s: np.ndarray

    def __getitem__(self, rows: np.ndarray | slice) -> Self:
        return type(self)(*(getattr(self, field.name)[rows] for field in fields(self)))

    @property
    def is_s(self) -> np.ndarray:
        return (self.slot & 1).astype(bool)

    def of_events(self, events: np.ndarray) -> tuple[Self, np.ndarray]:
        """The readings of some events, which may repeat, numbered from zero; and their rows here."""
        firsts = np.searchsorted(self.event, events)
        event, rows = spread_ranges(firsts, np.searchsorted(self.event, events, "right") - firsts)
        return replace(self[rows], event=event), rows


class Fit(NamedTuple):
    """How readings compare with hypocentres. Each array is [reading]."""

    residual_s: np.ndarray
    travel_s: np.ndarray
    distance_km: np.ndarray
    slopes: np.ndarray  # [unknown, reading] of the predicted time


class Solution(NamedTuple):
    """Each array is [event], but for the last two."""

    hypocentres: np.ndarray  # [event, unknown]
    horizontal_error_km: np.ndarray
    depth_error_km: np.ndarray
    time_error_s: np.ndarray
    depth_constrained: np.ndarray
    held: np.ndarray  # -1 if its picks want it above the ground, 1 if below the deepest allowed, or 0
    weight: np.ndarray  # [reading] relative to the largest of the event


class Doubts(NamedTuple):
    """What a layered model misses of the real Earth, as standard deviations."""

    floor_s: float
    fraction: float  # of a travel time
    stretch: float  # of all an event's travel times together. Vp/Vs varies half as much.
    far_s: float  # of its far stations' times together
    shift: float  # of a hypocentre, as a fraction of the distance to its nearer stations
    deepening: float  # of a depth within the crust, as a fraction of it
    least_km: float = 0.0  # of an epicentre

    @classmethod
    def of(cls, settings: SearchSettings, is_guess: bool) -> Self:
        # Rock is most varied near the surface, which is all that a small array sees.
        stretch = 0.04 + 0.16 / (1 + settings.width_km / 5)
        changes = (stretch, 1.0, 0.036, 0.25) if is_guess else (1e-6, 1e-6, 0.025, 0.05)
        return cls(0.05 * fineness(settings.width_km), 0.015, *changes)

    @property
    def changes(self) -> np.ndarray:
        """Of the columns of a hypocentre from STRETCH on."""
        return np.array([self.stretch, self.stretch / 2, self.far_s])


class Locator:
    """Holds what every location in one network and one velocity model needs."""

    def __init__(
        self, stations: Stations, settings: SearchSettings, model: VelocityModel, doubts: Doubts
    ) -> None:
        self.stations = stations
        self.settings = settings
        self.model = model
        self.doubts = doubts
        self.times = self.tabulate(model, stations.sites["sensor_km"].to_numpy())
        # Most earthquakes are within this of the ground, and they are ever rarer below it.
        self.usual_depth_km = min(max(settings.width_km / 2, 1.0), 20.0)
        self.grid = Grid(stations, settings, self.times, doubts)

    def changed(self, model: VelocityModel | None = None, doubts: Doubts | None = None) -> Self:
        other = copy.copy(self)
        other.doubts = doubts or self.doubts
        if model is not None:
            other.model = model
            other.times = self.tabulate(model, self.stations.sites["sensor_km"].to_numpy())
        other.grid = Grid(self.stations, self.settings, other.times, other.doubts)
        return other

    def tabulate(self, model: VelocityModel, sensors_km: np.ndarray) -> TravelTimes:
        settings = self.settings
        fine_km = min(settings.spacing_km / 3, 3.0)
        reach_km = settings.width_km + 1.5 * settings.margin_km + 10
        return TravelTimes(model, sensors_km, self.stations.ground_km.min(), fine_km, reach_km)

    def compare(self, hypocentres: np.ndarray, readings: Readings) -> Fit:
        east_km, north_km, depth_km, time_s, stretch, s_stretch, far_s = hypocentres.T.take(
            readings.event, axis=1
        )
        scale = map_scale(east_km, north_km) * map_scale(readings.east_km, readings.north_km)
        east_km -= readings.east_km
        north_km -= readings.north_km
        apart_km = np.sqrt(east_km**2 + north_km**2) + 1e-9
        distance_km = arc_km(apart_km * scale)
        rays = self.times.rays(readings.slot % WAVE_COUNT, distance_km, depth_km, readings.sensor_km)
        is_s = readings.is_s
        factor = 1 + stretch + is_s * s_stretch
        nearness = _FAR_KM**2 / (_FAR_KM**2 + distance_km**2)
        slower = 1 + 0.73 * is_s
        farness = slower * (1 - nearness)
        outward = (
            factor * rays.distance_slope_s_km + far_s * slower * 2 * distance_km * (nearness / _FAR_KM) ** 2
        )
        outward /= apart_km
        downward = factor * rays.depth_slope_s_km
        later = np.ones(len(factor))
        slopes = [
            outward * east_km,
            outward * north_km,
            downward,
            later,
            rays.time_s,
            is_s * rays.time_s,
            farness,
        ]
        travel_s = factor * rays.time_s + far_s * farness
        return Fit(readings.time_s - time_s - travel_s, travel_s, distance_km, np.array(slopes))

    def expected_error_s(self, readings: Readings, fit: Fit, sharing: np.ndarray | float = 1.0) -> np.ndarray:
        """The scale of a residual. What all the paths from a far event have in common cancels."""
        own_path_s = np.minimum(fit.travel_s, self.settings.width_km / np.where(readings.is_s, 3.0, 5.0))
        path_s2 = sharing * (self.doubts.fraction * own_path_s) ** 2
        return np.sqrt(readings.uncertainty_s**2 + self.doubts.floor_s**2 + path_s2)

    def weighing_error_s(self, readings: Readings, fit: Fit) -> np.ndarray:
        """The same, but stations in one direction and at a like distance share one path's weight."""
        sector = np.floor(np.arctan2(fit.slopes[EAST], fit.slopes[NORTH]) * 4 / np.pi).astype(int) % 8
        ring = np.clip(np.log2(fit.distance_km / self.settings.spacing_km + 1e-9) + 4, 0, 15).astype(int)
        bundle = ((readings.event * 8 + sector) * 16 + ring) * 2 + readings.is_s
        return self.expected_error_s(readings, fit, np.bincount(bundle)[bundle])

    def log_prior(self, hypocentres: np.ndarray) -> np.ndarray:
        """[event] the log of the chance that an earthquake is in a km3 there."""
        stations = self.stations
        border_km = max(self.settings.spacing_km, self.settings.width_km / 4)
        area_km2 = np.prod(np.ptp(stations.points_km, axis=0) + 2 * border_km)
        away = stations.outside_km(hypocentres[:, :2]) / border_km
        rarity = self.rarity(hypocentres[:, DEPTH] - stations.ground_at(hypocentres[:, :2]))
        return -np.log(area_km2 * 1.25 * self.usual_depth_km * (1 + away**2) ** 1.5) - rarity

    def log_extent(self, hypocentres: np.ndarray, readings: Readings, error_s: np.ndarray) -> np.ndarray:
        """[event] the log of the km3 s that hold sources which fit about as well, over likely velocities."""
        normal = self.equations(hypocentres, readings, error_s, self.stations.ground_at(hypocentres[:, :2]))[
            1
        ]
        spreads = self.doubts.changes
        log_prior = -((hypocentres[:, STRETCH:] / spreads) ** 2 / 2 + np.log(spreads * math.sqrt(2 * np.pi)))
        return log_prior.sum(axis=1) - np.linalg.slogdet(normal / (2 * np.pi))[1] / 2

    def improve(self, start: np.ndarray, readings: Readings, slack: float = 1.0) -> np.ndarray:
        """From rough hypocentres, whose residuals may be `slack` times the usual, to nearby ones that fit."""
        error_s = slack * self.expected_error_s(readings, self.compare(start, readings))
        return self._descend(start, readings, error_s, self.stations.ground_at(start[:, :2]), DEEPEST_KM)[0]

    def solve(self, rough: np.ndarray, readings: Readings) -> Solution:
        """The median of each event's probability in depth, and the best epicentre there.

        `rough` hypocentres, at any depth, set the picks' weights. The search begins afresh, from a grid.
        """
        parts = [
            self._solve(rough[events], readings.of_events(events)[0])
            for events in batches(np.bincount(readings.event) * _TRIAL_DEPTHS, _ROWS_AT_ONCE)
        ]
        return Solution(*map(np.concatenate, zip(*parts, strict=True)))

    def _solve(self, rough: np.ndarray, readings: Readings) -> Solution:
        count = len(rough)
        events = np.arange(count)
        fit = self.compare(rough, readings)
        stated_s = self.weighing_error_s(readings, fit)
        error_s = stated_s * _scatter(fit.residual_s / stated_s, readings.event)[readings.event]
        top_km = self.stations.ground_at(rough[:, :2])
        bottom_km = self.settings.max_depth_km

        def at_depths(starts: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
            """Hypocentres [event, depth, unknown], their misfits, and the log of breadth times prior."""
            event = np.repeat(events, starts.shape[1])
            repeated, rows = readings.of_events(event)
            found, misfit, normal = self._descend(
                starts.reshape(-1, UNKNOWNS), repeated, error_s[rows], top_km[event], None
            )
            others = np.delete(np.delete(normal, DEPTH, axis=1), DEPTH, axis=2)
            rarity = self.rarity(found[:, DEPTH] - top_km[event])
            misfit -= rarity
            breadth = -np.linalg.slogdet(others)[1] / 2 - rarity
            return found.reshape(starts.shape), misfit.reshape(count, -1), breadth.reshape(count, -1)

        # Depths from the ground to the bottom, and then more round the best of them.
        unit_km = self.usual_depth_km / 4
        spans = np.log1p((bottom_km - top_km) / unit_km)
        depths_km = top_km[:, None] + unit_km * np.expm1(np.outer(spans, np.linspace(0, 1, _TRIAL_DEPTHS)))
        wide = at_depths(self.grid.starts(readings, depths_km))
        best, _, normal = self._descend(
            wide[0][events, wide[1].argmin(axis=1)], readings, error_s, top_km, bottom_km
        )
        # Picks that fit far better than expected are believed in the estimate, though not in its errors.
        scaled = self.compare(best, readings).residual_s / error_s
        sharpness = np.maximum(_scatter(scaled, readings.event, prior_residuals=0.3) ** -2, 1)
        best = self._descend(best, readings, error_s / np.sqrt(sharpness[readings.event]), top_km, bottom_km)[
            0
        ]
        drift = np.linalg.inv(normal)[:, DEPTH]  # how the other unknowns follow the depth
        spread_km = np.minimum(np.sqrt(drift[:, DEPTH]), (best[:, DEPTH] - top_km + unit_km) / 4)
        near_km = np.clip(best[:, DEPTH, None] + np.outer(spread_km, _NEAR_BEST), top_km[:, None], bottom_km)
        drift /= drift[:, DEPTH, None]
        near = at_depths(best[:, None] + (near_km - best[:, DEPTH, None])[..., None] * drift[:, None])
        profile = _Profile(*(np.concatenate(pair, axis=1) for pair in zip(wide, near, strict=True)))

        median = profile.median(sharpness)
        top_km = self.stations.ground_at(median[:, :2])
        median[:, DEPTH] = np.maximum(median[:, DEPTH], top_km)
        median = self._descend(median, readings, error_s, top_km, None)[0]
        held = np.where(rough[:, DEPTH] > bottom_km, 1, profile.held())
        return self._with_errors(median, readings, error_s, top_km, profile, held)

    def _with_errors(
        self,
        hypocentres: np.ndarray,
        readings: Readings,
        error_s: np.ndarray,
        top_km: np.ndarray,
        profile: "_Profile",
        held: np.ndarray,
    ) -> Solution:
        fit = self.compare(hypocentres, readings)
        normal = self.equations(hypocentres, readings, error_s, top_km)[1]
        normal[:, DEPTH, DEPTH] += 1e9
        # At a fixed depth. Residuals with long tails tell less than Gaussian ones of the same scale.
        covariance = np.linalg.inv(normal) * (DEGREES_OF_FREEDOM + 3) / (DEGREES_OF_FREEDOM + 1)
        widest_km = _ELLIPSE_68_PERCENT * np.sqrt(np.linalg.eigvalsh(covariance[:, :2, :2])[:, -1])
        across_km, down_km, later_s = profile.spreads(hypocentres)

        # A wrong model moves an event without spoiling its fit, so no residual shows this part.
        weight = robust_weight(fit.residual_s / error_s) / error_s**2
        firsts = _firsts(readings.event)
        directions = fit.slopes[:DEPTH] / np.maximum(np.hypot(*fit.slopes[:DEPTH]), 1e-9)
        one_sided = np.hypot(*np.add.reduceat(weight * directions, firsts, axis=1)) / np.add.reduceat(
            weight, firsts
        )
        below_km = hypocentres[:, DEPTH] - top_km
        shift_km = self.doubts.shift * np.hypot(nearer_stations_km(readings, fit), below_km)
        shift_km *= np.maximum(np.abs(hypocentres[:, STRETCH]) / self.doubts.stretch, 1)  # an unusual crust
        down_km = np.hypot(down_km, shift_km)
        deepening_km = self.doubts.deepening * np.clip(below_km, 0.75 * self.usual_depth_km, _CRUST_KM)
        # With no station near, depth rests on the model and the delays, however well the picks agree.
        is_near = np.minimum.reduceat(fit.distance_km, firsts) < np.maximum(2 * below_km, self.usual_depth_km)
        return Solution(
            hypocentres,
            np.sqrt(
                widest_km**2
                + across_km**2
                + np.maximum(shift_km * (1 + one_sided), self.doubts.least_km) ** 2
            ),
            np.hypot(down_km, deepening_km),
            np.sqrt(covariance[:, TIME, TIME] + later_s**2 + (shift_km**2 + deepening_km**2) / 6**2),
            (held == 0) & is_near & (down_km < np.maximum(self.usual_depth_km / 5, below_km / 4)),
            held,
            weight / np.maximum.reduceat(weight, firsts)[readings.event],
        )

    def _descend(
        self,
        start: np.ndarray,
        readings: Readings,
        error_s: np.ndarray,
        top_km: np.ndarray,
        bottom_km: float | None,
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Levenberg-Marquardt steps until each event settles, at its own depth if `bottom_km` is None.

        Returns the hypocentres, their misfits and their normal matrices.
        """
        hypocentres = start.copy()
        low_km, high_km = np.array(
            [top_km, np.full(len(start), bottom_km)] if bottom_km else [start[:, DEPTH]] * 2
        )
        hypocentres[:, DEPTH] = np.clip(start[:, DEPTH], low_km, high_km)
        misfit, normal, gradient = self.equations(hypocentres, readings, error_s, top_km)
        damping = np.full(len(start), 1e-4)
        active = np.arange(len(start))
        for _ in range(20 if bottom_km else 8):
            damped = normal[active] * (1 + damping[active, None, None] * np.eye(UNKNOWNS))
            depth_km = hypocentres[active, DEPTH]
            step = _bounded_step(
                damped, gradient[active], low_km[active] - depth_km, high_km[active] - depth_km
            )
            unsettled = np.abs(np.einsum("ei,ei->e", step, gradient[active])) > _CONVERGED
            if not unsettled.any():
                break
            if not unsettled.all():
                readings, rows = readings.of_events(np.flatnonzero(unsettled))
                active, step, error_s = active[unsettled], step[unsettled], error_s[rows]
            trial = hypocentres[active] + step
            tried = self.equations(trial, readings, error_s, top_km[active])
            better = tried[0] < misfit[active]
            for kept, new in zip((hypocentres, misfit, normal, gradient), (trial, *tried), strict=True):
                kept[active[better]] = new[better]
            damping[active] = np.where(better, damping[active] * 0.2, damping[active] * 10 + 0.01)
        return hypocentres, misfit, normal

    def equations(
        self, hypocentres: np.ndarray, readings: Readings, error_s: np.ndarray, top_km: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """By event: the misfit, the normal matrix and the right-hand side."""
        fit = self.compare(hypocentres, readings)
        scaled = fit.residual_s / error_s
        weighted = fit.slopes * (robust_weight(scaled) / error_s**2)
        firsts = _firsts(readings.event)
        misfit = np.add.reduceat(misfit_of(scaled), firsts)
        gradient = np.add.reduceat(weighted * fit.residual_s, firsts, axis=1).T
        normal = np.empty((len(firsts), UNKNOWNS, UNKNOWNS))
        for one in range(UNKNOWNS):
            sums = np.add.reduceat(weighted[one:] * fit.slopes[one], firsts, axis=1).T
            normal[:, one, one:] = normal[:, one:, one] = sums

        precision, pull = self._prior_terms(hypocentres, top_km)
        misfit += self.rarity(hypocentres[:, DEPTH] - top_km)
        misfit += (precision * pull**2)[:, STRETCH:].sum(axis=1) / 2
        normal += precision[:, :, None] * np.eye(UNKNOWNS)
        return misfit, normal, gradient + precision * pull

    def rarity(self, below_km: np.ndarray) -> np.ndarray:
        """The negative log of how common a depth below the ground is: a Cauchy distribution."""
        return np.log1p((2 * below_km / self.usual_depth_km - 1) ** 2)

    def _prior_terms(self, hypocentres: np.ndarray, top_km: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """[event, unknown] how firmly each unknown is drawn, and by how much, before any pick is seen."""
        pull = np.zeros_like(hypocentres)
        pull[:, DEPTH] = top_km + self.usual_depth_km / 2 - hypocentres[:, DEPTH]
        pull[:, STRETCH:] = -hypocentres[:, STRETCH:]
        precision = np.zeros_like(hypocentres)
        precision[:, :DEPTH] = (
            self.settings.width_km**-2
        )  # it draws nowhere, but keeps the equations solvable
        precision[:, DEPTH] = 2 / (self.usual_depth_km**2 / 4 + pull[:, DEPTH] ** 2)
        precision[:, STRETCH:] = self.doubts.changes**-2
        return precision, pull


class _Profile:
    """Each event's best hypocentre and its probability, at depths from the ground to the bottom."""

    def __init__(self, hypocentres: np.ndarray, misfit: np.ndarray, breadth: np.ndarray) -> None:
        self._events = np.arange(len(misfit))
        order = self._events[:, None], np.argsort(hypocentres[..., DEPTH], axis=1)
        self._hypocentres, self._misfit, self._breadth = (
            _between(values[order]) for values in (hypocentres, misfit, breadth)
        )
        self._thickness_km = np.repeat(np.diff(hypocentres[order][..., DEPTH]), _PARTS, axis=1)

    def _chances(self, sharpness: np.ndarray | float = 1.0) -> np.ndarray:
        log_chance = self._breadth - self._misfit * np.reshape(sharpness, (-1, 1))
        log_chance += np.log(self._thickness_km + 1e-12)
        chance = np.exp(log_chance - log_chance.max(axis=1, keepdims=True))
        return chance / chance.sum(axis=1, keepdims=True)

    def median(self, sharpness: np.ndarray) -> np.ndarray:
        """Unlike the best depth it is not drawn to interfaces, and unlike the mean it avoids troughs."""
        chances = self._chances(sharpness)
        sums = np.cumsum(chances, axis=1)
        middle = self._events, np.argmax(sums >= 0.5, axis=1)
        median = self._hypocentres[middle]
        median[:, DEPTH] += (
            (0.5 - (sums[middle] - 0.5) / chances[middle]) * self._thickness_km[middle] / _PARTS
        )
        return median

    def spreads(self, hypocentres: np.ndarray) -> Iterator[np.ndarray]:
        """How far from them the epicentre, the depth and the time stay, with 68% probability."""
        chances = self._chances()
        apart = np.abs(self._hypocentres - hypocentres[:, None])
        for values in (np.hypot(apart[..., EAST], apart[..., NORTH]), apart[..., DEPTH], apart[..., TIME]):
            order = self._events[:, None], np.argsort(values, axis=1)
            yield values[order][self._events, np.argmax(np.cumsum(chances[order], axis=1) >= 0.683, axis=1)]

    def held(self) -> np.ndarray:
        """-1 or 1 where the fit is best at the top or the bottom, and still improving steeply there."""
        typical = (self._chances() * self._misfit).sum(axis=1)
        is_best = self._misfit[:, [0, -1]] <= self._misfit.min(axis=1, keepdims=True) + 1e-3
        at_top, at_bottom = (is_best & (self._misfit[:, [0, -1]] < typical[:, None] - 0.7)).T
        return at_bottom.astype(int) - at_top


class Grid:
    """Trial sources on half-spheres under a station. They are closest together near it, where it matters.

    Attributes:
        radius_km: [shell, 1].
        nodes_km: [3, shell, direction] east, north and down from the ground at the station.
    """

    def __init__(
        self, stations: Stations, settings: SearchSettings, times: TravelTimes, doubts: Doubts
    ) -> None:
        self._stations = stations
        self._doubts = doubts
        dips = np.arange(_GRID_STEP / 2, np.pi / 2, _GRID_STEP)
        counts = np.ceil(2 * np.pi * np.cos(dips) / _GRID_STEP).astype(int)
        ring, number = spread_ranges(np.zeros_like(counts), counts)
        azimuth = 2 * np.pi * number / counts[ring]
        nearest_km = min(settings.spacing_km / 6, 3.0)
        furthest_km = max(
            settings.margin_km + settings.spacing_km, settings.max_depth_km, 3 * settings.width_km
        )
        radius_km = np.exp(np.arange(np.log(nearest_km), np.log(min(furthest_km, DEEPEST_KM)), _GRID_STEP))[
            :, None
        ]
        across_km, down_km = radius_km * np.cos(dips), radius_km * np.sin(dips)
        down_km[:, 0] = np.minimum(down_km[:, 0], 12.0)  # the flattest ring stays in the crust
        nodes_km = [
            across_km[:, ring] * np.sin(azimuth),
            across_km[:, ring] * np.cos(azimuth),
            down_km[:, ring],
        ]
        self.radius_km = radius_km.astype(np.float32)
        self.nodes_km = np.array(nodes_km, np.float32)
        self._tree = KDTree(self.nodes_km.reshape(3, -1).T)
        self._row = lru_cache(_GRID_ROWS_KEPT)(partial(_grid_times_s, stations, times, self.nodes_km))

    def times(self, centre: int, slots: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Under one station: times [slot, shell, direction], and a cell's variance [slot, shell, 1]."""
        travel_s = np.array([self._row(centre, slot) for slot in slots.tolist()])
        # Only the time after the centre's P counts, and across a far cell that changes little.
        stations = self._stations
        station = slots[:, None, None] // WAVE_COUNT
        is_s = slots[:, None, None] & 1
        apart_km = np.linalg.norm(stations.points_km[station] - stations.points_km[centre], axis=-1)
        apart_km = np.hypot(apart_km, stations.sensor_km[station] - stations.sensor_km[centre])
        slowness = 1 / np.where(is_s, 3.2, 5.5)
        change_s = np.hypot(slowness * np.minimum(apart_km, 1.5 * self.radius_km), is_s * self.radius_km / 8)
        model_s = max(2 * self._doubts.fraction, self._doubts.stretch / 2) * slowness * apart_km
        return travel_s, (0.35 * _GRID_STEP * change_s) ** 2 + model_s**2 + self._doubts.floor_s**2

    def hypocentres(self, station: int, nodes: np.ndarray, time_s: np.ndarray) -> np.ndarray:
        """`nodes` are counted through the shells."""
        hypocentres = np.zeros((len(nodes), UNKNOWNS))
        hypocentres[:, :TIME] = self.nodes_km.reshape(3, -1)[:, nodes].T
        hypocentres[:, :TIME] += (*self._stations.points_km[station], self._stations.ground_km[station])
        hypocentres[:, TIME] = time_s
        return hypocentres

    def count_near(self, station: int, hypocentres: np.ndarray) -> np.ndarray:
        """[node] how many of the hypocentres have it among their nearest nodes."""
        origin_km = (*self._stations.points_km[station], self._stations.ground_km[station])
        nodes = self._tree.query(hypocentres[:, :TIME] - origin_km, 6)[1]
        return np.bincount(nodes.ravel(), minlength=self._tree.n)

    def starts(self, readings: Readings, depths_km: np.ndarray) -> np.ndarray:
        """[event, depth, unknown] the best node near each depth, under the station reached first."""
        starts = np.empty((*depths_km.shape, UNKNOWNS))
        for event, rows in enumerate(np.split(np.arange(len(readings.event)), _firsts(readings.event)[1:])):
            rows = rows[np.argsort(readings.time_s[rows])[:_GRID_PICKS]]
            station = int(readings.slot[rows[0]]) // WAVE_COUNT
            first_s = readings.time_s[rows[0]]
            travel_s, variance_s2 = self.times(station, readings.slot[rows])
            error_s = np.sqrt(variance_s2 + readings.uncertainty_s[rows, None, None] ** 2).astype(np.float32)
            origins_s = (readings.time_s[rows, None, None] - first_s).astype(np.float32) - travel_s
            origin_s = (origins_s * error_s**-2).sum(axis=0) / (error_s**-2).sum(axis=0)
            misfit = misfit_of((origins_s - origin_s) / error_s).sum(axis=0) + np.log(error_s).sum(axis=0)
            below_km = (depths_km[event, :, None, None] - self._stations.ground_km[station]).astype(
                np.float32
            )
            cells_away = np.abs(self.nodes_km[DEPTH] - below_km) / (self.radius_km * _GRID_STEP)
            nodes = (misfit + 1e3 * np.maximum(cells_away - 0.7, 0)).reshape(len(below_km), -1).argmin(axis=1)
            starts[event] = self.hypocentres(station, nodes, first_s + origin_s.take(nodes).astype(float))
        starts[..., DEPTH] = depths_km
        return starts


def _grid_times_s(
    stations: Stations, times: TravelTimes, nodes_km: np.ndarray, centre: int, slot: int
) -> np.ndarray:
    station, wave = divmod(slot, WAVE_COUNT)
    east_km, north_km = (stations.points_km[station] - stations.points_km[centre]).tolist()
    distance_km = np.sqrt((nodes_km[EAST] - east_km) ** 2 + (nodes_km[NORTH] - north_km) ** 2)
    depth_km = nodes_km[DEPTH] + float(stations.ground_km[centre])
    return times.rough_s(wave, distance_km, depth_km, stations.sensor_km[station])


def spread_ranges(firsts: np.ndarray, counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For every member of some ranges of whole numbers, the number of its range, and itself."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) + (firsts - np.cumsum(counts) + counts)[owner]


def batches(sizes: np.ndarray, limit: int) -> list[np.ndarray]:
    """Runs of indices whose sizes add up to about `limit`."""
    return np.split(np.arange(len(sizes)), np.flatnonzero(np.diff(np.cumsum(sizes) // limit)) + 1)


def nearer_stations_km(readings: Readings, fit: Fit) -> np.ndarray:
    """[event] the distance of its fifth nearest pick: about how far it is from the stations that place it."""
    firsts = _firsts(readings.event)
    outwards = np.lexsort((fit.distance_km, readings.event))
    return fit.distance_km[outwards[firsts + np.minimum(np.bincount(readings.event), 5) - 1]]


def misfit_of(scaled: np.ndarray) -> np.ndarray:
    """The negative log likelihood of residuals over their scale, which is zero for a perfect fit."""
    return (DEGREES_OF_FREEDOM + 1) / 2 * np.log1p(scaled**2 / DEGREES_OF_FREEDOM)


def robust_weight(scaled: np.ndarray) -> np.ndarray:
    return (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM + scaled**2)


def _firsts(event: np.ndarray) -> np.ndarray:
    return np.searchsorted(event, np.arange(event[-1] + 1))


def _between(values: np.ndarray) -> np.ndarray:
    """[event, depth, ...] to the middles of _PARTS parts of each span."""
    shares = ((np.arange(_PARTS) + 0.5) / _PARTS).reshape(-1, *[1] * (values.ndim - 2))
    parts = values[:, :-1, None] + shares * np.diff(values, axis=1)[:, :, None]
    return parts.reshape(len(values), -1, *values.shape[2:])


def _scatter(scaled: np.ndarray, event: np.ndarray, prior_residuals: float = _PRIOR_RESIDUALS) -> np.ndarray:
    """[event] how many times larger than expected its errors are."""
    squares = np.bincount(event, robust_weight(scaled) * scaled**2)
    return np.sqrt((prior_residuals + squares) / (prior_residuals + np.maximum(np.bincount(event) - 4, 0)))


def _bounded_step(
    normal: np.ndarray, gradient: np.ndarray, up_km: np.ndarray, down_km: np.ndarray
) -> np.ndarray:
    """The least-squares step whose change of depth lies between `up_km` and `down_km`."""
    sides = np.stack([gradient, np.broadcast_to(np.eye(UNKNOWNS)[DEPTH], gradient.shape)], axis=2)
    step, following = np.moveaxis(np.linalg.solve(normal, sides), 2, 0)
    excess_km = step[:, DEPTH] - np.clip(step[:, DEPTH], up_km, down_km)
    return step - following * (excess_km / following[:, DEPTH])[:, None]
