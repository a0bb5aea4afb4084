"""Picks to located events, again and again, with the stations, travel times and settings prepared once."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from quakeserve.catalogues.pick_frames import SAME_ARRIVAL_NS, TEXT_COLUMNS, pick_frame
from quakeserve.catalogues.picks import Pick
from quakeserve.client.events.association import Association, Estimates, Groups
from quakeserve.client.events.catalogue import (
    AttenuationLike,
    EventTables,
    amplitudes_nm,
    event_tables,
    parse_attenuation,
    station_magnitudes,
)
from quakeserve.client.events.corrections import (
    DELAYS,
    FEWEST_EVENTS,
    Corrections,
    CorrectionsLike,
    corrections_table,
    learn_magnitude_corrections,
    learn_times,
)
from quakeserve.client.events.locating import Doubts, Locator, Readings
from quakeserve.client.events.stations import (
    FEWEST_STATIONS,
    PickSpan,
    SearchSettings,
    Stations,
    arc_km,
    check_choices,
    choose_settings,
    fineness,
    map_scale,
    sensor_name,
)
from quakeserve.client.events.velocity import (
    WAVE_COUNT,
    WAVES,
    VelocityLike,
    VelocityModel,
    guessed_model,
)
from quakeserve.client.events.velocity_files import read_velocity_model
from quakeserve.common.notices import Notice, Tally
from quakeserve.common.times import EARLIEST_NS, LATEST_NS, SECOND_NS
from quakeserve.stations.inventory import InventoryLike
from quakeserve.stations.positions import StationPositions

# For a picker that states none.
P_UNCERTAINTY_S = 0.08
S_UNCERTAINTY_S = 0.15


class Stretch(NamedTuple):
    """Some minutes or more of picks, and the groups among them."""

    picks: pd.DataFrame  # in time order, with their sites' columns
    readings: Readings
    groups: Groups
    exclusions: np.ndarray  # [group] why it is no local event, or ""
    twins_ns: np.ndarray  # the times of the picks left out as another's twin


class Associator:
    """The arguments are those of `Client.associate`.

    Attributes:
        locator: What `prepare` made, or None while fewer than three stations are placed.
        notices: What was wrong with the inputs and the stations.
        learned_corrections: After `learn`, a table in the form of `corrections`, if any were learned.
    """

    def __init__(
        self,
        inventory: InventoryLike,
        *,
        velocity: VelocityLike | None = None,
        attenuation: AttenuationLike | None = None,
        corrections: CorrectionsLike | None = None,
        min_picks: int | None = None,
        tolerance_s: float | None = None,
        max_depth_km: float | None = None,
        margin_km: float | None = None,
    ) -> None:
        self._choices = min_picks, tolerance_s, max_depth_km, margin_km
        check_choices(
            min_picks=min_picks, tolerance_s=tolerance_s, max_depth_km=max_depth_km, margin_km=margin_km
        )
        self._attenuation = parse_attenuation(attenuation)
        self._model: VelocityModel | None = None
        self._model_notices: list[Notice] = []
        if velocity is not None:
            self._model, self._model_notices = read_velocity_model(velocity)
        self._corrections = Corrections(corrections)
        self.positions = StationPositions(inventory)
        self._spans: dict[str, PickSpan] = {}
        self.prepare({})

    def prepare(self, sensors: Iterable[str] | Mapping[str, PickSpan]) -> None:
        """Choose the settings for these NET.STA.LOC, and tabulate travel times. What was learned is lost."""
        if not isinstance(sensors, Mapping):
            sensors = dict.fromkeys(map(sensor_name, sensors), PickSpan(0, EARLIEST_NS, LATEST_NS))
        self._spans = dict(sensors)
        self.stations = Stations(self._spans, self.positions)
        self._by_sensor, notices = self._corrections.by_sensor(sorted(set(self.stations.sites["name"])))
        self.notices: list[Notice] = [*self._model_notices, *self.stations.notices, *notices]
        self.learned_corrections: pd.DataFrame | None = None
        self.locator: Locator | None = None
        if len(self.stations) >= FEWEST_STATIONS:
            settings = choose_settings(self.stations, *self._choices)
            model = self._model or guessed_model(float(np.median(self.stations.ground_km)))
            self.locator = Locator(self.stations, settings, model, Doubts.of(settings, self._model is None))

    @property
    def settings(self) -> SearchSettings | None:
        return self.locator.settings if self.locator else None

    @property
    def model_name(self) -> str:
        return self.locator.model.name if self.locator else self._model.name if self._model else "default"

    @property
    def span_s(self) -> float:
        """The longest time from an origin to its last pick."""
        if (settings := self.settings) is None:
            return 0.0
        return max((settings.width_km + settings.margin_km) / 3.2, settings.max_depth_km / 4) + 10

    def associate(self, picks: Iterable[Pick], pick_ids: Sequence[str] | None = None) -> EventTables:
        """The events among some minutes of picks, in any order. No call depends on an earlier one's picks.

        Args:
            picks: They should begin about five minutes before the events that matter, to show what is usual.
            pick_ids: A name for each pick, which comes back in the arrivals' `pick_id`.
        """
        table = pick_frame(picks)
        table = table.fillna(dict.fromkeys(TEXT_COLUMNS, "")).astype(dict.fromkeys(TEXT_COLUMNS, str))
        table = table.assign(
            station=table["station"].map(sensor_name).astype(str),
            time_ns=table["time"].astype("int64"),
            phase_name=table["phase"],
            pick_id="" if pick_ids is None else list(pick_ids),
        )
        if new := set(table["station"]) - self._spans.keys():
            if self._spans and not any(map(self.positions.epochs, new)):
                self._spans |= dict.fromkeys(new, PickSpan(0, EARLIEST_NS, LATEST_NS))
                self.notices += Stations({name: self._spans[name] for name in new}, self.positions).notices
            else:
                self.prepare([*(self._spans or self.positions.sensors), *new])
        stretch = self.search(table.sort_values("time_ns", kind="stable"))
        return EventTables.empty() if stretch is None else self.describe(stretch, Tally())

    def predict(self, event: pd.Series) -> pd.DataFrame:
        """For a row of the event table, a row for each sensor, nearest first.

        The columns are `station`, `latitude`, `longitude`, `epicentral_distance_km`, `p_time` and `s_time`.
        """
        assert self.locator is not None
        sites = self.stations.sites
        sites = pd.concat([sites.iloc[::-1], sites[sites["start_ns"] <= event["time"].value]])
        sites = sites.drop_duplicates("name", keep="last", ignore_index=True)
        east_km, north_km = sites[["east_km", "north_km"]].to_numpy().T
        (origin_km,) = self.stations.points_of(np.array([[event["latitude"], event["longitude"]]]))
        apart_km = np.hypot(east_km - origin_km[0], north_km - origin_km[1])
        apart_km = arc_km(apart_km * map_scale(east_km, north_km) * map_scale(*origin_km))
        table = sites[["name", "latitude", "longitude"]].rename(columns={"name": "station"})
        table["epicentral_distance_km"] = apart_km
        for wave, (column, delay) in enumerate(zip(("p_time", "s_time"), DELAYS, strict=True)):
            travel_s = self.locator.times.rays(wave, apart_km, event["depth_km"], sites["sensor_km"]).time_s
            table[column] = event["time"] + pd.to_timedelta(
                travel_s + table["station"].map(self._by_sensor[delay]), "s"
            )
        return table.sort_values("epicentral_distance_km", ignore_index=True)

    def search(
        self,
        picks: pd.DataFrame,
        on_progress: Callable[[float], None] = lambda _: None,
        to_learn: bool = False,
    ) -> Stretch | None:
        """Group rows of the pick table, which are in time order. None if there can be no event."""
        if self.locator is None or len(picks) < self.locator.settings.min_picks:
            return None
        fine = fineness(self.locator.settings.width_km)
        placed = self.stations.place(picks)
        if placed.empty:
            return None
        placed = placed.assign(wood_anderson_nm=amplitudes_nm(placed))
        is_twin = _are_twins(placed, round(SAME_ARRIVAL_NS * fine))
        picks = self._corrected(placed[~is_twin])
        picks = picks.sort_values("corrected_s", kind="stable", ignore_index=True)
        readings = _readings(picks, fine)
        columns = [
            "distance_km",
            "distance_uncertainty_km",
            "back_azimuth_deg",
            "back_azimuth_uncertainty_deg",
            "wood_anderson_nm",
            "amplitude_m_s",
            "period_s",
        ]
        estimates = Estimates(*picks[columns].to_numpy(float).T)
        estimates = estimates._replace(direction_deg=estimates.direction_deg + picks["north_deg"].to_numpy())
        found = Association(self.locator, readings, estimates).find(on_progress, to_learn)
        return Stretch(picks, readings, *found, placed["time_ns"].to_numpy()[is_twin])

    def describe(
        self,
        stretch: Stretch,
        tally: Tally,
        wanted: np.ndarray | None = None,
        taken_ids: Collection[str] = (),
    ) -> EventTables:
        """Locate and measure a stretch's groups, or those `wanted`. The others' waves still count."""
        assert self.locator is not None
        picks, readings, groups, exclusions, _ = stretch
        wanted = np.ones(len(groups), bool) if wanted is None else wanted
        for cause in exclusions[wanted & (exclusions != "")]:
            tally.add("The picks", str(cause))
        wanted = wanted & (exclusions == "")
        if not wanted.any():
            return EventTables.empty()
        events = groups.only(wanted)
        own = events.readings(readings)
        solution = self.locator.solve(events.hypocentres, own)
        held = solution.held
        tally.add("The catalogue", "events held at `max_depth_km`, which may be deeper", (held > 0).sum())
        tally.add(
            "The catalogue", "events held at the ground, whose picks would put them higher", (held < 0).sum()
        )

        hypocentres = groups.hypocentres.copy()
        hypocentres[wanted] = solution.hypocentres
        located = replace(groups, hypocentres=hypocentres)
        magnitudes = station_magnitudes(self.locator, located, picks, readings, self._attenuation)
        magnitudes = magnitudes[wanted[groups.event]]
        return event_tables(
            self.locator, events, solution, picks.iloc[events.pick], own, magnitudes, taken_ids
        )

    def learn(
        self, stretches: Iterable[tuple[Stretch, np.ndarray]], on_progress: Callable[[float], None]
    ) -> int:
        """Learn what was not given, from [group] the wanted ones of each stretch.

        Returns how many events it learned from, which is zero if there were too few.
        """
        assert self.locator is not None
        parts, arrivals = [], []
        for (picks, readings, groups, exclusions, _), wanted in stretches:
            wanted = wanted & (exclusions == "") & (groups.count() >= 7) & (groups.log_odds > 5)
            if wanted.any():
                magnitudes = station_magnitudes(self.locator, groups, picks, readings, self._attenuation)
                rows = wanted[groups.event]
                parts.append(groups.only(wanted))
                magnitude = magnitudes["station_magnitude"].to_numpy()[rows]
                arrivals.append(picks.iloc[groups.pick[rows]].assign(station_magnitude=magnitude))
        groups = Groups.join(*parts)
        if len(groups) < FEWEST_EVENTS:
            return 0
        table = pd.concat(arrivals, ignore_index=True)
        readings = replace(_readings(table, fineness(self.locator.settings.width_km)), event=groups.event)
        sensor, names = pd.factorize(table["station"])
        wants_delays = self._corrections.given.isdisjoint(DELAYS)
        wants_magnitudes = "magnitude_correction" not in self._corrections.given
        self.locator, delays_s = learn_times(
            self.locator,
            groups.hypocentres,
            readings,
            sensor,
            model=self._model is None,
            delays=wants_delays,
            on_progress=on_progress,
        )
        self._by_sensor.loc[names, DELAYS] += delays_s.round(3)
        wants_magnitudes &= table["station_magnitude"].notna().any()
        if wants_magnitudes:
            learned = learn_magnitude_corrections(groups.event, table["station"], table["station_magnitude"])
            self._by_sensor.loc[learned.index, "magnitude_correction"] += learned
        if wants_delays or wants_magnitudes:
            self.learned_corrections = corrections_table(self._by_sensor)
        return len(groups)

    def _corrected(self, picks: pd.DataFrame) -> pd.DataFrame:
        own = self._by_sensor.reindex(picks["station"])
        delay_s = np.where(picks["phase"] == "S", own["s_delay_s"], own["p_delay_s"])
        return picks.assign(
            magnitude_correction=own["magnitude_correction"].to_numpy(),
            delay_s=delay_s,
            corrected_s=picks["time_ns"] / SECOND_NS - delay_s,
        )


def _are_twins(picks: pd.DataFrame, within_ns: int) -> np.ndarray:
    """All but one pick of each onset at a station: one with an amplitude, and then the likeliest."""
    slot = 2 * picks["station_index"].to_numpy() + (picks["phase"] == "S").to_numpy()
    order = np.argsort(slot, kind="stable")
    is_new = np.diff(slot[order]) != 0
    is_new |= np.diff(picks["time_ns"].to_numpy()[order]) > within_ns
    onset = np.empty(len(picks), int)
    onset[order] = np.r_[0, np.cumsum(is_new)]

    order = np.lexsort((-picks["probability"].fillna(0), picks["wood_anderson_nm"].isna(), onset))
    is_twin = np.ones(len(picks), bool)
    is_twin[order[np.unique(onset[order], return_index=True)[1]]] = False
    return is_twin


def _readings(picks: pd.DataFrame, fine: float) -> Readings:
    wave = picks["phase_name"].map(WAVES).to_numpy(int)
    stated_s = picks["time_uncertainty_s"].to_numpy()
    usual_s = max(fine, 0.25) * np.where(wave & 1, S_UNCERTAINTY_S, P_UNCERTAINTY_S)
    return Readings(
        np.zeros(len(picks), int),
        picks["station_index"].to_numpy() * WAVE_COUNT + wave,
        picks["east_km"].to_numpy(),
        picks["north_km"].to_numpy(),
        picks["sensor_km"].to_numpy(),
        picks["corrected_s"].to_numpy(),
        np.where(stated_s > 0, stated_s, usual_s),
    )
