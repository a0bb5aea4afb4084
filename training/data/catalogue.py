"""A centre's reference picks, joined to their events and stations."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from obspy.geodetics import gps2dist_azimuth

from quakeserve.catalogues.event_tables import read_events
from quakeserve.catalogues.pick_tables import PickReader, read_picks
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice, Tally
from quakeserve.common.times import SECOND_NS, format_time
from quakeserve.stations.codes import code_key
from quakeserve.stations.positions import StationPositions

SAME_ARRIVAL_NS = SECOND_NS // 2
LONGEST_TRAVEL_S = 1800  # of a first P or S, anywhere on Earth
ORIGIN_ERROR_S = 2
_REPEAT_NS = 60 * SECOND_NS  # two picks of one phase and station that are further apart are of two events
_SLOWEST_KM_S = {"P": 1.4, "S": 0.7}
_OF_ORIGIN = ["latitude", "longitude", "depth_km", "magnitude", "strike_deg", "dip_deg", "rake_deg"]
_GEOMETRY = [
    "station_latitude",
    "station_longitude",
    "station_elevation_m",
    "distance_km",
    "back_azimuth_deg",
]
_TRUST = ["phase_name", "evaluation_mode", "has_no_weight"]
_SOURCE = "reference picks"


@dataclass(frozen=True)
class ReferencePicks:
    """The first P and the first S of each event at each station, in time order.

    `picks` has `station` (NET.STA or STA, in capitals), `phase`, `time_ns`, `polarity_up`, `model_labelled`,
    and the columns of `Catalogue.events`, whose time is `origin_ns`. `event_id` is "" for a pick without one.
    """

    picks: pd.DataFrame
    notices: list[Notice]


def _parted(picks: pd.DataFrame) -> pd.Series:
    """A number for each event. One id stands for several where each run of an associator counts from 0."""
    gaps_ns = picks.time_ns.astype("Int64").groupby(picks.event_id).diff().fillna(0)
    begins = (gaps_ns > LONGEST_TRAVEL_S * SECOND_NS).astype(bool)
    parts = picks.groupby(["event_id", begins.groupby(picks.event_id).cumsum()]).ngroup()
    weighted = picks[(picks.event_id != "") & ~picks.has_no_weight]
    repeats = weighted.assign(row=weighted.index).groupby([parts, "station", "phase_name"])[
        ["row", "time_ns"]
    ]
    earlier = repeats.shift().dropna()
    earlier = earlier[weighted.time_ns[earlier.index] - earlier.time_ns > _REPEAT_NS]
    for later, row in earlier.row.astype(int).items():
        between = gaps_ns.loc[row + 1 : later][parts.loc[row + 1 : later] == parts[later]]
        if not begins[between.index].any():
            begins[between.idxmax()] = True
    return picks.groupby(["event_id", begins.groupby(picks.event_id).cumsum()]).ngroup()


def _with_events(picks: pd.DataFrame, events: pd.DataFrame, tally: Tally) -> pd.DataFrame:
    """Each event's picks get the first of `events` that has their id and does not contradict their times."""
    picks = picks.assign(part=_parted(picks))
    parts = (
        picks[picks.event_id != ""].groupby(["part", "event_id"]).time_ns.agg(first_ns="min", last_ns="max")
    )
    parts = parts.reset_index().sort_values("first_ns")
    is_shared = parts.event_id.duplicated(keep=False)
    what = "events parted from another of the same event_id, as their picks lie too far apart"
    tally.add(_SOURCE, what, parts.event_id.duplicated().sum(), "".join(parts.event_id[is_shared][:1]))

    pairs = parts.merge(events, on="event_id")
    pairs["after_s"] = ((pairs.first_ns - pairs.origin_ns) / SECOND_NS).astype(float)
    is_late = (pairs.origin_ns > pairs.last_ns + ORIGIN_ERROR_S * SECOND_NS).fillna(False).astype(bool)
    is_unknown = pairs.after_s.isna() & pairs.part.isin(parts.part[is_shared])
    fitting = pairs[~(is_late | is_unknown | (pairs.after_s > LONGEST_TRAVEL_S))]
    # Of two events that follow one origin, it is the first one's.
    fitting = fitting[
        fitting.part == fitting.groupby(["event_id", "origin_ns"], dropna=False).part.transform("first")
    ]
    fitting = fitting.drop_duplicates("part")
    misfits = pairs[~pairs.part.isin(fitting.part)].drop_duplicates("part")
    for first in misfits[:1].itertuples():
        offset = f"{abs(first.after_s):,.0f} s {'before' if first.after_s < 0 else 'after'} its origin"
        tally.add(
            _SOURCE,
            "events whose origin and magnitude were left out, as their picks cannot be of that origin (are "
            "the ids the same, and the times in UTC?)",
            len(misfits),
            first.event_id if np.isnan(first.after_s) else f"{first.event_id}, with picks {offset}",
        )
    if len(events):
        is_listed = picks.event_id.isin(events.event_id)
        tally.add(_SOURCE, "without a listed event, and so without an origin", (~is_listed).sum())
        tally.add(
            "events", "left out because they have no picks", (~events.event_id.isin(picks.event_id)).sum()
        )

    shared = parts[is_shared].set_index("part")
    names = shared.event_id + "@" + shared.first_ns.map(format_time).astype(str)
    picks["event_id"] = picks.part.map(names).fillna(picks.event_id).astype(str)
    labels = fitting[["part", *events.columns.drop("event_id")]]
    picks = picks.merge(labels, "left", on="part", validate="many_to_one")
    return picks.fillna({"magnitude_type": "", "event_type": ""}).drop(columns="part")


