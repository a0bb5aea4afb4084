"""A centre's reference picks, joined to their events and stations."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from obspy.geodetics import gps2dist_azimuth

from quakeserve.catalogues.event_tables import Catalogue, read_events
from quakeserve.catalogues.pick_tables import read_picks
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice, Tally
from quakeserve.common.tables import file_format
from quakeserve.common.times import SECOND_NS
from quakeserve.stations.codes import code_key
from quakeserve.stations.positions import StationPositions

SAME_ARRIVAL_NS = SECOND_NS // 2
_GEOMETRY = [
    "station_latitude",
    "station_longitude",
    "station_elevation_m",
    "distance_km",
    "back_azimuth_deg",
]
_SOURCE = "reference picks"


@dataclass(frozen=True)
class ReferencePicks:
    """The first P and the first S of each event at each station, in time order.

    `picks` has `station` (NET.STA or STA, in capitals), `phase`, `time_ns`, `polarity_up`, `model_labelled`,
    and the columns of `Catalogue.events`, whose time is `origin_ns`. `event_id` is "" for a pick without one.
    """

    picks: pd.DataFrame
    notices: list[Notice]


def _catalogues(pick_paths: Sequence[Path], event_paths: Sequence[Path]) -> list[Catalogue]:
    """Those given as events come first, and so prevail over those that hold the picks."""
    holding_picks = [path for path in pick_paths if path.is_file() and file_format(path) == "xml"]
    return [
        read_events(path, required=("event_id",)) for path in dict.fromkeys([*event_paths, *holding_picks])
    ]


def _first_arrivals(picks: pd.DataFrame, tally: Tally) -> pd.DataFrame:
    is_associated = picks.event_id != ""
    is_later = is_associated & picks.duplicated(["event_id", "station", "phase"])
    tally.add(_SOURCE, "left out because their event has an earlier one of that phase there", is_later.sum())
    picks = picks[~is_later]
    # An associated pick is kept before an unassociated twin, whichever of them is earlier.
    times_ns = picks.time_ns.astype("Int64").groupby([picks.station, picks.phase])
    follows = (times_ns.diff() <= SAME_ARRIVAL_NS).fillna(False)
    precedes = (times_ns.diff(-1) >= -SAME_ARRIVAL_NS).fillna(False)
    next_is_associated = (
        is_associated[picks.index].groupby([picks.station, picks.phase]).shift(-1, fill_value=False)
    )
    is_twin = (picks.event_id == "") & (follows | (precedes & next_is_associated))
    tally.add(
        _SOURCE, "left out because they repeat an arrival, as two sensors of a station do", is_twin.sum()
    )
    return picks[~is_twin]


def read_reference(pick_paths: Sequence[Path], event_paths: Sequence[Path] = ()) -> ReferencePicks:
    """From picks in any form, and the events that QuakeML or SeisComP XML hold or that `event_paths` add."""
    read, notices = read_picks(pick_paths)
    catalogues = _catalogues(pick_paths, event_paths)
    notices += [notice for catalogue in catalogues for notice in catalogue.notices]
    names = {name: ".".join(map(code_key, name.split(".")[:2])) for name in read.station.unique()}
    picks = read[["event_id", "phase", "time_ns"]].assign(
        station=read.station.map(names),
        polarity_up=read.polarity.map({"positive": 1.0, "negative": 0.0}).astype(float),
        model_labelled=read.probability.notna(),  # people give weights and uncertainties, not probabilities
    )
    tally = Tally()
    is_false = picks.event_id.isin(frozenset().union(*(catalogue.false_ids for catalogue in catalogues)))
    tally.add(_SOURCE, "left out because their events are marked false", is_false.sum())
    picks = _first_arrivals(picks[~is_false], tally)
    if picks.empty:
        causes = "".join(f" {notice}." for notice in [*notices, *tally.notices][:4])
        raise InputError(
            f"{pick_paths[0]} holds no P or S pick to use.{causes or ' Export it with its arrivals.'}"
        )

    no_events = read_events(pd.DataFrame(), required=())
    events = pd.concat([catalogue.events for catalogue in catalogues or [no_events]])
    events = events.drop_duplicates("event_id").rename(columns={"time_ns": "origin_ns"})
    is_listed = picks.event_id.isin(events.event_id)
    given = catalogues[: len(event_paths)]
    if given and not any(picks.event_id.isin(catalogue.events.event_id).any() for catalogue in given):
        raise InputError(
            f"No event_id in {pick_paths[0]} is in {event_paths[0]}; both need that column, spelt alike."
        )
    if len(events):
        tally.add(_SOURCE, "without a listed event, and so without an origin", (~is_listed).sum())
        tally.add(
            "events", "left out because they have no picks", (~events.event_id.isin(picks.event_id)).sum()
        )
    picks = picks.merge(events, "left", on="event_id", validate="many_to_one")
    picks[["magnitude_type", "event_type"]] = picks[["magnitude_type", "event_type"]].fillna("")
    return ReferencePicks(picks, notices + tally.notices)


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
    return ReferencePicks(picks.assign(**columns), reference.notices + tally.notices)
