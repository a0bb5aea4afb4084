"""Which picks are one event's: a search from each P pick, and then a contest of evidence among the groups."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np
from scipy import special
from scipy.spatial import KDTree

from quakeserve.client.events.locating import (
    DEPTH,
    EAST,
    NORTH,
    TIME,
    UNKNOWNS,
    Fit,
    Locator,
    Readings,
    batches,
    misfit_of,
    robust_weight,
    spread_ranges,
)
from quakeserve.client.events.stations import FEWEST_PICKS, FEWEST_STATIONS
from quakeserve.client.events.velocity import WAVE_COUNT

CONTEXT_S = 300.0  # rates of picks and of events are measured this long before and after an event
_EVENTS_PER_S = 1 / 3600  # assumed for the whole region, where no others have been found
_CLEAR_LOG_ODDS = 25.0
_HOPELESS_LOG_ODDS = -8.0
_CLEARLY = 3.0  # a difference in log likelihood
_ROUNDS = 4
_SEARCH_STATIONS = 20  # the nearest to a P pick, which find its event. All the others then join it.
_SEARCH_PICKS = 150
_FOLLOWING_STATIONS = 12
_STATION_COST = 1.0  # in log likelihood
_CLUSTERING = 500.0
_PAIRS_AT_ONCE = 100_000  # of events and slots
_GATE_DEVIATIONS = 3.0
_BURST_TOLERANCES = 8  # picks this near in time show whether the whole network is busy
_POOR_MODEL_ERROR = 0.3  # of a travel time
_DOUBLET_PICKS = 13  # so many second picks, all in step, are a second event however soon it follows
_TELESEISMIC_S_KM = 0.1  # a plane wave with less slowness comes from over 2,000 km away
# A near source's P has a longer period than this only if it is large, and then its P is stronger than this.
_TELESEISMIC_PERIOD_S = 0.5
_TELESEISMIC_M_S = 3e-5
# Neither of these is known for an event, so its odds are averaged over them.
_ERROR_SCALES = (1.0, 2.0)
_PICKED_FRACTIONS = (
    (0.85, 0.85),
    (0.55, 0.55),
    (0.3, 0.3),
    (0.85, 0.15),
)  # of the P and S arrivals within its range


class Estimates(NamedTuple):
    """What the picker made of each pick alone. Each array is [pick], with NaN for what it did not say."""

    distance_km: np.ndarray
    distance_uncertainty_km: np.ndarray
    direction_deg: np.ndarray  # of the event, on the stations' map
    direction_uncertainty_deg: np.ndarray
    amplitude_nm: np.ndarray
    onset_m_s: np.ndarray
    period_s: np.ndarray


@dataclass(frozen=True)
class Groups:
    """Events and their arrivals, which are in order of event."""

    hypocentres: np.ndarray  # [event, unknown]
    log_odds: np.ndarray  # [event] that it is no accident
    event: np.ndarray  # [arrival]
    pick: np.ndarray  # [arrival]

    @classmethod
    def join(cls, *parts: Self) -> Self:
        firsts = np.cumsum([0, *map(len, parts)])
        return cls(
            np.concatenate([np.empty((0, UNKNOWNS)), *(part.hypocentres for part in parts)]),
            np.concatenate([[], *(part.log_odds for part in parts)]),
            np.concatenate([firsts[:0], *(part.event + firsts[at] for at, part in enumerate(parts))]),
            np.concatenate([firsts[:0], *(part.pick for part in parts)]),
        )

    def __len__(self) -> int:
        return len(self.hypocentres)

    def count(self, wanted: np.ndarray | None = None) -> np.ndarray:
        """[event] arrivals, or those marked in `wanted`."""
        return np.bincount(self.event if wanted is None else self.event[wanted], minlength=len(self))

    def picks_of(self, event: int) -> np.ndarray:
        first, end = np.searchsorted(self.event, [event, event + 1])
        return self.pick[first:end]

    def only(self, kept: np.ndarray) -> Self:
        """`kept` is a mask, or indices in order."""
        numbers = np.full(len(self), -1)
        numbers[kept] = np.arange(len(self.log_odds[kept]))
        rows = numbers[self.event] >= 0
        return type(self)(
            self.hypocentres[kept], self.log_odds[kept], numbers[self.event[rows]], self.pick[rows]
        )

    def with_arrivals(self, rows: np.ndarray) -> Self:
        return replace(self, event=self.event[rows], pick=self.pick[rows])

    def readings(self, picks: Readings) -> Readings:
        return replace(picks[self.pick], event=self.event)


class _SlotIndex:
    """Some of the picks, for look-ups by slot and time. Each look-up answers for whole arrays."""

    def __init__(self, picks: Readings, wanted: np.ndarray) -> None:
        self._range_s = picks.time_s.min() - 2 * CONTEXT_S, picks.time_s.max() + 2 * CONTEXT_S
        keys = self._key(picks.slot[wanted], picks.time_s[wanted])
        order = np.argsort(keys)
        self.picks = np.flatnonzero(wanted)[order]
        self._keys = keys[order]

    def _key(self, slot: np.ndarray, time_s: np.ndarray) -> np.ndarray:
        return slot * (np.ptp(self._range_s) + 1) + np.clip(time_s, *self._range_s)

    def near(
        self, slot: np.ndarray, time_s: np.ndarray, within_s: np.ndarray | float
    ) -> tuple[np.ndarray, np.ndarray]:
        """The first of `picks` that is near each time, and how many are."""
        first = np.searchsorted(self._keys, self._key(slot, time_s - within_s))
        return first, np.searchsorted(self._keys, self._key(slot, time_s + within_s)) - first

    def count(self, slot: np.ndarray, time_s: np.ndarray, within_s: np.ndarray | float) -> np.ndarray:
        return self.near(slot, time_s, within_s)[1]


class Association:
    """One stretch of picks, in time order."""

    def __init__(self, locator: Locator, picks: Readings, estimates: Estimates) -> None:
        self._locator = locator
        self._settings = locator.settings
        self._picks = picks
        self._estimates = estimates
        self._station = picks.slot // WAVE_COUNT
        self._slots = np.unique(picks.slot)
        self._is_free = np.ones(len(picks.slot), bool)
        self._every = self._free = _SlotIndex(picks, self._is_free)
        self._found = Groups.join()
        # A source that the grid favours has a large cell in a likely place.
        grid = locator.grid
        away = np.hypot(*grid.nodes_km[:2]) / self._settings.spacing_km
        log_chance = np.log(grid.radius_km**3 / (1 + away**2) ** 1.5) - locator.rarity(grid.nodes_km[DEPTH])
        self._usual_log_chance = (log_chance - log_chance.max()).astype(np.float32).ravel()
        self._log_chances: dict[int, np.ndarray] = {}
        self._s_delay_s = grid.radius_km.max() / 7

    def find(self, on_progress: Callable[[float], None], to_learn: bool) -> tuple[Groups, np.ndarray]:
        """The groups, and [group] why each is no local event, or "".

        `to_learn` from, the hardest events are not needed, but the picks of a station with a large delay are.
        """
        is_p = ~self._picks.is_s
        # Clear events are found from their first picks, which spares a search from each of the others.
        for leaders in self._leaders(is_p):
            self._accept(self._candidates(leaders & self._is_free, on_progress)[0], _CLEAR_LOG_ODDS)
        anchors = is_p
        for _ in range(1 if to_learn else _ROUNDS):
            candidates, promising = self._candidates(anchors & self._is_free, on_progress)
            taken_s = np.sort(self._picks.time_s[self._accept(candidates, 0.0)])
            if not len(taken_s):
                break
            # What has been explained no longer competes for picks, and makes its neighbours likelier.
            reach_s = _BURST_TOLERANCES * self._settings.tolerance_s * np.array([[-1], [2]])
            anchors = promising & (np.diff(taken_s.searchsorted(self._picks.time_s + reach_s), axis=0)[0] > 0)
            anchors[candidates.only(candidates.log_odds > _HOPELESS_LOG_ODDS).pick] = True
            anchors &= is_p
        found = self._found.only(~self._are_echoes(self._found))
        found = self._improved(self._shared_out(found, slack=2.0 if to_learn else 1.0))
        is_distant, is_doubtful = self._are_distant(found)
        found = replace(found, log_odds=np.where(is_doubtful, 0.0, found.log_odds))
        return found, self._exclusions(found, is_distant)

    # The search

    def _leaders(self, is_p: np.ndarray) -> list[np.ndarray]:
        """The P picks that end a lull in the whole network, and those that do so among their neighbours."""
        time_s = self._picks.time_s
        lull_s = self._settings.spacing_km / 3 + 2 * self._settings.tolerance_s
        p_times_s = time_s[is_p]
        after_lull = is_p & (p_times_s.searchsorted(time_s) - p_times_s.searchsorted(time_s - lull_s) < 1)

        stations = self._locator.stations
        apart_km, nearest = stations.tree.query(stations.points_km, range(2, min(len(stations), 9) + 1))
        half_s = (apart_km[self._station] / 5 + self._settings.tolerance_s) / 2
        earlier = self._every.count(nearest[self._station] * WAVE_COUNT, time_s[:, None] - half_s, half_s)
        return [after_lull, is_p & ~after_lull & (earlier.sum(axis=1) < 1)]

    def _candidates(
        self, anchors: np.ndarray, on_progress: Callable[[float], None]
    ) -> tuple[Groups, np.ndarray]:
        """Groups of free picks with their odds, which may overlap, and [pick] the anchors that led to one."""
        free = np.flatnonzero(self._is_free)
        picks = self._picks[free]
        rate_hz = self._free.count(picks.slot, picks.time_s, CONTEXT_S) / (2 * CONTEXT_S)
        promising = np.zeros(len(anchors), bool)
        parts = []
        wanted = np.flatnonzero(anchors[free])
        some = batches(np.full(len(wanted), 2 * _SEARCH_STATIONS), _PAIRS_AT_ONCE)
        wanted = wanted[np.concatenate([self._are_followed(free[wanted[rows]]) for rows in some])]
        for batch in batches(np.full(len(wanted), len(self._slots)), 2 * _PAIRS_AT_ONCE):
            rough = []
            for anchor in sorted(
                wanted[batch], key=lambda one: picks.slot[one]
            ):  # the grid keeps recent rows
                if (group := self._best_node(picks, rate_hz, anchor)) is not None:
                    rough.append(replace(group, pick=free[group.pick]))
                    promising[free[anchor]] = True
            groups = Groups.join(*rough)
            for slack in (2.5, 1.5, 1.0):
                groups = self._distinct(self._gathered(self._improved(groups, slack), self._free, slack))
            parts.append(self._weighed(self._improved(groups)))
            on_progress(1 - self._is_free.mean())
        return Groups.join(*parts), promising

    def _are_followed(self, anchors: np.ndarray) -> np.ndarray:
        """[anchor] do enough picks soon follow it at the nearest working stations, for a search to pay?"""
        stations = self._locator.stations
        nearest = range(1, min(len(stations), 2 * _SEARCH_STATIONS) + 1)
        apart_km, station = stations.tree.query(stations.points_km[self._station[anchors]], nearest)
        time_s = self._picks.time_s[anchors, None]
        counts = np.zeros((2, *station.shape), int)
        is_working = np.zeros(station.shape, bool)
        for wave in np.unique(self._slots % WAVE_COUNT):
            slot = station * WAVE_COUNT + wave
            half_s = (apart_km / 2.5 + self._settings.spacing_km / 3 if wave & 1 else apart_km / 4) / 2
            counts[wave & 1] += (
                self._free.count(slot, time_s + half_s, half_s + self._settings.tolerance_s) > 0
            )
            is_working |= self._every.count(slot, time_s, CONTEXT_S) > 0
        p_count, s_count = (counts * (np.cumsum(is_working, axis=1) <= _FOLLOWING_STATIONS)).sum(axis=2)
        is_alone = (is_working.sum(axis=1) < FEWEST_STATIONS) & (len(stations) > len(nearest))
        return (p_count >= 3) | (p_count + s_count >= 5) | is_alone

    def _best_node(self, picks: Readings, rate_hz: np.ndarray, anchor: int) -> Groups | None:
        """The source that explains the most, among those that would give this P as an early pick."""
        settings = self._settings
        least = settings.min_picks - 1
        anchor_s = picks.time_s[anchor]
        last_s = anchor_s + settings.width_km / 2.5 + self._s_delay_s
        window = slice(*picks.time_s.searchsorted([anchor_s - settings.tolerance_s, last_s]))
        if window.stop - window.start < least:
            return None
        after_s = picks.time_s[window] - anchor_s
        slot = picks.slot[window]
        apart_km = np.hypot(*(axis[window] - axis[anchor] for axis in (picks.east_km, picks.north_km)))
        latest_s = settings.tolerance_s + np.where(slot & 1, apart_km / 1.5 + self._s_delay_s, apart_km / 2.5)
        rows = np.flatnonzero((after_s <= latest_s) & (slot != picks.slot[anchor]))
        distances_km = np.unique(apart_km[rows])[: max(_SEARCH_STATIONS, least)]
        if len(rows) < least - 1:
            return None
        rows = rows[apart_km[rows] <= distances_km[-1]][:_SEARCH_PICKS]
        rows = rows[np.argsort(apart_km[rows], kind="stable")]

        station = int(picks.slot[anchor]) // WAVE_COUNT
        travel_s, variance_s2 = self._locator.grid.times(station, np.append(slot[rows], picks.slot[anchor]))
        own = window.start + rows
        picking_s2 = picks.uncertainty_s[own] ** 2 + picks.uncertainty_s[anchor] ** 2
        variance_s2 = variance_s2[:-1] + picking_s2[:, None, None]
        # [pick, shell, direction] the log of how much likelier the pick is with the source than without.
        gain = travel_s[:-1]
        gain -= travel_s[-1]
        gain -= after_s[rows, None, None].astype(np.float32)
        gain *= gain
        gain *= (-0.5 / variance_s2).astype(np.float32)
        gain -= np.log(np.sqrt(2 * np.pi * variance_s2) * rate_hz[own, None, None]).astype(np.float32)
        gain = np.maximum(gain, 0, out=gain).reshape(len(rows), -1)
        # A small event reaches only the nearer stations. Each further one must pay for what it missed.
        firsts = apart_km[rows].searchsorted(distances_km)
        score = np.full(gain.shape[1], -np.inf, np.float32)
        total = self._node_log_chance(station).copy()
        for of_station in np.split(gain, firsts[1:]):
            total += of_station.sum(axis=0) - _STATION_COST
            np.maximum(score, total, out=score)
        node = score.argmax(keepdims=True)
        gain = gain[:, node[0]]
        order = np.argsort(-gain)[: (gain > 0).sum()]
        own = np.r_[anchor, own[order[np.unique(slot[rows[order]], return_index=True)[1]]]]
        if len(own) < min(least, _SEARCH_PICKS // 4):
            return None
        hypocentre = self._locator.grid.hypocentres(
            station, node, anchor_s - travel_s[-1].take(node).astype(float)
        )
        return Groups(hypocentre, score[node], np.zeros(len(own), int), own)

    def _node_log_chance(self, station: int) -> np.ndarray:
        """[node] under a station. The nodes round the events found so far are likelier than the rest."""
        if station not in self._log_chances:
            if len(self._log_chances) > _SEARCH_PICKS:
                self._log_chances.clear()
            counts = self._locator.grid.count_near(station, self._found.hypocentres)
            share = np.log1p(_CLUSTERING * counts / (len(self._found) + 5)).astype(np.float32)
            self._log_chances[station] = self._usual_log_chance + share
        return self._log_chances[station]

    def _improved(self, groups: Groups, slack: float = 1.0) -> Groups:
        if not len(groups):
            return groups
        hypocentres = self._locator.improve(groups.hypocentres, groups.readings(self._picks), slack)
        return replace(groups, hypocentres=hypocentres)

    def _distinct(self, groups: Groups) -> Groups:
        """Those that are large enough, and one of any with the same picks."""
        groups = self.large_enough(groups)
        signature = np.bincount(groups.event, np.sin(groups.pick + 1.0), len(groups))
        return groups.only(np.sort(np.unique(signature.round(9), return_index=True)[1]))

    def large_enough(self, groups: Groups) -> Groups:
        stations = len(self._locator.stations)
        events = np.unique(groups.event * stations + self._station[groups.pick]) // stations
        has_stations = np.bincount(events, minlength=len(groups)) >= FEWEST_STATIONS
        return groups.only(has_stations & (groups.count() >= self._settings.min_picks))

    def _expected(self, groups: Groups, beyond: float) -> tuple[Readings, Fit]:
        """Arrivals in every working slot, out to `beyond` times each event's last station, nearest first."""
        stations = self._locator.stations
        station = self._slots // WAVE_COUNT
        east_km, north_km = stations.points_km[station].T
        apart_km = np.hypot(
            groups.hypocentres[:, [EAST]] - east_km, groups.hypocentres[:, [NORTH]] - north_km
        )
        range_km = np.zeros(len(groups))
        own_km = apart_km[groups.event, self._slots.searchsorted(self._picks.slot[groups.pick])]
        np.maximum.at(range_km, groups.event, own_km)
        event, column = np.nonzero(apart_km <= beyond * range_km[:, None])
        origin_s = groups.hypocentres[event, TIME]
        apart_km = apart_km[event, column]
        rows = np.flatnonzero(self._every.count(self._slots[column], origin_s + apart_km / 5, CONTEXT_S))
        rows = rows[np.lexsort((apart_km[rows], event[rows]))]
        column = column[rows]
        place = east_km[column], north_km[column], stations.sensor_km[station[column]]
        readings = Readings(event[rows], self._slots[column], *place, origin_s[rows], np.zeros(len(rows)))
        fit = self._locator.compare(groups.hypocentres, readings)
        return replace(readings, time_s=readings.time_s + fit.travel_s), fit

    def _offers(
        self, groups: Groups, index: _SlotIndex, slack: float
    ) -> tuple[Groups, np.ndarray, np.ndarray]:
        """Every pick that an event might claim, how much likelier that makes it, and its slot's number."""
        expected, fit = self._expected(groups, beyond=3.0)
        tolerance_s = slack * self._settings.tolerance_s
        widest_s = 2 * tolerance_s + slack * _GATE_DEVIATIONS * self._locator.expected_error_s(expected, fit)
        row, found = spread_ranges(*index.near(expected.slot, expected.time_s, widest_s))
        offers = replace(groups, event=expected.event[row], pick=index.picks[found])
        readings = offers.readings(self._picks)
        fit = self._locator.compare(groups.hypocentres, readings)
        error_s = slack * self._locator.expected_error_s(readings, fit)
        rate_hz = np.maximum(self._free.count(readings.slot, readings.time_s, CONTEXT_S), 1) / (2 * CONTEXT_S)
        ratio = _density(fit.residual_s, error_s) / rate_hz * self._agreement(offers, readings, fit)
        ratio[np.abs(fit.residual_s) > np.maximum(tolerance_s, _GATE_DEVIATIONS * error_s)] = 0

        # Beyond the distance at which the misses outweigh the picks, a pick fits only by chance.
        best = np.zeros(len(expected.slot))
        np.maximum.at(best, row, ratio)
        in_range = _outwards(np.log(0.3 * best + 0.7), expected.event, len(groups))[1]
        kept = in_range[row] & (ratio > 1)
        return offers.with_arrivals(kept), ratio[kept], row[kept]

    def _gathered(self, groups: Groups, index: _SlotIndex, slack: float) -> Groups:
        """Each event with the best pick in each slot, whatever the others want."""
        if not len(groups):
            return groups
        offers, ratio, slot = self._offers(groups, index, slack)
        order = np.lexsort((-ratio, slot))
        return offers.with_arrivals(order[np.diff(slot[order], prepend=-1) > 0])

    # The evidence

    def _agreement(self, groups: Groups, readings: Readings, fit: Fit) -> np.ndarray:
        """[arrival] how much likelier the picker's distance and direction are if the event made the pick.

        Picks from one fault agree with each other by chance too, so agreement counts for little. The picker
        is sometimes quite wrong, so no one pick is ruled out.
        """
        distance_km, spread_km, direction_deg, spread_deg = (one[groups.pick] for one in self._estimates[:4])
        # It takes every source to be shallow, so for a deep one it may give up to the slant distance.
        slant_km = np.hypot(fit.distance_km, groups.hypocentres[groups.event, DEPTH] - readings.sensor_km)
        miss = np.log((np.clip(distance_km, fit.distance_km, slant_km) + 5) / (distance_km + 5))
        spread = np.hypot(np.nan_to_num(spread_km / (distance_km + 5), nan=0.2), 0.15)
        by_distance = 0.15 + 1.3 * _bell(miss / spread) + 0.15 * (np.abs(miss) < 1)

        seen_deg = np.degrees(np.arctan2(fit.slopes[EAST], fit.slopes[NORTH]))
        turn_deg = (seen_deg - direction_deg + 180) % 360 - 180
        is_steep = fit.distance_km < slant_km / 2
        by_direction = 0.4 + 0.9 * _bell(turn_deg / np.hypot(np.nan_to_num(spread_deg, nan=30), 20))
        return np.nan_to_num(by_distance, nan=1) * np.where(is_steep, 1, np.nan_to_num(by_direction, nan=1))

    def _amplitude_agreement(self, groups: Groups, readings: Readings, fit: Fit) -> np.ndarray:
        """[arrival] the same for its amplitude, which should fall with distance as the event's others do."""
        slant_km = np.hypot(fit.distance_km, groups.hypocentres[groups.event, DEPTH] - readings.sensor_km)
        size = np.log10(self._estimates.amplitude_nm[groups.pick] * (slant_km + 1) ** 1.3)
        counts = groups.count(np.isfinite(size))
        firsts = np.searchsorted(groups.event, np.arange(len(groups)))
        median = size[np.lexsort((size, groups.event))][firsts + counts // 2]
        return np.nan_to_num(0.4 + 0.7 * _bell((size - median[groups.event]) / 0.5), nan=1)

    def _weighed(self, groups: Groups) -> Groups:
        """With the log of the odds that an event made the picks, rather than chance.

        A pick counts for more the better it fits and the rarer such picks are. A miss counts against.
        """
        if not len(groups):
            return groups
        locator = self._locator
        expected, _ = self._expected(groups, beyond=1.0)
        slots = WAVE_COUNT * len(locator.stations)
        keys = expected.event * slots + expected.slot
        readings = groups.readings(self._picks)
        order = np.argsort(keys)
        row = order[np.minimum(keys[order].searchsorted(groups.event * slots + readings.slot), len(keys) - 1)]

        rate_hz = self._free.count(readings.slot, readings.time_s, CONTEXT_S) / (2 * CONTEXT_S)
        rate_hz = np.maximum(rate_hz, self._burst_rate_hz(readings, expected))

        fit = locator.compare(groups.hypocentres, readings)
        agreement = self._agreement(groups, readings, fit) * self._amplitude_agreement(groups, readings, fit)
        cases = []
        for scale in _ERROR_SCALES:
            error_s = scale * locator.expected_error_s(readings, fit)
            ratio = np.zeros(len(keys))
            ratio[row] = _density(fit.residual_s, error_s) / rate_hz * agreement
            log_extent = locator.log_extent(groups.hypocentres, readings, error_s)
            for fractions in _PICKED_FRACTIONS:
                picked = np.take(fractions, expected.slot & 1)
                terms = np.log(picked * ratio + 1 - picked)
                cases.append(_outwards(terms, expected.event, len(groups))[0] + log_extent)
        log_ratio = special.logsumexp(cases, axis=0) - np.log(len(cases))
        rate = _EVENTS_PER_S * np.exp(locator.log_prior(groups.hypocentres)) + self._recent_rate(groups)
        return replace(groups, log_odds=log_ratio + np.log(rate))

    def _burst_rate_hz(self, own: Readings, expected: Readings) -> np.ndarray:
        """[arrival] the rate of picks in a slot within seconds, from those that its event leaves over."""

        def rate_hz(every: np.ndarray, claimed: np.ndarray, slot_s: np.ndarray | float) -> np.ndarray:
            others = np.maximum(every - claimed, 0)
            return (
                others + np.minimum(others, claimed) / 2
            ) / slot_s  # with no event, its own picks count too

        # At the event's own stations, round its arrivals.
        within_s = _BURST_TOLERANCES * self._settings.tolerance_s
        near = np.bincount(expected.event, self._free.count(expected.slot, expected.time_s, within_s))
        local_hz = rate_hz(near, np.bincount(own.event), 2 * within_s * np.bincount(expected.event))

        # In the whole network, closer round each pick.
        within_s /= 2
        free_s = self._picks.time_s[self._is_free]
        every = free_s.searchsorted(own.time_s + within_s) - free_s.searchsorted(own.time_s - within_s)
        by_event = _SlotIndex(replace(own, slot=own.event), np.ones(len(own.event), bool))
        claimed = by_event.count(own.event, own.time_s, within_s)
        return np.maximum(local_hz[own.event], rate_hz(every, claimed, 2 * within_s * len(self._slots)))

    def _recent_rate(self, groups: Groups) -> np.ndarray:
        """[event] the events found near it, for each km3 and second. Earthquakes come in clusters."""
        rate = np.zeros(len(groups))
        for within_km in self._settings.spacing_km / np.array([3, 9]):  # a region, and one fault in it
            units = np.array([within_km, within_km, within_km, CONTEXT_S])
            known = KDTree(self._found.hypocentres[:, : TIME + 1] / units)
            places = groups.hypocentres[:, : TIME + 1] / units
            rate += known.query_ball_point(places, 1, np.inf, return_length=True) / np.prod(2 * units)
        return rate

    # The contest

    def _accept(self, candidates: Groups, least_log_odds: float) -> np.ndarray:
        """Take the likeliest groups whose picks are all still free. Returns the picks taken."""
        accepted = np.zeros(len(candidates), bool)
        for event in np.argsort(-candidates.log_odds)[: (candidates.log_odds > least_log_odds).sum()]:
            own = candidates.picks_of(event)
            accepted[event] = self._is_free[own].all()
            # A group that lost a few picks will be back, and no weaker one may take the rest meanwhile.
            if self._is_free[own].mean() > 0.75:
                self._is_free[own] = False
        new = candidates.only(accepted)
        self._found = Groups.join(self._found, new)
        self._is_free[:] = True
        self._is_free[self._found.pick] = False
        self._free = _SlotIndex(self._picks, self._is_free)
        self._log_chances.clear()
        return new.pick

    def _shared_out(self, groups: Groups, slack: float) -> Groups:
        """Each pick goes to the event that makes it likeliest. A larger event is likelier to be picked."""
        parts = []
        for events in batches(np.full(len(groups), len(self._slots)), _PAIRS_AT_ONCE) if len(groups) else ():
            some = groups.only(events)
            offers, ratio, _ = self._offers(some, self._every, slack)
            parts.append((offers, ratio * some.count()[offers.event]))
        offers = Groups.join(*(part[0] for part in parts))
        order = np.argsort(-np.concatenate([[], *(part[1] for part in parts)]))
        pairs = list(zip(offers.event.tolist(), self._picks.slot[offers.pick].tolist(), strict=True))
        picks = offers.pick.tolist()
        chosen = np.zeros(len(picks), bool)
        filled: set[object] = set()  # picks, and events' slots
        for row in order.tolist():
            if picks[row] not in filled and pairs[row] not in filled:
                filled |= {picks[row], pairs[row]}
                chosen[row] = True
        return self.large_enough(offers.with_arrivals(chosen))

    def _are_echoes(self, groups: Groups) -> np.ndarray:
        """[event] do most of its picks belong to a larger event?

        They may be second picks of the same onsets, S waves taken for P, or what a poor model left over.
        """
        tolerance_s = self._settings.tolerance_s
        order = np.argsort(groups.hypocentres[:, TIME])
        time_s = groups.hypocentres[order, TIME]
        last_s = groups.hypocentres[:, TIME] + _BURST_TOLERANCES * tolerance_s
        np.maximum.at(last_s, groups.event, self._picks.time_s[groups.pick])
        ends = time_s.searchsorted(last_s[order])
        earlier, later = spread_ranges(np.arange(len(groups)) + 1, ends - np.arange(len(groups)) - 1)
        pairs = order[np.array([earlier, later])]
        counts = groups.count()
        larger, smaller = np.where(counts[pairs[0]] >= counts[pairs[1]], pairs, pairs[::-1])
        every = groups.readings(self._picks)
        readings = every.of_events(smaller)[0]
        fit = self._locator.compare(groups.hypocentres[larger], readings)
        slots = WAVE_COUNT * len(self._locator.stations)
        is_vacant = ~np.isin(larger[readings.event] * slots + readings.slot, every.event * slots + every.slot)
        explained = np.abs(fit.residual_s) < 1.5 * tolerance_s + is_vacant * _POOR_MODEL_ERROR * fit.travel_s
        swapped = self._locator.compare(groups.hypocentres[larger], replace(readings, slot=readings.slot ^ 1))
        is_swapped = np.abs(swapped.residual_s) < tolerance_s / 2
        explained |= is_swapped
        is_repeat = np.bincount(readings.event, explained, len(smaller)) > 0.7 * counts[smaller]
        is_repeat &= np.bincount(readings.event, ~is_vacant & ~is_swapped, len(smaller)) < _DOUBLET_PICKS
        return np.isin(np.arange(len(groups)), smaller[is_repeat])

    def _are_distant(self, groups: Groups) -> tuple[np.ndarray, np.ndarray]:
        """[event] is it surely a distant earthquake, whose P is a plane wave? And might it be?"""
        readings = groups.readings(self._picks)
        fit = self._locator.compare(groups.hypocentres, readings)
        error_s = self._locator.expected_error_s(readings, fit)
        misfit = misfit_of(fit.residual_s / error_s)
        s_counts = groups.count(readings.is_s)
        is_slow = self._estimates.period_s > _TELESEISMIC_PERIOD_S
        is_muffled = (is_slow & (self._estimates.onset_m_s < _TELESEISMIC_M_S))[groups.pick]
        surely, perhaps = np.zeros((2, len(groups)), bool)
        for event in np.flatnonzero(groups.count() - s_counts >= 4):
            own = np.arange(*groups.event.searchsorted([event, event + 1]))
            rows = own[readings.slot[own] % 2 == 0]
            slowness, at_centre_s, residual_s = _plane_wave(readings[rows], error_s[rows])
            worse = (misfit_of(residual_s / error_s[rows]) - misfit[rows]).sum()
            surely[event] = s_counts[event] < 2 and len(rows) >= FEWEST_PICKS and worse < _CLEARLY
            if np.hypot(*slowness) < _TELESEISMIC_S_KM and worse < _CLEARLY + len(rows) / 2:
                s_share = s_counts[event] / len(rows)
                perhaps[event] = s_share < 0.7 and worse < _CLEARLY
                surely[event] |= worse < (_CLEARLY if s_share < 0.3 else -_CLEARLY - s_counts[event] / 10)
                worse += _lags_worse(readings[own], fit.residual_s[own], error_s[own])
                perhaps[event] |= worse < 0
                surely[event] |= worse < (_CLEARLY if is_muffled[rows].mean() > 0.5 else -_CLEARLY)
                surely[event] |= self._goes_on(
                    readings[rows], slowness, at_centre_s, 3 * np.median(error_s[rows])
                )
        return surely, perhaps

    def _goes_on(self, own: Readings, slowness: np.ndarray, at_centre_s: float, within_s: float) -> bool:
        """A point source can fit the middle of a plane wave. The wave then has more picks round about."""
        slots = np.setdiff1d(self._slots[self._slots % WAVE_COUNT == 0], own.slot)
        points_km = self._locator.stations.points_km[slots // WAVE_COUNT]
        nearest = np.argsort(np.hypot(*(points_km - (own.east_km.mean(), own.north_km.mean())).T))[
            :_FOLLOWING_STATIONS
        ]
        picked = self._every.count(slots[nearest], at_centre_s + points_km[nearest] @ slowness, within_s) > 0
        return bool(picked.sum() >= max(3, len(nearest) / 2))

    def _exclusions(self, groups: Groups, is_distant: np.ndarray) -> np.ndarray:
        settings = self._settings
        causes = {
            "groups of P picks left out because they fit a distant earthquake": is_distant,
            "events left out because their picks put them well below `max_depth_km`": (
                groups.hypocentres[:, DEPTH] > 1.5 * settings.max_depth_km + settings.spacing_km / 2
            ),
            "events left out because they are further outside the network than `margin_km`": (
                self._locator.stations.outside_km(groups.hypocentres[:, :2]) > settings.margin_km
            ),
        }
        return np.select(list(causes.values()), list(causes), "")


def _bell(scaled: np.ndarray) -> np.ndarray:
    """The shape of Student's t distribution, which is 1 at its peak."""
    return np.exp(-misfit_of(scaled))


def _density(residual_s: np.ndarray, error_s: np.ndarray) -> np.ndarray:
    return 0.375 * _bell(residual_s / error_s) / error_s


def _outwards(terms: np.ndarray, event: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """[event] the greatest sum of its first terms, and [term] whether each is among those."""
    sums = np.cumsum(terms)
    sums -= (sums - terms)[event.searchsorted(event)]
    greatest = np.full(count, -np.inf)
    np.maximum.at(greatest, event, sums)
    last = np.full(count, -1)
    peaks = np.flatnonzero(sums == greatest[event])
    last[event[peaks]] = peaks
    return greatest, np.arange(len(terms)) <= last[event]


def _plane_wave(readings: Readings, error_s: np.ndarray) -> tuple[np.ndarray, float, np.ndarray]:
    """Of the one that fits best: its slowness east and north, its time at the map's centre, and residuals."""
    plane = np.column_stack([readings.east_km, readings.north_km, np.ones(len(error_s))])
    time_s = readings.time_s - readings.time_s[0]
    weight = 1 / error_s
    for _ in range(4):
        terms = np.linalg.lstsq(plane * weight[:, None], time_s * weight, rcond=None)[0]
        residual_s = time_s - plane @ terms
        weight = np.sqrt(robust_weight(residual_s / error_s)) / error_s
    return terms[:2], readings.time_s[0] + terms[2], residual_s


def _lags_worse(own: Readings, residual_s: np.ndarray, error_s: np.ndarray) -> float:
    """How much worse one lag fits the times from P to S than the event does, in log likelihood.

    A near source's lag grows with distance. What is taken for S in a distant one's coda has no such order.
    """
    p, s = np.flatnonzero(~own.is_s), np.flatnonzero(own.is_s)
    _, at_p, at_s = np.intersect1d(own.slot[p] // WAVE_COUNT, own.slot[s] // WAVE_COUNT, return_indices=True)
    p, s = p[at_p], s[at_s]
    if len(p) < 2:
        return 0.0
    lag_s = own.time_s[s] - own.time_s[p]
    error_s = np.hypot(error_s[p], error_s[s])
    misses_s = np.array([lag_s, residual_s[s] - residual_s[p]])
    misses_s -= np.median(misses_s, axis=1, keepdims=True)
    plane, point = misfit_of(misses_s / error_s).sum(axis=1)
    return float(plane - point)