def _without(picks: pd.DataFrame, is_bad: pd.Series, cause: str, tally: Tally) -> pd.DataFrame:
    first = "".join(f"at {one.station}, {format_time(one.time_ns)}" for one in picks[is_bad][:1].itertuples())
    tally.add(_SOURCE, f"left out because {cause}", is_bad.sum(), first)
    return picks[~is_bad]


def _believable(picks: pd.DataFrame, tally: Tally) -> pd.DataFrame:
    """One pick of each event, station and phase: the earliest of those that the catalogue trusts most."""
    is_early = (picks.time_ns < picks.origin_ns - ORIGIN_ERROR_S * SECOND_NS).fillna(False).astype(bool)
    picks = _without(picks, is_early, "they come before their event's origin", tally)
    # Some catalogues write 0 for every weight. A locator also gives it to an analyst's pick that is far away.
    is_idle = picks.has_no_weight & ~picks.has_no_weight.groupby(picks.event_id).transform("all")
    is_manual = picks.evaluation_mode == "manual"
    picks = _without(picks, is_idle & ~is_manual, "their origin gives them no weight", tally)
    arrival = [picks.event_id, picks.station, picks.phase]
    doubt = (2 * is_idle + (picks.evaluation_mode == "automatic")).loc[picks.index]
    is_worse = (picks.event_id != "") & (doubt > doubt.groupby(arrival).transform("min"))
    picks = _without(picks, is_worse, "their event has a weighted or manual one of that phase there", tally)
    is_later = (picks.event_id != "") & picks.duplicated(["event_id", "station", "phase"])
    picks = _without(picks, is_later, "their event has an earlier one of that phase there", tally)
    # Nothing tells which of the two is wrong.
    at_station = picks.groupby(["event_id", "station"])
    is_reversed = (at_station.phase.transform("first") == "S") | (
        at_station.time_ns.transform("nunique") == 1
    )
    is_reversed &= (picks.event_id != "") & (at_station.phase.transform("size") == 2)
    return _without(picks, is_reversed, "the S does not come after its P", tally)


def _without_twins(picks: pd.DataFrame, tally: Tally) -> pd.DataFrame:
    is_associated = picks.event_id != ""
    # An associated pick is kept before an unassociated twin, whichever of them is earlier.
    times_ns = picks.time_ns.astype("Int64").groupby([picks.station, picks.phase])
    follows = (times_ns.diff() <= SAME_ARRIVAL_NS).fillna(False)
    precedes = (times_ns.diff(-1) >= -SAME_ARRIVAL_NS).fillna(False)
    next_is_associated = is_associated.groupby([picks.station, picks.phase]).shift(-1, fill_value=False)
    is_twin = (picks.event_id == "") & (follows | (precedes & next_is_associated))
    tally.add(
        _SOURCE, "left out because they repeat an arrival, as two sensors of a station do", is_twin.sum()
    )
    return picks[~is_twin]


def read_reference(pick_paths: Sequence[Path], event_paths: Sequence[Path] = ()) -> ReferencePicks:
    """From picks in any form, and the events that bulletins hold with them or that `event_paths` add."""
    reader = PickReader(pick_paths)
    read, notices = read_picks(reader)
    # Those given as events come first, and so prevail over those that hold the picks.
    catalogues = [
        read_events(path, ("event_id",)) for path in dict.fromkeys([*event_paths, *reader.event_files])
    ]
    notices += [notice for catalogue in catalogues for notice in catalogue.notices]
    names = {name: ".".join(map(code_key, name.split(".")[:2])) for name in read.station.unique()}
    picks = read[["event_id", "phase", "time_ns", *_TRUST]].assign(
        station=read.station.map(names),
        polarity_up=read.polarity.map({"positive": 1.0, "negative": 0.0}).astype(float),
        # People give weights and uncertainties, not probabilities.
        model_labelled=(read.evaluation_mode == "automatic")
        | (read.probability.notna() & (read.evaluation_mode != "manual")),
    )
    tally = Tally()
    is_false = picks.event_id.isin(frozenset().union(*(catalogue.false_ids for catalogue in catalogues)))
    tally.add(_SOURCE, "left out because their events are marked false", is_false.sum())
    picks = picks[~is_false].reset_index(drop=True)
    given = catalogues[: len(event_paths)]
    if len(picks) and given and not any(picks.event_id.isin(one.events.event_id).any() for one in given):
        raise InputError(
            f"No event_id in {pick_paths[0]} is in {event_paths[0]}; both need that column, spelt alike."
        )
    if len(picks):
        no_events = read_events(pd.DataFrame(), required=())
        events = pd.concat([catalogue.events for catalogue in catalogues or [no_events]])
        picks = _with_events(picks, events.rename(columns={"time_ns": "origin_ns"}), tally)
        picks = _without_twins(_believable(picks, tally), tally)
    if picks.empty:
        causes = "".join(f" {notice}." for notice in [*notices, *tally.notices][:4])
        raise InputError(
            f"{pick_paths[0]} holds no P or S pick to use.{causes or ' Export it with its arrivals.'}"
        )
    return ReferencePicks(picks.drop(columns=_TRUST).reset_index(drop=True), notices + tally.notices)


def _without_impossible_origins(picks: pd.DataFrame, tally: Tally) -> pd.DataFrame:
    """No first arrival outruns the mantle's P, or lags the waves of soft sediment."""
    travel_s = ((picks.time_ns - picks.origin_ns) / SECOND_NS).astype(float)
    fastest_km_s = np.where(picks.distance_km < 2000, 10, 20)
    range_km = np.hypot(picks.distance_km, picks.depth_km.fillna(100))
    is_wrong = travel_s < picks.distance_km / fastest_km_s - 2 * ORIGIN_ERROR_S
    is_wrong |= travel_s > range_km / picks.phase.map(_SLOWEST_KM_S) + 5 * ORIGIN_ERROR_S
    for row in picks.index[is_wrong][:1]:
        origin = f"an origin {picks.distance_km[row]:,.0f} km away"
        first = f"at {picks.station[row]}, {travel_s[row]:,.1f} s after {origin}"
        what = "whose origin and magnitude were left out, as no wave has that travel time"
        tally.add(_SOURCE, what, is_wrong.sum(), first)
    is_wrong = is_wrong.groupby([picks.event_id, picks.station]).transform("any")
    blanked = ["origin_ns", *_OF_ORIGIN, "distance_km", "back_azimuth_deg"]
    return picks.assign(
        **{name: picks[name].mask(is_wrong) for name in blanked},
        **{name: picks[name].mask(is_wrong, "") for name in ("magnitude_type", "event_type")},
    )


def with_geometry(reference: ReferencePicks, positions: StationPositions | None) -> ReferencePicks:
    """Adds each station's place at the time, and the distance and back-azimuth to the epicentre."""
    picks = reference.picks
    geometry = np.full((len(picks), len(_GEOMETRY)), np.nan)
    tally = Tally()
    for row, pick in enumerate(picks.itertuples() if positions else ()):
        position = positions and positions.at(pick.station, int(pick.time_ns))
        if not position:
            tally.add(
                _SOURCE, "at stations that the inventory does not list at that time", first=pick.station
            )
            continue
        geometry[row, :3] = position.latitude, position.longitude, position.elevation_m
        if np.isfinite([pick.latitude, pick.longitude]).all():
            metres, _, back_azimuth_deg = gps2dist_azimuth(
                pick.latitude, pick.longitude, position.latitude, position.longitude
            )
            geometry[row, 3:] = metres / 1000, back_azimuth_deg
    columns = dict(zip(_GEOMETRY, geometry.T, strict=True))
    picks = _without_impossible_origins(picks.assign(**columns), tally)
    return ReferencePicks(picks, reference.notices + tally.notices)
